"""What a well is drilled for, and how much one at any site would be expected to gain.

Each point keeps the distribution that the exact maps give it. Points are joined by the correlations of their scores.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import Callable, Protocol

import numpy as np
from scipy import special

from ...common.arrays import Array
from ...common.errors import InputError
from ...common.feedback import Feedback, cancelable
from ...compute.threads import slices
from ...data.thresholds import Threshold
from ...modeling.conditional_distribution import ConditionalDistribution
from .blocks import Blocks
from .campaign import Campaign
from .covariance import Sites

Kriging = Callable[[Array], ConditionalDistribution]

_DEVIATES = np.linspace(-4.2, 4.2, 13)  # at which a point's quantiles are taken
_ORDERS = 4
_CORRELATIONS = np.linspace(0, 1, 129)
_LEAST_WRONG = 1e-6  # of the map
_LEVELS, _DRAWS = 20, 256
_SITES_IN_CACHE = 192  # with a correlation to every block


class Goal(Protocol):
    """A measure of what wells gain.

    Attributes
    ----------
    estimate, doubt : float
        What the goal is about, and how uncertain it is before any new well.
    sites_at_once : int
        How many sites `gains` takes best in one call.
    """

    estimate: float
    doubt: float
    sites_at_once: int

    def gains(self, sites: Sites, campaign: Campaign, gained: float) -> Array:
        """Compute the gain of one more well at each site, after a campaign that has `gained` so much."""


class Total:
    """The integral of the property over the map. A gain is the fall in its standard deviation, in % of today's.

    Each point's value is expanded in Hermite polynomials of its score. Terms of different orders are uncorrelated, and
    those of order n correlate as the scores do, to the power n. A Gaussian property has the first alone.
    """

    sites_at_once = _SITES_IN_CACHE

    def __init__(self, blocks: Blocks, kriging: Kriging, feedback: Feedback) -> None:
        distribution, weights = kriging(blocks.probes), _normal_weights(_DEVIATES)
        values = np.array([distribution.quantile(level) for level in cancelable(special.ndtr(_DEVIATES), feedback)])
        basis, triangle = np.linalg.qr(np.sqrt(weights)[:, None] * np.vander(_DEVIATES, _ORDERS + 1, increasing=True))
        terms = (basis.T * np.sign(np.diag(triangle))[:, None] * np.sqrt(weights)) @ values
        means, *orders = blocks.areas * blocks.mean_of_probes(terms.T).T
        correlations = blocks.correlations()
        powers, variance = correlations.copy(), 0.0
        for each in orders:
            variance += each @ powers @ each
            powers *= correlations
        if not variance > 0:
            raise InputError("The wells leave no doubt about this map. Use smaller cells, or a wider extent.")
        self.estimate, self.doubt = float(means.sum()), float(np.sqrt(variance))
        self._orders = (np.array(orders) / self.doubt).astype(np.float32)

    def gains(self, sites: Sites, campaign: Campaign, gained: float) -> Array:
        """Compute the gain of one more well at each site, in %."""
        correlations = campaign.correlations(sites)
        # A skewed property's total also depends on products of this innovation and the earlier ones.
        removed = 2 * np.square(correlations @ (campaign.of_blocks * self._orders[1]).T).sum(axis=1, dtype=float)
        removed += np.square(correlations @ self._orders[0])
        np.clip(correlations, -1, 1, out=correlations)
        powers = correlations.copy()
        for each in self._orders[1:]:
            powers *= correlations
            removed += np.square(powers @ each)
        left = 1 - gained / 100
        return 100 * (left - np.sqrt(np.maximum(left**2 - removed, 0)))


class Passing:
    """The area that passes thresholds. A gain is the fall in the area that is classed wrongly, in % of today's.

    A cell is classed as passing where that is more likely than not. With several thresholds, the areas are means.
    """

    sites_at_once = _SITES_IN_CACHE

    def __init__(self, blocks: Blocks, kriging: Kriging, thresholds: Sequence[Threshold], feedback: Feedback) -> None:
        distribution, areas = kriging(blocks.probes), blocks.areas / len(thresholds)
        wrong, self.estimate = np.zeros((len(areas), len(_CORRELATIONS))), 0.0
        for threshold in cancelable(thresholds, feedback):
            first, *upper = (_scores_of(distribution.below(*bound)) for bound in threshold.bounds)
            chances = _wrong_interval(first, upper[0], feedback) if upper else _wrong_side(first)
            wrong += areas[:, None] * blocks.mean_of_probes(chances)
            self.estimate += float(areas @ blocks.mean_of_probes(distribution.probability(threshold)))
        self.doubt = float(wrong[:, 0].sum())
        if self.doubt < _LEAST_WRONG * blocks.areas.sum():
            raise InputError(
                "There is no doubt about which cells pass {thresholds}. Choose a threshold nearer the wells' values.",
                thresholds="; ".join(map(str, thresholds)),
            )
        self._saved = (100 * (wrong[:, :1] - wrong) / self.doubt).astype(np.float32)
        self._rises = np.diff(self._saved, append=self._saved[:, -1:])
        self._starts = np.arange(len(areas)) * len(_CORRELATIONS)

    def gains(self, sites: Sites, campaign: Campaign, gained: float) -> Array:
        """Compute the gain of one more well at each site, in %."""
        before = np.square(campaign.of_blocks).sum(axis=0)
        after = self._saved_by(np.square(campaign.correlations(sites)) + before)
        return np.maximum((after - self._saved_by(before)).sum(axis=1, dtype=float), 0)

    def _saved_by(self, shares: Array) -> Array:
        """Look up what each block gains when new wells explain those shares of its variance, (..., blocks)."""
        places = np.sqrt(np.minimum(shares, 1)) * np.float32(len(_CORRELATIONS) - 1)
        floors = np.floor(places)
        steps = floors.astype(np.intp) + self._starts
        return self._saved.take(steps) + (places - floors) * self._rises.take(steps)


class Highest:
    """The highest value that any well finds. A gain is its expected rise, in the property's unit.

    That is the integral, over the levels above `best`, of the chance that the well passes one and no earlier well does.
    There is no doubt to reduce, so `doubt` is NaN.
    """

    sites_at_once = 4096

    def __init__(self, blocks: Blocks, kriging: Kriging, best: float) -> None:
        self._kriging, self.estimate, self.doubt = kriging, best, np.nan
        span = max(float(kriging(blocks.probes).quantile(1 - 1e-5).max()) - best, 0)
        nodes, weights = np.polynomial.legendre.leggauss(_LEVELS)
        nodes = (nodes + 1) / 2  # cubed below, since most of the chance is just above the best
        self._levels, self._weights = best + span * nodes**3, 1.5 * span * weights * nodes**2

    def _limits(self, sites: Sites) -> Array:
        distribution = self._kriging(sites.points)
        return _scores_of(np.array([distribution.below(level, True) for level in self._levels]))

    def gains(self, sites: Sites, campaign: Campaign, gained: float) -> Array:
        """Compute the gain of one more well at each site, in the property's unit."""
        limits = self._limits(sites)
        chances = special.ndtr(-limits)
        if planned := len(campaign.root):
            # Drawn, since several wells have no closed form. The seed is fixed, and the draws are stratified.
            order = np.random.default_rng(0).random((planned, _DRAWS)).argsort(axis=1)
            innovations = special.ndtri((order + 0.5) / _DRAWS)
            scores = campaign.root @ innovations / np.sqrt(campaign.sites.variances)[:, None]
            are_below = (scores <= self._limits(campaign.sites)[:, :, None]).all(axis=1)
            known, deviations = campaign.explained(sites)
            means, scaled = known @ innovations / deviations[:, None], limits * np.sqrt(sites.variances) / deviations
            for level in np.flatnonzero(~are_below.all(axis=1)):
                passes = special.ndtr(means - scaled[level, :, None])
                chances[level] *= passes @ are_below[level] / np.maximum(passes.sum(axis=1), 1e-300)
        return self._weights @ chances


