"""The variogram map: γ for every separation vector in the plane."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..common.arrays import Array
from ..common.errors import InputError
from ..common.feedback import Feedback
from ..data.grid import Grid
from ..data.wells import Wells
from .classes import Direction, default_lags, layer_band, no_pairs
from .pair_kernels import Batch, Tile, add_at, tiles
from .pairs import PairFinder
from .request import LagRequest

_MOST_LAGS = 100


@dataclass(frozen=True)
class VariogramSurface:
    """A variogram map, whose middle cell stands for no separation.

    Attributes
    ----------
    grid : Grid
        Cells of one lag. It lies over the middle of the wells, so that it shows beside them.
    center : ndarray
        The map position of the middle cell.
    gammas, pairs : ndarray, (rows, columns)
        γ, which is NaN in a cell with no pairs, and the number of pairs. North is the first row.
    """

    grid: Grid
    center: Array
    gammas: Array
    pairs: Array


def variogram_surface(
    wells: Wells, request: LagRequest, vertical_band: float | None, feedback: Feedback
) -> VariogramSurface:
    """Compute the variogram map, by Matheron's estimator in square cells of one lag.

    A pair counts on both sides, and once in the middle cell.

    Parameters
    ----------
    wells : Wells
        The samples.
    request : LagRequest
        The cell size, and the number of cells to each side of the middle one.
    vertical_band : float or None
        A pair's largest difference in Z. With None, it is chosen from 3-D wells.
    feedback : Feedback
        Takes progress and messages.

    Returns
    -------
    VariogramSurface
    """
    if wells.dimensions < 2:
        raise InputError("A variogram map needs both X and Y. For samples with one coordinate, use the variogram.")
    # Cells are far smaller than a variogram's rings, so by default there are fewer lags to keep pairs in them.
    lags = request.resolved(default_lags(wells, most=min(max(wells.well_count // 20, 6), 25)), wells.diagonal / 2)
    if vertical_band is None:
        vertical_band = layer_band(wells) if wells.dimensions == 3 else math.inf
    if lags.count > _MOST_LAGS:
        raise InputError("A variogram map takes {most} lags at most. Use a larger lag or fewer.", most=_MOST_LAGS)
    side, half_width = 2 * lags.count + 1, (lags.count + 0.5) * lags.size
    direction = Direction(vertical_band=vertical_band)
    finder = PairFinder.for_wells(wells, [direction], np.array([0, math.sqrt(2) * half_width]))
    values = wells.values[finder.order]
    east, north = ((wells.coordinates[finder.order, :2] - wells.coordinates[0, :2]) / lags.size).T.copy()

    def cells(along: Array, tile: Tile) -> Array:
        # Halves round away from 0, whatever the rounding and the order of the pair.
        return np.rint(tile.combine(np.subtract, along) * (1 + 1e-9))

    def add(batch: Batch, sums: Array) -> None:
        for tile in tiles(batch):
            right, up = cells(east, tile), cells(north, tile)
            inside = (np.maximum(np.abs(right), np.abs(up)) <= lags.count) & (tile.slots >= finder.slots // 2)
            places = np.where(inside, right - up * side + side * side // 2, side * side).astype(np.intp)
            add_at(sums, places, None, np.square(tile.combine(np.subtract, values)))

    sums = finder.accumulate(lambda: np.zeros((side * side + 1, 2)), add, feedback)[:-1].T
    sums = sums + sums[:, ::-1]
    sums[:, side * side // 2] /= 2
    counts, squares = sums.reshape(2, side, side)
    if not counts.any():
        raise no_pairs()
    center = wells.center
    grid = Grid(float(center[0] - half_width), float(center[1] + half_width), lags.size, lags.size, side, side)
    return VariogramSurface(grid, center, squares / np.where(counts > 0, 2 * counts, np.nan), counts)
