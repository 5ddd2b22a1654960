"""What a study says of the property at some points, with no sampling noise."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy import special

from .arrays import Array
from .feedback import Feedback, stop_if_canceled
from .kriging.system import GlobalSystem
from .stats.transforms import back
from .study import Member, Study

_HALVINGS = 30


def _below(member: Member, standardized: Array) -> Array:
    """An uncertain sill turns the normal distribution into Student's."""
    return special.ndtr(standardized) if np.isinf(member.freedom) else special.stdtr(member.freedom, standardized)


def _quantile(member: Member, level: float) -> float:
    return float(special.ndtri(level) if np.isinf(member.freedom) else special.stdtrit(member.freedom, level))


@dataclass(frozen=True)
class Forecast:
    """The kriged scores and their standard deviations, by [member, point], and the trend at the points."""

    study: Study
    means: Array
    deviations: Array
    trend: Array | None

    @cached_property
    def _weights(self) -> Array:
        return np.array([member.weight for member in self.study.members])

    def _each_members(self, level: float) -> Array:
        found = zip(self.study.members, self.means, self.deviations)
        return np.array(
            [back(member.transform, mean + _quantile(member, level) * each) for member, mean, each in found]
        )

    def _with_trend(self, values: Array) -> Array:
        self.study.add_trend(values, self.trend)
        return values

    @property
    def medians(self) -> Array:
        """The weighted mean of the members' medians, which is what mirrored realizations are centered on."""
        return self._with_trend(self._weights @ self._each_members(0.5))

    @property
    def gaussian_deviations(self) -> Array:
        """The standard deviation in the property's unit, for a study with no transform."""
        low, high = back(self.study.members[0].transform, np.array([0.0, 1.0]))
        # Student's variance. It has none under 3 degrees of freedom.
        widening = np.array([1 / (1 - 2 / max(member.freedom, 3)) for member in self.study.members])
        spreads = widening[:, None] * self.deviations**2 + (self.means - self._weights @ self.means) ** 2
        return (high - low) * np.sqrt(self._weights @ spreads)

    def quantile(self, level: float) -> Array:
        found = self._each_members(level)
        low, high = found.min(axis=0), found.max(axis=0)
        for _ in range(_HALVINGS if len(found) > 1 else 0):
            middle = (low + high) / 2
            scores = np.array([member.transform.forward(middle) for member in self.study.members])
            short = self._share_below((scores - self.means) / self.deviations) < level
            low, high = np.where(short, middle, low), np.where(short, high, middle)
        return self._with_trend(high)

    def _share_below(self, standardized: Array) -> Array:
        return self._weights @ [_below(*each) for each in zip(self.study.members, standardized)]

    def standardized_errors(self, scores: Array) -> Array:
        """For true scores by [member, point]: the normal deviate that is as surprising, above 0 if they are low."""
        errors = (self.means - scores) / self.deviations
        if len(errors) == 1 and np.isinf(self.study.members[0].freedom):
            return errors[0]
        # From the nearer tail, since a probability near 1 has no digits left.
        lower, upper = (np.maximum(self._share_below(sign * errors), 1e-300) for sign in (1, -1))
        return np.where(lower < upper, special.ndtri(lower), -special.ndtri(upper))


def forecast_at(study: Study, points: Array, feedback: Feedback) -> Forecast:
    found = []
    for member in study.members:
        stop_if_canceled(feedback)
        system = GlobalSystem(member.model, study.wells.coordinates)
        found.append(system.predict(member.scores, study.drift, points, study.drift_at(points)))
    means, variances = (np.array(each) for each in zip(*found))
    return Forecast(study, means, np.sqrt(np.maximum(variances, 1e-24)), study.trend(points) if study.trend else None)
