"""The indirect change of support: the regressions of Almeida, Braga and Bettini, for a spherical model on a map."""

from __future__ import annotations

import math
from typing import Any, NamedTuple

import numpy as np

from ..common.arrays import Array
from ..variography.constructors import Spherical
from ..variography.models import Model
from ..variography.shapes import spherical
from .averages import Support, gamma_within, regularized

DRAWS = 2000
# The blocks and the range that the regressions were fitted on.
FITTED_RANGE, FITTED_SIDES = 19.35, (4.0, 12.0)
# Each is a coefficient and its standard error.
_FROM_POINT, _BETWEEN_BLOCKS = np.array([0.060087, 0.005695]), np.array([0.114591, 0.00393])
_BOX_COX = np.array([[0.094291, 0.009958], [-0.56351, 0.019038], [-0.624713, 0.025112], [-0.044197, 0.012114]])
_EXPONENT = 0.03
_INTERVAL = 1.96  # standard errors


class Band(NamedTuple):
    """The mean of the Monte Carlo variogram curves at each distance, and the band around it."""

    mean: Array
    low: Array  # the 5th percentile
    high: Array  # the 95th


def applies(model: Model, source: Support, target: Support) -> bool:
    """Tell whether the regressions apply: one isotropic spherical structure, and points or rectangles on the map."""
    is_spherical = [(part.shape, part.anisotropy.dip) for part in model.structures] == [("spherical", 0)]
    are_flat = all(not any(each.sides) or (all(each.sides[:2]) and not each.sides[2]) for each in (source, target))
    return is_spherical and are_flat and model.is_isotropic and model.horizontal_range > 0


def regression_gamma(first: Any, second: Any, place: float = 0.0) -> Any:
    """Estimate γ̄ of a unit spherical over a rectangle, by the regression of Almeida, Braga and Bettini.

    The sides `first` and `second` are in ranges. `place` puts every coefficient within its interval, from -1 to 1.
    """
    constant, by_first, by_second, if_small = _BOX_COX @ [1, _INTERVAL * place]
    transformed = constant + by_first * first + by_second * second + if_small * (np.minimum(first, second) < 0.2)
    return np.clip(1 - (1 - _EXPONENT * transformed) ** (-1 / _EXPONENT), 0, 1 - 1e-9)


def share_left(support: Support, point_range: Any, place: float = 0.0) -> Any:
    """Estimate the share of the sill of points that is left on a support. `place` is as for `regression_gamma`."""
    if not any(support.sides):
        return np.ones_like(point_range)
    return 1 - regression_gamma(support.sides[0] / point_range, support.sides[1] / point_range, place)


def ranges(length: float, source: Support, target: Support, places: Any = (0.0, 0.0)) -> tuple[Any, Any]:
    """Estimate the range on points and on the target support, from the range `length` on the source.

    `places` puts the two coefficients within their intervals, each from -1 to 1.
    """
    from_point, between = (
        coefficient + _INTERVAL * error * place
        for (coefficient, error), place in zip((_FROM_POINT, _BETWEEN_BLOCKS), places)
    )
    first, second = (each.sides[0] * each.sides[1] for each in (source, target))

    def rescaled(area: float) -> float:
        """The paper's area is in square meters under its own range. Below its point, of 1 m², nothing changes."""
        return math.log(max(area * (FITTED_RANGE / length) ** 2, 1))

    point_range = length * np.exp(-from_point * rescaled(first) / (1 - 2 * from_point))
    if first and second:
        return point_range, length * (second / first) ** between
    return point_range, point_range * np.exp(from_point * rescaled(second))


def monte_carlo(model: Model, nugget: float, source: Support, target: Support, distances: Array, seed: int) -> Band:
    """Draw variogram curves on the target support from the regressions' uncertainty, and return their band.

    After Almeida, Braga and Bettini, the two ranges and the ratio of the sills are each drawn evenly from their 95 %
    intervals. Their curves are spherical, but a variogram of blocks starts as a parabola, below them. So the band's
    lower edge also takes in the same draws under that shape.
    """
    places, structure = np.random.default_rng(seed).uniform(-1, 1, (3, DRAWS)), model.structures[0]
    point_range, target_range = ranges(model.horizontal_range, source, target, places[:2])
    lowest, highest = (share_left(target, point_range, end) / share_left(source, point_range, -end) for end in (-1, 1))
    sills = structure.sill * (lowest + (highest - lowest) * (places[2] + 1) / 2)
    curves = nugget + sills * spherical(distances[:, None] / target_range)
    low, high = np.percentile(curves, [5, 95], axis=1)
    rounded = nugget + sills * _block_shapes(target, point_range, distances)
    return Band(curves.mean(axis=1), np.minimum(low, np.percentile(rounded, 5, axis=1)), high)


def _block_shapes(support: Support, point_ranges: Array, distances: Array) -> Array:
    """Compute regularized spherical curves of sill 1, by [distance, range]. Most are interpolated."""
    lengths = np.linspace(point_ranges.min(), point_ranges.max(), 4)
    offsets = np.outer(distances, np.eye(3)[np.argmax(support.sides)])
    models = (Spherical(1, length) for length in lengths)
    shapes = [regularized(each, support, offsets) / (1 - gamma_within(each, support)) for each in models]
    return np.array([np.interp(point_ranges, lengths, row) for row in np.transpose(shapes)])
