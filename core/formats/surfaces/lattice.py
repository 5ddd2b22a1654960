"""The nodes of a surface as its file has them, and the north-up grid that they become."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from scipy import ndimage

from ...common.arrays import Array
from ...common.errors import InputError
from ...common.feedback import Feedback, cancelable
from ...common.messages import Message, readable_number, significant
from ...compute.threads import slices
from ...data.grid import Grid

_DRIFT = 0.02  # of a cell, from one end of the lattice to the other: any less is rounding, and no rotation
_FARTHEST = 1e12


@dataclass(frozen=True)
class Lattice:
    """Values at evenly spaced nodes, which may be rotated or mirrored.

    Attributes
    ----------
    values : ndarray of float32, (first axis, second axis)
        NaN for no value.
    origin : ndarray, (2,)
        The X and Y of `values[0, 0]`.
    steps : ndarray, (2, 2)
        The move in X and Y for one more node along each axis.
    """

    values: Array
    origin: Array
    steps: Array

    def __post_init__(self) -> None:
        if not (np.abs([self.origin, *self.steps]) < _FARTHEST).all() or not (
            self.spacing.min() > 1e-10 * max(np.abs(self.origin).max(), self.spacing.max(), 1)
        ):
            raise InputError(
                "Its header puts the first node at X = {x:g}, Y = {y:g}, with nodes {first:g} and {second:g} apart, "
                "which is no grid. Export it again.",
                x=self.origin[0],
                y=self.origin[1],
                first=math.hypot(*self.steps[1]),
                second=math.hypot(*self.steps[0]),
            )

    @classmethod
    def by_columns(cls, values: Array, west: float, north: float, width: float, height: float) -> Lattice:
        """Make a lattice of (columns, rows) from the node in the north-west, as ZMAP+ and CPS-3 order theirs."""
        if min(width, height) < 0:
            raise InputError("Its header has a lower limit above an upper one. Export it again.")
        return cls(values, np.array([west, north]), np.array([[width, 0], [0, -height]]))

    @property
    def spacing(self) -> Array:
        """The distance between nodes along each axis, (2,)."""
        return np.hypot(*self.steps.T)


def check_span(low: float, high: float, step: float, count: int, feedback: Feedback) -> None:
    """Warn if a header's limits along one axis are not those that its increment gives."""
    span, expected = abs(high - low), abs(step) * (count - 1)
    if abs(span - expected) > 0.1 * abs(step) + 2e-7 * abs(high):  # limits often pass through single precision
        feedback.warn(
            Message(
                "The header's limits span {span:g}, but {count} nodes {step:g} apart span {expected:g}. The lower "
                "limit and the increment were used. Check the surface against a well.",
                span=span,
                count=count,
                step=abs(step),
                expected=expected,
            )
        )


def north_up(lattice: Lattice, cell_size: float | None, feedback: Feedback) -> tuple[Grid, Array]:
    """Give a lattice as a grid and its (rows, columns). Each node stands for the cell around it.

    The cells are centered on the nodes, unless the lattice is rotated or `cell_size` asks for others.
    """
    if aligned := _on_its_nodes(lattice):
        own = aligned[0]
        if cell_size is None or cell_size == own.cell_width == own.cell_height:
            return aligned
        grid = Grid.covering(own.extent, cell_size)
    else:
        grid = _grid_around(lattice, cell_size)
        feedback.note(
            Message(
                "The surface is rotated by {angle}°, and the raster is north up.",
                angle=readable_number(math.degrees(math.atan2(*lattice.steps[1, ::-1])) % 360),
            )
        )
    feedback.note(
        Message("It was resampled once, bilinearly, to cells of {size}.", size=readable_number(grid.cell_width, 7))
    )
    values = _resampled(lattice, grid, feedback)
    if np.isnan(values).all():
        raise InputError("No cell of {size:g} has its center on the surface. Use smaller cells.", size=grid.cell_width)
    return grid, values


def _on_its_nodes(lattice: Lattice) -> tuple[Grid, Array] | None:
    """Turn and flip a lattice whose axes run along X and Y. Any other gives None."""
    values, steps = lattice.values, lattice.steps
    if abs(steps[0, 0]) > abs(steps[0, 1]):
        values, steps = values.T, steps[::-1]
    (rows, columns), ((row_drift, height), (width, column_drift)) = values.shape, steps.tolist()
    if abs(row_drift) * rows > _DRIFT * abs(width) or abs(column_drift) * columns > _DRIFT * abs(height):
        return None
    x, y = lattice.origin.tolist()
    west, north = min(x, x + (columns - 1) * width), max(y, y + (rows - 1) * height)
    grid = Grid(west - abs(width) / 2, north + abs(height) / 2, abs(width), abs(height), columns, rows)
    return grid, np.ascontiguousarray(values[:: -1 if height > 0 else 1, :: 1 if width > 0 else -1])


def _grid_around(lattice: Lattice, cell_size: float | None) -> Grid:
    """Cover a rotated lattice with cells whose edges are multiples of their size, so that surfaces line up."""
    if cell_size is None:
        spacing = max(lattice.spacing.min(), lattice.spacing.max() / 4)
        cell_size = significant(spacing, 2 if math.isclose(significant(spacing, 2), spacing, rel_tol=0.01) else 3)
    corners = lattice.origin + (np.array([*np.ndindex(2, 2)]) * lattice.values.shape - 0.5) @ lattice.steps
    (west, south), (east, north) = corners.min(axis=0), corners.max(axis=0)
    size = Grid.covering((west, south, east, north), cell_size).cell_width  # which refuses a size that will not do
    return Grid.covering((math.floor(west / size) * size, south, east, math.ceil(north / size) * size), size)


def _resampled(lattice: Lattice, grid: Grid, feedback: Feedback) -> Array:
    """Interpolate between the nodes that have values. A cell has one if its nearest node has, which keeps the area."""
    known = ~np.isnan(lattice.values)
    planes = np.where(known, lattice.values, np.float32(0)), known.astype(np.float32)
    values, inverse = np.full(grid.cell_count, np.nan, dtype=np.float32), np.linalg.inv(lattice.steps)
    for part in cancelable(slices(grid.cell_count, 500_000), feedback):
        places = (grid.centers(part) - lattice.origin) @ inverse
        cells = np.flatnonzero(((places >= -0.5) & (places < np.array(known.shape) - 0.5)).all(axis=1))
        cells = cells[known[tuple(np.floor(places[cells] + 0.5).astype(np.intp).T)]]
        total, weight = (
            ndimage.map_coordinates(plane, places[cells].T, float, order=1, mode="nearest") for plane in planes
        )
        values[part.start + cells] = total / weight
    return values.reshape(grid.rows, grid.columns)
