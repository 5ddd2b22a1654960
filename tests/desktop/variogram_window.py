"""What a user does in the variogram window, run inside the QGIS desktop and held against the toolbox."""

from pathlib import Path

import numpy as np
from numpy.testing import assert_allclose
from osgeo import gdal
from qgis import utils
from qgis.core import QgsApplication, QgsCoordinateReferenceSystem, QgsFeature, QgsGeometry, QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import Qt, QTimer
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication, QFileDialog, QLineEdit, QScrollArea

from wellgrid.core import read_model
from wellgrid.plugin.variogram.pairs_panel import ALL, AZIMUTH, VERTICAL
from wellgrid.tests.desktop.driving import choose, click, drag, enter, opened, wait_until


def add_layer(name, kind, columns, points=None):
    fields = [f"field={key}:{'string' if isinstance(cells[0], str) else 'double'}" for key, cells in columns.items()]
    layer, features = QgsVectorLayer(kind + "&".join(fields), name, "memory"), []
    for row, cells in enumerate(zip(*columns.values())):
        features.append(QgsFeature())
        features[-1].setAttributes([cell if isinstance(cell, str) else float(cell) for cell in cells])
        if points is not None:
            features[-1].setGeometry(QgsGeometry.fromWkt("POINT({} {})".format(*points[row])))
    layer.dataProvider().addFeatures(features)
    return QgsProject.instance().addMapLayer(layer)


def field_of(count, seed=1):
    """Wells on 5 by 5 km, with values that vary smoothly."""
    generator = np.random.default_rng(seed)
    places = generator.uniform(0, 5000, (count, 2))
    waves = np.cos(places @ generator.normal(0, 1 / 500, (2, 40)) + generator.uniform(0, 7, 40)).sum(axis=1)
    return places, 15 + waves / 2 + generator.normal(0, 0.5, count)


def wells_layer(count):
    places, values = field_of(count)
    columns = {"well": [f"W{index}" for index in range(count)], "porosity": values, "constant": np.ones(count)}
    columns["top"] = values + places[:, 0] / 100
    return add_layer(f"{count} wells", "Point?crs=EPSG:32631&", columns, places + (500_000, 6_000_000))


def open_window():
    choose("Variogram window")
    return opened("variogram.window")


def settle(window):
    wait_until(lambda: not window.is_busy)
    QTest.qWait(5)


def pick(window, layer, **fields):
    window.wells.layers.setLayer(layer)
    for name, field in fields.items():
        window.wells.fields[name].setField(field)
    settle(window)


def run(window, name, **parameters):
    import processing

    wells = {"INPUT": window.wells.layers.currentLayer(), **window.wells.parameters()}
    return processing.run(f"wellgrid:{name}", {**wells, "OUTPUT": "TEMPORARY_OUTPUT", **parameters})


def saved(window):
    def accept():
        dialog = next(each for each in window.findChildren(QFileDialog) if each.isVisible())
        dialog.findChild(QLineEdit, "fileNameEdit").setText(str(path.with_suffix("")))
        dialog.accept()

    path = Path(f"model{len(list(Path().glob('*.json')))}.json").resolve()
    QApplication.setAttribute(Qt.ApplicationAttribute.AA_DontUseNativeDialogs)
    QTimer.singleShot(0, accept)
    click(window.save)
    assert read_model(path) == window.session.record
    return str(path)


def check_points(window, direction=None, **parameters):
    settle(window)
    rows = [
        row
        for row in run(window, "variogram", **parameters)["OUTPUT"].getFeatures()
        if direction in (None, row["direction"])
    ]
    points = window.curve.points
    assert_allclose(
        [[row["distance"], row["gamma"], row["pairs"]] for row in rows],
        np.c_[points.distances, points.gammas, points.pairs],
    )


def check_score(window):
    settle(window)
    result, scores = run(window, "crossvalidate", MODEL=saved(window)), window.session.outcomes["trial"].result.scores
    assert_allclose([result["RMSE"], result["RMS_STANDARDIZED"]], [scores.rmse, scores.rms_standardized], 1e-6)
    assert f"{result['RMSE']:.4g}" in window.score.text() and window.score.isEnabled()


def check_main_job(window):
    import processing

    click(window.make_maps)
    parameters, record = window.dialogs[-1].createProcessingParameters(), window.session.record
    window.dialogs[-1].close()
    parameters.update(CELL_SIZE=500, REPORT=None, OUTPUT_MODEL=str(Path("used").with_suffix(".json").resolve()))
    used = read_model(processing.run("wellgrid:wellstomaps", parameters)["OUTPUT_MODEL"])
    assert used == record, (used, record)


