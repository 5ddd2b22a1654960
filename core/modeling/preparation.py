"""From wells to a random function, with the choices of trend and model that are made for the user."""

from __future__ import annotations

import math
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ..common.arrays import Array
from ..common.errors import InputError, ModelError
from ..common.feedback import DEFAULT_FEEDBACK, Feedback, Portion, Quiet
from ..common.messages import Message, readable_number, significant
from ..data.secondary import SecondaryRaster, SecondaryScores
from ..data.trend import NO_TREND, Trend
from ..data.wells import Wells, merge_repeats
from ..fitting.automatic import AutomaticFit, fit_automatically, require_wells_to_fit
from ..fitting.constraints import FitConstraints
from ..fitting.uncertainty import report_uncertainty
from ..stats.decluster import declustering_weights
from ..stats.histograms import has_ties_at_extreme
from ..stats.screening import screen_positions, screen_values
from ..stats.trend import FittedTrend
from ..variography.models import Model
from ..variography.record import ModelRecord, TrendRecord, WeightedModel
from .collocated import with_secondary
from .given_model import usable_record
from .random_function import RandomFunction, build_random_function
from .residuals import Distribution, ResidualData
from .tail_extrapolation import LimitSetting, report_tail_extrapolation

_WELLS_FOR_A_COEFFICIENT = 5
_WORTH_TRYING = 0.15  # the share of the remaining variance that a trend must explain
_PENALTY_PER_DEGREE = 2.5  # the logarithm of how many times as probable each must make the wells


class _Trial(NamedTuple):
    """The automatic fit under one candidate trend."""

    residual_data: ResidualData
    fit: AutomaticFit
    log_probability: float  # of the wells under this trend


def prepare_random_function(
    wells: Wells,
    model: Model | ModelRecord | None = None,
    distribution: Distribution | None = None,
    trend: Trend | None = None,
    feedback: Feedback = DEFAULT_FEEDBACK,
    fixed: FitConstraints | None = None,
    secondary_raster: SecondaryRaster | None = None,
) -> RandomFunction:
    """Build the random function of a property from its wells.

    Repeated samples are merged, the wells declustered, any trend taken out, and a variogram fitted unless one is given.

    Parameters
    ----------
    wells : Wells
        The samples.
    model : Model or ModelRecord, optional
        The variogram. With none, the automatic fit is used.
    distribution : Distribution, optional
        The transform, the mean and the limits. The default is normal scores.
    trend : Trend, optional
        With none, that of the model is used, or one is chosen along with the model.
    feedback : Feedback
        Takes progress and messages.
    fixed : FitConstraints, optional
        What the automatic fit must keep.
    secondary_raster : SecondaryRaster, optional
        A correlated variable, such as a seismic attribute. Samples that it does not cover are left out.

    Returns
    -------
    RandomFunction
    """
    record = ModelRecord.of(model) if isinstance(model, Model) else model
    wells = merge_and_screen(secondary_raster.covered(wells, feedback) if secondary_raster else wells, feedback)
    return fitted_random_function(
        wells, record, distribution or Distribution(), trend, feedback, fixed, secondary_raster
    )


