"""The files, and the tables in them, that are read when GDAL opens a name."""

from __future__ import annotations

import os
import re
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from ..common.endings import TABLE_ENDINGS
from ..common.errors import WellGridError
from ..common.libraries import gdal
from .identity import identity
from .packages import is_package, tables_in
from .quiet import quiet_gdal
from .sidecars import read_with


class Source(NamedTuple):
    """A file that is read, and the table if it is one in a package or a database."""

    path: str | Path
    table: str | None = None


def sources_behind(name: str, table: str | int | None = None) -> set[Source]:
    """Find what is read for a name: the file or its archive, its sidecars, and whatever a VRT points to.

    Parameters
    ----------
    name : str
        A path, or one of GDAL's names for a subdataset or a file in an archive. Any other text has no sources.
    table : str or int, optional
        The name or the index of the layer, in a package. Empty text is none, and by default any may be read.

    Returns
    -------
    set of Source
    """
    found, seen, waiting = set(), set(), [(name, table)]
    while waiting:
        name, table = waiting.pop()
        if not (file := _file_on_disk(name)) or identity(name) in seen:
            continue
        seen.add(identity(name))
        found |= {Source(each) for each in (file, *read_with(file))}
        if is_package(file):
            tables = [table] if isinstance(table, str) else tables_in(file)
            found |= {Source(file, each) for each in (tables[table : table + 1] if isinstance(table, int) else tables)}
        else:
            waiting += [(each, None) for each in _listed_files(name)]
    return found


def _file_on_disk(name: str) -> Path | None:
    """Find the file in a name such as /vsizip/logs.zip/a.csv, NETCDF:"top.nc":depth or vrt://top.tif?bands=1."""
    if os.path.exists(name):
        return Path(name) if Path(name).name else None
    if archived := re.search(r'(?:/vsi(?:zip|gzip|tar|7z|rar)/\{?)+([^"}]*)', name):
        inner = Path(archived[1])
        return next(filter(os.path.isfile, (inner, *inner.parents)), None)
    if wrapped := re.fullmatch(r"(?:vrt://([^?]*).*|\w{2,}:(.*))", name):
        pieces = re.findall(r'"([^"]*)"|((?:\b[A-Za-z]:[\\/])?[^:"]+)', wrapped[2] or f'"{wrapped[1]}"')
        return next((Path(each) for each in map("".join, pieces) if os.path.isfile(each)), None)
    return None


def _listed_files(name: str) -> list[str]:
    """Ask GDAL for the files of a raster or a VRT. Tables are not opened, since it would read them to their end."""
    if (ending := Path(name).suffix[1:].lower()) in TABLE_ENDINGS:
        return []
    with suppress(WellGridError, RuntimeError), quiet_gdal():  # the Python API works without GDAL
        kinds = gdal.OF_RASTER | (gdal.OF_VECTOR if ending in ("vrt", "ovf") or os.path.isdir(name) else 0)
        if dataset := gdal.OpenEx(name, kinds):
            return list(dataset.GetFileList() or ())
    return []
