"""Opening a raster file as a GDAL dataset."""

from __future__ import annotations

from typing import Any

from ..common.libraries import gdal


def open_dataset(path: str) -> Any:
    """Open a raster for reading. GDAL reports a failure, so call it within `checked`."""
    return gdal.Open(path)
