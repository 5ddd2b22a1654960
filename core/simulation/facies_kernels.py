"""The numba and NumPy kernels of sequential indicator simulation.

`values[point, category, realization]` holds each indicator less its proportion, `shares[category, realization]`. Before
a cell is drawn, its first category's place holds a uniform deviate.
"""

from __future__ import annotations

import numpy as np
from scipy import sparse

from ..common.arrays import Array
from ..compute.backend import Kernel
from ..compute.vectors import WIDTH, load, store, zeros


def _choose_loops(
    cells: Array, rules: Array, starts: Array, jumps: Array, weights: Array, shares: Array, bounds: Array, values: Array
) -> None:
    _, categories, width = values.shape
    chances = np.zeros((categories, WIDTH), dtype=np.float32)
    for node in range(bounds[0], bounds[-1]):
        cell, rule = cells[node], rules[node]
        for first in range(0, width, WIDTH):
            for category in range(categories):
                total = zeros(values)
                for term in range(starts[rule], starts[rule + 1]):
                    place = ((cell + jumps[term]) * categories + category) * width + first
                    total = total + weights[category, term] * load(values, place)
                store(chances, category * WIDTH, total, WIDTH)
            for lane in range(min(WIDTH, width - first)):
                running = np.float32(0)
                for category in range(categories):
                    share = shares[category, first + lane]
                    running += max(chances[category, lane] + share, np.float32(1e-9) * share)
                    chances[category, lane] = running
                mark, chosen = values[cell, 0, first + lane] * running, 0
                for category in range(categories - 1):
                    chosen += chances[category, lane] <= mark
                for category in range(categories):
                    values[cell, category, first + lane] = (
                        np.float32(category == chosen) - shares[category, first + lane]
                    )


def _choose_arrays(
    cells: Array, rules: Array, starts: Array, jumps: Array, weights: Array, shares: Array, bounds: Array, values: Array
) -> None:
    _, categories, width = values.shape
    flat, column = values.reshape(-1, width), shares[:, None]
    for start, end in zip(bounds[:-1], bounds[1:]):
        stage, own = cells[start:end], rules[start:end]
        counts = starts[own + 1] - starts[own]
        row_starts = np.concatenate([[0], np.cumsum(counts)])
        terms = np.repeat(starts[own] - row_starts[:-1], counts) + np.arange(row_starts[-1])
        neighbors = (jumps[terms] + np.repeat(stage, counts)).astype(np.int64) * categories
        kriged = [
            sparse.csr_matrix((weights[category, terms], neighbors + category, row_starts), (len(stage), len(flat)))
            @ flat
            for category in range(categories)
        ]
        running = np.cumsum(np.maximum(np.array(kriged) + column, np.float32(1e-9) * column), axis=0)
        chosen = (running[:-1] <= values[stage, 0] * running[-1]).sum(axis=0)
        values[stage] = (chosen[:, None] == np.arange(categories)[:, None]) - shares


CHOOSE = Kernel(_choose_loops, _choose_arrays)
"""Draws the nodes between `bounds`. `values` must come from `aligned_zeros`."""
