"""Writing features to a sink."""

from __future__ import annotations

import itertools
import math
import os
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import Any

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureSink,
    QgsField,
    QgsFields,
    QgsGeometry,
    QgsPoint,
    QgsPointXY,
    QgsProcessing,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsWkbTypes,
)
from qgis.PyQt import sip

from ...core.common.arrays import Array
from ...core.common.errors import OutputError
from ...core.common.feedback import stop_if_canceled
from ...core.common.messages import Message
from ...core.compute.threads import slices
from ...core.data.formulas import is_formula
from ...core.data.table import WellTable
from ...core.formats.vectors import require_whole
from ..common.compatibility import make_field
from ..inputs.features import Rows
from ..inputs.wells import WellInput
from ..running.job import Job

Row = tuple[Any, Sequence[Any]]  # a geometry or None, and the attributes


def write_features(
    job: Job,
    output: str,
    columns: Iterable[QgsField],
    kind: Any,
    crs: QgsCoordinateReferenceSystem,
    rows: Iterable[Row],
) -> None:
    """Write rows to the vector output `output`, if it was asked for. `kind` is their WKB geometry type."""
    if not job.is_set(output):
        return
    fields, columns = QgsFields(), list(columns)
    taken = {column.name().casefold() for column in columns}
    for column in columns:
        own = QgsField(column)
        if own.name().casefold() == "fid":  # a GeoPackage would take it for its key, which must be a unique integer
            own.setName(next(name for n in itertools.count(1) if (name := f"fid_{n}") not in taken))
        fields.append(own)
    sink = _open_sink(job, output, fields, kind, crs)
    is_text, quoted, written = str(job.results[output]).lower().endswith(".csv"), 0, 0
    try:
        for geometry, attributes in rows:
            stop_if_canceled(job)
            feature = QgsFeature(fields)
            feature.setGeometry(geometry or QgsGeometry())
            values = [_attribute(value) for value in attributes]
            for place in [place for place, value in enumerate(values) if is_text and is_formula(value)]:
                values[place], quoted = f"'{values[place]}", quoted + 1
            feature.setAttributes(values)
            if not sink.addFeature(feature):
                raise _failed(job, output, sink.lastError())
            written += 1
        if not sink.flushBuffer():
            raise _failed(job, output, sink.lastError())
    finally:
        sip.delete(sink)  # closes the file now, before it is moved
    if output in job.staged and written:
        require_whole(job.staged[output], written, lambda reason: _failed(job, output, reason))
    if quoted:
        job.warn(Message("Texts given a leading ' so that a spreadsheet does not run them: {count}.", count=quoted))


def _attribute(value: Any) -> Any:
    """Convert a value for a feature: QGIS silently refuses NumPy's numbers, and NaN should be NULL."""
    value = value.item() if isinstance(value, np.generic) else value
    return None if isinstance(value, float) and not math.isfinite(value) else value


def write_table(
    job: Job,
    output: str,
    columns: Mapping[str, Any],
    geometries: Iterable[QgsGeometry | None] | None = None,
    kind: Any = QgsWkbTypes.Type.NoGeometry,
    crs: QgsCoordinateReferenceSystem | None = None,
) -> None:
    """Write columns by name. Arrays become fields of numbers, and lists fields of text."""
    kinds = [
        {"f": float, "i": int}[each.dtype.kind] if isinstance(each, np.ndarray) else str for each in columns.values()
    ]
    rows = zip(geometries or itertools.repeat(None), zip(*map(_plain_values, columns.values())))
    write_features(job, output, map(make_field, columns, kinds), kind, crs or QgsCoordinateReferenceSystem(), rows)


def _plain_values(column: Any) -> Iterable[Any]:
    if not isinstance(column, np.ndarray):
        return column
    return (value for part in slices(len(column), 10_000) for value in column[part].tolist())


def write_points(
    job: Job, output: str, table: WellTable, crs: QgsCoordinateReferenceSystem, start: float = 0.0
) -> None:
    """Write a table as points at its positions, and take the progress bar from `start` to its end."""
    positions = np.asarray(table.positions)

    def points() -> Iterator[QgsGeometry | None]:
        for part in slices(len(positions), 10_000):
            job.progress(start + (1 - start) * part.start / len(positions))
            yield from (
                None if math.isnan(each[0]) else QgsGeometry(QgsPoint(*each)) for each in positions[part].tolist()
            )

    write_table(
        job,
        output,
        table,
        points(),
        QgsWkbTypes.Type.PointZ if positions.shape[1] == 3 else QgsWkbTypes.Type.Point,
        crs,
    )


