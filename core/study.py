"""From wells to the Gaussian description that simulation and validation work on."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from .arrays import Array
from .errors import ModelError
from .feedback import Feedback
from .fitting.default import fit_default_model
from .fitting.survey import survey_continuity
from .kriging.stability import stabilize
from .messages import Message, readable_number, significant
from .stats.transforms import Standardization, Transform, back, normal_scores, possible_values
from .stats.trend import FittedTrend, Trend
from .variogram.models import Model
from .variogram.record import ModelRecord
from .wells import Wells


@dataclass(frozen=True)
class Distribution:
    """With `normal_scores`, values stay within `minimum` and `maximum`. Without, they are Gaussian around `mean`."""

    normal_scores: bool = True
    mean: float | None = None
    minimum: float | None = None
    maximum: float | None = None


@dataclass(frozen=True)
class Study:
    """`scores` have mean 0. `transform` takes them back to the values in `wells`, less the trend if there is one."""

    wells: Wells
    weights: Array
    trend: FittedTrend | None
    scores: Wells
    transform: Transform
    limits: tuple[float, float]
    model: Model  # as the user reads it: of the normal scores, or of the values before the transform
    distribution: Distribution

    @property
    def score_model(self) -> Model:
        return self.model.with_sill(1.0)

    @property
    def modeled(self) -> Wells:
        """The samples whose variogram `model` is."""
        if self.distribution.normal_scores:
            return self.scores
        return self.wells.with_values(self.trend.residuals) if self.trend else self.wells

    def restore(self, scores: Array, trend: Array | None) -> None:
        """Turns a flat array of scores into the property, in place, given the trend at the same points."""
        self.transform.back_in_place(scores)
        if trend is not None:
            scores += trend
            np.clip(scores, *self.limits, out=scores)


def build_study(
    wells: Wells,
    weights: Array,
    form: Trend,
    record: ModelRecord | None,
    distribution: Distribution,
    feedback: Feedback,
) -> Study:
    """Takes out the trend, transforms what is left, and fits a model where none is given."""
    trend = FittedTrend(wells, form) if form else None
    residuals = wells.with_values(trend.residuals) if trend else wells
    if trend:
        feedback.note(
            Message(
                "A trend ({form}) explains {share:.0f} % of the variance. It was taken out before modeling and put "
                "back after: {formula}",
                form=form.title,
                share=100 * trend.explained,
                formula=trend.formula,
            )
        )
    mean = float(np.average(residuals.values, weights=weights))
    variance = float(np.average((residuals.values - mean) ** 2, weights=weights))
    given = record and _given_model(record, distribution.normal_scores, variance, feedback)

    transform: Transform
    if distribution.normal_scores:
        limits = possible_values(wells.values, distribution.minimum, distribution.maximum)
        values, transform = normal_scores(residuals, weights, *(() if trend else limits))
        _note_tails(wells, transform, trend is not None, distribution, feedback)
        sill = 1.0
    else:
        if distribution.mean is not None:
            mean, variance = distribution.mean, variance + (mean - distribution.mean) ** 2
        around = Message("the trend") if trend else Message("a mean of {mean}", mean=readable_number(mean))
        feedback.note(Message("Values are taken as Gaussian around {center}, with no transform.", center=around))
        sill = given.sill if given else significant(variance, 4)
        limits, transform = (-math.inf, math.inf), Standardization(mean, math.sqrt(sill))
        values = transform.forward(residuals.values)
        distribution = Distribution(False, None if trend else mean)
    scores = wells.with_values(values)

    if given:
        chosen = given
        feedback.note(Message("The variogram model was given: {model}", model=str(chosen)))
        _warn_of_scale(chosen, wells, None if distribution.normal_scores else variance, feedback)
    else:
        chosen = _with_sill(fit_default_model(scores, survey_continuity(scores, weights, feedback), feedback), sill)
        feedback.note(Message("The variogram model was fitted to the wells: {model}", model=str(chosen)))
    model = stabilize(chosen, [wells.coordinates], feedback)
    return Study(wells, weights, trend, scores, transform, limits, model, distribution)


def _note_tails(
    wells: Wells, transform: Transform, detrended: bool, distribution: Distribution, feedback: Feedback
) -> None:
    low, high = back(transform, np.array([-3.09, 3.09]))
    feedback.note(
        Message(
            "The normal scores of {what} are taken as one Gaussian field. Their histogram is extended past the "
            "wells' extremes, so that 1 in 1,000 is below {low} and 1 above {high}.",
            what=Message("the residuals") if detrended else Message("the values"),
            low=readable_number(low),
            high=readable_number(high),
        )
    )
    if distribution.minimum is None and wells.values.min() >= 0:
        feedback.note(Message("No well is negative, so no simulated value is."))
    reach = high + detrended * np.quantile(wells.values, 0.9)
    if distribution.maximum is None and wells.values.min() >= 0 and wells.values.max() <= 1 < reach:
        feedback.warn(
            Message("Simulated values can exceed 1. If this property is a fraction, set the highest possible value.")
        )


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


def _warn_of_scale(model: Model, wells: Wells, variance: float | None, feedback: Feedback) -> None:
    """A model in the wrong units gives maps that look right and are not."""
    if wells.well_count < 8:
        return
    if 0 < model.horizontal_range < 0.1 * wells.spacing:
        feedback.warn(
            Message(
                "The model's range, {range}, is far below the well spacing, {spacing}. Check its unit.",
                range=readable_number(model.horizontal_range),
                spacing=readable_number(wells.spacing),
            )
        )
    if variance and not 0.1 < model.sill / variance < 10:
        feedback.warn(
            Message(
                "The model's sill, {sill}, is far from the variance of the values, {variance}. Check it.",
                sill=readable_number(model.sill),
                variance=readable_number(variance),
            )
        )


def _with_sill(model: Model, sill: float) -> Model:
    return model if math.isclose(model.sill, sill) else model.with_sill(sill).rounded()
