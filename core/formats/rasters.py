"""Rasters other than the two kinds of stack."""

from __future__ import annotations

from pathlib import Path
from typing import Callable

from ..common.arrays import Array
from ..common.feedback import Feedback, cancelable
from ..data.grid import Grid
from ..data.maps import Maps
from .geotiff import Band, RasterReader, RasterWriter
from .stacks import check_stack_fits, stack_metadata


def write_plain_maps(maps: Maps, grid: Grid, crs: str, path: Path) -> None:
    """Write maps of one layer that are no statistics of a property, such as a variogram map."""
    metadata = stack_metadata(maps.kind, grid, crs, maps.run)
    with RasterWriter(path, grid, crs, [Band(name, {}) for name in maps], metadata) as writer:
        for index, values in enumerate(maps.values()):
            writer.write(index, values[0])


def convert_bands(
    raster: RasterReader, crs: str, path: Path, convert: Callable[[int, Array], Array], feedback: Feedback
) -> None:
    """Copy a raster with each band passed through `convert`, which takes its index and its (rows, columns)."""
    bands = [Band(name, _without_statistics(items)) for name, items in map(raster.band, range(raster.band_count))]
    check_stack_fits(path, raster.grid, len(bands))
    # The record of the run, with its median, describes the old values and not these.
    metadata = {key: value for key, value in raster.metadata.items() if key != "WELLGRID_RUN"}
    rows, columns = slice(0, raster.grid.rows), slice(0, raster.grid.columns)
    with RasterWriter(path, raster.grid, crs, bands, metadata) as writer:
        for index in cancelable(range(len(bands)), feedback):
            writer.write(index, convert(index, raster.read([index], rows, columns)[0]))
            feedback.progress((index + 1) / len(bands))


def _without_statistics(metadata: dict[str, str]) -> dict[str, str]:
    """Drop the statistics that GDAL stored for a band's old values."""
    return {key: value for key, value in metadata.items() if not key.startswith("STATISTICS_")}
