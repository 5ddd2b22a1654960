"""Experimental variograms."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from ..compute.backend import Twins
from ..feedback import DEFAULT_FEEDBACK, Feedback
from ..wells import Wells
from .classes import OMNIDIRECTIONAL, Direction, Lags
from .pairs import PairFinder, Pairs

RELIABLE_PAIRS = 30


@dataclass(frozen=True)
class ExperimentalVariogram:
    """The classes that hold pairs, in one direction."""

    direction: Direction
    distances: Array
    gammas: Array
    pairs: Array


def _sum_arrays(
    first: Array, second: Array, slots: Array, distances: Array, values: Array, weights: Array, sums: Array
) -> None:
    slots = slots.astype(np.intp)
    terms = [distances, np.square(values.take(first) - values.take(second))]
    if len(weights):
        weight = weights.take(first) * weights.take(second)
        terms = [weight * terms[0], weight * terms[1], weight]
    for column, term in enumerate([None, *terms]):
        sums[:, column] += np.bincount(slots, term, minlength=len(sums))


def _sum_loops(
    first: Array, second: Array, slots: Array, distances: Array, values: Array, weights: Array, sums: Array
) -> None:
    for pair in range(len(slots)):
        slot = slots[pair]
        weight = weights[first[pair]] * weights[second[pair]] if len(weights) else 1.0
        sums[slot, 0] += 1.0
        sums[slot, 1] += weight * distances[pair]
        sums[slot, 2] += weight * (values[first[pair]] - values[second[pair]]) ** 2
        sums[slot, 3] += weight


SUM_PAIRS = Twins(_sum_loops, _sum_arrays)


def experimental_variograms(
    wells: Wells,
    lags: Lags,
    directions: Sequence[Direction] = (OMNIDIRECTIONAL,),
    feedback: Feedback = DEFAULT_FEEDBACK,
    weights: Array | None = None,
) -> list[ExperimentalVariogram]:
    """Matheron's estimator: half the mean squared difference in each class. A pair weighs its samples' product."""
    lower, upper = lags.bounds
    edges = np.unique([lower, upper])
    finder = PairFinder.for_wells(wells, directions, edges)
    values = wells.values[finder.order]
    ordered_weights = np.empty(0) if weights is None else weights[finder.order]

    def add(pairs: Pairs, sums: Array) -> None:
        SUM_PAIRS(*pairs, values, ordered_weights, sums)

    by_bin = np.sum(list(finder.sum(lambda: np.zeros((np.prod(finder.shape), 4)), add, feedback)), axis=0)
    # Classes may overlap or leave gaps, so each is a sum of the bins between all their bounds.
    holds = (edges[:-1] >= lower[:, None]) & (edges[1:] <= upper[:, None])
    results = []
    for direction, sums in zip(directions, holds @ by_bin.reshape(*finder.shape, 4)):
        pairs, distances, squares, total = sums[sums[:, 0] > 0].T
        total = pairs if weights is None else total
        results.append(ExperimentalVariogram(direction, distances / total, squares / total / 2, pairs.astype(int)))
    return results
