"""The integral estimators, which use all pairs within a window and so stay smooth on few samples.

MW1 and MW2 are Li and Lake's. LV and SLV are those of Saccomano, Savioli and Bidner.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Callable

import numpy as np

from ..common.arrays import Array
from ..common.errors import InputError
from ..common.feedback import Feedback
from ..compute.backend import preferring_numba
from ..data.wells import Wells
from .boxes import BLOCK
from .classes import Curves, Direction, Lags
from .pair_kernels import Batch
from .pairs import PairFinder
from .sum_kernels import COLUMNS, SUM_BY_SAMPLE

_FEWEST_LAGS, _SHARE_OF_DISTANCE = 3.5, 0.4  # the half-width of the derivative's window is the larger of these


def moving_window(wells: Wells, lags: Lags, directions: Sequence[Direction], feedback: Feedback) -> Curves:
    """Estimate MW1, the moving-window average of Li and Lake.

    MW1(h) is the mean, over the samples that have neighbors within h, of half their mean squared difference.
    """
    return _over_windows(wells, _sizes(lags.size, lags.count), 1.0, directions, _moving_window, feedback)


def local_variance(wells: Wells, lags: Lags, directions: Sequence[Direction], feedback: Feedback) -> Curves:
    """Estimate LV(h), the pooled variance within the ball of diameter h around each sample."""
    return _over_windows(wells, _sizes(lags.size, lags.count), 0.5, directions, _local_variance, feedback)


def moving_window_variogram(wells: Wells, lags: Lags, directions: Sequence[Direction], feedback: Feedback) -> Curves:
    """Estimate the variogram from the moving window: MW2 = MW1 + (h/d) MW1′, in d dimensions."""
    curves = _over_windows(wells, _extended_sizes(lags), 1.0, directions, _moving_window, feedback)
    for direction, distances, gammas, pairs, support in zip(directions, *curves):
        dimensions = window_dimensions(wells, direction, distances)
        gammas += distances / dimensions * derivatives(distances, gammas)[0]
        support[:] = _support_of_derivative(pairs, dimensions)
    return Curves(*(part[:, : lags.count] for part in curves))


def local_variance_variogram(wells: Wells, lags: Lags, directions: Sequence[Direction], feedback: Feedback) -> Curves:
    """Estimate SLV, the variogram derived from the local variance, which holds on a line only."""
    if not all(is_along_a_line(wells, direction) for direction in directions):
        raise InputError(
            "SLV holds on a line only. Compute it down the well, or in corridors by giving azimuths. "
            "For all directions at once, use MW2 or LV."
        )
    curves = _over_windows(wells, _extended_sizes(lags), 0.5, directions, _local_variance, feedback)
    for distances, gammas, pairs, support in zip(*curves):
        gammas[:] = variogram_from_local_variance(distances, gammas)
        support[:] = _support_of_derivative(pairs, 1.0)
    return Curves(*(part[:, : lags.count] for part in curves))


def _support_of_derivative(pairs: Array, dimensions: Array | float) -> Array:
    """Count the pairs that a derivative rests on: those the window gains over the two lags around each size.

    There are none where it has outgrown the wells, and gains under half of what its dimensions promise: the curve then
    flattens for lack of pairs, and would pass for a sill.
    """
    gained = 2 * np.gradient(np.append(0, pairs))[1:]
    growth = np.arange(1, len(pairs) + 1) * gained / 2 / np.maximum(pairs, 1)
    return np.where(growth >= dimensions / 2, np.minimum(gained, pairs), 0)


def variogram_from_local_variance(distances: Array, variances: Array) -> Array:
    """Convert an LV curve on a line to a variogram: SLV = h²/2 LV″ + 2h LV′ + LV."""
    slopes, curvatures = derivatives(distances, variances)
    return distances**2 / 2 * curvatures + 2 * distances * slopes + variances


def derivatives(distances: Array, values: Array) -> Array:
    """Estimate the first and second derivatives, (2, points), of a curve at evenly spaced distances.

    They come from a cubic fitted around each point with tricube weights. The window grows with the distance, because
    the estimators multiply a derivative's noise by h or h².
    """
    result = np.full((2, len(distances)), np.nan)
    known = np.flatnonzero(np.isfinite(values))
    for index in known if len(known) >= 5 else []:
        steps = distances[known] - distances[index]
        fifth_nearest = np.partition(np.abs(steps), 4)[4]
        width = max(
            _FEWEST_LAGS * distances[0], _SHARE_OF_DISTANCE * distances[index], fifth_nearest + distances[0] / 2
        )
        roots = np.maximum(1 - np.abs(steps / width) ** 3, 0) ** 1.5
        powers = np.vander(steps / width, 4, increasing=True)
        coefficients = np.linalg.lstsq(roots[:, None] * powers, roots * values[known], rcond=None)[0]
        result[:, index] = coefficients[1] / width, 2 * coefficients[2] / width**2
    return result


def is_along_a_line(wells: Wells, direction: Direction) -> bool:
    """Tell whether a direction's pairs lie along a line: vertically, in a corridor or on a transect."""
    return direction.is_vertical or math.isfinite(direction.bandwidth) or _spanned(wells, direction) == 1


