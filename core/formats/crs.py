"""Coordinate reference systems, through GDAL."""

from __future__ import annotations

import math
import re
from contextlib import suppress
from functools import lru_cache
from typing import Any, Callable, NamedTuple

import numpy as np

from ..common.arrays import Array, fixed_subsample
from ..common.errors import InputError
from ..common.feedback import Feedback
from ..common.libraries import osr
from ..common.messages import Message
from ..data.crs import metric_crs
from ..data.units import METERS_IN
from .geotiff import checked
from .quiet import quiet_gdal
from .scale import scale_at, transformed

Reprojection = Callable[[Array, str, str], Array]  # takes (points, 2) from one WKT to another
DEGREES = "EPSG:4326"
# Kilometers outside a CRS's area of use. A country often keeps one zone for some hundreds beyond it.
_NEAR, _FAR = 100, 500
_KILOMETERS_IN_A_DEGREE = 111.2


class Crs(NamedTuple):
    """What WellGrid needs to know of a CRS. The default is none.

    Attributes
    ----------
    wkt : str
    name : str
        A code such as EPSG:32631, or else a PROJ string.
    is_geographic : bool
        Whether it is in degrees.
    meters : float or None
        The meters in its unit of length. None in degrees.
    unit : str or None
        The name of that unit.
    """

    wkt: str = ""
    name: str = ""
    is_geographic: bool = False
    meters: float | None = None
    unit: str | None = None


@lru_cache(maxsize=32)
def parse_crs(text: str | int | None) -> Crs:
    """Read a CRS from WKT, a PROJ string or a code such as EPSG:32631. Empty text is no CRS."""
    if not text:
        return Crs()
    text = f"EPSG:{text}" if isinstance(text, int) else str(text)
    reference = _reference(text)
    wkt, code = text if "[" in text else reference.ExportToWkt(), reference.GetAuthorityCode(None)
    name = f"{reference.GetAuthorityName(None)}:{code}" if code else _proj_string(reference)
    if reference.IsGeographic():
        return Crs(wkt, name, True)
    meters = reference.GetLinearUnits()
    # The kinds of foot differ by parts in a million, which no range can feel.
    alike = (unit for unit, size in METERS_IN.items() if math.isclose(size, meters, rel_tol=1e-4))
    return Crs(wkt, name, False, meters, next(alike, reference.GetLinearUnitsName()))


def _reference(text: str) -> Any:
    reference = osr.SpatialReference()
    unknown = InputError("The CRS {crs} is not known. Give one such as EPSG:32631.", crs=text)
    with checked(lambda _: unknown):
        if reference.SetFromUserInput(text.removeprefix("PROJ:")):
            raise unknown
    return reference


def _proj_string(reference: Any) -> str:
    """Give a spatial reference's PROJ string. A local CRS has none, which is an error if GDAL's exceptions are on."""
    with quiet_gdal(), suppress(RuntimeError):
        return str(reference.ExportToProj4()).strip()
    return ""


def is_undefined(wkt: str) -> bool:
    """Tell whether this is the made-up CRS that a GeoPackage with none comes back with."""
    return re.search("Undefined (geographic|Cartesian) SRS", wkt, re.IGNORECASE) is not None


def reprojected(points: Array, source: str, target: str) -> Array:
    """Take (points, 2) from one CRS to another, both as WKT. They stay as they are if either is not known."""
    if not source or not target or source == target:
        return points
    return transformed(points, osr.SpatialReference(source), osr.SpatialReference(target))


def is_out_of_degrees(crs: Crs, positions: Array) -> bool:
    """Tell whether the CRS is in degrees and the (points, 2) cannot be."""
    return bool(crs.is_geographic and (np.abs(positions).max(axis=0) > (360, 90)).any())


def require_degrees_in_range(crs: Crs, positions: Array) -> None:
    """Refuse (points, 2) that cannot be the degrees that their CRS says."""
    if is_out_of_degrees(crs, positions):
        raise InputError(
            "The CRS {crs} is in degrees, but the coordinates reach X = {x:g} and Y = {y:g}. "
            "Set the right CRS, or check that X is longitude and Y is latitude.",
            crs=crs.name,
            x=max(positions[:, 0], key=abs),
            y=max(positions[:, 1], key=abs),
        )


