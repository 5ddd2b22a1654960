"""Compact groups of targets, and the kernels that pick each target's set of neighbors from its group's candidates."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ..common.arrays import Array
from ..compute.backend import Kernel
from ..compute.vectors import WIDTH
from .kernels import small_products

FEWEST_TARGETS = 16 * WIDTH  # with fewer, grouping costs more than it saves
_SIZES = WIDTH * 2 ** np.arange(5)


class Groups(NamedTuple):
    """Targets in groups of equal size, whose members lie so close that they have most neighbors in common.

    Attributes
    ----------
    order : ndarray of int, (groups × size,)
        The targets, group by group. The last one is repeated to fill its group.
    size : int
        A multiple of `WIDTH`.
    """

    order: Array
    size: int


def compact_groups(points: Array, neighbors: float, reach: float) -> Groups | None:
    """Divide targets into groups of the size that is quickest to krige.

    Parameters
    ----------
    points : ndarray, (dimensions, targets)
        Under the search metric.
    neighbors, reach : float
        How many neighbors a typical target has, and how far the farthest is.

    Returns
    -------
    Groups or None
        None if the targets are too far apart to gain from groups.
    """
    count, low = points.shape[1], points.min(axis=1)
    spans = points.max(axis=1) - low + 1e-100
    along, across = np.argsort(-spans)[[0, min(1, len(spans) - 1)]]
    length, width = spans[along], spans[across] if len(spans) > 1 else 0.0
    spacing = max(math.sqrt(length * width / count), length / count)
    # The neighbors of a target that some other in its group lacks. They lie in a shell as thick as the group is wide.
    unshared = np.minimum(0.64 * len(spans) * spacing * (np.sqrt(_SIZES) - 1) / reach, 4) * neighbors
    costs = _cost(neighbors + unshared) * 2.5 / _SIZES + _cost(np.minimum(unshared, neighbors)) / 2
    if costs.min() > 0.7 * _cost(neighbors + 4):
        return None
    size = int(_SIZES[costs.argmin()])
    groups = -(-count // size)
    in_strip = size * max(1, round(math.sqrt(groups * width / length)))
    # As 16-bit integers, which NumPy sorts in linear time.
    first, second = (((points[axis] - low[axis]) * (65535 / spans[axis])).astype(np.uint16) for axis in (along, across))
    order = np.argsort(first, kind="stable")
    strips = np.empty(count, dtype=np.uint16)
    strips[order] = np.arange(count) // in_strip
    order = np.lexsort((second, strips))
    return Groups(np.concatenate([order, np.full(groups * size - count, order[-1])]), size)


def _cost(size: Array | float) -> Array:
    """Estimate the time to build and solve a system, in no particular unit."""
    return np.asarray(size**2 * (1 + size / 40))


def _select_arrays(samples: Array, targets: Array, candidates: Array, certain: Array, indices: Array, ends: Array) -> None:
    first, most = int(certain.min()), indices.shape[2]
    rest, origin = np.ascontiguousarray(candidates[:, first:]), targets[..., :1]
    near, far = targets - origin, samples.T[: len(targets), rest] - origin
    left = np.concatenate([-2 * near, [np.square(near).sum(axis=0), np.ones(near.shape[1:])]])
    right = np.concatenate([far, [np.ones(rest.shape), np.square(far).sum(axis=0)]])
    squares = small_products(np.ascontiguousarray(left.transpose(1, 2, 0)), right.transpose(1, 0, 2))
    # Positive floats order as their bits do. With its place in the last bits, a square needs no indirect sort.
    keys, low_bits, taken = squares.view(np.int64), 2 ** rest.shape[1].bit_length() - 1, most - first
    keys &= ~low_bits
    keys |= np.arange(rest.shape[1])
    keys.partition((taken - 1, taken), axis=2)
    np.maximum(squares[..., taken - 1 : taken + 1], 0, out=ends)
    places = keys[..., :taken] & low_bits
    places += rest.shape[1] * np.arange(len(rest))[:, None, None]
    indices[..., :first], indices[..., first:] = candidates[:, None, :first], rest.take(places)


def _select_loops(samples: Array, targets: Array, candidates: Array, certain: Array, indices: Array, ends: Array) -> None:
    # Each target starts from the set of the one before, and exchanges its farthest for the nearest of the others.
    most, count = indices.shape[2], candidates.shape[1]
    members, points, squares = np.empty(count, dtype=np.int64), np.zeros((3, count)), np.empty(count)
    for group in range(len(candidates)):
        first = np.uint64(certain[group])
        for place in range(count):
            members[place] = candidates[group, place]
            for axis in range(3):
                points[axis, place] = samples[members[place], axis]
        for target in range(indices.shape[1]):
            x = targets[0, group, target]
            y = targets[1, group, target] if len(targets) > 1 else 0.0
            z = targets[2, group, target] if len(targets) > 2 else 0.0
            for place in range(first, np.uint64(count)):
                squares[place] = (points[0, place] - x) ** 2 + (points[1, place] - y) ** 2 + (points[2, place] - z) ** 2
            while True:
                inner, outer, largest, smallest = first, np.uint64(most), -1.0, np.inf
                for place in range(first, np.uint64(most)):
                    if squares[place] > largest:
                        inner, largest = place, squares[place]
                for place in range(np.uint64(most), np.uint64(count)):
                    if squares[place] < smallest:
                        outer, smallest = place, squares[place]
                if not smallest < largest:
                    break
                members[inner], members[outer] = members[outer], members[inner]
                squares[inner], squares[outer] = smallest, largest
                for axis in range(3):
                    points[axis, inner], points[axis, outer] = points[axis, outer], points[axis, inner]
            ends[group, target, 0], ends[group, target, 1] = largest, smallest
            for place in range(most):
                indices[group, target, place] = members[place]


SELECT = Kernel(_select_loops, _select_arrays)
"""Fills `indices`, (groups, size, neighbors), with each target's nearest candidates, in no order.

`targets` is (dimensions, groups, size). The first `certain` candidates of a group are taken unseen. Of the others,
`ends` gets the squared distances of the farthest that was taken and of the nearest that was not.
"""
