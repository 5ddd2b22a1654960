"""Kriging of one property: ordinary, simple, universal, with an external drift, or multi-Gaussian."""

from __future__ import annotations

import copy
import math
import threading
from collections import Counter
from dataclasses import dataclass, field
from enum import IntEnum
from typing import Any

import numpy as np

from ..common.arrays import Array
from ..common.errors import InputError
from ..common.feedback import Feedback, Quiet
from ..common.messages import Message, readable_number
from ..compute.backend import Cost
from ..data.grid import Grid
from ..data.secondary import SecondaryRaster
from ..data.trend import NO_TREND, Trend
from ..data.wells import Wells, merge_repeats
from ..kriging.engine import Block
from ..kriging.selection import SearchRequest
from ..modeling.mixture_kriging import MixtureKriging
from ..modeling.preparation import prepare_random_function
from ..modeling.residuals import Distribution
from ..stats.decluster import declustering_weights
from ..stats.summary import DEFAULT_QUANTILES, Statistics
from ..stats.transforms import possible_values
from ..variography.models import Model
from ..variography.record import ModelRecord
from .exact_maps import summary_bands
from .ties import TiedDistribution, Ties, ties_of_kriging


class KrigingMethod(IntEnum):
    """The kinds of kriging, numbered as the choices of the parameter METHOD."""

    ORDINARY = 0
    SIMPLE = 1
    UNIVERSAL = 2
    EXTERNAL_DRIFT = 3
    MULTI_GAUSSIAN = 4

    @property
    def key(self) -> str:
        """The name that a run's settings record, such as "external drift"."""
        return self.name.lower().replace("_", " ").replace("multi ", "multi-")


@dataclass(frozen=True)
class KrigingRequest:
    """The options of kriging, as the user gives them.

    Attributes
    ----------
    method : KrigingMethod
    mean : float or None
        For simple kriging, in the property's unit. None takes the declustered mean.
    trend : Trend or None
        None leaves it to the model's record or to the fit. If the record has none, universal kriging takes a linear
        one.
    search : SearchRequest
    block : Block or None
        None for point kriging.
    minimum, maximum : float or None
        The limits that values stay within, in the property's unit. Without normal scores, estimates are held at them.
    statistics : Statistics
        For multi-Gaussian kriging, the quantiles and thresholds to map.
    secondary_raster : SecondaryRaster or None
        The secondary variable of collocated cokriging.
    """

    method: KrigingMethod = KrigingMethod.ORDINARY
    mean: float | None = None
    trend: Trend | None = None
    search: SearchRequest = field(default_factory=SearchRequest)
    block: Block | None = None
    minimum: float | None = None
    maximum: float | None = None
    statistics: Statistics = field(default_factory=Statistics)
    secondary_raster: SecondaryRaster | None = None


