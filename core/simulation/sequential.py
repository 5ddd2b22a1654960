"""Conditional sequential Gaussian simulation of a field with mean 0, in batches of realizations."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Callable, NamedTuple

import numpy as np

from ..arrays import Array
from ..compute.threads import map_in_order, slices, thread_count
from ..compute.vectors import WIDTH, aligned_zeros
from ..errors import InputError
from ..feedback import Feedback, Portion, stop_if_canceled
from ..grid import Grid
from ..kriging.neighborhood import Search
from ..kriging.system import MOST_GLOBAL_SAMPLES, GlobalSystem
from ..variogram.models import Model
from ..wells import Wells
from .kernels import DRAW, transpose_into
from .plan import Plan, Planner, centered_cells

MOST_REALIZATIONS = 65_535
_BATCH_MEMORY = 2**31  # bytes for all batches in flight
_NODES_AT_ONCE = 32_768  # between checks for cancellation
_PATH_STREAM, _NOISE_STREAM, _SPARE_STREAM = 0, 1, 2


@dataclass(frozen=True)
class EnsembleSettings:
    """With `mirrored`, every second realization takes the negated random numbers of the one before it.

    `batch_size` sets memory use and never changes the result.
    """

    realizations: int = 100
    seed: int = 1
    paths: int = 1
    mirrored: bool = False
    search: Search = field(default_factory=Search)
    batch_size: int | None = None

    def __post_init__(self) -> None:
        if not 1 <= self.realizations <= MOST_REALIZATIONS:
            raise InputError(
                "The number of realizations must be from 1 to {most}, not {value}.",
                most=MOST_REALIZATIONS,
                value=self.realizations,
            )
        if self.seed < 0:
            raise InputError("The seed must be a whole number, 0 or greater, not {value}.", value=self.seed)
        if self.paths < 1 or (self.batch_size is not None and self.batch_size < 1):
            raise InputError("The number of paths and the batch size must be at least 1.")

    def realizations_by_path(self) -> list[range]:
        """Consecutive runs of about equal length. A mirrored pair stays on one path."""
        unit = 2 if self.mirrored else 1
        units = -(-self.realizations // unit)
        paths = min(self.paths, units)
        ends = [min(unit * (units * path // paths), self.realizations) for path in range(paths + 1)]
        return [range(start, end) for start, end in zip(ends, ends[1:])]


class Batch(NamedTuple):
    first: int  # the first realization's index, from 0
    values: Array  # [realization, layer, row, column], in Float32


def _generator(seed: int, stream: int, index: int) -> np.random.Generator:
    """A stream of its own for each path and realization: results then cannot depend on who draws them, or when."""
    return np.random.Generator(np.random.SFC64(np.random.SeedSequence(seed, spawn_key=(stream, index))))


def sequential_batches(
    scores: Wells,
    grid: Grid,
    model: Model,
    settings: EnsembleSettings,
    finish: Callable[[Array, float], None],
    feedback: Feedback,
) -> Iterator[Batch]:
    """Realizations in order.

    `finish` changes each one's flat array in place, on the thread that drew it. It also gets a normal deviate of
    that realization's own, for what is uncertain over the whole map at once.
    """
    planner = Planner(grid, scores.coordinates, model, settings.search)
    runs = settings.realizations_by_path()
    batch_size, threads = _batching(grid, settings)
    mean, samples = _split_off_mean(scores, grid, model, settings.search, feedback)
    planning_share = 0.2 if len(runs) == 1 else 0.0

    def tasks() -> Iterator[tuple[Plan, range]]:
        for path, run in enumerate(runs):
            done = planning_share * (path > 0) + run.start / settings.realizations
            generator = _generator(settings.seed, _PATH_STREAM, path)
            plan = planner.plan(generator, Portion(feedback, done, done + planning_share))
            yield from ((plan, run[part]) for part in slices(len(run), batch_size))

    def draw(task: tuple[Plan, range]) -> Batch:
        plan, realizations = task
        fields = _deviates(_NOISE_STREAM, grid.cell_count, realizations, settings, feedback)
        draw_fields(plan, samples, fields, feedback)
        spares = _deviates(_SPARE_STREAM, 1, realizations, settings, feedback)[:, 0]
        for values, spare in zip(fields, spares):
            stop_if_canceled(feedback)
            values += mean
            finish(values, spare)
        return Batch(realizations.start, fields.reshape(-1, *grid.shape))

    for batch in map_in_order(draw, tasks(), feedback, threads):
        yield batch
        drawn = (batch.first + len(batch.values)) / settings.realizations
        feedback.progress(planning_share + (1 - planning_share) * drawn)


def _split_off_mean(scores: Wells, grid: Grid, model: Model, search: Search, feedback: Feedback) -> tuple[Array, Array]:
    """A part that every realization shares, and what is left for the path to honor at the samples.

    Through a limited neighborhood the ensemble's mean strays from the kriged one, by up to a fifth of a standard
    deviation. So where one system of all samples is affordable it gives the mean, and the path only the rest.
    """
    mean = np.zeros(grid.cell_count, dtype=np.float32)
    if len(scores) > MOST_GLOBAL_SAMPLES or math.isfinite(search.radius):
        return mean, scores.values
    system = GlobalSystem(model, scores.coordinates)
    for part in slices(grid.cell_count, 2**20):
        centers = grid.centers(part)
        mean[part] = system.smooth_estimates(scores.values, centers, feedback)
    cells = centered_cells(grid, scores.coordinates)
    mean[cells[cells >= 0]] = scores.values[cells >= 0]
    return mean, np.zeros(len(scores))


def _batching(grid: Grid, settings: EnsembleSettings) -> tuple[int, int]:
    """The batch size and the threads. A thread holds its batch twice, and two more batches await the consumer."""
    affordable = _BATCH_MEMORY // (4 * grid.cell_count)
    threads = max(1, min(thread_count(), affordable // 16 + 1))
    share = -(-settings.realizations // threads)
    size = max(1, min(WIDTH, share, affordable // (2 * threads + 2)))
    return settings.batch_size or size, threads


def _deviates(stream: int, cells: int, realizations: range, settings: EnsembleSettings, feedback: Feedback) -> Array:
    fields = np.empty((len(realizations), cells), dtype=np.float32)
    for row, realization in enumerate(realizations):
        stop_if_canceled(feedback)
        mirror = settings.mirrored and realization % 2 == 1
        if mirror and row > 0:
            np.negative(fields[row - 1], out=fields[row])
            continue
        generator = _generator(settings.seed, stream, realization - mirror)
        generator.standard_normal(dtype=np.float32, out=fields[row])
        if mirror:
            fields[row] *= -1
    return fields


def draw_fields(plan: Plan, samples: Array, fields: Array, feedback: Feedback) -> None:
    """Turns each row of independent normal deviates into a realization that honors the samples' values."""
    cells = fields.shape[1]
    values = aligned_zeros((cells + len(samples)) * len(fields), np.float32).reshape(-1, len(fields))
    transpose_into(fields, values[:cells])
    values[cells:] = samples[:, None]
    for part in slices(cells, _NODES_AT_ONCE):
        stop_if_canceled(feedback)
        inner = plan.stage_ends[(plan.stage_ends > part.start) & (plan.stage_ends < part.stop)]
        DRAW(*plan[:-1], np.concatenate([[part.start], inner, [part.stop]]), values)
    transpose_into(values[:cells], fields)
