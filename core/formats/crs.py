"""Coordinate reference systems, through GDAL."""

from __future__ import annotations

import math
import re
from functools import lru_cache
from typing import Callable, NamedTuple

import numpy as np

from ..common.arrays import Array
from ..common.errors import InputError
from ..common.feedback import Feedback
from ..common.libraries import osr
from ..common.messages import Message
from ..data.crs import metric_crs
from ..data.units import METERS_IN
from .geotiff import checked

Reprojection = Callable[[Array, str, str], Array]  # takes (points, 2) from one WKT to another
DEGREES = "EPSG:4326"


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

    @property
    def stretches_areas(self) -> bool:
        """Whether it is in degrees or is Web Mercator, neither of which gives true areas."""
        return self.is_geographic or self.name == "EPSG:3857"


@lru_cache(maxsize=32)
def parse_crs(text: str | int | None) -> Crs:
    """Read a CRS from WKT, a PROJ string or a code such as EPSG:32631. Empty text is no CRS."""
    if not text:
        return Crs()
    text = f"EPSG:{text}" if isinstance(text, int) else str(text)
    reference, unknown = (
        osr.SpatialReference(),
        InputError("The CRS {crs} is not known. Give one such as EPSG:32631.", crs=text),
    )
    with checked(lambda _: unknown):
        if reference.SetFromUserInput(text.removeprefix("PROJ:")):
            raise unknown
    wkt, code = text if "[" in text else reference.ExportToWkt(), reference.GetAuthorityCode(None)
    name = f"{reference.GetAuthorityName(None)}:{code}" if code else reference.ExportToProj4().strip()
    if reference.IsGeographic():
        return Crs(wkt, name, True)
    meters = reference.GetLinearUnits()
    # The kinds of foot differ by parts in a million, which no range can feel.
    alike = (unit for unit, size in METERS_IN.items() if math.isclose(size, meters, rel_tol=1e-4))
    return Crs(wkt, name, False, meters, next(alike, reference.GetLinearUnitsName()))


def is_undefined(wkt: str) -> bool:
    """Tell whether this is the made-up CRS that a GeoPackage with none comes back with."""
    return re.search("Undefined (geographic|Cartesian) SRS", wkt, re.IGNORECASE) is not None


def reprojected(points: Array, source: str, target: str) -> Array:
    """Take (points, 2) from one CRS to another, both as WKT. They stay as they are if either is not known."""
    if not source or not target or source == target:
        return points
    references = [osr.SpatialReference(wkt) for wkt in (source, target)]
    for reference in references:
        reference.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    return np.array(osr.CoordinateTransformation(*references).TransformPoints(points.tolist()))[:, :2]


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


def working_crs(native: Crs, positions: Array, preferred: Crs, feedback: Feedback) -> Crs:
    """Choose the planar CRS for wells at (points, 2): their own, or for degrees `preferred` or another in meters."""
    if not native.is_geographic:
        if native.stretches_areas:
            feedback.warn(Message("Web Mercator stretches distances, so ranges and cell sizes are not true meters."))
        return native
    require_degrees_in_range(native, positions)
    is_usable = preferred.unit == "meters" and not preferred.stretches_areas
    crs = preferred if is_usable else parse_crs(metric_crs(positions[:, 0], positions[:, 1]))
    feedback.note(
        Message("The wells are in degrees. They are worked in {crs}, so distances are in meters.", crs=crs.name)
    )
    return crs
