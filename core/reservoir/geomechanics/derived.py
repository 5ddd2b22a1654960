"""Ensembles that are computed from another as they are read: rock properties, compaction and true depth."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Any, Callable, NamedTuple, Union

import numpy as np

from ...common.arrays import Array, fixed_subsample
from ...common.errors import InputError
from ...common.feedback import Feedback
from ...common.messages import Message, readable_number, significant
from ...data.categories import Categories
from ...data.ensemble import Realizations
from ...data.grid import Cover, Grid
from ...formats.sampling import Stencil
from ...support.cover import covered_shares, edges_of, filled_shares, upright_shares
from ..logs.zones import Layering, Zone
from .rock import Property, Rock
from .rock_file import rock_as_json

Quantity = Union[float, Callable[[Array], Array]]  # a constant, or a raster's values at map positions
_LARGEST_CM = 5e-3  # 1/MPa: that of loose mud


class Load(NamedTuple):
    """The pressure drop and the thickness of rock that it acts on.

    Attributes
    ----------
    pressure_drop : float, callable or None
        In MPa: a constant, or a function of (points, 2) on the map.
    thickness : float, callable or None
        That of all layers together. None is what the layers span.
    meters : float
        The meters in the unit of thickness.
    """

    pressure_drop: Quantity | None
    thickness: Quantity | None
    meters: float


def sample_of_values(source: Realizations) -> Array:
    """Take an even subsample of the values of up to 8 realizations, as a flat array with no NaN."""
    fields = (source.realization(int(index)).ravel() for index in fixed_subsample(source.realizations, 8))
    known = [values[~np.isnan(values)] for values in fields]
    return np.concatenate([values[:: 1 + len(values) // 200_000] for values in known])


def on_map(quantity: Quantity, grid: Grid) -> Array:
    """Evaluate a constant or a raster at the grid's cell centers, (rows, columns)."""
    if not callable(quantity):
        return np.full((grid.rows, grid.columns), quantity)
    return quantity(grid.centers(slice(grid.rows * grid.columns))[:, :2]).reshape(grid.rows, grid.columns)


@dataclass(frozen=True)
class RockProperty:
    """Realizations of a rock property, computed from those of porosity as they are read.

    Attributes
    ----------
    source : Realizations
        The porosity.
    rock : Rock
    wanted : Property
    factor : float
        What makes the source's porosities fractions. Beyond 0 to 1 they are taken as those limits.
    categories : None
        The property is continuous.
    """

    source: Realizations
    rock: Rock
    wanted: Property
    factor: float
    categories: Categories | None = None

    def __post_init__(self) -> None:
        if self.source.categories:
            raise InputError("The input holds facies, not porosity. Choose a porosity raster or stack.")
        self._from_porosity(np.zeros(1))

    @property
    def grid(self) -> Grid:
        """The grid of the porosity."""
        return self.source.grid

    @property
    def realizations(self) -> int:
        """The number of realizations."""
        return self.source.realizations

    @property
    def data_median(self) -> float | None:
        """The property at the wells' median porosity, or None if that is not known."""
        median = self.source.data_median
        return None if median is None else significant(self._from_porosity(np.array([median]))[0], 4)

    def describe(self, run: dict[str, Any]) -> dict[str, Any]:
        """Turn the record of the porosity's run into that of this property."""
        median = {} if self.data_median is None else {"data_median": self.data_median}
        return {**run, **median, "field": self.wanted.label, "unit": self.wanted.unit, "rock": rock_as_json(self.rock)}

    def _from_porosity(self, porosity: Array) -> Array:
        return self.rock(self.wanted, np.clip(porosity.astype(float) * self.factor, 0, 1)).astype(np.float32)

    def realization(self, index: int) -> Array:
        """Compute one realization, counted from 0, as (layers, rows, columns)."""
        return self._from_porosity(self.source.realization(index))

    def read(self, layer: int, rows: slice, columns: slice) -> Array:
        """Compute a window of every realization, (realizations, rows, columns)."""
        return self._from_porosity(self.source.read(layer, rows, columns))


