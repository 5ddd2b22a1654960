"""The model that is used when the user gives none."""

from __future__ import annotations

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ..arrays import evenly_chosen
from ..errors import InputError
from ..feedback import Feedback, stop_if_canceled
from ..kriging.neighborhood import SampleIndex, search_metric
from ..kriging.system import GlobalSystem
from ..messages import Message, significant
from ..variogram.anisotropy import Anisotropy
from ..variogram.models import Model, Nugget
from ..wells import Wells
from .least_squares import Weighting, fit_least_squares
from .survey import Survey

FEWEST_WELLS = 6
_FEWEST_FOR_ANISOTROPY = 20
_FEWEST_FOR_NESTING = 100
_MOST_SCORED = 600
_WEIGHTINGS: tuple[Weighting, ...] = ("distance", "cressie")
# Gains in deviance. Each extra must earn its price, and structure must beat pure noise by a margin.
_ANISOTROPY_PRICE, _NESTING_PRICE = 5.0, 4.0
_CLEAR_STRUCTURE = 6.0


class _Candidate(NamedTuple):
    model: Model
    anisotropic: bool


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
    try_anisotropy = scores.well_count >= _FEWEST_FOR_ANISOTROPY and not scores.is_on_a_line
    try_anisotropy &= all(len(variogram.pairs) >= 3 for variogram in survey.directional)
    shape_sets = [["spherical"], ["exponential"], ["gaussian"]]
    if scores.well_count >= _FEWEST_FOR_NESTING:
        shape_sets.append(["spherical", "spherical"])
    candidates = []
    for anisotropic in [False, True][: 1 + try_anisotropy]:
        variograms = [*(survey.directional if anisotropic else [survey.horizontal]), *survey.vertical]
        for shapes in shape_sets:
            for weighting in _WEIGHTINGS:
                stop_if_canceled(feedback)
                model = fit_least_squares(variograms, shapes, anisotropic=anisotropic, sill=1.0, weighting=weighting)
                candidates.append(_Candidate(_tidy(model), anisotropic))

    scored = _scoring_sample(scores, candidates[0].model)
    deviances = [
        GlobalSystem(model, scored.coordinates).deviance(scored.values)
        + _ANISOTROPY_PRICE * anisotropic
        + _NESTING_PRICE * (len(model.structures) > 1)
        for model, anisotropic in candidates
    ]
    best = candidates[int(np.argmin(np.round(deviances, 6)))]
    gain = float(scored.values @ scored.values) - min(deviances)
    if gain <= 1e-6:
        feedback.warn(
            Message(
                "No spatial structure was found: near wells are no more alike than far ones. The maps are "
                "therefore flat and show only the spread of the well values. If you know the continuity from "
                "geology, type a model."
            )
        )
        return Nugget(1.0)
    if gain < _CLEAR_STRUCTURE:
        feedback.warn(
            Message(
                "No spatial structure was found beyond doubt. The best-fitting model is used, but these wells "
                "could show the same pattern by chance."
            )
        )
    _note_assumptions(scores, survey, best.anisotropic, try_anisotropy, feedback)
    return best.model


def _note_assumptions(scores: Wells, survey: Survey, anisotropic: bool, tried: bool, feedback: Feedback) -> None:
    if anisotropic:
        feedback.note(Message("The wells are clearly more alike along one direction, so the model is anisotropic."))
    elif tried:
        feedback.note(Message("No direction of greater continuity stood out, so the model is the same in all."))
    elif scores.is_on_a_line:
        feedback.note(Message("The wells lie along one line. Continuity across it is assumed equal to that along it."))
    else:
        feedback.note(Message("There are too few wells to tell directions apart, so the model is the same in all."))
    if scores.dimensions == 3 and not survey.vertical:
        feedback.warn(
            Message(
                "No samples lie above one another, so the vertical range is assumed equal to the horizontal one. "
                "Reservoirs are seldom like that: type a model with a vertical range."
            )
        )


def _tidy(model: Model) -> Model:
    """Rounded, so that the logged text is short and yet is exactly the model used. The sill stays 1."""
    # With no nugget at all, a smooth model would claim a certainty that no variogram can show.
    nugget = round(max(model.nugget, 0.01 * any(part.is_smooth for part in model.structures)), 3)
    kept = [part for part in model.structures if part.sill > 0.005]
    structures, remaining = [], 1 - nugget
    for part in kept:
        sill = round(remaining if part is kept[-1] else part.sill, 3)
        remaining -= sill
        major, minor, vertical = (significant(length, 3) for length in part.anisotropy.ranges)
        azimuth = float(round(part.anisotropy.azimuth) % 180) if minor != major else 0.0
        structures.append(replace(part, sill=sill, anisotropy=Anisotropy((major, minor, vertical), azimuth)))
    return Model(nugget, tuple(structures)) if structures else Nugget(1.0)


def _scoring_sample(scores: Wells, model: Model) -> Wells:
    """Small clusters spread over the field, which keep both the short and the long distances."""
    if len(scores) <= _MOST_SCORED:
        return scores
    centers = scores.coordinates[evenly_chosen(len(scores), _MOST_SCORED // 3)]
    index = SampleIndex(scores.coordinates, search_metric(model, scores.dimensions))
    return scores.subset(np.unique(index.nearest(centers, 3).indices))
