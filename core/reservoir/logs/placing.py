"""Where a log's samples are: from its own curves, a well head and a survey, or its header."""

from __future__ import annotations

import math
from contextlib import suppress
from dataclasses import dataclass
from typing import Callable, NamedTuple

import numpy as np

from ...common.arrays import Array
from ...common.errors import InputError
from ...common.messages import Message
from ...formats.las import Curve
from .columns import Level
from .curves import meters_in
from .headers import (
    DATUMS_AGREE,
    EAST,
    GROUND,
    NORTH,
    buried_levels,
    header_datums,
    header_degrees,
    header_ground,
    header_position,
)
from .log import BELOW_SEA, Log, WellMessages
from .paths import minimum_curvature
from .units import REACHES, map_stretch

_ELEVATION = ("z_loc", "zloc", *BELOW_SEA, "z", "elev", "elevation")
_STEEP = 0.5  # vertical for each length of hole: no well climbs like that
_POSITIONS_AGREE = 1000  # meters, which is more than geodetic datums and rounded degrees differ by


class Head(NamedTuple):
    """A well head: its map position, and the elevation in meters of one of its levels, which is NaN if not known."""

    x: float
    y: float
    elevation: float
    level: Level


@dataclass(frozen=True)
class WellLocations:
    """The units and the CRS in which logs are placed.

    Attributes
    ----------
    meters : float
        The meters in the unit of depth.
    map_meters : float or None
        The meters in the unit of the CRS. None in degrees.
    from_degrees : callable or None
        Takes a longitude and a latitude to X and Y. None if there is no CRS.
    has_heads, has_surveys : bool
        Whether such a table was given, so that a log should be in it.
    crs : str
        As WKT, or empty.
    """

    meters: float
    map_meters: float | None
    from_degrees: Callable[[float, float], tuple[float, float]] | None
    has_heads: bool = False
    has_surveys: bool = False
    crs: str = ""


def has_map_position(log: Log) -> bool:
    """Tell whether a log gives its own X and Y, in curves or in its header."""
    return _position_curves(log) is not None or header_position(log.header) is not None


def place(log: Log, head: Head | None, survey: Array | None, locations: WellLocations, messages: WellMessages) -> Array:
    """Compute the position of each sample of a log.

    Parameters
    ----------
    log : Log
    head : Head or None
    survey : ndarray, (stations, 3), or None
        Measured depth in meters, and inclination and azimuth in degrees.
    locations : WellLocations
    messages : WellMessages
        Collects which source was used, and what was assumed.

    Returns
    -------
    ndarray, (samples, 3)
        X and Y in the output's CRS, NaN if the well has no position, and elevation in the unit of depth.
    """
    offsets = np.column_stack([np.zeros((len(log.depths), 2)), log.depths])
    curves, name = _position_curves(log), log.name
    if curves and not (locations.map_meters or _can_be_degrees(*(np.nanmax(np.abs(each.values)) for each in curves))):
        messages.add(name, _not_degrees(), warning=True)
        curves = None
    if survey is not None:
        survey = survey / (locations.meters, 1, 1)
        try:
            if log.index_is_vertical:
                raise InputError("A survey needs measured depths, and the log's are vertical.")
            offsets = minimum_curvature(survey, log.depths)
        except InputError as error:
            messages.add(
                name, Message("{problem} The samples are kept with no position.", problem=error.message), warning=True
            )
            return np.full((len(log.depths), 3), np.nan)
        messages.add(name, Message("The path follows the survey, by minimum curvature."))
        if survey[:, 0].max() < REACHES * log.depths[-1]:
            messages.add(
                name, Message("The survey ends well above the log's end. Check its unit of depth."), warning=True
            )
    elif (vertical := _usable(log, ("tvd",))) is not None:
        offsets[:, 2] = _filled(log.depths, vertical.values * _length_factor(vertical.unit, log, locations), 1)
    known_start = head or header_position(log.header)
    if survey is None and known_start and (own := _offset_curves(log, known_start[:2], locations)) is not None:
        offsets[:, :2], curves = own, None
        messages.add(name, Message("The position curves are taken as offsets from the well head."))
    if curves and (survey is None or not known_start):
        plan = np.column_stack([_filled(log.depths, each.values, 0) for each in curves])
        messages.add(name, Message("Positions are from the curves {x} and {y}.", x=curves[0].name, y=curves[1].name))
        if np.isnan(curves[0].values).any():
            messages.add(
                name, Message("Gaps in the position curves were bridged, and their ends continued vertically.")
            )
    elif start := _head_xy(log, head, locations, messages):
        if survey is None and not offsets[:, :2].any():
            messages.add(
                name,
                Message("With no survey, the well is taken as vertical on the map."),
                warning=locations.has_surveys,
            )
        stretch = map_stretch(locations.crs, np.array([start]))[0] if offsets[:, :2].any() else 1.0
        plan = start + offsets[:, :2] * map_units(locations, start[1]) * stretch
    else:
        messages.add(
            name, Message("No position was found, so the samples have no geometry. Give well heads."), warning=True
        )
        plan = np.full((len(log.depths), 2), np.nan)
    return np.column_stack([plan, _elevations(log, head, offsets[:, 2], survey is None, locations, messages)])


