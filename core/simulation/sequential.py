"""Conditional sequential Gaussian simulation of a field with mean 0, in batches of realizations."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import NamedTuple, Protocol

import numpy as np

from ..arrays import Array
from ..compute.threads import map_in_order, slices, thread_count
from ..compute.vectors import WIDTH, aligned_zeros
from ..feedback import Feedback, Portion, Quiet, stop_if_canceled
from ..grid import Grid
from ..variogram.models import Model
from .kernels import DRAW, transpose_into
from .plan import Plan, Planner
from .settings import NOISE_STREAM, PATH_STREAM, EnsembleSettings

_BATCH_MEMORY = 2**31  # bytes for all batches in flight
_NODES_AT_ONCE = 32_768  # between checks for cancellation


class Run(Protocol):
    """Consecutive realizations of a field with mean 0 under one model, and what becomes of each."""

    model: Model
    realizations: range

    def samples(self, realization: int) -> Array:
        """The field's values at the samples."""

    def finish(self, values: Array, realization: int) -> None:
        """Changes a realization's flat array in place, on the thread that drew it."""


class Batch(NamedTuple):
    first: int  # the first realization's index, from 0
    values: Array  # [realization, layer, row, column], in Float32


def sequential_batches(
    coordinates: Array, grid: Grid, runs: Iterable[Run], settings: EnsembleSettings, feedback: Feedback
) -> Iterator[Batch]:
    """Realizations in order."""
    paths = settings.realizations_by_path()
    batch_size, threads = _batching(grid, settings)
    planning_share = 0.2

    def tasks() -> Iterator[tuple[Run, Plan, range]]:
        for run in runs:
            planner = Planner(grid, coordinates, run.model, settings.search)
            for path, on_path in enumerate(paths):
                shared = range(max(on_path.start, run.realizations.start), min(on_path.stop, run.realizations.stop))
                if shared:
                    portion = Portion(feedback, 0, planning_share) if shared.start == 0 else Quiet(feedback)
                    plan = planner.plan(settings.generator(PATH_STREAM, path), portion)
                    yield from ((run, plan, shared[part]) for part in slices(len(shared), batch_size))

    def draw(task: tuple[Run, Plan, range]) -> Batch:
        run, plan, realizations = task
        fields = _deviates(grid.cell_count, realizations, settings, feedback)
        draw_fields(plan, np.array([run.samples(realization) for realization in realizations]), fields, feedback)
        for values, realization in zip(fields, realizations):
            stop_if_canceled(feedback)
            run.finish(values, realization)
        return Batch(realizations.start, fields.reshape(-1, *grid.shape))

    for batch in map_in_order(draw, tasks(), feedback, threads):
        yield batch
        drawn = (batch.first + len(batch.values)) / settings.realizations
        feedback.progress(planning_share + (1 - planning_share) * drawn)


def _batching(grid: Grid, settings: EnsembleSettings) -> tuple[int, int]:
    """The batch size and the threads. A thread holds its batch twice, and two more batches await the consumer."""
    affordable = _BATCH_MEMORY // (4 * grid.cell_count)
    threads = max(1, min(thread_count(), affordable // 16 + 1))
    share = -(-settings.realizations // threads)
    size = max(1, min(WIDTH, share, affordable // (2 * threads + 2)))
    return settings.batch_size or size, threads


def _deviates(cells: int, realizations: range, settings: EnsembleSettings, feedback: Feedback) -> Array:
    fields = np.empty((len(realizations), cells), dtype=np.float32)
    for row, realization in enumerate(realizations):
        stop_if_canceled(feedback)
        mirror = settings.is_mirror(realization)
        if mirror and row > 0:
            np.negative(fields[row - 1], out=fields[row])
            continue
        generator = settings.generator(NOISE_STREAM, realization - mirror)
        generator.standard_normal(dtype=np.float32, out=fields[row])
        if mirror:
            fields[row] *= -1
    return fields


def draw_fields(plan: Plan, samples: Array, fields: Array, feedback: Feedback) -> None:
    """Turns each row of independent normal deviates into a realization that honors its row of `samples`."""
    cells = fields.shape[1]
    values = aligned_zeros((cells + samples.shape[-1]) * len(fields), np.float32).reshape(-1, len(fields))
    transpose_into(fields, values[:cells])
    values[cells:] = np.atleast_2d(samples).T
    for part in slices(cells, _NODES_AT_ONCE):
        stop_if_canceled(feedback)
        inner = plan.stage_ends[(plan.stage_ends > part.start) & (plan.stage_ends < part.stop)]
        DRAW(*plan[:-1], np.concatenate([[part.start], inner, [part.stop]]), values)
    transpose_into(values[:cells], fields)