def fitted_random_function(
    wells: Wells,
    record: ModelRecord | None,
    distribution: Distribution,
    trend: Trend | None,
    feedback: Feedback,
    fixed: FitConstraints | None,
    secondary_raster: SecondaryRaster | None,
    related: Array | None = None,
    limit_setting: LimitSetting = LimitSetting.OWN,
) -> RandomFunction:
    """Do as `prepare_random_function` does, with samples that are merged already.

    `related`, (samples, properties), holds the scores of other properties. They are terms of the drift, in place of a
    raster, under the automatic fit. Advice on limits names the `limit_setting`.
    """
    distribution = _usable_distribution(wells, record, distribution, feedback)
    # With no histogram to take and a mean that kriging estimates, the weights change nothing worth telling.
    weights_unused = not distribution.normal_scores and (record is None or record.automatic or distribution.ordinary)
    weights = declustering_weights(wells, Quiet(feedback) if weights_unused else Portion(feedback, 0, 0.05))
    form = _trend_for_model(record, trend, feedback)
    if form and distribution.mean is not None:
        raise InputError("A known mean and a trend contradict each other. Leave out one of them.")
    fixed, uncertainty = fixed or FitConstraints(), None
    if record and record.secondary and not secondary_raster:
        raise ModelError("The model describes what a secondary raster leaves unexplained. Give that raster too.")
    # The automatic fit finds the raster's multiple along with the model of the rest. A model of the whole is rescaled.
    in_drift = (
        secondary_raster
        and secondary_raster.correlation is None
        and (record is None or (record.secondary and record.automatic))
    )
    weighs_uses = bool(in_drift) and distribution.normal_scores and not has_ties_at_extreme(wells.values)
    secondary = (
        SecondaryScores(secondary_raster, wells, distribution.normal_scores, weighs_uses) if secondary_raster else None
    )
    # What the user fixed describes the values, and would not suit the residuals of a trend.
    chooses_trend = (
        trend is None
        and record is None
        and distribution.mean is None
        and fixed.is_empty
        and not secondary_raster
        and related is None
    )
    if not (form or chooses_trend) and related is None:
        feedback.note(Message("No trend was taken out: the average is assumed the same everywhere."))
    if record is None:
        forms = _trends_worth_trying(wells) if chooses_trend else [form]
        candidates = [
            ResidualData(wells, weights, each, distribution, secondary if in_drift else None, related) for each in forms
        ]
        residual_data, fit, _ = _best_trial(candidates, fixed, Portion(feedback, 0.05, 1))
        if chooses_trend and len(forms) == 1:
            feedback.note(_why_no_trend(wells))
        record, uncertainty = (
            ModelRecord(fit.models, automatic=fit.has_free_scale, secondary=bool(in_drift) or related is not None),
            fit.uncertainty,
        )
        record = _without_measurement_errors(record, residual_data, feedback)
        note_trend(residual_data.trend, feedback)
        of_residuals = bool(residual_data.trend) or record.secondary
        report_uncertainty(uncertainty, wells, of_residuals, fixed.leaves_vertical, feedback)
    else:
        residual_data = ResidualData(wells, weights, form, distribution, secondary if in_drift else None)
        note_trend(residual_data.trend, feedback)
        record = usable_record(record, residual_data, feedback)
    made = TrendRecord.of(residual_data.trend.form if residual_data.trend else NO_TREND)
    record = replace(record, normal_scores=distribution.normal_scores, trend=made)
    random_function = build_random_function(residual_data, record, uncertainty, feedback)
    if (linear := random_function.linear_weight) is not None:
        feedback.note(
            Message(
                "Two relations to the secondary raster are weighed: linear in its values, {linear:.0f} %, and through "
                "normal scores, {curved:.0f} %.",
                linear=100 * linear,
                curved=100 * max(1 - linear, 0),
            )
        )
    if secondary:
        correlation = secondary.correlation(wells.with_values(random_function.components[0].scores), weights, feedback)
        random_function = replace(
            random_function
            if in_drift
            else with_secondary(random_function, residual_data, secondary, correlation, feedback),
            correlation=correlation,
        )
    if distribution.normal_scores:
        report_tail_extrapolation(random_function, limit_setting, feedback)
    return random_function


def _without_measurement_errors(record: ModelRecord, residual_data: ResidualData, feedback: Feedback) -> ModelRecord:
    """Take the variance of measurement errors off the fitted nugget, or kriging would count it a second time.

    A simulation takes its samples as exact, so its nugget keeps that variance.
    """
    if residual_data.wells.errors is None or not residual_data.distribution.ordinary:
        return record
    noise = float(np.median(residual_data.wells.errors)) ** 2
    feedback.note(
        Message(
            "The typical variance of measurement, {value}, was taken off the fitted nugget.",
            value=readable_number(noise),
        )
    )
    models = (
        WeightedModel(weight, replace(model, nugget=significant(max(model.nugget - noise, 0.01 * model.nugget), 4)))
        for weight, model in record.models
    )
    return replace(record, models=tuple(models))


def merge_and_screen(wells: Wells, feedback: Feedback) -> Wells:
    """Merge repeated samples, and warn of suspect positions and values.

    Parameters
    ----------
    wells : Wells
        The samples as read.
    feedback : Feedback
        Takes progress and messages.

    Returns
    -------
    Wells
        One sample for each position.
    """
    wells = merge_repeats(wells, feedback)
    screen_positions(wells, feedback)
    screen_values(wells, feedback)
    if wells.faults:
        feedback.note(
            Message(
                "Faults taken as vertical barriers, which taper toward their tips: {count}.", count=len(wells.faults)
            )
        )
    return wells


def note_trend(trend: FittedTrend | None, feedback: Feedback) -> None:
    """Log the trend's formula and the share of the variance that it explains, if there is a trend."""
    if trend:
        feedback.note(
            Message(
                "A trend ({form}) explains {share:.0f} % of the variance. It was taken out before modeling and put "
                "back after: {formula}",
                form=trend.form.title,
                share=100 * trend.explained,
                formula=trend.formula,
            )
        )


def _trend_for_model(record: ModelRecord | None, asked: Trend | None, feedback: Feedback) -> Trend:
    """Return the trend that was asked for or, failing that, the one that the model was made with."""
    made = record.trend if record else None
    if made is None:
        return asked or NO_TREND
    if asked is None:
        if made.raster:
            raise ModelError("The model describes what is left after a trend on a raster. Give that raster too.")
        return Trend(made.degree, made.z_degree)
    if made != TrendRecord.of(asked):
        feedback.warn(Message("The model was made with another trend than this run's, and may not suit it."))
    return asked


