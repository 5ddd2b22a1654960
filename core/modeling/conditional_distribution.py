"""The distribution of a property at some points given the wells, computed with no sampling noise."""

from __future__ import annotations

import functools
import math
from dataclasses import dataclass

import numpy as np
from scipy import special

from ..common.arrays import Array
from ..data.thresholds import Threshold
from ..stats.transforms import back_transform
from .random_function import MixtureComponent, RandomFunction

_BISECTIONS = 12
_TABLE_REACH, _TABLE_STEPS = 60.0, 2**16
_NODES = np.linspace(-5, 5, 51)  # normal deviates, for means
_TINY = 1e-30  # stands in for a standard deviation of 0


def _cdf(component: MixtureComponent, standardized: Array) -> Array:
    """Return the cumulative probability of standardized scores: normal, or Student's if the sill is uncertain."""
    return (
        special.ndtr(standardized)
        if math.isinf(component.degrees_of_freedom)
        else special.stdtr(component.degrees_of_freedom, standardized)
    )


@functools.lru_cache(maxsize=4)
def _student_table(degrees_of_freedom: float) -> Array:
    return special.stdtr(degrees_of_freedom, np.linspace(-_TABLE_REACH, _TABLE_REACH, _TABLE_STEPS + 1))


def _tabulated_cdf(component: MixtureComponent, standardized: Array) -> Array:
    """Approximate `_cdf` from a table, within 1e-6 and ten times as fast."""
    if math.isinf(component.degrees_of_freedom):
        return special.ndtr(standardized)
    table = _student_table(component.degrees_of_freedom)
    places = np.clip((standardized / _TABLE_REACH + 1) * (_TABLE_STEPS / 2), 0, _TABLE_STEPS - 1e-6)
    steps = np.nan_to_num(places).astype(np.intp)
    return table[steps] + (places - steps) * (table[steps + 1] - table[steps])


def _inverse_cdf(component: MixtureComponent, level: float | Array) -> Array:
    return (
        special.ndtri(level)
        if math.isinf(component.degrees_of_freedom)
        else special.stdtrit(component.degrees_of_freedom, level)
    )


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
    """

    random_function: RandomFunction
    means: Array
    deviations: Array
    trend: Array | None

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

    @property
    def medians(self) -> Array:
        """The weighted mean of the components' medians, which is what mirrored realizations are centered on."""
        return self._with_trend(self._mixed(self._component_quantiles(0.5)))

    @property
    def gaussian_deviations(self) -> Array:
        """The standard deviation in the property's unit, for a random function with no normal-score transform."""
        low, high = back_transform(self.random_function.components[0].transform, np.array([0.0, 1.0]))
        # Student's variance. It has none under 3 degrees of freedom.
        widening = np.array(
            [1 / (1 - 2 / max(component.degrees_of_freedom, 3)) for component in self.random_function.components]
        )
        spreads = widening[:, None] * self.deviations**2 + (self.means - self._mixed(self.means)) ** 2
        return (high - low) * np.sqrt(self._mixed(spreads)) * self.deviations.any(axis=0)

    def moments(self) -> tuple[Array, Array]:
        """Compute the mean and the standard deviation at each point, by quadrature."""
        center, densities = self.medians, np.exp(-(_NODES**2) / 2)
        first, second = np.zeros((2, len(center)))
        for component, means, deviations in zip(self.random_function.components, self.means, self.deviations):
            for deviate, density in zip(_inverse_cdf(component, special.ndtr(_NODES)), densities / densities.sum()):
                anomalies = self._with_trend(back_transform(component.transform, means + deviate * deviations)) - center
                first += component.weight * density * anomalies
                second += component.weight * density * anomalies**2
        return center + first, np.sqrt(np.maximum(second - first**2, 0)) * self.deviations.any(axis=0)

    def quantile(self, level: float) -> Array:
        """Find the quantile at a `level` from 0 to 1, by bisection on the mixture. Level 0.5 gives `medians`."""
        if level == 0.5:
            return self.medians
        found = self._component_quantiles(float(np.clip(level, 1e-9, 1 - 1e-9)))
        low, high = found.min(axis=0), found.max(axis=0)
        if len(found) == 1:
            return self._with_trend(high)
        at_low, at_high = self._share_below(low), self._share_below(high)
        for _ in range(_BISECTIONS):
            middle = (low + high) / 2
            share = self._share_below(middle)
            short = share < level
            low, at_low = np.where(short, middle, low), np.where(short, share, at_low)
            high, at_high = np.where(short, high, middle), np.where(short, at_high, share)
        return self._with_trend(
            low + (high - low) * np.clip((level - at_low) / np.maximum(at_high - at_low, _TINY), 0, 1)
        )

    def _share_below(self, residuals: Array) -> Array:
        """Return the mixture's cumulative probability at values from which the trend was taken out."""
        return self._mixed(
            [
                _tabulated_cdf(
                    component, (component.transform.forward(residuals) - means) / np.maximum(deviations, _TINY)
                )
                for component, means, deviations in zip(self.random_function.components, self.means, self.deviations)
            ]
        )

    def probability(self, threshold: Threshold) -> Array:
        """Compute the probability that the property meets a threshold at each point, or NaN with no estimate."""

        def below(value: float, or_equal: bool) -> Array:
            # Slightly to one side, since many values can be equal, as zeros are.
            value += (1e-10 if or_equal else -1e-10) * (
                abs(value) or float(np.ptp(self.random_function.wells.values)) or 1
            )
            if not self.random_function.limits[0] < value < self.random_function.limits[1]:
                return np.full(len(self.means[0]), 1.0 if value > self.random_function.limits[0] else 0.0)
            return self._share_below(np.full(len(self.means[0]), value) - (0 if self.trend is None else self.trend))

        probabilities = np.clip(threshold.probability(below), 0, 1)
        medians, certain = self.medians, ~self.deviations.any(axis=0)
        probabilities[certain] = threshold.holds(medians[certain].astype(np.float32))
        return np.where(np.isnan(medians), np.nan, probabilities)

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
