"""The one-step workflows: from wells to maps of a property, and to maps of the rock."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from contextlib import ExitStack
from dataclasses import dataclass, field, replace
from typing import Any, cast

import numpy as np

from ..common.arrays import Array
from ..common.errors import InputError
from ..common.feedback import DEFAULT_FEEDBACK, Feedback, Named, Portion
from ..common.libraries import library
from ..common.messages import Message
from ..common.public import public, unusable
from ..data.ensemble import Ensemble, Window
from ..data.grid import Grid
from ..data.maps import Maps
from ..data.thresholds import warn_of_other_unit
from ..data.wells import Wells
from ..diagnostics.constraint import Constraint
from ..diagnostics.cross_validation import CrossValidationScores, validate_as_simulated
from ..diagnostics.misties import WellTies
from ..diagnostics.siting import Siting
from ..estimation.ties import Ties
from ..formats.stored import Output, scratch_stack
from ..kriging.neighborhood import Search
from ..modeling.random_function import RandomFunction
from ..reservoir.geomechanics.derived import Load, RockProperty, SummedCompaction, has_own_thickness, sample_of_values
from ..reservoir.geomechanics.rock import Property, Rock, porosity_factor
from ..simulation.ties import TiedRealizations
from ..stats.summary import DEFAULT_QUANTILES
from .arguments import ModelLike, Numbers, ThresholdsLike, as_statistics, chosen
from .ensembles import summarize, summary_maps
from .grids import GridLike
from .results import Modeled, constraint_maps
from .rock import RockLike, as_load, as_rock, is_percent
from .simulation import SimulatedEnsemble, simulate
from .stacks import RasterLike, derived_ensemble, opened_stack
from .tables import WellsLike, as_wells

COMPACTION = "compaction"
ROCK_MAPS = (*(each.name.lower() for each in Property), COMPACTION)
_THESIS_PRESSURE_DROP = 16.28  # MPa


@dataclass(frozen=True)
class MapsResult(Modeled):
    """The maps of a property, and how far to trust them.

    Attributes
    ----------
    maps : Maps
        "median", the quantiles, "mean", "stddev" and the probabilities, each (layers, rows, columns).
    validation : CrossValidationScores or None
        Of each well hidden in turn. None with under 3 wells.
    ties : WellTies
        Each well against the median in its cell. `ties.table` lists them.
    siting : Siting
        Whether the wells are a fair sample of the map.
    """

    maps: Maps = field(repr=False)
    grid: Grid
    _ensemble: Ensemble | None = field(repr=False)
    validation: CrossValidationScores | None
    ties: WellTies
    siting: Siting
    _mapped: Grid = field(repr=False)

    @property
    def ensemble(self) -> Ensemble:
        """The realizations. A run with `output` keeps them only if it has `output_realizations` too."""
        if self._ensemble is None:
            raise InputError("The realizations were not kept. Run it with output_realizations too, or with no output.")
        return self._ensemble

    @property
    def extrapolated_fraction(self) -> float:
        """The share of the map whose `constraint` is under 0.1."""
        return self.siting.extrapolated

    def constraint(self, output: Output = None, feedback: Feedback = DEFAULT_FEEDBACK) -> Maps:
        """Map how far the wells constrain each cell, from 0 where it is extrapolated to 1 at a well.

        Parameters
        ----------
        output : path, optional
            A GeoTIFF to stream the result to, in place of holding it in memory.

        Returns
        -------
        Maps
            With the band "constraint", on the grid of the maps.
        """
        return constraint_maps(self.random_function.wells, self._mapped, self.maps, output, feedback)

    def constraint_preview(self, step: int) -> Array:
        """Compute the constraint of the middle layer alone, at every so many rows and columns, for a picture.

        Parameters
        ----------
        step : int

        Returns
        -------
        ndarray, (rows, columns)
        """
        grid, every = self._mapped, slice(None, None, step)
        return Constraint(self.random_function.wells, grid).window(Window(grid.layers // 2, every, every))

    def to_xarray(self) -> Any:
        """Give the maps as an `xarray.Dataset`."""
        return self.maps.to_xarray()


@public
def wells_to_maps(
    wells: WellsLike,
    grid: GridLike = None,
    model: ModelLike = None,
    *,
    field: str | None = None,
    thresholds: ThresholdsLike = (),
    quantiles: Numbers = DEFAULT_QUANTILES,
    realizations: int | None = None,
    seed: int = 1,
    mirrored: bool = True,
    tie_wells: bool = False,
    output: Output = None,
    output_realizations: Output = None,
    feedback: Feedback = DEFAULT_FEEDBACK,
    **options: Any,
) -> MapsResult:
    """Make median and probability maps of a property, and test them by hiding each well in turn.

    The wells are declustered, detrended where that helps and turned into normal scores. Realizations are then
    simulated and summarized, as in Saavedra's thesis.

    Parameters
    ----------
    wells : Wells, path or table
        The samples. `field` names the property's column of a table; `read_wells` has more options.
    grid : Grid, GridOptions or float, optional
        A number is a cell size. By default it is a grid around the wells.
    model : Model, ModelRecord, text or path, optional
        The variogram model, with ranges in the unit of the coordinates. By default it is fitted.
    quantiles : sequence of float
        In percent. q10 is the low value.
    thresholds : text, number, Threshold or a sequence of them, optional
        Such as ">0.12; <=0.06", 0.12 or `above(0.12)`, in the property's unit. By default above the wells' median.
    realizations : int, optional
        By default 100 to 2,000, by the size of the grid.
    tie_wells : bool
        Correct the realizations so that the median in the cell of each well equals it. The correction fades within
        the well spacing.
    output, output_realizations : path, optional
        GeoTIFFs to stream the maps and the realizations to. With the first alone, the realizations are not kept.
    seed, mirrored, **options
        As for `simulate`, such as `secondary`, `trend`, `maximum` or `block_size`, but not `facies`.

    Returns
    -------
    MapsResult
    """
    wells, statistics = as_wells(wells, field, feedback), as_statistics(quantiles, thresholds)
    warn_of_other_unit(statistics.thresholds, wells.values, feedback)
    if options.get("facies") is not None:
        raise InputError("Within facies, simulate the realizations first, and then summarize them.")
    with ExitStack() as files:
        scratch = files.enter_context(scratch_stack(None if output_realizations else output))
        kept = output_realizations or scratch
        drawn = files.enter_context(scratch_stack(kept)) if tie_wells else kept
        options.update(realizations=realizations, seed=seed, mirrored=mirrored, output=drawn)
        ensemble = simulate(wells, grid, model, **options, feedback=Portion(feedback, 0, 0.5))
        function, search = cast(RandomFunction, ensemble.random_function), cast(Search, ensemble.search)
        validation = validate_as_simulated(function, search, model is not None, Portion(feedback, 0.5, 0.55))
        samples, ties = _on_the_map(wells, function, ensemble.grid), None
        if tie_wells:
            ensemble, ties = _tied(ensemble, samples, function, kept, Portion(feedback, 0.55, 0.8))
        summarizing = Portion(feedback, 0.8 if tie_wells else 0.55, 1)
        maps = summarize(ensemble, statistics.quantiles, statistics.thresholds, summarizing, output=output)
    grid = ensemble.grid
    mapped = replace(grid, inside=np.isfinite(maps["median"][0])) if grid.cover else grid  # blocks keep no boundary
    siting = Siting.of(function, mapped)
    for finding in siting.findings:
        feedback.warn(finding)
    at_wells = WellTies.of(samples, grid, function.model, maps["median"], ties.untied if ties else None)
    return MapsResult(function, maps, grid, None if scratch else ensemble, validation, at_wells, siting, mapped)


def _on_the_map(wells: Wells, function: RandomFunction, grid: Grid) -> Wells:
    """Give the samples as they were read, but placed and faulted as those of the random function."""
    samples = wells.with_values(wells.values).on_line(grid.first_center[1])
    samples.faults = function.wells.faults
    return samples


def _tied(
    ensemble: SimulatedEnsemble, samples: Wells, function: RandomFunction, output: Output, feedback: Feedback
) -> tuple[SimulatedEnsemble, Ties]:
    """Tie the realizations to the samples, so that all that is made from them agrees."""
    with opened_stack(ensemble) as stack:
        tied = TiedRealizations(stack, samples, function, Portion(feedback, 0, 0.5))
        tied.ties.report("averaged_from" in ensemble.run, feedback)
        run = {**ensemble.run, **tied.ties.describe()}
        derived = derived_ensemble(stack, tied, ensemble.grid, run, output, Portion(feedback, 0.5, 1))
    return replace(ensemble, values=derived.values, run=run, path=derived.path), tied.ties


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
    quantiles: Numbers = DEFAULT_QUANTILES,
    output: Output = None,
    output_realizations: Output = None,
    feedback: Feedback = DEFAULT_FEEDBACK,
    **options: Any,
) -> GeomechanicsResult:
    """Simulate porosity, turn every realization into strength, moduli and compaction, and summarize each.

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
    grid, model, quantiles, output, output_realizations, **options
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
    with scratch_stack(None if output_realizations else output) as scratch:
        options.update(quantiles=quantiles, output=output, output_realizations=output_realizations or scratch)
        porosity, maps = wells_to_maps(wells, grid, model, **options, feedback=Portion(feedback, 0, 0.6)), {}
        with opened_stack(porosity.ensemble) as stack:
            rock.check(sample_of_values(stack) * factor, feedback)
            sources: dict[str, RockProperty | SummedCompaction] = {
                name: RockProperty(stack, rock, Property[name.upper()], factor) for name in names if name != COMPACTION
            }
            if COMPACTION in names and (
                summed := _compaction(RockProperty(stack, rock, Property.CM, factor), load, feedback)
            ):
                sources[COMPACTION] = summed
            for index, (name, source) in enumerate(sources.items()):
                run = source.describe(stack.run)
                portion = Named(
                    Portion(feedback, 0.6, 1), index / len(sources), (index + 1) / len(sources), run["field"]
                )
                maps[name] = summary_maps(source, statistics[name], run, stack.crs, paths.get(name), portion)
    return GeomechanicsResult(replace(porosity, _ensemble=None) if scratch else porosity, maps, rock)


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
