"""The Gaussian description of a property that simulation and validation work on."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np
from scipy import special

from ..common.arrays import Array
from ..common.feedback import Feedback
from ..common.messages import Message, readable_number
from ..data.secondary import SecondaryScores
from ..data.wells import Wells
from ..fitting.automatic import models_to_keep
from ..fitting.uncertainty import FitUncertainty
from ..fitting.unknowns import Candidates
from ..kriging.engine import throw_terms
from ..kriging.neighborhood import Search
from ..kriging.stability import stabilize
from ..stats.transforms import Standardization, Transform, back_transform, normal_scores
from ..stats.trend import FittedTrend
from ..variography.models import Model
from ..variography.record import ModelRecord, WeightedModel
from .residuals import Distribution, ResidualData

_GOLDEN = (math.sqrt(5) - 1) / 2


@dataclass(frozen=True)
class MixtureComponent:
    """One account of the property. Its `scores` are the study's drift, plus a field with mean 0 and this `model`.

    `transform` takes scores back to the property, less the trend if there is one.
    """

    weight: float
    model: Model
    transform: Transform
    scores: Array
    coefficients: Array  # of the drift
    spread: Array  # turns normal deviates into errors of the coefficients
    freedom: float = math.inf  # the degrees of freedom behind the sill


@dataclass(frozen=True)
class RandomFunction:
    wells: Wells
    weights: Array
    trend: FittedTrend | None
    drift: Array  # [sample, term]: the constant and the trend's terms unless those are known, then the secondary
    free_terms: int  # how many of those, from the first, have coefficients that kriging estimates
    components: tuple[MixtureComponent, ...]  # the most likely first
    limits: tuple[float, float]
    record: ModelRecord  # as the user reads it: of the normal scores, or of the values before the transform
    distribution: Distribution
    uncertainty: FitUncertainty | None = None
    secondary: SecondaryScores | None = None
    correlation: float | None = None  # with it, at the wells

    @property
    def model(self) -> Model:
        return self.record.most_likely

    @property
    def modeled(self) -> Wells:
        """The samples whose variogram `model` is."""
        first = self.components[0]
        scores = first.scores - (first.coefficients[-1] * self.drift[:, -1] if self.record.secondary else 0)
        return self.wells.with_values(
            scores if self.distribution.normal_scores else back_transform(first.transform, scores)
        )

    def terms_under(self, search: Search | None) -> int:
        """The free terms that kriging estimates. A few neighbors cannot fix a curve, which is left to all samples."""
        is_plane = not self.trend or max(self.trend.form.degree, self.trend.form.z_degree) < 2
        is_local = search is None or (search.refits_drift and self.distribution.ordinary and is_plane)
        return self.free_terms if is_local else min(self.free_terms, 1)

    @cached_property
    def throws(self) -> Array:
        return throw_terms(self.wells, self.drift[:, : self.free_terms if self.distribution.ordinary else 0])

    def drift_at(self, coordinates: Array) -> Array:
        terms = self.drift.shape[1] - (1 if self.secondary else 0)
        level = self.trend.terms_at(coordinates) if self.trend and terms else np.ones((len(coordinates), terms))
        return np.column_stack([level, self.secondary(coordinates)]) if self.secondary else level

    def describe(self) -> dict[str, Any]:
        """As JSON values."""
        distribution = self.distribution
        return {
            "model": str(self.model),
            "models": [[weight, str(model)] for weight, model in self.record.models],
            "automatic": self.record.automatic,
            "transform": "normal scores" if distribution.normal_scores else "none",
            "trend": self.trend and self.trend.formula,
            "secondary": self.secondary and {"correlation": self.correlation},
            "faults": len(self.wells.faults or ()),
            "mean": distribution.mean,
            "minimum": distribution.minimum,
            "maximum": distribution.maximum,
            "samples": len(self.wells),
            "data_median": float(np.median(self.wells.values)),
        }

    def with_secondary(self, secondary: SecondaryScores, correlation: float) -> RandomFunction:
        """For models of the whole property: the raster takes its share of their variance."""
        components = (
            replace(
                component,
                model=component.model.with_sill(component.model.sill * (1 - correlation**2)),
                coefficients=np.append(component.coefficients, correlation * _deviation(component, self.distribution)),
                spread=math.sqrt(1 - correlation**2) * np.pad(component.spread, (0, 1)),
            )
            for component in self.components
        )
        drift = np.column_stack([self.drift, secondary.at_wells])
        return replace(self, components=tuple(components), drift=drift, secondary=secondary)

    def add_trend(self, values: Array, trend: Array | None) -> None:
        """In place, given the trend at the same points."""
        if trend is not None:
            values += trend
            np.clip(values, *self.limits, out=values)


def _deviation(component: MixtureComponent, distribution: Distribution) -> float:
    """Of the scores over the field, which under a long range is less than the root of the sill."""
    return 1.0 if distribution.normal_scores else math.sqrt(min(component.model.sill, 1.0))


def build_random_function(
    residual_data: ResidualData, record: ModelRecord, uncertainty: FitUncertainty | None, feedback: Feedback
) -> RandomFunction:
    """For a record in the terms of the residual_data: of its scores, or of its values."""
    ordered = sorted(record.models, key=lambda each: -each.weight)
    total, points = sum(each.weight for each in ordered), [residual_data.wells.coordinates]
    models = tuple(WeightedModel(weight, stabilize(model, points, feedback)) for weight, model in ordered)
    shares = [WeightedModel(weight / total, model) for weight, model in models]
    distribution = residual_data.distribution
    components = (
        _uncertain_components(residual_data, shares, feedback)
        if record.automatic
        else _given_components(residual_data, shares)
    )
    drift = residual_data.drift[:, : len(components[0].coefficients)]
    if not distribution.normal_scores:
        around = Message("a mean of {mean}", mean=readable_number(residual_data.mean))
        if residual_data.trend or drift.shape[1]:
            around = Message("the trend") if residual_data.trend else Message("a mean that kriging estimates")
        feedback.note(Message("Values are taken as Gaussian around {center}, with no transform.", center=around))
        mean = residual_data.mean if residual_data.knows_mean or not (residual_data.trend or drift.shape[1]) else None
        distribution = Distribution(False, mean, ordinary=distribution.ordinary)
    return RandomFunction(
        residual_data.wells,
        residual_data.weights,
        residual_data.trend,
        drift,
        drift.shape[1],
        tuple(components),
        residual_data.limits,
        replace(record, models=models),
        distribution,
        uncertainty,
        residual_data.secondary,
    )


def _given_components(residual_data: ResidualData, models: list[WeightedModel]) -> list[MixtureComponent]:
    """The histogram is the wells' own, and the sills are taken as true."""
    transform: Transform
    if residual_data.distribution.normal_scores:
        scores, transform = normal_scores(
            residual_data.residuals, residual_data.weights, *residual_data.residual_limits
        )
        variance = 1.0
    else:
        variance = models[0].model.sill
        transform = Standardization(residual_data.mean, math.sqrt(variance))
        scores = transform.forward(residual_data.residuals.values)
    terms = (
        residual_data.drift.shape[1]
        if residual_data.distribution.ordinary and not residual_data.distribution.normal_scores
        else 0
    )
    return [
        MixtureComponent(
            weight, model.with_sill(model.sill / variance), transform, scores, np.zeros(terms), np.zeros((terms, terms))
        )
        for weight, model in models
    ]