class SummedCompaction:
    """Realizations of compaction in meters, Σ Cm × Δp × h over the layers, computed as they are read.

    Parameters
    ----------
    source : Realizations
        The uniaxial compressibility Cm, in 1/MPa.
    load : Load

    Attributes
    ----------
    grid : Grid
        The source's, in 2-D.
    realizations : int
    load : ndarray, (rows, columns)
        The pressure drop times the thickness of one layer, in MPa·m.
    """

    data_median, categories = None, None

    def __init__(self, source: Realizations, load: Load, feedback: Feedback) -> None:
        pressure_drop, thickness, meters = self._given = load
        if pressure_drop is None:
            raise InputError("Give the pressure drop, as a number or a raster.")
        self._source, self.realizations, grid = source, source.realizations, source.grid
        cover, self._filled = grid.cover, np.broadcast_to(1.0, grid.shape)
        self.grid = Grid(*grid.plan, inside=grid.inside, cover=cover and cover.flattened())
        if cover and cover.cells.layers > 1:  # a block adds only the thickness that is filled
            self._filled = upright_shares(filled_shares(cover, edges_of(grid)), covered_shares(cover, grid))
        values = sample_of_values(source)
        if source.categories or len(values) == 0 or not 0 <= np.median(values) < _LARGEST_CM:
            raise InputError(
                "The input is not a compressibility in 1/MPa. Choose a Cm stack, which geomechanics makes."
            )
        if thickness is None:
            if not has_own_thickness(grid):
                raise InputError("These layers have no true thickness. Give the thickness, as a number or a raster.")
            thickness = grid.layers * grid.layer_thickness
        drops, heights = on_map(pressure_drop, grid), on_map(thickness, grid) * meters
        if np.isnan(drops * heights).all():
            raise InputError("The pressure drop or the thickness has no value on this grid. Check its extent and CRS.")
        if np.nanmin(heights) < 0 or np.nanmax(np.abs(drops)) > 300:
            raise InputError("The thickness must not be negative, and the pressure drop must be in MPa, at most 300.")
        if np.nanmin(drops) < 0:
            feedback.warn(Message("The pressure drop is negative in places, which is a rise and gives uplift."))
        self.load = drops * heights / grid.layers
        first = source.realization(0)
        has_rock = ~np.isnan(first).all(axis=0)
        if lost := np.count_nonzero(has_rock & np.isnan(self.load)):
            feedback.warn(
                Message("Cells left as NoData for having no pressure drop or thickness: {count:,}.", count=lost)
            )
        if partial := np.count_nonzero(has_rock & np.isnan(first).any(axis=0)):
            feedback.warn(Message("Cells where some layers are NoData, and add nothing: {count:,}.", count=partial))
        feedback.note(
            Message(
                "Compaction is summed over {thickness} m of rock, under a pressure drop of {drop} MPa, on average.",
                thickness=readable_number(float(np.nanmean(heights))),
                drop=readable_number(float(np.nanmean(drops))),
            )
        )

    def describe(self, run: dict[str, Any]) -> dict[str, Any]:
        """Turn the record of the compressibility's run into that of the compaction."""
        load = {name: "raster" if callable(value) else value for name, value in self._given._asdict().items()}
        return {
            **{key: value for key, value in run.items() if key != "data_median"},
            "field": "compaction",
            "unit": "m",
            "load": load,
        }

    def realization(self, index: int) -> Array:
        """Compute one realization, counted from 0, as (1, rows, columns)."""
        return self._summed(iter(self._source.realization(index) * self._filled), self.load)[None]

    def read(self, layer: int, rows: slice, columns: slice) -> Array:
        """Compute a window of every realization, (realizations, rows, columns). There is only one layer."""
        layers = (
            self._source.read(index, rows, columns) * each[rows, columns] for index, each in enumerate(self._filled)
        )
        return self._summed(layers, self.load[rows, columns])

    @staticmethod
    def _summed(layers: Iterator[Array], load: Array) -> Array:
        total = next(layers).astype(float)
        for values in layers:
            total = np.where(np.isnan(total), values, total + np.nan_to_num(values))
        return (total * load).astype(np.float32)


