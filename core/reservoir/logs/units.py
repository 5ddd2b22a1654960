"""The unit of a log's depths, a head's elevation, a survey's depths and a map, each from all the evidence."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Sequence
from typing import NamedTuple

import numpy as np

from ...common.arrays import Array
from ...common.errors import InputError
from ...common.feedback import Feedback
from ...common.messages import Message
from ...data.table import WellTable
from ...data.units import FOOT, METERS_IN
from ...formats.crs import Crs
from ...formats.las import Curve
from ...formats.las_curves import is_depth
from ...formats.scale import scale_at
from .columns import header_words, level_of, measure_of, with_words
from .curves import meters_in, meters_in_name
from .headers import Header, header_datums, header_position, header_quantity
from .log import Log

_UNITS = (1.0, FOOT)
REACHES = 0.9  # of a log's last depth: a survey that ends higher stops short
# A survey's last depth over its log's, where both run to the bottom. Feet must fit better: that a survey in meters is
# about three times as long as a log is no wonder.
_AS_LONG = {1.0: (REACHES, 1.25), FOOT: (0.97, 1.25)}
_CLOSE = 0.03  # of a length, within which another is hardly there by chance
_SAME_LEVEL = 0.25  # of an elevation: more than a rig is high at most sites, and far less than the units differ


class Evidence(NamedTuple):
    """One sign of a unit: the meters in it, and what shows it."""

    meters: float
    source: Message


def unit_name(meters: float) -> Message | str:
    """Name a unit of length for a message."""
    return {1.0: Message("meters"), FOOT: Message("feet")}.get(meters, f"{meters:g} m")


def decide(column: str, evidence: Sequence[Evidence], feedback: Feedback) -> float:
    """Take the first of the evidence as the meters in a column's unit. Say so, in a warning if the rest disagrees."""
    meters, source = evidence[0]
    decision = Message(
        "The column {name} is read in {unit}, going by {source}.", name=column, unit=unit_name(meters), source=source
    )
    if against := next((each for each in evidence if each.meters != meters), None):
        feedback.warn(
            Message(
                "{decision} Going by {source} it would be in {unit}. Check it, and state the right unit: in a LAS "
                "header, or at the end of a column's name, as in _m or _ft.",
                decision=decision,
                source=against.source,
                unit=unit_name(against.meters),
            )
        )
    else:
        feedback.note(decision)
    return meters


def _in_header(table: WellTable, column: str) -> list[Evidence]:
    found = [
        (meters_in(table.units.get(column, "")), Message("the row of units")),
        (meters_in_name(column) or meters_in_name(header_words(column)), Message("its name")),
    ]
    return [Evidence(meters, source) for meters, source in found if meters]


def _in_rows(table: WellTable, column: str) -> tuple[Evidence, Array] | None:
    """Find a column that gives the unit of another row by row: the commonest, and each row's meters, (rows,)."""
    owners = [f"{header_words(column)} "]
    # A plain Unit speaks for any depth or elevation that does not speak for itself.
    is_length = measure_of(column) or level_of(column) is not None or with_words(r"^(top|base)$", [column])
    if is_length and not _in_header(table, column):
        owners += ["depth " if level_of(column) is None else r"elev\w* ", ""]
    for name in (name for owner in owners for name in with_words(f"^{owner}(units?|o?uom|unidade?)$", table)):
        texts = table.texts(name)
        sizes = {text: meters_in(text) or 0 for text in set(texts) - {""}}
        if sizes and all(sizes.values()):
            usual = sizes[Counter(filter(None, texts)).most_common(1)[0][0]]
            source = Message("the column {name}", name=name)
            return Evidence(usual, source), np.array([sizes.get(text, usual) for text in texts])
    return None


def stated(table: WellTable, column: str) -> list[Evidence]:
    """List what a table says of a column's unit: in a column of units, in its row of units, or in the name."""
    found = _in_rows(table, column)
    return ([found[0]] if found else []) + _in_header(table, column)


