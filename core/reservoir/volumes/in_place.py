"""Volumes in place, and tonnage and grade above cutoffs, for each realization and each region."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np
from scipy import sparse

from ...common.arrays import Array
from ...common.errors import InputError
from ...common.feedback import Feedback, cancelable, stop_if_canceled
from ...common.messages import Message, first_few
from ...data.grid import Grid
from ...data.lattice import at_every_cell
from ...data.thresholds import Threshold, at_least, at_most
from ...formats.crs import parse_crs
from ...formats.scale import scale_on
from .aligned import SURFACES, AlignedInputs
from .areas import Polygon, shared_areas
from .blocks import Filling, report_blocks
from .extrapolation import Extrapolation, OutsideSums
from .fractions import fraction_factor
from .geometry import Geometry
from .quantities import VolumeQuantity, Volumes

TOTAL = "total"
_FRACTIONS = ("NET_TO_GROSS", "POROSITY", "WATER_SATURATION")
_NEEDS = {
    "WATER_SATURATION": "POROSITY",
    "FORMATION_VOLUME_FACTOR": "WATER_SATURATION",
    "GRADE": "DENSITY",
    "DENSITY": "GRADE",
}
_FEW_REALIZATIONS = 50


class Region(NamedTuple):
    """A named area in which volumes are summed.

    Attributes
    ----------
    name : str
    polygons : sequence of sequence of ndarray, (vertices, 2)
        The closed rings of each: the outer one, then its holes.
    area : float
        In the map's unit, squared.
    """

    name: str
    polygons: Sequence[Polygon]
    area: float


@dataclass(frozen=True)
class Cutoffs:
    """The cutoffs on net rock and on grade.

    Attributes
    ----------
    porosity, saturation : float or None
        The lowest porosity and the highest water saturation of net rock: fractions, or percent if above 1. A porosity
        of exactly 1 is percent too.
    other : sequence of Threshold
        On the input CUTOFF, which must meet one of them for the rock to be net.
    grades : sequence of float
        The grades at or above which tonnage is reported.
    """

    porosity: float | None = None
    saturation: float | None = None
    other: Sequence[Threshold] = ()
    grades: Sequence[float] = ()


class _QuantityMaps:
    """The quantities that each square meter of the map holds, one realization at a time."""

    def __init__(
        self, inputs: AlignedInputs, geometry: Geometry, cutoffs: Cutoffs, meters: float, feedback: Feedback
    ) -> None:
        _check_inputs(inputs, cutoffs)
        self._inputs, self._geometry, self._meters = inputs, geometry, meters
        self._factors = {
            name: fraction_factor(name, inputs.sample(name), feedback) for name in _FRACTIONS if name in inputs
        }
        self._rules = {"CUTOFF": cutoffs.other} if cutoffs.other else {}
        for name, cutoff, rule in (
            ("POROSITY", cutoffs.porosity, at_least),
            ("WATER_SATURATION", cutoffs.saturation, at_most),
        ):
            if cutoff is not None:
                fraction = cutoff / 100 if cutoff > 1 or (cutoff == 1 and name == "POROSITY") else cutoff
                self._rules[name] = [rule(float(f"{fraction / self._factors[name]:.12g}"))]
                feedback.note(Message("Net rock has {name} {rule}.", name=name, rule=rule(float(f"{fraction:.12g}"))))
        self._grades: list[float | None] = [*sorted(set(cutoffs.grades))] or [None]
        self.clipped: set[str] = set()
        self.is_cut_by_contact = False

    def inputs_of(self, quantity: VolumeQuantity) -> list[str]:
        """List the inputs that a quantity is computed from, given or not."""
        net = [*SURFACES, "NET_TO_GROSS", *self._rules]
        chain = ["POROSITY", "WATER_SATURATION", "FORMATION_VOLUME_FACTOR"]
        further = {"net": [], "pore": chain[:1], "hydrocarbon_pore": chain[:2], "in_place": chain}
        if quantity.name in ("area", "gross"):
            return [*SURFACES]
        return [*dict.fromkeys(net + further.get(quantity.name, ["GRADE", "DENSITY"]))]

    def _fraction(self, name: str, realization: int) -> Array:
        values = self._inputs.get(name, realization).astype(float) * self._factors[name]
        if (values < -1e-6).any() or (values > 1 + 1e-6).any():
            self.clipped.add(name)
        return np.clip(values, 0, 1)

    def maps(self, realization: int, upright: Array | None) -> Iterator[tuple[VolumeQuantity, Array]]:
        """Yield each quantity per square meter, (layers, rows, columns). A cell that lacks any input adds nothing.

        `upright` is as for `Geometry.thickness`.
        """
        inputs, geometry, known = self._inputs, self._geometry, self._inputs.known(realization)
        if (contact := inputs.maybe("CONTACT", realization)) is not None:
            lower = geometry.depths(realization)[1]
            self.is_cut_by_contact |= bool((known & (lower > geometry.downward * contact)).any())
        yield VolumeQuantity("area", "m2"), known.any(axis=0, keepdims=True)
        for quantity, values in self._from_gross(realization, geometry.thickness(realization, upright) * self._meters):
            yield quantity, np.where(known, values, 0)

    def _from_gross(self, realization: int, gross: Array) -> Iterator[tuple[VolumeQuantity, Array]]:
        """Yield the gross thickness and what follows from it: net, pore, hydrocarbon, in place and tonnage."""
        inputs = self._inputs
        yield VolumeQuantity("gross", "m3"), gross
        net = gross * self._fraction("NET_TO_GROSS", realization) if "NET_TO_GROSS" in inputs else gross
        for name, rules in self._rules.items():
            net = net * np.any([rule.holds(inputs.get(name, realization)) for rule in rules], axis=0)
        yield VolumeQuantity("net", "m3"), net
        if "POROSITY" in inputs:
            yield VolumeQuantity("pore", "m3"), (volume := net * self._fraction("POROSITY", realization))
        if "WATER_SATURATION" in inputs:
            volume = volume * (1 - self._fraction("WATER_SATURATION", realization))
            yield VolumeQuantity("hydrocarbon_pore", "m3"), volume
        if "FORMATION_VOLUME_FACTOR" in inputs:
            yield VolumeQuantity("in_place", "m3"), volume / self._positive("FORMATION_VOLUME_FACTOR", realization)
        if "GRADE" in inputs:
            grade, tonnes = inputs.get("GRADE", realization), net * self._positive("DENSITY", realization)
            for cutoff in self._grades:
                above = tonnes if cutoff is None else tonnes * at_least(cutoff).holds(grade)
                yield VolumeQuantity("tonnage", "t", cutoff), above
                yield VolumeQuantity("content", "", cutoff), above * grade

    def _positive(self, name: str, realization: int) -> Array:
        values = self._inputs.get(name, realization)
        if (values <= 0).any() or (values > 25).any():
            raise InputError(
                "{name} must be above 0 and at most 25, and it runs from {low:g} to {high:g}. Check its unit: the "
                "volume factor is reservoir over surface volume, and density is in t/m³.",
                name=name,
                low=np.nanmin(values),
                high=np.nanmax(values),
            )
        return values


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


def compute_volumes(
    inputs: AlignedInputs,
    geometry: Geometry,
    regions: Sequence[Region],
    cutoffs: Cutoffs,
    meters: tuple[float, float],
    feedback: Feedback,
) -> Volumes:
    """Sum volumes, and tonnages above cutoffs, for each realization and region.

    Parameters
    ----------
    inputs : AlignedInputs
    geometry : Geometry
    regions : sequence of Region
        The last is the total. With none, the whole grid is.
    cutoffs : Cutoffs
    meters : tuple of float
        The meters in the map's unit and in the vertical one.

    Returns
    -------
    Volumes
    """
    per_area, filling = _QuantityMaps(inputs, geometry, cutoffs, meters[1], feedback), Filling(inputs)
    on_detail, square_meters = (
        _region_areas(filling.detail, regions, feedback),
        _square_meters(inputs, meters[0], feedback),
    )
    report_blocks(inputs, feedback)
    found: dict[VolumeQuantity, Array] = {}
    extrapolation, with_rock = Extrapolation(inputs, filling.detail), np.zeros(inputs.grid.rows * inputs.grid.columns)
    outside = OutsideSums(extrapolation, filling, on_detail)
    for realization in range(inputs.realizations):
        stop_if_canceled(feedback)
        if realization == 0 or filling.varies:
            areas, upright = filling.areas(on_detail, realization), filling.upright(realization)
        if realization == 0:
            _check_cover(inputs, regions, areas @ inputs.known(0).any(axis=0).ravel(), feedback)
        for quantity, values in per_area.maps(realization, upright):
            if quantity not in found:
                found[quantity] = np.empty((inputs.realizations, areas.shape[0]))
            amounts = (values.sum(axis=0) * square_meters).ravel()
            found[quantity][realization] = areas @ amounts
            outside.add(quantity, extrapolation.sources(per_area.inputs_of(quantity)), realization, amounts)
            if quantity.name == "gross":
                with_rock += amounts > 0
        feedback.progress((realization + 1) / inputs.realizations)
    volumes = Volumes([region.name for region in regions] or [TOTAL], dict(_with_grades(found)), outside.shares(found))
    _warn(inputs, per_area, volumes, feedback)
    chances = (with_rock / inputs.realizations * (areas[-1].toarray() > 0)).reshape(inputs.grid.shape[1:])
    extrapolation.report(
        volumes.outside_wells,
        extrapolation.sources(per_area.inputs_of(volumes.main)),
        chances if "CONTACT" in inputs and inputs.stacks else None,
        regions[-1].polygons if regions else [],
        feedback,
    )
    return volumes


def _region_areas(grid: Grid, regions: Sequence[Region], feedback: Feedback) -> Any:
    """Compute the area of each region in each cell, as a sparse (regions, rows × columns). None is all of it."""
    if not regions:
        return sparse.csr_matrix(np.full((1, grid.rows * grid.columns), grid.cell_width * grid.cell_height))
    return sparse.vstack([shared_areas(grid, region.polygons) for region in cancelable(regions, feedback)]).tocsr()


def _square_meters(inputs: AlignedInputs, map_meters: float, feedback: Feedback) -> Array | float:
    """Give the square meters on the ground in a square unit of the map: for each cell, unless the CRS is true."""
    scale = scale_on(inputs.crs, inputs.grid)
    if not scale.stretches_areas:
        return map_meters**2
    feedback.note(
        Message(
            "{crs} gives no true areas here, so each cell counts by its area on the ground.",
            crs=parse_crs(inputs.crs).name,
        )
    )
    return at_every_cell(np.nan_to_num(scale.areas), inputs.grid)


def _with_grades(found: dict[VolumeQuantity, Array]) -> Iterator[tuple[VolumeQuantity, Array]]:
    for quantity, values in found.items():
        if quantity.name == "content":
            tonnes = found[VolumeQuantity("tonnage", "t", quantity.cutoff)]
            yield quantity._replace(name="grade"), values / np.where(tonnes > 0, tonnes, np.nan)
        yield quantity, values


def _check_cover(inputs: AlignedInputs, regions: Sequence[Region], covered: Array, feedback: Feedback) -> None:
    if not covered[-1] > 0:
        raise InputError("Nowhere do all the inputs have a value, within any polygons given. Check extents and CRSs.")
    shares = {region.name: area / region.area for region, area in zip(regions, covered)}
    if short := [f"{name} ({100 * (1 - share):.3g} %)" for name, share in shares.items() if share < 0.995]:
        feedback.warn(
            Message("Part of these polygons lacks an input, and adds no volume: {names}.", names=first_few(short))
        )
    if regions:
        return
    for name in inputs.stacks:
        if covered[-1] < 0.99 * (own := inputs.own_area(name)):
            feedback.warn(
                Message(
                    "The volume covers {share:.3g} % of the area of {name}. The rest lacks another input.",
                    share=100 * covered[-1] / own,
                    name=name,
                )
            )
    feedback.note(Message("With no polygons, every cell that has values counts whole, also across a boundary."))


def _warn(inputs: AlignedInputs, per_area: _QuantityMaps, volumes: Volumes, feedback: Feedback) -> None:
    gross, net = (volumes.values[VolumeQuantity(name, "m3")][:, -1] for name in ("gross", "net"))
    if per_area.clipped:
        feedback.warn(
            Message(
                "Values beyond 0 to 100 % were cut to those, in {names}.", names=first_few(sorted(per_area.clipped))
            )
        )
    if "CONTACT" in inputs and not (gross.any() and per_area.is_cut_by_contact):
        feedback.warn(
            Message(
                "The contact lies {side} all the rock. Check its sign and unit, and the direction of Z.",
                side=Message("below") if gross.any() else Message("above"),
            )
        )
    if gross.any() and not net.any():
        feedback.warn(Message("No rock passes the cutoffs. Check their units."))
    if inputs.realizations == 1:
        feedback.warn(
            Message("No input has several realizations, so the volumes have no range. Give a stack for that.")
        )
    elif inputs.realizations < _FEW_REALIZATIONS:
        feedback.warn(
            Message(
                "With {count} realizations, P90 and P10 are rough. Simulate 100 or more.", count=inputs.realizations
            )
        )
    if inputs.realizations > 1 and (fixed := [name for name in inputs.inputs if not inputs.varies(name)]):
        feedback.note(
            Message("These are taken as certain, and add nothing to the range: {names}.", names=first_few(fixed, 20))
        )
    if sum(map(inputs.varies, inputs.inputs)) > 1:
        feedback.note(Message("Stacks that were simulated apart are taken as unrelated between the wells."))
