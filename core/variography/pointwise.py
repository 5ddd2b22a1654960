"""The estimators that class pairs by distance: Matheron's, and the robust ones of Cressie-Hawkins and Dowd."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..common.arrays import Array
from ..common.feedback import Feedback, Portion
from ..compute.backend import preferring_numba
from ..compute.threads import slices
from ..data.wells import Wells
from .classes import Curves, Direction, Lags
from .medians import median_differences
from .pair_kernels import Batch
from .pairs import PairFinder
from .sum_kernels import COLUMNS, SUM_PAIRS

_NO_WEIGHTS = np.empty(0)
_FEW_BINS = 64  # with more, buckets for every set of directions take too much memory


def _bins(lags: Lags) -> tuple[Array, Array]:
    """Return the edges of the bins between all the classes' bounds, and which class holds which, (classes, bins).

    Classes may overlap or leave gaps, so pairs go to bins, and bins to classes.
    """
    lower, upper = lags.bounds
    edges = np.unique([lower, upper])
    return edges, (edges[:-1] >= lower[:, None]) & (edges[1:] <= upper[:, None])


def _means(
    wells: Wells, lags: Lags, directions: Sequence[Direction], roots: bool, weights: Array, feedback: Feedback
) -> Curves:
    """Return curves with the mean squared difference, or the mean root of the difference, in place of γ."""
    edges, holds = _bins(lags)
    finder = PairFinder.for_wells(wells, directions, edges)
    values, weights = finder.arrange(wells.values), finder.arrange(weights) if len(weights) else weights

    def add(batch: Batch, sums: Array) -> None:
        SUM_PAIRS(batch, values, weights, roots, sums)

    with preferring_numba(finder.cost([SUM_PAIRS]).is_large):
        sums = finder.by_direction(finder.accumulate(lambda: np.zeros((finder.slots, COLUMNS)), add, feedback))
    pairs, distances, differences, total = np.moveaxis(holds.astype(float) @ sums, -1, 0)
    divisor = np.where(pairs > 0, total if len(weights) else pairs, np.nan)
    return Curves(distances / divisor, differences / divisor, pairs, pairs)


def matheron(wells: Wells, lags: Lags, directions: Sequence[Direction], feedback: Feedback) -> Curves:
    """Estimate γ by Matheron's classical estimator: half the mean squared difference."""
    return weighted_matheron(wells, lags, directions, _NO_WEIGHTS, feedback)


def weighted_matheron(
    wells: Wells, lags: Lags, directions: Sequence[Direction], weights: Array, feedback: Feedback
) -> Curves:
    """Estimate γ by Matheron's estimator, weighting each pair by the product of its samples' `weights`."""
    means = _means(wells, lags, directions, False, weights, feedback)
    return means._replace(gammas=means.gammas / 2)


def cressie_hawkins(wells: Wells, lags: Lags, directions: Sequence[Direction], feedback: Feedback) -> Curves:
    """Estimate γ robustly, after Cressie and Hawkins (1980): (mean √|difference|)⁴ / (2 (0.457 + 0.494/N))."""
    means = _means(wells, lags, directions, True, _NO_WEIGHTS, feedback)
    return means._replace(gammas=means.gammas**4 / (2 * (0.457 + 0.494 / np.maximum(means.pairs, 1))))


def dowd(wells: Wells, lags: Lags, directions: Sequence[Direction], feedback: Feedback) -> Curves:
    """Estimate γ robustly, after Dowd (1984): 2.198 (median |difference|)² / 2."""
    edges, holds = _bins(lags)
    parts = slices(len(directions), len(directions) if len(edges) <= _FEW_BINS else 1)
    found = []
    for part in parts:
        portion = Portion(feedback, part.start / len(directions), part.stop / len(directions))
        found.append(
            median_differences(PairFinder.for_wells(wells, directions[part], edges), wells.values, holds, portion)
        )
    pairs, distances, medians = np.concatenate(found, axis=1)
    return Curves(distances / np.where(pairs > 0, pairs, np.nan), 1.099 * medians**2, pairs, pairs)
