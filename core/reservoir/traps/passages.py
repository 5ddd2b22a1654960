"""Where fluid can pass between the cells of a map, and where it leaves the map."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from scipy import ndimage

from ...common.arrays import Array

EAST, SOUTH, OUTSIDE, NEAR_EDGE = range(4)
_WIDEST_GAP = 10  # cells of NoData along a fault
# The roughness of a realization moves a spill point in from the edge, by about so many cells or that share of the map.
_NEAR_EDGE_CELLS, _NEAR_EDGE_SHARE = 3, 0.02


class Passages(NamedTuple):
    """The links between cells that share a side. Each array is flat, over the map with a margin of one cell.

    Attributes
    ----------
    known : ndarray of bool
        The cells with values.
    holes : int
        The number of cells of NoData within the map. Fluid crosses them freely, which gives the least closure that any
        top there could.
    width : int
        The step from a cell to the one south of it.
    flags : ndarray of bool, (4, cells)
        EAST and SOUTH: whether a cell is linked to that neighbor. OUTSIDE: the margin and the NoData that reaches it,
        where fluid is lost. NEAR_EDGE: the cells at which a spill is one over the edge of the map.
    """

    known: Array
    holes: int
    width: int
    flags: Array

    @classmethod
    def of(cls, has_value: Array, cuts: Array) -> Passages:
        """Link the cells, given those with values, (rows, columns), and the `cuts` that `cut_links` finds."""
        known = np.pad(has_value, 1)
        gaps = _fault_gaps(known, cuts)
        parts = ndimage.label(~known & ~gaps)[0]
        outside, flags = parts == parts[0, 0], np.zeros((4, *known.shape), dtype=bool)
        flags[EAST, :, :-1] = ~(cuts[EAST, :, :-1] | gaps[:, :-1] | gaps[:, 1:])
        flags[SOUTH, :-1] = ~(cuts[SOUTH, :-1] | gaps[:-1] | gaps[1:])
        reach = max(_NEAR_EDGE_CELLS, int(_NEAR_EDGE_SHARE * min(has_value.shape)))
        flags[OUTSIDE], flags[NEAR_EDGE] = outside, ndimage.maximum_filter(outside, 2 * reach + 1)
        return cls(known.ravel(), np.count_nonzero((parts > 0) & ~outside), known.shape[1], flags.reshape(4, -1))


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
