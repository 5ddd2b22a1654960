"""From fields with mean 0 to realizations of the property, spread over a random function's components."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ..common.arrays import Array
from ..common.feedback import Feedback
from ..compute.threads import slices
from ..kriging.global_system import GlobalSystem
from ..modeling.random_function import MixtureComponent, RandomFunction
from ..stats.transforms import back_transform
from .layout import Layout
from .settings import PARAMETER_STREAM, EnsembleSettings
from .trend_grid import GridTrend

_KEPT_VALUES = 2**23  # of means that are needed twice. The rest are kriged again


class _Parameters(NamedTuple):
    """The uncertain global parameters, as drawn for one realization."""

    scale: float  # on the field, for the uncertain sill
    errors: Array  # of the drift's coefficients, before that scale
    deviate: float  # for the trend outside the wells


class SharedInputs(NamedTuple):
    """The inputs that all the runs of an ensemble share."""

    random_function: RandomFunction
    layout: Layout
    settings: EnsembleSettings
    trend: GridTrend

    @classmethod
    def of(cls, function: RandomFunction, layout: Layout, settings: EnsembleSettings, trend: GridTrend) -> SharedInputs:
        """Keep what can travel to a cluster's workers. Rasters cannot, and `trend` holds what they need of those."""
        return cls(
            replace(function, components=(), trend=None, secondary=None, uncertainty=None), layout, settings, trend
        )

    @property
    def has_global_mean(self) -> bool:
        """Whether one kriging system of all samples gives the ensemble's mean, and the drawing only the rest.

        Through a limited neighborhood the ensemble's mean strays from the kriged one, by up to a fifth of a standard
        deviation. So that one system is used wherever it is affordable.
        """
        return self.settings.conditional and self.settings.uses_all_samples(self.random_function.wells)

    def mean(self, component: MixtureComponent, feedback: Feedback) -> Array:
        """Compute the scores, (cells,), that all the component's realizations share: its drift and any global mean."""
        layout, mean = self.layout, np.zeros(self.layout.grid.cell_count, dtype=np.float32)
        mean += self.trend.drift(component.coefficients)
        if self.has_global_mean:
            system = GlobalSystem.of(component.model, self.random_function.wells)
            residuals: Array = component.scores - self.random_function.drift @ component.coefficients
            for part in slices(len(mean), 2**20):
                sides = layout.sides(np.r_[part]) if layout.wells.faults else None
                mean[part] += system.smooth_estimates(residuals, layout.grid.centers(part), feedback, sides)
            mean[layout.cells[layout.centered]] = component.scores[layout.centered]
        return mean


def component_runs(
    random_function: RandomFunction, layout: Layout, settings: EnsembleSettings, trend: GridTrend, feedback: Feedback
) -> Iterator[ComponentRun]:
    """Divide the realizations among the components by weight, and yield a run for each that gets any.

    They are made one at a time, as each holds maps of its own.
    """
    shared, components = SharedInputs.of(random_function, layout, settings, trend), random_function.components
    center, means, cells = None, {}, layout.grid.cell_count
    if settings.mirrored and len(components) > 1 and shared.has_global_mean:
        center = np.zeros(cells)
        for index, component in enumerate(components):
            mean = shared.mean(component, feedback)
            center += component.weight * back_transform(component.transform, mean)
            if (index + 1) * cells <= _KEPT_VALUES:
                means[index] = mean
    for index, realizations in enumerate(settings.realizations_by_weight([each.weight for each in components])):
        if realizations:
            mean = means.pop(index) if index in means else shared.mean(components[index], feedback)
            yield ComponentRun(shared, components[index], realizations, mean, center)


class ComponentRun:
    """The `Run` of the realizations that one mixture component gets.

    Mirrored pairs are symmetric about `center`, the weighted mean of all components' medians, which keeps noise out of
    that map.
    """

    def __init__(
        self,
        shared: SharedInputs,
        component: MixtureComponent,
        realizations: range,
        mean: Array,
        center: Array | None,
    ) -> None:
        self.model, self.realizations = component.model, realizations
        self._shared, self._component = shared, component
        residuals: Array = component.scores - shared.random_function.drift @ component.coefficients
        self._residuals = residuals * (0.0 if shared.has_global_mean else 1.0)
        self._mean = self._mirrored_mean = mean
        if center is not None:
            forward = component.transform.forward
            # Both go through the table, so that where it is flat they cancel.
            offset = forward(center) - forward(back_transform(component.transform, self._mean))
            self._mirrored_mean = (self._mean + 2 * offset).astype(np.float32)

    def _parameters(self, realization: int) -> _Parameters:
        """Draw a realization's global parameters. A mirror takes its partner's, with the normal deviates negated."""
        component, mirror = self._component, self._shared.settings.is_mirror(realization)
        generator = self._shared.settings.generator(PARAMETER_STREAM, realization - 1 if mirror else realization)
        deviates = generator.standard_normal(1 + len(component.coefficients)) * (-1 if mirror else 1)
        scale = (
            1.0
            if math.isinf(component.degrees_of_freedom)
            else math.sqrt(component.degrees_of_freedom / generator.chisquare(component.degrees_of_freedom))
        )
        return _Parameters(scale, component.spread @ deviates[1:], float(deviates[0]))

    def samples(self, realization: int) -> Array:
        """Return the values that this realization's field of mean 0 must take at the samples."""
        scale, errors, _ = self._parameters(realization)
        return (self._residuals / scale - self._shared.random_function.drift @ errors)[self._shared.layout.samples]

    def finish(self, values: Array, realization: int) -> None:
        """Turn a flat field of mean 0 into the property, in place: add the mean, transform back and add the trend."""
        self._to_scores(values, realization)
        self._to_values(values, realization, self._shared.layout.wells.values)

    def _to_scores(self, values: Array, realization: int) -> None:
        shared, (scale, errors, _) = self._shared, self._parameters(realization)
        if len(errors):
            values += shared.trend.drift(errors)
        if scale != 1:
            values *= scale
        values += self._mirrored_mean if shared.settings.is_mirror(realization) else self._mean

    def _to_values(self, values: Array, realization: int, at_samples: Array) -> None:
        shared, layout = self._shared, self._shared.layout
        self._component.transform.back_in_place(values)
        if shared.trend.has_trend:
            shared.random_function.add_trend(values, shared.trend.trend(self._parameters(realization).deviate))
        # To the last bit, which the way back may not keep.
        values[layout.cells[layout.centered]] = at_samples[layout.samples][layout.centered]
        layout.blank_outside(values)
