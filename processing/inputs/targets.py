"""The points at which estimates are wanted, such as planned wells."""

from __future__ import annotations

import math
from typing import Any, NamedTuple

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsGeometry, QgsPoint, QgsPointXY, QgsWkbTypes

from ...core.common.arrays import Array
from ...core.common.errors import InputError
from ...core.common.feedback import Portion
from ...core.common.messages import Message
from ...core.data.fields import find_field, guess_coordinate_field, usable_rows
from ...core.data.table import number_cells
from ..running.job import Job
from .arguments import read_model_argument, read_search
from .features import Rows, rows_of, table_of_features
from .frame import crs_of
from .grid import read_grid
from .wells import WellInput


class Targets(NamedTuple):
    """The points to estimate at, with the rows that they came from and the CRS of those rows."""

    points: Array  # in the working CRS, one for each kept row
    rows: Rows
    crs: QgsCoordinateReferenceSystem


def read_estimate_arguments(job: Job, source: WellInput) -> tuple[Targets | None, dict[str, Any]]:
    """Read the targets, if their output is wanted, and the keywords that the kriging workflows share."""
    targets = read_targets(job, source) if job.is_set("TARGETS") and job.is_set("OUTPUT_POINTS") else None
    if job.is_set("TARGETS") and not targets:
        job.warn(Message("The targets were ignored, because their output, OUTPUT_POINTS, was not asked for."))
    shared = {"model": read_model_argument(job), **read_search(job), "feedback": job}
    if job.is_set("OUTPUT_CONSTRAINT"):
        job.raster_output("OUTPUT_CONSTRAINT")  # to refuse its name before the slow work
        shared["feedback"] = Portion(job, 0, 0.9)
    if any(map(job.is_set, ("OUTPUT", "OUTPUT_WELLS", "OUTPUT_CONSTRAINT", "OUTPUT_CONTOURS"))):
        grid, output = read_grid(job, source.frame), job.raster_output("OUTPUT") if job.is_set("OUTPUT") else None
        return targets, {**shared, "targets": grid, "points": targets and targets.points, "output": output}
    if targets is None:
        raise InputError("Nothing was asked for. Give OUTPUT, or TARGETS with OUTPUT_POINTS.")
    return targets, {**shared, "targets": targets.points}


def read_targets(job: Job, wells: WellInput) -> Targets:
    """Read the points of TARGETS. A table, or a layer with no CRS, is taken to be in the CRS of the wells."""
    source = job.source("TARGETS")
    names, kind = source.fields().names(), QgsWkbTypes.geometryType(source.wkbType())
    if kind in (QgsWkbTypes.GeometryType.LineGeometry, QgsWkbTypes.GeometryType.PolygonGeometry):
        raise InputError("The targets must be points, and this layer has lines or polygons. Choose a point layer.")
    is_table = kind == QgsWkbTypes.GeometryType.NullGeometry
    wanted = [_coordinate_field(job, names, axis) for axis in "XY"] if is_table else []
    z_field = None
    if wells.z_field:
        if job.is_set("TARGET_Z_FIELD") or wells.z_field in names or not QgsWkbTypes.hasZ(source.wkbType()):
            wanted.append(z_field := _depth_field(job, names, wells.z_field))
        else:
            job.note(Message("The targets' Z is read from their points."))
    features, points = rows_of(job, source, not is_table)
    placed = np.flatnonzero([is_table or point is not None for point in points])
    table = table_of_features(job, "TARGETS", [features[row] for row in placed], names if is_table else wanted)
    kept, numbers = usable_rows(number_cells(table, wanted, job), table.labels, table.rules, job)
    if is_table:
        points = [None if math.isnan(x + y) else QgsPoint(x, y) for x, y in zip(numbers[wanted[0]], numbers[wanted[1]])]
    chosen = [point for point in (points[row] for row in placed[kept]) if point is not None]
    crs = crs_of(source) if crs_of(source).isValid() and not is_table else wells.frame.native
    cloud = wells.frame.geometry(QgsGeometry.fromMultiPointXY([QgsPointXY(each) for each in chosen]), crs, "TARGETS")
    coordinates = np.array([(point.x(), point.y()) for point in cloud.asMultiPoint()])
    if wells.z_field:
        depths = numbers[z_field][kept] if z_field else [point.z() for point in chosen]
        coordinates = np.column_stack([coordinates, depths])
    low, high = wells.wells.corners
    margin = (high - low).max() or np.inf
    if not ((coordinates[:, :2] > low - margin) & (coordinates[:, :2] < high + margin)).all(axis=1).any():
        job.warn(Message("No target lies near the wells. Check the CRS of the targets."))
    return Targets(coordinates, Rows(source.fields(), features, points, placed[kept]), crs)


def _coordinate_field(job: Job, names: list[str], axis: str) -> str:
    own = job.text(f"{axis}_FIELD")
    try:
        return own if own in names else guess_coordinate_field(names, axis)
    except InputError:
        raise InputError("The targets are a table with no clear {axis} column. Name it {axis}.", axis=axis) from None


def _depth_field(job: Job, names: list[str], of_wells: str) -> str:
    if job.is_set("TARGET_Z_FIELD"):
        return find_field(names, job.text("TARGET_Z_FIELD"))
    if of_wells not in names:
        raise InputError("The job is 3-D, so the targets need a Z. Choose their Z field, TARGET_Z_FIELD.")
    return of_wells
