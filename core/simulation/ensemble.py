"""Ensembles of realizations of a property."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from ..common.arrays import Array
from ..common.errors import InputError
from ..common.feedback import Feedback, Quiet
from ..common.messages import Message, readable_number
from ..compute.backend import Cost
from ..data.batch import Batch, Reduction
from ..data.grid import Grid
from ..data.natural_zero import has_natural_zero
from ..data.trend import NO_TREND
from ..data.wells import Wells
from ..estimation.estimates import check_grid
from ..kriging.neighborhood import Search
from ..kriging.selection import SearchRequest
from ..kriging.stability import stabilize
from ..modeling.preparation import prepare_random_function
from ..modeling.random_function import RandomFunction
from ..modeling.residuals import Distribution
from ..variography.record import ModelRecord, WeightedModel
from .cost import gaussian_cost
from .drawing import gaussian_batches
from .layout import Layout
from .runs import component_runs
from .settings import EnsembleSettings, SimulationMethod
from .trend_grid import GridTrend


class Simulation:
    """A Gaussian simulation of a property on one grid, ready to be drawn batch by batch.

    Parameters
    ----------
    random_function : RandomFunction
    grid : Grid
    settings : EnsembleSettings
    feedback : Feedback

    Attributes
    ----------
    random_function : RandomFunction
        With its models stabilized for the spacing of the cells.
    settings : EnsembleSettings
        With the search that is used.
    mapped : ndarray of bool, (1, rows, columns)
        The cells that get a value.
    """

    def __init__(
        self, random_function: RandomFunction, grid: Grid, settings: EnsembleSettings, feedback: Feedback
    ) -> None:
        check_grid(random_function.wells, grid, feedback if settings.conditional else Quiet(feedback))
        patch = grid.displacement(np.indices([min(side, 5) for side in grid.shape]).reshape(3, -1).T)
        components = (
            replace(component, model=stabilize(component.model, [patch], feedback))
            for component in random_function.components
        )
        models = (
            WeightedModel(weight, stabilize(model, [patch], Quiet(feedback)))
            for weight, model in random_function.record.models
        )
        self.random_function = replace(
            random_function, components=tuple(components), record=replace(random_function.record, models=tuple(models))
        )
        search = SearchRequest(settings.search.neighbors, settings.search.radius).capped(
            random_function.wells, random_function.model, settings.search, feedback
        )
        self.grid, self.settings = grid, replace(settings, search=search)
        _warn_of_radius(random_function, settings.search, feedback)
        self._layout = Layout(grid, random_function.wells, feedback, settings.conditional)
        self._trend = GridTrend(random_function, grid, feedback)
        self.mapped = self._trend.mapped
        if settings.method == SimulationMethod.SEQUENTIAL or random_function.wells.faults:
            method = Message(
                "Sequential Gaussian simulation. Realizations: {count}. Seed: {seed}. Neighbors: {neighbors}. "
                "Random paths: {paths}.",
                count=settings.realizations,
                seed=settings.seed,
                neighbors=settings.search.neighbors,
                paths=len(settings.realizations_by_path()),
            )
        else:
            method = Message(
                "Gaussian simulation by FFT and kriging. Realizations: {count}. Seed: {seed}.",
                count=settings.realizations,
                seed=settings.seed,
            )
        feedback.note(method)
        if not settings.conditional:
            feedback.note(Message("The realizations are unconditional: they do not pass through any well."))
        if settings.mirrored:
            feedback.note(Message("Realizations come in mirrored pairs, which keeps sampling noise out of the median."))

    @property
    def cost(self) -> Cost:
        """The work of drawing it."""
        return gaussian_cost(self._layout, self.settings, len(self.random_function.components))

    def describe(self) -> dict[str, Any]:
        """List the settings that reproduce the ensemble, as JSON values."""
        return {"method": self.settings.method.key, **self.random_function.describe(), **self.settings.describe()}

    def batches(self, feedback: Feedback, reduce: Reduction | None = None) -> Iterator[Batch]:
        """Draw the realizations in order, and then warn of negative values where no well has one.

        `reduce` is applied to each realization where it is drawn, as to average it to blocks.
        """
        wells = self.random_function.wells
        runs = component_runs(self.random_function, self._layout, self.settings, self._trend, Quiet(feedback))
        watch_sign = (
            not self.random_function.distribution.normal_scores
            and has_natural_zero(wells)
            and self.settings.conditional
        )
        negatives = 0
        for batch in gaussian_batches(self._layout, runs, self.settings, feedback, reduce):
            negatives += np.count_nonzero(batch.values < 0) if watch_sign else 0
            yield batch
        if negatives:
            feedback.warn(
                Message(
                    "No well is negative, but {count:,} simulated values are. Normal scores would prevent that.",
                    count=negatives,
                )
            )


def random_function_without_wells(
    grid: Grid, record: ModelRecord | None, mean: float, faults: Sequence[Array], feedback: Feedback
) -> RandomFunction:
    """Make the random function of unconditional Gaussian fields, from a model and a mean.

    One sample of the mean, which the fields do not honor, stands in for the wells.

    Parameters
    ----------
    grid : Grid
    record : ModelRecord or None
        Only its variogram models are used. None raises `InputError`.
    mean : float
        In the property's unit.
    faults : sequence of ndarray, (corners, 2)
        Polylines in the coordinates of the grid.
    feedback : Feedback

    Returns
    -------
    RandomFunction
    """
    if record is None:
        raise InputError("With no wells, give a variogram model.")
    feedback.note(
        Message("With no wells, values are Gaussian, with a mean of {mean:g} and the model's sill.", mean=mean)
    )
    plain = ModelRecord(record.models)
    return prepare_random_function(
        Wells([grid.first_center], [mean]).with_faults(faults, grid.maps),
        plain,
        Distribution(False, mean),
        NO_TREND,
        Quiet(feedback),
    )


def _warn_of_radius(random_function: RandomFunction, search: Search, feedback: Feedback) -> None:
    if search.radius < random_function.model.horizontal_range:
        feedback.warn(
            Message(
                "The search radius ({radius}) is shorter than the model's range ({range}), so the realizations "
                "may be less continuous than the model. Leave the radius empty to avoid that.",
                radius=readable_number(search.radius),
                range=readable_number(random_function.model.horizontal_range),
            )
        )
