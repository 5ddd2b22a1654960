"""The kernels that pick each target's nearest samples from candidates that a group of targets shares."""

from __future__ import annotations

import numpy as np

from ..common.arrays import Array
from ..compute.backend import Kernel

GROUP = 16  # consecutive targets that share one search
_TIE = 1 - 1e-9
_LARGEST_KEY = 2.0**30


def _pick_arrays(samples: Array, targets: Array, candidates: Array, indices: Array, squares: Array) -> None:
    own = np.repeat(candidates, GROUP, axis=0)[: len(targets)]
    found = np.zeros(own.shape)
    for axis in range(samples.shape[1]):
        steps = np.repeat(samples[candidates, axis], GROUP, axis=0)[: len(targets)] - targets[:, axis, None]
        found += np.square(steps, out=steps)
    order = np.argsort(found, axis=1, kind="stable")[:, : squares.shape[1]]
    order += own.shape[1] * np.arange(len(own))[:, None]
    indices[:], squares[:] = own.take(order[:, :-1]), found.take(order)


def _squares_to(points: Array, targets: Array, target: int, found: Array) -> None:
    """Fill `found` with the squared distances from one target to the points, which are (3, points)."""
    x, y, z = targets[target, 0], targets[target, 1], targets[target, 2]
    for place in range(len(found)):
        found[place] = (points[0, place] - x) ** 2 + (points[1, place] - y) ** 2 + (points[2, place] - z) ** 2


def _fill_keys(found: Array, scale: float, keys: Array) -> None:
    """Scale squared distances to 32-bit integers, of which twice as many fit in a vector."""
    for place in range(len(found)):
        keys[place] = np.int32(min(found[place] * scale, _LARGEST_KEY))


def _count_above(keys: Array, limit: int, ranks: Array) -> None:
    for place in range(len(keys)):
        ranks[place] += np.int32(keys[place] > limit)


def _pick_loops(samples: Array, targets: Array, candidates: Array, indices: Array, squares: Array) -> None:
    # A rank is a count of smaller values. That takes more steps than sorting, but they vectorize and never branch.
    size, kept = candidates.shape[1], indices.shape[1]
    points, found = np.empty((3, size)), np.empty(size)
    keys, ranks = np.empty(size, dtype=np.int32), np.empty(size, dtype=np.int32)
    ranked, ranked_squares = np.zeros(size, dtype=np.int64), np.empty(size)
    for target in range(len(targets)):
        group = target // GROUP
        if target % GROUP == 0:
            for place in range(size):
                for axis in range(3):
                    points[axis, place] = samples[candidates[group, place], axis]
        _squares_to(points, targets, target, found)
        _fill_keys(found, _LARGEST_KEY / (4 * found[size - 1] + 1e-200), keys)
        for place in range(size):
            ranks[place], ranked_squares[place] = 0, 0.0  # a tie leaves one of these zeros
        for place in range(size):
            _count_above(keys, keys[place], ranks)
        for place in range(size):
            rank = np.uint32(ranks[place])
            ranked[rank], ranked_squares[rank] = candidates[group, place], found[place]
        for place in range(kept):
            indices[target, place], squares[target, place] = ranked[place], ranked_squares[place]
        squares[target, kept] = ranked_squares[kept]


PICK = Kernel(_pick_loops, _pick_arrays, helpers=(_squares_to, _fill_keys, _count_above))
"""Fills `indices` with the nearest candidates, and `squares` with their squared distances and that of the next."""


def are_distinct(squares: Array) -> Array:
    """Mark the targets whose sorted squared distances hold no tie.

    The others go to the k-d tree, so that ties fall the same way under numba and NumPy.
    """
    return np.asarray((squares[:, :-1] < _TIE * squares[:, 1:]).all(axis=1))
