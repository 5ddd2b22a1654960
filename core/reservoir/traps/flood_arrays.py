"""The flood of a top in array operations, for NumPy. `flood.py` has the method and the arguments."""

from __future__ import annotations

import numpy as np
from scipy import sparse
from scipy.sparse import csgraph

from ...common.arrays import Array
from .passages import EAST, NEAR_EDGE, OUTSIDE, SOUTH

Links = list[tuple[int, Array]]  # the step to a neighbor, and whether each cell that has one is linked to it


def flood_arrays(
    depths: Array, flags: Array, width: int, levels: Array, labels: Array, sealed: Array, spill_cells: Array
) -> None:
    """Fill a top, and write the fields of a `Flood`."""
    links = [(1, flags[EAST, :-1]), (width, flags[SOUTH, :-width])]
    basins, count = _basins(depths, links, flags[OUTSIDE])
    first, second, saddles = _saddles(depths, basins, links)
    spills, blocks = _spills(first, second, saddles, count)
    if blocks.any():
        sealed[:] = (blocks > 0)[basins]
        deepest = np.full(count, -np.inf, dtype=depths.dtype)
        np.maximum.at(deepest, blocks[basins[sealed]], depths[sealed])
        spills = np.where(blocks > 0, deepest[blocks], spills)
    filled = saddles < spills[first]
    joins = sparse.coo_matrix((np.ones(filled.sum(), bool), (first[filled], second[filled])), shape=(count, count))
    closures = csgraph.connected_components(joins, directed=False)[1] + 1
    np.maximum(depths, spills[basins], out=levels)
    np.multiply(closures[basins], levels > depths, out=labels)
    _find_spill_cells(links, flags[NEAR_EDGE], levels, labels, spill_cells)


def _find_spill_cells(links: Links, near_edge: Array, levels: Array, labels: Array, spill_cells: Array) -> None:
    is_closed = labels > 0
    for step, is_linked in links:
        rim = np.flatnonzero(is_linked & (is_closed[:-step] != is_closed[step:]))
        inner, outer = rim + step * ~is_closed[rim], rim + step * is_closed[rim]
        at_level = np.flatnonzero(levels[outer] == levels[inner])
        inner, outer = inner[at_level], outer[at_level]
        leads_on = np.zeros(len(outer), dtype=bool)
        for side, is_open in links:
            leads_on |= is_open[outer] & (levels[outer + side] < levels[outer])
            leads_on |= is_open[outer - side] & (levels[outer - side] < levels[outer])
        np.maximum.at(spill_cells, labels[inner], outer + len(levels) * (2 * leads_on + near_edge[outer]))


def _groups(parents: Array) -> tuple[Array, int]:
    """Number the trees in which each node points to its parent, and each root to itself. Node 0 is in group 0."""
    is_root = parents == np.arange(len(parents))
    while not np.array_equal(further := parents[parents], parents):
        parents = further
    return (np.cumsum(is_root) - 1)[parents], int(is_root.sum())


def _basins(depths: Array, links: Links, outside: Array) -> tuple[Array, int]:
    """Group the cells by the high that they lead up to. Basin 0 leads off the map."""
    moves, best = np.zeros(len(depths), dtype=np.int32), depths.copy()
    for step, is_linked in links:
        before, after = slice(None, -step), slice(step, None)
        # On a flat, fluid moves only toward the first cell, so that it never goes in a circle.
        for here, there, move, beats in ((before, after, step, np.less), (after, before, -step, np.less_equal)):
            neighbors = np.where(is_linked, depths[there], np.inf)
            moves[here] += beats(neighbors, best[here]) * (move - moves[here])
            np.minimum(best[here], neighbors, out=best[here])
    parents = np.arange(len(depths)) + moves
    parents[outside] = 0
    return _groups(parents)


def _saddles(depths: Array, basins: Array, links: Links) -> tuple[Array, Array, Array]:
    """List the links between basins, the shallowest first: the basin at each end, and the depth to pass."""
    starts = [np.flatnonzero(is_linked & (basins[:-step] != basins[step:])) for step, is_linked in links]
    one = np.concatenate(starts)
    other = np.concatenate([cells + step for cells, (step, _) in zip(starts, links)])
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
