"""Ensembles of realizations of a property."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..arrays import Array
from ..compute.threads import slices
from ..errors import InputError
from ..feedback import DEFAULT_FEEDBACK, Feedback, Portion, stop_if_canceled
from ..grid import Grid
from ..kriging.neighborhood import Search, default_neighbors
from ..kriging.stability import stabilize
from ..messages import Message, readable_number
from ..preparation import prepare_study
from ..stats.trend import NO_TREND, Trend
from ..study import Distribution, Study
from ..variogram.models import Model
from ..variogram.record import ModelRecord, TrendRecord
from ..wells import Wells
from .plan import centered_cells
from .sequential import Batch, EnsembleSettings, sequential_batches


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
        self.model = stabilize(study.model, [patch], feedback)
        _warn_of_reach(study, grid, settings.search, feedback)
        self._trend, self._doubt = _trend_on_grid(study, grid, feedback)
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

    def model_record(self, field: str, distance_unit: str | None) -> ModelRecord:
        form = TrendRecord.of(self.study.trend.form if self.study.trend else NO_TREND)
        return ModelRecord.of(self.model, field, distance_unit, self.study.distribution.normal_scores, form)

    def describe(self) -> dict[str, Any]:
        """The settings that reproduce the ensemble, as JSON values."""
        settings, distribution = self.settings, self.study.distribution
        return {
            "method": "sequential",
            "model": str(self.model),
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
        wells, grid, trend, doubt = self.study.wells, self.grid, self._trend, self._doubt
        cells = centered_cells(grid, wells.coordinates)
        centered = cells >= 0
        outside = None if grid.inside is None else ~grid.inside

        def finish(values: Array, deviate: float) -> None:
            self.study.restore(values, trend if trend is None or doubt is None else trend + deviate * doubt)
            values[cells[centered]] = wells.values[centered]  # to the last bit, which the way back may not keep
            if outside is not None:
                np.copyto(values.reshape(grid.shape), np.nan, where=outside)

        model = self.model.with_sill(self.model.sill / self.study.model.sill)
        watch_sign = not self.study.distribution.normal_scores and wells.values.min() >= 0
        negatives = 0
        for batch in sequential_batches(self.study.scores, grid, model, self.settings, finish, feedback):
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


def _trend_on_grid(study: Study, grid: Grid, feedback: Feedback) -> tuple[Array | None, Array | None]:
    """The trend at each cell, and its standard deviation there."""
    if study.trend is None:
        return None, None
    values, beyond = np.empty((2, grid.cell_count), dtype=np.float32)
    for part in slices(grid.cell_count, 2**17):
        stop_if_canceled(feedback)
        centers = grid.centers(part)
        values[part], beyond[part] = study.trend(centers), study.trend.distance_outside(centers)
    mapped = np.broadcast_to(True if grid.inside is None else grid.inside, grid.shape).ravel()
    if gaps := np.count_nonzero(np.isnan(values[mapped])):
        feedback.warn(
            Message("Cells left as NoData because the trend raster has no value there: {count:,}.", count=gaps)
        )
    if study.trend.form.degree and (share := np.mean(beyond[mapped] > 0)) > 0.2:
        feedback.warn(
            Message(
                "{share:.0f} % of the map lies outside the wells, where the trend is extrapolated and cannot be "
                "tested. A boundary would keep the map to the drilled area.",
                share=100 * share,
            )
        )
    return values, study.trend.doubt(beyond)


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
    model: Model | None = None,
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
