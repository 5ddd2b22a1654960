"""Consecutive realizations on their way from a simulation to a stack."""

from __future__ import annotations

from typing import Callable, NamedTuple

import numpy as np

from ..common.arrays import Array
from .grid import Grid

Reduction = Callable[[Array], Array]  # makes a realization smaller, where it was drawn


class Batch(NamedTuple):
    first: int  # the first realization's index, from 0
    values: Array  # [realization, layer, row, column], in Float32
    layer: int = 0  # the first of them, where it is one slice of several

    @classmethod
    def of(cls, first: int, fields: Array, grid: Grid, reduce: Reduction | None) -> Batch:
        fields = fields.reshape(-1, *grid.shape)
        return cls(first, np.array([reduce(values) for values in fields]) if reduce else fields)
