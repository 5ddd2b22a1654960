"""A table of wells, and one of tops, for `importwells`."""

from __future__ import annotations

from dataclasses import replace
from typing import NamedTuple

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ...core.common.arrays import Array
from ...core.common.errors import InputError
from ...core.common.messages import Message, first_few
from ...core.formats.tables.columns import decimal_mark, typed_columns
from ...core.formats.tables.fields import NumberRules
from ...core.formats.tables.layout import Table
from ...core.formats.tables.reading import read_table
from ...core.reservoir.logs.tops import Tops
from ..running.job import Job
from .coordinates import coordinate_fields, native_crs
from .features import number_rules
from .frame import require_degrees_in_range


class Imported(NamedTuple):
    columns: dict[str, Array | list[str]]
    units: dict[str, str]
    points: Array
    kept: Array  # the rows that have a position
    crs: QgsCoordinateReferenceSystem


def _table(job: Job, name: str, sheet: str | None = None) -> tuple[Table, NumberRules]:
    table, rules = read_table(job.file(name), job, sheet, job.text("ENCODING").strip() or None), number_rules(job)
    return table, replace(rules, decimal_mark=rules.decimal_mark or decimal_mark(table, job))


def read_imported(job: Job) -> Imported:
    table, rules = _table(job, "INPUT", job.text("SHEET"))
    units, axes = dict(zip(table.names, table.units)), coordinate_fields(job, table.names)
    columns = typed_columns(table, rules, axes, job)
    points = np.column_stack([columns[name] for name in axes])
    is_placed = (np.abs(points) < 1e29).all(axis=1)
    if not is_placed.any():
        raise InputError("No row has a number in both {x} and {y}. Choose the X and Y fields.", x=axes[0], y=axes[1])
    if not is_placed.all():
        job.warn(
            Message(
                "Rows left out for having no position: {count} of {total} (lines {lines}).",
                count=np.count_nonzero(~is_placed),
                total=len(points),
                lines=first_few(np.array(table.lines)[~is_placed]),
            )
        )
    crs = native_crs(job, QgsCoordinateReferenceSystem(), points[is_placed], axes[0], units[axes[0]])
    require_degrees_in_range(crs, points[is_placed])
    if job.is_set("TOPS"):
        tops = Tops(table, *_table(job, "TOPS"), job.text("TOPS_DEPTH_FIELD"), job)
        wanted = [each.strip() for each in job.text("FORMATIONS").split(";") if each.strip()]
        taken = {name.casefold() for name in columns}
        for name, values in tops.fields(wanted, columns, job.text("DATUM_FIELD")).items():
            columns[f"{name}_top" if name.casefold() in taken else name] = values
    job.log(Message("Fields: {names}.", names=first_few(columns, 200)))
    return Imported(columns, units, points, np.flatnonzero(is_placed), crs)
