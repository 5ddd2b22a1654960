"""The direction of greatest continuity."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..feedback import Feedback
from ..messages import Message
from ..stats.transforms import normal_scores
from ..wells import Wells
from .candidates import CLEAR_GAIN, can_tell_directions, ranked_fits, scoring_sample
from .least_squares import fit_least_squares
from .likelihood import gain_over_noise, refine_by_likelihood
from .survey import survey_continuity


class Continuity(NamedTuple):
    azimuth: float
    ratio: float  # of the major range to the minor
    is_clear: bool


def greatest_continuity(wells: Wells, feedback: Feedback) -> Continuity | None:
    """The axis of the most likely anisotropic model of the normal scores, which one odd well cannot turn."""
    weights = np.ones(len(wells))
    scores = wells.with_values(normal_scores(wells, weights)[0])
    survey = survey_continuity(scores, weights, feedback, range(0, 180, 30))
    if not can_tell_directions(scores, survey):
        feedback.warn(Message("No direction can be told from under 20 wells, or from wells along one line."))
        return None
    fits = [fit.model for fit in ranked_fits(scores, survey, feedback) if fit.model.structures]
    if not fits:
        feedback.warn(Message("No spatial structure was found, so no direction stands out."))
        return None
    scored = scoring_sample(scores, fits[0])
    round_model, long_model = (refine_by_likelihood(fits[0], scored, each, feedback) for each in (False, True))
    gain = gain_over_noise(long_model, scored)
    is_clear = gain - gain_over_noise(round_model, scored) >= CLEAR_GAIN and gain >= 2 * CLEAR_GAIN
    if not is_clear:
        # The likelihood listens to near wells. What is left is the grain of the whole map, which the user sees.
        variograms = [*survey.directional, *survey.vertical]
        long_model = fit_least_squares(variograms, ["spherical"], anisotropic=True, weighting="cressie")
        feedback.warn(
            Message(
                "Between near wells, no direction stands out. The azimuth is that of the longer distances, which may "
                "come from a trend or from chance. If there is a trend, map its residuals too."
            )
        )
    anisotropy = long_model.main_anisotropy
    ratio = anisotropy.ranges[0] / anisotropy.ranges[1]
    return Continuity(float(round(anisotropy.azimuth) % 180), round(ratio, 2), is_clear)