def polygon_of(ring: Array) -> QgsGeometry:
    """Make a polygon from its (corners, 2)."""
    return QgsGeometry.fromPolygonXY([[QgsPointXY(*corner) for corner in ring]])


def with_new_fields(job: Job, fields: QgsFields, added: Iterable[str]) -> list[QgsField]:
    """List the fields and then a field of numbers for each name in `added`, with a suffix where a name is taken."""
    taken, columns = {name.casefold() for name in fields.names()}, list(fields)
    for wanted in added:
        name = next(
            each
            for each in (wanted, *(f"{wanted}_{n}" for n in range(2, len(taken) + 3)))
            if each.casefold() not in taken
        )
        if name != wanted:
            job.warn(Message("There is already a field {wanted}, so the new one is {name}.", wanted=wanted, name=name))
        columns.append(make_field(name, float))
    return columns


def geometry_from_wkb(wkb: bytes) -> QgsGeometry:
    """Make a geometry from well-known binary."""
    geometry = QgsGeometry()
    geometry.fromWkb(wkb)
    return geometry


def write_wells(job: Job, source: WellInput, added: dict[str, Array]) -> dict[str, str]:
    """Write the wells' rows to OUTPUT with the `added` fields, and return the name that each of those got."""
    return write_rows(job, "OUTPUT", source.rows, source.frame.native, added)


def write_rows(
    job: Job, output: str, read: Rows, crs: QgsCoordinateReferenceSystem, added: dict[str, Array]
) -> dict[str, str]:
    """Write every row of an input as a point in its own CRS, with new fields that are NULL where it was left out.

    Returns the name that each new field got.
    """
    fields, features, points, kept = read
    values = np.full((len(features), len(added)), np.nan)
    values[kept] = np.column_stack(list(added.values()))
    rows = (
        (None if point is None else QgsGeometry(point.clone()), [*feature.attributes(), *new])
        for feature, point, new in zip(features, points, values.tolist())
    )
    kind = next(point.wkbType() for point in points if point is not None)
    columns = with_new_fields(job, fields, added)
    write_features(job, output, columns, kind, crs, rows)
    return {wanted: column.name() for wanted, column in zip(added, columns[len(fields) :])}


def _failed(job: Job, output: str, reason: object) -> OutputError:
    return OutputError(
        "Features could not be written to {path}: {reason}. Check the disk, or try a GeoPackage.",
        path=job.results[output],
        reason=reason,
    )


def _open_sink(job: Job, output: str, fields: QgsFields, kind: Any, crs: QgsCoordinateReferenceSystem) -> Any:
    raw = job.parameters[output]
    definition = raw if isinstance(raw, QgsProcessingOutputLayerDefinition) else None
    target = definition.sink.valueAsString(job.context.expressionContext())[0] if definition else job.text(output)
    flags = QgsFeatureSink.SinkFlag.RegeneratePrimaryKey
    # Memory layers, databases and layers inside a package are not files that could be swapped in whole.
    is_file = target != QgsProcessing.TEMPORARY_OUTPUT and ":" not in target[2:] and "|" not in target
    if not (is_file and os.path.splitext(target)[1]) or (definition and definition.useRemapping()):
        sink, job.results[output] = job.algorithm.parameterAsSink(
            job.parameters, output, job.context, fields, kind, crs, flags
        )
        if not crs.isValid() and (layer := job.context.getMapLayer(job.results[output])):
            layer.setCrs(crs)  # QGIS 3.22 puts a temporary layer that has none in degrees
        return sink
    if kind == QgsWkbTypes.Type.NoGeometry and target.lower().endswith(".shp"):
        raise OutputError("{path} would be a table, which a shapefile cannot be. Use .csv or .gpkg.", path=target)
    path = job.stage(output, job.algorithm.parameterAsOutputLayer(job.parameters, output, job.context))
    options = definition.createOptions if definition else {}
    return QgsProcessingUtils.createFeatureSink(str(path), job.context, fields, kind, crs, options)[0]
