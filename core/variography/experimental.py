"""Experimental variograms, by any of seven estimators."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from enum import IntEnum

import numpy as np

from ..common.arrays import Array
from ..common.errors import InputError
from ..common.feedback import DEFAULT_FEEDBACK, Feedback, Portion
from ..data.wells import Wells
from . import integral, pointwise
from .boxes import MOST_DIRECTIONS
from .classes import OMNIDIRECTIONAL, Direction, Lags

RELIABLE_PAIRS = 30


class Estimator(IntEnum):
    """The estimators of an experimental variogram, numbered as in the dialog.

    `pointwise` implements the first three, which class pairs by distance, and `integral` the others.
    """

    MATHERON = 0
    CRESSIE_HAWKINS = 1
    DOWD = 2
    MW1 = 3
    MW2 = 4
    LV = 5
    SLV = 6

    @property
    def label(self) -> str:
        """The name that users see, such as "Cressie-Hawkins" or "MW1"."""
        return self.name if self >= Estimator.MW1 else self.name.title().replace("_", "-")

    @property
    def is_average(self) -> bool:
        """Whether it estimates γ averaged over a window, which rises more slowly than γ itself."""
        return self in (Estimator.MW1, Estimator.LV)


_FUNCTIONS = (
    pointwise.matheron,
    pointwise.cressie_hawkins,
    pointwise.dowd,
    integral.moving_window,
    integral.moving_window_variogram,
    integral.local_variance,
    integral.local_variance_variogram,
)


@dataclass(frozen=True)
class ExperimentalVariogram:
    """An experimental variogram in one direction. Lag classes with no pairs are left out.

    Attributes
    ----------
    direction : Direction
        The direction class of the pairs.
    distances : ndarray, (classes,)
        The mean distance of each class's pairs or, for an integral estimator, the size of its window, in the units of
        the coordinates.
    gammas : ndarray, (classes,)
        The estimates, in the squared unit of the values.
    pairs : ndarray of int, (classes,)
        The number of pairs in each class or window.
    reliable : ndarray of bool, (classes,)
        Whether the estimate rests on at least 30 pairs. For MW2 and SLV only the pairs that the window gains around
        that size count.
    """

    direction: Direction
    distances: Array
    gammas: Array
    pairs: Array
    reliable: Array


def experimental_variograms(
    wells: Wells,
    lags: Lags,
    directions: Sequence[Direction] = (OMNIDIRECTIONAL,),
    estimator: Estimator = Estimator.MATHERON,
    feedback: Feedback = DEFAULT_FEEDBACK,
    weights: Array | None = None,
) -> list[ExperimentalVariogram]:
    """Estimate the variogram of the wells' values in each direction.

    Parameters
    ----------
    wells : Wells
        The samples.
    lags : Lags
        The lag classes, or the window sizes of an integral estimator.
    directions : sequence of Direction
        The direction classes.
    estimator : Estimator
        How γ is estimated from the pairs.
    feedback : Feedback
        Takes progress and messages.
    weights : ndarray, (samples,), optional
        For Matheron's estimator only. A pair's weight is the product of its samples' weights.

    Returns
    -------
    list of ExperimentalVariogram
        One for each direction, in order.
    """
    if weights is not None and estimator != Estimator.MATHERON:
        raise InputError("Weights apply to Matheron's estimator only.")
    passes: list[list[Direction]] = []
    for direction in directions:
        if passes and len(passes[-1]) < MOST_DIRECTIONS and direction.measure == passes[-1][0].measure:
            passes[-1].append(direction)
        else:
            passes.append([direction])
    results = []
    for index, together in enumerate(passes):
        portion = Portion(feedback, index / len(passes), (index + 1) / len(passes))
        if weights is None:
            curves = _FUNCTIONS[estimator](wells, lags, together, portion)
        else:
            curves = pointwise.weighted_matheron(wells, lags, together, weights, portion)
        for direction, distances, gammas, pairs, support in zip(together, *curves):
            known = (pairs > 0) & np.isfinite(gammas)
            columns = distances, gammas, pairs.astype(np.int64), support >= RELIABLE_PAIRS
            results.append(ExperimentalVariogram(direction, *(column[known] for column in columns)))
    return results


def cross_variograms(
    wells: Wells,
    others: Array,
    lags: Lags,
    directions: Sequence[Direction] = (OMNIDIRECTIONAL,),
    estimator: Estimator = Estimator.MATHERON,
    feedback: Feedback = DEFAULT_FEEDBACK,
) -> list[ExperimentalVariogram]:
    """Estimate the cross-variogram of the wells' values and `others`, (samples,), in each direction.

    It comes from the variograms of their sum and their difference. That is exact for the estimators that square
    differences, and is the robust covariance of Gnanadesikan and Kettenring (1972) for the other two.
    """
    scales = [float(values.std()) or 1.0 for values in (wells.values, others)]
    first, second = ((values - values.mean()) / scale for values, scale in zip((wells.values, others), scales))
    sums, differences = (
        experimental_variograms(wells.with_values(values), lags, directions, estimator, Portion(feedback, at, at + 0.5))
        for values, at in ((first + second, 0), (first - second, 0.5))
    )
    factor = scales[0] * scales[1] / 4
    return [replace(plus, gammas=factor * (plus.gammas - minus.gammas)) for plus, minus in zip(sums, differences)]
