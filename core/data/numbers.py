"""Numbers as people write them, in tables and in parameters."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable, Sequence
from decimal import Decimal
from typing import NamedTuple

import numpy as np

from ..common.arrays import Array
from ..common.errors import InputError
from ..common.feedback import DEFAULT_FEEDBACK, Feedback, cancelable

_EMPTY = {
    "",
    "null",
    "none",
    "nan",
    "na",
    "n/a",
    "#n/a",
    "n.a.",
    "nd",
    "n/d",
    "#n/d",
    "-",
    "--",
    "—",
    "–",
    "?",
    "n.d.",
    "s/d",
    "#div/0!",
    "#value!",
    "#ref!",
    "#num!",
    "#¡div/0!",
    "#¡valor!",
    "#valor!",
}
_EXPONENT = r"(?:[eE][-+]?[0-9]+)?"
_SPACES = "[ \u00a0\u202f\u2009'’]"


def _pattern(decimal: str, grouping: str) -> re.Pattern[str]:
    whole = rf"(?:[0-9]+|[1-9][0-9]{{0,2}}(?:(?:{grouping}|{_SPACES})[0-9]{{3}})+)"
    return re.compile(rf"[-+]?(?:{whole}(?:{decimal}[0-9]*)?|{decimal}[0-9]+){_EXPONENT}")


_PATTERNS = {".": _pattern(r"\.", ","), ",": _pattern(",", r"\.")}
_PART = "[0-9]{1,3}(?:[.,][0-9]{1,15})?"
_ANGLE = re.compile(
    rf"(?P<before>[NSEWOL])? ?(?P<sign>[-+])?(?P<degrees>{_PART})"
    rf"(?:(?: ?[°º˚D:] ?| )(?P<minutes>{_PART})(?:(?: ?['′’´M:] ?| )(?P<seconds>{_PART}))?)?"
    r" ?(?:[°º˚'′’´\"″”]|''|’’)? ?(?P<after>[NSEWOL])?"
)


def _read(text: str, mark: str) -> float | None:
    """Parse a number with that decimal mark, or give None."""
    text = text.strip().replace("−", "-")
    if not _PATTERNS[mark].fullmatch(text):
        return None
    return float(re.sub(rf"[^-+0-9eE{mark}]", "", text).replace(",", "."))


def _angle(text: str) -> float | None:
    """Parse degrees, minutes and seconds as decimal degrees, or give None. O is for oeste, and L for leste."""
    found = _ANGLE.fullmatch(text.strip().upper().replace("−", "-"))
    if found is None or (found["before"] and found["after"]):
        return None
    parts = [part.replace(",", ".") for part in found.group("degrees", "minutes", "seconds") if part]
    side = found["before"] or found["after"] or ""
    is_marked = len(parts) == 3 or re.search("[°º˚]", text) or (side and "." in parts[-1])
    values = list(map(float, parts))
    if not is_marked or "." in "".join(parts[:-1]) or values[0] > 360 or max(values[1:], default=0) > 60:
        return None
    is_negative = found["sign"] == "-" or side in ("S", "W", "O")
    return sum(value / 60**place for place, value in enumerate(values)) * (-1 if is_negative else 1)


def is_number(text: str) -> bool:
    """Tell whether text reads as a number, with either decimal mark or as an angle."""
    return any(_read(text, mark) is not None for mark in _PATTERNS) or _angle(text) is not None


def means_nothing(text: str) -> bool:
    """Tell whether a cell is blank, or a usual sign of no value such as NA or #DIV/0!."""
    return text.strip().casefold() in _EMPTY


def decimal_marks(texts: Iterable[str]) -> set[str]:
    """Find the decimal marks, "." or ",", that at least one of the texts cannot be read without."""
    return set(_mark_examples(texts))


def _mark_examples(texts: Iterable[str]) -> dict[str, str]:
    """Find, for each decimal mark, a text that can be read only with it."""
    found: dict[str, str] = {}
    for text in texts:
        if "," in text or ("." in text and "." not in found):
            marks = [mark for mark in _PATTERNS if _read(text, mark) is not None]
            if len(marks) == 1:
                found.setdefault(marks[0], text)
    return found


