"""Well heads and deviation surveys from tables, for placing logs."""

from __future__ import annotations

import re
from collections.abc import Sequence

import numpy as np

from ...common.arrays import Array
from ...common.errors import InputError
from ...common.feedback import Feedback
from ...common.messages import Message, first_few
from ...data.fields import guess_coordinate_field, looks_like_degrees
from ...data.table import WellTable
from ...formats.crs import DEGREES, Crs, Reprojection, is_out_of_degrees, parse_crs, require_degrees_in_range
from .columns import Level, with_words
from .datums import well_datums
from .joins import Join, join
from .log import Log
from .placing import Head
from .surveys import in_degrees, survey_columns
from .units import TableUnits, of_crs, row_factors, stated_meters


def _join(logs: Sequence[Log], table: WellTable, subject: Message, is_of_one: bool, feedback: Feedback) -> Join:
    aliases = {kind: [log.aliases[kind] for log in logs] for kind in logs[0].aliases}
    texts = {name: table.texts(name) for name in table}
    return join(aliases, texts, subject, feedback, labels=[log.name for log in logs], is_of_one_well=is_of_one)


class HeadTable:
    """A table of well heads.

    Parameters
    ----------
    table : WellTable
    crs : Crs
        The one given for the positions, if any.

    Attributes
    ----------
    crs : Crs
        That of the heads' coordinates: their layer's, degrees where they are, or else the one given.
    meters : float or None
        The meters in the unit that the table states for them.
    """

    def __init__(self, table: WellTable, crs: Crs, feedback: Feedback) -> None:
        self._table, self._feedback = table, feedback
        x_field, self.meters = None, None
        if table.positions is None:
            try:
                x_field, y_field = (guess_coordinate_field(list(table), axis, crs.is_geographic) for axis in "XY")
            except InputError:
                raise InputError(
                    "The well heads' coordinates cannot be told from their header: {names}. Rename the two columns X "
                    "and Y, or Longitude and Latitude, or give the heads as a layer of points.",
                    names=first_few(table, 30),
                ) from None
            self._points = np.transpose(table.numbers(x_field, y_field, feedback=feedback))
            self.meters = stated_meters(table, x_field)
        else:
            self._points = table.positions[:, :2]
        self._is_placed = ~np.isnan(self._points).any(axis=1)
        self.crs = self._own_crs(crs, x_field) if self._is_placed.any() else crs

    def _own_crs(self, given: Crs, x_field: str | None) -> Crs:
        own = parse_crs(self._table.crs if x_field is None else "")
        points = np.median(self._points[self._is_placed], axis=0, keepdims=True)  # a wrong row is no evidence
        if own.wkt and not is_out_of_degrees(own, points):  # QGIS labels many a table as in degrees, unasked
            return own
        degrees, is_named = parse_crs(DEGREES) if given.wkt else None, bool(with_words(r"\b(lon|lng)", [x_field or ""]))
        # No well is within a few steps of the origin of a projected CRS.
        is_at_origin = degrees and not is_out_of_degrees(degrees, points) and (points % 1).any()
        if not given.is_geographic and (is_at_origin or (is_named and looks_like_degrees(points, x_field))):
            message = Message("The well heads are in degrees, which are taken as WGS 84.")
            # On older ellipsoids the same degrees lie up to some hundred meters away.
            is_sure = is_named and (not given.wkt or re.search("WGS.?84|GRS.?1980", given.wkt.split("TOWGS84")[0]))
            (self._feedback.note if is_sure else self._feedback.warn)(message)
            return parse_crs(DEGREES)
        if self.meters and any(each.meters != self.meters for each in of_crs(given)):
            self._feedback.warn(
                Message(
                    "The table gives {field} in another unit than that of {crs}. Check the CRS.",
                    field=x_field,
                    crs=given.name,
                )
            )
        return given

    def of(
        self, logs: Sequence[Log], elevation_field: str | None, crs: Crs, reproject: Reprojection, units: TableUnits
    ) -> list[Head | None]:
        """Give the head of each log, or None.

        Parameters
        ----------
        logs : sequence of Log
        elevation_field : str or None
            The column of the depth datum's elevation. None guesses it from the header.
        crs : Crs
            That of the result.
        reproject : callable
            Takes (points, 2) from one WKT to another.
        units : TableUnits
        """
        table, points = self._table, np.full((self._table.row_count, 3), np.nan)
        levels = np.full(table.row_count, Level.DATUM)
        matched = _join(logs, table, Message("Well heads"), table.row_count == 1, self._feedback)
        rows = [self._row(log, matched.of(place)) for place, log in enumerate(logs)]
        if used := [row for row in rows if row is not None]:
            own = self._points[used]
            require_degrees_in_range(self.crs, own)
            points[used, :2] = own if self.crs.wkt == crs.wkt else reproject(own, self.crs.wkt, crs.wkt)
        if found := well_datums(table, elevation_field, "HEAD_ELEVATION_FIELD", Level.GROUND, self._feedback):
            _, column, values, levels = found
            wells = [(log, values[row]) for log, row in zip(logs, rows) if row is not None]
            points[:, 2] = values * units.of_elevations(table, column, wells)
        return [
            None if row is None else Head(points[row, 0], points[row, 1], points[row, 2], Level(levels[row]))
            for row in rows
        ]

    def _row(self, log: Log, rows: Array) -> int | None:
        rows = rows[self._is_placed[rows]]
        if len(np.unique(self._points[rows], axis=0)) > 1:
            raise InputError(
                "The well heads put {name} in two places. Remove one, or give each well's UWI on both sides.",
                name=log.name,
            )
        return int(rows[0]) if len(rows) else None


def surveys_of(
    table: WellTable, fields: Sequence[str | None], logs: Sequence[Log], units: TableUnits, feedback: Feedback
) -> list[Array | None]:
    """Read the deviation surveys of logs from a table.

    Parameters
    ----------
    table : WellTable
    fields : sequence of (str or None)
        The columns of measured depth, inclination and azimuth. None guesses one from the header.
    logs : sequence of Log
    units : TableUnits

    Returns
    -------
    list of (ndarray, (stations, 3), or None)
        For each log: measured depth in meters, and inclination and azimuth in degrees.
    """
    names = survey_columns(table, fields)
    stations = np.column_stack(table.numbers(*names, feedback=feedback))
    stations[:, 0] *= row_factors(table, names[0], feedback)
    stations[:, 1:] = in_degrees(table, names[1:], stations[:, 1:], feedback)
    stations[stations[:, 1] == 0, 2] = 0  # a vertical station needs no azimuth
    is_whole = ~np.isnan(stations).any(axis=1)
    steps = np.diff(stations[is_whole, 0])
    matched = _join(logs, table, Message("Survey stations"), bool((steps >= 0).all() or (steps <= 0).all()), feedback)
    surveys = [stations[rows[is_whole[rows]]] for rows in map(matched.of, range(len(logs)))]
    # Of a well's logs, the deepest tells most about the length of its hole.
    deepest = {log.name: (log, own[:, 0].max()) for log, own in sorted(zip(logs, surveys), key=_last_depth) if len(own)}
    meters = units.of_survey_depths(table, names[0], list(deepest.values()))
    return [own * (meters, 1, 1) if len(own) else None for own in surveys]


def _last_depth(well: tuple[Log, Array]) -> float:
    return float(well[0].depths[-1])
