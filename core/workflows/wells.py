"""Reading the samples of a property from a table, and taking wells as arguments."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any, Union

import numpy as np

from ..common.arrays import Array
from ..common.errors import InputError
from ..common.feedback import DEFAULT_FEEDBACK, Feedback
from ..common.messages import Message, first_few
from ..common.public import public, unusable
from ..data.categories import Categories
from ..data.fields import coordinate_fields, find_field, looks_like_degrees
from ..data.log_samples import counted_by_well, refuse_logs
from ..data.markers import USUAL_MARKERS
from ..data.samples import SampleFields, select_samples, warn_of_stray_values
from ..data.table import WellTable
from ..data.wells import Wells
from ..formats.crs import Crs, is_out_of_degrees, parse_crs, reprojected, working_crs
from ..reservoir.logs.columns import numeric_columns, only_column
from ..reservoir.logs.curves import meters_in, meters_in_name
from .arguments import Numbers
from .tables import TableLike, as_table

WellsLike = Union[Wells, TableLike]


@public
def read_wells(
    table: TableLike,
    field: str | None = None,
    *,
    x_field: str | None = None,
    y_field: str | None = None,
    z_field: str | None = None,
    well_field: str | None = None,
    error_field: str | None = None,
    crs: str | None = None,
    categories: Categories | bool = False,
    sheet: str | None = None,
    missing_values: Numbers = USUAL_MARKERS,
    decimal_mark: str | None = None,
    feedback: Feedback = DEFAULT_FEEDBACK,
) -> Wells:
    """Take the samples of one property from a table. Rows that lack a number are left out, with a warning.

    Parameters
    ----------
    table : path, data frame or mapping of columns
    field : str, optional
        The property's column. It may be left out where only one column besides the coordinates holds numbers.
    x_field, y_field : str, optional
        By default the table's positions, or the columns that the header suggests.
    z_field : str, optional
        Depth, elevation or stratigraphic position. It makes the wells 3-D.
    well_field, error_field : str, optional
        Each sample's well, and the standard deviation of its measurement in the property's unit. By default the
        wells are named by a column such as "well", if its names suit the positions.
    crs : str, optional
        Such as "EPSG:32631", for a table that has none. Degrees are projected to meters. It needs GDAL.
    categories : bool or Categories
        Whether the column holds facies, which become codes, or the categories that it is coded by.
    sheet, missing_values, decimal_mark
        As for `read_table`.

    Returns
    -------
    Wells
        With their field, units and CRS as `metadata`, and their other columns as `table`.
    """
    table = as_table(table, feedback, sheet, missing_values, decimal_mark)
    given = parse_crs(crs)
    table, x_field, y_field = _placed(table, x_field, y_field, given, feedback)
    z_field, well_field, error_field = (name and table.find(name) for name in (z_field, well_field, error_field))
    field = table.find(field) if field else _only_property(table, {x_field, y_field, z_field, well_field, error_field})
    if not isinstance(categories, (bool, Categories)):
        raise unusable("categories", categories)
    known = table.categories(field) if categories is True else categories
    fields = SampleFields(field, x_field, y_field, z_field, well_field, error_field)
    return _samples(table, fields, known or None, given, Crs(), feedback)


def _placed(
    table: WellTable, x_field: str | None, y_field: str | None, given: Crs, feedback: Feedback
) -> tuple[WellTable, str | None, str | None]:
    """Find the columns of X and Y, or else keep the rows that have a position."""
    if table.positions is None or x_field or y_field:
        return table, *coordinate_fields(list(table), x_field, y_field, given.is_geographic, feedback)
    if (unplaced := np.isnan(table.positions[:, :2]).any(axis=1)).any():
        rows = first_few(np.array(table.labels)[unplaced])
        feedback.warn(
            Message("Features left out for having no point: {count} ({rows}).", count=unplaced.sum(), rows=rows)
        )
        table = table.subset(np.flatnonzero(~unplaced))
    return table, None, None


def _samples(
    table: WellTable, fields: SampleFields, known: Categories | None, given: Crs, preferred: Crs, feedback: Feedback
) -> Wells:
    """Take a table's samples, in the CRS that they are worked in. Degrees go to the `preferred` one if it suits."""
    wells, _, _ = select_samples(table, fields, {fields.value: known} if known else {}, feedback)
    plan = wells.coordinates[:, :2]
    native = native_crs(parse_crs(table.crs), given, plan, fields.x, table.units.get(fields.x or "", ""), feedback)
    working = working_crs(native, plan, preferred, feedback)
    plan[:] = reprojected(plan, native.wkt, working.wkt)
    wells.metadata = wells.metadata._replace(crs=working.wkt, distance_unit=working.unit)
    return wells


