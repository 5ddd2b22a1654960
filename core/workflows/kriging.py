"""Kriging, cokriging and indicator kriging."""

from __future__ import annotations

import math

import numpy as np

from ..common.arrays import Array
from ..common.errors import InputError
from ..common.feedback import DEFAULT_FEEDBACK, Feedback, Quiet
from ..common.messages import Message
from ..common.public import public, unusable
from ..data.grid import Grid
from ..data.round_numbers import default_threshold
from ..data.thresholds import above
from ..data.trend import Trend
from ..data.wells import Wells
from ..diagnostics.given_model import check_given_model, check_indicator_model, check_model_of_values
from ..diagnostics.misties import WellTies
from ..estimation.cokriging import Cokriging
from ..estimation.estimates import check_grid
from ..estimation.indicators import IndicatorKriging
from ..estimation.kriging import Kriging, KrigingMethod, KrigingRequest
from ..formats.stored import Output
from ..kriging.engine import Block
from ..kriging.selection import SearchRequest
from ..stats.summary import DEFAULT_QUANTILES
from ..variography.record import ModelRecord
from .arguments import (
    Choice,
    ModelLike,
    Numbers,
    ThresholdsLike,
    as_numbers,
    as_statistics,
    as_thresholds,
    chosen,
    model_of,
)
from .stacks import RasterLike, as_secondary, as_trend
from .targets import Estimates, KrigingTargets, TargetsLike
from .wells import WellsLike, as_paired_wells, as_wells, in_crs


@public
def krige(
    wells: WellsLike,
    targets: TargetsLike = None,
    model: ModelLike = None,
    *,
    field: str | None = None,
    method: Choice = "ordinary",
    mean: float | None = None,
    trend: Trend | int | None = None,
    neighbors: int | None = None,
    radius: float = math.inf,
    sectors: int = 1,
    per_well: int | None = None,
    block: Numbers | bool = None,
    discretization: int = 4,
    minimum: float | None = None,
    maximum: float | None = None,
    quantiles: Numbers = DEFAULT_QUANTILES,
    thresholds: ThresholdsLike = (),
    tie_wells: bool = False,
    points: Array | None = None,
    output: Output = None,
    feedback: Feedback = DEFAULT_FEEDBACK,
) -> Estimates:
    """Estimate a property and its standard deviation by kriging, on a grid or at points.

    Parameters
    ----------
    wells : Wells, path or table
        The samples. `field` names the property's column of a table; `read_wells` has more options.
    targets : Grid, GridOptions, float or array of (points, dimensions), optional
        Where to estimate. A number is a cell size. By default it is a grid around the wells. Coordinates are in the
        CRS that the wells are worked in, `wells.metadata.crs`, which for wells in degrees is a metric one.
    model : Model, ModelRecord, text or path, optional
        The variogram model, with ranges in the unit of the coordinates. By default it is fitted.
    method : "ordinary", "simple", "universal", "external drift" or "multi-gaussian"
        The last gives what simulation would at each point, with no sampling noise.
    mean : float, optional
        For simple kriging, in the property's unit. By default the declustered mean.
    trend : Trend or int, optional
        The trend, or its degree in X and Y. By default it is the model file's, or is chosen along with the model.
        Universal kriging takes a plane by default. An external drift is `Trend(covariate=raster)`.
    neighbors, radius, sectors, per_well
        The search: how many samples (0 is all; by default all up to 2,000), within what distance along the major
        axis, equally from how many directions, and at most how many from one well.
    block : sequence of float or True, optional
        Estimate averages over blocks of these sides, or over each cell. One side is a square.
    discretization : int
        The points along each side of a block.
    minimum, maximum : float, optional
        The possible values. Multi-Gaussian kriging stays within them, and other estimates are held at them.
    quantiles : sequence of float
        For multi-Gaussian kriging, as the thresholds are. In percent: q10 is the low value.
    thresholds : text, number, Threshold or a sequence of them, optional
        Such as ">0.12; <=0.06", 0.12 or `above(0.12)`, in the property's unit.
        By default above a round number near the wells' median.
    tie_wells : bool
        Correct the maps so that the cell of each well equals it. The correction fades within the well spacing.
    points : array, (points, dimensions), optional
        Points to estimate at besides a grid, with the same model. They are the result's `at_points`.
    output : path, optional
        A GeoTIFF to stream the result to, in place of holding it in memory.

    Returns
    -------
    Estimates
        "estimate" and "stddev", or for multi-Gaussian kriging the bands of `summarize`. Each is (layers, rows,
        columns) on a grid, and (points,) otherwise.
    """
    wells, sides = as_wells(wells, field, feedback), [] if isinstance(block, bool) else as_numbers(block)
    where = KrigingTargets(wells, model, targets, points, not (sides or block is True), feedback)
    request = KrigingRequest(
        KrigingMethod(chosen(method, KrigingMethod.__members__)),
        mean,
        as_trend(trend, wells.metadata.crs, feedback),
        SearchRequest(neighbors, radius, sectors, per_well),
        _block(sides, where.grid, wells.dimensions, discretization) if sides or block is True else None,
        minimum,
        maximum,
        as_statistics(quantiles, thresholds),
    )
    where.is_guided = bool(request.trend and request.trend.covariate)
    kriging = Kriging(where.wells, where.record, request, where.fitting)
    function, grid, tied, ties = kriging.random_function, where.grid, None, None
    if where.record:
        check_given_model(function, feedback)
    if tie_wells and grid:
        check_grid(where.wells, grid, Quiet(feedback))
        tied, ties = kriging.tied(where.wells, grid, feedback)
    if tie_wells and (grid is None or points is not None):
        feedback.note(Message("Only maps are tied to the wells. Estimates at points are left as kriged."))
    found = where.estimate(kriging, output, feedback, tied, model=model_of(wells, function.record))
    if grid:
        found.ties = WellTies.of(
            where.wells, grid, function.model, found[kriging.names[0]], ties.untied if ties else None
        )
    return found


