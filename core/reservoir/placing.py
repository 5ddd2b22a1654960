"""Where a log's samples are: from its own curves, a well head and a survey, or its header."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass
from typing import Callable, NamedTuple, TypeVar

import numpy as np

from ..arrays import Array
from ..errors import InputError
from ..formats.las import Curve, Item
from ..messages import Message
from .curves import meters_in
from .logs import Journal, Log
from .paths import minimum_curvature

_EAST = ("x_loc", "xloc", "x", "x_coord", "xcoord", "utmx", "utm_x", "easting", "xwell")
_NORTH = tuple(name.replace("easting", "northing").replace("x", "y") for name in _EAST)
_ELEVATION = ("z_loc", "zloc", "tvdss", "sstvd", "tvd_ss", "z", "elev", "elevation")
_DATUM = ("eref", "ekb", "kb", "rkb", "ekbe", "edf", "df", "elev", "egl", "gl")
_NULL_HEADER = (-999.25, -999.0, -9999.0)
Entry = TypeVar("Entry")


class Head(NamedTuple):
    x: float
    y: float
    elevation: float  # of the depth datum, NaN if not known


@dataclass(frozen=True)
class Surface:
    """`meters` is the length of the unit of depth, and `map_meters` that of the CRS, or None in degrees."""

    heads: dict[str, Head]
    surveys: dict[str, Array]
    meters: float
    map_meters: float | None
    from_degrees: Callable[[float, float], tuple[float, float]] | None


def header_degrees(log: Log) -> tuple[float, float] | None:
    found = [_angle(_first(log.header, names)) for names in (("LONG", "LON", "LONGITUDE"), ("LATI", "LAT", "LATITUDE"))]
    return (found[0], found[1]) if abs(found[0]) <= 180 and abs(found[1]) <= 90 and any(found) else None


def has_map_position(log: Log) -> bool:
    return _position_curves(log) is not None or _header_position(log) is not None


def place(log: Log, surface: Surface, journal: Journal) -> Array:
    """X, Y and elevation for each sample. X and Y are NaN if the well has no position."""
    head, survey = _first(surface.heads, log.keys), _first(surface.surveys, log.keys)
    offsets = np.column_stack([np.zeros((len(log.depths), 2)), log.depths])
    curves, name = _position_curves(log), log.name
    if survey is not None:
        try:
            offsets = minimum_curvature(survey, log.depths)
        except InputError as error:
            journal.add(
                name, Message("{problem} The samples are kept with no position.", problem=error.message), warning=True
            )
            return np.full((len(log.depths), 3), np.nan)
        journal.add(name, Message("The path follows the survey, by minimum curvature."))
        if survey[:, 0].max() < 0.9 * log.depths[-1]:
            journal.add(
                name, Message("The survey ends well above the log's end. Check its unit of depth."), warning=True
            )
    elif (vertical := _usable(log, ("tvd",))) is not None:
        offsets[:, 2] = _filled(log.depths, vertical.values * _length_factor(vertical.unit, log, surface), 1)
    if curves and (survey is None or (head is None and _header_position(log) is None)):
        plan = np.column_stack([_filled(log.depths, each.values, 0) for each in curves])
        journal.add(name, Message("Positions are from the curves {x} and {y}.", x=curves[0].name, y=curves[1].name))
        if np.isnan(curves[0].values).any():
            journal.add(name, Message("Gaps in the position curves were bridged, and their ends continued vertically."))
    elif start := _start(log, head, surface, journal):
        if survey is None:
            journal.add(
                name,
                Message("With no survey, the well is taken as vertical on the map."),
                warning=bool(surface.surveys),
            )
        plan = start + offsets[:, :2] * _map_units(surface, start[1])
    else:
        journal.add(
            name, Message("No position was found, so the samples have no geometry. Give well heads."), warning=True
        )
        plan = np.full((len(log.depths), 2), np.nan)
    return np.column_stack([plan, _elevations(log, head, offsets[:, 2], survey is None, surface, journal)])


def _start(log: Log, head: Head | None, surface: Surface, journal: Journal) -> tuple[float, float] | None:
    if head:
        journal.add(log.name, Message("The position is from the well heads."))
        return head.x, head.y
    if position := _header_position(log):
        journal.add(
            log.name,
            Message("The position is from the header, and is taken to be in the output's CRS."),
            warning=bool(surface.heads),
        )
        return position
    if (degrees := header_degrees(log)) and surface.from_degrees:
        journal.add(
            log.name, Message("The position is the header's longitude and latitude, taken as WGS 84."), warning=True
        )
        return surface.from_degrees(*degrees)
    return None


def _map_units(surface: Surface, northing: float) -> Array:
    """East and north on the map, for a unit of depth."""
    if surface.map_meters:
        return np.full(2, surface.meters / surface.map_meters)
    latitude = math.radians(northing)
    east = 111_412.84 * math.cos(latitude) - 93.5 * math.cos(3 * latitude)
    return surface.meters / np.array([east, 111_132.92 - 559.82 * math.cos(2 * latitude)])


def _elevations(
    log: Log, head: Head | None, depths: Array, own_path: bool, surface: Surface, journal: Journal
) -> Array:
    if own_path and (curve := _usable(log, _ELEVATION)) is not None:
        known = curve.values[~np.isnan(curve.values)]
        sign = -1 if known[-1] > known[0] else 1  # some count downward
        journal.add(log.name, Message("Elevations are from the curve {name}.", name=curve.name))
        return _filled(log.depths, sign * curve.values * _length_factor(curve.unit, log, surface), -1)
    if head and not math.isnan(head.elevation):
        return head.elevation - depths
    for key in _DATUM:
        if (item := log.header.get(key.upper())) and not math.isnan(datum := _number(item)):
            journal.add(
                log.name, Message("Depths are taken to start at the header's elevation {name}.", name=key.upper())
            )
            return datum * _length_factor(item.unit, log, surface) - depths
    journal.add(
        log.name, Message("No elevation of the depth datum was found, so z is the negative of the depth."), warning=True
    )
    return -depths


def _length_factor(unit: str, log: Log, surface: Surface) -> float:
    """A length with no unit is in that of the file's depths."""
    meters = meters_in(unit)
    return meters / surface.meters if meters else log.depth_factor


