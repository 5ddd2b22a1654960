"""Boxes of near samples, and what their bounds alone tell about the pairs between them."""

from __future__ import annotations

import numpy as np

from ..common.arrays import Array

BOX = 16  # samples
BLOCK = 128  # samples, in whole boxes
MOST_DIRECTIONS = 4  # in one pass, since pairs are summed by the set of directions that hold them
DISTANCE_TEST = 1 << MOST_DIRECTIONS
_FEW_BLOCKS = 4  # too few for the bounds to pay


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
        self._boxes, self._blocks = np.array(_bounds(points, BOX)), np.array(_bounds(points, BLOCK))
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
        own, bits = start // BLOCK, 1 << np.arange(len(self._limits), dtype=np.int64)
        blocks = np.arange(own if once else 0, self._blocks.shape[2], dtype=np.int64)
        if self._blocks.shape[2] > _FEW_BLOCKS:
            blocks = blocks[self._in_reach(*self._separations(self._blocks[..., blocks[0] :], own)).any(axis=0)]
        boxes = (blocks[:, None] * (BLOCK // BOX) + np.arange(BLOCK // BOX)).ravel()
        boxes = boxes[boxes < self._boxes.shape[2]]
        if self._blocks.shape[2] <= _FEW_BLOCKS:
            return boxes[:, None] * [BOX, 0, 0] + [0, 0, bits.sum() + DISTANCE_TEST]
        lows, highs = self._separations(self._boxes.take(boxes, axis=2), own)
        spans = np.maximum(highs, -lows)
        longest, depths = self._lengths(spans), self._depths((lows + highs) / 2)
        radii = self._lengths(highs - lows) / 2 + 1e-6 * longest  # the margin leaves borders to the test of each pair
        held = bits @ ((depths > radii) & (spans[2] <= self._limits[:, 5:]))
        possible = bits @ ((depths >= -radii) & self._in_reach(lows, highs))
        touching = ((lows <= 0) & (highs >= 0))[: self._dimensions].all(axis=0)
        doubtful = touching | (longest > self._reach * (1 - 1e-9))
        return np.column_stack([boxes * BOX, held, possible - held + DISTANCE_TEST * doubtful])[possible > 0]

    def _separations(self, bounds: Array, block: int) -> tuple[Array, Array]:
        """Return the lower and upper bounds of the separations from a block to some boxes, each (3, boxes)."""
        return bounds[0] - self._blocks[1, :, block, None], bounds[1] - self._blocks[0, :, block, None]

    def _in_reach(self, lows: Array, highs: Array) -> Array:
        """Tell whether some separation within bounds is short enough, and in each direction's vertical band."""
        gaps = np.maximum(np.maximum(lows, -highs), 0)
        return (self._lengths(gaps) <= self._reach * (1 + 1e-9)) & (gaps[2] <= self._limits[:, 5:])

    def _lengths(self, separations: Array) -> Array:
        return np.sqrt(np.square(separations[: self._dimensions]).sum(axis=0))

    def _depths(self, separations: Array) -> Array:
        """Return how far each separation lies inside each direction's cone and bandwidth. Outside it is negative."""
        shares, widths = self._limits[:, 3:4].clip(0), np.sqrt(self._limits[:, 4:5])
        along = np.abs(self._limits[:, :3] @ separations)
        across = np.sqrt(np.maximum(self._lengths(separations) ** 2 - along**2, 0))
        in_cone = np.where(shares > 0, along * np.sqrt(1 - shares) - across * np.sqrt(shares), np.inf)
        return np.minimum(in_cone, widths - across)
