import sys
from pathlib import Path

import pytest
from qgis.core import QgsApplication, QgsProcessingContext, QgsProject

import wellgrid
from wellgrid.tests.processing.support import Log, Outcome


@pytest.fixture(scope="session", autouse=True)
def registry():
    application = QgsApplication([], True)
    application.initQgis()
    sys.path.append(str(Path(application.pkgDataPath(), "python", "plugins")))
    plugin = wellgrid.classFactory(None)
    plugin.initProcessing()
    yield application.processingRegistry()
    QgsProject.instance().clear()
    plugin.unload()
    _kept.append(application)  # destroying it before Python's other Qt objects crashes


_kept = []


@pytest.fixture
def project():
    """QGIS's own project, emptied afterward. It is the only one whose layers a virtual layer finds."""
    yield QgsProject.instance()
    QgsProject.instance().clear()


@pytest.fixture
def run(registry, tmp_path):
    """Runs an algorithm by its id. Outputs given as bare file names go to the test's folder."""

    def run(name, log=None, context=None, **parameters):
        algorithm = registry.createAlgorithmById(f"wellgrid:{name}")
        if algorithm.parameterDefinition("OUTPUT"):
            parameters.setdefault("OUTPUT", f"{name}.{algorithm.parameterDefinition('OUTPUT').defaultFileExtension()}")
        for definition in algorithm.destinationParameterDefinitions():
            if isinstance(value := parameters.get(definition.name()), str) and "." in value:
                parameters[definition.name()] = str(tmp_path / value)
        assert all(algorithm.parameterDefinition(key) for key in parameters)
        parameters = {key: str(value) if isinstance(value, Path) else value for key, value in parameters.items()}
        log, context = log or Log(), context or QgsProcessingContext()
        accepted, problem = algorithm.checkParameterValues(parameters, context)
        assert accepted, problem
        return Outcome(algorithm.run(parameters, context, log, {}, False)[0], log, context)

    return run
