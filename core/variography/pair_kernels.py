"""How the kernels measure pairs and find their slots: `tiles` for NumPy, and `measure_box` for numba.

A pair's slot is set × (bins + 1) + bin, where the set has a bit for each direction that holds the pair. So a pair is
summed once, however many directions share it. The empty set and the spare last bin take the pairs that do not count.
"""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import Callable, NamedTuple

import numpy as np
from scipy.spatial.distance import cdist

from ..common.arrays import Array
from ..compute.threads import slices
from .boxes import BLOCK, BOX, DISTANCE_TEST

BOX_PAIRS = BOX * BLOCK
_BOXES_IN_A_TILE = 64
_STEPS = 4096


class Bins(NamedTuple):
    """Distance bins, with the means to find a distance's bin without a search.

    Its step is the whole part of scale × distance + shift, and at most `last_step`. With even bins that is the bin, and
    `table` is empty. Otherwise the table has each step's first bin, which falls short by at most `corrections`.
    """

    edges: Array  # from 0, and then infinity to close the spare bin
    scale: float
    shift: float
    last_step: float
    table: Array
    corrections: int

    @classmethod
    def between(cls, edges: Array) -> Bins:
        """Prepare the bins between edges that start at 0."""
        closed, widths = np.append(edges, np.inf), np.diff(edges)
        width = float(widths[1:].mean() if len(widths) > 1 else widths[0])
        if np.abs(widths[1:] - width).max(initial=0) < 5e-14 * edges[-1] and edges[1] <= width * (1 + 1e-13):
            return cls(closed, 1 / width, 1 - float(edges[1]) / width, float(len(widths)), np.empty(0, np.int32), 0)
        scale = (_STEPS - 1) / float(edges[-1])
        steps = np.arange(_STEPS + 1) / scale
        firsts, lasts = (np.searchsorted(edges[1:], steps * margin) for margin in (1 - 1e-12, 1 + 1e-12))
        return cls(closed, scale, 0.0, float(_STEPS), firsts.astype(np.int32), int((lasts[1:] - firsts[:-1]).max()))

    def of(self, distances: Array, within_reach: bool) -> Array:
        """Return the bin of each distance, in 16 bits, which are quicker to work on."""
        steps = distances * self.scale
        steps += self.shift
        bins = (steps if within_reach else np.minimum(steps, self.last_step, out=steps)).astype(np.int16)
        if len(self.table):
            bins = self.table.astype(np.int16).take(bins)
            for _ in range(self.corrections):
                bins += distances > self.edges[1:].take(bins)
        return bins


class Batch(NamedTuple):
    """The pairs between one block of samples, the rows, and the samples of some boxes, the columns.

    Attributes
    ----------
    points : ndarray, (3, samples)
        Filled up with NaN to a whole number of blocks.
    samples : int
        The number of real ones.
    dimensions : int
        The number of coordinates that count in a distance.
    limits : ndarray, (directions, 6)
        The axis, the least share of the squared distance along it, the largest squared distance across it, and the
        largest difference in Z.
    bins : Bins
    once : bool
        Whether a pair appears only with its earlier sample as the row, or both ways round.
    start : int
        The block's first sample.
    boxes : ndarray of int64, (boxes, 3)
        From `Boxes.facing`.
    """

    points: Array
    samples: int
    dimensions: int
    limits: Array
    bins: Bins
    once: bool
    start: int
    boxes: Array


class Tile(NamedTuple):
    """A part of a batch, with the slot and the distance of each pair. Those that do not count are in the empty set."""

    rows: slice
    columns: Array
    kept: Array | None  # the flat places of its pairs among rows × columns, unless it has them all
    slots: Array
    distances: Array

    def combine(self, operation: np.ufunc, values: Array) -> Array:
        """Return `operation(value of the column, value of the row)` for each pair."""
        matrix = operation(values.take(self.columns), values[self.rows, None])
        return matrix.ravel() if self.kept is None else matrix.take(self.kept)


