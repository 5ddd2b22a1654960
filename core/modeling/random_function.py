"""The random function of a property: the Gaussian model that kriging, simulation and validation work on."""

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
from ..data.round_numbers import middle_range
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
    """One variogram model and one histogram that a property could have, with their weight.

    Its scores are the random function's drift, plus a Gaussian field with mean 0 and this model.

    Attributes
    ----------
    weight : float
        Its probability. The weights of a random function's components add up to 1.
    model : Model
        The variogram of that field.
    transform : Transform
        Takes scores back to the property, less the trend if there is one.
    scores : ndarray, (samples,)
        The samples' Gaussian values under that transform.
    coefficients : ndarray, (terms,)
        The coefficients of the drift.
    spread : ndarray, (terms, terms)
        The Cholesky factor of their covariance, which turns normal deviates into errors of the coefficients.
    degrees_of_freedom : float
        Those behind the sill, infinite if it is taken as true.
    omitted_term : int or None
        The term of the drift that it leaves out: the use of a secondary raster that is not its own.
    """

    weight: float
    model: Model
    transform: Transform
    scores: Array
    coefficients: Array
    spread: Array
    degrees_of_freedom: float = math.inf
    omitted_term: int | None = None

    def own_terms(self, count: int) -> list[int]:
        """List the terms that it uses, among the first `count` of the drift."""
        return [term for term in range(count) if term != self.omitted_term]


@dataclass(frozen=True)
class RandomFunction:
    """A property as a trend plus a weighted mixture of transformed Gaussian fields, with the wells behind it.

    A single model that is taken as true makes one component. The automatic fit can make several, which carry the
    uncertainty of the variogram and the histogram.

    Attributes
    ----------
    wells : Wells
        The samples, with repeats merged.
    weights : ndarray, (samples,)
        The declustering weights, which average 1.
    trend : FittedTrend or None
        The trend that was taken out before the transform.
    drift : ndarray, (samples, terms)
        The terms of the scores' mean: the constant and the trend's terms unless those are known, and then the secondary
        raster's scores for each of its uses, or those of related properties.
    free_terms : int
        How many of those, from the first, have coefficients that kriging estimates.
    components : tuple of MixtureComponent
        Those of the most likely model first.
    limits : tuple of float
        The lowest and highest possible values, in the property's unit. They may be infinite.
    record : ModelRecord
        The models as the user reads them: of the normal scores, or of the untransformed values.
    distribution : Distribution
        The transform, the mean and the limits that were assumed.
    uncertainty : FitUncertainty or None
        How well the wells determine the model, if it was fitted automatically here.
    secondary : SecondaryScores or None
        The scores of the secondary raster, if there is one.
    correlation : float or None
        The correlation with that raster: as given, or else measured at the wells.
    related_terms : int
        How many of the drift's terms, from the last, are other properties that are simulated along with this one.
    """

    wells: Wells
    weights: Array
    trend: FittedTrend | None
    drift: Array
    free_terms: int
    components: tuple[MixtureComponent, ...]
    limits: tuple[float, float]
    record: ModelRecord
    distribution: Distribution
    uncertainty: FitUncertainty | None = None
    secondary: SecondaryScores | None = None
    correlation: float | None = None
    related_terms: int = 0

    @property
    def model(self) -> Model:
        """The most likely variogram model."""
        return self.record.most_likely

    @property
    def modeled(self) -> Wells:
        """The samples whose variogram `model` is: normal scores or values, after any trend is taken out."""
        first = self.components[0]
        scores = first.scores - (self.secondary_part(first) if self.record.secondary else 0)
        return self.wells.with_values(
            scores if self.distribution.normal_scores else back_transform(first.transform, scores)
        )

    def secondary_part(self, component: MixtureComponent) -> Array:
        """Compute the part of a component's scores that the secondary raster explains.

        Parameters
        ----------
        component : MixtureComponent
            One of `components`.

        Returns
        -------
        ndarray, (samples,)
            0 with no raster.
        """
        return self.drift[:, self._level_terms :] @ component.coefficients[self._level_terms :]

    @property
    def _level_terms(self) -> int:
        return self.drift.shape[1] - self.related_terms - (self.secondary.at_wells.shape[1] if self.secondary else 0)

    @property
    def linear_weight(self) -> float | None:
        """The probability that the property is linear in the secondary raster, or None if that was not in question."""
        if self.components[0].omitted_term is None:
            return None
        return sum(each.weight for each in self.components if each.omitted_term == self._level_terms)

    def terms_under(self, search: Search | None) -> int:
        """Count the drift terms that kriging estimates under a search.

        A few neighbors cannot fix a curved trend, which is left to all samples.

        Parameters
        ----------
        search : Search or None
            The moving neighborhood, or None for one system of all samples.

        Returns
        -------
        int
            How many columns of `drift`, from the first.
        """
        is_plane = not self.trend or max(self.trend.form.degree, self.trend.form.z_degree) < 2
        is_local = search is None or (search.refits_drift and self.distribution.ordinary and is_plane)
        return self.free_terms if is_local else min(self.free_terms, 1)

    @cached_property
    def throws(self) -> Array:
        """The indices of the faults across which kriging estimates a step in the mean."""
        return throw_terms(self.wells, self.drift[:, : self.free_terms if self.distribution.ordinary else 0])

    def drift_at(self, coordinates: Array) -> Array:
        """Evaluate the terms of the drift at any points.

        Parameters
        ----------
        coordinates : ndarray, (points, dimensions)
            In the wells' coordinates.

        Returns
        -------
        ndarray, (points, terms)
            The same columns as `drift`, with NaN where a raster has no value, and 0 for the related properties.
        """
        terms = self._level_terms
        level = self.trend.terms_at(coordinates) if self.trend and terms else np.ones((len(coordinates), terms))
        raster = [self.secondary(coordinates)] if self.secondary else []
        return np.column_stack([level, *raster, np.zeros((len(coordinates), self.related_terms))])

    def trend_deviations(self, coordinates: Array) -> Array | None:
        """Estimate the standard deviation of a curved trend at any points. It is 0 among the wells.

        Parameters
        ----------
        coordinates : ndarray, (points, dimensions)

        Returns
        -------
        ndarray, (points,), or None
            In the property's unit. None with no curved trend.
        """
        trend = self.trend
        return (
            trend.extrapolation_deviations(trend.distance_outside(coordinates))
            if trend and trend.form.degree > 1
            else None
        )

    def describe(self) -> dict[str, Any]:
        """Summarize the random function, for the record that is saved with a result.

        Returns
        -------
        dict
            The models, transform, trend, limits and counts, as JSON values.
        """
        distribution = self.distribution
        return {
            "model": str(self.model),
            "models": [[weight, str(model)] for weight, model in self.record.models],
            "automatic": self.record.automatic,
            "transform": "normal scores" if distribution.normal_scores else "none",
            "trend": self.trend and self.trend.formula,
            "secondary": self.secondary and {"correlation": self.correlation, "linear": self.linear_weight},
            "faults": len(self.wells.faults or ()),
            "mean": distribution.mean,
            "minimum": distribution.minimum,
            "maximum": distribution.maximum,
            "samples": len(self.wells),
            "data_median": float(np.median(self.wells.values)),
            "data_middle": middle_range(self.wells.values),
        }

    def add_trend(self, values: Array, trend: Array | None) -> None:
        """Add the trend to residuals in place, and clip the sums to `limits`.

        Parameters
        ----------
        values : ndarray, (points,)
            Back-transformed residuals, in the property's unit.
        trend : ndarray, (points,), or None
            The trend at the same points. With None, nothing changes.
        """
        if trend is not None:
            values += trend
            np.clip(values, *self.limits, out=values)


