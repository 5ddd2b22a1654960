"""The steps from the arguments of `simulate` to its realizations, which the one-step workflows share."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple, Optional, cast

import numpy as np

from ..common.arrays import Array
from ..common.errors import InputError
from ..common.feedback import Feedback, Portion
from ..common.messages import Message
from ..compute.backend import preferring_numba
from ..data.drilled_area import DrilledArea
from ..data.ensemble import Ensemble, Stack
from ..data.fault_polygons import fault_traces
from ..data.faults import warn_of_far_faults
from ..data.grid import Grid
from ..data.table import WellTable
from ..data.trend import Trend
from ..data.well_values import WellValues
from ..data.wells import WellMetadata, Wells
from ..diagnostics.given_model import check_given_model
from ..formats.crs import parse_crs
from ..formats.polygons import as_wkb, within_boundary
from ..formats.stacks import check_stack_fits, warn_of_large_stack
from ..formats.stored import Output, collect_realizations
from ..kriging.neighborhood import Search, default_neighbors
from ..modeling.preparation import embed_line_in_map, prepare_random_function
from ..modeling.random_function import RandomFunction
from ..modeling.residuals import Distribution
from ..reservoir.logs.zones import samples_for_layers
from ..simulation.ensemble import Simulation
from ..simulation.settings import EnsembleSettings, SimulationMethod
from ..simulation.slices import SlicedSimulation
from ..support.upscaling import Upscaler
from ..variography.record import ModelRecord
from .arguments import Choice, ModelLike, as_model, chosen, model_of
from .grids import GridLike, GridOptions, as_grid
from .stacks import RasterLike, StackLike, as_secondary, as_trend
from .wells import WellsLike, as_wells, table_of

if TYPE_CHECKING:
    from ..simulation.facies import FaciesSimulation
    from ..simulation.within_facies import SimulationWithinFacies

_DEFAULT_VALUES = 80_000_000

Blocks = tuple[Optional[float], Optional[int]]  # a block's side, and the layers of blocks


@dataclass(frozen=True)
class SimulatedEnsemble(Ensemble):
    """An `Ensemble` with what it was drawn from.

    Attributes
    ----------
    random_function : RandomFunction or None
        None for facies and within them, where each has its own.
    search : Search or None
        The neighborhood that was used.
    """

    random_function: RandomFunction | None = field(default=None, repr=False)
    search: Search | None = field(default=None, repr=False)

    @property
    def model(self) -> ModelRecord | None:
        """The variogram models that were used, or None for facies and within them."""
        function = self.random_function
        return model_of(function.wells, function.record) if function else None


class SimulationRequest(NamedTuple):
    """The arguments of `simulate`, as they were given."""

    wells: WellsLike | None
    grid: GridLike
    model: ModelLike
    field: str | None
    realizations: int | None
    seed: int
    neighbors: int | None
    radius: float
    paths: int
    mirrored: bool
    normal_scores: bool
    mean: float | None
    minimum: float | None
    maximum: float | None
    trend: Trend | int | None
    secondary: RasterLike | None
    correlation: float | None
    faults: Sequence[Array]
    facies: StackLike | None
    facies_field: str | Array | None
    z_margin: float | None
    average_to_layers: bool
    block_size: float | None
    block_layers: int | None
    method: Choice
    conditional: bool
    crs: str | None
    scheduler: str | None
    output: Output
    feedback: Feedback


class SimulationInputs:
    """The arguments of `simulate`, read and checked before any slow work. `facies` is their stack, once opened."""

    def __init__(self, request: SimulationRequest, facies: Stack | None = None) -> None:
        self.request, self.blocks, feedback = request, (request.block_size, request.block_layers), request.feedback
        wells = None if request.wells is None else as_wells(request.wells, request.field, feedback)
        crs = parse_crs(None if wells else request.crs)
        self.metadata = wells.metadata if wells else WellMetadata(crs=crs.wkt, distance_unit=crs.unit)
        record, asked = as_model(request.model, self.metadata, feedback), request.grid
        self.distribution = Distribution(request.normal_scores, request.mean, request.minimum, request.maximum)
        if facies:
            asked = _grid_of_facies(facies, asked, request.z_margin is not None or request.average_to_layers, feedback)
        self.grid = grid = as_grid(asked, wells, record, request.block_size is None, feedback)
        count = _default_realizations(grid) if request.realizations is None else request.realizations
        self.settings = replace(
            ensemble_settings(
                grid, count, request.seed, request.paths, request.neighbors, request.radius, request.scheduler
            ),
            mirrored=request.mirrored,
            method=SimulationMethod(chosen(request.method, SimulationMethod.__members__)),
            conditional=request.conditional and wells is not None,
        )
        check_output(request.output, grid, count, self.blocks, feedback)
        self.faults = fault_traces(request.faults, feedback)
        warn_of_far_faults(self.faults, np.reshape(grid.extent, (2, 2)), feedback)
        self.trend = as_trend(request.trend, self.metadata.crs, feedback)
        self.secondary = as_secondary(request.secondary, request.correlation, self.metadata.crs, feedback)
        if wells:
            self.facies_codes = _facies_codes(wells, facies, request.facies_field)
            wells = wells.with_faults(self.faults, grid.maps) if len(self.faults) else wells.mapped_on(grid.maps)
            wells, record = embed_line_in_map(wells, record, grid.first_center[1])
        self.wells, self.record = wells, record

    def describe(self, wells: Wells, facies: Stack | None = None) -> dict[str, Any]:
        """Give the record of the field, and of any honored wells' places and values. Facies pass their boundary on."""
        is_guided = bool(self.secondary or (self.trend and self.trend.covariate))
        area, inherited = DrilledArea.of(wells, self.grid, is_guided), facies and DrilledArea.of_run(facies.run)
        area = area._replace(is_bounded=area.is_bounded or bool(inherited and inherited.is_bounded))
        honored = {**area.describe(), **WellValues.of(wells).describe()} if self.request.conditional else {}
        return {**self.metadata.describe(), **honored}

    def prepared(self) -> PreparedSimulation:
        """Model the wells, and check any model that was given. This takes the first tenth of the progress bar."""
        request, feedback = self.request, self.request.feedback
        wells = cast(Wells, self.wells)
        wells = samples_for_layers(wells, self.grid, request.z_margin, request.average_to_layers, feedback)
        function = prepare_random_function(
            wells,
            self.record,
            self.distribution,
            self.trend,
            Portion(feedback, 0, 0.1),
            secondary_raster=self.secondary,
        )
        if self.record:
            check_given_model(function, feedback)
        return PreparedSimulation(
            function, self.grid, self.settings, self.blocks, self.describe(wells), self.metadata.crs
        )


