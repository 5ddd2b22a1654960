"""Gaussian and facies realizations."""

from __future__ import annotations

import math
from collections.abc import Sequence
from contextlib import nullcontext
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

import numpy as np

from ..common.arrays import Array
from ..common.errors import InputError
from ..common.feedback import DEFAULT_FEEDBACK, Feedback, Named, Portion
from ..common.messages import Message
from ..common.public import public
from ..data.categories import Categories
from ..data.drilled_area import DrilledArea
from ..data.ensemble import Ensemble, Stack
from ..data.fault_polygons import fault_traces
from ..data.faults import warn_of_far_faults
from ..data.grid import Grid
from ..data.table import WellTable, cell_text
from ..data.trend import Trend
from ..data.wells import WellMetadata, Wells
from ..diagnostics.given_model import check_given_model, check_indicator_model
from ..formats.crs import parse_crs, warn_of_stretch
from ..formats.polygons import as_wkb, within_boundary
from ..formats.stacks import check_stack_fits
from ..formats.stored import Output, collect_realizations
from ..kriging.neighborhood import Search, default_neighbors
from ..modeling.preparation import embed_line_in_map, prepare_random_function
from ..modeling.random_function import RandomFunction
from ..modeling.residuals import Distribution
from ..reservoir.logs.zones import samples_for_layers
from ..simulation.ensemble import Simulation, random_function_without_wells
from ..simulation.facies import FaciesSimulation
from ..simulation.settings import EnsembleSettings, SimulationMethod
from ..simulation.slices import SlicedSimulation
from ..simulation.within_facies import SimulationWithinFacies
from ..support.upscaling import Upscaler
from ..variography.record import ModelRecord
from .arguments import Choice, ModelLike, as_model, as_numbers, chosen, model_of
from .grids import GridLike, GridOptions, as_grid
from .stacks import RasterLike, StackLike, as_secondary, as_trend, opened_stack
from .tables import WellsLike, as_wells, table_of

_DEFAULT_VALUES = 80_000_000


@dataclass(frozen=True)
class SimulatedEnsemble(Ensemble):
    """An `Ensemble` with what it was drawn from.

    Attributes
    ----------
    random_function : RandomFunction or None
        None within facies, where each has its own.
    search : Search or None
        The neighborhood that was used.
    """

    random_function: RandomFunction | None = field(default=None, repr=False)
    search: Search | None = field(default=None, repr=False)

    @property
    def model(self) -> ModelRecord | None:
        """The variogram models that were used, or None within facies."""
        function = self.random_function
        return model_of(function.wells, function.record) if function else None


