"""The Gaussian description of a property that simulation and validation work on."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np
from scipy import special

from .arrays import Array
from .evidence import Distribution, Evidence
from .feedback import Feedback
from .fitting.automatic import models_to_keep
from .fitting.findings import Findings
from .fitting.unknowns import Candidates
from .kriging.stability import stabilize
from .messages import Message, readable_number
from .stats.transforms import Standardization, Transform, back, normal_scores
from .stats.trend import FittedTrend
from .variogram.models import Model
from .variogram.record import ModelRecord, WeightedModel
from .wells import Wells

_GOLDEN = (math.sqrt(5) - 1) / 2


@dataclass(frozen=True)
class Member:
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
class Study:
    wells: Wells
    weights: Array
    trend: FittedTrend | None
    drift: Array  # [sample, term], with no terms where the mean is taken as known
    members: tuple[Member, ...]  # the most likely first
    limits: tuple[float, float]
    record: ModelRecord  # as the user reads it: of the normal scores, or of the values before the transform
    distribution: Distribution
    findings: Findings | None = None

    @property
    def model(self) -> Model:
        return self.record.most_likely

    @property
    def modeled(self) -> Wells:
        """The samples whose variogram `model` is."""
        if self.distribution.normal_scores:
            return self.wells.with_values(self.members[0].scores)
        return self.wells.with_values(self.trend.residuals) if self.trend else self.wells

    def drift_at(self, coordinates: Array) -> Array:
        terms = self.drift.shape[1]
        return self.trend.terms_at(coordinates) if self.trend and terms else np.ones((len(coordinates), terms))

    def add_trend(self, values: Array, trend: Array | None) -> None:
        """In place, given the trend at the same points."""
        if trend is not None:
            values += trend
            np.clip(values, *self.limits, out=values)


def build_study(evidence: Evidence, record: ModelRecord, findings: Findings | None, feedback: Feedback) -> Study:
    """For a record in the terms of the evidence: of its scores, or of its values."""
    ordered = sorted(record.models, key=lambda each: -each.weight)
    total, points = sum(each.weight for each in ordered), [evidence.wells.coordinates]
    models = tuple(WeightedModel(weight, stabilize(model, points, feedback)) for weight, model in ordered)
    shares = [WeightedModel(weight / total, model) for weight, model in models]
    distribution = evidence.distribution
    members = _uncertain_members(evidence, shares, feedback) if record.automatic else _given_members(evidence, shares)
    drift = evidence.drift[:, : len(members[0].coefficients)]
    if distribution.normal_scores:
        _note_tails(evidence, members[0].transform, feedback)
    else:
        around = Message("a mean of {mean}", mean=readable_number(evidence.mean))
        if evidence.trend or drift.shape[1]:
            around = Message("the trend") if evidence.trend else Message("a mean that kriging estimates")
        feedback.note(Message("Values are taken as Gaussian around {center}, with no transform.", center=around))
        distribution = Distribution(False, None if evidence.trend or drift.shape[1] else evidence.mean)
    return Study(
        evidence.wells,
        evidence.weights,
        evidence.trend,
        drift,
        tuple(members),
        evidence.limits,
        replace(record, models=models),
        distribution,
        findings,
    )


def _given_members(evidence: Evidence, models: list[WeightedModel]) -> list[Member]:
    """The histogram is the wells' own, and the sills are taken as true."""
    transform: Transform
    if evidence.distribution.normal_scores:
        scores, transform = normal_scores(evidence.residuals, evidence.weights, *evidence.residual_limits)
        variance = 1.0
    else:
        variance = models[0].model.sill
        transform = Standardization(evidence.mean, math.sqrt(variance))
        scores = transform.forward(evidence.residuals.values)
    terms = evidence.drift.shape[1] if evidence.distribution.ordinary and not evidence.distribution.normal_scores else 0
    return [
        Member(
            weight, model.with_sill(model.sill / variance), transform, scores, np.zeros(terms), np.zeros((terms, terms))
        )
        for weight, model in models
    ]


def _uncertain_members(evidence: Evidence, models: list[WeightedModel], feedback: Feedback) -> list[Member]:
    """Each model is paired with histograms that are probable under it, and gets its own mean and sill."""
    likelihood, members, drawn = evidence.likelihood, [], 0
    for weight, model in models:
        scored = likelihood(Candidates.of(model, evidence.scale), True, feedback)
        chances = special.softmax(scored.log_likelihoods[0])
        copies = max(1, round(weight * models_to_keep(evidence.wells) - 0.01))
        chosen = np.searchsorted(np.cumsum(chances), (0.5 + _GOLDEN * (drawn + np.arange(copies))) % 1).tolist()
        if drawn == 0:
            chosen[0] = int(np.argmax(chances))
        drawn += copies
        for index in dict.fromkeys(chosen):
            # Each histogram has scores of its own, so a sill for them cannot come from the file.
            factor = scored.squares[0, index] / likelihood.freedom if evidence.distribution.normal_scores else 1.0
            members.append(
                Member(
                    weight * chosen.count(index) / copies,
                    model.with_sill(factor * model.sill / evidence.scale.variance),
                    evidence.histograms[index].transform,
                    evidence.histograms[index].scores,
                    scored.coefficients[0, :, index],
                    np.linalg.cholesky(factor * np.linalg.inv(scored.precisions[0])),
                    likelihood.freedom,
                )
            )
    return members


def _note_tails(evidence: Evidence, transform: Transform, feedback: Feedback) -> None:
    values, distribution, detrended = evidence.wells.values, evidence.distribution, evidence.trend is not None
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
    if distribution.minimum is None and values.min() >= 0:
        feedback.note(Message("No well is negative, so no simulated value is."))
    reach = high + detrended * np.quantile(values, 0.9)
    if distribution.maximum is None and values.min() >= 0 and values.max() <= 1 < reach:
        feedback.warn(
            Message("Simulated values can exceed 1. If this property is a fraction, set the highest possible value.")
        )
