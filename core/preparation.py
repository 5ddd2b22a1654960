"""The choices that are made for the user on the way from wells to a study."""

from __future__ import annotations

import math

import numpy as np

from .arrays import Array, group_means
from .errors import InputError, ModelError
from .feedback import DEFAULT_FEEDBACK, Feedback, Held, Portion
from .fitting.default import require_wells_to_fit
from .kriging.neighborhood import Search, default_neighbors
from .messages import Message
from .screening import screen_positions, screen_values
from .stats.decluster import declustering_weights
from .stats.trend import NO_TREND, FittedTrend, Trend
from .study import Distribution, Study, build_study
from .trust import validate_study
from .variogram.models import Model
from .variogram.record import ModelRecord, TrendRecord
from .wells import Wells, merge_repeats

_FEW_WELLS = 30
_WELLS_FOR_A_COEFFICIENT = 5
_WORTH_TRYING = 0.15  # the share of the remaining variance that a trend must explain
_DOMINANT = 0.25  # a trend that leaves less than this share of the remaining variance
_WORTH_KEEPING = 0.03  # the share by which it must cut the cross-validation loss


def prepare_study(
    wells: Wells,
    model: Model | ModelRecord | None = None,
    distribution: Distribution | None = None,
    trend: Trend | None = None,
    feedback: Feedback = DEFAULT_FEEDBACK,
) -> Study:
    """Merges repeats and declusters. With no `trend`, that of the model is used, or one is chosen along with it."""
    wells = merge_repeats(wells, feedback)
    screen_positions(wells, feedback)
    screen_values(wells, feedback)
    record = ModelRecord.of(model) if isinstance(model, Model) else model
    distribution = _usable_distribution(wells, record, distribution or Distribution(), feedback)
    weights = declustering_weights(wells, Portion(feedback, 0, 0.1))
    if wells.well_count < _FEW_WELLS:
        feedback.warn(
            Message(
                "With so few wells ({count}) the histogram and the variogram are themselves uncertain. That "
                "uncertainty is not in the realizations, so their spread is likely too narrow.",
                count=wells.well_count,
            )
        )
    rest = Portion(feedback, 0.1, 1)
    if trend is None and record is None and distribution.mean is None:
        return _study_with_best_trend(wells, weights, distribution, rest)
    form = _trend_for_model(record, trend, feedback)
    if form and distribution.mean is not None:
        raise InputError("A known mean and a trend contradict each other. Leave out one of them.")
    if not form:
        feedback.note(Message("No trend was taken out: the average is assumed the same everywhere."))
    return build_study(wells, weights, form, record, distribution, rest)


def _trend_for_model(record: ModelRecord | None, asked: Trend | None, feedback: Feedback) -> Trend:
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


def _study_with_best_trend(wells: Wells, weights: Array, distribution: Distribution, feedback: Feedback) -> Study:
    """From simple to complex, a trend replaces the best so far only if it predicts hidden wells better."""
    forms = _trends_worth_trying(wells)
    search = Search(default_neighbors(wells.dimensions))

    def attempt(index: int) -> tuple[Study, Held, Array]:
        messages = Held(feedback, index / len(forms), (index + 1) / len(forms))
        study = build_study(wells, weights, forms[index], None, distribution, messages)
        validation = validate_study(study, search, Held(messages, 1, 1)) if len(forms) > 1 else None
        return study, messages, group_means(wells.well_index, validation.losses) if validation else np.zeros(1)

    study, messages, losses = attempt(0)
    plain_loss = losses.mean()
    for index in range(1, len(forms)):
        trial = attempt(index)
        gains = losses - trial[2]
        # Where the trend dominates, a model without it is implausible, and the gain need not be beyond doubt.
        dominates = _unexplained(trial[0]) < _DOMINANT * _unexplained(study)
        needed = 0 if dominates else max(_WORTH_KEEPING * losses.mean(), gains.std() / math.sqrt(len(gains)))
        if gains.mean() > needed:
            study, messages, losses = trial
    if study.trend:
        share = 100 * (1 - losses.mean() / plain_loss)
        feedback.note(Message("Taking out a trend cut the error at hidden wells by {share:.0f} %.", share=share))
    elif len(forms) > 1:
        feedback.note(
            Message("A trend was tried and left out, because it did not clearly predict hidden wells better.")
        )
    else:
        feedback.note(Message("The wells support no trend, so the average is assumed the same everywhere."))
    messages.release()
    return study


def _unexplained(study: Study) -> float:
    return 1 - study.trend.explained if study.trend else 1.0


def _trends_worth_trying(wells: Wells) -> list[Trend]:
    forms, unexplained = [NO_TREND], 1.0
    for degree in range(4):
        for z_degree in (0, 1) if wells.dimensions == 3 else (0,):
            form = Trend(degree, z_degree)
            if not form or wells.well_count < _WELLS_FOR_A_COEFFICIENT * math.comb(degree + 2, 2):
                continue
            try:
                fitted = FittedTrend(wells, form)
            except InputError:  # the layout cannot fix it
                continue
            # Each coefficient explains a little by chance, and is charged twice that.
            left = (1 - fitted.explained) * (1 + 2 * (fitted.basis.shape[1] - 1) / wells.well_count)
            if 1e-12 < left < (1 - _WORTH_TRYING) * unexplained:
                forms.append(form)
                unexplained = left
    return forms


def _usable_distribution(
    wells: Wells, record: ModelRecord | None, distribution: Distribution, feedback: Feedback
) -> Distribution:
    lone = len(wells) == 1
    if wells.is_constant and not lone:
        if record is None or distribution.normal_scores:
            wells.require_variation()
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
