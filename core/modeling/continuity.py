"""The direction of greatest continuity."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..common.arrays import Array
from ..common.feedback import Feedback
from ..common.messages import Message
from ..data.trend import NO_TREND
from ..data.wells import Wells
from ..fitting.automatic import fit_automatically
from ..fitting.constraints import FitConstraints
from ..fitting.least_squares import Curve, fit_least_squares
from ..fitting.standard_variograms import standard_variograms
from ..fitting.uncertainty import CONFIDENT_PROBABILITY
from ..stats.transforms import normal_scores
from ..variography.anisotropy import axes
from ..variography.form import Form
from .residuals import Distribution, ResidualData


class Continuity(NamedTuple):
    """The horizontal anisotropy of a property.

    Attributes
    ----------
    azimuth : float
        Of the greatest continuity, in degrees clockwise from grid north, from 0 to under 180.
    ratio : float
        The major range over the minor.
    is_clear : bool
        Whether the likelihood shows it beyond doubt. If not, it is from a fit to directional variograms.
    """

    azimuth: float
    ratio: float
    is_clear: bool

    @property
    def axis(self) -> Array:
        """The unit vector along the azimuth, as east and north."""
        return axes(self.azimuth)[0, :2]


def greatest_continuity(wells: Wells, feedback: Feedback) -> Continuity | None:
    """Find the direction of greatest continuity.

    It is the axis of the most likely anisotropic model of the normal scores, which one odd well cannot turn.

    Parameters
    ----------
    wells : Wells
        The samples.
    feedback : Feedback
        Takes progress and messages.

    Returns
    -------
    Continuity or None
        None with too few wells, or with wells along one line.
    """
    weights = np.ones(len(wells))
    variograms = standard_variograms(
        wells.with_values(normal_scores(wells, weights)[0]), weights, feedback, range(0, 180, 30)
    )
    if not variograms.resolves_anisotropy:
        feedback.warn(Message("No direction can be told from under 20 wells, or from wells along one line."))
        return None
    residual_data = ResidualData(wells, weights, NO_TREND, Distribution())
    uncertainty = fit_automatically(
        wells, residual_data.likelihood, residual_data.scale, FitConstraints(), feedback
    ).uncertainty
    model = uncertainty.model
    is_clear = (
        not model.is_isotropic and min(uncertainty.structure, uncertainty.anisotropy or 0) >= CONFIDENT_PROBABILITY
    )
    if not is_clear:
        # Near wells dominate the likelihood. Fall back on the anisotropy of the whole map, which the user sees.
        curves = [Curve.of(each) for each in (*variograms.directional, *variograms.vertical)]
        model = fit_least_squares(curves, Form.of(["spherical"], anisotropic=True), "cressie", feedback=feedback)
        feedback.warn(
            Message(
                "Between near wells, no direction stands out. The azimuth is that of the longer distances, which may "
                "come from a trend or from chance. If there is a trend, map its residuals too."
            )
        )
    anisotropy = model.main_anisotropy
    ratio = anisotropy.ranges[0] / anisotropy.ranges[1]
    return Continuity(float(round(anisotropy.azimuth) % 180), round(ratio, 2), is_clear)
