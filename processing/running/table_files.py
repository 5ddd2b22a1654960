"""A table that is given as a file, read by `core.formats.tables` and offered as a layer."""

from __future__ import annotations

import os
from typing import Any, NamedTuple

from qgis.core import QgsFeature, QgsProcessingContext, QgsProcessingFeatureSource, QgsVectorLayer

from ...core.common.endings import TABLE_ENDINGS
from ...core.common.feedback import Feedback, stop_if_canceled
from ...core.formats.recognition import has_header_block, lists_vertices
from ..common.compatibility import make_field
from ..parameters.definitions import LINES, POLYGONS, TABLES, Parameter

_SPREADSHEETS = (".xlsx", ".xlsm", ".ods")


class TableFile(NamedTuple):
    """The path of a table, and the sheet if one of a spreadsheet is named."""

    path: str
    sheet: str | None


class OpenedTable(NamedTuple):
    """A table that was read into a memory layer, with its decimal mark if one was detected."""

    source: QgsProcessingFeatureSource
    decimal_mark: str | None
    layer: QgsVectorLayer  # which the source does not keep alive


def table_file(definition: Parameter | None, value: Any) -> TableFile | None:
    """Recognize a parameter's value as a file that `core` should read: a table, or the vertices of lines or polygons.

    Returns None for what QGIS should open: a layer as the user has set it up, or a file that declares its geometry.
    """
    if definition is None or definition.type() != "source" or not isinstance(value, str):
        return None
    path, _, options = value.partition("|")
    stem, ending = os.path.splitext(path)
    sheet = options.removeprefix("layername=")
    if not os.path.isfile(path) or "|" in sheet or (options and sheet == options):
        return None
    ending, kinds = ending.lower(), definition.dataTypes()
    if TABLES in kinds:
        declares_types = ending == ".csv" and (os.path.exists(stem + ".csvt") or _has_wkt(path))
        is_ours = (ending[1:] in TABLE_ENDINGS or has_header_block(path)) and not declares_types
    else:
        is_ours = (LINES in kinds or POLYGONS in kinds) and (ending in _SPREADSHEETS or lists_vertices(path))
    return TableFile(path, sheet if ending in _SPREADSHEETS else None) if is_ours else None


def _has_wkt(path: str) -> bool:
    """Tell whether a CSV file has a column named WKT."""
    try:
        with open(path, "rb") as file:
            return b"wkt" in (cell.strip(b'"\xef\xbb\xbf\r\n') for cell in file.readline(100_000).lower().split(b","))
    except OSError:
        return False


def opened_table(file: TableFile, detects_mark: bool, context: QgsProcessingContext, feedback: Feedback) -> OpenedTable:
    """Read a table file into a memory layer. Every field is text, as in any CSV, with any unit in its alias."""
    from ...core.formats.tables.columns import decimal_mark
    from ...core.formats.tables.reading import read_cells

    table = read_cells(file.path, feedback, file.sheet)
    layer = QgsVectorLayer("None", os.path.splitext(os.path.basename(file.path))[0], "memory")
    layer.dataProvider().addAttributes([make_field(name, str) for name in table.names])
    layer.updateFields()
    for place, (name, unit) in enumerate(zip(table.names, table.units)):
        layer.setFieldAlias(place, f"{name} ({unit})" if unit else "")
    for cells in zip(*table.columns):
        stop_if_canceled(feedback)
        feature = QgsFeature()
        feature.setAttributes([cell or None for cell in cells])
        layer.dataProvider().addFeature(feature)
    mark = decimal_mark(table, feedback) if detects_mark else None
    return OpenedTable(QgsProcessingFeatureSource(layer, context), mark, layer)
