"""The flood of a top in loops, for numba. `flood.py` has the method and the arguments."""

from __future__ import annotations

import numpy as np

from ...common.arrays import Array
from .passages import EAST, NEAR_EDGE, OUTSIDE


def flood_loops(
    depths: Array, flags: Array, width: int, levels: Array, labels: Array, sealed: Array, spill_cells: Array
) -> None:
    """Fill a top, and write the fields of a `Flood`."""
    basins = _uphill(depths, flags, width)
    count = _number_trees(basins)
    ends, saddles = np.empty((2 * len(depths), 2), np.int32), np.empty(2 * len(depths), np.float32)
    links = _list_saddles(depths, flags, width, basins, ends, saddles)
    spills, blocks, closures = np.empty(count, np.float32), np.empty(count, np.int32), np.empty(count, np.int32)
    for basin in range(count):
        spills[basin], blocks[basin], closures[basin] = -np.inf, basin, basin
    if _merge_basins(ends, saddles, links, spills, blocks) > 1:
        _fill_sealed(depths, basins, blocks, spills, sealed)
    for link in range(links):
        if saddles[link] < spills[ends[link, 0]]:
            _join(closures, ends[link, 0], ends[link, 1])
    _number_trees(closures)
    for cell in range(len(depths)):
        levels[cell] = max(depths[cell], spills[basins[cell]])
        labels[cell] = (closures[basins[cell]] + 1) * (levels[cell] > depths[cell])
    _find_spill_cells(flags, width, levels, labels, spill_cells)


def _list_saddles(depths: Array, flags: Array, width: int, basins: Array, ends: Array, saddles: Array) -> int:
    """Write the basins at the `ends` of each link between two, and the depth to pass it. Count those links."""
    links = 0
    for cell in range(len(depths) - width):
        for way in range(2):
            other = cell + (1 if way == EAST else width)
            ends[links, 0], ends[links, 1] = basins[cell], basins[other]
            saddles[links] = max(depths[cell], depths[other])
            links += flags[way, cell] & (basins[cell] != basins[other])
    return links


def _fill_sealed(depths: Array, basins: Array, blocks: Array, spills: Array, sealed: Array) -> None:
    """Mark the cells of blocks with no way out, and set their basins' `spills` to the block's deepest point."""
    deepest = np.empty(len(blocks), np.float32)
    for block in range(len(blocks)):
        deepest[block] = -np.inf
    for cell in range(len(depths)):
        own = blocks[basins[cell]]
        sealed[cell], deepest[own] = own > 0, max(deepest[own], depths[cell])
    for basin in range(len(blocks)):
        if blocks[basin] > 0:
            spills[basin] = deepest[blocks[basin]]


def _find_spill_cells(flags: Array, width: int, levels: Array, labels: Array, spill_cells: Array) -> None:
    for cell in range(len(levels) - width):
        for way in range(2):
            other = cell + (1 if way == EAST else width)
            if flags[way, cell] & ((labels[cell] > 0) != (labels[other] > 0)) & (levels[cell] == levels[other]):
                label, outer = max(labels[cell], labels[other]), other if labels[cell] else cell
                leads_on = False
                for side in range(2):
                    step = 1 if side == EAST else width
                    leads_on |= flags[side, outer] & (levels[outer + step] < levels[outer])
                    leads_on |= flags[side, outer - step] & (levels[outer - step] < levels[outer])
                rank = 2 * leads_on + flags[NEAR_EDGE, outer]
                spill_cells[label] = max(spill_cells[label], outer + len(levels) * rank)


def _uphill(depths: Array, flags: Array, width: int) -> Array:
    """Point each cell to its shallowest neighbor, a high to itself, and the outside to cell 0."""
    parents = np.empty(len(depths), np.int32)
    for cell in range(len(depths)):
        parent, best = 0, depths[cell]
        if not flags[OUTSIDE, cell]:
            parent = cell
            # On a flat, fluid moves only toward the first cell, so that it never goes in a circle.
            for way in range(2):
                step = 1 if way == EAST else width
                after, before = depths[cell + step], depths[cell - step]
                moves = flags[way, cell] & (after < best)
                parent, best = parent + moves * (cell + step - parent), after if moves else best
                moves = flags[way, cell - step] & (before <= best)
                parent, best = parent + moves * (cell - step - parent), before if moves else best
        parents[cell] = parent
    return parents


def _root(parents: Array, node: int) -> int:
    while parents[node] != node:
        parents[node] = parents[parents[node]]
        node = parents[node]
    return node


def _join(parents: Array, one: int, other: int) -> None:
    one, other = _root(parents, one), _root(parents, other)
    parents[max(one, other)] = min(one, other)


def _number_trees(parents: Array) -> int:
    """Replace each node's parent by the number of its tree, in the order of the roots, and count the trees."""
    numbers, count = np.empty(len(parents), np.int32), 0
    for node in range(len(parents)):
        numbers[node] = count
        count += parents[node] == node
        parents[node] = _root(parents, node)
    for node in range(len(parents)):
        parents[node] = numbers[parents[node]]
    return count


def _merge_basins(ends: Array, saddles: Array, links: int, spills: Array, groups: Array) -> int:
    """Turn each basin's `spills` into its spill depth, and its `groups` into its block. Count the blocks."""
    count, left_ends, left_saddles = len(groups), np.empty((links, 2), np.int32), np.empty(links, np.float32)
    while links:
        exits, beyond, merged = np.empty(count, np.float32), np.empty(count, np.int32), np.empty(count, np.int32)
        for group in range(count):
            exits[group], beyond[group], merged[group] = np.inf, group, group
        for link in range(links):
            for end in range(2):
                group = ends[link, end]
                is_shallower = saddles[link] < exits[group]
                beyond[group] += is_shallower * (ends[link, 1 - end] - beyond[group])
                exits[group] = min(exits[group], saddles[link])
        for group in range(count):
            if group == 0 or beyond[group] == group:
                exits[group] = -np.inf
            else:
                _join(merged, group, beyond[group])
        count, left = _number_trees(merged), 0
        for basin in range(len(groups)):
            spills[basin], groups[basin] = max(spills[basin], exits[groups[basin]]), merged[groups[basin]]
        for link in range(links):
            one, other = merged[ends[link, 0]], merged[ends[link, 1]]
            left_ends[left, 0], left_ends[left, 1], left_saddles[left] = one, other, saddles[link]
            left += one != other
        ends, saddles, links = left_ends, left_saddles, left
    return count


HELPERS = (_list_saddles, _fill_sealed, _find_spill_cells, _uphill, _root, _join, _number_trees, _merge_basins)
