"""The sheets of xlsx and ods files as rows of cells."""

from __future__ import annotations

import tempfile
import threading
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path
from xml.parsers import expat

from ...common.errors import InputError
from ...common.feedback import Feedback, cancelable
from ...common.libraries import gdal, ogr
from ...common.messages import Message
from ..geotiff import checked
from .layout import Row, check_size, too_large
from .ods import ods_sheets

_MOST_UNPACKED = 500_000_000  # bytes
# Left to itself, GDAL takes the first row as the header, and gives a column one type.
_AS_IT_IS = {"OGR_XLSX_HEADERS": "DISABLE", "OGR_XLSX_FIELD_TYPES": "STRING"}
_options_lock = threading.RLock()


def _damaged(reason: object) -> InputError:
    if "Maximum number of fields" in str(reason):  # GDAL's own limit, which a stray cell far to the right passes
        return too_large()
    return InputError("It is no whole xlsx or ods workbook ({reason}). Save it again, with no password.", reason=reason)


@contextmanager
def _cells_as_they_are() -> Iterator[None]:
    with ExitStack() as restoring:
        if hasattr(gdal, "SetThreadLocalConfigOption"):
            get_option, set_option = gdal.GetThreadLocalConfigOption, gdal.SetThreadLocalConfigOption
        else:  # GDAL 3.3 has only the options of the whole process, which two readers must not restore for each other
            get_option, set_option = gdal.GetConfigOption, gdal.SetConfigOption
            restoring.enter_context(_options_lock)
        for key, value in _AS_IT_IS.items():
            restoring.callback(set_option, key, get_option(key, None))
            set_option(key, value)
        # From GDAL 3.7, and for this thread alone. An exception would lose the rows that come before a gap.
        for module in (gdal, ogr) if hasattr(gdal, "ExceptionMgr") else ():
            restoring.enter_context(module.ExceptionMgr(useExceptions=False))
        yield


@contextmanager
def _compressed(path: Path, archive: zipfile.ZipFile) -> Iterator[Path]:
    """Yield a workbook's path, or a compressed copy's: GDAL 3.3 takes a part that is not compressed for damaged."""
    parts = [each for each in archive.infolist() if each.filename.endswith((".xml", ".rels"))]
    if int(gdal.VersionInfo()) >= 3_060_000 or all(each.compress_type != zipfile.ZIP_STORED for each in parts):
        yield path
        return
    with tempfile.TemporaryDirectory() as folder:
        with zipfile.ZipFile(Path(folder, path.name), "w", zipfile.ZIP_DEFLATED) as copy:
            for each in parts:
                copy.writestr(each.filename, archive.read(each))
        yield Path(folder, path.name)


def sheets(path: Path, feedback: Feedback) -> dict[str, list[Row]]:
    """Read the sheets that hold anything, by name. The rows of each are equally long."""
    try:
        with zipfile.ZipFile(path) as archive:
            if sum(each.file_size for each in archive.infolist()) > _MOST_UNPACKED:
                raise InputError(
                    "Unpacked, it passes the limit of {size:.0f} MB. Save the wells as CSV.", size=_MOST_UNPACKED / 1e6
                )
            if "content.xml" in archive.namelist():
                found = ods_sheets(archive.open("content.xml"), feedback)
            else:
                with _compressed(path, archive) as readable:
                    found = _xlsx_sheets(readable, feedback)
    except (zipfile.BadZipFile, zlib.error, expat.ExpatError, EOFError, ValueError, RuntimeError) as error:
        raise _damaged(error) from None
    if not any(found.values()):
        raise InputError("It has no sheet with anything on it. Save it as xlsx or ods, under that ending.")
    widths = {name: max(len(row.cells) for row in rows) for name, rows in found.items() if rows}
    return {
        name: [Row(line, cells + [""] * (width - len(cells))) for line, cells in found[name]]
        for name, width in widths.items()
    }


def _xlsx_sheets(path: Path, feedback: Feedback) -> dict[str, list[Row]]:
    found: dict[str, list[Row]] = {}
    with _cells_as_they_are(), checked(_damaged, tolerated="Too big gap") as gaps:
        workbook = gdal.OpenEx(str(path), gdal.OF_VECTOR, ["XLSX"])
        for index in range(workbook.GetLayerCount() if workbook else 0):
            sheet = workbook.GetLayer(index)
            places, rows = range(sheet.GetLayerDefn().GetFieldCount()), found.setdefault(sheet.GetName(), [])
            check_size(sheet.GetFeatureCount(), 0)
            for feature in cancelable(sheet, feedback):
                cells = [feature.GetFieldAsString(place).strip() for place in places]
                while cells and not cells[-1]:
                    cells.pop()
                if cells:
                    rows.append(Row(feature.GetFID(), cells))
    if gaps:
        feedback.warn(
            Message(
                "A sheet has a very long gap of empty rows. Any rows past it are read, and numbered, as if it were "
                "not there. Delete them if they are no part of the table."
            )
        )
    return found