def _uncertain_components(
    residual_data: ResidualData, models: list[WeightedModel], feedback: Feedback
) -> list[MixtureComponent]:
    """Each model is paired with histograms that are probable under it, and gets its own mean and sill."""
    likelihood, components, drawn = residual_data.likelihood_of_scores, [], 0
    for weight, model in models:
        scored = likelihood(Candidates.of(model, residual_data.scale), True, feedback)
        probabilities = special.softmax(scored.log_likelihoods[0])
        copies = max(1, round(weight * models_to_keep(residual_data.wells) - 0.01))
        chosen = np.searchsorted(np.cumsum(probabilities), (0.5 + _GOLDEN * (drawn + np.arange(copies))) % 1).tolist()
        if drawn == 0:
            chosen[0] = int(np.argmax(probabilities))
        drawn += copies
        for index in dict.fromkeys(chosen):
            # Each histogram has scores of its own, so a sill for them cannot come from the file.
            factor = scored.squares[0, index] / likelihood.freedom if residual_data.distribution.normal_scores else 1.0
            components.append(
                MixtureComponent(
                    weight * chosen.count(index) / copies,
                    model.with_sill(factor * model.sill / residual_data.scale.variance),
                    residual_data.histograms[index].transform,
                    residual_data.histograms[index].scores,
                    scored.coefficients[0, :, index],
                    np.linalg.cholesky(factor * np.linalg.inv(scored.precisions[0])),
                    likelihood.freedom,
                )
            )
    return components
