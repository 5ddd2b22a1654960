"""Volumes in place, and grids for flow simulators and mapping programs."""

from __future__ import annotations

import os
import re
from collections.abc import Iterable, Mapping, Sequence
from contextlib import ExitStack
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, NamedTuple, Union

import numpy as np

from ..common.arrays import Array
from ..common.endings import EXPORT_FORMATS
from ..common.errors import InputError
from ..common.feedback import DEFAULT_FEEDBACK, Feedback, Quiet
from ..common.libraries import library
from ..common.messages import Message, first_few
from ..common.public import public, unusable
from ..data.ensemble import Stack
from ..data.grid import Grid
from ..data.maps import MOST_LIKELY
from ..data.table import WellTable
from ..formats.crs import Crs, parse_crs
from ..formats.polygons import as_wkb, extent_of_shape, rings_and_area, union
from ..formats.scale import scale_on
from ..formats.staging import staged
from ..reservoir.geomechanics.derived import has_own_thickness
from ..reservoir.volumes.aligned import SURFACES, AlignedInputs, Input, stacks_among
from ..reservoir.volumes.blocks import report_blocks
from ..reservoir.volumes.export import (
    chosen_realizations,
    export_geoeas,
    export_grdecl,
    export_irap,
    export_properties,
    export_zmap,
    pore_multipliers,
    titles_of,
    warn_of_whole_blocks,
)
from ..reservoir.volumes.geometry import Geometry, is_upside_down, vertical_meters
from ..reservoir.volumes.in_place import TOTAL, Cutoffs, Range, Region, VolumeQuantity, Volumes, compute_volumes
from ..reservoir.volumes.keywords import keywords_for
from .arguments import Choice, Numbers, ThresholdsLike, as_numbers, as_thresholds, chosen, meters_in_choice
from .stacks import StackLike, opened_stack, statistics_in

Amount = Union[float, StackLike, None]
AMOUNT_STATISTICS = (MOST_LIKELY, "mean", "estimate")  # the one of finished maps that is summed


def _inputs(given: Mapping[str, Amount], files: ExitStack, feedback: Feedback) -> dict[str, Input]:
    inputs: dict[str, Input] = {}
    for name, value in given.items():
        if isinstance(value, (int, float, np.number)):
            inputs[name] = float(value)
        elif callable(value):
            raise unusable(name.lower(), value)
        elif value is not None:
            inputs[name] = stack = files.enter_context(opened_stack(value, AMOUNT_STATISTICS))
            if stack.statistic:
                feedback.warn(
                    Message(
                        "{name} holds finished maps, so only its {band} is used, with no uncertainty.",
                        name=name,
                        band=stack.statistic,
                    )
                )
    return inputs


def _downward(z_direction: str | None) -> float | None:
    return None if z_direction is None else (1.0, -1.0)[chosen(z_direction, ("depth", "elevation"))]


def _meters(
    crs: Crs, map_unit: str | None, thickness_unit: str | None, inputs: AlignedInputs, feedback: Feedback
) -> tuple[float, float]:
    """Give the meters in the map's unit, and in that of thickness and Z."""
    # Degrees are measured on the ground, in meters.
    own, given = 1.0 if crs.is_geographic else crs.meters, meters_in_choice(map_unit)
    if own and given and abs(own / given - 1) > 1e-4:
        raise InputError(
            "The map's CRS is in {unit}, which is not the unit chosen. Leave MAP_UNIT to detect.",
            unit=crs.unit or Message("degrees"),
        )
    if not (own or given):
        feedback.warn(
            Message("The map has no CRS, so X and Y are taken as meters. If they are feet, say so (MAP_UNIT).")
        )
    level = own or given or 1.0
    return level, vertical_meters(inputs, meters_in_choice(thickness_unit), level, feedback)


