"""A second run onto outputs that are still loaded, where an open file cannot be replaced."""

import sys
import threading

import numpy as np
import pytest
from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsMapLayerStyle,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingOutputLayerDefinition,
    QgsRasterLayer,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QEventLoop, Qt

from wellgrid.core.formats import staging
from wellgrid.processing.running import main_thread
from wellgrid.tests.locked_files import lock_open_files, open_files
from wellgrid.tests.processing.support import MODEL, POINTS, POROSITY, Log, Raster, groups, load_results, point_layer

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="The imitation reads /proc.")
MAP = {"FIELD": "por", "MODEL_TEXT": MODEL, "CELL_SIZE": 150, "EXTENT": "-1000,2000,-500,1500"}


@pytest.fixture
def refused(monkeypatch):
    return lock_open_files(monkeypatch.setattr)


@pytest.fixture
def map_in_task(registry, project, tmp_path):
    """Maps the wells as the dialog does, in a background task, and tells whether that succeeded."""

    def run(shift=0.0, log=None):
        algorithm, context, log = registry.algorithmById("wellgrid:wellstomaps"), QgsProcessingContext(), log or Log()
        context.setProject(project)
        output = QgsProcessingOutputLayerDefinition(str(tmp_path / "maps.tif"), project)
        wells = point_layer(values=POROSITY + shift)
        parameters = {**MAP, "INPUT": wells, "REALIZATIONS": 20, "OUTPUT": output}
        task, loop, outcome = QgsProcessingAlgRunnerTask(algorithm, parameters, context, log), QEventLoop(), []
        task.executed.connect(lambda is_done, _: (outcome.append(is_done), loop.quit()))
        QgsApplication.taskManager().addTask(task)
        loop.exec()
        if outcome[0]:
            load_results(algorithm, context)
        return outcome[0]

    return run


def state(project, folder):
    """The layers with their styles and data, and the files."""
    layers = {}
    for key, layer in project.mapLayers().items():
        (style := QgsMapLayerStyle()).readFromLayer(layer)
        is_raster = isinstance(layer, QgsRasterLayer)
        data = layer.dataProvider().sample(layer.extent().center(), 1) if is_raster else len([*layer.getFeatures()])
        layers[key] = layer.name(), layer.isValid(), layer.source(), layer.crs(), data, sorted(style.xmlData().split())
    return groups(project), layers, {each.name: each.read_bytes() for each in folder.iterdir() if each.suffix != ".xml"}


def test_a_finished_map_is_replaced_whole_or_not_at_all(map_in_task, project, refused, tmp_path, monkeypatch):
    assert map_in_task()
    before, median = state(project, tmp_path), Raster(tmp_path / "maps.tif")["median"]

    class Canceling(Log):
        def __init__(self):
            super().__init__()
            self.progressChanged.connect(
                lambda percent: percent > 20 and self.cancel(), Qt.ConnectionType.DirectConnection
            )

    assert not map_in_task(0.1, Canceling())
    assert refused and state(project, tmp_path) == before

    with monkeypatch.context() as patch:
        patch.setattr(staging, "_move", lambda *_: tmp_path.read_bytes())  # fails while the layers are closed
        assert not map_in_task(0.1)
    assert state(project, tmp_path) == before

    threads = set()
    for layer in project.mapLayers().values():
        layer.dataSourceChanged.connect(lambda: threads.add(threading.get_ident()), Qt.ConnectionType.DirectConnection)
    assert map_in_task(0.1)
    assert threads == {threading.get_ident()}
    np.testing.assert_allclose(Raster(tmp_path / "maps.tif")["median"], median + 0.1, atol=1e-3)
    assert [len(each) for each in groups(project).values()] == [5] == [len(project.mapLayers())]
    assert all(each.isValid() for each in project.mapLayers().values())
    (stack,) = project.mapLayersByName("por: median")
    assert stack.dataProvider().bandStatistics(1).mean == pytest.approx(np.nanmean(median) + 0.1, abs=1e-3)


@pytest.mark.parametrize("ending", ["gpkg", "shp", "csv"])
def test_a_loaded_table_shows_the_new_rows_and_keeps_its_settings(run, project, refused, ending):
    path = run("decluster", INPUT=point_layer(), FIELD="por", OUTPUT=f"out.{ending}").results["OUTPUT"]
    layer = project.addMapLayer(QgsVectorLayer(path, "mine"))
    layer.setCrs(QgsCoordinateReferenceSystem("EPSG:23031"))
    layer.setFieldAlias(index := layer.fields().indexOf("por"), "Porosity")
    assert len([*layer.getFeatures()]) == 40
    run("decluster", INPUT=point_layer(POINTS[:25]), FIELD="por", OUTPUT=f"out.{ending}")
    assert refused and len([*layer.getFeatures()]) == 25
    assert (layer.name(), layer.crs().authid(), layer.attributeAlias(index)) == ("mine", "EPSG:23031", "Porosity")


def test_what_cannot_be_closed_is_named_and_kept(run, project, refused, tmp_path):
    def again():
        return run("decluster", INPUT=point_layer(), FIELD="por", OUTPUT="out.shp").results["OUTPUT"]

    path = again()
    with open(tmp_path / "out.dbf", "rb"), pytest.raises(QgsProcessingException, match=r"out\.dbf .* in QGIS or in"):
        again()
    layer = project.addMapLayer(QgsVectorLayer(path, "mine"))
    before = state(project, tmp_path)
    with open(path, "rb"), pytest.raises(QgsProcessingException, match="Remove these layers from the project: mine"):
        again()
    assert state(project, tmp_path) == before and path in open_files()
    assert layer.startEditing() and layer.deleteFeature(0)
    with pytest.raises(QgsProcessingException, match="being edited: mine"):
        again()
    assert layer.isModified() and layer.rollBack()


def test_a_task_does_not_wait_forever_for_a_blocked_main_thread(registry, monkeypatch):
    monkeypatch.setattr(main_thread, "_PATIENCE", 0.01)
    seen = []
    thread = threading.Thread(target=lambda: seen.append(main_thread.ran_on_main_thread(lambda: seen.append("ran"))))
    thread.start()
    thread.join()
    QgsApplication.processEvents()
    assert seen == [False]
