"""Kriging of one property: ordinary, simple, universal, with an external drift, or multi-Gaussian."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from enum import IntEnum
from typing import Any

import numpy as np

from ..arrays import Array
from ..errors import InputError
from ..evidence import Distribution
from ..feedback import DEFAULT_FEEDBACK, Feedback, Portion, Quiet
from ..forecaster import Forecaster
from ..grid import Grid
from ..kriging.engine import Block
from ..kriging.selection import SearchRequest
from ..messages import Message, readable_number
from ..preparation import on_the_map, prepare_study
from ..secondary import Guide
from ..simulation.summary import DEFAULT_QUANTILES, Statistics
from ..simulation.thresholds import Threshold
from ..stats.decluster import declustering_weights
from ..stats.trend import NO_TREND, Trend
from ..variogram.models import Model
from ..variogram.record import ModelRecord
from ..wells import Wells, merge_repeats
from .estimates import box_around, estimate_grid, estimate_points


class Method(IntEnum):
    ORDINARY = 0
    SIMPLE = 1
    UNIVERSAL = 2
    EXTERNAL_DRIFT = 3
    MULTI_GAUSSIAN = 4

    @property
    def key(self) -> str:
        return self.name.lower().replace("_", " ").replace("multi ", "multi-")


@dataclass(frozen=True)
class KrigingRequest:
    method: Method = Method.ORDINARY
    mean: float | None = None
    trend: Trend | None = None
    search: SearchRequest = field(default_factory=SearchRequest)
    block: Block | None = None
    minimum: float | None = None
    maximum: float | None = None
    statistics: Statistics = field(default_factory=Statistics)
    guide: Guide | None = None


class Kriging:
    def __init__(
        self, wells: Wells, model: Model | ModelRecord | None, request: KrigingRequest, feedback: Feedback
    ) -> None:
        self._request, self.tally = request, Counter[str]()
        scored = request.method == Method.MULTI_GAUSSIAN
        if scored and request.block:
            raise InputError(
                "Multi-Gaussian kriging is for points: a block's distribution is not that of a point. "
                "Use ordinary kriging for blocks, or simulate and average."
            )
        mean = _mean(wells, request, feedback)
        distribution = Distribution(scored, mean, request.minimum, request.maximum, ordinary=not scored)
        trend = _trend(wells, model, request)
        self.study = study = prepare_study(wells, model, distribution, trend, feedback, guide=request.guide)
        self.wells, self.names = study.wells, ["estimate", "stddev"]
        self._search = request.search.resolved(study.wells, study.model, feedback)
        self.is_global = self._search is None
        self._forecaster = Forecaster(study, self._search, request.block)
        if scored:
            self._statistics = request.statistics.with_default(float(np.median(study.wells.values)), feedback)
            self.names = self._statistics.names
        elif request.statistics.thresholds:
            feedback.warn(Message("Thresholds need multi-Gaussian or indicator kriging. They were ignored."))
        if request.block:
            sides = " × ".join(map(readable_number, request.block.sides))
            feedback.note(Message("Each value is the average over a block of {sides}.", sides=sides))

    def __call__(self, points: Array) -> Array:
        forecast = self._forecaster(points)
        if self._request.method != Method.MULTI_GAUSSIAN:
            return np.array([forecast.medians, forecast.gaussian_deviations])
        quantiles = (forecast.quantile(percent / 100) for percent in (50, *self._statistics.quantiles))
        return np.array([*quantiles, *forecast.moments(), *map(forecast.probability, self._statistics.thresholds)])

    def describe(self) -> dict[str, Any]:
        block = self._request.block
        return {
            "method": f"{self._request.method.key} kriging",
            **self.study.describe(),
            "search": self._search and self._search.describe(),
            "block": block and {"sides": block.sides, "divisions": block.divisions},
        }


def _mean(wells: Wells, request: KrigingRequest, feedback: Feedback) -> float | None:
    if request.method != Method.SIMPLE:
        if request.mean is not None:
            feedback.warn(Message("The mean is used by simple kriging only. It was ignored."))
        return None
    if request.mean is not None:
        return request.mean
    merged = merge_repeats(wells, Quiet(feedback))
    mean = float(np.average(merged.values, weights=declustering_weights(merged, Quiet(feedback))))
    feedback.warn(Message("No mean was given, so the declustered one is used: {mean}.", mean=readable_number(mean)))
    return mean


def _trend(wells: Wells, model: Model | ModelRecord | None, request: KrigingRequest) -> Trend | None:
    trend, made = request.trend, model.trend if isinstance(model, ModelRecord) else None
    if request.method == Method.EXTERNAL_DRIFT and not (trend and trend.covariate):
        raise InputError("Kriging with an external drift needs that raster. Give it as the trend raster, TREND_RASTER.")
    if request.method == Method.UNIVERSAL and trend is None and not (made and any(made)):
        spans = np.ptp(wells.coordinates, axis=0) > 0
        return Trend(int(spans[:2].any()), int(spans[2:].any()))
    if request.method == Method.UNIVERSAL and trend is not None and not trend:
        raise InputError("Universal kriging needs a trend. Choose one, or use ordinary kriging.")
    return NO_TREND if request.method == Method.SIMPLE and trend is None and made is None else trend


def krige(
    wells: Wells,
    targets: Grid | Any,
    model: Model | ModelRecord | None = None,
    *,
    method: str = "ordinary",
    mean: float | None = None,
    trend: Trend | None = None,
    neighbors: int | None = None,
    radius: float = math.inf,
    sectors: int = 1,
    per_well: int | None = None,
    block: Sequence[float] | None = None,
    quantiles: Sequence[float] = DEFAULT_QUANTILES,
    thresholds: Sequence[Threshold] = (),
    feedback: Feedback = DEFAULT_FEEDBACK,
) -> dict[str, Array]:
    """Bands by name, each indexed by layer, row and column on a grid, or by point for rows of coordinates."""
    methods = {each.key: each for each in Method}
    if method.lower() not in methods:
        raise InputError("The method must be one of: {names}.", names=", ".join(methods))
    request = KrigingRequest(methods[method.lower()], mean, trend, SearchRequest(neighbors, radius, sectors, per_well))
    request = replace(request, statistics=Statistics(quantiles, thresholds))
    if not isinstance(targets, Grid):
        points = Wells(targets, np.zeros(len(targets))).coordinates
        if points.shape[1] != wells.dimensions:
            raise InputError("The targets need as many coordinates as the wells, {count}.", count=wells.dimensions)
    if block is not None:
        if len(block) != wells.dimensions:
            raise InputError("A block needs a side for each of the {count} coordinates.", count=wells.dimensions)
        request = replace(request, block=Block((*map(float, block), *[0.0] * (wells.dimensions == 1))))
    if isinstance(targets, Grid):
        estimator = Kriging(
            *on_the_map(wells.mapped_on(targets.maps), model, targets.first_center[1]),
            request,
            Portion(feedback, 0, 0.1),
        )
        return estimate_grid(estimator, targets, Portion(feedback, 0.1, 1))
    estimator = Kriging(
        *on_the_map(wells.mapped_on(box_around(wells, points)), model, 0), request, Portion(feedback, 0, 0.5)
    )
    return estimate_points(estimator, Wells(points, points[:, 0]).on_line(0).coordinates, Portion(feedback, 0.5, 1))
