"""Checks a vector file after writing: some of GDAL's drivers do not report a disk that fills up."""

from __future__ import annotations

from pathlib import Path
from typing import Callable

from osgeo import gdal

from ..common.errors import WellGridError
from ..common.messages import Message
from .geotiff import checked

_KEEP_EVERY_ROW = (".csv", ".gpkg", ".shp", ".geojson")


def require_whole(path: Path, count: int, error: Callable[[object], WellGridError]) -> None:
    ending = path.suffix.lower()
    with checked(error):
        dataset = gdal.OpenEx(str(path), gdal.OF_VECTOR, open_options=["HEADERS=YES"] * (ending == ".csv"))
        layer = dataset and dataset.GetLayer(0)
        is_whole = layer is not None
        if layer is not None and ending in _KEEP_EVERY_ROW:
            layer.SetNextByIndex(count - 1)
            is_whole = layer.GetNextFeature() is not None
    if is_whole and ending == ".csv":
        with path.open("rb") as file:
            file.seek(-1, 2)
            is_whole = file.read() == b"\n"
    if not is_whole:
        raise error(Message("the file was cut short"))
