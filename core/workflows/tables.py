"""Reading and writing tables, and taking them as arguments."""

from __future__ import annotations

import csv
import itertools
import os
from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any, Protocol, Union

from ..common.errors import InputError, OutputError
from ..common.feedback import DEFAULT_FEEDBACK, Feedback
from ..common.public import plain_value, public, unusable
from ..data.fields import NumberRules
from ..data.formulas import is_formula
from ..data.markers import USUAL_MARKERS
from ..data.table import WellTable, cell_text
from ..formats.staging import staged
from ..formats.tables.columns import decimal_mark, typed_columns
from ..formats.tables.layout import Table
from ..formats.tables.reading import read_cells
from ..formats.vectors import read_layer
from ..stats.transforms import NormalScoreTable
from .arguments import Numbers, as_numbers

_LAYER_ENDINGS = (".gpkg", ".shp", ".geojson", ".fgb")


class DataFrame(Protocol):
    """Columns by name, as a dictionary or a data frame of pandas or Polars has them."""

    def __getitem__(self, name: Any, /) -> Any: ...


TableLike = Union[DataFrame, str, "os.PathLike[str]"]


def file_table(
    path: str | os.PathLike[str],
    sheet: str | None,
    encoding: str | None,
    markers: Numbers,
    mark: str | None,
    feedback: Feedback,
) -> tuple[Table, NumberRules]:
    """Read the cells of a text file or a spreadsheet, and settle how its numbers are written."""
    table, rules = read_cells(Path(path), feedback, sheet, encoding), _rules(markers, mark)
    return table, replace(rules, decimal_mark=mark or decimal_mark(table, feedback))


def _rules(markers: Numbers, mark: str | None) -> NumberRules:
    if mark not in (None, ".", ","):
        raise InputError("“{text}” is not one of the choices: {names}.", text=mark, names="“.”, “,”")
    is_none = isinstance(markers, str) and markers.strip().casefold() == "none"
    return NumberRules([] if is_none else as_numbers(markers), mark)


def as_table(
    source: TableLike,
    feedback: Feedback,
    sheet: str | None = None,
    markers: Numbers = USUAL_MARKERS,
    mark: str | None = None,
) -> WellTable:
    """Convert a path, a data frame or a mapping of columns to a table. The cells of a text file stay text."""
    if isinstance(source, NormalScoreTable):
        source = {"score": source.scores, "value": source.values}
    if isinstance(source, WellTable):
        is_default = markers is USUAL_MARKERS and mark is None
        return (
            source
            if is_default
            else WellTable(source, source.crs, source.positions, source.units, source.labels, _rules(markers, mark))
        )
    if isinstance(source, (str, os.PathLike)):
        if Path(source).suffix.lower() in _LAYER_ENDINGS:
            return read_layer(Path(source), sheet, _rules(markers, mark))
        table, rules = file_table(source, sheet, None, markers, mark, feedback)
        return _with_columns(table, dict(zip(table.names, table.columns)), rules)
    names = source if isinstance(source, Mapping) else getattr(source, "columns", None)
    names = getattr(getattr(source, "dtype", None), "names", None) if names is None else names
    if names is None:
        raise unusable("table", source)
    index = getattr(source, "index", None)  # of a data frame, where it may hold the wells' names
    columns = {
        str(name): index.get_level_values(name) for name in getattr(index, "names", ()) if index is not None and name
    }
    columns.update({str(name): source[name] for name in names})
    plain = {name: _cells(each) for name, each in columns.items()}
    return WellTable(plain, rules=_rules(markers, mark))


def _cells(column: Any) -> list[Any]:
    cells = column.tolist() if hasattr(column, "tolist") else [plain_value(each) for each in column]
    return (
        [None if is_gap else cell for cell, is_gap in zip(cells, column.isna())] if hasattr(column, "isna") else cells
    )


def _with_columns(table: Table, columns: Mapping[str, Any], rules: NumberRules) -> WellTable:
    return WellTable(columns, units=dict(zip(table.names, table.units)), rules=rules)


@public
def read_table(
    path: str | os.PathLike[str],
    *,
    sheet: str | None = None,
    encoding: str | None = None,
    missing_values: Numbers = USUAL_MARKERS,
    decimal_mark: str | None = None,
    feedback: Feedback = DEFAULT_FEEDBACK,
) -> WellTable:
    """Read delimited text, a spreadsheet or a Geo-EAS file in any locale, or with GDAL a layer of points.

    Parameters
    ----------
    path : path
    sheet : str, optional
        Of a spreadsheet, by default the first that has coordinates, or the layer of a GeoPackage.
    encoding : str, optional
        Such as "cp1251". By default UTF-8, UTF-16 or Western Windows.
    missing_values : sequence of float
        Numbers that stand for no value. So do others like them that lie far from the rest of their column, such as
        -999.99. With an empty list or "none", every number is used.
    decimal_mark : "." or ",", optional
        Needed only where 1,234 could mean two things.

    Returns
    -------
    WellTable
        Columns of numbers are arrays with NaN for no value. The others are lists of text.
    """
    if Path(path).suffix.lower() in _LAYER_ENDINGS:
        return as_table(path, feedback, sheet, missing_values, decimal_mark)
    table, rules = file_table(path, sheet, encoding, missing_values, decimal_mark, feedback)
    return _with_columns(table, typed_columns(table, rules, (), feedback), rules)


@public
def write_table(table: TableLike, path: str | os.PathLike[str]) -> None:
    """Write a table as CSV in UTF-8, with every digit of its numbers and an empty cell for no value.

    Parameters
    ----------
    table : WellTable, data frame or mapping of columns
        Positions that are in no column are written as x and y. Text that a spreadsheet would run gets a leading '.
    path : path
    """
    if Path(path).suffix.lower() not in (".csv", ".txt"):
        raise OutputError("{path} would be a CSV file. Give it a name that ends in .csv.", path=path)
    columns = WellTable(as_table(table, DEFAULT_FEEDBACK).with_coordinates())
    rows = zip(*(columns.cells(name) for name in columns))
    with staged(path) as temporary, temporary.open("w", encoding="utf-8", newline="") as file:
        cells = (
            [f"'{cell}" if is_formula(cell) else cell_text(cell) for cell in row]
            for row in itertools.chain([columns], rows)
        )
        csv.writer(file).writerows(cells)
