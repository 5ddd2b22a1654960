"""Well paths from deviation surveys, by minimum curvature."""

from __future__ import annotations

import numpy as np

from ...common.arrays import Array
from ...common.errors import InputError


def minimum_curvature(survey: Array, depths: Array) -> Array:
    """Compute positions along a well from its deviation survey, by minimum curvature.

    The path is a circular arc between stations, starts straight down if the first is below the head, and goes straight
    on after the last.

    Parameters
    ----------
    survey : ndarray, (stations, 3)
        Measured depth, and inclination and azimuth in degrees.
    depths : ndarray, (samples,)
        Measured depths, in the survey's unit.

    Returns
    -------
    ndarray, (samples, 3)
        East, north and true vertical depth from the well head, in that unit.
    """
    survey = survey[np.unique(survey[:, 0], return_index=True)[1]]
    if survey[0, 0] < 0 or not ((survey[:, 1] >= 0) & (survey[:, 1] < 180) & (np.abs(survey[:, 2]) <= 360)).all():
        raise InputError("Its survey needs depths from 0, inclinations from 0 to 180° and azimuths up to 360°.")
    if survey[0, 0] > 0:
        survey = np.vstack([[0, 0, 0], survey])
    survey = np.vstack([survey, [max(survey[-1, 0], depths.max()) + 1, *survey[-1, 1:]]])
    stations, (inclinations, azimuths) = survey[:, 0], np.radians(survey[:, 1:].T)
    sines = np.sin(inclinations)
    tangents = np.column_stack([sines * np.sin(azimuths), sines * np.cos(azimuths), np.cos(inclinations)])
    doglegs = np.maximum(2 * np.arcsin(np.linalg.norm(np.diff(tangents, axis=0), axis=1) / 2), 1e-9)
    lengths = np.diff(stations)

    def along(legs: Array, shares: Array) -> Array:
        """Integrate the tangent, which turns evenly from one station's to the next."""
        turn, half = doglegs[legs], shares * doglegs[legs] / 2
        factor = 2 * lengths[legs] * np.sin(half) / (turn * np.sin(turn))
        return factor[:, None] * (
            np.sin(turn - half)[:, None] * tangents[legs] + np.sin(half)[:, None] * tangents[legs + 1]
        )

    starts = np.vstack([np.zeros(3), np.cumsum(along(np.arange(len(lengths)), np.ones(len(lengths))), axis=0)])
    legs = np.clip(np.searchsorted(stations, depths, side="right") - 1, 0, len(lengths) - 1)
    return starts[legs] + along(legs, (depths - stations[legs]) / lengths[legs])
