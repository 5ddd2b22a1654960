"""The estimators that class pairs by distance: Matheron's, and the robust ones of Cressie-Hawkins and Dowd."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from ..common.arrays import Array
from ..common.feedback import Feedback, Portion
from ..data.wells import Wells
from .classes import Curves, Direction, Lags
from .pairs import PairFinder, Pairs

_NO_WEIGHTS = np.empty(0)
_MANTISSA_SHIFT = 46  # leaves 64 buckets to an octave
_BUCKETS = 2048


class _Classes:
    """The pairs of the wells, sorted into lag classes.

    Classes may overlap or leave gaps, so pairs go to the bins between all their bounds, and bins to classes.
    """

    def __init__(self, wells: Wells, lags: Lags, directions: Sequence[Direction]) -> None:
        lower, upper = lags.bounds
        edges = np.unique([lower, upper])
        self.finder = PairFinder.for_wells(wells, directions, edges)
        self.values = wells.values[self.finder.order]
        self.holds = (edges[:-1] >= lower[:, None]) & (edges[1:] <= upper[:, None])  # [class, bin]
        self.slots = math.prod(self.finder.shape)

    def by_class(self, by_slot: Array) -> Array:
        """Add up the bins of each class, from (slots, items) to (directions, classes, items)."""
        return self.holds.astype(float) @ by_slot.reshape(*self.finder.shape, -1)

    def means(self, roots: bool, weights: Array, feedback: Feedback) -> Curves:
        """Return curves with the mean squared difference, or the mean root of the difference, in place of γ."""
        ordered = weights[self.finder.order] if len(weights) else weights
        sums = self.finder.sums(self.values, ordered, roots, feedback)
        pairs, distances, differences, total = np.moveaxis(self.by_class(sums), -1, 0)
        divisor = np.where(pairs > 0, total if len(weights) else pairs, np.nan)
        return Curves(distances / divisor, differences / divisor, pairs, pairs)


def matheron(wells: Wells, lags: Lags, directions: Sequence[Direction], feedback: Feedback) -> Curves:
    """Estimate γ by Matheron's classical estimator: half the mean squared difference."""
    return weighted_matheron(wells, lags, directions, _NO_WEIGHTS, feedback)


def weighted_matheron(
    wells: Wells, lags: Lags, directions: Sequence[Direction], weights: Array, feedback: Feedback
) -> Curves:
    """Estimate γ by Matheron's estimator, weighting each pair by the product of its samples' `weights`."""
    means = _Classes(wells, lags, directions).means(False, weights, feedback)
    return means._replace(gammas=means.gammas / 2)


def cressie_hawkins(wells: Wells, lags: Lags, directions: Sequence[Direction], feedback: Feedback) -> Curves:
    """Estimate γ robustly, after Cressie and Hawkins (1980): (mean √|difference|)⁴ / (2 (0.457 + 0.494/N))."""
    means = _Classes(wells, lags, directions).means(True, _NO_WEIGHTS, feedback)
    return means._replace(gammas=means.gammas**4 / (2 * (0.457 + 0.494 / np.maximum(means.pairs, 1))))


def dowd(wells: Wells, lags: Lags, directions: Sequence[Direction], feedback: Feedback) -> Curves:
    """Estimate γ robustly, after Dowd (1984): 2.198 (median |difference|)² / 2."""
    classes = _Classes(wells, lags, directions)
    means = classes.means(False, _NO_WEIGHTS, Portion(feedback, 0, 0.1))
    return means._replace(gammas=1.099 * _median_differences(classes, Portion(feedback, 0.1, 1)) ** 2)


def _median_differences(classes: _Classes, feedback: Feedback) -> Array:
    """Find the exact median absolute difference of each class, without holding the pairs.

    One pass finds the narrow bucket of each median, and another its contents.
    """
    top = np.float64(np.ptp(classes.values)).view(np.int64) >> _MANTISSA_SHIFT

    def locate(pairs: Pairs) -> tuple[Array, Array]:
        differences = np.abs(classes.values.take(pairs.first) - classes.values.take(pairs.second))
        # The bits of a positive float sort as it does, so their upper part is a logarithmic bucket.
        buckets = np.maximum((differences.view(np.int64) >> _MANTISSA_SHIFT) - (top - _BUCKETS + 1), 0)
        return differences, pairs.slots.astype(np.int64) * _BUCKETS + buckets

    def count(pairs: Pairs, counts: Array) -> None:
        if len(places := locate(pairs)[1]):
            start = places.min()
            found = np.bincount(places - start)
            counts[start : start + len(found)] += found

    counts = classes.finder.total(lambda: np.zeros(classes.slots * _BUCKETS), count, Portion(feedback, 0, 0.5))
    cumulative = np.cumsum(classes.by_class(counts), axis=2)
    middles = np.stack([(cumulative[..., -1] - 1) // 2, cumulative[..., -1] // 2], axis=-1)  # ranks, from 0
    buckets = (cumulative[:, :, None] <= middles[..., None]).sum(axis=-1)
    occupied = [tuple(place) for place in np.argwhere(cumulative[..., -1] > 0)]
    wanted = np.zeros((*classes.finder.shape, _BUCKETS), dtype=bool)
    for direction, lag in occupied:
        wanted[direction][np.ix_(classes.holds[lag], buckets[direction, lag])] = True

    def collect(pairs: Pairs, found: list[tuple[Array, Array]]) -> None:
        differences, places = locate(pairs)
        kept = wanted.ravel()[places]
        # As distinct values with their counts, since rounded data can put most pairs on one value.
        found.append(np.unique(places[kept] + 1j * differences[kept], return_counts=True))

    keys, repeats = map(np.concatenate, zip(*classes.finder.total(list, collect, Portion(feedback, 0.5, 1))))
    order = np.argsort(keys.imag)
    differences, repeats = keys.imag[order], repeats[order]
    directions, bins, own_buckets = np.unravel_index(keys.real[order].astype(np.int64), wanted.shape)
    medians = np.zeros(middles.shape)
    for direction, lag in occupied:
        in_class = np.flatnonzero((directions == direction) & classes.holds[lag][bins])
        for side, bucket in enumerate(buckets[direction, lag]):
            rows = in_class[own_buckets[in_class] == bucket]
            before = cumulative[direction, lag, bucket] - repeats[rows].sum()
            place = np.searchsorted(before + np.cumsum(repeats[rows]), middles[direction, lag, side], side="right")
            medians[direction, lag, side] = differences[rows[place]]
    return medians.mean(axis=-1)
