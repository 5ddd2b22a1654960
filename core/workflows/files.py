"""The main job on files: realizations streamed to a stack, a stack summarized, and estimates written as maps."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path
from typing import Any, Callable, Protocol

from ..common.arrays import Array
from ..common.feedback import Feedback, stop_if_canceled
from ..data.batch import Batch
from ..data.grid import Grid
from ..estimation.estimates import Estimator, estimated_tiles
from ..formats.geotiff import RasterReader
from ..formats.previews import Preview, middle_layers
from ..formats.stacks import RealizationStack, check_stack_fits, write_maps, write_realizations, write_summary
from ..simulation.settings import EnsembleSettings
from ..stats.summary import Realizations, Statistics

_DEFAULT_VALUES = 80_000_000


class Simulation(Protocol):
    grid: Grid
    settings: EnsembleSettings

    def describe(self) -> dict[str, Any]: ...

    def batches(self, feedback: Feedback) -> Iterator[Batch]: ...


def default_realizations(grid: Grid) -> int:
    """As many as a few seconds allow, since more of them make smoother probability maps."""
    return min(max(_DEFAULT_VALUES // grid.cell_count // 100 * 100, 100), 2000, max(20_000 // grid.layers, 2))


def simulate_to_file(
    simulation: Simulation, path: Path, crs: str, source: dict[str, Any], feedback: Feedback
) -> list[Preview]:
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
) -> list[Preview]:
    """A stack of realizations that are computed one by one. Returns the first one's middle layer."""

    def batches() -> Iterator[Batch]:
        for index in range(count):
            stop_if_canceled(feedback)
            yield Batch(index, realization(index)[None])
            feedback.progress((index + 1) / count)

    check_stack_fits(path, grid, count)
    write_realizations(path, batches(), count, grid, crs, run)
    return middle_layers(path, ["realization"], grid.layers)


def summarize_file(source: str | Path, path: Path, statistics: Statistics, feedback: Feedback) -> list[Preview]:
    """Returns each statistic's middle layer."""
    with RasterReader(source) as raster:
        stack = RealizationStack(raster)
        return summarize_to_file(stack, path, statistics, raster.crs, stack.run, feedback)


def summarize_to_file(
    source: Realizations, path: Path, statistics: Statistics, crs: str, run: dict[str, Any], feedback: Feedback
) -> list[Preview]:
    statistics = statistics.completed(source, feedback)
    check_stack_fits(path, source.grid, len(statistics.names))
    write_summary(path, source, statistics, crs, {**run, "realizations": source.realizations}, feedback)
    first, *others = middle_layers(path, statistics.names, source.grid.layers)
    return [replace(first, categories=source.categories), *others]


def estimate_to_file(
    estimator: Estimator, grid: Grid, path: Path, crs: str, source: dict[str, Any], feedback: Feedback
) -> list[Preview]:
    """Returns each band's middle layer."""
    check_stack_fits(path, grid, len(estimator.names))
    tiles = estimated_tiles(estimator, grid, feedback)
    write_maps(path, estimator.names, tiles, grid, crs, {**source, **estimator.describe()})
    return middle_layers(path, estimator.names, grid.layers)
