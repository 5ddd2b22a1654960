"""The distribution of a property at some points given the wells, computed with no sampling noise."""

from __future__ import annotations

import functools
import math
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Callable, Protocol

import numpy as np
from scipy import special

from ..common.arrays import Array
from ..data.thresholds import Threshold
from ..stats.transforms import back_transform
from .random_function import MixtureComponent, RandomFunction

_SECANTS, _BISECTIONS = 6, 14
_CLOSE = 1e-4  # of a normal score. One more step follows
_TABLE_REACH, _TABLE_STEPS = 60.0, 2**16
_HERMITE = np.array([-1.0, 0.0, 1.0]) * math.sqrt(3), np.array([1, 4, 1]) / 6  # normal deviates and their weights
_TINY = 1e-30  # stands in for a standard deviation of 0


def _cdf(component: MixtureComponent, standardized: Array) -> Array:
    """Return the cumulative probability of standardized scores: normal, or Student's if the sill is uncertain."""
    return (
        special.ndtr(standardized)
        if math.isinf(component.degrees_of_freedom)
        else special.stdtr(component.degrees_of_freedom, standardized)
    )


@functools.lru_cache(maxsize=4)
def _student_table(degrees_of_freedom: float) -> tuple[Array, Array]:
    table = special.stdtr(degrees_of_freedom, np.linspace(-_TABLE_REACH, _TABLE_REACH, _TABLE_STEPS + 1))
    return table, np.diff(table, append=table[-1])


def _tabulated_cdf(component: MixtureComponent, standardized: Array) -> Array:
    """Approximate `_cdf` from a table, within 1e-6 and ten times as fast. NaN gives about 0."""
    if math.isinf(component.degrees_of_freedom):
        return special.ndtr(standardized)
    table, rises = _student_table(component.degrees_of_freedom)
    places = np.fmin(np.fmax((standardized + _TABLE_REACH) * (_TABLE_STEPS / 2 / _TABLE_REACH), 0), _TABLE_STEPS)
    steps = places.astype(np.intp)
    return table.take(steps) + (places - steps) * rises.take(steps)


def _inverse_cdf(component: MixtureComponent, level: float | Array) -> Array:
    return (
        special.ndtri(level)
        if math.isinf(component.degrees_of_freedom)
        else special.stdtrit(component.degrees_of_freedom, level)
    )


def _normal_nodes(index: int, components: int) -> tuple[Array, Array]:
    """Give evenly spaced normal deviates and their weights, for one of a mixture's components.

    Several components take fewer each, at staggered places, so that their errors at a kink of the histogram cancel.
    """
    step = min(0.2 * math.sqrt(components), 0.625)
    nodes = step * (np.arange(-round(5 / step), round(5 / step) + 1) + (index + 0.5) / components - 0.5)
    densities = np.exp(-(nodes**2) / 2)
    return nodes, densities / densities.sum()


