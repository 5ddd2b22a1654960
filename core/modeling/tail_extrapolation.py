"""Messages on how far simulated values can go beyond the wells' extremes."""

from __future__ import annotations

import numpy as np

from ..common.feedback import Feedback
from ..common.messages import Message, readable_number
from .conditional_distribution import ConditionalDistribution
from .random_function import RandomFunction

_FAR_BEYOND = 1.5  # times the span of the wells


def report_tail_extrapolation(random_function: RandomFunction, feedback: Feedback) -> None:
    """Log the 1 % and 99 % quantiles away from wells, and warn if the upper tail needs a limit."""
    wells, distribution = random_function.wells, random_function.distribution
    # Under a range far longer than the field, the map sees only part of the sill.
    across = wells.diagonal * np.eye(wells.dimensions)[:2] / 2
    deviations = [
        [np.sqrt(min(each.model.sill, 2 * each.model.semivariance(across).mean()) or each.model.sill)]
        for each in random_function.components
    ]
    shared = [[np.var(random_function.secondary_part(each))] for each in random_function.components]
    away = ConditionalDistribution(
        random_function, np.zeros((len(deviations), 1)), np.sqrt(np.maximum(np.square(deviations) + shared, 1)), None
    )
    low, high = (float(away.quantile(level)[0]) for level in (0.01, 0.99))
    feedback.note(
        Message(
            "The normal scores of {what} are taken as one Gaussian field. Their histogram is extended past the "
            "wells' extremes: away from wells, about 1 in 100 is below {low} and 1 above {high}.",
            what=Message("the residuals") if random_function.trend else Message("the values"),
            low=readable_number(low, 3),
            high=readable_number(high, 3),
        )
    )
    values = wells.values
    if distribution.minimum is None and values.min() >= 0:
        feedback.note(
            Message("No well is negative, so no simulated value is. If it can be, set the lowest possible value.")
            if random_function.limits[0] == 0
            else Message(
                "The property is taken as a depth or an elevation, which may pass 0. If it cannot, set the lowest "
                "possible value."
            )
        )
    if distribution.maximum is not None:
        return
    reach = high + np.quantile(values, 0.9) if random_function.trend else high
    if random_function.limits[0] >= 0 and values.max() <= 1 < reach:
        feedback.warn(
            Message("Simulated values can exceed 1. If this property is a fraction, set the highest possible value.")
        )
    elif reach > values.max() + _FAR_BEYOND * np.ptp(values):
        feedback.warn(
            Message(
                "These wells cannot rule out values far above their highest, {highest}, which dominate the mean and "
                "the standard deviation. Use the median and the probabilities, or set the highest possible value.",
                highest=readable_number(values.max()),
            )
        )
