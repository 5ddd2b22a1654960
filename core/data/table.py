"""A table of wells or samples, whatever it was read from."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from ..common.arrays import Array
from ..common.errors import InputError
from ..common.feedback import Feedback
from ..common.libraries import library
from ..common.messages import exact_number, first_few
from .axes import coordinate_in
from .categories import Categories, means_missing
from .degrees import is_in_degrees, signed_degrees
from .fields import NumberRules, find_field, has_coordinates, usable_rows
from .markers import USUAL_MARKERS, undeclared_markers
from .numbers import parse_columns


def cell_text(value: object) -> str:
    """Give a cell as text, empty where it has no value."""
    if isinstance(value, float):
        return "" if math.isnan(value) else exact_number(value)
    return "" if value is None else str(value).strip()


class WellTable(dict[str, Any]):
    """A dictionary of columns by name, with a row for each well or sample. `pandas.DataFrame` takes it.

    Parameters
    ----------
    columns : mapping
        Arrays or lists of one length. Cells are numbers, text or None.
    crs : str
        As WKT, or empty.
    positions : ndarray, (rows, 2 or 3), optional
        Each row's point in that CRS, NaN where it has none. With none, two of the columns are the coordinates.
    units : mapping, optional
        The unit that the source states for a column.
    labels : sequence of str, optional
        What messages call each row. By default its number, from 1.
    rules : NumberRules, optional
        The missing-value markers and the decimal mark.
    """

    def __init__(
        self,
        columns: Mapping[str, Any],
        crs: str = "",
        positions: Array | None = None,
        units: Mapping[str, str] | None = None,
        labels: Sequence[str] | None = None,
        rules: NumberRules | None = None,
    ) -> None:
        super().__init__(columns)
        if len({len(each) for each in columns.values()}) > 1:
            raise InputError("The columns of a table must all have one length.")
        self.crs, self.positions, self.units = crs, positions, dict(units or {})
        self._labels, self.rules = labels, rules or NumberRules(USUAL_MARKERS)

    @property
    def row_count(self) -> int:
        """How many rows there are."""
        return len(next(iter(self.values()), ()))

    @property
    def labels(self) -> Sequence[str]:
        """What messages call each row."""
        return [f"#{row + 1}" for row in range(self.row_count)] if self._labels is None else self._labels

    def find(self, name: str) -> str:
        """Give the column that `name` means, forgiving letter case, accents and a unit in brackets."""
        return find_field(list(self), name)

    def cells(self, name: str) -> Sequence[object]:
        """Give a column as plain Python values."""
        return self[name].tolist() if hasattr(self[name], "tolist") else self[name]

    def texts(self, name: str) -> list[str]:
        """Give a column as text."""
        return [cell_text(value) for value in self.cells(name)]

    def numbers(self, *names: str, feedback: Feedback) -> list[Array]:
        """Give columns as arrays of numbers, with NaN for their gaps, which a warning counts."""
        found = {name: self[name].view(np.ndarray) for name in names if isinstance(self[name], Parsed)}
        if unread := number_cells(self, [name for name in names if name not in found], feedback):
            found.update(usable_rows(unread, self.labels, self.rules, feedback, names)[1])
        return [found[name] for name in names]

    def codes(self, name: str, categories: Categories) -> Array:
        """Give a column of facies as the codes of `categories`, with NaN where a row has none."""
        if isinstance(self[name], Parsed):
            return self[name].view(np.ndarray)
        texts = self.texts(name)
        codes, markers = categories.coded(texts), self._category_markers(name)
        if unknown := {
            text for text, code in zip(texts, codes) if math.isnan(code) and not means_missing(text, markers)
        }:
            raise InputError(
                "The field {field} holds {names}, and the facies are {known}. Choose the field that they were "
                "simulated from.",
                field=name,
                names=first_few(sorted(unknown)),
                known=first_few(categories.names),
            )
        return codes

    def categories(self, name: str) -> Categories:
        """Give the categories that a column holds."""
        markers = self._category_markers(name)
        return Categories.of([text for text in set(self.texts(name)) if not means_missing(text, markers)])

    def _category_markers(self, name: str) -> list[float]:
        """List the numbers that are no category."""
        numbers = parse_columns({name: [text.replace(",", ".") for text in self.texts(name)]}, ".")[name].numbers
        return [*self.rules.markers, *undeclared_markers(numbers, self.rules.markers)]

    def subset(self, rows: Array) -> WellTable:
        """Give the table of those rows, which are indices."""

        def chosen(column: Any) -> Any:
            return column[rows] if isinstance(column, np.ndarray) else [column[row] for row in rows.tolist()]

        positions = None if self.positions is None else self.positions[rows]
        columns = {name: chosen(column) for name, column in self.items()}
        return WellTable(columns, self.crs, positions, self.units, chosen(self.labels), self.rules)

    def with_coordinates(self) -> dict[str, Any]:
        """Give the columns, led by x and y from the positions where no columns hold coordinates."""
        if self.positions is None or has_coordinates(list(filter(coordinate_in, self))):
            return dict(self)
        return {"x": self.positions[:, 0], "y": self.positions[:, 1], **self}

    def to_xarray(self) -> Any:
        """Give an `xarray.Dataset` with a variable for each column, over row."""
        columns = {name: ("row", np.asarray(each)) for name, each in self.with_coordinates().items()}
        return library("xarray").Dataset(columns, attrs={"crs": self.crs})


def number_cells(table: WellTable, names: Sequence[str], feedback: Feedback) -> dict[str, Sequence[object]]:
    """Give the cells of columns that are to be parsed, with degrees completed by their minutes and hemispheres."""
    cells = {name: table.cells(name) for name in names}
    if any(map(is_in_degrees, names)):
        columns = {name: table.cells(name) for name in table}
        cells.update(signed_degrees(columns, table.units, names, table.rules.decimal_mark, feedback))
    return cells


class Parsed(np.ndarray):
    """A column whose markers are already NaN and whose gaps are counted, so that they are not told twice."""
