"""Messages on how far simulated values can go beyond the wells' extremes."""

from __future__ import annotations

import math
from enum import Enum, auto

import numpy as np

from ..common.arrays import fixed_subsample
from ..common.feedback import Feedback
from ..common.messages import Message, readable_number
from ..data.wells import Wells
from ..variography.models import Model
from .conditional_distribution import ConditionalDistribution
from .random_function import RandomFunction

_FAR_BEYOND = 1.5  # times the span of the wells
_HIGH_SILL = 2.0  # of normal scores. Above it, no one histogram describes the map


class LimitSetting(Enum):
    """Where the user can limit a property: in MINIMUM and MAXIMUM, by field in LIMITS, or nowhere."""

    OWN = auto()
    BY_FIELD = auto()
    NONE = auto()


def _deviation_in_field(model: Model, wells: Wells) -> float:
    """Estimate how far a corner of the field strays from the wells' mean, which under a long range is not the sill."""
    center = np.zeros(wells.dimensions)
    center[:2] = wells.center
    points = wells.coordinates[fixed_subsample(len(wells), 50)]
    center[2:] = points[:, 2:].mean(axis=0)
    corners = center + wells.diagonal / 2 * np.vstack([np.eye(wells.dimensions)[:2], -np.eye(wells.dimensions)[:2]])
    between, within = (model.semivariance(each[:, None] - points).mean() for each in (corners, points))
    return math.sqrt(min(model.sill, max(2 * between - within, 0)) or model.sill)


def report_tail_extrapolation(random_function: RandomFunction, setting: LimitSetting, feedback: Feedback) -> None:
    """Log the 1 % and 99 % quantiles away from wells, and warn if the upper tail needs a limit that can be set."""
    wells, distribution = random_function.wells, random_function.distribution
    deviations = [[_deviation_in_field(each.model, wells)] for each in random_function.components]
    shared = [[np.var(random_function.secondary_part(each))] for each in random_function.components]
    away = ConditionalDistribution(
        random_function,
        np.zeros((len(deviations), 1)),
        np.sqrt(np.maximum(np.square(deviations) + shared, 1)),
        None,
        None,
    )
    low, high = (float(away.quantile(level)[0]) for level in (0.01, 0.99))
    model = random_function.model
    what = Message("the residuals") if random_function.trend else Message("the values")
    feedback.note(
        Message(
            "The normal scores of {what} are taken as one Gaussian field. Its range is so long that beyond the wells "
            "it can go far past their extremes.",
            what=what,
        )
        if model.horizontal_range > wells.diagonal / 2 and model.sill > _HIGH_SILL
        else Message(
            "The normal scores of {what} are taken as one Gaussian field. Their histogram is extended past the "
            "wells' extremes: away from wells, about 1 in 100 is below {low} and 1 above {high}.{guided}",
            what=what,
            low=readable_number(low, 3),
            high=readable_number(high, 3),
            guided=Message(" Where the secondary raster passes its range at the wells, the map can go farther.")
            if random_function.secondary
            else "",
        )
    )
    values = wells.values
    if distribution.minimum is None and values.min() >= 0 and setting != LimitSetting.NONE:
        remedy = _remedies(setting)[0]
        feedback.note(
            Message("No well is negative, so no mapped value is. If it can be, {remedy}.", remedy=remedy)
            if random_function.limits[0] == 0
            else Message(
                "The property is taken as a depth or an elevation, which may pass 0. If it cannot, {remedy}.",
                remedy=remedy,
            )
        )
    if distribution.maximum is not None:
        return
    reach = high + np.quantile(values, 0.9) if random_function.trend else high
    is_far, highest = reach > values.max() + _FAR_BEYOND * np.ptp(values), readable_number(values.max())
    if setting == LimitSetting.NONE:
        if is_far:
            feedback.note(
                Message(
                    "These wells cannot rule out values far greater than their greatest, {highest}, so some "
                    "realizations have such values away from the wells.",
                    highest=highest,
                )
            )
    elif random_function.limits[0] >= 0 and values.max() <= 1 < reach:
        feedback.warn(
            Message(
                "Simulated values can exceed 1. If this property is a fraction, {remedy}.", remedy=_remedies(setting)[1]
            )
        )
    elif is_far:
        feedback.warn(
            Message(
                "These wells cannot rule out values far greater than their greatest, {highest}, which dominate the "
                "mean and the standard deviation. Use the median and the probabilities, or {remedy}.",
                highest=highest,
                remedy=_remedies(setting)[1],
            )
        )


def _remedies(setting: LimitSetting) -> tuple[Message, Message]:
    """Say how to set the lower limit, and how to set the upper one."""
    if setting == LimitSetting.BY_FIELD:
        return Message("give its lowest possible value in LIMITS"), Message("give its highest possible value in LIMITS")
    return Message("set the lowest possible value"), Message("set the highest possible value")
