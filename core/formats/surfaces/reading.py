"""The one way in for every surface that comes as a file."""

from __future__ import annotations

import html
import re
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from ...common.arrays import Array
from ...common.errors import InputError
from ...common.feedback import Feedback, Named, Quiet
from ...common.messages import Message
from ...data.grid import Grid
from ..contents import content_of
from ..recognition import CPS, IRAP_ASCII, IRAP_BINARY, XYZ, ZMAP, surface_format
from ..tables.decoding import decoded
from .cps import read_cps
from .irap import read_irap_ascii, read_irap_binary
from .lattice import north_up
from .xyz import read_xyz
from .zmap import read_zmap

_TEXT_READERS = {IRAP_ASCII: read_irap_ascii, ZMAP: read_zmap, CPS: read_cps, XYZ: read_xyz}


class Surface(NamedTuple):
    """A surface, north up: its grid, its (rows, columns) as Float32 with NaN for no value, and any CRS as WKT."""

    grid: Grid
    values: Array
    crs: str


def read_surface(path: str | Path, feedback: Feedback, cell_size: float | None = None) -> Surface:
    """Read an Irap, ZMAP+, CPS-3 or XYZ surface. The content tells which, not the name."""
    path = Path(path)
    named = Named(feedback, 0, 0, path.name)
    with content_of(path) as content:
        if (kind := surface_format(path)) is None:
            raise InputError(
                "It is no Irap, ZMAP+, CPS-3 or XYZ surface. Export it as one of those. A raster that QGIS opens "
                "needs no import."
            )
        named.note(Message("The file is read as {kind}.", kind=kind))
        if kind == IRAP_BINARY:
            lattice = read_irap_binary(content, named)
        else:  # only numbers are taken, so the encoding is nothing to warn of
            lattice = _TEXT_READERS[kind](decoded(content, None, Quiet(named)), named)
    return Surface(*north_up(lattice, cell_size, named), _crs_beside(path))


def _crs_beside(path: Path) -> str:
    """Read the CRS that GDAL keeps beside a file whose format has none."""
    with suppress(OSError, ValueError):
        if found := re.search("<SRS[^>]*>([^<]*)<", Path(f"{path}.aux.xml").read_text(encoding="utf-8")):
            return html.unescape(found[1])
    return ""