def finest_stack(stacks: Iterable[Stack]) -> Stack | None:
    """Find the stack with the smallest cells, of those in a CRS with true areas if there are any."""

    def coarseness(stack: Stack) -> tuple[bool, float]:
        scale = scale_on(stack.crs, stack.grid)
        unit_area = np.nanmean(scale.areas) if scale.stretches_areas else (parse_crs(stack.crs).meters or 1) ** 2
        return scale.stretches_areas, stack.grid.cell_width * stack.grid.cell_height * float(unit_area)

    return min(stacks, key=coarseness, default=None)


def _regions(shapes: Mapping[str, bytes], feedback: Feedback) -> list[Region]:
    """Make a region of each shape, and last one of them all, with overlaps counted once."""
    if not shapes:
        return []
    named = {f"{name} (polygon)" if name == TOTAL else name: shape for name, shape in shapes.items()}
    regions = [
        Region(name, *rings_and_area(shape)) for name, shape in {**named, TOTAL: union([*shapes.values()])}.items()
    ]
    if sum(each.area for each in regions[:-1]) > 1.001 * regions[-1].area:
        feedback.warn(Message("Some polygons overlap. The total counts that rock once, so it is less than their sum."))
    return regions


def _grid_over(shape: bytes, crs: str) -> Grid:
    """Make a grid to sum constants on: one cell, or enough of them to follow the scale of a CRS that is not true."""
    box = extent_of_shape(shape)
    fine = Grid.covering(box, box.longest_side / 64)
    return fine if scale_on(crs, fine).stretches_areas else Grid.covering(box, box.longest_side)


class InputSummary(NamedTuple):
    """One input of a volume: its parameter's name, its field, its realizations (None for a number) and its mean."""

    name: str
    field: str
    realizations: int | None
    mean: float


@dataclass(frozen=True)
class VolumesResult(Volumes):
    """Volumes of each realization and polygon.

    Attributes
    ----------
    regions : list of str
        The polygons' names, and last "total".
    values : dict
        By quantity, an array of (realizations, regions) in m², m³ or tonnes.
    inputs : list of InputSummary
    """

    inputs: list[InputSummary] = field(repr=False)

    @property
    def total(self) -> Range:
        """`p90` (the low case), `p50`, `p10` and `mean` of the last volume in the chain in m³, or of the tonnage."""
        return Range.of(self.values[self.main][:, -1])

    @property
    def ranges(self) -> dict[VolumeQuantity, list[Range]]:
        """For each quantity, in cubic meters and in barrels, its range in each region."""
        return {quantity: [Range.of(each) for each in values.T] for quantity, values in self.in_all_units().items()}

    @property
    def table(self) -> WellTable:
        """A row for each region and quantity: polygon, quantity, cutoff, unit, P90_q10, P50_q50, P10_q90 and mean."""
        ranges = self.ranges
        rows = [
            (region, quantity, each[place])
            for place, region in enumerate(self.regions)
            for quantity, each in ranges.items()
        ]
        regions, quantities, cases = zip(*rows)
        return WellTable(
            {
                "polygon": list(regions),
                "quantity": [each.name for each in quantities],
                "cutoff": np.array([each.cutoff for each in quantities], dtype=float),
                "unit": [each.unit for each in quantities],
                **dict(zip(("P90_q10", "P50_q50", "P10_q90", "mean"), np.transpose(cases))),
            }
        )

    @property
    def realizations_table(self) -> WellTable:
        """A row for each region and realization, with a column for each quantity."""
        count = len(self.values[self.main])
        keys = {
            "polygon": np.repeat(self.regions, count).tolist(),
            "realization": np.tile(np.arange(1, count + 1), len(self.regions)),
        }
        return WellTable(
            {**keys, **{quantity.label: values.T.ravel() for quantity, values in self.in_all_units().items()}}
        )

    def to_xarray(self) -> Any:
        """Give an `xarray.Dataset` with a variable for each quantity, over realization and polygon."""
        variables = {
            quantity.label: (("realization", "polygon"), values) for quantity, values in self.in_all_units().items()
        }
        axes = {"realization": np.arange(1, len(self.values[self.main]) + 1), "polygon": self.regions}
        return library("xarray").Dataset(variables, axes)

    def __repr__(self) -> str:
        return f"<VolumesResult: {self.main.label}, {self.total}>"


