"""Formation tops as fields of a table of wells: their depths, their elevations and their own positions."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...common.arrays import Array
from ...common.errors import InputError
from ...common.feedback import Feedback
from ...common.messages import Message, first_few
from ...data.fields import find_field, guess_coordinate_field
from ...data.table import Parsed, WellTable
from ...data.units import FOOT
from ...formats.crs import Crs
from .columns import Level, Measure, level_of, with_words
from .datums import well_datums
from .placing import WellLocations, map_units
from .tops import FROM_SEA_LEVEL, Tops
from .units import Evidence, decide, map_stretch, of_crs, ratio_of_units, stated, stated_meters

_MOST_FORMATIONS = 400
_DEGREE = 111_000  # meters, at most
_SAME_SPOT = 1  # meters
_DEVIATED = (30, 0.02)  # the length, and the share of a hole's, by which it exceeds its vertical depth
_DOWN_THE_HOLE = 0.25  # of a pick's depth: an elevation that much below the datum is none of the well head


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
    tops.warn_of_unused({name: repeats for name, (_, repeats) in chosen.items()})
    if shared := len(tops.join.wells) - len(tops.join.rows):
        feedback.warn(Message("Rows that repeat a well's name, and get the same tops: {count}.", count=shared))
    rows = {name: own for name, (own, _) in chosen.items()}
    elevations = _Elevations(wells, crs, tops, datum_field, feedback)
    places = _places(wells, axes[0], crs, tops, rows, feedback) if tops.has_row_for_each_pick else {}
    fields, unplaced = {}, 0
    for name, picked in formations.items():
        fields[name] = tops.at(picked.column, rows[name])
        if (elevation := elevations.of(picked.column, rows[name])) is not None:
            fields[f"{name}_elevation"] = elevation
        if name in places:
            fields[f"{name}_x"], fields[f"{name}_y"] = places[name].T
        if tops.has_row_for_each_pick:
            is_unplaced = np.isnan(fields.get(f"{name}_x", np.nan))
            unplaced += np.count_nonzero(elevations.is_deviated(rows[name], elevation) & is_unplaced)
    elevations.tell()
    if unplaced:
        feedback.warn(
            Message(
                "Tops whose measured depth far exceeds the vertical, and which have no position of their own: {count}. "
                "Their wells are deviated, and the points are the heads. Give the tops X and Y, or DX and DY.",
                count=unplaced,
            )
        )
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


def _places(
    wells: WellTable, x_field: str, crs: Crs, tops: Tops, rows: dict[str, Array], feedback: Feedback
) -> dict[str, Array]:
    """Give each formation's own X and Y, (wells, 2), if the tops have any that are not those of the heads."""
    try:
        axes = [guess_coordinate_field(tops.axes, axis, crs.is_geographic) for axis in "XY"]
        places = {name: np.column_stack([tops.at(axis, own) for axis in axes]) for name, own in rows.items()}
    except InputError:
        if not (axes := tops.offsets):
            return {}
        places = _from_offsets(wells, x_field, crs, tops, rows, feedback)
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


def _from_offsets(
    wells: WellTable, x_field: str, crs: Crs, tops: Tops, rows: dict[str, Array], feedback: Feedback
) -> dict[str, Array]:
    """Give each formation's X and Y, (wells, 2), from offsets in their own unit, the depths', or else the map's."""
    heads, table, east = np.asarray(wells.positions), tops.table, tops.offsets[0]
    on_map = None if crs.is_geographic else crs.meters or stated_meters(wells, x_field)
    meters = stated_meters(table, east)
    if not meters and (known := stated_meters(table, tops.depth_column)):
        alike = Evidence(known, Message("the column {name}", name=tops.depth_column))
        meters = decide(east, [alike, *of_crs(crs)], feedback)
    meters = meters or on_map or 1
    locations = WellLocations(meters, None if crs.is_geographic else on_map or meters, None)
    scales = np.array([map_units(locations, northing) for northing in heads[:, 1]])
    scales *= map_stretch(crs.wkt, heads)[:, None]
    feedback.note(Message("{names} are taken as offsets from the well heads.", names=first_few(tops.offsets)))
    return {
        name: heads + scales * np.column_stack([tops.at(axis, own) for axis in tops.offsets])
        for name, own in rows.items()
    }


