"""Runs the plugin's algorithms in real QGIS, many times over."""

from __future__ import annotations

import functools
import os
import sys
import tempfile
from pathlib import Path
from typing import Any

from osgeo import gdal

from ..core import Wells
from ..core.common.arrays import Array
from .measuring import write_wells


@functools.cache
def _application() -> tuple[Any, Any]:
    from qgis.core import QgsApplication

    from .. import classFactory

    application = QgsApplication([], False)
    application.initQgis()
    sys.path.append(str(Path(application.pkgDataPath(), "python", "plugins")))
    plugin: Any = classFactory(None)
    plugin.initProcessing()
    return application, plugin


def run_algorithm(name: str, **parameters: Any) -> dict[str, Any]:
    from qgis.core import QgsProcessingContext, QgsProcessingFeedback

    algorithm = _application()[0].processingRegistry().createAlgorithmById(f"wellgrid:{name}")
    context = QgsProcessingContext()
    results = algorithm.run(parameters, context, QgsProcessingFeedback(False), {}, False)[0]
    context.temporaryLayerStore().removeAllMapLayers()  # or GDAL writes beside the inputs once their folder is gone
    return results


def run_on_wells(name: str, wells: Wells, **parameters: Any) -> Array:
    """The bands of OUTPUT."""
    with tempfile.TemporaryDirectory() as folder:
        output = os.path.join(folder, "output.tif")
        run_algorithm(name, INPUT=write_wells(folder, wells), FIELD="z", OUTPUT=output, **parameters)
        return gdal.Open(output).ReadAsArray()
