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
from .kernels import SERIAL_PRODUCT
from .system import covariance_at_zero, singular_error

MOST_ON_OUR_THREADS = 150  # samples. The time of a larger system goes to BLAS, which has threads of its own


def _product(rows: Array, matrix: Array) -> Array:
    """Multiply by a matrix. A small one takes the rows a few at a time, or BLAS's threads would compete with ours.

    Unlike `serial_blas`, this works on Windows too, and changes no setting of the whole process.
    """
    if not 0 < len(matrix) <= MOST_ON_OUR_THREADS:
        return rows @ matrix
    step, result = SERIAL_PRODUCT // matrix.size, np.empty((len(rows), matrix.shape[1]))
    whole = len(rows) // step * step
    np.matmul(
        rows[:whole].reshape(-1, step, len(matrix)), matrix, out=result[:whole].reshape(-1, step, matrix.shape[1])
    )
    result[whole:] = rows[whole:] @ matrix
    return result


class CholeskyFactor:
    """The Cholesky factorization of a covariance matrix C of samples.

    Parameters
    ----------
    matrix : ndarray, (samples, samples)
        It is overwritten.

    Raises
    ------
    ModelError
        If it is not positive definite.
    """

    def __init__(self, matrix: Array) -> None:
        try:
            self._lower = linalg.cholesky(matrix.T, lower=True, overwrite_a=True, check_finite=False)
        except linalg.LinAlgError:
            raise singular_error() from None

    def solve(self, sides: Array) -> Array:
        """Solve C x = `sides`, for right-hand sides of shape (samples,) or (samples, columns)."""
        return linalg.cho_solve((self._lower, True), sides, check_finite=False)

    @cached_property
    def _inverse_root(self) -> Array:
        return np.asfortranarray(linalg.lapack.dtrtri(self._lower, lower=1)[0])

    @cached_property
    def _inverse(self) -> Array:
        lower = linalg.lapack.dpotri(self._lower, lower=1)[0]
        return lower + np.tril(lower, -1).T

    def explained(self, covariances: Array, samples: Array | None = None) -> Array:
        """Compute cᵀC⁻¹c, the variance that simple kriging explains, for each row c of the covariances.

        Parameters
        ----------
        covariances : ndarray, (targets, samples)
        samples : ndarray of int, optional
            The only samples that `covariances` has columns for. Those to the others are 0.

        Returns
        -------
        ndarray, (targets,)
        """
        if samples is not None:
            return np.einsum("ij,ij->i", _product(covariances, self._inverse[np.ix_(samples, samples)]), covariances)
        if len(self._lower) <= MOST_ON_OUR_THREADS:
            whitened = _product(covariances, self._inverse_root.T)
            return np.einsum("ij,ij->i", whitened, whitened)
        whitened = linalg.blas.dtrmm(1.0, self._inverse_root, covariances.T, lower=1)
        return np.einsum("ji,ji->i", whitened, whitened)

    def precision(self, drift: Array) -> Array:
        """Compute the samples' block of the inverse of the kriging matrix.

        Parameters
        ----------
        drift : ndarray, (samples, terms)
            The unknown terms of the mean.

        Returns
        -------
        ndarray, (samples, samples)
        """
        sums = self.solve(drift)
        return self._inverse - sums @ np.linalg.solve(drift.T @ sums, sums.T)

    def deviance(self, residuals: Array) -> float:
        """Compute −2 log likelihood, less its constant, of Gaussian residuals at the samples with mean 0."""
        whitened = linalg.solve_triangular(self._lower, residuals, lower=True, check_finite=False)
        return float(whitened @ whitened + 2 * np.log(np.diag(self._lower)).sum())

    def correlate(self, deviates: Array) -> Array:
        """Turn independent normal deviates into an exact unconditional realization at the samples."""
        return self._lower @ deviates


