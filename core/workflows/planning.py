"""The workflow that tells where to drill next."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from enum import IntEnum
from typing import Any

import numpy as np

from ..common.arrays import Array
from ..common.errors import InputError
from ..common.feedback import DEFAULT_FEEDBACK, Feedback, Portion
from ..common.messages import Message, readable_number
from ..common.public import arguments_of, public
from ..data.grid import Grid
from ..data.maps import Maps
from ..data.natural_zero import is_depth
from ..data.thresholds import Threshold, warn_of_other_unit
from ..data.trend import Trend
from ..data.wells import Wells
from ..diagnostics.siting import Siting
from ..estimation.estimates import check_grid
from ..estimation.planning.blocks import Blocks
from ..estimation.planning.campaign import Campaign
from ..estimation.planning.covariance import ConditionalCovariance, with_unknown_mean
from ..estimation.planning.goals import Goal, Highest, Passing, Total
from ..estimation.planning.lattice import Lattice, has_value
from ..estimation.planning.selection import Choices, Selection, Spacing
from ..formats.stored import Output, collect_maps
from ..kriging.neighborhood import MOST_GLOBAL_SAMPLES
from ..kriging.selection import SearchRequest
from ..modeling.mixture_kriging import MixtureKriging
from ..modeling.random_function import RandomFunction
from ..simulation.trend_grid import GridTrend
from ..stats.summary import Statistics
from .arguments import Choice, ModelLike, ThresholdsLike, as_thresholds, chosen
from .grids import GridLike
from .prepared_simulation import SimulationInputs, SimulationRequest
from .results import Modeled
from .simulation import simulate
from .stacks import RasterLike
from .targets import as_points
from .wells import WellsLike, as_wells

_DEFAULT_COUNT, _MOST_WELLS = 5, 200
_NO_GAIN = 1e-9


class WellGoal(IntEnum):
    """What new wells are drilled for, numbered as the choices of the parameter GOAL."""

    TOTAL = 0
    THRESHOLDS = 1
    HIGHEST = 2


@dataclass(frozen=True)
class NextWells(Modeled):
    """The best places for new wells, and what each is expected to gain.

    A gain is in percent of `doubt`. For the highest value, it is the expected rise in the property's unit.

    Attributes
    ----------
    maps : Maps
        "gain", (1, rows, columns): that of one well in each cell, were it the only new one.
    points : ndarray, (wells, 2)
        X and Y of the new wells, best first.
    gains : ndarray, (wells,)
        That of each, after those before it. They add up.
    gains_alone : ndarray, (wells,)
        That of each, were it the only new one.
    target_ranks, target_gains : ndarray, (targets,)
        For each target as given, its rank from 1, or 0 if it has none, and its gain alone. Empty with no targets.
    goal : int
        0 for the total, 1 for the thresholds and 2 for the highest value.
    thresholds : tuple of Threshold
        Empty for another goal.
    estimate : float
        By the goal: the expected total, in the property's unit times area; the expected area that passes; or the
        highest value in a well on the map.
    doubt : float
        Before any new well: the standard deviation of the total, the area expected to be classed wrongly, or NaN.
    area : float
        That of the map, in the squared unit of the coordinates.
    """

    maps: Maps = field(repr=False)
    grid: Grid = field(repr=False)
    points: Array
    gains: Array
    gains_alone: Array = field(repr=False)
    target_ranks: Array = field(repr=False)
    target_gains: Array = field(repr=False)
    goal: WellGoal
    thresholds: tuple[Threshold, ...]
    estimate: float
    doubt: float
    area: float

    @property
    def outlook(self) -> Array:
        """The doubt that is left, or the highest value to expect, after 0, 1, 2… new wells, (wells + 1,)."""
        gained = np.r_[0, np.cumsum(self.gains)]
        return self.estimate + gained if self.goal == WellGoal.HIGHEST else self.doubt * (1 - gained / 100)


@public
def next_well(
    wells: WellsLike,
    grid: GridLike = None,
    model: ModelLike = None,
    *,
    field: str | None = None,
    count: int | None = None,
    goal: Choice = "total",
    thresholds: ThresholdsLike = (),
    spacing: float | None = None,
    targets: Any = None,
    faults: Sequence[Array] = (),
    secondary: RasterLike | None = None,
    correlation: float | None = None,
    trend: Trend | int | None = None,
    normal_scores: bool = True,
    mean: float | None = None,
    minimum: float | None = None,
    maximum: float | None = None,
    neighbors: int | None = None,
    radius: float = math.inf,
    output: Output = None,
    feedback: Feedback = DEFAULT_FEEDBACK,
) -> NextWells:
    """Map what one more well would be expected to gain, and choose the best places, each after those before it.

    The wells are modeled as in `wells_to_maps`. The mean is uncertain, also under a given model, unless it is given.

    Parameters
    ----------
    wells : Wells, path or table
        One sample for each well. `field` names the property's column of a table.
    grid : Grid, GridOptions or float, optional
        The area that the goal is about, and whose cells may be drilled. By default it is a grid around the wells.
    model : Model, ModelRecord, text or path, optional
        The variogram model. By default it is fitted.
    count : int, optional
        How many wells to choose, up to 200. By default 5, or all the targets.
    goal : "total", "thresholds" or "highest"
        To narrow the property's total over the map, to tell which cells pass `thresholds`, or to find a high value.
    thresholds : text, number, Threshold or a sequence of them, optional
        In the property's unit. By default above a round number near the wells' median.
    spacing : float, optional
        The least distance from a new well to any other, old or new, in the unit of the coordinates. By default there is
        none, but cells chosen for the highest value keep half the old wells' spacing from each other.
    targets : ndarray, (targets, 2), or table, optional
        Planned wells to rank, in place of the cells. Unless a table has its own CRS, they are in `wells.metadata.crs`.
    faults, secondary, correlation, trend, normal_scores, mean, minimum, maximum
        As for `simulate`.
    neighbors, radius
        As for `krige`. They apply only beyond 2,000 wells.
    output : path, optional
        A GeoTIFF to write the map to.

    Returns
    -------
    NextWells
    """
    wells, aim = as_wells(wells, field, feedback), WellGoal(chosen(goal, WellGoal.__members__))
    _check_request(wells.dimensions, count, spacing)
    planned = None if targets is None else _planned_points(as_points(targets, wells, feedback).coordinates)
    limits = _thresholds_for(aim, as_thresholds(thresholds), wells.values, feedback)
    options: dict[str, Any] = {"faults": faults, "secondary": secondary, "correlation": correlation, "trend": trend}
    options.update(normal_scores=normal_scores, mean=mean, minimum=minimum, maximum=maximum)
    request = SimulationRequest(**arguments_of(simulate, wells, grid, model, **options, feedback=feedback))
    prepared = SimulationInputs(request).prepared()
    function = prepared.random_function
    if mean is None or function.distribution.normal_scores:
        function = with_unknown_mean(function)
    check_grid(function.wells, prepared.grid, feedback)
    valued = replace(prepared.grid, inside=GridTrend(function, prepared.grid, feedback).mapped[0])

    lattice, covariance = Lattice(function, valued, feedback), ConditionalCovariance(function, feedback)
    _warn_of_siting(Siting.of(prepared.random_function, valued), feedback)
    blocks = Blocks(function, covariance, lattice, Portion(feedback, 0.1, 0.35))
    measure = _measure(aim, limits, function, valued, blocks, SearchRequest(neighbors, radius), feedback)
    tolerance = 1e-6 * min(valued.cell_width, valued.cell_height)
    selection = Selection(measure, Campaign(covariance, blocks), function.wells.coordinates, tolerance)
    mapped = selection.gains_alone(blocks.sites, Portion(feedback, 0.4, 0.75))
    if planned is None:
        sites, alone, groups = blocks.sites, np.where(lattice.is_inside, mapped, np.nan), blocks.index
        wanted = count or _DEFAULT_COUNT
    else:
        groups = known = _usable_targets(planned, function, valued, feedback)
        sites, wanted = covariance.sites(planned[known]), min(count or _MOST_WELLS, len(known))
        alone = selection.gains_alone(sites, Portion(feedback, 0.75, 0.8))
    if aim == WellGoal.HIGHEST and is_depth(function.wells):
        feedback.warn(
            Message("On a map of depths, the highest value is the deepest place. To seek the crest, use elevations.")
        )
    apart = _spacing(spacing, function.wells, aim == WellGoal.HIGHEST and planned is None and wanted > 1, feedback)
    reach = blocks.side * float(np.linalg.norm(lattice.steps))
    choices = selection.choose(sites, alone, groups, reach, wanted, apart, Portion(feedback, 0.8, 0.98))
    scale = np.ptp(wells.values) if aim == WellGoal.HIGHEST else 1.0
    _warn_of_choices(choices, wanted, apart.new, _NO_GAIN * scale, feedback)

    ranks, of_targets = np.zeros(0, dtype=np.int64), np.zeros(0)
    if planned is not None:
        ranks, of_targets = np.zeros(len(planned), dtype=np.int64), np.full(len(planned), np.nan)
        ranks[known[choices.indices]], of_targets[known] = np.arange(len(choices.indices)) + 1, alone
    run = {**prepared.source, **function.describe(), "goal": aim.name.lower(), "thresholds": list(map(str, limits))}
    return NextWells(
        prepared.random_function,
        collect_maps(["gain"], lattice.tiles(mapped, feedback), prepared.grid, run, prepared.crs, output),
        prepared.grid,
        sites.points[choices.indices],
        choices.gains,
        alone[choices.indices],
        ranks,
        of_targets,
        aim,
        limits,
        measure.estimate,
        measure.doubt,
        float(blocks.areas.sum()),
    )


def _check_request(dimensions: int, count: int | None, spacing: float | None) -> None:
    if dimensions == 3:
        raise InputError(
            "The next well is chosen on a map, from one value for each well. Average the samples over the zone "
            "(zoneaverage), and leave the Z field empty."
        )
    if count is not None and not 1 <= count <= _MOST_WELLS:
        raise InputError("COUNT must be from 1 to {most}, not {count}.", most=_MOST_WELLS, count=count)
    if spacing is not None and not 0 <= spacing < math.inf:
        raise InputError("SPACING must be a distance of 0 or more, not {value:g}.", value=spacing)


def _planned_points(coordinates: Array) -> Array:
    if coordinates.shape[1] != 2:
        raise InputError("The targets need a row for each planned well, with its X and Y.")
    return coordinates


def _thresholds_for(goal: WellGoal, given: list[Threshold], values: Array, feedback: Feedback) -> tuple[Threshold, ...]:
    if goal != WellGoal.THRESHOLDS:
        if given:
            feedback.warn(Message("The thresholds were ignored. To use them, set GOAL to the cells that pass."))
        return ()
    warn_of_other_unit(given, values, feedback)
    return tuple(Statistics([], given).with_wells_threshold(values, feedback).thresholds)


def _spacing(given: float | None, wells: Wells, would_crowd: bool, feedback: Feedback) -> Spacing:
    """Settle the spacing. Without one, the highest value is sought in adjacent cells, for new draws of the nugget."""
    if given is not None or not would_crowd or len(wells) < 2:
        return Spacing(given or 0.0, given or 0.0)
    half = wells.spacing / 2
    feedback.note(
        Message(
            "With no SPACING, the new wells keep {distance} from each other: half the spacing of the old ones.",
            distance=readable_number(half, 3),
        )
    )
    return Spacing(0.0, half)


def _warn_of_siting(siting: Siting, feedback: Feedback) -> None:
    if siting.clustered_on:
        feedback.warn(
            Message(
                "The wells are clustered on high or on low values, so the rest of the map may differ from them by more "
                "than the doubt allows. A well far from them may gain more than is shown."
            )
        )
    if siting.reaches_far:
        feedback.warn(
            Message(
                "{share:.0f} % of the map is extrapolated, which draws the new wells there. If not all of it matters, "
                "give a boundary.",
                share=100 * siting.extrapolated,
            )
        )


def _measure(
    goal: WellGoal,
    thresholds: Sequence[Threshold],
    function: RandomFunction,
    grid: Grid,
    blocks: Blocks,
    search: SearchRequest,
    feedback: Feedback,
) -> Goal:
    """Set up the measure of a goal, on the distributions that the exact maps have."""
    wells = function.wells
    is_global = len(wells) <= MOST_GLOBAL_SAMPLES
    if is_global and (search.neighbors is not None or math.isfinite(search.radius)):
        feedback.note(
            Message("NEIGHBORS and RADIUS apply beyond {most:,} wells. All were used.", most=MOST_GLOBAL_SAMPLES)
        )
    moving = None if is_global else search.resolved(wells, function.model, feedback)
    kriging = MixtureKriging(function, moving, as_simulated=True)
    if goal == WellGoal.TOTAL:
        return Total(blocks, kriging, feedback)
    if goal == WellGoal.THRESHOLDS:
        return Passing(blocks, kriging, thresholds, feedback)
    on_map = _is_on_map(wells.coordinates, grid)
    return Highest(blocks, kriging, float((wells.values[on_map] if on_map.any() else wells.values).max()))


def _is_on_map(points: Array, grid: Grid) -> Array:
    """Tell whether each point is in a cell that has a value."""
    cells = np.round(grid.locate(points))
    within = np.clip(cells, 0, np.array(grid.shape) - 1)
    return (cells == within).all(axis=1) & grid.mapped[tuple(within.astype(np.int64).T)]


def _usable_targets(points: Array, function: RandomFunction, grid: Grid, feedback: Feedback) -> Array:
    """Give the indices of the targets at which the model has a value, and warn of the others and of any off the map."""
    is_known = has_value(function, points)
    if not is_known.any():
        raise InputError("The trend or secondary raster has no value at any target. Check the CRS of the targets.")
    if missing := np.count_nonzero(~is_known):
        feedback.warn(
            Message("Targets not ranked, because the trend or secondary raster has no value: {count}.", count=missing)
        )
    if outside := np.count_nonzero(is_known & ~_is_on_map(points, grid)):
        feedback.warn(Message("Targets outside the map or its boundary, ranked all the same: {count}.", count=outside))
    return np.flatnonzero(is_known)


def _warn_of_choices(choices: Choices, wanted: int, spacing: float, no_gain: float, feedback: Feedback) -> None:
    if len(choices.indices) < wanted:
        feedback.warn(
            Message(
                "There is room for {found} of the {wanted} wells. Every other place is on an old or a better well, or "
                "nearer to one than SPACING, which is {spacing}.",
                found=len(choices.indices),
                wanted=wanted,
                spacing=readable_number(spacing),
            )
        )
    if useless := np.count_nonzero(choices.gains <= no_gain):
        feedback.warn(
            Message("Wells that would gain nothing, so that their order means nothing: {count}.", count=useless)
        )
