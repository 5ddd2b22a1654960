"""Faults or outlines as a file or a table of vertices, read by `core.formats.lines` and offered as a layer."""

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

from ...core.common.errors import InputError
from ...core.common.feedback import Feedback, Named, cancelable
from ..common.compatibility import make_field, plain
from .table_files import OpenedTable, TableFile

if TYPE_CHECKING:
    from ...core.common.arrays import Array
    from ...core.formats.lines.vertices import VertexLines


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
    from ...core.formats.lines.reading import read_lines

    return _as_layer(read_lines(file.path, feedback, file.sheet), Path(file.path).name, as_polygons, context, feedback)


def joined_vertices(
    source: QgsProcessingFeatureSource, as_polygons: bool, context: QgsProcessingContext, feedback: Feedback
) -> OpenedTable:
    """Read a layer with no geometry as a table of vertices, as `opened_lines` reads a file."""
    from ...core.data.table import cell_text
    from ...core.formats.lines.vertices import lines_of_table
    from ...core.formats.tables.layout import Table, check_size

    name, fields = source.sourceName(), source.fields().names()
    check_size(source.featureCount(), len(fields))
    rows = sorted(cancelable(source.getFeatures(), feedback), key=QgsFeature.id)
    columns = [[cell_text(plain(row.attribute(place))) for row in rows] for place in range(len(fields))]
    table = Table(fields, [""] * len(fields), columns, list(range(1, len(rows) + 1)))
    try:
        found = lines_of_table(table, Named(feedback, 0, 0, name))
    except InputError as error:
        raise InputError("The table {path} cannot be read. {problem}", path=name, problem=error.message) from None
    return _as_layer(found, name, as_polygons, context, feedback)


def _as_layer(
    found: VertexLines, name: str, as_polygons: bool, context: QgsProcessingContext, feedback: Feedback
) -> OpenedTable:
    from ...core.formats.lines.outlines import enclosed_polygons

    if as_polygons:
        geometries = polygon_geometries(enclosed_polygons(found, True, Named(feedback, 0, 0, name)))
    else:
        geometries = line_geometries(found.lines)
    columns = {"name": found.names, **found.attributes}
    layer = QgsVectorLayer("MultiPolygon" if as_polygons else "LineString", Path(name).stem, "memory")
    layer.setCrs(QgsCoordinateReferenceSystem())  # QGIS 3.22 puts a memory layer that has none in degrees
    layer.dataProvider().addAttributes([make_field(column, str) for column in columns])
    layer.updateFields()
    for index, geometry in geometries.items():
        feature = QgsFeature()
        feature.setGeometry(geometry)
        feature.setAttributes([cells[index] for cells in columns.values()])
        layer.dataProvider().addFeature(feature)
    return OpenedTable(QgsProcessingFeatureSource(layer, context), None, layer)
