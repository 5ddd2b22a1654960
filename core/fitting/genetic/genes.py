"""The encoding of an individual: seven genes of 10 bits, each between two bounds."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np

from ...common.arrays import Array
from ...common.errors import InputError

BITS = 10
# The first four set the classes of the experimental variogram, and the rest the curve. Lag tolerance is in % of a lag.
GENES = ("lag", "angle_tolerance", "lag_tolerance", "bandwidth", "sill", "range", "nugget")
_HIGHEST = {"angle_tolerance": 90, "lag_tolerance": 100}

Overrides = Mapping[str, tuple["float | None", "float | None"]]


def gene_bounds(spacing: float, diameter: float, variance: float, overrides: Overrides, nugget: bool = True) -> Array:
    """Choose the bounds of the genes, by [gene, lower or upper], after Portilla and others.

    `spacing` is the mean distance to the nearest well, and `diameter` the largest distance between wells.
    """
    defaults = {
        "lag": (0.94 * spacing, 1.4 * spacing),
        "angle_tolerance": (15.0, 35.0),
        "lag_tolerance": (35.0, 60.0),
        "bandwidth": (spacing, max(diameter / 3, spacing)),
        "sill": (0.001 * variance, 1.5 * variance),
        "range": (spacing, max(diameter / 2, spacing)),
        "nugget": (0.0, variance),
    }
    bounds = []
    for gene in GENES:
        low, high = overrides.get(gene, (None, None))
        # A bound that is given takes the other along, where the default would cross it.
        lower = min(defaults[gene][0], np.inf if high is None else high) if low is None else low
        upper = max(defaults[gene][1], lower) if high is None else high
        if not 0 <= lower <= upper <= _HIGHEST.get(gene, 1e30) or (lower == 0 and gene != "nugget"):
            raise InputError(
                "The bounds of {gene} are {lower:g} to {upper:g}. They must be above 0 and in order, with an angle "
                "of at most 90 degrees and a lag tolerance of at most 100 %.",
                gene=gene.upper(),
                lower=lower,
                upper=upper,
            )
        bounds.append((lower, upper) if nugget or gene != "nugget" else (0.0, 0.0))
    return np.array(bounds)


def decode(individuals: Array, bounds: Array) -> Array:
    """Decode booleans by [individual, bit] into values by [individual, gene].

    Genes are in Gray code, so any next value is one mutation away.
    """
    binary = np.logical_xor.accumulate(individuals.reshape(len(individuals), len(GENES), BITS), axis=2)
    shares = binary @ (2 ** np.arange(BITS)[::-1]) / (2**BITS - 1)
    return bounds[:, 0] + shares * (bounds[:, 1] - bounds[:, 0])
