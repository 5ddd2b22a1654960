"""GDAL datasets in memory, for its routines that take no arrays."""

from __future__ import annotations

from typing import Any

from ..common.libraries import gdal, ogr
from ..data.grid import Grid


def geotransform(grid: Grid) -> tuple[float, ...]:
    """Give the six numbers by which GDAL places a grid on the map."""
    return grid.west, grid.cell_width, 0, grid.north, 0, -grid.cell_height


def memory_raster(grid: Grid, data_type: int) -> Any:
    """Make a raster of one band of zeros on a grid, with a `data_type` such as `gdal.GDT_Byte`."""
    raster = gdal.GetDriverByName("MEM").Create("", grid.columns, grid.rows, 1, data_type)
    raster.SetGeoTransform(geotransform(grid))
    return raster


def memory_vectors() -> Any:
    """Make an empty vector dataset. Keep it in a variable for as long as its layers are used."""
    return (ogr.GetDriverByName("MEM") or ogr.GetDriverByName("Memory")).CreateDataSource("")
