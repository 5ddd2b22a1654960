"""Realizations of rock properties, computed from those of porosity as they are read."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

import numpy as np

from ...common.arrays import Array
from ...common.errors import InputError
from ...common.messages import significant
from ...compute.threads import slices
from ...data.categories import Categories
from ...data.ensemble import Realizations
from ...data.grid import Grid
from ...stats.distributions import Possible
from .quantities import without_data_statistics
from .rock import LOWEST_POROSITY, Property, Rock
from .rock_file import rock_as_json
from .scatter import Residuals
from .scatter_fields import CellScatter
from .static import Static

POSSIBLE_SOLIDS = dict.fromkeys(("SOLID_M", "SOLID_K", "SOLID_G"), Possible(1.0, 1000.0))


@dataclass(frozen=True)
class RockProperty:
    """Realizations of a property of one rock.

    Attributes
    ----------
    source : Realizations
        The porosity.
    rock : Rock
    wanted : Property
    factor : float
        What makes the source's porosities fractions. Beyond 0 to 1 they are taken as those limits, but a marker
        such as -999.25 is NoData.
    static : Static
    scatter : CellScatter or None
    solids : mapping of ndarray, (realizations,)
        Multiples of the solid moduli that are drawn, by "m", "k" and "g".
    categories : None
        The property is continuous.
    """

    source: Realizations
    rock: Rock
    wanted: Property
    factor: float
    static: Static = Static.DYNAMIC
    scatter: CellScatter | None = None
    solids: Mapping[str, Array] = field(default_factory=dict)
    categories: Categories | None = None

    def __post_init__(self) -> None:
        if self.source.categories:
            raise InputError("The input holds facies, not porosity. Choose a porosity raster or stack.")
        softest = min(self._rocks, key=lambda each: each.m.solid)
        self._of_porosity(softest, np.zeros(1), {})  # to refuse its constants before any work

    @property
    def grid(self) -> Grid:
        """The grid of the porosity."""
        return self.source.grid

    @property
    def realizations(self) -> int:
        """The number of realizations."""
        return self.source.realizations

    @cached_property
    def _rocks(self) -> list[Rock]:
        """The rock of each realization."""
        if not self.solids:
            return [self.rock] * self.realizations
        solids = {name: (ratios * getattr(self.rock, name).solid).tolist() for name, ratios in self.solids.items()}
        return [self.rock.with_solids(**dict(zip(solids, each))) for each in zip(*solids.values())]

    @property
    def data_median(self) -> float | None:
        """The property at the wells' median porosity, or None if that is not known."""
        if self.source.data_median is None:
            return None
        value = self._of_porosity(self.rock, np.array([self.source.data_median]), {})[0]
        return None if np.isnan(value) else significant(value, 4)

    def describe(self, run: dict[str, Any]) -> dict[str, Any]:
        """Turn the record of the porosity's run into that of this property."""
        middle = self._of_porosity(self.rock, np.array(run.get("data_middle", [np.nan])), {})
        return {
            **without_data_statistics(run),
            **({} if self.data_median is None else {"data_median": self.data_median}),
            **({} if np.isnan(middle).any() else {"data_middle": sorted(significant(each, 6) for each in middle)}),
            "field": self.wanted.label,
            "unit": self.wanted.unit,
            "rock": rock_as_json(self.rock),
            "moduli": self.static.name.lower(),
            **({"scatter": self.scatter.describe()} if self.scatter else {}),
        }

    @property
    def _fields(self) -> Mapping[str, Realizations]:
        return self.scatter.needed(self.wanted) if self.scatter else {}

    def _of_porosity(self, rock: Rock, porosity: Array, fields: Mapping[str, Array]) -> Array:
        residuals = self.scatter.residuals(fields, self.wanted) if self.scatter and fields else Residuals()
        fractions = (porosity if fields else porosity.astype(float)) * self.factor
        fractions[fractions < LOWEST_POROSITY] = np.nan
        np.clip(fractions, 0, 1, out=fractions)
        return rock(self.wanted, fractions, self.static, residuals).astype(np.float32, copy=False)

    def converted(self, porosity: Array, index: int) -> Array:
        """Compute the realization `index` from that of the porosity."""
        fields = {name: each.realization(index) for name, each in self._fields.items()}
        return self._of_porosity(self._rocks[index], porosity, fields)

    def realization(self, index: int) -> Array:
        """Compute one realization, counted from 0, as (layers, rows, columns)."""
        return self.converted(self.source.realization(index), index)

    def read(self, layer: int, rows: slice, columns: slice) -> Array:
        """Compute a window of every realization, (realizations, rows, columns)."""
        porosity = self.source.read(layer, rows, columns)
        fields = {name: each.read(layer, rows, columns) for name, each in self._fields.items()}
        values = np.empty(porosity.shape, dtype=np.float32)
        step = 1 if self.solids else 1 + 2**15 // porosity[0].size  # so that the steps stay in the processor's cache
        for part in slices(len(values), step):
            own = {name: each[part] for name, each in fields.items()}
            values[part] = self._of_porosity(self._rocks[part.start], porosity[part], own)
        return values


@dataclass(frozen=True)
class FaciesProperty:
    """Realizations of a rock property where each facies has its own rock.

    Attributes
    ----------
    facies : Realizations
        On the grid of the porosity. If they are too few they are used over again, as a simulation within them does.
    parts : mapping of RockProperty
        By each facies' code, all of one porosity. Any other cell is NoData.
    """

    facies: Realizations
    parts: Mapping[int, RockProperty]

    def describe(self, run: dict[str, Any]) -> dict[str, Any]:
        """Turn the record of the porosity's run into that of this property."""
        records = {str(code): part.describe(run) for code, part in self.parts.items()}
        own = {code: {key: each.pop(key, None) for key in ("rock", "scatter")} for code, each in records.items()}
        return {**without_data_statistics(next(iter(records.values()))), "rock": {"by_facies": own}}

    def realization(self, index: int) -> Array:
        """Compute one realization, counted from 0, as (layers, rows, columns)."""
        porosity = next(iter(self.parts.values())).source.realization(index)
        codes, values = (
            self.facies.realization(index % self.facies.realizations),
            np.full(porosity.shape, np.nan, np.float32),
        )
        for code, part in self.parts.items():
            np.copyto(values, part.converted(porosity, index), where=codes == code)
        return values
