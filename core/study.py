"""The Gaussian description of a property that simulation and validation work on."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np
from scipy import special

from .arrays import Array
from .evidence import Distribution, Evidence
from .feedback import Feedback
from .fitting.automatic import models_to_keep
from .fitting.findings import Findings
from .fitting.unknowns import Candidates
from .kriging.engine import throw_terms
from .kriging.neighborhood import Search
from .kriging.stability import stabilize
from .messages import Message, readable_number
from .secondary import Secondary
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
    drift: Array  # [sample, term]: the constant and the trend's terms unless those are known, then the secondary
    free_terms: int  # how many of those, from the first, have coefficients that kriging estimates
    members: tuple[Member, ...]  # the most likely first
    limits: tuple[float, float]
    record: ModelRecord  # as the user reads it: of the normal scores, or of the values before the transform
    distribution: Distribution
    findings: Findings | None = None
    secondary: Secondary | None = None
    correlation: float | None = None  # with it, at the wells

    @property
    def model(self) -> Model:
        return self.record.most_likely

    @property
    def modeled(self) -> Wells:
        """The samples whose variogram `model` is."""
        leader = self.members[0]
        scores = leader.scores - (leader.coefficients[-1] * self.drift[:, -1] if self.record.secondary else 0)
        return self.wells.with_values(scores if self.distribution.normal_scores else back(leader.transform, scores))

    def terms_under(self, search: Search | None) -> int:
        """The free terms that kriging estimates. A few neighbors cannot fix a curve, which is left to all samples."""
        is_plane = not self.trend or max(self.trend.form.degree, self.trend.form.z_degree) < 2
        is_local = search is None or (search.refits_drift and self.distribution.ordinary and is_plane)
        return self.free_terms if is_local else min(self.free_terms, 1)

    @cached_property
    def throws(self) -> Array:
        return throw_terms(self.wells, self.drift[:, : self.free_terms * self.distribution.ordinary])

    def drift_at(self, coordinates: Array) -> Array:
        terms = self.drift.shape[1] - bool(self.secondary)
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

    def with_secondary(self, secondary: Secondary, correlation: float) -> Study:
        """For models of the whole property: the raster takes its share of their variance."""
        members = (
            replace(
                member,
                model=member.model.with_sill(member.model.sill * (1 - correlation**2)),
                coefficients=np.append(member.coefficients, correlation * _deviation(member, self.distribution)),
                spread=math.sqrt(1 - correlation**2) * np.pad(member.spread, (0, 1)),
            )
            for member in self.members
        )
        drift = np.column_stack([self.drift, secondary.at_wells])
        return replace(self, members=tuple(members), drift=drift, secondary=secondary)

    def add_trend(self, values: Array, trend: Array | None) -> None:
        """In place, given the trend at the same points."""
        if trend is not None:
            values += trend
            np.clip(values, *self.limits, out=values)


def _deviation(member: Member, distribution: Distribution) -> float:
    """Of the scores over the field, which under a long range is less than the root of the sill."""
    return 1.0 if distribution.normal_scores else math.sqrt(min(member.model.sill, 1.0))


def build_study(evidence: Evidence, record: ModelRecord, findings: Findings | None, feedback: Feedback) -> Study:
    """For a record in the terms of the evidence: of its scores, or of its values."""
    ordered = sorted(record.models, key=lambda each: -each.weight)
    total, points = sum(each.weight for each in ordered), [evidence.wells.coordinates]
    models = tuple(WeightedModel(weight, stabilize(model, points, feedback)) for weight, model in ordered)
    shares = [WeightedModel(weight / total, model) for weight, model in models]
    distribution = evidence.distribution
    members = _uncertain_members(evidence, shares, feedback) if record.automatic else _given_members(evidence, shares)
    drift = evidence.drift[:, : len(members[0].coefficients)]
    if not distribution.normal_scores:
        around = Message("a mean of {mean}", mean=readable_number(evidence.mean))
        if evidence.trend or drift.shape[1]:
            around = Message("the trend") if evidence.trend else Message("a mean that kriging estimates")
        feedback.note(Message("Values are taken as Gaussian around {center}, with no transform.", center=around))
        mean = evidence.mean if evidence.knows_mean or not (evidence.trend or drift.shape[1]) else None
        distribution = Distribution(False, mean, ordinary=distribution.ordinary)
    return Study(
        evidence.wells,
        evidence.weights,
        evidence.trend,
        drift,
        drift.shape[1],
        tuple(members),
        evidence.limits,
        replace(record, models=models),
        distribution,
        findings,
        evidence.secondary,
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
    likelihood, members, drawn = evidence.likelihood_of_scores, [], 0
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
