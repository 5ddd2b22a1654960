"""Finding the table among rows of cells: past its titles, under its header and units, and before its notes."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Sequence
from functools import cached_property
from typing import NamedTuple

from ...common.errors import InputError
from ...common.feedback import Feedback, Quiet, stop_if_canceled
from ...common.messages import Message, first_few
from ...data.fields import has_coordinates, is_unit, plain_coordinates
from ...data.numbers import is_number, means_nothing

MOST_ROWS, MOST_COLUMNS = 2_000_000, 1000
_JUDGED_ROWS = 400
_SUMMARY = re.compile(
    r"(?:total|sum|suma|soma|mean|average|avg|median|m[eé]dia|mediana|promedio|count|std\w*|"
    r"m(?:[ií]n|[aá]x)(?:im(?:um|[oa]s?))?)\W*"
)


class Row(NamedTuple):
    """The cells of one row as text, with its line in the file, from 1."""

    line: int
    cells: list[str]


class Table(NamedTuple):
    """A table as it was read from a file, with every cell still text.

    Attributes
    ----------
    names, units : list of str
        Those of each column. A unit is empty where none is given.
    columns : list of list of str
    lines : list of int
        Where each row stands in the file.
    has_header : bool
        Whether the names are the file's own.
    delimiter : str
        Empty for a spreadsheet or Geo-EAS.
    """

    names: list[str]
    units: list[str]
    columns: list[list[str]]
    lines: list[int]
    has_header: bool = True
    delimiter: str = ""


class Fit(NamedTuple):
    """How well rows of cells make a table.

    Attributes
    ----------
    has_coordinates : bool
        Whether the header names an X and a Y over columns of numbers.
    has_header : bool
    rows, numbers : int
        How many rows of numbers are as wide as the header, and how many numbers they hold.
    """

    has_coordinates: bool = False
    has_header: bool = False
    rows: int = 0
    numbers: int = 0


def check_size(rows: int, columns: int) -> None:
    """Refuse a table with more rows or columns than the limits."""
    if rows > MOST_ROWS or columns > MOST_COLUMNS:
        raise too_large()


def too_large() -> InputError:
    """Make the error for a table with too many rows or columns."""
    return InputError(
        "It passes the limit of {rows:,} rows and {columns:,} columns. Keep only the wells and fields that you need.",
        rows=MOST_ROWS,
        columns=MOST_COLUMNS,
    )


class _RowClassifier:
    """A classifier of rows, by what they hold in the columns that are mostly numbers."""

    def __init__(self, rows: Sequence[Row]) -> None:
        found = [[place for place, cell in enumerate(row.cells) if is_number(cell)] for row in rows[:_JUDGED_ROWS]]
        counts = Counter(place for places in found for place in places)
        self.numeric = [place for place, count in counts.items() if 2 * count > max(counts.values())]
        self._judged = rows[:_JUDGED_ROWS]

    @cached_property
    def _forms(self) -> set[tuple[int, str]]:
        """The forms of the cells in rows of data, each with its column."""
        rows = filter(self.is_data, self._judged)
        return {(place, self._form(place, cell)) for row in rows for place, cell in enumerate(row.cells)}

    def _form(self, place: int, cell: str) -> str:
        """Reduce a number to the count of its whole digits, and a name such as A-12 to what it shares with A-7."""
        if place not in self.numeric:
            return re.sub(r"\d+", "9", cell)
        return "9" * len(found[0]) if (found := re.search(r"(?<![\w^])\d+", cell)) else ""

    def _is_usual(self, row: Row, place: int) -> bool:
        return bool(form := self._form(place, row.cells[place])) and (place, form) in self._forms

    def has_usual_names(self, row: Row) -> bool:
        """Tell whether the row is like the data in at least half of its cells of text, whatever its numbers are."""
        places = [place for place, cell in enumerate(row.cells) if not (means_nothing(cell) or is_unit(cell))]
        usual = [self._is_usual(row, place) for place in places if place not in self.numeric]
        return 2 * sum(usual) >= len(usual) > 0

    def is_dirty_data(self, row: Row, above: Row) -> bool:
        """Tell whether a row with words for numbers, such as “about 2100” or “eroded”, is data under a header."""
        if sum(map(bool, above.cells)) < sum(map(bool, row.cells)):
            return False
        places = [place for place in self.numeric if place < len(row.cells)]
        return self.has_usual_names(row) or (bool(places) and all(self._is_usual(row, place) for place in places))

    def cells(self, row: Row) -> list[str]:
        """Give the row's cells in the numeric columns."""
        return [row.cells[place] for place in self.numeric if place < len(row.cells)]

    def has_numbers(self, row: Row) -> bool:
        """Tell whether the row has a number in any numeric column."""
        return any(map(is_number, self.cells(row)))

    def is_data(self, row: Row) -> bool:
        """Tell whether the row has numbers in most numeric columns."""
        return 2 * sum(map(is_number, self.cells(row))) > len(self.numeric)

    def is_heading(self, row: Row) -> bool:
        """Tell whether the row has words in at least half of the numeric columns."""
        words = sum(not (is_number(cell) or means_nothing(cell)) for cell in self.cells(row))
        return 2 * words >= len(self.numeric) and words > 0


