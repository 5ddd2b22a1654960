"""The spill level of every cell of a top: the shallowest depth that some way off the map never goes below.

Cells are first gathered into basins, each the cells from which fluid rises to one high. Then each basin is merged with
the one beyond its shallowest saddle, round after round, as in Borůvka's spanning tree. A round at least halves their
number, so whole arrays do the work of a priority queue.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from scipy import sparse
from scipy.sparse import csgraph

from ...common.arrays import Array
from .passages import Passages


class Flood(NamedTuple):
    """A top that is filled to its spill points. Each array is flat, as in `Passages`.

    Attributes
    ----------
    levels : ndarray
        Each cell's spill depth, which outside closures is its own depth.
    labels : ndarray of int
        A number from 1 for each closure, and 0 outside them. Some numbers go unused.
    sealed : ndarray of bool
        The cells with no way off the map. Their level is the deepest point of their fault block.
    """

    levels: Array
    labels: Array
    sealed: Array


def flood(depths: Array, passages: Passages) -> Flood:
    """Fill a top, given as flat `depths` that are -inf where it has no value."""
    basins, count = _basins(depths, passages)
    first, second, saddles = _saddles(depths, basins, passages)
    spills, blocks = _spills(first, second, saddles, count)
    sealed = (blocks > 0)[basins] if blocks.any() else np.zeros(len(depths), dtype=bool)
    if sealed.any():
        deepest = np.full(count, -np.inf, dtype=depths.dtype)
        np.maximum.at(deepest, blocks[basins[sealed]], depths[sealed])
        spills = np.where(blocks > 0, deepest[blocks], spills)
    filled = saddles < spills[first]
    joins = sparse.coo_matrix((np.ones(filled.sum(), bool), (first[filled], second[filled])), shape=(count, count))
    closures = csgraph.connected_components(joins, directed=False)[1] + 1
    levels = np.maximum(depths, spills[basins])
    return Flood(levels, closures[basins] * (levels > depths), sealed)


def _groups(parents: Array) -> tuple[Array, int]:
    """Number the trees in which each node points to its parent, and each root to itself. Node 0 is in group 0."""
    is_root = parents == np.arange(len(parents))
    while not np.array_equal(further := parents[parents], parents):
        parents = further
    return (np.cumsum(is_root) - 1)[parents], int(is_root.sum())


def _basins(depths: Array, passages: Passages) -> tuple[Array, int]:
    """Group the cells by the high that they lead up to. Basin 0 leads off the map."""
    moves, best = np.zeros(len(depths), dtype=np.int32), depths.copy()
    for step, is_linked in passages.links:
        before, after = slice(None, -step), slice(step, None)
        # On a flat, fluid moves only toward the first cell, so that it never goes in a circle.
        for here, there, move, beats in ((before, after, step, np.less), (after, before, -step, np.less_equal)):
            neighbors = np.where(is_linked, depths[there], np.inf)
            moves[here] += beats(neighbors, best[here]) * (move - moves[here])
            np.minimum(best[here], neighbors, out=best[here])
    parents = np.arange(len(depths)) + moves
    parents[passages.outside] = 0
    return _groups(parents)


def _saddles(depths: Array, basins: Array, passages: Passages) -> tuple[Array, Array, Array]:
    """List the links between basins, the shallowest first: the basin at each end, and the depth to pass."""
    starts = [np.flatnonzero(is_linked & (basins[:-step] != basins[step:])) for step, is_linked in passages.links]
    one = np.concatenate(starts)
    other = np.concatenate([cells + step for cells, (step, _) in zip(starts, passages.links)])
    saddles = np.maximum(depths[one], depths[other])
    order = np.argsort(saddles)
    return basins[one[order]], basins[other[order]], saddles[order]


def _spills(first: Array, second: Array, saddles: Array, count: int) -> tuple[Array, Array]:
    """Find each basin's spill depth, and its block: 0 if it has a way off the map."""
    spills, groups = np.full(count, -np.inf, dtype=saddles.dtype), np.arange(count)
    while links := len(saddles):
        # Written from the deepest link to the shallowest, which is the one that stays.
        shallowest, backward = np.full((2, count), links), np.arange(links)[::-1]
        shallowest[0, first[::-1]], shallowest[1, second[::-1]] = backward, backward
        link, nodes = shallowest.min(axis=0), np.arange(count)
        spilling = np.flatnonzero((link < links) & (nodes > 0))
        link, parents, exits = link[spilling], nodes.copy(), np.full(count, -np.inf, dtype=saddles.dtype)
        parents[spilling], exits[spilling] = first[link] + second[link] - spilling, saddles[link]
        spills = np.maximum(spills, exits[groups])
        merged, count = _groups(np.where((parents[parents] == nodes) & (nodes < parents), nodes, parents))
        groups, first, second = merged[groups], merged[first], merged[second]
        apart = np.flatnonzero(first != second)
        first, second, saddles = first[apart], second[apart], saddles[apart]
    return spills, groups
