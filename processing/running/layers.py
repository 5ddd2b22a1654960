"""Opening the layers and files that parameters name."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingAlgorithm, QgsProcessingContext, QgsProcessingFeatureSource, QgsRasterLayer

from ...core.common.errors import InputError
from ...core.common.feedback import Feedback
from .table_files import OpenedTable, opened_table, table_file


class InputLayers:
    """The inputs of one run. `tables` holds those that we read from a file ourselves, by parameter."""

    def __init__(
        self,
        algorithm: QgsProcessingAlgorithm,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: Feedback,
    ) -> None:
        self._algorithm, self._parameters, self._context, self._feedback = algorithm, parameters, context, feedback
        self.tables: dict[str, OpenedTable] = {}

    def source(self, name: str, detects_mark: bool) -> QgsProcessingFeatureSource:
        """Open a layer or a table. With `detects_mark`, a file's decimal mark is found from its cells."""
        if file := table_file(self._algorithm.parameterDefinition(name), self._parameters.get(name)):
            if name not in self.tables:
                self.tables[name] = opened_table(file, detects_mark, self._context, self._feedback)
            return self.tables[name].source
        source = self._algorithm.parameterAsSource(self._parameters, name, self._context)
        if source is None:
            raise self._cannot_open(name)
        return source

    def raster(self, name: str) -> QgsRasterLayer:
        """Open a raster."""
        layer = self._algorithm.parameterAsRasterLayer(self._parameters, name, self._context)
        if layer is None:
            raise self._cannot_open(name)
        return layer

    def rasters(self, name: str) -> list[QgsRasterLayer]:
        """Open several rasters."""
        layers, given = (
            self._algorithm.parameterAsLayerList(self._parameters, name, self._context),
            self._parameters.get(name),
        )
        if (isinstance(given, list) and len(layers) < len(given)) or not all(
            isinstance(each, QgsRasterLayer) for each in layers
        ):
            raise self._cannot_open(name)
        return layers

    def _cannot_open(self, name: str) -> InputError:
        return InputError(
            "{name} could not be opened: {value}. Check the path, and that QGIS can open it as a layer.",
            name=name,
            value=self._parameters.get(name),
        )
