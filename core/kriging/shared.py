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

PRODUCTS = Kernel(product_loops, product_arrays, helpers=HELPERS, seconds=4.0)
"""Fills `products`, (columns, columns, targets), with the upper triangle of BᵀC⁻¹B for each target.

C is the covariance among its neighbors. The columns of B are their terms of the mean, their values and their
covariances with it.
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
        self._drift, self._shares = drift, blends(wells.sides)
        self._noise = np.zeros(len(wells)) if noise is None else noise
        self._offsets = np.zeros((1, 3)) if offsets is None else in_three_dimensions(offsets)

    def krige(
        self, points: Array, drift: Array, sides: Array, size: int, found: Neighbors, values: Array, ceiling: float
    ) -> Array:
        """Krige targets that come in compact groups. The result leaves out the nugget of a point on a sample.

        Parameters
        ----------
        points, drift, sides : ndarray
            As in `Targets`.
        size : int
            The targets in each group, a multiple of `WIDTH`.
        found : Neighbors
            In any order.
        values : ndarray, (samples,) or (samples, columns)
        ceiling : float
            The covariance at distance 0.

        Returns
        -------
        ndarray, (columns + 1, targets)
            The estimates, and then how much the samples reduce the variance. They are not finite for a target with no
            neighbor, nor for one that must be solved alone: its group shares too little, its neighbors hardly fix the
            mean, or its system is singular.
        """
        # Measured from among the targets, the other terms of the mean stay distinct from the constant.
        origin = drift[len(drift) // 2] * (np.arange(drift.shape[1]) > 0)
        columns = np.ascontiguousarray(np.column_stack([self._drift - origin, values]))
        faults = varying(sides, self._sides.take(found.indices if sides.size else [], axis=0))
        products = np.full((columns.shape[1] + 1, columns.shape[1] + 1, len(points)), np.nan)
        (PRODUCTS if self._terms.can_compile else PRODUCTS.arrays)(
            *self._terms,
            float(ceiling - self._nugget),
            self._points,
            self._shares.take(faults, axis=1),
            ceiling + self._noise,
            columns,
            in_three_dimensions(points).reshape(-1, size, 3),
            blends(sides.take(faults, axis=1)),
            self._offsets,
            *(np.ascontiguousarray(each, dtype=np.int64) for each in found),
            2 * int(found.counts.max()) + 32,  # with more samples in a group, its targets are quicker solved alone
            products,
        )
        return np.where(found.counts > 0, _eliminate_mean(products, drift.T - origin[:, None]), np.nan)


def _eliminate_mean(products: Array, drift: Array) -> Array:
    """Eliminate the terms of the mean from `products`, given those of the targets, and return its last column."""
    with np.errstate(all="ignore"):
        floors = [_SMALLEST_PIVOT * (products[term, term] + own**2 * products[0, 0]) for term, own in enumerate(drift)]
        products[: len(drift), -1] -= drift
        for term, floor in enumerate(floors):
            pivot = np.where(products[term, term] > floor, products[term, term], np.nan)
            for row in range(term + 1, len(products)):
                products[row, row:] -= products[term, row] / pivot * products[term, row:]
    return products[len(drift) :, -1]
