"""The linear model of coregionalization: two properties that share structures, each with a 2 × 2 table of sills."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
from scipy import optimize, spatial

from ..common.arrays import Array, fixed_subsample
from ..common.errors import ModelError
from ..common.feedback import Feedback, stop_if_canceled
from ..common.messages import exact_number, significant
from ..data.faults import openness
from ..data.wells import Wells
from ..kriging.global_system import CholeskyFactor
from ..variography.constructors import Nugget
from ..variography.models import Model, Structure
from .unknowns import quantized

_MOST_FITTED = 250  # samples of each property
_MOST_CORRELATION = 0.995
_PENALTY = 1.0  # in log likelihood: keeps a term's correlation, which few wells cannot fix, near that of the whole


@dataclass(frozen=True)
class Coregionalization:
    """A linear model of coregionalization of two properties.

    Attributes
    ----------
    structures : tuple of Structure
        Those that both properties share, each of sill 1.
    sills : ndarray, (1 + structures, 2, 2)
        A symmetric table of direct and cross sills for each term. Term 0 is the nugget.
    """

    structures: tuple[Structure, ...]
    sills: Array

    @classmethod
    def given(cls, model: Model, second: Sequence[float], cross: Sequence[float]) -> Coregionalization:
        """Build the model from sills that the user gives, and check that it is valid.

        Parameters
        ----------
        model : Model
            That of the first property.
        second, cross : sequence of float
            The second property's sills and the cross sills, in the order of the model's terms. They may leave out a
            nugget that it does not have.

        Returns
        -------
        Coregionalization
        """
        first = [model.nugget, *(part.sill for part in model.structures)]
        lists = [[0.0, *each] if len(each) == len(first) - 1 and not first[0] else each for each in (second, cross)]
        if any(len(each) != len(first) for each in lists):
            raise ModelError(
                "Give the second and the cross sills as {count} numbers each, the nugget first.", count=len(first)
            )
        for term, (one, other, both) in enumerate(zip(first, *lists), 1):
            if other < 0 or both**2 > one * other * (1 + 1e-12):
                raise ModelError(
                    "Term {term} is not valid: its cross sill, {cross:g}, may be no larger in size than the root of "
                    "the product of the other two, {first:g} and {second:g}, which must not be negative.",
                    term=term,
                    cross=both,
                    first=one,
                    second=other,
                )
        sills = np.array([[[one, both], [both, other]] for one, other, both in zip(first, *lists)])
        if sills[:, 1, 1].sum() == 0:
            raise ModelError("The total sill is 0. Give a term a sill above 0.")
        return cls(tuple(replace(part, sill=1.0) for part in model.structures), sills)

    def model(self, variable: int) -> Model:
        """Return the variogram model of one property: 0 for the first, 1 for the second."""
        nugget, *sills = self.sills[:, variable, variable].tolist()
        return Model(nugget, tuple(replace(part, sill=sill) for part, sill in zip(self.structures, sills)))

    def listed(self, row: int, column: int) -> str:
        """Format one entry of each term's table of sills as a list with semicolons, the nugget first."""
        return "; ".join(map(exact_number, self.sills[:, row, column]))

    @property
    def correlation(self) -> float:
        """The correlation of the two properties at the same point."""
        total = self.sills.sum(axis=0)
        return float(total[0, 1] / math.sqrt(total[0, 0] * total[1, 1]))

    def correlations(self, separations: Array) -> list[Array]:
        """Evaluate each term's correlation at the separations, (..., dimensions), the nugget first."""
        return [term.covariance(separations) for term in (Nugget(1), *(Model(0, (part,)) for part in self.structures))]

    def covariances(self, separations: Array, first: Array | int, second: Array | int) -> Array:
        """Compute direct or cross covariances.

        Parameters
        ----------
        separations : ndarray, (..., dimensions)
        first, second : int or ndarray of int, (...)
            The property at each end, 0 or 1.

        Returns
        -------
        ndarray, (...)
        """
        terms = zip(self.sills, self.correlations(separations))
        return np.asarray(sum(table[first, second] * correlations for table, correlations in terms))


