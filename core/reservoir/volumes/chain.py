"""The chain from gross rock to hydrocarbon in place or to tonnage, in each cell."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ...common.arrays import Array
from ...common.errors import InputError
from ...common.feedback import Feedback
from ...common.messages import Message
from ...data.natural_zero import SURELY_PERCENT
from ...data.thresholds import Threshold, at_least, at_most
from ...stats.distributions import Possible
from .aligned import SURFACES, AlignedInputs
from .fractions import fraction_factor
from .geometry import Geometry
from .quantities import VolumeQuantity

_FRACTIONS = ("NET_TO_GROSS", "POROSITY", "WATER_SATURATION")
_CUT_BY = {"POROSITY": "POROSITY_CUTOFF", "WATER_SATURATION": "SATURATION_CUTOFF"}
_NEEDS = {
    "WATER_SATURATION": "POROSITY",
    "FORMATION_VOLUME_FACTOR": "WATER_SATURATION",
    "GRADE": "DENSITY",
    "DENSITY": "GRADE",
    **{cutoff: name for name, cutoff in _CUT_BY.items()},
}
_LARGEST_FACTOR = 25  # of volume, and of density

# The inputs that may have a distribution.
POSSIBLE = {
    "THICKNESS": Possible(0, math.inf),
    **dict.fromkeys(("TOP", "BASE", "CONTACT"), Possible()),
    **dict.fromkeys(("POROSITY", "POROSITY_CUTOFF"), Possible(0, 1, 1)),
    **dict.fromkeys(("NET_TO_GROSS", "WATER_SATURATION", "SATURATION_CUTOFF"), Possible(0, 1, SURELY_PERCENT)),
    **dict.fromkeys(("FORMATION_VOLUME_FACTOR", "DENSITY"), Possible(0, _LARGEST_FACTOR)),
    "GRADE": Possible(0, math.inf),
}


@dataclass(frozen=True)
class Cutoffs:
    """The cutoffs on net rock and on grade.

    Attributes
    ----------
    porosity, saturation : float or None
        The lowest porosity and the highest water saturation of net rock: fractions, or percent if above 1. A porosity
        of exactly 1 is percent too. A distribution among the inputs takes the place of either.
    other : sequence of Threshold
        On the input CUTOFF, which must meet one of them for the rock to be net.
    grades : sequence of float
        The grades at or above which tonnage is reported.
    """

    porosity: float | None = None
    saturation: float | None = None
    other: Sequence[Threshold] = ()
    grades: Sequence[float] = ()


class Product(NamedTuple):
    """An amount in each cell, as a map times a factor, so that many draws of a number cost no work on the map.

    Attributes
    ----------
    cells : ndarray
        It broadcasts to (layers, rows, columns), with an axis of realizations before those if it differs among them.
    factor : ndarray, (1, 1, 1) or (realizations, 1, 1, 1)
    """

    cells: Array
    factor: Array

    def times(self, values: Array) -> Product:
        """Multiply by values, which go to the factor if they are the same in every cell."""
        if values.shape[-3:] == (1, 1, 1):
            return Product(self.cells, self.factor * np.where(np.isnan(values), 0, values))
        return Product(self.cells * values, self.factor)

    def in_columns(self, known: Array) -> Array:
        """Sum `cells` over the layers where they are `known`, as (1 or realizations, rows × columns)."""
        sums = np.where(known, self.cells, 0).sum(axis=-3)
        return sums.reshape(-1, sums.shape[-2] * sums.shape[-1])


class Chain:
    """The quantities that each square meter of the map holds. `meters` are those in the unit of thickness.

    Attributes
    ----------
    main : VolumeQuantity
        The headline quantity, as `Volumes.main`.
    column : VolumeQuantity
        The last volume that is known, short of the one at the surface.
    clipped : set of str
        The fractions that have been found beyond 0 to 1.
    """

    def __init__(
        self, inputs: AlignedInputs, geometry: Geometry, cutoffs: Cutoffs, meters: float, feedback: Feedback
    ) -> None:
        _check_inputs(inputs, cutoffs)
        self.inputs, self.geometry, self.meters = inputs, geometry, meters
        runs = {name: stack.run for name, stack in inputs.stacks.items()}
        self._factors = {
            name: fraction_factor(name, inputs.sample(name), feedback, runs.get(name))
            for name in _FRACTIONS
            if name in inputs
        }
        self._rules = {"CUTOFF": cutoffs.other} if cutoffs.other else {}
        self._drawn_cutoffs: dict[str, float] = {}  # the factor from each to the unit of what it cuts
        for name, cutoff, rule in (
            ("POROSITY", cutoffs.porosity, at_least),
            ("WATER_SATURATION", cutoffs.saturation, at_most),
        ):
            if drawn := inputs.distributions.get(_CUT_BY[name]):
                self._drawn_cutoffs[name] = (0.01 if drawn.median > 1 else 1) / self._factors[name]
            elif cutoff is not None:
                fraction = cutoff / 100 if cutoff > 1 or (cutoff == 1 and name == "POROSITY") else cutoff
                self._rules[name] = [rule(float(f"{fraction / self._factors[name]:.12g}"))]
                feedback.note(Message("Net rock has {name} {rule}.", name=name, rule=rule(float(f"{fraction:.12g}"))))
        self._grades: list[float | None] = [*sorted(set(cutoffs.grades))] or [None]
        self.clipped: set[str] = set()
        last = "hydrocarbon_pore" if "WATER_SATURATION" in inputs else "pore" if "POROSITY" in inputs else "net"
        self.main = self.column = VolumeQuantity(last, "m3")
        if "GRADE" in inputs:
            self.main = VolumeQuantity("tonnage", "t", self._grades[0])
        elif "FORMATION_VOLUME_FACTOR" in inputs:
            self.main = VolumeQuantity("in_place", "m3")

    def inputs_of(self, quantity: VolumeQuantity) -> list[str]:
        """List the inputs that a quantity is computed from, given or not."""
        net = [*SURFACES, "NET_TO_GROSS", *self._rules, *self._drawn_cutoffs]
        chain = ["POROSITY", "WATER_SATURATION", "FORMATION_VOLUME_FACTOR"]
        further = {"net": [], "pore": chain[:1], "hydrocarbon_pore": chain[:2], "in_place": chain}
        if quantity.name in ("area", "gross"):
            return [*SURFACES]
        return [*dict.fromkeys(net + further.get(quantity.name, ["GRADE", "DENSITY"]))]

    def amount(self, quantity: VolumeQuantity, values: Mapping[str, Array], upright: Array | None) -> Product:
        """Compute one of the `amounts`."""
        return next(amount for each, amount in self.amounts(values, upright) if each == quantity)

    def amounts(self, values: Mapping[str, Array], upright: Array | None) -> Iterator[tuple[VolumeQuantity, Product]]:
        """Yield the gross thickness in meters and what follows from it: net, pore, hydrocarbon, in place and tonnage.

        `values` are as `AlignedInputs.at` gives them, and `upright` is as for `Geometry.thickness`.
        """
        unit = Product(np.ones((1, 1, 1)), np.full((1, 1, 1), self.meters))
        net = unit.times(self.geometry.thickness_of(values, upright))
        yield VolumeQuantity("gross", "m3"), net
        if "NET_TO_GROSS" in values:
            net = net.times(self._fraction("NET_TO_GROSS", values))
        for name, rules in self._rules.items():
            net = net.times(np.any([rule.holds(values[name]) for rule in rules], axis=0))
        for name, factor in self._drawn_cutoffs.items():
            passes = np.greater_equal if name == "POROSITY" else np.less_equal
            net = net.times(passes(values[name], factor * values[_CUT_BY[name]]))
        yield VolumeQuantity("net", "m3"), net
        if "POROSITY" in values:
            yield VolumeQuantity("pore", "m3"), (volume := net.times(self._fraction("POROSITY", values)))
        if "WATER_SATURATION" in values:
            volume = volume.times(1 - self._fraction("WATER_SATURATION", values))
            yield VolumeQuantity("hydrocarbon_pore", "m3"), volume
        if "FORMATION_VOLUME_FACTOR" in values:
            yield VolumeQuantity("in_place", "m3"), volume.times(1 / _positive("FORMATION_VOLUME_FACTOR", values))
        if "GRADE" in values:
            grade, tonnes = values["GRADE"], net.times(_positive("DENSITY", values))
            for cutoff in self._grades:
                above = tonnes if cutoff is None else tonnes.times(at_least(cutoff).holds(grade))
                yield VolumeQuantity("tonnage", "t", cutoff), above
                yield VolumeQuantity("content", "", cutoff), above.times(grade)

    def _fraction(self, name: str, values: Mapping[str, Array]) -> Array:
        fractions = values[name].astype(float) * self._factors[name]
        if (fractions < -1e-6).any() or (fractions > 1 + 1e-6).any():
            self.clipped.add(name)
        return np.clip(fractions, 0, 1)


def _positive(name: str, values: Mapping[str, Array]) -> Array:
    found = values[name].astype(float)
    if (found <= 0).any() or (found > _LARGEST_FACTOR).any():
        raise InputError(
            "{name} must be above 0 and at most 25, and it runs from {low:g} to {high:g}. Check its unit: the "
            "volume factor is reservoir over surface volume, and density is in t/m³.",
            name=name,
            low=np.nanmin(found),
            high=np.nanmax(found),
        )
    return found


def _check_inputs(inputs: AlignedInputs, cutoffs: Cutoffs) -> None:
    needs = {name: needed for name, needed in _NEEDS.items() if name in inputs}
    for name, needed, is_given in (
        ("POROSITY_CUTOFF", "POROSITY", cutoffs.porosity is not None),
        ("SATURATION_CUTOFF", "WATER_SATURATION", cutoffs.saturation is not None),
        ("GRADE_CUTOFFS", "GRADE", bool(cutoffs.grades)),
    ):
        needs.update({name: needed} if is_given else {})
    for name, needed in needs.items():
        if needed not in inputs:
            raise InputError("{name} needs {needed}. Give that too, as a number or a raster.", name=name, needed=needed)
    if bool(cutoffs.other) != ("CUTOFF" in inputs):
        raise InputError("CUTOFF_RASTER goes with CUTOFF_RULE. Give both, or neither.")
    if not all(cutoff is None or 0 <= cutoff <= 100 for cutoff in (cutoffs.porosity, cutoffs.saturation)):
        raise InputError("A cutoff on porosity or saturation must be a fraction, or a percentage up to 100.")
    for name, stack in inputs.stacks.items():
        if stack.categories and name != "CUTOFF":
            raise InputError("{name} holds facies. To count some facies only, give them as CUTOFF_RASTER.", name=name)
