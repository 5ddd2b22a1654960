"""The cells of a grid that hold the wells."""

from __future__ import annotations

from typing import Callable

import numpy as np

from ..common.arrays import Array
from .faults import openness
from .grid import Grid
from .wells import Wells

_ON_THE_EDGE = 1e-6  # in cells: a sample on the grid's outer face is in the cell behind it


def cells_holding(grid: Grid, coordinates: Array) -> Array:
    """Find the flat index of the cell that holds each of (points, dimensions), or -1 for a point off the grid.

    A point between two cells is in the one to its east or south, as GDAL reads it, and in the later layer.
    """
    found = np.full(len(coordinates), -1)
    for index, part in enumerate(grid.slices()):
        places = np.zeros((len(coordinates), 3))
        places[:, 1] = (part.north - coordinates[:, 1]) / part.cell_height
        places[:, 2] = (coordinates[:, 0] - part.west) / part.cell_width
        if part.z_min is not None:
            places[:, 0] = (coordinates[:, 2] - part.z_min) / part.layer_thickness
        shape = np.array(part.shape)
        within = ((places > -_ON_THE_EDGE) & (places < shape + _ON_THE_EDGE)).all(axis=1)
        indices = np.clip(np.floor(places[within]), 0, shape - 1).astype(np.int64)
        found[within] = index * part.cell_count + np.ravel_multi_index(tuple(indices.T), part.shape)
    return found


def cell_centers(grid: Grid, cells: Array) -> Array:
    """Compute the centers, (cells, dimensions), of cells given by flat index, also on a grid of several slices."""
    centers = grid.first_center + grid.displacement_of(cells)
    if grid.slice_starts:
        centers[:, 2] = grid.layer_centers[cells // (grid.rows * grid.columns)]
    return centers


def map_at_samples(grid: Grid, samples: Wells, values_in: Callable[[Array], Array]) -> tuple[Array, Array]:
    """Read a map in each sample's cell, and at the sample's own place on the map.

    The second follows the slope toward the next cell along each axis. Where that cell has no value or is behind a
    fault, it takes the slope from the cell on the other side.

    Parameters
    ----------
    grid : Grid
    samples : Wells
        With their faults.
    values_in : callable
        Gives the map at rising flat indices of cells, with NaN for no value.

    Returns
    -------
    in_cells, interpolated : ndarray, (samples,)
        NaN off the grid, and in a cell with no value.
    """

    def read(cells: Array) -> Array:
        found = np.full(len(cells), np.nan)
        if (cells >= 0).any():
            distinct, places = np.unique(cells[cells >= 0], return_inverse=True)
            found[cells >= 0] = values_in(distinct)[places]
        return found

    held = cells_holding(grid, samples.coordinates)
    centers = cell_centers(grid, np.maximum(held, 0))
    offsets = (samples.coordinates - centers)[:, :2] / [grid.cell_width, -grid.cell_height]
    toward = np.where(offsets < 0, -1, 1)
    steps = np.stack([toward, -toward])  # (near and far side, samples, axes)
    reached = np.column_stack([held % grid.columns, held // grid.columns % grid.rows]) + steps
    exists = (held[:, None] >= 0) & (reached >= 0) & (reached < [grid.columns, grid.rows])
    beside = np.where(exists, held[:, None] + steps * [1, grid.columns], -1)
    if samples.faults:
        own = samples.sides_at(centers)[np.nonzero(exists)[1]]
        is_open = openness(own, samples.sides_at(cell_centers(grid, beside[exists]))) > 0.5
        beside[exists] = np.where(is_open, beside[exists], -1)
    in_cells, values = np.split(read(np.concatenate([held, beside.ravel()])), [len(held)])
    near, far = (values.reshape(beside.shape) - in_cells[:, None]) * steps
    return in_cells, in_cells + np.nansum(np.where(np.isnan(near), far, near) * offsets, axis=1)


def vertical_spacing(wells: Wells, grid: Grid) -> float:
    """Measure the distance in Z over which a sample stands alone: the step down the wells, and at least a layer.

    With one sample in each well, it is half of their span.
    """
    order = np.lexsort((wells.coordinates[:, 2], wells.well_index))
    steps = np.diff(wells.coordinates[order, 2])[np.diff(wells.well_index[order]) == 0]
    step = np.median(steps) if len(steps) else np.ptp(wells.coordinates[:, 2]) / 2
    return max(float(step), grid.layer_thickness)


def well_spacing(wells: Wells, grid: Grid) -> float:
    """Give the mean distance from a well to the nearest other, or for a lone well an eighth of the map."""
    return wells.spacing if 0 < wells.spacing < np.inf else grid.extent.longest_side / 8
