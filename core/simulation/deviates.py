"""Standard normal deviates by table, from 16 random bits each.

That is several times as fast as NumPy's ziggurat. It also rests on the bit generator alone, whose stream NumPy promises
to keep, so a seed gives the same deviates under every version.
"""

from __future__ import annotations

import functools
import math

import numpy as np
from scipy import special

from ..common.arrays import Array
from ..compute.threads import slices

_CLASSES = 2**16
_TAIL = 16  # classes at each end, which are too wide for one value each and are drawn exactly


@functools.cache
def _table() -> Array:
    """Tabulate the mean of each of the equally likely classes. In the tails it is an infinity of that sign."""
    densities = np.exp(-np.square(special.ndtri(np.linspace(0, 1, _CLASSES + 1))) / 2) / math.sqrt(2 * math.pi)
    means = -np.diff(densities) * _CLASSES
    means[:_TAIL], means[-_TAIL:] = -np.inf, np.inf
    return means.astype(np.float32)


def fill_with_deviates(generator: np.random.Generator, row: Array) -> None:
    """Fill a flat Float32 array with independent standard normal deviates."""
    bits = generator.bit_generator
    for part in slices(len(row), 2**17):  # so that the bits stay in the processor's cache
        values = row[part]
        classes = bits.random_raw(-(-len(values) // 4)).astype("<u8", copy=False).view("<u2")[: len(values)]
        _table().take(classes, out=values, mode="wrap")
        far = np.flatnonzero(np.isinf(values))
        shares = ((bits.random_raw(len(far)) >> np.uint64(11)) + 0.5) * (2.0**-53 * _TAIL / _CLASSES)
        values[far] = np.copysign(special.ndtri(shares), values[far])


def deviates(generator: np.random.Generator, shape: tuple[int, ...]) -> Array:
    """Draw a Float32 array of independent standard normal deviates."""
    values = np.empty(shape, dtype=np.float32)
    fill_with_deviates(generator, values.reshape(-1))
    return values
