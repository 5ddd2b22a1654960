"""The planar CRS that a job works in, and reprojection into it."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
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
from ...core.formats.crs import Crs, check_positions, is_undefined, parse_crs, warn_of_stretch, working_crs
from ..running.job import Job


def crs_name(crs: QgsCoordinateReferenceSystem) -> str:
    """Name a CRS by its identifier, such as EPSG:32631, or else by its PROJ string."""
    return crs.authid() or crs.toProj()


@dataclass(frozen=True)
class Frame:
    """The working CRS of a job, with the means to reproject its inputs.

    `native` is the wells' own CRS. `crs` differs if that is in degrees, or to match a raster. Both may be unset.
    """

    job: Job
    native: QgsCoordinateReferenceSystem
    crs: QgsCoordinateReferenceSystem

    @classmethod
    def for_wells(
        cls, job: Job, native: QgsCoordinateReferenceSystem, coordinates: Array, onto: str | None = None
    ) -> Frame:
        """Choose the working CRS for wells at `coordinates`. `onto` names a raster that they must line up with."""
        if onto and native.isValid() and (crs := job.raster(onto).crs()).isValid() and not crs.isGeographic():
            check_positions(core_crs(native), coordinates, job)
            frame = cls(job, native, crs)
            warn_of_stretch(core_crs(crs), frame.points(coordinates), job)
            return frame
        template = job.raster("TEMPLATE").crs() if job.is_set("TEMPLATE") else QgsCoordinateReferenceSystem()
        return cls(
            job,
            native,
            qgis_crs(working_crs(core_crs(native), coordinates, core_crs(template), job).wkt, native, template),
        )

    @property
    def wkt(self) -> str:
        """The working CRS as WKT, or empty if there is none."""
        return crs_wkt(self.crs)

    @property
    def unit(self) -> str | None:
        """The unit of distance of the working CRS, if it is known."""
        return core_crs(self.crs).unit

    def points(self, coordinates: Array) -> Array:
        """Reproject coordinates, (points, 2), from the wells' own CRS into the working one."""
        if not self.native.isValid() or self.native == self.crs:
            return coordinates
        multipoint = QgsGeometry.fromMultiPointXY([QgsPointXY(x, y) for x, y in coordinates.tolist()])
        reprojected = self._reprojected(multipoint, self.native, self.crs)
        return np.array([(point.x(), point.y()) for point in reprojected.asMultiPoint()])

    def geometry(self, geometry: QgsGeometry, crs: QgsCoordinateReferenceSystem, parameter: str) -> QgsGeometry:
        """Reproject a geometry into the working CRS. One with no CRS is taken to be in that of the wells."""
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
        return geometry if source == self.crs else self._reprojected(geometry, source, self.crs)

    def rectangle(self, rectangle: QgsRectangle, crs: QgsCoordinateReferenceSystem, parameter: str) -> QgsRectangle:
        """Reproject a rectangle into the working CRS, and give its bounding box there."""
        return self.geometry(QgsGeometry.fromRect(rectangle).densifyByCount(20), crs, parameter).boundingBox()

    def _reprojected(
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
    """Give a CRS as the WKT that GDAL prefers, or empty text for an invalid one."""
    return crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED_GDAL) if crs.isValid() else ""


def crs_of(source: QgsProcessingFeatureSource) -> QgsCoordinateReferenceSystem:
    """Give a layer's CRS, and none for the made-up one of a GeoPackage that has none."""
    return QgsCoordinateReferenceSystem() if is_undefined(source.sourceCrs().toWkt()) else source.sourceCrs()


def given_crs(job: Job) -> QgsCoordinateReferenceSystem:
    """Read the parameter CRS, which is invalid if it is empty."""
    if not job.is_set("CRS"):
        return QgsCoordinateReferenceSystem()
    crs = job.algorithm.parameterAsCrs(job.parameters, "CRS", job.context)
    if not crs.isValid():
        raise InputError("The CRS {crs} is not known. Give one such as EPSG:32631.", crs=job.text("CRS"))
    return crs


def core_crs(crs: QgsCoordinateReferenceSystem) -> Crs:
    """Describe a CRS for `core`, under the name that QGIS shows."""
    return parse_crs(crs_wkt(crs))._replace(name=crs_name(crs)) if crs.isValid() else Crs()


def qgis_crs(wkt: str, *known: QgsCoordinateReferenceSystem) -> QgsCoordinateReferenceSystem:
    """Give the CRS of that WKT: one of those `known` if it came from them, since WKT may lose an identifier."""
    return next((each for each in known if crs_wkt(each) == wkt), None) or QgsCoordinateReferenceSystem.fromWkt(wkt)
