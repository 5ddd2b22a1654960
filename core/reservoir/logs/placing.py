"""Where a log's samples are: from its own curves, a well head and a survey, or its header."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Callable, NamedTuple, TypeVar

import numpy as np

from ...common.arrays import Array
from ...common.errors import InputError
from ...common.messages import Message
from ...formats.las import Curve
from .curves import meters_in
from .headers import EAST, NORTH, header_datums, header_degrees, header_position
from .paths import minimum_curvature
from .reading import BELOW_SEA, Log, WellMessages

_ELEVATION = ("z_loc", "zloc", *BELOW_SEA, "z", "elev", "elevation")
_STEEP = 0.5  # vertical for each length of hole: no well climbs like that
_DATUMS_AGREE = 3  # meters, as between a bushing and a floor
Entry = TypeVar("Entry")


class Head(NamedTuple):
    """A well head: its map position, and the elevation of its depth datum, which is NaN if not known."""

    x: float
    y: float
    elevation: float  # of the depth datum, NaN if not known


@dataclass(frozen=True)
class WellLocations:
    """The well heads, the surveys and the units with which logs are placed.

    Attributes
    ----------
    heads : dict of Head
        By well key.
    surveys : dict of ndarray, (stations, 3)
        By well key: measured depth, and inclination and azimuth in degrees.
    meters : float
        The meters in the unit of depth.
    map_meters : float or None
        The meters in the unit of the CRS. None in degrees.
    from_degrees : callable or None
        Takes a longitude and a latitude to X and Y. None if there is no CRS.
    """

    heads: dict[str, Head]
    surveys: dict[str, Array]
    meters: float
    map_meters: float | None
    from_degrees: Callable[[float, float], tuple[float, float]] | None


def has_map_position(log: Log) -> bool:
    """Tell whether a log gives its own X and Y, in curves or in its header."""
    return _position_curves(log) is not None or header_position(log.header) is not None


def place(log: Log, surface: WellLocations, messages: WellMessages) -> Array:
    """Compute the position of each sample of a log.

    Parameters
    ----------
    log : Log
    surface : WellLocations
    messages : WellMessages
        Collects which source was used, and what was assumed.

    Returns
    -------
    ndarray, (samples, 3)
        X and Y in the output's CRS, NaN if the well has no position, and elevation in the unit of depth.
    """
    head, survey = _first(surface.heads, log.keys), _first(surface.surveys, log.keys)
    offsets = np.column_stack([np.zeros((len(log.depths), 2)), log.depths])
    curves, name = _position_curves(log), log.name
    if survey is not None:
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
        if survey[:, 0].max() < 0.9 * log.depths[-1]:
            messages.add(
                name, Message("The survey ends well above the log's end. Check its unit of depth."), warning=True
            )
    elif (vertical := _usable(log, ("tvd",))) is not None:
        offsets[:, 2] = _filled(log.depths, vertical.values * _length_factor(vertical.unit, log, surface), 1)
    known_start = head or header_position(log.header)
    if survey is None and known_start and (own := _offset_curves(log, known_start[:2], surface)) is not None:
        offsets[:, :2], curves = own, None
        messages.add(name, Message("The position curves are taken as offsets from the well head."))
    if curves and (survey is None or not known_start):
        plan = np.column_stack([_filled(log.depths, each.values, 0) for each in curves])
        messages.add(name, Message("Positions are from the curves {x} and {y}.", x=curves[0].name, y=curves[1].name))
        if np.isnan(curves[0].values).any():
            messages.add(
                name, Message("Gaps in the position curves were bridged, and their ends continued vertically.")
            )
    elif start := _head_xy(log, head, surface, messages):
        if survey is None and not offsets[:, :2].any():
            messages.add(
                name,
                Message("With no survey, the well is taken as vertical on the map."),
                warning=bool(surface.surveys),
            )
        plan = start + offsets[:, :2] * _map_units(surface, start[1])
    else:
        messages.add(
            name, Message("No position was found, so the samples have no geometry. Give well heads."), warning=True
        )
        plan = np.full((len(log.depths), 2), np.nan)
    return np.column_stack([plan, _elevations(log, head, offsets[:, 2], survey is None, surface, messages)])


def _head_xy(log: Log, head: Head | None, surface: WellLocations, messages: WellMessages) -> tuple[float, float] | None:
    """Find the X and Y of the well head, from the table of heads or else from the header."""
    if head:
        messages.add(log.name, Message("The position is from the well heads."))
        return head.x, head.y
    if position := header_position(log.header):
        messages.add(
            log.name,
            Message("The position is from the header, and is taken to be in the output's CRS."),
            warning=bool(surface.heads),
        )
        x, y, unit = position
        if (meters := meters_in(unit)) and not math.isclose(meters, surface.map_meters or 0, rel_tol=1e-4):
            message = Message("The header's X and Y are in {unit}, and the CRS is not. Check the CRS.", unit=unit)
            messages.add(log.name, message, warning=True)
        return x, y
    if (degrees := header_degrees(log.header)) and surface.from_degrees:
        messages.add(
            log.name, Message("The position is the header's longitude and latitude, taken as WGS 84."), warning=True
        )
        return surface.from_degrees(*degrees)
    return None


def _map_units(surface: WellLocations, northing: float) -> Array:
    """Compute the map units, east and north, in one unit of depth."""
    if surface.map_meters:
        return np.full(2, surface.meters / surface.map_meters)
    latitude = math.radians(northing)
    east = 111_412.84 * math.cos(latitude) - 93.5 * math.cos(3 * latitude)
    return surface.meters / np.array([east, 111_132.92 - 559.82 * math.cos(2 * latitude)])


def _elevations(
    log: Log, head: Head | None, depths: Array, own_path: bool, surface: WellLocations, messages: WellMessages
) -> Array:
    if log.index in BELOW_SEA:
        return -log.depths
    if own_path and (curve := _usable(log, _ELEVATION)) is not None:
        messages.add(log.name, Message("Elevations are from the curve {name}.", name=curve.name))
        values = curve.values * _length_factor(curve.unit, log, surface)
        sign, is_sure = _z_sign(log, curve.name, values, _datum(log, head, surface, WellMessages()), surface.meters)
        if not is_sure:
            message = Message(
                "The log does not show whether {name} counts up or down. Check the sign of z.", name=curve.name
            )
            messages.add(log.name, message, warning=True)
        return _filled(log.depths, sign * values, -1)
    if log.depths[-1] < 0:
        messages.add(log.name, Message("All depths are negative, so z lies above the datum. Check it."), warning=True)
    if not math.isnan(datum := _datum(log, head, surface, messages)):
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


def _datum(log: Log, head: Head | None, surface: WellLocations, messages: WellMessages) -> float:
    if head and not math.isnan(head.elevation):
        return head.elevation
    stated = {
        name: sum(length * _length_factor(unit, log, surface) for length, unit in parts)
        for name, parts in header_datums(log.header).items()
    }
    if not stated:
        return math.nan
    name = next((name for name in stated if stated[name]), next(iter(stated)))  # an unfilled one is often 0
    messages.add(log.name, Message("Depths are taken to start at the header's elevation {name}.", name=name))
    if (max(stated.values()) - min(stated.values())) * surface.meters > _DATUMS_AGREE:
        message = Message(
            "The header's elevations {names} disagree. {name} is used.", names=", ".join(stated), name=name
        )
        messages.add(log.name, message, warning=True)
    return stated[name]


def _length_factor(unit: str, log: Log, surface: WellLocations) -> float:
    """Give the factor from `unit` to the output's unit of depth. No unit means that of the file's depths."""
    meters = meters_in(unit)
    return meters / surface.meters if meters else log.depth_factor


def _first(table: dict[str, Entry], keys: tuple[str, ...] | list[str]) -> Entry | None:
    return next((table[key] for key in keys if key in table), None)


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


def _offset_curves(log: Log, start: tuple[float, float], surface: WellLocations) -> Array | None:
    """Read offsets east and north of the head, from curves that stay within the hole's reach of 0, 0.

    Curves that are map positions give None.
    """
    east, north = _usable(log, (*EAST, "east", "dx", "ew")), _usable(log, (*NORTH, "north", "dy", "ns"))
    if east is None or north is None:
        return None
    own = np.column_stack([_filled(log.depths, each.values, 0) for each in (east, north)])
    offsets, reach = own * _length_factor(east.unit, log, surface), 1.01 * np.abs(log.depths) + 1
    is_on_map = _position_curves(log) and (np.hypot(*((own - start) / _map_units(surface, start[1])).T) <= reach).all()
    return offsets if not is_on_map and (np.hypot(*offsets.T) <= reach).all() else None


def _filled(depths: Array, values: Array, slope: float) -> Array:
    """Interpolate a curve's gaps, and continue its ends at `slope` for each unit of depth."""
    known = ~np.isnan(values)
    return np.interp(depths, depths[known], values[known]) + slope * (depths - np.clip(depths, *depths[known][[0, -1]]))
