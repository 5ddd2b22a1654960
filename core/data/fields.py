"""From the columns of a well table to usable samples, with every row that is left out counted."""

from __future__ import annotations

import itertools
import re
import unicodedata
from collections.abc import Collection, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..common.arrays import Array
from ..common.errors import InputError
from ..common.feedback import Feedback, stop_if_canceled
from ..common.messages import Message, exact_number, first_few, readable_number
from .axes import BRACKETS, BY_LETTER, DECIMAL, IN_DEGREES, ON_MAP, PLAIN, coordinate_in, lettered_pairs, title_words
from .degrees import is_in_degrees
from .markers import is_marker, undeclared_markers
from .numbers import Column, parse_columns

_UNIT = re.compile(
    r"[(\[].*[)\]]|-+|%|°|\w{1,4}[/.·]\w{1,4}|k?m|cm|us.?ft|ft|feet|met(?:er|re|ro)s?|p[ié]e?s|m.?(?:tvd|md|ss)\w*|"
    r"pct|percent|p\.?u\.?|frac\w*|dec|md|[kmg]?pa|psi|bar|deg\w*|gra[du]o?s|g?api|ppm|ms|uni[td]\w*|none|text"
)


def words_of(name: str) -> str:
    """Reduce a name to lowercase words of letters and digits, with no accents or punctuation."""
    plain = unicodedata.normalize("NFKD", name).encode("ascii", "ignore").decode().lower()
    return " ".join(re.findall("[a-z0-9]+", plain))


def stated_unit(title: str) -> str:
    """Extract the unit in brackets at the end of a column's title, or "" if it has none."""
    found = BRACKETS.search(title)
    return found[0].strip("()[] ") if found else ""


def is_unit(text: str) -> bool:
    """Tell whether text is a usual unit, or anything in brackets."""
    return bool(_UNIT.fullmatch(text.casefold()))


class Title(NamedTuple):
    """The parts of a column's title. Those that it lacks are empty."""

    name: str
    unit: str
    description: str


def split_title(title: str) -> Title:
    """Split a title such as “Por %  porosity in percent”. The name ends at a unit, or at a gap of several blanks."""
    parts = re.split(r"(\s+)", title.strip())
    words, gaps = parts[::2], parts[1::2]
    for place, (gap, word) in enumerate(zip(gaps, words[1:]), 1):
        name = " ".join(words[:place])
        if is_unit(word):
            return Title(name, word.strip("()[]-"), " ".join(words[place + 1 :]))
        if gap != " ":
            return Title(name, "", " ".join(words[place:]))
    return Title(" ".join(words), "", "")


def find_field(names: Sequence[str], wanted: str) -> str:
    """Find the one of `names` that `wanted` means, or raise an `InputError` that lists them.

    Letter case, stray spaces, accents, a unit and a description after it are forgiven where only one field then
    matches.
    """
    if wanted in names:
        return wanted
    for simplified in (lambda name: " ".join(name.casefold().split()), words_of, _words_without_unit):
        matches = [name for name in names if simplified(name) == simplified(wanted) != ""]
        if len(matches) == 1 and (simplified is not _words_without_unit or not stated_unit(wanted)):
            return matches[0]
    title = split_title(wanted)
    words = words_of(title.name if " " in title.description else wanted)
    matches = [name for name in names if f"{words_of(name)} ".startswith(f"{words} ")]
    found = split_title(matches[0] if len(matches) == 1 else "")
    agrees = not title.unit or (found.unit in ("", title.unit) and not found.description)
    if words_of(found.name) == words != "" and agrees:
        return matches[0]
    raise InputError(
        "There is no field named {field}. The fields are: {names}.", field=wanted, names=first_few(names, 30)
    )


def _words_without_unit(name: str) -> str:
    """Reduce a name to its words, without a unit in brackets."""
    return words_of(BRACKETS.sub("", name[:200]))


def _for_axis(names: Sequence[str], axis: str, kind: int, is_at_bottom: bool) -> dict[str, int]:
    """Select the names that denote a coordinate, each with its wording."""
    return {
        name: found.wording
        for name in names
        if (found := coordinate_in(name)) and (found.axis, found.kind, found.is_at_bottom) == (axis, kind, is_at_bottom)
    }


