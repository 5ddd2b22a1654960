"""Faults, a secondary raster and facies realizations."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsGeometry, QgsWkbTypes

from ...core.common.arrays import Array
from ...core.common.errors import InputError
from ...core.common.messages import Message
from ...core.data.secondary import SecondaryRaster
from ...core.formats.sampling import RasterSampler
from ..running.job import Job
from .features import all_features
from .frame import Frame, crs_of, crs_wkt

_MOST_FAULTS = 500
_DETAIL = 1 / 2000  # of a fault's length: finer bends cost time and change nothing


def read_faults(job: Job, frame: Frame, around: Array) -> list[Array]:
    """Polylines in the working CRS, with pieces that meet end to end joined. `around` are points of the study."""
    if not job.is_set("FAULTS"):
        return []
    source = job.source("FAULTS")
    parts, skipped = [], 0
    for feature in all_features(source):
        geometry = feature.geometry()
        if geometry.type() == QgsWkbTypes.GeometryType.PolygonGeometry:
            geometry = QgsGeometry(geometry.constGet().boundary())
        if geometry.type() != QgsWkbTypes.GeometryType.LineGeometry or not geometry.length() > 0:
            skipped += 1
            continue
        geometry.convertToStraightSegment()
        if crs_of(source) != frame.crs:  # a straight line bends in another CRS
            geometry = geometry.densifyByDistance(geometry.length() / 50)
        parts += frame.geometry(geometry, crs_of(source), "FAULTS").asGeometryCollection()
    if not parts:
        raise InputError("The fault layer has no lines. Choose a line layer, or leave it empty.")
    if skipped:
        job.warn(Message("Fault features left out for having no line: {count}.", count=skipped))
    joined = QgsGeometry.collectGeometry(parts).mergeLines().asGeometryCollection()
    simple = (each.simplify(_DETAIL * each.length()) for each in joined)
    lines = [np.array([(point.x(), point.y()) for point in each.vertices()]) for each in simple]
    if len(lines) > _MOST_FAULTS:
        raise InputError(
            "There are {count:,} faults, and the limit is {most}. Select those that seal.",
            count=len(lines),
            most=_MOST_FAULTS,
        )
    low, high = around[:, :2].min(axis=0), around[:, :2].max(axis=0)
    margin = (high - low).max() or np.inf
    if not any(((line.min(axis=0) < high + margin) & (line.max(axis=0) > low - margin)).all() for line in lines):
        job.warn(Message("No fault comes near the wells. Check the CRS of the faults."))
    return lines


def read_sampler(job: Job, name: str, crs: str) -> RasterSampler | None:
    """For points in that CRS."""
    if not job.is_set(name):
        return None
    layer = job.raster(name)
    sampler = RasterSampler(layer.source(), crs_wkt(layer.crs()), crs)
    if sampler.undeclared:
        job.warn(
            Message(
                "Cells of {name} taken as NoData for holding a marker such as -999.25: {count:,}.",
                name=name,
                count=sampler.undeclared,
            )
        )
    return sampler


def read_guide(job: Job, frame: Frame) -> SecondaryRaster | None:
    sampler, correlation = read_sampler(job, "SECONDARY", frame.wkt), job.number("CORRELATION")
    if sampler is None and correlation is not None:
        job.warn(Message("The correlation needs a secondary raster. It was ignored."))
    return SecondaryRaster(sampler, correlation) if sampler else None
