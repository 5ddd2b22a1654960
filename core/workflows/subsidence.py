"""Subsidence of the surface above a compacting reservoir."""

from __future__ import annotations

import math
from collections.abc import Iterator
from contextlib import ExitStack
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, Callable, NamedTuple

import numpy as np

from ..common.arrays import Array
from ..common.errors import InputError
from ..common.feedback import DEFAULT_FEEDBACK, Feedback
from ..common.messages import Message, readable_number, significant
from ..common.public import public
from ..compute.memory import require_memory
from ..data.batch import Batch
from ..data.ensemble import Ensemble, Realizations
from ..data.grid import Grid
from ..data.maps import Maps
from ..formats.crs import parse_crs
from ..formats.stacks import check_stack_fits, warn_of_large_stack
from ..formats.stored import Output, collect_realizations, require_tiff_name
from ..reservoir.geomechanics.bowl_grid import BowlGrid, cell_in_meters
from ..reservoir.geomechanics.burial import Burial, depth_maps, meters_in_depths, require_depths
from ..reservoir.geomechanics.quantities import on_map
from ..reservoir.geomechanics.subsidence import Bowls, CompactionMaps, meters_in_compaction
from ..reservoir.volumes.pairing import paired_realizations
from .stacks import RasterLike, StackLike, opened_stack

_POISSON = 0.25
_STATISTICS = ("mean", "estimate", "median")  # the sum is linear, so the mean map gives the mean bowl
_NOT_INHERITED = ("data_median", "data_middle", "drilled_area", "field_unit", "quantiles", "thresholds", "realizations")


@dataclass(frozen=True)
class SubsidenceResult:
    """The subsidence bowl of each realization, and its measures.

    Attributes
    ----------
    ensemble : Ensemble
        In meters and positive down, (realizations, 1, rows, columns), on a grid that reaches past the reservoir.
    deepest, uplift : ndarray, (realizations,)
        The greatest fall and the greatest rise of the surface, in meters. Each is 0 where there is none.
    volume : ndarray, (realizations,)
        That of the whole bowl in m³, which is 2 (1 − ν) times that of the compaction.
    volume_on_grid : ndarray, (realizations,)
        The sum of the bowl's cells, in m³. The rest lies thinly beyond the grid.
    preview : Maps
        The "median" bowl near the reservoir, thinned for drawing. `summarize` gives the whole map.
    """

    ensemble: Ensemble = field(repr=False)
    deepest: Array
    uplift: Array = field(repr=False)
    volume: Array = field(repr=False)
    volume_on_grid: Array = field(repr=False)
    preview: Maps = field(repr=False)

    @property
    def deepest_range(self) -> tuple[float, float, float]:
        """The q10, the median and the q90 of the deepest point, in meters."""
        low, median, high = np.quantile(self.deepest, [0.1, 0.5, 0.9]).tolist()
        return low, median, high

    @property
    def share_on_grid(self) -> float:
        """The share of the bowls' volume that lies on the grid. NaN if there is none, or uplift cancels most of it."""
        whole = float(self.volume.sum())
        share = float(self.volume_on_grid.sum()) / whole if whole else math.nan
        return min(share, 1.0) if 0 <= share <= 1.001 else math.nan


class Overburden(NamedTuple):
    """The checked arguments of a subsidence, as `subsidence` describes them."""

    depth: float | RasterLike
    poisson: float
    margin: float | None


def as_overburden(
    depth: float | RasterLike | None, poisson: float = _POISSON, margin: float | None = None
) -> Overburden:
    """Check the depth, Poisson's ratio and the margin, as far as that can be done with no compaction."""
    if depth is None:
        raise InputError("Subsidence needs the depth of the reservoir. Give it in meters, as a number or a raster.")
    if isinstance(depth, (int, float, np.number)):
        depth = float(depth)
        require_depths(depth, depth)
    elif not callable(depth):
        with opened_stack(depth, _STATISTICS) as stack:
            meters_in_depths(stack)
    if not 0 <= poisson <= 0.5:
        raise InputError("Poisson's ratio must be from 0 to 0.5, not {value:g}.", value=poisson)
    if margin is not None and not 0 <= margin <= 1e7:
        raise InputError("The margin must be from 0 to {most:,.0f} m, not {value:g}.", most=1e7, value=margin)
    return Overburden(depth, float(poisson), margin)


@public
def subsidence(
    compaction: StackLike,
    depth: float | RasterLike | None,
    *,
    poisson: float = _POISSON,
    margin: float | None = None,
    output: Output = None,
    feedback: Feedback = DEFAULT_FEEDBACK,
) -> SubsidenceResult:
    """Sum Geertsma's nucleus of strain over each realization of compaction: the subsidence of an elastic half-space.

    Parameters
    ----------
    compaction : Ensemble, Maps or path
        In meters, from `compaction`, or any raster. NoData adds nothing. Of finished maps, the mean is used, or else
        the estimate or the median.
    depth : float or raster
        Of the middle of the reservoir, in meters below the ground or the seabed. A raster may be in any CRS, hold
        elevations below 0, be in feet if its name ends in _ft, or be a stack of realizations.
    poisson : float
        Poisson's ratio of the rock around the reservoir, from 0 to 0.5.
    margin : float, optional
        How far the grid reaches past that of the compaction, in meters. By default 3 times the greatest depth.
    output : path, optional
        A GeoTIFF to stream the bowls to, in place of holding them in memory.

    Returns
    -------
    SubsidenceResult
    """
    overburden = as_overburden(depth, poisson, margin)
    with opened_stack(compaction, _STATISTICS) as stack:
        meters = meters_in_compaction(stack, feedback)
        if stack.statistic:
            feedback.warn(
                Message(
                    "The input holds finished maps, so only its {band} is used. That does not give the median bowl, "
                    "nor the range of the deepest point. Give the realizations for those.",
                    band=stack.statistic,
                )
            )
        return subsidence_of(overburden, stack, stack.run, stack.crs, output, feedback, meters)


