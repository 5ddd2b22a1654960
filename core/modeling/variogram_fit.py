"""A variogram fit as the user asks for it: by any of four methods, with anything fixed."""

from __future__ import annotations

import math
from dataclasses import dataclass, field, replace
from enum import IntEnum
from typing import Callable, NamedTuple

import numpy as np

from ..common.arrays import Array
from ..common.errors import InputError
from ..common.feedback import Feedback, Portion, Quiet
from ..common.messages import Message, readable_number
from ..data.trend import NO_TREND, Trend
from ..data.wells import Wells
from ..fitting.automatic import require_wells_to_fit
from ..fitting.constraints import FitConstraints
from ..fitting.innovations import Innovations
from ..fitting.least_squares import Curve, Weighting, fit_least_squares
from ..fitting.likelihood import Likelihood, most_likely_model
from ..fitting.local_variance import local_variance_curve
from ..fitting.standard_variograms import StandardVariograms, standard_variograms
from ..fitting.unknowns import Candidates, Scale, Unknowns
from ..stats.decluster import declustering_weights
from ..stats.histograms import fixed_histogram
from ..stats.transforms import Standardization, normal_scores
from ..variography.classes import DOWN_THE_WELL, Lags, default_vertical_lags, log_spacing
from ..variography.constructors import Nugget
from ..variography.form import Form
from ..variography.models import Model
from ..variography.record import ModelRecord, TrendRecord
from ..variography.request import LagRequest
from .given_model import warn_of_scale
from .preparation import merge_and_screen, note_trend, prepare_random_function
from .random_function import RandomFunction, build_random_function
from .residuals import Distribution, ResidualData

_PENALTY_PER_UNKNOWN = 1.5  # in log likelihood
_MOST_WINDOWS = 15


class FitMethod(IntEnum):
    """The methods of fitting a variogram model, numbered as in the dialog."""

    AUTOMATIC = 0
    LEAST_SQUARES = 1
    LIKELIHOOD = 2
    LOCAL_VARIANCE = 3


@dataclass(frozen=True)
class FitRequest:
    """What a user asks of a variogram fit.

    Attributes
    ----------
    method : FitMethod
        How to fit.
    normal_scores : bool
        Whether to model the normal scores, as opposed to the raw values.
    trend : Trend or None
        The trend to take out first. With None, the automatic method may choose one.
    fixed : FitConstraints
        What the fit must keep.
    lags : LagRequest
        The lags of the experimental variograms.
    weighting : {"distance", "cressie", "pairs"}
        How least squares weights the lag classes.
    """

    method: FitMethod = FitMethod.AUTOMATIC
    normal_scores: bool = False
    trend: Trend | None = None
    fixed: FitConstraints = field(default_factory=FitConstraints)
    lags: LagRequest = field(default_factory=LagRequest)
    weighting: Weighting = "distance"


class ScoredModel(NamedTuple):
    """A fitted model, with the score by which it is ranked among the forms that were tried.

    Attributes
    ----------
    model : Model
        The best fit of its form.
    score : float
        Its log likelihood over that of pure noise, less a penalty for each unknown.
    """

    model: Model
    score: float


@dataclass(frozen=True)
class VariogramFit:
    """The result of a variogram fit.

    Attributes
    ----------
    random_function : RandomFunction
        Its `model` is the fitted model, and its `record` is what a model file holds.
    tried : list of ScoredModel
        A model for each form that was tried, the best first. Empty for the automatic method.
    local_variances : list of Curve
        The LV curves that were fitted. Empty unless the method is local variance.
    plain_curve : Model or None
        For that method, a curve fitted to LV itself. It describes LV and not the variogram, so it must not be used for
        kriging.
    """

    random_function: RandomFunction
    tried: list[ScoredModel] = field(default_factory=list)
    local_variances: list[Curve] = field(default_factory=list)
    plain_curve: Model | None = None

    def plain_gammas(self, curve: Curve) -> Array:
        """Give the plain curve's values at the distances of one of the local variances."""
        return Curve.of(curve.measured).expected(self.plain_curve or Model())


