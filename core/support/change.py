"""A variogram model carried from one support to another, with what the user should know of the result."""

from __future__ import annotations

import math
from dataclasses import astuple, dataclass, replace
from enum import IntEnum
from typing import NamedTuple

import numpy as np

from ..common.arrays import Array
from ..common.errors import ModelError
from ..common.feedback import Feedback, stop_if_canceled
from ..common.messages import Message, readable_number, significant
from ..variography.anisotropy import Anisotropy, axes
from ..variography.models import Model, Structure
from ..variography.record import ModelRecord, WeightedModel
from . import direct, indirect
from .averages import Support, Triple, dispersion_variance, estimation_variance, gamma_within, regularized

_POOR_FIT = 0.1  # of the sill
_MOST_SILL_GROWTH = 3  # times the sill that was given


class SupportMethod(IntEnum):
    """The method of a change of support.

    Attributes
    ----------
    DIRECT
        Integration of the model, for any shape, anisotropy and dimension.
    INDIRECT
        The regressions of Almeida, Braga and Bettini, for one isotropic spherical structure on the map.
    """

    DIRECT = 0
    INDIRECT = 1


class Curves(NamedTuple):
    """The variograms before and after a change of support, along one axis.

    Attributes
    ----------
    direction : Message
        The name of the axis.
    is_vertical : bool
    distances : ndarray, (lags,)
        In the unit of the coordinates.
    given, exact, fitted : ndarray, (lags,)
        γ of the given model, of the model of points regularized over the target, and of the new model.
    band : Band or None
        The Monte Carlo band of the indirect method, if that applies.
    clearance : float
        At shorter distances the target blocks overlap.
    """

    direction: Message
    is_vertical: bool
    distances: Array
    given: Array
    exact: Array
    fitted: Array
    band: indirect.Band | None
    clearance: float


@dataclass(frozen=True)
class SupportChange:
    """A change of support, from the one that a model describes to another.

    Attributes
    ----------
    source, target : Support
    method : SupportMethod
    keeps_nugget : bool
        Whether the nugget is an error of each value, which no averaging changes.
    """

    source: Support
    target: Support
    method: SupportMethod = SupportMethod.DIRECT
    keeps_nugget: bool = False

    def nugget(self, model: Model) -> float:
        """Compute the nugget on the target support, from a model on the source."""
        return model.nugget * (1 if self.keeps_nugget else self.source.samples / self.target.samples)

    def of_points(self, model: Model, feedback: Feedback) -> Model:
        """Downscale a model from the source support to points. A nugget that is kept is in no mean, and left out."""
        if math.isinf(self.source.samples):
            raise ModelError("A sample spacing of 0 leaves no nugget to scale. Give one above 0, or none.")
        nugget = 0.0 if self.keeps_nugget else model.nugget * self.source.samples
        if self.method == SupportMethod.INDIRECT:
            length = indirect.ranges(model.horizontal_range, self.source, self.target)[0]
            sill = model.structures[0].sill / indirect.share_left(self.source, length)
            return Model(nugget, (direct.with_ranges(replace(model.structures[0], sill=sill), [length] * 3),))
        parts = (
            direct.downscaled(_on_the_axes(part), self.source, self._free_axes(part), feedback)
            for part in model.structures
        )
        return Model(nugget, tuple(parts))

    def of_target(self, model: Model, points: Model) -> Model:
        """Build the model on the target support, from that on the source and the one that `of_points` gave."""
        if self.method == SupportMethod.INDIRECT:
            length = indirect.ranges(model.horizontal_range, self.source, self.target)[1]
            sill = points.structures[0].sill * indirect.share_left(self.target, points.horizontal_range)
            ranges = [length, length, model.structures[0].anisotropy.ranges[2]]
            parts = [direct.with_ranges(replace(model.structures[0], sill=sill), ranges)]
        else:
            parts = [
                direct.upscaled(part, self.target, self._free_axes(given))
                for given, part in zip(model.structures, points.structures)
            ]
        rounded = (_rounded(part, self.is_flat(given)) for given, part in zip(model.structures, parts))
        return Model(significant(self.nugget(model), 5), tuple(rounded))

    def is_flat(self, structure: Structure) -> bool:
        """Tell whether neither the structure nor the supports say anything of Z, so that the result should not."""
        _, minor, vertical = structure.anisotropy.ranges
        return minor == vertical and not (structure.anisotropy.dip or self.source.sides[2] or self.target.sides[2])

    def _free_axes(self, structure: Structure) -> list[int]:
        """List the axes whose range is to be fitted."""
        ranges = structure.anisotropy.ranges[: 2 if self.is_flat(structure) else 3]
        return [axis for axis, length in enumerate(ranges) if length < math.inf]

    @property
    def is_direct(self) -> bool:
        """Whether the model is integrated, and not carried by the regressions."""
        return self.method == SupportMethod.DIRECT


