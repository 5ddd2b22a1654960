"""The planar CRS that a job works in, and the way into it."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass

import numpy as np
from osgeo import osr
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCsException,
    QgsGeometry,
    QgsPointXY,
    QgsProcessingFeatureSource,
    QgsRectangle,
)

from ...core.common.arrays import Array
from ...core.common.errors import InputError
from ...core.common.messages import Message
from ...core.data.crs import metric_crs
from ...core.variography.record import METERS_IN
from ..running.job import Job


def crs_of(source: QgsProcessingFeatureSource) -> QgsCoordinateReferenceSystem:
    """A GeoPackage with no CRS comes back with a made-up one, called undefined."""
    crs = source.sourceCrs()
    return (
        QgsCoordinateReferenceSystem()
        if re.search("Undefined (geographic|Cartesian) SRS", crs.toWkt(), re.IGNORECASE)
        else crs
    )


def crs_name(crs: QgsCoordinateReferenceSystem) -> str:
    return crs.authid() or crs.toProj()


def is_out_of_degrees(crs: QgsCoordinateReferenceSystem, coordinates: Array) -> bool:
    return bool(crs.isGeographic() and (np.abs(coordinates).max(axis=0) > (360, 90)).any())


def require_degrees_in_range(native: QgsCoordinateReferenceSystem, coordinates: Array) -> None:
    if is_out_of_degrees(native, coordinates):
        raise InputError(
            "The CRS {crs} is in degrees, but the coordinates reach X = {x:g} and Y = {y:g}. "
            "Set the right CRS, or check that X is longitude and Y is latitude.",
            crs=crs_name(native),
            x=max(coordinates[:, 0], key=abs),
            y=max(coordinates[:, 1], key=abs),
        )


@dataclass(frozen=True)
class Frame:
    """`native` is the wells' own CRS. `crs` differs if that is in degrees, or to match a raster. Both may be unset."""

    job: Job
    native: QgsCoordinateReferenceSystem
    crs: QgsCoordinateReferenceSystem

    @classmethod
    def for_wells(
        cls, job: Job, native: QgsCoordinateReferenceSystem, coordinates: Array, onto: str | None = None
    ) -> Frame:
        """`onto` names a raster that the wells must line up with."""
        if onto and native.isValid() and (crs := job.raster(onto).crs()).isValid() and not crs.isGeographic():
            return cls(job, native, crs)
        if not native.isGeographic():
            if native.authid() == "EPSG:3857":
                job.warn(Message("Web Mercator stretches distances, so ranges and cell sizes are not true meters."))
            return cls(job, native, native)
        require_degrees_in_range(native, coordinates)
        crs = job.raster("TEMPLATE").crs() if job.is_set("TEMPLATE") else QgsCoordinateReferenceSystem()
        if unit_of(crs) != "meters" or crs.authid() == "EPSG:3857":
            crs = QgsCoordinateReferenceSystem(metric_crs(coordinates[:, 0], coordinates[:, 1]))
        job.note(
            Message(
                "The wells are in degrees. They are worked in {crs}, so distances are in meters.", crs=crs_name(crs)
            )
        )
        return cls(job, native, crs)

    @property
    def wkt(self) -> str:
        return crs_wkt(self.crs)

    @property
    def unit(self) -> str | None:
        return unit_of(self.crs)

    def points(self, coordinates: Array) -> Array:
        """From the wells' own CRS into the working one."""
        if not self.native.isValid() or self.native == self.crs:
            return coordinates
        cloud = QgsGeometry.fromMultiPointXY([QgsPointXY(x, y) for x, y in coordinates.tolist()])
        return np.array([(point.x(), point.y()) for point in self._moved(cloud, self.native, self.crs).asMultiPoint()])

    def geometry(self, geometry: QgsGeometry, crs: QgsCoordinateReferenceSystem, parameter: str) -> QgsGeometry:
        """Into the working CRS. A geometry with no CRS is taken to be in that of the wells."""
        if not self.crs.isValid():
            if crs.isValid():
                self.job.warn(
                    Message(
                        "The other inputs have no CRS, so the coordinates of {name} are used as they are.",
                        name=parameter,
                    )
                )
            return geometry
        source = crs if crs.isValid() else self.native
        return geometry if source == self.crs else self._moved(geometry, source, self.crs)

    def rectangle(self, rectangle: QgsRectangle, crs: QgsCoordinateReferenceSystem, parameter: str) -> QgsRectangle:
        return self.geometry(QgsGeometry.fromRect(rectangle).densifyByCount(20), crs, parameter).boundingBox()

    def _moved(
        self, geometry: QgsGeometry, source: QgsCoordinateReferenceSystem, target: QgsCoordinateReferenceSystem
    ) -> QgsGeometry:
        moved = QgsGeometry(geometry)
        transform = QgsCoordinateTransform(source, target, self.job.context.transformContext())
        try:
            moved.transform(transform)
            succeeded = transform.isValid() and moved.boundingBox().isFinite()
        except QgsCsException:
            succeeded = False
        if not succeeded:
            raise InputError(
                "Coordinates could not be taken from {source} to {target}. Check the CRS of each input.",
                source=crs_name(source),
                target=crs_name(target),
            )
        return moved


def crs_wkt(crs: QgsCoordinateReferenceSystem) -> str:
    return crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED_GDAL) if crs.isValid() else ""


def meters_in_unit(crs: QgsCoordinateReferenceSystem) -> float | None:
    return osr.SpatialReference(crs_wkt(crs)).GetLinearUnits() if crs.isValid() and not crs.isGeographic() else None


def unit_of(crs: QgsCoordinateReferenceSystem) -> str | None:
    meters = meters_in_unit(crs)
    if meters is None:
        return None
    # The kinds of foot differ by parts in a million, which no range can feel.
    alike = (name for name, size in METERS_IN.items() if math.isclose(size, meters, rel_tol=1e-4))
    return next(alike, osr.SpatialReference(crs_wkt(crs)).GetLinearUnitsName())
