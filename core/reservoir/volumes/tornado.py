"""What each input adds to the range of a volume, found by varying one at a time."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from functools import reduce
from typing import NamedTuple

import numpy as np

from ...common.arrays import Array, fixed_subsample
from ...common.feedback import Feedback, cancelable
from ...compute.memory import memory_budget
from ...compute.threads import slices
from .chain import Chain
from .pairing import inseparable_stacks, related_stacks

_VALUES_IN_SAMPLE, _VALUES_AT_ONCE = 1_000_000, 200_000
_FEWEST_COLUMNS, _MOST_COLUMNS = 500, 10_000
_CANDIDATES = 25  # realizations among which the median case of a stack is sought
_MOST_SCALE = 2
_EVEN_SHARE = 0.2  # of the sample, for rock that the pilot realizations lack
_PROBABILITIES = (np.arange(25) + 0.5) / 25  # 0.1, 0.5 and 0.9 are the 3rd, the 13th and the 23rd


class Swing(NamedTuple):
    """One bar of a tornado chart: the range of the headline total when only some inputs vary.

    Attributes
    ----------
    inputs : tuple of str
        One input's name, or those of stacks that vary together.
    low, high : float
        The total's q10 and q90, with the other inputs held at their median case, and its median brought to P50.
    """

    inputs: tuple[str, ...]
    low: float
    high: float


class Tornado:
    """A sample of the grid's columns, kept as the realizations are read, on which each input is then varied.

    Parameters
    ----------
    chain : Chain
    areas : ndarray, (rows × columns,)
        The square meters of each column that count in the total.
    upright : ndarray or None
        As for `Geometry.thickness`, in the first realization.
    """

    def __init__(self, chain: Chain, areas: Array, upright: Array | None) -> None:
        self._chain, inputs = chain, chain.inputs
        self._families = related_stacks(inputs.stacks)
        self._parts = inseparable_stacks(inputs.stacks)
        self._is_needed = len(self._parts) + len(inputs.distributions) > 1
        self._kept: dict[str, list[Array]] = {name: [] for name in inputs.inputs}
        if self._is_needed:
            self._columns, self._areas = _sampled_columns(chain, areas, upright)
            self._upright = None if upright is None else self._sample(upright)

    def keep(self, values: Mapping[str, Array]) -> None:
        """Keep the sample of the next realization's values."""
        for name, kept in self._kept.items():
            if self._is_needed and (not kept or self._chain.inputs.varies(name)):
                kept.append(self._sample(values[name]))

    def swings(self, totals: Array, feedback: Feedback) -> list[Swing]:
        """Measure the swings, widest first, given the headline total of each realization.

        Related stacks get a swing together, and one each where they can be varied alone.
        """
        distributions = self._chain.inputs.distributions
        if not self._is_needed:
            low, high = np.quantile(totals, [0.1, 0.9]).tolist()
            return [Swing(names, low, high) for names in (*self._parts, *zip(distributions))]
        # The median case of a stack depends on the other stacks, so they start from one that is typical of all.
        typical = int(np.argmin(np.abs(totals - totals.mean())))
        held = {name: kept[min(typical, len(kept) - 1)] for name, kept in self._kept.items()}
        held.update({name: np.full((1, 1, 1), each.median) for name, each in distributions.items()})
        every, candidates = np.arange(len(totals)), fixed_subsample(len(totals), _CANDIDATES)
        for names in self._families:
            order = np.argsort(self._varying(names, candidates, held, feedback), kind="stable")
            median = candidates[order[len(order) // 2]]
            held.update({name: self._kept[name][median] for name in names})
        series = {
            names: self._varying(names, every, held, feedback) for names in dict.fromkeys(self._families + self._parts)
        }
        quantiles = {names: np.quantile(found, [0.1, 0.5, 0.9]) for names, found in series.items()}
        for name, distribution in distributions.items():
            values = distribution.quantiles(_PROBABILITIES).reshape(-1, 1, 1, 1)
            series[(name,)] = np.broadcast_to(self._totals({**held, name: values}), len(values))
            quantiles[(name,)] = np.sort(series[(name,)])[2::10]
        # The total at the median case, if effects multiply. P50 estimates that too, but with far more noise.
        apart = [series[names] for names in (*self._families, *zip(distributions))]
        level = float(totals.mean() * np.prod([np.median(each) / (each.mean() or 1) for each in apart]))
        swings = [Swing(names, *_around(each, level, float(np.median(totals)))) for names, each in quantiles.items()]
        return sorted(swings, key=lambda swing: swing.low - swing.high)

    def _sample(self, values: Array) -> Array:
        """Take (..., rows, columns) to (..., 1, sampled columns). What is constant on the map stays as it is."""
        if values.shape[-2:] == (1, 1):
            return values
        return values.reshape(*values.shape[:-2], 1, -1)[..., self._columns]

    def _varying(self, names: Sequence[str], chosen: Array, held: Mapping[str, Array], feedback: Feedback) -> Array:
        """Compute the total for the `chosen` realizations of some stacks, with the other inputs held."""
        inputs, totals = self._chain.inputs, []
        at_once = 1 + _VALUES_AT_ONCE // (len(self._columns) * inputs.grid.layers)
        for part in cancelable(slices(len(chosen), at_once), feedback):
            varied = {name: np.array([self._kept[name][index] for index in chosen[part]]) for name in names}
            totals.append(np.broadcast_to(self._totals({**held, **varied}), len(varied[names[0]])))
        return np.concatenate(totals)

    def _totals(self, values: Mapping[str, Array]) -> Array:
        everywhere = np.ones((1, 1, len(self._columns)), dtype=bool)
        known = reduce(np.logical_and, (~np.isnan(values[name]) for name in self._chain.inputs.stacks), everywhere)
        amount = self._chain.amount(self._chain.main, values, self._upright)
        return amount.in_columns(known) @ self._areas * amount.factor.ravel()


def _around(quantiles: Array, level: float, center: float) -> tuple[float, float]:
    """Scale the q10, median and q90 of a total to a median of `level`, and give the outer two as moved to `center`.

    The scale makes up for held realizations that are not quite typical. Near a dry case it needs a bound.
    """
    low, middle, high = quantiles.tolist()
    scale = min(max(level / middle, 1 / _MOST_SCALE), _MOST_SCALE) if middle > 0 and level > 0 else 1
    return max(center + scale * (low - middle), 0.0), center + scale * (high - middle)


def _sampled_columns(chain: Chain, areas: Array, upright: Array | None) -> tuple[Array, Array]:
    """Choose columns, more often where they hold more, and give each the area that it stands for."""
    inputs, counted = chain.inputs, np.flatnonzero(areas > 0)
    depth = inputs.grid.layers * (inputs.realizations if inputs.has_ensembles else len(_PROBABILITIES))
    fitting = memory_budget() // (16 * depth * max(len(inputs.stacks), 1))
    count = max(min(max(_VALUES_IN_SAMPLE // depth, _FEWEST_COLUMNS), _MOST_COLUMNS, fitting), 100)
    if len(counted) <= count:
        return counted, areas[counted]
    held, even = np.zeros(len(areas)), np.zeros(len(areas))
    for realization in fixed_subsample(inputs.realizations, 4).tolist():
        known = inputs.known(realization)
        held += chain.amount(chain.main, inputs.at(realization), upright).in_columns(known)[0] * areas
        even += known.any(axis=0).ravel() * areas
    chances = _EVEN_SHARE * even / even.sum() + (1 - _EVEN_SHARE) * held / (held.sum() or 1)
    chances /= chances.sum()
    # One from each equal part of the chances, but not at even steps, which could line up down the map.
    places = (np.arange(count) + np.random.default_rng(0).random(count)) / count
    columns, times = np.unique(np.searchsorted(np.cumsum(chances), places), return_counts=True)
    return columns, areas[columns] * times / (count * chances[columns])
