"""Numbers that stand for no value, though nobody declared them."""

from __future__ import annotations

import itertools
import re
from collections.abc import Sequence

import numpy as np

from ..common.arrays import Array

USUAL_MARKERS = (-999.0, -999.25, -9999.0, -99999.0, 1e30, -1e30)
# Runs of nines, the limits of integers, and large powers of ten.
_MARKER = re.compile(r"99+(\.(9+|25))?|9\.99+|99999+0+|3276[78]|65535|214748364[78]|10{9,}")
_HUGE = 1e20  # as 1e21 in GSLIB, 1.70141e38 in Surfer, and the limits of floats
_FEWEST_OTHERS = 3


def is_marker(numbers: Array, marker: float) -> Array:
    """Mark the numbers that equal a declared marker, in single precision too."""
    return np.abs(numbers - marker) <= 1e-7 * abs(marker)


def undeclared_markers(numbers: Array, declared: Sequence[float]) -> list[float]:
    """Find the numbers of a column that are written like markers and lie far from all its other values.

    Parameters
    ----------
    numbers : ndarray, (rows,)
        NaN where there is none.
    declared : sequence of float
        The markers that are known. None at all means that every number is real, and then nothing is found.
        Likewise, a usual marker that was taken off the list is real.

    Returns
    -------
    list of float
    """
    if not len(declared):
        return []
    is_gap = np.any([np.isnan(numbers), *(is_marker(numbers, marker) for marker in declared)], axis=0)
    values, counts = np.unique(numbers[~is_gap], return_counts=True)
    low, high = (sum(1 for _ in itertools.takewhile(_digits, ordered)) for ordered in (values, values[::-1]))
    others, other_count = values[low : len(values) - high], counts[low : len(values) - high].sum()
    if not len(others):
        return []
    ends = [*range(low), *range(len(values) - high, len(values))]
    ends = [place for place in ends if not any(is_marker(values[place], marker) for marker in USUAL_MARKERS)]
    return [
        float(values[place])
        for place in ends
        if abs(values[place]) > 1e9 * np.abs(others[[0, -1]]).max() > 0
        or (other_count >= _FEWEST_OTHERS and _is_far(values[place], counts[place], others[0], others[-1]))
    ]


def _digits(value: float) -> int:
    """Count the digits of a number that is written like a marker, and give 0 for any other."""
    if abs(value) >= _HUGE:
        return 20
    texts = (f"{abs(value):.15g}", f"{abs(value):.7g}")  # the second, for single precision
    text = next(filter(_MARKER.fullmatch, texts), "")
    return 0 if value == 99 or 0 < value < 10 else len(text.replace(".", ""))


def _is_far(value: float, count: int, lowest: float, highest: float) -> bool:
    """Tell whether a likely marker is far from the range of the others. The less it can be chance, the less far."""
    digits, span = _digits(value), highest - lowest
    gap = max(lowest - value, value - highest)
    if 0 < value < 100:  # a percentage may well be nearly 100
        return bool(gap > 0.9 * value)
    if value <= -99 and lowest >= 0 and (digits > 2 or count > 1):
        return True
    if digits >= 5 and count >= 3:
        return bool(gap > 0.05 * abs(value))
    is_telling = digits >= 5 or (digits == 4 and count > 1)
    return bool(gap > max(span if is_telling else 3 * span, abs(value) / 3))


def stray_values(values: Array) -> list[float]:
    """Find the values that stand apart from all others as a code for no value would: zeros, or a repeated number."""
    found: list[float] = []
    distinct, counts = np.unique(values[values != 0], return_counts=True)
    while len(distinct) > _FEWEST_OTHERS:
        ends = (end for end in (0, -1) if counts[end] > 1)
        end = next((end for end in ends if _is_stray(distinct[end], np.delete(distinct, end))), None)
        if end is None:
            break
        found.append(float(distinct[end]))
        distinct, counts = np.delete(distinct, end), np.delete(counts, end)
    return [*found, 0.0] if _has_stray_zeros(values[~np.isin(values, found)]) else found


def _is_stray(value: float, others: Array) -> bool:
    """Tell whether a number beyond the sorted others is of another sign or size than they are, and is no limit."""
    is_code = value == round(value) or re.fullmatch(r"(.)\1+", f"{abs(value):.7g}".replace(".", "").lstrip("0"))
    is_full = value in (1, 100) and others[0] > 0 and others[-1] < value  # as a water saturation may be
    if not is_code or is_full:
        return False
    smallest, largest = np.abs(others).min(), np.abs(others).max()
    if (value * others > 0).all():
        # A skewed property has a long tail, and its largest value may be a tool's limit.
        reach = np.clip(largest / smallest, 3, 25) * largest
        if 0.1 * smallest < abs(value) < reach:
            return False
    return _stand_apart(np.abs(others - value))


def _has_stray_zeros(values: Array) -> bool:
    """Tell whether zeros stand apart from all other values. Where a bed pinches out, those run down to them."""
    others = values[values != 0]
    if len(others) == len(values) or len(np.unique(others)) < _FEWEST_OTHERS or others.min() < 0 < others.max():
        return False
    return _stand_apart(np.abs(others))


def _stand_apart(distances: Array) -> bool:
    """Tell whether values at these distances from another leave a wide gap to it."""
    gap, low, high, largest = np.quantile(distances, [0, 0.1, 0.9, 1])
    chance = (1 - gap / largest) ** len(distances)  # that so many values, spread evenly from 0 up, leave such a gap
    return bool(gap > 0.75 * (high - low) and chance < 0.01)
