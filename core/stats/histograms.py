"""The histograms that a property could have, each as a smooth transform to normal scores.

Few wells cannot fix a histogram, and a table of their own values would be both uneven and too sure of itself.
"""

from __future__ import annotations

import math
from typing import Callable, NamedTuple

import numpy as np
from scipy import interpolate, special

from ..common.arrays import Array
from ..data.wells import Wells
from .transforms import NormalScoreTable, Transform, normal_scores, with_tails

# A bend is the logarithm of the slope at the lowest value over that at the highest. Each has a prior weight.
_BENDS = {0.0: 8.0, 0.7: 2.0, 1.4: 2.0, 2.1: 2.0, 2.8: 1.5, 3.6: 1.2, 4.5: 0.8, 5.6: 0.5, 7.0: 0.3, 9.0: 0.1}
_BENDS.update({-0.7: 1.2, -1.4: 0.7, -2.1: 0.4, -3.0: 0.2, -4.5: 0.1})
_LOGNORMAL_WEIGHT = 3.0
_PIECES = (3, 5, 8, 13, 21)
_SAMPLES_FOR_A_PIECE, _PENALTY_PER_PIECE = 8, 1.2
_KNOTS = 200
_STEEPEST_TAIL = 1.0  # spans of the samples for a unit of score, or unseen values would make up the whole mean
_CURVED_TAIL = 1.0  # in scores beyond the extreme sample. After it a tail is straight, which keeps the mean finite


class Histogram(NamedTuple):
    """One candidate distribution of a property, as a transform to normal scores.

    Attributes
    ----------
    transform : Transform
        Between values and scores.
    scores : ndarray, (samples,)
        The samples' scores.
    log_slopes : ndarray, (samples,)
        The log Jacobian: at each sample, the logarithm of the slope of the scores against the values over their
        standard deviation.
    log_prior : float
        The logarithm of its prior weight among the candidates.
    kind : {"normal", "skewed", "free"}
        Its family.
    omitted_term : int or None
        The term of the drift that does not go with it, where a secondary raster has one for each of its uses.
    """

    transform: Transform
    scores: Array
    log_slopes: Array
    log_prior: float
    kind: str
    omitted_term: int | None = None


def fixed_histogram(transform: Transform, scores: Array, kind: str) -> list[Histogram]:
    """Make a list of one candidate, for a transform that is taken as true.

    Parameters
    ----------
    transform, scores, kind
        As in `Histogram`.

    Returns
    -------
    list of Histogram
        With nothing to compare it to, its log slopes and log prior are 0.
    """
    return [Histogram(transform, scores, np.zeros(len(scores)), 0.0, kind)]


def has_ties_at_extreme(values: Array) -> bool:
    """Tell whether many values equal the lowest or the highest, as zeros do.

    Parameters
    ----------
    values : ndarray, (samples,)

    Returns
    -------
    bool
        True if at least 3 values, and a tenth of all, are tied at one end.
    """
    ties = max(np.count_nonzero(values == values.min()), np.count_nonzero(values == values.max()))
    return ties >= max(3, 0.1 * len(values))


def plausible_histograms(wells: Wells, weights: Array, minimum: float, maximum: float) -> list[Histogram]:
    """List the candidate histograms of a property.

    They are the normal, shifted lognormals skewed either way, and free curves of as many pieces as the samples can
    carry.

    Parameters
    ----------
    wells : Wells
        The samples.
    weights : ndarray, (samples,)
        Their declustering weights.
    minimum, maximum : float
        The lowest and highest possible values, which may be infinite.

    Returns
    -------
    list of Histogram
        Only the wells' own normal-score table if many values are tied at one end.
    """
    values = wells.values
    low, high = values.min(), values.max()
    if has_ties_at_extreme(values):  # such values have no density, and only their own table keeps their share
        scores, table = normal_scores(wells, weights, minimum, maximum)
        return fixed_histogram(table, scores, "free")
    bends = dict(_BENDS)
    if minimum == 0 < 2 * low < high:
        bends[round(min(math.log(high / low), 25), 6)] = _LOGNORMAL_WEIGHT
    bends = dict(sorted(bends.items()))
    builder = _HistogramBuilder(values, weights, minimum, maximum)
    total = sum(bends.values())
    found = [builder.bent(bend, math.log(weight / total)) for bend, weight in bends.items()]
    base = list(bends)[int(np.argmax([round(each.log_slopes.mean(), 6) for each in found]))]
    affordable = [pieces for pieces in _PIECES if pieces * _SAMPLES_FOR_A_PIECE <= len(values)]
    return found + [builder.free(base, pieces) for pieces in affordable]