def _on_the_axes(structure: Structure) -> Structure:
    """Align an isotropic structure with the block's sides, along which an oblong block makes it anisotropic."""
    ranges, dip = structure.anisotropy.ranges, structure.anisotropy.dip
    return replace(structure, anisotropy=Anisotropy(ranges)) if ranges[0] == ranges[1] and not dip else structure


def _rounded(structure: Structure, is_flat: bool) -> Structure:
    """Round a structure's numbers and, with no dip, put its longer horizontal range first."""
    (major, minor, vertical), azimuth, dip = astuple(structure.anisotropy)
    if not dip and math.isclose(major, minor, rel_tol=1e-3):
        minor, azimuth = major, 0.0
    elif not dip and minor > major:
        major, minor, azimuth = minor, major, (azimuth + 90) % 180
    major, minor, vertical = (significant(each, 4) for each in (major, minor, minor if is_flat else vertical))
    anisotropy = Anisotropy((major, minor, vertical), azimuth, dip)
    return replace(structure, sill=significant(structure.sill, 5), anisotropy=anisotropy)


@dataclass(frozen=True)
class ChangedModel:
    """The result of a change of support. Its figures are those of the most likely model.

    Attributes
    ----------
    change : SupportChange
    given, points : Model
        The model on the source support, and on points.
    record : ModelRecord
        All the models, on the target support.
    curves : list of Curves
        One for each axis worth showing.
    """

    change: SupportChange
    given: Model
    points: Model
    record: ModelRecord
    curves: list[Curves]

    @property
    def sill(self) -> float | None:
        """The total sill on the target support, or None for an unbounded model."""
        return self.record.most_likely.sill if self.given.is_bounded else None

    @property
    def average_gamma(self) -> float:
        """The mean γ̄ of the variogram of points within the target support."""
        if self.change.method == SupportMethod.DIRECT:
            return gamma_within(self.points, self.change.target)
        left = indirect.share_left(self.change.target, self.points.horizontal_range)
        return self.points.nugget * (1 - 1 / self.change.target.samples) + self.points.structures[0].sill * (1 - left)

    @property
    def dispersion_variance(self) -> float | None:
        """The dispersion variance of the smaller support in the larger, or None if neither fits in the other."""
        source, target = self.change.source, self.change.target
        is_nested = source.holds(target) or target.holds(source)
        return abs(dispersion_variance(self.points, source, target)) if is_nested else None

    def estimation_variance(self, offset: Triple) -> float:
        """Compute the estimation variance between the two supports, with centers `offset` apart: east, north, Z."""
        kept = self.given.nugget if self.change.keeps_nugget else 0.0
        return kept + estimation_variance(self.points, self.change.source, self.change.target, offset)

    @property
    def misfit(self) -> float:
        """The new model's largest gap from the exact curves where blocks do not overlap, over their maximum."""
        gaps = [np.abs(each.fitted - each.exact)[each.distances >= each.clearance] for each in self.curves]
        return max(gap.max() for gap in gaps) / max(*(each.exact.max() for each in self.curves), 1e-300)


def model_for_support(record: ModelRecord, change: SupportChange, seed: int, feedback: Feedback) -> ChangedModel:
    """Carry variogram models to another support, and warn of what makes the result doubtful.

    The direct and the indirect method follow Almeida, Braga and Bettini.

    Parameters
    ----------
    record : ModelRecord
        The models on the source support.
    change : SupportChange
    seed : int
        For the Monte Carlo band of the indirect method.
    feedback : Feedback

    Returns
    -------
    ChangedModel
    """
    given = record.most_likely
    if given.sill == 0:
        raise ModelError("The total sill is 0. Give a term a sill above 0.")
    if change.method == SupportMethod.INDIRECT:
        record = _for_regressions(record, change, feedback)
    models = []
    for index, (weight, model) in enumerate(record.models):
        stop_if_canceled(feedback)
        of_points = change.of_points(model, feedback)
        models.append(WeightedModel(weight, change.of_target(model, of_points)))
        if model is given:
            points, result = of_points, models[-1].model
        feedback.progress(0.9 * (index + 1) / len(record.models))
    if result.sill == 0:
        raise ModelError("A pure nugget averages to nothing over a block. Give the sample spacing.")
    curves = _curves(given, points, result, change, seed, feedback)
    # No longer automatic: that would let the wells set the sill again.
    record = replace(record, models=tuple(models), automatic=False, support=change.target.sides)
    changed = ChangedModel(change, given, points, record, curves)
    explain_nugget(given, change, feedback)
    _warn(changed, feedback)
    return changed


