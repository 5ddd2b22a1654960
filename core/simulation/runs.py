"""From fields with mean 0 to realizations of the property, spread over the members of a study."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ..arrays import Array
from ..compute.threads import slices
from ..feedback import Feedback
from ..kriging.global_system import GlobalSystem
from ..stats.transforms import back
from ..study import Member, Study
from .layout import Layout
from .settings import PARAMETER_STREAM, EnsembleSettings
from .trend_grid import GridTrend


class _Parameters(NamedTuple):
    """What one realization takes as true of the whole map."""

    scale: float  # on the field, for the uncertain sill
    errors: Array  # of the drift's coefficients, before that scale
    deviate: float  # for the trend outside the wells


class _Frame(NamedTuple):
    """What all the runs share."""

    study: Study
    layout: Layout
    settings: EnsembleSettings
    trend: GridTrend

    @property
    def has_global_mean(self) -> bool:
        """Through a limited neighborhood the ensemble's mean strays from the kriged one, by up to a fifth of a standard
        deviation. So where one system of all samples is affordable it gives the mean, and the drawing only the rest.
        """
        return self.settings.conditional and self.settings.uses_all_samples(self.study.wells)

    def mean(self, member: Member, feedback: Feedback) -> Array:
        """The scores that every realization of the member shares."""
        layout, mean = self.layout, np.zeros(self.layout.grid.cell_count, dtype=np.float32)
        mean += self.trend.drift(member.coefficients)
        if self.has_global_mean:
            system = GlobalSystem.of(member.model, self.study.wells)
            residuals: Array = member.scores - self.study.drift @ member.coefficients
            for part in slices(len(mean), 2**20):
                sides = layout.sides(np.r_[part]) if layout.wells.faults else None
                mean[part] += system.smooth_estimates(residuals, layout.grid.centers(part), feedback, sides)
            mean[layout.cells[layout.centered]] = member.scores[layout.centered]
        return mean


def member_runs(
    study: Study, layout: Layout, settings: EnsembleSettings, trend: GridTrend, feedback: Feedback
) -> Iterator[MemberRun]:
    """They are made one at a time, as each holds maps of its own."""
    # Runs travel to a cluster's workers. `trend` holds all that they need of the rasters, which cannot.
    portable = replace(study, members=(), trend=None, secondary=None, findings=None)
    frame, members = _Frame(portable, layout, settings, trend), study.members
    center = None
    if settings.mirrored and len(members) > 1 and frame.has_global_mean:
        center = np.zeros(layout.grid.cell_count)
        for member in members:
            center += member.weight * back(member.transform, frame.mean(member, feedback))
    for member, realizations in zip(members, settings.realizations_by_weight([each.weight for each in members])):
        if realizations:
            yield MemberRun(frame, member, realizations, center, feedback)


class MemberRun:
    """Mirrored pairs are symmetric about `center`, the median of all members, which keeps noise out of that map."""

    def __init__(
        self, frame: _Frame, member: Member, realizations: range, center: Array | None, feedback: Feedback
    ) -> None:
        self.model, self.realizations = member.model, realizations
        self._frame, self._member = frame, member
        self._residuals = (member.scores - frame.study.drift @ member.coefficients) * (not frame.has_global_mean)
        self._mean = self._mirrored_mean = frame.mean(member, feedback)
        if center is not None:
            forward = member.transform.forward
            # Both go through the table, so that where it is flat they cancel.
            offset = forward(center) - forward(back(member.transform, self._mean))
            self._mirrored_mean = (self._mean + 2 * offset).astype(np.float32)

    def _parameters(self, realization: int) -> _Parameters:
        member, mirror = self._member, self._frame.settings.is_mirror(realization)
        generator = self._frame.settings.generator(PARAMETER_STREAM, realization - mirror)
        deviates = generator.standard_normal(1 + len(member.coefficients)) * (-1 if mirror else 1)
        scale = 1.0 if math.isinf(member.freedom) else math.sqrt(member.freedom / generator.chisquare(member.freedom))
        return _Parameters(scale, member.spread @ deviates[1:], float(deviates[0]))

    def samples(self, realization: int) -> Array:
        scale, errors, _ = self._parameters(realization)
        return (self._residuals / scale - self._frame.study.drift @ errors)[self._frame.layout.samples]

    def finish(self, values: Array, realization: int) -> None:
        frame, (scale, errors, deviate) = self._frame, self._parameters(realization)
        if len(errors):
            values += frame.trend.drift(errors)
        if scale != 1:
            values *= scale
        values += self._mirrored_mean if frame.settings.is_mirror(realization) else self._mean
        self._member.transform.back_in_place(values)
        frame.study.add_trend(values, frame.trend.trend(deviate))
        layout = frame.layout
        # To the last bit, which the way back may not keep.
        values[layout.cells[layout.centered]] = layout.wells.values[layout.samples][layout.centered]
        layout.blank_outside(values)
