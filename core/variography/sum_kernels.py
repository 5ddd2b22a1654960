"""The numba and NumPy kernels that sum the pairs between two blocks of samples. The loops never list them."""

from __future__ import annotations

import math

import numpy as np

from ..common.arrays import Array
from ..compute.backend import Kernel
from .pair_kernels import BLOCK, LIST_PAIRS, ROW_HELPERS, bin_row, next_sweep

COLUMNS = 4  # the count, the distance, the term and the weight


def _sum_arrays(
    points: Array,
    bounds: Array,
    limits: Array,
    edges: Array,
    lookup: Array,
    values: Array,
    weights: Array,
    roots: bool,
    sums: Array,
) -> None:
    capacity, count = (bounds[1] - bounds[0]) * (bounds[3] - bounds[2]) * len(limits), np.zeros(1, dtype=int)
    listed = [np.empty(capacity, dtype=kind) for kind in (np.intp, np.intp, np.intp, float)]
    LIST_PAIRS.arrays(points, bounds, limits, edges, lookup, *listed, count)
    first, second, slots, distances = (each[: count[0]] for each in listed)
    differences = values.take(first) - values.take(second)
    terms = [distances, np.sqrt(np.abs(differences)) if roots else np.square(differences)]
    if len(weights):
        weight = weights.take(first) * weights.take(second)
        terms = [weight * terms[0], weight * terms[1], weight]
    for column, term in enumerate([None, *terms]):
        sums[:, column] += np.bincount(slots, term, minlength=len(sums))


def _squares(size: int, own: float, values: Array, start: int, terms: Array) -> None:
    for index in range(size):
        terms[index] = (values[np.uint64(start + index)] - own) ** 2


def _roots(size: int, own: float, values: Array, start: int, terms: Array) -> None:
    for index in range(size):
        terms[index] = math.sqrt(abs(values[np.uint64(start + index)] - own))


def _place(size: int, bin_count: int, highest: int, spare: int, holders: Array, bins: Array) -> None:
    """Turn holders into places among the sums. Four sets take turns, or each addition would wait for the last."""
    for index in range(size):
        holder = holders[index]
        slot = holder * bin_count + bins[index] if (holder >= 0) & (holder <= highest) else spare
        holders[index] = (4 * slot + (index & 3)) * COLUMNS


def _add(size: int, places: Array, scratch: Array, terms: Array, partial_sums: Array) -> None:
    for index in range(size):
        place, distance, term = np.uint32(places[index]), scratch[4 * BLOCK + index], terms[index]
        partial_sums[place] += 1.0
        partial_sums[place + 1] += distance
        partial_sums[place + 2] += term


def _add_weighted(size: int, places: Array, scratch: Array, terms: Array, weights: Array, partial_sums: Array) -> None:
    for index in range(size):
        place, weight = np.uint32(places[index]), weights[index]
        partial_sums[place] += 1.0
        partial_sums[place + 1] += weight * scratch[4 * BLOCK + index]
        partial_sums[place + 2] += weight * terms[index]
        partial_sums[place + 3] += weight


def _sum_loops(
    points: Array,
    bounds: Array,
    limits: Array,
    edges: Array,
    lookup: Array,
    values: Array,
    weights: Array,
    roots: bool,
    sums: Array,
) -> None:
    scratch, bins, holders = np.empty(5 * BLOCK), np.empty(BLOCK, dtype=np.int32), np.empty(BLOCK, dtype=np.int32)
    terms = np.empty(BLOCK)
    partial_sums = np.zeros((len(sums) + 1) * 4 * COLUMNS)  # the last slot takes what no direction holds
    for row in range(bounds[0], bounds[1]):
        start = max(bounds[2], row + 1)
        size = bounds[3] - start
        bin_row(points, row, start, size, limits[0, 6], edges, lookup, scratch, bins)
        if roots:
            _roots(size, values[row], values, start, terms)
        else:
            _squares(size, values[row], values, start, terms)
        direction, overlapping = 0, False
        while direction < len(limits):
            direction, overlapping = next_sweep(size, limits, direction, overlapping, edges[-2], scratch, holders)
            _place(size, len(edges) - 2, int(limits[direction - 1, 7]), len(sums), holders, bins)
            if len(weights):
                _add_weighted(size, holders, scratch, terms, weights[row] * weights[start : bounds[3]], partial_sums)
            else:
                _add(size, holders, scratch, terms, partial_sums)
    for place in range(len(sums) * 4 * COLUMNS):
        sums[place // (4 * COLUMNS), place % COLUMNS] += partial_sums[place]


SUM_PAIRS = Kernel(_sum_loops, _sum_arrays, helpers=(*ROW_HELPERS, _squares, _roots, _place, _add, _add_weighted))
