"""How sure the automatic fit is of each thing that it chose."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..common.arrays import Array
from ..common.feedback import Feedback
from ..common.messages import Message
from ..data.wells import Wells
from ..variography.classes import log_spacing
from ..variography.models import Model
from .posterior import FormPosterior

CONFIDENT_PROBABILITY = 0.9
Interval = tuple[float, float]  # holds the truth 8 times in 10


@dataclass(frozen=True)
class FitUncertainty:
    """The posterior probabilities and 80 % intervals of what the automatic fit chose.

    Those after `structure` hold if there is structure.

    Attributes
    ----------
    model : Model
        The most likely one.
    model_count : int
        How many models were kept.
    structure : float
        The probability of spatial structure, starting from even odds against pure noise.
    shapes : dict
        The probability of each tuple of shapes, the most probable first.
    anisotropy : float or None
        Its probability, or None if it was not in question.
    azimuth_margin : float or None
        In degrees to each side of the model's azimuth. None for an isotropic model.
    nugget_share : Interval
        The nugget over the total sill.
    major_range, vertical_range : Interval
        Of the structure with the largest sill, in the unit of the coordinates. The vertical one is None where there is
        none to fit.
    """

    model: Model
    model_count: int
    structure: float
    shapes: dict[tuple[str, ...], float]
    anisotropy: float | None
    azimuth_margin: float | None
    nugget_share: Interval
    major_range: Interval
    vertical_range: Interval | None

    @property
    def has_structure(self) -> bool:
        """Whether near wells are more alike than far ones beyond reasonable doubt."""
        return self.structure >= CONFIDENT_PROBABILITY


def uncertainty_of(
    families: list[FormPosterior], chances: Array, structure: float, model: Model, count: int
) -> FitUncertainty:
    """Summarize the posterior of the families with structure, whose probabilities are `chances`."""
    shapes: dict[tuple[str, ...], float] = {}
    for family, chance in zip(families, chances):
        shapes[family.form.shapes] = shapes.get(family.form.shapes, 0) + float(chance)
    isotropic = np.array([family.form.is_isotropic for family in families])
    found = [family.unknowns.candidates(family.points) for family in families]
    weights = np.concatenate([chance * family.weights for family, chance in zip(families, chances)])
    nuggets = np.concatenate([each.nuggets / (each.nuggets + each.sills.sum(axis=1)) for each in found])
    ranges = np.concatenate([each.ranges[np.arange(len(each)), each.sills.argmax(axis=1)] for each in found])
    scale, margin = families[0].unknowns.scale, None
    if not model.is_isotropic:
        turns = np.concatenate([each.azimuths[:, 0] for each in found]) - model.main_anisotropy.azimuth
        stretched = np.repeat(~isotropic, [len(each) for each in found])
        margin = _quantile(np.abs((turns + 90) % 180 - 90), weights * stretched, 0.8)
    return FitUncertainty(
        model,
        count,
        structure,
        dict(sorted(shapes.items(), key=lambda item: -item[1])),
        float(chances[~isotropic].sum()) if isotropic.any() and not isotropic.all() else None,
        margin,
        _interval(nuggets, weights),
        _interval(scale.length * ranges[:, :2].max(axis=1), weights),
        _interval(scale.height * ranges[:, 2], weights) if scale.height else None,
    )


def _interval(values: Array, weights: Array) -> Interval:
    """Return the weighted 10th and 90th percentiles."""
    return _quantile(values, weights, 0.1), _quantile(values, weights, 0.9)


def _quantile(values: Array, weights: Array, level: float) -> float:
    order = np.argsort(values)
    return float(values[order][np.searchsorted(np.cumsum(weights[order]), level * weights.sum())])


def report_uncertainty(
    uncertainty: FitUncertainty, wells: Wells, of_residuals: bool, fits_vertical: bool, feedback: Feedback
) -> None:
    """Note the fitted model, and warn of what the wells leave in doubt.

    Parameters
    ----------
    uncertainty : FitUncertainty
    wells : Wells
    of_residuals : bool
        Whether the model describes what a trend or a secondary raster leaves, where no structure is no cause for a
        warning.
    fits_vertical : bool
        Whether a vertical range was left to the fit.
    feedback : Feedback
    """
    model = uncertainty.model
    if uncertainty.model_count == 1:
        feedback.note(Message("The variogram model was fitted to the wells: {model}", model=str(model)))
    else:
        feedback.note(
            Message(
                "The variogram model was fitted to the wells. They leave room for doubt, so {count} models are "
                "used together. The most likely is: {model}",
                count=uncertainty.model_count,
                model=str(model),
            )
        )
    if wells.is_on_a_line and model.is_isotropic:
        feedback.note(
            Message(
                "The wells lie along one line. Continuity across it is assumed equal to that along it, with no trend "
                "across it."
            )
        )
    if not model.structures and of_residuals:
        feedback.note(
            Message(
                "No spatial structure was found in what the trend, the raster or the other fields leave, so those "
                "alone shape the maps."
            )
        )
        return
    if not model.structures:
        feedback.warn(
            Message(
                "No spatial structure was found: near wells are no more alike than far ones. {consequence} If you "
                "know the continuity from geology, type a model or fix its range, in an algorithm for one field.",
                consequence=Message("Away from the wells, maps are flat and show only the spread of the well values.")
                if uncertainty.model_count == 1
                else Message("The wells are too few to rule it out, so any pattern in the maps is faint and unproven."),
            )
        )
        return
    if uncertainty.structure < CONFIDENT_PROBABILITY and not of_residuals:
        feedback.warn(
            Message("No spatial structure was found beyond doubt: these wells could show the same pattern by chance.")
        )
    if wells.dimensions == 3 and fits_vertical and not log_spacing(wells)[0]:
        feedback.warn(
            Message(
                "No samples lie above one another, so the vertical range is little more than a guess. "
                "Fix it in a fit, or type a model with a vertical range, in an algorithm for one field."
            )
        )
