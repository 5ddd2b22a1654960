"""Sequential indicator simulation of categories."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from ..arrays import Array, row_groups
from ..categories import Categories
from ..compute.threads import map_in_order, slices
from ..compute.vectors import aligned_zeros
from ..errors import InputError
from ..estimation.estimates import check_grid
from ..estimation.indicators import FEWEST_ON_A_SIDE, indicator_study
from ..feedback import Feedback, Quiet
from ..fitting.automatic import require_wells_to_fit
from ..grid import Grid
from ..kriging.stability import stabilize
from ..messages import Message
from ..screening import screen_positions
from ..stats.decluster import cell_weights, default_cell_sizes
from ..variogram.models import Model
from ..variogram.record import ModelRecord
from ..wells import Wells, merge_repeats
from .drawing import Batch, batching, planning_feedback, with_progress
from .facies_kernels import CHOOSE
from .kernels import transpose_into
from .layout import Layout
from .plan import Plan, Planner
from .sequential import stage_bounds
from .settings import PATH_STREAM, EnsembleSettings

_STREAM = 1000
_NOTABLE_DRIFT = 0.05  # in a proportion


class FaciesSimulation:
    """The values of `wells` are the categories' codes. A given model serves every category."""

    def __init__(
        self,
        wells: Wells,
        categories: Categories,
        grid: Grid,
        record: ModelRecord | None,
        proportions: Sequence[float],
        settings: EnsembleSettings,
        feedback: Feedback,
    ) -> None:
        if len(categories) < 2:
            raise InputError("Every sample is {name}, so there is nothing to simulate.", name=categories.names[0])
        # A stream of its own, so that a property simulated with the same seed is independent of the facies.
        self.categories, self.grid, self.settings = categories, grid, replace(settings, stream=_STREAM)
        wells = merge_repeats(wells, feedback, categorical=True)
        screen_positions(wells, feedback)
        check_grid(wells, grid, feedback)
        feedback.note(Message("The categories and their codes are: {names}.", names=str(categories)))
        self.shares = _proportions(wells, categories, proportions, feedback)
        self.models = (
            _given_models(wells, categories, record, feedback)
            if record
            else _fitted_models(wells, categories, feedback)
        )
        self._layout = Layout(grid, _on_centers(wells, grid, feedback), feedback)

    def describe(self) -> dict[str, Any]:
        return {
            "method": "sequential indicator",
            "categories": dict(zip(map(str, self.categories.codes), self.categories.names)),
            "proportions": self.shares.round(6).tolist(),
            "models": [str(model) for model in self.models],
            "faults": len(self._layout.wells.faults or ()),
            **self.settings.describe(),
        }

    def batches(self, feedback: Feedback) -> Iterator[Batch]:
        settings, codes = self.settings, np.array(self.categories.codes, dtype=np.float32)
        batch_size, threads = batching(self.grid.cell_count * len(codes), settings)
        # All categories take the same neighbors, under the anisotropy of the commonest that has any.
        leader = max(zip(self.models, self.shares), key=lambda each: (bool(each[0].structures), each[1]))[0]

        def tasks() -> Iterator[tuple[Plan, range]]:
            for path, run in enumerate(settings.realizations_by_path()):
                portion = planning_feedback(run.start, feedback)
                plans = {
                    model: Planner(self._layout, model, settings.search, leader).plan(
                        settings.generator(PATH_STREAM, path), portion
                    )
                    for model in dict.fromkeys(self.models)
                }
                plan = plans[leader]._replace(weights=np.array([plans[model].weights for model in self.models]))
                yield from ((plan, run[part]) for part in slices(len(run), batch_size))

        counts = np.zeros(len(codes))
        drawn = map_in_order(lambda task: self._draw(*task, feedback), tasks(), feedback, threads)
        for batch in with_progress(drawn, settings, feedback):
            counts += [np.count_nonzero(batch.values == code) for code in codes]
            yield batch
        found = counts / max(counts.sum(), 1)
        tell = feedback.warn if np.abs(found - self.shares).max() > _NOTABLE_DRIFT else feedback.note
        tell(
            Message(
                "The realizations hold {found}, against the target of {target}. The wells pull them from it where "
                "the grid is near many of one kind.",
                found=_listed(self.categories, found),
                target=_listed(self.categories, self.shares),
            )
        )

    def _draw(self, plan: Plan, realizations: range, feedback: Feedback) -> Batch:
        def fill(generator: np.random.Generator, row: Array) -> None:
            generator.random(dtype=np.float32, out=row)

        layout, cells, shares = self._layout, self.grid.cell_count, self.shares.astype(np.float32)
        codes = np.array(self.categories.codes, dtype=np.float32)
        fields = self.settings.random_rows(realizations, cells, fill, feedback)
        shape = cells + len(layout.wells), len(codes), len(realizations)
        values = aligned_zeros(int(np.prod(shape)), np.float32).reshape(shape)
        transpose_into(fields, values[:cells, 0])
        values[cells:] = ((layout.wells.values[:, None] == codes) - shares)[..., None]
        for bounds in stage_bounds(plan, feedback):
            CHOOSE(*plan[:5], shares, bounds, values)
        transpose_into(np.einsum("ikj,k->ij", values[:cells] > 0, codes), fields)
        fields[:, layout.cells[layout.centered]] = layout.wells.values[layout.centered]
        layout.blank_outside(fields)
        return Batch(realizations.start, fields.reshape(-1, *self.grid.shape))


