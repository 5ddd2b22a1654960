"""The spill level of every cell of a top: the shallowest depth that some way off the map never goes below.

Cells are first gathered into basins, each the cells from which fluid rises to one high. Then each basin is merged with
the one beyond its shallowest saddle, round after round, as in Borůvka's spanning tree. A basin's spill depth is the
deepest saddle that it left by. A round halves their number, so no priority queue is needed.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...common.arrays import Array
from ...compute.backend import Kernel
from .flood_arrays import flood_arrays
from .flood_loops import HELPERS, flood_loops
from .passages import Passages

FLOOD = Kernel(flood_loops, flood_arrays, HELPERS, seconds=2.5)


class Flood(NamedTuple):
    """A top that is filled to its spill points. Each array is flat, as in `Passages`.

    Attributes
    ----------
    levels : ndarray of float32
        Each cell's spill depth, which outside closures is its own depth.
    labels : ndarray of int
        A number from 1 for each closure, and 0 outside them. Some numbers go unused.
    sealed : ndarray of bool
        The cells with no way off the map. Their level is the deepest point of their fault block.
    spill_cells : ndarray of int
        By label, a cell beside that closure at its spill depth, plus its rank times the number of cells. The rank
        settles ties: 2 if fluid rises on from there, and 1 more if it is near the edge of the map.
    """

    levels: Array
    labels: Array
    sealed: Array
    spill_cells: Array


def flood(depths: Array, passages: Passages) -> Flood:
    """Fill a top, given as flat `depths` in Float32 that are -inf where it has no value."""
    filled = Flood._make(np.zeros(len(depths), dtype=kind) for kind in (np.float32, np.int32, bool, np.int64))
    FLOOD(depths, passages.flags, passages.width, *filled)
    return filled
