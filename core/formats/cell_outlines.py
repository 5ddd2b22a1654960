"""Sets of cells as polygons."""

from __future__ import annotations

import numpy as np

from ..common.arrays import Array
from ..common.libraries import gdal, ogr
from ..data.grid import Grid


def outline_of_cells(cells: Array, grid: Grid) -> bytes:
    """Trace the cells of these flat indices, of which there is at least one, as a multipolygon in well-known binary."""
    rows, columns = np.divmod(cells, grid.columns)
    top, left = int(rows.min()), int(columns.min())
    mask = np.zeros((rows.max() - top + 1, columns.max() - left + 1), dtype=np.uint8)
    mask[rows - top, columns - left] = 1
    raster = gdal.GetDriverByName("MEM").Create("", *mask.shape[::-1], 1, gdal.GDT_Byte)
    west, north = grid.west + left * grid.cell_width, grid.north - top * grid.cell_height
    raster.SetGeoTransform((west, grid.cell_width, 0, north, 0, -grid.cell_height))
    raster.WriteRaster(0, 0, *mask.shape[::-1], mask.tobytes())
    source = (ogr.GetDriverByName("MEM") or ogr.GetDriverByName("Memory")).CreateDataSource("")
    layer, whole = source.CreateLayer("outline"), ogr.Geometry(ogr.wkbMultiPolygon)
    gdal.Polygonize(raster.GetRasterBand(1), raster.GetRasterBand(1), layer, -1)
    for feature in layer:
        whole.AddGeometry(feature.GetGeometryRef())
    return bytes(whole.ExportToWkb())
