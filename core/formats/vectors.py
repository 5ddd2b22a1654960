"""Vector files: reading a layer of wells, and checking a file after it is written."""

from __future__ import annotations

from pathlib import Path
from typing import Any, Callable

import numpy as np

from ..common.errors import InputError, WellGridError
from ..common.libraries import gdal, ogr
from ..common.messages import Message
from ..data.fields import NumberRules, find_field
from ..data.table import WellTable
from .crs import is_undefined
from .geotiff import checked

_KEEP_EVERY_ROW = (".csv", ".gpkg", ".shp", ".geojson")


def require_whole(path: Path, count: int, error: Callable[[object], WellGridError]) -> None:
    """Check that a vector file was written to its end: some of GDAL's drivers do not report a disk that fills up.

    Parameters
    ----------
    path : Path
    count : int
        The number of features that were written, at least 1.
    error : callable
        Makes the error to raise from the reason.
    """
    ending = path.suffix.lower()
    with checked(error):
        dataset = gdal.OpenEx(str(path), gdal.OF_VECTOR, open_options=["HEADERS=YES"] if ending == ".csv" else [])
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


def read_layer(path: Path, name: str | None, rules: NumberRules) -> WellTable:
    """Read a layer of a GeoPackage or another vector file, by default its first, with the positions of its points."""

    def error(reason: object) -> InputError:
        return InputError("The table {path} cannot be read. {problem}", path=path, problem=reason)

    with checked(error):
        dataset = gdal.OpenEx(str(path), gdal.OF_VECTOR | gdal.OF_VERBOSE_ERROR)
    layers = {layer.GetName(): layer for layer in map(dataset.GetLayer, range(dataset.GetLayerCount()))}
    layer = layers[find_field(list(layers), name)] if name else dataset.GetLayer(0)
    features, reference = list(layer), layer.GetSpatialRef()
    columns = {each.GetName(): [feature[each.GetName()] for feature in features] for each in layer.schema}
    labels = [f"#{feature.GetFID()}" for feature in features]
    if layer.GetGeomType() == ogr.wkbNone:
        return WellTable(columns, labels=labels, rules=rules)
    positions = np.array([_position(feature.GetGeometryRef()) for feature in features]).reshape(-1, 2)
    crs = reference.ExportToWkt() if reference and not is_undefined(reference.ExportToWkt()) else ""
    return WellTable(columns, crs=crs, positions=positions, labels=labels, rules=rules)


def _position(geometry: Any) -> tuple[float, float]:
    if geometry is None or geometry.IsEmpty():
        return np.nan, np.nan
    point = geometry.GetGeometryRef(0) if geometry.GetGeometryCount() == 1 else geometry
    if point.GetGeometryName() != "POINT":
        raise InputError("The wells must be points, and this layer has lines or polygons. Choose a point layer.")
    return point.GetX(), point.GetY()
