"""From a point layer or a table to `Wells`."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFields,
    QgsPoint,
    QgsProcessingFeatureSource,
    QgsWkbTypes,
)

from ...core.common.arrays import Array
from ...core.common.errors import InputError
from ...core.common.feedback import cancelable
from ...core.common.messages import Message, first_few
from ...core.data.categories import Categories, means_missing
from ...core.data.wells import Wells
from ...core.formats.tables.fields import find_field, stated_unit, usable_rows, words_of
from ..common.compatibility import plain
from ..running.job import Job
from .coordinates import coordinate_fields, native_crs
from .features import Rows, all_features, number_rules, rows_of, text_of
from .frame import Frame, crs_of
from .geology import read_faults

_WELL_NAME = re.compile(r"(well|hole) ?(name|id)?|(nom(bre|e) (del|do) )?(pozo|poco)|name|nombre|nome")


class Extra(NamedTuple):
    field: str
    values: Array  # for each sample, NaN where it has none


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
        units = {"field_unit": _unit(self.rows.fields, self.field), "z_unit": _unit(self.rows.fields, self.z_field)}
        stated = {key: unit for key, unit in units.items() if unit}
        return {"field": self.field, "z_field": self.z_field, "distance_unit": self.frame.unit, **stated}


def read_wells(
    job: Job,
    *extra_parameters: str,
    needed: bool = False,
    categories: dict[str, Categories] | None = None,
    onto: str | None = None,
    parameter: str = "FIELD",
    frame: Frame | None = None,
) -> WellInput:
    """`extra_parameters` name further fields of numbers. A gap in one costs a sample only if they are `needed`.

    The fields of the parameters in `categories` are read as their codes. `onto` names a raster whose CRS to work in.
    """
    source = job.source("INPUT")
    names = source.fields().names()
    field = find_field(names, job.text(parameter))
    z_field, well_field, x_field, y_field, error_field = (
        find_field(names, job.text(name)) if job.is_set(name) else None
        for name in ("Z_FIELD", "WELL_FIELD", "X_FIELD", "Y_FIELD", "ERROR_FIELD")
    )
    from_geometry = _uses_geometry(source, x_field, y_field)
    if not from_geometry:
        x_field, y_field = coordinate_fields(job, names)
    required = [name for name in (field, x_field, y_field, z_field, error_field) if name]
    required = list(dict.fromkeys(required))
    extras = {name: find_field(names, job.text(name)) for name in extra_parameters if job.is_set(name)}
    required += list(extras.values()) * needed

    features, points = rows_of(job, source, from_geometry)
    placed = np.flatnonzero([not from_geometry or point is not None for point in points])
    usable = [features[row] for row in placed]
    if not (well_field or z_field):
        well_field = _evident_names(usable, names)
    well_names = [text_of(feature[well_field]) for feature in usable] if well_field else None
    labels = [f"{well_names[row] if well_names else ''} #{feature.id()}".strip() for row, feature in enumerate(usable)]
    columns: dict[str, Sequence[object]] = {
        name: [plain(feature[name]) for feature in cancelable(usable, job)] for name in [*required, *extras.values()]
    }
    for name, known in (categories or {}).items():
        column = find_field(names, job.text(name))
        columns[column] = _codes(job, known, column, [text_of(each) for each in columns[column]])
    kept, numbers = usable_rows(columns, labels, number_rules(job, "INPUT"), job, set(extras.values()) - set(required))
    if x_field and y_field:
        positions = np.column_stack([numbers[x_field], numbers[y_field]])
        points = [None if math.isnan(x + y) else QgsPoint(x, y) for x, y in cancelable(positions.tolist(), job)]
    else:
        positions = np.array([(point.x(), point.y()) for point in points if point is not None])

    plan = positions[kept]
    if len(plan) > 3 and (numbers[field][kept] == plan.T).all(axis=1).any():
        job.warn(
            Message("The property {field} is one of the coordinates. Check that it is the right field.", field=field)
        )
    own = crs_of(source) if from_geometry else QgsCoordinateReferenceSystem()
    frame = frame or Frame.for_wells(
        job, native_crs(job, own, plan, x_field, _unit(source.fields(), x_field)), plan, onto
    )
    coordinates = np.column_stack([frame.points(plan), *([numbers[z_field][kept]] if z_field else [])])
    wells = Wells(
        coordinates,
        numbers[field][kept],
        well_names and np.array(well_names)[kept],
        numbers[error_field][kept] if error_field else None,
    )
    wells = wells.with_faults(read_faults(job, frame, coordinates) if parameter == "FIELD" else [])
    job.log(Message("Samples read from {field}: {count}.", field=field, count=len(wells)))
    found = {key: Extra(name, numbers[name][kept]) for key, name in extras.items()}
    rows = Rows(source.fields(), features, points, placed[kept])
    return WellInput(wells, frame, source.sourceName(), field, z_field, found, rows)


def _evident_names(features: list[QgsFeature], fields: list[str]) -> str | None:
    """Only a field in which no name repeats, since samples of one name are treated as one well."""
    field = next((name for name in fields if _WELL_NAME.fullmatch(words_of(name))), None)
    return field if field and len({text_of(each[field]) for each in features}) == len(features) else None


def _unit(fields: QgsFields, name: str | None) -> str:
    """From a table's row of units, which becomes the field's alias."""
    return stated_unit(fields.field(name).alias()) if name else ""


def read_second_wells(job: Job, first: WellInput) -> Wells:
    """The rows that have SECOND_FIELD, whether or not they have the property."""
    second = read_wells(job, parameter="SECOND_FIELD", frame=first.frame)
    if second.field == first.field:
        raise InputError("The second field is the property itself, {field}. Choose another.", field=first.field)
    return second.wells


def read_categories(job: Job, parameter: str) -> Categories:
    source = job.source("INPUT")
    field, markers = find_field(source.fields().names(), job.text(parameter)), number_rules(job).markers
    texts = {text_of(feature[field]) for feature in all_features(source)}
    return Categories.of([text for text in texts if not means_missing(text, markers)])


def _codes(job: Job, categories: Categories, field: str, texts: list[str]) -> list[float | None]:
    codes, markers = categories.coded(texts), number_rules(job).markers
    if unknown := {text for text, code in zip(texts, codes) if math.isnan(code) and not means_missing(text, markers)}:
        raise InputError(
            "The field {field} holds {names}, and the facies are {known}. Choose the field that they were simulated "
            "from.",
            field=field,
            names=first_few(sorted(unknown)),
            known=first_few(categories.names),
        )
    return [None if math.isnan(code) else code for code in codes.tolist()]


def _uses_geometry(source: QgsProcessingFeatureSource, x_field: str | None, y_field: str | None) -> bool:
    kind = QgsWkbTypes.geometryType(source.wkbType())
    if x_field or y_field or kind == QgsWkbTypes.GeometryType.NullGeometry:
        return False
    if kind in (QgsWkbTypes.GeometryType.LineGeometry, QgsWkbTypes.GeometryType.PolygonGeometry):
        raise InputError("The wells must be points, and this layer has lines or polygons. Choose a point layer.")
    return True
