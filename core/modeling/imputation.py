"""The values that a well lacks of some related properties, drawn from what it has and from the wells around it.

Under each property's most likely model, its residual is Gaussian and linear in the missing scores: its own, and those
of the earlier properties in its drift. The precision of the missing scores is the sum over the properties.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from scipy import linalg

from ..common.arrays import Array
from ..common.feedback import Feedback, Quiet, cancelable
from ..compute.threads import slices
from ..kriging.global_system import GlobalSystem
from ..kriging.neighborhood import SampleIndex, search_metric
from ..kriging.stability import stabilize
from ..stats.transforms import back_transform
from .random_function import RandomFunction
from .regressor import Regressor

_GAPS_AT_ONCE = 400  # positions. More are drawn in groups, independently
_MOST_MEASURED, _NEIGHBORS = 800, 16  # the samples that a group rests on, and those around each of its positions
_STEP = 0.25  # in scores, over which a slope is taken


class FieldOnRows(NamedTuple):
    """A property's random function, placed among the positions of all the properties.

    Attributes
    ----------
    function : RandomFunction
    regressor : Regressor
        Gives the term that its values make in a later property's drift.
    earlier : list of int
        The properties that are the last terms of its own drift.
    rows, added : ndarray of int
        The positions of its samples, and those where it is needed and was not measured.
    """

    function: RandomFunction
    regressor: Regressor
    earlier: list[int]
    rows: Array
    added: Array

    def trend_at(self, points: Array) -> Array:
        """Evaluate the trend, or give zeros if there is none."""
        return self.function.trend(points) if self.function.trend and len(points) else np.zeros(len(points))

    def level_at(self, points: Array) -> Array:
        """Evaluate the drift's terms, with 0 for the earlier properties and where a raster has no value."""
        return np.nan_to_num(self.function.drift_at(points)) if len(points) else self.function.drift[:0]

    def values_of(self, scores: Array, points: Array) -> Array:
        """Turn scores, (..., points), into values, under the most likely histogram."""
        values = back_transform(self.function.components[0].transform, scores) + self.trend_at(points)
        return np.clip(values, *self.function.limits)


def kriged_gaps(models: Sequence[FieldOnRows], positions: Array, values: Array, feedback: Feedback) -> Array:
    """Estimate the last property where it is missing, from its own samples and the `values` of those before it."""
    last, values = len(models) - 1, values.copy()
    model = models[last]
    scores = np.zeros((len(models), len(positions)))
    values[last, model.added] = model.values_of(scores[last, model.added], positions[model.added])
    for group in cancelable(slices(len(model.added), _GAPS_AT_ONCE), feedback):
        rows = model.added[group]
        shifts, _ = _posterior(models, {last: rows}, positions, values, scores, feedback)
        values[last, rows] = model.values_of(shifts, positions[rows])
    return values[last, model.added]


def impute(
    models: Sequence[FieldOnRows],
    positions: Array,
    values: Array,
    realizations: int,
    generator: np.random.Generator,
    feedback: Feedback,
) -> tuple[Array, list[Array]]:
    """Draw every missing value, given all that was measured.

    Parameters
    ----------
    models : sequence of FieldOnRows
    positions : ndarray, (positions, dimensions)
    values : ndarray, (properties, positions)
        Those measured, and a first estimate of those that are missing.

    Returns
    -------
    values : ndarray, (properties, positions)
        With the median of each missing value.
    draws : list of ndarray, (realizations, added)
        For each property.
    """
    scores, medians = np.zeros(values.shape), values.copy()
    for index, model in enumerate(models):
        residuals = values[index, model.added] - model.trend_at(positions[model.added])
        scores[index, model.added] = model.function.components[0].transform.forward(residuals)
    draws = [np.empty((realizations, len(model.added))) for model in models]
    lacking = np.unique(np.concatenate([model.added for model in models]))
    lacking = lacking[np.lexsort(positions[lacking].T[::-1])]  # well by well, so that a log's gaps stay together
    for group in cancelable(slices(len(lacking), _GAPS_AT_ONCE), feedback):
        places = [np.flatnonzero(np.isin(model.added, lacking[group])) for model in models]
        unknown = {index: model.added[own] for index, (model, own) in enumerate(zip(models, places))}
        shifts, factor = _posterior(models, unknown, positions, values, scores, feedback)
        errors = linalg.solve_triangular(factor, generator.standard_normal((realizations, len(shifts))).T).T
        ends = np.cumsum([len(rows) for rows in unknown.values()])
        for (index, rows), end in zip(unknown.items(), ends):
            own = slice(end - len(rows), end)
            centers = scores[index, rows] + shifts[own]
            medians[index, rows] = models[index].values_of(centers, positions[rows])
            draws[index][:, places[index]] = models[index].values_of(centers + errors[:, own], positions[rows])
    return medians, draws