def _is_units(row: Row) -> bool:
    filled = [cell for cell in row.cells if cell]
    return 2 * sum(map(is_unit, filled)) >= len(filled)


def _is_blank(row: Row) -> bool:
    return not any(cell.strip("-=_+| ") for cell in row.cells)


def _is_comment(row: Row) -> bool:
    """Tell whether a row starts with a comment mark. A well may be called #12, which is none."""
    return bool(re.match(r"#(?![0-9]| [0-9]|N/[AD])|//|!", row.cells[0]))


def _find_header(rows: list[Row], classifier: _RowClassifier) -> tuple[int | None, Row | None, int]:
    """Find the header's index, the row of units, and the index at which the data begin."""
    if not classifier.numeric:
        widths = [sum(map(bool, row.cells)) for row in rows[:_JUDGED_ROWS]]
        return widths.index(max(widths)), None, widths.index(max(widths)) + 1
    starts = [
        place for place, row in enumerate(rows[:_JUDGED_ROWS]) if classifier.is_data(row) and not _is_comment(row)
    ]
    # Only over numbers: a row of data may hold N and E, or a remark with such words.
    titles = [classifier.cells(row) for row in rows[:_JUDGED_ROWS]]
    named = [place for place, cells in enumerate(titles) if has_coordinates(cells)]
    named = [place for place in named if has_coordinates(plain_coordinates(titles[place]))] or named
    # A title may hold numbers, and so may a header, such as years.
    if named and named[0] < (starts[-1] if starts else len(rows)) and not _is_comment(rows[named[0]]):
        first = next((place for place in starts if place > named[0] and place not in named), len(rows))
        header = max(place for place in named if place < first)
    else:
        headings = [place for place in range(starts[0] if starts else 0) if classifier.is_heading(rows[place])]
        headings = [place for place in headings if not _is_comment(rows[place])] or headings
        if not headings:
            return None, None, starts[0] if starts else 0
        while len(headings) > 1 and any(
            classifier.is_dirty_data(rows[headings[-1]], rows[place]) for place in headings[:-1]
        ):
            headings.pop()
        ends_in_units = headings[-2:-1] == [headings[-1] - 1] and _is_units(rows[headings[-1]])
        header = headings[-2] if ends_in_units else headings[-1]
    below = rows[header + 1] if header + 1 < len(rows) else None
    if not below or classifier.has_numbers(below) or classifier.is_dirty_data(below, rows[header]):
        return header, None, header + 1
    if _is_units(below) or classifier.is_heading(below):
        return header, below, header + 2
    return header, None, header + 1


def _body(rows: list[Row], header: Row | None, classifier: _RowClassifier, feedback: Feedback) -> list[Row]:
    """Select the rows of data, without repeated headers, comments, footnotes or a second table."""
    kept: list[Row] = []
    for row, following in zip(rows, [*rows[1:], *rows[-1:]]):
        stop_if_canceled(feedback)
        if header and row.cells == header.cells:  # as at the top of each page
            continue
        after_a_gap = bool(kept) and row.line > kept[-1].line + 1 and sum(map(bool, row.cells)) > 1
        if (
            after_a_gap
            and not classifier.has_numbers(row)
            and classifier.is_heading(row)
            and classifier.is_data(following)
            and not classifier.has_usual_names(row)
        ):
            feedback.warn(Message("Another table begins on line {line}. It was not read.", line=row.line))
            break
        is_note = _is_comment(row) and not classifier.is_data(row)
        if not is_note and (sum(map(bool, row.cells)) > 1 or classifier.has_numbers(row)):
            kept.append(row)
    while len(kept) > 1 and classifier.numeric and _is_footnote(kept[-1], len(kept[0].cells), classifier):
        kept.pop()
    return kept


def _is_footnote(row: Row, width: int, classifier: _RowClassifier) -> bool:
    is_prose = not classifier.has_numbers(row) or (len(row.cells) != width and not classifier.is_data(row))
    is_prose = is_prose and not (len(row.cells) == width and classifier.has_usual_names(row))
    return is_prose or bool(_SUMMARY.fullmatch(next(filter(None, row.cells)).casefold()))


def _without_comment_mark(header: Row, width: int) -> list[str]:
    first, *others = header.cells
    return others if first == "#" and len(others) == width else [first.lstrip("# ") or first, *others]


class _Layout(NamedTuple):
    """The parts of a table among its rows."""

    classifier: _RowClassifier
    names: list[str]
    header: Row | None
    units: Row | None
    body: list[Row]


