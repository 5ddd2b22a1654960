"""The one-step workflow from a table of wells to volumes in place."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from contextlib import ExitStack
from dataclasses import dataclass, field, replace
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import numpy as np

from ..common.arrays import Array
from ..common.errors import InputError
from ..common.feedback import DEFAULT_FEEDBACK, Feedback, Portion, Quiet
from ..common.messages import Message, first_few
from ..common.public import public
from ..data.ensemble import Ensemble
from ..data.fields import find_field
from ..data.grid import Grid
from ..data.natural_zero import fractions_among_percentages
from ..data.samples import mixed_units
from ..data.well_values import clear_correlation
from ..data.wells import Wells
from ..diagnostics.cross_plots import CrossPlot
from ..formats.polygons import as_wkb, extent_of_shape, union
from ..formats.stored import Output, require_tiff_name, scratch_stack
from ..modeling.tail_extrapolation import LimitSetting
from ..reservoir.volumes.fractions import fraction_factor
from ..reservoir.volumes.geometry import surface_direction
from ..reservoir.volumes.thickness import thickness_at_wells, within_reservoir
from .amounts import downward_sign
from .cosimulation import RelatedEnsembles, RelatedInputs
from .grids import GridLike, GridOptions
from .stacks import RasterLike
from .summarizing import fits_in_memory
from .volumetrics import VolumesResult, volumes
from .wells import WellsLike, as_related_wells

_FRACTIONS = ("porosity", "net_to_gross", "water_saturation")


@dataclass(frozen=True, repr=False)
class WellVolumesResult(VolumesResult):
    """A `VolumesResult` with what it was simulated from. Its `maps` are those of the hydrocarbon column.

    Attributes
    ----------
    cross_plots : list of CrossPlot
        Each pair of fields, at the wells and in the realizations.
    runs : dict
        By field, the record of its simulation, with its model.
    ensembles : RelatedEnsembles or None
        The realizations by field, unless they did not fit the memory budget.
    """

    cross_plots: list[CrossPlot] = field(repr=False)
    runs: dict[str, dict[str, Any]] = field(repr=False)
    ensembles: RelatedEnsembles | None = field(repr=False)


@public
def wells_to_volumes(
    wells: WellsLike | Mapping[str, Wells],
    grid: GridLike = None,
    *,
    thickness_field: str | None = None,
    top_field: str | None = None,
    base_field: str | None = None,
    porosity_field: str | None = None,
    net_to_gross_field: str | None = None,
    saturation_field: str | None = None,
    secondary: RasterLike | None = None,
    faults: Sequence[Array] = (),
    realizations: int = 200,
    seed: int = 1,
    neighbors: int | None = None,
    radius: float = math.inf,
    paths: int = 1,
    mirrored: bool = False,
    scheduler: str | None = None,
    output_maps: Output = None,
    feedback: Feedback = DEFAULT_FEEDBACK,
    **options: Any,
) -> WellVolumesResult:
    """Simulate a reservoir's top, thickness and properties together, and sum its volumes for each realization.

    Parameters
    ----------
    wells : path, table, or mapping of Wells by name
        One row for each well, which may lack some of the fields.
    grid : Grid, GridOptions or float, optional
        A number is a cell size. By default it covers any polygons, or else the wells.
    thickness_field, top_field, base_field : str, optional
        The thickness, alone or with the top, or the top and the base. A base only gives the thickness at the wells.
    porosity_field, net_to_gross_field, saturation_field : str, optional
        As fractions, or in percent. The last is the saturation of water.
    secondary : raster, optional
        A seismic surface that guides the top.
    faults, realizations, seed, neighbors, radius, paths, mirrored, scheduler
        As for `simulate`.
    output_maps : path, optional
        A GeoTIFF to stream the maps to.
    **options
        As for `volumes`, such as `contact`, `water_saturation`, `porosity_cutoff`, `polygons` or `distributions`.

    Returns
    -------
    WellVolumesResult
    """
    given = {"top": top_field, "thickness": thickness_field, "base": base_field, "porosity": porosity_field}
    given.update(net_to_gross=net_to_gross_field, water_saturation=saturation_field)
    fields = {role: name for role, name in given.items() if name}
    _check_roles(fields, secondary, options)
    if output_maps:
        require_tiff_name(output_maps)
    read = as_related_wells(wells, list(fields.values()), feedback)
    samples = {role: read[find_field(list(read), name)] for role, name in fields.items()}
    if len(read) < len(samples) or any(each.dimensions == 3 for each in read.values()):
        raise InputError(
            "Each property needs a field of its own, with one value for each well. Average logs by zone first."
        )
    if "base" in samples:
        top = samples["top"]
        downward = downward_sign(options.get("z_direction")) or surface_direction(
            top.metadata.field or "", top.values, Quiet(feedback)
        )
        samples["thickness"] = thickness_at_wells(top, samples.pop("base"), downward, feedback)
        options["z_direction"] = "depth" if downward > 0 else "elevation"
    samples = _checked(samples, feedback)
    names = {role: each.metadata.field or role for role, each in samples.items()}
    drawing: dict[str, Any] = {"realizations": realizations, "seed": seed, "paths": paths, "mirrored": mirrored}
    drawing.update(neighbors=neighbors, radius=radius, faults=faults, scheduler=scheduler)
    inputs = RelatedInputs(
        {names[role]: each for role, each in samples.items()},
        _over_area(grid, options, feedback),
        {names[role]: _limits(role, each, feedback) for role, each in samples.items()},
        drawing,
        feedback,
        {names["top"]: secondary} if secondary is not None else None,
        LimitSetting.NONE,
    )
    # So that a wrong unit or distribution is refused before the slow work.
    trial: dict[str, Any] = {role: _stand_in(each, inputs.grid) for role, each in samples.items()}
    volumes(**{**options, **trial}, feedback=Quiet(feedback))
    with ExitStack() as files:
        paths_of = None
        if not fits_in_memory(inputs.grid, realizations * len(names)):
            feedback.note(Message("The realizations exceed the memory budget, so they pass through a file."))
            folder = Path(output_maps).parent if output_maps else Path(files.enter_context(TemporaryDirectory()))
            paths_of = {name: files.enter_context(scratch_stack(folder / role)) for role, name in names.items()}
        ensembles = inputs.simulate(paths_of, Portion(feedback, 0, 0.85), _apart(samples, names, feedback))
        stacks: dict[str, Any] = {role: ensembles[name] for role, name in names.items()}
        options.update(stacks, seed=seed, maps=options.get("maps", True), output_maps=output_maps)
        found, plots = volumes(**options, feedback=Portion(feedback, 0.85, 1)), ensembles.cross_plots(feedback)
    runs = {name: each.run for name, each in ensembles.items()}
    return WellVolumesResult(**vars(found), cross_plots=plots, runs=runs, ensembles=None if paths_of else ensembles)


def _check_roles(fields: Mapping[str, str], secondary: RasterLike | None, options: Mapping[str, Any]) -> None:
    if ("thickness" in fields) == ("base" in fields) or ("base" in fields and "top" not in fields):
        raise InputError("Give THICKNESS_FIELD, alone or with TOP_FIELD, or else TOP_FIELD and BASE_FIELD.")
    if secondary is not None and "top" not in fields:
        raise InputError("The secondary raster guides the top. Give TOP_FIELD too, or leave the raster out.")
    for role in {*fields, "thickness"}:
        if options.get(role) is not None:
            raise InputError(
                "{name} is given both as a field and as a number. Leave one of them empty.", name=role.upper()
            )


def _checked(samples: Mapping[str, Wells], feedback: Feedback) -> dict[str, Wells]:
    """Refuse a negative thickness and mixed units, and leave out the properties of wells that met no reservoir."""
    thickness, found = samples["thickness"], dict(samples)
    if len(negative := np.flatnonzero(thickness.values < 0)):
        where = first_few(map(thickness.label, negative))
        raise InputError("The thickness is negative in {where}. Correct it, or leave it empty there.", where=where)
    for role in filter(samples.__contains__, _FRACTIONS):
        found[role] = wells = within_reservoir(samples[role], thickness, feedback)
        if len(mixed := fractions_among_percentages(wells, is_share=True)):
            raise InputError("The volume would be wrong. {problem}", problem=mixed_units(wells, mixed))
    return found


def _limits(role: str, wells: Wells, feedback: Feedback) -> tuple[float | None, float | None]:
    """Give the possible values. A share that some wells pass by a little, as computed ones do, may go as far."""
    low, high = float(wells.values.min()), float(wells.values.max())
    if role in _FRACTIONS:
        return min(low, 0.0), max(high, 1 / fraction_factor(role.upper(), wells.values, Quiet(feedback)))
    return (0.0 if role == "thickness" else None), None


def _over_area(grid: GridLike, options: Mapping[str, Any], feedback: Feedback) -> GridLike:
    """Have the grid cover the polygons if nothing else sets its area, and warn if nothing bounds the volume."""
    asked = GridOptions(grid) if grid is None or isinstance(grid, (int, float)) else grid
    if not isinstance(asked, GridOptions) or any(
        each is not None for each in (asked.extent, asked.template, asked.boundary)
    ):
        return grid
    polygons = options.get("polygons")
    shapes = list(polygons.values()) if isinstance(polygons, Mapping) else [] if polygons is None else [polygons]
    if shapes:
        return replace(asked, extent=extent_of_shape(union([as_wkb(each) for each in shapes])))
    feedback.warn(
        Message(
            "No area was given, so the volume is that in a box around the wells, which is not the field's outline. "
            "Give a boundary, polygons or an extent."
        )
    )
    return grid


def _stand_in(wells: Wells, grid: Grid) -> Ensemble:
    """Make one realization of a few cells over the grid, all at the wells' median, with the field's name and unit."""
    coarse = Grid.covering(grid.extent, grid.extent.longest_side / 2)
    values = np.full((1, *coarse.shape), np.median(wells.values), dtype=np.float32)
    return Ensemble(values, coarse, run=wells.metadata.describe(), crs=wells.metadata.crs)


def _apart(samples: Mapping[str, Wells], names: Mapping[str, str], feedback: Feedback) -> list[str]:
    """Name the top, unless a property clearly follows it. Its flanks would carry a chance relation far."""
    top = samples.get("top")
    if top is None or any(clear_correlation(top, each) for role, each in samples.items() if role != "top"):
        return []
    feedback.note(Message("No property is clearly related to the top at the wells, so it is simulated by itself."))
    return [names["top"]]
