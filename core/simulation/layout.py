"""Where the samples and the faults lie on a grid."""

from __future__ import annotations

import numpy as np

from ..common.arrays import Array
from ..common.feedback import Feedback
from ..compute.threads import run_all, slices
from ..data.grid import Grid
from ..data.wells import Wells

_CENTER_TOLERANCE = 1e-5  # in cells: a sample this close to a center is on it


class Layout:
    """The positions of the samples and the faults on a grid.

    Parameters
    ----------
    grid : Grid
        The cells to simulate.
    wells : Wells
        The samples and their faults.
    feedback : Feedback
        Takes progress and messages.
    conditional : bool
        Whether realizations honor the samples.

    Attributes
    ----------
    samples : slice
        Selects the samples that realizations honor: all, or none if they are unconditional.
    coordinates, sample_sides : ndarray, (samples, dimensions) and (samples, faults)
        The positions of those, and their side of each fault.
    cells, centered : ndarray, (samples,)
        The flat index of the cell on whose center each lies, or -1, and whether there is one.
    """

    def __init__(self, grid: Grid, wells: Wells, feedback: Feedback, conditional: bool = True) -> None:
        self.grid, self.wells, self.samples = grid, wells, slice(None if conditional else 0)
        self.coordinates, self.sample_sides = wells.coordinates[self.samples], wells.sides[self.samples]
        self.cells = _centered_cells(grid, self.coordinates)
        self.centered = self.cells >= 0
        self._sides = np.empty((grid.rows * grid.columns, wells.sides.shape[1]), dtype=np.float32)

        def find_sides(part: slice) -> None:
            self._sides[part] = wells.sides_at(grid.centers(part))

        run_all(find_sides, slices(len(self._sides) if wells.faults else 0, 16_384), feedback)

    def sides(self, cells: Array) -> Array:
        """Return the side of each fault, from −½ to ½ along a new last axis, at flat indices of cells."""
        return self._sides[cells % len(self._sides)]

    def blank_outside(self, values: Array) -> None:
        """Set the cells outside the grid's boundary to NaN, in place, in one realization or several."""
        if self.grid.inside is not None:
            np.copyto(values.reshape(-1, *self.grid.shape), np.nan, where=~self.grid.inside)


def _centered_cells(grid: Grid, coordinates: Array) -> Array:
    """Return for each sample the flat index of the cell on whose center it lies, or -1."""
    located = grid.locate(coordinates)
    nearest = np.round(located)
    centered = ((np.abs(located - nearest) < _CENTER_TOLERANCE) & (nearest >= 0) & (nearest < grid.shape)).all(axis=1)
    cells = np.full(len(coordinates), -1)
    cells[centered] = np.ravel_multi_index(nearest[centered].astype(np.int64).T, grid.shape)
    # Of two samples on one center, the second stays an ordinary neighbor.
    repeated = np.ones(len(cells), dtype=bool)
    repeated[np.unique(cells, return_index=True)[1]] = False
    return np.where(repeated, -1, cells)
