"""Realization stacks and summary stacks: what their bands and metadata mean."""

from __future__ import annotations

import json
import zlib
from collections.abc import Iterable, Sequence
from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from typing import Any

from ..common.arrays import Array
from ..common.errors import InputError, OutputError, WellGridError
from ..common.feedback import Feedback
from ..common.messages import Message, exact_number
from ..common.version import VERSION
from ..data.batch import Batch
from ..data.categories import Categories
from ..data.ensemble import Stack, Window
from ..data.grid import Grid
from .cover import cover_as_text, cover_from_text
from .geotiff import Band, RasterReader, RasterWriter, check_band_count, file_size
from .staging import require_room

FORMAT = 1
_LARGE_FILE = 10**9  # bytes


def stack_metadata(kind: str, grid: Grid, crs: str, run: dict[str, Any]) -> dict[str, str]:
    """Build a stack's metadata items. No time and no path goes in, so that the same run gives the same bytes."""
    metadata = {
        "WELLGRID_FORMAT": str(FORMAT),
        "WELLGRID_KIND": kind,
        "WELLGRID_RUN": json.dumps({"version": VERSION, **run}, sort_keys=True),
    }
    if grid.z_min is not None:
        metadata["WELLGRID_LAYERS"] = str(grid.layers)
        metadata["WELLGRID_Z_MIN"] = exact_number(grid.z_min)
        metadata["WELLGRID_Z_MAX"] = exact_number(grid.z_min + grid.slices()[0].layers * grid.layer_thickness)
    if grid.slice_starts:
        metadata["WELLGRID_SLICES"] = "; ".join(map(exact_number, grid.slice_starts))
    if grid.cover:
        metadata["WELLGRID_COVER"] = cover_as_text(grid.cover, grid, crs)
    return metadata


def _unit(run: dict[str, Any]) -> dict[str, str]:
    return {"UNIT": str(run["unit"])} if run.get("unit") else {}


def with_stated_unit(run: dict[str, Any], field: str, unit: str) -> str:
    """Give a field's name, ending in the unit that its table gave. `field` and `unit` are keys of `run`."""
    name = str(run.get(field) or "")
    return f"{name} ({run[unit]})" if run.get(unit) else name


def stack_title(stack: Stack) -> str:
    """Give a stack's field with any stated unit, or else its file's name."""
    return with_stated_unit(stack.run, "field", "field_unit") or (stack.path.stem if stack.path else "")


def _layer_bands(name: str, grid: Grid, metadata: dict[str, str]) -> list[Band]:
    bands = []
    for layer, z in enumerate(grid.layer_centers):
        items = {**metadata, "LAYER": str(layer + 1)}
        if grid.z_min is not None:
            items["Z"] = f"{z:.12g}"
        bands.append(Band(f"{name}, layer {layer + 1}" if grid.layers > 1 else name, items))
    return bands


def write_realizations(
    path: str | Path, batches: Iterable[Batch], count: int, grid: Grid, crs: str, run: dict[str, Any]
) -> None:
    """Write `count` realizations as their batches arrive, with all layers of the first before the second."""
    bands = [
        band
        for number in range(1, count + 1)
        for band in _layer_bands(f"realization {number}", grid, {"REALIZATION": str(number), **_unit(run)})
    ]
    with RasterWriter(path, grid, crs, bands, stack_metadata("realizations", grid, crs, run)) as writer:
        for batch in batches:
            for realization, values in enumerate(batch.values, batch.first):
                for index, plane in enumerate(values, realization * grid.layers + batch.layer):
                    writer.write(index, plane)


def write_maps(
    path: str | Path, names: list[str], tiles: Iterable[tuple[Window, Array]], grid: Grid, crs: str, run: dict[str, Any]
) -> None:
    """Write a summary stack of the statistics in `names`, from tiles of (statistics, rows, columns)."""
    bands = [
        band
        for name in names
        for band in _layer_bands(name, grid, {"STATISTIC": name, **({} if name.startswith("P(") else _unit(run))})
    ]
    metadata = {**stack_metadata("summary", grid, crs, run), "WELLGRID_STATISTICS": json.dumps(names)}
    with RasterWriter(path, grid, crs, bands, metadata) as writer:
        for (layer, rows, columns), results in tiles:
            for index, plane in enumerate(results):
                writer.write(index * grid.layers + layer, plane, rows.start, columns.start)


def held_statistics(raster: RasterReader) -> list[str]:
    """List the statistics in a summary stack, in order. Any other raster has none."""
    if raster.metadata.get("WELLGRID_KIND") != "summary":
        return []
    return list(dict.fromkeys(_statistic_of_each_band(raster)))


def _statistic_of_each_band(raster: RasterReader) -> list[str]:
    held = [raster.band(index).metadata.get("STATISTIC", "") for index in range(raster.band_count)]
    if not any(held):  # a warp that adds an alpha band keeps the file's metadata, and drops that of the bands
        with suppress(KeyError, TypeError, ValueError):
            names, layers = (
                json.loads(raster.metadata["WELLGRID_STATISTICS"]),
                raster.metadata.get("WELLGRID_LAYERS", 1),
            )
            if len(names) * int(layers) == len(held):
                return [str(name) for name in names for _ in range(int(layers))]
    return held


