"""Kriging of every component of a random function, at any points."""

from __future__ import annotations

import numpy as np

from ..common.arrays import Array
from ..kriging.engine import Block, GlobalKriging, MovingKriging, Targets
from ..kriging.neighborhood import Coincidence, Search
from .conditional_distribution import ConditionalDistribution
from .random_function import MixtureComponent, RandomFunction

_CUT = 0.1  # the change of side within a block from which a fault runs through it
_NO_VARIANCE = 1e-8  # of the sill: what rounding leaves on a sample


def error_variances(random_function: RandomFunction, component: MixtureComponent) -> Array | None:
    """Compute the variance of each measurement's error, in the component's scores, or give None if none is known."""
    if (errors := random_function.wells.errors) is None:
        return None
    values = random_function.trend.residuals if random_function.trend else random_function.wells.values
    return np.square((component.transform.forward(values + errors) - component.transform.forward(values - errors)) / 2)


class MixtureKriging:
    """The kriging of a random function's components. It may be called from several threads.

    Parameters
    ----------
    random_function : RandomFunction
        The wells and their models.
    search : Search, optional
        The moving neighborhood. With none, every estimate uses all the samples.
    block : Block, optional
        The support to average over. With none, estimates are of points.
    """

    def __init__(
        self, random_function: RandomFunction, search: Search | None = None, block: Block | None = None
    ) -> None:
        self._random_function, self._block, wells = random_function, block, random_function.wells
        self._terms = random_function.terms_under(search)
        self._coincidence = Coincidence(wells.coordinates)
        self._of_points = MixtureKriging(random_function, search) if block and wells.faults else None
        self._engines: list[GlobalKriging | MovingKriging] = []
        for component in random_function.components:
            residuals = wells.with_values(component.scores - random_function.drift @ component.coefficients)
            drift = random_function.drift[:, component.own_terms(self._terms)]
            setting = component.model, residuals, drift, error_variances(random_function, component), block
            self._engines.append(
                MovingKriging(*setting, search) if search else GlobalKriging(*setting, random_function.throws)
            )

    def __call__(self, points: Array) -> ConditionalDistribution:
        """Krige at `points`, (points, dimensions), and return the conditional distribution there."""
        random_function = self._random_function
        points, on_sample = self._coincidence.snapped(points)
        offsets = self._block.offsets if self._block and (random_function.trend or random_function.secondary) else [0.0]
        drift = np.mean([random_function.drift_at(points + offset) for offset in offsets], axis=0)
        trend = (
            np.mean([random_function.trend(points + offset) for offset in offsets], axis=0)
            if random_function.trend
            else None
        )
        known = np.flatnonzero(np.isfinite(drift).all(axis=1) & (True if trend is None else np.isfinite(trend)))
        targets = Targets(points, drift, random_function.wells.sides_at(points), on_sample).subset(known)
        means, variances = np.full((2, len(random_function.components), len(points)), np.nan)
        for index, (component, engine) in enumerate(
            zip(random_function.components, self._engines) if len(known) else []
        ):
            estimates, found = engine(targets._replace(drift=targets.drift[:, component.own_terms(self._terms)]))
            means[index, known] = estimates + np.einsum("ij,j->i", drift[known], component.coefficients)
            exact = (targets.on_sample >= 0) & (found < _NO_VARIANCE * component.model.sill)
            variances[index, known] = np.where(exact, 0, found)
        if self._block and self._of_points:
            self._average_faulted_blocks(points, self._block.offsets, self._of_points, means, variances)
        return ConditionalDistribution(random_function, means, np.sqrt(variances), trend)

    def _average_faulted_blocks(
        self, points: Array, offsets: Array, of_points: MixtureKriging, means: Array, variances: Array
    ) -> None:
        """Give each block that a fault cuts the mean of its points. The mean of their variances errs high."""
        sides = np.array([self._random_function.wells.sides_at(points + offset) for offset in offsets])
        if len(cut := np.flatnonzero(np.ptp(sides, axis=0).max(axis=1) > _CUT)):
            found = [of_points(points[cut] + offset) for offset in offsets]
            means[:, cut] = np.mean([each.means for each in found], axis=0)
            variances[:, cut] = np.mean([each.deviations**2 for each in found], axis=0)
