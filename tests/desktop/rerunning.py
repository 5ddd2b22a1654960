"""Running again onto a map that the QGIS desktop is drawing, where an open file cannot be replaced."""

from pathlib import Path

import numpy as np
from qgis import utils
from qgis.core import (
    QgsApplication,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
    QgsRasterLayer,
)
from qgis.PyQt.QtCore import QEventLoop

from wellgrid.tests.desktop.driving import choose, wait_until
from wellgrid.tests.locked_files import lock_open_files
from wellgrid.tests.processing.support import POROSITY, QUICK, Log, point_layer, write_raster


def run(shift, in_task):
    from processing.gui.Postprocessing import handleAlgorithmResults

    algorithm = QgsApplication.processingRegistry().createAlgorithmById("wellgrid:wellstomaps")
    context, log, outcome = QgsProcessingContext(), Log(), []
    context.setProject(QgsProject.instance())
    output = QgsProcessingOutputLayerDefinition(str(Path("maps.tif").resolve()), context.project())
    parameters = {**QUICK, "INPUT": point_layer(values=POROSITY + shift), "OUTPUT": output}
    if in_task:
        task, loop = QgsProcessingAlgRunnerTask(algorithm, parameters, context, log), QEventLoop()
        task.executed.connect(lambda is_done, _: (outcome.append(is_done), loop.quit()))
        QgsApplication.taskManager().addTask(task)
        loop.exec()
    else:
        outcome.append(algorithm.run(parameters, context, log, {}, False)[1])
    assert outcome == [True], log.textLog()
    handleAlgorithmResults(algorithm, context, log)
    (stack,) = context.project().mapLayersByName("por: median")
    return stack.dataProvider().bandStatistics(1).mean


def walk_through(seen):
    canvas = utils.iface.mapCanvas()
    seen["refused"], seen["means"] = lock_open_files(setattr), [run(0.0, True)]
    choose("Draw a section")
    project = QgsProject.instance()
    write_raster(Path("cover.tif"), np.ones((4, 4)), -1000, 2000, 1000)
    cover = project.addMapLayer(QgsRasterLayer(str(Path("cover.tif").resolve()), "cover"), False)
    project.layerTreeRoot().insertLayer(0, cover)
    for shift, in_task in ((0.1, True), (0.2, False)):
        canvas.refreshAllLayers()
        wait_until(canvas.isDrawing)
        seen["means"].append(run(shift, in_task))
    seen["valid"] = [each.isValid() for each in QgsProject.instance().mapLayers().values()]
    seen["lowest"] = [node.name() for node in project.layerTreeRoot().findLayers() if node.isVisible()][-2:]
    seen["is frozen"] = canvas.isFrozen()