def measuring(window):
    check_points(window)
    surface = gdal.Open(run(window, "variogrammap")["OUTPUT"])
    expected = surface.GetRasterBand(1).ReadAsArray()
    gammas = window.session.outcomes["map"].result.gammas
    assert_allclose(gammas[np.isfinite(gammas)], expected[np.isfinite(gammas)], 1e-6)
    window.pairs.directions.setCurrentIndex(AZIMUTH)
    enter(window.pairs.azimuth, "30")
    for estimator in range(6, -1, -1):
        window.pairs.estimators.setCurrentIndex(estimator)
        check_points(window, ESTIMATOR=estimator, AZIMUTHS="30")
    window.pairs.directions.setCurrentIndex(ALL)
    settle(window)


def fitting(window):
    session = window.session
    fitted = read_model(run(window, "fitvariogram", OUTPUT_MODEL="TEMPORARY_OUTPUT")["OUTPUT_MODEL"])
    assert session.record == fitted and len(fitted.models) > 1
    click(window.curve, window.curve.handles()["sill"].place)  # neither is an edit
    QTest.keyClick(window.model.numbers["nugget"], Qt.Key.Key_Return)
    assert session.record == fitted
    check_score(window)
    check_main_job(window)
    click(window.model.genetic)
    click(window.model.cancel)
    settle(window)
    assert session.record == fitted
    click(window.model.genetic)
    settle(window)
    assert window.text.text() == run(window, "fitgenetic")["OUTPUT_TEXT"]
    click(window.model.automatic)
    enter(window.text, "1 nugget + 4 spherical(1500)")  # it is newer than that fit
    settle(window)
    assert window.text.text() == "1 nugget + 4 spherical(1500)" and "taken as true" in window.description.text()


def dragging(window):
    curve, ellipse = window.curve, window.map
    for name, x, y in (("nugget", 0, 0.5), ("sill", curve.x_limits[1], 4.5), ("range", 2000, 4)):
        drag(curve, curve.handles()[name].place, curve.to_pixel(x + 50, y + 1), curve.to_pixel(x, y))
    assert window.text.text() == "0.5 nugget + 4 spherical(2000)", window.text.text()
    drag(ellipse, ellipse.handles()["major"].place, ellipse.to_pixel(1500, 1500))
    drag(ellipse, ellipse.handles()["minor"].place, ellipse.to_pixel(600, -600))
    assert window.text.text() == "0.5 nugget + 4 spherical(2120, 849, azimuth=45)", window.text.text()
    enter(window.model.numbers["nugget"], "0,25")
    QTest.keyClick(window.model.numbers["azimuth"], Qt.Key.Key_Up)
    QTest.keyClick(window.model.shapes, Qt.Key.Key_Down)
    enter(window.model.numbers["major"], "-3")
    assert "greater than 0" in window.messages.toPlainText() and window.model.numbers["major"].text() == "2120"
    assert window.text.text() == "0.25 nugget + 4.25 exponential(2120, 849, azimuth=50)"
    check_score(window)
    trial = window.session.outcomes["trial"].result
    west, south, east, north = trial.grid.extent
    grid = {"EXTENT": f"{west},{east},{south},{north}", "CELL_SIZE": trial.grid.cell_width}
    kriged = gdal.Open(run(window, "krige", MODEL_TEXT=window.text.text(), **grid)["OUTPUT"]).ReadAsArray()[0]
    assert_allclose(kriged, trial.estimates, 1e-5)
    check_main_job(window)
    enter(window.text, "1 spherical(")
    click(window.make_maps)
    assert len(window.dialogs) == 2 and window.text.text().startswith("0.25 nugget")


def selecting(window, layer):
    utils.iface.mapCanvas().setDestinationCrs(layer.crs())
    cloud = window.cloud.cloud
    click(window.cloud, window.cloud.to_pixel(cloud.distances[0], cloud.gammas[0]))
    named = [row for row in layer.getFeatures() if f"{row['well']}:" in window.pair.text().split()]
    assert_allclose((named[0]["porosity"] - named[1]["porosity"]) ** 2 / 2, cloud.gammas[0])
    marked = sorted((each.x(), each.y()) for each in window.highlight.bands[1].asGeometry().asMultiPoint())
    assert_allclose(marked, sorted(tuple(row.geometry().asPoint()) for row in named))
    utils.iface.mapCanvas().setDestinationCrs(QgsCoordinateReferenceSystem("EPSG:4326"))
    assert 54 < window.highlight.bands[1].asGeometry().centroid().asPoint().y() < 55
    QTest.keyClick(window.cloud, Qt.Key.Key_Down)
    assert window.cloud.selected == 1
    record = window.session.record
    window.close()
    assert not window.highlight.bands
    settle(open_window())
    assert window.session.record == record
    layer.startEditing()
    layer.deleteFeature(named[0].id())
    settle(window)
    assert window.session.record == record and len(window.session.study.wells) == 39
    layer.rollBack()
    settle(window)
    assert len(window.session.study.wells) == 40