def _best_trial(candidates: list[ResidualData], fixed: FitConstraints, feedback: Feedback) -> _Trial:
    """Fit a model under each candidate trend, and return the best.

    A trend is kept only if it makes the wells clearly more probable, for the map and for Z each.
    """
    trials, forms = [], [each.trend.form if each.trend else NO_TREND for each in candidates]
    for index, residual_data in enumerate(candidates):
        portion = Portion(feedback, index / len(forms), (index + 1) / len(forms))
        fit = fit_automatically(residual_data.wells, residual_data.likelihood, residual_data.scale, fixed, portion)
        trials.append(
            _Trial(residual_data, fit, fit.evidence + residual_data.log_prior_of_trend(fit.models[0].model, feedback))
        )
    penalties = [_PENALTY_PER_DEGREE * (form.degree + form.z_degree) for form in forms]
    best = max(zip(trials, penalties), key=lambda each: each[0].log_probability - each[1])[0]
    if best is not trials[0]:
        times = math.exp(min(best.log_probability - trials[0].log_probability, 7))
        odds = Message("{times:.0f}", times=times) if times < 1000 else Message("over 1,000")
        feedback.note(Message("The wells are {odds} times as probable with a trend as without one.", odds=odds))
    elif len(trials) > 1:
        feedback.note(
            Message("A trend was tried and left out, because the variogram explains the wells about as well.")
        )
    return best


def _why_no_trend(wells: Wells) -> Message:
    if has_ties_at_extreme(wells.values):
        return Message("No trend was tried, because it would blur the many values that equal the lowest or highest.")
    if wells.well_count < 3 * _WELLS_FOR_A_COEFFICIENT:
        return Message("The wells are too few to test a trend. The variogram stands in for any that there is.")
    return Message("No trend that so many wells can test stands out. The variogram stands in for any that there is.")


def _trends_worth_trying(wells: Wells) -> list[Trend]:
    """List no trend, and then each slope that explains clearly more than the one before.

    Curves are left to the regional structures of the variogram, whose doubt grows with distance from the wells.
    """
    forms, unexplained = [NO_TREND], 1.0
    if has_ties_at_extreme(wells.values):  # a trend would smear the values there
        return forms
    for degree in (0, 1):
        for z_degree in (0, 1) if wells.dimensions == 3 else (0,):
            form = Trend(degree, z_degree)
            if not form or wells.well_count < _WELLS_FOR_A_COEFFICIENT * math.comb(degree + 2, 2):
                continue
            try:
                fitted = FittedTrend(wells, form)
            except InputError:  # the layout cannot fix it
                continue
            # Each coefficient explains a little by chance, and is penalized by twice that.
            left = (1 - fitted.explained) * (1 + 2 * (fitted.terms.shape[1] - 1) / wells.well_count)
            if 1e-12 < left < (1 - _WORTH_TRYING) * unexplained:
                forms.append(form)
                unexplained = left
    return forms


def _usable_distribution(
    wells: Wells, record: ModelRecord | None, distribution: Distribution, feedback: Feedback
) -> Distribution:
    """Check the distribution against the wells, and warn of the settings that cannot apply."""
    one_sample = len(wells) == 1
    if wells.is_constant and not one_sample:
        if record is None or distribution.normal_scores:
            wells.require_variation()
        feedback.warn(Message("Every well has the same value, so all variation in the result comes from the model."))
    if record is None:
        require_wells_to_fit(wells)
    if one_sample and distribution.normal_scores:
        feedback.warn(
            Message("One sample has no histogram, so no transform is used: the model's sill is taken as the variance.")
        )
        return Distribution(False, distribution.mean, ordinary=distribution.ordinary)
    if distribution.normal_scores and distribution.mean is not None:
        feedback.warn(Message("The mean is used only when the transform is none. It was ignored."))
        distribution = replace(distribution, mean=None)
    if not distribution.normal_scores and (distribution.minimum, distribution.maximum) != (None, None):
        feedback.warn(Message("The lowest and highest possible values need normal scores. They were ignored."))
    return distribution


def embed_line_in_map(
    wells: Wells, model: Model | ModelRecord | None, northing: float
) -> tuple[Wells, ModelRecord | None]:
    """Place 1-D samples and their model on the map. Others pass unchanged.

    Parameters
    ----------
    wells : Wells
        Samples with one coordinate are laid from west to east.
    model : Model, ModelRecord or None
        For such samples, its major range applies in every direction.
    northing : float
        The Y of that line.

    Returns
    -------
    wells : Wells
    record : ModelRecord or None
    """
    record = ModelRecord.of(model) if isinstance(model, Model) else model
    return wells.on_line(northing), record.on_a_line() if record and wells.dimensions == 1 else record
