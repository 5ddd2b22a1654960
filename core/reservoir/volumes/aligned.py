"""Stacks, rasters, constants and distributions, read on one grid and realization by realization."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import replace
from typing import Union

import numpy as np
from scipy import ndimage, spatial

from ...common.arrays import Array, fixed_subsample
from ...common.errors import InputError
from ...common.feedback import Feedback
from ...common.messages import Message
from ...compute.threads import slices
from ...data.ensemble import Stack
from ...data.grid import Grid
from ...formats.crs import reprojected
from ...formats.sampling import Stencil, blank_markers
from ...formats.stacks import stack_title, with_stated_unit
from ...stats.distributions import NumberDistribution, stratified_draws
from ...support.cover import covered_shares, edges_of, filled_shares
from ..geomechanics.quantities import thinned_values
from .pairing import paired_realizations

# Maps, which have no layers. Between grids they are interpolated, while a property is constant over its cell.
SURFACES = ("TOP", "BASE", "THICKNESS", "CONTACT")
_VALUES_AT_ONCE = 200_000
_FEWEST_DRAWS, _MOST_DRAWS, _DRAWN_VALUES = 200, 10_000, 100_000_000

Input = Union[float, Stack]


def stacks_among(inputs: Mapping[str, Input]) -> dict[str, Stack]:
    """Select the inputs that are not constants."""
    return {name: each for name, each in inputs.items() if not isinstance(each, (int, float))}


def affordable_draws(cells: int) -> int:
    """Give as many draws as a few seconds allow, if each takes work on so many cells."""
    return min(max(_DRAWN_VALUES // cells // 100 * 100, _FEWEST_DRAWS), _MOST_DRAWS)


def layered_like(plan: Grid, inputs: Mapping[str, Input]) -> Grid:
    """Make a grid with the rows and columns of `plan` and the layers of the stacks, which must agree."""
    layered = {name: each.grid for name, each in stacks_among(inputs).items()}
    for name in SURFACES:
        if name in layered and layered.pop(name).layers > 1:
            raise InputError("{name} must be a map, and it has layers. Choose a 2-D raster or stack.", name=name)
    layered = {name: grid for name, grid in layered.items() if grid.z_min is not None}
    if not layered:
        return replace(plan, layers=1, z_min=None, layer_thickness=1.0, slice_starts=())
    first, reference = max(layered.items(), key=lambda entry: entry[1].layers)
    for name, grid in layered.items():
        same = grid.layers == reference.layers and np.allclose(
            grid.layer_centers, reference.layer_centers, rtol=0, atol=0.05 * reference.layer_thickness
        )
        if not same and (grid.layers > 1 or reference.layers == 1):
            raise InputError(
                "{first} and {second} have different layers. Simulate both with the same Z limits and layers.",
                first=first,
                second=name,
            )
    return replace(
        reference,
        west=plan.west,
        north=plan.north,
        cell_width=plan.cell_width,
        cell_height=plan.cell_height,
        columns=plan.columns,
        rows=plan.rows,
        cover=plan.cover,
    )


def _sampling_points(plan: Grid) -> Array:
    """Give the center of each cell on the map or, for a block that is empty there, the nearest cell that fills it."""
    centers = plan.centers(slice(plan.rows * plan.columns))[:, :2]
    if plan.cover is None or not (filled := plan.cover.filled().any(axis=0)).any():
        return centers
    cells, shares = plan.cover.cells, covered_shares(plan.cover, plan).ravel()
    is_off = (Stencil(cells, centers).nearest(filled) != 1) & (shares > 0)
    if is_off.any():
        rim = cells.first_center + cells.displacement_of(np.flatnonzero(filled & ~ndimage.binary_erosion(filled)))
        centers[is_off] = rim[spatial.cKDTree(rim).query(centers[is_off], p=np.inf)[1]]
    return centers


class AlignedInputs:
    """The inputs of a volume or an export, resampled to one grid and with their realizations paired.

    Parameters
    ----------
    inputs : mapping of float or Stack
        Named as their parameters are, such as "TOP" or "POROSITY".
    plan : Grid
        The rows and columns to read them on.
    crs : str
        That of `plan`, as WKT, or empty.
    as_they_are : bool
        Whether to keep realizations in step, even where stacks share a seed.
    distributions : mapping of NumberDistribution, optional
        Further inputs, which are drawn for each realization.
    seed : int
        Of those draws.

    Attributes
    ----------
    grid : Grid
        `plan`, with the layers of the stacks.
    crs : str
    stacks : dict of Stack
        The inputs that are not constants.
    realizations : int
        The number of paired realizations or, if no stack has several, of draws.
    has_ensembles : bool
        Whether any stack has several realizations.
    draws : dict of ndarray, (realizations,)
        The values of each distribution.
    picks : dict of ndarray, (realizations,)
        For each stack, which of its own realizations each pairing takes.
    """

    def __init__(
        self,
        inputs: Mapping[str, Input],
        plan: Grid,
        crs: str,
        as_they_are: bool,
        feedback: Feedback,
        distributions: Mapping[str, NumberDistribution] | None = None,
        seed: int = 1,
    ) -> None:
        self.inputs, self.grid, self._feedback = inputs, layered_like(plan, inputs), feedback
        self.stacks, self.crs = stacks_among(inputs), crs
        self.picks = paired_realizations(self.stacks, as_they_are, feedback)
        self.distributions, self.seed = dict(distributions or {}), seed
        paired = max(map(len, self.picks.values()), default=1)
        self.has_ensembles = paired > 1
        self.draw(_MOST_DRAWS if self.distributions and not self.has_ensembles else paired)
        self._stencils: dict[str, Stencil] = {}
        self._latest: dict[str, tuple[int, Array]] = {}
        for name, stack in self.stacks.items():
            if bool(stack.crs) != bool(crs):
                feedback.warn(Message("Not every raster has a CRS, so their coordinates are used as they are."))
            if stack.grid.plan != plan.plan or (stack.crs and crs and stack.crs != crs):
                self._stencils[name] = Stencil(stack.grid, reprojected(_sampling_points(plan), crs, stack.crs))
            if np.isnan(self.get(name, 0)).all():
                raise InputError("{name} has no value on the grid of the others. Check its extent and CRS.", name=name)

    def __contains__(self, name: str) -> bool:
        return name in self.inputs or name in self.distributions

    def draw(self, count: int) -> None:
        """Draw the distributions so many times. Only with no ensemble may that differ from `realizations`."""
        self.realizations, self.draws = count, stratified_draws(self.distributions, count, self.seed)
        if not self.has_ensembles:
            self.picks = {name: np.zeros(count, dtype=np.int64) for name in self.stacks}

    def at(self, realizations: int | slice | Array, names: Iterable[str] | None = None) -> dict[str, Array]:
        """Read the inputs, or those of `names` that were given, as `get` does.

        Several at once must share the realization of every stack, and give draws as (realizations, 1, 1, 1).
        """
        chosen = [*self.inputs, *self.draws] if names is None else [name for name in names if name in self]
        if isinstance(realizations, (int, np.integer)):
            return {name: self.get(name, realizations) for name in chosen}
        drawn = {name: self.draws[name][realizations].reshape(-1, 1, 1, 1) for name in chosen if name in self.draws}
        first = realizations.start if isinstance(realizations, slice) else realizations[0]
        return {**self.at(int(first), chosen), **drawn}

    def batches(self, count: int, cells: int) -> list[slice]:
        """Divide so many realizations into those that `at` may read at once, if each takes work on so many cells."""
        return slices(count, 1 if self.has_ensembles else 1 + _VALUES_AT_ONCE // cells)

    def typical(self, name: str) -> Array:
        """Read the first realization of an input as `get` does, or the median of its distribution."""
        return np.full((1, 1, 1), self.distributions[name].median) if name in self.draws else self.get(name, 0)

    def get(self, name: str, realization: int) -> Array:
        """Read one input as (layers, rows, columns). An axis along which it is constant has a length of 1."""
        source = float(self.draws[name][realization]) if name in self.draws else self.inputs[name]
        if isinstance(source, (int, float)):
            return np.full((1, 1, 1), source)
        index = int(self.picks[name][realization])
        if name not in self._latest or self._latest[name][0] != index:
            self._latest[name] = index, self._on_grid(name, self._read(name, index))
        return self._latest[name][1]

    def known(self, realization: int) -> Array:
        """Mark the cells that have every input, (layers, rows, columns)."""
        known = np.ones(self.grid.shape, dtype=bool)
        for name in self.stacks:
            known &= ~np.isnan(self.get(name, realization))
        return known

    def sample(self, name: str) -> Array:
        """Take an even subsample of an input's values in up to 4 realizations, as a flat array with no NaN."""
        if name in self.draws:
            return self.draws[name]
        indices = fixed_subsample(self.realizations if self.has_ensembles else 1, 4)
        return thinned_values(self.get(name, int(index)) for index in indices)

    def varies(self, name: str) -> bool:
        """Tell whether an input has more than one realization."""
        return name in self.draws or (name in self.stacks and self.stacks[name].realizations > 1)

    def own_area(self, name: str) -> float:
        """Compute the area of a raster's cells with values, also beyond this grid, in this grid's unit squared."""
        grid, has_value = self.stacks[name].grid, ~np.isnan(self._read(name, 0)).all(axis=0)
        shares = covered_shares(grid.cover, grid, self.cover_pick(name, 0)) if grid.cover else 1
        west, south, east, north = grid.extent
        corners = np.array([[west, south], [east, south], [east, north], [west, north]])
        a, b, c, d = reprojected(corners, self.stacks[name].crs, self.crs)
        (x1, y1), (x2, y2) = c - a, d - b
        return float(abs(x1 * y2 - x2 * y1) / 2 * (has_value * shares).mean())

    def own_shares(self, name: str) -> Array:
        """Compute the filled share of each of a stack's own blocks that has a value, flat. Cells give none."""
        grid = self.stacks[name].grid
        if grid.cover is None:
            return np.zeros(0)
        return filled_shares(grid.cover, edges_of(grid), self.cover_pick(name, 0))[~np.isnan(self._read(name, 0))]

    def cover_pick(self, name: str, index: int) -> int | None:
        """Give the mask of a stack's cover that goes with its realization `index`. None, the mean, suits a summary."""
        stack = self.stacks[name]
        return index if stack.grid.cover and len(stack.grid.cover.masks) == stack.realizations else None

    def field_of(self, name: str) -> str:
        """Give the name of the field that an input was made from, or "" if none is recorded."""
        return str(self.stacks[name].run.get("field") or "") if name in self.stacks else ""

    def title_of(self, name: str) -> str:
        """Give an input's field with any stated unit, or else its file's name. A constant gives ""."""
        if name not in self.stacks:
            return ""
        return stack_title(self.stacks[name])

    @property
    def z_field(self) -> str:
        """The Z field of the first 3-D stack, with any stated unit, or ""."""
        layered = (stack for stack in self.stacks.values() if stack.grid.z_min is not None)
        return next((with_stated_unit(stack.run, "z_field", "z_unit") for stack in layered), "")

    def _read(self, name: str, index: int) -> Array:
        values = self.stacks[name].realization(index)
        if not self.stacks[name].run and blank_markers(values):
            self._feedback.warn(Message("{name} holds a marker such as -999.25, which is taken as NoData.", name=name))
        return values

    def _on_grid(self, name: str, values: Array) -> Array:
        if name not in self._stencils:
            return values
        stencil = self._stencils[name]
        found = stencil.bilinear(values[0]) if name in SURFACES else stencil.nearest(values)
        return found.reshape(-1, self.grid.rows, self.grid.columns)
