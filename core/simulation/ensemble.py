"""Ensembles of realizations of a property."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ..arrays import Array
from ..errors import InputError
from ..evidence import Distribution
from ..feedback import DEFAULT_FEEDBACK, Feedback, Portion, Quiet
from ..grid import Grid
from ..kriging.neighborhood import Search, default_neighbors
from ..kriging.stability import stabilize
from ..messages import Message, readable_number
from ..preparation import prepare_study
from ..stats.trend import Trend
from ..study import Study
from ..variogram.models import Model
from ..variogram.record import ModelRecord, WeightedModel
from ..wells import Wells
from .runs import member_runs
from .sequential import Batch, sequential_batches
from .settings import EnsembleSettings
from .trend_grid import trend_on_grid


@dataclass(frozen=True)
class Ensemble:
    """Realizations in memory: `values[realization, layer, row, column]`, with NaN outside the boundary."""

    values: Array
    grid: Grid
    data_median: float | None = None

    @property
    def realizations(self) -> int:
        return len(self.values)

    def read(self, layer: int, rows: slice, columns: slice) -> Array:
        return self.values[:, layer, rows, columns]


class Simulation:
    """An ensemble that is ready to be drawn, batch by batch."""

    def __init__(self, study: Study, grid: Grid, settings: EnsembleSettings, feedback: Feedback) -> None:
        if study.wells.dimensions != grid.dimensions:
            raise InputError(
                "The wells have {wells} coordinates and the grid has {grid}. Give both a Z, or neither.",
                wells=study.wells.dimensions,
                grid=grid.dimensions,
            )
        self.study, self.grid, self.settings = study, grid, settings
        patch = grid.displacement(np.indices([min(side, 5) for side in grid.shape]).reshape(3, -1).T)
        self._members = [replace(member, model=stabilize(member.model, [patch], feedback)) for member in study.members]
        models = (
            WeightedModel(weight, stabilize(model, [patch], Quiet(feedback))) for weight, model in study.record.models
        )
        self.record = replace(study.record, models=tuple(models))
        _warn_of_reach(study, grid, settings.search, feedback)
        self._trend = trend_on_grid(study, grid, feedback)
        feedback.note(
            Message(
                "Sequential Gaussian simulation. Realizations: {count}. Seed: {seed}. Neighbors: {neighbors}. "
                "Random paths: {paths}.",
                count=settings.realizations,
                seed=settings.seed,
                neighbors=settings.search.neighbors,
                paths=len(settings.realizations_by_path()),
            )
        )
        if settings.mirrored:
            feedback.note(Message("Realizations come in mirrored pairs, which keeps sampling noise out of the median."))

    @property
    def data_median(self) -> float:
        return float(np.median(self.study.wells.values))

    @property
    def model(self) -> Model:
        return self.record.most_likely

    def describe(self) -> dict[str, Any]:
        """The settings that reproduce the ensemble, as JSON values."""
        settings, distribution = self.settings, self.study.distribution
        return {
            "method": "sequential",
            "model": str(self.model),
            "models": [[weight, str(model)] for weight, model in self.record.models],
            "automatic": self.record.automatic,
            "transform": "normal scores" if distribution.normal_scores else "none",
            "trend": self.study.trend and self.study.trend.formula,
            "mean": distribution.mean,
            "minimum": distribution.minimum,
            "maximum": distribution.maximum,
            "realizations": settings.realizations,
            "seed": settings.seed,
            "paths": settings.paths,
            "mirrored": settings.mirrored,
            "neighbors": settings.search.neighbors,
            "radius": settings.search.radius if math.isfinite(settings.search.radius) else None,
            "samples": len(self.study.wells),
            "data_median": self.data_median,
        }

    def batches(self, feedback: Feedback) -> Iterator[Batch]:
        wells = self.study.wells
        runs = member_runs(self.study, self._members, self.grid, self.settings, self._trend, Quiet(feedback))
        watch_sign = not self.study.distribution.normal_scores and wells.values.min() >= 0
        negatives = 0
        for batch in sequential_batches(wells.coordinates, self.grid, runs, self.settings, feedback):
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
        values = np.empty((self.settings.realizations, *self.grid.shape), dtype=np.float32)
        for first, batch in self.batches(feedback):
            values[first : first + len(batch)] = batch
        return Ensemble(values, self.grid, self.data_median)


def _warn_of_reach(study: Study, grid: Grid, search: Search, feedback: Feedback) -> None:
    located = grid.locate(study.wells.coordinates)
    if not (np.abs(located - (np.array(grid.shape) - 1) / 2) <= np.array(grid.shape) / 2).all(axis=1).any():
        feedback.warn(Message("No well lies within the grid. Check the extent, the Z limits and the CRS."))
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
    wells: Wells,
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
    feedback: Feedback = DEFAULT_FEEDBACK,
) -> Ensemble:
    """Conditional realizations, in memory. With no model, one is fitted, and a trend is used if it helps."""
    search = Search(default_neighbors(grid.dimensions) if neighbors is None else neighbors, radius)
    settings = EnsembleSettings(realizations, seed, paths, mirrored, search)
    distribution = Distribution(normal_scores, mean, minimum, maximum)
    study = prepare_study(wells, model, distribution, trend, Portion(feedback, 0, 0.1))
    return Simulation(study, grid, settings, feedback).to_ensemble(Portion(feedback, 0.1, 1))
