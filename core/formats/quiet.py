"""Keeping GDAL's remarks off the console."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager

from ..common.libraries import gdal


@contextmanager
def quiet_gdal() -> Iterator[None]:
    """Keep GDAL from printing within a `with` block, in this thread, where the caller judges the outcome itself.

    QGIS needs it whenever it opens a raster of several bands with no style. It takes them for red, green and blue and
    asks for their histograms, which GDAL calls an error for a constant band.
    """
    gdal.PushErrorHandler("CPLQuietErrorHandler")
    try:
        yield
    finally:
        gdal.PopErrorHandler()