def parse_number(text: str) -> float:
    """Parse one typed number. A decimal comma is accepted where it cannot be a thousands separator."""
    with_point, with_comma = _read(text, "."), _read(text, ",")
    if "," in text and with_point is not None and with_comma is not None:
        raise InputError(
            "“{text}” could mean {whole:g} or {fraction:g}. Write it with a decimal point and no separators.",
            text=text.strip(),
            whole=with_point,
            fraction=with_comma,
        )
    number = with_comma if with_point is None else with_point
    if number is None or not math.isfinite(number):
        raise InputError("“{text}” is not a number. Separate several with semicolons.", text=text.strip()[:40])
    return number + 0.0


def split_list(text: str) -> list[str]:
    """Split a typed list at semicolons, line ends, and commas that cannot be decimal marks."""
    return [item.strip() for item in re.split(r";|,\s|,(?=[<>≤≥])|\n", text) if item.strip()]


def parse_numbers(text: str) -> list[float]:
    """Parse a typed list of numbers, separated as for `split_list`."""
    return [parse_number(item) for item in split_list(text)]


def parse_list_of_plain_numbers(text: str) -> list[float]:
    """Parse a list of numbers that bare commas or spaces may separate too, such as 0,45,90.

    It is for lists where 10,90 is more likely two numbers than one. That text is refused, so as not to pass as 10.9.
    """
    if ";" not in text:
        if text.count(",") == 1 and re.search(r"[0-9],[0-9]", text):
            raise InputError(
                "“{text}” could be one number or several. Separate numbers with semicolons.", text=text[:40]
            )
        if not (re.search(r"[0-9],[0-9]", text) and re.search(r"\s", text.strip())):  # 0,45,90 or 0 45 90
            text = re.sub(r"[,\s]+", ";", text)
    return parse_numbers(text)


class Column(NamedTuple):
    """A column parsed as numbers.

    Attributes
    ----------
    numbers : ndarray, (rows,)
        NaN where there is no number.
    unreadable : ndarray of bool, (rows,)
        The cells that are neither numbers nor empty.
    """

    numbers: Array
    unreadable: Array


def parse_columns(
    columns: dict[str, Sequence[object]], decimal_mark: str | None = None, feedback: Feedback = DEFAULT_FEEDBACK
) -> dict[str, Column]:
    """Parse columns whose cells are numbers, text or None.

    With no `decimal_mark`, that of a column follows from its own text, or else from the other columns'.
    """
    texts = {name: [cell for cell in cells if isinstance(cell, str)] for name, cells in columns.items()}
    examples = {name: _mark_examples(cancelable(cells, feedback)) for name, cells in texts.items()}
    in_table = {mark for found in examples.values() for mark in found}
    return {
        name: _parse_column(cells, decimal_mark or _decimal_mark(name, texts[name], examples[name], in_table), feedback)
        for name, cells in columns.items()
    }


def _decimal_mark(name: str, texts: list[str], own: dict[str, str], in_table: set[str]) -> str:
    if len(own) == 2:
        raise InputError(
            "Field {field} mixes decimal points and commas, as in “{point}” and “{comma}”. Make them the same.",
            field=name,
            point=own["."],
            comma=own[","],
        )
    if own:
        return next(iter(own))
    ambiguous = [text for text in texts if _read(text, ".") != _read(text, ",")] if in_table != {"."} else []
    with_comma = [text for text in ambiguous if "," in text]
    if with_comma and in_table == {","} and len(with_comma) == len(ambiguous):
        return ","
    if with_comma or (ambiguous and "," in in_table):
        raise InputError(
            "In field {field}, “{text}” could hold a decimal mark or a thousands separator. "
            "Choose the decimal mark under the advanced parameters (DECIMAL_MARK).",
            field=name,
            text=(with_comma or ambiguous)[0],
        )
    return "."


def _parse_column(cells: Sequence[object], mark: str, feedback: Feedback) -> Column:
    column = Column(np.full(len(cells), np.nan), np.zeros(len(cells), dtype=bool))
    for row, cell in enumerate(cancelable(cells, feedback)):
        if isinstance(cell, (int, float, Decimal)):
            column.numbers[row] = cell
        elif cell is not None:
            number = _read(cell, mark) if isinstance(cell, str) else None
            number = _angle(cell) if number is None and isinstance(cell, str) else number
            if number is None:
                column.unreadable[row] = not means_nothing(str(cell))
            else:
                column.numbers[row] = number
    column.numbers[np.isinf(column.numbers)] = np.nan
    return column
