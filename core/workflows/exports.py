"""Grids for flow simulators and mapping programs."""

from __future__ import annotations

import os
import re
from collections.abc import Sequence
from contextlib import ExitStack
from pathlib import Path
from typing import NamedTuple

from ..common.arrays import Array
from ..common.endings import EXPORT_FORMATS
from ..common.errors import InputError
from ..common.feedback import DEFAULT_FEEDBACK, Feedback, Quiet
from ..common.messages import Message, first_few
from ..common.public import public
from ..data.ensemble import Stack
from ..data.units import FOOT
from ..formats.crs import parse_crs
from ..formats.scale import scale_on
from ..formats.staging import staged
from ..reservoir.geomechanics.quantities import has_own_thickness
from ..reservoir.volumes.aligned import SURFACES, AlignedInputs
from ..reservoir.volumes.blocks import report_blocks
from ..reservoir.volumes.export import (
    chosen_realizations,
    export_geoeas,
    export_irap,
    export_zmap,
    property_names,
    titles_of,
    warn_of_whole_blocks,
)
from ..reservoir.volumes.geometry import Geometry, is_upside_down
from ..reservoir.volumes.grdecl_export import export_grdecl, export_properties, pore_multipliers
from ..reservoir.volumes.keywords import keywords_for
from ..reservoir.volumes.rock_export import DECK_UNITS, compressibility_among, export_rock
from .amounts import Amount, downward_sign, meters_in_units, opened_amounts
from .arguments import Choice, chosen, meters_in_choice
from .stacks import StackLike, opened_stack, statistics_in
from .volumetrics import finest_stack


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
    reference_pressure: float | None = None,
    deck_units: Choice | None = None,
    feedback: Feedback = DEFAULT_FEEDBACK,
) -> GridExport:
    """Write a stack as an Eclipse corner-point grid, a ZMAP+ or Irap map, or a Geo-EAS grid for GSLIB.

    In GRDECL, pore compressibility becomes ROCKNUM regions and their ROCK table. For grid.inc, those are in
    grid_ROCKNUM.inc and grid_ROCK.inc. With `properties_only` and no other property, the regions are in grid.inc.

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
        "ROCKNUM" takes regions, or pore compressibility in 1/MPa.
    thickness, top, base, thickness_unit, map_unit, z_direction, keep_pairs
        As for `volumes`. GRDECL needs the top and the base or thickness, unless the layers are in true depth.
    properties_only : bool
        For GRDECL: an include file with no geometry.
    layer, zmap_edges
        For ZMAP+ and Irap, the layer from 1. For ZMAP+, whether the limits are the cells' edges, as GDAL reads them.
    coordinates : bool
        For Geo-EAS: add the columns x, y and z.
    reference_pressure : float, optional
        For ROCK: the pressure in MPa at which the porosity holds. By default 1 atmosphere, with a warning.
    deck_units : "METRIC" or "FIELD", optional
        For ROCK: whether it is in bar or psi. By default FIELD for a map in feet, and otherwise METRIC.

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
        surfaces = opened_amounts({"TOP": top, "BASE": base, "THICKNESS": thickness}, files, feedback)
        if surfaces and kind != "GRDECL":
            feedback.warn(Message("Only GRDECL holds a top, a base or a thickness. They were ignored."))
            surfaces = {}
        first = next(iter(stacks.values()))
        inputs = AlignedInputs({**stacks, **surfaces}, first.grid, first.crs, keep_pairs, feedback)
        path = files.enter_context(staged(output, *(each.path for each in inputs.stacks.values())))
        picked, titles = chosen_realizations(inputs, realization, kind == "Geo-EAS", feedback), titles_of(inputs)
        compressibility = None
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
            downward, geometry = downward_sign(z_direction), None
            if not properties_only:
                _require_true_distances(first, feedback)
            if not properties_only or len(surfaces) == 2 or (surfaces and has_own_thickness(inputs.grid)):
                geometry = Geometry(inputs, downward, not properties_only, feedback)
            multipliers = _multipliers(inputs, picked[0], geometry, keep_pairs, feedback)
            keywords = keywords_for(titles_of(inputs, with_units=True), keywords, feedback)
            named = dict(zip(property_names(inputs), keywords))
            compressibility = compressibility_among(inputs, named, feedback)
            named = {name: keyword for name, keyword in named.items() if name != compressibility}
            flipped = is_upside_down(
                inputs, downward if properties_only or not geometry else geometry.downward, feedback
            )
            if compressibility:
                export_rock(
                    path,
                    inputs,
                    compressibility,
                    picked[0],
                    reference_pressure=reference_pressure,
                    deck_units=_deck_units(deck_units, first, map_unit),
                    flipped=flipped,
                    is_alone=properties_only and not named,
                    feedback=feedback,
                )
            if geometry is None or properties_only:
                if named:
                    export_properties(path, inputs, picked[0], named, multipliers, flipped, feedback)
            else:
                meters = meters_in_units(parse_crs(first.crs), map_unit, thickness_unit, inputs, feedback)
                export_grdecl(path, inputs, picked[0], named, geometry, multipliers, meters, flipped, feedback)
        if not compressibility and (reference_pressure is not None or deck_units is not None):
            feedback.warn(
                Message("REFERENCE_PRESSURE and DECK_UNITS are for pore compressibility in GRDECL. They were ignored.")
            )
    return GridExport(Path(output), kind)


def _deck_units(given: Choice | None, stack: Stack, map_unit: str | None) -> str:
    if given is not None:
        return list(DECK_UNITS)[chosen(given, DECK_UNITS)]
    meters = parse_crs(stack.crs).meters or meters_in_choice(map_unit) or 1.0
    return "FIELD" if round(meters, 4) == FOOT else "METRIC"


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
