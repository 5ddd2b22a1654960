"""Each sample's error when it is predicted from those before it. These errors make up a Gaussian likelihood."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..common.arrays import Array
from ..common.feedback import Feedback
from ..compute.backend import preferring_numba
from ..compute.blas import serial_blas
from ..compute.threads import map_in_order, slices
from ..data.faults import openness
from ..data.wells import Wells
from ..kriging.cost import systems_cost
from ..kriging.neighborhood import earlier_neighbors, first_marked
from ..kriging.system import SystemOptions, kriging_weights
from ..variography.constructors import Nugget
from .unknowns import Candidates, Scale, pair_products

MOST_EXACT = 200
_NEIGHBORS = 24
_MOST_TARGETS = 1500
_MODELS_IN_A_FIT = 450  # about
_ENTRIES_AT_ONCE = 150_000
_JITTER = 1e-9  # of the sill: keeps a smooth model with its nugget fixed at 0 from being singular


class Whitened(NamedTuple):
    """Standardized innovations under several models, and the logarithms of their variances."""

    errors: Array  # [model, target, column], each over its standard deviation
    log_variances: Array  # [model, target]
    spreads: Array | None = None  # [model]: the variance that each expects among the samples, where that is needed


class Innovations:
    """The errors of predicting each sample from those before it, for one layout of wells.

    Call it with `Candidates`, columns of values by [sample, column] and a feedback, to get `Whitened`.

    It is exact on few samples. On many, a sample is predicted from its nearest predecessors (Vecchia 1988). The order
    is then random, so that the first samples inform long distances and the last short ones. Past _MOST_TARGETS the
    later ones are thinned, so that every scale counts: all of a log's samples would outweigh the distances between
    wells.

    Parameters
    ----------
    wells : Wells
        Only their layout and faults are used.
    scale : Scale

    Attributes
    ----------
    is_exact : bool
    targets : ndarray of int
        The samples that are predicted, in order.
    """

    def __init__(self, wells: Wells, scale: Scale) -> None:
        self._points = scale.reduced(wells.coordinates - np.median(wells.coordinates, axis=0))
        self.is_exact = len(wells) <= MOST_EXACT
        self._is_large = False
        if self.is_exact:
            self.targets = np.arange(len(wells))
            self._pairs = np.tril_indices(len(wells), -1)
            self._products = pair_products(self._points[self._pairs[0]] - self._points[self._pairs[1]])
            self._openness = openness(wells.sides[self._pairs[0]], wells.sides[self._pairs[1]]) if wells.faults else 1.0
            return
        order = np.random.default_rng(0).permutation(len(wells))
        ranks = _thinned_ranks(len(wells))
        self._is_large = systems_cost(_MODELS_IN_A_FIT * len(ranks), _NEIGHBORS).is_large
        # In logs, one search finds the samples above and below, and the other those level with it in other wells.
        stretches = [1 / np.sqrt(wells.well_count), 5.0] if 2 * wells.well_count < len(wells) else [1.0]
        found = [earlier_neighbors(self._points[order] * [1, 1, stretch], ranks, _NEIGHBORS) for stretch in stretches]
        neighbors, self._counts = _merged(np.stack(found, axis=2).reshape(len(ranks), -1))
        self.targets, self._neighbors = order[ranks], order[neighbors]
        self._offsets = self._points[self._neighbors] - self._points[self.targets, None]
        self._extras = SystemOptions(
            sides=wells.sides[np.column_stack([self._neighbors, self.targets])] if wells.faults else None
        )

    def __call__(self, candidates: Candidates, columns: Array, feedback: Feedback) -> Whitened:
        size = 1 + _ENTRIES_AT_ONCE // sum(columns.shape) ** 2 if self.is_exact else 1
        whiten = self._exactly if self.is_exact else self._by_neighbors
        parts = slices(len(candidates), size)
        threads = 1 if self.is_exact else None  # the exact steps are too short to gain from more
        with preferring_numba(self._is_large), serial_blas():
            found = map_in_order(lambda part: whiten(candidates[part], columns), parts, feedback, threads)
            errors, log_variances, _ = zip(*found)
        return Whitened(np.concatenate(errors), np.concatenate(log_variances))

    def _exactly(self, candidates: Candidates, columns: Array) -> Whitened:
        count, width = columns.shape
        covariances = candidates.sills.sum(axis=1, keepdims=True) - candidates.semivariances(self._products)
        # With the columns as a border, the factor's last rows are their forward substitution.
        matrices = np.zeros((len(candidates), count + width, count + width))
        matrices[:, self._pairs[0], self._pairs[1]] = covariances * self._openness
        matrices[:, count:, :count] = columns.T
        diagonal = np.einsum("ijj->ij", matrices)
        diagonal[:, :count] = (1 + _JITTER) * (candidates.nuggets + candidates.sills.sum(axis=1))[:, None]
        diagonal[:, count:] = 1e100
        lower = np.linalg.cholesky(matrices)
        return Whitened(lower[:, count:, :count].transpose(0, 2, 1), 2 * np.log(np.einsum("ijj->ij", lower)[:, :count]))

    def _by_neighbors(self, candidates: Candidates, columns: Array) -> Whitened:
        model = candidates.model(0)
        weights, variances = kriging_weights(
            model + Nugget(_JITTER * model.sill), self._offsets, self._counts, extras=self._extras
        )
        variances = np.maximum(variances, _JITTER * model.sill)
        errors = columns[self.targets] - np.einsum("ij,ijk->ik", weights, columns[self._neighbors])
        return Whitened((errors / np.sqrt(variances)[:, None])[None], np.log(variances)[None])


def _thinned_ranks(count: int) -> Array:
    """Choose the ranks to predict: all of the first ones, and then equally many for each doubling."""
    if count <= _MOST_TARGETS:
        return np.arange(count)
    whole = next(first for first in range(_MOST_TARGETS, 0, -1) if first * (1 + np.log(count / first)) <= _MOST_TARGETS)
    return np.unique(np.r_[:whole, np.geomspace(whole, count - 1, _MOST_TARGETS - whole).round().astype(np.int64)])


def _merged(neighbors: Array) -> tuple[Array, Array]:
    """Return the first distinct neighbors of each row, and their count."""
    repeated = np.tril(neighbors[:, :, None] == neighbors[:, None], -1).any(axis=2)
    columns, counts = first_marked((neighbors >= 0) & ~repeated, _NEIGHBORS)
    return np.take_along_axis(neighbors, columns, axis=1), counts
