"""Porosity, net-to-gross and saturation, whether they come as fractions or in percent."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

import numpy as np

from ...common.arrays import Array
from ...common.errors import InputError
from ...common.feedback import Feedback
from ...common.messages import Message
from ...data.natural_zero import SURELY_PERCENT
from ..geomechanics.rock import porosity_factor, report_percent, usual_highest

_HIGH_POROSITY = 0.5


def fraction_factor(name: str, values: Array, feedback: Feedback, run: Mapping[str, Any] | None = None) -> float:
    """Find the factor, 1 or 0.01, that makes the input `name` a fraction, from a sample of its values.

    `run` is the record of its stack, which may state the unit.
    """
    if name in ("POROSITY", "PORO"):
        factor = porosity_factor(values, None, feedback, run)
        if (middle := factor * float(np.median(values))) > _HIGH_POROSITY:
            feedback.warn(Message("The porosity is about {value:.0f} %. Check the input.", value=100 * middle))
        return factor
    usual = usual_highest(values)
    if usual > 100 * SURELY_PERCENT or np.median(values) < 0 or 1.001 < np.median(values) <= usual <= SURELY_PERCENT:
        raise InputError(
            "{name} runs from {low:g} to {high:g}, which is neither a fraction nor a percentage. Check the input.",
            name=name,
            low=values.min(),
            high=values.max(),
        )
    if usual <= SURELY_PERCENT:
        return 1.0
    report_percent(name, values, run or {}, feedback)
    return 0.01