def subsidence_of(
    overburden: Overburden,
    source: Realizations,
    run: dict[str, Any],
    crs: str,
    output: Output,
    feedback: Feedback,
    meters: float = 1.0,
) -> SubsidenceResult:
    """Compute the bowls of realizations of compaction, each read once. `meters` is the meters in their unit."""
    if output is not None:
        require_tiff_name(output)
    plan, poisson = Grid(*source.grid.plan), overburden.poisson
    cell = cell_in_meters(plan, crs, run.get("distance_unit"), feedback)
    with ExitStack() as files:
        depths, pairs = _paired_depths(overburden.depth, source, run, crs, files, feedback)
        compaction, count = CompactionMaps(source, run, meters, feedback), len(pairs)
        burial = Burial(depths, compaction.has_rock, cell, feedback)
        layout = BowlGrid.around(plan, cell, burial.span, overburden.margin, count, feedback)
        if output is None:
            require_memory(4 * count * layout.grid.cell_count)
        else:
            check_stack_fits(Path(output), layout.grid, count)
            warn_of_large_stack(layout.grid, count, feedback)
        _note_overburden(burial.span, poisson, layout.margin, feedback)
        bowls = Bowls(compaction, burial, pairs, layout, poisson)
        batches = bowls.batches(feedback)
        first = [next(batches)]  # the record is written before any band, and its threshold needs a bowl
        depth = overburden.depth if isinstance(overburden.depth, float) else "raster"
        record = {
            **{key: value for key, value in run.items() if key not in _NOT_INHERITED},
            "field": "subsidence",
            "unit": "m",
            "subsidence": {"depth": depth, "poisson": poisson, "margin": layout.margin},
            "default_threshold": str(bowls.usual_threshold()),
        }
        ensemble = collect_realizations(_resumed(first, batches), count, layout.grid, record, crs, output)
    preview = Maps({"median": np.median(bowls.shown, axis=0)[None]}, bowls.shown_grid, record, crs)
    volume = 2 * (1 - poisson) * bowls.compacted
    result = SubsidenceResult(ensemble, bowls.deepest, bowls.uplift, volume, bowls.volume_on_grid, preview)
    _note_result(result, feedback)
    return result


def _resumed(first: list[Batch], rest: Iterator[Batch]) -> Iterator[Batch]:
    """Yield the batch in `first` and then the rest, without holding on to it."""
    yield first.pop()
    yield from rest


def _paired_depths(
    depth: float | RasterLike, source: Realizations, run: dict[str, Any], crs: str, files: ExitStack, feedback: Feedback
) -> tuple[Callable[[int], Array], Array]:
    """Give a reader of the depth's realizations, and which goes with which of the compaction, (realizations, 2)."""
    plan, count = Grid(*source.grid.plan), source.realizations
    if isinstance(depth, float) or callable(depth):
        values = on_map(depth, plan)
        return lambda _: values, np.column_stack([np.arange(count), np.zeros(count, dtype=np.int64)])
    stack = files.enter_context(opened_stack(depth, _STATISTICS))
    if stack.statistic:
        feedback.note(
            Message(
                "{name} holds finished maps, so only its {band} is used, with no uncertainty.",
                name="DEPTH_RASTER",
                band=stack.statistic,
            )
        )
    if meters_in_depths(stack) is None and any(parse_crs(each).unit == "feet" for each in (crs, stack.crs)):
        feedback.warn(
            Message("The map is in feet, but DEPTH_RASTER is taken as meters. If it is in feet, end its name in _ft.")
        )
    # Pairing needs only the record and the count.
    recorded = Ensemble(np.empty((count, 0, 0, 0)), plan, run=run)
    picks = paired_realizations({"INPUT": recorded, "DEPTH_RASTER": stack}, False, feedback)
    return depth_maps(stack, plan, crs, feedback), np.column_stack([picks["INPUT"], picks["DEPTH_RASTER"]])


def _note_overburden(depths: tuple[float, float], poisson: float, margin: float, feedback: Feedback) -> None:
    feedback.note(
        Message(
            "The reservoir lies {depth} m below the ground or the seabed, in uniform elastic rock with a Poisson's "
            "ratio of {poisson:g}. The bowl's grid reaches {margin} m past that of the compaction.",
            depth="–".join(dict.fromkeys(map(readable_number, depths))),
            poisson=poisson,
            margin=readable_number(margin),
        )
    )


def _note_result(result: SubsidenceResult, feedback: Feedback) -> None:
    low, median, high = (readable_number(each, 3) for each in result.deepest_range)
    if len(result.deepest) > 1:
        feedback.note(
            Message(
                "The deepest point subsides by {median} m, and by {low} to {high} m in 80 % of the realizations.",
                median=median,
                low=low,
                high=high,
            )
        )
    else:
        feedback.note(Message("The deepest point subsides by {value} m. One map gives it no range.", value=median))
    if result.uplift.any():
        feedback.warn(
            Message(
                "Negative compaction lifts the surface, by up to {value} m. Uplift is negative in the output.",
                value=readable_number(result.uplift.max(), 3),
            )
        )
    if not math.isnan(result.share_on_grid):
        feedback.note(
            Message(
                "The whole bowl holds {volume:,.0f} m³, and {percent:.1f} % of that lies on the grid. The rest is "
                "spread thinly beyond it: a wider MARGIN holds more.",
                volume=significant(float(np.median(result.volume)), 4),
                percent=100 * result.share_on_grid,
            )
        )
