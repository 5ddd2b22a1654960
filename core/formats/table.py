"""From the columns of a well table to usable samples, with every row that is left out counted."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from ..errors import InputError
from ..feedback import Feedback
from ..messages import Message, exact_number, first_few
from .numbers import parse_columns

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
    columns: dict[str, Sequence[object]], labels: Sequence[str], rules: NumberRules, feedback: Feedback
) -> tuple[Array, dict[str, Array]]:
    """The rows with a number in every column, and those numbers. `labels` name the rows in messages."""
    parsed = parse_columns(columns, rules.decimal_mark)
    kept = np.ones(len(labels), dtype=bool)

    def leave_out(rows: Array, reason: Message) -> None:
        found = np.flatnonzero(rows & kept)
        kept[found] = False
        if len(found):
            feedback.warn(
                Message(
                    "Left out {count} of {total} rows ({rows}): {reason}",
                    count=len(found),
                    total=len(labels),
                    rows=first_few(labels[row] for row in found),
                    reason=reason,
                )
            )

    for name, (numbers, unreadable) in parsed.items():
        examples = first_few((f"“{str(columns[name][row])[:20]}”" for row in np.flatnonzero(unreadable & kept)), 3)
        leave_out(unreadable, Message("{field} is not a number, as in {examples}.", field=name, examples=examples))
        leave_out(np.isnan(numbers), Message("{field} has no value.", field=name))
        for marker in rules.markers:
            leave_out(
                np.abs(numbers - marker) <= 1e-7 * abs(marker),  # as stored in single precision, too
                Message(
                    "{field} is {marker}, which is taken to mean missing. If it is a real value, change the "
                    "missing-value markers.",
                    field=name,
                    marker=exact_number(marker),
                ),
            )
        if not kept.any():
            raise InputError("No row has a usable number in {field}. Check that it is the right field.", field=name)
    return np.flatnonzero(kept), {name: column.numbers[kept] for name, column in parsed.items()}