@public
def simulate(
    wells: WellsLike | None,
    grid: GridLike = None,
    model: ModelLike = None,
    *,
    field: str | None = None,
    realizations: int | None = 100,
    seed: int = 1,
    neighbors: int | None = None,
    radius: float = math.inf,
    paths: int = 1,
    mirrored: bool = False,
    normal_scores: bool = True,
    mean: float | None = None,
    minimum: float | None = None,
    maximum: float | None = None,
    trend: Trend | int | None = None,
    secondary: RasterLike | None = None,
    correlation: float | None = None,
    faults: Sequence[Array] = (),
    facies: StackLike | None = None,
    facies_field: str | Array | None = None,
    z_margin: float | None = None,
    average_to_layers: bool = False,
    block_size: float | None = None,
    block_layers: int | None = None,
    method: Choice = "sequential",
    conditional: bool = True,
    crs: str | None = None,
    scheduler: str | None = None,
    output: Output = None,
    feedback: Feedback = DEFAULT_FEEDBACK,
) -> SimulatedEnsemble:
    """Draw equally likely maps that honor the wells, their histogram and their variogram, by Gaussian simulation.

    Parameters
    ----------
    wells : Wells, path or table
        The samples. `field` names the property's column of a table; `read_wells` has more options.
        With None, the fields are plain Gaussian and need a model.
    grid : Grid, GridOptions or float, optional
        A number is a cell size. By default it is a grid around the wells.
    model : Model, ModelRecord, text or path, optional
        The variogram model, with ranges in the unit of the coordinates. By default it is fitted.
    realizations : int or None
        None is 100 to 2,000, by the size of the grid.
    seed : int
        The same seed and inputs give the same result.
    neighbors, radius
        Each cell is drawn from so many earlier cells and as many samples (24, or 48 in 3-D), within that distance.
    paths : int
        How many random paths the realizations share. One is fastest.
    mirrored : bool
        Whether every second realization is high where the one before is low, which keeps noise out of the median.
    normal_scores, mean, minimum, maximum
        With normal scores, values keep the wells' histogram within the limits. Without, they are Gaussian about
        the mean, by default the declustered one. All are in the property's unit.
    trend : Trend or int, optional
        The trend, or its degree in X and Y. By default it is the model file's, or is chosen along with the model.
    secondary : raster, optional
        A path, `Maps` or function of (points, 2) that follows the property, such as a seismic attribute.
    correlation : float, optional
        Of the property with it. By default it is estimated from the wells.
    faults : sequence of arrays of (corners, 2)
        Vertical barriers, in place of any that the wells carry.
    facies, facies_field
        Realizations from `simulate_facies`, and each sample's facies as a column's name or as codes, (samples,).
        The property is then modeled within each facies, on their grid.
    z_margin, average_to_layers
        Use only the samples within that Z of the layers, and average them to one for each well and layer.
    block_size, block_layers
        Average each realization to square blocks of that side, and to that many layers.
    method : "sequential" or "conditioning"
        Sequential Gaussian simulation, or an FFT field conditioned by kriging (Cuador-Gil and Quintero).
    conditional : bool
        If false, the wells give the histogram and the model, and are not honored.
    crs : str, optional
        Of a grid with no wells, such as "EPSG:32631".
    scheduler : str, optional
        The address of a Dask cluster to draw on.
    output : path, optional
        A GeoTIFF to stream the result to, in place of holding it in memory.

    Returns
    -------
    SimulatedEnsemble
        Its `values` are (realizations, layers, rows, columns).
    """
    preparing, blocks = Portion(feedback, 0, 0.1), (block_size, block_layers)
    wells = None if wells is None else as_wells(wells, field, feedback)
    metadata = wells.metadata if wells else WellMetadata(crs=parse_crs(crs).wkt, distance_unit=parse_crs(crs).unit)
    record, distribution = as_model(model, metadata, feedback), Distribution(normal_scores, mean, minimum, maximum)
    with nullcontext() if facies is None else opened_stack(facies) as stack:
        if stack:
            grid = _grid_of_facies(stack, grid, z_margin is not None or average_to_layers, feedback)
        grid = as_grid(grid, wells, record, block_size is None, feedback)
        count = _default_realizations(grid) if realizations is None else realizations
        settings = replace(
            _settings(grid, count, seed, paths, neighbors, radius, scheduler),
            mirrored=mirrored,
            method=SimulationMethod(chosen(method, SimulationMethod.__members__)),
            conditional=conditional and wells is not None,
        )
        _check_fits(output, grid, count, blocks)
        warn_of_far_faults(faults := fault_traces(faults, feedback), np.reshape(grid.extent, (2, 2)), feedback)
        trend = as_trend(trend, metadata.crs, feedback)
        secondary_raster = as_secondary(secondary, correlation, metadata.crs, feedback)
        if wells is None:
            if trend or secondary_raster or stack or (minimum, maximum) != (None, None):
                feedback.warn(
                    Message(
                        "A trend, a secondary raster, limits and slices need wells. Give the wells, or leave those out."
                    )
                )
            warn_of_stretch(parse_crs(crs), np.reshape(grid.extent, (2, 2)), feedback)
            function = random_function_without_wells(grid, record, mean or 0.0, faults, feedback)
            simulation = SlicedSimulation(function, grid, settings, blocks, preparing)
            return _drawn(simulation, {"distance_unit": metadata.distance_unit}, metadata.crs, output, feedback)
        codes = _facies_codes(wells, stack, facies_field)
        wells = wells.with_faults(faults, grid.maps) if len(faults) else wells.mapped_on(grid.maps)
        wells, record = embed_line_in_map(wells, record, grid.first_center[1])
        is_guided = bool(secondary_raster or (trend and trend.covariate))
        if stack:
            within = SimulationWithinFacies(
                wells, codes, stack, grid, record, distribution, trend, secondary_raster, settings, blocks, preparing
            )
            for name, part in zip(stack.categories.names if stack.categories and record else (), within.parts):
                if isinstance(part, Simulation):
                    check_given_model(part.random_function, Named(feedback, 0, 0, Message("Facies {name}", name=name)))
            source = {**metadata.describe(), **_drilled_area(wells, grid, is_guided, conditional, stack)}
            return _drawn(within, source, metadata.crs or stack.crs, output, feedback)
    wells = samples_for_layers(wells, grid, z_margin, average_to_layers, feedback)
    function = prepare_random_function(wells, record, distribution, trend, preparing, secondary_raster=secondary_raster)
    simulation = SlicedSimulation(function, grid, settings, blocks, preparing)
    if record:
        check_given_model(simulation.random_function, feedback)
    source = {**metadata.describe(), **_drilled_area(wells, grid, is_guided, conditional)}
    return _drawn(simulation, source, metadata.crs, output, feedback)


