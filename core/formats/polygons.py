"""Polygons: their union, their rings, and the cells that they touch."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from ..common.arrays import Array
from ..common.errors import InputError
from ..common.libraries import gdal, ogr
from ..data.grid import Extent, Grid
from .in_memory import memory_raster, memory_vectors
from .quiet import quiet_gdal


def within_boundary(grid: Grid, polygons_wkb: bytes) -> Grid:
    """Limit a grid to the cells that overlap polygons, so that a map is filled right to their edge.

    Parameters
    ----------
    grid : Grid
    polygons_wkb : bytes
        Well-known binary, in the grid's CRS.

    Returns
    -------
    Grid
        With those cells as `inside`.
    """
    polygons = ogr.CreateGeometryFromWkb(polygons_wkb)
    # Shrunk by a hair, or an edge that lies on a grid line would take in the cells beyond it.
    shrunk = polygons.Buffer(-1e-4 * min(grid.cell_width, grid.cell_height), 1)
    raster = memory_raster(grid, gdal.GDT_Byte)
    source = memory_vectors()
    layer = source.CreateLayer("boundary")
    feature = ogr.Feature(layer.GetLayerDefn())
    feature.SetGeometry(shrunk)
    layer.CreateFeature(feature)
    with quiet_gdal():  # it warns that neither has a CRS
        gdal.RasterizeLayer(raster, [1], layer, burn_values=[1], options=["ALL_TOUCHED=TRUE"])
    inside = np.frombuffer(raster.ReadRaster(), np.uint8).reshape(grid.rows, grid.columns) > 0
    if not inside.any():
        raise InputError("The boundary does not overlap the grid. Check the CRS of both, and the extent.")
    return replace(grid, inside=inside)


def as_wkb(polygons: Any) -> bytes:
    """Convert a ring of (corners, 2), a list of such rings, or a Shapely geometry to well-known binary."""
    if isinstance(polygons, bytes) or hasattr(polygons, "wkb"):
        return getattr(polygons, "wkb", polygons)
    try:
        rings = [np.array(each, dtype=float) for each in ([polygons] if np.ndim(polygons[0]) == 1 else polygons)]
        texts = [", ".join(f"{x!r} {y!r}" for x, y in [*ring.tolist(), ring[0].tolist()]) for ring in rings]
    except (TypeError, ValueError, LookupError):
        rings, texts = [], []
    if not rings or not all(len(ring) > 2 and np.isfinite(ring).all() for ring in rings):
        raise InputError("A polygon must be rows of X and Y, at least 3, or a list of such, or a Shapely geometry.")
    return union([bytes(ogr.CreateGeometryFromWkt(f"POLYGON(({text}))").MakeValid().ExportToWkb()) for text in texts])


def union(shapes: Sequence[bytes]) -> bytes:
    """Join polygons in well-known binary into one shape."""
    whole = ogr.Geometry(ogr.wkbMultiPolygon)
    for part in (part for shape in shapes for part in _parts(ogr.CreateGeometryFromWkb(shape))):
        whole.AddGeometry(part)
    return bytes(whole.UnionCascaded().ExportToWkb())


def _parts(geometry: Any) -> list[Any]:
    if geometry.GetGeometryName() == "POLYGON":
        return [geometry.Clone()] if geometry.GetArea() > 0 else []
    return [part for each in geometry for part in _parts(each)]


def rings_and_area(shape: bytes) -> tuple[list[list[Array]], float]:
    """Give the rings of each part of a shape, the outer one first and each (corners, 2), and the shape's area."""
    parts = _parts(ogr.CreateGeometryFromWkb(shape))
    return [[np.array(ring.GetPoints())[:, :2] for ring in part] for part in parts], sum(
        each.GetArea() for each in parts
    )


def extent_of_shape(shape: bytes) -> Extent:
    """Give the bounding box of a shape in well-known binary."""
    west, east, south, north = ogr.CreateGeometryFromWkb(shape).GetEnvelope()
    return Extent(west, south, east, north)