def _layout(rows: list[Row], has_header: bool, feedback: Feedback) -> _Layout:
    """Tell apart the rows, none of which is blank."""
    if not rows:
        raise InputError("It is empty.")
    classifier = _RowClassifier(rows[1:] if has_header else rows)
    place, units, start = (0, None, 1) if has_header else _find_header(rows, classifier)
    header = None if place is None else rows[place]
    body = _body(rows[start:], header, classifier, feedback)
    if not body:
        raise InputError("It has no rows of data under its header.")
    usual = Counter(len(row.cells) for row in body).most_common(1)[0][0]
    return _Layout(classifier, _without_comment_mark(header, usual) if header else [""] * usual, header, units, body)


def fit_of(rows: list[Row], feedback: Feedback) -> Fit:
    """Measure how well rows make a table, to judge the delimiter that they were split at."""
    try:
        classifier, names, header, _, body = _layout(
            [row for row in rows if not _is_blank(row)], False, Quiet(feedback)
        )
    except InputError:
        return Fit(rows=-1)
    fitting = [row for row in body if classifier.has_numbers(row) and _fits(row, len(names))]
    if not fitting:
        return Fit()
    places = [place for row in fitting for place, cell in enumerate(row.cells) if is_number(cell)]
    return Fit(has_coordinates([names[place] for place in set(places)]), header is not None, len(fitting), len(places))


def parse_table(rows: list[Row], feedback: Feedback, *, has_header: bool = False, by_position: bool = True) -> Table:
    """Find the header, the units and the data among rows of cells.

    Parameters
    ----------
    rows : list of Row
    has_header : bool
        Whether the first row is known to be the header.
    by_position : bool
        Whether a short row lacks its last cells. Otherwise it is refused.

    Returns
    -------
    Table
    """
    rows = [row for row in rows if not _is_blank(row)]
    check_size(0, max((len(row.cells) for row in rows), default=0))
    _, names, header, units, body = layout = _layout(rows, has_header, feedback)
    _check_widths(body, len(names), by_position, feedback)
    _report_unused_rows(rows, layout, feedback)
    columns = [[row.cells[place] if place < len(row.cells) else "" for row in body] for place in range(len(names))]
    stated = [cell.strip("()[] -") for cell in (units.cells if units else [])]
    stated = stated + [""] * len(names) if by_position or len(stated) == len(names) else [""] * len(names)
    used = [place for place in range(len(names)) if names[place] or any(columns[place])]
    if header is None:
        feedback.warn(Message("The table has no header, so its fields are called field_1, field_2 and so on."))
    return Table(
        _distinct([" ".join(names[place].split()) or f"field_{place + 1}" for place in used], feedback),
        [stated[place] for place in used],
        [columns[place] for place in used],
        [row.line for row in body],
        header is not None,
    )


def _fits(row: Row, width: int) -> bool:
    return len(row.cells) >= width - 1 > 0 and not any(row.cells[width:])


def _check_widths(body: list[Row], width: int, by_position: bool, feedback: Feedback) -> None:
    for row in body:
        if any(row.cells[width:]) or (len(row.cells) < width and not by_position):
            raise InputError(
                "Line {line} has {found} cells, and the header has {count}. Give each column a name and each cell a "
                "value, and put quotes around any that holds the delimiter.",
                line=row.line,
                found=len(row.cells),
                count=width,
            )
    if (short := [row.line for row in body if len(row.cells) < width]) and len(short) < len(body):
        feedback.warn(
            Message(
                "Lines with fewer cells than the header, taken to lack their last ones: {count} ({lines}).",
                count=len(short),
                lines=first_few(short),
            )
        )
    elif short:
        feedback.warn(Message("The header has more cells than any row. Check that the names are over their columns."))


def _report_unused_rows(rows: list[Row], layout: _Layout, feedback: Feedback) -> None:
    lines = {row.line for row in (layout.header, layout.units, *layout.body) if row}

    def may_be_data(row: Row) -> bool:
        # Of two columns, a name with no value looks just like a note.
        is_under_header = layout.header is None or row.line > layout.header.line
        is_half_filled = len(row.cells) == len(layout.names) == 2 and not all(row.cells) and not _is_comment(row)
        return layout.classifier.has_numbers(row) or (is_under_header and is_half_filled)

    if others := [row for row in rows if row.line not in lines]:
        (feedback.warn if any(map(may_be_data, others)) else feedback.note)(
            Message("Line {line} was left out as a title, a note or a total.", line=others[0].line)
            if len(others) == 1
            else Message(
                "{count} lines were left out as titles, notes or totals: lines {lines}.",
                count=len(others),
                lines=first_few(row.line for row in others),
            )
        )


def _distinct(names: list[str], feedback: Feedback) -> list[str]:
    """Number the names that repeat, in any letter case."""
    found: dict[str, str] = {}
    for name in names:
        own = next(
            each for each in (name, *(f"{name}_{n}" for n in range(2, len(found) + 3))) if each.casefold() not in found
        )
        if own != name:
            feedback.warn(Message("Two columns are called {name}, so the later one is {own}.", name=name, own=own))
        found[own.casefold()] = own
    return list(found.values())
