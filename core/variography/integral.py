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
from ..common.feedback import Feedback, Portion
from ..compute.backend import Kernel
from ..compute.threads import slices
from ..data.wells import Wells
from .classes import Curves, Direction, Lags
from .pairs import PairFinder, Pairs

_SUMS_AT_ONCE = 4_000_000  # samples × directions × windows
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


def _moving_window(counts: Array, sums: Array, squares: Array) -> Array:
    return _ratio((squares / np.maximum(counts, 1)).sum(axis=0), 2 * np.count_nonzero(counts, axis=0))


def _local_variance(counts: Array, sums: Array, squares: Array) -> Array:
    # The sums are of differences from the ball's own sample, so the subtraction does not cancel.
    return _ratio((squares - sums**2 / (counts + 1)).sum(axis=0), counts.sum(axis=0))


def _ratio(numerator: Array, denominator: Array) -> Array:
    return numerator / np.where(denominator > 0, denominator, np.nan)


def _over_windows(
    wells: Wells,
    sizes: Array,
    radius_share: float,
    directions: Sequence[Direction],
    estimate: Callable[[Array, Array, Array], Array],
    feedback: Feedback,
) -> Curves:
    """Apply an integral estimator to windows of all the sizes.

    One pass over the pairs sums them by sample and ring. Cumulative sums over the rings then give each window.
    """
    gammas, pairs = np.empty((2, len(directions), len(sizes)))
    for part in slices(len(sizes), max(1, _SUMS_AT_ONCE // (len(wells) * len(directions)))):
        portion = Portion(feedback, part.start / len(sizes), part.stop / len(sizes))
        counts, sums, squares = _window_sums(wells, directions, radius_share * sizes[part], portion)
        gammas[:, part], pairs[:, part] = estimate(counts, sums, squares), counts.sum(axis=0) / 2
    return Curves(np.tile(sizes, (len(directions), 1)), gammas, pairs, pairs.copy())


def _window_sums(wells: Wells, directions: Sequence[Direction], radii: Array, feedback: Feedback) -> Array:
    """Return the count, sum and sum of squares of differences, as (3, samples, directions, windows)."""
    finder = PairFinder.for_wells(wells, directions, np.append(0, radii))
    values = wells.values[finder.order]

    def add(pairs: Pairs, sums: Array) -> None:
        SUM_BY_SAMPLE(pairs.first, pairs.second, pairs.slots, values, sums)

    rings = finder.total(lambda: np.zeros((len(wells), math.prod(finder.shape), 3)), add, feedback)
    rings = rings.reshape(len(wells), *finder.shape, 3)
    return np.moveaxis(np.cumsum(rings, axis=2, out=rings), -1, 0)


def _by_sample_arrays(first: Array, second: Array, slots: Array, values: Array, sums: Array) -> None:
    if len(slots) == 0:
        return
    differences = values.take(second) - values.take(first)
    squares = np.square(differences)
    for samples, sign in ((first, 1), (second, -1)):
        own = sums[samples.min() : samples.max() + 1].reshape(-1, 3)
        places = (samples - samples.min()).astype(np.intp) * sums.shape[1] + slots
        own[:, 0] += np.bincount(places, minlength=len(own))
        own[:, 1] += sign * np.bincount(places, differences, len(own))
        own[:, 2] += np.bincount(places, squares, len(own))


def _by_sample_loops(first: Array, second: Array, slots: Array, values: Array, sums: Array) -> None:
    for pair in range(len(slots)):
        one, other, slot = first[pair], second[pair], slots[pair]
        difference = values[other] - values[one]
        square = difference * difference
        sums[one, slot, 0] += 1.0
        sums[one, slot, 1] += difference
        sums[one, slot, 2] += square
        sums[other, slot, 0] += 1.0
        sums[other, slot, 1] -= difference
        sums[other, slot, 2] += square


SUM_BY_SAMPLE = Kernel(_by_sample_loops, _by_sample_arrays)
