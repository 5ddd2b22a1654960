"""The automatic fit: the variograms that the samples support, each with a weight."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from scipy import special

from ..common.arrays import Array
from ..common.errors import InputError
from ..common.feedback import Feedback, Portion
from ..data.wells import Wells
from ..variography.form import Form
from ..variography.models import Model
from ..variography.record import WeightedModel
from .constraints import FitConstraints
from .likelihood import Likelihood
from .posterior import FormPosterior, form_posteriors, sampled
from .uncertainty import FitUncertainty, uncertainty_of
from .unknowns import Scale

FEWEST_WELLS = 6
_NOISE_PRIOR = 0.1
_SUPPORTED = 0.75  # the chance from which the most likely model has a direction, or a second structure
_ONLY_NOISE = 0.5  # the chance of noise from which no other model is kept


@dataclass(frozen=True)
class AutomaticFit:
    """The result of the automatic fit.

    Attributes
    ----------
    models : tuple of WeightedModel
        The most likely first.
    evidence : float
        The log marginal likelihood of the samples over all forms, up to a constant.
    uncertainty : FitUncertainty
    has_free_scale : bool
        Whether no sill was fixed above 0, so that all may be multiplied by one number.
    """

    models: tuple[WeightedModel, ...]
    evidence: float
    uncertainty: FitUncertainty
    has_free_scale: bool


def require_wells_to_fit(wells: Wells) -> None:
    """Raise `InputError` if the wells are too few to fit a variogram to."""
    if wells.well_count < FEWEST_WELLS:
        raise InputError(
            "Fitting a variogram needs at least {fewest} wells at different positions, and there are {count}. "
            "Add wells, or type a model such as 0.1 nugget + 0.9 spherical({ranges}).",
            ranges="2000, 2000, 5" if wells.dimensions == 3 else "2000",
            fewest=FEWEST_WELLS,
            count=wells.well_count,
        )


def models_to_keep(wells: Wells) -> int:
    """Return how many models to keep: more wells leave less doubt, and each costs a simulation its own weights."""
    return 16 if wells.well_count < 60 else 8 if wells.well_count < 150 else 1


def fit_automatically(
    wells: Wells, likelihood: Likelihood, scale: Scale, fixed: FitConstraints, feedback: Feedback
) -> AutomaticFit:
    """Fit variogram models weighted by their prior times the restricted likelihood (Handcock and Stein 1993).

    Parameters
    ----------
    wells : Wells
        Only their layout is used.
    likelihood : Likelihood
        Holds the values.
    scale : Scale
    fixed : FitConstraints
    feedback : Feedback

    Returns
    -------
    AutomaticFit
        A pure nugget alone, if nothing was fixed and the samples look like noise.
    """
    priors = [(form, (1 - _NOISE_PRIOR) * prior) for form, prior in fixed.forms(wells)]
    first = priors[0][0]
    if first.fixed_sill == 0 and first.terms:
        priors.append((Form((), None, first.sill), _NOISE_PRIOR))
    keep = models_to_keep(wells)
    families = form_posteriors(likelihood, priors, scale, Portion(feedback, 0, 0.5 if keep > 1 else 1))
    if keep > 1:
        count = 160 if not likelihood.innovations.is_exact else min(1600, 5_000_000 // len(wells) ** 2)
        families = sampled(likelihood, families, count, Portion(feedback, 0.5, 1))
    evidences = np.array([family.evidence for family in families])
    chances = special.softmax(evidences)
    structured = np.array([bool(family.form.terms) for family in families])
    noise = float(chances[~structured].sum())
    log_odds = math.inf
    if not structured.all():
        log_odds = special.logsumexp(evidences[structured]) - evidences[-1] - math.log(1 / _NOISE_PRIOR - 1)

    candidates = [family for family in families if family.form.terms]
    given_structure = special.softmax(evidences[structured])
    most_likely = _most_likely_family(candidates, given_structure)
    models = [WeightedModel(1.0, _at_peak(most_likely))]
    if keep > 1 and len(most_likely.unknowns):
        drawn = _posterior_models(
            likelihood, candidates, given_structure, keep - 1, wells.spacing / scale.length, feedback
        )
        models = [
            WeightedModel(2 / (keep + 1), models[0].model),
            *(WeightedModel(1 / (keep + 1), each) for each in drawn),
        ]
    # A user who fixed something has said that there is structure.
    # What a trend or a raster leaves may well be noise, but a faint structure in it would still widen every sum.
    if fixed.is_empty and (
        (noise > _ONLY_NOISE and (keep == 1 or likelihood.terms <= 1)) or (keep == 1 and log_odds < 1)
    ):
        models = [WeightedModel(1.0, _at_peak(families[-1]))]
    elif fixed.is_empty and keep > 1 and noise > 0.5 / keep:
        models = [WeightedModel((1 - noise) * weight, model) for weight, model in models]
        models.append(WeightedModel(noise, _at_peak(families[-1])))
    kept = _merged(models)
    uncertainty = uncertainty_of(candidates, given_structure, float(special.expit(log_odds)), kept[0].model, len(kept))
    return AutomaticFit(kept, float(special.logsumexp(evidences)), uncertainty, first.has_free_scale)


def _most_likely_family(families: list[FormPosterior], chances: Array) -> FormPosterior:
    """Choose the most probable family, with a direction or nested structures only if the samples support them."""
    allowed = np.ones(len(families), dtype=bool)
    for extra in ([not each.form.is_isotropic for each in families], [len(each.form.terms) > 1 for each in families]):
        has_it = np.array(extra)
        supported = chances[allowed & has_it].sum() >= _SUPPORTED * chances[allowed].sum()
        allowed &= has_it if supported else ~has_it
    return families[int(np.argmax(np.where(allowed, chances, -1)))]


def _at_peak(family: FormPosterior) -> Model:
    return family.unknowns.in_units(family.peak.point, family.peak.factor)


def _posterior_models(
    likelihood: Likelihood,
    families: list[FormPosterior],
    chances: Array,
    count: int,
    spacing: float,
    feedback: Feedback,
) -> list[Model]:
    """Draw equally likely models, at even steps through the posterior from the least continuous to the most."""
    owners = np.repeat(np.arange(len(families)), [len(family.points) for family in families])
    rows = np.concatenate([np.arange(len(family.points)) for family in families])
    weights = np.concatenate([chance * family.weights for family, chance in zip(families, chances)])
    order = np.argsort(np.concatenate([_correlations(family, spacing) for family in families]), kind="stable")
    models = []
    for chosen in order[np.searchsorted(np.cumsum(weights[order]), (np.arange(count) + 0.5) / count)]:
        unknowns, point = families[owners[chosen]].unknowns, families[owners[chosen]].points[rows[chosen]]
        scored = likelihood(unknowns.candidates(point[None]), unknowns.is_profiled, feedback)
        factor = scored.squares[0, np.argmax(scored.log_likelihoods[0])] / likelihood.degrees_of_freedom
        models.append(unknowns.in_units(point, factor if unknowns.is_profiled else 1.0))
    return models


def _correlations(family: FormPosterior, spacing: float) -> Array:
    """Approximate the correlation between neighboring wells under each of a family's models."""
    found = family.unknowns.candidates(family.points)
    sizes = np.sqrt(found.ranges[..., 0] * found.ranges[..., 1])
    return (found.sills * np.exp(-3 * spacing / sizes)).sum(axis=1) / (found.nuggets + found.sills.sum(axis=1))


def _merged(models: list[WeightedModel]) -> tuple[WeightedModel, ...]:
    """Merge equal models, round their weights, and sort them from the heaviest."""
    weights: dict[Model, float] = {}
    for weight, model in models:
        weights[model] = weights.get(model, 0) + weight
    merged = (WeightedModel(round(weight, 5), model) for model, weight in weights.items())
    return tuple(sorted(merged, key=lambda each: -each.weight))
