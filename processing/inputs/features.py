"""The rows of a point layer or a table."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import NamedTuple

import numpy as np
from qgis.core import QgsFeature, QgsFeatureRequest, QgsFields, QgsPoint, QgsProcessingFeatureSource, QgsWkbTypes

from ...core.common.arrays import Array
from ...core.common.errors import InputError
from ...core.common.feedback import cancelable, stop_if_canceled
from ...core.common.messages import Message, first_few
from ...core.data.fields import NumberRules, find_field, stated_unit
from ...core.data.markers import USUAL_MARKERS
from ...core.data.numbers import parse_numbers
from ...core.data.samples import well_name_field
from ...core.data.table import WellTable
from ...core.formats.tables.layout import MOST_ROWS
from ..common.compatibility import plain
from ..running.job import Job
from .frame import crs_of, crs_wkt


class Rows(NamedTuple):
    """Every row of a layer, usable or not. A multipoint gives one for each of its points."""

    fields: QgsFields
    features: list[QgsFeature]
    points: list[QgsPoint | None]  # in the layer's own CRS
    kept: Array  # the rows that are samples


def all_features(source: QgsProcessingFeatureSource) -> Iterator[QgsFeature]:
    """Iterate over the features, including those with invalid geometries, which the caller counts or repairs."""
    return source.getFeatures(QgsFeatureRequest(), QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks)


def _too_many(source: QgsProcessingFeatureSource) -> InputError:
    return InputError(
        "The layer {name} passes the limit of {most:,} samples. Select some, or average the logs by zone.",
        name=source.sourceName(),
        most=MOST_ROWS,
    )


def rows_of(
    job: Job, source: QgsProcessingFeatureSource, from_geometry: bool
) -> tuple[list[QgsFeature], list[QgsPoint | None]]:
    """Read the features in order of id, with a row for each point of a multipoint, and each row's point.

    The point is None for a feature that has none, and for every feature unless `from_geometry`.
    """
    features: list[QgsFeature] = []
    points: list[QgsPoint | None] = []
    unplaced, multipoints = [], 0
    if source.featureCount() > MOST_ROWS:
        raise _too_many(source)
    fields = source.fields().names()
    name_field = find_field(fields, job.text("WELL_FIELD")) if job.is_set("WELL_FIELD") else well_name_field(fields)
    # A selection comes in no fixed order.
    for feature in sorted(cancelable(all_features(source), job), key=QgsFeature.id):
        stop_if_canceled(job)
        geometry = feature.geometry()
        is_point = from_geometry and geometry.type() == QgsWkbTypes.GeometryType.PointGeometry
        own = [each for each in geometry.vertices() if abs(each.x()) + abs(each.y()) < 1e29] if is_point else []
        if from_geometry and not own:
            name = plain(feature[name_field]) if name_field else None
            unplaced.append(f"{'' if name is None else name} #{feature.id()}".strip())
        if len(own) > 1:
            multipoints += 1
        if len(features) > MOST_ROWS:
            raise _too_many(source)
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
        raise InputError(
            "The layer {name} has no usable features. Check its filter and its selection.", name=source.sourceName()
        )
    return features, points


def read_number_rules(job: Job, name: str | None = None) -> NumberRules:
    """Read the missing-value markers and the decimal mark. The input `name`, as a file, may have shown its mark."""
    shown = job.tables[name].decimal_mark if name in job.tables else None
    if job.algorithm.parameterDefinition("MISSING_VALUES") is None:
        return NumberRules(USUAL_MARKERS, shown)
    text = job.text("MISSING_VALUES")
    markers = [] if text.strip().casefold() == "none" else parse_numbers(text)
    return NumberRules(markers, (shown, ".", ",")[job.choice("DECIMAL_MARK")])


def table_of_features(job: Job, name: str, features: list[QgsFeature], fields: Iterable[str]) -> WellTable:
    """Copy those fields of features from the input `name`. A table's row of units is in the fields' aliases."""
    known = job.source(name).fields()
    places = {each: known.indexOf(each) for each in fields}
    columns = {
        each: [plain(row.attribute(place)) for row in cancelable(features, job)] for each, place in places.items()
    }
    units = {each: stated_unit(known.at(place).alias()) for each, place in places.items()}
    return WellTable(
        columns, units=units, labels=[f"#{row.id()}" for row in features], rules=read_number_rules(job, name)
    )


def read_layer_table(job: Job, name: str, with_points: bool = False) -> WellTable:
    """Read every row and field of the input `name`, and `with_points` each geometry's center."""
    source = job.source(name)
    features = list(cancelable(all_features(source), job))
    table = table_of_features(job, name, features, source.fields().names())
    if with_points and any(each.hasGeometry() for each in features):
        points = [each.geometry().centroid().asPoint() if each.hasGeometry() else None for each in features]
        table.positions = np.array([(np.nan, np.nan) if each is None else (each.x(), each.y()) for each in points])
    table.crs = crs_wkt(crs_of(source))
    return table