def scores_and_trend(window, layer):
    window.wells.scores.setChecked(True)
    check_points(window, NORMAL_SCORES=True)
    enter(window.text, "1 nugget + 3 spherical(900)")
    assert window.text.text() == "0.25 nugget + 0.75 spherical(900)" and "rescaled" in window.messages.toPlainText()
    pick(window, layer, FIELD="top")
    assert window.session.record.trend.degree == 1 and "less a trend" in window.description.text()
    enter(window.model.numbers["nugget"], "0.3")
    check_score(window)
    check_main_job(window)
    window.wells.scores.setChecked(False)
    settle(window)
    assert window.curve.points.gammas.max() < 15  # the trend alone would give hundreds


def untidy_table(window):
    places, values = field_of(20)
    cells = {"longitude": 3 + places[:, 0] / 1e5, "latitude": 55 + places[:, 1] / 1e5, "porosity": values}
    cells["porosity"][3] = -999.25
    columns = {
        name: [f"{each:.5f}".replace(".", ",") for each in (*column, column[0])] for name, column in cells.items()
    }
    pick(window, add_layer("table", "None?", columns), FIELD="porosity")
    window.wells.crs.setCrs(QgsCoordinateReferenceSystem("EPSG:4326"))
    check_points(window)
    assert len(window.session.study.wells) == 19 and window.curve.x_title.startswith("Distance (m)")
    assert "-999.25" in window.messages.toPlainText() and "merged" in window.messages.toPlainText()
    check_main_job(window)


def logs(window):
    places, values = field_of(10)
    depths = np.tile(np.arange(12.0), 10)
    columns = {"z": depths, "porosity": np.repeat(values, 12) + np.sin(depths / 2 + np.repeat(values, 12))}
    layer = add_layer("logs", "Point?", columns, np.repeat(places, 12, axis=0))
    layer.setCrs(QgsCoordinateReferenceSystem())
    pick(window, layer, FIELD="porosity", Z_FIELD="z")
    window.wells.trends.setCurrentIndex(1)
    window.pairs.directions.setCurrentIndex(VERTICAL)
    check_points(window, "downwell", DOWN_WELL=True)
    enter(window.text, "4 spherical(900, 800, 3)")
    drag(window.curve, window.curve.handles()["range"].place, window.curve.to_pixel(4, 1))
    assert window.text.text() == "4 spherical(900, 800, 4)" and not window.model.genetic.isEnabled()
    check_score(window)


def appearance(window):
    utils.iface.mainWindow().setStyleSheet("QWidget { background: transparent } QMainWindow { background: #323232 }")
    assert window.grab().toImage().pixelColor(1, 1).getRgb() == (50, 50, 50, 255)  # as under QGIS's themes
    utils.iface.mainWindow().setStyleSheet("")
    window.wells.layout().labelForField(window.wells.markers).setText("Marcadores de valor faltante")
    window.wells.more.setChecked(True)
    QTest.qWait(20)
    assert window.findChild(QScrollArea).horizontalScrollBar().maximum() == 0
    window.wells.more.setChecked(False)


def walk_through(seen):
    window, layer = open_window(), wells_layer(40)
    pick(window, layer, FIELD="constant")
    assert "same value" in window.curve.message and not window.save.isEnabled()
    pick(window, layer, FIELD="porosity")
    for step in (appearance, measuring, fitting, dragging):
        step(window)
    selecting(window, layer)
    scores_and_trend(window, layer)
    untidy_table(window)
    logs(window)
    few = wells_layer(5)
    pick(window, few, FIELD="porosity")
    seen["five wells"] = window.messages.toPlainText()
    window.wells.layers.setLayer(layer)
    window.wells.fields["FIELD"].setField("top")
    wait_until(lambda: window.session.workers["fit"].is_busy)
    pick(window, few, FIELD="porosity")
    assert (window.session.record.field, len(window.session.study.wells)) == ("porosity", 5)
    click(window.model.automatic)
    QgsProject.instance().clear()
    settle(window)
    assert window.session.record is None and window.curve.message == "Choose the wells and a property."
    pick(window, wells_layer(40), FIELD="porosity")
    QTest.keyClick(window.cloud, Qt.Key.Key_Down)
    click(window.make_maps)
    click(window.model.genetic)
    seen["tasks at unloading"] = QgsApplication.taskManager().countActiveTasks()
