"""The kernels of global kriging: the covariances from many targets to all samples, or their weighted sum."""

from __future__ import annotations

import math

import numpy as np
from scipy.spatial.distance import cdist

from ..common.arrays import Array, in_three_dimensions
from ..common.feedback import Feedback
from ..compute.backend import Kernel
from ..compute.threads import run_all, slices
from ..compute.vectors import WIDTH, load, store, zeros
from ..variography.models import Model
from .neighborhood import apply_metric
from .terms import SHAPE_HELPERS, Terms, structure_values, subtract_structure

_ENTRIES_AT_ONCE = 60_000  # with fewer, threads wait for Python's lock


def weighted_covariances(model: Model, samples: Array, weights: Array, targets: Array, feedback: Feedback) -> Array:
    """Sum weight × covariance over the samples, for each target: the dual form of kriging.

    The covariance is that of the model's structures, without its nugget.
    """
    terms = Terms.of(model, samples.shape[1])
    accumulate = ACCUMULATE if terms.can_compile else ACCUMULATE.arrays
    padding = -len(samples) % WIDTH
    weights = np.pad(weights, (0, padding))
    samples = np.pad(in_three_dimensions(samples), ((0, padding), (0, 0)))
    reduced = [np.ascontiguousarray(apply_metric(matrix, samples).T) for matrix in terms.matrices]
    sums = np.zeros(len(targets))

    def add_structures(part: slice) -> None:
        points = in_three_dimensions(targets[part])
        for shape, sill, parameter, matrix, sources in zip(*terms, reduced):
            accumulate(shape, parameter, sources, sill * weights, apply_metric(matrix, points), sums[part])

    run_all(add_structures, slices(len(targets), 4096), feedback)
    return sums


def _accumulate_arrays(
    shape: int, parameter: float, samples: Array, weights: Array, targets: Array, sums: Array
) -> None:
    for part in slices(len(targets), 1 + _ENTRIES_AT_ONCE // len(weights)):
        semivariances = structure_values(shape, parameter, cdist(targets[part], samples.T))
        sums[part] += weights.sum() - np.einsum("ij,j->i", semivariances, weights)


def _distances_to(samples: Array, major: float, minor: float, third: float, distances: Array, ones: Array) -> None:
    """Fill `distances` from one point to the samples, which are (3, samples), and fill `ones` with 1."""
    for index in range(len(distances)):
        first, second, last = samples[0, index] - major, samples[1, index] - minor, samples[2, index] - third
        distances[index] = math.sqrt(first * first + second * second + last * last)
        ones[index] = 1.0


def _accumulate_loops(
    shape: int, parameter: float, samples: Array, weights: Array, targets: Array, sums: Array
) -> None:
    distances, correlations, lanes = np.empty(len(weights)), np.empty(len(weights)), np.empty(WIDTH)
    for target in range(len(targets)):
        _distances_to(samples, targets[target, 0], targets[target, 1], targets[target, 2], distances, correlations)
        subtract_structure(shape, 1.0, parameter, distances, correlations)
        total = zeros(weights)
        for start in range(0, len(weights), WIDTH):
            total = total + load(weights, start) * load(correlations, start)
        store(lanes, 0, total, WIDTH)
        sums[target] += lanes.sum()


ACCUMULATE = Kernel(_accumulate_loops, _accumulate_arrays, helpers=(*SHAPE_HELPERS, _distances_to))


def covariance_matrix(model: Model, ceiling: float, samples: Array, targets: Array) -> Array:
    """Compute the covariances `ceiling` − γ by [target, sample], with the nugget in γ even at distance 0."""
    terms = Terms.of(model, samples.shape[1])
    subtract = SUBTRACT if terms.can_compile else SUBTRACT.arrays
    samples, targets = in_three_dimensions(samples), in_three_dimensions(targets)
    covariances = np.full((len(targets), len(samples)), ceiling - model.nugget)
    for shape, sill, parameter, matrix in zip(*terms):
        sources = np.ascontiguousarray(apply_metric(matrix, samples).T)
        subtract(shape, sill, parameter, sources, apply_metric(matrix, targets), covariances)
    return covariances


def _subtract_arrays(shape: int, sill: float, parameter: float, samples: Array, targets: Array, result: Array) -> None:
    for part in slices(len(targets), 1 + _ENTRIES_AT_ONCE // max(samples.shape[1], 1)):
        result[part] -= sill * structure_values(shape, parameter, cdist(targets[part], samples.T))


def _subtract_loops(shape: int, sill: float, parameter: float, samples: Array, targets: Array, result: Array) -> None:
    distances, unused = np.empty(samples.shape[1]), np.empty(samples.shape[1])
    for target in range(len(targets)):
        _distances_to(samples, targets[target, 0], targets[target, 1], targets[target, 2], distances, unused)
        subtract_structure(shape, sill, parameter, distances, result[target])


SUBTRACT = Kernel(_subtract_loops, _subtract_arrays, helpers=(*SHAPE_HELPERS, _distances_to))