@dataclass(frozen=True)
class ConditionalDistribution:
    """The distribution of a property at each of some points: a mixture over a random function's components.

    Its methods return arrays of shape (points,), with values in the property's unit.

    Attributes
    ----------
    random_function : RandomFunction
        Gives the components' weights and transforms.
    means, deviations : ndarray, (components, points)
        The kriged scores and their kriging standard deviations.
    trend : ndarray, (points,), or None
        The trend at the points, in the property's unit.
    trend_deviations : ndarray, (points,), or None
        The standard deviation of a curved trend's own error outside the wells, which is normal and independent.
    """

    random_function: RandomFunction
    means: Array
    deviations: Array
    trend: Array | None
    trend_deviations: Array | None

    def _mixed(self, each: Array | list[Array]) -> Array:
        """Average an array of (components, points) with the components' weights."""
        return np.einsum("i,ij->j", [component.weight for component in self.random_function.components], each)

    def _component_quantiles(self, level: float) -> Array:
        found = zip(self.random_function.components, self.means, self.deviations)
        return np.array(
            [
                back_transform(component.transform, mean + _inverse_cdf(component, level) * each)
                for component, mean, each in found
            ]
        )

    def _with_trend(self, values: Array) -> Array:
        self.random_function.add_trend(values, self.trend)
        return values

    @functools.cached_property
    def _residual_medians(self) -> Array:
        if self.random_function.distribution.ordinary:
            return self._mixed(self._component_quantiles(0.5))
        return self._residual_quantile(0.5)

    @property
    def medians(self) -> Array:
        """The mixture's median or, where the values themselves are kriged, the weighted mean of its estimates."""
        return self._with_trend(self._residual_medians.copy())

    @property
    def is_certain(self) -> Array:
        """Whether each point is on a sample, and so has only one possible value."""
        return ~self.deviations.any(axis=0)

    @property
    def gaussian_deviations(self) -> Array:
        """The standard deviation in the property's unit, for a random function with no normal-score transform."""
        low, high = back_transform(self.random_function.components[0].transform, np.array([0.0, 1.0]))
        # Student's variance. It has none under 3 degrees of freedom.
        widening = np.array(
            [1 / (1 - 2 / max(component.degrees_of_freedom, 3)) for component in self.random_function.components]
        )
        spreads = widening[:, None] * self.deviations**2 + (self.means - self._mixed(self.means)) ** 2
        return (high - low) * np.sqrt(self._mixed(spreads)) * ~self.is_certain

    def _outcomes(self) -> Iterator[tuple[float, Array]]:
        """Yield the nodes of a quadrature over the whole distribution, each as its weight and its values."""
        components = self.random_function.components
        shifts = [(0.0, 1.0)] if self.trend_deviations is None else list(zip(*_HERMITE))
        for index, (component, means, deviations) in enumerate(zip(components, self.means, self.deviations)):
            nodes, weights = _normal_nodes(index, len(components))
            for deviate, weight in zip(_inverse_cdf(component, special.ndtr(nodes)), component.weight * weights):
                component.transform.back_in_place(residuals := means + deviate * deviations)
                for shift, share in shifts:
                    extra = 0.0 if self.trend_deviations is None else shift * self.trend_deviations
                    yield weight * share, self._with_trend(residuals + extra)

    def moments(self, convert: Callable[[Array], Array] = np.asarray) -> tuple[Array, Array]:
        """Compute the mean and the standard deviation at each point, by quadrature.

        They are those of what `convert` makes of the property, which may have a leading axis for several results.
        """
        center = convert(self.medians)
        first, second = np.zeros((2, *center.shape))
        for weight, values in self._outcomes():
            anomalies = convert(values) - center
            first += (weighted := weight * anomalies)
            second += weighted * anomalies
        return center + first, np.sqrt(np.maximum(second - first**2, 0)) * ~self.is_certain

    def quantile(self, level: float) -> Array:
        """Find the quantile at a `level` from 0 to 1. Level 0.5 gives `medians`."""
        if level == 0.5:
            return self.medians
        return self._with_trend(self._residual_quantile(float(np.clip(level, 1e-9, 1 - 1e-9))))

    def _residual_quantile(self, level: float) -> Array:
        """Find a quantile of the mixture by secants on its normal score, which is nearly linear in the value."""
        each = self._component_quantiles(level)
        low, high, values = each.min(axis=0), each.max(axis=0), self._mixed(each)
        if self.trend_deviations is not None:  # a sum passes its quantile only if one of its parts passes half the tail
            ends = [
                self._component_quantiles(end) + special.ndtri(end) * self.trend_deviations
                for end in (level / 2, (1 + level) / 2)
            ]
            low, high = ends[0].min(axis=0), ends[1].max(axis=0)
        values, left = np.clip(values, low, high), np.flatnonzero(high > low)
        if len(left) == 0:
            return values
        slopes, target = self._slopes[left], special.ndtri(level)
        before = missed = np.full(len(left), np.nan)
        for _ in range(_SECANTS):
            tried = values[left]
            misses = special.ndtri(np.clip(self._at(left)._share_below(tried), 1e-15, 1 - 1e-15)) - target
            with np.errstate(all="ignore"):
                secants = (tried - before) / (misses - missed)
            slopes = np.where(np.isfinite(secants) & (secants > 0), secants, slopes)
            values[left] = np.clip(tried - slopes * misses, low[left], high[left])
            left, slopes, before, missed = (each[np.abs(misses) > _CLOSE] for each in (left, slopes, tried, misses))
            if len(left) == 0:
                return values
        # As where many values are equal, and the distribution has a step.
        values[left] = self._at(left)._bisected(level, low[left], high[left])
        return values

    @functools.cached_property
    def _slopes(self) -> Array:
        """About how much the value rises for one unit of its normal score."""
        slopes = self._mixed(self._component_quantiles(special.ndtr(1.0)) - self._component_quantiles(0.5))
        return slopes if self.trend_deviations is None else np.hypot(slopes, self.trend_deviations)

    def _at(self, points: Array) -> ConditionalDistribution:
        """Select some points of the distribution of the residuals."""
        extra = None if self.trend_deviations is None else self.trend_deviations[points]
        means, deviations = (each.take(points, axis=1) for each in (self.means, self.deviations))  # rows stay whole
        return ConditionalDistribution(self.random_function, means, deviations, None, extra)

    def _bisected(self, level: float, low: Array, high: Array) -> Array:
        at_low, at_high = self._share_below(low), self._share_below(high)
        for _ in range(_BISECTIONS):
            middle = (low + high) / 2
            share = self._share_below(middle)
            short = share < level
            low, at_low = np.where(short, middle, low), np.where(short, share, at_low)
            high, at_high = np.where(short, high, middle), np.where(short, at_high, share)
        return low + (high - low) * np.clip((level - at_low) / np.maximum(at_high - at_low, _TINY), 0, 1)

    def _share_below(self, residuals: Array) -> Array:
        """Return the mixture's cumulative probability at values from which the trend was taken out."""
        components, extra, total = self.random_function.components, self.trend_deviations, np.zeros(self.means.shape[1])
        each = zip(components, self.means, np.maximum(self.deviations, _TINY))
        for index, (component, means, deviations) in enumerate(each):
            shifts = [(0.0, 1.0)] if extra is None else zip(*_normal_nodes(index, len(components)))
            for shift, weight in shifts:
                scores = component.transform.forward(residuals if extra is None else residuals - shift * extra)
                total += component.weight * weight * _tabulated_cdf(component, (scores - means) / deviations)
        return total

    def below(self, values: Array | float, or_equal: bool) -> Array:
        """Compute the probability that the property is below one value, or below a value for each point."""
        low, high = self.random_function.limits
        # Slightly to one side, since many values can be equal, as zeros are.
        scale = np.where(values, np.abs(values), np.ptp(self.random_function.wells.values) or 1)
        values = np.broadcast_to(values + (1e-10 if or_equal else -1e-10) * scale, self.means.shape[1])
        shares = self._share_below(values - (0 if self.trend is None else self.trend))
        return np.where(values <= low, 0.0, np.where(values >= high, 1.0, shares))

    def probability(self, threshold: Threshold) -> Array:
        """Compute the probability that the property meets a threshold at each point, or NaN with no estimate."""
        return probability_of(threshold, self)

    def standardized_errors(self, scores: Array) -> Array:
        """Express the errors against true `scores`, (components, points), as equally probable normal deviates.

        An error is above 0 where the true score is below the estimate.
        """
        components, errors = self.random_function.components, (self.means - scores) / self.deviations
        if len(errors) == 1 and math.isinf(components[0].degrees_of_freedom):
            return errors[0]
        # From the nearer tail, since a probability near 1 has no digits left.
        lower, upper = (np.maximum(self._mixed(list(map(_cdf, components, sign * errors))), 1e-300) for sign in (1, -1))
        return np.where(lower < upper, special.ndtri(lower), -special.ndtri(upper))


class PointDistribution(Protocol):
    """A distribution at each of some points, with the methods of `ConditionalDistribution`."""

    @property
    def medians(self) -> Array:
        """The median at each point."""

    @property
    def is_certain(self) -> Array:
        """Whether each point has only one possible value."""

    def below(self, value: float, or_equal: bool, /) -> Array:
        """Compute the probability of being below a value."""


def probability_of(threshold: Threshold, distribution: PointDistribution) -> Array:
    """Compute the probability that a threshold is met at each point, or NaN where the distribution has no median."""
    probabilities = np.clip(threshold.probability(distribution.below), 0, 1)
    medians, certain = distribution.medians, distribution.is_certain
    probabilities[certain] = threshold.holds(medians[certain].astype(np.float32))
    return np.where(np.isnan(medians), np.nan, probabilities)
