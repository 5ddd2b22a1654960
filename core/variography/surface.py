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
from .pairs import PairFinder, Pairs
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

    def cells(along: Array, pairs: Pairs) -> Array:
        # Halves round away from 0, whatever the rounding and the order of the pair.
        return np.rint((along.take(pairs.second) - along.take(pairs.first)) * (1 + 1e-9)).astype(np.intp)

    def add(pairs: Pairs, sums: Array) -> None:
        right, up = cells(east, pairs), cells(north, pairs)
        inside = np.maximum(np.abs(right), np.abs(up)) <= lags.count
        places = np.where(inside, (lags.count - up) * side + lags.count + right, side * side)
        for row, term in enumerate([None, np.square(values.take(pairs.first) - values.take(pairs.second))]):
            sums[row] += np.bincount(places, term, side * side + 1)[:-1]

    sums = finder.total(lambda: np.zeros((2, side * side)), add, feedback)
    sums = sums + sums[:, ::-1]
    sums[:, side * side // 2] /= 2
    counts, squares = sums.reshape(2, side, side)
    if not counts.any():
        raise no_pairs()
    center = wells.center
    grid = Grid(float(center[0] - half_width), float(center[1] + half_width), lags.size, lags.size, side, side)
    return VariogramSurface(grid, center, squares / np.where(counts > 0, 2 * counts, np.nan), counts)