class Kriging:
    """Kriging of one property by any `KrigingMethod`, as an `Estimator`.

    Its bands are estimate and stddev, in the property's unit, or for multi-Gaussian kriging those of `Statistics`.

    Parameters
    ----------
    wells : Wells
    model : Model, ModelRecord or None
        None has it fitted.
    request : KrigingRequest
    feedback : Feedback

    Attributes
    ----------
    random_function : RandomFunction
        The samples, trend, transform and models that are used.
    limits : tuple of float
        The lowest and highest values that it gives, which may be infinite.
    """

    def __init__(
        self, wells: Wells, model: Model | ModelRecord | None, request: KrigingRequest, feedback: Feedback
    ) -> None:
        self._request, self.tally, self._lock = request, Counter[str](), threading.Lock()
        self._ties: Ties | None = None
        use_scores = request.method == KrigingMethod.MULTI_GAUSSIAN
        if use_scores and request.block:
            raise InputError(
                "Multi-Gaussian kriging is for points: a block's distribution is not that of a point. "
                "Use ordinary kriging for blocks, or simulate and average."
            )
        mean = _mean(wells, request, feedback)
        if use_scores:
            distribution = Distribution(True, mean, request.minimum, request.maximum)
        else:
            distribution = Distribution(False, mean, ordinary=True)
            # Only the limits that were given: an estimate is linear in the wells, and an elevation may pass 0.
            minimum = -math.inf if request.minimum is None else request.minimum
            self.limits = possible_values(wells, minimum, request.maximum)
        trend = _trend(wells, model, request)
        self.random_function = random_function = prepare_random_function(
            wells, model, distribution, trend, feedback, secondary_raster=request.secondary_raster
        )
        self.wells, self.names = random_function.wells, ["estimate", "stddev"]
        self._search = request.search.resolved(random_function.wells, random_function.model, feedback)
        self.is_global = self._search is None
        self._kriging = MixtureKriging(random_function, self._search, request.block)
        if use_scores:
            self.limits = random_function.limits
            self._statistics = request.statistics.with_wells_threshold(random_function.wells.values, feedback)
            self.names = self._statistics.names
        elif request.statistics.thresholds:
            feedback.warn(Message("Thresholds need multi-Gaussian or indicator kriging. They were ignored."))
        if not use_scores and request.statistics.quantiles not in ([], list(DEFAULT_QUANTILES)):
            feedback.warn(Message("Quantiles need multi-Gaussian kriging. They were ignored."))
        if request.block:
            sides = " × ".join(map(readable_number, request.block.sides))
            feedback.note(Message("Each value is the average over a block of {sides}.", sides=sides))

    def __call__(self, points: Array) -> Array:
        conditional = self._kriging(points)
        if self._request.method != KrigingMethod.MULTI_GAUSSIAN:
            estimates = self._held(conditional.medians)
            tied = self._ties(points, estimates).tied if self._ties else estimates
            return np.array([tied, conditional.gaussian_deviations])
        if self._ties:
            conditional = TiedDistribution.of(conditional, self._ties, points)
        return summary_bands(conditional, self._statistics)

    def cost(self, points: int) -> Cost:
        """Estimate the work for so many points."""
        return self._kriging.cost(points)

    def _held(self, estimates: Array) -> Array:
        """Clip estimates to the limits, and count those that were beyond one by more than rounding."""
        held = np.clip(estimates, *self.limits)
        count = np.count_nonzero(np.abs(held - estimates) > 1e-9 * np.abs(self.wells.values).max())
        with self._lock:
            self.tally["held"] += int(count)
        return held

    def tied(self, samples: Wells, grid: Grid, feedback: Feedback) -> tuple[Kriging, Ties]:
        """Make a copy whose first band equals the `samples` in the cells of `grid` that hold them."""
        tied = copy.copy(self)
        tied._ties = ties = ties_of_kriging(self._kriging, samples, grid, self.limits, feedback)
        ties.report(self._request.block is not None, feedback)
        return tied, ties

    def describe(self) -> dict[str, Any]:
        """List the settings that reproduce the result, as JSON values."""
        block = self._request.block
        return {
            "method": f"{self._request.method.key} kriging",
            **self.random_function.describe(),
            "minimum": self._request.minimum,
            "maximum": self._request.maximum,
            **(self._ties.describe() if self._ties else {}),
            "search": self._search and self._search.describe(),
            "block": block and {"sides": block.sides, "divisions": block.divisions},
        }


def _mean(wells: Wells, request: KrigingRequest, feedback: Feedback) -> float | None:
    """Choose the mean of simple kriging: the given one, or else the declustered one. Other methods get None."""
    if request.method != KrigingMethod.SIMPLE:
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
    """Choose the trend that the method needs, or refuse one that does not suit it."""
    trend, recorded = request.trend, model.trend if isinstance(model, ModelRecord) else None
    if request.method == KrigingMethod.EXTERNAL_DRIFT and not (trend and trend.covariate):
        raise InputError("Kriging with an external drift needs that raster. Give it as the trend raster, TREND_RASTER.")
    if request.method == KrigingMethod.UNIVERSAL and trend is None and not (recorded and any(recorded)):
        spans = np.ptp(wells.coordinates, axis=0) > 0
        return Trend(int(spans[:2].any()), int(spans[2:].any()))
    if request.method == KrigingMethod.UNIVERSAL and trend is not None and not trend:
        raise InputError("Universal kriging needs a trend. Choose one, or use ordinary kriging.")
    return NO_TREND if request.method == KrigingMethod.SIMPLE and trend is None and recorded is None else trend
