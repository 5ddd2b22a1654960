"""Volumes in place, and tonnage and grade above cutoffs, for each realization and each region."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np
from scipy import sparse

from ...common.arrays import Array
from ...common.errors import InputError
from ...common.feedback import Feedback, cancelable
from ...common.messages import Message, first_few
from ...data.drilled_area import DrilledArea
from ...data.grid import Grid
from ...data.lattice import at_every_cell
from ...formats.crs import parse_crs
from ...formats.scale import scale_on
from .aligned import AlignedInputs, affordable_draws
from .areas import Polygon, shared_areas
from .blocks import Filling, report_blocks
from .chain import Chain
from .extrapolation import Extrapolation, OutsideSums
from .quantities import VolumeQuantity, Volumes, fluid_quantity
from .tornado import Swing, Tornado

TOTAL = "total"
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


def compute_volumes(
    chain: Chain, regions: Sequence[Region], map_meters: float, feedback: Feedback
) -> tuple[Volumes, list[Swing]]:
    """Sum volumes, and tonnages above cutoffs, for each realization and region.

    Parameters
    ----------
    chain : Chain
    regions : sequence of Region
        The last is the total. With none, the whole grid is.
    map_meters : float
        The meters in the map's unit.

    Returns
    -------
    volumes : Volumes
    swings : list of Swing
        What each input adds to the range of the headline total.
    """
    inputs, filling = chain.inputs, Filling(chain.inputs)
    on_detail = _region_areas(filling.detail, regions, feedback)
    square_meters = np.ravel(_square_meters(inputs, map_meters, feedback))
    report_blocks(inputs, feedback)
    areas, upright = filling.areas(on_detail, 0), filling.upright(0)
    _check_cover(inputs, regions, areas @ inputs.known(0).any(axis=0).ravel(), feedback)
    batches = _batches(chain, upright, areas.shape[0])
    tornado = Tornado(chain, areas[-1].toarray().ravel() * square_meters, upright)
    found: dict[VolumeQuantity, Array] = {}
    extrapolation, with_rock = Extrapolation(inputs, filling.detail), np.zeros(inputs.grid.rows * inputs.grid.columns)
    outside, is_cut_by_contact = OutsideSums(extrapolation, filling, on_detail), False
    for batch in cancelable(batches, feedback):
        if batch.start and filling.varies:
            areas, upright = filling.areas(on_detail, batch.start), filling.upright(batch.start)
        values, known = inputs.at(batch), inputs.known(batch.start)
        tornado.keep(values)
        is_cut_by_contact = is_cut_by_contact or chain.geometry.is_cut_by_contact(values, known)
        for quantity, amounts, factors in _in_columns(chain, values, known, upright, square_meters):
            if quantity not in found:
                found[quantity] = np.empty((inputs.realizations, areas.shape[0]))
            factors = np.broadcast_to(factors, len(found[quantity][batch]))
            found[quantity][batch] = [areas @ each for each in amounts] * factors[:, None]
            sources = extrapolation.sources(chain.inputs_of(quantity))
            outside.add(quantity, sources, batch.start, _summed(amounts, factors))
            if quantity.name == "gross":
                with_rock += _summed(amounts > 0, (factors > 0).astype(float))
        feedback.progress(batch.stop / inputs.realizations)
    names = [region.name for region in regions] or [TOTAL]
    factor = "FORMATION_VOLUME_FACTOR"
    fluid = fluid_quantity(float(np.median(inputs.sample(factor)))) if factor in inputs else None
    volumes = Volumes(names, dict(_with_grades(found)), outside.shares(found), fluid)
    _warn(chain, volumes, is_cut_by_contact, feedback)
    chances = (with_rock / inputs.realizations * (areas[-1].toarray() > 0)).reshape(inputs.grid.shape[1:])
    extrapolation.report(
        volumes.outside_wells,
        extrapolation.sources(chain.inputs_of(volumes.main)),
        chances if "CONTACT" in inputs and inputs.stacks else None,
        regions[-1].polygons if regions else [],
        feedback,
    )
    return volumes, tornado.swings(found[volumes.main][:, -1], feedback)


def _batches(chain: Chain, upright: Array | None, regions: int) -> list[slice]:
    """Divide the realizations into those to compute at once. With no ensemble, first choose how many to draw."""
    inputs = chain.inputs
    if inputs.has_ensembles or not inputs.distributions:
        return inputs.batches(inputs.realizations, 1)
    changes_maps = any(amount.cells.ndim > 3 for _, amount in chain.amounts(inputs.at(slice(0, 2)), upright))
    work = inputs.grid.cell_count if changes_maps else 1
    inputs.draw(affordable_draws(max(work, 100 * regions)))
    return inputs.batches(inputs.realizations, work)


def _in_columns(
    chain: Chain, values: Mapping[str, Array], known: Array, upright: Array | None, square_meters: Array
) -> Iterator[tuple[VolumeQuantity, Array, Array]]:
    """Yield each quantity in a square unit of each column, (1 or realizations, columns), and its factors."""
    amounts, cells = known.any(axis=0).reshape(1, -1) * square_meters, None
    yield VolumeQuantity("area", "m2"), amounts, np.ones(1)
    for quantity, amount in chain.amounts(values, upright):
        if amount.cells is not cells:
            amounts, cells = amount.in_columns(known) * square_meters, amount.cells
        yield quantity, amounts, amount.factor.ravel()


def _summed(amounts: Array, factors: Array) -> Array:
    """Sum amounts, (1 or realizations, columns), times their factors over the realizations."""
    return amounts[0] * factors.sum() if len(amounts) == 1 else factors @ amounts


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
    if any(area and area.is_bounded for area in (DrilledArea.of_run(each.run) for each in inputs.stacks.values())):
        feedback.note(Message("With no polygons, every cell that has values counts whole, also across a boundary."))
    else:
        feedback.note(Message("With no polygons, the volume is summed over every cell that has values."))


def _warn(chain: Chain, volumes: Volumes, is_cut_by_contact: bool, feedback: Feedback) -> None:
    inputs = chain.inputs
    gross, net = (volumes.values[VolumeQuantity(name, "m3")][:, -1] for name in ("gross", "net"))
    if chain.clipped:
        feedback.warn(
            Message("Values beyond 0 to 100 % were cut to those, in {names}.", names=first_few(sorted(chain.clipped)))
        )
    if "CONTACT" in inputs and not (gross.any() and is_cut_by_contact):
        feedback.warn(
            Message(
                "The contact lies {side} all the rock. Check its sign and unit, and the direction of Z.",
                side=Message("below") if gross.any() else Message("above"),
            )
        )
    if "CONTACT" not in inputs and "WATER_SATURATION" in inputs:
        # With no structure, the thickness is usually that of the pay already.
        (feedback.warn if "TOP" in inputs or "BASE" in inputs else feedback.note)(
            Message("No contact is given, so all the rock counts as holding hydrocarbons, down to its base.")
        )
    if gross.any() and not net.any():
        feedback.warn(Message("No rock passes the cutoffs. Check their units."))
    if inputs.realizations == 1:
        feedback.warn(
            Message("No input has several realizations, so the volumes have no range. Give a stack or DISTRIBUTIONS.")
        )
    elif inputs.realizations < _FEW_REALIZATIONS:
        feedback.warn(
            Message(
                "With {count} realizations, P90 and P10 are rough. Simulate 100 or more.", count=inputs.realizations
            )
        )
    if inputs.distributions:
        feedback.note(
            Message(
                "These are drawn {count:,} times, each independently of all else: {names}.",
                count=inputs.realizations,
                names="; ".join(f"{name}={each}" for name, each in inputs.distributions.items()),
            )
        )
    if inputs.realizations > 1 and (fixed := [name for name in inputs.inputs if not inputs.varies(name)]):
        feedback.note(
            Message("These are taken as certain, and add nothing to the range: {names}.", names=first_few(fixed, 20))
        )
