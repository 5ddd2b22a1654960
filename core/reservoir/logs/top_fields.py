"""Formation tops as fields of a table of wells: their depths, their elevations and their own positions."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...common.arrays import Array
from ...common.errors import InputError
from ...common.feedback import Feedback
from ...common.messages import Message, first_few
from ...data.fields import find_field, guess_coordinate_field
from ...data.table import WellTable
from ...data.units import FOOT
from ...formats.crs import Crs
from .columns import Level, Measure, elevation_column, level_of, measure_of
from .tops import Tops
from .units import Evidence, decide, of_crs, row_factors, stated, stated_meters

_MOST_FORMATIONS = 400
_DEGREE = 111_000  # meters, at most
_SAME_SPOT = 1  # meters
_FROM_SEA_LEVEL = (Measure.SUBSEA, Measure.ELEVATION)


def add_tops(
    wells: WellTable,
    axes: Sequence[str],
    crs: Crs,
    tops: Tops,
    wanted: Sequence[str],
    datum_field: str | None,
    feedback: Feedback,
) -> None:
    """Add each formation's depth to a table of wells, and where they can be known its elevation and its position.

    The fields are NAME in the tops' unit, NAME_elevation in the datum's, NAME_x and NAME_y, with NaN for no pick. With
    one formation, the wells move to its positions, and keep their own as head_x and head_y.

    Parameters
    ----------
    wells : WellTable
        With positions, and its numbers as arrays.
    axes : sequence of str
        Its X and Y columns.
    crs : Crs
    tops : Tops
        Matched to those wells.
    wanted : sequence of str
        The formations. Empty is all of them.
    datum_field : str or None
        The wells' column of the datum's elevation. None guesses it from the header.
    """
    formations = tops.formations()
    if wanted:
        formations = {name: formations[name] for name in (find_field(list(formations), each) for each in wanted)}
    if len(formations) > _MOST_FORMATIONS:
        raise InputError("The tops name more than {most} formations. Keep those that you need.", most=_MOST_FORMATIONS)
    chosen = {name: tops.highest(picked) for name, picked in formations.items()}
    tops.warn_of_repeats({name: repeats for name, (_, repeats) in chosen.items()})
    if shared := len(tops.join.wells) - len(tops.join.rows):
        feedback.warn(Message("Rows that repeat a well's name, and get the same tops: {count}.", count=shared))
    rows = {name: own for name, (own, _) in chosen.items()}
    elevations = _Elevations(wells, crs, tops, datum_field, feedback)
    places = _places(wells, crs, tops, rows, feedback) if tops.has_row_for_each_pick else {}
    fields = {}
    for name, picked in formations.items():
        fields[name] = tops.at(picked.column, rows[name])
        if (elevation := elevations.of(picked.column, rows[name])) is not None:
            fields[f"{name}_elevation"] = elevation
        if name in places:
            fields[f"{name}_x"], fields[f"{name}_y"] = places[name].T
    elevations.tell()
    if len(places) == 1:
        (name, own), heads = *places.items(), np.asarray(wells.positions)
        fields["head_x"], fields["head_y"] = heads.T
        wells.positions = np.where(np.isnan(own), heads, own)
        wells.update(zip(axes, wells.positions.T))
        feedback.note(Message("The points are where the wells meet {name}, as the tops give it.", name=name))
    elif places:
        feedback.warn(
            Message(
                "The tops show that wells are deviated, and the points are their heads. To map a formation where it "
                "was picked, name it alone in FORMATIONS, or take its own fields, such as {name}_x and {name}_y.",
                name=next(iter(places)),
            )
        )
    taken = {name.casefold() for name in wells}
    wells.update({f"{name}_top" if name.casefold() in taken else name: values for name, values in fields.items()})


def _places(wells: WellTable, crs: Crs, tops: Tops, rows: dict[str, Array], feedback: Feedback) -> dict[str, Array]:
    """Give each formation's own X and Y, (wells, 2), if the tops have any that are not those of the heads."""
    try:
        axes = [guess_coordinate_field(tops.axes, axis, crs.is_geographic) for axis in "XY"]
    except InputError:
        return {}
    places = {name: np.column_stack([tops.at(axis, own) for axis in axes]) for name, own in rows.items()}
    meters, is_deviated, too_far = _DEGREE if crs.is_geographic else crs.meters or 1, False, 0
    for name, place in places.items():
        offsets = np.hypot(*(place - np.asarray(wells.positions)).T) * meters
        # Whatever the units, no pick is this far from its head.
        is_far = offsets > np.abs(tops.at(tops.depth_column, rows[name])) / FOOT + 1000
        place[is_far | np.isnan(offsets)] = np.nan
        too_far += np.count_nonzero(is_far)
        is_deviated |= bool((offsets[~is_far] > _SAME_SPOT).any())
    if too_far:
        feedback.warn(
            Message(
                "Tops whose {names} are too far from their well to be in its CRS, and were not used: {count}.",
                names=first_few(axes),
                count=too_far,
            )
        )
    return places if is_deviated else {}


