"""From the columns of a well table to usable samples, with every row that is left out counted."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Collection, Sequence
from dataclasses import dataclass

import numpy as np

from ..common.arrays import Array
from ..common.errors import InputError
from ..common.feedback import Feedback, stop_if_canceled
from ..common.messages import Message, exact_number, first_few
from .numbers import Column, parse_columns

# Words that may stand beside an axis's name: units, datums, and what kind of coordinate it is.
_QUALIFIER = (
    "(?:m|ft|km|meters?|metres?|metros?|feet|usft|deg|degrees|dd|dms|decimal|grados|graus|utm|coord|coordinate|coordenada|"
    r"loc|location|pos|surface|surf|collar|well|zone|zona|(?:wgs|nad|ed|sad|sirgas|etrs|psad|epsg) ?\d*|\d{2}[ns]?)"
)
# For each axis: on a map, in degrees, and by one letter, which counts only where nothing else does.
_AXES = {
    "X": ("x|east|easting|este|leste", "lon|long|lng|longitude|longitud", "e"),
    "Y": ("y|north|northing|norte", "lat|latitude|latitud", "n"),
}
_BRACKETS = r"\s*[(\[][^()\[\]]*[)\]]\s*$"


def words_of(name: str) -> str:
    """Reduce a name to lowercase words of letters and digits, with no accents or punctuation."""
    plain = unicodedata.normalize("NFKD", name).encode("ascii", "ignore").decode().lower()
    return " ".join(re.findall("[a-z0-9]+", plain))


def stated_unit(title: str) -> str:
    """Extract the unit in brackets at the end of a column's title, or "" if it has none."""
    found = re.search(_BRACKETS, title)
    return found[0].strip("()[] ") if found else ""


def find_field(names: Sequence[str], wanted: str) -> str:
    """Find the one of `names` that `wanted` means, or raise an `InputError` that lists them.

    Letter case, stray spaces, accents and a unit in brackets are forgiven where only one field then matches.
    """
    if wanted in names:
        return wanted
    for simplified in (lambda name: " ".join(name.casefold().split()), words_of, _words_without_unit):
        matches = [name for name in names if simplified(name) == simplified(wanted) != ""]
        if len(matches) == 1 and (simplified is not _words_without_unit or not stated_unit(wanted)):
            return matches[0]
    raise InputError(
        "There is no field named {field}. The fields are: {names}.", field=wanted, names=first_few(names, 30)
    )


def _words_without_unit(name: str) -> str:
    """Reduce a name to its words, without a unit in brackets."""
    return words_of(re.sub(_BRACKETS, "", name[:200]))


def _for_axis(names: Sequence[str], axis: str, kind: int) -> list[str]:
    """Select the names that denote an axis: on a map (`kind` 0), in degrees (1) or by one letter (2)."""
    pattern = rf"(?:{_QUALIFIER} ?){{0,3}}(?:{_AXES[axis][kind]})(?: ?{_QUALIFIER}){{0,4}}"
    return [name for name in names if re.fullmatch(pattern, _words_without_unit(name))]


def _paired_kinds(names: Sequence[str], in_degrees: bool = False) -> list[int]:
    """List the kinds of name that both axes have, the preferred first."""
    return [
        kind for kind in ((1, 0, 2) if in_degrees else (0, 1, 2)) if all(_for_axis(names, axis, kind) for axis in _AXES)
    ]


def has_coordinates(names: Sequence[str]) -> bool:
    """Tell whether the column names include both an X and a Y."""
    return bool(_paired_kinds(names))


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
    matches = [name for kind in _paired_kinds(names, in_degrees)[:1] or (0, 1) for name in _for_axis(names, axis, kind)]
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
    named = x_field is not None and re.search(r"\b(lon|lng)", words_of(x_field)) is not None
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
        The numbers that mean missing, such as -999.25.
    decimal_mark : {".", ",", None}
        None infers it from the cells.
    """

    markers: Sequence[float] = ()
    decimal_mark: str | None = None


def usable_rows(
    columns: dict[str, Sequence[object]],
    labels: Sequence[str],
    rules: NumberRules,
    feedback: Feedback,
    optional: Collection[str] = (),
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

    Returns
    -------
    rows : ndarray of int
        The indices of the usable rows.
    numbers : dict of ndarray, (all rows,)
        Every column, with NaN for no number.
    """
    kept = np.ones(len(labels), dtype=bool)
    parsed = parse_columns(columns, rules.decimal_mark, feedback)
    for name in sorted(parsed, key=lambda name: name in optional):
        stop_if_canceled(feedback)
        usable = kept.copy()
        for rows, reason in _gaps(name, columns[name], parsed[name], rules.markers):
            if len(found := np.flatnonzero(rows & usable)):
                feedback.warn(
                    Message(
                        "Left out {count} of {total} rows ({rows}): {reason}",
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
    name: str, cells: Sequence[str], lines: Sequence[int], rules: NumberRules, feedback: Feedback
) -> Array:
    """Parse one column as numbers, and warn of the cells that held other text or a missing-value marker.

    Parameters
    ----------
    name : str
        The column's name, for messages.
    cells : sequence of str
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
        gaps.append((np.abs(column.numbers - marker) <= 1e-7 * abs(marker), reason))  # in single precision, too
    return gaps
