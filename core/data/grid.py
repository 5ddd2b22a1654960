"""Regular grids: north up, with rows from the top and layers from the lowest Z."""

from __future__ import annotations

import math
import zlib
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple

import numpy as np

from ..common.arrays import Array
from ..common.errors import InputError
from ..common.messages import readable_number
from ..common.public import plain_value
from .round_numbers import round_size

MOST_CELLS = 100_000_000
TILE = 128  # cells along a side; stacks are stored in tiles of this size


class Extent(NamedTuple):
    """A rectangle on the map, in the unit of the coordinates."""

    west: float
    south: float
    east: float
    north: float

    @property
    def longest_side(self) -> float:
        """The greater of the width and the height."""
        return max(self.east - self.west, self.north - self.south)


@dataclass(frozen=True)
class Grid:
    """A regular 2-D or 3-D grid, north up, with rows from the north and layers from the lowest Z.

    `Grid.covering(extent, cell_size)` makes a 2-D one, and `layered` adds layers to it.

    Attributes
    ----------
    west, north : float
        The outer corner of the top left cell, in the unit of the coordinates.
    cell_width, cell_height : float
        The size of a cell along X and Y, in that unit.
    columns, rows, layers : int
    z_min : float or None
        The Z at which the first layer starts. None on a 2-D grid.
    layer_thickness : float
        In the unit of Z.
    inside : ndarray of bool, (rows, columns), or None
        The cells that get a value. None is all of them.
    slice_starts : tuple of float
        If given, the layers are shared equally among slices that start at those Z. Such a grid describes a file:
        positions within it are those of its `slices`.
    cover : Cover or None
        On a grid of blocks, the cells that fill them. Volumes count a block only that far. None is all of each.
    """

    west: float
    north: float
    cell_width: float
    cell_height: float
    columns: int
    rows: int
    layers: int = 1
    z_min: float | None = None
    layer_thickness: float = 1.0
    inside: Array | None = field(default=None, compare=False, repr=False)
    slice_starts: tuple[float, ...] = ()
    cover: Cover | None = field(default=None, compare=False, repr=False)

    def __post_init__(self) -> None:
        for name in ("columns", "rows", "layers"):  # NumPy's integers would not go into a file's JSON
            object.__setattr__(self, name, plain_value(getattr(self, name)))
        if min(self.shape) < 1 or not min(self.cell_width, self.cell_height, self.layer_thickness) > 0:
            raise InputError("A grid needs at least one cell, and cell sizes above 0.")
        if self.cell_count > MOST_CELLS * (len(self.slice_starts) or 1):
            raise _too_many_cells(self.extent, self.columns, self.rows, self.layers)

    @classmethod
    def covering(cls, extent: tuple[float, float, float, float], cell_size: float) -> Grid:
        """Make a 2-D grid of square cells that starts at an extent's top left corner and covers it.

        Parameters
        ----------
        extent : tuple of float
            West, south, east and north.
        cell_size : float
            In the unit of the coordinates.

        Returns
        -------
        Grid
        """
        west, south, east, north = map(float, extent)
        if not 0 < cell_size < math.inf:
            raise InputError("The cell size must be above 0, not {value:g}.", value=cell_size)
        if not (0 < east - west < math.inf and 0 < north - south < math.inf):
            raise InputError("The extent has no area. Give one that has both a width and a height.")
        # The allowance keeps rounding from adding a cell to an extent that is a multiple of the size.
        columns, rows = (max(1, math.ceil(min(side / cell_size, 1e18) - 1e-6)) for side in (east - west, north - south))
        return cls(west, north, float(cell_size), float(cell_size), columns, rows)

    def layered(self, z_min: float, z_max: float, layers: int) -> Grid:
        """Make a 3-D grid with these rows and columns, and equal layers from `z_min` to `z_max`.

        Parameters
        ----------
        z_min, z_max : float
            The outer faces of the first and the last layer.
        layers : int

        Returns
        -------
        Grid
        """
        if not 0 < z_max - z_min < math.inf:
            raise InputError(
                "The highest Z ({high:g}) must be greater than the lowest Z ({low:g}).", low=z_min, high=z_max
            )
        thickness, cover = float(z_max - z_min) / max(int(layers), 1), self.cover and self.cover.flattened()
        return replace(self, layers=layers, z_min=float(z_min), layer_thickness=thickness, cover=cover)

    def sliced(self, starts: Sequence[float]) -> Grid:
        """Make a grid that repeats these layers as a slice from each Z in `starts`.

        Parameters
        ----------
        starts : sequence of float
            The lowest Z of each slice. Slices may not overlap.

        Returns
        -------
        Grid
        """
        starts = tuple(sorted(map(float, starts)))
        if (np.diff(starts) < self.layers * self.layer_thickness * (1 - 1e-9)).any():
            raise InputError("The slices overlap. Make them thinner, or start them farther apart.")
        slice_starts = starts if len(starts) > 1 else ()
        return replace(self, layers=self.layers * len(starts), z_min=starts[0], slice_starts=slice_starts)

    def slices(self) -> list[Grid]:
        """Split the grid into a list of one grid for each slice. A grid with no slices gives only itself."""
        layers = self.layers // (len(self.slice_starts) or 1)
        return [replace(self, layers=layers, z_min=start, slice_starts=()) for start in self.slice_starts] or [self]

    def require_one_slice(self) -> None:
        """Raise an `InputError` if the grid has several slices."""
        if self.slice_starts:
            raise InputError("This takes one unbroken stack of layers, not several slices. Simulate one slice.")

    @property
    def layer_centers(self) -> Array:
        """The Z of each layer's center, (layers,)."""
        return np.concatenate(
            [(each.z_min or 0.0) + (np.arange(each.layers) + 0.5) * each.layer_thickness for each in self.slices()]
        )

    @property
    def dimensions(self) -> int:
        """The number of coordinates: 2, or 3 if the grid has a Z."""
        return 2 if self.z_min is None else 3

    @property
    def shape(self) -> tuple[int, int, int]:
        """The numbers of layers, rows and columns."""
        return self.layers, self.rows, self.columns

    @property
    def plan(self) -> tuple[float, float, float, float, int, int]:
        """The numbers that define the grid on the map: west, north, cell width, cell height, columns and rows."""
        west, north, width, height = map(float, (self.west, self.north, self.cell_width, self.cell_height))
        return west, north, width, height, self.columns, self.rows

    @property
    def mapped(self) -> Array:
        """Whether each cell on the map is one that gets a value, as a new array of (1, rows, columns)."""
        return np.ones((1, self.rows, self.columns), dtype=bool) & (True if self.inside is None else self.inside)

    @property
    def cell_count(self) -> int:
        """The number of cells in all layers, inside the boundary or not."""
        return math.prod(self.shape)

    @property
    def extent(self) -> Extent:
        """The outer edges on the map: west, south, east and north."""
        south = self.north - self.rows * self.cell_height
        return Extent(self.west, south, self.west + self.columns * self.cell_width, self.north)

    @property
    def first_center(self) -> Array:
        """The coordinates of the top left cell's center in the first layer, (dimensions,)."""
        z = (self.z_min or 0.0) + self.layer_thickness / 2
        return np.array([self.west + self.cell_width / 2, self.north - self.cell_height / 2, z])[: self.dimensions]

    @property
    def steps(self) -> Array:
        """The move in space for one more layer, one more row and one more column, (3, dimensions)."""
        steps = [[0, 0, self.layer_thickness], [0, -self.cell_height, 0], [self.cell_width, 0, 0]]
        return np.array(steps, dtype=float)[:, : self.dimensions]

    def displacement(self, indices: Array) -> Array:
        """Compute the vectors from the first cell's center to cells given by layer, row and column.

        Parameters
        ----------
        indices : ndarray, (..., 3)

        Returns
        -------
        ndarray, (..., dimensions)
            In the unit of the coordinates.
        """
        return indices[..., ::-1][..., : self.dimensions] * self.steps.sum(axis=0)

    def displacement_of(self, cells: Array) -> Array:
        """Compute the vectors from the first cell's center to cells given by flat index.

        Parameters
        ----------
        cells : ndarray of int, (...)
            Indices in the order of `shape`.

        Returns
        -------
        ndarray, (..., dimensions)
            In the unit of the coordinates.
        """
        return self.displacement(np.stack(np.unravel_index(cells, self.shape), axis=-1))

    def centers(self, cells: slice = slice(None)) -> Array:
        """Compute the coordinates of cell centers, in the order of `shape`.

        Parameters
        ----------
        cells : slice, optional
            A run of flat indices. By default all cells.

        Returns
        -------
        ndarray, (cells, dimensions)
        """
        return self.first_center + self.displacement_of(np.arange(*cells.indices(self.cell_count), dtype=np.int64))

    def maps(self, points: Array) -> Array:
        """Tell whether each map position lies within the outermost centers of the cells that get a value.

        Parameters
        ----------
        points : ndarray, (points, 2)

        Returns
        -------
        ndarray of bool, (points,)
        """
        places = (points - self.first_center[:2])[:, ::-1] / [-self.cell_height, self.cell_width]
        last = np.array(self.shape[1:]) - 1
        found = ((places >= -0.01 - 0.49 * (last == 0)) & (places <= last + 0.01 + 0.49 * (last == 0))).all(axis=1)
        for steps in np.ndindex(2, 2) if self.inside is not None else []:
            rows, columns = np.clip(np.where(steps, np.ceil(places), np.floor(places)), 0, last).astype(np.int64).T
            found &= np.asarray(self.inside)[rows, columns]
        return found

    def locate(self, coordinates: Array) -> Array:
        """Convert coordinates to a layer, a row and a column, as fractions that are whole at cell centers.

        Parameters
        ----------
        coordinates : ndarray, (points, dimensions)

        Returns
        -------
        ndarray, (points, 3)
        """
        indices = np.zeros((len(coordinates), 3))
        indices[:, : self.dimensions] = (coordinates - self.first_center) / self.steps.sum(axis=0)
        return indices[:, ::-1]


