"""What a study says of the property at some points, with no sampling noise."""

from __future__ import annotations

import functools
import math
from dataclasses import dataclass

import numpy as np
from scipy import special

from .arrays import Array
from .simulation.thresholds import Threshold
from .stats.transforms import back
from .study import Member, Study

_HALVINGS = 12
_TABLE_REACH, _TABLE_STEPS = 60.0, 2**16
_NODES = np.linspace(-5, 5, 51)  # normal deviates, for means
_TINY = 1e-30  # stands in for a standard deviation of 0


def _below(member: Member, standardized: Array) -> Array:
    """An uncertain sill turns the normal distribution into Student's."""
    return special.ndtr(standardized) if math.isinf(member.freedom) else special.stdtr(member.freedom, standardized)


@functools.lru_cache(maxsize=4)
def _student_table(freedom: float) -> Array:
    return special.stdtr(freedom, np.linspace(-_TABLE_REACH, _TABLE_REACH, _TABLE_STEPS + 1))


def _roughly_below(member: Member, standardized: Array) -> Array:
    """The same within 1e-6, and ten times as fast."""
    if math.isinf(member.freedom):
        return special.ndtr(standardized)
    table = _student_table(member.freedom)
    places = np.clip((standardized / _TABLE_REACH + 1) * (_TABLE_STEPS / 2), 0, _TABLE_STEPS - 1e-6)
    steps = np.nan_to_num(places).astype(np.intp)
    return table[steps] + (places - steps) * (table[steps + 1] - table[steps])


def _deviate(member: Member, level: float | Array) -> Array:
    return special.ndtri(level) if math.isinf(member.freedom) else special.stdtrit(member.freedom, level)


@dataclass(frozen=True)
class Forecast:
    """The kriged scores and their standard deviations, by [member, point], and the trend at the points."""

    study: Study
    means: Array
    deviations: Array
    trend: Array | None

    def _mixed(self, each: Array | list[Array]) -> Array:
        return np.einsum("i,ij->j", [member.weight for member in self.study.members], each)

    def _each_members(self, level: float) -> Array:
        found = zip(self.study.members, self.means, self.deviations)
        return np.array([back(member.transform, mean + _deviate(member, level) * each) for member, mean, each in found])

    def _with_trend(self, values: Array) -> Array:
        self.study.add_trend(values, self.trend)
        return values

    @property
    def medians(self) -> Array:
        """The weighted mean of the members' medians, which is what mirrored realizations are centered on."""
        return self._with_trend(self._mixed(self._each_members(0.5)))

    @property
    def gaussian_deviations(self) -> Array:
        """The standard deviation in the property's unit, for a study with no transform."""
        low, high = back(self.study.members[0].transform, np.array([0.0, 1.0]))
        # Student's variance. It has none under 3 degrees of freedom.
        widening = np.array([1 / (1 - 2 / max(member.freedom, 3)) for member in self.study.members])
        spreads = widening[:, None] * self.deviations**2 + (self.means - self._mixed(self.means)) ** 2
        return (high - low) * np.sqrt(self._mixed(spreads)) * self.deviations.any(axis=0)

    def moments(self) -> tuple[Array, Array]:
        """The mean and the standard deviation, by quadrature."""
        center, densities = self.medians, np.exp(-(_NODES**2) / 2)
        first, second = np.zeros((2, len(center)))
        for member, means, deviations in zip(self.study.members, self.means, self.deviations):
            for deviate, density in zip(_deviate(member, special.ndtr(_NODES)), densities / densities.sum()):
                anomalies = self._with_trend(back(member.transform, means + deviate * deviations)) - center
                first += member.weight * density * anomalies
                second += member.weight * density * anomalies**2
        return center + first, np.sqrt(np.maximum(second - first**2, 0)) * self.deviations.any(axis=0)

    def quantile(self, level: float) -> Array:
        if level == 0.5:
            return self.medians
        found = self._each_members(float(np.clip(level, 1e-9, 1 - 1e-9)))
        low, high = found.min(axis=0), found.max(axis=0)
        if len(found) == 1:
            return self._with_trend(high)
        at_low, at_high = self._share_below(low), self._share_below(high)
        for _ in range(_HALVINGS):
            middle = (low + high) / 2
            share = self._share_below(middle)
            short = share < level
            low, at_low = np.where(short, middle, low), np.where(short, share, at_low)
            high, at_high = np.where(short, high, middle), np.where(short, at_high, share)
        return self._with_trend(
            low + (high - low) * np.clip((level - at_low) / np.maximum(at_high - at_low, _TINY), 0, 1)
        )

    def _share_below(self, residuals: Array) -> Array:
        return self._mixed(
            [
                _roughly_below(member, (member.transform.forward(residuals) - means) / np.maximum(deviations, _TINY))
                for member, means, deviations in zip(self.study.members, self.means, self.deviations)
            ]
        )

    def probability(self, threshold: Threshold) -> Array:
        def below(value: float, or_equal: bool) -> Array:
            # A hair to one side, since many values can be equal, as zeros are.
            value += (1e-10 if or_equal else -1e-10) * (abs(value) or float(np.ptp(self.study.wells.values)) or 1)
            if not self.study.limits[0] < value < self.study.limits[1]:
                return np.full(len(self.means[0]), float(value > self.study.limits[0]))
            return self._share_below(np.full(len(self.means[0]), value) - (0 if self.trend is None else self.trend))

        chances = np.clip(threshold.probability(below), 0, 1)
        medians, certain = self.medians, ~self.deviations.any(axis=0)
        chances[certain] = threshold.holds(medians[certain].astype(np.float32))
        return np.where(np.isnan(medians), np.nan, chances)

    def standardized_errors(self, scores: Array) -> Array:
        """For true scores by [member, point]: the normal deviate that is as surprising, above 0 if they are low."""
        members, errors = self.study.members, (self.means - scores) / self.deviations
        if len(errors) == 1 and math.isinf(members[0].freedom):
            return errors[0]
        # From the nearer tail, since a probability near 1 has no digits left.
        lower, upper = (np.maximum(self._mixed(list(map(_below, members, sign * errors))), 1e-300) for sign in (1, -1))
        return np.where(lower < upper, special.ndtri(lower), -special.ndtri(upper))
