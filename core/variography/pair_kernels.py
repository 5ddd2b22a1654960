"""The numba and NumPy kernels that list the pairs between two blocks of samples, with direction and distance bin.

`limits` has a row for each direction: the values of `pairs._limits`, and then the direction's number. A pair's holder
is the number of the direction that it falls in, or -1.
"""

from __future__ import annotations

import math
from typing import Any

import numpy as np
from scipy.spatial.distance import cdist

from ..common.arrays import Array
from ..compute.backend import Kernel

BLOCK = 256  # samples
_GUESSES = 4096


def bin_lookup(edges: Array) -> Array:
    """Prepare the lookup by which the kernels find a distance's bin among `edges`, which end in infinity.

    For even bins it is the a and b of ceil(a × distance + b). Otherwise it is a table of the bin at even steps of
    distance, and then the most by which such a guess can fall short.
    """
    widths = np.diff(edges[1:-1])
    if len(widths) and np.ptp(widths) < 1e-13 * edges[-2] and edges[1] <= widths[0] * (1 + 1e-13):
        return np.array([1, -edges[1]]) / widths.mean()
    steps = np.arange(_GUESSES + 2) * (edges[-2] / _GUESSES * (1 - 1e-12))
    guesses = np.clip(np.searchsorted(edges, steps) - 1, 0, len(edges) - 2)
    return np.append(guesses, np.diff(guesses).max()).astype(float)


def _list_arrays(
    points: Array,
    bounds: Array,
    limits: Array,
    edges: Array,
    lookup: Array,
    first: Array,
    second: Array,
    slots: Array,
    distances: Array,
    count: Array,
) -> None:
    rows, columns = points[:, bounds[0] : bounds[1]], points[:, bounds[2] : bounds[3]]
    used = 2 + int(limits[0, 6])
    lengths = cdist(rows[:used].T, columns[:used].T)
    near = (lengths > 0) & (lengths <= edges[-2])
    if bounds[0] == bounds[2]:
        near = np.triu(near, 1)
    squares = lengths * lengths
    count[0] = 0
    for east, north, up, share, across, band, _, direction in limits:
        inside = near
        if share > 0 or across < np.inf:
            row_along, column_along = (east * part[0] + north * part[1] + up * part[2] for part in (rows, columns))
            along = np.square(column_along - row_along[:, None])
            inside = inside & (along >= share * squares)
            if across < np.inf:
                inside &= squares - along <= across
        if band < np.inf:
            inside = inside & (np.abs(columns[2] - rows[2, :, None]) <= band)
        found = np.flatnonzero(inside)
        place = slice(count[0], count[0] + len(found))
        row = found // lengths.shape[1]
        first[place], second[place] = row + bounds[0], found - row * lengths.shape[1] + bounds[2]
        distances[place] = chosen = lengths.ravel()[found]
        if len(lookup) == 2:
            bins = np.minimum(np.ceil(chosen * lookup[0] + lookup[1]), len(edges) - 3).clip(0)
        else:
            bins = np.searchsorted(edges, chosen) - 1
        slots[place] = bins + direction * (len(edges) - 2)
        count[0] = place.stop


def _measure(points: Array, row: int, start: int, size: int, upward: float, scratch: Array) -> None:
    """Fill the five parts of `scratch` with the separations' east, north, up, square and length."""
    x, y, z = points[0, row], points[1, row], points[2, row]
    for index in range(size):
        other = np.uint64(start + index)  # unsigned, to skip numba's test for a negative index
        east, north, up = points[0, other] - x, points[1, other] - y, points[2, other] - z
        square = east * east + north * north + upward * up * up
        scratch[index], scratch[BLOCK + index], scratch[2 * BLOCK + index] = east, north, up
        scratch[3 * BLOCK + index], scratch[4 * BLOCK + index] = square, math.sqrt(square)


def _even_bins(size: int, scale: float, shift: float, last: float, scratch: Array, bins: Array) -> None:
    for index in range(size):
        bins[index] = np.int32(max(min(np.ceil(scratch[4 * BLOCK + index] * scale + shift), last), 0.0))


def _guess_bins(size: int, scale: float, lookup: Array, scratch: Array, bins: Array) -> None:
    for index in range(size):
        bins[index] = np.int32(lookup[np.uint32(np.int32(min(scratch[4 * BLOCK + index] * scale, _GUESSES)))])


def _correct_bins(size: int, edges: Array, scratch: Array, bins: Array) -> None:
    for index in range(size):
        bins[index] += scratch[4 * BLOCK + index] > edges[np.uint32(bins[index] + 1)]


