"""The cells of a map at which gains are computed."""

from __future__ import annotations

import math
from collections.abc import Iterator

import numpy as np
from scipy import ndimage

from ...common.arrays import Array
from ...common.errors import InputError
from ...common.feedback import Feedback, cancelable
from ...common.messages import Message
from ...data.ensemble import Window
from ...data.grid import Grid
from ...kriging.neighborhood import MOST_GLOBAL_SAMPLES
from ...modeling.random_function import RandomFunction
from ..estimates import grid_tiles

_MOST_CELLS = 150_000
_MOST_FACTORS = 100_000_000  # cells times wells, at 4 bytes each


def has_value(function: RandomFunction, points: Array) -> Array:
    """Tell whether the trend and any secondary raster have a value at each of (points, 2)."""
    return np.isfinite(function.drift_at(points).sum(axis=1) + (function.trend(points) if function.trend else 0))


class Lattice:
    """The mapped cells of a grid or, where they are too many, every so many of its rows and columns.

    Attributes
    ----------
    grid : Grid
        The map, with the cells that have a value as `inside`.
    step : int
        In cells of the grid. It is odd, so that the lattice's points are centers of cells.
    steps : ndarray, (2,)
        The move in X for one more column of the lattice, and in Y for one more row.
    places : ndarray of int, (cells, 2)
        The column and the row of each point in the lattice.
    points : ndarray, (cells, 2)
    counts : ndarray, (cells,)
        The mapped cells that each point stands for.
    is_inside : ndarray of bool, (cells,)
        Whether the point's own cell is mapped.
    """

    def __init__(self, function: RandomFunction, grid: Grid, feedback: Feedback) -> None:
        self.grid, self._mapped = grid, grid.mapped[0]
        if not self._mapped.any():
            raise InputError("No cell of the map has a value. Check the extent, the boundary and any raster.")
        rows, columns = (np.flatnonzero(self._mapped.any(axis=axis)) for axis in (1, 0))
        self._corner = np.array([columns[0], rows[0]])
        mapped = self._mapped[rows[0] : rows[-1] + 1, columns[0] : columns[-1] + 1]
        most = min(_MOST_CELLS, _MOST_FACTORS / min(len(function.wells), MOST_GLOBAL_SAMPLES))
        self.step = step = math.ceil(math.sqrt(mapped.size / most)) // 2 * 2 + 1
        if step > 1:
            feedback.note(
                Message("The gain is computed at one row and column in {step}, and interpolated between.", step=step)
            )
        mapped = np.pad(mapped, [(0, -length % step) for length in mapped.shape])
        counts = mapped.reshape(len(mapped) // step, step, -1, step).sum(axis=(1, 3))
        self._shape, self.steps = counts.shape, step * np.array([grid.cell_width, -grid.cell_height])
        places = np.argwhere(counts)[:, ::-1]
        points = self.points_at(places)
        # Beside the edge of a raster, a point may have no value though some of its cells do.
        is_known = has_value(function, points)
        self.places, self.points = places[is_known], points[is_known]
        self._indices = self.places[:, 1], self.places[:, 0]
        self.counts, self.is_inside = counts[self._indices], mapped[step // 2 :: step, step // 2 :: step][self._indices]

    def points_at(self, places: Array) -> Array:
        """Give the X and Y of columns and rows of the lattice, (..., 2)."""
        return self.grid.first_center + (places + (self._corner + self.step // 2) / self.step) * self.steps

    def tiles(self, values: Array, feedback: Feedback) -> Iterator[tuple[Window, Array]]:
        """Yield the tiles of a map of one band, from its values at the points."""
        known = np.full(self._shape, np.nan)
        known[self._indices] = values
        known = known[tuple(ndimage.distance_transform_edt(np.isnan(known), None, False, True))]
        for window in cancelable(grid_tiles(self.grid), feedback):
            cells = np.mgrid[window.rows, window.columns] - self._corner[::-1, None, None] - self.step // 2
            tile = ndimage.map_coordinates(known, cells / self.step, order=1, mode="nearest")
            yield window, np.where(self._mapped[window.rows, window.columns], tile, np.nan)[None]
