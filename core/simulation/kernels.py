"""The numba and NumPy kernels of sequential Gaussian simulation.

`values` has a row for each cell and sample and a column for each realization, so that one weight serves a whole row in
a vector operation. Both kernels add in Float32 and in the same order, so a realization does not depend on which others
share its batch.
"""

from __future__ import annotations

import numpy as np
from scipy import sparse

from ..common.arrays import Array
from ..compute.backend import Kernel
from ..compute.threads import slices
from ..compute.vectors import WIDTH, load, prefetch, store, zeros

BOX = 32  # cells along a side
_AHEAD = 6  # nodes, by which memory is asked for early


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
        cell, rule, coming = cells[node], rules[node], min(node + _AHEAD, len(cells) - 1)
        prefetch(values, cells[coming] * width)
        prefetch(starts, rules[min(coming + _AHEAD, len(cells) - 1)])
        for term in range(starts[rules[coming]], starts[rules[coming] + 1] + WIDTH - 1, WIDTH):
            prefetch(weights, term)
            prefetch(jumps, term)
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


DRAW = Kernel(_draw_loops, _draw_arrays, seconds=0.3)
"""Turns the normal deviates in `values` into simulated values, for the stages between `stage_bounds`.

`values` must come from `aligned_zeros`.
"""


def _order_loops(
    rule_of_cell: Array, starts: Array, jumps: Array, corners: Array, shape: Array, cells: Array, rules: Array
) -> None:
    """List the cells box by box, each after the neighbors that it needs, which a depth-first search finds."""
    count, placed = len(rule_of_cell), 0
    waiting = np.ones(count + 1, dtype=np.bool_)
    waiting[count] = False  # stands for every sample
    stack, terms = np.empty(count, dtype=np.int32), np.empty(count, dtype=np.int64)
    for box in range(len(corners)):
        for layer in range(corners[box, 0], min(corners[box, 0] + BOX, shape[0])):
            for row in range(corners[box, 1], min(corners[box, 1] + BOX, shape[1])):
                for column in range(corners[box, 2], min(corners[box, 2] + BOX, shape[2])):
                    cell = (layer * shape[1] + row) * shape[2] + column
                    depth = 0 if waiting[cell] else -1
                    stack[0], terms[0] = cell, starts[rule_of_cell[cell]]
                    while depth >= 0:
                        cell, term = stack[depth], terms[depth]
                        end = starts[rule_of_cell[cell] + 1]
                        while term < end and not waiting[np.uint64(min(cell + jumps[np.uint64(term)], count))]:
                            term += 1
                        if term < end:
                            needed, terms[depth] = cell + jumps[term], term + 1
                            depth += 1
                            stack[depth], terms[depth] = needed, starts[rule_of_cell[needed]]
                        else:
                            waiting[cell], cells[placed], rules[placed] = False, cell, rule_of_cell[cell]
                            placed += 1
                            depth -= 1


ORDER = Kernel(_order_loops)
"""Lists the nodes in an order that gives the same values as the path's, and stays in the processor's cache."""


def transpose_into(source: Array, target: Array) -> None:
    """Do `target[:] = source.T`, in pieces that stay in the processor's cache."""
    if source.shape[0] < source.shape[1]:
        source, target = source.T, target.T
    for part in slices(len(source), 2048):
        target[:, part] = source[part].T