def check_positions(crs: Crs, positions: Array, feedback: Feedback) -> None:
    """Refuse wells at (points, 2) that cannot be in their CRS, and warn of those far outside its area of use."""
    require_degrees_in_range(crs, positions)
    distances = _kilometers_outside(crs, positions)
    if not (distances > _NEAR).any():
        return
    would_fit = _kilometers_outside(crs, positions[:, ::-1]) <= _NEAR / 2
    is_out = distances > (_NEAR if would_fit.all() and distances.min() > _NEAR else _FAR)
    if not is_out.any():
        return
    farthest = distances.max()
    feedback.warn(
        Message(
            "{count:,} of {total:,} wells lie {distance} outside the area that {crs} is meant for. {remedy}",
            count=np.count_nonzero(is_out),
            total=len(positions),
            distance=Message("up to {number:,.0f} km", number=farthest) if np.isfinite(farthest) else Message("far"),
            crs=crs.name,
            remedy=Message(
                "They fit it with X and Y exchanged: X must be the easting or the longitude, though some tables call "
                "the northing X. Exchange the two columns."
            )
            if would_fit[is_out].all()
            else Message("Check the CRS, and the unit of the coordinates."),
        )
    )


def _kilometers_outside(crs: Crs, positions: Array) -> Array:
    """Measure how far each of (points, 2) is from the CRS's area of use, if it has one. Infinite off the globe."""
    if not (crs.wkt and (area := _area_of_use(crs.wkt))):
        return np.zeros(len(positions))
    west, south, east, north = area
    longitude, latitude = reprojected(positions, crs.wkt, parse_crs(DEGREES).wkt).T
    width = east - west if east > west else east - west + 360
    from_middle = np.abs((longitude - west - width / 2 + 180) % 360 - 180)
    across = np.maximum(from_middle - width / 2, 0) * np.cos(np.radians(latitude))
    along = latitude - np.clip(latitude, south, north)
    return np.nan_to_num(_KILOMETERS_IN_A_DEGREE * np.hypot(across, along), nan=np.inf)


@lru_cache(maxsize=32)
def _area_of_use(wkt: str) -> tuple[float, float, float, float] | None:
    """Give the west, south, east and north, in degrees, of the area that a CRS is meant for, if it names one."""
    reference = _reference(wkt)
    reference.DemoteTo2D("")  # with a vertical CRS, only the part on the map has a code
    area = reference.GetAreaOfUse()
    if not area and (code := reference.GetAuthorityCode(None)):  # the older WKT leaves the area out
        with suppress(InputError):
            area = _reference(f"{reference.GetAuthorityName(None)}:{code}").GetAreaOfUse()
    if not area or area.west_lon_degree < -180:  # it may have a name and no limits
        return None
    return area.west_lon_degree, area.south_lat_degree, area.east_lon_degree, area.north_lat_degree


def warn_of_stretch(crs: Crs, positions: Array, feedback: Feedback) -> None:
    """Warn if distances in a planar CRS are far from true at (points, 2)."""
    scale = scale_at(crs.wkt, positions[fixed_subsample(len(positions), 1000)])
    if scale.stretches_distances and not crs.is_geographic:
        feedback.warn(
            Message(
                "{crs} stretches distances here by up to {percent:+.1f} %, so ranges and cell sizes are not true "
                "lengths. Reproject to a CRS that suits the place, such as its UTM zone.",
                crs=crs.name,
                percent=100 * scale.distance_error,
            )
        )


def working_crs(native: Crs, positions: Array, preferred: Crs, feedback: Feedback) -> Crs:
    """Choose the planar CRS for wells at (points, 2): their own, or for degrees `preferred` or another in meters."""
    check_positions(native, positions, feedback)
    if not native.is_geographic:
        warn_of_stretch(native, positions, feedback)
        return native
    some = reprojected(positions[fixed_subsample(len(positions), 1000)], native.wkt, preferred.wkt)
    is_usable = preferred.unit == "meters" and not scale_at(preferred.wkt, some).stretches_distances
    crs = preferred if is_usable else parse_crs(metric_crs(positions[:, 0], positions[:, 1]))
    feedback.note(
        Message("The wells are in degrees. They are worked in {crs}, so distances are in meters.", crs=crs.name)
    )
    return crs
