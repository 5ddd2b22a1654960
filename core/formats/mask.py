"""From a boundary polygon to the cells that it touches."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from osgeo import gdal, ogr

from ..common.errors import InputError
from ..data.grid import Grid


def within_boundary(grid: Grid, polygons_wkb: bytes) -> Grid:
    """Every cell that overlaps the polygons gets a value, so that a map is filled right to their edge."""
    polygons = ogr.CreateGeometryFromWkb(polygons_wkb)
    # Shrunk by a hair, or an edge that lies on a grid line would take in the cells beyond it.
    shrunk = polygons.Buffer(-1e-4 * min(grid.cell_width, grid.cell_height), 1)
    raster = gdal.GetDriverByName("MEM").Create("", grid.columns, grid.rows, 1, gdal.GDT_Byte)
    raster.SetGeoTransform((grid.west, grid.cell_width, 0, grid.north, 0, -grid.cell_height))
    source = (ogr.GetDriverByName("MEM") or ogr.GetDriverByName("Memory")).CreateDataSource("")
    layer = source.CreateLayer("boundary")
    feature = ogr.Feature(layer.GetLayerDefn())
    feature.SetGeometry(shrunk)
    layer.CreateFeature(feature)
    gdal.PushErrorHandler("CPLQuietErrorHandler")  # it warns that neither has a CRS
    try:
        gdal.RasterizeLayer(raster, [1], layer, burn_values=[1], options=["ALL_TOUCHED=TRUE"])
    finally:
        gdal.PopErrorHandler()
    inside = np.frombuffer(raster.ReadRaster(), np.uint8).reshape(grid.rows, grid.columns) > 0
    if not inside.any():
        raise InputError("The boundary does not overlap the grid. Check the CRS of both, and the extent.")
    return replace(grid, inside=inside)
