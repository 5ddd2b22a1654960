"""Cross-validation: how well a random function predicts wells that were left out, in the property's own unit."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np
from scipy import special

from ..common.arrays import Array
from ..common.errors import InputError
from ..common.feedback import Feedback, Quiet
from ..common.messages import Message, readable_number
from ..data.wells import without_errors
from ..kriging.neighborhood import MOST_GLOBAL_SAMPLES, Search
from ..kriging.validation import leave_one_out
from ..modeling.conditional_distribution import ConditionalDistribution
from ..modeling.mixture_kriging import error_variances
from ..modeling.random_function import MixtureComponent, RandomFunction
from ..stats.trend import refit_changes

_BY_CHANCE = 0.001  # how seldom a correct model's standardized errors are as large, or as small
_UNDERSTATED, _OVERSTATED = 1.5, 0.5  # the root mean square standardized errors from which that matters
_COVERAGE_IF_UNDERSTATED, _LOW_COVERAGE = 0.6, 0.75  # of q10 to q90


@dataclass(frozen=True)
class CrossValidationScores:
    """The result of cross-validation: each sample against the distribution that the other wells give there.

    Attributes
    ----------
    tested : ndarray of int, (tested,)
        The indices of the random function's samples that could be predicted.
    observed : ndarray, (tested,)
        Their values, in the property's unit.
    medians, lows, highs : ndarray, (tested,)
        The predicted median, q10 and q90, in the same unit.
    standardized : ndarray, (tested,)
        The error over the kriging standard deviation, in scores, or for a mixture the equally probable normal deviate.
        It is above 0 where the prediction is too high.
    deviations : ndarray, (tested,), or None
        The predicted standard deviation in the property's unit, where there is no transform.
    well_count : int
        The number of wells that the tested samples belong to.
    """

    tested: Array
    observed: Array
    medians: Array
    lows: Array
    highs: Array
    standardized: Array
    deviations: Array | None
    well_count: int

    @property
    def mean_error(self) -> float:
        """The mean of the predicted median less the observed value, in the property's unit."""
        return float(np.mean(self.medians - self.observed))

    @property
    def rmse(self) -> float:
        """The root mean square error of the predicted medians, in the property's unit."""
        return math.sqrt(np.mean((self.medians - self.observed) ** 2))

    @property
    def baseline_rmse(self) -> float:
        """The RMSE of predicting every tested sample by the mean of them all.

        The histogram has seen them all too, so a flat map must not beat this.
        """
        return float(self.observed.std())

    @property
    def rms_standardized(self) -> float:
        """The root mean square of the standardized errors: near 1 if the uncertainty is right, above if too small."""
        return math.sqrt(np.mean(self.standardized**2))

    @property
    def skill(self) -> float:
        """The share of the variance at left-out wells that the map explains: 1 − (rmse / baseline_rmse)²."""
        return 1 - (self.rmse / self.baseline_rmse) ** 2 if self.baseline_rmse else 0.0

    def is_inside(self, probability: float = 0.8) -> Array:
        """Tell which samples lie in their predicted central interval.

        Parameters
        ----------
        probability : float
            The interval's probability. 0.8 is from q10 to q90.

        Returns
        -------
        ndarray of bool, (tested,)
            True for a sample inside its interval.
        """
        if not 0 <= probability <= 1:
            raise InputError("A probability runs from 0 to 1, such as 0.8, not {value:g}.", value=probability)
        return np.abs(self.standardized) <= special.ndtri(0.5 + probability / 2)

    def coverage(self, probability: float = 0.8) -> float:
        """Compute the share of the samples that lie in their predicted central interval.

        Parameters
        ----------
        probability : float
            The interval's probability.

        Returns
        -------
        float
            From 0 to 1, and near `probability` for a correct model.
        """
        return float(np.mean(self.is_inside(probability)))

    def coverage_by_chance(self, probability: float = 0.8) -> tuple[float, float]:
        """Compute the limits within which a correct model's coverage falls 19 times in 20.

        Parameters
        ----------
        probability : float
            The interval's probability.

        Returns
        -------
        low, high : float
            Binomial limits, from 0 to 1. A well counts once, however many its samples.
        """
        shares = special.bdtr(np.arange(self.well_count + 1), self.well_count, probability)
        low, high = np.searchsorted(shares, [0.025, 0.975])
        return low / self.well_count, high / self.well_count

    def _standardized_by_chance(self, level: float) -> float:
        """Compute a quantile of a correct model's `rms_standardized`."""
        # Neighbors predict each other, so their errors come in pairs: each well counts as a half.
        count = self.well_count / 2
        return math.sqrt(special.chdtri(count, 1 - level) / count)

    @property
    def understates_errors(self) -> bool:
        """Whether, beyond chance, the errors are over 1.5 times those stated, by their size or their coverage."""
        too_large = self.rms_standardized > max(self._standardized_by_chance(1 - _BY_CHANCE), _UNDERSTATED)
        return too_large or self.coverage() < min(self.coverage_by_chance()[0], _COVERAGE_IF_UNDERSTATED)

    @property
    def is_overconfident(self) -> bool:
        """Whether the 80 % intervals hold under 75 %, and fewer than chance explains, or `understates_errors`."""
        # On thousands of wells a trifling shortfall is significant, so it must be material too.
        return self.understates_errors or self.coverage() < min(self.coverage_by_chance()[0], _LOW_COVERAGE)

    @property
    def overstates_errors(self) -> bool:
        """Whether, beyond chance, the errors are under half of those stated."""
        return self.rms_standardized < min(self._standardized_by_chance(_BY_CHANCE), _OVERSTATED)

    @property
    def is_cautious(self) -> bool:
        """Whether the 80 % intervals hold more samples than chance explains and over 85 %, or `overstates_errors`."""
        return self.overstates_errors or self.coverage() > max(self.coverage_by_chance()[1], 0.85)

    def __repr__(self) -> str:
        return f"<CrossValidationScores: rmse {self.rmse:.4g}, {self.coverage():.0%} between q10 and q90>"