def _best_pair(names: Sequence[str], in_degrees: bool = False) -> dict[str, list[str]]:
    """Give each axis's candidates, of the first kind and the plainest wording that both have.

    The well head comes before the bottom of the hole, and decimal degrees before others. Last comes an X and a Y
    with the same unknown words, if there is one such pair.
    """
    kinds = (IN_DEGREES, ON_MAP, BY_LETTER) if in_degrees else (ON_MAP, IN_DEGREES, BY_LETTER)
    for is_at_bottom, kind in itertools.product((False, True), kinds):
        found = {axis: _for_axis(names, axis, kind, is_at_bottom) for axis in "XY"}
        if all(found.values()):
            wording = max(min(each.values()) for each in found.values())
            pair = {axis: [name for name in each if each[name] <= wording] for axis, each in found.items()}
            return {axis: [name for name in each if title_words(name) & DECIMAL] or each for axis, each in pair.items()}
    pairs = lettered_pairs(names)
    return {"X": [pairs[0][0]], "Y": [pairs[0][1]]} if len(pairs) == 1 else {}


def plain_coordinates(names: Sequence[str]) -> list[str]:
    """Select the names that are a coordinate in the usual words alone."""
    return [name for name in names if (found := coordinate_in(name)) and found.wording == PLAIN]


def has_coordinates(names: Sequence[str]) -> bool:
    """Tell whether the column names include both an X and a Y."""
    return bool(_best_pair([name for name in names if coordinate_in(name)])) or len(lettered_pairs(names)) == 1


def guess_coordinate_field(names: Sequence[str], axis: str, in_degrees: bool = False) -> str:
    """Find the column of one coordinate from the header, or raise an `InputError` if that is ambiguous.

    Parameters
    ----------
    names : sequence of str
    axis : {"X", "Y"}
    in_degrees : bool
        Whether to prefer longitude and latitude, in a table that has map coordinates too.

    Returns
    -------
    str
    """
    matches = _best_pair(names, in_degrees).get(axis) or [
        name for kind in (ON_MAP, IN_DEGREES) for name in _for_axis(plain_coordinates(names), axis, kind, False)
    ]
    if len(matches) != 1:
        raise InputError(
            "The table has no geometry, and its {axis} column cannot be told from the header. "
            "Choose it as the {axis} field ({axis}_FIELD), from: {names}.",
            axis=axis,
            names=first_few(matches or names, 30),
        )
    return matches[0]


def looks_like_degrees(coordinates: Array, x_field: str | None) -> bool:
    """Tell whether coordinates, (points, 2 or more), seem to be longitudes and latitudes.

    They must be in range, and either the X column's name says so or they form a small patch far from the origin.
    """
    x, y = coordinates[:, 0], coordinates[:, 1]
    if np.abs(x).max() > 360 or np.abs(y).max() > 90:
        return False
    named = is_in_degrees(x_field or "")
    return named or 0 < 10 * max(np.ptp(x), np.ptp(y)) < max(np.abs(x).min(), np.abs(y).min())


def coordinate_fields(
    names: Sequence[str], x_field: str | None, y_field: str | None, in_degrees: bool, feedback: Feedback
) -> tuple[str, str]:
    """Find the X and Y columns among `names`: those given, or else those that the header suggests."""
    x, y = (
        find_field(names, given) if given else guess_coordinate_field(names, axis, in_degrees)
        for axis, given in zip("XY", (x_field, y_field))
    )
    if x == y:
        raise InputError("The X and Y fields are both {field}. Choose a different field for each.", field=x)
    feedback.note(Message("X is read from {x}, and Y from {y}.", x=x, y=y))
    return x, y


@dataclass(frozen=True)
class NumberRules:
    """The conventions by which a table's cells are read as numbers.

    Attributes
    ----------
    markers : sequence of float
        The numbers that mean missing, such as -999.25. Unless it is empty, so do others like them that lie far from
        the rest of their column.
    decimal_mark : {".", ",", None}
        None infers it from the cells.
    """

    markers: Sequence[float] = ()
    decimal_mark: str | None = None


class Partner(NamedTuple):
    """A second property that is read from the same table, and a mask of the rows that are its samples."""

    field: str | Message
    rows: Array


