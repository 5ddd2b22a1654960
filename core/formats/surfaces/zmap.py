"""ZMAP+ grids. Their values run column by column from the west, each from the north."""

from __future__ import annotations

import math
import re

import numpy as np

from ...common.arrays import Array
from ...common.errors import InputError
from ...common.feedback import Feedback, cancelable
from ...common.messages import Message, significant
from ..zmap_sections import Sections, zmap_sections
from .lattice import Lattice
from .values import blanked, damaged_header, node_counts, number_in, numbers_in, require_count


def read_zmap(text: str, feedback: Feedback) -> Lattice:
    """Parse a ZMAP+ grid, whose limits are its outer nodes."""
    sections = zmap_sections(text)
    if len(sections.header) < 3 or len(sections.header[1]) < 4 or len(sections.header[2]) < 6:
        raise damaged_header("ZMAP+")
    _, layout, limits, *others = sections.header
    rows, columns, west, east, south, north = map(number_in, limits[:6])
    rows, columns = node_counts(rows, columns, 2)
    if others and 0 < abs(angle := number_in(others[0][0] or "0")) < 360:
        feedback.warn(
            Message(
                "The header's last line starts with {angle:g}, which some programs mean as a rotation. The grid was "
                "read as north up. If it is rotated, export it as Irap.",
                angle=angle,
            )
        )
    values = _values(sections.data, layout, rows, columns, feedback)
    margin = 0.5 if _limits_are_edges(sections, (east - west, north - south), (columns, rows), feedback) else 0.0
    width, height = (east - west) / (columns - 1 + 2 * margin), (north - south) / (rows - 1 + 2 * margin)
    return Lattice.by_columns(values, west + margin * width, north - margin * height, width, height)


def _values(data: str, layout: list[str], rows: int, columns: int, feedback: Feedback) -> Array:
    """Parse the data as (columns, rows). `layout` is a field's width, the null as number and text, and decimals."""
    width, decimals = number_in(layout[0]), number_in(layout[3] or "0")
    # GDAL garbles a null that is too long for its field.
    null = number_in(layout[1]) if layout[1] and "%" not in layout[1] else math.nan
    if layout[2]:
        data = re.sub(rf"(?<!\S){re.escape(layout[2])}(?!\S)", "nan".rjust(len(layout[2])), data)
    try:
        values = numbers_in(data, feedback)
        require_count(len(values), rows, columns)
    except InputError:  # numbers that fill their fields have no space between them
        lines = [line.rstrip() for line in data.split("\n")]
        if not (width >= 1 and width.is_integer()) or any(len(line) % width for line in lines):
            raise
        step = int(width)
        fields = (line[at : at + step] for line in cancelable(lines, feedback) for at in range(0, len(line), step))
        values = numbers_in(" ".join(fields), feedback)
        require_count(len(values), rows, columns)
    values = blanked(values.reshape(columns, rows), feedback, null)
    if 0 < decimals < 30 and "." not in data.replace(layout[1], ""):
        feedback.warn(
            Message(
                "The values have no decimal point, so their last {count:g} digits are decimals, as the header says.",
                count=decimals,
            )
        )
        values /= np.float32(10**decimals)
    return values


def _limits_are_edges(
    sections: Sections, spans: tuple[float, float], counts: tuple[int, int], feedback: Feedback
) -> bool:
    """Tell whether the limits are the outer cells' edges. Only GDAL and WellGrid write them so, and not always."""
    is_ours, is_gdals = sections.header[0][0] == "WELLGRID", "Created by GDAL" in sections.comments
    if not (is_ours or is_gdals):
        return False
    if stated := re.search(r"(?m)^! Limits at the (edges|nodes)", sections.comments):
        return stated[1] == "edges"

    def regularity(width: float, height: float) -> tuple[bool, bool]:
        is_round = all(math.isclose(each, significant(each, 3), rel_tol=1e-7) for each in (width, height))
        return is_round, math.isclose(width, height, rel_tol=1e-7)

    by_edges, by_nodes = (regularity(*(span / (n - less) for span, n in zip(spans, counts))) for less in (0, 1))
    are_edges = is_gdals if by_edges == by_nodes else by_edges > by_nodes
    (feedback.warn if by_edges == by_nodes else feedback.note)(
        Message(
            "{program} writes the limits of ZMAP+ either at the outer nodes or half a cell beyond them. They were "
            "taken to be {place}.",
            program="GDAL" if is_gdals else "WellGrid",
            place=Message("half a cell beyond") if are_edges else Message("at the nodes"),
        )
    )
    return are_edges
