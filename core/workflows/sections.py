"""Sections: stacks and wells along a line."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from contextlib import ExitStack
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ..common.arrays import Array
from ..common.errors import InputError
from ..common.feedback import DEFAULT_FEEDBACK, Feedback, Named
from ..common.messages import Message, first_few, readable_number, significant
from ..common.public import public, unusable
from ..data.crs import metric_crs
from ..data.ensemble import Stack
from ..data.fields import coordinate_fields
from ..data.maps import Maps
from ..data.table import WellTable
from ..data.wells import Wells
from ..diagnostics.sections.line import SectionLine
from ..diagnostics.sections.panels import Panel, panels_of
from ..diagnostics.sections.profiles import CENTRAL, Profile, cell_size_in, profile_of
from ..diagnostics.sections.wells import Picks, ProjectedWells, SectionWells, pick_fields
from ..formats.crs import Crs, parse_crs, reprojected, require_degrees_in_range, warn_of_stretch
from ..formats.stacks import held_statistics
from .arguments import Choice, chosen
from .stacks import RasterFile, StackLike, file_of, opened_stack, statistics_in
from .tables import as_table
from .wells import WellsLike, table_of

_MOST_STATIONS = 200_000


@dataclass(frozen=True)
class SectionResult:
    """Stacks and wells along a line. Coordinates and distances are in the unit of `crs`.

    Attributes
    ----------
    line : SectionLine
        With its `vertices`, its `length` and the distances of its `bends`.
    profiles : dict of Profile
        By the stack's name. Each has `distances`, and `median`, `q10` and `q90` of (layers, stations).
    panels : list of Panel
        The profiles that share a vertical axis, and which way it runs.
    wells : ProjectedWells or None
        The `names`, `distances` and `offsets` of the wells within `max_offset` of the line.
    picks : dict of Picks
        What those wells found, by the stack's name.
    max_offset : float or None
    crs : str
        As WKT, or empty.
    """

    line: SectionLine
    profiles: dict[str, Profile]
    panels: list[Panel] = field(repr=False)
    wells: ProjectedWells | None = field(repr=False)
    picks: dict[str, Picks] = field(repr=False)
    max_offset: float | None
    crs: str = field(repr=False)

    @property
    def table(self) -> WellTable:
        """A row for each stack, layer and station: distance, x, y, stack, field, layer, z, median, q10 and q90.

        With facies, the column `facies` names the most likely one, whose code is in `median`.
        """
        has_facies, parts = any(each.categories for each in self.profiles.values()), []
        for profile in self.profiles.values():
            (layers, stations), count = profile.median.shape, profile.median.size
            x, y = np.tile(self.line.at(profile.distances).T, layers)
            part = {
                "distance": np.tile(profile.distances, layers),
                "x": x,
                "y": y,
                "stack": [profile.name] * count,
                "field": [profile.quantity] * count,
                "layer": np.repeat(np.arange(1, layers + 1), stations),
                "z": np.repeat(profile.grid.layer_centers if profile.is_layered else np.nan, stations),
                **{name: getattr(profile, name).ravel() for name in ("median", "q10", "q90")},
            }
            names = dict(zip(profile.categories.codes, profile.categories.names)) if profile.categories else {}
            parts.append({**part, "facies": list(map(names.get, profile.median.flat))} if has_facies else part)
        return WellTable(_joined(parts), self.crs)

    @property
    def pick_table(self) -> WellTable:
        """A row for each pick: well, distance, offset, stack, z, pick, and for a map its median at that distance."""
        none = np.zeros(0)
        parts = [{"well": [], "distance": none, "offset": none, "stack": [], "z": none, "pick": none, "median": none}]
        for name, picks in self.picks.items():
            profile, median = self.profiles[name], np.full(len(picks.wells), np.nan)
            if not (profile.is_layered or profile.categories):
                median = np.interp(picks.distances, profile.distances, profile.median[0], np.nan, np.nan)
            columns = picks.wells, picks.distances, picks.offsets, [name] * len(median), picks.z, picks.values, median
            parts.append(dict(zip(parts[0], columns)))
        return WellTable(_joined(parts), self.crs)


def _joined(parts: list[dict[str, Any]]) -> dict[str, Any]:
    return {
        name: [cell for part in parts for cell in part[name]]
        if isinstance(first, list)
        else np.concatenate([part[name] for part in parts])
        for name, first in parts[0].items()
    }


@public
def section(
    stacks: StackLike | Sequence[StackLike] | Mapping[str, StackLike],
    line: ArrayLike | str | None = None,
    wells: WellsLike | None = None,
    *,
    through: Sequence[str] | str = (),
    fields: Sequence[str] | str = (),
    well_field: str | None = None,
    z_field: str | None = None,
    max_offset: float | None = None,
    z_direction: Choice | None = None,
    crs: str | None = None,
    feedback: Feedback = DEFAULT_FEEDBACK,
) -> SectionResult:
    """Sample stacks along a line or through wells, and project the nearby wells onto it.

    The section is worked in the CRS of the first stack that has one, or in a metric one if that is in degrees.

    Parameters
    ----------
    stacks : Ensemble, Maps or path, a sequence of them, or a mapping by name
        Realizations, summary maps, kriged maps or plain rasters, in 2-D or 3-D, on any grids and in any CRSs.
    line : array_like, (vertices, 2), or str, optional
        The vertices, WKT, or text such as "0 0; 500 300". With none, the line passes through wells.
    wells : Wells, table or path, optional
        With no CRS, they are taken to be in that of the first stack.
    through : sequence of str, optional
        The names of the wells to pass through, in order. With no line and no names, it passes through them all.
    fields : sequence of str, optional
        The wells' columns of picks, in the order of the stacks. By default each takes the field that it records.
    well_field, z_field : str, optional
        The columns of names, and of the samples' Z. By default they are found from the header and the stacks.
    max_offset : float, optional
        How far from the line a well may be. By default half the wells' spacing, within 2 % to 10 % of the length.
    z_direction : "depth", "elevation" or "neither", optional
        What the surfaces are. By default their names and signs tell, as in `volumes`.
    crs : str, optional
        That of the line, such as "EPSG:4326". By default that of the first stack.

    Returns
    -------
    SectionResult
    """
    if max_offset is not None and not max_offset >= 0:
        raise InputError("The largest offset must be 0 or more, not {value:g}.", value=max_offset)
    downward = None if z_direction is None else (1, -1, 0)[chosen(z_direction, ("depth", "elevation", "neither"))]
    names = _listed(through)
    if (line is None and wells is None) or (names and (line is not None or wells is None)):
        raise InputError("Give either a line, or wells with the names of those to pass through.")
    with ExitStack() as files:
        bands = {name: _opened(source, files) for name, source in _by_name(stacks).items()}
        first = {name: next(iter(each.values())) for name, each in bands.items()}
        native, working = _crs_of(first, feedback)
        table, placed = None, None
        if wells is not None:
            table, positions = _placed_rows(wells, feedback)
            if isinstance(wells, Wells) and not wells.table:  # made from arrays, so its columns have fixed names
                z_field, fields = "z" if wells.dimensions == 3 else None, fields or ["value"] * (len(first) == 1)
            positions = _moved(positions, parse_crs(table.crs or native.wkt), working)
            are_logs = bool(z_field) or any(each.grid.dimensions == 3 for each in first.values())
            placed = SectionWells(table, positions, well_field, are_logs)
        if line is None and placed:
            path = SectionLine(placed.route(names))
        else:
            path = SectionLine(_moved(_vertices(line), parse_crs(crs or native.wkt), working))
        profiles = _profiles(bands, path, working, feedback)
        warn_of_stretch(working, path.vertices, feedback)
    projected = None
    picks: dict[str, Picks] = {}
    if placed and table is not None:
        max_offset = placed.usual_offset(path) if max_offset is None else max_offset
        quantities = {name: profiles[name].quantity if name in profiles else _field(first, name) for name in first}
        matched = pick_fields(table, quantities, _listed(fields), feedback)
        columns = {profile: matched[name] for name, profile in profiles.items() if name in matched}
        projected, picks = placed.projected(path, max_offset, working.unit, columns, z_field, feedback)
    panels = panels_of(list(profiles.values()), downward, feedback)
    return SectionResult(path, profiles, panels, projected, picks, max_offset, working.wkt)


def recorded_field(file: RasterFile) -> str | None:
    """Give the field that a stack of a property was made from, or None for any other raster."""
    with file.opened() as raster:
        held = held_statistics(raster)
        if raster.metadata.get("WELLGRID_KIND") != "realizations" and not set(held) & set(CENTRAL):
            return None
    with opened_stack(file, CENTRAL) as stack:
        return str(stack.run.get("field") or "")


def _field(stacks: Mapping[str, Stack], name: str) -> str:
    return str(stacks[name].run.get("field") or name)


def _listed(names: Sequence[str] | str) -> list[str]:
    parts = names.split(";" if ";" in names else ",") if isinstance(names, str) else map(str, names)
    return [each.strip() for each in parts if each.strip()]


def unique_names(names: Sequence[str]) -> list[str]:
    """Number the names that repeat an earlier one."""
    found: list[str] = []
    for name in names:
        numbered = (f"{name} ({number})" for number in range(2, len(names) + 2))
        found.append(next(each for each in (name, *numbered) if each not in found))
    return found


def _by_name(stacks: Any) -> dict[str, StackLike]:
    def name_of(source: Any) -> str:
        file = file_of(source)
        return Path(file.path).stem if file else str(getattr(source, "run", {}).get("field") or "stack")

    if isinstance(stacks, (Maps, RasterFile)) or not isinstance(stacks, (Mapping, list, tuple)):
        stacks = [stacks]
    if not stacks:
        raise InputError("Choose at least one stack or raster for the section.")
    return dict(stacks if isinstance(stacks, Mapping) else zip(unique_names(list(map(name_of, stacks))), stacks))


def _opened(source: StackLike, files: ExitStack) -> dict[str, Stack]:
    """Open the bands that `profile_of` takes."""
    held = statistics_in(source)
    central = next((each for each in (*CENTRAL, *held) if each in held), "")
    spread = {"median": ("q10", "q90"), "estimate": ("stddev",)}.get(central, ())
    wanted = [central, *(each for each in spread if each in held)]
    return {name: files.enter_context(opened_stack(source, [name])) for name in wanted}


def _crs_of(stacks: Mapping[str, Stack], feedback: Feedback) -> tuple[Crs, Crs]:
    """Give the CRS of the first stack that has one, and the planar CRS to work in."""
    placed = next((each for each in stacks.values() if each.crs), None)
    if placed is None:
        return Crs(), Crs()
    native = parse_crs(placed.crs)
    if without := [name for name, each in stacks.items() if not each.crs]:
        feedback.warn(
            Message("With no CRS, these are taken to be in {crs}: {names}.", crs=native.name, names=first_few(without))
        )
    if not native.is_geographic:
        return native, native
    corners = np.reshape(placed.grid.extent, (2, 2))
    require_degrees_in_range(native, corners.mean(axis=0, keepdims=True))
    working = parse_crs(metric_crs(*corners.T))
    feedback.note(Message("The stacks are in degrees. The section is worked in {crs}, in meters.", crs=working.name))
    return native, working


def _moved(points: Array, source: Crs, target: Crs) -> Array:
    if target.wkt:
        require_degrees_in_range(source, points)
    return reprojected(points, source.wkt, target.wkt)


def _vertices(line: Any) -> Array:
    """Convert vertices, WKT, or pairs of numbers between semicolons or commas, to (vertices, 2)."""
    given = line
    if isinstance(line, str):
        text = re.sub(r"(?is)^\s*(?:multi)?linestring\s*z?m?\s*\(+([^()]*)\)+\s*$", r"\1", line).strip("; \n")
        line = [each.replace(",", " ").split() for each in text.split(";" if ";" in text else ",")]
        if ";" not in text and all(len(each) == 1 for each in line):
            line = [each.split(",") for each in text.split()]
    try:
        vertices = np.array(line, dtype=float)
    except (TypeError, ValueError):
        vertices = np.zeros(0)
    # Outside WKT, more than two numbers would be decimal commas.
    widths = (2,) if isinstance(given, str) and "(" not in given else (2, 3, 4)
    if vertices.ndim == 2 and vertices.shape[1] in widths:
        return vertices[:, :2]
    if not isinstance(given, (str, list, tuple, np.ndarray)):
        raise unusable("line", given)
    raise InputError("The line cannot be read. Give the X and Y of each vertex, as in 100.5 200; 900 750.")


def _placed_rows(wells: WellsLike, feedback: Feedback) -> tuple[WellTable, Array]:
    """Give the rows that have a position, and those positions."""
    table = table_of(wells) if isinstance(wells, Wells) else as_table(wells, feedback)
    positions = table.positions
    if positions is None:
        axes = coordinate_fields(list(table), None, None, parse_crs(table.crs).is_geographic, feedback)
        positions = np.column_stack(table.numbers(*axes, feedback=feedback))
    rows = np.flatnonzero(np.isfinite(positions[:, :2]).all(axis=1))
    if not len(rows):
        raise InputError("No well has a position. Check the layer, or its X and Y fields.")
    if not table:  # a layer with no fields
        table = WellTable({"x": positions[:, 0]}, table.crs)
    return table.subset(rows), positions[rows, :2]


def _profiles(
    bands: Mapping[str, Mapping[str, Stack]], line: SectionLine, crs: Crs, feedback: Feedback
) -> dict[str, Profile]:
    stacks = {name: next(iter(each.values())) for name, each in bands.items()}
    native = next((each.crs for each in stacks.values() if each.crs), "")
    sizes = [cell_size_in(each, crs.wkt) for each in stacks.values() if each.crs or not crs.wkt]
    step = significant(min((each for each in sizes if each > 0), default=line.length) / 2, 3)
    if line.length > _MOST_STATIONS * step:
        raise InputError(
            "The line is {cells:,.0f} cells long. Draw a shorter one, or check its CRS.", cells=line.length / step / 2
        )
    distances, found = line.stations(step), {}
    for index, (name, stack) in enumerate(stacks.items()):
        points = reprojected(line.at(distances), crs.wkt, stack.crs or native)
        own = Named(feedback, index / len(stacks), (index + 1) / len(stacks), name)
        if profile := profile_of(name, bands[name], distances, points, own):
            found[name] = profile
    missed = [name for name in stacks if name not in found]
    if not found:
        west, south, east, north = (readable_number(each, 7) for each in stacks[missed[0]].grid.extent)
        x, y = (readable_number(each, 7) for each in reprojected(line.vertices, crs.wkt, stacks[missed[0]].crs)[0])
        raise InputError(
            "The line crosses no cell that has a value. It starts at {start}, and {name} spans {extent}. "
            "Draw it across the grid, or check its CRS.",
            start=f"({x}, {y})",
            name=missed[0],
            extent=f"({west}, {south}) – ({east}, {north})",
        )
    if missed:
        feedback.warn(Message("Left out for having no value along the line: {names}.", names=first_few(missed)))
    return found
