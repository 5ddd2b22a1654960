"""CPS-3 ASCII grids. Their values run column by column from the west, each from the north."""

from __future__ import annotations

import re

from ...common.feedback import Feedback
from ..recognition import without_comments
from .lattice import Lattice, check_span
from .values import blanked, damaged_header, node_counts, number_in, numbers_in, require_count

_HEADER_LINE = re.compile(r"(?im)^[ \t]*(FS[A-Z]{4}|->)(.*)")


def read_cps(text: str, feedback: Feedback) -> Lattice:
    """Parse a CPS-3 ASCII grid, whose limits are its outer nodes."""
    text = without_comments(text)
    header = {name.upper(): re.findall(r'"[^"]*"|\S+', rest) for name, rest in _HEADER_LINE.findall(text)}
    limits, counts, steps, about = (header.get(name, []) for name in ("FSLIMI", "FSNROW", "FSXINC", "FSASCI"))
    if len(limits) < 4 or len(counts) < 2:
        raise damaged_header("CPS-3")
    west, east, south, north = map(number_in, limits[:4])
    rows, columns = node_counts(number_in(counts[0]), number_in(counts[1]), 2)
    values = numbers_in(_HEADER_LINE.sub("", text), feedback)
    require_count(len(values), rows, columns)
    values = blanked(values.reshape(columns, rows), feedback, number_in(about[4] if len(about) > 4 else "nan"))
    width, height = (east - west) / (columns - 1), (north - south) / (rows - 1)
    if len(steps) >= 2:
        width, height = map(number_in, steps[:2])
        check_span(west, east, width, columns, feedback)
        check_span(south, north, height, rows, feedback)
    return Lattice.by_columns(values, west, south + (rows - 1) * height, width, height)
