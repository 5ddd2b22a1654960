"""Sets of cells as polygons."""

from __future__ import annotations

import numpy as np

from ..common.arrays import Array
from ..common.libraries import gdal, ogr
from ..data.grid import Grid
from .in_memory import memory_raster, memory_vectors


def outline_of_cells(cells: Array, grid: Grid) -> bytes:
    """Trace the cells of these flat indices, of which there is at least one, as a multipolygon in well-known binary."""
    rows, columns = np.divmod(cells, grid.columns)
    top, left = int(rows.min()), int(columns.min())
    mask = np.zeros((rows.max() - top + 1, columns.max() - left + 1), dtype=np.uint8)
    mask[rows - top, columns - left] = 1
    west, north = grid.west + left * grid.cell_width, grid.north - top * grid.cell_height
    raster = memory_raster(
        Grid(west, north, grid.cell_width, grid.cell_height, mask.shape[1], len(mask)), gdal.GDT_Byte
    )
    raster.WriteRaster(0, 0, *mask.shape[::-1], mask.tobytes())
    source = memory_vectors()
    layer, whole = source.CreateLayer("outline"), ogr.Geometry(ogr.wkbMultiPolygon)
    gdal.Polygonize(raster.GetRasterBand(1), raster.GetRasterBand(1), layer, -1)
    for feature in layer:
        whole.AddGeometry(feature.GetGeometryRef())
    return bytes(whole.ExportToWkb())