class Predictor:
    """Kriging of one set of values in the dual form, with a factored covariance matrix.

    Parameters
    ----------
    system : CholeskyFactor
    values : ndarray, (samples,)
    drift : ndarray, (samples, terms)
        The unknown terms of the mean.
    """

    def __init__(self, system: CholeskyFactor, values: Array, drift: Array) -> None:
        self._system, responses = system, system.solve(drift)
        self._coefficient_covariance = np.linalg.inv(drift.T @ responses)
        self._coefficients = self._coefficient_covariance @ responses.T @ values
        self._duals = np.column_stack([system.solve(values - drift @ self._coefficients), responses])

    def __call__(
        self, covariances: Array, drift: Array, variance: float, samples: Array | None = None
    ) -> tuple[Array, Array]:
        """Krige targets from their covariances to the samples.

        Parameters
        ----------
        covariances, samples
            As for `CholeskyFactor.explained`.
        drift : ndarray, (targets, terms)
        variance : float
            Of a point or a block, before any sample is known.

        Returns
        -------
        estimates, variances : ndarray, (targets,)
        """
        sums = _product(covariances, self._duals if samples is None else self._duals[samples])
        shortfalls = drift - sums[:, 1:]
        drift_variances = np.einsum("ij,jk,ik->i", shortfalls, self._coefficient_covariance, shortfalls)
        variances = variance - self._system.explained(covariances, samples) + drift_variances
        return sums[:, 0] + np.einsum("ij,j->i", drift, self._coefficients), np.maximum(variances, 0)


class GlobalSystem(CholeskyFactor):
    """The factored covariance matrix of all samples under a variogram model.

    Parameters
    ----------
    model : Model
    coordinates : ndarray, (samples, dimensions)
    sides : ndarray, (samples, faults), optional
        Each sample's side of each fault.
    noise : ndarray, (samples,), optional
        The variance of each measurement.

    Attributes
    ----------
    ceiling : float
        The covariance at distance 0.
    """

    def __init__(
        self, model: Model, coordinates: Array, sides: Array | None = None, noise: Array | None = None
    ) -> None:
        self._model, self._origin = model, coordinates.mean(axis=0)
        self._points = coordinates - self._origin
        self._sides = np.zeros((len(coordinates), 0)) if sides is None else sides
        self.ceiling = covariance_at_zero(model, self._points)
        require_memory(16 * len(coordinates) ** 2)  # the factor and its inverse
        matrix = np.empty((len(coordinates), len(coordinates)))
        for rows in slices(len(matrix), 256):
            matrix[rows] = self.covariances(coordinates[rows], self._sides[rows])
        np.fill_diagonal(matrix, self.ceiling + (0 if noise is None else noise))
        super().__init__(matrix)

    @classmethod
    def of(cls, model: Model, wells: Wells, noise: Array | None = None) -> GlobalSystem:
        """Build the system of the wells' samples, with their faults."""
        return cls(model, wells.coordinates, wells.sides, noise)

    def covariances(self, targets: Array, sides: Array, samples: Array | slice = slice(None)) -> Array:
        """Compute the covariances from targets to samples. The nugget's jump exactly on a sample is left out.

        Parameters
        ----------
        targets : ndarray, (targets, dimensions)
        sides : ndarray, (targets, faults)
        samples : ndarray of int or slice
            By default, all.

        Returns
        -------
        ndarray, (targets, samples)
        """
        matrix = covariance_matrix(self._model, self.ceiling, self._points[samples], targets - self._origin)
        if sides.shape[1]:
            matrix *= openness(sides[:, None], self._sides[samples])
        return matrix

    def in_range(self, targets: Array, offsets: Array) -> Array | None:
        """Find the samples that can be correlated with any target moved by any offset.

        Parameters
        ----------
        targets, offsets : ndarray, (count, dimensions)
            The offsets are those of a block's points.

        Returns
        -------
        ndarray of int or None
            None if that is most of the samples, or a structure is neither spherical nor cubic.
        """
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
        """Estimate by simple kriging around 0, in its dual form, without the nugget's jump exactly on a sample.

        Parameters
        ----------
        residuals : ndarray, (samples,)
        targets : ndarray, (targets, dimensions)
        feedback : Feedback
        sides : ndarray, (targets, faults), optional

        Returns
        -------
        ndarray, (targets,)
        """
        coefficients = self.solve(residuals)
        if sides is None or len(varying(sides, self._sides)) == 0:
            return weighted_covariances(self._model, self._points, coefficients, targets - self._origin, feedback)
        estimates = np.empty(len(targets))
        for part in slices(len(targets), 1 + 100_000 // len(coefficients)):
            stop_if_canceled(feedback)
            estimates[part] = np.einsum("ij,j->i", self.covariances(targets[part], sides[part]), coefficients)
        return estimates