@public
def volumes(
    *,
    thickness: Amount = None,
    top: Amount = None,
    base: Amount = None,
    porosity: Amount = None,
    net_to_gross: Amount = None,
    water_saturation: Amount = None,
    formation_volume_factor: Amount = None,
    contact: Amount = None,
    polygons: Any = None,
    porosity_cutoff: float | None = None,
    saturation_cutoff: float | None = None,
    cutoff: Amount = None,
    cutoff_rule: ThresholdsLike = None,
    grade: Amount = None,
    density: Amount = None,
    grade_cutoffs: Numbers = None,
    thickness_unit: str | None = None,
    map_unit: str | None = None,
    z_direction: str | None = None,
    keep_pairs: bool = False,
    grid: Grid | None = None,
    crs: str | None = None,
    feedback: Feedback = DEFAULT_FEEDBACK,
) -> VolumesResult:
    """Sum gross, net, pore and hydrocarbon volume for each realization and polygon, as far as the inputs allow.

    Each amount is a number, an `Ensemble`, `Maps` or the path of a raster, on any grid.

    Parameters
    ----------
    thickness, top, base : optional
        The gross vertical thickness, or two of the three. A 3-D stack in true depth needs none.
    porosity, net_to_gross, water_saturation : optional
        As fractions, or in percent.
    formation_volume_factor : optional
        Reservoir over surface volume, such as 1.25 for oil.
    contact : optional
        A Z like the top's. Only rock above it counts.
    polygons : polygons or a mapping of them by name, optional
        As a boundary of `GridOptions`. Cells count by their area inside. They need GDAL.
    porosity_cutoff, saturation_cutoff : float, optional
        The lowest porosity and the highest water saturation of net rock.
    cutoff, cutoff_rule : optional
        Another raster, such as permeability or facies, and thresholds of which net rock meets one, such as ">=10".
    grade, density, grade_cutoffs : optional
        For tonnage and grade above each cutoff. Density is in t/m³.
    thickness_unit, map_unit : "meters" or "feet", optional
        Of thickness and Z, and of X and Y with no CRS. By default they are detected.
    z_direction : "depth" or "elevation", optional
    keep_pairs : bool
        If false, stacks that were simulated with one seed are paired out of step, to keep them independent.
    grid, crs : optional
        The grid to sum on, and its CRS, which is that of the polygons. By default those of the finest raster.

    Returns
    -------
    VolumesResult
        `total.p90`, `total.p50` and `total.p10` are in m³.
    """
    cutoffs = Cutoffs(porosity_cutoff, saturation_cutoff, as_thresholds(cutoff_rule), as_numbers(grade_cutoffs))
    amounts = {"POROSITY": porosity, "THICKNESS": thickness, "TOP": top, "BASE": base, "NET_TO_GROSS": net_to_gross}
    amounts.update(WATER_SATURATION=water_saturation, FORMATION_VOLUME_FACTOR=formation_volume_factor)
    amounts.update(CONTACT=contact, CUTOFF=cutoff, GRADE=grade, DENSITY=density)
    named = polygons if isinstance(polygons, Mapping) else {} if polygons is None else {"#1": polygons}
    shapes = {str(name): as_wkb(each) for name, each in named.items()}
    with ExitStack() as files:
        given = _inputs(amounts, files, feedback)
        finest = finest_stack(stacks_among(given).values())
        system = parse_crs(finest.crs if finest and crs is None else crs)
        if not (grid or finest or shapes):
            raise InputError("With constants alone there is no area. Give polygons, or a raster.")
        if grid is None:
            grid = finest.grid if finest else _grid_over(union([*shapes.values()]), system.wkt)
        inputs = AlignedInputs(given, grid, system.wkt, keep_pairs, feedback)
        geometry = Geometry(inputs, _downward(z_direction), "CONTACT" in inputs, feedback)
        meters = _meters(system, map_unit, thickness_unit, inputs, feedback)
        found = compute_volumes(inputs, geometry, _regions(shapes, feedback), cutoffs, meters, feedback)
        counts = {name: stack.realizations for name, stack in inputs.stacks.items()}
        used = [
            InputSummary(name, inputs.field_of(name), counts.get(name), float(inputs.sample(name).mean(dtype=float)))
            for name in given
        ]
    return VolumesResult(found.regions, found.values, used)


