"""Reading and writing rasters through GDAL, whichever way its exceptions are set."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any, Callable, NamedTuple

import numpy as np

from ..common.arrays import Array
from ..common.errors import InputError, OutputError, WellGridError
from ..common.libraries import gdal
from ..data.grid import TILE, Grid
from .datasets import open_dataset
from .in_memory import geotransform

NO_DATA = float(np.finfo(np.float32).min)  # -9999 could be a real elevation
MOST_BANDS = 65_535


@contextmanager
def checked(error: Callable[[str], WellGridError], tolerated: str | None = None) -> Iterator[list[str]]:
    """Turn GDAL's failures within a `with` block into one of our errors.

    It uses an error handler, which belongs to one thread. GDAL's exception setting is shared with QGIS and other
    plugins.

    Parameters
    ----------
    error : callable
        Makes the error to raise from GDAL's text.
    tolerated : str, optional
        A failure whose text holds these words raises nothing.

    Yields
    ------
    list of str
        The failures so far.
    """
    failures: list[str] = []
    gdal.PushErrorHandler(lambda level, _, text: failures.append(text) if level >= gdal.CE_Failure else None)
    try:
        yield failures
    except RuntimeError as raised:
        raise error(failures[0] if failures else str(raised)) from None
    finally:
        gdal.PopErrorHandler()
    if fatal := [each for each in failures if not (tolerated and tolerated in each)]:
        raise error(fatal[0])


def check_band_count(count: int) -> None:
    """Refuse more bands than a GeoTIFF holds."""
    if count > MOST_BANDS:
        raise InputError(
            "The stack would have {count:,} bands, and a GeoTIFF holds {most:,}. Use fewer realizations or layers.",
            count=count,
            most=MOST_BANDS,
        )


def _tile_side(cells: int) -> int:
    return min(TILE, -(-cells // 16) * 16)


def file_size(grid: Grid, bands: int) -> int:
    """Compute an upper bound on the size of a GeoTIFF with that many bands, in bytes."""
    height, width = (-(-cells // _tile_side(cells)) * _tile_side(cells) for cells in (grid.rows, grid.columns))
    return bands * (4 * height * width + 1000)


def _prepare_bands(dataset: Any) -> None:
    """Make GDAL allocate each band's bookkeeping now. Allocated between tiles, it pins 64 KiB of heap a band."""
    for index in range(dataset.RasterCount):
        dataset.GetRasterBand(index + 1).ReadBlock(0, 0)


class Band(NamedTuple):
    """The name and the metadata items of a raster band."""

    name: str
    metadata: dict[str, str]


class NoData(NamedTuple):
    """What a layer's properties say of one band's NoData.

    Attributes
    ----------
    ranges : tuple of (float, float)
        The lowest and the highest of further values that are NoData, after the band's scale and offset.
    ignores_own : bool
        Whether the file's own NoData value is an ordinary value.
    """

    ranges: tuple[tuple[float, float], ...] = ()
    ignores_own: bool = False


class RasterWriter:
    """A writer of a tiled Float32 GeoTIFF, for a `with` block. NaN is written as NoData."""

    def __init__(self, path: str | Path, grid: Grid, crs: str, bands: Sequence[Band], metadata: dict[str, str]) -> None:
        check_band_count(len(bands))
        options = ["TILED=YES", f"BLOCKXSIZE={_tile_side(grid.columns)}", f"BLOCKYSIZE={_tile_side(grid.rows)}"]
        options += ["INTERLEAVE=BAND", f"BIGTIFF={'YES' if file_size(grid, len(bands)) > 3.9e9 else 'NO'}"]
        driver = gdal.GetDriverByName("GTiff")
        with checked(self._error):
            self._dataset = driver.Create(str(path), grid.columns, grid.rows, len(bands), gdal.GDT_Float32, options)
        try:
            self._describe(grid, crs, bands, metadata)
        except OutputError:
            with suppress(OutputError):  # an open file could not be removed on Windows
                self.__exit__()
            raise

    def _describe(self, grid: Grid, crs: str, bands: Sequence[Band], metadata: dict[str, str]) -> None:
        with checked(self._error):
            self._dataset.SetGeoTransform(geotransform(grid))
            if crs:
                self._dataset.SetProjection(crs)
            self._dataset.SetMetadata(metadata)
            for number, (name, items) in enumerate(bands, 1):
                band = self._dataset.GetRasterBand(number)
                band.SetDescription(name)
                band.SetMetadata(items)
                if "UNIT" in items:
                    band.SetUnitType(items["UNIT"])
                band.SetNoDataValue(NO_DATA)
            _prepare_bands(self._dataset)

    @staticmethod
    def _error(reason: str) -> OutputError:
        return OutputError(
            "A raster could not be written: {reason}. Check that the disk has room and the folder is writable.",
            reason=reason,
        )

    def write(self, index: int, values: Array, row: int = 0, column: int = 0) -> None:
        """Write `values`, (rows, columns), to the band `index`, from 0, starting at that row and column."""
        # fmax turns NaN into NoData, the lowest Float32.
        filled = np.ascontiguousarray(np.fmax(values, np.float32(NO_DATA), dtype=np.float32))
        with checked(self._error):
            band = self._dataset.GetRasterBand(index + 1)
            band.WriteRaster(column, row, values.shape[1], values.shape[0], filled.tobytes())
            band.FlushCache()  # or GDAL's cache would grow with the stack

    def __enter__(self) -> RasterWriter:
        return self

    def __exit__(self, *_: object) -> None:
        with checked(self._error):
            try:
                # GDAL before 3.8 has no Close, and closes when the last reference goes.
                getattr(self._dataset, "Close", self._dataset.FlushCache)()
            finally:
                self._dataset = None


