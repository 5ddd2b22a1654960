"""Consecutive realizations on their way from a simulation to a stack."""

from __future__ import annotations

from typing import Callable, NamedTuple

import numpy as np

from ..common.arrays import Array
from .grid import Grid

Reduction = Callable[[Array], Array]  # makes a realization smaller, where it was drawn


class Batch(NamedTuple):
    """Consecutive realizations, as a simulation hands them on.

    Attributes
    ----------
    first : int
        The first realization's index, from 0.
    values : ndarray of float32, (realizations, layers, rows, columns)
    layer : int
        The index of the first layer, where the batch is one slice of several.
    """

    first: int
    values: Array
    layer: int = 0

    @classmethod
    def of(cls, first: int, fields: Array, grid: Grid, reduce: Reduction | None) -> Batch:
        """Make a batch from `fields`, (realizations, cells), passing each realization through `reduce` if given."""
        fields = fields.reshape(-1, *grid.shape)
        return cls(first, np.array([reduce(values) for values in fields]) if reduce else fields)
