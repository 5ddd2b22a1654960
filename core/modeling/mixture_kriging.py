"""Kriging of every component of a random function, at any points."""

from __future__ import annotations

import numpy as np

from ..common.arrays import Array
from ..compute.backend import Cost
from ..kriging.cost import global_cost, moving_cost
from ..kriging.engine import Block, GlobalKriging, MovingKriging, Prediction, Targets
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
    as_simulated : bool
        Whether to krige what a simulation draws. Its samples have no error, and a moving neighborhood kriges around the
        drift that all of them give, not around a mean of its own.
    """

    def __init__(
        self,
        random_function: RandomFunction,
        search: Search | None = None,
        block: Block | None = None,
        as_simulated: bool = False,
    ) -> None:
        self.random_function, self._block, wells = random_function, block, random_function.wells
        self._search, self._shares_drift = search, as_simulated and search is not None
        self._terms = 0 if self._shares_drift else random_function.terms_under(search)
        self._coincidence = Coincidence(wells.coordinates)
        self._of_points = MixtureKriging(random_function, search) if block and wells.faults else None
        self._engines: list[GlobalKriging | MovingKriging] = []
        for component in random_function.components:
            residuals = wells.with_values(component.scores - random_function.drift @ component.coefficients)
            drift = random_function.drift[:, component.own_terms(self._terms)]
            noise = None if as_simulated else error_variances(random_function, component)
            setting = component.model, residuals, drift, noise, block
            self._engines.append(
                MovingKriging(*setting, search) if search else GlobalKriging(*setting, random_function.throws)
            )

    def cost(self, targets: int) -> Cost:
        """Estimate the work of kriging so many targets."""
        engines, samples = len(self._engines), len(self.random_function.wells)
        if self._search:
            return Cost.total([moving_cost(targets, samples, min(self._search.neighbors, samples))] * engines)
        return global_cost(engines * targets * (len(self._block.offsets) if self._block else 1), samples)

    def __call__(self, points: Array) -> ConditionalDistribution:
        """Krige at `points`, (points, dimensions), and return the conditional distribution there."""
        random_function = self.random_function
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
            own = targets._replace(drift=targets.drift[:, component.own_terms(self._terms)])
            if self._shares_drift and isinstance(engine, MovingKriging):
                estimates, found = self._around_drift(component, engine, own, targets.drift)
            else:
                estimates, found = engine(own)
            means[index, known] = estimates + np.einsum("ij,j->i", drift[known], component.coefficients)
            exact = (targets.on_sample >= 0) & (found < _NO_VARIANCE * component.model.sill)
            variances[index, known] = np.where(exact, 0, found)
        if self._block and self._of_points:
            self._average_faulted_blocks(points, self._block.offsets, self._of_points, means, variances)
        extra = None if random_function.distribution.ordinary else random_function.trend_deviations(points)
        return ConditionalDistribution(random_function, means, np.sqrt(variances), trend, extra)

    def _around_drift(
        self, component: MixtureComponent, engine: MovingKriging, targets: Targets, drift: Array
    ) -> Prediction:
        """Krige the residuals simply, and add the variance of that part of the drift's error which they leave."""
        function = self.random_function
        columns = np.column_stack([component.scores - function.drift @ component.coefficients, function.drift])
        estimates, variances = engine.of_values(targets, columns)
        alone = np.isnan(variances)  # under a known mean, only for want of a neighbor
        estimates[alone], variances[alone] = 0, component.model.sill
        errors = (drift - estimates[:, 1:]) @ component.spread
        return Prediction(estimates[:, 0], variances + np.einsum("ij,ij->i", errors, errors))

    def _average_faulted_blocks(
        self, points: Array, offsets: Array, of_points: MixtureKriging, means: Array, variances: Array
    ) -> None:
        """Give each block that a fault cuts the mean of its points. The mean of their variances errs high."""
        sides = np.array([self.random_function.wells.sides_at(points + offset) for offset in offsets])
        if len(cut := np.flatnonzero(np.ptp(sides, axis=0).max(axis=1) > _CUT)):
            found = [of_points(points[cut] + offset) for offset in offsets]
            means[:, cut] = np.mean([each.means for each in found], axis=0)
            variances[:, cut] = np.mean([each.deviations**2 for each in found], axis=0)
