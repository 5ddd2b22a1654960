"""What a LAS header says about where its well is."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence

from ...formats.las import Item

EAST = ("x_loc", "xloc", "x", "x_coord", "xcoord", "utmx", "utm_x", "easting", "xwell")
NORTH = tuple(name.replace("easting", "northing").replace("x", "y") for name in EAST)
_DATUM = ("EREF", "EKB", "KB", "RKB", "EKBE", "EDF", "DF")
_GROUND = ("ELEV", "EGL", "GL")
_NULLS = (-999.25, -999.0, -9999.0)
Header = dict[str, Item]


def header_degrees(header: Header) -> tuple[float, float] | None:
    """Read the well's longitude and latitude in decimal degrees, or None if they are missing or impossible."""
    found = [_angle(_first(header, names)) for names in (("LONG", "LON", "LONGITUDE"), ("LATI", "LAT", "LATITUDE"))]
    return (found[0], found[1]) if abs(found[0]) <= 180 and abs(found[1]) <= 90 and any(found) else None


def header_position(header: Header) -> tuple[float, float, str] | None:
    """Read the well's X, Y and their unit, or None if they are missing or both 0."""
    (x, unit), (y, _) = (_quantity(_first(header, names)) for names in (EAST, NORTH))
    return None if math.isnan(x + y) or x == y == 0 else (x, y, unit)


def header_datums(header: Header) -> dict[str, list[tuple[float, str]]]:
    """Read the stated elevations of the depth datum, the best first, each as (length, unit) pairs to add up."""
    for choices in ([(name,) for name in _DATUM], [("EPD", "APD"), *((name,) for name in _GROUND)]):
        found = {" + ".join(names): [_quantity(header.get(name)) for name in names] for names in choices}
        if known := {name: parts for name, parts in found.items() if not any(math.isnan(each) for each, _ in parts)}:
            # The ground is expected to differ from the datum, so it is no second opinion.
            return known if choices[0][0] in _DATUM else dict([next(iter(known.items()))])
    return {}


def _first(header: Header, names: Sequence[str]) -> Item | None:
    return next((header[name.upper()] for name in names if name.upper() in header), None)


def _quantity(item: Item | None) -> tuple[float, str]:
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
