"""The trend and the drift of a random function, on a grid."""

from __future__ import annotations

from typing import Callable, NamedTuple

import numpy as np

from ..common.arrays import Array
from ..common.feedback import Feedback, stop_if_canceled
from ..common.messages import Message
from ..compute.threads import slices
from ..data.grid import Grid
from ..modeling.random_function import RandomFunction


class GridTerms(NamedTuple):
    """Terms on a grid, each held as a map plus a step for each layer, which is far smaller than all its cells."""

    on_map: Array  # [term, cell of the first layer]
    by_layer: Array  # [term, layer]

    @classmethod
    def of(cls, terms_at: Callable[[Array], Array], grid: Grid, well: Array, feedback: Feedback) -> GridTerms:
        """Evaluate `terms_at` on the grid's first layer, and through the layers at the position of `well`."""
        cells = grid.rows * grid.columns
        # Up and down a well, since a raster may have no value under the first cell.
        column = np.tile(well, (grid.layers, 1))
        first_cells = cells * np.arange(grid.layers, dtype=np.int64)
        column[:, 2:] = (grid.first_center + grid.displacement_of(first_cells))[:, 2:]
        steps = terms_at(column)
        on_map = np.empty((steps.shape[1], cells), dtype=np.float32)
        for part in slices(cells, 2**17):
            stop_if_canceled(feedback)
            on_map[:, part] = terms_at(grid.centers(part)).T
        return cls(on_map, (steps - steps[0]).T)

    def combined(self, coefficients: Array, extra: Array | float = 0.0) -> Array:
        """Sum the terms times their coefficients at every cell, as a flat array. `extra` is added to each layer."""
        on_map = np.einsum("ij,i->j", self.on_map, coefficients.astype(np.float32)) + extra
        return ((coefficients @ self.by_layer).astype(np.float32)[:, None] + on_map).ravel()


class GridTrend:
    """A random function's trend and drift on a grid. Building it warns of NoData and of wide extrapolation.

    Its attribute `mapped`, (1, rows, columns), marks the cells within the boundary where both have a value.
    """

    def __init__(self, random_function: RandomFunction, grid: Grid, feedback: Feedback) -> None:
        trend, well = random_function.trend, random_function.wells.coordinates[0]
        self._trend = trend and GridTerms.of(trend.terms_at, grid, well, feedback)
        self._drift = self._trend if random_function.drift.shape[1] else None
        if random_function.secondary or random_function.related_terms:
            self._drift = GridTerms.of(random_function.drift_at, grid, well, feedback)
        beyond = np.zeros(grid.rows * grid.columns, dtype=np.float32)
        if trend and trend.form.degree:
            for part in slices(len(beyond), 2**17):
                beyond[part] = trend.distance_outside(grid.centers(part))
        self._outside_deviations = trend.extrapolation_deviations(beyond) if trend else None
        self._coefficients = trend.terms.T @ trend.fitted / len(trend.fitted) if trend else np.zeros(0)
        self.mapped = grid.mapped
        if terms := self._drift or self._trend:
            missing = np.isnan(terms.on_map).any(axis=0)
            _warn_of_gaps(missing, beyond, grid, feedback)
            self.mapped &= ~missing.reshape(self.mapped.shape)

    @property
    def has_trend(self) -> bool:
        """Whether there is a trend to add to the values."""
        return self._trend is not None

    def drift(self, coefficients: Array) -> Array | float:
        """Evaluate the drift with these coefficients, in scores: as (cells,), or one number if it is constant."""
        return self._drift.combined(coefficients) if self._drift else float(coefficients.sum())

    def trend(self, deviate: float) -> Array | None:
        """Evaluate the trend, (cells,), in the property's unit, or return None if there is none.

        `deviate` is a realization's own normal deviate, which raises or lowers a curved trend outside the wells.
        """
        extra = 0.0 if self._outside_deviations is None else deviate * self._outside_deviations
        return self._trend.combined(self._coefficients, extra) if self._trend else None


def _warn_of_gaps(missing: Array, beyond: Array, grid: Grid, feedback: Feedback) -> None:
    mapped = grid.mapped.ravel()
    if gaps := grid.layers * np.count_nonzero(missing[mapped]):
        feedback.warn(
            Message(
                "Cells left as NoData because the trend or secondary raster has no value there: {count:,}.", count=gaps
            )
        )
    valued = mapped & ~missing
    if valued.any() and (share := np.mean(beyond[valued] > 0)) > 0.2:
        feedback.warn(
            Message(
                "{share:.0f} % of the map lies outside the wells, where the trend is extrapolated and cannot be "
                "tested. A boundary would keep the map to the drilled area.",
                share=100 * share,
            )
        )
