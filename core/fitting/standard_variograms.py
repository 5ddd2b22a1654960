"""The standard set of experimental variograms that a model is fitted to and shown against."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..common.arrays import Array, fixed_subsample
from ..common.feedback import Feedback
from ..data.wells import Wells
from ..variography.classes import (
    DOWN_THE_WELL,
    Direction,
    Lags,
    default_lags,
    default_vertical_lags,
    layer_band,
    log_spacing,
)
from ..variography.experimental import ExperimentalVariogram, experimental_variograms
from ..variography.request import LagRequest

_MOST_SAMPLES = 8000  # more add time and no accuracy to a horizontal variogram
_ENOUGH_PAIRS = 500
_FEWEST_FOR_DIRECTIONS = 20


@dataclass(frozen=True)
class StandardVariograms:
    """The experimental variograms that a model is fitted to and shown against.

    Attributes
    ----------
    horizontal : ExperimentalVariogram
        Omnidirectional on the map.
    directional : list of ExperimentalVariogram
        One for each azimuth.
    vertical : list of ExperimentalVariogram
        One, or none in 2-D or where there are no vertical pairs.
    lags : Lags
        The horizontal classes.
    resolves_anisotropy : bool
        Whether the wells and their pairs are enough to show anisotropy.
    """

    horizontal: ExperimentalVariogram
    directional: list[ExperimentalVariogram]
    vertical: list[ExperimentalVariogram]
    lags: Lags
    resolves_anisotropy: bool


def standard_variograms(
    wells: Wells,
    weights: Array,
    feedback: Feedback,
    azimuths: Sequence[float] = (0, 45, 90, 135),
    lags: LagRequest | None = None,
) -> StandardVariograms:
    """Compute the omnidirectional, directional and vertical experimental variograms.

    Parameters
    ----------
    wells : Wells
    weights : ndarray, (samples,)
        Declustering weights, or a cluster of good wells would lift the variogram above the field's variance.
    feedback : Feedback
    azimuths : sequence of float
        In degrees clockwise from north.
    lags : LagRequest, optional
        What is left open is chosen from the wells.

    Returns
    -------
    StandardVariograms
    """
    chosen = fixed_subsample(len(wells), _MOST_SAMPLES)
    sample = wells.subset(chosen)
    default = default_lags(sample, most=max(15, min(60, sample.well_count // 10)))
    classes = (lags or LagRequest()).resolved(default, wells.diagonal / 2)
    band, thickness, vertical = math.inf, 0.0, []
    if wells.dimensions == 3:
        thickness = float(np.ptp(wells.coordinates[:, 2]))
        band = layer_band(wells)
        if log_spacing(wells)[0]:
            steps = default_vertical_lags(wells, most=40)
            vertical = experimental_variograms(wells, steps, [DOWN_THE_WELL], feedback=feedback, weights=weights)
        elif thickness:
            upward = [Direction(dip=90, tolerance=45)]
            vertical = experimental_variograms(sample, default_vertical_lags(wells), upward, feedback=feedback)
    while True:
        directions = [Direction(vertical_band=band)]
        directions += [Direction(azimuth, min(22.5, 90 / len(azimuths)), vertical_band=band) for azimuth in azimuths]
        horizontal, *directional = experimental_variograms(
            sample, classes, directions, feedback=feedback, weights=weights[chosen]
        )
        # Where the layers dip, few samples of different wells share a Z, and the band has to widen.
        if horizontal.pairs.sum() >= _ENOUGH_PAIRS or band >= thickness:
            enough = wells.well_count >= _FEWEST_FOR_DIRECTIONS and all(len(each.pairs) >= 3 for each in directional)
            with_pairs = [each for each in vertical if len(each.pairs)]
            return StandardVariograms(horizontal, directional, with_pairs, classes, enough and not wells.is_on_a_line)
        band *= 2
