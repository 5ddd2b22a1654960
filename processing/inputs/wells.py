"""From a point layer or a table to `Wells`."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureRequest,
    QgsFields,
    QgsPoint,
    QgsProcessingFeatureSource,
    QgsWkbTypes,
)

from ...core.arrays import Array
from ...core.errors import InputError
from ...core.feedback import stop_if_canceled
from ...core.formats.numbers import parse_numbers
from ...core.formats.table import NumberRules, find_field, guess_coordinate_field, looks_like_degrees, usable_rows
from ...core.messages import Message, exact_number, first_few
from ...core.wells import Wells
from ..compatibility import plain
from ..job import Job
from .frame import Frame, crs_name


class Extra(NamedTuple):
    field: str
    values: Array  # for each sample, NaN where it has none


class Rows(NamedTuple):
    """Every row of the layer, usable or not. A multipoint gives one for each of its points."""

    fields: QgsFields
    features: list[QgsFeature]
    points: list[QgsPoint | None]  # in the layer's own CRS
    kept: Array  # the rows that are samples


@dataclass(frozen=True)
class WellInput:
    wells: Wells  # in the frame's working CRS
    frame: Frame
    layer_name: str
    field: str
    z_field: str | None
    extras: dict[str, Extra]  # by parameter name
    rows: Rows

    def describe(self) -> dict[str, Any]:
        return {"field": self.field, "z_field": self.z_field, "distance_unit": self.frame.unit}


def all_features(source: QgsProcessingFeatureSource) -> Iterator[QgsFeature]:
    """Invalid geometries too, which the caller counts or mends."""
    return source.getFeatures(QgsFeatureRequest(), QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks)


def read_wells(job: Job, *extra_parameters: str, needed: bool = False) -> WellInput:
    """`extra_parameters` name further fields of numbers. A gap in one costs a sample only if they are `needed`."""
    source = job.source("INPUT")
    names = source.fields().names()
    field = find_field(names, job.text("FIELD"))
    z_field, well_field, x_field, y_field = (
        find_field(names, job.text(name)) if job.is_set(name) else None
        for name in ("Z_FIELD", "WELL_FIELD", "X_FIELD", "Y_FIELD")
    )
    from_geometry = _uses_geometry(source, x_field, y_field)
    if not from_geometry:
        x_field, y_field = _coordinate_fields(job, names, x_field, y_field)
    required = [name for name in (field, x_field, y_field, z_field) if name]
    extras = {name: find_field(names, job.text(name)) for name in extra_parameters if job.is_set(name)}
    required += list(extras.values()) * needed

    features, points = _rows(job, source, from_geometry)
    placed = np.flatnonzero([not from_geometry or point is not None for point in points])
    usable = [features[row] for row in placed]
    well_names = [_name(feature[well_field]) for feature in usable] if well_field else None
    labels = [f"{well_names[row] if well_names else ''} #{feature.id()}".strip() for row, feature in enumerate(usable)]
    columns: dict[str, Sequence[object]] = {
        name: [plain(feature[name]) for feature in usable] for name in [*required, *extras.values()]
    }
    kept, numbers = usable_rows(columns, labels, _number_rules(job), job, set(extras.values()) - set(required))
    if x_field and y_field:
        positions = np.column_stack([numbers[x_field], numbers[y_field]])
        points = [None if math.isnan(x + y) else QgsPoint(x, y) for x, y in positions.tolist()]
    else:
        positions = np.array([(point.x(), point.y()) for point in points if point is not None])

    plan = positions[kept]
    frame = Frame.for_wells(job, _native_crs(job, source, from_geometry, plan, x_field), plan)
    coordinates = np.column_stack([frame.points(plan), *([numbers[z_field][kept]] if z_field else [])])
    wells = Wells(coordinates, numbers[field][kept], well_names and np.array(well_names)[kept])
    job.log(Message("Samples read from {field}: {count}.", field=field, count=len(wells)))
    found = {parameter: Extra(name, numbers[name][kept]) for parameter, name in extras.items()}
    rows = Rows(source.fields(), features, points, placed[kept])
    return WellInput(wells, frame, source.sourceName(), field, z_field, found, rows)


def _uses_geometry(source: QgsProcessingFeatureSource, x_field: str | None, y_field: str | None) -> bool:
    kind = QgsWkbTypes.geometryType(source.wkbType())
    if x_field or y_field or kind == QgsWkbTypes.GeometryType.NullGeometry:
        return False
    if kind in (QgsWkbTypes.GeometryType.LineGeometry, QgsWkbTypes.GeometryType.PolygonGeometry):
        raise InputError("The wells must be points, and this layer has lines or polygons. Choose a point layer.")
    return True


def _coordinate_fields(job: Job, names: list[str], x_field: str | None, y_field: str | None) -> tuple[str, str]:
    x, y = x_field or guess_coordinate_field(names, "X"), y_field or guess_coordinate_field(names, "Y")
    if x == y:
        raise InputError("The X and Y fields are both {field}. Choose a different field for each.", field=x)
    job.note(Message("X is read from {x}, and Y from {y}.", x=x, y=y))
    return x, y


def _rows(
    job: Job, source: QgsProcessingFeatureSource, from_geometry: bool
) -> tuple[list[QgsFeature], list[QgsPoint | None]]:
    features: list[QgsFeature] = []
    points: list[QgsPoint | None] = []
    unplaced, multipoints = [], 0
    for feature in all_features(source):
        stop_if_canceled(job)
        geometry = feature.geometry()
        is_point = from_geometry and geometry.type() == QgsWkbTypes.GeometryType.PointGeometry
        own = [each for each in geometry.vertices() if abs(each.x()) + abs(each.y()) < 1e29] if is_point else []
        if from_geometry and not own:
            unplaced.append(f"#{feature.id()}")
        multipoints += len(own) > 1
        features += [feature] * max(len(own), 1)
        points += own or [None]
    if unplaced:
        job.warn(
            Message(
                "Features left out for having no point: {count} ({rows}).",
                count=len(unplaced),
                rows=first_few(unplaced),
            )
        )
    if multipoints:
        job.warn(
            Message("Multipoints: {count}. Each of their points is a sample of the same value.", count=multipoints)
        )
    if len(features) == len(unplaced):
        raise InputError("The well layer has no usable features. Check its filter and its selection.")
    return features, points


def _name(value: object) -> str:
    value = plain(value)
    return exact_number(value) if isinstance(value, float) else "" if value is None else str(value).strip()


def _number_rules(job: Job) -> NumberRules:
    text = job.text("MISSING_VALUES")
    markers = [] if text.strip().casefold() == "none" else parse_numbers(text)
    return NumberRules(markers, (None, ".", ",")[job.choice("DECIMAL_MARK")])


def _native_crs(
    job: Job, source: QgsProcessingFeatureSource, from_geometry: bool, plan: Array, x_field: str | None
) -> QgsCoordinateReferenceSystem:
    own = source.sourceCrs() if from_geometry else QgsCoordinateReferenceSystem()
    if job.is_set("CRS"):
        given = job.algorithm.parameterAsCrs(job.parameters, "CRS", job.context)
        if not given.isValid():
            raise InputError("The CRS {crs} is not known. Give one such as EPSG:32631.", crs=job.text("CRS"))
        if not own.isValid():
            return given
        if own != given:
            job.warn(Message("The layer has its own CRS, {crs}, so the one given was ignored.", crs=crs_name(own)))
    if not own.isValid():
        job.note(Message("The wells have no CRS. Their coordinates are taken as planar, and the outputs have none."))
        if looks_like_degrees(plan, x_field):
            job.warn(
                Message(
                    "The coordinates look like degrees, which distort distances when taken as planar. "
                    "If they are, give their CRS, such as EPSG:4326."
                )
            )
    return own
