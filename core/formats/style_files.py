"""Telling the .qml styles that WellGrid wrote from a user's own, which must be kept.

QGIS applies a .qml file to every layer of its stem.
"""

from __future__ import annotations

import hashlib
import re
from pathlib import Path

from .sidecars import namesakes

_MARK = re.compile(r"(.*)<!-- WellGrid wrote this style for the (\.\w*) file: (\w+) -->\n", re.DOTALL)
_RASTERS = (".tif", ".tiff")
_VECTORS = (".gpkg", ".shp", ".csv", ".geojson", ".fgb", ".sqlite", ".gml", ".kml", ".tab", ".xlsx", ".ods")

# Release 0.1.0 marked nothing. Its styles are known by openings that QGIS never writes, and by their colors or classes.
_FIRST_RASTER_STYLE = re.compile(
    r'<!DOCTYPE qgis [^>]*>\n<qgis version="3.22.0" styleCategories="Symbology">\n  <pipe>\n'
    r'    <rasterrenderer type="\w+" band="\d+" opacity="1" alphaBand="-1"'
)
_FIRST_COLORS = (
    "440154 472d7b 3b528b 2c728e 21918c 28ae80 5ec962 addc30 fde725 000004 1d1147 51127c 832681 b73779 e75263 fc8961 "
    "fec488 fcfdbf ddcc77 332288 44aa99 cc6677 88ccee 117733 aa4499 999933 882255"
)
_FIRST_VECTOR_STYLE = re.compile(r'<!DOCTYPE qgis>\n<qgis styleCategories="Symbology">\n.*"-1\.28160+"', re.DOTALL)


def marked(style: str, path: Path) -> str:
    """Mark a style as ours, for the file `path`. An edit, by hand or in QGIS, voids the mark."""
    return f"{style}<!-- WellGrid wrote this style for the {path.suffix.lower() or '.'} file: {_digest(style)} -->\n"


def _digest(style: str) -> str:
    return hashlib.sha256(style.encode()).hexdigest()[:16]


def _written_for(style: Path) -> tuple[str, ...]:
    """Give the endings of the files that we may have written a style for. A user's own has none."""
    try:
        text = style.read_text(encoding="utf-8")
    except (OSError, UnicodeError):
        return ()
    if mark := _MARK.fullmatch(text):
        return (mark[2],) if mark[3] == _digest(mark[1]) else ()
    if _FIRST_RASTER_STYLE.match(text) and set(re.findall(r'color="#?([^"]*)"', text)) <= set(_FIRST_COLORS.split()):
        return _RASTERS
    return _VECTORS if _FIRST_VECTOR_STYLE.match(text) else ()


def has_foreign_style(path: Path) -> bool:
    """Tell whether the .qml of a file's stem is a user's own, or ours for another file that is still there."""
    if not (style := path.with_suffix(".qml")).exists():
        return False
    endings = _written_for(style)
    return not endings or any(each.suffix.lower() in endings for each in namesakes(path))


def would_restyle_another(path: Path) -> bool:
    """Tell whether a style for this file would also draw another. QGIS keeps rasters and vectors apart."""
    alike = _RASTERS if path.suffix.lower() in _RASTERS else _VECTORS
    return any(each.suffix.lower() in alike for each in namesakes(path))
