"""The kriging system of all samples at once."""

from __future__ import annotations

from functools import cached_property

import numpy as np
from scipy import linalg

from ..common.arrays import Array
from ..common.feedback import Feedback, stop_if_canceled
from ..compute.memory import require_memory
from ..compute.threads import slices
from ..data.faults import openness, varying
from ..data.wells import Wells
from ..variography.models import Model
from .dual import covariance_matrix, weighted_covariances
from .system import Weights, ceiling_of, singular


class Factored:
    """A covariance matrix of samples, factored once. It is overwritten."""

    def __init__(self, matrix: Array) -> None:
        try:
            self._lower = linalg.cholesky(matrix.T, lower=True, overwrite_a=True, check_finite=False)
        except linalg.LinAlgError:
            raise singular() from None

    def solve(self, sides: Array) -> Array:
        return linalg.cho_solve((self._lower, True), sides, check_finite=False)

    @cached_property
    def _inverse_root(self) -> Array:
        return np.asfortranarray(linalg.lapack.dtrtri(self._lower, lower=1)[0])

    @cached_property
    def _inverse(self) -> Array:
        lower = linalg.lapack.dpotri(self._lower, lower=1)[0]
        return lower + np.tril(lower, -1).T

    def explained(self, covariances: Array, samples: Array | None = None) -> Array:
        """cᵀC⁻¹c for each row c. With `samples`, it holds those columns only, and the others are 0."""
        if samples is not None:
            return np.einsum("ij,ij->i", covariances @ self._inverse[np.ix_(samples, samples)], covariances)
        whitened = linalg.blas.dtrmm(1.0, self._inverse_root, covariances.T, lower=1)
        return np.einsum("ji,ji->i", whitened, whitened)

    def precision(self, drift: Array) -> Array:
        """The samples' block of the inverse of the kriging matrix. `drift` has a column for each unknown term."""
        sums = self.solve(drift)
        return self._inverse - sums @ np.linalg.solve(drift.T @ sums, sums.T)

    def deviance(self, residuals: Array) -> float:
        """−2 log likelihood of Gaussian residuals with mean 0, less its constant."""
        whitened = linalg.solve_triangular(self._lower, residuals, lower=True, check_finite=False)
        return float(whitened @ whitened + 2 * np.log(np.diag(self._lower)).sum())

    def correlate(self, deviates: Array) -> Array:
        """Turns independent normal deviates into an exact unconditional realization at the samples."""
        return self._lower @ deviates


class Predictor:
    """Kriging of some values with a factored matrix. `drift` has a column for each unknown term of the mean."""

    def __init__(self, system: Factored, values: Array, drift: Array) -> None:
        self._system, responses = system, system.solve(drift)
        self._coefficient_covariance = np.linalg.inv(drift.T @ responses)
        self._coefficients = self._coefficient_covariance @ responses.T @ values
        self._duals = np.column_stack([system.solve(values - drift @ self._coefficients), responses])

    def __call__(self, covariances: Array, drift: Array, variance: float, samples: Array | None = None) -> Weights:
        """The estimates, in the place of weights, and their variances."""
        sums = covariances @ (self._duals if samples is None else self._duals[samples])
        shortfalls = drift - sums[:, 1:]
        drift_variances = np.einsum("ij,jk,ik->i", shortfalls, self._coefficient_covariance, shortfalls)
        variances = variance - self._system.explained(covariances, samples) + drift_variances
        return Weights(sums[:, 0] + np.einsum("ij,j->i", drift, self._coefficients), np.maximum(variances, 0))


class GlobalSystem(Factored):
    """`sides` are those of faults, and `noise` is the variance of each measurement."""

    def __init__(
        self, model: Model, coordinates: Array, sides: Array | None = None, noise: Array | None = None
    ) -> None:
        self._model, self._origin = model, coordinates.mean(axis=0)
        self._points = coordinates - self._origin
        self._sides = np.zeros((len(coordinates), 0)) if sides is None else sides
        self.ceiling = ceiling_of(model, self._points)
        require_memory(16 * len(coordinates) ** 2)  # the factor and its inverse
        matrix = np.empty((len(coordinates), len(coordinates)))
        for rows in slices(len(matrix), 256):
            matrix[rows] = self.covariances(coordinates[rows], self._sides[rows])
        np.fill_diagonal(matrix, self.ceiling + (0 if noise is None else noise))
        super().__init__(matrix)

    @classmethod
    def of(cls, model: Model, wells: Wells, noise: Array | None = None) -> GlobalSystem:
        return cls(model, wells.coordinates, wells.sides, noise)

    def covariances(self, targets: Array, sides: Array, samples: Array | slice = slice(None)) -> Array:
        """By [target, sample]. The nugget's jump exactly on a sample is left out."""
        matrix = covariance_matrix(self._model, self.ceiling, self._points[samples], targets - self._origin)
        if sides.shape[1]:
            matrix *= openness(sides[:, None], self._sides[samples])
        return matrix

    def in_range(self, targets: Array, offsets: Array) -> Array | None:
        """The samples that can be correlated with a target moved by an offset, or None if that is most of them."""
        if any(part.shape not in ("spherical", "cubic") for part in self._model.structures):
            return None
        center, near = (targets.min(axis=0) + targets.max(axis=0)) / 2, np.zeros(len(self._points), dtype=bool)
        for part in self._model.structures:
            radius = (
                part.anisotropy.reduced_distance(targets - center).max()
                + part.anisotropy.reduced_distance(offsets).max()
            )
            near |= part.anisotropy.reduced_distance(self._points - (center - self._origin)) < 1 + radius
        return np.flatnonzero(near) if near.mean() < 0.7 else None

    def smooth_estimates(
        self, residuals: Array, targets: Array, feedback: Feedback, sides: Array | None = None
    ) -> Array:
        """Simple kriging around 0, in its dual form. The nugget's jump exactly on a sample is left out."""
        coefficients = self.solve(residuals)
        if sides is None or len(varying(sides, self._sides)) == 0:
            return weighted_covariances(self._model, self._points, coefficients, targets - self._origin, feedback)
        estimates = np.empty(len(targets))
        for part in slices(len(targets), 1 + 100_000 // len(coefficients)):
            stop_if_canceled(feedback)
            estimates[part] = np.einsum("ij,j->i", self.covariances(targets[part], sides[part]), coefficients)
        return estimates
