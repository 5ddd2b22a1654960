"""The local variance that a model expects on one layout of wells, which lets a model be fitted through LV.

The variance within a window is the mean of half the squared differences of its pairs. So LV is a fixed mix of γ
at the pairs' separations, in any dimension, where Saccomano, Savioli and Bidner had a formula for a line.
"""

from __future__ import annotations

import math

import numpy as np
from scipy import sparse

from ..common.arrays import Array, fixed_subsample, in_three_dimensions
from ..common.feedback import Feedback, stop_if_canceled
from ..data.wells import Wells
from ..variography.classes import Direction, Lags
from ..variography.experimental import RELIABLE_PAIRS, ExperimentalVariogram
from .least_squares import Curve

_MOST_EXACT = 100  # samples: on more, the mix is of a sample of the pairs
_MOST_CENTERS = 1000
_PAIRS_FOR_A_WINDOW, _DRAWN = 250, 20_000


def local_variance_curve(wells: Wells, lags: Lags, direction: Direction, feedback: Feedback) -> Curve:
    """Measure the local variance (LV), with the mix of γ that a model expects of it on these wells.

    The estimator is that of Saccomano, Savioli and Bidner.

    Parameters
    ----------
    wells : Wells
    lags : Lags
        The windows' diameters are the multiples of the lag.
    direction : Direction
        Its bandwidth is not applied.
    feedback : Feedback

    Returns
    -------
    Curve
        Without the window sizes that hold no pair. Past 100 samples, the mix is of a sample of the pairs.
    """
    sizes, points = lags.size * np.arange(1, lags.count + 1), in_three_dimensions(wells.coordinates)
    members, counts, squares = [], [], np.zeros(len(sizes))
    for center in fixed_subsample(len(wells), _MOST_CENTERS):
        stop_if_canceled(feedback)
        nearest, distances = _in_reach(wells, points, center, direction, sizes[-1] / 2)
        inside = np.searchsorted(distances, sizes / 2 * (1 + 1e-9))
        differences = wells.values[nearest] - wells.values[center]
        squares += np.cumsum(differences**2)[inside - 1] - np.cumsum(differences)[inside - 1] ** 2 / inside
        members.append(nearest.astype(np.int32))
        counts.append(inside)
    inside = np.array(counts)
    degrees_of_freedom = (inside - 1).sum(axis=0)
    held = degrees_of_freedom > 0
    if len(wells) <= _MOST_EXACT:
        first, second, mixing = _all_pairs(members, inside[:, held])
    else:
        first, second, mixing = _some_pairs(
            members, inside[:, held], points[:, 2:] if direction.is_vertical else points[:, :2]
        )
    pairs = (degrees_of_freedom[held] + 1) // 2
    measured = ExperimentalVariogram(
        direction, sizes[held], squares[held] / degrees_of_freedom[held], pairs, pairs >= RELIABLE_PAIRS
    )
    return Curve(measured, points[first] - points[second], mixing)


def _in_reach(wells: Wells, points: Array, center: int, direction: Direction, reach: float) -> tuple[Array, Array]:
    """Find the samples in the center's largest window, itself included, the nearest first, and their distances."""
    offsets = points - points[center]
    level, rise = np.hypot(offsets[:, 0], offsets[:, 1]), np.abs(offsets[:, 2])
    if direction.down_the_well:
        distances, allowed = rise, wells.well_index == wells.well_index[center]
    else:
        distances = np.hypot(level, rise) if direction.measure == "space" else level
        along = np.abs((offsets * direction.axis).sum(axis=1))
        allowed = along >= distances * (math.cos(math.radians(direction.tolerance)) - 1e-9)
        if direction.measure == "map":
            allowed &= (rise <= direction.vertical_band * (1 + 1e-9)) & (wells.well_index != wells.well_index[center])
    allowed[center] = True
    found = np.flatnonzero(allowed & (distances <= reach * (1 + 1e-9)))
    found = found[np.argsort(np.round(distances[found] / reach, 9), kind="stable")]
    return found, distances[found]


def _all_pairs(members: list[Array], inside: Array) -> tuple[Array, Array, sparse.csr_matrix]:
    """List both samples of every pair that shares a window, and the pairs' weights by [window size, pair]."""
    first, second = np.tril_indices(len(members), -1)
    mixing = np.zeros((inside.shape[1], len(first)))
    for window, counts in enumerate(inside.T):
        holds = np.zeros((len(members), len(members)))
        for center, (nearest, count) in enumerate(zip(members, counts)):
            holds[center, nearest[:count]] = 1
        mixing[window] = 2 * (holds.T / counts @ holds)[first, second] / (counts - 1).sum()
    used = mixing.any(axis=0)
    return first[used], second[used], sparse.csr_matrix(mixing[:, used])


def _some_pairs(members: list[Array], inside: Array, points: Array) -> tuple[Array, Array, sparse.csr_matrix]:
    """Approximate `_all_pairs` by a sample of the pairs.

    A window is drawn in proportion to its degrees of freedom, and then two of its samples. Of many such pairs a few are
    kept, at even steps of their distance, which is what γ mostly depends on.
    """
    generator, all_members = np.random.default_rng(0), np.concatenate(members)
    starts = np.cumsum([0, *map(len, members)])
    steps, pairs = (np.arange(_DRAWN) + 0.5) / _DRAWN, [np.zeros((2, 0), dtype=np.int64)]
    for counts in inside.T:
        centers = np.searchsorted(np.cumsum(counts - 1), steps * (counts - 1).sum())
        one = generator.integers(counts[centers])
        other = (one + generator.integers(1, counts[centers])) % counts[centers]
        drawn = all_members[starts[centers] + [one, other]]
        lengths = np.linalg.norm(points[drawn[0]] - points[drawn[1]], axis=1)
        order, step = np.argsort(np.round(lengths / lengths.max(), 7), kind="stable"), _DRAWN // _PAIRS_FOR_A_WINDOW
        pairs.append(drawn[:, order[step // 2 :: step]])
    first, second = np.concatenate(pairs, axis=1)
    windows = np.arange(len(first)) // _PAIRS_FOR_A_WINDOW
    entries = np.full(len(first), 1 / _PAIRS_FOR_A_WINDOW), (windows, np.arange(len(first)))
    return first, second, sparse.csr_matrix(entries, shape=(inside.shape[1], len(first)))
