"""The one kriging system, behind estimation, validation and simulation."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from scipy import linalg

from ..arrays import Array
from ..compute.threads import slices
from ..errors import ModelError
from ..feedback import Feedback
from ..variogram.models import Model
from .dual import weighted_covariances
from .kernels import solve_systems

_ENTRIES_AT_ONCE = 200_000  # matrix entries in a batch, which then stays in the processor's cache


class Weights(NamedTuple):
    weights: Array
    variances: Array


def _singular() -> ModelError:
    return ModelError("The kriging system is singular under this model. Add a small nugget, such as 1 % of the sill.")


def _ceiling(model: Model, points: Array) -> float:
    """The covariance at distance 0. With no sill, any large constant serves: ordinary kriging cancels it."""
    if model.is_bounded:
        return model.sill
    span = 2 * np.abs(points).reshape(-1, points.shape[-1]).max(axis=0)
    return 100 * float(model.semivariance(np.diag(span)).sum()) or 1.0


def kriging_weights(model: Model, offsets: Array, counts: Array, *, known_mean: bool = True) -> Weights:
    """Simple or ordinary kriging weights for many targets, each with neighbors of its own.

    `offsets[target, neighbor]` leads from the target to the neighbor. Only the first `counts[target]` are used,
    and no two of those may coincide. Ordinary kriging with no neighbor gives a variance of NaN.
    """
    if known_mean:
        model.require_sill()
    weights = np.zeros(offsets.shape[:2])
    variances = np.full(len(offsets), model.sill if known_mean else np.nan)
    # Systems of like size go together, since a batch costs as much as its largest.
    order = np.argsort(counts, kind="stable")[np.count_nonzero(counts == 0) :]
    if len(order) == 0:
        return Weights(weights, variances)
    ceiling = _ceiling(model, offsets)
    for part in slices(len(order), 32 * max(1, _ENTRIES_AT_ONCE // (32 * int(np.median(counts[order])) ** 2))):
        chosen = order[part]
        size = counts[chosen[-1]]
        drift = np.ones((len(chosen), 0 if known_mean else 1, size))
        covariances, solutions = solve_systems(model, ceiling, offsets[chosen, :size], counts[chosen], drift)
        found = solutions[:, 0]
        multiplier = 0.0
        if not known_mean:
            multiplier = (1 - found.sum(axis=1)) / solutions[:, 1].sum(axis=1)
            found = found + np.asarray(multiplier)[:, None] * solutions[:, 1]
        if not np.isfinite(found).all():
            raise _singular()
        weights[chosen, :size] = found
        variances[chosen] = np.maximum(ceiling - np.einsum("ij,ij->i", found, covariances) + multiplier, 0)
    return Weights(weights, variances)


class GlobalSystem:
    """The system of all samples at once, factored once."""

    def __init__(self, model: Model, coordinates: Array) -> None:
        self._model, self._origin = model, coordinates.mean(axis=0)
        self._points = points = coordinates - self._origin
        matrix = np.full((len(points), len(points)), _ceiling(model, points))
        for rows in slices(len(points), 256):
            matrix[rows] -= model.semivariance(points[rows, None] - points)
        try:
            self._lower = linalg.cholesky(matrix, lower=True, overwrite_a=True, check_finite=False)
        except linalg.LinAlgError:
            raise _singular() from None

    def smooth_estimates(self, residuals: Array, targets: Array, feedback: Feedback) -> Array:
        """Simple kriging around 0, in its dual form. The nugget's jump exactly on a sample is left out."""
        coefficients = linalg.cho_solve((self._lower, True), residuals, check_finite=False)
        return weighted_covariances(self._model, self._points, coefficients, targets - self._origin, feedback)

    def predict(self, values: Array, drift: Array, targets: Array, target_drift: Array) -> tuple[Array, Array]:
        """Estimates and variances. The drifts have a column for each unknown term of the mean, and none if it is 0."""
        ceiling = _ceiling(self._model, self._points)
        covariances = ceiling - self._model.semivariance(self._points[:, None] - (targets - self._origin))
        sides = linalg.solve_triangular(self._lower, np.column_stack([values, drift, covariances]), lower=True)
        values, drift, covariances = np.split(sides, [1, 1 + drift.shape[1]], axis=1)
        shortfalls = target_drift.T - drift.T @ covariances
        multipliers = np.linalg.solve(drift.T @ drift, shortfalls)
        variances = ceiling - np.square(covariances).sum(axis=0) + (multipliers * shortfalls).sum(axis=0)
        return values[:, 0] @ (covariances + drift @ multipliers), np.maximum(variances, 0)

    def precision(self, drift: Array) -> Array:
        """The samples' block of the inverse of the kriging matrix. `drift` has a column for each unknown term."""
        inverse = linalg.cho_solve((self._lower, True), np.eye(len(self._lower)), check_finite=False)
        sums = inverse @ drift
        return inverse - sums @ np.linalg.solve(drift.T @ sums, sums.T)

    def deviance(self, residuals: Array) -> float:
        """−2 log likelihood of Gaussian residuals with mean 0, less its constant."""
        whitened = linalg.solve_triangular(self._lower, residuals, lower=True, check_finite=False)
        return float(whitened @ whitened + 2 * np.log(np.diag(self._lower)).sum())

    def correlate(self, deviates: Array) -> Array:
        """Turns independent normal deviates into an exact unconditional realization at the samples."""
        return self._lower @ deviates
