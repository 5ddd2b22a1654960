"""Writing features to a sink."""

from __future__ import annotations

import os
from collections.abc import Iterable, Sequence
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureSink,
    QgsField,
    QgsFields,
    QgsGeometry,
    QgsProcessing,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
)
from qgis.PyQt import sip

from ...core.errors import OutputError
from ...core.feedback import stop_if_canceled
from ..job import Job

Row = tuple[Any, Sequence[Any]]  # a geometry or None, and the attributes


def write_features(
    job: Job,
    output: str,
    columns: Iterable[QgsField],
    kind: Any,
    crs: QgsCoordinateReferenceSystem,
    rows: Iterable[Row],
) -> None:
    if not job.is_set(output):
        return
    fields = QgsFields()
    for column in columns:
        fields.append(column)
    sink = _open_sink(job, output, fields, kind, crs)
    try:
        for geometry, attributes in rows:
            stop_if_canceled(job)
            feature = QgsFeature(fields)
            feature.setGeometry(geometry or QgsGeometry())
            # QGIS silently refuses NumPy's numbers, and NaN should be NULL.
            values = [value.item() if hasattr(value, "item") else value for value in attributes]
            feature.setAttributes([None if isinstance(value, float) and value != value else value for value in values])
            if not sink.addFeature(feature):
                raise _failed(job, output, sink.lastError())
        if not sink.flushBuffer():
            raise _failed(job, output, sink.lastError())
    finally:
        sip.delete(sink)  # closes the file now, before it is moved


def _failed(job: Job, output: str, reason: str) -> OutputError:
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
        return sink
    path = job.stage(output, job.algorithm.parameterAsOutputLayer(job.parameters, output, job.context))
    options = definition.createOptions if definition else {}
    return QgsProcessingUtils.createFeatureSink(str(path), job.context, fields, kind, crs, options)[0]
