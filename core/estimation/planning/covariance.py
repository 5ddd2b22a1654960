"""The covariance of the scores given the wells, which does not depend on the values that they found."""

from __future__ import annotations

from collections import defaultdict
from dataclasses import replace
from typing import NamedTuple

import numpy as np
from scipy import linalg

from ...common.arrays import Array, row_groups
from ...common.feedback import Feedback
from ...common.messages import Message, readable_number
from ...data.faults import blends, varying
from ...data.wells import Wells
from ...kriging.dual import covariance_matrix
from ...kriging.neighborhood import MOST_GLOBAL_SAMPLES
from ...kriging.system import singular_error
from ...modeling.random_function import RandomFunction
from ...variography.models import Model, Structure

_LEAST_VARIANCE = 1e-6  # of the sill: below it, Float32 leaves only rounding


class Sites(NamedTuple):
    """Places at which a well could be drilled, with what their covariances take.

    Attributes
    ----------
    points : ndarray, (sites, 2)
    sides : ndarray, (sites, faults)
    factors : ndarray, (sites, samples + terms)
        From `ConditionalCovariance.factors`.
    variances : ndarray, (sites,)
        The kriging variance of the score, nugget included.
    """

    points: Array
    sides: Array
    factors: Array
    variances: Array

    def subset(self, chosen: Array | slice) -> Sites:
        """Select sites by indices or a slice."""
        return Sites(*(each[chosen] for each in self))


def with_unknown_mean(function: RandomFunction) -> RandomFunction:
    """Let kriging estimate the mean and any trend, where a given model took them as true.

    Their error is shared by all cells, so it can be most of the doubt about a total.
    """
    if function.free_terms:
        return function
    level = function.trend.terms if function.trend else np.ones((len(function.wells), 1))
    terms, drift = level.shape[1], np.column_stack([level, function.drift])  # a secondary raster's term stays last
    components = (
        replace(each, coefficients=np.pad(each.coefficients, (terms, 0)), spread=np.pad(each.spread, (terms, 0)))
        for each in function.components
    )
    return replace(function, drift=drift, free_terms=terms, components=tuple(components))


def mean_model(function: RandomFunction) -> Model:
    """Average the components' variograms by their weights.

    Kriging under it has the least expected error while it is not known which of them is true.
    """
    sills: dict[Structure, float] = defaultdict(float)
    for component in function.components:
        for structure in component.model.structures:
            sills[replace(structure, sill=1.0)] += component.weight * structure.sill
    nugget = sum(each.weight * each.model.nugget for each in function.components)
    return Model(nugget, tuple(replace(structure, sill=sill) for structure, sill in sills.items()))


def apply_faults(covariances: Array, first: Array, second: Array) -> Array:
    """Multiply covariances, (first, second), in place by the openness between points with those sides."""
    for fault in varying(first, second):
        one, other = (blends(sides[:, fault]).astype(covariances.dtype) for sides in (first, second))
        covariances *= one @ other.T
    return covariances


class ConditionalCovariance:
    """The covariance of a random function's scores given its wells, with the error of the mean and the trend.

    The nugget is a well's own: it adds to the variance of what the well finds, and tells of no other point.

    Attributes
    ----------
    model : Model
        The weighted mean of the models.
    signs : ndarray, (samples + terms,)
        Given the wells, a covariance changes by the sum of these times the two points' `factors`.
    least_variance : float
    """

    def __init__(self, function: RandomFunction, feedback: Feedback) -> None:
        self._function, self.model, wells = function, mean_model(function), function.wells
        kept, counts = _thinned(wells, feedback)
        self._origin, self._points, self._sides = wells.center, wells.coordinates[kept], wells.sides[kept]
        self._terms = function.components[0].own_terms(function.free_terms)
        self.least_variance = _LEAST_VARIANCE * self.model.sill
        matrix = apply_faults(self.to_wells(self._points), self._sides, self._sides)
        matrix[np.diag_indices_from(matrix)] += self.model.nugget / counts
        try:
            self._whitening = linalg.lapack.dtrtri(linalg.cholesky(matrix, lower=True), lower=1)[0]
        except linalg.LinAlgError:
            raise singular_error() from None
        self._drift = self._whitening @ function.drift[kept][:, self._terms]
        self._spread = np.linalg.cholesky(np.linalg.inv(self._drift.T @ self._drift))
        self.signs = np.r_[-np.ones(len(kept)), np.ones(len(self._terms))].astype(np.float32)

    def prior(self, first: Array, second: Array) -> Array:
        """Compute the covariances between points, (first, second), before the wells and without faults or nugget."""
        return covariance_matrix(self.model, self.model.sill, second - self._origin, first - self._origin)

    def to_wells(self, points: Array) -> Array:
        """Compute the `prior` covariances from points to the wells, (points, samples)."""
        return self.prior(points, self._points)

    def factors(self, to_wells: Array, sides: Array, drift: Array) -> Array:
        """Compute what the wells explain at points or blocks, followed by what the error of the drift adds."""
        explained = apply_faults(to_wells.copy(), sides, self._sides)
        explained = linalg.blas.dtrmm(1.0, self._whitening, explained.T, lower=1, overwrite_b=1).T
        return np.hstack([explained, (drift[:, self._terms] - explained @ self._drift) @ self._spread])

    def sites(self, points: Array, to_wells: Array | None = None) -> Sites:
        """Describe points, (points, 2), as sites. `to_wells` spares computing those covariances again."""
        sides, drift = self._function.wells.sides_at(points), self._function.drift_at(points)
        factors = self.factors(self.to_wells(points) if to_wells is None else to_wells, sides, drift)
        variances = np.maximum(self.model.sill + np.square(factors) @ self.signs, self.least_variance)
        return Sites(points, sides, factors.astype(np.float32), variances)

    def between(self, first: Sites, second: Sites) -> Array:
        """Compute the covariances between different sites given the wells, (first, second)."""
        prior = apply_faults(self.prior(first.points, second.points), first.sides, second.sides)
        return prior + first.factors @ (self.signs * second.factors).T


def _thinned(wells: Wells, feedback: Feedback) -> tuple[Array, Array]:
    """Keep as many wells as one system holds, by letting one stand for a square. Give them, and each one's count."""
    kept, counts = np.arange(len(wells)), np.ones(len(wells), dtype=np.int64)
    side = wells.diagonal / MOST_GLOBAL_SAMPLES
    while len(kept) > MOST_GLOBAL_SAMPLES:
        side *= 1.15
        squares = row_groups(np.floor((wells.coordinates - wells.coordinates.min(axis=0)) / side))
        kept, counts = np.unique(squares, return_index=True, return_counts=True)[1:]
    if len(kept) < len(wells):
        feedback.warn(
            Message(
                "With over {most:,} wells, those in a square of {side} count as one in the correlations, which leaves "
                "{count:,}. The gains are rough where wells are that close.",
                most=MOST_GLOBAL_SAMPLES,
                side=readable_number(side, 3),
                count=len(kept),
            )
        )
    return kept, counts
