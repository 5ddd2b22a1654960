"""Boxes of near samples, and what their bounds alone tell about the pairs between them."""

from __future__ import annotations

import numpy as np

from ..common.arrays import Array

BOX = 16  # samples
BLOCK = 128  # samples, in whole boxes
MOST_DIRECTIONS = 4  # in one pass, since pairs are summed by the set of directions that hold them
DISTANCE_TEST = 1 << MOST_DIRECTIONS


def near_order(points: Array) -> Array:
    """Order points, (3, samples), so that each block and each box of consecutive ones is compact.

    Runs of a power of two are sorted along their longest side and halved, as in a k-d tree.
    """
    order = np.arange(points.shape[1])
    size = 1 << (len(order) - 1).bit_length()
    while size > BOX and len(order) > BLOCK:
        ordered, runs = points.take(order, axis=1), np.arange(len(order)) // size
        lows, highs = _bounds(ordered, size)
        axes, sides = (highs - lows).argmax(axis=0), (highs - lows).max(axis=0)
        offsets = ordered[axes[runs], np.arange(len(order))] - lows[axes[runs], runs]
        order = order[np.argsort(runs + offsets / (2 * sides[runs] + 1e-300), kind="stable")]
        size //= 2
    return order


def _bounds(points: Array, size: int) -> tuple[Array, Array]:
    starts = np.arange(0, points.shape[1], size)
    return np.minimum.reduceat(points, starts, axis=1), np.maximum.reduceat(points, starts, axis=1)


class Boxes:
    """The bounds of each box of consecutive samples.

    Parameters
    ----------
    points : ndarray, (3, samples)
        In `near_order`.
    limits : ndarray, (directions, 6)
        As in `Batch`.
    dimensions : int
        The number of coordinates that count in a distance.
    reach : float
        The largest distance of a pair.
    """

    def __init__(self, points: Array, limits: Array, dimensions: int, reach: float) -> None:
        self._lows, self._highs = _bounds(points, BOX)
        self._limits, self._dimensions, self._reach = limits, dimensions, reach

    def facing(self, start: int, once: bool) -> Array:
        """List the boxes that may pair with the block that starts at a sample: with `once`, none before it.

        Returns
        -------
        ndarray of int64, (boxes, 3)
            The box's first sample, the directions that hold all its pairs with the block, and those that must be
            tested pair by pair. A set of directions has a bit for each. The last set also has `DISTANCE_TEST` if a
            pair may be out of reach or have no length.
        """
        own, first = slice(start // BOX, (start + BLOCK) // BOX), start // BOX if once else 0
        bits = 1 << np.arange(len(self._limits), dtype=np.int64)
        if self._lows.shape[1] <= 4 * BLOCK // BOX:  # too few for the bounds to pay
            starts = np.arange(first, self._lows.shape[1], dtype=np.int64) * BOX
            return starts[:, None] * [1, 0, 0] + [0, 0, bits.sum() + DISTANCE_TEST]
        # The separations of a box's pairs fill the box from `lows` to `highs`.
        lows = self._lows[:, first:] - self._highs[:, own].max(axis=1, keepdims=True)
        highs = self._highs[:, first:] - self._lows[:, own].min(axis=1, keepdims=True)
        gaps = np.maximum(np.maximum(lows, -highs), 0)
        shortest, bands = self._lengths(gaps), self._limits[:, 5:]
        near = np.flatnonzero((shortest <= self._reach * (1 + 1e-9)) & (gaps[2] <= bands.max()))
        lows, highs = lows.take(near, axis=1), highs.take(near, axis=1)
        spans = np.maximum(highs, -lows)
        longest = self._lengths(spans)
        depths = self._depths((lows + highs) / 2)
        radii = self._lengths(highs - lows) / 2 + 1e-6 * longest  # the margin leaves borders to the test of each pair
        held = bits @ ((depths > radii) & (spans[2] <= bands))
        possible = bits @ ((depths >= -radii) & (gaps[2, near] <= bands))
        doubtful = (shortest[near] == 0) | (longest > self._reach * (1 - 1e-9))
        return np.column_stack([(first + near) * BOX, held, possible - held + DISTANCE_TEST * doubtful])[possible > 0]

    def _lengths(self, separations: Array) -> Array:
        return np.sqrt(np.square(separations[: self._dimensions]).sum(axis=0))

    def _depths(self, separations: Array) -> Array:
        """Return how far each separation lies inside each direction's cone and bandwidth. Outside it is negative."""
        shares, widths = self._limits[:, 3:4].clip(0), np.sqrt(self._limits[:, 4:5])
        along = np.abs(self._limits[:, :3] @ separations)
        across = np.sqrt(np.maximum(self._lengths(separations) ** 2 - along**2, 0))
        in_cone = np.where(shares > 0, along * np.sqrt(1 - shares) - across * np.sqrt(shares), np.inf)
        return np.minimum(in_cone, widths - across)
