"""Realizations in batches, on threads, by either method."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import Callable, NamedTuple, Protocol

import numpy as np

from ..arrays import Array
from ..compute.threads import map_in_order, slices, thread_count
from ..compute.vectors import WIDTH
from ..feedback import Feedback, Portion, Quiet, stop_if_canceled
from ..grid import Grid
from ..messages import Message
from ..variogram.models import Model
from .conditioning import Conditioner
from .layout import Layout
from .plan import Planner
from .sequential import SequentialDrawer
from .settings import PATH_STREAM, EnsembleSettings, Method
from .spectral import Spectrum

_BATCH_MEMORY = 3 * 2**30  # bytes for all batches in flight
_PLANNING_SHARE = 0.2  # of the progress bar

Drawer = Callable[[range, Array, Feedback], Array]
"""Gives those realizations of a field with mean 0, as flat rows that each honor a row of values at the samples."""

Reduction = Callable[[Array], Array]
"""Makes a realization smaller, on the thread that drew it."""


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
    layer: int = 0  # the first of them, where it is one slice of several


def gaussian_batches(
    layout: Layout, runs: Iterable[Run], settings: EnsembleSettings, feedback: Feedback, reduce: Reduction | None = None
) -> Iterator[Batch]:
    """Realizations in order."""
    batch_size, threads = batching(layout.grid.cell_count, settings, reduce is not None)

    def tasks() -> Iterator[tuple[Run, Drawer, range]]:
        for run in runs:
            for drawer, realizations in _drawers(layout, run, settings, feedback):
                yield from ((run, drawer, realizations[part]) for part in slices(len(realizations), batch_size))

    def draw(task: tuple[Run, Drawer, range]) -> Batch:
        run, drawer, realizations = task
        fields = drawer(realizations, np.array([run.samples(realization) for realization in realizations]), feedback)
        for values, realization in zip(fields, realizations):
            stop_if_canceled(feedback)
            run.finish(values, realization)
        fields = fields.reshape(-1, *layout.grid.shape)
        return Batch(realizations.start, np.array([reduce(values) for values in fields]) if reduce else fields)

    return with_progress(map_in_order(draw, tasks(), feedback, threads), settings, feedback)


def with_progress(batches: Iterable[Batch], settings: EnsembleSettings, feedback: Feedback) -> Iterator[Batch]:
    for batch in batches:
        yield batch
        drawn = (batch.first + len(batch.values)) / settings.realizations
        feedback.progress(_PLANNING_SHARE + (1 - _PLANNING_SHARE) * drawn)


def planning_feedback(first: int, feedback: Feedback) -> Feedback:
    """Only the plan of the first realization moves the progress bar: the others are made while drawing goes on."""
    return Portion(feedback, 0, _PLANNING_SHARE) if first == 0 else Quiet(feedback)


def _drawers(
    layout: Layout, run: Run, settings: EnsembleSettings, feedback: Feedback
) -> Iterator[tuple[Drawer, range]]:
    if settings.method == Method.CONDITIONING:
        spectrum = None if layout.wells.faults else Spectrum.of(run.model, layout.grid, feedback)
        if spectrum:
            portion = planning_feedback(run.realizations.start, feedback)
            yield Conditioner(layout, run.model, spectrum, settings, portion), run.realizations
            return
        feedback.note(
            Message(
                "An FFT cannot make a field with faults, or with a range far longer than the grid. The sequential "
                "method drew those realizations, from the same distribution."
            )
        )
    planner = Planner(layout, run.model, settings.search)
    for path, on_path in enumerate(settings.realizations_by_path()):
        if shared := range(max(on_path.start, run.realizations.start), min(on_path.stop, run.realizations.stop)):
            plan = planner.plan(settings.generator(PATH_STREAM, path), planning_feedback(shared.start, feedback))
            yield SequentialDrawer(plan, settings), shared


def batching(values: int, settings: EnsembleSettings, reduced: bool = False) -> tuple[int, int]:
    """The batch size and the threads, for so many values in a realization.

    A thread holds its batch twice, and two more batches await the consumer unless they are `reduced`.
    """
    affordable = _BATCH_MEMORY // (4 * values)
    threads = max(1, min(thread_count(), affordable // 16 + 1))
    share = -(-settings.realizations // threads)
    size = max(1, min(WIDTH, share, affordable // (2 * threads + 2 * (not reduced))))
    return settings.batch_size or size, threads


def in_memory(batches: Iterable[Batch], count: int, grid: Grid) -> Array:
    values = np.empty((count, *grid.shape), dtype=np.float32)
    for first, batch, _ in batches:
        values[first : first + len(batch)] = batch
    return values