def fit_model(wells: Wells, request: FitRequest, feedback: Feedback) -> VariogramFit:
    """Fit a variogram model to the wells, and warn of a doubtful result.

    Parameters
    ----------
    wells : Wells
        The samples.
    request : FitRequest
        The method, the transform and the constraints.
    feedback : Feedback
        Takes progress and messages.

    Returns
    -------
    VariogramFit
    """
    distribution = Distribution(request.normal_scores, ordinary=not request.normal_scores)
    if request.lags != LagRequest() and request.method in (FitMethod.AUTOMATIC, FitMethod.LIKELIHOOD):
        feedback.warn(Message("This method uses every pair at its own distance. The lags change the charts only."))
    if request.normal_scores and (request.fixed.nugget or 0) >= (request.fixed.sill or 1):
        raise InputError(
            "The total sill, 1 for normal scores, must be above the nugget. Give the nugget as a share of it."
        )
    if wells.faults and request.method in (FitMethod.LEAST_SQUARES, FitMethod.LOCAL_VARIANCE):
        feedback.warn(Message("This method counts pairs across faults too. The automatic one and likelihood do not."))
    if request.method == FitMethod.AUTOMATIC:
        fit = VariogramFit(prepare_random_function(wells, None, distribution, request.trend, feedback, request.fixed))
    else:
        fit = _single_fit(merge_and_screen(wells, feedback), request, distribution, feedback)
    _warn_of_result(fit.random_function, request.fixed, feedback)
    return fit


def _single_fit(wells: Wells, request: FitRequest, distribution: Distribution, feedback: Feedback) -> VariogramFit:
    """Fit each allowed form by a method other than the automatic one, and keep the best by penalized likelihood."""
    require_wells_to_fit(wells)
    wells.require_variation()
    weights = declustering_weights(wells, Portion(feedback, 0, 0)) if request.normal_scores else np.ones(len(wells))
    residual_data = ResidualData(wells, weights, request.trend or NO_TREND, distribution)
    note_trend(residual_data.trend, feedback)
    modeled, fixed = residual_data.residuals, request.fixed
    residual_data.require_residuals()
    forms = [form for form, _ in fixed.forms(wells)]
    if request.normal_scores:
        modeled = modeled.with_values(normal_scores(modeled, weights)[0])
        forms = forms if fixed.holds_a_sill else [replace(form, sill=1.0) for form in forms]
    scale = Scale.of(modeled)
    transform = Standardization(float(modeled.values.mean()), math.sqrt(scale.variance))
    histogram = fixed_histogram(transform, transform.forward(modeled.values), "normal")
    likelihood = Likelihood(Innovations(modeled, scale), histogram, residual_data.drift)

    curves: dict[bool, list[Curve]] = {}  # by whether the form is isotropic
    fit_form: Callable[[Form], Model]
    if request.method == FitMethod.LIKELIHOOD:
        fit_form = lambda form: most_likely_model(likelihood, Unknowns(form, scale, profiled=True), feedback)  # noqa: E731
    else:
        variograms = standard_variograms(modeled, weights, Quiet(feedback), lags=request.lags)
        forms = _forms_that_pairs_allow(forms, variograms)
        for is_isotropic in {form.is_isotropic for form in forms}:
            curves[is_isotropic] = _curves(modeled, variograms, is_isotropic, request.method, feedback)
        fits_vertical = modeled.dimensions == 3 and request.fixed.leaves_vertical
        if fits_vertical and not any(each.measured.direction.is_vertical for own in curves.values() for each in own):
            feedback.warn(Message("No samples lie above one another, so a vertical range cannot be fitted. Fix it."))
        weighting = request.weighting if request.method == FitMethod.LEAST_SQUARES else "distance"
        fit_form = lambda form: fit_least_squares(curves[form.is_isotropic], form, weighting, feedback=feedback)  # noqa: E731

    def log_likelihood(model: Model) -> float:
        return float(likelihood(Candidates.of(model, scale), False, feedback).totals[0])

    noise, tried = log_likelihood(Nugget(float(modeled.values.var(ddof=1)))), []
    for index, form in enumerate(forms):
        model, penalty = fit_form(form), _PENALTY_PER_UNKNOWN * len(Unknowns(form, scale, profiled=True))
        tried.append(ScoredModel(model, round(log_likelihood(model) - noise - penalty, 3)))
        feedback.progress((index + 1) / len(forms))
    tried.sort(key=lambda each: -each.score)
    best = tried[0]
    feedback.note(Message("The variogram model was fitted to the wells: {model}", model=str(best.model)))
    if best.score <= 0:
        feedback.warn(
            Message(
                "No spatial structure was found beyond doubt: this model explains the wells no better than pure "
                "noise does."
            )
        )
    warn_of_scale(best.model, wells, scale.variance, feedback)
    made = TrendRecord.of(request.trend or NO_TREND)
    record = ModelRecord.of(best.model, normal_scores=request.normal_scores, trend=made)
    random_function = build_random_function(residual_data, record, None, feedback)
    if request.method != FitMethod.LOCAL_VARIANCE:
        return VariogramFit(random_function, tried)
    shown = curves.get(best.model.is_isotropic) or curves[not best.model.is_isotropic]
    return VariogramFit(random_function, tried, shown, _plain_curve(shown, feedback))


