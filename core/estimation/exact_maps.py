"""The maps that infinitely many realizations would give at point support, computed without any."""

from __future__ import annotations

import math
import threading
from collections import Counter
from typing import Any

import numpy as np

from ..common.arrays import Array
from ..common.feedback import Feedback
from ..common.messages import Message
from ..compute.backend import Cost
from ..data.grid import Grid
from ..data.natural_zero import has_natural_zero
from ..data.wells import Wells
from ..kriging.neighborhood import MOST_GLOBAL_SAMPLES
from ..kriging.selection import SearchRequest
from ..modeling.conditional_distribution import ConditionalDistribution
from ..modeling.mixture_kriging import MixtureKriging
from ..modeling.random_function import RandomFunction
from ..stats.summary import Statistics
from .ties import TiedDistribution, Ties, ties_of_kriging


def summary_bands(distribution: ConditionalDistribution, statistics: Statistics) -> Array:
    """Compute the statistics of a distribution at its points, as (bands, points) in the order of their names."""
    quantiles = (distribution.quantile(percent / 100) for percent in (50, *statistics.quantiles))
    return np.array([*quantiles, *distribution.moments(), *map(distribution.probability, statistics.thresholds)])


class ExactMaps:
    """The statistics of a random function given its wells, as an `Estimator`.

    Parameters
    ----------
    random_function : RandomFunction
    statistics : Statistics
    search : SearchRequest
        Used only where the samples are too many for one system, as is true of a simulation's mean.
    feedback : Feedback

    Attributes
    ----------
    statistics : Statistics
        With the default threshold if there was none.
    search : Search or None
        None for one system of all samples.
    ties : Ties or None
    """

    def __init__(
        self, random_function: RandomFunction, statistics: Statistics, search: SearchRequest, feedback: Feedback
    ) -> None:
        self._function, self.wells = random_function, random_function.wells
        self.is_global = len(self.wells) <= MOST_GLOBAL_SAMPLES
        if self.is_global and (search.neighbors is not None or math.isfinite(search.radius)):
            feedback.note(Message("NEIGHBORS and RADIUS apply to realizations. Exact maps use all the samples."))
        self.search = None if self.is_global else search.resolved(self.wells, random_function.model, feedback)
        self._kriging = MixtureKriging(random_function, self.search, as_simulated=True)
        self.statistics = statistics.with_wells_threshold(self.wells.values, feedback)
        self.names, self.tally, self._lock = self.statistics.names, Counter[str](), threading.Lock()
        self._watches_sign = not random_function.distribution.normal_scores and has_natural_zero(self.wells)
        self.ties: Ties | None = None

    def cost(self, points: int) -> Cost:
        """Estimate the work for so many points."""
        return self._kriging.cost(points)

    def tie(self, samples: Wells, grid: Grid, feedback: Feedback) -> None:
        """From now on, correct the distribution so that its median equals the `samples` in their cells of `grid`."""
        self.ties = ties_of_kriging(self._kriging, samples, grid, self._function.limits, feedback)
        self.ties.report(False, feedback)

    def distribution(self, points: Array) -> ConditionalDistribution:
        """Give the distribution of the property at `points`, (points, dimensions)."""
        untied = self._kriging(points)
        return TiedDistribution.of(untied, self.ties, points) if self.ties else untied

    def __call__(self, points: Array) -> Array:
        bands = summary_bands(self.distribution(points), self.statistics)
        if self._watches_sign:
            with self._lock:
                self.tally["negative quantiles"] += int((bands[: 1 + len(self.statistics.quantiles)] < 0).any(0).sum())
        return bands

    def describe(self) -> dict[str, Any]:
        """List the settings that reproduce the maps, as JSON values."""
        return {
            "method": "exact",
            **self._function.describe(),
            **(self.ties.describe() if self.ties else {}),
            "search": self.search and self.search.describe(),
        }
