"""The numbers in the data section of a LAS file.

They are not left to lasio, which fills rows from one stream of numbers: a missing one would shift every later curve.
"""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping

import numpy as np

from ..common.arrays import Array
from ..common.errors import InputError
from ..common.feedback import Feedback
from ..common.messages import Message, first_few
from .las_curves import runs_one_way

_DELIMITERS = {"COMMA": ",", "TAB": "\t"}
_MOST_STRAY = 0.25  # of the lines of numbers: with more, the curves are not those of the header
Line = tuple[int, str]
Row = tuple[int, list[str]]


def number_or_nan(token: str) -> float:
    """Parse a number with a decimal point. Anything else gives NaN."""
    try:
        return float(token)
    except ValueError:
        return np.nan


def parse_rows(lines: list[Line], width: int, version: Mapping[str, str], feedback: Feedback) -> tuple[Array, Array]:
    """Parse the lines of a data section, and warn of the stray ones, which are left out.

    Parameters
    ----------
    lines : list of (int, str)
        Each with its number in the file.
    width : int
        How many curves there are.
    version : mapping
        The version section, in capitals, for its WRAP and DLM.

    Returns
    -------
    values : ndarray, (samples, curves)
        NaN where there is no number.
    is_text : ndarray of bool, (samples, curves)
        Where something else stood in place of one.
    """
    lines = [(number, line) for number, line in lines if line.strip(",; \t") and not line.lstrip().startswith("#")]
    is_wrapped = version.get("WRAP", "").startswith("Y")
    if width < 2:
        raise InputError("It holds no samples.")
    rows = _rows(lines, width, is_wrapped, _DELIMITERS.get(version.get("DLM", "")))
    tokens, stray = (_wrapped if is_wrapped else _unwrapped)(rows, width)
    if not tokens:
        raise InputError("It holds no samples.")
    if stray:
        feedback.warn(
            Message(
                "Lines left out for not holding a value for each curve: {count}. Line numbers: {lines}.",
                count=len(stray),
                lines=first_few(stray),
            )
        )
    values = _numbers(tokens)
    is_text = ~np.isfinite(values)
    values[is_text] = np.nan
    is_text[is_text] = [tokens[place].lower() not in ("", "nan", "null") for place in np.flatnonzero(is_text)]
    return values.reshape(-1, width), is_text.reshape(-1, width)


def _numbers(tokens: list[str]) -> Array:
    try:
        return np.array(tokens, dtype=float)
    except ValueError:
        return np.array([number_or_nan(token) for token in tokens])


def _unquoted(quoted: re.Match[str]) -> str:
    """Replace a quoted string, which may hold delimiters, by one token."""
    text = quoted[1].strip() or "nan"
    return "text" if re.search(r"[\s,;]", text) else text


def _rows(lines: list[Line], width: int, is_wrapped: bool, declared: str | None) -> Iterator[Row]:
    """Split each line at the `declared` delimiter or, where that does not fit, at whichever the file has."""
    lines = [(number, re.sub('"([^"]*)"', _unquoted, line) if '"' in line else line) for number, line in lines]
    first = [line.strip() for _, line in lines[:50] if re.match(r"\s*[-+.]?[0-9]", line)]
    sample = " ".join(first)
    is_spaced = is_wrapped or 2 * sum(len(line.split()) > 1 for line in first) > len(first)
    has_decimal_commas = ";" in sample or (
        is_spaced and "." not in sample and not re.search(r",\s|\s,|,[^\s,]*,", sample)
    )
    for number, line in lines:
        if declared and declared in line:
            row = [token.strip().replace(",", ".") for token in line.split(declared)]
            if len(row) == width or (declared == "," and not has_decimal_commas):
                yield number, _without_last_delimiter(row, width, is_wrapped)
                continue
        line = line.strip()
        if len(line.split()) != width:  # a wide negative number can touch the one before it
            line = re.sub(r"(?<=[0-9])-(?=[0-9])", " -", line)
        if has_decimal_commas:
            row = re.split(r"\s*;\s*|\s+", line.replace(",", "."))
        else:
            row = re.split(r"\s*,\s*|\s+", line) if "," in line else line.split()
        yield number, _without_last_delimiter(row, width, is_wrapped)


def _without_last_delimiter(row: list[str], width: int, is_wrapped: bool) -> list[str]:
    return row[:-1] if len(row) > 1 and not row[-1] and (is_wrapped or len(row) > width) else row


def _is_prose(row: list[str]) -> bool:
    """Tell whether a row starts with a word or a rule, where its depth should be."""
    return not row or (row[0].lower() not in ("", "nan", "null") and np.isnan(number_or_nan(row[0])))


def _misfit(number: int, row: list[str], width: int) -> InputError:
    return InputError(
        "Line {line} has {found} values, which does not suit its {count} curves. Mend or remove that line.",
        line=number,
        found=len(row),
        count=width,
    )


def _unwrapped(rows: Iterator[Row], width: int) -> tuple[list[str], list[int]]:
    """Collect the tokens of the lines that are whole rows, and the numbers of the other lines."""
    tokens, stray, misfits = [], [], []
    for number, row in rows:
        if _is_prose(row):
            stray.append(number)
        elif len(row) == width:
            tokens += row
        else:
            stray.append(number)
            misfits.append((number, row))
    if len(misfits) > _MOST_STRAY * (len(misfits) + len(tokens) / width):
        raise _misfit(*misfits[0], width)
    return tokens, stray


def _wrapped(rows: Iterator[Row], width: int) -> tuple[list[str], list[int]]:
    """Collect the tokens of rows that span lines, and the numbers of the lines between rows or after the last."""
    tokens: list[str] = []
    stray, unfinished = list[int](), list[int]()
    for number, row in rows:
        if not unfinished and _is_prose(row):
            stray.append(number)
            continue
        if len(tokens) % width + len(row) > width:
            raise _misfit(number, row, width)
        tokens += row
        unfinished = [*unfinished, number] if len(tokens) % width else []
    whole = tokens[: len(tokens) - len(tokens) % width]
    if unfinished and not runs_one_way(_numbers(whole[::width])):
        raise InputError("A value is missing or extra among its wrapped lines, which shifts the curves. Mend the file.")
    return whole, stray + unfinished
