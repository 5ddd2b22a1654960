"""Finds pairs of samples block by block, so that no array of all pairs ever exists."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from typing import Callable, NamedTuple, TypeVar

import numpy as np
from scipy import spatial
from scipy.spatial.distance import cdist

from ..arrays import Array, in_three_dimensions
from ..compute.backend import Twins
from ..compute.threads import map_in_order, slices
from ..errors import InputError
from ..feedback import Feedback, stop_if_canceled
from ..wells import Wells
from .classes import OMNIDIRECTIONAL, Direction

Sums = TypeVar("Sums")
MOST_DIRECTIONS = 30  # one bit each in a 32-bit mask
_BLOCK = 192
_GUESSES = 4096
_SLACK = 1e-10  # a pair exactly on a boundary falls on the same side, whatever the rounding


class Pairs(NamedTuple):
    """A pair appears once for each direction that holds it. Its slot is direction × bins + distance bin."""

    first: Array
    second: Array
    slots: Array
    distances: Array


class PairFinder:
    """Bin b holds distances above `edges[b]`, up to and including `edges[b + 1]`. `edges[0]` must be 0.

    Pairs name samples by their place in `order`, which keeps near samples together.
    """

    def __init__(self, coordinates: Array, directions: Sequence[Direction], edges: Array) -> None:
        self.order: Array = spatial.cKDTree(coordinates, leafsize=16).indices
        self.shape = (len(directions), len(edges) - 1)
        points = in_three_dimensions(coordinates[self.order] - coordinates[0])
        self._points = np.ascontiguousarray(points.T)
        self._blocks = slices(len(points), _BLOCK)
        starts = [block.start for block in self._blocks]
        self._lows, self._highs = np.minimum.reduceat(points, starts), np.maximum.reduceat(points, starts)
        self._edges = np.append(edges * (1 + _SLACK), np.inf)
        steps = np.arange(_GUESSES + 2) * (self._edges[-2] / _GUESSES * (1 - 1e-12))
        self._guesses = np.clip(np.searchsorted(self._edges, steps) - 1, 0, len(edges) - 1).astype(np.uint32)
        self._limits = np.array([_limits(direction) for direction in directions])

    @classmethod
    def for_wells(cls, wells: Wells, directions: Sequence[Direction], edges: Array) -> PairFinder:
        """The directions must be of one kind: down the well, within a vertical band, or neither."""
        coordinates, leading = wells.coordinates, directions[0]
        if leading.is_vertical and wells.dimensions < 3:
            raise InputError("A vertical variogram needs depths. Give the Z field.")
        if leading.down_the_well:
            # Side by side, too far apart for a pair to span two wells.
            coordinates = np.column_stack([wells.well_index * 2 * edges[-1], coordinates[:, 2]])
            directions = [OMNIDIRECTIONAL]
        return cls(coordinates, directions, edges)

    def sum(self, start: Callable[[], Sums], add: Callable[[Pairs, Sums], None], feedback: Feedback) -> Iterator[Sums]:
        """Partial sums, each begun by `start` and fed by `add`. How the work is split does not depend on threads."""
        stripes = min(8, len(self._blocks))

        def sum_stripe(stripe: int) -> Sums:
            sums = start()
            capacity = _BLOCK * _BLOCK * len(self._limits) + 1
            buffers = Pairs(*(np.empty(capacity, dtype=kind) for kind in (np.uint32, np.uint32, np.uint32, float)))
            count = np.zeros(1, dtype=np.int64)
            for block in range(stripe, len(self._blocks), stripes):
                for other in self._blocks_in_reach(block):
                    stop_if_canceled(feedback)
                    rows, columns = self._blocks[block], self._blocks[other]
                    bounds = np.array([rows.start, rows.stop, columns.start, columns.stop])
                    LIST_PAIRS(self._points, bounds, self._limits, self._edges, self._guesses, *buffers, count)
                    add(Pairs(*(buffer[: count[0]] for buffer in buffers)), sums)
            return sums

        for done, sums in enumerate(map_in_order(sum_stripe, list(range(stripes)), feedback), 1):
            yield sums
            feedback.progress(done / stripes)

    def _blocks_in_reach(self, block: int) -> Array:
        apart = np.maximum(self._lows[block:] - self._highs[block], self._lows[block] - self._highs[block:])
        gaps = np.maximum(apart, 0)
        band, upward = self._limits[:, 5].max(), self._limits[0, 6]
        near = (np.linalg.norm(gaps * [1, 1, upward], axis=1) <= self._edges[-2]) & (gaps[:, 2] <= band)
        return block + np.flatnonzero(near)


def _limits(direction: Direction) -> list[float]:
    """The axis, the least share of the squared distance along it, the most across it, and the most in Z.

    Last, the weight of Z in a distance. Within a vertical band it is 0, since Z may be in another unit.
    """
    share = math.cos(math.radians(direction.tolerance)) ** 2 - _SLACK
    widen = 1 + _SLACK
    band = direction.vertical_band
    return [*direction.axis, share, direction.bandwidth**2 * widen, band * widen, float(band == math.inf)]


def _list_arrays(
    points: Array,
    bounds: Array,
    limits: Array,
    edges: Array,
    guesses: Array,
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
    for direction, (east, north, up, share, across, band, _) in enumerate(limits):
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
        bins = guesses[(chosen * (_GUESSES / edges[-2])).astype(np.intp)].astype(np.intp)
        while (beyond := chosen > edges[1:][bins]).any():
            bins += beyond
        slots[place] = bins + direction * (len(edges) - 2)
        count[0] = place.stop


def _measure(points: Array, row: int, start: int, upward: float, lengths: Array, masks: Array) -> None:
    xs, ys, zs = points[0, start:], points[1, start:], points[2, start:]
    x, y, z = points[0, row], points[1, row], points[2, row]
    for index in range(len(lengths)):
        east, north, up = xs[index] - x, ys[index] - y, zs[index] - z
        lengths[index] = math.sqrt(east * east + north * north + upward * up * up)
        masks[index] = 0


def _mark(points: Array, row: int, start: int, limits: Array, direction: int, reach: float, masks: Array) -> None:
    xs, ys, zs = points[0, start:], points[1, start:], points[2, start:]
    x, y, z = points[0, row], points[1, row], points[2, row]
    axis_east, axis_north, axis_up = limits[direction, 0], limits[direction, 1], limits[direction, 2]
    share, across, band, upward = limits[direction, 3], limits[direction, 4], limits[direction, 5], limits[0, 6]
    for index in range(len(masks)):
        east, north, up = xs[index] - x, ys[index] - y, zs[index] - z
        square = east * east + north * north + upward * up * up
        along = (east * axis_east + north * axis_north + up * axis_up) ** 2
        inside = (square > 0) & (square <= reach * reach) & (along >= share * square)
        masks[index] |= (inside & (square - along <= across) & (abs(up) <= band)) << direction


def _list_loops(
    points: Array,
    bounds: Array,
    limits: Array,
    edges: Array,
    guesses: Array,
    first: Array,
    second: Array,
    slots: Array,
    distances: Array,
    count: Array,
) -> None:
    lengths, masks = np.empty(_BLOCK), np.empty(_BLOCK, dtype=np.int64)
    bins, reach = len(edges) - 2, edges[-2]
    scale = _GUESSES / reach
    found, one = np.uint64(0), np.uint64(1)  # unsigned, to skip numba's test for a negative index
    for row in range(bounds[0], bounds[1]):
        start = max(bounds[2], row + 1)
        size = bounds[3] - start
        _measure(points, row, start, limits[0, 6], lengths[:size], masks)
        for direction in range(len(limits)):
            _mark(points, row, start, limits, direction, reach, masks[:size])
        for index in range(size):
            mask = masks[index]
            if mask:
                length = lengths[index]
                slot = np.uint64(guesses[np.uint64(length * scale)])
                while length > edges[slot + one] and slot + one < bins:
                    slot += one
                while mask:
                    first[found], second[found], distances[found] = row, start + index, length
                    slots[found] = slot + np.uint64(bins * _BIT_PLACES[np.uint64(mask & -mask) % np.uint64(37)])
                    found += one
                    mask &= mask - 1
    count[0] = found


# The powers of 2 leave distinct remainders modulo 37, which finds a bit's place without a loop.
_BIT_PLACES = np.zeros(37, dtype=np.int64)
_BIT_PLACES[2 ** np.arange(MOST_DIRECTIONS) % 37] = np.arange(MOST_DIRECTIONS)

LIST_PAIRS = Twins(_list_loops, _list_arrays, helpers=(_measure, _mark))
