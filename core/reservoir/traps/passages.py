"""Where fluid can pass between the cells of a map, and where it leaves the map."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from scipy import ndimage

from ...common.arrays import Array

_WIDEST_GAP = 10  # cells of NoData along a fault
_NEAR_EDGE = 3  # cells: the roughness of a realization moves a spill point this far in from the edge


class Passages(NamedTuple):
    """The links between cells that share a side. Each array is flat, over the map with a margin of one cell.

    Attributes
    ----------
    known : ndarray of bool
        The cells with values.
    outside : ndarray of bool
        The margin, and the NoData that reaches it. Fluid that gets there is lost.
    holes : ndarray of bool
        The NoData within the map. Fluid crosses it freely, which gives the least closure that any top there could.
    near_edge : ndarray of bool
        The cells at which a spill is one over the edge of the map.
    links : tuple of (int, ndarray of bool)
        For east and for south, the step to that neighbor, and whether each cell that has one is linked to it.
    """

    known: Array
    outside: Array
    holes: Array
    near_edge: Array
    links: tuple[tuple[int, Array], ...]

    @classmethod
    def of(cls, has_value: Array, cuts: Array) -> Passages:
        """Link the cells, given those with values, (rows, columns), and the `cuts` that `cut_links` finds."""
        known = np.pad(has_value, 1)
        gaps = _fault_gaps(known, cuts)
        parts = ndimage.label(~known & ~gaps)[0]
        outside, passable = parts == parts[0, 0], ~gaps.ravel()
        links = tuple(
            (step, ~cut.ravel()[:-step] & passable[:-step] & passable[step:])
            for step, cut in zip((1, known.shape[1]), cuts)
        )
        near_edge = ndimage.maximum_filter(outside, 2 * _NEAR_EDGE + 1)
        return cls(known.ravel(), outside.ravel(), ((parts > 0) & ~outside).ravel(), near_edge.ravel(), links)


def _fault_gaps(known: Array, cuts: Array) -> Array:
    """Mark the narrow NoData that a fault runs in. It is the fault's gap in the horizon, and no way out along it."""
    if not cuts.any():
        return np.zeros_like(known)
    size = _WIDEST_GAP + 1
    closed = ndimage.minimum_filter(ndimage.maximum_filter(np.pad(known, size), size), size)[size:-size, size:-size]
    parts = ndimage.label(closed & ~known, np.ones((3, 3)))[0]
    east, south = cuts
    beside = east | south | np.roll(east, 1, axis=1) | np.roll(south, 1, axis=0)
    # Only near the fault: a gap that goes on past its tip, or branches off, is not sealed.
    return np.isin(parts, parts[beside & (parts > 0)]) & ndimage.maximum_filter(beside, size)
