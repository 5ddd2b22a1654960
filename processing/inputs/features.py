"""The rows of a point layer or a table."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from qgis.core import QgsFeature, QgsFeatureRequest, QgsFields, QgsPoint, QgsProcessingFeatureSource, QgsWkbTypes

from ...core.common.arrays import Array
from ...core.common.errors import InputError
from ...core.common.feedback import Quiet, cancelable, stop_if_canceled
from ...core.common.messages import Message, exact_number, first_few
from ...core.data.numbers import parse_numbers
from ...core.formats.tables.fields import NumberRules, usable_rows
from ...core.formats.tables.layout import MOST_ROWS
from ..common.compatibility import plain
from ..running.job import Job


class Rows(NamedTuple):
    """Every row of the layer, usable or not. A multipoint gives one for each of its points."""

    fields: QgsFields
    features: list[QgsFeature]
    points: list[QgsPoint | None]  # in the layer's own CRS
    kept: Array  # the rows that are samples


def all_features(source: QgsProcessingFeatureSource) -> Iterator[QgsFeature]:
    """Invalid geometries too, which the caller counts or mends."""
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
    features: list[QgsFeature] = []
    points: list[QgsPoint | None] = []
    unplaced, multipoints = [], 0
    if source.featureCount() > MOST_ROWS:
        raise _too_many(source)
    # A selection comes in no fixed order.
    for feature in sorted(cancelable(all_features(source), job), key=QgsFeature.id):
        stop_if_canceled(job)
        geometry = feature.geometry()
        is_point = from_geometry and geometry.type() == QgsWkbTypes.GeometryType.PointGeometry
        own = [each for each in geometry.vertices() if abs(each.x()) + abs(each.y()) < 1e29] if is_point else []
        if from_geometry and not own:
            unplaced.append(f"#{feature.id()}")
        multipoints += len(own) > 1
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


def number_rules(job: Job, table: str | None = None) -> NumberRules:
    """`table` names an input, which as a file may have shown its decimal mark."""
    shown = job.tables[table].decimal_mark if table in job.tables else None
    if job.algorithm.parameterDefinition("MISSING_VALUES") is None:
        return NumberRules([-999, -999.25, -9999], shown)
    text = job.text("MISSING_VALUES")
    markers = [] if text.strip().casefold() == "none" else parse_numbers(text)
    return NumberRules(markers, (shown, ".", ",")[job.choice("DECIMAL_MARK")])


def text_of(value: object) -> str:
    value = plain(value)
    return exact_number(value) if isinstance(value, float) else "" if value is None else str(value).strip()


def columns_of(job: Job, name: str) -> tuple[list[QgsFeature], dict[str, list[object]]]:
    """Every row, and every field's values by its name."""
    source = job.source(name)
    features = list(cancelable(all_features(source), job))
    rows = [feature.attributes() for feature in cancelable(features, job)]
    names = cancelable(source.fields().names(), job)
    return features, {name: [plain(row[place]) for row in rows] for place, name in enumerate(names)}


def numbers_of(
    job: Job, features: list[QgsFeature], columns: dict[str, list[object]], *names: str, quiet: bool = False
) -> list[Array]:
    """Those columns, with NaN for their gaps, which are counted."""
    labels = [f"#{feature.id()}" for feature in features]
    found = usable_rows(
        {name: columns[name] for name in names}, labels, number_rules(job), Quiet(job) if quiet else job, names
    )[1]
    return [found[name] for name in names]
