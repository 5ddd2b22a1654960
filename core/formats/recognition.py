"""Telling from its content whether a file is a surface, a table or a list of vertices that we read ourselves."""

from __future__ import annotations

import re
from contextlib import suppress
from pathlib import Path

from ..common.errors import InputError
from ..common.feedback import DEFAULT_FEEDBACK, Quiet
from ..common.libraries import gdal, ogr
from .quiet import quiet_gdal
from .tables.decoding import decoded

IRAP_BINARY, IRAP_ASCII, ZMAP, CPS, XYZ = "Irap binary", "Irap ASCII", "ZMAP+", "CPS-3", "XYZ"
# The length of the first record, 32, and the format's number, -996.
IRAP_BYTE_ORDERS = {b"\0\0\0\x20\xff\xff\xfc\x1c": ">", b"\x20\0\0\0\x1c\xfc\xff\xff": "<"}
_START = 65_536
_SIGNATURES = {
    IRAP_ASCII: r"\A\s*-996(?:\.0*)?(?:[ \t]+\S+){3}",
    ZMAP: r"(?im)^[ \t]*@[^\n]{0,200},\s*GRID\s*,",
    CPS: r"(?im)^[ \t]*FS(?:ASCI|LIMI|NROW)\b",
}
_THREE_NUMBERS = r"(?m)[0-9][\"']?(?:[ \t,;|]{1,80}[\"']?[-+]?\.?[0-9][-+0-9.eE]{0,40}[\"']?){2}"


def without_comments(text: str) -> str:
    """Empty the lines that start with ! or #."""
    return re.sub(r"(?m)^[ \t]*[!#].*", "", text)


def surface_format(path: str | Path) -> str | None:
    """Name the format of a surface, or give None for any other file, which is GDAL's to open."""
    start = _start_of(path)
    if start[:8] in IRAP_BYTE_ORDERS:
        return IRAP_BINARY
    text = without_comments(_text_of(start))
    if found := next((name for name, pattern in _SIGNATURES.items() if re.search(pattern, text)), None):
        return found
    if not re.search(_THREE_NUMBERS, text):
        return None
    # GDAL has text formats of its own. Its XYZ takes only some orders, and no rotation.
    driver = gdal.IdentifyDriverEx(str(path), gdal.OF_RASTER)
    return XYZ if driver is None or driver.ShortName == "XYZ" else None


def has_header_block(path: str | Path) -> bool:
    """Tell whether a file is a table with Petrel's header, which Petrel often saves with no ending."""
    return bool(re.search(r"(?im)^[ \t]*BEGIN[ \t]+HEADER[ \t,;]*$", _text_of(_start_of(path))))


def lists_vertices(path: str | Path) -> bool:
    """Tell whether a file is text in which GDAL finds no geometry, so that any lines in it are rows of vertices."""
    if not _text_of(_start_of(path)).strip():
        return False
    with quiet_gdal(), suppress(RuntimeError):
        dataset = gdal.OpenEx(str(path), gdal.OF_VECTOR)
        layers = map(dataset.GetLayer, range(dataset.GetLayerCount())) if dataset else []
        return all(layer.GetGeomType() == ogr.wkbNone for layer in layers)
    return True


def _start_of(path: str | Path) -> bytes:
    """Read a file's first bytes. What is no file, such as a GDAL connection string, has none."""
    with suppress(OSError, ValueError):
        if Path(path).is_file():
            with open(path, "rb") as file:
                return file.read(_START)
    return b""


def _text_of(start: bytes) -> str:
    try:
        return decoded(start, None, Quiet(DEFAULT_FEEDBACK))
    except InputError:
        return ""
