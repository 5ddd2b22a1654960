"""The quantities that a volume reports, and their values over realizations and regions."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ...common.arrays import Array
from ...common.messages import exact_number
from ...data.units import BARREL, FOOT

# The rows that give the volume in place in the unit of its fluid: their unit, and the cubic meters in it.
AT_SURFACE = {"oil_in_place": ("stb", BARREL), "gas_in_place": ("scf", FOOT**3)}
_LEAST_FACTOR_OF_OIL = 0.5  # oil shrinks on its way up, and gas expands many times


class VolumeQuantity(NamedTuple):
    """A reported quantity, such as the pore volume in m3, or the tonnage above a cutoff on grade."""

    name: str
    unit: str
    cutoff: float | None = None

    @property
    def label(self) -> str:
        """The name of its column, such as "pore_m3" or "tonnage_above_0.5_t"."""
        above = "" if self.cutoff is None else f"above_{exact_number(self.cutoff)}"
        return "_".join(filter(None, [self.name, above, self.unit]))


def fluid_quantity(volume_factor: float) -> VolumeQuantity:
    """Choose between oil and gas in place, by the formation volume factor."""
    name = "oil_in_place" if volume_factor >= _LEAST_FACTOR_OF_OIL else "gas_in_place"
    return VolumeQuantity(name, AT_SURFACE[name][0])


class Range(NamedTuple):
    """The P90, P50, P10 and mean of a quantity over the realizations.

    They follow the petroleum convention: P90 is exceeded 90 % of the time, so it is the low case.
    """

    p90: float
    p50: float
    p10: float
    mean: float

    @classmethod
    def of(cls, values: Array) -> Range:
        """Summarize values, (realizations,), leaving out NaN."""
        known = values[~np.isnan(values)]
        if len(known) == 0:
            return cls(np.nan, np.nan, np.nan, np.nan)
        return cls._make([*np.quantile(known, [0.1, 0.5, 0.9]).tolist(), float(known.mean())])


@dataclass(frozen=True)
class Volumes:
    """Every quantity for each realization and region.

    Attributes
    ----------
    regions : list of str
        Their names. The total comes last.
    values : dict of ndarray, (realizations, regions)
        By `VolumeQuantity`, in its unit.
    outside : dict of ndarray, (regions,)
        For each of those, the share of its mean that lies outside the wells. NaN where that is not known, or where
        there is none of it. A grade has the share of its tonnage.
    fluid_in_place : VolumeQuantity or None
        With a volume factor, oil in stock-tank barrels or gas in standard cubic feet.
    """

    regions: list[str]
    values: dict[VolumeQuantity, Array]
    outside: dict[VolumeQuantity, Array]
    fluid_in_place: VolumeQuantity | None

    @property
    def main(self) -> VolumeQuantity:
        """The headline quantity: the first tonnage, or else the last volume, from gross to in place, that is known."""
        tonnages = [each for each in self.values if each.name == "tonnage"]
        return tonnages[0] if tonnages else [each for each in self.values if each.unit == "m3"][-1]

    @property
    def outside_wells(self) -> float:
        """The share of the headline total that lies outside the wells, from 0 to 1, or NaN if that is not known."""
        return float(self.outside[self.main][-1])

    def outside_of(self, quantity: VolumeQuantity) -> Array:
        """Give the share of a quantity in any unit that lies outside the wells, (regions,)."""
        if quantity.name in AT_SURFACE:
            return self.outside[VolumeQuantity("in_place", "m3")]
        return self.outside[quantity._replace(unit="m3") if quantity.unit == "bbl" else quantity]

    def in_all_units(self) -> dict[VolumeQuantity, Array]:
        """Give `values` with each volume in m3 followed by the same in barrels, and last `fluid_in_place`."""
        found = {}
        for quantity, values in self.values.items():
            found[quantity] = values
            if quantity.unit == "m3":
                found[quantity._replace(unit="bbl")] = values / BARREL
        if fluid := self.fluid_in_place:
            found[fluid] = self.values[VolumeQuantity("in_place", "m3")] / AT_SURFACE[fluid.name][1]
        return found
