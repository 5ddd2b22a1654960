"""Variogram models together with what they describe."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from typing import NamedTuple

from ..common.errors import ModelError
from ..common.feedback import Feedback
from ..common.messages import Message
from ..data.trend import Trend
from ..data.units import METERS_IN
from .anisotropy import Anisotropy
from .models import Model


class WeightedModel(NamedTuple):
    """A variogram model and its weight among the alternatives of a record.

    Attributes
    ----------
    weight : float
        How likely the model is, relative to the others.
    model : Model
        The variogram model.
    """

    weight: float
    model: Model


class TrendRecord(NamedTuple):
    """The form of the trend that was taken out before a model was fitted.

    Attributes
    ----------
    degree, z_degree : int
        The degrees of the polynomials in X and Y, and in Z.
    raster : bool
        Whether the trend was also linear in a raster.
    """

    degree: int
    z_degree: int
    raster: bool

    @classmethod
    def of(cls, trend: Trend) -> TrendRecord:
        """Record the form of a trend, without its raster."""
        return cls(trend.degree, trend.z_degree, trend.covariate is not None)


@dataclass(frozen=True)
class ModelRecord:
    """One or more variogram models together with what they describe, as a model file holds them.

    None means not known, as for a typed model or a layer with no CRS.

    Attributes
    ----------
    models : tuple of WeightedModel
        Alternative models with their weights. The automatic fit gives several for few wells.
    field : str or None
        The name of the property that was modeled.
    distance_unit : str or None
        The unit of the horizontal ranges, such as "meters" or "feet".
    normal_scores : bool or None
        Whether the models describe normal scores, as opposed to raw values.
    trend : TrendRecord or None
        The form of the trend that was taken out before the fit.
    automatic : bool
        Whether the mean, the sill and the histogram are treated as uncertain too, as after the automatic fit. Other
        models are taken as true.
    secondary : bool
        Whether the models describe what a secondary raster leaves unexplained.
    support : tuple of float or None
        The sides in X, Y and Z of the blocks that the models describe, after a change of support.
    """

    models: tuple[WeightedModel, ...]
    field: str | None = None
    distance_unit: str | None = None
    normal_scores: bool | None = None
    trend: TrendRecord | None = None
    automatic: bool = False
    secondary: bool = False
    support: tuple[float, float, float] | None = None

    @classmethod
    def of(
        cls,
        model: Model,
        field: str | None = None,
        distance_unit: str | None = None,
        normal_scores: bool | None = None,
        trend: TrendRecord | None = None,
    ) -> ModelRecord:
        """Build the record of a single model.

        Parameters
        ----------
        model : Model
            It gets a weight of 1.
        field, distance_unit, normal_scores, trend : optional
            What the model describes, as in the attributes of the same names.

        Returns
        -------
        ModelRecord
            A record whose model is taken as true.
        """
        return cls((WeightedModel(1.0, model),), field, distance_unit, normal_scores, trend)

    @property
    def most_likely(self) -> Model:
        """The model with the largest weight."""
        return max(self.models, key=lambda entry: entry.weight).model

    def with_sill(self, sill: float) -> ModelRecord:
        """Rescale all the models by one factor.

        Parameters
        ----------
        sill : float
            The total sill that the most likely model gets. The others change in proportion.

        Returns
        -------
        ModelRecord
            The rescaled record, with sills rounded to 7 digits, or this one if it has that sill already.
        """
        factor = sill / self.most_likely.sill
        if math.isclose(factor, 1):
            return self
        models = (
            WeightedModel(weight, model.with_sill(factor * model.sill).rounded()) for weight, model in self.models
        )
        return replace(self, models=tuple(models))

    def on_a_line(self) -> ModelRecord:
        """Adapt the models to 1-D data, where the major range applies whatever the azimuth.

        Returns
        -------
        ModelRecord
            A copy whose structures have their major range in every direction. Those where it is infinite are dropped.
        """

        def isotropic(model: Model) -> Model:
            parts = (
                replace(part, anisotropy=Anisotropy((part.anisotropy.ranges[0],) * 3))
                for part in model.structures
                if part.anisotropy.ranges[0] < math.inf
            )
            return Model(model.nugget, tuple(parts))

        return replace(self, models=tuple(WeightedModel(weight, isotropic(model)) for weight, model in self.models))

    def adapted_to(self, field: str, distance_unit: str | None, feedback: Feedback) -> ModelRecord:
        """Convert the record to the distance unit of the wells that it is used on.

        Parameters
        ----------
        field : str
            The name of the wells' property. If the record names another, there is a warning.
        distance_unit : str or None
            The unit of the wells' X and Y. If only one of the two units is known, they are assumed to agree, with a
            warning.
        feedback : Feedback
            Takes the warnings.

        Returns
        -------
        ModelRecord
            With horizontal ranges and block sides in that unit. Vertical ones stay as they are.

        Raises
        ------
        ModelError
            If the units differ and cannot be converted, or a structure to be converted dips.
        """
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
