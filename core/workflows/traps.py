"""Closure: the traps of a top, filled to their spill points."""

from __future__ import annotations

from contextlib import ExitStack
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from ..common.arrays import Array
from ..common.errors import InputError
from ..common.feedback import DEFAULT_FEEDBACK, Feedback, Portion, Quiet
from ..common.messages import Message
from ..common.public import public, unusable
from ..compute.backend import preferring_numba
from ..data.ensemble import Ensemble, Realizations, Stack
from ..data.fault_polygons import fault_traces
from ..data.grid import Grid
from ..data.maps import Maps
from ..data.table import WellTable
from ..data.thresholds import above
from ..formats.cell_outlines import outline_of_cells
from ..formats.stacks import warn_of_large_stack
from ..formats.stored import Output, collect_maps, collect_realizations, require_tiff_name, scratch_stack
from ..reservoir.traps.filling import ColumnHeights, TrapFilling
from ..reservoir.traps.matching import Matching
from ..reservoir.traps.seals import cut_links
from ..reservoir.traps.table import report_traps, trap_table, warn_of_spills_outside_wells, without_margin
from ..reservoir.volumes.aligned import AlignedInputs
from ..reservoir.volumes.geometry import Geometry
from ..stats.summary import DEFAULT_QUANTILES, Statistics, summary_tiles
from .amounts import downward_sign, opened_amounts
from .arguments import Numbers, ThresholdsLike, as_statistics, as_thresholds
from .stacks import StackLike, opened_stack
from .summarizing import fits_in_memory


@dataclass(frozen=True)
class ClosureResult:
    """The closures of a top.

    Attributes
    ----------
    maps : Maps
        Of the column height, in the unit of Z and 0 outside closures. "P(>0)" is the chance of a closure.
    contact : Ensemble or None
        The spill level in each realization, which outside closures is the top itself. `volumes` takes it as its
        contact. None if it was too large for memory, and only `output` was given.
    traps : WellTable
        A row for each trap, the largest first: `trap`, `chance`, `joined`, `open`, `open_share`, the quantiles of
        `crest`, `spill`, `column` and `area` (such as `area_q50`, in m²), its place `x` and `y`, and its spill point
        `spill_x` and `spill_y`.
    cells : list of ndarray of int
        For each trap, the flat indices of the cells that it holds in at least half of its realizations.
    grid : Grid
    """

    maps: Maps = field(repr=False)
    contact: Ensemble | None = field(repr=False)
    traps: WellTable
    cells: list[Array] = field(repr=False)
    grid: Grid = field(repr=False)

    @property
    def outlines(self) -> list[bytes]:
        """Each trap's `cells` as a multipolygon in well-known binary. It needs GDAL."""
        return [outline_of_cells(each, self.grid) for each in self.cells]


