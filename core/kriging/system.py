"""Small kriging systems, one for each target, for moving neighborhoods, simulation and the likelihood."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ..common.arrays import Array
from ..common.errors import ModelError
from ..variography.models import Model
from .kernels import solve_systems

_ENTRIES_AT_ONCE = 1_200_000  # matrix entries in a batch
_FEWEST_AT_ONCE = 128  # systems, below which a batch of their own costs more than padding them


class Weights(NamedTuple):
    """Kriging weights, (targets, neighbors), and kriging variances, (targets,)."""

    weights: Array
    variances: Array


class SystemOptions(NamedTuple):
    """The optional parts of kriging systems: drift, measurement error, faults and block support.

    Attributes
    ----------
    drift : ndarray, (targets, neighbors, terms), optional
        Each term of the mean but the constant, less its value at the target.
    noise : ndarray, (targets, neighbors), optional
        The variance of each measurement.
    sides : ndarray, (targets, neighbors + 1, faults), optional
        The side of each fault, with the target's own after the last neighbor's.
    covariances : ndarray, (targets, neighbors), optional
        Those to a block, in place of those to a point.
    variance : float, optional
        That of the block.
    """

    drift: Array | None = None
    noise: Array | None = None
    sides: Array | None = None
    covariances: Array | None = None
    variance: float | None = None


def singular_error() -> ModelError:
    """Return the error to raise for a singular kriging system."""
    return ModelError("The kriging system is singular under this model. Add a small nugget, such as 1 % of the sill.")


def covariance_at_zero(model: Model, offsets: Array) -> float:
    """Return the covariance at distance 0. With no sill, any large constant serves: ordinary kriging cancels it."""
    if model.is_bounded:
        return model.sill
    span = 2 * np.abs(offsets).reshape(-1, offsets.shape[-1]).max(axis=0)
    return 100 * float(model.semivariance(np.diag(span)).sum()) or 1.0


def kriging_weights(
    model: Model,
    offsets: Array,
    counts: Array,
    *,
    known_mean: bool = True,
    extras: SystemOptions | None = None,
    ceiling: float | None = None,
) -> Weights:
    """Compute simple, ordinary or universal kriging weights for many targets, each with neighbors of its own.

    Parameters
    ----------
    model : Model
    offsets : ndarray, (targets, neighbors, dimensions)
        From the target to each neighbor.
    counts : ndarray of int, (targets,)
        How many of its first neighbors each target uses. No two of those may coincide.
    known_mean : bool
        True for simple kriging.
    extras : SystemOptions, optional
    ceiling : float, optional
        The covariance at distance 0. By default, from `covariance_at_zero`.

    Returns
    -------
    Weights
        Unused neighbors weigh 0. Where the neighbors cannot fix an unknown mean, the variance is NaN.
    """
    if known_mean:
        model.require_sill()
    drift, noise, sides, to_block, variance = extras or SystemOptions()
    weights = np.zeros(offsets.shape[:2])
    ceiling = ceiling or (covariance_at_zero(model, offsets) if offsets.size else model.sill)
    variance = ceiling if variance is None else variance
    variances = np.full(len(offsets), variance if known_mean else np.nan)
    # Systems of like size go together, since a batch costs as much as its largest.
    order = np.argsort(counts, kind="stable")[np.count_nonzero(counts == 0) :]
    if len(order) == 0:
        return Weights(weights, variances)
    is_even = counts.min() == counts.max()
    for part in _batches(counts[order]):
        chosen: Array | slice = part if is_even else order[part]  # a slice copies nothing
        size = counts[chosen][-1]
        terms = np.ones((part.stop - part.start, 0 if known_mean else 1, size))
        if drift is not None:
            terms = np.concatenate([terms, drift[chosen, :size].transpose(0, 2, 1)], axis=1)
        if counts[chosen][0] < size:
            terms *= (np.arange(size) < counts[chosen, None])[:, None]
        covariances, solutions = solve_systems(
            model,
            ceiling,
            offsets[chosen, :size],
            counts[chosen],
            terms if to_block is None else np.concatenate([to_block[chosen, None, :size], terms], axis=1),
            None if noise is None else noise[chosen, :size],
            None if sides is None else sides[chosen][:, np.r_[:size, -1]],
        )
        if to_block is not None:
            covariances, solutions = to_block[chosen, :size], solutions[:, 1:]
        if not np.isfinite(solutions).all():
            raise singular_error()
        weights[chosen, :size], variances[chosen] = constrained_weights(covariances, solutions, terms, variance)
    return Weights(weights, variances)


def _batches(sizes: Array) -> Iterator[slice]:
    """Split systems, in order of rising size, into batches of bounded memory and of like size."""
    stop = len(sizes)
    while stop:
        largest = int(sizes[stop - 1])
        alike = stop - int(np.searchsorted(sizes, 0.8 * largest))
        start = max(0, stop - min(max(alike, _FEWEST_AT_ONCE), max(32, _ENTRIES_AT_ONCE // largest**2)))
        yield slice(start, stop)
        stop = start


def constrained_weights(covariances: Array, solutions: Array, terms: Array, variance: float) -> Weights:
    """Apply the unbiasedness constraints to solutions of simple kriging.

    Under the resulting weights, the first term of the mean sums to 1 and the others to 0.

    Parameters
    ----------
    covariances : ndarray, (targets, neighbors)
        c, from the target to each neighbor.
    solutions : ndarray, (targets, 1 + terms, neighbors)
        C⁻¹c, then C⁻¹F.
    terms : ndarray, (targets, terms, neighbors)
        F, the terms of the mean. With none, this is simple kriging.
    variance : float
        Of a point or a block, before any sample is known.

    Returns
    -------
    Weights
        The variance is NaN where the constraints cannot be met.
    """
    weights, responses = solutions[:, 0], solutions[:, 1:]
    if terms.shape[1] == 0:
        return Weights(weights, np.maximum(variance - np.einsum("ij,ij->i", weights, covariances), 0))
    wanted = np.eye(terms.shape[1])[0]
    shortfalls = wanted - np.einsum("ikj,ij->ik", terms, weights)
    products = np.einsum("ikj,ilj->ikl", terms, responses)
    if terms.shape[1] == 1:
        multipliers = shortfalls / products[:, 0]
    else:
        scales = np.sqrt(np.maximum(np.einsum("ikk->ik", products), 1e-200))
        balanced = products / scales[:, None] / scales[..., None] + 1e-14 * np.eye(len(wanted))
        multipliers = np.linalg.solve(balanced, (shortfalls / scales)[..., None])[..., 0] / scales
    weights = weights + np.einsum("ik,ikj->ij", multipliers, responses)
    variances = np.maximum(variance - np.einsum("ij,ij->i", weights, covariances) + multipliers[:, 0], 0)
    if terms.shape[1] > 1:
        misses = np.abs(np.einsum("ikj,ij->ik", terms, weights) - wanted)
        variances[(misses > 1e-5 * np.maximum(np.abs(terms).max(axis=2), wanted)).any(axis=1)] = np.nan
    return Weights(weights, variances)