class _Elevations:
    """The elevations of picks: the tops' own, or else the wells' datum less a vertical or a measured depth."""

    def __init__(self, wells: WellTable, crs: Crs, tops: Tops, datum_field: str | None, feedback: Feedback) -> None:
        self._wells, self._crs, self._tops, self._feedback = wells, crs, tops, feedback
        found = elevation_column(wells, datum_field, "DATUM_FIELD", Level.FLOOR)
        self._datum = found[0] if found else None
        self._heights = np.full(wells.row_count, np.nan)
        if self._datum:
            own = wells[self._datum]
            own = own if isinstance(own, np.ndarray) else wells.numbers(self._datum, feedback=feedback)[0]
            self._heights = own * row_factors(wells, self._datum, feedback)
        self._factors: dict[str, float] = {}
        self._better = self._better_column() if tops.has_row_for_each_pick else None
        self._is_up = bool(self._better and self._counts_up(self._better))
        self._used, self._as_vertical = set[str](), 0

    def _better_column(self) -> str | None:
        """Find the tops' column that gives elevations in deviated wells too."""
        tops = self._tops
        # A plain "elevation" may be that of the well, unless it changes from pick to pick.
        found = [
            name
            for name in tops.depth_columns(*_FROM_SEA_LEVEL)
            if (tops.trend(name) != 0 if level_of(name) is None else tops.trend(name))
        ]
        found += tops.depth_columns(Measure.VERTICAL) if self._datum else []
        return next((name for name in found if name != tops.depth_column and any(tops.table.texts(name))), None)

    def _counts_up(self, column: str) -> bool:
        """Tell which way a column counts. Negative depths below sea level may as well be heights above it."""
        tops = self._tops
        firsts = np.array([rows[0] if len(rows) else -1 for rows in tops.join.rows])[tops.join.wells]
        agreement = np.nansum(np.sign(tops.at(column, firsts) * self._below_datum(tops.depth_column, firsts)))
        return bool(agreement > 0) if agreement and not tops.trend(column) else tops.counts_up(column)

    def _factor(self, column: str) -> float:
        """Give the factor from the unit of a column of the tops to that of the datum, or with none of the depths."""
        if column not in self._factors:
            table, name = (self._wells, self._datum) if self._datum else (self._tops.table, self._tops.depth_column)
            ours, theirs = stated(table, name), stated(self._tops.table, column)
            self._factors[column] = 1.0
            if ours and theirs:
                self._factors[column] = decide(column, theirs, self._feedback) / ours[0].meters
            elif ours or theirs:
                known, unknown = (name, column) if ours else (column, name)
                alike = Evidence((ours or theirs)[0].meters, Message("the column {name}", name=known))
                decide(unknown, [alike, *of_crs(self._crs)], self._feedback)
        return self._factors[column]

    def _below_datum(self, column: str, rows: Array) -> Array:
        if not self._datum:
            return self._heights
        depths = self._tops.at(column, rows) * self._factor(column)
        return self._heights + depths if self._tops.counts_up(column) else self._heights - depths

    def of(self, column: str, rows: Array) -> Array | None:
        """Give the elevations, (wells,), of the picks in `rows` of `column`, or None if there are none to add."""
        if measure_of(column) in _FROM_SEA_LEVEL or not (self._datum or self._better):
            return None
        self._used.add(column)
        plain = self._below_datum(column, rows)
        if not self._better:
            return plain
        if measure_of(self._better) == Measure.VERTICAL:
            own = self._below_datum(self._better, rows)
        else:
            own = self._tops.at(self._better, rows) * self._factor(self._better) * (1 if self._is_up else -1)
        self._as_vertical += np.count_nonzero(np.isnan(own) & ~np.isnan(plain))
        return np.where(np.isnan(own), plain, own)

    def tell(self) -> None:
        """Say where the elevations came from."""
        note, datum = self._feedback.note, self._datum
        if self._used and self._better:
            note(Message("The elevations are from the tops' column {name}.", name=self._better))
        elif self._used:
            note(
                Message(
                    "Each elevation is {datum} less the top's depth, which is true only in vertical wells.", datum=datum
                )
            )
        elif not datum:
            note(Message("The tops are given as they are. For their elevations, name DATUM_FIELD."))
        if self._used and datum and not stated_meters(self._wells, datum):
            note(Message("The datum and the tops are taken to have one unit."))
        if self._as_vertical:
            self._feedback.warn(
                Message(
                    "Tops with no {name}, whose elevation is that in a vertical well: {count}.",
                    name=self._better,
                    count=self._as_vertical,
                )
            )
