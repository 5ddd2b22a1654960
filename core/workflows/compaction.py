"""Compaction from the compressibility of the rock, and the arguments of a depletion."""

from __future__ import annotations

import re
from collections.abc import Mapping
from contextlib import ExitStack
from typing import Any

import numpy as np

from ..common.errors import InputError
from ..common.feedback import DEFAULT_FEEDBACK, Feedback
from ..common.messages import Message
from ..common.public import public
from ..data.ensemble import Ensemble, Stack
from ..data.units import METERS_IN
from ..formats.stacks import stack_title, with_stated_unit
from ..formats.stored import Output
from ..reservoir.geomechanics.compaction import POSSIBLE_LOADS, Load, SummedCompaction
from ..reservoir.geomechanics.rock import Property
from ..reservoir.geomechanics.static import Static
from ..reservoir.logs.curves import meters_in_name
from ..reservoir.volumes.aligned import affordable_draws
from ..stats.distributions import DistributionsLike, NumberDistribution
from .amounts import drawn_amounts
from .arguments import meters_in_choice
from .stacks import (
    RasterLike,
    StackLike,
    as_quantity,
    derived_ensemble,
    opened_stack,
    stack_to_derive_from,
    statistics_in,
)

_MOST_DRAWS = 1000  # for one map of Cm: each is a band


def load_amounts(
    pressure_drop: float | RasterLike | None, thickness: float | RasterLike | None, biot: float | RasterLike | None
) -> dict[str, Any]:
    """Name the amounts of a depletion as their parameters are. A Biot's coefficient of 1 is the default, so None."""
    is_default = isinstance(biot, (int, float)) and biot == 1
    return {"PRESSURE_DROP": pressure_drop, "THICKNESS": thickness, "BIOT": None if is_default else biot}


def as_load(
    amounts: Mapping[str, Any],
    unit: str | None,
    crs: str,
    run: dict[str, Any],
    feedback: Feedback,
    drawn: Mapping[str, NumberDistribution] | None = None,
    seed: int = 1,
) -> Load:
    """Convert a depletion for maps in `crs`.

    Parameters
    ----------
    amounts : mapping
        From `load_amounts`.
    unit : str or None
        That of the thickness and of Z.
    run : dict
        The record of the porosity's run, whose Z may name its unit.
    drawn : mapping, optional
        Distributions in place of some of the amounts. Those of other inputs are passed over.
    """
    own = {name: each for name, each in (drawn or {}).items() if name in POSSIBLE_LOADS}
    titles = {name: _title_of(each, name, feedback) for name, each in amounts.items()}
    drop, height, biot = (
        1.0 if name in own else as_quantity(amounts.get(name), name, crs, feedback) for name in POSSIBLE_LOADS
    )
    meters = meters_in_choice(unit) or meters_in_name(titles["THICKNESS"])
    meters = meters or meters_in_name(with_stated_unit(run, "z_field", "z_unit"))
    if meters is None and METERS_IN.get(run.get("distance_unit") or "", 1.0) != 1:
        feedback.warn(Message("Thickness and Z are taken as meters, though the map's unit is another. Set their unit."))
    return Load(drop, height, meters or 1.0, 1.0 if biot is None else biot, own, seed).checked()


def _title_of(raster: Any, name: str, feedback: Feedback) -> str:
    """Give a raster's field with any stated unit, or else its file's name, and warn if it holds several maps."""
    if raster is None or callable(raster) or isinstance(raster, (int, float, np.number)):
        return ""
    with opened_stack(raster, statistics_in(raster)) as stack:
        if stack.realizations * stack.grid.layers > 1:
            feedback.warn(
                Message(
                    "{name} holds several maps, and only the first is used. Give one map, such as a median.",
                    name=f"{name}_RASTER",
                )
            )
        return stack_title(stack)