def _posterior(
    models: Sequence[FieldOnRows],
    unknown: dict[int, Array],
    positions: Array,
    values: Array,
    scores: Array,
    feedback: Feedback,
) -> tuple[Array, Array]:
    """Find the mean shift of the unknown scores from `scores`, and the upper Cholesky factor of their precision.

    `unknown` gives the positions at which each property's score is sought. Only those properties' residuals count.
    """
    starts = dict(zip(unknown, np.cumsum([0, *map(len, unknown.values())])))
    count, group = sum(map(len, unknown.values())), np.unique(np.concatenate(list(unknown.values())))
    precision, gradient = np.zeros((count, count)), np.zeros(count)
    for index, own in unknown.items():
        model, leading = models[index], models[index].function.components[0]
        measured = _measured_near(model, positions[group])
        rows = np.r_[model.rows[measured], own]
        drift = np.vstack([model.function.drift[measured], model.level_at(positions[own])])
        derivatives = np.zeros((len(rows), count))
        derivatives[len(measured) :, starts[index] : starts[index] + len(own)] = np.eye(len(own))
        for term, other in enumerate(model.earlier, drift.shape[1] - len(model.earlier)):
            drift[:, term] = models[other].regressor(values[other, rows])
            if other in unknown:
                shared, here, there = np.intersect1d(rows, unknown[other], return_indices=True)
                slopes = _slopes(models[other], scores[other, shared], positions[shared])
                derivatives[here, starts[other] + there] = -leading.coefficients[term] * slopes
        residuals = np.r_[leading.scores[measured], scores[index, own]] - drift @ leading.coefficients
        points = positions[rows]
        system = GlobalSystem(
            stabilize(leading.model, [points], Quiet(feedback)), points, model.function.wells.sides_at(points)
        )
        weighted = system.solve(derivatives)
        precision += derivatives.T @ weighted
        gradient += residuals @ weighted
    factor = linalg.cholesky(precision)
    return -linalg.cho_solve((factor, False), gradient), factor


def _slopes(model: FieldOnRows, scores: Array, points: Array) -> Array:
    """Compute how fast a property's term in another's drift rises with its own score."""
    low, high = (model.regressor(model.values_of(scores + step, points)) for step in (-_STEP, _STEP))
    return (high - low) / (2 * _STEP)


def _measured_near(model: FieldOnRows, points: Array) -> Array:
    """Choose the samples that gaps at these points rest on: all, or of very many the nearest."""
    wells = model.function.wells
    if len(wells) <= _MOST_MEASURED:
        return np.arange(len(wells))
    metric = search_metric(model.function.components[0].model, wells.dimensions)
    nearest = SampleIndex(wells.coordinates, metric).nearest(points, _NEIGHBORS).indices
    found, first = np.unique(nearest.T, return_index=True)  # each point's nearest, then each one's second nearest
    return np.sort(found[np.argsort(first)[:_MOST_MEASURED]])
