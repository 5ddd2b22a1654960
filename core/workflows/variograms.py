"""Experimental variograms and the variogram map."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from ..common.arrays import Array
from ..common.feedback import DEFAULT_FEEDBACK, Feedback, Portion
from ..common.public import public
from ..data.maps import Maps
from ..data.table import WellTable
from ..data.thresholds import Threshold
from ..data.wells import Wells
from ..modeling.continuity import Continuity, greatest_continuity
from ..variography.experimental import Estimator, ExperimentalVariogram
from ..variography.models import Model
from ..variography.request import LagRequest, VariogramRequest, requested_variograms
from ..variography.surface import VariogramSurface, variogram_surface
from ..variography.variogram_data import model_for_data, prepare_variogram_data
from .arguments import Choice, ModelLike, Numbers, ThresholdsLike, as_model, as_numbers, as_thresholds, chosen
from .wells import WellsLike, as_wells, column_of


@dataclass(frozen=True)
class Variograms:
    """Experimental variograms.

    Attributes
    ----------
    wells : Wells
        The samples as they were measured: merged, and as normal scores or indicators if those were asked for.
    by_estimator : dict
        For each estimator, the first being the one asked for, an `ExperimentalVariogram` for each direction.
    indicator : Threshold or None
    model : Model or None
        The model that was given, in the terms of these values.
    """

    wells: Wells = field(repr=False)
    by_estimator: dict[Estimator, list[ExperimentalVariogram]] = field(repr=False)
    indicator: Threshold | None
    model: Model | None

    @property
    def table(self) -> WellTable:
        """A row for each class of the first estimator: direction, distance, gamma, pairs, and reliable as 1 or 0."""
        curves = next(iter(self.by_estimator.values()))
        names = {"distance": "distances", "gamma": "gammas", "pairs": "pairs", "reliable": "reliable"}
        columns = {column: np.concatenate([getattr(each, name) for each in curves]) for column, name in names.items()}
        columns.update(pairs=columns["pairs"].astype(np.int64), reliable=columns["reliable"].astype(np.int64))
        return WellTable({"direction": [each.direction.key for each in curves for _ in each.pairs], **columns})

    def to_xarray(self) -> Any:
        """Give the table as an `xarray.Dataset`."""
        return self.table.to_xarray()


@public
def variogram(
    wells: WellsLike,
    *,
    field: str | None = None,
    estimator: Choice = "matheron",
    compare: Sequence[Choice] = (),
    lag: float | None = None,
    lags: int | None = None,
    lag_tolerance: float | None = None,
    azimuths: Numbers = (),
    angle_tolerance: float | None = None,
    bandwidth: float | None = None,
    vertical_band: float | None = None,
    vertical: bool = False,
    down_well: bool = False,
    vertical_lag: float | None = None,
    vertical_lags: int | None = None,
    vertical_lag_tolerance: float | None = None,
    normal_scores: bool = False,
    second: str | Array | None = None,
    indicator: ThresholdsLike = None,
    model: ModelLike = None,
    feedback: Feedback = DEFAULT_FEEDBACK,
) -> Variograms:
    """Measure how values differ with distance: in all directions, by azimuth, vertically or down the well.

    Parameters
    ----------
    wells : Wells, path or table
        The samples. `field` names the property's column of a table; `read_wells` has more options.
    estimator : "matheron", "cressie-hawkins", "dowd", "mw1", "mw2", "lv" or "slv"
        The last four are the integral estimators of Saccomano, Savioli and Bidner.
    compare : sequence of str
        Further estimators to measure.
    lag, lags, lag_tolerance : optional
        The distance between classes, their number and their half-width. By default the lag follows the well spacing,
        the classes reach half the extent of the wells, and the tolerance is half a lag.
    azimuths : sequence of float
        In degrees clockwise from north. By default all directions are pooled.
    angle_tolerance, bandwidth, vertical_band : float, optional
        How far a pair may lie from an azimuth: in degrees (22.5), across it, and in Z.
    vertical, down_well : bool
        Add the pairs along the Z axis, and those within one well.
    vertical_lag, vertical_lags, vertical_lag_tolerance : optional
        For those, in the unit of Z. By default whole log steps, to half the length of a log.
    normal_scores : bool
        Measure the declustered normal scores, as simulation does.
    second : str or array of (samples,), optional
        Another column, for the cross-variogram.
    indicator : text or Threshold, optional
        Such as ">0.12", for the variogram of that event.
    model : Model, ModelRecord, text or path, optional
        To compare with.

    Returns
    -------
    Variograms
        Gamma is in the property's unit, squared.
    """
    wells, events = as_wells(wells, field, feedback), as_thresholds(indicator)
    record = as_model(model, wells.metadata, feedback)
    request = VariogramRequest(
        LagRequest(lag, lags, lag_tolerance),
        as_numbers(azimuths, "°"),
        angle_tolerance,
        bandwidth,
        vertical_band,
        vertical,
        down_well,
        LagRequest(vertical_lag, vertical_lags, vertical_lag_tolerance),
    )
    others = None if second is None else column_of(wells, second, feedback)
    wells, others = prepare_variogram_data(wells, others, normal_scores, events, feedback)
    names = [estimator, *([compare] if isinstance(compare, str) else compare)]
    estimators = list(dict.fromkeys(Estimator(chosen(name, Estimator.__members__)) for name in names))
    found = requested_variograms(wells, others, request, estimators, feedback)
    return Variograms(
        wells,
        found,
        events[0] if events else None,
        model_for_data(record, wells, normal_scores, feedback) if record else None,
    )


@dataclass(frozen=True)
class VariogramMapResult:
    """The variogram for every separation in the plane.

    Attributes
    ----------
    maps : Maps
        "gamma" and "pairs", each (1, rows, columns), in cells of one lag. The middle cell is no separation.
    surface : VariogramSurface
        The same arrays, with their grid and its center.
    continuity : Continuity or None
        The `azimuth` of greatest continuity in degrees, and the `ratio` of the ranges. None if none stands out.
    """

    maps: Maps = field(repr=False)
    surface: VariogramSurface = field(repr=False)
    continuity: Continuity | None

    def to_xarray(self) -> Any:
        """Give the maps as an `xarray.Dataset`."""
        return self.maps.to_xarray()


@public
def variogram_map(
    wells: WellsLike,
    *,
    field: str | None = None,
    lag: float | None = None,
    lags: int | None = None,
    vertical_band: float | None = None,
    normal_scores: bool = False,
    feedback: Feedback = DEFAULT_FEEDBACK,
) -> VariogramMapResult:
    """Map Matheron's variogram for every direction and distance, and find the direction of greatest continuity.

    Parameters
    ----------
    wells, lag, lags, vertical_band, normal_scores
        As for `variogram`.

    Returns
    -------
    VariogramMapResult
    """
    wells = prepare_variogram_data(as_wells(wells, field, feedback), None, normal_scores, [], feedback).wells
    surface = variogram_surface(wells, LagRequest(lag, lags), vertical_band, Portion(feedback, 0, 0.7))
    run = {**wells.metadata.describe(), "normal_scores": normal_scores, "center": surface.center.tolist()}
    bands = {"gamma": surface.gammas[None], "pairs": surface.pairs[None]}
    maps = Maps(bands, surface.grid, run, wells.metadata.crs, kind="variogram map")
    return VariogramMapResult(maps, surface, greatest_continuity(wells, Portion(feedback, 0.7, 1)))
