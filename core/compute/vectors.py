"""Short vectors of adjacent array elements, for numba kernels.

Inside a kernel these live in vector registers and take + - * / with each other and with numbers. They are
explicit because Debian 12's numba vectorizes no loop that is nested in another. The bodies here say what the
functions mean; `vectors_numba` holds what is compiled.
"""

from __future__ import annotations

import numpy as np

from ..common.arrays import Array

WIDTH = 16


def load(array: Array, start: int) -> Array:
    """Read WIDTH elements of a contiguous array, from the flat index `start`. Nothing checks the bounds."""
    return array.ravel()[start : start + WIDTH].copy()


def store(array: Array, start: int, vector: Array, count: int) -> None:
    """Write a vector's first `count` elements at the flat index `start`. The array must have room for all WIDTH."""
    array.ravel()[start : start + min(count, WIDTH)] = vector[:count]


def add_four(array: Array, start: int, first: float, second: float, third: float, fourth: float) -> None:
    """Add four numbers to adjacent elements from the flat index `start`, with one load and one store."""
    array.ravel()[start : start + 4] += first, second, third, fourth


def prefetch(array: Array, start: int) -> None:
    """Ask for the cache line of the element at the flat index `start`, ahead of its use."""


def zeros(like: Array) -> Array:
    """Return a vector of WIDTH zeros, with the dtype of `like`."""
    return np.zeros(WIDTH, dtype=like.dtype)


def root(vector: Array) -> Array:
    """Return the square root of each element of a vector."""
    return np.sqrt(vector)


def aligned_zeros(count: int, dtype: type) -> Array:
    """Allocate `count` zeros that start on a cache line, with room for a whole vector past their end."""
    size = np.dtype(dtype).itemsize
    spare: Array = np.zeros(count + WIDTH + 64 // size, dtype=dtype)
    start = -spare.ctypes.data % 64 // size
    return spare[start : start + count]


def aligned_doubles(count: int) -> Array:
    """Allocate `count` float64 zeros that start on a cache line, for use inside a kernel."""
    spare = np.zeros(count + 8)
    start = (64 - np.int64(spare.ctypes.data) % 64) // 8
    return spare[start : start + count]
