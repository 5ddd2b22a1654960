"""Kriging of compact groups of targets, which have most of their neighbors in common.

The samples that all the targets of a group use are eliminated once. What is left for each target is a system of the
few others. That is Cholesky's method in another order, so it is as exact.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..common.arrays import Array, in_three_dimensions
from ..compute.backend import Kernel
from ..data.faults import blends, varying
from ..variography.models import Model
from .neighborhood import Neighbors
from .shared_arrays import product_arrays
from .shared_loops import HELPERS, product_loops
from .terms import Terms

_SMALLEST_PIVOT = 1e-4  # the share of a term of the mean that the others must leave unexplained

PRODUCTS = Kernel(product_loops, product_arrays, helpers=HELPERS)


class SharedSamples(NamedTuple):
    """The samples, as `shared_products` takes them.

    Attributes
    ----------
    points : ndarray, (samples, dimensions)
    sides : ndarray, (samples, faults)
    noise : ndarray, (samples,), or None
        The variance of each measurement.
    columns : ndarray, (samples, terms + 1)
        The terms of the mean, and then the value.
    origin : ndarray, (terms + 1,)
        What to subtract from each column.
    """

    points: Array
    sides: Array
    noise: Array | None
    columns: Array
    origin: Array


class SharedTargets(NamedTuple):
    """The targets, as `shared_products` takes them.

    Attributes
    ----------
    points : ndarray, (targets, dimensions)
        Group by group.
    sides : ndarray, (targets, faults)
    offsets : ndarray, (points, dimensions), or None
        The points of a block, from its center.
    size : int
        The targets in each group.
    """

    points: Array
    sides: Array
    offsets: Array | None
    size: int


def shared_products(
    model: Model, ceiling: float, samples: SharedSamples, targets: SharedTargets, found: Neighbors
) -> Array:
    """Compute BᵀC⁻¹B for each target, under the covariance `ceiling` − γ.

    C is the covariance among its neighbors. B holds their columns, and then their covariances with the target. Those
    leave out the nugget, so the result does not hold for a point that lies on a sample.

    Returns
    -------
    ndarray, (terms + 2, terms + 2, targets)
        Only the upper triangle counts. It is NaN for a group that shares too little, and for a singular system.
    """
    terms, count = Terms.of(model, samples.points.shape[1]), samples.columns.shape[1] + 1
    products = np.full((count, count, len(targets.points)), np.nan)
    faults = varying(targets.sides, samples.sides[found.indices]) if samples.sides.shape[1] else []
    offsets = np.zeros((1, 3)) if targets.offsets is None else in_three_dimensions(targets.offsets)
    (PRODUCTS if terms.can_compile else PRODUCTS.arrays)(
        *terms,
        float(ceiling - model.nugget),
        in_three_dimensions(samples.points),
        np.ascontiguousarray(blends(samples.sides[:, faults])),
        np.full(len(samples.points), float(ceiling)) if samples.noise is None else ceiling + samples.noise,
        np.ascontiguousarray(samples.columns - samples.origin),
        in_three_dimensions(targets.points).reshape(-1, targets.size, 3),
        np.ascontiguousarray(blends(targets.sides[:, faults])),
        offsets,
        *(np.ascontiguousarray(each, dtype=np.int64) for each in found),
        2 * int(found.counts.max()) + 32,
        products,
    )
    return products


def predictions_from(products: Array, drift: Array, variance: float) -> Array:
    """Turn the result of `shared_products` into estimates and variances, overwriting it.

    Parameters
    ----------
    products : ndarray, (terms + 2, terms + 2, targets)
    drift : ndarray, (terms, targets)
        The terms of the mean at the targets, from the same origin as those of the samples.
    variance : float
        Of a point or a block, before any sample is known.

    Returns
    -------
    ndarray, (2, targets)
        NaN where the neighbors hardly fix the mean.
    """
    floors = [_SMALLEST_PIVOT * products[term, term] for term in range(len(drift))]
    products[: len(drift), -1] -= drift
    with np.errstate(all="ignore"):
        for term, floor in enumerate(floors):
            pivot = np.where(products[term, term] > floor, products[term, term], np.nan)
            for row in range(term + 1, len(products)):
                products[row, row:] -= products[term, row] / pivot * products[term, row:]
        return np.array([products[-2, -1], np.maximum(variance - products[-1, -1], 0)])
