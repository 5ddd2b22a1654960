"""A raster's values at points, in any CRS."""

from __future__ import annotations

import numpy as np

from ..common.arrays import Array
from ..data.grid import Grid
from .crs import reprojected

_MARKERS = (-99999, -9999, -999.25, -999)
_FEWEST_CELLS, _WIDE_GAP = 20, 4


def blank_markers(values: Array) -> int:
    """Set to NaN, in place, a marker such as -999.25 that lies far below all other values, and count the cells."""
    count = 0
    for marker in _MARKERS:
        hits = values == marker
        if hits.any() and not (values[~hits] < marker + 100).any():
            count += int(hits.sum())
            values[hits] = np.nan
    return count


def detached_values(values: Array) -> Array:
    """Find the cells' values that a gap of many times the others' span parts from them, as a fill of 0 is."""
    ordered = np.sort(values[np.isfinite(values)])
    if len(ordered) < _FEWEST_CELLS:
        return ordered[:0]
    cut = int(np.argmax(np.diff(ordered))) + 1
    few, rest = sorted((ordered[:cut], ordered[cut:]), key=len)
    if np.ptp(rest) == 0:  # the fill may cover most of the raster
        few, rest = rest, few
    return few if 0 < _WIDE_GAP * np.ptp(rest) < ordered[cut] - ordered[cut - 1] else few[:0]


class Stencil:
    """The places of points on a grid, for reading many maps there.

    A point in a NoData cell or off the grid gives NaN.

    Parameters
    ----------
    grid : Grid
    points : ndarray, (points, 2)
        In the grid's CRS.
    """

    def __init__(self, grid: Grid, points: Array) -> None:
        self._shape = np.array([grid.rows, grid.columns])
        located = (points - grid.first_center[:2])[:, ::-1] / [-grid.cell_height, grid.cell_width]
        self._on_grid = ((located >= -0.5) & (located <= self._shape - 0.5)).all(axis=1)
        self._located = np.clip(np.where(self._on_grid[:, None], located, 0), 0, self._shape - 1)
        self._rows, self._columns = np.rint(self._located).astype(np.intp).T

    def nearest(self, values: Array) -> Array:
        """Read the cell that holds each point, from (..., rows, columns) to (..., points)."""
        return np.where(self._on_grid, values[..., self._rows, self._columns], np.nan)

    def bilinear(self, values: Array) -> Array:
        """Interpolate between the cell centers that have values, from (rows, columns) to (points,)."""
        corner = np.floor(self._located).astype(np.intp)
        total, weight = np.zeros((2, len(corner)))
        for step in np.ndindex(2, 2):
            found = values[tuple(np.minimum(corner + step, self._shape - 1).T)]
            share = np.prod(1 - np.abs(self._located - corner - step), axis=1) * ~np.isnan(found)
            total += share * np.nan_to_num(found)
            weight += share
        return total / np.where(np.isnan(self.nearest(values)), np.nan, weight)


class RasterSampler:
    """A raster as a function from (points, 2) in another CRS to (points,), bilinear between cell centers.

    Parameters
    ----------
    grid : Grid
    values : ndarray, (rows, columns)
    raster_crs, points_crs : str
        As WKT. Nothing is reprojected if either is empty.
    """

    def __init__(self, grid: Grid, values: Array, raster_crs: str, points_crs: str) -> None:
        self._grid, self._values, self._from_and_to = grid, values, (points_crs, raster_crs)

    def __call__(self, points: Array) -> Array:
        return Stencil(self._grid, reprojected(points, *self._from_and_to)).bilinear(self._values)