def tiles(batch: Batch) -> Iterator[Tile]:
    """Measure a batch with NumPy, one tile at a time."""
    rows, width = slice(batch.start, min(batch.start + BLOCK, batch.samples)), len(batch.bins.edges) - 1
    own = batch.points[:, rows]
    boxes = batch.boxes[np.lexsort(batch.boxes.T)]  # so that a tile needs few tests and fills few slots
    for part in slices(len(boxes), _BOXES_IN_A_TILE):
        starts, held, tested = boxes[part].T
        # The boxes take turns, since an addition to the same slot as the last has to wait for it.
        columns = (starts + np.arange(BOX)[:, None]).ravel()
        real = np.flatnonzero(columns < batch.samples)
        columns, held, tests = columns[real], held[real % len(held)], int(np.bitwise_or.reduce(tested))
        others = batch.points.take(columns, axis=1)
        distances = cdist(own[: batch.dimensions].T.copy(), others[: batch.dimensions].T.copy(), "sqeuclidean")
        np.sqrt(distances, out=distances)  # quicker than the root in cdist
        sets, kept = held.astype(np.uint8), None
        if tests:
            sets = sets | _test_directions(own, others, distances, batch, tests)
            if tests & DISTANCE_TEST:
                counted = (distances > 0) & (distances <= batch.bins.edges[-2])
                if batch.once and starts.min() < rows.stop:
                    counted &= columns > np.arange(rows.start, rows.stop)[:, None]
                sets *= counted.view(np.uint8)
            if np.count_nonzero(sets) < 0.7 * sets.size:  # then it pays to drop the rest
                kept = np.flatnonzero(sets > 0)
                distances, sets = distances.take(kept), sets.take(kept)
        slots = batch.bins.of(distances, kept is not None or not tests & DISTANCE_TEST)
        slots += sets.astype(np.int16) * np.int16(width)
        yield Tile(rows, columns, kept, slots.astype(np.intp).ravel(), distances.ravel())


def _projector(own: Array, others: Array, exact: bool) -> Callable[..., tuple[Array, Array | float]]:
    """Return a function of an axis, which gives two terms whose difference is each separation's projection on it.

    It projects the samples, which is quicker, unless it must be `exact`.
    """
    if exact:
        separations = others[:, None] - own[..., None]
        return lambda *axis: (np.einsum("i,ijk->jk", axis, separations), 0.0)
    rows, columns = own - own[:, :1], others - own[:, :1]
    return lambda *axis: (np.dot(axis, columns), np.dot(axis, rows)[:, None])


def _test_directions(own: Array, others: Array, distances: Array, batch: Batch, tests: int) -> Array:
    """Return the set of directions that hold each pair, of those in the set `tests`."""
    has_close_pairs = False  # so short beside their block that its rounding could move them over a boundary
    if tests & DISTANCE_TEST and ((batch.limits[:, 3] > 0) | (batch.limits[:, 4] < math.inf)).any():
        has_close_pairs = ((distances > 0) & (distances < 1e-3 * np.ptp(own[: batch.dimensions], axis=1).max())).any()
    projected = _projector(own, others, has_close_pairs)
    sets = np.zeros(distances.shape, dtype=np.uint8)
    level: dict[float, Array] = {}
    for direction, (east, north, up, share, across, band) in enumerate(batch.limits.tolist()):
        if not tests >> direction & 1:
            continue
        inside = np.ones(distances.shape, dtype=bool)
        is_flat = batch.dimensions == 2 and math.isclose(math.hypot(east, north), 1)
        cosine, sine = math.sqrt(max(share, 0)), math.sqrt(1 - share)
        if across < math.inf or (share > 0 and not is_flat):
            along = np.subtract(*projected(east, north, up))
            inside = np.abs(along, out=along) >= cosine * distances
            if across < math.inf:
                inside &= np.square(distances) - np.square(along, out=along) <= across
        elif share > 0:  # on a map a cone lies between two lines, and the side of a line takes one comparison
            left = projected(sine * east - cosine * north, sine * north + cosine * east, 0.0)
            right = projected(sine * east + cosine * north, sine * north - cosine * east, 0.0)
            inside = np.greater(*left) == np.greater(*right)
        if band < math.inf:
            if band not in level:
                level[band] = np.abs(others[2] - own[2, :, None]) <= band
            inside &= level[band]
        sets |= inside.view(np.uint8) * np.uint8(1 << direction)
    return sets


