"""The main job on files: realizations streamed to a stack, a stack summarized, and estimates written as maps."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any, Callable, Protocol

from .arrays import Array
from .categories import Categories
from .estimation.estimates import Estimator, estimated_tiles
from .feedback import Feedback, stop_if_canceled
from .formats.geotiff import RasterReader, check_band_count, file_size
from .formats.stacks import RealizationStack, write_maps, write_realizations, write_summary
from .formats.staging import require_room
from .grid import Grid
from .simulation.batches import Batch
from .simulation.settings import EnsembleSettings
from .simulation.summary import Realizations, Statistics

_DEFAULT_VALUES = 80_000_000


@dataclass(frozen=True)
class Map:
    """One band of a stack, read back for showing."""

    statistic: str
    name: str
    band: int  # from 1
    values: Array
    categories: Categories | None = None

    @property
    def is_probability(self) -> bool:
        return self.statistic.startswith("P(")


class Simulation(Protocol):
    grid: Grid
    settings: EnsembleSettings

    def describe(self) -> dict[str, Any]: ...

    def batches(self, feedback: Feedback) -> Iterator[Batch]: ...


def default_realizations(grid: Grid) -> int:
    """As many as a few seconds allow, since more of them make smoother probability maps."""
    return min(max(_DEFAULT_VALUES // grid.cell_count // 100 * 100, 100), 2000, max(20_000 // grid.layers, 2))


def check_stack_fits(path: Path, grid: Grid, realizations: int) -> None:
    check_band_count(realizations * grid.layers)
    require_room(path, file_size(grid, realizations * grid.layers))


def simulate_to_file(
    simulation: Simulation, path: Path, crs: str, source: dict[str, Any], feedback: Feedback
) -> list[Map]:
    """`source` describes the wells, for the file's record. Returns the first realization's middle layer."""
    run = {**source, **simulation.describe()}
    grid = simulation.grid
    write_realizations(path, simulation.batches(feedback), simulation.settings.realizations, grid, crs, run)
    return middle_layers(path, ["realization"], grid.layers)


def write_derived(
    path: Path,
    realization: Callable[[int], Array],
    count: int,
    grid: Grid,
    crs: str,
    run: dict[str, Any],
    feedback: Feedback,
) -> list[Map]:
    """A stack of realizations that are computed one by one. Returns the first one's middle layer."""

    def batches() -> Iterator[Batch]:
        for index in range(count):
            stop_if_canceled(feedback)
            yield Batch(index, realization(index)[None])
            feedback.progress((index + 1) / count)

    check_stack_fits(path, grid, count)
    write_realizations(path, batches(), count, grid, crs, run)
    return middle_layers(path, ["realization"], grid.layers)


def summarize_file(source: str | Path, path: Path, statistics: Statistics, feedback: Feedback) -> list[Map]:
    """Returns each statistic's middle layer."""
    with RasterReader(source) as raster:
        stack = RealizationStack(raster)
        return summarize_to_file(stack, path, statistics, raster.crs, stack.run, feedback)


def summarize_to_file(
    source: Realizations, path: Path, statistics: Statistics, crs: str, run: dict[str, Any], feedback: Feedback
) -> list[Map]:
    statistics = statistics.completed(source, feedback)
    check_stack_fits(path, source.grid, len(statistics.names))
    write_summary(path, source, statistics, crs, {**run, "realizations": source.realizations}, feedback)
    first, *others = middle_layers(path, statistics.names, source.grid.layers)
    return [replace(first, categories=source.categories), *others]


def estimate_to_file(
    estimator: Estimator, grid: Grid, path: Path, crs: str, source: dict[str, Any], feedback: Feedback
) -> list[Map]:
    """Returns each band's middle layer."""
    check_stack_fits(path, grid, len(estimator.names))
    tiles = estimated_tiles(estimator, grid, feedback)
    write_maps(path, estimator.names, tiles, grid, crs, {**source, **estimator.describe()})
    return middle_layers(path, estimator.names, grid.layers)


def middle_layers(path: Path, statistics: list[str], layers: int) -> list[Map]:
    with RasterReader(path) as raster:
        return [preview(raster, place * layers + layers // 2, name) for place, name in enumerate(statistics)]


def preview(raster: RasterReader, index: int, statistic: str) -> Map:
    step, rows, columns = preview_step(raster.grid), slice(0, raster.grid.rows), slice(0, raster.grid.columns)
    return Map(
        statistic, raster.band(index).name, index + 1, raster.read([index], rows, columns)[0, ::step, ::step].copy()
    )


def preview_step(grid: Grid) -> int:
    """A map for showing holds every so-manyth row and column."""
    return -(-max(grid.rows, grid.columns) // 400)
