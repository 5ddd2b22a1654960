"""What a LAS header says about which well it is of, and where that is."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence

from ...formats.las import Item
from .curves import meters_in

EAST = ("x_loc", "xloc", "x", "x_coord", "xcoord", "utmx", "utm_x", "easting", "xwell")
NORTH = tuple(name.replace("easting", "northing").replace("x", "y") for name in EAST)
_DATUM = ("EREF", "EKB", "KB", "RKB", "EKBE", "ERT", "EDF", "DF")
GROUND = ("EGL", "GL")
DATUMS_AGREE = 3  # meters, as between a bushing and a floor
_TALLEST_RIG = 15  # meters, on land
_NULLS = (-999.25, -999.0, -9999.0)
Header = dict[str, Item]


def header_names(header: Header) -> dict[str, str]:
    """Read the well's "WELL", "UWI" and "API". Each is empty if it is missing, or only holds a place."""
    found = {name: header.get(name, Item("", "")).value for name in ("WELL", "UWI", "API")}
    return {
        name: ""
        if re.fullmatch(r"-9{3,}([.,][0-9]*)?", text)
        or (name != "WELL" and not re.search("[1-9]", text) and found["WELL"])
        else text
        for name, text in found.items()
    }


def header_degrees(header: Header) -> tuple[float, float] | None:
    """Read the well's longitude and latitude in decimal degrees, or None if they are missing or impossible."""
    found = [_angle(_first(header, names)) for names in (("LONG", "LON", "LONGITUDE"), ("LATI", "LAT", "LATITUDE"))]
    return (found[0], found[1]) if abs(found[0]) <= 180 and abs(found[1]) <= 90 and any(found) else None


def header_position(header: Header) -> tuple[float, float, str] | None:
    """Read the well's X, Y and their unit, or None if they are missing or both 0."""
    (x, unit), (y, _) = (header_quantity(_first(header, names)) for names in (EAST, NORTH))
    return None if math.isnan(x + y) or x == y == 0 else (x, y, unit)


def header_elevation(header: Header, name: str, meters: float) -> float:
    """Read an elevation in meters, or NaN. `meters` is the size of the unit of one that states none."""
    length, unit = header_quantity(header.get(name))
    return length * (meters_in(unit) or meters)


def header_ground(header: Header, meters: float) -> float:
    """Read the ground's elevation, as `header_elevation` does."""
    return next((each for name in GROUND if not math.isnan(each := header_elevation(header, name, meters))), math.nan)


def buried_levels(header: Header, meters: float) -> list[str]:
    """List the rig's levels that are too near 0 to be elevations, beside the ground's: heights, or not filled in."""
    highest = min(header_ground(header, meters) - DATUMS_AGREE, _TALLEST_RIG)  # NaN with no ground
    return [name for name in (*_DATUM, "ELEV") if 0 <= header_elevation(header, name, meters) < highest]


def header_datums(header: Header, meters: float) -> dict[str, float]:
    """Read the stated elevations of the depth datum, the best first, as `header_elevation` does."""
    found = {name: header_elevation(header, name, meters) for name in (*_DATUM, "EPD", "APD", "ELEV", *GROUND)}
    ground = header_ground(header, meters)
    for name in buried_levels(header, meters):
        found[name] = ground + found[name] if found[name] else math.nan
    is_unfilled = found["EPD"] == found["APD"] == 0 and ground > DATUMS_AGREE
    found["EPD + APD"] = math.nan if is_unfilled else found["EPD"] + found["APD"]
    rig, others = (
        [name for name in names if not math.isnan(found[name])] for names in (_DATUM, ("EPD + APD", "ELEV", *GROUND))
    )
    # An unfilled one is often 0. The ground is expected to differ from the datum, so it is no second opinion.
    return {name: found[name] for name in sorted(rig, key=lambda name: found[name] == 0) or others[:1]}


def _first(header: Header, names: Sequence[str]) -> Item | None:
    return next((header[name.upper()] for name in names if name.upper() in header), None)


def header_quantity(item: Item | None) -> tuple[float, str]:
    """Parse an item's number, or NaN, and its unit. A unit after the number overrides that in its proper place."""
    pattern = r"([-+]?[0-9]+(?:[.,][0-9]*)?(?:[eE][-+]?[0-9]+)?)\s*(m|ft)?"
    if item is None or (match := re.fullmatch(pattern, item.value, re.IGNORECASE)) is None:
        return math.nan, ""
    value = float(match.group(1).replace(",", "."))
    return math.nan if value in _NULLS else value, match.group(2) or item.unit


def _angle(item: Item | None) -> float:
    """Parse decimal degrees, or degrees, minutes and seconds with a hemisphere. Anything else gives NaN."""
    text = item.value.upper().replace("DEG", " ") if item else ""
    parts = [float(part.replace(",", ".")) for part in re.findall(r"[0-9]+(?:[.,][0-9]+)?", text)]
    if not 1 <= len(parts) <= 3 or max(parts[1:], default=0) >= 60:
        return math.nan
    is_negative = re.search(r"^\s*-|(?<![A-Z])(?:[SWO]|SOUTH|WEST)(?![A-Z])", text)
    return sum(part / 60**place for place, part in enumerate(parts)) * (-1 if is_negative else 1)