@public
def compaction(
    compressibility: StackLike,
    pressure_drop: float | RasterLike | None = None,
    thickness: float | RasterLike | None = None,
    *,
    thickness_unit: str | None = None,
    biot: float | RasterLike = 1.0,
    distributions: DistributionsLike = None,
    seed: int = 1,
    output: Output = None,
    feedback: Feedback = DEFAULT_FEEDBACK,
) -> Ensemble:
    """Sum α × Cm × pressure drop × thickness over the layers of each realization: the reservoir's elastic shortening.

    Parameters
    ----------
    compressibility : Ensemble, Maps or path
        Cm in 1/MPa, from `geomechanics`.
    pressure_drop : float or raster
        In MPa.
    thickness : float or raster, optional
        Of all the layers together. By default what they span in Z.
    thickness_unit : "meters" or "feet", optional
        Of the thickness and Z. By default the unit that ends the name of the thickness raster, or else of the Z field,
        as in depth_ft, and otherwise meters.
    biot : float, raster or Ensemble
        Biot's coefficient α, up to 1. A stack of the same shape as Cm, from `geomechanics`, is taken cell by cell.
    distributions : text or mapping, optional
        For PRESSURE_DROP, THICKNESS and BIOT, such as "PRESSURE_DROP=uniform(8, 15)". Each realization draws one value.
        One map of Cm then gives up to 1,000 realizations.
    seed : int
        Of those draws.
    output : path, optional
        A GeoTIFF to stream the result to, in place of holding it in memory.

    Returns
    -------
    Ensemble
        In meters, (realizations, 1, rows, columns).
    """
    amounts = load_amounts(pressure_drop, thickness, biot)
    drawn = drawn_amounts(distributions, POSSIBLE_LOADS, amounts, feedback)
    with stack_to_derive_from(compressibility, ("median", "estimate"), feedback) as stack, ExitStack() as files:
        if stack.run.get("unit", "1/MPa") != "1/MPa" or stack.run.get("field") == Property.CP.label:
            raise InputError("The input holds {field}, not Cm. Choose a Cm stack.", field=stack.run.get("field"))
        if cells := _biot_by_cell(amounts["BIOT"], stack, files, feedback):
            amounts["BIOT"] = None
        load = as_load(amounts, thickness_unit, stack.crs, stack.run, feedback, drawn, seed)
        source = _repeated(stack) if drawn and stack.realizations == 1 else stack
        summed = SummedCompaction(source, load, _moduli_of(stack.run), feedback, cells)
        return derived_ensemble(source, summed.realization, summed.grid, summed.describe(stack.run), output, feedback)


def _moduli_of(run: dict[str, Any]) -> Static | None:
    """Tell from its record what kind of moduli a Cm stack has, or give None for another program's."""
    return Static.__members__.get(str(run.get("moduli", "dynamic")).upper()) if "rock" in run else None


def _biot_by_cell(biot: Any, compressibility: Stack, files: ExitStack, feedback: Feedback) -> Stack | None:
    """Open Biot's coefficient if it has several maps, which must then match those of Cm."""
    if biot is None or callable(biot) or isinstance(biot, (int, float, np.number)):
        return None
    stack = files.enter_context(opened_stack(biot, statistics_in(biot)))
    field = str(stack.run.get("field") or Property.BIOT.label)
    if field != Property.BIOT.label and ("rock" in stack.run or re.search("por|phi", field, re.IGNORECASE)):
        raise InputError("BIOT_RASTER holds {field}. Choose a stack of Biot's coefficient.", field=field)
    if stack.realizations * stack.grid.layers == 1:
        return None
    if stack.grid != compressibility.grid or stack.realizations not in (1, compressibility.realizations):
        raise InputError("A stack of Biot's coefficient must match that of Cm. Make both from one stack of porosity.")
    if any(stack.run.get(key) != compressibility.run.get(key) for key in ("seed", "rock", "moduli", "scatter")):
        feedback.warn(Message("Biot's coefficient and Cm were made with different settings, so they may not agree."))
    return stack


def _repeated(stack: Stack) -> Stack:
    """Repeat one realization for each draw."""
    count = min(affordable_draws(stack.grid.cell_count), _MOST_DRAWS)
    values = np.broadcast_to(stack.realization(0), (count, *stack.grid.shape))
    return Ensemble(values, stack.grid, None, stack.categories, stack.run, stack.crs, stack.path)
