"""The variograms and the proportions that realizations of facies take, with the doubt about both."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np
from scipy import special

from ..common.arrays import Array
from ..common.errors import InputError
from ..common.feedback import Feedback, Quiet, stop_if_canceled
from ..common.messages import Message, readable_number
from ..data.categories import Categories
from ..data.wells import Wells
from ..estimation.indicators import FEWEST_ON_A_SIDE, indicator_random_function
from ..fitting.automatic import require_wells_to_fit
from ..fitting.indicator_models import Proportion, even_draws, posterior_models
from ..fitting.innovations import MOST_EXACT
from ..kriging.stability import stabilize
from ..variography.models import Model
from ..variography.record import ModelRecord

# Each costs its own kriging weights, and among many samples, as in logs, most cells need a system of their own.
_COMPONENTS, _COMPONENTS_OF_MANY_SAMPLES = 8, 4
_LEAST_SHARE = 1e-6


class FaciesComponent(NamedTuple):
    """One of the equally likely sets of variograms, and the proportions under it.

    Attributes
    ----------
    models : tuple of Model
        The indicator variogram of each category.
    shares : ndarray, (categories,)
        The expected proportions, as fractions.
    effective_counts : ndarray, (categories,), or None
        How many independent samples each rests on. None if they are taken as true.
    """

    models: tuple[Model, ...]
    shares: Array
    effective_counts: Array | None

    @property
    def leader(self) -> Model:
        """The model that chooses the neighbors for all categories: that of the commonest that has a structure."""
        return max(zip(self.models, self.shares), key=lambda each: (bool(each[0].structures), each[1]))[0]

    def drawn_shares(self, uniforms: Array) -> Array:
        """Turn uniform deviates, (realizations, categories), into each realization's proportions.

        With equal counts, their distribution is Dirichlet's.
        """
        shares, counts = np.broadcast_to(self.shares, uniforms.shape), self.effective_counts
        if counts is not None:
            shares = np.maximum(special.gammaincinv(self.shares * counts, uniforms) / counts, _LEAST_SHARE**2)
        return np.clip(shares / shares.sum(axis=1, keepdims=True), _LEAST_SHARE, 1 - _LEAST_SHARE)


def facies_components(
    wells: Wells,
    categories: Categories,
    record: ModelRecord | None,
    proportions: Sequence[float],
    realizations: int,
    feedback: Feedback,
) -> list[FaciesComponent]:
    """Fit what the user did not give, and say what is taken as true and what is drawn.

    The arguments are those of `FaciesSimulation`. There are no more components than realizations.
    """
    given = _given_shares(categories, proportions) if proportions else None
    indicators = [wells.with_values(wells.values == code) for code in categories.codes]
    if record:
        model_sets = [(_given_model(wells, record, feedback),) * len(categories)]
    else:
        require_wells_to_fit(wells)
        count = min(realizations, _COMPONENTS if len(wells) <= MOST_EXACT else _COMPONENTS_OF_MANY_SAMPLES)
        model_sets = _fitted_models(indicators, categories, count, feedback)
    if given is not None:
        feedback.note(
            Message("The target proportions are {shares}. They are taken as true.", shares=listed(categories, given))
        )
        return [FaciesComponent(models, given, None) for models in model_sets]
    components = []
    for models in model_sets:
        stop_if_canceled(feedback)
        shares, counts = np.transpose([Proportion.of(*each, len(categories)) for each in zip(indicators, models)])
        components.append(FaciesComponent(models, shares / shares.sum(), counts))
    feedback.note(
        Message(
            "The target proportions are {shares}, as kriging weighs the wells. They are uncertain, so each "
            "realization draws its own.",
            shares=listed(categories, mean_shares(components)),
        )
    )
    return components


def mean_shares(components: Sequence[FaciesComponent]) -> Array:
    """Average the proportions over the components."""
    return np.mean([each.shares for each in components], axis=0)


def listed(categories: Categories, shares: Array) -> str:
    """Write a percentage for each category."""
    return ", ".join(f"{100 * share:.1f} % “{name}”" for name, share in zip(categories.names, shares))


def _given_shares(categories: Categories, given: Sequence[float]) -> Array:
    if len(given) != len(categories) or min(given) <= 0:
        raise InputError(
            "Give one proportion above 0 for each category, in this order: {names}.", names=str(categories)
        )
    if not any(abs(sum(given) / whole - 1) < 0.021 for whole in (1, 100)):
        raise InputError("The proportions add up to {total:g}. They must add up to 1, or to 100.", total=sum(given))
    return np.array(given) / sum(given)


def _given_model(wells: Wells, record: ModelRecord, feedback: Feedback) -> Model:
    model = record.most_likely
    model.require_sill()
    feedback.note(Message("The variogram model was given, and is taken as true: {model}", model=str(model)))
    if any(part.is_smooth for part in model.structures):
        feedback.warn(Message("No pattern of categories has a smooth variogram. Use a spherical or exponential one."))
        model = replace(model, nugget=max(model.nugget, 0.01 * model.sill))
    return stabilize(model, [wells.coordinates], feedback)


def _fitted_models(
    indicators: Sequence[Wells], categories: Categories, count: int, feedback: Feedback
) -> list[tuple[Model, ...]]:
    """Fit up to `count` equally likely sets of variograms, each with one for every category.

    A rare category takes the models of the commonest. Two categories share theirs, as each is the other's complement.
    """
    samples = [each.values.sum() for each in indicators]
    fewest = min(FEWEST_ON_A_SIDE, sum(samples) / 10)
    fitted: dict[int, list[Model]] = {}
    by_category = []
    for index, name in enumerate(categories.names):
        source = index if len(categories) > 2 and samples[index] >= fewest else int(np.argmax(samples))
        if source not in fitted:
            fitted[source] = _fit_indicator(indicators[source], len(categories), count, Quiet(feedback))
        by_category.append(fitted[source])
        _note_models(name, fitted[source], feedback)
        feedback.progress((index + 1) / len(categories))
    sets = list(zip(*by_category))
    return sets if len(set(sets)) > 1 else sets[:1]


def _fit_indicator(indicator: Wells, categories: int, count: int, feedback: Feedback) -> list[Model]:
    """Fit `count` equally likely variograms to an indicator of one among so many categories. Some may be the same.

    Few samples are weighed as the 0s and 1s that they are. Many go to the automatic fit, which scales to any number.
    """
    if len(indicator) <= MOST_EXACT:
        return posterior_models(indicator, categories, count, feedback)
    weights, models = zip(*indicator_random_function(indicator, None, feedback).record.models)
    ranges = np.array([model.horizontal_range for model in models])
    return [models[index] for index in even_draws(np.array(weights), ranges, count)]


def _note_models(event: str, models: Sequence[Model], feedback: Feedback) -> None:
    """Log the variograms of an indicator, and warn if most are pure noise."""
    ranges = [model.horizontal_range for model in models if model.structures]
    if len(set(models)) == 1:
        feedback.note(Message("The indicator of {event} has the model {model}", event=event, model=str(models[0])))
    else:
        feedback.note(
            Message(
                "The variogram of {event} is uncertain, so {count} equally likely models are used, with ranges from "
                "{shortest} to {longest}. One is {model}",
                event=event,
                count=len(models),
                shortest=readable_number(min(ranges) if len(ranges) == len(models) else 0, 3),
                longest=readable_number(max(ranges), 3),
                model=str(models[0]),
            )
        )
    if 2 * len(ranges) < len(models):
        feedback.warn(Message("No spatial structure was found in the indicator of {event}.", event=event))
