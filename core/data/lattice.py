"""A coarse lattice over a grid, for what changes smoothly and is slow to compute at every cell."""

from __future__ import annotations

import numpy as np

from ..common.arrays import Array
from .grid import Grid

_NODES = 65  # along each side, at most


def _nodes(cells: int) -> Array:
    return np.linspace(0, cells - 1, min(cells, _NODES))


def lattice_of(grid: Grid) -> Array:
    """Give the map positions, (nodes, 2), of a lattice that spans a grid's cell centers."""
    rows, columns = np.meshgrid(_nodes(grid.rows), _nodes(grid.columns), indexing="ij")
    return grid.first_center[:2] + np.column_stack([columns.ravel(), rows.ravel()]) * [
        grid.cell_width,
        -grid.cell_height,
    ]


def at_every_cell(values: Array, grid: Grid) -> Array:
    """Interpolate values on a grid's lattice, (nodes,), to its cell centers, (rows, columns)."""
    values = values.reshape(len(_nodes(grid.rows)), -1)
    for cells in (grid.columns, grid.rows):
        values = np.array([np.interp(np.arange(cells), _nodes(cells), line) for line in values]).T
    return values