def _listed(categories: Categories, shares: Array) -> str:
    return ", ".join(f"{100 * share:.1f} % “{name}”" for name, share in zip(categories.names, shares))


def declustered_shares(wells: Wells, categories: Categories) -> Array:
    """In cells the size of the spacing in the sparse areas: categories have no mean by which to choose one."""
    weights = cell_weights(wells, float(default_cell_sizes(wells)[-1])) if wells.well_count > 2 else np.ones(len(wells))
    return np.array([weights[wells.values == code].sum() for code in categories.codes]) / weights.sum()


def _proportions(wells: Wells, categories: Categories, given: Sequence[float], feedback: Feedback) -> Array:
    if given and (len(given) != len(categories) or min(given) <= 0):
        raise InputError(
            "Give one proportion above 0 for each category, in this order: {names}.", names=str(categories)
        )
    if given and not any(abs(sum(given) / whole - 1) < 0.021 for whole in (1, 100)):
        raise InputError("The proportions add up to {total:g}. They must add up to 1, or to 100.", total=sum(given))
    shares = np.array(given) / sum(given) if given else declustered_shares(wells, categories)
    feedback.note(
        Message("The target proportions are {shares}. They are taken as true.", shares=_listed(categories, shares))
    )
    return np.clip(shares, 1e-6, 1 - 1e-6)


def _given_models(wells: Wells, categories: Categories, record: ModelRecord, feedback: Feedback) -> list[Model]:
    model = record.most_likely
    model.require_sill()
    feedback.note(Message("The variogram model was given: {model}", model=str(model)))
    if any(part.is_smooth for part in model.structures):
        feedback.warn(Message("No pattern of categories has a smooth variogram. Use a spherical or exponential one."))
        model = replace(model, nugget=max(model.nugget, 0.01 * model.sill))
    return [stabilize(model, [wells.coordinates], feedback)] * len(categories)


def _fitted_models(wells: Wells, categories: Categories, feedback: Feedback) -> list[Model]:
    """A rare category takes the model of the commonest, and of two categories each is the other's complement."""
    require_wells_to_fit(wells)
    members = wells.values == np.array(categories.codes)[:, None]
    commonest = int(np.argmax(members.sum(axis=1)))
    fitted: dict[int, Model] = {}
    models = []
    for index, name in enumerate(categories.names):
        source = index if len(categories) > 2 and members[index].sum() >= FEWEST_ON_A_SIDE else commonest
        if source not in fitted:
            fitted[source] = indicator_study(wells.with_values(members[source]), None, Quiet(feedback)).model
        models.append(fitted[source])
        feedback.note(Message("The indicator of {event} has the model {model}", event=name, model=str(models[-1])))
        if not models[-1].structures:
            feedback.warn(Message("No spatial structure was found in the indicator of {event}.", event=name))
        feedback.progress((index + 1) / len(categories))
    return models


def _on_centers(wells: Wells, grid: Grid, feedback: Feedback) -> Wells:
    """A cell that holds samples takes the category of the one nearest its center. Samples off the grid stay put."""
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
