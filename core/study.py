"""From wells to the Gaussian description that simulation and validation work on."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from .arrays import Array
from .errors import InputError, ModelError
from .feedback import DEFAULT_FEEDBACK, Feedback, Portion
from .fitting.default import fit_default_model, require_wells_to_fit
from .fitting.survey import survey_continuity
from .kriging.stability import stabilize
from .messages import Message, readable_number, significant
from .stats.decluster import decluster_by_cells
from .stats.transforms import Standardization, Transform, back, natural_minimum, normal_scores
from .variogram.models import Model
from .variogram.record import ModelRecord
from .wells import Wells, merge_repeats, warn_of_strays

_FEW_WELLS = 30


@dataclass(frozen=True)
class Distribution:
    """With `normal_scores`, values stay within `minimum` and `maximum`. Without, they are Gaussian around `mean`."""

    normal_scores: bool = True
    mean: float | None = None
    minimum: float | None = None
    maximum: float | None = None


@dataclass(frozen=True)
class Study:
    """`scores` have mean 0, and `transform` takes them back to the values in `wells`."""

    wells: Wells
    weights: Array
    scores: Wells
    transform: Transform
    model: Model  # as the user reads it: of the normal scores, or of the raw values
    distribution: Distribution

    @property
    def score_model(self) -> Model:
        return self.model.with_sill(1.0)


def prepare_study(
    wells: Wells,
    model: Model | ModelRecord | None = None,
    distribution: Distribution | None = None,
    feedback: Feedback = DEFAULT_FEEDBACK,
) -> Study:
    """Merges repeats, declusters, transforms, and fits a model where none is given."""
    wells = merge_repeats(wells, feedback)
    warn_of_strays(wells, feedback)
    record = ModelRecord.of(model) if isinstance(model, Model) else model
    distribution = _usable_distribution(wells, record, distribution or Distribution(), feedback)
    weights = _declustering_weights(wells, Portion(feedback, 0, 0.2))
    mean = float(np.average(wells.values, weights=weights))
    variance = float(np.average((wells.values - mean) ** 2, weights=weights))
    given = record and _given_model(record, distribution.normal_scores, variance, feedback)

    transform: Transform
    if distribution.normal_scores:
        values, transform = _normal_scores(wells, weights, distribution, feedback)
        sill = 1.0
    else:
        if distribution.mean is not None:
            mean, variance = distribution.mean, variance + (mean - distribution.mean) ** 2
        feedback.note(
            Message(
                "Values are taken as Gaussian around a mean of {mean}, with no transform.", mean=readable_number(mean)
            )
        )
        sill = given.sill if given else significant(variance, 4)
        transform = Standardization(mean, math.sqrt(sill))
        values = (wells.values - mean) / transform.deviation
        distribution = Distribution(False, mean)
    scores = wells.with_values(values)

    if given:
        chosen = given
        feedback.note(Message("The variogram model was given: {model}", model=str(chosen)))
    else:
        fitting = Portion(feedback, 0.2, 1)
        chosen = _with_sill(fit_default_model(scores, survey_continuity(scores, weights, fitting), fitting), sill)
        feedback.note(Message("The variogram model was fitted to the wells: {model}", model=str(chosen)))
    if wells.well_count < _FEW_WELLS:
        feedback.warn(
            Message(
                "With so few wells ({count}) the histogram and the variogram are themselves uncertain. That "
                "uncertainty is not in the realizations, so their spread is likely too narrow.",
                count=wells.well_count,
            )
        )
    return Study(wells, weights, scores, transform, stabilize(chosen, [wells.coordinates], feedback), distribution)


def _usable_distribution(
    wells: Wells, record: ModelRecord | None, distribution: Distribution, feedback: Feedback
) -> Distribution:
    lone = len(wells) == 1
    if wells.is_constant and not lone:
        if record is None or distribution.normal_scores:
            raise InputError(
                "Every well has the same value, {value:g}, so there is no variation to map. Check the field.",
                value=wells.values[0],
            )
        feedback.warn(Message("Every well has the same value, so all variation in the result comes from the model."))
    if record is None:
        require_wells_to_fit(wells)
    if lone and distribution.normal_scores:
        feedback.warn(
            Message("One sample has no histogram, so no transform is used: the model's sill is taken as the variance.")
        )
        return Distribution(False, distribution.mean)
    if distribution.normal_scores and distribution.mean is not None:
        feedback.warn(Message("The mean is used only when the transform is none. It was ignored."))
    if not distribution.normal_scores and (distribution.minimum, distribution.maximum) != (None, None):
        feedback.warn(Message("The lowest and highest possible values need normal scores. They were ignored."))
    return distribution


def _declustering_weights(wells: Wells, feedback: Feedback) -> Array:
    if wells.well_count < 3:
        return np.ones(len(wells))
    declustering = decluster_by_cells(wells, feedback=feedback)
    feedback.note(
        Message(
            "Crowded wells count for less. Declustering by cells of size {size} takes the mean from {raw} to {mean}.",
            size=readable_number(declustering.cell_size, 3),
            raw=readable_number(wells.values.mean()),
            mean=readable_number(float(np.average(wells.values, weights=declustering.weights))),
        )
    )
    return declustering.weights


def _normal_scores(
    wells: Wells, weights: Array, distribution: Distribution, feedback: Feedback
) -> tuple[Array, Transform]:
    minimum = natural_minimum(wells.values) if distribution.minimum is None else distribution.minimum
    maximum = math.inf if distribution.maximum is None else distribution.maximum
    scores, table = normal_scores(wells, weights, minimum, maximum)
    low, high = back(table, np.array([-3.09, 3.09]))
    feedback.note(
        Message(
            "The normal scores of the values are taken as one Gaussian field, with no trend. The histogram is "
            "extended past the wells' extremes, so that 1 value in 1,000 is below {low} and 1 above {high}.",
            low=readable_number(low),
            high=readable_number(high),
        )
    )
    if distribution.minimum is None and minimum == 0:
        feedback.note(Message("No well is negative, so no simulated value is."))
    if distribution.maximum is None and minimum == 0 and wells.values.max() <= 1 < high:
        feedback.warn(
            Message("Simulated values can exceed 1. If this property is a fraction, set the highest possible value.")
        )
    return scores, table


def _given_model(record: ModelRecord, as_scores: bool, variance: float, feedback: Feedback) -> Model:
    model = record.most_likely
    model.require_sill()
    if model.sill == 0:
        raise ModelError("The total sill is 0. Give a term a sill above 0.")
    if len(record.models) > 1:
        feedback.warn(Message("The file holds {count} models. Only the most likely is used.", count=len(record.models)))
    if as_scores:
        if abs(model.sill - 1) > 1e-3 or record.normal_scores is False:
            feedback.warn(
                Message(
                    "The model, with its total sill of {sill}, was rescaled to describe normal scores, whose "
                    "variance is 1. To use it as it is, set the transform to none.",
                    sill=readable_number(model.sill),
                )
            )
        return _with_sill(model, 1.0)
    if record.normal_scores:
        if variance == 0:
            raise ModelError("The model describes normal scores, and these wells have no variance to scale it to.")
        feedback.warn(
            Message(
                "The model describes normal scores. It was rescaled to the variance of the values, {variance}.",
                variance=readable_number(variance),
            )
        )
        return _with_sill(model, variance)
    return model


def _with_sill(model: Model, sill: float) -> Model:
    return model if math.isclose(model.sill, sill) else model.with_sill(sill).rounded()
