"""Weighted least-squares fit of a model to experimental curves in any number of directions."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any, Literal, NamedTuple

import numpy as np
from scipy import optimize, sparse

from ..common.arrays import Array
from ..common.errors import InputError
from ..common.feedback import DEFAULT_FEEDBACK, Feedback, stop_if_canceled
from ..variography.experimental import ExperimentalVariogram
from ..variography.form import Form
from ..variography.models import Model
from .unknowns import Scale, Unknowns, even_deviates, pair_products, quantized

Weighting = Literal["distance", "cressie", "pairs"]
_RIDGE = 1e-5  # holds what the curves leave undecided, and is too weak to move the rest
_STEP = 1e-6


class Curve(NamedTuple):
    """An experimental curve, with the linear map that gives what a model expects of it.

    Attributes
    ----------
    measured : ExperimentalVariogram
    separations : ndarray, (separations, 3)
        Where a model's γ is evaluated, in the unit of the coordinates.
    mixing : sparse matrix, (classes, separations)
        Takes those values of γ to the expected value of each class.
    """

    measured: ExperimentalVariogram
    separations: Array
    mixing: Any  # a sparse matrix

    @classmethod
    def of(cls, variogram: ExperimentalVariogram) -> Curve:
        """Make the curve of a plain variogram, where each class expects γ at its distance along the direction."""
        return cls(variogram, variogram.distances[:, None] * variogram.direction.axis, sparse.eye(len(variogram.pairs)))

    def expected(self, model: Model) -> Array:
        """Compute the value that a model expects in each class."""
        return self.mixing @ model.semivariance(self.separations)


def fit_least_squares(
    curves: Sequence[Curve],
    form: Form,
    weighting: Weighting = "distance",
    longest_range: float = math.inf,
    feedback: Feedback = DEFAULT_FEEDBACK,
) -> Model:
    """Fit one model to experimental curves by weighted least squares.

    Parameters
    ----------
    curves : sequence of Curve
    form : Form
        The shapes, and what is fixed.
    weighting : {"distance", "cressie", "pairs"}
        Pairs / distance², as in gstat; pairs / γ², after Cressie (1985); or the pairs alone.
    longest_range : float
        In the unit of the coordinates. A longer major range is penalized.
    feedback : Feedback

    Returns
    -------
    Model
    """
    problem = _Problem(curves, form, weighting, longest_range, feedback)
    size = len(problem.unknowns)
    if size == 0:
        return problem.unknowns.in_units(np.zeros(0))
    # The cost has several valleys in range and azimuth, so the best few points of a coarse scan are each refined.
    scan = even_deviates(12 * size, size)
    starts = scan[np.argsort(np.square(problem.residuals(scan)).sum(axis=1))[:3]]
    fits = [
        optimize.least_squares(
            lambda point: problem.residuals(point[None])[0], start, problem.jacobian, ftol=1e-7, gtol=1e-12, max_nfev=80
        )
        for start in starts
    ]
    return problem.unknowns.in_units(min(fits, key=lambda fit: fit.cost).x)


class _Problem:
    """The least-squares problem, in the space of a form's `Unknowns`."""

    def __init__(
        self, curves: Sequence[Curve], form: Form, weighting: Weighting, longest_range: float, feedback: Feedback
    ) -> None:
        measured = [curve.measured for curve in curves]
        distances = np.concatenate([each.distances for each in measured])
        gammas = np.concatenate([each.gammas for each in measured])
        vertical = np.repeat([each.direction.is_vertical for each in measured], [len(each.pairs) for each in measured])
        if np.count_nonzero(~vertical) < 2 or not gammas.any():
            raise InputError(
                "There are too few pairs of wells to fit a curve to. Use more lags or the automatic method, or type "
                "a model such as 0.1 nugget + 0.9 spherical(2000)."
            )
        scale = Scale(2 * distances[~vertical].max(), 2 * distances[vertical].max(initial=0), float(gammas.mean()))
        self.unknowns, self._weighting, self._feedback = Unknowns(form, scale), weighting, feedback
        self._products = pair_products(scale.reduced(np.concatenate([curve.separations for curve in curves])))
        self._mixing = sparse.block_diag([curve.mixing for curve in curves], format="csr")
        self._gammas, self._longest = quantized(gammas / scale.variance, 24), longest_range / scale.length
        weights = np.concatenate([each.pairs for each in measured]).astype(float)
        if weighting == "distance":
            weights /= distances**2
        for group in (vertical, ~vertical):  # logs give far more vertical pairs, which must not swamp the rest
            weights[group] /= weights[group].sum()
        self._roots = quantized(np.sqrt(weights), 24)

    def residuals(self, points: Array) -> Array:
        """Compute the weighted misfits, followed by the penalties, with a row for each point."""
        stop_if_canceled(self._feedback)
        found = self.unknowns.candidates(points)
        expected = (self._mixing @ (found.nuggets[:, None] + found.semivariances(self._products)).T).T
        misfits = self._roots * (self._gammas - expected)
        if self._weighting == "cressie":
            misfits /= np.maximum(expected, 1e-9)
        excess = np.log(np.maximum(np.minimum(found.ranges[..., 0], 1e30) / self._longest, 1))
        return np.column_stack([misfits, _RIDGE * points, 10 * excess])

    def jacobian(self, point: Array) -> Array:
        """Differentiate the residuals at one point, by forward differences."""
        found = self.residuals(np.vstack([point, point + _STEP * np.eye(len(point))]))
        return (found[1:] - found[0]).T / _STEP
