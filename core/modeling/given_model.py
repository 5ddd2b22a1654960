"""Checking a model that the user gave, and rescaling it to the values or scores of this run."""

from __future__ import annotations

import math
from dataclasses import replace

from ..common.arrays import fixed_subsample
from ..common.errors import ModelError
from ..common.feedback import Feedback
from ..common.messages import Message, readable_number, significant
from ..data.wells import Wells
from ..fitting.automatic import FEWEST_WELLS
from ..variography.models import Model
from ..variography.record import ModelRecord
from .residuals import ResidualData

_FEW_WELLS = 30
_LONG_RANGE_SILL = 1.25


def usable_record(record: ModelRecord, residual_data: ResidualData, feedback: Feedback) -> ModelRecord:
    """Check a given record against the wells, and rescale it if it describes another transform than this run's."""
    wells, distribution = residual_data.wells, residual_data.distribution
    for _, model in record.models:
        if distribution.normal_scores or residual_data.knows_mean or wells.faults or not distribution.ordinary:
            model.require_sill()
        if model.sill == 0:
            raise ModelError("The total sill is 0. Give a term a sill above 0.")
    if (wells.well_count < FEWEST_WELLS or wells.is_constant) and not residual_data.secondary:
        record = replace(record, automatic=False)
    record = (
        _of_scores(record, wells, feedback)
        if distribution.normal_scores
        else _of_values(record, residual_data, feedback)
    )
    model = record.most_likely
    if len(record.models) == 1:
        feedback.note(Message("The variogram model was given: {model}", model=str(model)))
    else:
        feedback.note(
            Message(
                "{count} variogram models were given. The most likely is: {model}",
                count=len(record.models),
                model=str(model),
            )
        )
    if wells.well_count < _FEW_WELLS and not record.automatic and not distribution.ordinary:
        feedback.warn(
            Message(
                "With so few wells ({count}) the mean, the histogram and the variogram are themselves uncertain. A "
                "given model is taken as true, so the ranges of values are likely too narrow. The automatic fit "
                "allows for that.",
                count=wells.well_count,
            )
        )
    warn_of_scale(
        model, wells, None if distribution.normal_scores or record.secondary else residual_data.variance, feedback
    )
    return record


def _of_scores(record: ModelRecord, wells: Wells, feedback: Feedback) -> ModelRecord:
    """Rescale a record, where needed, to describe normal scores."""
    model = record.most_likely
    if record.automatic and record.normal_scores:
        return record
    # Under a range longer than the field, scores with a variance of 1 do have a sill above 1.
    variance = _variance_among(wells, model)
    is_long = 0 < _LONG_RANGE_SILL * variance < model.sill
    if (
        record.normal_scores is not False
        and is_long
        and model.sill > _LONG_RANGE_SILL
        and abs(math.log(variance)) < math.log(model.sill) / 2
    ):
        return record
    if abs(model.sill - 1) <= 1e-3 and record.normal_scores is not False:
        return record.with_sill(1.0)
    feedback.warn(
        Message(
            "The model, with its total sill of {sill}, was rescaled to describe normal scores, whose "
            "variance is 1. To use it as it is, set the transform to none.",
            sill=readable_number(model.sill),
        )
    )
    is_far_longer = wells.well_count >= FEWEST_WELLS and 0 < 2 * variance < model.sill
    return record.with_sill(significant(model.sill / variance, 4) if is_far_longer else 1.0)


def _of_values(record: ModelRecord, residual_data: ResidualData, feedback: Feedback) -> ModelRecord:
    """Rescale a record of normal scores to describe the untransformed values."""
    if not record.normal_scores:
        return record
    if residual_data.variance == 0:
        raise ModelError("The model describes normal scores, and these wells have no variance to scale it to.")
    feedback.warn(
        Message(
            "The model describes normal scores. It was rescaled to the variance of the values, {variance}.",
            variance=readable_number(residual_data.variance),
        )
    )
    return record.with_sill(residual_data.variance * (record.most_likely.sill if record.automatic else 1))


def _variance_among(wells: Wells, model: Model) -> float:
    """Return the variance that the model expects these samples to show."""
    points = wells.coordinates[fixed_subsample(len(wells), 300)]
    return float(model.semivariance(points[:, None] - points).sum() / max(len(points) * (len(points) - 1), 1))


def warn_of_scale(model: Model, wells: Wells, variance: float | None, feedback: Feedback) -> None:
    """Warn if a model's range is far below the well spacing, or its sill far from the values' `variance`.

    A model in the wrong units gives maps that look right and are not.
    """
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
    if variance and not wells.faults and not 0.1 < _variance_among(wells, model) / variance < 10:
        feedback.warn(
            Message(
                "The model's sill, {sill}, is far from the variance of the values, {variance}. Check it.",
                sill=readable_number(model.sill),
                variance=readable_number(variance),
            )
        )