class GridExport(NamedTuple):
    """A grid file that was written: its path, and the name of its format."""

    path: Path
    format: str


@public
def export_grid(
    stack: StackLike,
    output: str | os.PathLike[str],
    *,
    format: Choice | None = None,
    realization: int | None = None,
    statistic: str | None = None,
    properties: Sequence[StackLike] = (),
    keywords: Sequence[str] = (),
    thickness: Amount = None,
    top: Amount = None,
    base: Amount = None,
    thickness_unit: str | None = None,
    map_unit: str | None = None,
    z_direction: str | None = None,
    keep_pairs: bool = False,
    properties_only: bool = False,
    layer: int | None = None,
    zmap_edges: bool = False,
    coordinates: bool = False,
    feedback: Feedback = DEFAULT_FEEDBACK,
) -> GridExport:
    """Write a stack as an Eclipse corner-point grid, a ZMAP+ or Irap map, or a Geo-EAS grid for GSLIB.

    Parameters
    ----------
    stack : Ensemble, Maps or path
        Its grid is the one written.
    output : path
    format : "GRDECL", "ZMAP+", "Geo-EAS", "Irap ASCII" or "Irap binary", optional
        By default the ending of the name tells: .grdecl, .zmap, .gslib, .fgr or .gri.
    realization : int, optional
        From 1. By default the first, or all of them in Geo-EAS.
    statistic : str, optional
        Of finished maps, such as "mean" or "q10". By default the first band.
    properties : sequence of stacks
        Further properties, on any grid, for GRDECL and Geo-EAS.
    keywords : sequence of str
        One for each property, such as "PORO". By default they follow from the fields, where that is certain.
    thickness, top, base, thickness_unit, map_unit, z_direction, keep_pairs
        As for `volumes`. GRDECL needs the top and the base or thickness, unless the layers are in true depth.
    properties_only : bool
        For GRDECL: an include file with no geometry.
    layer, zmap_edges
        For ZMAP+ and Irap, the layer from 1. For ZMAP+, whether the limits are the cells' edges, as GDAL reads them.
    coordinates : bool
        For Geo-EAS: add the columns x, y and z.

    Returns
    -------
    GridExport
    """
    kind = _export_format(format, Path(output))
    keywords = re.findall(r"[^\s;,]+", keywords) if isinstance(keywords, str) else keywords
    with ExitStack() as files:
        stacks = _export_properties(
            [stack, *(properties if isinstance(properties, (list, tuple)) else [properties])], statistic, files
        )
        surfaces = _inputs({"TOP": top, "BASE": base, "THICKNESS": thickness}, files, feedback)
        if surfaces and kind != "GRDECL":
            feedback.warn(Message("Only GRDECL holds a top, a base or a thickness. They were ignored."))
            surfaces = {}
        first = next(iter(stacks.values()))
        inputs = AlignedInputs({**stacks, **surfaces}, first.grid, first.crs, keep_pairs, feedback)
        path = files.enter_context(staged(output, *(each.path for each in inputs.stacks.values())))
        picked, titles = chosen_realizations(inputs, realization, kind == "Geo-EAS", feedback), titles_of(inputs)
        if kind != "GRDECL":
            warn_of_whole_blocks(inputs, feedback)
        if kind == "ZMAP+":
            export_zmap(path, inputs, picked[0], layer, zmap_edges, feedback)
        elif kind.startswith("Irap"):
            export_irap(path, inputs, picked[0], layer, kind == "Irap binary", feedback)
        elif kind == "Geo-EAS":
            export_geoeas(
                path,
                inputs,
                picked,
                keywords_for(titles, keywords, feedback) if keywords else titles,
                coordinates,
                feedback,
            )
        else:
            downward, geometry = _downward(z_direction), None
            if not properties_only:
                _require_true_distances(first, feedback)
            if not properties_only or len(surfaces) == 2 or (surfaces and has_own_thickness(inputs.grid)):
                geometry = Geometry(inputs, downward, not properties_only, feedback)
            multipliers = _multipliers(inputs, picked[0], geometry, keep_pairs, feedback)
            keywords = keywords_for(titles_of(inputs, with_units=True), keywords, feedback)
            if geometry is None or properties_only:
                flipped = is_upside_down(inputs, downward, feedback)
                export_properties(path, inputs, picked[0], keywords, multipliers, flipped, feedback)
            else:
                meters = _meters(parse_crs(first.crs), map_unit, thickness_unit, inputs, feedback)
                export_grdecl(path, inputs, picked[0], keywords, geometry, multipliers, meters, feedback)
    return GridExport(Path(output), kind)


