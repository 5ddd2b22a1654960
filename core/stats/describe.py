"""Summary statistics of samples, with or without declustering weights."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Any

import numpy as np
from scipy import special

from ..common.arrays import Array
from ..data.round_numbers import round_size


@dataclass(frozen=True)
class Description:
    """Summary statistics of one property, with or without declustering weights.

    Attributes
    ----------
    mean : float
        The mean, in the property's unit.
    stddev : float
        The standard deviation, in the same unit. It divides by n − 1, with or without weights.
    minimum, q10, median, q90, maximum : float
        The extremes and quantiles, in the same unit. q10 is the low value.
    skewness, kurtosis : float
        The moment coefficients, the kurtosis in excess of the normal's. Both are NaN for constant values.
    """

    mean: float
    stddev: float
    minimum: float
    q10: float
    median: float
    q90: float
    maximum: float
    skewness: float
    kurtosis: float


def cumulative_distribution(values: Array, weights: Array | None = None) -> tuple[Array, Array]:
    """Compute the empirical cumulative distribution of values.

    Parameters
    ----------
    values, weights : ndarray, (samples,)
        With no weights, all values count alike.

    Returns
    -------
    ordered, probabilities : ndarray, (samples,)
        The values in rising order, each with the cumulative probability at the middle of its share.
    """
    shares = np.full(len(values), 1 / len(values)) if weights is None else weights / weights.sum()
    order = np.lexsort((shares, values))
    return values[order], np.cumsum(shares[order]) - shares[order] / 2


def normal_quantiles(values: Array) -> tuple[Array, Array]:
    """Compute the points of a normal Q-Q plot, which lie on a straight line for Gaussian data.

    Parameters
    ----------
    values : ndarray, (samples,)

    Returns
    -------
    ordered, scores : ndarray, (samples,)
        The values in rising order, and the standard normal's quantiles at the same probabilities.
    """
    ordered, cumulative = cumulative_distribution(values)
    return ordered, special.ndtri(cumulative)


def quantiles(values: Array, probabilities: Any, weights: Array | None = None) -> Array:
    """Interpolate the quantiles of values, weighted or not, at `probabilities` from 0 to 1."""
    ordered, cumulative = cumulative_distribution(values, weights)
    return np.interp(probabilities, cumulative, ordered)


def describe_values(values: Array, weights: Array | None = None) -> Description:
    """Compute the summary statistics of values.

    Parameters
    ----------
    values, weights : ndarray, (samples,)
        With no weights, all values count alike.

    Returns
    -------
    Description
    """
    mean = float(np.average(values, weights=weights))
    variance = np.average((values - mean) ** 2, weights=weights) * len(values) / max(len(values) - 1, 1)
    minimum, q10, median, q90, maximum = quantiles(values, [0, 0.1, 0.5, 0.9, 1], weights).tolist()
    standard = (values - mean) / (math.sqrt(variance) or 1.0)
    second, third, fourth = (float(np.average(standard**power, weights=weights)) for power in (2, 3, 4))
    varies = variance > (1e-12 * mean) ** 2
    skewness, kurtosis = (third / second**1.5, fourth / second**2 - 3) if varies else (math.nan, math.nan)
    return Description(mean, math.sqrt(variance), minimum, q10, median, q90, maximum, skewness, kurtosis)


def histogram(values: Array, weights: Array | None = None) -> tuple[Array, Array]:
    """Bin values between edges at round numbers.

    Parameters
    ----------
    values, weights : ndarray, (samples,)
        With no weights, all values count alike.

    Returns
    -------
    edges : ndarray, (bins + 1,)
        In the unit of the values.
    shares : ndarray, (bins,)
        They add up to 1.
    """
    bins = min(max(2 * math.sqrt(len(values)), 6), 40)
    width = round_size(max(float(np.ptp(values)) / bins, 1e-9 * np.abs(values).max()) or 1.0)
    places = np.floor(values / width + 1e-9)
    totals = np.bincount((places - places.min()).astype(np.int64), weights)
    return width * (places.min() + np.arange(len(totals) + 1)), totals / totals.sum()
