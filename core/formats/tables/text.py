"""From text to rows of cells: delimited, aligned with blanks, or Geo-EAS."""

from __future__ import annotations

import csv
import re
from collections.abc import Iterator

from ...common.errors import InputError
from ...common.feedback import Feedback, Quiet, stop_if_canceled
from ...common.messages import Message
from ...data.fields import has_coordinates
from ...data.numbers import is_number
from .layout import Row, Table, check_size, parse_table

GAPS, BLANKS = "gaps", "blanks"  # two or more, which lets names hold one; and any
DELIMITERS = ("\t", ";", "|", ",", BLANKS, GAPS)
_TRIED_LINES = 400
_TOKENS = {BLANKS: re.compile(r'"([^"]*)"|([^ \t]+)'), GAPS: re.compile(r'"([^"]*)"|([^ \t]+(?: [^ \t]+)*)')}


def text_table(text: str, feedback: Feedback) -> Table:
    """Parse text as Geo-EAS, or else with the delimiter that it states or that fits it best."""
    check_size(text.count("\n"), 0)
    lines = text.split("\n")
    if rows := _geoeas_rows(lines, feedback):
        feedback.note(Message("The file is read as Geo-EAS."))
        return parse_table(rows, feedback, has_header=True)
    stated = re.fullmatch(r'"?sep=(.)"?\s*', lines[0], re.IGNORECASE)
    if stated and stated[1] in DELIMITERS:
        lines[0], delimiter = "", stated[1]
    else:
        delimiter = max(DELIMITERS, key=lambda each: _delimiter_score(lines[:_TRIED_LINES], each, feedback))
    table = parse_table(list(_rows(lines, delimiter, feedback)), feedback, by_position=delimiter not in _TOKENS)
    return table._replace(delimiter=delimiter)


def _delimiter_score(lines: list[str], delimiter: str, feedback: Feedback) -> tuple[bool, bool, int]:
    """Score a delimiter: whether it gives coordinates, whether a header, and how many rows of numbers fit that."""
    rows: list[Row] = []
    try:
        rows.extend(_rows(lines, delimiter, feedback))
    except InputError:
        rows = rows or [Row(1, [])]  # the lines tried may end inside quotes
    try:
        table = parse_table(rows, Quiet(feedback), is_trial=True)
    except InputError:
        return False, False, -1
    stronger = set("\t;|") if delimiter == "," else set()  # commas among those are decimal marks
    fitting = sum(not stronger & set(lines[line - 1]) for line in table.lines) if len(table.names) > 1 else 0
    return bool(fitting) and has_coordinates(table.names), bool(fitting) and table.has_header, fitting


def _rows(lines: list[str], delimiter: str, feedback: Feedback) -> Iterator[Row]:
    if delimiter in _TOKENS:
        for number, line in enumerate(lines, 1):
            stop_if_canceled(feedback)
            yield Row(number, [(quoted or bare).strip() for quoted, bare in _TOKENS[delimiter].findall(line)])
        return
    reader, start = csv.reader((line + "\n" for line in lines), delimiter=delimiter, skipinitialspace=True), 1
    try:
        for cells in reader:
            stop_if_canceled(feedback)
            # A stray quote would swallow the rows after it, with no other sign.
            if reader.line_num > start and any(_holds_rows(cell, delimiter) for cell in cells):
                raise csv.Error
            yield Row(start, [cell.strip() for cell in cells])
            start = reader.line_num + 1
    except csv.Error:
        raise InputError(
            "A quotation mark on line {line} is never closed. Remove it, or close it.", line=start
        ) from None


def _holds_rows(cell: str, delimiter: str) -> bool:
    return any(sum(map(is_number, line.split(delimiter))) > 1 for line in cell.split("\n")[1:])


def _geoeas_rows(lines: list[str], feedback: Feedback) -> list[Row] | None:
    """Parse Geo-EAS: a title, the number of columns, a line for each name, and the records. Other text gives None."""
    stated = re.fullmatch(r"\s*([1-9][0-9]{0,3})(\s+[^;,]*)?", lines[1]) if len(lines) > 3 else None
    count = int(stated[1]) if stated else 0
    names = [line.strip() for line in lines[2 : 2 + count]]
    if not stated or len(names) < count or not all(name and sum(map(is_number, name.split())) < 2 for name in names):
        return None
    if all(is_number(name.split()[-1]) for name in names):
        return None
    rows = [Row(3, names)]
    for number, line in enumerate(lines[2 + count :], 3 + count):
        stop_if_canceled(feedback)
        cells = re.sub(r"(?<=[0-9.])[dD](?=[-+][0-9]{2,3}\b)", "e", line).split()
        cells = cells if len(cells) == count else " ".join(cells).replace(",", " ").split()
        if cells and len(rows[-1].cells) < count:  # a record may be wrapped
            rows[-1].cells.extend(cells)
        elif cells:
            rows.append(Row(number, [*cells]))
    if uneven := next((row for row in rows if len(row.cells) != count), None):
        raise InputError(
            "As Geo-EAS it should have {count} values in each record, and that on line {line} has not. Correct it.",
            count=count,
            line=uneven.line,
        )
    return rows
