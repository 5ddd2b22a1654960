"""Tests of univariate and bivariate normality."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from typing import ClassVar, NamedTuple

import numpy as np
from scipy import special

from ..common.arrays import Array, fixed_subsample, row_groups
from ..common.feedback import Feedback, Quiet, stop_if_canceled
from ..data.wells import Wells, merge_repeats
from ..fitting.least_squares import Curve, fit_least_squares
from ..kriging.global_system import GlobalSystem
from ..stats.transforms import normal_scores
from ..variography.classes import OMNIDIRECTIONAL, Lags, default_lags, default_vertical_lags, log_spacing
from ..variography.constructors import Nugget
from ..variography.experimental import experimental_variograms
from ..variography.form import Form
from ..variography.pairs import PairFinder, Pairs

INDICATOR_LEVELS = np.array([0.1, 0.25, 0.5, 0.75, 0.9])
_TRIALS, _LARGEST_TRIAL = 10_000, 400
_FIELDS, _MOST_SAMPLES, _MOST_LAGS, _FEWEST_PAIRS = 199, 800, 8, 15


class NormalityTest(NamedTuple):
    """The result of a Lilliefors test.

    Attributes
    ----------
    statistic : float
        The largest gap in cumulative probability between the values and the fitted normal distribution.
    p_value : float
        The probability of a gap as large among independent normal values.
    """

    statistic: float
    p_value: float


def lilliefors(values: Array) -> NormalityTest:
    """Test values for normality, after Lilliefors (1967).

    It is the Kolmogorov-Smirnov test against a normal whose mean and variance come from the same values. Those make the
    fit look better than it is, so the p-value comes from seeded trials and not from Kolmogorov's law.
    """
    statistic = float(_largest_gap(values[None])[0])
    size = min(len(values), _LARGEST_TRIAL)
    trials = _largest_gap(np.random.default_rng(0).standard_normal((_TRIALS, size)))
    as_large = np.count_nonzero(trials * _stephens(size) >= statistic * _stephens(len(values)))
    return NormalityTest(statistic, (as_large + 1) / (_TRIALS + 1))


def _stephens(count: int) -> float:
    """Return the factor of Stephens (1974) that gives the statistic about the same law at any count."""
    return math.sqrt(count) - 0.01 + 0.85 / math.sqrt(count)


def _largest_gap(samples: Array) -> Array:
    """Return the Kolmogorov-Smirnov statistic of each row against its own fitted normal."""
    count = samples.shape[1]
    standard = (np.sort(samples) - samples.mean(axis=1, keepdims=True)) / samples.std(axis=1, ddof=1, keepdims=True)
    return np.abs(special.ndtr(standard) - (np.arange(count) + 0.5) / count).max(axis=1) + 0.5 / count


def gaussian_indicator_variogram(correlations: Array, level: float) -> Array:
    """Compute γ of the indicator at the quantile `level` for Gaussian pairs of these correlations, by Owen's T."""
    correlations = np.clip(correlations, -0.999, 1)
    return 2 * special.owens_t(special.ndtri(level), np.sqrt((1 - correlations) / (1 + correlations)))


def gaussian_ellipse(correlation: float, share: float) -> Array:
    """Trace the ellipse that holds a share of standard bivariate Gaussian pairs.

    Parameters
    ----------
    correlation, share : float
        The pairs' correlation, and the probability inside the ellipse.

    Returns
    -------
    ndarray, (2, points)
        The x and y of a closed curve, in scores.
    """
    angles, half = np.linspace(0, 2 * np.pi, 90), math.acos(min(max(correlation, -1), 1)) / 2
    return math.sqrt(-2 * math.log(1 - share)) * np.cos([angles + half, angles - half])


@dataclass(frozen=True)
class BivariateCheck:
    """The result of a check of bivariate normality.

    Attributes
    ----------
    distances, correlations : ndarray, (lags,)
        The mean distance of each lag's pairs, and the correlation of their normal scores.
    scatters : list of ndarray, (2, pairs)
        For each lag, the scores at the two ends of its pairs.
    found, expected : ndarray, (levels, lags)
        The indicator variograms at `INDICATOR_LEVELS`: of the wells, and of Gaussian pairs with those correlations.
    p_value : float
        The share of Gaussian fields with a misfit as large.
    down_the_well : bool
        Whether the pairs were taken within logs.
    """

    distances: Array
    correlations: Array
    scatters: list[Array]
    found: Array
    expected: Array
    p_value: float
    down_the_well: bool

    levels: ClassVar = INDICATOR_LEVELS

    def ellipse(self, lag: int, share: float) -> Array:
        """Give the x and y, (2, points), of the curve that would hold that share of Gaussian pairs at a lag."""
        return gaussian_ellipse(self.correlations[lag], share)


