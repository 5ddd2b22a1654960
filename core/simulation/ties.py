"""Realizations tied to the wells."""

from __future__ import annotations

import numpy as np

from ..common.arrays import Array
from ..common.feedback import Feedback, cancelable
from ..compute.threads import slices
from ..data.ensemble import Realizations
from ..data.well_cells import cell_centers
from ..data.wells import Wells
from ..estimation.ties import Adjustment, Ties
from ..modeling.random_function import RandomFunction
from ..stats.summary import Statistics, summary_tiles


class TiedRealizations:
    """Realizations whose median equals the wells. Call it with an index to get one, (layers, rows, columns).

    Parameters
    ----------
    source : Realizations
        The untied ones.
    samples : Wells
        As they were given.
    random_function : RandomFunction
        That which the realizations were drawn from.
    feedback : Feedback

    Attributes
    ----------
    ties : Ties
    """

    def __init__(
        self, source: Realizations, samples: Wells, random_function: RandomFunction, feedback: Feedback
    ) -> None:
        self._source, grid, limits = source, source.grid, random_function.limits
        medians, lower, upper = _middle_values(source, feedback)
        self.ties = ties = Ties(samples, random_function.wells, grid, lambda cells: medians[cells], limits)
        self._lower, self._upper = lower[ties.cells], upper[ties.cells]
        moved, tied = [], []
        for part in cancelable(slices(grid.cell_count, 2**16), feedback):
            cells = np.r_[part]
            found = ties(cell_centers(grid, cells), medians[part]).tied
            changes = np.abs(found - medians[part]) > 0
            moved.append(cells[changes])
            tied.append(found[changes])
        self._moved = np.concatenate(moved)
        self._adjustment = Adjustment(medians[self._moved], np.concatenate(tied), limits)

    def __call__(self, index: int) -> Array:
        values = np.array(self._source.realization(index), dtype=np.float32).ravel()
        at_wells = values[self.ties.cells]
        values[self._moved] = self._adjustment(values[self._moved])
        # The median of an even count is the mean of two values, and near a limit they would not move alike.
        is_middle = (at_wells >= self._lower) & (at_wells <= self._upper)
        values[self.ties.cells[is_middle]] = self.ties.values[is_middle]
        return values.reshape(self._source.grid.shape)


def _middle_values(source: Realizations, feedback: Feedback) -> Array:
    """Compute each cell's median, and the realizations just below and above it, as (3, cells)."""
    last = source.realizations - 1
    statistics = Statistics([100 * rank / max(last, 1) for rank in (last // 2, (last + 1) // 2)])
    found = np.empty((3, *source.grid.shape), dtype=np.float32)
    for (layer, rows, columns), tile in summary_tiles(source, statistics, feedback):
        found[:, layer, rows, columns] = tile[[0, 1, len(statistics.quantiles)]]
    return found.reshape(3, -1)