def not_realizations(name: object) -> InputError:
    """Make the error for finished maps that are given where realizations are needed."""
    return InputError("{path} holds finished maps, not realizations. Choose a realization stack.", path=name)


class RealizationStack:
    """A raster file read as realizations, with the attributes of `Stack`.

    It is a stack that WellGrid wrote, or any other raster, taken as one realization a band.

    Parameters
    ----------
    raster : RasterReader
        It must stay open while values are read.
    statistics : sequence of str
        Of finished maps, the first of these that they hold is taken as the one realization.
    crs : str
        As WKT, to use in place of the file's own.
    """

    def __init__(self, raster: RasterReader, statistics: Sequence[str] = (), crs: str = "") -> None:
        self._raster, self.path, self.crs = raster, Path(raster.path), crs or raster.crs
        metadata = raster.metadata
        if metadata.get("WELLGRID_FORMAT", str(FORMAT)) != str(FORMAT):
            raise InputError(
                "{path} has format {found}, and this version reads format {known}. Update WellGrid.",
                path=raster.path,
                found=metadata["WELLGRID_FORMAT"],
                known=FORMAT,
            )
        self._bands, self.statistic = list(range(raster.band_count)), None
        if metadata.get("WELLGRID_KIND") == "summary":
            held = _statistic_of_each_band(raster)
            self.statistic = next((name for name in statistics if name in held), None)
            self._bands = [index for index in self._bands if held[index] == self.statistic]
        if metadata.get("WELLGRID_KIND", "realizations") not in ("realizations", "synthetic") and not self.statistic:
            raise not_realizations(raster.path)
        try:
            self.run: dict[str, Any] = dict(json.loads(metadata.get("WELLGRID_RUN", "{}")))
            self.data_median = float(self.run["data_median"]) if "data_median" in self.run else None
            self.categories = Categories.of_run(self.run)
            self.grid = raster.grid
            if "WELLGRID_LAYERS" in metadata:
                z_min, z_max = float(metadata["WELLGRID_Z_MIN"]), float(metadata["WELLGRID_Z_MAX"])
                starts = [float(each) for each in metadata.get("WELLGRID_SLICES", str(z_min)).split(";")]
                self.grid = self.grid.layered(z_min, z_max, int(metadata["WELLGRID_LAYERS"]) // len(starts)).sliced(
                    starts
                )
            if "WELLGRID_COVER" in metadata:
                self.grid = replace(self.grid, cover=cover_from_text(metadata["WELLGRID_COVER"], self.grid, raster.crs))
        except (KeyError, TypeError, ValueError, ZeroDivisionError, zlib.error):
            raise InputError("The metadata of {path} is damaged. Simulate it again.", path=raster.path) from None
        self.realizations, spare = divmod(len(self._bands), self.grid.layers)
        # A tool that picks bands keeps the file's metadata, and would leave us mixing layers.
        if self.grid.layers > 1 and (spare or not all(map(self._is_in_its_layer, range(raster.band_count)))):
            raise InputError(
                "The bands of {path} no longer follow its {layers} layers. Use the stack as it was written.",
                path=raster.path,
                layers=self.grid.layers,
            )

    def _is_in_its_layer(self, index: int) -> bool:
        expected = str(index % self.grid.layers + 1)
        return self._raster.band(index).metadata.get("LAYER", expected) == expected

    def read(self, layer: int, rows: slice, columns: slice) -> Array:
        """Read a window of every realization, (realizations, rows, columns)."""
        return self._raster.read(self._bands[layer :: self.grid.layers], rows, columns)

    def realization(self, index: int) -> Array:
        """Read one realization, counted from 0, as (layers, rows, columns)."""
        layers, rows, columns = self.grid.shape
        return self._raster.read(self._bands[index * layers : (index + 1) * layers], slice(0, rows), slice(0, columns))


def check_stack_fits(path: Path, grid: Grid, realizations: int, stacks: int = 1) -> None:
    """Refuse stacks that have too many bands for a GeoTIFF, or are too large for the disk that holds `path`."""
    check_band_count(realizations * grid.layers)
    require_room(path, stacks * file_size(grid, realizations * grid.layers))


def warn_of_large_stack(grid: Grid, realizations: int, feedback: Feedback) -> None:
    """Warn before more than 1 GB of realizations is written, while the user can still cancel."""
    if (size := file_size(grid, realizations * grid.layers)) > _LARGE_FILE:
        feedback.warn(
            Message(
                "The realizations will take {size:,.1f} GB on the disk. Fewer of them, larger cells or blocks would "
                "take less.",
                size=size / 1e9,
            )
        )


def refuse_foreign_file(path: Path) -> Path:
    """Give back a path whose name nobody was asked about, unless it holds something other than our realizations."""
    with suppress(WellGridError):
        if not path.exists():
            return path
        with RasterReader(path) as raster:
            if raster.metadata.get("WELLGRID_KIND") == "realizations":
                return path
    raise OutputError(
        "{path} would be replaced, and may be your own. Choose an empty folder for {name}.", path=path, name="OUTPUT"
    )
