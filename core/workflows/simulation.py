"""Gaussian realizations."""

from __future__ import annotations

import math
from collections.abc import Sequence
from contextlib import nullcontext

import numpy as np

from ..common.arrays import Array
from ..common.feedback import DEFAULT_FEEDBACK, Feedback, Named, Portion
from ..common.messages import Message
from ..common.public import public
from ..data.ensemble import Stack
from ..data.trend import Trend
from ..data.wells import Wells
from ..diagnostics.given_model import check_given_model
from ..formats.crs import parse_crs, warn_of_stretch
from ..formats.stored import Output
from ..simulation.ensemble import Simulation, random_function_without_wells
from ..simulation.within_facies import SimulationWithinFacies
from .arguments import Choice, ModelLike
from .grids import GridLike, GridOptions
from .prepared_simulation import PreparedSimulation, SimulatedEnsemble, SimulationInputs, SimulationRequest, drawn
from .stacks import RasterLike, StackLike, opened_stack
from .wells import WellsLike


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
    request = SimulationRequest(**locals())
    with nullcontext() if facies is None else opened_stack(facies) as stack:
        inputs = SimulationInputs(request, stack)
        if inputs.wells is None:
            return _without_wells(inputs, stack is not None)
        if stack:
            return _within_facies(inputs, inputs.wells, stack)
    return inputs.prepared().draw(output, Portion(feedback, 0.1, 1))


def _without_wells(inputs: SimulationInputs, has_facies: bool) -> SimulatedEnsemble:
    request, grid, feedback = inputs.request, inputs.grid, inputs.request.feedback
    has_slices = isinstance(request.grid, GridOptions) and request.grid.slices is not None
    if has_facies:
        feedback.warn(Message("Simulation within facies needs wells, so only the grid of the facies is used."))
    if inputs.trend or inputs.secondary or has_slices or (request.minimum, request.maximum) != (None, None):
        feedback.warn(
            Message("A trend, a secondary raster, limits and slices need wells. Give the wells, or leave those out.")
        )
    warn_of_stretch(parse_crs(request.crs), np.reshape(grid.extent, (2, 2)), feedback)
    function = random_function_without_wells(grid, inputs.record, request.mean or 0.0, inputs.faults, feedback)
    source = {"distance_unit": inputs.metadata.distance_unit}
    prepared = PreparedSimulation(function, grid, inputs.settings, inputs.blocks, source, inputs.metadata.crs)
    return prepared.draw(request.output, Portion(feedback, 0.1, 1))


def _within_facies(inputs: SimulationInputs, wells: Wells, facies: Stack) -> SimulatedEnsemble:
    request, feedback, record = inputs.request, inputs.request.feedback, inputs.record
    within = SimulationWithinFacies(
        wells,
        inputs.facies_codes,
        facies,
        inputs.grid,
        record,
        inputs.distribution,
        inputs.trend,
        inputs.secondary,
        inputs.settings,
        inputs.blocks,
        Portion(feedback, 0, 0.1),
    )
    for name, part in zip(facies.categories.names if facies.categories and record else (), within.parts):
        if isinstance(part, Simulation):
            check_given_model(part.random_function, Named(feedback, 0, 0, Message("Facies {name}", name=name)))
    source, crs = inputs.describe(wells, facies), inputs.metadata.crs or facies.crs
    return SimulatedEnsemble(**vars(drawn(within, source, crs, request.output, Portion(feedback, 0.1, 1))))
