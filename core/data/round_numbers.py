"""Round numbers, for thresholds, contours and legends."""

from __future__ import annotations

import math

import numpy as np

from ..common.arrays import Array
from ..common.messages import significant


def is_flat(low: float, high: float) -> bool:
    """Tell whether two values differ by no more than the rounding of a Float32 raster."""
    return high - low <= 1e-6 * max(abs(low), abs(high))


def round_step(least: float) -> float:
    """Give the smallest of 1, 2, 5, 10, 20… that is at least `least`, which is above 0."""
    exponent = math.floor(math.log10(least))
    return next(step for digit in (1, 2, 5, 10) if (step := float(f"{digit}e{exponent}")) >= least * (1 - 1e-6))


def multiple(count: float, step: float) -> float:
    """Multiply a round step without the error of binary fractions, so that 3 times 0.1 is 0.3."""
    return significant(count * step, 14) + 0.0


def middle_range(values: Array) -> list[float]:
    """Give the lowest and the highest threshold that part the values about in half: their q40 and q60.

    Where many values are equal, it is moved so that some values are always above it and some are not.
    """
    low, high = np.quantile(values, [0.4, 0.6]).tolist()
    top = float(values.max())
    if is_flat(float(values.min()), top):
        return [top, top]
    if high == top:
        high = (float(values[values < top].max()) + 3 * top) / 4
        low = min(low, float(values[values < top].max()))
    elif low == high:
        high = (low + float(values[values > low].min())) / 2
    return [low, high]


def roundest(low: float, high: float) -> float:
    """Give the roundest number from `low` to `high`, and of several such the nearest to their middle."""
    middle = (low + high) / 2
    if not is_flat(low, high):
        first = math.ceil(math.log10(max(abs(low), abs(high))))
        for step in (float(f"{digit}e{exponent}") for exponent in range(first, first - 9, -1) for digit in (5, 1)):
            if low <= (value := multiple(round(middle / step), step)) <= high:
                return value
    return significant(middle, 7)


def default_threshold(values: Array) -> float:
    """Give a round number near the median of the values, which parts them about in half."""
    return roundest(*middle_range(values))


def round_size(size: float) -> float:
    """Round a size up to the next of 1, 2, 2.5, 5, 10, 20…"""
    exponent = math.floor(math.log10(size))
    steps = (float(f"{step}e{exponent}") for step in (1, 2, 2.5, 5, 10))
    return next(step for step in steps if step >= size * (1 - 1e-9))