def _forms_that_pairs_allow(forms: list[Form], variograms: StandardVariograms) -> list[Form]:
    allowed = [form for form in forms if form.is_isotropic or variograms.resolves_anisotropy]
    if not allowed and sum(len(each.pairs) >= 2 for each in variograms.directional) < 3:
        raise InputError("Too few directions hold pairs to fit anisotropy to. Use the automatic method or likelihood.")
    return allowed or forms


def _curves(
    modeled: Wells, variograms: StandardVariograms, is_isotropic: bool, method: FitMethod, feedback: Feedback
) -> list[Curve]:
    """Return the experimental curves to fit to: variograms for least squares, and otherwise LV."""
    horizontal = [variograms.horizontal] if is_isotropic else variograms.directional
    if method == FitMethod.LEAST_SQUARES:
        return [Curve.of(each) for each in (*horizontal, *variograms.vertical)]
    # A window's diameter is twice the distance from its center, so windows go on to twice the last lag.
    count = min(2 * variograms.lags.count, _MOST_WINDOWS)
    windows = Lags(2 * variograms.lags.size * variograms.lags.count / count, count)
    curves = [local_variance_curve(modeled, windows, each.direction, feedback) for each in horizontal]
    if modeled.dimensions == 3 and log_spacing(modeled)[0]:
        curves.append(local_variance_curve(modeled, default_vertical_lags(modeled, even=True), DOWN_THE_WELL, feedback))
    return [curve for curve in curves if len(curve.measured.pairs)]


def _plain_curve(curves: list[Curve], feedback: Feedback) -> Model:
    """Fit a spherical or an exponential curve to LV itself: the second route of Saccomano, Savioli and Bidner."""
    plain = [Curve.of(curve.measured) for curve in curves]
    anisotropic = not curves[0].measured.direction.is_omnidirectional
    fits = [
        fit_least_squares(plain, Form.of([shape], anisotropic), feedback=feedback)
        for shape in ("spherical", "exponential")
    ]
    return min(fits, key=lambda fit: sum(np.sum((each.expected(fit) - each.measured.gammas) ** 2) for each in plain))


def _warn_of_result(random_function: RandomFunction, fixed: FitConstraints, feedback: Feedback) -> None:
    model, wells = random_function.model, random_function.wells
    if random_function.trend:
        feedback.warn(
            Message(
                "The model describes the residuals from a trend ({form}). Its file records that. With its text, "
                "choose the trend again.",
                form=random_function.trend.form.title,
            )
        )
    if model.structures and model.horizontal_range > wells.diagonal and not (fixed.holds_a_range or fixed.form):
        feedback.note(
            Message(
                "The range is beyond the extent of the wells, {extent}: the variogram is still rising there. Its "
                "slope is known, but its sill and range apart are not.",
                extent=readable_number(wells.diagonal, 3),
            )
        )
    if any(part.anisotropy.ranges[1] > part.anisotropy.ranges[0] for part in model.structures):
        feedback.warn(Message("The range across the azimuth came out longer than the range along it. Check both."))
