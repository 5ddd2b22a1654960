"""Summary statistics of samples, with or without declustering weights."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Any

import numpy as np
from scipy import special

from ..common.arrays import Array
from ..data.grid import round_size


@dataclass(frozen=True)
class Description:
    mean: float
    stddev: float
    minimum: float
    q10: float
    median: float
    q90: float
    maximum: float
    skewness: float
    kurtosis: float  # in excess of the normal's


def cumulative_distribution(values: Array, weights: Array | None = None) -> tuple[Array, Array]:
    """The values in order, each with the probability at the middle of its share."""
    shares = np.full(len(values), 1 / len(values)) if weights is None else weights / weights.sum()
    order = np.lexsort((shares, values))
    return values[order], np.cumsum(shares[order]) - shares[order] / 2


def normal_quantiles(values: Array, weights: Array | None = None) -> tuple[Array, Array]:
    """The values in order, against the standard normal's quantiles: a straight line for Gaussian data."""
    ordered, cumulative = cumulative_distribution(values, weights)
    return ordered, special.ndtri(cumulative)


def quantiles(values: Array, probabilities: Any, weights: Array | None = None) -> Array:
    ordered, cumulative = cumulative_distribution(values, weights)
    return np.interp(probabilities, cumulative, ordered)


def describe_values(values: Array, weights: Array | None = None) -> Description:
    """The standard deviation divides by n − 1, with or without weights."""
    mean = float(np.average(values, weights=weights))
    variance = np.average((values - mean) ** 2, weights=weights) * len(values) / max(len(values) - 1, 1)
    minimum, q10, median, q90, maximum = quantiles(values, [0, 0.1, 0.5, 0.9, 1], weights).tolist()
    standard = (values - mean) / (math.sqrt(variance) or 1.0)
    second, third, fourth = (float(np.average(standard**power, weights=weights)) for power in (2, 3, 4))
    varies = variance > (1e-12 * mean) ** 2
    skewness, kurtosis = (third / second**1.5, fourth / second**2 - 3) if varies else (math.nan, math.nan)
    return Description(mean, math.sqrt(variance), minimum, q10, median, q90, maximum, skewness, kurtosis)


def histogram(values: Array, weights: Array | None = None) -> tuple[Array, Array]:
    """Edges at round numbers, and each bin's share."""
    bins = min(max(2 * math.sqrt(len(values)), 6), 40)
    width = round_size(max(float(np.ptp(values)) / bins, 1e-9 * np.abs(values).max()) or 1.0)
    places = np.floor(values / width + 1e-9)
    totals = np.bincount((places - places.min()).astype(int), weights)
    return width * (places.min() + np.arange(len(totals) + 1)), totals / totals.sum()
