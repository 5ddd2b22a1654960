"""Sequential indicator simulation of categories."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial
from typing import Any

import numpy as np

from ..common.arrays import Array, row_groups
from ..common.errors import InputError
from ..common.feedback import Feedback
from ..common.messages import Message
from ..compute.backend import Cost
from ..data.batch import Batch
from ..data.categories import Categories
from ..data.grid import Grid
from ..data.wells import Wells, merge_repeats
from ..estimation.estimates import check_grid
from ..stats.decluster import cell_weights, default_cell_sizes
from ..stats.screening import screen_positions
from ..support.upscaling import Upscaler
from ..variography.record import ModelRecord
from .batches import Footprint, Share, drawn_batches
from .cost import facies_cost
from .facies_drawing import FaciesInputs
from .facies_parameters import facies_components, listed, mean_shares
from .layout import Layout
from .settings import FACIES_STREAM, EnsembleSettings

_NOTABLE_DEPARTURE = 0.05  # in a proportion


class FaciesSimulation:
    """A sequential indicator simulation of categories, ready to be drawn batch by batch.

    Parameters
    ----------
    wells : Wells
        Its values are the categories' codes.
    categories : Categories
    grid : Grid
    record : ModelRecord or None
        A given model serves every category. None has several indicator variograms fitted for each.
    proportions : sequence of float
        The target for each category, adding up to 1 or to 100. If empty, each realization draws its own.
    settings : EnsembleSettings
    feedback : Feedback
    blocks : (float or None, int or None)
        As for `SlicedSimulation`. A block takes the commonest category of its cells.

    Attributes
    ----------
    grid : Grid
        That of the output: the blocks, or else the cells.
    proportions : ndarray, (categories,)
        The mean of the realizations' targets, as fractions.
    components : list of FaciesComponent
        They get equal runs of the realizations.
    """

    def __init__(
        self,
        wells: Wells,
        categories: Categories,
        grid: Grid,
        record: ModelRecord | None,
        proportions: Sequence[float],
        settings: EnsembleSettings,
        feedback: Feedback,
        blocks: tuple[float | None, int | None] = (None, None),
    ) -> None:
        if len(categories) < 2:
            raise InputError("Every sample is {name}, so there is nothing to simulate.", name=categories.names[0])
        # A stream of its own, so that a property simulated with the same seed is independent of the facies.
        self.categories, self.grid, self.settings = categories, grid, replace(settings, stream=FACIES_STREAM)
        wells = merge_repeats(wells, feedback, categorical=True)
        screen_positions(wells, feedback)
        check_grid(wells, grid, feedback)
        feedback.note(Message("The categories and their codes are: {names}.", names=str(categories)))
        self.components = facies_components(wells, categories, record, proportions, settings.realizations, feedback)
        self.proportions, self._draws_proportions = mean_shares(self.components), not proportions
        self._layout = Layout(grid, _on_centers(wells, grid, feedback), feedback)
        self._upscaler = None if blocks == (None, None) else Upscaler(grid, *blocks, categories=categories)
        if self._upscaler:
            self.grid = self._upscaler.covered_grid([grid.mapped])
            feedback.note(Message("Each block takes the commonest category of its cells."))

    @property
    def cost(self) -> Cost:
        """The work of drawing it."""
        return facies_cost(self._layout, self.settings, len(self.components), len(self.categories))

    def describe(self) -> dict[str, Any]:
        """List the settings that reproduce the ensemble, as JSON values."""
        model_sets = [[str(model) for model in each.models] for each in self.components]
        return {
            "method": "sequential indicator",
            "categories": dict(zip(map(str, self.categories.codes), self.categories.names)),
            "proportions": self.proportions.round(6).tolist(),
            "proportions_drawn": self._draws_proportions,
            "models": model_sets[0],
            "model_sets": model_sets,
            "faults": len(self._layout.wells.faults or ()),
            **self.settings.describe(),
            **(self._upscaler.describe() if self._upscaler else {}),
        }

    def batches(self, feedback: Feedback) -> Iterator[Batch]:
        """Draw the realizations of codes in order. With no blocks, then report their proportions against the target."""
        settings, codes, cells = self.settings, self.categories.codes, self._layout.grid.cell_count
        footprint = Footprint(8 * cells, 16 * cells, (8 + 5 * len(codes)) * cells, 4 * self.grid.cell_count)
        counts = np.zeros(len(codes))
        for batch in drawn_batches(self._shares(), footprint, settings, feedback):
            counts += [np.count_nonzero(batch.values == code) for code in codes]
            yield batch
        if self._upscaler:  # the commonest in each block are not meant to keep the proportions
            return
        found = counts / max(counts.sum(), 1)
        departs = not self._draws_proportions and np.abs(found - self.proportions).max() > _NOTABLE_DEPARTURE
        report = feedback.warn if departs else feedback.note
        report(
            Message(
                "The realizations hold {found}, against the target of {target}. The wells pull them from it where "
                "the grid is near many of one kind.",
                found=listed(self.categories, found),
                target=listed(self.categories, self.proportions),
            )
        )

    def _shares(self) -> Iterator[Share]:
        """Divide the realizations into those that have one component and one path."""
        settings = self.settings
        for component, run in zip(self.components, settings.realizations_by_weight([1] * len(self.components))):
            inputs = FaciesInputs(self._layout, component, self.categories.codes, settings, self._upscaler)
            for path, shared in settings.paths_of(run):
                yield Share(partial(inputs.planned, path), shared)


def declustered_shares(wells: Wells, categories: Categories) -> Array:
    """Compute the proportion of each category, by cell declustering (Journel, 1983).

    The cell size is the spacing in the sparse areas: categories have no mean by which to choose one.

    Parameters
    ----------
    wells : Wells
        Its values are the categories' codes.
    categories : Categories

    Returns
    -------
    ndarray, (categories,)
        Fractions that add up to 1.
    """
    weights = cell_weights(wells, float(default_cell_sizes(wells)[-1])) if wells.well_count > 2 else np.ones(len(wells))
    return np.array([weights[wells.values == code].sum() for code in categories.codes]) / weights.sum()


def _on_centers(wells: Wells, grid: Grid, feedback: Feedback) -> Wells:
    """Move samples to the centers of their cells, and keep the nearest in each. Samples off the grid stay put."""
    located = grid.locate(wells.coordinates)
    cells = np.floor(located + 0.5 + 1e-9)
    on_grid = ((cells >= 0) & (cells < grid.shape)).all(axis=1)
    groups = np.where(on_grid, row_groups(cells), -1 - np.arange(len(wells)))
    order = np.argsort(np.round(np.square(located - cells).sum(axis=1), 9), kind="stable")
    _, firsts, which = np.unique(groups[order], return_index=True, return_inverse=True)
    if overruled := np.count_nonzero(wells.values[order] != wells.values[order[firsts]][which]):
        feedback.warn(
            Message(
                "Samples whose cell took the category of another, nearer its center: {count:,} of {total:,}. "
                "Smaller cells or thinner layers would keep more.",
                count=overruled,
                total=len(wells),
            )
        )
    chosen = np.sort(order[firsts])
    moved = wells.subset(chosen)
    centers = grid.first_center + grid.displacement(cells[chosen])
    moved.coordinates = np.where(on_grid[chosen, None], centers, moved.coordinates)
    return moved