def check_bivariate_normality(wells: Wells, feedback: Feedback) -> BivariateCheck | None:
    """Compare indicator variograms with those that the normal scores' own variogram implies.

    The p-value ranks their misfit among those of Gaussian fields drawn at the same positions.

    Parameters
    ----------
    wells : Wells
        The samples.
    feedback : Feedback
        Takes progress and messages.

    Returns
    -------
    BivariateCheck or None
        None with too few samples or pairs, or with constant values.
    """
    wells = merge_repeats(wells, Quiet(feedback))
    if len(wells) < 20:
        return None
    sample, lags, down_the_well = _sample_and_lags(wells)
    if sample.is_constant:
        return None
    scores = normal_scores(sample, np.ones(len(sample)))[0]
    finder = PairFinder(sample.coordinates, [OMNIDIRECTIONAL], np.append(0, lags.bounds[1]))
    batches = finder.total(list, lambda pairs, kept: kept.append([part.copy() for part in pairs]), feedback)
    pairs = Pairs(*map(np.concatenate, zip(*batches)))
    rows_by_lag = [np.flatnonzero(pairs.slots == slot) for slot in range(lags.count + 1)]
    rows_by_lag = [rows[fixed_subsample(len(rows), 3000)] for rows in rows_by_lag if len(rows) >= _FEWEST_PAIRS]
    if len(rows_by_lag) < 2:
        return None
    ends = [finder.order[np.array([pairs.first[rows], pairs.second[rows]])] for rows in rows_by_lag]

    variograms = experimental_variograms(sample.with_values(scores), lags)
    fits = [
        fit_least_squares([Curve.of(each) for each in variograms], replace(Form.of([shape]), sill=1.0))
        for shape in ("exponential", "spherical", "gaussian")
    ]
    systems = [GlobalSystem(model + Nugget(1e-3), sample.coordinates) for model in fits]
    system, generator = min(systems, key=lambda each: each.deviance(scores)), np.random.default_rng(0)
    misfits = []
    for _ in range(_FIELDS):
        stop_if_canceled(feedback)
        field = system.correlate(generator.standard_normal(len(sample)))
        _, found, expected = _indicator_variograms(_scores_by_lag(field, ends))
        misfits.append(found - expected)
    scatters = _scores_by_lag(scores, ends)
    correlations, found, expected = _indicator_variograms(scatters)
    # The wells' misfit joins the others before all are standardized, so that it is judged exactly as they are.
    everything = np.array([found - expected, *misfits])
    standardized = (everything - everything.mean(axis=0)) / (everything.std(axis=0) + 1e-12)
    # A real departure keeps its sign from lag to lag, and shows most at the short ones.
    by_level = standardized @ (1 / np.arange(1, len(ends) + 1))
    sizes = np.einsum("ij,jk,ik->i", by_level, np.linalg.pinv(np.cov(by_level.T)), by_level)
    distances = np.array([pairs.distances[rows].mean() for rows in rows_by_lag])
    return BivariateCheck(distances, correlations, scatters, found, expected, np.mean(sizes >= sizes[0]), down_the_well)


def _sample_and_lags(wells: Wells) -> tuple[Wells, Lags, bool]:
    """Choose the samples and lags to check, and tell whether they run down the well, where logs have close pairs."""
    if wells.dimensions == 3 and log_spacing(wells)[0]:
        lags = default_vertical_lags(wells)
        turn = np.random.default_rng(0).permutation(wells.well_count)[wells.well_index]
        chosen = np.lexsort((wells.coordinates[:, 2], turn))[:_MOST_SAMPLES]
        apart = np.column_stack([turn * 100 * lags.size * lags.count, wells.coordinates[:, 2]])
        chosen = chosen[np.unique(row_groups(apart[chosen]), return_index=True)[1]]  # a level well repeats its Z
        return Wells(apart, wells.values).subset(chosen), Lags(lags.size, min(lags.count, _MOST_LAGS)), True
    sample = wells.subset(fixed_subsample(len(wells), _MOST_SAMPLES))
    lags = default_lags(sample)
    return sample, Lags(lags.size, min(lags.count, _MOST_LAGS)), False


def _scores_by_lag(values: Array, ends: list[Array]) -> list[Array]:
    """Take normal scores among each lag's own pairs, or crowded wells at short lags would pass for a departure."""
    order, scatters = np.argsort(values), []
    for each in ends:
        shares = np.bincount(each.ravel(), minlength=len(values))[order] / each.size
        scores = np.empty(len(values))
        scores[order] = special.ndtri(np.cumsum(shares) - shares / 2)
        scatters.append(scores[each])
    return scatters


def _indicator_variograms(scatters: list[Array]) -> tuple[Array, Array, Array]:
    """Return each lag's correlation, and the indicator variograms found and expected, as (levels, lags)."""
    correlations = np.array([np.mean(first * second) / np.mean([first**2, second**2]) for first, second in scatters])
    cuts = special.ndtri(INDICATOR_LEVELS)[:, None]
    found = np.column_stack([np.mean((first <= cuts) != (second <= cuts), axis=1) / 2 for first, second in scatters])
    expected = np.array([gaussian_indicator_variogram(correlations, level) for level in INDICATOR_LEVELS])
    return correlations, found, expected