def _bent(places: Array, bend: float) -> Array:
    """Apply the shifted logarithm of that bend, scaled to take 0 to 0 and 1 to 1."""
    return np.log1p(places * math.expm1(bend)) / bend if bend else places


def _unbent(places: Array, bend: float) -> Array:
    """Invert `_bent`."""
    return np.expm1(places * bend) / math.expm1(bend) if bend else places


class _HistogramBuilder:
    """A builder of candidate histograms. Places are values scaled from 0 at the lowest to 1 at the highest."""

    def __init__(self, values: Array, weights: Array, minimum: float, maximum: float) -> None:
        self._values, self._weights, self._limits = values, weights, (minimum, maximum)
        self._low, self._span = values.min(), np.ptp(values)
        self._places = (values - self._low) / self._span
        self._distinct, self._which = np.unique(np.round(self._places, 12), return_inverse=True)

    def bent(self, bend: float, log_prior: float) -> Histogram:
        """Build the shifted lognormal histogram of that bend, which is the normal one for a bend of 0."""
        return self._histogram(bend, lambda places: places, log_prior, "skewed" if bend else "normal")

    def free(self, bend: float, pieces: int) -> Histogram:
        """Build a histogram from a monotone cubic through the declustered quantiles at even steps of score."""
        shares = np.bincount(self._which, np.maximum(self._weights, 1e-6))
        scores = special.ndtri((np.cumsum(shares) - shares / 2) / shares.sum())
        steps = np.linspace(scores[0], scores[-1], pieces + 1)
        curve = interpolate.PchipInterpolator(np.interp(steps, scores, _bent(self._distinct, bend)), steps)
        # A cubic can end flat, which would give a tail of no probability.
        return self._histogram(
            bend, lambda places: curve(places) + 0.05 * np.ptp(steps) * places, -_PENALTY_PER_PIECE * pieces, "free"
        )

    def _histogram(self, bend: float, curve: Callable[[Array], Array], log_prior: float, kind: str) -> Histogram:
        """Standardize `curve` of the bent places into scores, and tabulate it with its tails."""
        raw = curve(_bent(self._places, bend))
        mean = np.average(raw, weights=self._weights)
        deviation = math.sqrt(np.average((raw - mean) ** 2, weights=self._weights))
        at_values = np.quantile(_bent(self._distinct, bend), np.linspace(0, 1, 41)[1:-1])
        inner = np.unique(np.round(np.r_[np.linspace(0, 1, _KNOTS), at_values], 9))
        knots = (curve(inner) - mean) / deviation
        below, above = (
            (inner[end] - inner[near]) / (knots[end] - knots[near]) if kind != "free" else 0.0
            for end, near in ((0, 1), (-1, -2))
        )
        beyond = np.linspace(0, _CURVED_TAIL, 21)[1:] if kind != "free" else np.zeros(0)
        curves = _unbent(np.array([-below * beyond, 1 + above * beyond]), bend)
        lower, upper = self._low + self._span * np.clip(curves, -_STEEPEST_TAIL * beyond, 1 + _STEEPEST_TAIL * beyond)
        values = self._low + self._span * _unbent(inner, bend)
        values[[0, -1]] = self._values.min(), self._values.max()
        table = with_tails(NormalScoreTable(knots, values), *self._limits, (beyond, lower, upper))
        # Slopes between neighboring values, since at a point they grow without bound on the extreme sample.
        scores = table.forward(self._values)
        scores[self._places == 0], scores[self._places == 1] = knots[0], knots[-1]
        ends = np.clip(np.arange(len(self._distinct))[:, None] + [-1, 1], 0, len(self._distinct) - 1)
        slopes = np.diff(curve(_bent(self._distinct, bend))[ends]) / np.maximum(np.diff(self._distinct[ends]), 1e-300)
        log_slopes = np.log(np.maximum(slopes[self._which, 0], 1e-300) * self._places.std() / deviation)
        return Histogram(table, scores, log_slopes, log_prior, kind)
