"""The numbers, rasters and units that volumes and exports both take."""

from __future__ import annotations

from collections.abc import Mapping
from contextlib import ExitStack
from typing import Union

import numpy as np

from ..common.errors import InputError
from ..common.feedback import Feedback
from ..common.messages import Message
from ..common.public import unusable
from ..data.maps import MOST_LIKELY
from ..formats.crs import Crs
from ..reservoir.volumes.aligned import AlignedInputs, Input
from ..reservoir.volumes.geometry import vertical_meters
from ..stats.distributions import DistributionsLike, NumberDistribution, Possible, parse_distributions
from .arguments import chosen, meters_in_choice
from .stacks import StackLike, opened_stack

Amount = Union[float, StackLike, None]


AMOUNT_STATISTICS = (MOST_LIKELY, "mean", "estimate")  # the one of finished maps that is summed


def opened_amounts(given: Mapping[str, Amount], files: ExitStack, feedback: Feedback) -> dict[str, Input]:
    """Open each raster among the amounts, to be closed with `files`, and leave out those that are None."""
    inputs: dict[str, Input] = {}
    for name, value in given.items():
        if isinstance(value, (int, float, np.number)):
            inputs[name] = float(value)
        elif callable(value):
            raise unusable(name.lower(), value)
        elif value is not None:
            inputs[name] = stack = files.enter_context(opened_stack(value, AMOUNT_STATISTICS))
            if stack.statistic:
                feedback.warn(
                    Message(
                        "{name} holds finished maps, so only its {band} is used, with no uncertainty.",
                        name=name,
                        band=stack.statistic,
                    )
                )
    return inputs


def drawn_amounts(
    distributions: DistributionsLike, possible: Mapping[str, Possible], given: Mapping[str, object], feedback: Feedback
) -> dict[str, NumberDistribution]:
    """Read the distributions, each of which takes the place of any number among the `given` amounts."""
    drawn = parse_distributions(distributions, possible, feedback)
    for name in drawn:
        if isinstance(value := given.get(name), (int, float, np.number)):
            feedback.note(
                Message("{name} is drawn from its distribution, so {value:g} is not used.", name=name, value=value)
            )
        elif value is not None:
            raise InputError(
                "{name} is given both as a map and as a distribution. Only a number can be drawn, so leave one out.",
                name=name,
            )
    return drawn


def downward_sign(z_direction: str | None) -> float | None:
    """Give 1 for "depth", -1 for "elevation", or None for a direction that is left to be detected."""
    return None if z_direction is None else (1.0, -1.0)[chosen(z_direction, ("depth", "elevation"))]


def meters_in_units(
    crs: Crs, map_unit: str | None, thickness_unit: str | None, inputs: AlignedInputs, feedback: Feedback
) -> tuple[float, float]:
    """Give the meters in the map's unit, and in that of thickness and Z."""
    # Degrees are measured on the ground, in meters.
    own, given = 1.0 if crs.is_geographic else crs.meters, meters_in_choice(map_unit)
    if own and given and abs(own / given - 1) > 1e-4:
        raise InputError(
            "The map's CRS is in {unit}, which is not the unit chosen. Leave MAP_UNIT to detect.",
            unit=crs.unit or Message("degrees"),
        )
    if not (own or given):
        feedback.warn(
            Message("The map has no CRS, so X and Y are taken as meters. If they are feet, say so (MAP_UNIT).")
        )
    level = own or given or 1.0
    return level, vertical_meters(inputs, meters_in_choice(thickness_unit), level, feedback)
