"""What a new user does, run inside the QGIS desktop."""

from pathlib import Path

import numpy as np
from qgis import utils
from qgis.core import QgsApplication, QgsPointXY, QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QComboBox, QScrollArea, QToolBar

from wellgrid.processing.reports.charts import Points
from wellgrid.tests.desktop.driving import choose, opened, wait_until


def layers():
    return [[node.name(), node.isVisible()] for node in QgsProject.instance().layerTreeRoot().findLayers()]


def named(start):
    (layer,) = [each for each in QgsProject.instance().mapLayers().values() if each.name().startswith(start)]
    return layer


def run_on_table(algorithm, layers=1, **parameters):
    """Run an algorithm on a plain CSV of 16 wells, and load its results."""
    import processing

    generator, path = np.random.default_rng(0), Path(f"wells{layers}.csv").resolve()
    rows = [
        f"W{well},{500_000 + 300 * (well % 4)},{6_000_000 + 300 * (well // 4)},{2000 + 5 * layer},"
        f"{0.1 + well / 200 + generator.normal(0, 0.01)},{generator.uniform(8, 12)}"
        for well in range(16)
        for layer in range(layers)
    ]
    path.write_text("\n".join(["well,x,y,depth,phi,thickness", *rows]))
    table = QgsVectorLayer(str(path), "table")
    usual = {"INPUT": table, "CRS": "EPSG:32631", "CELL_SIZE": 150, "REALIZATIONS": 20, "OUTPUT": "TEMPORARY_OUTPUT"}
    processing.runAndLoadResults(f"wellgrid:{algorithm}", {**usual, **parameters})


def of_the_next_dialog():
    import processing

    project, maps = QgsProject.instance(), utils.iface.activeLayer()
    other = project.addMapLayer(QgsVectorLayer("Point?crs=EPSG:32631", "planned", "memory"), False)
    project.layerTreeRoot().insertLayer(0, other)
    wells = named("Synthetic wells")
    cases = [
        (other, {}, other),
        (named("porosity: wells"), {}, wells),
        (maps, {"INPUT": other}, other),
        (maps, {}, wells),
    ]
    for selected, given, expected in cases:
        utils.iface.setActiveLayer(selected)
        dialog = processing.createAlgorithmDialog("wellgrid:wellstovolumes", given)
        dialog.show()
        QTest.qWait(30)
        wrapper = dialog.mainWidget().wrappers["INPUT"]
        box = wrapper.wrappedWidget().findChild(QComboBox)
        assert wrapper.parameterValue() == expected.id()
        assert not any(box.itemText(index).startswith("porosity") for index in range(box.count()))
        assert dialog.mainWidget().findChild(QScrollArea).horizontalScrollBar().maximum() == 0
        dialog.close()
    project.removeMapLayer(other)


def of_a_second_map(bar):
    run_on_table("wellstomaps", FIELD="phi")
    assert utils.iface.activeLayer() is named("phi: median") and bar.isEnabled()
    QgsProject.instance().setCrs(named("phi: median").crs())
    utils.iface.setActiveLayer(named("phi: wells"))
    choose("Variogram window")
    box = opened("variogram.window").wells.layers
    assert [box.layer(index).name() for index in range(box.count())] == ["Synthetic wells"]
    opened("variogram.window").close()

    choose("Draw a section")
    tool = opened("section.tool")
    tool.drawing.drawn.emit([QgsPointXY(500_000, 6_000_300), QgsPointXY(500_900, 6_000_300)])
    wait_until(lambda: not tool.is_busy)
    (picks,) = [each for each in tool.dock.plot.chart.traces if isinstance(each, Points)]
    np.testing.assert_allclose(picks.y, np.loadtxt("wells1.csv", delimiter=",", skiprows=1, usecols=4)[4:8])
    QgsProject.instance().layerTreeRoot().findGroup("porosity").setItemVisibilityChecked(True)
    utils.iface.setActiveLayer(named("phi: contours"))
    wait_until(lambda: not tool.is_busy)
    assert tool.dock.tabs.count() == 1 and not tool.dock.remark.text() and bar.isEnabled()
    tool.dock.close()


def of_a_table():
    fields = {"THICKNESS_FIELD": "thickness", "POROSITY_FIELD": "phi", "WATER_SATURATION": 0.3}
    run_on_table("wellstovolumes", **fields, OUTPUT_MAPS="TEMPORARY_OUTPUT")
    root = QgsProject.instance().layerTreeRoot()
    assert root.findLayer(named("Volumes")).parent() is root
    assert "median" in utils.iface.activeLayer().name() and root.findLayer(utils.iface.activeLayer()).isVisible()


def of_a_surface():
    import processing

    rows = [f"{500_000 + x} {6_000_000 + y} {2000 + x / 10}" for x in (0, 400, 800) for y in (0, 400, 800)]
    (path := Path("top.xyz").resolve()).write_text("\n".join(rows))
    processing.runAndLoadResults(
        "wellgrid:importsurface", {"INPUT": str(path), "CRS": "EPSG:32631", "OUTPUT": "TEMPORARY_OUTPUT"}
    )
    assert utils.iface.activeLayer() is named("top: surface")


def of_layers(bar):
    QgsProject.instance().clear()
    run_on_table("wellstomaps", 3, FIELD="phi", Z_FIELD="depth", LAYERS=3, THRESHOLDS=">0.15")
    box = opened("variogram.window").wells.layers
    assert box.count() == 0
    for start, layer in (("phi: median", 1), ("phi: P(>0.15)", 3), ("phi: wells", 2)):
        utils.iface.setActiveLayer(named(start))
        bar.layer.setCurrentIndex(layer - 1)
        bar.layer.activated.emit(layer - 1)
        for each in ("median", "P(>0.15)", "wells", "contours of median"):
            assert named(f"phi: {each}").name() == f"phi: {each}, layer {layer}"


def walk_through(seen):
    import processing

    registry, window = QgsApplication.processingRegistry(), utils.iface.mainWindow()
    choose("Load the sample field")
    choose("Add the example models to the toolbox")
    seen["models"] = [each.group() for each in registry.providerById("model").algorithms() if each.canExecute()[0]]
    parameters = {"FIELD": "porosity", "THRESHOLDS": ">0.15", "CELL_SIZE": 200, "REALIZATIONS": 40}
    processing.runAndLoadResults(
        "wellgrid:wellstomaps", {"INPUT": utils.iface.activeLayer(), **parameters, "OUTPUT": "TEMPORARY_OUTPUT"}
    )
    seen["layers"], seen["bands"] = layers(), []
    (maps,) = QgsProject.instance().mapLayersByName("porosity: median")
    (contours,) = QgsProject.instance().mapLayersByName("porosity: contours of median")
    root, model = QgsProject.instance().layerTreeRoot(), utils.iface.layerTreeView().layerTreeModel()
    assert utils.iface.activeLayer() is maps
    previous, _, following = (bar := window.findChild(QToolBar, "WellGridBands")).actions()
    for action in (following, previous, previous):
        action.trigger()
        heading = model.layerLegendNodes(root.findLayer(maps))[0].data(Qt.ItemDataRole.DisplayRole)
        shown = [maps.name(), maps.renderer().band(), maps.renderer().classificationMax()]
        seen["bands"].append([*shown, contours.name(), root.findLayer(contours).isVisible(), heading])
    of_the_next_dialog()
    of_a_second_map(bar)
    of_a_table()
    of_a_surface()
    of_layers(bar)