def _for_regressions(record: ModelRecord, change: SupportChange, feedback: Feedback) -> ModelRecord:
    """Check that the indirect method applies, and keep only the most likely model."""
    model = record.most_likely
    if not indirect.applies(model, change.source, change.target):
        raise ModelError(
            "The indirect method takes one isotropic spherical structure, and points or rectangles on the map. "
            "Use the direct method, which takes any."
        )
    if len(record.models) > 1:
        feedback.warn(Message("The indirect method used only the most likely of the file's models."))
    length = indirect.ranges(model.horizontal_range, change.source, change.target)[0]
    low, high = (side * length / indirect.FITTED_RANGE for side in indirect.FITTED_SIDES)
    if any(side and not 0.9 * low <= side <= 1.1 * high for side in (*change.source.sides, *change.target.sides)):
        feedback.warn(
            Message(
                "Under this range the regressions hold for sides from {low} to {high}. Beyond those they are "
                "extrapolated: use the direct method.",
                low=readable_number(low, 2),
                high=readable_number(high, 2),
            )
        )
    return replace(record, models=(WeightedModel(1.0, model),))


def explain_nugget(model: Model, change: SupportChange, feedback: Feedback) -> None:
    """Tell the user what the change does to the model's nugget, and warn if it vanishes or exceeds the sill."""
    if not model.nugget or change.keeps_nugget:
        return
    if math.isinf(change.target.samples):
        feedback.warn(
            Message(
                "The nugget averages away, since a block holds countless points. Give the sample spacing to divide "
                "it by the number of samples instead."
            )
        )
    elif change.nugget(model) == model.nugget:
        feedback.note(Message("The nugget stays as it was. Give the sample spacing to scale it."))
    else:
        feedback.note(
            Message(
                "The nugget goes from {old} to {new}, in inverse proportion to the samples in each support.",
                old=readable_number(model.nugget),
                new=readable_number(change.nugget(model)),
            )
        )
    if change.nugget(model) > max(model.sill, model.nugget * 1.001):
        feedback.warn(
            Message(
                "The nugget grew past the whole sill that was given. If it is an error of measurement or of the "
                "fit, keep it as it is (KEEP_NUGGET)."
            )
        )


def _warn(changed: ChangedModel, feedback: Feedback) -> None:
    given, result = changed.given, changed.record.most_likely
    if changed.record.normal_scores:
        feedback.warn(
            Message(
                "The model describes normal scores, so the new sill is a share of the variance, and approximate for "
                "skewed data. Fit the raw values for a sill in the property's unit."
            )
        )
    if result.sill - result.nugget > _MOST_SILL_GROWTH * (given.sill - given.nugget):
        feedback.warn(
            Message(
                "Most of the new sill is variation inside the given support, which its data never saw. It rests on "
                "the model's shape alone."
            )
        )
    if changed.misfit > _POOR_FIT:
        feedback.warn(
            Message(
                "The new model strays from the regularized curve by up to {share:.0f} % of the sill. The report "
                "and the table of curves show where.",
                share=100 * changed.misfit,
            )
        )


def _curves(
    given: Model, points: Model, result: Model, change: SupportChange, seed: int, feedback: Feedback
) -> list[Curves]:
    main = result.main_anisotropy if result.structures else Anisotropy((1.0, 1.0, 1.0))
    shown = [0] if result.is_isotropic else [0, 1]
    shown += [] if all(map(change.is_flat, given.structures)) else [2]
    found = []
    for axis in shown:
        stop_if_canceled(feedback)
        direction = axes(main.azimuth, main.dip)[axis]
        clearance = change.target.clearance(direction)
        rates = [float(part.anisotropy.reduced_distance(direction)) for part in (*given.structures, *result.structures)]
        reach = max([2 * clearance, *(1 / rate for rate in rates if rate > 1e-9 * max(rates))]) or 1.0
        distances = np.linspace(0, 1.5 * reach, 61)[1:]
        offsets, band = distances[:, None] * direction, None
        if axis < 2 and indirect.applies(given, change.source, change.target):
            band = indirect.monte_carlo(given, result.nugget, change.source, change.target, distances, seed)
        exact = regularized(points, change.target, offsets) + (given.nugget if change.keeps_nugget else 0.0)
        azimuth = Message("azimuth {azimuth:g}", azimuth=(main.azimuth + 90 * axis) % 180)
        name = Message("vertical") if axis == 2 else azimuth
        lines = given.semivariance(offsets), exact, result.semivariance(offsets)
        found.append(Curves(name, axis == 2, distances, *lines, band, clearance))
    return found