class PreparedSimulation(NamedTuple):
    """A random function with the grid and the settings to draw it by. `source` starts the record of the run."""

    random_function: RandomFunction
    grid: Grid
    settings: EnsembleSettings
    blocks: Blocks
    source: dict[str, Any]
    crs: str

    def draw(self, output: Output, feedback: Feedback) -> SimulatedEnsemble:
        """Draw the realizations, into memory or a GeoTIFF."""
        simulation = SlicedSimulation(
            self.random_function, self.grid, self.settings, self.blocks, Portion(feedback, 0, 0)
        )
        ensemble = drawn(simulation, self.source, self.crs, output, feedback)
        return SimulatedEnsemble(**vars(ensemble), random_function=simulation.random_function, search=simulation.search)


def drawn(
    simulation: SlicedSimulation | Simulation | SimulationWithinFacies | FaciesSimulation,
    source: dict[str, Any],
    crs: str,
    output: Output,
    feedback: Feedback,
) -> Ensemble:
    """Draw all the realizations of a simulation, into memory or a GeoTIFF."""
    batches, run = simulation.batches(feedback), {**source, **simulation.describe()}
    with preferring_numba(simulation.cost.is_large):
        return collect_realizations(batches, simulation.settings.realizations, simulation.grid, run, crs, output)


def stored_grid(grid: Grid, blocks: Blocks) -> Grid:
    """Give the grid that realizations are stored on: that of the blocks, if there are any."""
    return grid if blocks == (None, None) else Upscaler(grid, *blocks).grid


def check_output(output: Output, grid: Grid, realizations: int, blocks: Blocks, feedback: Feedback) -> None:
    """Fail before the slow fit if the stack would not fit its file or its disk, and warn if it is large."""
    if output is not None:
        check_stack_fits(Path(output), stored := stored_grid(grid, blocks), realizations)
        warn_of_large_stack(stored, realizations, feedback)


def ensemble_settings(
    grid: Grid, realizations: int, seed: int, paths: int, neighbors: int | None, radius: float, scheduler: str | None
) -> EnsembleSettings:
    """Gather the settings that every simulation takes, with the default number of neighbors for the grid."""
    search = Search(default_neighbors(grid.dimensions) if neighbors is None else neighbors, radius)
    return EnsembleSettings(realizations, seed, paths, search=search, scheduler=scheduler)


def _default_realizations(grid: Grid) -> int:
    """Give as many as a few seconds allow, since more of them make smoother probability maps."""
    return min(max(_DEFAULT_VALUES // grid.cell_count // 100 * 100, 100), 2000, max(20_000 // grid.layers, 2))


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
