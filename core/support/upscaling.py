"""Means of a grid's cells over coarser blocks."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np
from scipy import sparse

from ..common.arrays import Array
from ..common.errors import InputError
from ..common.messages import Message, readable_number
from ..data.categories import Categories
from ..data.grid import Grid


class Upscaler:
    """The averaging of a grid's cells over coarser blocks. Call it on each realization.

    A cell counts by the volume that it shares with a block, and NoData not at all.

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
        That of the blocks.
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
        self.grid = replace(
            plan, layers=total, z_min=fine.z_min, layer_thickness=thickness, slice_starts=fine.slice_starts, inside=None
        )
        self._layers = _shares(fine.layers, total, fine.layers / total).toarray()
        self._rows = _shares(fine.rows, plan.rows, plan.cell_height / fine.cell_height)
        self._columns = _shares(fine.columns, plan.columns, plan.cell_width / fine.cell_width)
        self._whole = np.einsum(
            "i,j,k->ijk", *(np.ravel(each.sum(axis=1)) for each in (self._layers, self._rows, self._columns))
        )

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

    def _sums(self, values: Array) -> Array:
        """Sum the values in each block, weighted by the share of it that each cell fills."""
        return np.einsum("ij,jkl->ikl", self._layers, [(self._columns @ (self._rows @ layer).T).T for layer in values])

    def __call__(self, values: Array) -> Array:
        """Average one realization, (layers, rows, columns), into Float32 blocks on `grid`. NoData is NaN."""
        if self._categories:
            return self._commonest(values, self._categories.codes)
        power = self._power
        if power != 1:
            if (values < 0).any():
                raise InputError("Only the arithmetic mean takes negative values. Choose it, or another input.")
            with np.errstate(divide="ignore", over="ignore"):
                values = np.log(values, dtype=float) if power == 0 else np.power(values, power, dtype=float)
        sums, filled = self._finite_sums(values), self._whole
        if np.isnan(sums).any():
            known = ~np.isnan(values)
            sums, filled = self._finite_sums(np.where(known, values, 0)), self._sums(known)
        means = sums / np.where(filled > max(self._coverage - 1e-9, 0), filled, np.nan)
        with np.errstate(divide="ignore"):
            return (np.exp(means) if power == 0 else means ** (1 / power)).astype(np.float32)

    def _finite_sums(self, values: Array) -> Array:
        """Sum as `_sums` does, keeping an infinite value out of the blocks that hold none of its cell."""
        if self._power > 0:
            return self._sums(values)
        # One cell of 0 makes these means 0. Its infinity must not reach blocks that hold none of it.
        zeros = np.isinf(values)
        return np.where(
            self._sums(zeros) > 0, np.inf if self._power else -np.inf, self._sums(np.where(zeros, 0, values))
        )

    def _commonest(self, values: Array, codes: tuple[int, ...]) -> Array:
        shares = np.array([self._sums(values == code) for code in codes])
        filled = shares.sum(axis=0) > max(self._coverage - 1e-9, 0)
        return np.where(filled, np.array(codes)[shares.round(9).argmax(axis=0)], np.nan).astype(np.float32)


def _shares(cells: int, blocks: int, ratio: float) -> Any:
    """Compute the share of each block that each cell fills, by [block, cell]. A block is `ratio` cells long."""
    starts = np.arange(cells)
    first = np.floor(starts / ratio + 1e-9).astype(int)
    inside = np.round(np.minimum((first + 1) * ratio - starts, 1), 7)
    entries = (
        np.r_[inside, 1 - inside] / ratio,
        (np.minimum(np.r_[first, first + 1], blocks - 1), np.r_[starts, starts]),
    )
    matrix = sparse.csr_matrix(entries, shape=(blocks, cells))
    matrix.eliminate_zeros()
    return matrix
