"""Uniform deviates that are independent within a realization, and spread evenly over the realizations.

Each realization is drawn as from plain random numbers, but a probability counted over them has less noise, which would
make it too sure. Every `STRATA` consecutive realizations take one deviate from each of as many equal intervals.
"""

from __future__ import annotations

import numpy as np

from ..common.arrays import Array
from ..common.feedback import Feedback, stop_if_canceled
from .settings import NOISE_STREAM, PARAMETER_STREAM, EnsembleSettings

STRATA = 101  # a prime, and about the default number of realizations


def latin_hypercube(settings: EnsembleSettings, realizations: range, size: int) -> Array:
    """Draw a few deviates for each realization, (realizations, size). Each column has its own order of intervals."""
    groups = []
    for group in range(realizations.start // STRATA, realizations[-1] // STRATA + 1):
        keys, within = settings.generator(PARAMETER_STREAM, group).random((2, STRATA, size))
        groups.append((np.argsort(keys, axis=0) + within) / STRATA)
    return np.concatenate(groups)[realizations.start % STRATA :][: len(realizations)]


def lattice_uniforms(settings: EnsembleSettings, realizations: range, size: int, feedback: Feedback) -> Array:
    """Draw many Float32 deviates for each realization, (realizations, size).

    In place of an order of its own, each column has a random start and a random step of whole intervals. As their
    number is prime, any step visits them all.
    """
    rows = np.empty((len(realizations), size), dtype=np.float32)
    for row, realization in zip(rows, realizations):
        stop_if_canceled(feedback)
        group, place = divmod(realization, STRATA)
        if place == 0 or realization == realizations.start:
            generator = settings.generator(NOISE_STREAM, group)
            # In units of 2⁻³², so that sums wrap around at 1.
            deviates = generator.integers(2**32, size=size, dtype=np.uint32)
            steps = generator.integers(1, STRATA, size, dtype=np.uint32) * np.uint32(2**32 // STRATA)
            deviates += steps * np.uint32(place)
        np.multiply(deviates >> np.uint32(8), np.float32(2**-24), out=row, dtype=np.float32, casting="unsafe")
        deviates += steps
    return rows
