"""The one-step workflow from porosity at the wells to maps of the rock."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from contextlib import ExitStack
from dataclasses import dataclass, field, replace
from functools import partial
from pathlib import Path
from typing import Any, cast

import numpy as np

from ..common.errors import InputError
from ..common.feedback import DEFAULT_FEEDBACK, Feedback, Named, Portion
from ..common.libraries import library
from ..common.messages import Message
from ..common.public import public, unusable
from ..data.ensemble import Realizations, Stack
from ..data.grid import Grid
from ..data.maps import Maps
from ..estimation.exact_maps import ExactMaps
from ..formats.stored import Output, scratch_stack
from ..reservoir.geomechanics.compaction import POSSIBLE_LOADS, Load, SummedCompaction
from ..reservoir.geomechanics.exact import Relation
from ..reservoir.geomechanics.omissions import omissions
from ..reservoir.geomechanics.properties import POSSIBLE_SOLIDS, RockProperty
from ..reservoir.geomechanics.quantities import has_own_thickness, sample_of_values
from ..reservoir.geomechanics.rock import Property, Rock, porosity_factor
from ..reservoir.geomechanics.scatter_fields import CellScatter
from ..reservoir.geomechanics.static import Static
from ..stats.distributions import DistributionsLike
from ..stats.summary import DEFAULT_QUANTILES
from .amounts import drawn_amounts
from .arguments import Choice, ModelLike, Numbers, ThresholdsLike, as_statistics, chosen
from .compaction import as_load, load_amounts
from .ensembles import summarize, summary_maps
from .exact_rock_maps import AskedMap, exact_rock_maps, exact_sample
from .grids import GridLike
from .maps import MapsResult, maps_result
from .rock_options import RockLike, RockOptions, as_rock, is_percent, with_strength
from .stacks import RasterLike, derived_ensemble, opened_stack
from .subsidence import SubsidenceResult, as_overburden, subsidence_of
from .summarizing import MapOptions, Mapped, fits_in_memory, mapped_property
from .wells import WellsLike, as_wells

COMPACTION, SUBSIDENCE = "compaction", "subsidence"
ROCK_MAPS = ("ucs", "m", "k", "g", "e", "poisson", "cm", COMPACTION)  # those that are made by default
_NAMES = (*ROCK_MAPS, "biot", "cp", SUBSIDENCE)
_THESIS_PRESSURE_DROP = 16.28  # MPa


@dataclass(frozen=True)
class GeomechanicsResult:
    """Maps of porosity and of the rock properties that follow from it.

    Attributes
    ----------
    porosity : MapsResult
    maps : dict of Maps
        By property: "ucs" in MPa; "m", "k", "g" and "e" in GPa; "poisson" and "biot"; "cm" and "cp" in 1/MPa;
        and "compaction" and "subsidence" in meters, which have one layer. The last is on a wider grid.
    rock : Rock
        The constants that were used.
    static : Static
        The kind of moduli, which its `name` and `description` give.
    scatter : CellScatter or None
        The standard deviations of the logarithm in a cell, as `moduli` and `strength`, with their `reach` on the map.
    omissions : list of Message
        What the probabilities leave out.
    subsidence : SubsidenceResult or None
        With the range of the deepest point. Its bowls are kept only if no output is a file.
    """

    porosity: MapsResult
    maps: dict[str, Maps] = field(repr=False)
    rock: Rock
    static: Static = Static.DYNAMIC
    scatter: CellScatter | None = None
    omissions: list[Message] = field(default_factory=list, repr=False)
    subsidence: SubsidenceResult | None = field(default=None, repr=False)

    def to_xarray(self) -> Any:
        """Give an `xarray.Dataset` of every map, with names such as "porosity median" and "ucs q10".

        Subsidence has its own grid, on `x_subsidence` and `y_subsidence`.
        """
        datasets = {name: maps.to_xarray() for name, maps in {"porosity": self.porosity.maps, **self.maps}.items()}
        if SUBSIDENCE in datasets:
            datasets[SUBSIDENCE] = datasets[SUBSIDENCE].rename(x="x_subsidence", y="y_subsidence")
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
    strength: Choice = "rock",
    static: Choice = "dynamic",
    scatter: float | None = None,
    pressure_drop: float | RasterLike | None = None,
    thickness: float | RasterLike | None = None,
    thickness_unit: str | None = None,
    biot: float | RasterLike = 1.0,
    distributions: DistributionsLike = None,
    depth: float | RasterLike | None = None,
    poisson: float = 0.25,
    margin: float | None = None,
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
    """Map porosity, and the strength, moduli, compaction and subsidence that follow from it.

    The maps are exact as those of `wells_to_maps` are, unless there is scatter, a draw or a sum over cells. Then every
    realization of porosity is turned into rock properties, and each is summarized.

    Parameters
    ----------
    wells : Wells, path or table
        Samples of porosity. `field` names its column of a table; `read_wells` has more options.
    rock, porosity_unit, strength, static, scatter
        As for `geomechanics`.
    pressure_drop, thickness, thickness_unit, biot
        As for `compaction`. With no pressure drop, 16.28 MPa is taken, with a warning.
    distributions : text or mapping, optional
        For the numbers that those two functions draw, with the simulation's `seed`.
    depth, poisson, margin
        As for `subsidence`, which is mapped if there is a depth.
    properties : sequence of str
        Those to map, of "ucs", "m", "k", "g", "e", "poisson", "cm" and "compaction", or also "biot" and "cp".
    property_thresholds : mapping, optional
        By property, in its unit, such as `{"compaction": ">0.01"}`. By default above a round number near its median.
    property_outputs : mapping, optional
        By property, a GeoTIFF to stream its maps to. That property is then mapped.
    grid, model, thresholds, quantiles, method, tie_wells, output, output_realizations, **options
        As for `wells_to_maps`, which makes the maps of porosity. With `tie_wells`, the rock follows the tied porosity.

    Returns
    -------
    GeomechanicsResult
    """
    wells, seed = as_wells(wells, field, feedback), 1 if options.get("seed") is None else options["seed"]
    amounts = load_amounts(pressure_drop, thickness, biot)
    drawn = drawn_amounts(distributions, {**POSSIBLE_LOADS, **POSSIBLE_SOLIDS}, amounts, feedback)
    load = as_load(amounts, thickness_unit, wells.metadata.crs, wells.metadata.describe(), feedback, drawn, seed)
    factor = porosity_factor(wells.values, is_percent(porosity_unit), feedback, wells.metadata.describe())
    how = RockOptions.of(static, scatter, seed, drawn)
    rock = with_strength(how.centered(as_rock(rock)), strength, factor * float(np.median(wells.values)))
    events, paths = _by_property(property_thresholds), _by_property(property_outputs)
    names = [_NAMES[chosen(name, _NAMES)] for name in ([properties] if isinstance(properties, str) else properties)]
    names += filter(paths.get, paths)
    overburden = as_overburden(depth, poisson, margin) if depth is not None or SUBSIDENCE in names else None
    names = list(dict.fromkeys([*names, *([SUBSIDENCE] if overburden else [])]))
    statistics = {name: as_statistics(quantiles, events.get(name)) for name in names}
    relations = {
        name: Relation(rock, Property.__members__.get(name.upper(), Property.CM), factor, how.static) for name in names
    }
    for relation in relations.values():  # to refuse the constants before the slow work
        relation(wells.values[:0])
    needs = partial(_why_realizations, relations, how, load)
    settings = MapOptions(as_statistics(quantiles, thresholds), method, tie_wells, output, output_realizations, needs)
    options = {"realizations": None, "mirrored": True, **options}
    with (
        mapped_property(wells, grid, model, settings, options, Portion(feedback, 0, 0.4)) as mapped,
        ExitStack() as files,
    ):
        porosity = maps_result(mapped, feedback)
        # Exact maps have no realizations, so their median stands in for them in the checks and the defaults.
        stack = files.enter_context(opened_stack(mapped.realizations or porosity.maps, ["median"]))
        sample = (
            sample_of_values(stack)
            if mapped.realizations
            else exact_sample(cast(ExactMaps, mapped.exact), porosity.grid)
        )
        how.check(rock, {each.wanted for each in relations.values()}, sample * factor, feedback)
        beside = next(filter(None, [output, *paths.values()]), None)
        cells = how.scatter_in(stack, rock, load.spanned(stack.grid), feedback)
        cells = cells and cells.held(partial(_held, stack, files, beside, Portion(feedback, 0.4, 0.4)))
        sources = _sources(stack, relations, how, cells, load, feedback)
        summed = sources.pop(SUBSIDENCE, None)
        exact = [name for name in sources if not _why_realizations({name: relations[name]}, how, load, stack.grid)]
        record, last, bowls = {**stack.run, **how.describe()}, 0.85 if summed else 1.0, None
        asked = {
            name: AskedMap(each, relations[name], statistics[name], paths.get(name)) for name, each in sources.items()
        }
        maps = _summaries(mapped, asked, exact, record, stack.crs, Portion(feedback, 0.4, last))
        if summed and overburden:
            # The bowls cover a wider grid than the porosity, so they go to a file wherever there is a place for one.
            scratch = files.enter_context(scratch_stack(beside and Path(beside).with_suffix(".bowls.tif")))
            bowls = subsidence_of(
                overburden, summed, summed.describe(record), stack.crs, scratch, Portion(feedback, last, 0.95)
            )
            own, told = statistics[SUBSIDENCE], Named(feedback, 0.95, 1, SUBSIDENCE)
            maps[SUBSIDENCE] = summarize(
                bowls.ensemble, own.quantiles, own.thresholds, told, output=paths.get(SUBSIDENCE)
            )
    has_load = COMPACTION in maps or SUBSIDENCE in maps
    left_out = omissions(how.static, cells, load if has_load else None)
    return GeomechanicsResult(porosity, maps, rock, how.static, cells and replace(cells, fields={}), left_out, bowls)


def _summaries(
    mapped: Mapped,
    asked: Mapping[str, AskedMap],
    exact: Sequence[str],
    record: dict[str, Any],
    crs: str,
    feedback: Feedback,
) -> dict[str, Maps]:
    """Map the properties that can be `exact` in one pass, if the porosity is, and the others from realizations."""
    maps, share = {}, 0.0
    if mapped.exact and exact:
        share = len(exact) / len(asked)
        maps = exact_rock_maps(
            mapped.exact, mapped.maps, {name: asked[name] for name in exact}, Portion(feedback, 0, share)
        )
    others = [name for name in asked if name not in maps]
    for index, name in enumerate(others):
        source, _, statistics, output = asked[name]
        run = source.describe(record)
        portion = Named(Portion(feedback, share, 1), index / len(others), (index + 1) / len(others), run["field"])
        maps[name] = summary_maps(source, statistics, run, crs, output, portion)
    return {name: maps[name] for name in asked}


def _why_realizations(relations: Mapping[str, Relation], how: RockOptions, load: Load, grid: Grid) -> Message | None:
    """Tell why some of these maps cannot be exact, or give None."""
    has_thickness = load.thickness is not None or has_own_thickness(grid)
    if SUBSIDENCE in relations and not has_thickness:
        raise InputError("These layers have no true thickness. Give the thickness, as a number or a raster.")
    if SUBSIDENCE in relations:
        return Message("subsidence is a sum over the map")
    if any(how.scatter.applies_to(each.rock) for each in relations.values()):
        return Message("the rock scatters about its relations")
    if (relations and how.solids) or (COMPACTION in relations and load.drawn):
        return Message("some numbers are drawn from distributions")
    if COMPACTION in relations and grid.layers > 1 and has_thickness:
        return Message("compaction is a sum over layers")
    turning = [each.wanted.label for each in relations.values() if not each.is_monotone]
    return Message("{name} both rises and falls with porosity", name=turning[0]) if turning else None


def _held(stack: Stack, files: ExitStack, beside: Output, feedback: Feedback, source: Realizations) -> Realizations:
    """Draw a field of the scatter once for all the properties: into memory, or a file that goes with `files`."""
    is_small = fits_in_memory(stack.grid, 5 * stack.realizations)  # the porosity, and up to four fields
    scratch = files.enter_context(scratch_stack(None if is_small else beside))
    held = derived_ensemble(stack, source.realization, stack.grid, {}, scratch, feedback)
    return files.enter_context(opened_stack(held))


def _sources(
    stack: Stack,
    relations: Mapping[str, Relation],
    how: RockOptions,
    scatter: CellScatter | None,
    load: Load,
    feedback: Feedback,
) -> dict[str, RockProperty | SummedCompaction]:
    """Give the realizations of each property. Those under "subsidence" are of the compaction that causes it."""
    ratios = how.solid_ratios(stack.realizations)
    properties = {
        name: RockProperty(stack, each.rock, each.wanted, each.factor, each.static, scatter, ratios)
        for name, each in relations.items()
    }
    sums = {name: properties.pop(name) for name in (COMPACTION, SUBSIDENCE) if name in properties}
    summed = _compaction(next(iter(sums.values())), load, feedback) if sums else None
    return {**properties, **(dict.fromkeys(sums, summed) if summed else {})}


def _by_property(given: Mapping[str, Any] | None) -> dict[str, Any]:
    if not (given is None or isinstance(given, Mapping)):
        raise unusable("property_thresholds, property_outputs", given)
    return {_NAMES[chosen(name, _NAMES)]: value for name, value in (given or {}).items()}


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
    return SummedCompaction(compressibility, load, compressibility.static, feedback)
