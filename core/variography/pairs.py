"""The search for pairs of samples, block by block, so that no array of all pairs ever exists."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from typing import Any, Callable, NamedTuple

import numpy as np
from scipy import spatial

from ..common.arrays import Array, in_three_dimensions
from ..common.errors import InputError
from ..common.feedback import Feedback, stop_if_canceled
from ..compute.threads import map_in_order, slices
from ..data.wells import Wells
from .classes import OMNIDIRECTIONAL, Direction
from .pair_kernels import BLOCK, LIST_PAIRS, bin_lookup
from .sum_kernels import COLUMNS, SUM_PAIRS


class Pairs(NamedTuple):
    """A batch of pairs of samples. A pair appears once for each direction that holds it.

    Attributes
    ----------
    first, second : ndarray of int, (pairs,)
        The two samples, by their place in `PairFinder.order`.
    slots : ndarray of int, (pairs,)
        The class of each pair: direction × bins + distance bin.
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
        They must agree in their `measure`.
    edges : ndarray, (bins + 1,)
        Bin b holds distances above `edges[b]`, up to and including `edges[b + 1]`. `edges[0]` must be 0.

    Attributes
    ----------
    order : ndarray of int, (samples,)
        An order that keeps near samples together. Pairs name samples by their place in it.
    shape : tuple of int
        The numbers of directions and of bins.
    """

    def __init__(self, coordinates: Array, directions: Sequence[Direction], edges: Array) -> None:
        self.order: Array = spatial.cKDTree(coordinates, leafsize=16).indices
        self.shape = (len(directions), len(edges) - 1)
        points = in_three_dimensions(coordinates[self.order] - coordinates[0])
        self._points = np.ascontiguousarray(points.T)
        self._blocks = slices(len(points), BLOCK)
        starts = [block.start for block in self._blocks]
        self._lows, self._highs = np.minimum.reduceat(points, starts), np.maximum.reduceat(points, starts)
        # So that a pair exactly on a boundary is inside it, however far the origin and its rounding.
        shortest = min(edges[1], np.ptp(points[:, :2]) / math.sqrt(len(points)) or edges[1])
        slack = 1e-12 + 4e-15 * np.abs(coordinates).max() / shortest
        self._edges = np.append(edges * (1 + slack), np.inf)
        self._lookup = bin_lookup(self._edges)
        self._limits = np.array([[*_limits(each, slack), number] for number, each in enumerate(directions)])
        self._tolerances = np.radians([direction.tolerance for direction in directions])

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

    def total(self, start: Callable[[], Any], add: Callable[[Pairs, Any], None], feedback: Feedback) -> Any:
        """Accumulate a result over all pairs, on threads.

        Each partial result is begun by `start()` and fed batches by `add(pairs, partial)`. They are then joined by
        `+=`.
        """

        def sum_stripe(blocks: Iterator[tuple[Array, ...]]) -> Any:
            sums, count = start(), np.zeros(1, dtype=np.int64)
            capacity = min(BLOCK, len(self.order)) ** 2 * len(self._limits) + BLOCK
            buffers = Pairs(*(np.empty(capacity, dtype=kind) for kind in (np.uint32, np.uint32, np.uint32, float)))
            for arguments in blocks:
                LIST_PAIRS(*arguments, *buffers, count)
                add(Pairs(*(buffer[: count[0]] for buffer in buffers)), sums)
            return sums

        return self._in_stripes(sum_stripe, feedback)

    def sums(self, values: Array, weights: Array, roots: bool, feedback: Feedback) -> Array:
        """Sum the pairs in each slot.

        Parameters
        ----------
        values, weights : ndarray, (samples,)
            In `order`. `weights` may be empty.
        roots : bool
            Whether to sum the square roots of the absolute differences, in place of their squares.
        feedback : Feedback
            Takes progress and messages.

        Returns
        -------
        ndarray, (slots, 4)
            The number of pairs, and the sums of their distances, their squares or roots, and their weights. With
            weights, the middle two are weighted.
        """

        def sum_stripe(blocks: Iterator[tuple[Array, ...]]) -> Array:
            sums = np.zeros((math.prod(self.shape), COLUMNS))
            for arguments in blocks:
                SUM_PAIRS(*arguments, values, weights, roots, sums)
            return sums

        return self._in_stripes(sum_stripe, feedback)

    def _in_stripes(self, sum_stripe: Callable[[Iterator[tuple[Array, ...]]], Any], feedback: Feedback) -> Any:
        """Add up `sum_stripe` over interleaved sets of blocks.

        How the work is split does not depend on the threads, and so neither does the rounding.
        """
        stripes = min(8, len(self._blocks))

        def pairs_of_blocks(stripe: int) -> Iterator[tuple[Array, ...]]:
            for block in range(stripe, len(self._blocks), stripes):
                for other, limits in self._blocks_in_reach(block):
                    stop_if_canceled(feedback)
                    rows, columns = self._blocks[block], self._blocks[other]
                    bounds = np.array([rows.start, rows.stop, columns.start, columns.stop])
                    yield self._points, bounds, limits, self._edges, self._lookup

        partial_sums = map_in_order(sum_stripe, list(map(pairs_of_blocks, range(stripes))), feedback)
        total = next(partial_sums)
        for done, sums in enumerate(partial_sums, 2):
            total += sums
            feedback.progress(done / stripes)
        return total

    def _blocks_in_reach(self, block: int) -> list[tuple[int, Array]]:
        """List this and later blocks that may pair with it, with the limits of the directions that may apply."""
        apart = np.maximum(self._lows[block:] - self._highs[block], self._lows[block] - self._highs[block:])
        gaps = np.maximum(apart, 0)
        band, upward = self._limits[:, 5].max(), self._limits[0, 6]
        near = (np.linalg.norm(gaps * [1, 1, upward], axis=1) <= self._edges[-2]) & (gaps[:, 2] <= band)
        # Each separation lies in a ball around that of the two blocks' centers, which is seen within some angle.
        centers, sizes = (self._highs + self._lows) / 2, self._highs - self._lows
        between = (centers[block:] - centers[block]) * [1, 1, upward]
        radii = np.linalg.norm((sizes[block:] + sizes[block]) / 2 * [1, 1, upward], axis=1, keepdims=True)
        lengths = np.maximum(np.linalg.norm(between, axis=1, keepdims=True), 1e-300)
        spreads = np.where(radii < lengths, np.arcsin(np.minimum(radii, lengths) / lengths), np.pi)
        angles = np.arccos(np.minimum(np.abs(between @ self._limits[:, :3].T) / lengths, 1))
        possible = angles <= self._tolerances + spreads + 1e-3
        return [(block + other, self._limits[possible[other]]) for other in np.flatnonzero(near & possible.any(axis=1))]


def _limits(direction: Direction, slack: float) -> list[float]:
    """Express a direction as the numbers that the kernels test a pair against.

    They are the axis, the least share of the squared distance along it, the largest squared distance across it, and the
    largest difference in Z. Last comes the weight of Z in a distance. Within a vertical band it is 0, since Z may be in
    another unit.
    """
    share = math.cos(math.radians(direction.tolerance)) ** 2 - slack
    widen = 1 + slack
    band = direction.vertical_band
    return [*direction.axis, share, direction.bandwidth**2 * widen, band * widen, 1.0 if band == math.inf else 0.0]
