"""Weights that undo the crowding of wells in the best rock."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from ..feedback import DEFAULT_FEEDBACK, Feedback, stop_if_canceled
from ..wells import Wells

DEFAULT_OFFSETS = 5


@dataclass(frozen=True)
class CellDeclustering:
    """`weights` average 1 and are those of `cell_size`. `sizes` and `means` are the curve that it was chosen from."""

    weights: Array
    cell_size: float
    sizes: Array
    means: Array


def cell_weights(wells: Wells, size: float, offsets: int = DEFAULT_OFFSETS) -> Array:
    """Each occupied square weighs the same, averaged over shifted origins (Journel 1983; Deutsch 1989).

    Wells are weighted on the map. In 3-D, every sample takes the weight of its well.
    """
    positions = wells.positions - wells.positions.min(axis=0)
    step = np.minimum(size / offsets, positions.max(axis=0) / 2)
    weights = np.zeros(len(positions))
    for offset in range(offsets):
        # The allowance puts a well on a cell's edge on the same side, whatever the rounding.
        cells = np.floor((positions + offset * step) / size + 1e-7)
        keys = cells[:, 0] * (cells[:, -1].max() + 1) + cells[:, -1]
        _, cell, counts = np.unique(keys, return_inverse=True, return_counts=True)
        weights += 1 / (counts[cell] * len(counts))
    weights = weights[wells.well_index]
    return weights / weights.mean()


def default_cell_sizes(wells: Wells) -> Array:
    """Up to 1.5 times the spacing in the sparse areas. Larger cells would favor the field's edge instead."""
    if wells.well_count < 2:
        return np.ones(1)
    sparse_spacing = float(np.quantile(wells.nearest_distances, 0.9)) or 1.0
    return sparse_spacing * np.linspace(0.1, 1.5, 15)


def decluster_by_cells(
    wells: Wells,
    sizes: Sequence[float] | Array | None = None,
    offsets: int = DEFAULT_OFFSETS,
    feedback: Feedback = DEFAULT_FEEDBACK,
) -> CellDeclustering:
    """Takes the size that moves the mean most: down where high values are crowded, up where low ones are."""
    tried = default_cell_sizes(wells) if sizes is None else np.asarray(sizes, dtype=float)
    anomalies = wells.values - wells.values.mean()
    shifts = np.empty(len(tried))
    for index, size in enumerate(tried):
        stop_if_canceled(feedback)
        shifts[index] = np.average(anomalies, weights=cell_weights(wells, size, offsets))
        feedback.progress((index + 1) / len(tried))
    # The side is that of the curve as a whole, so that one stray size cannot reverse it.
    relative = np.round(shifts / (anomalies.std() or 1.0), 9)
    size = float(tried[np.argmax(relative if relative.sum() > 0 else -relative)])
    return CellDeclustering(cell_weights(wells, size, offsets), size, tried, wells.values.mean() + shifts)
