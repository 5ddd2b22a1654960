"""The inspector and the toolbar under a simulated mouse, run inside the QGIS desktop."""

import os
import threading
from dataclasses import replace
from pathlib import Path

import numpy as np
from osgeo import gdal
from qgis import utils
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsPointXY,
    QgsProject,
    QgsRasterLayer,
    QgsRectangle,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QPointF, Qt
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QLabel, QProgressBar, QToolBar

from wellgrid.core import Categories, Ensemble, Grid, Maps, summarize, write_stack
from wellgrid.processing.styles.stacks import show_band
from wellgrid.tests.desktop.driving import choose, click, click_on_map, drag, opened, wait_until

GRID = Grid(500_000, 6_000_600, 100, 100, 8, 6)
X, Y, ROW, COLUMN = 500_350, 6_000_350, 2, 3
UTM = "EPSG:32631"


def realizations(count, grid=GRID, seed=0):
    """Lognormal values, higher in each layer, with NoData in the top left cell."""
    values = np.random.default_rng(seed).lognormal(0, 0.5, (count, *grid.shape)).astype(np.float32)
    values += np.arange(grid.layers, dtype=np.float32)[:, None, None] * 10
    values[:, :, 0, 0] = np.nan
    return Ensemble(values, grid, 1.2, run={"field": "permeability"})


def load(stack, name, crs=UTM):
    write_stack(stack, path := Path(f"{name}.tif").absolute(), crs)
    return add(path)


def add(path):
    layer = QgsProject.instance().addMapLayer(QgsRasterLayer(str(path), path.stem))
    if layer.bandCount() > 1:
        show_band(layer, 1)
    utils.iface.setActiveLayer(layer)
    return layer


def settled():
    inspector = opened("inspector.window")
    wait_until(lambda: not inspector.is_busy)
    return inspector.panel


def look(x=X, y=Y, reach=500):
    utils.iface.mapCanvas().setExtent(QgsRectangle(x - reach, y - reach, x + reach, y + reach))
    click_on_map(x, y)
    return settled()


def type_in(box, text):
    box.lineEdit().selectAll()
    QTest.keyClicks(box, text)


def pick(box, index):
    click(box)
    view = box.view()
    wait_until(view.isVisible)
    QTest.qWait(20)
    place = view.visualRect(view.model().index(index, 0)).center()
    QTest.mouseMove(view.viewport(), place)
    click(view.viewport(), place)
    if view.isVisible():  # Qt ignores a release that follows the opening press so soon
        QTest.keyClick(view, Qt.Key.Key_Return)


def marked():
    box = opened("inspector.window").marker.items[0].asGeometry().boundingBox()
    return box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum()


def open_handles(path):
    return sum(os.path.realpath(each) == path for each in Path("/proc/self/fd").iterdir())


def of_realizations():
    ensemble = realizations(200)
    utils.iface.mapCanvas().setRenderFlag(False)  # drawing opens the file too, at times of its own
    layer, cell = load(ensemble, "realizations"), ensemble.values[:, 0, ROW, COLUMN]
    assert "Click the map" in settled().plot.message
    handles = open_handles(layer.source())
    panel = look()
    shown = [float(panel.values[name].text()) for name in ("q10", "median", "q90")]
    np.testing.assert_allclose(shown, np.percentile(cell, [10, 50, 90]), rtol=1e-3)
    assert marked() == (500_300, 6_000_300, 500_400, 6_000_400)
    assert panel.threshold.currentText() == ">1.2"
    plot = panel.plot
    drag(plot, plot.to_pixel(1.2, 50), plot.to_pixel(1.5, 50), plot.to_pixel(1.8, 40))
    dragged = float(panel.threshold.currentText().removeprefix(">"))
    assert abs(dragged - 1.8) < 0.03 and panel.chance.text() == f"{(cell > dragged).sum() / 2:g}%"
    drag(plot, plot.to_pixel(1.8, 50), QPointF(-500, 0))
    assert panel.chance.text() == "100%"
    type_in(panel.threshold, "high")
    assert "cannot be read" in panel.chance.text()
    type_in(panel.threshold, "0.8..1.5")
    assert panel.chance.text() == f"{((cell >= 0.8) & (cell <= 1.5)).sum() / 2:g}%"
    drag(plot, plot.to_pixel(1.5, 50), plot.to_pixel(2, 50))
    low, high = map(float, panel.threshold.currentText().split(".."))
    assert low == 0.8 and abs(high - 2) < 0.03
    assert look(X + 100).cell.index == (0, ROW, COLUMN + 1) and panel.threshold.currentText().startswith("0.8..")
    assert open_handles(layer.source()) <= handles
    utils.iface.mapCanvas().setRenderFlag(True)
    assert "NoData" in look(500_050, 6_000_550).plot.message and not opened("inspector.window").marker.items
    assert "outside" in look(499_000).plot.message
    return layer