def row_factors(table: WellTable, column: str, feedback: Feedback) -> Array | float:
    """Give the factors, (rows,), that bring a column whose unit differs from row to row to the one `stated`."""
    found = _in_rows(table, column)
    if found is None:
        return 1.0
    (usual, _), meters = found
    if count := np.count_nonzero(meters != usual):
        feedback.note(
            Message(
                "Values of {name} that were converted to {unit}: {count}.",
                name=column,
                unit=unit_name(usual),
                count=count,
            )
        )
    return meters / usual


def stated_meters(table: WellTable, column: str) -> float | None:
    """Give the meters in the unit that a table states for a column, or None if it states none."""
    return next((each.meters for each in stated(table, column)), None)


def ratio_of_units(table: WellTable, column: str, other: str) -> float:
    """Give the factor from one column's unit to another's, which is 1 unless both are stated."""
    own, wanted = stated_meters(table, column), stated_meters(table, other)
    return own / wanted if own and wanted else 1.0


def of_crs(crs: Crs) -> list[Evidence]:
    """Give the unit of a CRS as evidence, if it is meters or feet."""
    return [Evidence(METERS_IN[crs.unit], Message("the CRS"))] if crs.unit in ("meters", "feet") else []


def map_stretch(crs: str, points: Array) -> Array:
    """Give how many times longer the map is than the ground at (points, 2), as a mean over directions, (points,).

    It is 2 for Mercator at 60°. It is 1 in degrees, and in a CRS, given as WKT, whose distances are taken as they are.
    """
    scale = scale_at(crs, points)
    if not (scale.meters and scale.stretches_distances):
        return np.ones(len(points))
    return np.nan_to_num(scale.meters / np.sqrt(scale.areas), nan=1.0)


def log_meters(index: Curve, header: Header, feedback: Feedback) -> float:
    """Decide the meters in the unit of a log's depths: from its index, its STRT, STOP and STEP, or its other depths."""

    def of_items(*names: str) -> list[Evidence]:
        units = {name: meters_in(header[name].unit) for name in names if name in header}
        return [Evidence(meters, Message("the header's {name}", name=name)) for name, meters in units.items() if meters]

    own, limits = meters_in(index.unit), of_items("STRT", "STOP", "STEP")
    if index.unit.strip("_ ") and not own:
        limits = []  # such as a time
    elif not (own or limits) and is_depth(index.name):
        limits = of_items("TDL", "TDD", "EREF", "EKB", "EDF", "EGL")
    if not (own or limits):
        raise InputError(
            "Its index, {name}, has the unit “{unit}”, which is no depth. It must be in meters or feet.",
            name=index.name,
            unit=index.unit,
        )
    if not own:
        return decide(index.name, limits, feedback)
    start, unit = header_quantity(header.get("STRT"))
    # STRT may be the first depth in another unit, which bears out both.
    other = meters_in(unit) or own
    is_converted = other != own and start != 0 and np.isclose(start * other, index.values[0] * own, rtol=1e-3)
    if is_converted or all(each.meters == own for each in limits):
        return own
    return decide(index.name, [Evidence(own, Message("its own unit")), *limits], feedback)