def add_at(sums: Array, places: Array, *terms: Array | None) -> None:
    """Add each of the terms, or 1 for None, to its column of `sums` at the rows `places`, which it overwrites."""
    first = int(places.min()) if len(sums) > 4096 and len(places) else 0  # spares bincount the unused start
    if first:
        places -= first
    for column, term in enumerate(terms):
        found = np.bincount(places, term)
        sums[first : first + len(found), column] += found


# To vectorize, the loops below are flat and take their length from an array, since a constant one is unrolled instead.
# Indices are unsigned, to skip numba's test for a negative one.


def _measure(
    points: Array,
    start: int,
    column: int,
    upward: float,
    scale: float,
    shift: float,
    last_step: float,
    at: int,
    distances: Array,
    slots: Array,
) -> None:
    x, y, z = points[0, column], points[1, column], points[2, column]
    for index in range(len(slots) // BOX):
        row, pair = np.uint64(start + index), np.uint64(at + index)
        east, north, up = x - points[0, row], y - points[1, row], z - points[2, row]
        distance = math.sqrt(east * east + north * north + upward * up * up)
        step = distance * scale + shift
        distances[pair], slots[pair] = distance, np.int32(step if (distance > 0) & (step < last_step) else last_step)


def _look_up(table: Array, slots: Array) -> None:
    for pair in range(len(slots)):
        slots[pair] = table[np.uint32(slots[pair])]


def _correct(edges: Array, distances: Array, slots: Array) -> None:
    for pair in range(len(slots)):
        slots[pair] += distances[pair] > edges[np.uint32(slots[pair] + 1)]


def _mark(
    points: Array,
    start: int,
    column: int,
    limits: Array,
    direction: int,
    step: int,
    at: int,
    distances: Array,
    slots: Array,
) -> None:
    """Move the pairs of a column that the direction holds by `step` slots."""
    x, y, z = points[0, column], points[1, column], points[2, column]
    east, north, up = limits[direction, 0], limits[direction, 1], limits[direction, 2]
    share, across, band = limits[direction, 3], limits[direction, 4], limits[direction, 5]
    is_plain = up == 0 and across == math.inf and band == math.inf  # the loop is compiled once for each answer
    for index in range(len(slots) // BOX):
        row, pair = np.uint64(start + index), np.uint64(at + index)
        along, square = (x - points[0, row]) * east + (y - points[1, row]) * north, distances[pair] * distances[pair]
        if is_plain:
            inside = along * along >= share * square
        else:
            rise = z - points[2, row]
            along = (along + rise * up) ** 2
            inside = (along >= share * square) & (square - along <= across) & (abs(rise) <= band)
        slots[pair] += step * inside


def measure_box(batch: Batch, box: int, distances: Array, slots: Array) -> int:
    """Fill in the distances and slots of a box's pairs, column by column. Return what to add to every slot."""
    points, limits, bins, start = batch.points, batch.limits, batch.bins, batch.start
    first, held, tests = batch.boxes[box, 0], batch.boxes[box, 1], batch.boxes[box, 2]
    width, upward = len(bins.edges) - 1, batch.dimensions - 2.0
    for member in range(BOX):
        at = member * BLOCK
        _measure(points, start, first + member, upward, bins.scale, bins.shift, bins.last_step, at, distances, slots)
        if batch.once:
            for index in range(first + member - start, BLOCK):
                slots[at + index] = np.int32(bins.last_step)
    if len(bins.table):
        _look_up(bins.table, slots)
        for _ in range(bins.corrections):
            _correct(bins.edges, distances, slots)
    for direction in range(len(limits)):
        if tests >> direction & 1:
            for member in range(BOX):
                _mark(
                    points,
                    start,
                    first + member,
                    limits,
                    direction,
                    width << direction,
                    member * BLOCK,
                    distances,
                    slots,
                )
    return held * width


BOX_HELPERS = (_measure, _look_up, _correct, _mark, measure_box)