def of_changed_files(layer):
    write_stack(other := realizations(200, seed=1), layer.source(), UTM)
    assert look().cell.quantile(50) == summarize(other)["median"][0, ROW, COLUMN]
    os.remove(layer.source())
    assert "deleted" in look().plot.message
    toolbar().actions()[-1].trigger()
    assert "deleted" in utils.iface.messageBar().currentItem().text() and layer.renderer().usesBands()[0] == 1
    QgsProject.instance().removeMapLayer(layer)
    assert "Select or show" in settled().plot.message


def of_other_kinds():
    maps = summarize(replace(realizations(400), run={"field": "k"}), thresholds=[1.5, 1.1])
    layer, panel = load(maps, "summary"), look()
    assert panel.chance.text() == f"{round(100 * float(maps['P(>1.5)'][0, ROW, COLUMN]), 1):g}%"
    assert "interpolated" in panel.notes.text() and "tails" in panel.notes.text()
    pick(toolbar().statistic, 6)
    assert layer.renderer().band() == 7 and settled().threshold.currentText() == ">1.1"
    type_in(panel.threshold, "<0.8")
    assert panel.chance.text().startswith("About 3")
    type_in(panel.threshold, "9")
    assert panel.chance.text() == "Not known: from 0% to 10%"
    panel.grab()
    load(summarize(realizations(400), quantiles=[5, 80]), "other quantiles")
    assert settled().values["q10"].text().startswith("≈ 0.5") and panel.values["q90"].text() == "—"

    ones = np.ones(GRID.shape, dtype=np.float32)
    load(Maps({"estimate": 1700 * ones, "stddev": 10 * ones}, GRID, {"field": "top"}), "kriged")
    assert settled().values["q90"].text() == "1712.8" and "Gaussian" in panel.notes.text()
    type_in(panel.threshold, "<1690")
    assert panel.chance.text() == "15.9%"
    panel.grab()

    load(Maps({"estimate": -0.006978 * ones, "stddev": 0.000123 * ones}, GRID, {"field": "subsidence"}), "small")
    QTest.qWait(20)
    for label in settled().values.values():
        assert not label.wordWrap() and label.width() >= label.fontMetrics().horizontalAdvance(label.text())
    assert panel.values["mean"].text() == "-0.006978" and panel.width() <= panel.parent().width()
    QgsProject.instance().removeMapLayer(utils.iface.activeLayer())

    codes = np.repeat([1, 2], [30, 10]).astype(np.float32)[:, None, None, None] * ones
    run = {"categories": {"1": "sand", "2": "shale"}}
    load(Ensemble(codes, GRID, None, Categories.of_run(run), run), "facies")
    shares = settled().shares
    assert [each.text() for each in shares.findChildren(QLabel)] == ["sand", "shale"]
    assert [each.text() for each in shares.findChildren(QProgressBar)] == ["75%", "25%"] and not panel.plot.isVisible()

    gdal.Translate("plain.tif", "kriged.tif", options="-b 1 -co PROFILE=GeoTIFF")
    Path("plain.tif.aux.xml").unlink()
    add(Path("plain.tif").absolute())
    assert "single map" in settled().plot.message and not toolbar().isEnabled()


