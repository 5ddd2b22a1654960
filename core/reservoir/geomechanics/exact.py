"""Exact maps of rock properties, each of which only rises or only falls with porosity."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ...common.arrays import Array
from ...compute.backend import Cost
from ...data.grid import Grid
from ...data.well_cells import cells_holding
from ...estimation.exact_maps import ExactMaps
from ...modeling.conditional_distribution import ConditionalDistribution, probability_of
from ...stats.summary import Statistics
from .rock import Property, Rock
from .static import Static

_POROSITIES = np.linspace(0, 1, 2**14 + 1)
_BEYOND = 1e30  # stands for a porosity that no rock has


@dataclass(frozen=True)
class Relation:
    """One property of a rock as a function of porosity. Call it with porosities, in the unit of the wells.

    Attributes
    ----------
    rock : Rock
    wanted : Property
    factor : float
        What makes porosities fractions. Beyond 0 to 1 they are taken as those limits.
    static : Static
    """

    rock: Rock
    wanted: Property
    factor: float
    static: Static = Static.DYNAMIC

    def __call__(self, porosities: Array) -> Array:
        return self.rock(self.wanted, np.clip(porosities * self.factor, 0, 1), self.static)

    @cached_property
    def _table(self) -> Array:
        return self.rock(self.wanted, _POROSITIES, self.static)

    @property
    def direction(self) -> int:
        """1 if the property rises with porosity, and −1 if it falls."""
        return 1 if self._table[-1] >= self._table[0] else -1

    @property
    def is_monotone(self) -> bool:
        """Whether it never turns, as it may where one modulus rises with porosity and another falls, and as Cp does."""
        return bool((self.direction * np.diff(self._table) >= -1e-12 * np.abs(self._table[1:])).all())

    def porosity_at(self, values: Array) -> Array:
        """Find the porosities at which the property has these values, or ones far beyond 0 to 1 if it never has."""
        sign = self.direction
        return np.interp(sign * values, sign * self._table, _POROSITIES / self.factor, -_BEYOND, _BEYOND)


class RockMap(NamedTuple):
    """One summary to make: a relation times a map of (rows, columns), which for compaction is the load."""

    relation: Relation
    multiplier: Array | None
    statistics: Statistics


@dataclass(frozen=True)
class _Converted:
    """The `PointDistribution` of a relation of porosity, times a multiplier at each point."""

    porosity: ConditionalDistribution
    relation: Relation
    multipliers: Array

    def __call__(self, porosities: Array) -> Array:
        return self.multipliers * self.relation(porosities)

    @property
    def medians(self) -> Array:
        return self(self.porosity.medians)

    @property
    def is_certain(self) -> Array:
        return self.porosity.is_certain | (self.multipliers == 0)

    def below(self, value: float, or_equal: bool) -> Array:
        porosities = self.relation.porosity_at(value / np.where(self.multipliers == 0, 1, self.multipliers))
        rises, shares = self.relation.direction * self.multipliers > 0, np.zeros(len(porosities))
        if rises.any():
            shares[rises] = self.porosity.below(porosities, or_equal)[rises]
        if not rises.all():
            shares[~rises] = 1 - self.porosity.below(porosities, not or_equal)[~rises]
        return shares


class ExactRockMaps:
    """The bands of several summaries of rock properties in a row, from one kriging of porosity.

    Call it with the centers of cells, (points, dimensions), to get (bands, points).

    Parameters
    ----------
    porosity : ExactMaps
    grid : Grid
        That of the multipliers.
    maps : sequence of RockMap
    """

    def __init__(self, porosity: ExactMaps, grid: Grid, maps: Sequence[RockMap]) -> None:
        self._porosity, self._grid, self._maps = porosity, grid, maps
        self.wells, self.is_global = porosity.wells, porosity.is_global
        self.names = [f"{index} {name}" for index, each in enumerate(maps) for name in each.statistics.names]

    def cost(self, points: int) -> Cost:
        """Estimate the work for so many points."""
        return self._porosity.cost(points)

    def __call__(self, points: Array) -> Array:
        porosity, cells = self._porosity.distribution(points), cells_holding(self._grid, points)
        converted = [
            _Converted(
                porosity,
                each.relation,
                np.ones(len(points)) if each.multiplier is None else each.multiplier.ravel()[cells],
            )
            for each in self._maps
        ]
        percents = {end for each in self._maps for low in each.statistics.quantiles for end in (low, 100 - low)}
        quantiles = {percent: porosity.quantile(percent / 100) for percent in percents}
        means, deviations = porosity.moments(lambda values: np.array([each(values) for each in converted]))
        bands = []
        for each, (*_, statistics), mean, deviation in zip(converted, self._maps, means, deviations):
            bands.append(each.medians)
            for percent in statistics.quantiles:  # a falling property takes its low quantile from a high porosity
                ends = each(quantiles[percent]), each(quantiles[100 - percent])
                bands.append(np.minimum(*ends) if percent < 50 else np.maximum(*ends))
            bands += [mean, deviation, *(probability_of(threshold, each) for threshold in statistics.thresholds)]
        return np.array(bands)
