"""Ensembles of realizations of a property."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ..arrays import Array
from ..categories import Categories
from ..errors import InputError
from ..estimation.estimates import check_grid
from ..evidence import Distribution
from ..feedback import DEFAULT_FEEDBACK, Feedback, Portion, Quiet
from ..grid import Grid
from ..kriging.neighborhood import Search, default_neighbors
from ..kriging.selection import SearchRequest
from ..kriging.stability import stabilize
from ..messages import Message, readable_number
from ..preparation import on_the_map, prepare_study
from ..stats.trend import NO_TREND, Trend
from ..study import Study
from ..variogram.models import Model
from ..variogram.record import ModelRecord, WeightedModel
from ..wells import Wells
from .batches import Batch, Reduction, in_memory
from .drawing import gaussian_batches
from .layout import Layout
from .runs import member_runs
from .settings import EnsembleSettings, Method
from .trend_grid import GridTrend


@dataclass(frozen=True)
class Ensemble:
    """Realizations in memory: `values[realization, layer, row, column]`, with NaN outside the boundary."""

    values: Array
    grid: Grid
    data_median: float | None = None
    categories: Categories | None = None

    @property
    def realizations(self) -> int:
        return len(self.values)

    def read(self, layer: int, rows: slice, columns: slice) -> Array:
        return self.values[:, layer, rows, columns]

    def realization(self, index: int) -> Array:
        return self.values[index]


class Simulation:
    """An ensemble that is ready to be drawn, batch by batch."""

    def __init__(self, study: Study, grid: Grid, settings: EnsembleSettings, feedback: Feedback) -> None:
        check_grid(study.wells, grid, feedback if settings.conditional else Quiet(feedback))
        patch = grid.displacement(np.indices([min(side, 5) for side in grid.shape]).reshape(3, -1).T)
        members = (replace(member, model=stabilize(member.model, [patch], feedback)) for member in study.members)
        models = (
            WeightedModel(weight, stabilize(model, [patch], Quiet(feedback))) for weight, model in study.record.models
        )
        self.study = replace(study, members=tuple(members), record=replace(study.record, models=tuple(models)))
        search = SearchRequest(settings.search.neighbors, settings.search.radius).capped(
            study.wells, study.model, settings.search, feedback
        )
        self.grid, self.settings = grid, replace(settings, search=search)
        _warn_of_radius(study, settings.search, feedback)
        self._layout = Layout(grid, study.wells, feedback, settings.conditional)
        self._trend = GridTrend(study, grid, feedback)
        if settings.method == Method.SEQUENTIAL or study.wells.faults:
            method = Message(
                "Sequential Gaussian simulation. Realizations: {count}. Seed: {seed}. Neighbors: {neighbors}. "
                "Random paths: {paths}.",
                count=settings.realizations,
                seed=settings.seed,
                neighbors=settings.search.neighbors,
                paths=len(settings.realizations_by_path()),
            )
        else:
            method = Message(
                "Gaussian simulation by FFT and kriging. Realizations: {count}. Seed: {seed}.",
                count=settings.realizations,
                seed=settings.seed,
            )
        feedback.note(method)
        if not settings.conditional:
            feedback.note(Message("The realizations are unconditional: they do not pass through any well."))
        if settings.mirrored:
            feedback.note(Message("Realizations come in mirrored pairs, which keeps sampling noise out of the median."))

    def describe(self) -> dict[str, Any]:
        """The settings that reproduce the ensemble, as JSON values."""
        return {"method": self.settings.method.key, **self.study.describe(), **self.settings.describe()}

    def batches(self, feedback: Feedback, reduce: Reduction | None = None) -> Iterator[Batch]:
        wells = self.study.wells
        runs = member_runs(self.study, self._layout, self.settings, self._trend, Quiet(feedback))
        watch_sign = not self.study.distribution.normal_scores and wells.values.min() >= 0 and self.settings.conditional
        negatives = 0
        for batch in gaussian_batches(self._layout, runs, self.settings, feedback, reduce):
            negatives += np.count_nonzero(batch.values < 0) if watch_sign else 0
            yield batch
        if negatives:
            feedback.warn(
                Message(
                    "No well is negative, but {count:,} simulated values are. Normal scores would prevent that.",
                    count=negatives,
                )
            )

    def to_ensemble(self, feedback: Feedback) -> Ensemble:
        values = in_memory(self.batches(feedback), self.settings.realizations, self.grid)
        return Ensemble(values, self.grid, float(np.median(self.study.wells.values)))


def study_without_wells(
    grid: Grid, record: ModelRecord | None, mean: float, faults: Sequence[Array], feedback: Feedback
) -> Study:
    """For unconditional Gaussian fields. One sample of the mean, which they do not honor, stands in for the wells."""
    if record is None:
        raise InputError("With no wells, give a variogram model.")
    plain = ModelRecord(record.models)
    return prepare_study(
        Wells([grid.first_center], [mean]).with_faults(faults, grid.maps),
        plain,
        Distribution(False, mean),
        NO_TREND,
        Quiet(feedback),
    )


def _warn_of_radius(study: Study, search: Search, feedback: Feedback) -> None:
    if search.radius < study.model.horizontal_range:
        feedback.warn(
            Message(
                "The search radius ({radius}) is shorter than the model's range ({range}), so the realizations "
                "may be less continuous than the model. Leave the radius empty to avoid that.",
                radius=readable_number(search.radius),
                range=readable_number(study.model.horizontal_range),
            )
        )


def simulate(
    wells: Wells | None,
    grid: Grid,
    model: Model | ModelRecord | None = None,
    *,
    realizations: int = 100,
    seed: int = 1,
    neighbors: int | None = None,
    radius: float = math.inf,
    paths: int = 1,
    mirrored: bool = False,
    normal_scores: bool = True,
    mean: float | None = None,
    minimum: float | None = None,
    maximum: float | None = None,
    trend: Trend | None = None,
    method: str = "sequential",
    conditional: bool = True,
    scheduler: str | None = None,
    feedback: Feedback = DEFAULT_FEEDBACK,
) -> Ensemble:
    """Realizations in memory. With no model, the automatic fit is used. With no wells, they are plain Gaussian."""
    methods = {each.key: each for each in Method}
    if method not in methods:
        raise InputError("The method must be one of: {names}.", names=", ".join(methods))
    search = Search(default_neighbors(grid.dimensions) if neighbors is None else neighbors, radius)
    settings = EnsembleSettings(
        realizations,
        seed,
        paths,
        mirrored,
        search,
        None,
        methods[method],
        conditional and wells is not None,
        scheduler=scheduler,
    )
    if wells is None:
        study = study_without_wells(
            grid, ModelRecord.of(model) if isinstance(model, Model) else model, mean or 0.0, [], feedback
        )
    else:
        distribution = Distribution(normal_scores, mean, minimum, maximum)
        study = prepare_study(
            *on_the_map(wells.mapped_on(grid.maps), model, grid.first_center[1]),
            distribution,
            trend,
            Portion(feedback, 0, 0.1),
        )
    return Simulation(study, grid, settings, feedback).to_ensemble(Portion(feedback, 0.1, 1))
