"""The numbers in a surface's file: how many there may be, their text, and those that mean no value."""

from __future__ import annotations

import re

import numpy as np

from ...common.arrays import Array
from ...common.errors import InputError
from ...common.feedback import Feedback, stop_if_canceled
from ...common.messages import Message, exact_number

MOST_NODES = 50_000_000
IRAP_UNDEFINED = 9_999_900.0
_CERTAIN_MARKERS = (IRAP_UNDEFINED, 9_999_999.0)
_POSSIBLE_MARKERS = (-999.0, -999.25, -9999.0, -99_999.0, -999_999.0)
_PIECE = re.compile(r"(?s).{1,1000000}\S*")  # a list of every word at once would take ten times the file


def node_counts(rows: float, columns: float, fewest: int = 1) -> tuple[int, int]:
    """Check the numbers of rows and columns that a file claims, before any memory is taken for them."""
    if not all(each >= fewest and float(each).is_integer() for each in (rows, columns)):
        raise InputError(
            "Its header gives {columns:g} × {rows:g} nodes, which is no grid. Export it again.",
            columns=columns,
            rows=rows,
        )
    if float(rows) * float(columns) > MOST_NODES:
        raise InputError(
            "It spans {columns:g} × {rows:g} nodes, and the limit is {most:,}. Export a coarser or a smaller grid.",
            columns=columns,
            rows=rows,
            most=MOST_NODES,
        )
    return int(rows), int(columns)


def require_count(found: int, rows: int, columns: int) -> None:
    """Refuse a number of values that is not that of the nodes."""
    if found != rows * columns:
        raise InputError(
            "Its header gives {columns} × {rows} nodes, but it holds {found:,} values. It may be cut short: export "
            "or copy it again.",
            columns=columns,
            rows=rows,
            found=found,
        )


def damaged_header(kind: str) -> InputError:
    """Make the error for a header that lacks a part."""
    return InputError("Its {kind} header is damaged or incomplete. Export it again.", kind=kind)


def number_in(word: str) -> float:
    """Parse one number, which may have Fortran's D for its exponent, or a decimal comma."""
    try:
        return float(word.upper().replace("D", "E").replace(",", "."))
    except ValueError:
        raise InputError(
            "It has “{text}” where a number belongs. Correct that, or export it again.", text=word.strip()[:40]
        ) from None


def numbers_in(text: str, feedback: Feedback) -> Array:
    """Parse numbers that white space separates."""
    pieces = [np.zeros(0)]
    for piece in _PIECE.finditer(text):
        stop_if_canceled(feedback)
        words = piece[0].split()
        try:
            pieces.append(np.array(words, dtype=float))
        except ValueError:
            pieces.append(np.array([number_in(word) for word in words]))
    return np.concatenate(pieces)


def blanked(values: Array, feedback: Feedback, declared: float = np.nan) -> Array:
    """Convert values to Float32, with NaN for the null that the file has `declared` and for the usual ones."""
    with np.errstate(over="ignore", invalid="ignore"):
        values, null = values.astype(np.float32), np.float32(declared)  # so a null may be written with other digits
        values[~(np.abs(values) < 1e29) | (values == null) | np.isin(values, _CERTAIN_MARKERS)] = np.nan
    for marker in _POSSIBLE_MARKERS:
        hits = values == marker
        # An elevation may be -999, but then the surface has more nodes at the levels around it.
        if hits.any() and 2 * hits.sum() > (np.abs(values - marker) < 50).sum():
            values[hits] = np.nan
            feedback.warn(
                Message(
                    "Nodes taken to have no value for holding {marker}: {count:,}.",
                    marker=exact_number(marker),
                    count=int(hits.sum()),
                )
            )
    if np.isnan(values).all():
        raise InputError("None of its nodes has a value. Export it again.")
    return values
