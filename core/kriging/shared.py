"""Kriging of compact groups of targets, which have most of their neighbors in common.

The samples that all the targets of a group use are eliminated once. What is left for each target is a system of the
few others. That is Cholesky's method in another order, so it is as exact.
"""

from __future__ import annotations

import numpy as np

from ..common.arrays import Array, in_three_dimensions
from ..compute.backend import Kernel
from ..data.faults import blends, varying
from ..data.wells import Wells
from ..variography.models import Model
from .neighborhood import Neighbors
from .shared_arrays import product_arrays
from .shared_loops import HELPERS, product_loops
from .terms import Terms

_SMALLEST_PIVOT = 1e-4  # the share of a term of the mean that the others must leave unexplained

PRODUCTS = Kernel(product_loops, product_arrays, helpers=HELPERS)
"""Fills `products`, (terms + 2, terms + 2, targets), with the upper triangle of BᵀC⁻¹B for each target.

C is the covariance among its neighbors. B holds their terms of the mean, their values and their covariances with it.
"""


class SharedSystems:
    """The kriging systems of groups of targets.

    Parameters
    ----------
    model, wells, drift, noise
        As for `GlobalKriging`.
    offsets : ndarray, (points, dimensions), or None
        The points of a block, from its center. None for point kriging.
    """

    def __init__(self, model: Model, wells: Wells, drift: Array, noise: Array | None, offsets: Array | None) -> None:
        self._terms, self._nugget = Terms.of(model, wells.dimensions), model.nugget
        self._points, self._sides = in_three_dimensions(wells.coordinates), wells.sides
        self._columns, self._shares = np.column_stack([drift, wells.values]), blends(wells.sides)
        self._noise = np.zeros(len(wells)) if noise is None else noise
        self._offsets = np.zeros((1, 3)) if offsets is None else in_three_dimensions(offsets)

    def krige(
        self, points: Array, drift: Array, sides: Array, found: Neighbors, size: int, ceiling: float, variance: float
    ) -> Array:
        """Krige targets that come in compact groups. The nugget is never shared, so none may be a point on a sample.

        Parameters
        ----------
        points, drift, sides : ndarray
            As in `Targets`.
        found : Neighbors
            In any order.
        size : int
            The targets in each group, a multiple of `WIDTH`.
        ceiling, variance : float
            The covariance at distance 0, and the variance of a target before any sample is known.

        Returns
        -------
        ndarray, (2, targets)
            Estimates and variances. They are not finite for a target with no neighbor, nor for one that must be
            solved alone: its group shares too little, its neighbors hardly fix the mean, or its system is singular.
        """
        # Measured from among the targets, the other terms of the mean stay distinct from the constant.
        origin = np.append(drift[len(drift) // 2], 0.0)
        origin[0] = 0.0
        faults = varying(sides, self._sides.take(found.indices, axis=0))
        products = np.full((len(origin) + 1, len(origin) + 1, len(points)), np.nan)
        (PRODUCTS if self._terms.can_compile else PRODUCTS.arrays)(
            *self._terms,
            float(ceiling - self._nugget),
            self._points,
            self._shares.take(faults, axis=1),
            ceiling + self._noise,
            np.subtract(self._columns, origin, order="C"),
            in_three_dimensions(points).reshape(-1, size, 3),
            blends(sides.take(faults, axis=1)),
            self._offsets,
            *(np.ascontiguousarray(each, dtype=np.int64) for each in found),
            2 * int(found.counts.max()) + 32,  # with more samples in a group, its targets are quicker solved alone
            products,
        )
        return np.where(found.counts > 0, _predictions(products, drift.T - origin[:-1, None], variance), np.nan)


def _predictions(products: Array, drift: Array, variance: float) -> Array:
    """Eliminate the terms of the mean from `products`, given those of the targets, which leaves the result."""
    with np.errstate(all="ignore"):
        floors = [_SMALLEST_PIVOT * (products[term, term] + own**2 * products[0, 0]) for term, own in enumerate(drift)]
        products[: len(drift), -1] -= drift
        for term, floor in enumerate(floors):
            pivot = np.where(products[term, term] > floor, products[term, term], np.nan)
            for row in range(term + 1, len(products)):
                products[row, row:] -= products[term, row] / pivot * products[term, row:]
        return np.array([products[-2, -1], np.maximum(variance - products[-1, -1], 0)])