@public
def simulate_facies(
    wells: WellsLike,
    grid: GridLike = None,
    model: ModelLike = None,
    *,
    field: str | None = None,
    proportions: Any = None,
    realizations: int = 100,
    seed: int = 1,
    neighbors: int | None = None,
    radius: float = math.inf,
    paths: int = 1,
    block_size: float | None = None,
    block_layers: int | None = None,
    scheduler: str | None = None,
    output: Output = None,
    feedback: Feedback = DEFAULT_FEEDBACK,
) -> Ensemble:
    """Draw equally likely maps of rock types that honor the wells, by sequential indicator simulation.

    Parameters
    ----------
    wells : Wells, path or table
        Samples whose values are whole numbers, or a table whose column `field` holds names or whole numbers.
    model : Model, ModelRecord, text or path, optional
        One variogram model for every category. It is taken as true. By default each gets several of its own.
    proportions : mapping or sequence of float, optional
        One for each category, by name or in their order. They are taken as true. By default each realization
        draws its own.
    block_size, block_layers
        Give each block of that side and of that many layers its commonest category.
    grid, realizations, seed, neighbors, radius, paths, scheduler, output
        As for `simulate`.

    Returns
    -------
    Ensemble
        Its `values`, (realizations, layers, rows, columns), are the codes of its `categories`.
    """
    wells, blocks = as_wells(wells, field, feedback, categories=True), (block_size, block_layers)
    metadata, record = wells.metadata, as_model(model, wells.metadata, feedback)
    if (categories := metadata.categories) is None:
        texts = [cell_text(value) for value in wells.values.tolist()]
        categories = Categories.of(texts)
        wells = wells.with_values(categories.coded(texts))
    grid = as_grid(grid, wells, None, block_size is None, feedback)
    settings = _settings(grid, realizations, seed, paths, neighbors, radius, scheduler)
    _check_fits(output, grid, realizations, blocks)
    wells, record = embed_line_in_map(wells.mapped_on(grid.maps), record, grid.first_center[1])
    if hasattr(proportions, "keys"):  # by name
        named = dict(zip(categories.coded([str(name) for name in dict(proportions)]), dict(proportions).values()))
        proportions = [named.get(code, 0) for code in categories.codes]
    if record:
        indicators = (wells.values == code for code in categories.codes)
        check_indicator_model(wells.with_values(max(indicators, key=np.var)), record, feedback)
    shares = as_numbers(proportions, "%")
    simulation = FaciesSimulation(wells, categories, grid, record, shares, settings, Portion(feedback, 0, 0.1), blocks)
    source = {**metadata.describe(), **DrilledArea.of(wells, grid, False).describe()}
    return _drawn(simulation, source, metadata.crs, output, feedback)


def _default_realizations(grid: Grid) -> int:
    """Give as many as a few seconds allow, since more of them make smoother probability maps."""
    return min(max(_DEFAULT_VALUES // grid.cell_count // 100 * 100, 100), 2000, max(20_000 // grid.layers, 2))


def _settings(
    grid: Grid, realizations: int, seed: int, paths: int, neighbors: int | None, radius: float, scheduler: str | None
) -> EnsembleSettings:
    search = Search(default_neighbors(grid.dimensions) if neighbors is None else neighbors, radius)
    return EnsembleSettings(realizations, seed, paths, search=search, scheduler=scheduler)


def _check_fits(output: Output, grid: Grid, realizations: int, blocks: tuple[float | None, int | None]) -> None:
    """Fail before the slow fit if the stack would not fit its file or its disk."""
    if output is not None:
        check_stack_fits(Path(output), grid if blocks == (None, None) else Upscaler(grid, *blocks).grid, realizations)


def _grid_of_facies(facies: Stack, grid: GridLike, selects_samples: bool, feedback: Feedback) -> Grid:
    if isinstance(grid, Grid) and grid == facies.grid and not selects_samples:
        return grid
    boundary = grid.boundary if isinstance(grid, GridOptions) else None
    rest = replace(grid, boundary=None) if isinstance(grid, GridOptions) else grid
    if selects_samples or rest not in (None, GridOptions()):
        feedback.warn(Message("The grid is that of the facies, so the other grid parameters were ignored."))
    return facies.grid if boundary is None else within_boundary(facies.grid, as_wkb(boundary))


def _facies_codes(wells: Wells, facies: Stack | None, column: str | Array | None) -> Array:
    if facies is None and column is None:
        return np.zeros(0)
    if facies is None or facies.categories is None or column is None:
        raise InputError("Give a stack that simulatefacies wrote as FACIES, and the samples' facies as FACIES_FIELD.")
    table = table_of(wells) if isinstance(column, str) else WellTable({"value": wells.values, "facies": column})
    return table.codes(table.find(column if isinstance(column, str) else "facies"), facies.categories)


def _drilled_area(
    wells: Wells, grid: Grid, is_guided: bool, conditional: bool, facies: Stack | None = None
) -> dict[str, Any]:
    """Give the record of where the wells are, or none if they are not honored. Facies pass their boundary on."""
    area, inherited = DrilledArea.of(wells, grid, is_guided), facies and DrilledArea.of_run(facies.run)
    is_bounded = area.is_bounded or bool(inherited and inherited.is_bounded)
    return area._replace(is_bounded=is_bounded).describe() if conditional else {}


def _drawn(
    simulation: SlicedSimulation | SimulationWithinFacies | FaciesSimulation,
    source: dict[str, Any],
    crs: str,
    output: Output,
    feedback: Feedback,
) -> SimulatedEnsemble:
    batches, run = simulation.batches(Portion(feedback, 0.1, 1)), {**source, **simulation.describe()}
    ensemble = collect_realizations(batches, simulation.settings.realizations, simulation.grid, run, crs, output)
    if isinstance(simulation, SlicedSimulation):
        return SimulatedEnsemble(**vars(ensemble), random_function=simulation.random_function, search=simulation.search)
    return SimulatedEnsemble(**vars(ensemble))