def build_random_function(
    residual_data: ResidualData, record: ModelRecord, uncertainty: FitUncertainty | None, feedback: Feedback
) -> RandomFunction:
    """Assemble a random function from residuals and a record that is already in their terms: scores, or values."""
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
        related_terms=0 if residual_data.related is None else residual_data.related.shape[1],
    )


def _given_components(residual_data: ResidualData, models: list[WeightedModel]) -> list[MixtureComponent]:
    """Make a component of each model, with the wells' own histogram and the sill taken as true."""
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
    """Pair each model with histograms that are probable under it, and give each pair its own mean and sill."""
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
            factor = (
                scored.squares[0, index] / likelihood.degrees_of_freedom
                if residual_data.distribution.normal_scores
                else 1.0
            )
            used, spread = likelihood.used_terms[index], np.zeros_like(scored.precisions[0])
            block = np.ix_(used, used)
            spread[block] = np.linalg.cholesky(factor * np.linalg.inv(scored.precisions[0][block]))
            components.append(
                MixtureComponent(
                    weight * chosen.count(index) / copies,
                    model.with_sill(factor * model.sill / residual_data.scale.variance),
                    residual_data.histograms[index].transform,
                    residual_data.histograms[index].scores,
                    scored.coefficients[0, :, index],
                    spread,
                    likelihood.degrees_of_freedom,
                    residual_data.histograms[index].omitted_term,
                )
            )
    return components