def validate_random_function(
    random_function: RandomFunction,
    search: Search | None,
    feedback: Feedback,
    groups: Array | None = None,
    simple: bool = False,
    is_given: bool = False,
) -> CrossValidationScores:
    """Cross-validate a random function by leaving out one well at a time, and warn if it is overconfident.

    Parameters
    ----------
    random_function : RandomFunction
        The wells and their models.
    search : Search or None
        The moving neighborhood. With None, all other samples are used.
    feedback : Feedback
        Takes progress and messages.
    groups : ndarray of int, (samples,), optional
        Numbers the samples that are left out together, in place of wells.
    simple : bool
        Whether an unknown mean is estimated once for all, and not in each neighborhood.
    is_given : bool
        Whether the user gave the model. A gross failure is then left to `warn_of_contradiction`.

    Returns
    -------
    CrossValidationScores
    """
    if random_function.distribution.ordinary:  # the kriging of values, whose model leaves those errors out
        random_function = with_errors_in_nugget(random_function)
    wells = random_function.wells
    groups = wells.well_index if groups is None else groups
    found = []
    for component in random_function.components:
        found.append(_krige_left_out(random_function, component, search, groups, simple, Quiet(feedback)))
        feedback.progress(len(found) / len(random_function.components))
    means, deviations, scores, shifts = (np.array(each) for each in zip(*found))
    tested = np.flatnonzero(np.isfinite(means + deviations).all(axis=0))
    if len(tested) == 0:
        raise InputError("No sample can be predicted from the others. Use a larger search radius, or a simpler trend.")
    if len(tested) < len(wells):
        feedback.warn(
            Message(
                "Samples left untested, because the others are out of reach or cannot fix the trend: {count}.",
                count=len(wells) - len(tested),
            )
        )
    trend = (random_function.trend.fitted + shifts[0])[tested] if random_function.trend else None
    conditional = ConditionalDistribution(random_function, means[:, tested], deviations[:, tested], trend, None)
    if random_function.distribution.normal_scores and not random_function.trend:
        # Equal values share a stretch of scores, and any score in it is a hit.
        margin = 1e-10 * np.ptp(wells.values) * np.array([[-1], [1]])
        stretches = np.array(
            [component.transform.forward(wells.values + margin) for component in random_function.components]
        )
        scores = np.clip(means, stretches[:, 0], stretches[:, 1])
    validation = CrossValidationScores(
        tested,
        wells.values[tested],
        conditional.medians,
        conditional.quantile(0.1),
        conditional.quantile(0.9),
        conditional.standardized_errors(scores[:, tested]),
        None if random_function.distribution.normal_scores else conditional.gaussian_deviations,
        len(np.unique(wells.well_index[tested])),
    )
    if validation.is_overconfident and not (is_given and validation.understates_errors):
        feedback.warn(_overconfidence(validation))
    return validation


