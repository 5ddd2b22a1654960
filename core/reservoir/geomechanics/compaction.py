"""The compaction of a reservoir under a pressure drop, summed over its layers."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from types import MappingProxyType
from typing import Any, NamedTuple

import numpy as np

from ...common.arrays import Array
from ...common.errors import InputError
from ...common.feedback import Feedback
from ...common.messages import Message, readable_number
from ...data.ensemble import Realizations
from ...data.grid import Grid
from ...stats.distributions import NumberDistribution, Possible, stratified_draws
from ...support.cover import covered_shares, edges_of, filled_shares, upright_shares
from .quantities import Quantity, has_own_thickness, on_map, sample_of_values, without_data_statistics
from .static import Static

_LARGEST_CM = 5e-3  # 1/MPa: that of loose mud
_LARGEST_DROP = 300.0  # MPa
POSSIBLE_LOADS = {
    "PRESSURE_DROP": Possible(-_LARGEST_DROP, _LARGEST_DROP),
    "THICKNESS": Possible(0.0),
    "BIOT": Possible(0.0, 1.0),
}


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
    biot : float or callable
        Biot's coefficient.
    drawn : mapping of NumberDistribution
        By the names of `POSSIBLE_LOADS`. Each multiplies the amount of that name, which is then 1.
    seed : int
        Of their draws.
    """

    pressure_drop: Quantity | None
    thickness: Quantity | None
    meters: float
    biot: Quantity = 1.0
    drawn: Mapping[str, NumberDistribution] = MappingProxyType({})
    seed: int = 1

    def checked(self) -> Load:
        """Refuse a constant Biot's coefficient that is impossible, and otherwise give this load."""
        if not callable(self.biot):
            _require_biot(np.array([self.biot]))
        return self

    def typical(self, name: str) -> float:
        """Give the median of an amount's distribution, or 1 if it has none."""
        return self.drawn[name].median if name in self.drawn else 1.0

    def spanned(self, grid: Grid) -> float | None:
        """Give the usual thickness of all a grid's layers in meters: their own, or else the one given, or None."""
        if has_own_thickness(grid):
            return grid.layers * grid.layer_thickness * self.meters
        heights = on_map(np.nan if self.thickness is None else self.thickness, grid)[grid.mapped[0]]
        return (
            float(np.mean(heights[heights > 0])) * self.meters * self.typical("THICKNESS")
            if (heights > 0).any()
            else None
        )


def _require_biot(values: Array) -> None:
    known = values[~np.isnan(values)]
    if len(known) and not (known.min() >= 0 and 0 < known.max() <= 1 + 1e-6):
        raise InputError(
            "Biot's coefficient must be above 0 and at most 1, not {value:g}. Leave it at 1 for soft rock.",
            value=known.max() if known.min() >= 0 else known.min(),
        )


class SummedCompaction:
    """Realizations of compaction in meters, Σ α × Cm × Δp × h over the layers, computed as they are read.

    Parameters
    ----------
    source : Realizations
        The uniaxial compressibility Cm, in 1/MPa.
    load : Load
    static : Static or None
        The kind of moduli that Cm comes from, if that is known.
    biot : Realizations, optional
        Biot's coefficient in each cell, in place of the load's. One realization serves all.

    Attributes
    ----------
    grid : Grid
        The source's, in 2-D.
    realizations : int
    load : ndarray, (rows, columns)
        The pressure drop times Biot's coefficient and the thickness of one layer, in MPa·m, before any draws.
    """

    data_median, categories = None, None

    def __init__(
        self,
        source: Realizations,
        load: Load,
        static: Static | None,
        feedback: Feedback,
        biot: Realizations | None = None,
    ) -> None:
        self._given, self._biot = load, biot
        pressure_drop, thickness, meters = load.pressure_drop, load.thickness, load.meters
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
        if np.nanmin(heights) < 0 or np.nanmax(np.abs(drops)) > _LARGEST_DROP:
            raise InputError("The thickness must not be negative, and the pressure drop must be in MPa, at most 300.")
        draws = stratified_draws(load.drawn, self.realizations, load.seed)
        self._factors = np.prod([np.ones(self.realizations), *draws.values()], axis=0)
        alphas = on_map(load.biot, grid) if biot is None else sample_of_values(biot)
        if np.isnan(alphas).all():
            raise InputError("Biot's coefficient has no value on this grid. Check its extent and CRS.")
        _require_biot(alphas)
        if np.nanmin(drops) < 0 or self._factors.min() < 0:
            feedback.warn(Message("The pressure drop is negative in places, which is a rise and gives uplift."))
        self.load = drops * heights / grid.layers * (alphas if biot is None else 1)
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
                thickness=readable_number(float(np.nanmean(heights)) * load.typical("THICKNESS")),
                drop=readable_number(float(np.nanmean(drops)) * load.typical("PRESSURE_DROP")),
            )
        )
        feedback.note(
            Message(
                "Biot's coefficient is {biot:.3g}. The moduli behind this compaction are {kind}.",
                biot=float(np.nanmean(alphas)) * load.typical("BIOT"),
                kind=Message("not recorded: they may be static or dynamic") if static is None else static.description,
            )
        )

    def describe(self, run: dict[str, Any]) -> dict[str, Any]:
        """Turn the record of the compressibility's run into that of the compaction."""
        amounts = self._given._asdict()
        drawn, seed = amounts.pop("drawn"), amounts.pop("seed")
        load = {name: "raster" if callable(value) else value for name, value in amounts.items()}
        load.update({name.lower(): str(each) for name, each in drawn.items()})
        load.update({"seed": seed} if drawn else {}, **({"biot": "stack"} if self._biot else {}))
        return {
            **without_data_statistics(run),
            "field": "compaction",
            "unit": "m",
            "load": load,
        }

    def realization(self, index: int) -> Array:
        """Compute one realization, counted from 0, as (1, rows, columns)."""
        values = self._source.realization(index) * self._filled
        values = values * self._biot.realization(index % self._biot.realizations) if self._biot else values
        return self._summed(iter(values), self.load * self._factors[index])[None]

    def read(self, layer: int, rows: slice, columns: slice) -> Array:
        """Compute a window of every realization, (realizations, rows, columns). There is only one layer."""
        layers = (
            self._source.read(index, rows, columns)
            * each[rows, columns]
            * (self._biot.read(index, rows, columns) if self._biot else 1)
            for index, each in enumerate(self._filled)
        )
        return self._summed(layers, self.load[rows, columns] * self._factors[:, None, None])

    @staticmethod
    def _summed(layers: Iterator[Array], load: Array) -> Array:
        total = next(layers).astype(float)
        for values in layers:
            total = np.where(np.isnan(total), values, total + np.nan_to_num(values))
        return (total * load).astype(np.float32)
