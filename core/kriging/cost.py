"""How long kriging takes with NumPy, from which follows whether numba is worth its wait."""

from __future__ import annotations

from ..compute.backend import Cost
from .dual import SUBTRACT
from .kernels import SOLVE
from .nearest import SELECT
from .shared import PRODUCTS

_FOR_A_COVARIANCE = 6e-9  # seconds on two cores, as are the others
_FOR_AN_ENTRY = 1.5e-8  # of a system's matrix
_FOR_A_SHARED_NEIGHBOR = 7e-8
_TARGETS_FOR_SHARING = 8  # for each sample; from about here on, nearby targets have most neighbors in common


def global_cost(targets: int, samples: int) -> Cost:
    """Estimate the work of kriging from all samples. numba speeds up only the covariances: the rest is BLAS."""
    return Cost(_FOR_A_COVARIANCE * targets * samples, [SUBTRACT])


def systems_cost(systems: int, neighbors: int) -> Cost:
    """Estimate the work of solving so many kriging systems, each with its own neighbors."""
    return Cost(_FOR_AN_ENTRY * systems * neighbors**2, [SOLVE])


def moving_cost(targets: int, samples: int, neighbors: int) -> Cost:
    """Estimate the work of kriging so many targets in a moving neighborhood."""
    if targets < _TARGETS_FOR_SHARING * samples:
        return systems_cost(targets, neighbors)
    return Cost(_FOR_A_SHARED_NEIGHBOR * targets * neighbors, [SELECT, PRODUCTS])
