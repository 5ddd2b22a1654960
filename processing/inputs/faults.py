"""Faults, from a layer of lines or polygons."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsGeometry, QgsWkbTypes

from ...core.common.arrays import Array
from ...core.common.errors import InputError
from ...core.common.messages import Message
from ...core.data.fault_polygons import fault_traces
from ..running.job import Job
from .features import all_features
from .frame import Frame, crs_of

_MOST_FAULTS = 500


def read_faults(job: Job, frame: Frame) -> list[Array]:
    """Read polylines, each (corners, 2) in the working CRS, with pieces joined and fault polygons traced."""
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
        raise InputError("The fault layer has no lines. Choose a line layer, or give a table of vertices as its file.")
    if skipped:
        job.warn(Message("Fault features left out for having no line: {count}.", count=skipped))
    joined = QgsGeometry.collectGeometry(parts).mergeLines().asGeometryCollection()
    if len(joined) > _MOST_FAULTS:
        raise InputError(
            "There are {count:,} faults, and the limit is {most}. Select those that seal.",
            count=len(joined),
            most=_MOST_FAULTS,
        )
    return fault_traces([np.array([(point.x(), point.y()) for point in each.vertices()]) for each in joined], job)
