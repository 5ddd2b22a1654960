"""The share of a grid's cells that the cells of another grid fill."""

from __future__ import annotations

from typing import Any

import numpy as np
from scipy import sparse

from ..common.arrays import Array
from ..data.grid import Cover, Grid

Edges = tuple[Array, Array, Array]  # of layers, rows and columns, each rising
_SLIVER = 1e-6  # of a cell: less than this is an error of rounding


def edges_of(grid: Grid, layers: int | None = None) -> Edges:
    """Give a grid's edges: of its layers, or of that many, from 0 to 1; of its rows, as -Y; and of its columns."""
    return (
        np.linspace(0, 1, (layers or grid.layers) + 1),
        grid.cell_height * np.arange(grid.rows + 1) - grid.north,
        grid.cell_width * np.arange(grid.columns + 1) + grid.west,
    )


def joined(first: Array, second: Array) -> Array:
    """Give the edges of the pieces into which two sets of edges cut each other."""
    edges = np.union1d(first, second)
    return edges[np.r_[True, np.diff(edges) > _SLIVER * min(np.diff(first).min(), np.diff(second).min())]]


def holders(edges: Array, pieces: Array) -> Array:
    """Find the interval of `edges` that holds each of the `pieces`, which are given by their own edges, or -1."""
    found = np.searchsorted(edges, (pieces[1:] + pieces[:-1]) / 2) - 1
    return np.where(found < len(edges) - 1, found, -1)


def overlaps(source: Array, target: Array) -> Any:
    """Compute the share of each target interval that each source interval fills, as a sparse [target, source]."""
    pieces = joined(source, target)
    rows, columns = holders(target, pieces), holders(source, pieces)
    kept = (rows >= 0) & (columns >= 0)
    shares = np.diff(pieces)[kept] / np.diff(target)[rows[kept]]
    return sparse.csr_matrix((shares, (rows[kept], columns[kept])), shape=(len(target) - 1, len(source) - 1))


class Spreading:
    """The spreading of values over other cells, by the share of each of those that they fill.

    Call it with (layers, rows, columns). Where no source cell lies counts as 0.
    """

    def __init__(self, source: Edges, target: Edges) -> None:
        self._layers, self._rows, self._columns = map(overlaps, source, target)

    def __call__(self, values: Array) -> Array:
        planes = np.array([(self._columns @ (self._rows @ layer).T).T for layer in values])
        return (self._layers @ planes.reshape(len(planes), -1)).reshape(-1, *planes.shape[1:])


def filled_shares(cover: Cover, edges: Edges, realization: int | None = None) -> Array:
    """Compute the share of each cell between `edges` that a cover fills, (layers, rows, columns)."""
    return Spreading(edges_of(cover.cells), edges)(cover.filled(realization))


def covered_shares(cover: Cover, grid: Grid, realization: int | None = None) -> Array:
    """Compute the share of each of a grid's cells, on the map, where a cover fills any layer, (rows, columns)."""
    plan = cover.filled(realization).max(axis=0, keepdims=True)
    return Spreading(edges_of(cover.cells, 1), edges_of(grid, 1))(plan)[0]


def upright_shares(filled: Array, covered: Array) -> Array:
    """Divide shares of volume by those on the map, which gives the share of each layer's thickness that is filled."""
    return np.minimum(filled / np.where(covered > 0, covered, np.inf), 1)
