"""Samples that stand apart from all the others, or from their neighbors."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from scipy import spatial

from ..common.arrays import Array
from ..data.wells import Wells

_NEIGHBORS = 8
_LOCAL_LIMIT = 6.0  # in robust standard deviations


class Outlier(NamedTuple):
    """A sample whose value stands apart.

    Attributes
    ----------
    sample : int
        Its index among the samples.
    usual : float
        The median of all samples or, for a local outlier, of its neighborhood.
    is_local : bool
        Whether it stands apart only from its neighbors.
    """

    sample: int
    usual: float
    is_local: bool


def beyond_fences(values: Array, ranges: float = 1.5) -> Array:
    """Find the samples beyond Tukey's fences, `ranges` interquartile ranges past a quartile, the farthest first."""
    values = _logged_if_skewed(values)
    low, high = np.quantile(values, [0.25, 0.75])
    excess = np.maximum(low - values, values - high) - ranges * (high - low)
    return np.argsort(-excess, kind="stable")[: np.count_nonzero(excess > 0) if high > low else 0]


def find_outliers(wells: Wells) -> list[Outlier]:
    """Find the samples that stand apart from all the others, or from their neighbors.

    Parameters
    ----------
    wells : Wells
        The samples. Local outliers are sought only among more than 16.

    Returns
    -------
    list of Outlier
        The global ones and then the local ones, each with the most extreme first.
    """
    global_outliers, median = beyond_fences(wells.values), float(np.median(wells.values))
    outliers = [Outlier(int(row), median, False) for row in global_outliers]
    if len(wells) > 2 * _NEIGHBORS:
        values = _logged_if_skewed(wells.values)
        around = spatial.cKDTree(wells.coordinates).query(wells.coordinates, _NEIGHBORS + 1)[1]
        usual = np.median(values[around], axis=1)
        # Against the local spread too, so that wells on a steep flank are not named.
        spreads = np.median(np.abs(values[around] - usual[:, None]), axis=1)
        scale = 1.4826 * np.maximum(spreads, spreads.mean())
        deviations = np.abs(values - usual) / np.where(scale > 0, scale, np.inf)
        deviations[global_outliers] = 0
        for row in np.argsort(-deviations)[: np.count_nonzero(deviations > _LOCAL_LIMIT)]:
            outliers.append(Outlier(int(row), float(np.median(wells.values[around[row]])), True))
    return outliers


def _logged_if_skewed(values: Array) -> Array:
    """Take logarithms if they are clearly more symmetric, or a permeability's whole upper tail would be outliers."""
    if values.min() < 0 or values.max() == 0:
        return values
    logarithms = np.log(np.maximum(values, values[values > 0].min()))
    return logarithms if _quantile_skew(logarithms) < _quantile_skew(values) - 0.15 else values


def _quantile_skew(values: Array) -> float:
    """Measure the size of the skew from quantiles, from 0 to 1. Unlike the third moment, outliers do not make it."""
    low, middle, high = np.quantile(values, [0.1, 0.5, 0.9])
    return float(abs(low + high - 2 * middle) / (high - low)) if high > low else 0.0