def _require_true_distances(stack: Stack, feedback: Feedback) -> None:
    scale, name = scale_on(stack.crs, stack.grid), parse_crs(stack.crs).name
    if scale.stretches_distances:
        raise InputError(
            "A simulator needs true distances, and {crs} does not give them here. Make or warp the stack in a "
            "projected CRS that suits the place, such as its UTM zone.",
            crs=name,
        )
    if scale.stretches_areas:
        feedback.warn(
            Message(
                "{crs} stretches areas here by up to {percent:+.1f} %, and so will the simulator its volumes.",
                crs=name,
                percent=100 * scale.area_error,
            )
        )


def _multipliers(
    inputs: AlignedInputs, realization: int, geometry: Geometry | None, keep_pairs: bool, feedback: Feedback
) -> Array | None:
    """Give the multipliers of pore volume that make a simulator agree with `volumes`, or None with no blocks."""
    report_blocks(inputs, feedback)
    if not any(stack.grid.cover for stack in inputs.stacks.values()):
        return None
    name = parse_crs(inputs.crs).name
    finest = finest_stack(stack for stack in inputs.stacks.values() if parse_crs(stack.crs).name == name)
    summed = AlignedInputs(inputs.inputs, (finest or inputs).grid, inputs.crs, keep_pairs, Quiet(feedback))
    return pore_multipliers(inputs, summed, realization, geometry, feedback)


def _export_format(given: Choice | None, path: Path) -> str:
    if given is not None:
        return list(EXPORT_FORMATS)[chosen(given, EXPORT_FORMATS)]
    for name, endings in EXPORT_FORMATS.items():
        if path.suffix.lower() in endings:
            return name
    raise InputError("Choose the format, or end the file's name in .grdecl, .zmap, .gslib, .fgr or .gri.")


def _export_properties(sources: Sequence[StackLike], statistic: str | None, files: ExitStack) -> dict[str, Stack]:
    """Open the stacks, each under the name of its file or field."""
    stacks: dict[str, Stack] = {}
    for source in sources:
        held = statistics_in(source)
        stack = files.enter_context(opened_stack(source, [*filter(None, [statistic]), *held]))
        stem = stack.path.stem if stack.path else str(stack.run.get("field") or "value")
        if statistic and statistic not in held and (held or not stacks):
            names = first_few(held, 20) or Message("realizations")
            raise InputError(
                "{layer} has no map called {name}. It holds: {names}.", layer=stem, name=statistic, names=names
            )
        stacks[f"{stem} {len(stacks) + 1}" if stem in stacks or stem in SURFACES else stem] = stack
    return stacks
