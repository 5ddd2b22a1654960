"""Weighted least-squares fit of a model to experimental variograms in any number of directions."""

from __future__ import annotations

import itertools
import math
from collections.abc import Sequence
from typing import Literal

import numpy as np
from scipy import optimize

from ..arrays import Array
from ..errors import InputError
from ..variogram.experimental import ExperimentalVariogram
from ..variogram.models import Model, Nugget, single_structure

Weighting = Literal["distance", "cressie"]
_SMALLEST_RATIO = 0.1  # of the minor range to the major


def fit_least_squares(
    variograms: Sequence[ExperimentalVariogram],
    shapes: Sequence[str],
    *,
    anisotropic: bool = False,
    sill: float | None = None,
    weighting: Weighting = "distance",
    nugget: bool = True,
    longest_range: float = math.inf,
) -> Model:
    """A nugget and one structure for each shape, with the total sill fixed if `sill` is given.

    Weights are pairs / distance², as in gstat, or pairs / γ², after Cressie (1985). Nested structures share their
    azimuth and their ratio of horizontal ranges. A vertical variogram gives each a vertical range.
    """
    problem = _Problem(variograms, shapes, anisotropic, sill, weighting, nugget, longest_range)
    # The cost has several valleys in range and azimuth, so the best few points of a coarse scan are each refined.
    starts = sorted(problem.starts(), key=lambda start: round(float(np.sum(problem.residuals(start) ** 2)), 9))
    fits = [
        optimize.least_squares(problem.residuals, start, bounds=problem.bounds(), xtol=1e-10, ftol=1e-10, max_nfev=60)
        for start in starts[: 3 if anisotropic else 2]
    ]
    return problem.model(min(fits, key=lambda fit: round(fit.cost, 9)).x)


class _Problem:
    """The unknowns have no units, so that a fit does not depend on the scale of values or coordinates."""

    def __init__(
        self,
        variograms: Sequence[ExperimentalVariogram],
        shapes: Sequence[str],
        anisotropic: bool,
        sill: float | None,
        weighting: Weighting,
        nugget: bool,
        longest_range: float,
    ) -> None:
        self._shapes, self._sill, self._weighting = shapes, sill, weighting
        distances = np.concatenate([variogram.distances for variogram in variograms])
        sizes = [len(variogram.distances) for variogram in variograms]
        vertical = np.repeat([variogram.direction.is_vertical for variogram in variograms], sizes)
        self._gammas = np.concatenate([variogram.gammas for variogram in variograms])
        if np.count_nonzero(~vertical) < 2 or not self._gammas.any():
            raise InputError(
                "There are too few pairs of wells to fit a variogram. Type a model instead, "
                "such as 0.1 nugget + 0.9 spherical(2000)."
            )
        self._lags = distances[:, None] * np.repeat([each.direction.axis for each in variograms], sizes, axis=0)
        self._reach = distances[~vertical].max()
        self._depth = distances[vertical].max() if vertical.any() else None
        self._level = float(self._gammas.mean())
        weights = np.concatenate([variogram.pairs for variogram in variograms]).astype(float)
        if weighting == "distance":
            weights /= distances**2
        for group in (vertical, ~vertical):  # logs give far more vertical pairs, which must not swamp the rest
            weights[group] /= weights[group].sum()
        self._roots = np.sqrt(weights)

        # Name, lower bound, upper bound, starting values.
        self._unknowns: list[tuple[str, float, float, Sequence[float]]] = []
        if nugget:
            self._unknowns.append(("nugget", 0, 1, [0.05, 0.4]))
        shortest = math.log(distances[~vertical].min() / self._reach)
        longest = math.log(min(6, longest_range / self._reach))
        for index in range(len(shapes)):
            scan = shortest * np.array([0.75, 0.5, 0.25, 0.05] if len(shapes) == 1 else [0.05 + 0.6 * (index == 0)])
            self._unknowns.append(
                (f"range{index}", min(shortest, longest) - 0.7, longest, list(np.minimum(scan, longest - 0.01)))
            )
            if self._depth:
                self._unknowns.append((f"vertical{index}", math.log(0.005), math.log(20), [-1.5, 0.0]))
            if index < len(shapes) - 1:
                self._unknowns.append((f"share{index}", 0, 1, [0.3, 0.7]))
        if anisotropic:
            self._unknowns.append(("ratio", math.log(_SMALLEST_RATIO), 0, [-0.9]))
            self._unknowns.append(("azimuth", -math.pi, 2 * math.pi, list(np.arange(0.1, math.pi, math.pi / 6))))
        if sill is None:
            self._unknowns.append(("sill", -7, 7, [0.2]))

    def bounds(self) -> tuple[list[float], list[float]]:
        return [unknown[1] for unknown in self._unknowns], [unknown[2] for unknown in self._unknowns]

    def starts(self) -> list[Array]:
        return [np.array(start) for start in itertools.product(*(unknown[3] for unknown in self._unknowns))]

    def model(self, vector: Array) -> Model:
        value = {unknown[0]: float(number) for unknown, number in zip(self._unknowns, vector)}
        sill = self._sill or self._level * math.exp(value["sill"])
        model = Nugget(sill * value.get("nugget", 0))
        remaining = sill * (1 - value.get("nugget", 0))
        for index, shape in enumerate(self._shapes):
            major = self._reach * math.exp(value[f"range{index}"])
            ranges = [major, major * math.exp(value.get("ratio", 0))]
            if self._depth:
                ranges.append(self._depth * math.exp(value[f"vertical{index}"]))
            share = remaining * value.get(f"share{index}", 1)
            model += single_structure(shape, share, ranges, math.degrees(value.get("azimuth", 0)) % 180)
            remaining -= share
        return model

    def residuals(self, vector: Array) -> Array:
        expected = self.model(vector).semivariance(self._lags)
        scale = np.maximum(expected, 1e-9 * self._level) if self._weighting == "cressie" else self._level
        return self._roots * (self._gammas - expected) / scale
