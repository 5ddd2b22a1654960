"""Tables, points and wells as the features of an output."""

from __future__ import annotations

import itertools
import math
from collections.abc import Iterable, Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsField,
    QgsFields,
    QgsGeometry,
    QgsPoint,
    QgsPointXY,
    QgsWkbTypes,
)

from ...core.common.arrays import Array
from ...core.common.feedback import stop_if_canceled
from ...core.common.messages import Message
from ...core.compute.threads import slices
from ...core.data.formulas import is_formula
from ...core.data.table import WellTable, cell_text
from ..common.compatibility import make_field, plain
from ..inputs.features import Rows
from ..inputs.wells import WellInput
from ..running.destinations import destination_of
from ..running.job import Job
from .sinks import Layout, write_file, write_layer

Row = tuple[Any, Sequence[Any]]  # a geometry or None, and the attributes
_SPREADSHEETS = (".csv", ".ods", ".xlsx")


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
    destination, quoted = destination_of(job.parameters[output], job.context), 0
    is_spreadsheet = destination is not None and destination.path.lower().endswith(_SPREADSHEETS)

    def as_text(value: Any) -> Any:
        nonlocal quoted
        if not (is_spreadsheet and is_formula(value)):
            return value
        quoted += 1
        return f"'{value}"

    fields, columns = QgsFields(), list(columns)
    taken = {column.name().casefold() for column in columns}
    for column in columns:
        own, name = QgsField(column), as_text(column.name())
        # A GeoPackage would take fid for its key, which must be a unique integer.
        if name.casefold() == "fid" or (name != column.name() and name.casefold() in taken):
            name = next(each for n in itertools.count(1) if (each := f"{name.lower()}_{n}") not in taken)
        own.setName(name)
        fields.append(own)

    texts = ((geometry, [as_text(value) for value in values]) for geometry, values in rows) if is_spreadsheet else rows
    write_layer(job, output, destination, Layout(fields, kind, crs), _features(job, fields, texts))
    if quoted:
        job.warn(Message("Texts given a leading ' so that a spreadsheet does not run them: {count}.", count=quoted))


def _features(job: Job, fields: QgsFields, rows: Iterable[Row]) -> Iterator[QgsFeature]:
    for geometry, attributes in rows:
        stop_if_canceled(job)
        feature = QgsFeature(fields)
        feature.setGeometry(geometry or QgsGeometry())
        feature.setAttributes([_attribute(value) for value in attributes])
        yield feature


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
    rows = zip(geometries or itertools.repeat(None), zip(*map(_plain_values, columns.values())))
    write_features(job, output, _fields_for(columns), kind, crs or QgsCoordinateReferenceSystem(), rows)


def write_side_file(
    job: Job,
    output: str,
    path: Path,
    columns: Mapping[str, Any],
    geometries: Iterable[QgsGeometry],
    kind: Any,
    crs: QgsCoordinateReferenceSystem,
) -> None:
    """Write columns as `write_table` does, to a file beside the staged `output`, with which it will move."""
    fields = QgsFields()
    for field in _fields_for(columns):
        fields.append(field)
    rows = zip(geometries, zip(*map(_plain_values, columns.values())))
    write_file(job, output, path, Layout(fields, kind, crs), _features(job, fields, rows), {})


def _fields_for(columns: Mapping[str, Any]) -> list[QgsField]:
    return [
        make_field(name, {"f": float, "i": int}[each.dtype.kind] if isinstance(each, np.ndarray) else str)
        for name, each in columns.items()
    ]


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


def _free_name(wanted: str, taken: set[str]) -> str:
    """Add a number to a name, if it is among those `taken`, which are in lower case."""
    names = (wanted, *(f"{wanted}_{number}" for number in range(2, len(taken) + 3)))
    return next(name for name in names if name.casefold() not in taken)


def with_new_fields(job: Job, fields: QgsFields, added: Iterable[str], whole: Sequence[str] = ()) -> list[QgsField]:
    """List the fields and then a field of numbers for each name in `added`, with a suffix where a name is taken.

    Those named in `whole` are of whole numbers.
    """
    taken, columns = {name.casefold() for name in fields.names()}, list(fields)
    for wanted in added:
        name = _free_name(wanted, taken)
        if name != wanted:
            job.warn(Message("There is already a field {wanted}, so the new one is {name}.", wanted=wanted, name=name))
        columns.append(make_field(name, int if wanted in whole else float))
    return columns


def geometry_from_wkb(wkb: bytes) -> QgsGeometry:
    """Make a geometry from well-known binary."""
    geometry = QgsGeometry()
    geometry.fromWkb(wkb)
    return geometry


def write_wells(job: Job, source: WellInput, added: dict[str, Array]) -> dict[str, str]:
    """Write the wells' rows to OUTPUT with the `added` fields, and return the name that each of those got."""
    return write_rows(job, "OUTPUT", source.rows, source.frame.native, added)


def write_beside_wells(job: Job, output: str, source: WellInput, table: WellTable) -> None:
    """Write a table with a row for each sample at the wells' own points, followed by their own fields.

    One whose name the table has is left out if it is the same column, and otherwise renamed.
    """
    fields, features, points, kept = source.rows
    ours, others = {name.casefold(): each for name, each in table.items()}, []
    columns = [make_field(name, float if isinstance(each, np.ndarray) else str) for name, each in table.items()]
    for index, name in enumerate(fields.names()):
        column = QgsField(fields.at(index))
        if (same_name := ours.get(name.casefold())) is not None:
            own = (plain(features[row][index]) for row in kept.tolist())
            if all(cell_text(old) == cell_text(new) for old, new in zip(own, same_name)):
                continue
            column.setName(_free_name(name, {*ours, *map(str.casefold, fields.names())}))
        others.append(index)
        columns.append(column)
    rows = (
        (QgsGeometry(point.clone()), [*new, *(features[row][index] for index in others)])
        for row, new in zip(kept.tolist(), zip(*map(_plain_values, table.values())))
        if (point := points[row]) is not None
    )
    kind = next(point.wkbType() for point in points if point is not None)
    write_features(job, output, columns, kind, source.frame.native, rows)


def write_rows(
    job: Job,
    output: str,
    read: Rows,
    crs: QgsCoordinateReferenceSystem,
    added: dict[str, Array],
    whole: Sequence[str] = (),
) -> dict[str, str]:
    """Write every row of an input as a point in its own CRS, with new fields that are NULL where it was left out.

    Those named in `whole` are of whole numbers. Returns the name that each new field got.
    """
    fields, features, points, kept = read
    values = np.full((len(features), len(added)), np.nan)
    values[kept] = np.column_stack(list(added.values()))
    rows = (
        (None if point is None else QgsGeometry(point.clone()), [*feature.attributes(), *new])
        for feature, point, new in zip(features, points, values.tolist())
    )
    kind = next(point.wkbType() for point in points if point is not None)
    columns = with_new_fields(job, fields, added, whole)
    write_features(job, output, columns, kind, crs, rows)
    return {wanted: column.name() for wanted, column in zip(added, columns[len(fields) :])}