def _head_xy(
    log: Log, head: Head | None, locations: WellLocations, messages: WellMessages
) -> tuple[float, float] | None:
    """Find the X and Y of the well head, from the table of heads or else from the header."""
    if head:
        messages.add(log.name, Message("The position is from the well heads."))
        return head.x, head.y
    position, degrees = header_position(log.header), header_degrees(log.header)
    if position and locations.from_degrees:
        x, y, unit = position
        if not locations.map_meters and not _can_be_degrees(x, y):
            position = None
            if not degrees:
                messages.add(log.name, _not_degrees(), warning=True)
        elif locations.map_meters and _can_be_degrees(x, y) and not meters_in(unit) and (x % 1 or y % 1):
            position, degrees = None, degrees or (x, y)
        elif degrees and _is_foreign(unit, locations):
            position = None
    if position:
        _check_position(log, position, degrees, locations, messages)
        return position[:2]
    if degrees and locations.from_degrees:
        messages.add(
            log.name, Message("The position is the header's longitude and latitude, taken as WGS 84."), warning=True
        )
        return locations.from_degrees(*degrees)
    return None


def _can_be_degrees(x: float, y: float) -> bool:
    return abs(x) <= 360 and abs(y) <= 90


def _not_degrees() -> Message:
    return Message("The log's X and Y cannot be degrees, so they are not used. Give the CRS that they are in.")


def _is_foreign(unit: str, locations: WellLocations) -> bool:
    """Tell whether `unit` is a length, and not that of the map."""
    meters = meters_in(unit)
    return meters is not None and not math.isclose(meters, locations.map_meters or 0, rel_tol=1e-4)


def _check_position(
    log: Log,
    position: tuple[float, float, str],
    degrees: tuple[float, float] | None,
    locations: WellLocations,
    messages: WellMessages,
) -> None:
    """Say that the header's X and Y are used, and warn if their unit or the header's degrees speak against it."""
    x, y, unit = position
    message = Message("The position is from the header, and is taken to be in the output's CRS.")
    messages.add(log.name, message, warning=locations.has_heads)
    if _is_foreign(unit, locations):
        message = Message("The header's X and Y are in {unit}, and the CRS is not. Check the CRS.", unit=unit)
        messages.add(log.name, message, warning=True)
    if not (degrees and locations.from_degrees):
        return
    # Many a header leaves out the signs of its degrees.
    for signs in ((1, 1), (-1, 1), (1, -1), (-1, -1)):
        with suppress(InputError, RuntimeError):  # beyond the reach of the projection
            there = locations.from_degrees(signs[0] * degrees[0], signs[1] * degrees[1])
            if np.hypot(*(np.subtract(there, (x, y)) / map_units(locations, y))) * locations.meters < _POSITIONS_AGREE:
                return
    message = Message("In this CRS, the header's X and Y are far from its longitude and latitude. Check the CRS.")
    messages.add(log.name, message, warning=True)


def map_units(locations: WellLocations, northing: float) -> Array:
    """Compute the map units, east and north, in one unit of depth, before any `map_stretch`."""
    if locations.map_meters:
        return np.full(2, locations.meters / locations.map_meters)
    latitude = math.radians(northing)
    east = 111_412.84 * math.cos(latitude) - 93.5 * math.cos(3 * latitude)
    return locations.meters / np.array([east, 111_132.92 - 559.82 * math.cos(2 * latitude)])


def _elevations(
    log: Log, head: Head | None, depths: Array, own_path: bool, locations: WellLocations, messages: WellMessages
) -> Array:
    if log.index in BELOW_SEA:
        return -log.depths
    if own_path and (curve := _usable(log, _ELEVATION)) is not None:
        messages.add(log.name, Message("Elevations are from the curve {name}.", name=curve.name))
        values = curve.values * _length_factor(curve.unit, log, locations)
        sign, is_sure = _z_sign(log, curve.name, values, _datum(log, head, locations, WellMessages()), locations.meters)
        if not is_sure:
            message = Message(
                "The log does not show whether {name} counts up or down. Check the sign of z.", name=curve.name
            )
            messages.add(log.name, message, warning=True)
        return _filled(log.depths, sign * values, -1)
    if log.depths[-1] < 0:
        messages.add(log.name, Message("All depths are negative, so z lies above the datum. Check it."), warning=True)
    if not math.isnan(datum := _datum(log, head, locations, messages)):
        return datum - depths
    messages.add(
        log.name, Message("No elevation of the depth datum was found, so z is the negative of the depth."), warning=True
    )
    return -depths


