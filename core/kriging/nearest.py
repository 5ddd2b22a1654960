"""The kernels that pick each target's nearest samples from candidates that a group of targets shares."""

from __future__ import annotations

import numpy as np

from ..common.arrays import Array
from ..compute.backend import Kernel
from ..compute.vectors import WIDTH, load, store, zeros
from .kernels import small_products

GROUP = 16  # consecutive targets that share one search
_PLACES = 1024  # more than the candidates of a group; a square gives up that many of its last values to hold its place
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


def _select_arrays(
    samples: Array, targets: Array, candidates: Array, certain: Array, indices: Array, ends: Array
) -> None:
    first, most = int(certain.min()), indices.shape[2]
    rest, origin = np.ascontiguousarray(candidates[:, first:]), targets[..., :1]
    near, far = targets - origin, samples.T[: len(targets), rest] - origin
    left = np.concatenate([-2 * near, [np.square(near).sum(axis=0), np.ones(near.shape[1:])]])
    right = np.concatenate([far, [np.ones(rest.shape), np.square(far).sum(axis=0)]])
    squares = small_products(np.ascontiguousarray(left.transpose(1, 2, 0)), right.transpose(1, 0, 2))
    # Positive floats order as their bits do. With its place in the last bits, a square needs no indirect sort.
    keys, low_bits, taken = squares.view(np.int64), _PLACES - 1, most - first
    keys &= ~low_bits
    keys |= np.arange(rest.shape[1])
    keys.partition((taken - 1, taken), axis=2)
    np.maximum(squares[..., taken - 1 : taken + 1], 0, out=ends)
    places = keys[..., :taken] & low_bits
    places += rest.shape[1] * np.arange(len(rest))[:, None, None]
    indices[..., :first], indices[..., first:] = candidates[:, None, :first], rest.take(places)


def _farthest(keys: Array, start: int, stop: int) -> int:
    """Find the largest key in a span, with its place in its last bits."""
    found = 0
    for place in range(start, stop):
        found = max(found, keys[np.uint64(place)] & -_PLACES | place)
    return found


def _nearest(keys: Array, start: int, stop: int) -> int:
    """Find the smallest key in a span, with its place in its last bits."""
    found = 2**63 - 1
    for place in range(start, stop):
        found = min(found, keys[np.uint64(place)] & -_PLACES | place)
    return found


def _copy(source: Array, target: Array) -> None:
    for place in range(len(target)):
        target[place] = source[place]


def _select_loops(
    samples: Array, targets: Array, candidates: Array, certain: Array, indices: Array, ends: Array
) -> None:
    # Each target starts from the set of the one before, and exchanges its farthest for the nearest of the others.
    most, count = indices.shape[2], candidates.shape[1]
    members, points, squares = np.empty(count, dtype=np.int64), np.zeros((3, count + WIDTH)), np.empty(count + WIDTH)
    keys, low_bits = squares.view(np.int64), _PLACES - 1
    for group in range(len(candidates)):
        for place in range(count):
            members[place] = candidates[group, place]
            for axis in range(3):
                points[axis, place] = samples[members[place], axis]
        first = certain[group]
        for target in range(indices.shape[1]):
            for start in range(first, count, WIDTH):
                total = zeros(squares)
                for axis in range(len(targets)):
                    steps = load(points, axis * points.shape[1] + start) - targets[axis, group, target]
                    total = total + steps * steps
                store(squares, start, total, WIDTH)
            while True:
                largest, smallest = _farthest(keys, first, most), _nearest(keys, most, count)
                inner, outer = largest & low_bits, smallest & low_bits
                if largest - inner <= smallest - outer:
                    break
                members[inner], members[outer] = members[outer], members[inner]
                squares[inner], squares[outer] = squares[outer], squares[inner]
                for axis in range(3):
                    points[axis, inner], points[axis, outer] = points[axis, outer], points[axis, inner]
            ends[group, target, 0], ends[group, target, 1] = squares[inner], squares[outer]
            _copy(members, indices[group, target])


SELECT = Kernel(_select_loops, _select_arrays, helpers=(_farthest, _nearest, _copy))
"""Fills `indices`, (groups, size, neighbors), with each target's nearest candidates, in no order.

`targets` is (dimensions, groups, size). The first `certain` candidates of a group are taken unseen. Of the others,
`ends` gets the squared distances of the farthest that was taken and of the nearest that was not.
"""


def are_distinct(squares: Array) -> Array:
    """Mark the targets whose sorted squared distances hold no tie.

    The others go to the k-d tree, so that ties fall the same way under numba and NumPy.
    """
    return np.asarray((squares[:, :-1] < _TIE * squares[:, 1:]).all(axis=1))
