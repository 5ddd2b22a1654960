"""The elevations at which wells' depths start, from the columns of a table of wells."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...common.arrays import Array
from ...common.feedback import Feedback, Quiet
from ...common.messages import Message
from ...data.table import WellTable
from .columns import Level, is_above_ground, level_of, may_be_above_ground, numeric_columns, only_column
from .headers import DATUMS_AGREE
from .units import ratio_of_units, row_factors, stated_meters

_TALLEST_RIG = 50  # on land, in feet, and so in meters too
_INLAND = 100  # an elevation that few decks at sea reach


class Datums(NamedTuple):
    """The wells' datums: their name, the column that has their unit, and their elevations and levels, (wells,)."""

    label: str
    column: str
    elevations: Array
    levels: Array


def well_datums(table: WellTable, given: str | None, parameter: str, last: Level, feedback: Feedback) -> Datums | None:
    """Find the elevations at which depths start, or None if no column gives any.

    A rig's height is added to the ground. A well with no value, or with a 0 that stands for none, takes the next level.

    Parameters
    ----------
    table : WellTable
    given : str or None
        The column. None guesses it from the header.
    parameter : str
        What messages call `given`.
    last : Level
        The last that may serve as a datum.
    """
    levels = {name: Level.FLOOR if is_above_ground(name) else level_of(name) for name in table}
    filled = WellTable({name: table[name] for name in table if levels[name] is not None and any(table.texts(name))})
    known = {name: Level(levels[name] or 0) for name in (numeric_columns(filled) if filled else [])}
    ranks = {name: (level >= Level.UNNAMED, may_be_above_ground(name), level) for name, level in known.items()}
    ranked = sorted(known, key=lambda name: ranks[name])
    ground = next((name for level in (Level.GROUND, Level.UNNAMED) for name in ranked if known[name] == level), None)
    names = [name for name in ranked if known[name] <= last and (ground or not is_above_ground(name))]
    if given:
        names = [table.find(given)]
    if not names:
        return None
    only_column([name for name in names if ranks.get(name) == ranks.get(names[0])], parameter)
    reader = _Reader(table, ground, None if given else parameter, feedback)
    column, elevations = reader.elevations(names[0], known.get(names[0], Level.DATUM))
    label = f"{ground} + {names[0]}" if reader.has_added_ground else names[0]
    found = np.full(table.row_count, Level.DATUM if given else known[names[0]])
    for name in names[1:]:
        if not (is_lacking := np.isnan(elevations)).any():
            break
        unit, others = reader.elevations(name, known[name], is_lacking)
        if count := np.count_nonzero(is_taken := is_lacking & ~np.isnan(others)):
            message = Message(
                "Wells with no {name}, for which {other} is used: {count}.", name=names[0], other=name, count=count
            )
            feedback.note(message)
            elevations[is_taken], found[is_taken] = others[is_taken] * ratio_of_units(table, unit, column), known[name]
    return Datums(label, column, elevations, found)


class _Reader:
    """A reader of levels beside the ground's. `parameter` is None if the user has chosen the column."""

    def __init__(self, table: WellTable, ground: str | None, parameter: str | None, feedback: Feedback) -> None:
        self._table, self._ground, self._parameter, self._feedback = table, ground, parameter, feedback
        self._grounds, self.has_added_ground = np.full(table.row_count, np.nan), False
        if ground:
            # A ground that is only compared with is no cause for warnings of its gaps.
            self._grounds = self._numbers(ground, Quiet(feedback))

    def _numbers(self, name: str, feedback: Feedback) -> Array:
        return self._table.numbers(name, feedback=feedback)[0] * row_factors(self._table, name, feedback)

    def elevations(self, name: str, level: Level, is_wanted: Array | bool = True) -> tuple[str, Array]:
        """Give the column that has their unit, and the elevations of a level, (wells,)."""
        table, ground = self._table, self._ground or name
        values = self._numbers(name, self._feedback)
        grounds = np.where(_is_unfilled(self._grounds), np.nan, self._grounds) * ratio_of_units(table, ground, name)
        is_unfilled = (values == 0) & np.where(np.isnan(grounds), _is_unfilled(values), grounds > DATUMS_AGREE)
        if count := np.count_nonzero(is_unfilled & is_wanted):
            message = Message(
                "Wells whose {name} is 0, far below the ground or the other wells, and is taken as not recorded: "
                "{count}.",
                name=name,
                count=count,
            )
            self._feedback.warn(message)
        values[is_unfilled] = np.nan
        if level >= Level.UNNAMED or not (is_height := self._are_heights(name, values, grounds) & is_wanted).any():
            return name, values
        values[is_height] += grounds[is_height]
        self.has_added_ground = True
        return (
            (ground, values * ratio_of_units(table, name, ground)) if stated_meters(table, ground) else (name, values)
        )

    def _are_heights(self, name: str, values: Array, grounds: Array) -> Array:
        """Tell which of a rig's values are heights above the ground, (wells,), and say so."""
        is_small = (values > 0) & (values <= _TALLEST_RIG)
        is_buried = is_small & (values < grounds - DATUMS_AGREE)
        is_named = may_be_above_ground(name) and is_small.any() and not (values > _TALLEST_RIG).any()
        is_sure = bool(self._ground) and (is_above_ground(name) or (is_named and is_buried.any()))
        is_height = is_buried
        if is_sure or 2 * is_buried.sum() > np.count_nonzero(~np.isnan(values)):
            is_height = values <= _TALLEST_RIG - np.fmin(grounds, 0) if is_sure else is_small
        elif is_named and self._parameter:
            # Over a sea floor, a rig's height is that above the sea.
            is_height = is_small & (grounds > -_TALLEST_RIG / 5)
            self._feedback.warn(
                Message(
                    "{name} may be a height above the ground or above the sea. Check the elevations, and name a column "
                    "of elevations as {parameter}.",
                    name=name,
                    parameter=self._parameter,
                )
            )
        if count := np.count_nonzero(is_height):
            (self._feedback.note if is_sure or is_named else self._feedback.warn)(
                Message(
                    "Wells whose {name} is taken as a height above the ground, and added to {ground}: {count}.",
                    name=name,
                    ground=self._ground,
                    count=count,
                )
            )
        return is_height


def _is_unfilled(elevations: Array) -> Array:
    """Tell which elevations are a 0 among wells that all stand far above the sea."""
    others = elevations[np.abs(elevations) > 0]
    return (elevations == 0) & bool(len(others) and np.percentile(others, 10) > _INLAND)