def _only_property(table: WellTable, taken: set[str | None]) -> str:
    names = [name for name in table if name not in taken]
    return only_column([name for name in numeric_columns(table) if name not in taken], "field", names)


def native_crs(own: Crs, given: Crs, plan: Array, x_field: str | None, unit: str, feedback: Feedback) -> Crs:
    """Choose the CRS of coordinates, (points, 2): the layer's `own`, or else the one `given`, and warn of doubts.

    `unit` is what the table says of its X column.
    """
    if given.wkt and is_out_of_degrees(own, plan):  # QGIS labels many a table so, unasked
        feedback.warn(
            Message("The coordinates cannot be in the layer's CRS, {crs}, so the one given is used.", crs=own.name)
        )
    elif own.wkt:
        if given.wkt and own.name != given.name:
            feedback.warn(Message("The layer has its own CRS, {crs}, so the one given was ignored.", crs=own.name))
        return own
    stated = meters_in(unit) or meters_in_name(x_field or "")
    if stated and given.meters and abs(stated / given.meters - 1) > 1e-4:
        feedback.warn(
            Message(
                "The table gives {field} in another unit than that of {crs}. Check the CRS.",
                field=x_field,
                crs=given.name,
            )
        )
    if not given.wkt:
        feedback.note(
            Message("The wells have no CRS. Their coordinates are taken as planar, and the outputs have none.")
        )
    if not given.is_geographic and looks_like_degrees(plan, x_field):
        feedback.warn(
            Message(
                "The coordinates look like degrees, which distort distances when taken as planar. "
                "If they are, give their CRS, such as EPSG:4326."
            )
        )
    return given


def as_wells(wells: WellsLike, field: str | None, feedback: Feedback, categories: Categories | bool = False) -> Wells:
    """Convert a path or a table to the samples of `field`, for work that depends on the distances between wells.

    Of `Wells`, `field` chooses another of their columns. Samples down deviated wells with no Z are refused.
    """
    wells = _of_field(wells, field, feedback, categories)
    refuse_logs(wells)
    return wells


def as_samples(wells: WellsLike, field: str | None, feedback: Feedback) -> Wells:
    """Convert as `as_wells` does, for work on the values. Samples down wells with no Z only get a warning."""
    return counted_by_well(_of_field(wells, field, feedback, False), feedback)


def _of_field(wells: WellsLike, field: str | None, feedback: Feedback, categories: Categories | bool) -> Wells:
    if not isinstance(wells, Wells):
        return read_wells(wells, field, categories=categories, feedback=feedback)
    if not field or (name := table_of(wells).find(field)) == wells.metadata.field:
        return wells
    table = table_of(wells)
    known = table.categories(name) if categories is True else categories or None
    values = table.codes(name, known) if known else column_of(wells, name, feedback)
    other = wells.subset(np.flatnonzero(~np.isnan(values)))
    other.values, other.errors = values[~np.isnan(values)], None  # the errors are those of the first field
    other.metadata = wells.metadata._replace(field=name, field_unit=table.units.get(name, ""), categories=known)
    warn_of_stray_values(other, feedback)
    return other


