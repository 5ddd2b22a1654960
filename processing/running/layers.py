"""Opening the layers and files that parameters name."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeatureSource,
    QgsRasterLayer,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ...core.common.errors import InputError
from ...core.common.feedback import Feedback
from ..parameters.definitions import LINES, POLYGONS, TABLES
from .line_files import joined_vertices, opened_lines
from .surface_files import SurfaceFile, opened_surface, surface_file
from .table_files import OpenedTable, opened_table, table_file


def with_stand_ins(
    algorithm: QgsProcessingAlgorithm, parameters: dict[str, Any], context: QgsProcessingContext
) -> dict[str, Any]:
    """Put an empty layer in place of each file that we read ourselves, many of which QGIS's own check would refuse."""
    values = dict(parameters)
    for name, value in parameters.items():
        definition = algorithm.parameterDefinition(name)
        if table_file(definition, value):
            values[name] = QgsVectorLayer("None", "", "memory")
        elif definition and definition.type() == "raster" and surface_file(value, context):
            values[name] = QgsRasterLayer()
        elif definition and definition.type() == "multilayer" and value:
            values[name] = [QgsRasterLayer() if surface_file(each, context) else each for each in _as_list(value)]
    return values


def _as_list(value: Any) -> list[Any]:
    return value if isinstance(value, list) else [value]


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
        self._surfaces: dict[SurfaceFile, QgsRasterLayer] = {}

    def source(self, name: str, detects_mark: bool) -> QgsProcessingFeatureSource:
        """Open a layer or a table. With `detects_mark`, a file's decimal mark is found from its cells."""
        definition = self._algorithm.parameterDefinition(name)
        kinds = definition.dataTypes()
        if name in self.tables:
            return self.tables[name].source
        if file := table_file(definition, self._parameters.get(name)):
            if TABLES in kinds:
                self.tables[name] = opened_table(file, detects_mark, self._context, self._feedback)
            else:
                self.tables[name] = opened_lines(file, LINES not in kinds, self._context, self._feedback)
            return self.tables[name].source
        source = self._algorithm.parameterAsSource(self._parameters, name, self._context)
        if source is None:
            raise self._cannot_open(name)
        if (LINES in kinds or POLYGONS in kinds) and source.wkbType() == QgsWkbTypes.Type.NoGeometry:
            self.tables[name] = joined_vertices(source, LINES not in kinds, self._context, self._feedback)
            return self.tables[name].source
        return source

    def raster(self, name: str) -> QgsRasterLayer:
        """Open a raster."""
        value = self._with_surface_opened(self._parameters.get(name))
        layer = self._algorithm.parameterAsRasterLayer({name: value}, name, self._context)
        if layer is None:
            raise self._cannot_open(name)
        return self._with_surface_opened(layer)  # an expression shows its file only now

    def rasters(self, name: str) -> list[QgsRasterLayer]:
        """Open several rasters."""
        given = [self._with_surface_opened(each) for each in _as_list(self._parameters.get(name))]
        layers = self._algorithm.parameterAsLayerList({name: given}, name, self._context)
        if len(layers) < len(given) or not all(isinstance(each, QgsRasterLayer) for each in layers):
            raise self._cannot_open(name)
        return layers

    def _with_surface_opened(self, value: Any) -> Any:
        """Replace a surface that `core` should read by a layer of it, and pass any other value on."""
        if (file := surface_file(value, self._context)) is None:
            return value
        if file not in self._surfaces:
            self._surfaces[file] = opened_surface(file, self._feedback)
        return self._surfaces[file]

    def _cannot_open(self, name: str) -> InputError:
        return InputError(
            "{name} could not be opened: {value}. Check the path, and that QGIS can open it as a layer.",
            name=name,
            value=self._parameters.get(name),
        )
