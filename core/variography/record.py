"""Variogram models together with what they describe."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from typing import NamedTuple

from ..common.errors import ModelError
from ..common.feedback import Feedback
from ..common.messages import Message
from ..data.trend import Trend
from .anisotropy import Anisotropy
from .models import Model

METERS_IN = {
    "meters": 1.0,
    "kilometers": 1000.0,
    "centimeters": 0.01,
    "millimeters": 0.001,
    "feet": 0.3048,
    "yards": 0.9144,
    "miles": 1609.344,
    "nautical miles": 1852.0,
}


class WeightedModel(NamedTuple):
    weight: float
    model: Model


class TrendRecord(NamedTuple):
    """The form of the trend that was taken out before a model was fitted."""

    degree: int
    z_degree: int
    raster: bool

    @classmethod
    def of(cls, trend: Trend) -> TrendRecord:
        return cls(trend.degree, trend.z_degree, trend.covariate is not None)


@dataclass(frozen=True)
class ModelRecord:
    """What a model file holds. None means not known, as for a typed model or a layer with no CRS.

    Under `automatic` models the mean, the sill and the histogram are uncertain too. Others are taken as true.
    """

    models: tuple[WeightedModel, ...]
    field: str | None = None
    distance_unit: str | None = None
    normal_scores: bool | None = None
    trend: TrendRecord | None = None
    automatic: bool = False
    secondary: bool = False  # the models describe what a secondary raster leaves
    support: tuple[float, float, float] | None = None  # the sides of the blocks that they describe

    @classmethod
    def of(
        cls,
        model: Model,
        field: str | None = None,
        distance_unit: str | None = None,
        normal_scores: bool | None = None,
        trend: TrendRecord | None = None,
    ) -> ModelRecord:
        return cls((WeightedModel(1.0, model),), field, distance_unit, normal_scores, trend)

    @property
    def most_likely(self) -> Model:
        return max(self.models, key=lambda entry: entry.weight).model

    def with_sill(self, sill: float) -> ModelRecord:
        """The most likely model gets that total sill, and the others change in proportion."""
        factor = sill / self.most_likely.sill
        if math.isclose(factor, 1):
            return self
        models = (
            WeightedModel(weight, model.with_sill(factor * model.sill).rounded()) for weight, model in self.models
        )
        return replace(self, models=tuple(models))

    def on_a_line(self) -> ModelRecord:
        """In 1-D the major range applies, whatever the azimuth."""

        def isotropic(model: Model) -> Model:
            parts = (
                replace(part, anisotropy=Anisotropy((part.anisotropy.ranges[0],) * 3))
                for part in model.structures
                if part.anisotropy.ranges[0] < math.inf
            )
            return Model(model.nugget, tuple(parts))

        return replace(self, models=tuple(WeightedModel(weight, isotropic(model)) for weight, model in self.models))

    def adapted_to(self, field: str, distance_unit: str | None, feedback: Feedback) -> ModelRecord:
        if self.field is not None and self.field.casefold() != field.casefold():
            feedback.warn(
                Message("The model was made for {made}, and is used here for {used}.", made=self.field, used=field)
            )
        if self.distance_unit == distance_unit:
            return self
        if self.distance_unit is None or distance_unit is None:
            feedback.warn(
                Message("The model or the wells have no stated distance unit. Their units are assumed to agree.")
            )
            return self
        if not {self.distance_unit, distance_unit} <= METERS_IN.keys():
            raise ModelError(
                "The model's ranges are in {made} and the wells in {used}, which cannot be converted. "
                "Fit the model again on these wells.",
                made=self.distance_unit,
                used=distance_unit,
            )
        feedback.warn(
            Message(
                "The model's horizontal ranges were converted from {made} to {used}. Vertical ranges follow the Z "
                "field and were left as they are.",
                made=self.distance_unit,
                used=distance_unit,
            )
        )
        factor = METERS_IN[self.distance_unit] / METERS_IN[distance_unit]
        models = tuple(WeightedModel(weight, model.stretched(factor)) for weight, model in self.models)
        support = self.support and (factor * self.support[0], factor * self.support[1], self.support[2])
        return replace(self, models=models, distance_unit=distance_unit, support=support)
