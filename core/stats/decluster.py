"""Cell declustering: weights that undo the crowding of wells in the best rock."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..common.arrays import Array
from ..common.errors import InputError
from ..common.feedback import DEFAULT_FEEDBACK, Feedback, stop_if_canceled
from ..common.messages import Message, first_few, readable_number
from ..data.round_numbers import round_size
from ..data.wells import Wells

DEFAULT_OFFSETS = 5


@dataclass(frozen=True)
class CellDeclustering:
    """The result of cell declustering.

    Attributes
    ----------
    weights : ndarray, (samples,)
        The weights at `cell_size`, which average 1.
    cell_size : float
        The side of the cells, in the units of the coordinates.
    sizes, means : ndarray, (sizes,)
        The curve that it was chosen from: the sizes tried, and the declustered mean at each.
    """

    weights: Array
    cell_size: float
    sizes: Array
    means: Array


def cell_weights(wells: Wells, size: float, offsets: int = DEFAULT_OFFSETS) -> Array:
    """Compute cell-declustering weights for one cell size (Journel 1983; Deutsch 1989).

    Each occupied square weighs the same. Wells are weighted on the map, and in 3-D every sample takes the weight of its
    well.

    Parameters
    ----------
    wells : Wells
        The samples.
    size : float
        The side of a cell, in the units of the coordinates.
    offsets : int
        The number of shifted origins to average over.

    Returns
    -------
    ndarray, (samples,)
        Weights that average 1.
    """
    positions = wells.positions - wells.positions.min(axis=0)
    step = np.minimum(size / offsets, positions.max(axis=0) / 2)
    weights = np.zeros(len(positions))
    for offset in range(offsets):
        # The allowance puts a well on a cell's edge on the same side, whatever the rounding.
        cells = np.floor((positions + offset * step) / size + 1e-7)
        keys = cells[:, 0] * (cells[:, -1].max() + 1) + cells[:, -1]
        # Counting is quicker than sorting, unless nearly all cells are empty.
        cell = keys.astype(np.intp) if keys.max() < 30 * len(keys) else np.unique(keys, return_inverse=True)[1]
        counts = np.bincount(cell)
        weights += 1 / (counts[cell] * np.count_nonzero(counts))
    weights = weights[wells.well_index]
    return weights / weights.mean()


def default_cell_sizes(wells: Wells) -> Array:
    """Choose round cell sizes to try, up to 1.5 times the spacing in the sparse areas.

    Larger cells would favor the field's edge instead.

    Parameters
    ----------
    wells : Wells
        The samples.

    Returns
    -------
    ndarray, (sizes,)
        Rising, in the units of the coordinates.
    """
    if wells.well_count < 2:
        return np.ones(1)
    sparse_spacing = float(np.quantile(wells.nearest_distances, 0.9)) or 1.0
    step = round_size(1.5 * sparse_spacing / 20)
    return step * np.arange(1, int(1.5 * sparse_spacing / step + 1e-6) + 1)


def cell_sizes_between(wells: Wells, smallest: float | None, largest: float | None, count: int | None) -> Array:
    """List evenly spaced cell sizes to try. An argument that is None follows from `default_cell_sizes`.

    Parameters
    ----------
    wells : Wells
        The samples.
    smallest, largest : float or None
        The first and last size, in the units of the coordinates.
    count : int or None
        The number of sizes, from 1 to 1,000.

    Returns
    -------
    ndarray, (sizes,)
    """
    default = default_cell_sizes(wells)
    if (smallest, largest, count) == (None, None, None):
        return default
    count = len(default) if count is None else count
    largest = max(float(default[-1]), smallest or 0) if largest is None else largest
    smallest = largest / max(count, 1) if smallest is None else smallest
    if not (0 < smallest <= largest and 1 <= count <= 1000):
        raise InputError("Try 1 to 1,000 cell sizes, from a smallest above 0 to a largest that is no smaller.")
    return np.linspace(smallest, largest, count)


def decluster_by_cells(
    wells: Wells,
    sizes: Sequence[float] | Array | None = None,
    offsets: int = DEFAULT_OFFSETS,
    feedback: Feedback = DEFAULT_FEEDBACK,
    cell_size: float | None = None,
) -> CellDeclustering:
    """Decluster by cells, with the size that moves the mean most: down if high values are crowded, else up.

    Parameters
    ----------
    wells : Wells
        The samples.
    sizes : array_like, (sizes,), optional
        The cell sizes to try, in the units of the coordinates. The default is `default_cell_sizes`.
    offsets : int
        The number of shifted origins to average over.
    feedback : Feedback
        Takes progress and messages.
    cell_size : float, optional
        A size to use, whatever the others give.

    Returns
    -------
    CellDeclustering
    """
    tried = default_cell_sizes(wells) if sizes is None else np.asarray(sizes, dtype=float)
    if not (tried.min() > 0 and (cell_size is None or cell_size > 0) and 1 <= offsets <= 1000):
        raise InputError("The cell size must be above 0, and the number of offsets from 1 to 1,000.")
    if cell_size and cell_size > wells.diagonal / 2:
        feedback.warn(Message("The cell is over half the extent of the wells. Check that it is in the layer's unit."))
    anomalies = wells.values - wells.values.mean()
    shifts = np.empty(len(tried))
    for index, size in enumerate(tried):
        stop_if_canceled(feedback)
        shifts[index] = np.average(anomalies, weights=cell_weights(wells, size, offsets))
        feedback.progress((index + 1) / len(tried))
    # The side is that of the curve as a whole, so that one stray size cannot reverse it.
    relative = np.round(shifts / (anomalies.std() or 1.0), 9)
    size = cell_size or float(tried[np.argmax(relative if relative.sum() > 0 else -relative)])
    return CellDeclustering(cell_weights(wells, size, offsets), size, tried, wells.values.mean() + shifts)


def declustering_weights(wells: Wells, feedback: Feedback) -> Array:
    """Compute and log the default cell-declustering weights, which are used wherever the user gives none.

    Parameters
    ----------
    wells : Wells
        The samples.
    feedback : Feedback
        Takes progress and messages.

    Returns
    -------
    ndarray, (samples,)
        Weights that average 1. With under 3 wells they are all 1.
    """
    if wells.well_count < 3:
        return np.ones(len(wells))
    declustering = decluster_by_cells(wells, feedback=feedback)
    feedback.note(
        Message(
            "Crowded wells count for less. Declustering by cells of size {size} takes the mean from {raw} to {mean}.",
            size=readable_number(declustering.cell_size, 3),
            raw=readable_number(wells.values.mean()),
            mean=readable_number(float(np.average(wells.values, weights=declustering.weights))),
        )
    )
    return declustering.weights


def checked_weights(wells: Wells, weights: Array) -> Array:
    """Check the weights that a user gave, and scale them to average 1.

    Parameters
    ----------
    wells : Wells
        The samples, which an error names.
    weights : ndarray, (samples,)
        All must be 0 or more, and some above 0.

    Returns
    -------
    ndarray, (samples,)
    """
    if len(unusable := np.flatnonzero(~(weights >= 0))) or not weights.any():
        raise InputError(
            "Every sample needs a weight of 0 or more, and some above 0. Check the weights at {where}.",
            where=first_few(map(wells.label, unusable if len(unusable) else range(len(wells)))),
        )
    return weights / weights.mean()
