"""The files behind a run's inputs, which no output may replace."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingAlgorithm, QgsProcessingContext

from ...core.formats.staging import Staging
from .table_files import table_file


def protect_inputs(
    algorithm: QgsProcessingAlgorithm, parameters: dict[str, Any], context: QgsProcessingContext, staging: Staging
) -> None:
    """Declare the file of every input to the staging, before any output is written."""
    for name, value in parameters.items():
        definition = algorithm.parameterDefinition(name)
        kind = definition.type() if definition and value else ""
        if file := table_file(definition, value):
            staging.protect(file.path)
        elif kind == "file":
            staging.protect(algorithm.parameterAsFile(parameters, name, context))
        elif kind in ("source", "raster", "multilayer"):
            for layer in algorithm.parameterAsLayerList(parameters, name, context):
                staging.protect(layer.source().split("|")[0])