def _normal_weights(deviates: Array) -> Array:
    densities = np.exp(-(deviates**2) / 2)
    return densities / densities.sum()


def _scores_of(probabilities: Array) -> Array:
    return special.ndtri(np.clip(probabilities, 1e-15, 1 - 1e-15))


def _wrong_side(limits: Array) -> Array:
    """Compute the chance that a normal deviate is on the less likely side of its limit, once another is known.

    The result is (limits, `_CORRELATIONS`), for each correlation between the two.
    """
    slopes = np.sqrt(1 - _CORRELATIONS**2) / np.maximum(_CORRELATIONS, 1e-12)
    return 2 * special.owens_t(limits[:, None], slopes)


def _wrong_interval(low: Array, high: Array, feedback: Feedback) -> Array:
    """Compute the like of `_wrong_side` for being between two limits, by quadrature over what becomes known."""
    deviates, chances = np.linspace(-4, 4, 65), np.zeros((len(low), len(_CORRELATIONS)))
    shifts, spreads = _CORRELATIONS[:-1, None] * deviates, np.sqrt(1 - _CORRELATIONS[:-1, None] ** 2)
    for part in cancelable(slices(len(low), 16), feedback):
        lower, upper = (special.ndtr((each[part, None, None] - shifts) / spreads) for each in (low, high))
        chances[part, :-1] = (0.5 - np.abs(upper - lower - 0.5)) @ _normal_weights(deviates)
    return chances