class RasterReader:
    """A reader of any raster that GDAL opens, seen north up, as Float32 with NaN for NoData.

    An alpha band is a mask on the others, and is not counted among the bands.

    Parameters
    ----------
    path : str or Path
    no_data : sequence of NoData, optional
        For each of the file's bands.

    Attributes
    ----------
    grid : Grid
        In 2-D, whatever the bands mean.
    crs : str
        As WKT, or empty.
    metadata : dict of str
    band_count : int
    """

    def __init__(self, path: str | Path, no_data: Sequence[NoData] = ()) -> None:
        self.path, self._no_data = str(path), dict(enumerate(no_data, 1))
        with checked(self._error):
            self._dataset: Any = open_dataset(self.path)
        # GDAL offers an alpha band as the mask only in a few layouts, and only for whole numbers.
        numbers = range(1, self._dataset.RasterCount + 1) if self._dataset else []
        self._alphas = [
            each for each in numbers if self._dataset.GetRasterBand(each).GetColorInterpretation() == gdal.GCI_AlphaBand
        ]
        self._numbers = sorted(numbers, key=self._alphas.__contains__)
        self.band_count = len(numbers) - len(self._alphas)
        if self.band_count == 0:
            raise InputError("{path} has no raster bands. Choose a GeoTIFF or another plain raster.", path=self.path)
        transform = self._dataset.GetGeoTransform(can_return_null=True) or (0, 1, 0, 0, 0, -1)
        west, width, row_rotation, top, column_rotation, height = transform
        if row_rotation or column_rotation or width <= 0:
            raise InputError("{path} is rotated or mirrored. Warp it to a north-up grid first.", path=self.path)
        columns, rows = self._dataset.RasterXSize, self._dataset.RasterYSize
        self._south_up = height > 0
        self.grid = Grid(west, max(top, top + rows * height), width, abs(height), columns, rows)
        self.crs: str = self._dataset.GetProjection()
        self.metadata: dict[str, str] = self._dataset.GetMetadata()

    def _error(self, reason: str) -> InputError:
        return InputError("The raster {path} could not be read: {reason}", path=self.path, reason=reason)

    def band(self, index: int) -> Band:
        """Read the name and the metadata of the band `index`, from 0."""
        band = self._dataset.GetRasterBand(self._numbers[index])
        return Band(band.GetDescription(), band.GetMetadata())

    def read(self, indices: Sequence[int], rows: slice, columns: slice) -> Array:
        """Read a window of some bands, with their scale and offset applied.

        Parameters
        ----------
        indices : sequence of int
            The bands, from 0.
        rows, columns : slice
            Each with a start and a stop. Row 0 is the north.

        Returns
        -------
        ndarray of float32, (bands, rows, columns)
            NaN for NoData.
        """
        height, width = rows.stop - rows.start, columns.stop - columns.start
        window = (columns.start, self.grid.rows - rows.stop if self._south_up else rows.start, width, height)
        values = np.empty((len(indices), height, width), dtype=np.float32)
        for target, index in zip(values, indices):
            target[:] = self._read_band(self._numbers[index], window)
        for number in self._alphas:
            with checked(self._error):  # with no mask, since a GeoTIFF's NoData, such as 255, is that of all its bands
                opacity = self._dataset.GetRasterBand(number).ReadRaster(*window, buf_type=gdal.GDT_Float32)
            values[:, np.frombuffer(opacity, np.float32).reshape(height, width) <= 0] = np.nan
        return values[:, ::-1] if self._south_up else values

    def _read_band(self, number: int, window: tuple[int, int, int, int]) -> Array:
        band, (ranges, ignores_own) = self._dataset.GetRasterBand(number), self._no_data.get(number, NoData())
        with checked(self._error):
            content = band.ReadRaster(*window, buf_type=gdal.GDT_Float32)
            mask = band.GetMaskBand().ReadRaster(*window)
            band.GetMaskBand().FlushCache()
            band.FlushCache()
        values = np.frombuffer(content, np.float32).copy()
        # Our own marker is no value even where a tool has dropped its declaration.
        values[np.abs(values) >= -NO_DATA] = np.nan
        if not (ignores_own and band.GetMaskFlags() & gdal.GMF_NODATA):
            values[np.frombuffer(mask, np.uint8) == 0] = np.nan
        if band.GetScale() not in (None, 1) or band.GetOffset():
            values[:] = values * np.float64(band.GetScale() or 1) + (band.GetOffset() or 0)
        for limits in ranges:
            low, high = np.clip(limits, NO_DATA, -NO_DATA).astype(np.float32)  # rounded as the values are
            values[(values >= low) & (values <= high)] = np.nan
        return values.reshape(window[3], window[2])

    def __enter__(self) -> RasterReader:
        return self

    def __exit__(self, *_: object) -> None:
        self._dataset = None
