"""Faults or outlines that are given as a file of vertices, read by `core.formats.lines` and offered as a layer."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsGeometry,
    QgsLineString,
    QgsProcessingContext,
    QgsProcessingFeatureSource,
    QgsVectorLayer,
)

from ...core.common.feedback import Feedback, Named
from ..common.compatibility import make_field
from .table_files import OpenedTable, TableFile

if TYPE_CHECKING:
    from ...core.common.arrays import Array


def line_geometries(lines: list[Array]) -> dict[int, QgsGeometry]:
    """Make a geometry of each line, (vertices, 2), by its index."""
    return {index: QgsGeometry(QgsLineString(*line.T.tolist())) for index, line in enumerate(lines)}


def polygon_geometries(shapes: dict[int, bytes]) -> dict[int, QgsGeometry]:
    """Make a multipolygon of each shape in well-known binary."""
    geometries = {index: QgsGeometry() for index in shapes}
    for index, geometry in geometries.items():
        geometry.fromWkb(shapes[index])
        geometry.convertToMultiType()
    return geometries


def opened_lines(file: TableFile, as_polygons: bool, context: QgsProcessingContext, feedback: Feedback) -> OpenedTable:
    """Read a file of vertices into a memory layer of lines or polygons, with no CRS and the field `name`."""
    from ...core.formats.lines.outlines import enclosed_polygons
    from ...core.formats.lines.reading import read_lines

    path, found = Path(file.path), read_lines(file.path, feedback, file.sheet)
    if as_polygons:
        geometries = polygon_geometries(enclosed_polygons(found, True, Named(feedback, 0, 0, path.name)))
    else:
        geometries = line_geometries(found.lines)
    columns = {"name": found.names, **found.attributes}
    layer = QgsVectorLayer("MultiPolygon" if as_polygons else "LineString", path.stem, "memory")
    layer.setCrs(QgsCoordinateReferenceSystem())  # QGIS 3.22 puts a memory layer that has none in degrees
    layer.dataProvider().addAttributes([make_field(name, str) for name in columns])
    layer.updateFields()
    for index, geometry in geometries.items():
        feature = QgsFeature()
        feature.setGeometry(geometry)
        feature.setAttributes([cells[index] for cells in columns.values()])
        layer.dataProvider().addFeature(feature)
    return OpenedTable(QgsProcessingFeatureSource(layer, context), None, layer)
