"""Batches of Gaussian realizations, by sequential simulation or by conditioning with kriging."""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Iterator
from dataclasses import dataclass
from functools import partial
from typing import Protocol

import numpy as np

from ..common.arrays import Array
from ..common.feedback import Feedback, Quiet, stop_if_canceled
from ..common.messages import Message
from ..data.batch import Batch, Reduction
from ..variography.models import Model
from .batches import Footprint, Share, drawn_batches
from .conditioning import Conditioner
from .layout import Layout
from .plan import Planner, Route
from .sequential import SequentialSimulator, in_local_order
from .settings import PATH_STREAM, EnsembleSettings, SimulationMethod
from .spectral import Spectrum

_KEPT_NODES = 2**20


class FieldSimulator(Protocol):
    """A method of drawing conditional Gaussian fields with mean 0, prepared for one grid and model."""

    @property
    def nbytes(self) -> int:
        """The memory that it holds, in bytes."""

    def __call__(self, realizations: range, samples: Array, feedback: Feedback) -> Array:
        """Draw fields, (realizations, cells), that each honor their row of `samples`, (realizations, samples)."""


class Run(Protocol):
    """Consecutive realizations of a field with mean 0 under one model, and how each becomes the property."""

    model: Model
    realizations: range

    def samples(self, realization: int) -> Array:
        """Return the values that this realization's field must take at the samples."""

    def finish(self, values: Array, realization: int) -> None:
        """Turn a realization's flat field into the property, in place and on the worker that drew it."""


@dataclass(frozen=True)
class _Work:
    """All that a thread or a worker needs to draw batches of one run."""

    layout: Layout
    run: Run
    simulator: FieldSimulator
    reduce: Reduction | None

    @property
    def nbytes(self) -> int:
        """The memory that it holds, in bytes."""
        return self.simulator.nbytes + 8 * self.layout.grid.cell_count  # the run's two means

    def __call__(self, realizations: range, feedback: Feedback) -> Batch:
        fields = self.simulator(realizations, np.array([self.run.samples(each) for each in realizations]), feedback)
        for values, realization in zip(fields, realizations):
            stop_if_canceled(feedback)
            self.run.finish(values, realization)
        return Batch.of(realizations.start, fields, self.layout.grid, self.reduce)


def gaussian_batches(
    layout: Layout, runs: Iterable[Run], settings: EnsembleSettings, feedback: Feedback, reduce: Reduction | None = None
) -> Iterator[Batch]:
    """Draw the realizations of all the runs, and yield them in order, in batches that `reduce` may upscale."""
    cells, by_fft = layout.grid.cell_count, settings.method == SimulationMethod.CONDITIONING
    footprint = Footprint(16 * cells, (64 if by_fft else 12) * cells, 8 * cells, 0 if reduce else 4 * cells)
    routes: dict[Hashable, Route] = {}
    shares = (share for run in runs for share in _shares(layout, run, settings, reduce, routes, feedback))
    return drawn_batches(shares, footprint, settings, feedback)


def _shares(
    layout: Layout,
    run: Run,
    settings: EnsembleSettings,
    reduce: Reduction | None,
    routes: dict[Hashable, Route],
    feedback: Feedback,
) -> Iterator[Share]:
    """Split a run into the realizations that share one preparation: a conditioner, or the plan of one path."""
    if settings.method == SimulationMethod.CONDITIONING:
        if spectrum := None if layout.wells.faults else Spectrum.of(run.model, layout.grid, feedback):
            # Made here and not on a worker, since LAPACK's rounding depends on its threads.
            conditioner = Conditioner(layout, run.model, spectrum, settings, Quiet(feedback))
            yield Share(partial(_already_prepared, _Work(layout, run, conditioner, reduce)), run.realizations)
            return
        feedback.note(
            Message(
                "An FFT cannot make a field with faults, or with a range far longer than the grid. The sequential "
                "method drew those realizations, from the same distribution."
            )
        )
    for path, shared in settings.paths_of(run.realizations):
        yield Share(partial(_planned, layout, run, settings, path, reduce, routes), shared)


def _already_prepared(work: _Work, feedback: Feedback) -> _Work:
    return work


def _planned(
    layout: Layout,
    run: Run,
    settings: EnsembleSettings,
    path: int,
    reduce: Reduction | None,
    routes: dict[Hashable, Route],
    feedback: Feedback,
) -> _Work:
    """Solve the kriging weights of one path, and return the work that draws along it.

    Models of one anisotropy have the same route, so `routes` keeps those that a later run may take.
    """
    planner = Planner(layout, run.model, settings.search)
    route = routes.get(key := (path, planner.route_key)) or planner.route(
        settings.generator(PATH_STREAM, path), feedback
    )
    if run.realizations.stop < settings.realizations and (len(routes) + 1) * layout.grid.cell_count <= _KEPT_NODES:
        routes[key] = route
    plan = planner.plan(route, feedback)
    return _Work(layout, run, SequentialSimulator(plan, settings, in_local_order(plan, layout.grid.shape)), reduce)