def _first(table: dict[str, Entry], keys: tuple[str, ...] | list[str]) -> Entry | None:
    return next((table[key] for key in keys if key in table), None)


def _usable(log: Log, names: tuple[str, ...]) -> Curve | None:
    return next(
        (log.curves[name] for name in names if name in log.curves and not np.isnan(log.curves[name].values).all()), None
    )


def _position_curves(log: Log) -> tuple[Curve, Curve] | None:
    east, north = _usable(log, _EAST), _usable(log, _NORTH)
    if east is None or north is None:
        return None
    # Curves that start at 0, 0 are offsets from the well head, and no place on a map.
    return None if max(np.nanmin(np.abs(each.values)) for each in (east, north)) < 1 else (east, north)


def _header_position(log: Log) -> tuple[float, float] | None:
    x, y = (_number(_first(log.header, [name.upper() for name in names])) for names in (_EAST, _NORTH))
    return None if math.isnan(x + y) or x == y == 0 else (x, y)


def _filled(depths: Array, values: Array, slope: float) -> Array:
    known = ~np.isnan(values)
    return np.interp(depths, depths[known], values[known]) + slope * (depths - np.clip(depths, *depths[known][[0, -1]]))


def _number(item: Item | None) -> float:
    match = re.fullmatch(
        r"([-+]?[0-9]+(?:[.,][0-9]*)?(?:[eE][-+]?[0-9]+)?)\s*(?:m|ft)?", item.value if item else "", re.IGNORECASE
    )
    value = float(match.group(1).replace(",", ".")) if match else math.nan
    return math.nan if value in _NULL_HEADER else value


def _angle(item: Item | None) -> float:
    """Decimal degrees, or degrees, minutes and seconds with a hemisphere."""
    text = item.value.upper().replace("DEG", " ") if item else ""
    parts = [float(part.replace(",", ".")) for part in re.findall(r"[0-9]+(?:[.,][0-9]+)?", text)]
    if not 1 <= len(parts) <= 3 or max(parts[1:], default=0) >= 60:
        return math.nan
    is_negative = re.search(r"^\s*-|(?<![A-Z])(?:[SWO]|SOUTH|WEST)(?![A-Z])", text)
    return sum(part / 60**place for place, part in enumerate(parts)) * (-1 if is_negative else 1)
