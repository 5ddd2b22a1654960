"""The search for pairs of samples, block by block, so that no array of all pairs ever exists."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import Any, Callable, NamedTuple

import numpy as np

from ..common.arrays import Array, in_three_dimensions
from ..common.errors import InputError
from ..common.feedback import Feedback, stop_if_canceled
from ..compute.backend import Cost, Kernel
from ..compute.threads import map_in_order
from ..data.wells import Wells
from .boxes import BLOCK, Boxes, near_order
from .classes import OMNIDIRECTIONAL, Direction
from .pair_kernels import BOX_PAIRS, Batch, Bins, tiles

_FOR_A_PAIR = 8e-9  # seconds with NumPy on two cores


class Pairs(NamedTuple):
    """A list of pairs of samples.

    Attributes
    ----------
    first, second : ndarray of int, (pairs,)
        The two samples, by their place in `PairFinder.order`.
    slots : ndarray of int, (pairs,)
        The distance bin of each pair.
    distances : ndarray, (pairs,)
        In the units of the coordinates.
    """

    first: Array
    second: Array
    slots: Array
    distances: Array


class PairFinder:
    """A search for the pairs of samples in each direction and distance bin.

    Parameters
    ----------
    coordinates : ndarray, (samples, dimensions)
        The samples' positions.
    directions : sequence of Direction
        At most `MOST_DIRECTIONS`, which must agree in their `measure`.
    edges : ndarray, (bins + 1,)
        Bin b holds distances above `edges[b]`, up to and including `edges[b + 1]`. `edges[0]` must be 0.

    Attributes
    ----------
    order : ndarray of int, (samples,)
        An order that keeps near samples together. Pairs name samples by their place in it.
    slots : int
        The number of slots, as `pair_kernels` defines them.
    """

    def __init__(self, coordinates: Array, directions: Sequence[Direction], edges: Array) -> None:
        points = in_three_dimensions(coordinates - coordinates[0]).T
        # So that a pair exactly on a boundary is inside it, however far the origin and its rounding.
        shortest = min(edges[1], np.ptp(points[:2]) / math.sqrt(len(coordinates)) or edges[1])
        slack = 1e-12 + 4e-15 * np.abs(coordinates).max() / shortest
        # Within a vertical band Z is no part of a distance, since it may be in another unit.
        band, reach = max(direction.vertical_band for direction in directions), edges[-1] * (1 + slack)
        dimensions = 3 if band == math.inf and coordinates.shape[1] == 3 else 2
        stretch = 1.0 if band == math.inf else reach / max(band, 1e-9 * reach)  # makes boxes as flat as the band
        self.order = near_order(points * [[1], [1], [stretch]])
        self.slots = len(edges) << len(directions)
        limits = np.array([_limits(direction, dimensions, slack) for direction in directions])
        self._boxes = Boxes(points.take(self.order, axis=1), limits, dimensions, reach)
        arranged, bins = self.arrange(points, np.nan), Bins.between(edges * (1 + slack))
        self._batch = Batch(arranged, len(coordinates), dimensions, limits, bins, True, 0, np.empty(0))
        self._members = (np.arange(1, 1 << len(directions)) >> np.arange(len(directions))[:, None] & 1).astype(float)

    @classmethod
    def for_wells(cls, wells: Wells, directions: Sequence[Direction], edges: Array) -> PairFinder:
        """Build a finder for wells, which can also pair down the well. The directions must agree in `measure`."""
        coordinates, leading = wells.coordinates, directions[0]
        if leading.is_vertical and wells.dimensions < 3:
            raise InputError("A vertical variogram needs depths. Give the Z field.")
        if leading.down_the_well:
            # Side by side, too far apart for a pair to span two wells.
            coordinates = np.column_stack([wells.well_index * 2 * edges[-1], coordinates[:, 2]])
            directions = [OMNIDIRECTIONAL] * len(directions)
        return cls(coordinates, directions, edges)

    def arrange(self, values: Array, filler: float | None = None) -> Array:
        """Put values, (..., samples), in `order`, and fill them up to whole blocks: by default with one of them."""
        count = len(self.order)
        arranged = np.full(
            (*values.shape[:-1], count + -count % BLOCK), values.flat[0] if filler is None else filler, float
        )
        arranged[..., :count] = values.take(self.order, axis=-1)
        return arranged

    def by_direction(self, sums: Array) -> Array:
        """Turn sums by slot, (slots, ...), into sums by direction and bin, (directions, bins, ...)."""
        directions, sets = self._members.shape
        by_set = sums.reshape(sets + 1, -1)[1:]
        found = np.einsum("ds,si->di", self._members, by_set)  # not BLAS, whose threads would compete with ours
        return found.reshape(directions, -1, *sums.shape[1:])[:, :-1]

    def slots_of(self, direction: int, bins: Array) -> Array:
        """Mark the slots of a direction and some bins, (bins,) of bool, as (slots,) of bool."""
        marks = np.zeros((self._members.shape[1] + 1, len(bins) + 1), dtype=bool)
        marks[1:, :-1] = self._members[direction, :, None] * bins
        return marks.ravel()

    def cost(self, kernels: Sequence[Kernel], passes: int = 1) -> Cost:
        """Estimate the work of some passes over the pairs, from the boxes that face a few of the blocks."""
        starts = range(0, len(self.order), BLOCK)
        pairs = len(self.order) ** 2 / 2
        if len(starts) > 32:  # fewer are quick, whatever is in reach
            faced = [len(self._boxes.facing(start, once=False)) for start in starts[:: len(starts) // 8]]
            pairs = float(np.mean(faced)) * len(starts) * BOX_PAIRS / 2
        return Cost(_FOR_A_PAIR * passes * pairs, kernels)

    def accumulate(
        self, start: Callable[[], Any], add: Callable[[Batch, Any], None], feedback: Feedback, once: bool = True
    ) -> Any:
        """Accumulate a result over all pairs, on threads.

        Each partial result is begun by `start()` and fed batches by `add(batch, partial)`. They are then joined by
        `+=`. How the work is split does not depend on the threads, and so neither does the rounding. Unless `once`, a
        batch has all the pairs of its rows, so each pair comes twice.
        """
        count = len(self.order)
        stripes = min(8, math.ceil(count / (4 * BLOCK)))

        def sum_stripe(stripe: int) -> Any:
            partial = start()
            with _short_buffers():
                for first in range(stripe * BLOCK, count, stripes * BLOCK):
                    stop_if_canceled(feedback)
                    add(self._batch._replace(once=once, start=first, boxes=self._boxes.facing(first, once)), partial)
            return partial

        partials = map_in_order(sum_stripe, list(range(stripes)), feedback)
        total = next(partials)
        for done, partial in enumerate(partials, 2):
            total += partial
            feedback.progress(done / stripes)
        return total

    def total(self, start: Callable[[], Any], add: Callable[[Pairs, Any], None], feedback: Feedback) -> Any:
        """Accumulate as `accumulate` does, but from lists of the pairs that any direction holds."""

        def add_lists(batch: Batch, partial: Any) -> None:
            for tile in tiles(batch):
                sets, bins = np.divmod(tile.slots, len(batch.bins.edges) - 1)
                rows, columns = np.divmod(np.arange(len(bins)) if tile.kept is None else tile.kept, len(tile.columns))
                lists = batch.start + rows, tile.columns[columns], bins, tile.distances
                add(Pairs(*(each[sets > 0] for each in lists)), partial)

        return self.accumulate(start, add_lists, feedback)


@contextmanager
def _short_buffers() -> Iterator[None]:
    """Shorten NumPy's buffers in this thread. It copies rows shorter than them, which triples a broadcast's time."""
    before = np.setbufsize(256)
    try:
        yield
    finally:
        np.setbufsize(before)


def _limits(direction: Direction, dimensions: int, slack: float) -> list[float]:
    """Express a direction as the numbers that the kernels test a pair against: a row of `Batch.limits`."""
    east, north, up = direction.axis
    share, widen = math.cos(math.radians(direction.tolerance)) ** 2 - slack, 1 + slack
    return [east, north, up * (dimensions - 2), share, direction.bandwidth**2 * widen, direction.vertical_band * widen]
