"""Variogram shapes with a sill of 1, as functions of r, the distance over the practical range.

Each takes an array or a number, so that NumPy and the numba kernels share one formula.
"""

from __future__ import annotations

import functools
import math
from typing import Any

import numpy as np
from scipy import special


def spherical(r: Any) -> Any:
    """Evaluate the spherical shape: 3/2 r − 1/2 r³, and 1 from r = 1."""
    r = np.minimum(r, 1.0)
    return r * (1.5 - 0.5 * r * r)


def exponential(r: Any) -> Any:
    """Evaluate the exponential shape: 1 − exp(−3r)."""
    return 1.0 - np.exp(-3.0 * r)


def gaussian(r: Any) -> Any:
    """Evaluate the Gaussian shape: 1 − exp(−3r²)."""
    return 1.0 - np.exp(-3.0 * r * r)


def cubic(r: Any) -> Any:
    """Evaluate the cubic shape: 7r² − 35/4 r³ + 7/2 r⁵ − 3/4 r⁷, and 1 from r = 1."""
    r = np.minimum(r, 1.0)
    square = r * r
    return square * (7.0 - r * (8.75 - square * (3.5 - 0.75 * square)))


def hole(r: Any) -> Any:
    """Evaluate the sine hole effect: 1 − sin(πr)/(πr), which first reaches the sill at r = 1."""
    angle = np.maximum(np.pi * r, 1e-30)
    return 1.0 - np.sin(angle) / angle


def power(r: Any, exponent: float) -> Any:
    """Evaluate the power shape: r to the exponent, which has no sill."""
    return r**exponent


def matern(r: Any, smoothness: float) -> Any:
    """Evaluate the Matérn shape: 1 − 2¹⁻ᵛ/Γ(ν) xᵛ Kν(x), with ν the smoothness.

    x is r scaled so that r = 1 gives 1 − e⁻³: ν = 1/2 is then the exponential.
    """
    if smoothness == 1.5:
        return matern_three_halves(r)
    return 1.0 - _matern_correlation(r * _matern_scale(smoothness), smoothness)


def matern_three_halves(r: Any) -> Any:
    """Evaluate the Matérn shape of smoothness 3/2: 1 − (1 + x) exp(−x), which needs no Bessel function."""
    x = 4.749031386012701 * r  # where x = 3 + log(1 + x)
    return 1.0 - (1.0 + x) * np.exp(-x)


def _matern_correlation(x: Any, smoothness: float) -> Any:
    with np.errstate(over="ignore", invalid="ignore"):
        correlation = 2 ** (1 - smoothness) / math.gamma(smoothness) * x**smoothness * special.kv(smoothness, x)
    # The product is 0 × infinity at both ends.
    return np.where(np.isfinite(correlation), np.minimum(correlation, 1.0), x < 1)


@functools.lru_cache(maxsize=256)
def _matern_scale(smoothness: float) -> float:
    from scipy import optimize  # slow to import, and the default fit has no use for it

    return optimize.brentq(lambda x: _matern_correlation(x, smoothness) - math.exp(-3), 1e-6, 100, xtol=1e-14)
