"""Kriging of a study's members at any points."""

from __future__ import annotations

import numpy as np

from .arrays import Array
from .forecast import Forecast
from .kriging.engine import Block, GlobalKriging, MovingKriging, Targets
from .kriging.neighborhood import Coincidence, Search
from .study import Member, Study

_CUT = 0.1  # the change of side within a block from which a fault runs through it
_NO_VARIANCE = 1e-8  # of the sill: what rounding leaves on a sample


class Forecaster:
    """With no `search`, every estimate uses all the samples. It may be called from several threads."""

    def __init__(self, study: Study, search: Search | None = None, block: Block | None = None) -> None:
        self._study, self._block, wells = study, block, study.wells
        self._terms = study.terms_under(search)
        self._coincidence = Coincidence(wells.coordinates)
        self._of_points = Forecaster(study, search) if block and wells.faults else None
        self._engines: list[GlobalKriging | MovingKriging] = []
        for member in study.members:
            residuals = wells.with_values(member.scores - study.drift @ member.coefficients)
            setting = member.model, residuals, study.drift[:, : self._terms], self._noise(member), block
            self._engines.append(MovingKriging(*setting, search) if search else GlobalKriging(*setting, study.throws))

    def _noise(self, member: Member) -> Array | None:
        """The variance of each measurement, in scores."""
        study, errors = self._study, self._study.wells.errors
        if errors is None:
            return None
        values = study.trend.residuals if study.trend else study.wells.values
        return np.square((member.transform.forward(values + errors) - member.transform.forward(values - errors)) / 2)

    def __call__(self, points: Array) -> Forecast:
        study = self._study
        points, on_sample = self._coincidence.snapped(points)
        offsets = self._block.offsets if self._block and (study.trend or study.secondary) else [0.0]
        drift = np.mean([study.drift_at(points + offset) for offset in offsets], axis=0)
        trend = np.mean([study.trend(points + offset) for offset in offsets], axis=0) if study.trend else None
        known = np.flatnonzero(np.isfinite(drift).all(axis=1) & (True if trend is None else np.isfinite(trend)))
        targets = Targets(points, drift[:, : self._terms], study.wells.sides_at(points), on_sample).subset(known)
        means, variances = np.full((2, len(study.members), len(points)), np.nan)
        for index, (member, engine) in enumerate(zip(study.members, self._engines) if len(known) else []):
            estimates, found = engine(targets)
            means[index, known] = estimates + np.einsum("ij,j->i", drift[known], member.coefficients)
            exact = (targets.on_sample >= 0) & (found < _NO_VARIANCE * member.model.sill)
            variances[index, known] = np.where(exact, 0, found)
        if self._block and self._of_points:
            self._mend_cut_blocks(points, self._block.offsets, self._of_points, means, variances)
        return Forecast(study, means, np.sqrt(variances), trend)

    def _mend_cut_blocks(
        self, points: Array, offsets: Array, of_points: Forecaster, means: Array, variances: Array
    ) -> None:
        """A block that a fault cuts takes the mean of its points. The mean of their variances errs high."""
        sides = np.array([self._study.wells.sides_at(points + offset) for offset in offsets])
        if len(cut := np.flatnonzero(np.ptp(sides, axis=0).max(axis=1) > _CUT)):
            found = [of_points(points[cut] + offset) for offset in offsets]
            means[:, cut] = np.mean([each.means for each in found], axis=0)
            variances[:, cut] = np.mean([each.deviations**2 for each in found], axis=0)
