"""The model that is used when the user gives none."""

from __future__ import annotations

from ..errors import InputError
from ..feedback import Feedback
from ..messages import Message
from ..variogram.models import Model, Nugget
from ..wells import Wells
from .candidates import CLEAR_GAIN, can_tell_directions, ranked_fits
from .survey import Survey

FEWEST_WELLS = 6


def require_wells_to_fit(wells: Wells) -> None:
    if wells.well_count < FEWEST_WELLS:
        raise InputError(
            "Fitting a variogram needs at least {fewest} wells at different positions, and there are {count}. "
            "Add wells, or type a model such as 0.1 nugget + 0.9 spherical(2000).",
            fewest=FEWEST_WELLS,
            count=wells.well_count,
        )


def fit_default_model(scores: Wells, survey: Survey, feedback: Feedback) -> Model:
    """For values with mean 0 and variance 1: of several least-squares fits, the one that makes them most likely."""
    require_wells_to_fit(scores)
    best = ranked_fits(scores, survey, feedback)[0]
    if best.gain <= 0:
        feedback.warn(
            Message(
                "No spatial structure was found: near wells are no more alike than far ones. The maps are "
                "therefore flat and show only the spread of the well values. If you know the continuity from "
                "geology, type a model."
            )
        )
        return Nugget(1.0)
    if best.gain < CLEAR_GAIN:
        feedback.warn(
            Message(
                "No spatial structure was found beyond doubt. The best-fitting model is used, but these wells "
                "could show the same pattern by chance."
            )
        )
    _note_assumptions(scores, survey, best.anisotropic, can_tell_directions(scores, survey), feedback)
    return best.model


def _note_assumptions(scores: Wells, survey: Survey, anisotropic: bool, tried: bool, feedback: Feedback) -> None:
    if anisotropic:
        feedback.note(Message("The variogram clearly differs by direction, so the model is anisotropic."))
    elif tried:
        feedback.note(Message("No direction of greater continuity stood out, so the model is the same in all."))
    elif scores.is_on_a_line:
        feedback.note(Message("The wells lie along one line. Continuity across it is assumed equal to that along it."))
    else:
        feedback.note(
            Message("There are too few pairs of wells to tell directions apart, so the model is the same in all.")
        )
    if scores.dimensions == 3 and not survey.vertical:
        feedback.warn(
            Message(
                "No samples lie above one another, so the vertical range is assumed equal to the horizontal one. "
                "Reservoirs are seldom like that: type a model with a vertical range."
            )
        )