def of_the_choice_of_stack():
    project = QgsProject.instance()
    root, named = project.layerTreeRoot(), {each.name().split(":")[0]: each for each in project.mapLayers().values()}
    wells = project.addMapLayer(QgsVectorLayer("Point", "wells", "memory"))
    utils.iface.setActiveLayer(wells)
    assert settled().cell.kind == "facies"
    root.findLayer(named["facies"]).setItemVisibilityChecked(False)
    assert settled().cell.kind == "gaussian"
    group = root.addGroup("k")
    for layer in (wells, named["summary"]):
        former = root.findLayer(layer)
        group.addLayer(layer)
        root.removeChildNode(former)
    utils.iface.setActiveLayer(wells)
    assert settled().cell.kind == "interpolated"


def of_coordinate_systems():
    project, degrees = QgsProject.instance(), QgsCoordinateReferenceSystem("EPSG:4326")
    project.setCrs(degrees)
    center = QgsCoordinateTransform(QgsCoordinateReferenceSystem(UTM), degrees, project).transform(QgsPointXY(X, Y))
    for panel in (settled(), look(center.x(), center.y(), 0.005)):
        west, south, east, north = marked()
        assert panel.cell.index == (0, ROW, COLUMN) and west < center.x() < east < 4 and south < center.y() < north
    project.clear()
    assert settled().cell is None and not opened("inspector.window").marker.items
    load(realizations(40), "planar", None)
    QTest.qWait(20)  # QGIS takes the project's CRS from its first layer
    project.setCrs(QgsCoordinateReferenceSystem(UTM))
    assert look().cell.index == (0, ROW, COLUMN) and marked()[0] == 500_300


def toolbar():
    return utils.iface.mainWindow().findChild(QToolBar, "WellGridBands")


def of_layers():
    bar, ensemble = toolbar(), realizations(500, GRID.layered(1000, 1020, 2).sliced([1000, 1500]))
    layer = load(ensemble, "layered")
    assert not bar.statistic.isVisible() and bar.realization.maximum() == 500
    assert [bar.layer.itemText(index) for index in (1, 2)] == ["Layer 2, Z = 1015", "Layer 3, Z = 1505"]
    pick(bar.layer, 2)
    click(bar.realization, QPointF(bar.realization.width() - 6, 5))
    assert layer.name().endswith("realization 2, layer 3") and layer.renderer().usesBands() == [7]
    bar.realization.selectAll()
    QTest.keyClicks(bar.realization, "500\r")
    assert layer.renderer().usesBands() == [1999]
    assert settled().cell.quantile(50) == summarize(ensemble)["median"][2, ROW, COLUMN]
    previous, _, following = map(bar.widgetForAction, bar.actions())
    click(following)
    assert "Layer 4, Z = 1515" in settled().place.text()
    click(following)
    assert (bar.realization.value(), bar.layer.currentIndex(), settled().cell.z) == (1, 0, 1005)
    click(previous)
    assert layer.renderer().usesBands() == [2000]
    layer = load(summarize(ensemble), "layered summary")
    pick(bar.layer, 1)
    pick(bar.statistic, 2)
    assert layer.name().endswith("q90, layer 2") and not bar.realization.isVisible()
    show_band(layer, 8)  # as the layer's own properties would
    assert (bar.statistic.currentText(), bar.layer.currentIndex(), settled().cell.z) == ("q10", 3, 1515)


def walk_through(seen):
    canvas = utils.iface.mapCanvas()
    utils.iface.mainWindow().resize(1500, 900)
    utils.iface.actionZoomIn().trigger()
    zoom = canvas.mapTool()
    choose("Inspect a cell")
    inspector = opened("inspector.window")
    of_changed_files(of_realizations())
    of_other_kinds()
    of_the_choice_of_stack()
    of_coordinate_systems()
    of_layers()
    inspector.close()
    assert canvas.mapTool() is zoom and not inspector.marker.items
    choose("Inspect a cell")
    assert not inspector.resume.isVisible()
    utils.iface.actionPan().trigger()
    pan = canvas.mapTool()
    click(inspector.resume)
    assert look().cell and not inspector.resume.isVisible()
    click_on_map(X + 100, Y)  # unloading comes while this is being read
    assert utils.unloadPlugin("wellgrid")
    seen["tool is back"] = canvas.mapTool() is pan
    seen["threads"] = [each.name for each in threading.enumerate() if "inspector" in each.name]
    assert utils.loadPlugin("wellgrid") and utils.startPlugin("wellgrid")
