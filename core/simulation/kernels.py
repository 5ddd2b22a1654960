"""The twin kernels that draw realizations.

`values` has a row for each cell and sample and a column for each realization, so that one weight serves a whole
row in a vector operation. Both twins add in Float32 and in the same order, so a realization does not depend on
which others share its batch.
"""

from __future__ import annotations

import numpy as np
from scipy import sparse

from ..arrays import Array
from ..compute.backend import Twins
from ..compute.threads import slices
from ..compute.vectors import WIDTH, load, store, zeros


def _draw_loops(
    cells: Array,
    rules: Array,
    starts: Array,
    jumps: Array,
    weights: Array,
    deviations: Array,
    stage_bounds: Array,
    values: Array,
) -> None:
    width = values.shape[1]
    for node in range(stage_bounds[0], stage_bounds[-1]):
        cell, rule = cells[node], rules[node]
        for lane in range(0, width, WIDTH):
            total = zeros(values)
            for term in range(starts[rule], starts[rule + 1]):
                unsigned = np.uint64(term)  # skips numba's test for a negative index
                total = total + weights[unsigned] * load(values, (cell + jumps[unsigned]) * width + lane)
            own = cell * width + lane
            store(values, own, total + deviations[rule] * load(values, own), width - lane)


def _draw_arrays(
    cells: Array,
    rules: Array,
    starts: Array,
    jumps: Array,
    weights: Array,
    deviations: Array,
    stage_bounds: Array,
    values: Array,
) -> None:
    first = stage_bounds[0]
    cells, rules = cells[first : stage_bounds[-1]], rules[first : stage_bounds[-1]]
    counts = starts[rules + 1] - starts[rules]
    row_starts = np.concatenate([[0], np.cumsum(counts)])
    terms = np.repeat(starts[rules] - row_starts[:-1], counts) + np.arange(row_starts[-1])
    neighbors, factors = jumps[terms] + np.repeat(cells, counts), weights[terms]
    row_starts = row_starts.astype(np.int32)
    for start, end in zip(stage_bounds[:-1] - first, stage_bounds[1:] - first):
        own = slice(row_starts[start], row_starts[end])
        rows = (factors[own], neighbors[own], row_starts[start : end + 1] - row_starts[start])
        stage = cells[start:end]
        estimates = sparse.csr_matrix(rows, shape=(end - start, len(values))) @ values
        values[stage] = estimates + deviations[rules[start:end], None] * values[stage]


DRAW = Twins(_draw_loops, _draw_arrays)
"""Turns the normal deviates in `values` into simulated values, for the stages between `stage_bounds`.

`values` must come from `aligned_zeros`.
"""


def transpose_into(source: Array, target: Array) -> None:
    """`target[:] = source.T`, in pieces that stay in the processor's cache."""
    if source.shape[0] < source.shape[1]:
        source, target = source.T, target.T
    for part in slices(len(source), 2048):
        target[:, part] = source[part].T