def fit_coregionalization(
    first: Wells, second: Wells, structures: Sequence[Structure], held: Model | None, feedback: Feedback
) -> Coregionalization:
    """Fit the sills of a linear model of coregionalization.

    The fit is by restricted likelihood, so that samples need not share positions. Every table tried is valid.

    Parameters
    ----------
    first, second : Wells
        The samples of each property.
    structures : sequence of Structure
        The shapes and ranges to share. Their sills are ignored.
    held : Model or None
        A model with those structures, whose sills the first property keeps.
    feedback : Feedback

    Returns
    -------
    Coregionalization
    """
    first = first.subset(fixed_subsample(len(first), _MOST_FITTED))
    # Those beside the first property's samples say the most about the correlation.
    nearest = np.unique(spatial.cKDTree(second.coordinates).query(first.coordinates)[1])
    others = np.setdiff1d(np.arange(len(second)), nearest)
    second = second.subset(np.r_[nearest, others[fixed_subsample(len(others), max(_MOST_FITTED - len(nearest), 50))]])
    scales = np.array([first.values.std() or 1.0, second.values.std() or 1.0])
    values = quantized(
        np.concatenate([(each.values - each.values.mean()) / scale for each, scale in zip((first, second), scales)]), 22
    )
    points, sides = (np.vstack([getattr(each, name) for each in (first, second)]) for name in ("coordinates", "sides"))
    shape = Coregionalization(tuple(replace(part, sill=1.0) for part in structures), np.zeros(0))
    terms = quantized(np.array(shape.correlations(points[:, None] - points)) * openness(sides[:, None], sides), 30)
    kinds = np.repeat([0, 1], [len(first), len(second)])
    drift = np.eye(2)[kinds]

    def tables(point: Array) -> Array:
        one, other, correlation = point.reshape(3, -1)
        return np.array([[one**2, correlation * one * other], [correlation * one * other, other**2]]).transpose(2, 0, 1)

    def loss(point: Array) -> tuple[float, Array]:
        stop_if_canceled(feedback)
        system = CholeskyFactor(
            np.einsum("kij,kij->ij", tables(point)[:, kinds[:, None], kinds], terms) + 1e-6 * np.eye(len(kinds))
        )
        precision, totals = system.precision(drift), drift.T @ system.solve(drift)
        duals = precision @ values
        value = (system.deviance(0 * values) + np.linalg.slogdet(totals)[1] + values @ duals) / 2
        slopes = drift.T @ ((precision - np.outer(duals, duals)) * terms) @ drift / 2
        one, other, correlation = point.reshape(3, -1)
        own, across, theirs = slopes[:, 0, 0], slopes[:, 0, 1], slopes[:, 1, 1]
        spread = correlation - correlation.mean()
        gradient = [
            own * one + across * correlation * other,
            theirs * other + across * correlation * one,
            across * one * other + _PENALTY * spread,
        ]
        return value + _PENALTY * spread @ spread, 2 * np.concatenate(gradient)

    count = len(terms)
    start = np.r_[np.sqrt([0.1, *[0.9 / max(count - 1, 1)] * (count - 1)] * 2), np.zeros(count)]
    # A little nugget in each keeps the systems of smooth structures solvable.
    bounds = [(0.02 if term == 0 else 0.0, 30.0) for term in range(count)] * 2
    bounds += [(-_MOST_CORRELATION, _MOST_CORRELATION)] * count
    if held:
        start[:count] = np.sqrt([held.nugget, *(part.sill for part in held.structures)]) / scales[0]
        bounds[:count] = [(root, root) for root in start[:count]]
    found = tables(optimize.minimize(loss, start, jac=True, method="L-BFGS-B", bounds=bounds).x) * np.outer(
        scales, scales
    )
    sills = np.vectorize(significant)(found, 4)
    if held:
        sills[:, 0, 0] = [held.nugget, *(part.sill for part in held.structures)]
    return replace(shape, sills=sills)