def usable_rows(
    columns: dict[str, Sequence[object]],
    labels: Sequence[str],
    rules: NumberRules,
    feedback: Feedback,
    optional: Collection[str] = (),
    partner: Partner | None = None,
) -> tuple[Array, dict[str, Array]]:
    """Parse columns as numbers and find the rows that have every required one, warning of the others.

    Parameters
    ----------
    columns : dict of sequence
        The cells of each column: numbers, text or None.
    labels : sequence of str
        What messages call each row.
    rules : NumberRules
    optional : collection of str
        The columns in which a usable row may have a gap.
    partner : Partner, optional
        Its rows are not said to be left out, since it uses them.

    Returns
    -------
    rows : ndarray of int
        The indices of the usable rows.
    numbers : dict of ndarray, (all rows,)
        Every column, with NaN for no number.
    """
    kept = np.ones(len(labels), dtype=bool)
    shared = partner.rows if partner else ~kept
    parsed = parse_columns(columns, rules.decimal_mark, feedback)
    for name in sorted(parsed, key=lambda name: name in optional):
        stop_if_canceled(feedback)
        usable = kept.copy()
        unreadable, empty, *marked = _gaps(name, columns[name], parsed[name], rules.markers)
        for rows, reason in (unreadable, empty, *marked):
            if len(found := np.flatnonzero(rows & usable & ~shared)):
                feedback.warn(
                    Message(
                        "Left out {count} of {total} rows ({rows}): {reason}",
                        count=len(found),
                        total=len(labels),
                        rows=first_few(labels[row] for row in found),
                        reason=reason,
                    )
                )
            if partner and len(found := np.flatnonzero(rows & usable & shared)):
                (feedback.note if rows is empty[0] else feedback.warn)(
                    Message(
                        "Used for {field} alone: {count} of {total} rows ({rows}). {reason}",
                        field=partner.field,
                        count=len(found),
                        total=len(labels),
                        rows=first_few(labels[row] for row in found),
                        reason=reason,
                    )
                )
            usable &= ~rows
            parsed[name].numbers[rows] = np.nan
        if not usable.any():
            raise InputError("No row has a usable number in {field}. Check that it is the right field.", field=name)
        if name not in optional:
            kept = usable
    return np.flatnonzero(kept), {name: column.numbers for name, column in parsed.items()}


def numbers_with_gaps(
    name: str, cells: Sequence[object], lines: Sequence[int], rules: NumberRules, feedback: Feedback
) -> Array:
    """Parse one column as numbers, and warn of the cells that held other text or a missing-value marker.

    Parameters
    ----------
    name : str
        The column's name, for messages.
    cells : sequence
    lines : sequence of int
        The line of each cell in its file.
    rules : NumberRules

    Returns
    -------
    ndarray, (cells,)
        NaN where there is no number.
    """
    column = parse_columns({name: cells}, rules.decimal_mark, feedback)[name]
    unreadable, _, *marked = _gaps(name, cells, column, rules.markers)
    for rows, reason in (unreadable, *marked):
        if rows.any():
            feedback.warn(
                Message(
                    "Cells left empty: {count} (lines {lines}). {reason}",
                    count=np.count_nonzero(rows),
                    lines=first_few(lines[row] for row in np.flatnonzero(rows)),
                    reason=reason,
                )
            )
        column.numbers[rows] = np.nan
    return column.numbers


def _gaps(name: str, cells: Sequence[object], column: Column, markers: Sequence[float]) -> list[tuple[Array, Message]]:
    """List a mask of rows and a reason for each kind of gap: unreadable, empty, and then each marker."""
    examples = first_few((f"“{str(cells[row])[:20]}”" for row in np.flatnonzero(column.unreadable)), 3)
    gaps = [
        (column.unreadable, Message("{field} is not a number, as in {examples}.", field=name, examples=examples)),
        (np.isnan(column.numbers), Message("{field} has no value.", field=name)),
    ]
    for marker in markers:
        reason = Message(
            "{field} is {marker}, which is taken to mean missing. If it is a real value, change the "
            "missing-value markers.",
            field=name,
            marker=exact_number(marker),
        )
        gaps.append((is_marker(column.numbers, marker), reason))
    for marker in undeclared_markers(column.numbers, markers):
        reason = Message(
            "{field} is {marker}, which looks like a missing-value marker and lies far from all other values. If it "
            "is a real value, set the markers (MISSING_VALUES) to none.",
            field=name,
            marker=readable_number(marker, 7),
        )
        gaps.append((column.numbers == marker, reason))
    return gaps
