"""A range of least-squares fits, ranked by how likely each makes the samples."""

from __future__ import annotations

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ..arrays import evenly_chosen
from ..feedback import Feedback, stop_if_canceled
from ..kriging.neighborhood import SampleIndex, search_metric
from ..messages import significant
from ..variogram.anisotropy import Anisotropy
from ..variogram.models import Model, Nugget
from ..wells import Wells
from .least_squares import Weighting, fit_least_squares
from .likelihood import gain_over_noise
from .survey import Survey

_FEWEST_FOR_ANISOTROPY = 20
_FEWEST_FOR_NESTING = 100
_MOST_SCORED = 600
_WEIGHTINGS: tuple[Weighting, ...] = ("distance", "cressie")
_ANISOTROPY_PRICE, _NESTING_PRICE = 5.0, 4.0  # in deviance: each extra must earn its keep
CLEAR_GAIN = 6.0  # pure noise reaches this less than 1 time in 20


class Candidate(NamedTuple):
    model: Model
    anisotropic: bool
    gain: float  # in deviance over pure noise, less the price of its extras


def can_tell_directions(wells: Wells, survey: Survey) -> bool:
    enough = wells.well_count >= _FEWEST_FOR_ANISOTROPY and not wells.is_on_a_line
    return enough and all(len(variogram.pairs) >= 3 for variogram in survey.directional)


def ranked_fits(scores: Wells, survey: Survey, feedback: Feedback) -> list[Candidate]:
    """For values with mean 0 and variance 1. The best comes first."""
    shape_sets = [["spherical"], ["exponential"], ["gaussian"]]
    if scores.well_count >= _FEWEST_FOR_NESTING:
        shape_sets.append(["spherical", "spherical"])
    candidates, scored = [], None
    for anisotropic in [False, True][: 1 + can_tell_directions(scores, survey)]:
        variograms = [*(survey.directional if anisotropic else [survey.horizontal]), *survey.vertical]
        for shapes in shape_sets:
            for weighting in _WEIGHTINGS:
                stop_if_canceled(feedback)
                fitted = fit_least_squares(variograms, shapes, anisotropic=anisotropic, sill=1.0, weighting=weighting)
                model = _tidy(fitted)
                scored = scored or scoring_sample(scores, model)
                gain = gain_over_noise(model, scored)
                gain -= _ANISOTROPY_PRICE * anisotropic + _NESTING_PRICE * (len(model.structures) > 1)
                candidates.append(Candidate(model, anisotropic, round(float(gain), 6)))
    return sorted(candidates, key=lambda candidate: -candidate.gain)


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


def scoring_sample(scores: Wells, model: Model) -> Wells:
    """Small clusters spread over the field, which keep both the short and the long distances."""
    if len(scores) <= _MOST_SCORED:
        return scores
    centers = scores.coordinates[evenly_chosen(len(scores), _MOST_SCORED // 3)]
    index = SampleIndex(scores.coordinates, search_metric(model, scores.dimensions))
    return scores.subset(np.unique(index.nearest(centers, 3).indices))
