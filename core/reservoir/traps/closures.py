"""The closures of one realization: their measures, and their cells in a form small enough to keep for all."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...common.arrays import Array
from .flood import Flood
from .passages import Passages

_FEWEST_CELLS = 4
_MOST_CLOSURES = 200


class Closures(NamedTuple):
    """The larger closures of a realization. Cells are flat indices, as in `Passages`.

    Attributes
    ----------
    crest, spill : ndarray, (closures,)
        Depths.
    area, volume : ndarray, (closures,)
        In m², and that times the unit of Z. The volume lies between the top and the spill depth.
    spill_cell : ndarray of int, (closures,)
    is_open, is_sealed : ndarray of bool, (closures,)
        Whether it spills over the edge of the map, and whether it has no spill point at all.
    runs : ndarray of int, (3, runs)
        For each unbroken run of cells along a row: its first cell, the one past its last, and its closure.
    """

    crest: Array
    spill: Array
    area: Array
    volume: Array
    spill_cell: Array
    is_open: Array
    is_sealed: Array
    runs: Array

    @classmethod
    def of(cls, depths: Array, filled: Flood, passages: Passages, cell_areas: Array) -> Closures:
        """Measure the closures of a top, from what `flood` took and gave, and the area of each cell."""
        labels = filled.labels * passages.known
        bounds = np.flatnonzero(labels[1:] != labels[:-1]) + 1
        starts, stops = bounds[:-1], bounds[1:]
        columns = np.where(labels > 0, filled.levels, 0) - np.where(labels > 0, depths, 0)
        owners, count = labels[starts], int(filled.labels.max()) + 1

        def total(values: Array) -> Array:
            return np.bincount(owners, np.add.reduceat(values, bounds)[:-1], count)

        volumes, sizes = total(columns * cell_areas), np.bincount(owners, stops - starts, count)
        large = np.flatnonzero((sizes >= _FEWEST_CELLS) & (volumes > 0))
        kept = large[np.argsort(-volumes[large], kind="stable")[:_MOST_CLOSURES]]
        numbers = np.full(count, -1, dtype=np.int32)
        numbers[kept] = np.arange(len(kept))
        is_kept = numbers[owners] >= 0
        runs = np.array([starts, stops, numbers[owners]], dtype=np.int32)[:, is_kept]
        crests, inner = np.full(len(kept), np.inf), np.zeros(len(kept), dtype=int)
        np.minimum.at(crests, runs[2], np.minimum.reduceat(depths, bounds)[:-1][is_kept])
        inner[runs[2]] = runs[0]
        cells, spilling = _spill_points(depths, filled, passages)
        spill_cells, is_open, is_sealed = np.zeros(count, dtype=int), np.zeros(count, bool), filled.sealed[inner]
        at_edge = passages.near_edge[cells]
        spill_cells[spilling] = cells
        spill_cells[spilling[at_edge]], is_open[spilling[at_edge]] = cells[at_edge], True
        measures = crests, filled.levels[inner].astype(float), total(cell_areas)[kept], volumes[kept]
        return cls(*measures, spill_cells[kept], is_open[kept] & ~is_sealed, is_sealed, runs)


def _spill_points(depths: Array, filled: Flood, passages: Passages) -> tuple[Array, Array]:
    """Find the cells beside a closure that lie at its spill depth, and that closure's label. Ties give several."""
    cells, labels, is_closed = [], [], filled.labels > 0
    for step, is_linked in passages.links:
        rim = np.flatnonzero(is_linked & (is_closed[:-step] != is_closed[step:]))
        inner, outer = rim + step * ~is_closed[rim], rim + step * is_closed[rim]
        spills = depths[outer] == filled.levels[inner]
        cells.append(outer[spills])
        labels.append(filled.labels[inner[spills]])
    return np.concatenate(cells), np.concatenate(labels)
