"""The data that a model is fitted to: the residuals from a trend, under each histogram that they could have."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy import special

from ..common.arrays import Array, group_means
from ..common.errors import InputError
from ..common.feedback import Feedback
from ..data.secondary import SecondaryScores
from ..data.trend import Trend
from ..data.wells import Wells
from ..fitting.innovations import Innovations
from ..fitting.likelihood import Likelihood
from ..fitting.spread_check import SpreadCheckedLikelihood
from ..fitting.unknowns import Candidates, Scale, crowding_of
from ..stats.histograms import Histogram, fixed_histogram, has_ties_at_extreme, plausible_histograms
from ..stats.transforms import Standardization, possible_values
from ..stats.trend import FittedTrend
from ..variography.models import Model

_TREND_SHARE = 0.5  # of the variance: what a trend is expected to explain, before the wells are seen


@dataclass(frozen=True)
class Distribution:
    """What is assumed of a property's distribution.

    Attributes
    ----------
    normal_scores : bool
        Whether the values are transformed to normal scores. If not, they are Gaussian around `mean`.
    mean : float or None
        The known mean, with no transform. If there is none, a given model takes the declustered one.
    minimum, maximum : float or None
        With normal scores, the limits that values stay within.
    ordinary : bool
        Whether an unknown mean is left to kriging, in place of the declustered one.
    """

    normal_scores: bool = True
    mean: float | None = None
    minimum: float | None = None
    maximum: float | None = None
    ordinary: bool = False


class ResidualData:
    """The wells' residuals from a trend, with the histograms and the likelihood that models are judged by.

    The trend of that `form` is fitted here, and `weights` are the declustering weights. The coefficient of a
    `secondary` raster is one more unknown of the mean, as is that of each column of `related` scores.
    """

    def __init__(
        self,
        wells: Wells,
        weights: Array,
        form: Trend,
        distribution: Distribution,
        secondary: SecondaryScores | None = None,
        related: Array | None = None,
    ) -> None:
        self.related = related
        self.wells, self.weights, self.distribution, self.secondary = wells, weights, distribution, secondary
        self.trend = FittedTrend(wells, form) if form else None
        self.residuals = wells.with_values(self.trend.residuals) if self.trend else wells
        self.limits = (-math.inf, math.inf)
        if distribution.normal_scores:
            self.limits = possible_values(wells, distribution.minimum, distribution.maximum)
        self.knows_mean = distribution.mean is not None and not distribution.normal_scores
        values = self.residuals.values
        self.mean = float(distribution.mean or 0.0 if self.knows_mean else np.average(values, weights=weights))
        self.variance = float(np.average((values - self.mean) ** 2, weights=weights))

    @property
    def residual_limits(self) -> tuple[float, float]:
        """The lowest and highest possible residuals: the property's own limits, or none under a trend."""
        return (-math.inf, math.inf) if self.trend else self.limits

    @cached_property
    def scale(self) -> Scale:
        """The units of length and variance that fits work in. The variance of normal scores is 1."""
        scale = Scale.of(self.residuals)._replace(crowding=crowding_of(self.wells))
        return scale._replace(variance=1.0) if self.distribution.normal_scores else scale

    @cached_property
    def histograms(self) -> list[Histogram]:
        """The candidate histograms of the residuals, or only the normal one if there is no transform.

        Each goes with a secondary raster's scores. Where the raster has a linear use too, the normal one comes again
        for that, as likely at the start as all the others together.
        """
        self.require_residuals()
        if self.distribution.normal_scores:
            found = plausible_histograms(self.residuals, self.weights, *self.residual_limits)
            if self.secondary is None or self.secondary.at_wells.shape[1] == 1:
                return found
            last, log_prior = self.drift.shape[1] - 1, float(special.logsumexp([each.log_prior for each in found]))
            linear = (each._replace(log_prior=log_prior) for each in found if each.kind == "normal")
            return [
                *(each._replace(omitted_term=last) for each in found),
                *(each._replace(omitted_term=last - 1) for each in linear),
            ]
        transform = Standardization(self.mean, math.sqrt(self.scale.variance))
        return fixed_histogram(transform, transform.forward(self.residuals.values), "normal")

    @cached_property
    def drift(self) -> Array:
        """The terms of the mean whose coefficients are not known, as (samples, terms)."""
        level = self.trend.terms if self.trend else np.ones((len(self.wells), 0 if self.knows_mean else 1))
        others = self.secondary.at_wells if self.secondary else self.related
        return level if others is None else np.column_stack([level, others])

    @cached_property
    def likelihood(self) -> Likelihood:
        """The likelihood for judging spatial structure, in which values tied at a limit share one score.

        A normal-score table ranks equal values by their surroundings, which must not count as structure.
        """
        histograms = self.histograms
        if self.distribution.normal_scores and has_ties_at_extreme(self.residuals.values):
            (histogram,), groups = histograms, np.unique(self.residuals.values, return_inverse=True)[1]
            tied = group_means(groups, histogram.scores)[groups]
            histograms = [histogram._replace(scores=tied / tied.std())]
        innovations = self.likelihood_of_scores.innovations
        return SpreadCheckedLikelihood(innovations, histograms, self.drift, self.wells, self.scale)

    @cached_property
    def likelihood_of_scores(self) -> Likelihood:
        """The likelihood of each histogram's own scores, with ties broken."""
        return Likelihood(Innovations(self.wells, self.scale), self.histograms, self.drift)

    def require_residuals(self) -> None:
        """Raise `InputError` if the residuals do not vary, as when the trend passes through every well."""
        if self.trend and self.trend.explained > 1 - 1e-13:
            raise InputError(
                "The trend passes through every well, and leaves nothing to fit a variogram to. "
                "Choose a simpler trend, or give a model."
            )
        self.residuals.require_variation()

    def log_prior_of_trend(self, model: Model, feedback: Feedback) -> float:
        """Return the term that makes the log likelihoods of different trends comparable.

        The likelihood lets coefficients be anything. Here a normal prior penalizes their size. `model` is the most
        likely one under this trend.
        """
        if self.trend is None or self.secondary:
            return 0.0
        scored = self.likelihood(Candidates.of(model, self.scale), True, feedback)
        best, degrees_of_freedom = np.argmax(scored.log_likelihoods[0]), self.likelihood.degrees_of_freedom
        shrinkage = math.sqrt(1 - self.trend.explained)
        unit = shrinkage / math.exp(self.histograms[best].log_slopes.mean())
        values = self.wells.values
        fitted = self.drift.T @ (values - values.mean()) / len(values) / values.std()
        coefficients = (fitted + unit * scored.coefficients[0, :, best])[1:]
        errors = unit**2 * scored.squares[0, best] / degrees_of_freedom * np.linalg.inv(scored.precisions[0])[1:, 1:]
        spread = errors + _TREND_SHARE / len(coefficients) * np.eye(len(coefficients))
        deviance = coefficients @ np.linalg.solve(spread, coefficients) + np.linalg.slogdet(2 * math.pi * spread)[1]
        return float(-deviance / 2) - degrees_of_freedom * math.log(shrinkage)
