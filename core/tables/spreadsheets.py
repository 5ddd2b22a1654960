"""The sheets of xlsx and ods files as rows of cells, through GDAL."""

from __future__ import annotations

import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from osgeo import gdal

from ..errors import InputError
from ..feedback import Feedback, stop_if_canceled
from ..formats.geotiff import checked
from .layout import Row, check_size

_MOST_UNPACKED = 500_000_000  # bytes
# Left to itself, GDAL takes the first row as the header, and gives a column one type.
_AS_IT_IS = {
    f"OGR_{kind}_{key}": value
    for kind in ("XLSX", "ODS")
    for key, value in (("HEADERS", "DISABLE"), ("FIELD_TYPES", "STRING"))
}


def _damaged(reason: object) -> InputError:
    return InputError("It is no whole xlsx or ods workbook ({reason}). Save it again, with no password.", reason=reason)


@contextmanager
def _cells_as_they_are() -> Iterator[None]:
    before = {key: gdal.GetThreadLocalConfigOption(key, None) for key in _AS_IT_IS}
    for key, value in _AS_IT_IS.items():
        gdal.SetThreadLocalConfigOption(key, value)
    try:
        yield
    finally:
        for key, value in before.items():
            gdal.SetThreadLocalConfigOption(key, value)


def sheets(path: Path, feedback: Feedback) -> dict[str, list[Row]]:
    """Those that hold anything, by name."""
    try:
        with zipfile.ZipFile(path) as archive:
            unpacked = sum(each.file_size for each in archive.infolist())
    except (zipfile.BadZipFile, ValueError, NotImplementedError) as error:
        raise _damaged(error) from None
    if unpacked > _MOST_UNPACKED:
        raise InputError(
            "Unpacked, it passes the limit of {size:.0f} MB. Save the wells as CSV.", size=_MOST_UNPACKED / 1e6
        )
    found: dict[str, list[Row]] = {}
    with _cells_as_they_are(), checked(_damaged):
        workbook = gdal.OpenEx(str(path), gdal.OF_VECTOR, ["XLSX", "ODS"])
        for index in range(workbook.GetLayerCount() if workbook else 0):
            sheet, rows = workbook.GetLayer(index), []
            width = sheet.GetLayerDefn().GetFieldCount()
            check_size(sheet.GetFeatureCount(), width)
            for feature in sheet:
                stop_if_canceled(feedback)
                rows.append(Row(feature.GetFID(), [feature.GetFieldAsString(place).strip() for place in range(width)]))
            if any(any(row.cells) for row in rows):
                found[sheet.GetName()] = rows
    if not found:
        raise InputError("It has no sheet with anything on it. Save it as xlsx or ods, under that ending.")
    return found