def _mark(size: int, limits: Array, direction: int, reach: float, scratch: Array, holders: Array) -> int:
    """Make this direction the holder of its pairs that have none yet, and return how many of its pairs had one."""
    axis_east, axis_north, axis_up = limits[direction, 0], limits[direction, 1], limits[direction, 2]
    share, across, band = limits[direction, 3], limits[direction, 4], limits[direction, 5]
    number, taken = int(limits[direction, 7]), 0
    for index in range(size):
        up, square, length = scratch[2 * BLOCK + index], scratch[3 * BLOCK + index], scratch[4 * BLOCK + index]
        along = (scratch[index] * axis_east + scratch[BLOCK + index] * axis_north + up * axis_up) ** 2
        inside = (
            (length > 0)
            & (length <= reach)
            & (along >= share * square)
            & (square - along <= across)
            & (abs(up) <= band)
        )
        holder = holders[index]
        taken += inside & (holder >= 0)
        holders[index] = number if inside & (holder < 0) else holder
    return taken


def bin_row(
    points: Array,
    row: int,
    start: int,
    size: int,
    upward: float,
    edges: Array,
    lookup: Array,
    scratch: Array,
    bins: Array,
) -> None:
    """Measure the separations from sample `row` to `size` samples from `start`, and fill `bins` with their bins."""
    _measure(points, row, start, size, upward, scratch)
    if len(lookup) == 2:
        _even_bins(size, lookup[0], lookup[1], len(edges) - 3.0, scratch, bins)
    else:
        _guess_bins(size, _GUESSES / edges[-2], lookup, scratch, bins)
        for _ in range(int(lookup[-1])):
            _correct_bins(size, edges, scratch, bins)


def next_sweep(
    size: int, limits: Array, direction: int, overlapping: bool, reach: float, scratch: Array, holders: Array
) -> tuple[int, bool]:
    """Mark the pairs of this and later directions, and return the first direction left and `overlapping`.

    Directions that share no pair go in one sweep. Once some are `overlapping`, each of the rest has its own.
    """
    holders[:] = -1
    last = direction
    while last < len(limits) and (last == direction or not overlapping):
        overlapping |= _mark(size, limits, last, reach, scratch, holders) > 0
        last += 1
    if overlapping and last - direction > 1:
        last -= 1  # that one is incomplete here, and opens the next sweep
    return last, overlapping


def _list_slots(size: int, bin_count: int, highest: int, holders: Array, bins: Array, slots: Array, found: Any) -> int:
    """Write every pair's slot, whether a direction holds it or not, and return how many are held."""
    held = 0
    for index in range(size):
        holder = holders[index]
        slots[found + np.uint64(index)] = np.int32(holder * np.int32(bin_count)) + bins[index]
        held += (holder >= 0) & (holder <= highest)
    return held


def _list_whole_row(
    size: int, row: int, start: int, scratch: Array, first: Array, second: Array, distances: Array, found: Any
) -> None:
    for index in range(size):
        place = found + np.uint64(index)
        first[place], second[place], distances[place] = row, start + index, scratch[4 * BLOCK + index]


def _list_loops(
    points: Array,
    bounds: Array,
    limits: Array,
    edges: Array,
    lookup: Array,
    first: Array,
    second: Array,
    slots: Array,
    distances: Array,
    count: Array,
) -> None:
    # The work is in flat loops with no branch, which vectorize.
    scratch, bins, holders = np.empty(5 * BLOCK), np.empty(BLOCK, dtype=np.int32), np.empty(BLOCK, dtype=np.int32)
    bin_count, reach = len(edges) - 2, edges[-2]
    found = np.uint64(0)
    for row in range(bounds[0], bounds[1]):
        start = max(bounds[2], row + 1)
        size = bounds[3] - start
        bin_row(points, row, start, size, limits[0, 6], edges, lookup, scratch, bins)
        direction, overlapping = 0, False
        while direction < len(limits):
            direction, overlapping = next_sweep(size, limits, direction, overlapping, reach, scratch, holders)
            highest = int(limits[direction - 1, 7])
            if _list_slots(size, bin_count, highest, holders, bins, slots, found) == size:  # as most often
                _list_whole_row(size, row, start, scratch, first, second, distances, found)
                found += np.uint64(size)
            else:
                for index in range(size):
                    holder = holders[index]
                    first[found], second[found], distances[found] = row, start + index, scratch[4 * BLOCK + index]
                    slots[found] = holder * bin_count + bins[index]
                    found += np.uint64((holder >= 0) & (holder <= highest))
    count[0] = found


ROW_HELPERS = (_measure, _even_bins, _guess_bins, _correct_bins, _mark, bin_row, next_sweep)
LIST_PAIRS = Kernel(_list_loops, _list_arrays, helpers=(*ROW_HELPERS, _list_slots, _list_whole_row))
