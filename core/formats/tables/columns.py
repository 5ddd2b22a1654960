"""Which columns of a table are numbers, and how they are written."""

from __future__ import annotations

import re
from collections.abc import Collection

from ...common.arrays import Array
from ...common.feedback import Feedback, stop_if_canceled
from ...common.messages import Message
from ...data.degrees import signed_degrees
from ...data.fields import NumberRules, numbers_with_gaps, words_of
from ...data.numbers import decimal_marks, is_number, means_nothing
from .layout import Table

_IDENTIFIER = re.compile(
    r"\b(api|uwi|u?id|name|nombre|nome|code|codigo|(well|hole)(id|name)|(well|hole|pozo|poco)( (no|number|num))?$)\b"
)
# API is also the unit of gamma rays and of an oil's gravity.
_IN_API_UNITS = re.compile(r"\b([cs]?gr|gamma\w*|grav\w*|gra[du]o?s?)\b|^(oil api|api oil)$")
_JUDGED_ROWS = 5000


def numeric_fields(table: Table) -> list[str]:
    """List the fields that mostly hold numbers. Identifiers stay text, which keeps their zeros and their digits."""
    found = []
    for name, cells in zip(table.names, table.columns):
        filled = [cell for cell in cells[:: 1 + len(cells) // _JUDGED_ROWS] if not means_nothing(cell)]
        numbers = [cell for cell in filled if is_number(cell)]
        is_whole = all(cell.isdigit() for cell in numbers)
        has_odd_digits = is_whole and any(
            len(cell) > 15 or (len(cell) > 1 and cell[0] == "0") for cell in cells if cell.isdigit()
        )
        if 2 * len(numbers) >= len(filled) and not (has_odd_digits or _names_an_identifier(name)):
            found.append(name)
    return found


def _names_an_identifier(title: str) -> bool:
    words = words_of(title)
    return bool(_IDENTIFIER.search(re.sub(r"\bapi\b", "", words) if _IN_API_UNITS.search(words) else words))


def decimal_mark(table: Table, feedback: Feedback) -> str | None:
    """Infer a table's decimal mark: ".", ",", or None if its numbers do not settle it.

    One program wrote the file, so any of its columns can settle what 1,234 means in the others.
    """
    numeric = numeric_fields(table)
    judged = [
        cell for name, cells in zip(table.names, table.columns) if name in numeric for cell in cells[:_JUDGED_ROWS]
    ]
    marks = decimal_marks(judged) or _likely_marks(judged, table.delimiter, feedback)
    if marks != {","}:
        return None if marks != {"."} else "."
    if grouped := next((cell for cell in judged if "." in cell and "," not in cell and is_number(cell)), None):
        feedback.warn(
            Message("The table has decimal commas, so the point in “{text}” is taken to mark thousands.", text=grouped)
        )
    return ","


def _likely_marks(cells: list[str], delimiter: str, feedback: Feedback) -> set[str]:
    """Guess the mark where every number has three digits after it. A spreadsheet's delimiter follows its locale."""
    comma, point = (next((cell for cell in cells if mark in cell and is_number(cell)), None) for mark in ",.")
    is_spaced = any(re.fullmatch(r"-?[0-9]{1,3}(\s[0-9]{3})+", cell) for cell in cells)
    if comma and (delimiter == ";" or (is_spaced and not point)):
        feedback.warn(
            Message("The comma in “{text}” is taken as a decimal mark. If it is not, set DECIMAL_MARK.", text=comma)
        )
        return {","}
    if comma and point and delimiter == ",":
        feedback.warn(
            Message("The comma in “{text}” is taken to mark thousands. If it does not, set DECIMAL_MARK.", text=comma)
        )
        return {"."}
    return set()


def typed_columns(
    table: Table, rules: NumberRules, also: Collection[str], feedback: Feedback
) -> dict[str, Array | list[str]]:
    """Convert a table's numeric fields to numbers. The others keep their text.

    Degrees take in their minutes, seconds and hemispheres.

    Parameters
    ----------
    table : Table
    rules : NumberRules
    also : collection of str
        Further fields to convert, whatever they hold.

    Returns
    -------
    dict
        Each column by name: an ndarray, (rows,), with NaN for no number, or a list of str.
    """
    numeric, columns = {*numeric_fields(table), *also}, dict(zip(table.names, table.columns))
    typed: dict[str, Array | list[str]] = dict(columns)
    degrees = signed_degrees(columns, dict(zip(table.names, table.units)), table.names, rules.decimal_mark, feedback)
    for name in (name for name in table.names if name in numeric or name in degrees):
        stop_if_canceled(feedback)
        typed[name] = numbers_with_gaps(name, degrees.get(name, columns[name]), table.lines, rules, feedback)
    return typed