def as_paired_wells(wells: WellsLike, field: str | None, second: str, feedback: Feedback) -> tuple[Wells, Wells]:
    """Convert a path or a table to the samples of two fields. A row that has only one of them is not left out."""
    if isinstance(wells, Wells):
        return as_wells(wells, field, feedback), as_wells(wells, second, feedback)
    table, x, y = _placed(as_table(wells, feedback), None, None, Crs(), feedback)
    second = table.find(second)
    first = table.find(field) if field else _only_property(table, {x, y, second})
    one, other = _of_fields(table, [first, second], x, y, feedback)
    return one, other


def as_related_wells(
    wells: WellsLike | Mapping[str, Wells], fields: Sequence[str] | str, feedback: Feedback
) -> dict[str, Wells]:
    """Convert a path, a table or a mapping of wells to the samples of several fields, each of which a row may lack."""
    names = [each.strip() for each in fields.split(";") if each.strip()] if isinstance(fields, str) else list(fields)
    if isinstance(wells, Mapping) and wells and all(isinstance(each, Wells) for each in wells.values()):
        chosen = [find_field(list(wells), name) for name in names] or list(wells)
        return {name: _named(as_wells(wells[name], None, feedback), name) for name in chosen}
    if isinstance(wells, Wells):
        return {table_of(wells).find(name): as_wells(wells, name, feedback) for name in names}
    table, x, y = _placed(as_table(wells, feedback), None, None, Crs(), feedback)
    names = list(dict.fromkeys(map(table.find, names)))
    return dict(zip(names, _of_fields(table, names, x, y, feedback)))


def _named(wells: Wells, field: str) -> Wells:
    named = wells.with_values(wells.values)
    named.metadata = wells.metadata._replace(field=field)
    return named


def _of_fields(table: WellTable, names: list[str], x: str | None, y: str | None, feedback: Feedback) -> list[Wells]:
    """Take the samples of each field, all in the CRS of the first, though their wells may center on other UTM zones."""
    found: list[Wells] = []
    for name in names:
        fields = SampleFields(name, x, y, partners=[other for other in names if other != name])
        shared = parse_crs(found[0].metadata.crs if found else None)
        found.append(as_wells(_samples(table, fields, None, Crs(), shared, feedback), None, feedback))
    return found


def in_crs(wells: Wells, crs: str) -> Wells:
    """Reproject wells and their faults to a planar CRS, as WKT. They stay as they are if either CRS is not known."""
    own = wells.metadata.crs
    if not own or not crs or own == crs:
        return wells
    target = parse_crs(crs)
    if target.is_geographic or target.name == parse_crs(own).name:
        return wells
    coordinates = np.column_stack([reprojected(wells.coordinates[:, :2], own, crs), wells.coordinates[:, 2:]])
    moved = Wells(coordinates, wells.values, wells.names, wells.errors)
    moved.table, moved.metadata = wells.table, wells.metadata._replace(crs=crs, distance_unit=target.unit)
    return moved.with_faults([reprojected(line, own, crs) for line in wells.faults.lines]) if wells.faults else moved


def table_of(wells: Wells) -> WellTable:
    """Give the wells' own rows, or for wells made from arrays a table of their names, Z and values."""
    columns: dict[str, Any] = {"well": wells.names, "z": wells.coordinates[:, 2] if wells.dimensions == 3 else None}
    own = wells.table or WellTable(
        {**{name: each for name, each in columns.items() if each is not None}, "value": wells.values}
    )
    return WellTable(own, wells.metadata.crs, wells.coordinates[:, :2], own.units, own.labels, own.rules)


def column_of(wells: Wells, column: str | Array, feedback: Feedback) -> Array:
    """Give a number for each sample, (samples,), from an array or from the name of one of the wells' columns."""
    if isinstance(column, str):
        table = table_of(wells)
        return table.numbers(table.find(column), feedback=feedback)[0]
    if np.shape(column) != (len(wells),):
        raise InputError(
            "Give a column's name, or an array with a number for each of the {count} samples.", count=len(wells)
        )
    return np.asarray(column, dtype=float)
