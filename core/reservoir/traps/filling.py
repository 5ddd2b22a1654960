"""Every realization of a top, filled to its spill points one after another."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ...common.arrays import Array
from ...common.feedback import Feedback
from ...common.messages import Message
from ...compute.backend import Cost
from ...compute.memory import memory_budget, require_memory
from ...compute.threads import map_in_order, thread_count
from ...data.batch import Batch
from ...data.categories import Categories
from ...data.ensemble import Realizations
from ...data.grid import Grid
from ...data.lattice import at_every_cell
from ...formats.scale import scale_on
from .closures import Closures
from .flood import FLOOD, flood
from .passages import Passages

_BYTES_TO_FILL = 150  # for each cell of a rough realization
_SECONDS_TO_FILL = 2e-7  # likewise, for NumPy on two cores


class _Filled(NamedTuple):
    contact: Array
    columns: Array
    closures: Closures
    holes: int
    sealed: int


class TrapFilling:
    """The filling of a top's realizations, which gathers what the table of traps needs as it goes.

    Parameters
    ----------
    grid : Grid
    crs : str
        As WKT, or empty.
    cuts : ndarray of bool
        From `cut_links`.
    downward : float
        1 if Z is a depth, and -1 if an elevation.
    heights : ndarray of float32, (realizations, 1, rows, columns), or None
        Where to keep the column heights, if there is memory for them.

    Attributes
    ----------
    closures : list of Closures
        Those of each realization so far.
    column_sums : ndarray
        Each cell's sum of their column heights. It is flat, as in `Passages`.
    cell_areas : ndarray
        Likewise flat, in m² on the ground, or with no CRS in the map's unit squared.
    """

    def __init__(self, grid: Grid, crs: str, cuts: Array, downward: float, heights: Array | None) -> None:
        require_memory(_BYTES_TO_FILL * grid.cell_count)
        self._grid, self._cuts, self._downward, self._heights = grid, cuts, downward, heights
        scale = scale_on(crs, grid)
        unit = at_every_cell(np.nan_to_num(scale.areas), grid) if scale.stretches_areas else (scale.meters or 1) ** 2
        self.cell_areas = np.pad(np.full(grid.shape[1:], grid.cell_width * grid.cell_height) * unit, 1).ravel()
        self.closures: list[Closures] = []
        self.column_sums = np.zeros(len(self.cell_areas))

    def cost(self, count: int) -> Cost:
        """Estimate the work of filling so many realizations."""
        return Cost(_SECONDS_TO_FILL * count * self._grid.cell_count, [FLOOD])

    def contacts(self, tops: Iterable[Array], count: int, feedback: Feedback) -> Iterator[Batch]:
        """Yield the spill levels of `count` tops, each (rows, columns). Outside closures they are the top itself."""
        threads = min(thread_count(), max(memory_budget() // (2 * _BYTES_TO_FILL * self._grid.cell_count), 1))
        holes, sealed = 0, 0
        for index, filled in enumerate(map_in_order(self._fill, self._with_passages(tops), feedback, threads)):
            self.closures.append(filled.closures)
            self.column_sums += filled.columns
            if self._heights is not None:
                columns = filled.columns.reshape(self._cuts.shape[1:])[1:-1, 1:-1]
                self._heights[index, 0] = np.where(np.isnan(filled.contact), filled.contact, columns)
            holes, sealed = max(holes, filled.holes), max(sealed, filled.sealed)
            yield Batch(index, filled.contact[None, None])
            feedback.progress((index + 1) / count)
        if holes:
            feedback.warn(
                Message(
                    "Cells of NoData within the map: {count:,}. Fluid is taken to cross them freely, and they add "
                    "nothing to a trap. If they are the gaps of faults that seal, give those (FAULTS).",
                    count=holes,
                )
            )
        if sealed:
            feedback.warn(
                Message(
                    "Cells in blocks that faults seal on every side: {count:,}. Such a block has no spill point, so "
                    "it is filled to the deepest point of its top.",
                    count=sealed,
                )
            )

    def _with_passages(self, tops: Iterable[Array]) -> Iterator[tuple[Array, Passages]]:
        before, passages = np.zeros(0), None
        for top in tops:
            has_value = np.isfinite(top)
            if passages is None or not np.array_equal(has_value, before):
                before, passages = has_value, Passages.of(has_value, self._cuts)
            yield top, passages

    def _fill(self, given: tuple[Array, Passages]) -> _Filled:
        top, passages = given
        depths = np.where(passages.known, np.pad(_rounded_up(self._downward * top), 1).ravel(), -np.inf)
        filled = flood(depths, passages)
        levels = np.where(passages.known, filled.levels, np.nan)
        columns = np.fmax(levels - depths, 0)
        return _Filled(
            self._downward * levels.reshape(self._cuts.shape[1:])[1:-1, 1:-1],
            columns,
            Closures.of(columns, filled, passages.known, self.cell_areas),
            passages.holes,
            np.count_nonzero(filled.sealed & (columns > 0)),
        )


def _rounded_up(depths: Array) -> Array:
    """Round depths to Float32 toward the surface, so that a stored contact adds no sliver under a finer top."""
    rounded = depths.astype(np.float32)
    return np.nextafter(rounded, np.float32(-np.inf), out=rounded, where=rounded > depths)


@dataclass(frozen=True)
class ColumnHeights:
    """The heights from a top down to its spill levels, as realizations that are computed as they are read."""

    top: Realizations
    contact: Realizations
    downward: float
    data_median: float | None = None
    categories: Categories | None = None

    @property
    def grid(self) -> Grid:
        """The grid of the spill levels."""
        return self.contact.grid

    @property
    def realizations(self) -> int:
        """The number of realizations."""
        return self.top.realizations

    def realization(self, index: int) -> Array:
        """Give one realization, (1, rows, columns)."""
        return self._between(self.top.realization(index), self.contact.realization(index))

    def read(self, layer: int, rows: slice, columns: slice) -> Array:
        """Give a window of every realization, (realizations, rows, columns)."""
        return self._between(self.top.read(layer, rows, columns), self.contact.read(layer, rows, columns))

    def _between(self, top: Array, contact: Array) -> Array:
        heights = (contact - top if self.downward > 0 else top - contact).astype(np.float32, copy=False)
        return np.maximum(heights, 0, out=heights)
