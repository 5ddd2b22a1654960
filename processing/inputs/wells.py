"""A point layer or a table, read as `Wells`."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsPoint, QgsProcessingFeatureSource, QgsWkbTypes

from ...core.common.errors import InputError
from ...core.common.feedback import cancelable
from ...core.common.messages import Message
from ...core.data.categories import Categories
from ...core.data.degrees import is_in_degrees
from ...core.data.faults import warn_of_far_faults
from ...core.data.fields import coordinate_fields, find_field
from ...core.data.log_samples import depth_columns, name_columns
from ...core.data.samples import SampleFields, select_samples
from ...core.data.wells import Wells
from ...core.workflows.wells import native_crs
from ..running.job import Job
from .faults import read_faults
from .features import Rows, rows_of, table_of_features
from .frame import Frame, core_crs, crs_of, given_crs, qgis_crs


@dataclass(frozen=True)
class WellInput:
    """The samples of INPUT in the working CRS of `frame`, and the rows that they came from."""

    wells: Wells
    frame: Frame
    layer_name: str
    rows: Rows

    @property
    def field(self) -> str:
        """The name of the property's field."""
        return self.wells.metadata.field or ""

    @property
    def z_field(self) -> str | None:
        """The name of the Z field, in 3-D."""
        return self.wells.metadata.z_field

    def name_of(self, typed: str) -> str:
        """Give a field's name as the layer spells it."""
        return find_field(self.rows.fields.names(), typed)


def read_wells(
    job: Job,
    *,
    optional: Sequence[str] = (),
    required: Sequence[str] = (),
    categories: Mapping[str, Categories | None] | None = None,
    onto: str | None = None,
    field: str | None = None,
    frame: Frame | None = None,
    partners: Sequence[str] = (),
) -> WellInput:
    """Read the samples of INPUT, and warn of the rows that are left out.

    Parameters
    ----------
    optional, required : sequence of str
        Parameters that name further fields of numbers. A gap in a required one costs the sample.
    categories : mapping
        For each parameter that names a field of facies, the categories to code it by, or None for its own.
    onto : str
        A raster parameter, whose CRS to work in.
    field : str
        The property, by default that of FIELD.
    frame : Frame
        That of other samples, which these must share. The faults are then theirs too, and are not read.
    partners : sequence of str
        Other properties. The rows that have only those are not said to be left out.
    """
    source = job.source("INPUT")
    names = source.fields().names()

    def named(*parameters: str) -> list[str]:
        return [find_field(names, job.text(name)) for name in parameters if job.is_set(name)]

    value, is_first = find_field(names, job.text("FIELD") if field is None else field), frame is None
    x, y, z, well, error = (next(iter(named(f"{name}_FIELD")), None) for name in ("X", "Y", "Z", "WELL", "ERROR"))
    if not (from_geometry := _uses_geometry(source, x, y)):
        x, y = coordinate_fields(names, x, y, given_crs(job).isGeographic(), job)
    others = [find_field(names, each) for each in partners]
    fields = SampleFields(value, x, y, z, well, error, named(*required), named(*optional), others)
    features, points = rows_of(job, source, from_geometry)
    placed = np.flatnonzero([not from_geometry or point is not None for point in points])
    picks = [
        name for name in names if name.casefold() in (job.text(each).strip().casefold() for each in ("TOP", "BASE"))
    ]
    parts = names if is_in_degrees(x or "") or is_in_degrees(y or "") else []  # any may hold minutes or hemispheres
    clues = [*name_columns(names), *([] if z else depth_columns(names))]  # by which logs are recognized
    wanted = filter(None, [*fields[:6], *fields.required, *fields.optional, *others, *picks, *parts, *clues])
    table = table_of_features(job, "INPUT", [features[row] for row in placed], sorted(set(wanted), key=names.index))
    if from_geometry:
        table.positions = np.array([(point.x(), point.y()) for point in points if point is not None])
    coded = {name: known or table.categories(name) for key, known in (categories or {}).items() for name in named(key)}
    wells, kept, positions = select_samples(table, fields, coded, job)
    if not from_geometry:
        points = [None if math.isnan(x + y) else QgsPoint(x, y) for x, y in cancelable(positions.tolist(), job)]
    plan = positions[kept]
    if frame is None:
        own, given = crs_of(source) if from_geometry else QgsCoordinateReferenceSystem(), given_crs(job)
        native = native_crs(core_crs(own), core_crs(given), plan, x, table.units.get(x or "", ""), job)
        frame = Frame.for_wells(job, qgis_crs(native.wkt, own, given), plan, onto)
    wells.coordinates[:, :2] = frame.points(plan)
    wells.metadata = wells.metadata._replace(crs=frame.wkt, distance_unit=frame.unit)
    faults = read_faults(job, frame) if is_first else []
    warn_of_far_faults(faults, wells.coordinates, job)
    wells = wells.with_faults(faults)
    job.log(Message("Samples read from {field}: {count}.", field=value, count=len(wells)))
    return WellInput(wells, frame, source.sourceName(), Rows(source.fields(), features, points, placed[kept]))


def read_fields(job: Job, fields: Sequence[str]) -> list[WellInput]:
    """Read the samples of several fields of INPUT, any of which a row may lack, in one frame and with the faults."""
    names = list(dict.fromkeys(find_field(job.source("INPUT").fields().names(), each) for each in fields))
    found: list[WellInput] = []
    for name in names:
        others, frame = [each for each in names if each != name], found[0].frame if found else None
        found.append(read_wells(job, field=name, frame=frame, partners=others))
        found[-1].wells.faults = found[0].wells.faults
    return found


def _uses_geometry(source: QgsProcessingFeatureSource, x_field: str | None, y_field: str | None) -> bool:
    kind = QgsWkbTypes.geometryType(source.wkbType())
    if x_field or y_field or kind == QgsWkbTypes.GeometryType.NullGeometry:
        return False
    if kind in (QgsWkbTypes.GeometryType.LineGeometry, QgsWkbTypes.GeometryType.PolygonGeometry):
        raise InputError("The wells must be points, and this layer has lines or polygons. Choose a point layer.")
    return True