@dataclass(frozen=True)
class Cover:
    """The cells with values that blocks were averaged from.

    It gives each block's covered share, and also where in the block that lies, which polygons and contacts need.

    Attributes
    ----------
    cells : Grid
        Their grid. Its layers divide the whole thickness of the blocks equally, and one layer stands for all.
    masks : tuple of bytes
        The cells that have values, as compressed bits: for all realizations, or for each if they differ.
    """

    cells: Grid
    masks: tuple[bytes, ...]

    @classmethod
    def of(cls, grid: Grid, masks: Iterable[Array]) -> Cover:
        """Make the cover of a grid from one mask, (layers or 1, rows, columns), or from one for each realization."""
        packed, layers, is_flat = [], 1, True
        for mask in masks:
            layers, is_flat = len(mask), is_flat and bool((mask == mask[0]).all())
            packed.append(zlib.compress(np.packbits(mask).tobytes()))
        cover = cls(Grid(*grid.plan, layers), tuple(packed if len(set(packed)) > 1 else packed[:1]))
        return cover.flattened() if is_flat else cover

    def filled(self, realization: int | None = None) -> Array:
        """Mark the cells that have values in a realization, in the shape of `cells`. None gives the mean of all."""
        if realization is None and len(self.masks) > 1:
            return sum(map(self.filled, range(len(self.masks))), np.zeros(self.cells.shape)) / len(self.masks)
        count, mask = self.cells.cell_count, self.masks[(realization or 0) % len(self.masks)]
        bits = np.unpackbits(np.frombuffer(zlib.decompressobj().decompress(mask, count // 8 + 1), np.uint8))
        return bits[:count].reshape(self.cells.shape).view(bool)

    def flattened(self) -> Cover:
        """Give the cover on the map: the cells that have a value in any layer."""
        if self.cells.layers == 1:
            return self
        return Cover.of(self.cells, (self.filled(index).any(axis=0, keepdims=True) for index in range(len(self.masks))))


def _too_many_cells(extent: Extent, columns: int, rows: int, layers: int) -> InputError:
    suggested_cells = max(min(1e6, 2e7 / layers), 1.0)
    area = (extent.east - extent.west) * (extent.north - extent.south)
    size = max(math.sqrt(area / suggested_cells), extent.longest_side / suggested_cells)
    return InputError(
        "The grid would have {cells:,} cells ({columns} × {rows} × {layers}), and the limit is {most:,}. "
        "A cell size of {size} would do. Or check the layers, and the extent, which spans {width} × {height}.",
        cells=columns * rows * layers,
        columns=columns,
        rows=rows,
        layers=layers,
        most=MOST_CELLS,
        width=readable_number(extent.east - extent.west),
        height=readable_number(extent.north - extent.south),
        size=readable_number(round_size(size)),
    )
