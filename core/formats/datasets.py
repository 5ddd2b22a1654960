"""Opening a raster file as a GDAL dataset."""

from __future__ import annotations

import math
from typing import Any

from ..common.inputs import feedback_on_file
from ..common.libraries import gdal
from .in_memory import memory_raster
from .recognition import surface_format


def open_dataset(path: str) -> Any:
    """Open a raster for reading. GDAL reports a failure, so call it within `checked`.

    An Irap, ZMAP+, CPS-3 or XYZ surface is read into memory, since GDAL misplaces some and cannot open the others.
    """
    if surface_format(path) is None:
        return gdal.Open(path)
    from .surfaces.reading import read_surface  # which needs SciPy

    grid, values, crs = read_surface(path, feedback_on_file(path))
    dataset = memory_raster(grid, gdal.GDT_Float32)
    dataset.SetProjection(crs)
    dataset.GetRasterBand(1).SetNoDataValue(math.nan)
    dataset.GetRasterBand(1).WriteRaster(0, 0, grid.columns, grid.rows, values.tobytes())
    return dataset
