"""How two properties go together at the wells, and in their realizations."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..common.arrays import Array, fixed_subsample, rank_correlation
from ..common.feedback import Feedback, cancelable
from ..data.ensemble import Realizations
from ..data.wells import Wells

_MOST_REALIZATIONS, _MOST_CELLS, _POINTS = 100, 4000, 1500


class CrossPlot(NamedTuple):
    """Two fields against each other.

    Attributes
    ----------
    first, second : str
        Their names.
    at_wells : ndarray, (2, samples)
        The samples that have both.
    simulated : ndarray, (2, points)
        Cells taken evenly from the realizations.
    wells_correlation : float
        The rank correlation at the wells, or NaN with under 3 samples.
    correlations : ndarray, (realizations,)
        That over the cells of each of up to 100 realizations.
    wells : Wells or None
        The samples of `at_wells`, by which to name them.
    """

    first: str
    second: str
    at_wells: Array
    simulated: Array
    wells_correlation: float
    correlations: Array
    wells: Wells | None = None


def sampled_cells(stack: Realizations, feedback: Feedback) -> Array:
    """Read the same cells of the same realizations from any stack of this shape, as (realizations, cells)."""
    cells = fixed_subsample(stack.grid.cell_count, _MOST_CELLS)
    chosen = cancelable(fixed_subsample(stack.realizations, _MOST_REALIZATIONS).tolist(), feedback)
    return np.array([stack.realization(index).ravel()[cells] for index in chosen])


def cross_plot(names: tuple[str, str], at_wells: Array, first: Array, second: Array) -> CrossPlot:
    """Compare two fields, given their `sampled_cells`."""
    known = ~np.isnan(first + second).any(axis=0)
    both = np.array([first[:, known], second[:, known]])
    correlations = np.array([_rank_correlation(each) for each in both.transpose(1, 0, 2)])
    points = both.reshape(2, -1)
    simulated = points[:, fixed_subsample(points.shape[1], _POINTS)]
    return CrossPlot(*names, at_wells, simulated, _rank_correlation(at_wells), correlations)


def _rank_correlation(pair: Array) -> float:
    if pair.shape[1] < 3 or np.ptp(pair, axis=1).min() == 0:
        return np.nan
    return rank_correlation(pair[0], pair[1])
