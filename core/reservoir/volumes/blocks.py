"""Where, within the cells that volumes are summed on, stacks of blocks hold rock."""

from __future__ import annotations

import math
from functools import reduce
from typing import Any

import numpy as np
from scipy import sparse

from ...common.arrays import Array
from ...common.feedback import Feedback
from ...common.messages import Message
from ...data.grid import Grid
from ...formats.cover import reprojected_cover
from ...support.cover import Spreading, covered_shares, edges_of, filled_shares, overlaps, upright_shares
from .aligned import AlignedInputs


class Filling:
    """The part of each cell of the inputs' grid that all their blocks fill. With no blocks, every cell is full.

    Parameters
    ----------
    inputs : AlignedInputs

    Attributes
    ----------
    detail : Grid
        The finest of that grid and of those that the blocks were averaged from. Polygons are to be laid on it, so that
        they meet the very cells that fill a block, and a block that a boundary has cut is not cut again.
    varies : bool
        Whether the filling differs between realizations.
    """

    def __init__(self, inputs: AlignedInputs) -> None:
        self._inputs = inputs
        self._covers = {
            name: reprojected_cover(stack.grid.cover, stack.crs, inputs.crs)
            for name, stack in inputs.stacks.items()
            if stack.grid.cover
        }
        grids = [inputs.grid, *(cover.cells for cover in self._covers.values())]
        self.detail = min(grids, key=lambda grid: grid.cell_width * grid.cell_height)
        self.varies = any(len(cover.masks) > 1 for cover in self._covers.values())

    def _pick(self, name: str, realization: int) -> int | None:
        return self._inputs.cover_pick(name, int(self._inputs.picks[name][realization]))

    def _covered(self, realization: int) -> Array:
        """Compute the share of each cell of `detail`, on the map, that all the blocks fill."""
        shares = (
            covered_shares(each, self.detail, self._pick(name, realization)) for name, each in self._covers.items()
        )
        return reduce(np.minimum, shares)

    def areas(self, on_detail: Any, realization: int, shares: Array | None = None) -> Any:
        """Take sparse areas, (regions, cells of `detail`), to the inputs' cells, less what the blocks leave empty.

        With `shares`, (cells of `detail`,), only so much of each cell counts.
        """
        detail, areas = self.detail, on_detail.copy()
        if self._covers:
            filled = self._covered(realization).ravel() * detail.cell_width * detail.cell_height
            areas.data = np.minimum(areas.data, filled[areas.indices])
        if shares is not None:
            areas.data *= shares[areas.indices]
        if not self._covers:
            return areas
        rows, columns = map(overlaps, edges_of(self._inputs.grid)[1:], edges_of(detail)[1:])
        return areas @ sparse.kron(rows, columns, format="csr")

    def upright(self, realization: int) -> Array | None:
        """Compute the share of each layer's thickness that is filled, or give None where all of it is.

        Returns
        -------
        ndarray, (layers, parts, rows, columns), or None
            Each layer is divided into parts, as fine as the cells that fill it.
        """
        grid, stacks = self._inputs.grid, self._inputs.stacks
        layered = {name: cover for name, cover in self._covers.items() if cover.cells.layers > 1}
        if not layered:
            return None
        finest, shares = max(cover.cells.layers for cover in layered.values()), []
        # So that each part lies within one of the cells' layers, unless that takes too many.
        parts = min(finest // math.gcd(finest, grid.layers), 4 * math.ceil(finest / grid.layers))
        for name, cover in layered.items():
            # A stack of one layer serves every layer, so it tells nothing of where within them the rock is.
            layers = grid.layers * parts if stacks[name].grid.layers == grid.layers else 1
            pick = self._pick(name, realization)
            filled = filled_shares(cover, edges_of(grid, layers), pick)
            shares.append(upright_shares(filled, covered_shares(cover, grid, pick)))
        whole = np.broadcast_to(reduce(np.minimum, shares), (grid.layers * parts, grid.rows, grid.columns))
        return whole.reshape(grid.layers, parts, grid.rows, grid.columns)

    def mean_thickness(self, thickness: Array, onto: Grid, realization: int) -> Array:
        """Average the `thickness` in the inputs' cells, (layers, rows, columns), over the whole cells of `onto`."""
        grid = self._inputs.grid
        covered = Spreading(edges_of(self.detail, 1), edges_of(grid, 1))(self._covered(realization)[None])
        return Spreading(edges_of(grid), edges_of(onto))(thickness * covered)


def report_blocks(inputs: AlignedInputs, feedback: Feedback) -> None:
    """Tell how many blocks count only in part, and warn of those whose share is not known."""
    for name, stack in inputs.stacks.items():
        shares = inputs.own_shares(name)
        if stack.grid.cover is None and stack.run.get("averaged_from"):
            feedback.warn(
                Message(
                    "{name} holds blocks and no record of how much of each is filled, so those at its edge count "
                    "whole. Make the blocks again.",
                    name=name,
                )
            )
        if count := np.count_nonzero((shares > 0) & (shares < 1 - 1e-6)):
            feedback.note(
                Message(
                    "Blocks of {name} that count only as far as cells fill them: {count:,}.", name=name, count=count
                )
            )
        if count := np.count_nonzero(shares == 0):
            feedback.warn(
                Message(
                    "Cells of {name} that add nothing, for lying outside the cells that its blocks were averaged from: "
                    "{count:,}. If the stack was moved or resampled, do that first, and make the blocks after.",
                    name=name,
                    count=count,
                )
            )
