"""Drawing sections, run inside the QGIS desktop."""

import numpy as np
from qgis import utils
from qgis.core import QgsApplication, QgsCoordinateReferenceSystem, QgsProject, QgsRasterLayer, QgsRectangle
from qgis.PyQt.QtCore import QEvent, QPointF, Qt, QTimer
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication

from wellgrid.core import Grid
from wellgrid.plugin.plot import Plot
from wellgrid.processing.reports.charts import Line, Rules
from wellgrid.tests.desktop.driving import NO_BUTTON, choose, click, click_on_map, mouse, opened, wait_until
from wellgrid.tests.processing.support import memory_layer, write_stack

RIGHT = Qt.MouseButton.RightButton


def add_layers():
    grid = Grid.covering((500_000, 0, 501_000, 1000), 20)
    top = 2000 + 0.1 * (grid.centers()[:, 0].reshape(grid.shape) - 500_000)
    write_stack("top.tif", [top - 5, top, top + 5], grid, field="top_depth")
    porosity = np.array([0.1, 0.3])[:, None, None] + 1e-8 * top
    write_stack("por.tif", [porosity] * 2, grid.layered(1900, 2200, 2), field="por", z_field="depth")
    rows = [("POINT(500300 520)", "A-1", 2031.0), ("POINT(500300 950)", "far", 2030.0)]
    wells = memory_layer("Point", "EPSG:32631", rows, "field=name:string&field=top_depth:double")
    layers = [QgsRasterLayer("top.tif", "top"), QgsRasterLayer("por.tif", "por"), wells]
    QgsProject.instance().addMapLayers(layers)
    QgsProject.instance().layerTreeRoot().findLayer(layers[1].id()).setItemVisibilityChecked(False)
    utils.iface.setActiveLayer(wells)
    return layers


def of_the_last_tick():
    class Empty(Plot):
        def draw(self, painter):
            pass

    plot = Empty()
    plot.resize(600, 200)
    plot.set_limits((0, 2_000_000), (0, 1))
    image = plot.grab().toImage()
    assert {image.pixelColor(x, y).name() for x in (598, 599) for y in range(200)} == {"#ffffff"}
    plot.deleteLater()


def walk_through(seen):
    canvas, project = utils.iface.mapCanvas(), QgsProject.instance()
    utils.iface.mainWindow().resize(1400, 950)
    top, porosity, wells = add_layers()
    choose("Draw a section")
    tool = opened("section.tool")
    plot = tool.dock.plot
    QTest.qWait(200)
    project.setCrs(top.crs())

    def draw(*vertices):
        canvas.setExtent(QgsRectangle(499_500, -100, 501_500, 1100))
        for x, y in vertices:
            click_on_map(500_000 + x, y)
        click_on_map(500_500, 500, RIGHT)

    def settle():
        wait_until(lambda: not tool.is_busy)
        return plot.grab().toImage()

    click_on_map(500_100, 100)
    mouse(canvas.viewport(), QEvent.Type.MouseMove, QPointF(50, 50), NO_BUTTON, NO_BUTTON)
    seen["while drawing"] = tool.drawing.band.numberOfVertices()
    QTest.keyClick(canvas, Qt.Key.Key_Escape)
    seen["after escape"] = tool.drawing.band.numberOfVertices()

    draw((100, 500), (500, 500), (800, 100))
    settle()
    median = next(each for each in plot.chart.traces if isinstance(each, Line) and not each.filled)
    seen["ends"], seen["length"] = [median.y[0], median.y[-1]], plot.x_limits[1]
    seen["labels"] = [label for each in plot.chart.traces if isinstance(each, Rules) for label in each.labels]
    seen["downward"] = plot.to_pixel(0, 2050).y() > plot.to_pixel(0, 2000).y()
    seen["exaggeration"] = plot.exaggeration()

    assert tool.dock.wells.width() >= 10 * plot.fontMetrics().height()
    tool.dock.setStyleSheet("QWidget { background: black; color: #111 }")
    assert (plot.palette().base().color().name(), plot.palette().text().color().name()) == ("#ffffff", "#000000")
    tool.dock.setStyleSheet("")
    of_the_last_tick()

    def read_dialog():
        dialog = QApplication.activeModalWidget() or next(
            each for each in QApplication.topLevelWidgets() if each.isVisible() and hasattr(each, "algorithm")
        )
        given = dialog.createProcessingParameters()
        seen["dialog"] = [given["VERTICES"], len(given["INPUTS"]), bool(given["INPUT"]), bool(given["LINE"])]
        dialog.close()

    QTimer.singleShot(0, read_dialog)
    click(tool.dock.report_button)

    utils.iface.setActiveLayer(porosity)
    image = settle()
    seen["tabs"] = [tool.dock.tabs.tabText(index) for index in range(tool.dock.tabs.count())]
    seen["colors"] = [image.pixelColor(plot.to_pixel(650, depth).toPoint()).name() for depth in (1975, 2125)]

    draw((100, 200), (900, 200))
    settle()
    seen["far"] = tool.dock.remark.text()
    draw((-400, 100), (-300, 900))
    settle()
    seen["missed"] = plot.message
    draw((100, 500), (900, 500))
    QgsApplication.taskManager().cancelAll()  # as the button in the status bar does
    wait_until(lambda: plot.message != seen["missed"])  # the tool is idle at once, and hears of the end later
    seen["canceled"] = plot.message
    draw((100, 500), (900, 500))
    project.setCrs(QgsCoordinateReferenceSystem("EPSG:4326"))
    project.removeMapLayers([porosity.id(), wells.id()])  # while the task runs
    settle()
    seen["after removal"] = [plot.chart.title, tool.band.getPoint(0, 0).x()]
    project.clear()
    seen["after clearing"] = [plot.chart, tool.band.numberOfVertices()]

    project.setCrs(add_layers()[0].crs())
    QTest.qWait(50)
    draw((100, 500), (900, 500))  # so that the plugin is unloaded with a task under way
    seen["busy at unload"] = tool.is_busy