def window_dimensions(wells: Wells, direction: Direction, distances: Array) -> Array:
    """Return the power of h at which the window grows, at each distance.

    It is the dimension of the space for a ball or a cone, and falls to 1 in a corridor.
    """
    spanned = _spanned(wells, direction)
    if spanned == 1 or math.isinf(direction.bandwidth):
        return np.full(len(distances), spanned)
    radii = distances[:, None] * np.append((np.arange(400) + 0.5) / 400, 1)
    angles = np.minimum(math.radians(direction.tolerance), np.arcsin(np.minimum(direction.bandwidth / radii, 1)))
    shells = radii * angles if spanned == 2 else radii**2 * (1 - np.cos(angles))
    return shells[:, -1] / shells[:, :-1].mean(axis=1)


def _spanned(wells: Wells, direction: Direction) -> int:
    """Count the dimensions that the samples really fill. Those on a transect have two coordinates and fill one."""
    if direction.is_vertical and wells.well_count < len(wells):
        return 1
    points = wells.coordinates[:, :2] if direction.measure == "map" else wells.coordinates
    spreads = np.linalg.svd(points - points.mean(axis=0), compute_uv=False)
    return max(1, int(np.count_nonzero(spreads > 1e-3 * spreads[0])))


def _sizes(lag: float, count: int) -> Array:
    return lag * np.arange(1, count + 1)


def _extended_sizes(lags: Lags) -> Array:
    """Return window sizes that go past the last lag, so that its derivative is two-sided like the others."""
    return _sizes(lags.size, math.ceil(lags.count + max(_FEWEST_LAGS + 1, _SHARE_OF_DISTANCE * lags.count)))


def _moving_window(counts: Array, sums: Array, squares: Array) -> tuple[Array, Array]:
    return squares / np.maximum(counts, 1), 2.0 * (counts > 0)


def _local_variance(counts: Array, sums: Array, squares: Array) -> tuple[Array, Array]:
    # The sums are of differences from the ball's own sample, so the subtraction does not cancel.
    return squares - sums**2 / (counts + 1), counts


def _over_windows(
    wells: Wells,
    sizes: Array,
    radius_share: float,
    directions: Sequence[Direction],
    terms: Callable[[Array, Array, Array], tuple[Array, Array]],
    feedback: Feedback,
) -> Curves:
    """Apply an integral estimator to windows of all the sizes.

    The pairs of each block are summed by sample and ring, and cumulative sums over the rings give each window. From the
    count, sum and sum of squares of its differences, `terms` gives a sample's part of γ's numerator and denominator.
    """
    finder = PairFinder.for_wells(wells, directions, np.append(0, radius_share * sizes))
    values = finder.arrange(wells.values)

    def add(batch: Batch, totals: Array) -> None:
        rings = np.zeros((finder.slots, min(BLOCK, len(wells) - batch.start), COLUMNS))
        SUM_BY_SAMPLE(batch, values, rings)
        windows = finder.by_direction(rings)
        for size in range(1, len(sizes)):  # several times as quick as cumsum along this axis
            windows[:, size] += windows[:, size - 1]
        counts, sums, squares, _ = np.moveaxis(windows, -1, 0)
        totals += [part.sum(axis=-1) for part in (*terms(counts, sums, squares), counts)]

    shape = (3, len(directions), len(sizes))
    with preferring_numba(finder.cost([SUM_BY_SAMPLE], passes=2).is_large):
        numerators, denominators, ends = finder.accumulate(lambda: np.zeros(shape), add, feedback, once=False)
    gammas = numerators / np.where(denominators > 0, denominators, np.nan)
    return Curves(np.tile(sizes, (len(directions), 1)), gammas, ends / 2, ends / 2)
