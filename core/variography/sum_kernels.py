"""The kernels that sum a batch of pairs: by slot, or by slot and sample. Values are filled up like the points."""

from __future__ import annotations

import math

import numpy as np

from ..common.arrays import Array
from ..compute.backend import Kernel
from ..compute.vectors import add_four, aligned_doubles
from .boxes import BLOCK, BOX
from .pair_kernels import BOX_HELPERS, BOX_PAIRS, Batch, add_at, measure_box, tiles

COLUMNS = 4  # the count, the distance, the term and the weight
_TURNS = 4  # sets of sums that take turns, or each addition would wait for the last


def _sum_arrays(batch: Batch, values: Array, weights: Array, roots: bool, sums: Array) -> None:
    for tile in tiles(batch):
        terms = tile.combine(np.subtract, values)
        terms = np.sqrt(np.abs(terms, out=terms), out=terms) if roots else np.square(terms, out=terms)
        if len(weights):
            weight = tile.combine(np.multiply, weights)
            add_at(sums, tile.slots, None, weight * tile.distances, weight * terms, weight)
        else:
            add_at(sums, tile.slots, None, tile.distances, terms)


def _squares(values: Array, start: int, column: int, terms: Array) -> None:
    own, at = values[column], column % BOX * BLOCK
    for index in range(len(terms) // BOX):
        difference = own - values[np.uint64(start + index)]
        terms[np.uint64(at + index)] = difference * difference


def _roots(values: Array, start: int, column: int, terms: Array) -> None:
    own, at = values[column], column % BOX * BLOCK
    for index in range(len(terms) // BOX):
        terms[np.uint64(at + index)] = math.sqrt(abs(own - values[np.uint64(start + index)]))


def _add(slots: Array, distances: Array, terms: Array, sums: Array) -> None:
    for group in range(BOX_PAIRS // _TURNS):
        for turn in range(_TURNS):
            pair = group * _TURNS + turn
            add_four(sums, (slots[pair] * _TURNS + turn) * COLUMNS, 1.0, distances[pair], terms[pair], 0.0)


def _add_weighted(slots: Array, distances: Array, terms: Array, rows: Array, columns: Array, sums: Array) -> None:
    for pair in range(BOX_PAIRS):
        place, weight = (slots[pair] * _TURNS + pair % _TURNS) * COLUMNS, rows[pair % BLOCK] * columns[pair // BLOCK]
        add_four(sums, place, 1.0, weight * distances[pair], weight * terms[pair], weight)


def _sum_loops(batch: Batch, values: Array, weights: Array, roots: bool, sums: Array) -> None:
    distances, terms, slots = (
        aligned_doubles(BOX_PAIRS),
        aligned_doubles(BOX_PAIRS),
        np.empty(BOX_PAIRS, dtype=np.int32),
    )
    partial_sums = aligned_doubles(len(sums) * _TURNS * COLUMNS)
    for box in range(len(batch.boxes)):
        own = partial_sums[measure_box(batch, box, distances, slots) * _TURNS * COLUMNS :]
        first = batch.boxes[box, 0]
        for column in range(first, first + BOX):
            if roots:
                _roots(values, batch.start, column, terms)
            else:
                _squares(values, batch.start, column, terms)
        if len(weights):
            _add_weighted(slots, distances, terms, weights[batch.start :], weights[first:], own)
        else:
            _add(slots, distances, terms, own)
    for place in range(len(partial_sums)):
        sums[place // (_TURNS * COLUMNS), place % COLUMNS] += partial_sums[place]


def _by_sample_arrays(batch: Batch, values: Array, sums: Array) -> None:
    for tile in tiles(batch):
        differences = tile.combine(np.subtract, values)
        places = np.multiply(tile.slots, sums.shape[1], out=tile.slots)
        if tile.kept is None:
            places.reshape(sums.shape[1], -1)[...] += np.arange(sums.shape[1])[:, None]
        else:
            places += tile.kept // len(tile.columns)
        add_at(sums.reshape(-1, COLUMNS), places, None, differences, np.square(differences))


def _by_sample_loops(batch: Batch, values: Array, sums: Array) -> None:
    distances, slots = np.empty(BOX_PAIRS), np.empty(BOX_PAIRS, dtype=np.int32)
    rows = values[batch.start :]
    for box in range(len(batch.boxes)):
        own = sums[measure_box(batch, box, distances, slots) :]
        for member in range(BOX):
            value = values[batch.boxes[box, 0] + member]
            for row in range(sums.shape[1]):
                slot, difference = slots[np.uint64(member * BLOCK + row)], value - rows[row]
                add_four(own, (slot * sums.shape[1] + row) * COLUMNS, 1.0, difference, difference * difference, 0.0)


# (batch, values, weights or an empty array, roots in place of squares, sums of shape (slots, COLUMNS))
SUM_PAIRS = Kernel(
    _sum_loops, _sum_arrays, helpers=(*BOX_HELPERS, _squares, _roots, _add, _add_weighted, aligned_doubles)
)
# (batch, values, the count, sum and sum of squares of the differences, of shape (slots, rows, COLUMNS))
SUM_BY_SAMPLE = Kernel(_by_sample_loops, _by_sample_arrays, helpers=BOX_HELPERS, seconds=2.0)