def _block(sides: list[float], grid: Grid | None, dimensions: int, divisions: int) -> Block:
    """Complete a block's sides with those of a cell."""
    if len(sides) > dimensions or not (sides or grid):
        raise InputError(
            "Give the block's size as one side, or as one for each of the {count} coordinates.", count=dimensions
        )
    cell = [grid.cell_width, grid.cell_height, grid.layer_thickness] if grid else [0.0] * 3
    sides = sides * 2 if len(sides) == 1 else sides
    whole = [*sides, *cell[len(sides) :]][:dimensions]
    return Block((*whole, 0.0) if dimensions == 1 else tuple(whole), divisions)


@public
def cokrige(
    wells: WellsLike,
    targets: TargetsLike = None,
    model: ModelLike = None,
    *,
    field: str | None = None,
    second: Wells | str | None = None,
    secondary: RasterLike | None = None,
    correlation: float | None = None,
    second_sills: Numbers = None,
    cross_sills: Numbers = None,
    neighbors: int | None = None,
    radius: float = math.inf,
    sectors: int = 1,
    per_well: int | None = None,
    points: Array | None = None,
    output: Output = None,
    feedback: Feedback = DEFAULT_FEEDBACK,
) -> Estimates:
    """Estimate a property with the help of a second one: samples of another field, or a raster.

    A second field takes ordinary cokriging under a linear model of coregionalization. A raster takes intrinsic
    collocated cokriging (Babak and Deutsch 2009).

    Parameters
    ----------
    wells, targets, model
        As for `krige`.
    second : Wells or str, optional
        The samples of the second property, or its column in the same table.
    secondary : raster, optional
        A path, `Maps` or function of (points, 2) that follows the property, such as a seismic attribute.
    correlation : float, optional
        Of the property with it. By default it is estimated from the wells.
    second_sills, cross_sills : sequence of float, optional
        One for each term of the model, the nugget first. By default they are fitted.
    neighbors, radius, sectors, per_well, points, output
        As for `krige`. The search applies to each property.

    Returns
    -------
    Estimates
        "estimate" and "stddev", in the property's unit.
    """
    if (second is None) == (secondary is None):
        raise InputError("Give one guide: a second field (SECOND_FIELD), or a secondary raster (SECONDARY).")
    if isinstance(second, str):
        first, second = as_paired_wells(wells, field, second, feedback)
    else:
        first = as_wells(wells, field, feedback)
    search = SearchRequest(neighbors, radius, sectors, per_well)
    raster = as_secondary(secondary, correlation, first.metadata.crs, feedback)
    where = KrigingTargets(first, model, targets, points, True, feedback)
    where.is_guided = raster is not None
    sills = [as_numbers(second_sills), as_numbers(cross_sills)]
    if second is None:
        if any(sills):
            feedback.warn(Message("The second and the cross sills are for a second field. They were ignored."))
        kriging = Kriging(
            where.wells, where.record, KrigingRequest(search=search, secondary_raster=raster), where.fitting
        )
        function = kriging.random_function
        if where.record:
            check_given_model(function, feedback)
        return where.estimate(
            kriging, output, feedback, model=model_of(first, function.record), correlation=function.correlation
        )
    if not isinstance(second, Wells):
        raise unusable("second", second)
    if (
        first.metadata.field
        and second.metadata.field == first.metadata.field
        and np.array_equal(second.values, first.values)
    ):
        raise InputError(
            "The second field is the property itself, {field}. Choose another.", field=first.metadata.field
        )
    second = in_crs(second, first.metadata.crs).on_line(where.northing)
    cokriging = Cokriging(where.wells, second, where.record, sills, search, where.fitting)
    if where.record:
        check_model_of_values(where.wells, where.record, feedback)
    record = model_of(first, ModelRecord.of(cokriging.link.model(0)))
    return where.estimate(cokriging, output, feedback, model=record, correlation=cokriging.link.correlation)


@public
def indicator_krige(
    wells: WellsLike,
    targets: TargetsLike = None,
    model: ModelLike = None,
    *,
    field: str | None = None,
    thresholds: ThresholdsLike = (),
    neighbors: int | None = None,
    radius: float = math.inf,
    sectors: int = 1,
    per_well: int | None = None,
    points: Array | None = None,
    output: Output = None,
    feedback: Feedback = DEFAULT_FEEDBACK,
) -> Estimates:
    """Map the probability of each threshold by kriging whether each well passes it (Journel 1983).

    Parameters
    ----------
    wells, targets, neighbors, radius, sectors, per_well, points, output
        As for `krige`.
    thresholds : text, number, Threshold or a sequence of them, optional
        Such as ">0.12; <=0.06", in the property's unit. By default above a round number near the wells' median.
    model : Model, ModelRecord, text or path, optional
        One variogram model for every threshold. By default each gets its own.

    Returns
    -------
    Estimates
        A band for each threshold, such as "P(>0.12)", from 0 to 1 and consistent with the others.
    """
    events, search = as_thresholds(thresholds), SearchRequest(neighbors, radius, sectors, per_well)
    where = KrigingTargets(as_wells(wells, field, feedback), model, targets, points, True, feedback)
    kriging = IndicatorKriging(where.wells, where.record, events, search, where.fitting)
    if where.record:
        values = kriging.wells.values
        indicators = [each.holds(values) for each in events or [above(default_threshold(values))]]
        check_indicator_model(kriging.wells.with_values(max(indicators, key=np.var)), where.record, feedback)
    return where.estimate(kriging, output, feedback)
