"""The checks of stacks against each other, by what their records tell of their wells."""

from __future__ import annotations

from itertools import combinations

import numpy as np

from ...common.errors import InputError
from ...common.feedback import Feedback
from ...common.messages import Message, readable_number
from ...data.drilled_area import DrilledArea
from ...data.well_values import WellValues, clear_correlation
from ...formats.crs import reprojected
from .aligned import AlignedInputs
from .pairing import related_stacks


def check_relations(inputs: AlignedInputs, downward: float, feedback: Feedback) -> None:
    """Refuse a base that is above its top at a well, and warn of stacks that should not have been simulated apart."""
    wells = {name: placed for name in inputs.stacks if (placed := _placed_wells(inputs, name))}
    if "TOP" in wells and "BASE" in wells:
        _check_order(wells["TOP"], wells["BASE"], downward)
    families = related_stacks(inputs.stacks)
    for first, second in ((one, other) for pair in combinations(families, 2) for one in pair[0] for other in pair[1]):
        if "CONTACT" in (first, second) and "closure" in inputs.stacks["CONTACT"].run:
            if "TOP" in (first, second):
                feedback.warn(
                    Message(
                        "The spill levels in CONTACT were made from another top, so the volume is not that of this "
                        "top's closures. Run closure on this top again."
                    )
                )
        elif {first, second} == {"TOP", "BASE"}:
            if all("seed" in inputs.stacks[name].run for name in (first, second)):
                feedback.warn(
                    Message(
                        "The top and the base were simulated apart, so they cross between the wells and the thickness "
                        "varies far too much. Simulate the top and the thickness, or use wellstovolumes."
                    )
                )
        elif first in wells and second in wells and (found := clear_correlation(wells[first], wells[second])):
            feedback.warn(
                Message(
                    "{first} and {second} were simulated apart, but their fields have a correlation of "
                    "{correlation:.2f} in {wells} wells. P50 may be biased and the range wrong. Simulate them together "
                    "with cosimulate.",
                    first=first,
                    second=second,
                    correlation=found.correlation,
                    wells=found.wells,
                )
            )
    if len(families) > 1:
        feedback.note(Message("Stacks that were simulated apart are taken as unrelated between the wells."))


def _placed_wells(inputs: AlignedInputs, name: str) -> WellValues | None:
    """Read the wells that a stack records, in the CRS of the inputs."""
    stack = inputs.stacks[name]
    if (wells := WellValues.of_run(stack.run)) is None:
        return None
    area = DrilledArea.of_run(stack.run)
    positions = reprojected(wells.positions, (area.crs if area else "") or stack.crs, inputs.crs)
    return wells._replace(positions=positions) if np.isfinite(positions).all() else None


def _check_order(top: WellValues, base: WellValues, downward: float) -> None:
    in_top, in_base = top.shared_with(base)
    # Wells that are only near each other may differ by more than a thin zone.
    is_same = np.isclose(top.positions[in_top], base.positions[in_base], rtol=1e-9, atol=0).all(axis=1)
    crossed = in_top[is_same & (downward * (base.values[in_base] - top.values[in_top]) < 0)]
    if len(crossed):
        raise InputError(
            "The base is above the top in {count} of {total} wells, as at ({place}). Check the picks, whether the two "
            "are swapped, and the direction of Z (Z_DIRECTION).",
            count=len(crossed),
            total=len(in_top),
            place=", ".join(readable_number(part, 7) for part in top.positions[crossed[0]]),
        )