def _z_sign(log: Log, name: str, values: Array, datum: float, meters: float) -> tuple[int, bool]:
    """Find the sign that makes a curve an elevation, and whether it is certain. A lateral may climb or stay level."""
    depths, values = log.depths[~np.isnan(values)], values[~np.isnan(values)]
    if abs(values[-1] - values[0]) > _STEEP * (depths[-1] - depths[0]):
        return (-1 if values[-1] > values[0] else 1), True
    if math.isnan(datum):
        return (-1 if np.median(values) > 0 else 1), False
    drops = {sign: datum - sign * values for sign in (1, -1)}
    possible = [sign for sign, drop in drops.items() if ((drop >= -1) & (drop <= depths + 100 / meters)).all()]
    return (possible[0], True) if len(possible) == 1 else (-1 if name.lower() in BELOW_SEA else 1, False)


def _datum(log: Log, head: Head | None, locations: WellLocations, messages: WellMessages) -> float:
    """Find the elevation at which depths start, from the heads or the header: a level of the rig before the ground."""
    stated = header_datums(log.header, log.meters)
    name, elevation = next(iter(stated.items()), ("", math.nan))
    has_datum = name not in ("", *GROUND)
    if head and head.elevation == 0 and elevation > DATUMS_AGREE:
        message = Message("The well head's elevation is 0 and the header's is not, so it is taken as not recorded.")
        messages.add(log.name, message, warning=True)
    elif head and not math.isnan(head.elevation):
        is_ground = head.level == Level.GROUND or (
            head.level == Level.UNNAMED and abs(header_ground(log.header, log.meters) - head.elevation) < 0.5
        )
        if not (is_ground and has_datum):
            if is_ground:
                message = Message("Only the ground's elevation is known, so z is too low by the height of the rig.")
                messages.add(log.name, message, warning=True)
            elif has_datum and elevation and abs(elevation - head.elevation) > DATUMS_AGREE:
                message = Message("The well heads and the header's {name} disagree. The heads are used.", name=name)
                messages.add(log.name, message, warning=True)
            return head.elevation / locations.meters
    if not stated:
        return math.nan
    messages.add(log.name, Message("Depths are taken to start at the header's elevation {name}.", name=name))
    if buried := buried_levels(log.header, log.meters):
        message = Message(
            "The header's {names} would be below the ground. A 0 is taken as not recorded, and any other value as a "
            "height above the ground.",
            names=", ".join(buried),
        )
        messages.add(log.name, message, warning=True)
    if max(stated.values()) - min(stated.values()) > DATUMS_AGREE:
        message = Message(
            "The header's elevations {names} disagree. {name} is used.",
            names=", ".join(sorted(stated, reverse=True)),
            name=name,
        )
        messages.add(log.name, message, warning=True)
    return elevation / locations.meters


def _length_factor(unit: str, log: Log, locations: WellLocations) -> float:
    """Give the factor from `unit` to the output's unit of depth. No unit means that of the file's depths."""
    return (meters_in(unit) or log.meters) / locations.meters


def _usable(log: Log, names: tuple[str, ...]) -> Curve | None:
    """Find the first of the named curves that has any value."""
    return next(
        (log.curves[name] for name in names if name in log.curves and not np.isnan(log.curves[name].values).all()), None
    )


def _position_curves(log: Log) -> tuple[Curve, Curve] | None:
    east, north = _usable(log, EAST), _usable(log, NORTH)
    if east is None or north is None:
        return None
    # Curves that start at 0, 0 are offsets from the well head, and no place on a map.
    return None if max(np.nanmin(np.abs(each.values)) for each in (east, north)) < 1 else (east, north)


def _offset_curves(log: Log, start: tuple[float, float], locations: WellLocations) -> Array | None:
    """Read offsets east and north of the head, from curves that stay within the hole's reach of 0, 0.

    Curves that are map positions give None.
    """
    east, north = _usable(log, (*EAST, "east", "dx", "ew")), _usable(log, (*NORTH, "north", "dy", "ns"))
    if east is None or north is None:
        return None
    own = np.column_stack([_filled(log.depths, each.values, 0) for each in (east, north)])
    offsets, reach = own * _length_factor(east.unit, log, locations), 1.01 * np.abs(log.depths) + 1
    is_on_map = _position_curves(log) and (np.hypot(*((own - start) / map_units(locations, start[1])).T) <= reach).all()
    return offsets if not is_on_map and (np.hypot(*offsets.T) <= reach).all() else None


def _filled(depths: Array, values: Array, slope: float) -> Array:
    """Interpolate a curve's gaps, and continue its ends at `slope` for each unit of depth."""
    known = ~np.isnan(values)
    return np.interp(depths, depths[known], values[known]) + slope * (depths - np.clip(depths, *depths[known][[0, -1]]))
