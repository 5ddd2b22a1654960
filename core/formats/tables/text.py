"""From text to rows of cells: delimited, aligned with blanks, Geo-EAS or Petrel's."""

from __future__ import annotations

import contextlib
import csv
import re
from collections import Counter
from collections.abc import Iterator

from ...common.errors import InputError
from ...common.feedback import Feedback, stop_if_canceled
from ...common.messages import Message
from ...data.fields import split_title
from ...data.numbers import is_number
from .layout import Row, Table, check_size, fit_of, parse_table
from .petrel import HeaderBlock, header_block

GAPS, BLANKS = "gaps", "blanks"  # two or more, which lets names hold one; and any
DELIMITERS = ("\t", ";", "|", ",", BLANKS, GAPS)
_TRIED_LINES = 400
# The mark of seconds or inches, within quotes: escaped, doubled or bare.
_INNER_MARK = r'(?<=[0-9])(?:\\"|""(?= ?[A-Za-z]|")|"(?=[A-Za-z"]| [NSEWOL]"))'
_QUOTED = rf'"((?:{_INNER_MARK}|[^"])*)"(?![^ \t])|"([^"]*)"'
_TOKENS = {BLANKS: re.compile(rf"{_QUOTED}|([^ \t]+)"), GAPS: re.compile(rf"{_QUOTED}|([^ \t]+(?: [^ \t]+)*)")}


def text_table(text: str, feedback: Feedback) -> Table:
    """Parse text as Petrel's or as Geo-EAS, or else with the delimiter that it states or that fits it best."""
    check_size(text.count("\n"), 0)
    lines = text.split("\n")
    if block := header_block(lines):
        feedback.note(Message("The file is read as an export from Petrel."))
        return _petrel_table(lines, block, feedback)
    if rows := _geoeas_rows(lines, feedback):
        feedback.note(Message("The file is read as Geo-EAS."))
        names, units = _names_and_units(rows[0].cells)
        table = _with_units(parse_table([Row(rows[0].line, names), *rows[1:]], feedback, has_header=True), units)
        gaps = {" ".join(name.split()): name for name in names}
        return table._replace(names=[gaps.get(name, name) for name in table.names])
    stated = re.fullmatch(r'"?sep=(.)"?\s*', lines[0], re.IGNORECASE)
    if stated and stated[1] in DELIMITERS:
        lines[0], delimiter = "", stated[1]
    else:
        delimiter = max(DELIMITERS, key=lambda each: _delimiter_score(lines, each, feedback))
    table = parse_table(list(_rows(lines, delimiter, feedback)), feedback, by_position=delimiter not in _TOKENS)
    return table._replace(delimiter=delimiter)


def _with_units(table: Table, units: list[str]) -> Table:
    return table._replace(units=units) if len(units) == len(table.names) else table


def _tried_rows(lines: list[str], delimiter: str, feedback: Feedback) -> list[Row]:
    rows: list[Row] = []
    with contextlib.suppress(InputError):  # the lines tried may end inside quotes
        rows.extend(_rows(lines[:_TRIED_LINES], delimiter, feedback))
    return rows


def _delimiter_score(lines: list[str], delimiter: str, feedback: Feedback) -> tuple[bool, bool, int, bool, int]:
    """Score a delimiter by its fit. Blanks lose a tie, since they also split names such as “Well 7” into numbers."""
    fit = fit_of(_tried_rows(lines, delimiter, feedback), feedback)
    is_mark = delimiter not in _TOKENS
    return fit.has_coordinates, fit.has_header, fit.rows, is_mark, fit.numbers if is_mark else 0


def _petrel_table(lines: list[str], block: HeaderBlock, feedback: Feedback) -> Table:
    """Parse the rows under a header block. Petrel parts them with blanks, and other programs as they please."""

    def fitting(delimiter: str) -> int:
        return sum(len(row.cells) == len(block.names) for row in _tried_rows(lines[block.end :], delimiter, feedback))

    delimiter = max((BLANKS, *DELIMITERS), key=fitting)
    rows = [Row(block.end, block.names), *_rows([""] * block.end + lines[block.end :], delimiter, feedback)]
    table = parse_table(rows, feedback, has_header=True, by_position=delimiter not in _TOKENS)
    return _with_units(table, block.units)._replace(delimiter=delimiter)


def _names_and_units(lines: list[str]) -> tuple[list[str], list[str]]:
    """Take a unit and its description off a name of Geo-EAS, except where they alone tell two columns apart."""
    titles = list(map(split_title, lines))
    counts = Counter(title.name.casefold() for title in titles)
    names, units = [], []
    for title, line in zip(titles, lines):
        is_described = " " in title.description and bool(title.unit or re.search(r"\s\s|\t", line))
        is_cut = is_described and counts[title.name.casefold()] == 1
        # With no unit, only a gap shows where the name ends. Kept, it lets the field answer to both forms.
        short = title.name if title.unit else f"{title.name}  {title.description}"
        names.append(short if is_cut else " ".join(line.split()))
        units.append(title.unit if is_cut else "")
    return names, units


def _rows(lines: list[str], delimiter: str, feedback: Feedback) -> Iterator[Row]:
    if delimiter in _TOKENS:
        for number, line in enumerate(lines, 1):
            stop_if_canceled(feedback)
            found = _TOKENS[delimiter].findall(line)
            texts = (quoted.replace('\\"', '"').replace('""', '"') or joined or bare for quoted, joined, bare in found)
            yield Row(number, [cell.strip() for cell in texts])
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


def _is_name(line: str) -> bool:
    """Tell a column's name from a record. Its description may hold numbers, but they are few among its words."""
    numbers = list(map(is_number, line.split()))
    return bool(numbers) and (sum(numbers) < 2 or (not numbers[0] and 2 * sum(numbers) < len(numbers)))


def _geoeas_rows(lines: list[str], feedback: Feedback) -> list[Row] | None:
    """Parse Geo-EAS: a title, the number of columns, a line for each name, and the records. Other text gives None."""
    stated = re.fullmatch(r"\s*([1-9][0-9]{0,3})(\s+[^;,]*)?", lines[1]) if len(lines) > 3 else None
    count = int(stated[1]) if stated else 0
    names = [line.strip() for line in lines[2 : 2 + count]]
    if not stated or len(names) < count or not all(map(_is_name, names)):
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
