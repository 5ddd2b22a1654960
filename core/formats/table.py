"""From the columns of a well table to usable samples, with every row that is left out counted."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Collection, Sequence
from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from ..errors import InputError
from ..feedback import Feedback
from ..messages import Message, exact_number, first_few
from .numbers import Column, parse_columns

_UNIT = r"(?:m|ft|km|meters?|metres?|metros?|feet|usft|deg|dd|utm|coord|coordinate|coordenada|loc|location|surface)"
_X_NAMES = "x|east|easting|este|leste|lon|long|lng|longitude|longitud"
_Y_NAMES = "y|north|northing|norte|lat|latitude|latitud"


def _words(name: str) -> str:
    plain = unicodedata.normalize("NFKD", name).encode("ascii", "ignore").decode().lower()
    return " ".join(re.findall("[a-z0-9]+", plain))


def find_field(names: Sequence[str], wanted: str) -> str:
    """Letter case and stray spaces are forgiven where only one field then matches."""
    if wanted in names:
        return wanted
    matches = [name for name in names if name.strip().casefold() == wanted.strip().casefold()]
    if len(matches) != 1:
        raise InputError(
            "There is no field named {field}. The fields are: {names}.", field=wanted, names=first_few(names, 30)
        )
    return matches[0]


def guess_coordinate_field(names: Sequence[str], axis: str) -> str:
    pattern = rf"(?:{_UNIT} ?)*(?:{_X_NAMES if axis == 'X' else _Y_NAMES})(?: ?{_UNIT})*"
    matches = [name for name in names if re.fullmatch(pattern, _words(name))]
    if len(matches) != 1:
        raise InputError(
            "The table has no geometry, and its {axis} column cannot be told from the header. "
            "Choose it as the {axis} field ({axis}_FIELD), from: {names}.",
            axis=axis,
            names=first_few(matches or names, 30),
        )
    return matches[0]


def looks_like_degrees(coordinates: Array, x_field: str | None) -> bool:
    """Judged by the name of the X column, or by a small patch that lies far from the origin."""
    x, y = coordinates[:, 0], coordinates[:, 1]
    if np.abs(x).max() > 360 or np.abs(y).max() > 90:
        return False
    named = x_field is not None and re.search(r"\b(lon|lng)", _words(x_field)) is not None
    return named or 0 < 10 * max(np.ptp(x), np.ptp(y)) < max(np.abs(x).min(), np.abs(y).min())


@dataclass(frozen=True)
class NumberRules:
    markers: Sequence[float] = ()
    decimal_mark: str | None = None


def usable_rows(
    columns: dict[str, Sequence[object]],
    labels: Sequence[str],
    rules: NumberRules,
    feedback: Feedback,
    optional: Collection[str] = (),
) -> tuple[Array, dict[str, Array]]:
    """The rows with a number in every column but the optional ones, and all numbers, with NaN for none.

    `labels` name the rows in messages.
    """
    kept = np.ones(len(labels), dtype=bool)
    parsed = parse_columns(columns, rules.decimal_mark)
    for name in sorted(parsed, key=lambda name: name in optional):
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


def _gaps(name: str, cells: Sequence[object], column: Column, markers: Sequence[float]) -> list[tuple[Array, Message]]:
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
