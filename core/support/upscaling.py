"""Means of a grid's cells over coarser blocks."""

from __future__ import annotations

import itertools
from collections.abc import Iterable
from dataclasses import replace
from typing import Any, cast

import numpy as np

from ..common.arrays import Array
from ..common.errors import InputError
from ..common.messages import Message, readable_number
from ..data.categories import Categories
from ..data.grid import Cover, Grid
from .cover import Edges, Spreading, edges_of, filled_shares, holders, joined, overlaps

_ROUNDING = 1e-6  # of a block


class Upscaler:
    """The averaging of a grid's cells over coarser blocks. Call it on each realization.

    A cell counts by the volume that it shares with a block, and NoData not at all. A cell that is itself a block
    counts only as far as it is filled.

    Parameters
    ----------
    fine : Grid
    size : float or None
        A block's side on the map, in the unit of the coordinates. None keeps the cells' own.
    layers : int or None
        The layers of blocks in the grid, or in each of its slices. None keeps the grid's own.
    power : float
        1 for the arithmetic mean, 0 for the geometric and -1 for the harmonic.
    coverage : float
        From 0 to 1. A block is NoData if values fill less of it than this.
    categories : Categories, optional
        If given, a block takes the commonest category in place of a mean.

    Attributes
    ----------
    grid : Grid
        That of the blocks. `covered_grid` adds how far they are filled.
    """

    def __init__(
        self,
        fine: Grid,
        size: float | None,
        layers: int | None,
        power: float = 1.0,
        coverage: float = 0.0,
        categories: Categories | None = None,
    ) -> None:
        slices = len(fine.slice_starts) or 1
        if size is not None and not size >= max(fine.cell_width, fine.cell_height) * (1 - 1e-9):
            raise InputError(
                "The block size, {size:g}, must be at least the cell size, {cell:g}.",
                size=size,
                cell=max(fine.cell_width, fine.cell_height),
            )
        if layers is not None and not 1 <= layers <= fine.layers // slices:
            raise InputError(
                "The block layers must be from 1 to the {count} layers that there are.", count=fine.layers // slices
            )
        if not (0 <= coverage <= 1 and abs(power) <= 10):
            raise InputError("The coverage must be from 0 to 100 %, and the power from -10 to 10.")
        plan = fine if size is None else Grid.covering(fine.extent, size)
        total = fine.layers if layers is None else slices * layers
        thickness = fine.layer_thickness * fine.layers / total
        self._fine, self._power, self._coverage, self._categories = fine, power, coverage, categories
        self.grid = Grid(*plan.plan, total, fine.z_min, thickness, slice_starts=fine.slice_starts)
        cells, blocks = edges_of(fine), edges_of(self.grid)
        # Blocks are cut where the new ones meet, since what fills one of them may lie all on one side.
        cuts = (joined(own, np.minimum(others, own[-1])) for own, others in zip(cells, blocks))
        self._pieces = cast(Edges, tuple(cuts)) if fine.cover else cells
        self._holders = np.ix_(*map(holders, cells, self._pieces))
        self._spreading = Spreading(self._pieces, blocks)
        self._weights = filled_shares(fine.cover, self._pieces) if fine.cover else None
        self._whole = np.einsum("i,j,k->ijk", *(np.ravel(each.sum(axis=1)) for each in map(overlaps, cells, blocks)))

    def covered_grid(self, known: Iterable[Array]) -> Grid:
        """Give the grid of the blocks with its cover.

        `known` marks the cells that have values, (layers or 1, rows, columns), in all realizations or in each in turn.
        """
        fine, earlier = self._fine, self._fine.cover
        if earlier is None:
            return replace(self.grid, cover=Cover.of(fine, known))
        layers = fine.layers if earlier.cells.layers == 1 else earlier.cells.layers

        def still_filled(index: int, mask: Array) -> Array:
            kept = Spreading(edges_of(fine, len(mask)), edges_of(earlier.cells, layers))(mask)
            return (kept >= 0.5) & earlier.filled(index)

        return replace(self.grid, cover=Cover.of(earlier.cells, itertools.starmap(still_filled, enumerate(known))))

    @property
    def description(self) -> Message:
        """A note for the user on the size and the number of the blocks."""
        return Message(
            "Values are means over blocks of {size}: {columns} × {rows} × {layers} of them. They vary less than "
            "points.",
            size=readable_number(self.grid.cell_width, 7),
            columns=self.grid.columns,
            rows=self.grid.rows,
            layers=self.grid.layers,
        )

    def describe(self) -> dict[str, Any]:
        """Return the fine grid's cell size and layers, and the power, for a stack's record of its run."""
        return {
            "averaged_from": {"cell_size": self._fine.cell_width, "layers": self._fine.layers, "power": self._power}
        }

    def __call__(self, values: Array, realization: int | None = None) -> Array:
        """Average one realization, (layers, rows, columns), into Float32 blocks on `grid`. NoData is NaN.

        Its index matters only where the cells are blocks that each realization fills differently.
        """
        cover, weights = self._fine.cover, self._weights
        if cover and len(cover.masks) > 1:
            weights = filled_shares(cover, self._pieces, realization)
        if weights is not None:
            values = np.where(weights > 0, values[self._holders], np.nan)

        def sums(terms: Array) -> Array:
            return self._spreading(terms if weights is None else terms * weights)

        least = max(self._coverage - _ROUNDING, 0)
        if self._categories:
            codes = self._categories.codes
            shares = np.array([sums(values == code) for code in codes])
            commonest = np.array(codes)[shares.round(7).argmax(axis=0)]
            return np.where(shares.sum(axis=0) > least, commonest, np.nan).astype(np.float32)
        power = self._power
        if power != 1:
            if (values < 0).any():
                raise InputError("Only the arithmetic mean takes negative values. Choose it, or another input.")
            with np.errstate(divide="ignore", over="ignore"):
                values = np.log(values, dtype=float) if power == 0 else np.power(values, power, dtype=float)
        known = ~np.isnan(values)
        # The sums are sparse, so the infinity that a 0 gives here reaches only the blocks that hold some of its cell.
        is_full = weights is None and known.all()
        total, filled = (sums(values), self._whole) if is_full else (sums(np.where(known, values, 0)), sums(known))
        means = total / np.where(filled > least, filled, np.nan)
        with np.errstate(divide="ignore"):
            return (np.exp(means) if power == 0 else means ** (1 / power)).astype(np.float32)