class TableUnits:
    """The units of the heads, the surveys and the map that place some logs, decided from the evidence.

    What a table states comes first, then what the logs show of its values, and last what is usual in the project.

    Parameters
    ----------
    crs : Crs
    meters : float
        The meters in the output's unit of depth.
    """

    def __init__(self, crs: Crs, meters: float, feedback: Feedback) -> None:
        self._meters, self._feedback, self._crs = meters, feedback, crs
        # Meters are the default, and so no sign of anything.
        self._output = Evidence(meters, Message("the output's unit of depth"))
        self._known = [] if meters == 1 else [self._output]

    def of_elevations(self, table: WellTable, column: str, wells: Sequence[tuple[Log, float]]) -> float:
        """Decide the meters in the unit of the heads' elevations. `wells` pairs logs with their values."""
        votes = [
            meters
            for log, value in wells
            for datum in list(header_datums(log.header, log.meters).values())[:1]
            for meters in _UNITS
            if abs(value * meters - datum) < _SAME_LEVEL * abs(datum)
        ]
        firm = [*stated(table, column), *_counted(votes, Message("the elevations in the logs' headers"))]
        meters = decide(column, firm or self._usual(table, [log for log, _ in wells]), self._feedback)
        if firm:
            self._known.append(Evidence(meters, Message("the column {name}", name=column)))
        return meters

    def of_survey_depths(self, table: WellTable, column: str, wells: Sequence[tuple[Log, float]]) -> float:
        """Decide the meters in the unit of the surveys' depths. `wells` pairs logs with their surveys' last depths."""
        logs, source = [log for log, _ in wells], Message("the lengths of the logs")
        ends = [self._bottom(log) for log in logs]
        lengths = np.array([last / end for (_, last), end in zip(wells, ends) if end > 0] or [np.nan])
        # A log may end far above the bottom of its hole, so a length can mislead unless it is met closely.
        fits = {meters: _within(lengths * meters, _AS_LONG[meters]) for meters in _UNITS}
        fitting = max(_UNITS, key=lambda meters: fits[meters])
        shown = [Evidence(fitting, source)] if fits[fitting] >= 0.5 else []
        is_close = _within(lengths * fitting, (1 - _CLOSE, 1 + _CLOSE)) > 0.5
        if firm := stated(table, column):
            return decide(column, firm + (shown if is_close else []), self._feedback)
        usual = self._usual(table, logs)
        usual = [each for each in usual if np.median(lengths) * each.meters >= REACHES] or usual
        if shown and fitting in (each.meters for each in usual if each is not self._output):
            # Where the logs differ in their unit, each survey may be in that of its own.
            evidence = shown + [Evidence(log.meters, source) for log in logs if fits.get(log.meters)]
        else:
            # A survey may be any amount longer than its log, so that alone does not make it feet.
            evidence = shown + usual if fitting == 1 else usual + shown
        return decide(column, evidence, self._feedback)

    def of_map(self, logs: Sequence[Log], given: float | None) -> float | None:
        """Decide the meters in the map's unit, which is None in degrees. `given` is what the heads state."""
        if self._crs.wkt:
            return None if self._crs.is_geographic else METERS_IN.get(self._crs.unit or "", self._crs.meters)
        positions = filter(None, (header_position(log.header) for log in logs))
        units = {*(log.meters for log in logs), *(meters_in(unit) for _, _, unit in positions)} - {None}
        meters = given or (FOOT if units == {FOOT} else self._meters)
        message = Message("No CRS was given. Map coordinates are taken to be in {unit}.", unit=unit_name(meters))
        self._feedback.note(message)
        return meters

    def _bottom(self, log: Log) -> float:
        """Give the greatest depth that a log knows of, in meters: its last, or its header's total depth."""
        totals = [header_quantity(log.header.get(name)) for name in ("TDD", "TDL", "TD")]
        return max(log.depths[-1] * self._meters, *(depth * (meters_in(unit) or log.meters) for depth, unit in totals))

    def _usual(self, table: WellTable, logs: Iterable[Log]) -> list[Evidence]:
        """List the units that are in use around a column, the commonest first."""
        beside = {
            meters: Evidence(meters, Message("the column {name}", name=name))
            for name in with_words(r"\b(depth|md|tvd|td|elev\w*|kb|gl|cota|prof\w*)\b", table)
            if (meters := stated_meters(table, name))
        }
        own = _counted([log.meters for log in logs if log.meters in _UNITS], Message("the logs' unit of depth"))
        found = [*beside.values(), *self._known, *own, *of_crs(self._crs)]
        counts = Counter(each.meters for each in found)
        return sorted(found, key=lambda each: -counts[each.meters]) or [self._output]


def _counted(votes: Iterable[float], source: Message) -> list[Evidence]:
    return [Evidence(meters, source) for meters, _ in Counter(votes).most_common()]


def _within(values: Array, limits: tuple[float, float]) -> float:
    """Give the share of the values that lie within the limits."""
    return float(np.mean((values >= limits[0]) & (values <= limits[1])))