class _Elevations:
    """The elevations of picks: the tops' own, or else the wells' datum less a vertical or a measured depth."""

    def __init__(self, wells: WellTable, crs: Crs, tops: Tops, datum_field: str | None, feedback: Feedback) -> None:
        self._wells, self._crs, self._tops, self._feedback = wells, crs, tops, feedback
        # The gaps in the wells' numbers have been told of.
        parsed = {name: own.view(Parsed) if isinstance(own, np.ndarray) else own for name, own in wells.items()}
        table = WellTable(parsed, units=wells.units, rules=wells.rules)
        found = well_datums(table, datum_field, "DATUM_FIELD", Level.FLOOR, feedback)
        self._datum: str | None = found.column if found else None
        self._label = found.label if found else ""
        self._heights = found.elevations if found else np.full(wells.row_count, np.nan)
        self._firsts = np.array([rows[0] if len(rows) else -1 for rows in tops.join.rows])[tops.join.wells]
        self._factors: dict[str, float] = {}
        self._better = self._better_column() if tops.has_row_for_each_pick else None
        self._is_up = bool(self._better and self._counts_up(self._better))
        self._used, self._as_vertical = set[str](), 0
        self._subsea: dict[str, bool] = {}  # whether each such column could as well count upward

    def _better_column(self) -> str | None:
        """Find the tops' column that gives elevations in deviated wells too."""
        tops = self._tops
        found = [name for name in tops.depth_columns(*FROM_SEA_LEVEL) if self._is_of_picks(name)]
        found += tops.depth_columns(Measure.VERTICAL) if self._datum else []
        return next((name for name in found if name != tops.depth_column and any(tops.table.texts(name))), None)

    def _is_of_picks(self, column: str) -> bool:
        """Tell whether a column is about the picks. A plain "elevation" may be that of the well."""
        tops = self._tops
        if (trend := tops.trend(column)) is not None or level_of(column) is None:
            return trend != 0
        if column == tops.depth_column:
            return True
        drops = np.nan_to_num(self._heights) - tops.at(column, self._firsts) * self._factor(column)
        depths = np.abs(tops.at(tops.depth_column, self._firsts)) * self._factor(tops.depth_column)
        return bool(np.nansum(np.sign(drops - _DOWN_THE_HOLE * depths)) > 0)

    def _counts_up(self, column: str) -> bool:
        """Tell which way a column counts. Negative depths below sea level may as well be heights above it."""
        tops, firsts = self._tops, self._firsts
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
        if self._tops.measure(column) == Measure.SUBSEA:
            # In a formation's name, SS may be a sandstone.
            is_unsure = not self._tops.has_row_for_each_pick and with_words(r"^(?!.*tvd).*\bss\b", [column])
            return None if is_unsure else self._from_subsea(column, rows)
        if self._tops.measure(column) == Measure.ELEVATION or not (self._datum or self._better):
            return None
        self._used.add(column)
        plain = self._below_datum(column, rows)
        if not self._better:
            return plain
        if self._tops.measure(self._better) == Measure.VERTICAL:
            own = self._below_datum(self._better, rows)
        else:
            own = self._tops.at(self._better, rows) * self._factor(self._better) * (1 if self._is_up else -1)
        self._as_vertical += np.count_nonzero(np.isnan(own) & ~np.isnan(plain))
        return np.where(np.isnan(own), plain, own)

    def _from_subsea(self, column: str, rows: Array) -> Array:
        tops = self._tops
        values, is_up = tops.at(column, rows) * self._factor(column), tops.counts_up(column)
        # Some count subsea values upward, and in high country those are positive too.
        fits_above = bool((values < self._heights).any() and not (values > self._heights).any())
        self._subsea[column] = self._subsea.get(column, True) and fits_above and not (is_up or tops.trend(column))
        return values if is_up else -values

    def is_deviated(self, rows: Array, elevations: Array | None) -> Array:
        """Tell which picks, (wells,), have a measured depth far beyond their vertical one."""
        tops, drops = self._tops, np.full(len(rows), np.nan)
        measured, vertical = tops.depth_columns(Measure.MEASURED), tops.depth_columns(Measure.VERTICAL)
        if not measured:
            return np.zeros(len(rows), dtype=bool)
        if vertical:
            drops = np.abs(tops.at(vertical[0], rows)) * ratio_of_units(tops.table, vertical[0], measured[0])
        elif self._datum and elevations is not None:
            drops = np.abs(self._heights - elevations) / self._factor(measured[0])
        lengths = np.abs(tops.at(measured[0], rows))
        return lengths - drops > np.maximum(_DEVIATED[0], _DEVIATED[1] * lengths)

    def tell(self) -> None:
        """Say where the elevations came from."""
        note, datum = self._feedback.note, self._datum
        if self._subsea:
            note(Message("The elevations are from the tops' column {name}.", name=first_few(self._subsea)))
        if doubtful := [name for name in self._subsea if self._subsea[name]]:
            message = Message(
                "{names} is taken as depth below sea level, though it would fit above it too. If it counts upward, "
                "call it elevation.",
                names=first_few(doubtful),
            )
            self._feedback.warn(message)
        if self._used and self._better:
            note(Message("The elevations are from the tops' column {name}.", name=self._better))
        elif self._used:
            note(
                Message(
                    "Each elevation is {datum} less the top's depth, which is true only in vertical wells.",
                    datum=self._label,
                )
            )
        elif not (datum or self._subsea):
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
