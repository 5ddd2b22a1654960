"""The one-step workflow from porosity at the wells to maps of the rock."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from contextlib import ExitStack
from dataclasses import dataclass, field
from functools import partial
from typing import Any, NamedTuple, cast

import numpy as np

from ..common.arrays import Array, fixed_subsample
from ..common.feedback import DEFAULT_FEEDBACK, Feedback, Named, Portion, cancelable
from ..common.libraries import library
from ..common.messages import Message
from ..common.public import public, unusable
from ..data.grid import Grid
from ..data.maps import Maps
from ..data.well_cells import cell_centers
from ..estimation.estimates import grid_tiles, tiles_of
from ..estimation.exact_maps import ExactMaps
from ..formats.stored import Output, collect_maps, scratch_stack
from ..reservoir.geomechanics.derived import Load, RockProperty, SummedCompaction, has_own_thickness, sample_of_values
from ..reservoir.geomechanics.exact import ExactRockMaps, Relation, RockMap
from ..reservoir.geomechanics.rock import Property, Rock, porosity_factor
from ..stats.summary import DEFAULT_QUANTILES, Statistics, watch_probabilities
from .arguments import Choice, ModelLike, Numbers, ThresholdsLike, as_statistics, chosen
from .ensembles import summary_maps
from .grids import GridLike
from .maps import MapsResult, maps_result
from .rock import RockLike, as_load, as_rock, is_percent
from .stacks import RasterLike, opened_stack
from .summarizing import MapOptions, fits_in_memory, mapped_property
from .tables import WellsLike, as_wells

COMPACTION = "compaction"
ROCK_MAPS = (*(each.name.lower() for each in Property), COMPACTION)
_THESIS_PRESSURE_DROP = 16.28  # MPa


@dataclass(frozen=True)
class GeomechanicsResult:
    """Maps of porosity and of the rock properties that follow from it.

    Attributes
    ----------
    porosity : MapsResult
    maps : dict of Maps
        By property: "ucs" in MPa; "m", "k", "g" and "e" in GPa; "poisson"; "cm" in 1/MPa; and "compaction" in meters,
        which has one layer.
    rock : Rock
        The constants that were used.
    """

    porosity: MapsResult
    maps: dict[str, Maps] = field(repr=False)
    rock: Rock

    def to_xarray(self) -> Any:
        """Give an `xarray.Dataset` of every map, with names such as "porosity median" and "ucs q10"."""
        datasets = {name: maps.to_xarray() for name, maps in {"porosity": self.porosity.maps, **self.maps}.items()}
        bands = {f"{name} {band}": values for name, dataset in datasets.items() for band, values in dataset.items()}
        return library("xarray").Dataset(bands, attrs=datasets["porosity"].attrs)


@public
def wells_to_geomechanics(
    wells: WellsLike,
    grid: GridLike = None,
    model: ModelLike = None,
    *,
    field: str | None = None,
    rock: RockLike = None,
    porosity_unit: str | None = None,
    pressure_drop: float | RasterLike | None = None,
    thickness: float | RasterLike | None = None,
    thickness_unit: str | None = None,
    properties: Sequence[str] = ROCK_MAPS,
    property_thresholds: Mapping[str, ThresholdsLike] | None = None,
    property_outputs: Mapping[str, Output] | None = None,
    thresholds: ThresholdsLike = (),
    quantiles: Numbers = DEFAULT_QUANTILES,
    method: Choice = "automatic",
    tie_wells: bool = False,
    output: Output = None,
    output_realizations: Output = None,
    feedback: Feedback = DEFAULT_FEEDBACK,
    **options: Any,
) -> GeomechanicsResult:
    """Map porosity, and the strength, moduli and compaction that follow from it.

    The maps are exact as those of `wells_to_maps` are, unless compaction is summed over layers. Then every realization
    of porosity is turned into rock properties, and each is summarized.

    Parameters
    ----------
    wells : Wells, path or table
        Samples of porosity. `field` names its column of a table; `read_wells` has more options.
    rock, porosity_unit
        As for `geomechanics`.
    pressure_drop, thickness, thickness_unit
        As for `compaction`. With no pressure drop, 16.28 MPa is taken, with a warning.
    properties : sequence of str
        Those to map, of "ucs", "m", "k", "g", "e", "poisson", "cm" and "compaction".
    property_thresholds : mapping, optional
        By property, in its unit, such as `{"compaction": ">0.01"}`. By default above its median.
    property_outputs : mapping, optional
        By property, a GeoTIFF to stream its maps to.
    grid, model, thresholds, quantiles, method, tie_wells, output, output_realizations, **options
        As for `wells_to_maps`, which makes the maps of porosity. With `tie_wells`, the rock follows the tied porosity.

    Returns
    -------
    GeomechanicsResult
    """
    wells, rock = as_wells(wells, field, feedback), as_rock(rock)
    load = as_load(pressure_drop, thickness, thickness_unit, wells.metadata.crs, wells.metadata.describe(), feedback)
    rock(Property.UCS, wells.values[:0])  # to refuse the constants before the slow work
    factor = porosity_factor(wells.values, is_percent(porosity_unit), feedback)
    events, paths = _by_property(property_thresholds), _by_property(property_outputs)
    names = [
        ROCK_MAPS[chosen(name, ROCK_MAPS)] for name in ([properties] if isinstance(properties, str) else properties)
    ]
    statistics = {name: as_statistics(quantiles, events.get(name)) for name in names}
    relations = {
        name: Relation(rock, Property.CM if name == COMPACTION else Property[name.upper()], factor) for name in names
    }
    needs = partial(_why_realizations, relations, load)
    settings = MapOptions(as_statistics(quantiles, thresholds), method, tie_wells, output, output_realizations, needs)
    options = {"realizations": None, "mirrored": True, **options}
    with (
        mapped_property(wells, grid, model, settings, options, Portion(feedback, 0, 0.5)) as mapped,
        ExitStack() as files,
    ):
        porosity = maps_result(mapped, feedback)
        # Exact maps have no realizations, so their median stands in for them in the checks and the defaults.
        stack = files.enter_context(opened_stack(mapped.realizations or porosity.maps, ["median"]))
        sample = (
            sample_of_values(stack) if mapped.realizations else _sample_of(cast(ExactMaps, mapped.exact), porosity.grid)
        )
        rock.check(sample * factor, feedback)
        sources: dict[str, RockProperty | SummedCompaction] = {
            name: RockProperty(stack, rock, relations[name].wanted, factor) for name in names if name != COMPACTION
        }
        if COMPACTION in names and (
            summed := _compaction(RockProperty(stack, rock, Property.CM, factor), load, feedback)
        ):
            sources[COMPACTION] = summed
        exact = [
            name
            for name in sources
            if mapped.exact and not _why_realizations({name: relations[name]}, load, stack.grid)
        ]
        maps, share = {}, 0.5 + 0.5 * len(exact) / max(len(sources), 1)
        if mapped.exact and exact:
            asked = {name: _Asked(sources[name], relations[name], statistics[name], paths.get(name)) for name in exact}
            maps = _exact_maps(mapped.exact, porosity.maps, asked, Portion(feedback, 0.5, share))
        others = [name for name in sources if name not in maps]
        for index, name in enumerate(others):
            run = sources[name].describe(stack.run)
            portion = Named(Portion(feedback, share, 1), index / len(others), (index + 1) / len(others), run["field"])
            maps[name] = summary_maps(sources[name], statistics[name], run, stack.crs, paths.get(name), portion)
    return GeomechanicsResult(porosity, {name: maps[name] for name in sources}, rock)


def _why_realizations(relations: Mapping[str, Relation], load: Load, grid: Grid) -> Message | None:
    """Tell why some of these maps cannot be exact, or give None."""
    if COMPACTION in relations and grid.layers > 1 and (load.thickness is not None or has_own_thickness(grid)):
        return Message("compaction is a sum over layers")
    turning = [each.wanted.label for each in relations.values() if not each.is_monotone]
    return Message("{name} both rises and falls with porosity", name=turning[0]) if turning else None


def _sample_of(porosity: ExactMaps, grid: Grid) -> Array:
    """Take an even sample of the values that realizations would have, as a flat array with no NaN."""
    cells = np.flatnonzero(np.broadcast_to(grid.mapped, grid.shape))
    distribution = porosity.distribution(cell_centers(grid, cells[fixed_subsample(len(cells), 200)]))
    values = np.concatenate([distribution.quantile(level) for level in np.linspace(0.025, 0.975, 20)])
    return values[~np.isnan(values)]


class _Asked(NamedTuple):
    """One property to map exactly."""

    source: RockProperty | SummedCompaction
    relation: Relation
    statistics: Statistics
    output: Output


def _exact_maps(
    porosity: ExactMaps, of_porosity: Maps, asked: Mapping[str, _Asked], feedback: Feedback
) -> dict[str, Maps]:
    """Make the exact maps of several properties in one pass over the grid, and then part them."""
    grid, crs, maps, first = cast(Grid, of_porosity.grid), of_porosity.crs, {}, 0
    runs = [each.source.describe(of_porosity.run) for each in asked.values()]
    named = [Named(feedback, 1, 1, run["field"]) for run in runs]
    wanted = [
        RockMap(relation, getattr(source, "load", None), statistics.with_threshold(source, told))
        for (source, relation, statistics, _), told in zip(asked.values(), named)
    ]
    bands, beside = ExactRockMaps(porosity, grid, wanted), next(iter(asked.values())).output
    with scratch_stack(None if fits_in_memory(grid, len(bands.names)) else beside) as scratch:
        together = list(collect_maps(bands.names, tiles_of(bands, grid, feedback), grid, {}, crs, scratch).values())
        for (name, each), (*_, statistics), run, told in zip(asked.items(), wanted, runs, named):
            own, first = together[first : first + len(statistics.names)], first + len(statistics.names)
            tiles = (
                (window, np.array([band[window] for band in own])) for window in cancelable(grid_tiles(grid), feedback)
            )
            watched = watch_probabilities(tiles, statistics.names, told)
            run = {**run, **statistics.describe()}
            maps[name] = collect_maps(statistics.names, watched, each.source.grid, run, crs, each.output)
    return maps


def _by_property(given: Mapping[str, Any] | None) -> dict[str, Any]:
    if not (given is None or isinstance(given, Mapping)):
        raise unusable("property_thresholds, property_outputs", given)
    return {ROCK_MAPS[chosen(name, ROCK_MAPS)]: value for name, value in (given or {}).items()}


def _compaction(compressibility: RockProperty, load: Load, feedback: Feedback) -> SummedCompaction | None:
    if load.thickness is None and not has_own_thickness(compressibility.grid):
        feedback.warn(
            Message("There is no compaction map, because these layers have no true thickness. Give the thickness.")
        )
        return None
    if load.pressure_drop is None:
        feedback.warn(
            Message(
                "No pressure drop was given, so compaction is for the default {drop:g} MPa. It scales in proportion.",
                drop=_THESIS_PRESSURE_DROP,
            )
        )
        load = load._replace(pressure_drop=_THESIS_PRESSURE_DROP)
    return SummedCompaction(compressibility, load, feedback)