def _overconfidence(scores: CrossValidationScores) -> Message:
    """Say how the scores are overconfident: by too many values outside their ranges, or by a few far outside."""
    if scores.coverage() < _LOW_COVERAGE:
        return Message(
            "The probabilities are overconfident: only {share:.0f} % of hidden values fell between q10 and q90, "
            "where 80 % should. If you gave the model, check its nugget, range and sill, or leave it to be fitted.",
            share=100 * scores.coverage(),
        )
    return Message(
        "The probabilities are overconfident: a few hidden values fell far outside their ranges, so the errors are "
        "{ratio} times the size that is stated. Check the wells with the largest errors.",
        ratio=readable_number(scores.rms_standardized, 2),
    )


def with_errors_in_nugget(function: RandomFunction) -> RandomFunction:
    """Move the mean variance of measurement from the samples to each nugget, since a hidden sample has that error."""
    components = []
    for component in function.components:
        if (variances := error_variances(function, component)) is None:
            return function
        nugget = component.model.nugget + float(variances.mean())
        components.append(replace(component, model=replace(component.model, nugget=nugget)))
    return replace(function, wells=without_errors(function.wells), components=tuple(components))


def warn_of_contradiction(scores: CrossValidationScores, feedback: Feedback) -> None:
    """Warn, with the figures, if the errors at hidden wells are not of the size that a given model states."""
    if scores.understates_errors:
        verdict = Message(
            "It is overconfident. Add a nugget, raise the sill or take a less smooth shape, or leave it to be fitted."
        )
    elif scores.overstates_errors:
        verdict = Message("Its ranges of values are too wide. Lower the nugget or the sill, or leave it to be fitted.")
    else:
        return
    feedback.warn(
        Message(
            "Cross-validation contradicts the model that was given. At {count} hidden wells the errors are {ratio} "
            "times the size that it states, and {share:.0f} % fell between q10 and q90, where 80 % should. The typical "
            "error is {error}, against {baseline} for the plain average. {verdict}",
            count=scores.well_count,
            ratio=readable_number(scores.rms_standardized, 2),
            share=100 * scores.coverage(),
            error=readable_number(scores.rmse, 3),
            baseline=readable_number(scores.baseline_rmse, 3),
            verdict=verdict,
        )
    )


def validate_as_simulated(
    random_function: RandomFunction, search: Search, is_given: bool, feedback: Feedback
) -> CrossValidationScores | None:
    """Cross-validate with the samples that a simulation's mean rests on: all of them, where that is affordable.

    Parameters
    ----------
    random_function : RandomFunction
        The wells and their models.
    search : Search
        The simulation's neighborhood.
    is_given : bool
        Whether the user gave the model.
    feedback : Feedback
        Takes progress and messages.

    Returns
    -------
    CrossValidationScores or None
        None with fewer than 3 wells.
    """
    everything = len(random_function.wells) <= MOST_GLOBAL_SAMPLES and math.isinf(search.radius)
    if random_function.wells.well_count < 3:
        return None
    return validate_random_function(
        random_function, None if everything else search, feedback, simple=not everything, is_given=is_given
    )


def _krige_left_out(
    random_function: RandomFunction,
    component: MixtureComponent,
    search: Search | None,
    groups: Array,
    simple: bool,
    feedback: Feedback,
) -> tuple[Array, Array, Array, Array]:
    """Krige each sample of one component without its group.

    Returns the kriged scores, their standard deviations, the true scores, and how leaving the group out moves the
    trend.
    """
    wells, trend, no_shift = random_function.wells, random_function.trend, np.zeros(len(random_function.wells))
    level = random_function.drift @ component.coefficients
    terms = 0 if simple else random_function.terms_under(search)
    drift = np.column_stack(
        [
            random_function.drift[:, component.own_terms(terms)],
            wells.sides[:, random_function.throws[: None if search is None else 0]],
        ]
    )
    if terms == random_function.free_terms > 0:  # kriging itself fits the trend without the left-out samples
        found = leave_one_out(wells, component.model, None, search, feedback, component.scores - level, groups, drift)
        return level + found.estimates, np.sqrt(np.maximum(found.variances, 1e-12)), component.scores, no_shift
    columns = np.column_stack([component.scores - level, *([trend.terms] if trend else [])])
    kriged, variances = leave_one_out(wells, component.model, None if terms else 0.0, search, feedback, columns, groups)
    scores, shifts = component.scores, no_shift
    if trend:
        # The trend is refitted without each well too. Kriging makes up for the part of that which the others share.
        shifts = np.nan_to_num(((columns - kriged)[:, 1:] * refit_changes(trend, groups)).sum(axis=1))
        scores = (
            scores
            + component.transform.forward(trend.residuals - shifts)
            - component.transform.forward(trend.residuals)
        )
    return level + kriged[:, 0], np.sqrt(np.maximum(variances, 1e-12)), scores, shifts
