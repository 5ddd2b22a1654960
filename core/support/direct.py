"""The direct change of support: a model is integrated over a block, or found again from that integral.

Averaging is linear, so each structure is treated alone. It keeps its shape and axes. Its sill is exact, and each
range is fitted to the regularized curve along that axis, at the lags where blocks do not overlap.
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from scipy import optimize

from ..common.arrays import Array
from ..common.errors import ModelError
from ..common.feedback import Feedback, stop_if_canceled
from ..variography.anisotropy import axes
from ..variography.models import Model, Structure
from .averages import Support, gamma_within, regularized

_LAGS = np.linspace(0, 1.2, 13)  # past the block's own size, in ranges
_LEAST_SHARE = 1e-9  # of a sill: what is left below it is rounding
_LEAST_SHARE_SEEN = 0.02  # of the points' sill: from less, downscaling only multiplies errors


def upscaled(structure: Structure, support: Support, free: list[int]) -> Structure:
    """Regularize a structure of points over a support. Only the ranges of the `free` axes are fitted."""
    if not any(support.sides):
        return structure
    unit = replace(structure, sill=1.0)
    share, ranges = _share_left(unit, support), list(structure.anisotropy.ranges)
    for axis in free:
        ranges[axis] = _fitted_range(unit, support, axis, share)
    return with_ranges(replace(structure, sill=structure.sill * share), ranges)


def downscaled(structure: Structure, support: Support, free: list[int], feedback: Feedback) -> Structure:
    """Find the structure of points that `upscaled` turns into this one."""
    if not any(support.sides):
        return structure
    wanted = np.array(structure.anisotropy.ranges)

    def trial(logarithms: Array) -> Structure:
        ranges = wanted.copy()
        ranges[free] *= np.exp(logarithms - 1)  # off zero, where a relative step would vanish
        return with_ranges(replace(structure, sill=1.0), ranges.tolist())

    def misfits(logarithms: Array) -> Array:
        stop_if_canceled(feedback)
        return np.log(np.array(upscaled(trial(logarithms), support, free).anisotropy.ranges)[free] / wanted[free])

    found = np.ones(len(free))
    if free:
        solution = optimize.least_squares(
            misfits, found, bounds=(-4, 2), diff_step=0.01, xtol=1e-6, ftol=1e-6, gtol=1e-9, max_nfev=25
        )
        found = solution.x
        share = _share_left(trial(found), support)
        if np.abs(solution.fun).max() > 0.02 or share < _LEAST_SHARE_SEEN:
            raise ModelError(
                "The ranges of {structure} are too short for supports of {size} to say anything of smaller ones. "
                "Check the size and its unit, or type that structure as a nugget.",
                structure=structure,
                size=support.name,
            )
    return replace(trial(found), sill=structure.sill / _share_left(trial(found), support))


def with_ranges(structure: Structure, ranges: list[float]) -> Structure:
    """Copy a structure with other major, minor and vertical ranges."""
    return replace(structure, anisotropy=replace(structure.anisotropy, ranges=(ranges[0], ranges[1], ranges[2])))


def _share_left(unit: Structure, support: Support) -> float:
    """Compute the share of the sill left after averaging. A power structure has none, and far away rises as before."""
    return 1.0 if unit.shape == "power" else max(1 - gamma_within(Model(0, (unit,)), support), _LEAST_SHARE)


def _fitted_range(unit: Structure, support: Support, axis: int, share: float) -> float:
    """Fit the range along one axis to the regularized curve."""
    direction, length = axes(unit.anisotropy.azimuth, unit.anisotropy.dip)[axis], unit.anisotropy.ranges[axis]
    clearance = support.clearance(direction)
    lags = clearance + _LAGS * (10 * max(support.sides) if unit.shape == "power" else length)
    curve = regularized(Model(0, (unit,)), support, lags[:, None] * direction) / share
    shape = with_ranges(unit, [1.0] * 3)

    weights = 1 / np.maximum(curve, 0.05 * curve.max())  # short lags matter most to kriging
    # Ever finer scans, since a hole effect has several minima, and a range below the block's size has a flat one.
    trials = np.geomspace(8 * (length + clearance), length / 3, 61)
    for _ in range(6):
        misfits = (shape.semivariance((lags / trials[:, None])[..., None]) - curve) ** 2 @ weights
        best = int(np.argmin(misfits))
        trials = np.geomspace(trials[max(best - 1, 0)], trials[min(best + 1, len(trials) - 1)], 31)
    return float(trials[15])