def has_own_thickness(grid: Grid) -> bool:
    """Tell whether the layers have a true thickness: not in 2-D, nor for a stratigraphic position from 0 to 1."""
    return grid.z_min is not None and grid.layers * grid.layer_thickness > 1 + 1e-9


class LevelLayers:
    """A resampling from layers of stratigraphic position to level layers of true Z.

    Call it with a realization, (layers, rows, columns). Each new cell takes the layer at its center, or NaN outside the
    zone.

    Parameters
    ----------
    grid : Grid
        With a stratigraphic position as Z.
    top, base : float or callable
        The true Z of the zone's surfaces: constants, or functions of (points, 2) on the map.
    layering : Layering
        The one that the positions were made with.
    limits : tuple of (float or None)
        The lowest and the highest Z of the result. None is that of the zone.
    layers : int or None
        The number of level layers. None keeps about their mean thickness, with at most 200.

    Attributes
    ----------
    grid : Grid
        The grid of level layers.
    """

    def __init__(
        self,
        grid: Grid,
        top: Quantity,
        base: Quantity,
        layering: Layering,
        limits: tuple[float | None, float | None],
        layers: int | None,
        feedback: Feedback,
    ) -> None:
        grid.require_one_slice()
        if grid.z_min is None:
            raise InputError("The stack has no layers. Choose one that was made with a stratigraphic position as Z.")
        if layering == Layering.PROPORTIONAL and (
            grid.z_min < -0.5 or grid.z_min + grid.layers * grid.layer_thickness > 1.5
        ):
            raise InputError(
                "The stack's Z does not run from 0 to 1. Choose the layering that its positions were made with."
            )
        zone = Zone(on_map(top, grid), on_map(base, grid))
        if not (zone.thickness > 0).any():
            raise InputError("The top and the base enclose no rock on this grid. Check their extent and CRS.")
        zone.warn_of_opposite_signs(feedback)
        span = grid.layers * grid.layer_thickness
        if layering != Layering.PROPORTIONAL and span < (thickness := float(np.nanmean(zone.thickness))) / 2:
            feedback.warn(
                Message(
                    "The stack spans {span} of a zone about {thickness} thick, and the rest is NoData. Check that the "
                    "layering is the one that its positions were made with.",
                    span=readable_number(span),
                    thickness=readable_number(thickness),
                )
            )
        ends = np.array(zone)[:, zone.thickness > 0]
        low, high = (float(found(ends)) if given is None else given for given, found in zip(limits, (np.min, np.max)))
        usual = (np.nanmean(zone.thickness) if layering == Layering.PROPORTIONAL else 1) * grid.layer_thickness
        self.grid = grid.layered(
            low, high, int(np.clip(round((high - low) / usual), 1, 200)) if layers is None else layers
        )
        z = self.grid.layer_centers[:, None, None]
        places = (zone.positions(z, layering) - grid.z_min) / grid.layer_thickness
        found = np.floor(places)
        self._is_rock = zone.holds(z) & (found >= 0) & (found < grid.layers)
        self._layers = np.where(self._is_rock, found, 0).astype(np.intp)
        if grid.cover and grid.cover.cells.layers > 1:
            self.grid = replace(self.grid, cover=_level_cover(grid.cover, grid, places / grid.layers))

    def __call__(self, values: Array) -> Array:
        return np.where(self._is_rock, np.take_along_axis(values, self._layers, axis=0), np.nan)


def _level_cover(cover: Cover, blocks: Grid, places: Array) -> Cover:
    """Resample a cover as its blocks are. `places` runs from 0 to 1 through the old layers, for each new block."""
    cells = replace(cover.cells, layers=1)
    under_cells = Stencil(blocks, cells.centers()).nearest(places).reshape(-1, cells.rows, cells.columns)
    layers = np.clip(np.nan_to_num(under_cells) * cover.cells.layers, 0, cover.cells.layers - 1).astype(np.intp)
    return Cover.of(cells, (np.take_along_axis(cover.filled(index), layers, 0) for index in range(len(cover.masks))))