@public
def closure(
    top: StackLike,
    faults: Any = None,
    *,
    z_direction: str | None = None,
    quantiles: Numbers = DEFAULT_QUANTILES,
    thresholds: ThresholdsLike = (),
    output: Output = None,
    output_contact: Output = None,
    feedback: Feedback = DEFAULT_FEEDBACK,
) -> ClosureResult:
    """Fill every trap to its spill point in each realization of a top, and match the traps across them.

    Parameters
    ----------
    top : Ensemble, Maps or path
        A 2-D stack or any raster. Of finished maps, only the mean or the estimate is used.
    faults : polylines, optional
        Each is rows of X and Y in the top's CRS, or a Shapely line. A narrow ring is a fault polygon. They all seal.
    z_direction : "depth" or "elevation", optional
        By default it is detected, as in `volumes`.
    quantiles : sequence of float
        In percent, for the maps and the traps. q10 is the low value.
    thresholds : text, number, Threshold or a sequence of them, optional
        On the column height, in the unit of Z, besides the one above 0.
    output, output_contact : path, optional
        GeoTIFFs to stream the maps and the spill levels to, in place of holding them in memory.

    Returns
    -------
    ClosureResult
    """
    statistics = as_statistics(quantiles, [above(0), *as_thresholds(thresholds)])
    if output is not None:
        require_tiff_name(output)
    with ExitStack() as files:
        stack = _opened_top(top, files, feedback)
        grid, count = stack.grid, stack.realizations
        # Read as `volumes` reads it, so that both see the same cells and the same direction.
        inputs = AlignedInputs({"TOP": stack, "THICKNESS": 1.0}, grid, stack.crs, True, feedback)
        downward = Geometry(inputs, downward_sign(z_direction), True, feedback).downward
        traces = fault_traces([] if faults is None else faults, feedback)
        held = np.empty((count, *grid.shape), dtype=np.float32) if fits_in_memory(grid, 2 * count) else None
        filling = TrapFilling(grid, stack.crs, cut_links(traces, grid, feedback), downward, held)
        is_scratch = output_contact is None and output is not None and held is None
        path = files.enter_context(scratch_stack(output)) if is_scratch else output_contact
        if path is not None:
            warn_of_large_stack(grid, count, feedback)
        tops = (inputs.get("TOP", index)[0] for index in range(count))
        run = _contact_run(stack, downward, len(traces))
        batches = filling.contacts(tops, count, Portion(feedback, 0, 0.75))
        with preferring_numba(filling.cost(count).is_large):
            contact = collect_realizations(batches, count, grid, run, stack.crs, path, stack.path)
        matching = Matching(filling.closures, filling.column_sums, Portion(feedback, 0.75, 0.85))
        traps = trap_table(matching, grid, downward, statistics.quantiles)
        report_traps(matching, traps, float(filling.column_sums @ filling.cell_areas), feedback)
        warn_of_spills_outside_wells(traps, stack, feedback)
        with opened_stack(contact) as levels:
            # With no closure, the summary would blame its threshold.
            last = Portion(feedback, 0.85, 1) if filling.column_sums.any() else Quiet(feedback)
            heights: Realizations = ColumnHeights(stack, levels, downward) if held is None else Ensemble(held, grid)
            maps = _column_maps(heights, contact, statistics, output, stack, last)
    cells = [without_margin(matching.outline(each), grid) for each in matching.traps]
    return ClosureResult(maps, None if is_scratch else contact, traps, cells, grid)


def _opened_top(top: StackLike, files: ExitStack, feedback: Feedback) -> Stack:
    stack = opened_amounts({"TOP": top}, files, feedback).get("TOP")
    if stack is None or isinstance(stack, (int, float)):
        raise unusable("top", top)
    if stack.categories:
        raise InputError("The input holds facies, not a top. Choose a raster or a stack of depths or elevations.")
    if stack.grid.layers > 1:
        raise InputError(
            "The input has {layers} layers, and a top is a map. Simulate the top's depth with no Z field.",
            layers=stack.grid.layers,
        )
    if not np.isfinite(stack.realization(0)).any():
        raise InputError("The stack holds no values, only NoData. Check that it is the right file.")
    if stack.realizations == 1 and not stack.statistic:
        feedback.note(Message("The top is one map, so each chance is 0 or 1. Give realizations for a range."))
    return stack


def _contact_run(top: Stack, downward: float, faults: int) -> dict[str, Any]:
    """Keep the top's record, by which `volumes` holds the two in step, and its name, which may tell its unit."""
    name = top.run.get("field") or ("" if "seed" in top.run or not top.path else top.path.stem)
    settings = {"z_direction": "depth" if downward > 0 else "elevation", "faults": faults}
    return {**top.run, **({"field": name} if name else {}), "closure": settings}


def _column_maps(
    heights: Realizations, contact: Ensemble, statistics: Statistics, output: Output, top: Stack, feedback: Feedback
) -> Maps:
    statistics = statistics.completed(heights, feedback if top.realizations > 1 else Quiet(feedback))
    kept = ("closure", "distance_unit", "drilled_area", "field_unit")
    run = {key: value for key, value in contact.run.items() if key in kept}
    run.update(statistics.describe(), field=f"column of {contact.run.get('field') or 'top'}")
    run["realizations"] = top.realizations
    tiles = summary_tiles(heights, statistics, feedback)
    return collect_maps(statistics.names, tiles, top.grid, run, top.crs, output, top.path)
