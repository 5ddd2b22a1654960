"""The one way in for every file that lists the vertices of lines."""

from __future__ import annotations

import re
from pathlib import Path

from ...common.errors import InputError
from ...common.feedback import Feedback, Named, cancelable
from ..contents import content_of
from ..recognition import XYZ, surface_format, without_comments
from ..surfaces.values import damaged_header
from ..tables.decoding import decoded
from ..tables.layout import Table, check_size
from ..tables.points import HeaderOptional, point_table
from ..tables.reading import read_cells
from ..zmap_sections import zmap_sections
from .vertices import VertexLines, lines_of_table

_ZMAP_FIELDS = {"1": "X", "2": "Y", "35": "id"}  # by the code of their type


def read_lines(path: str | Path, feedback: Feedback, sheet: str | None = None) -> VertexLines:
    """Read Irap polygons, ZMAP+ lines, or a table of vertices as text or a spreadsheet. The content tells which."""
    path = Path(path)
    named = Named(feedback, 0, 0, path.name)
    with content_of(path) as content:
        if surface_format(path) not in (None, XYZ):
            raise InputError("It is a surface. Import it with importsurface.")
        if content.startswith(b"PK\x03\x04"):
            return lines_of_table(read_cells(path, HeaderOptional(feedback), sheet), named)
        text = decoded(content, None, named)
        is_zmap = re.match(r"\s*@[^\n]*,", without_comments(text))
        return lines_of_table(_zmap_table(text, named) if is_zmap else point_table(text, named), named)


def _zmap_table(text: str, feedback: Feedback) -> Table:
    """Parse ZMAP+ lines. Each field has a header line: its name, number, type, card, and first and last column."""
    check_size(text.count("\n"), 0)
    sections = zmap_sections(text)
    fields = sections.header[1:]
    check_size(0, len(fields))
    if len(fields) < 2 or not all(
        len(each) > 5 and re.fullmatch("[0-9]{1,4},[0-9]{1,4}", ",".join(each[4:6])) for each in fields
    ):
        raise damaged_header("ZMAP+")
    names = [_ZMAP_FIELDS.get(each[2], each[0]) for each in fields]
    rows = {}
    for number, line in cancelable(enumerate(sections.data.split("\n"), sections.first_line), feedback):
        if words := line.split():
            # Fields may touch, and a name may hold spaces.
            cells = (
                words
                if len(words) == len(fields)
                else [line[int(each[4]) - 1 : int(each[5])].strip() for each in fields]
            )
            if "".join(cells).replace(" ", "") != "".join(words) or ("id" in names and not cells[names.index("id")]):
                raise InputError(
                    "Line {line} does not have the fields that the header lists. Correct it, or remove it.", line=number
                )
            rows[number] = ["" if len(each) > 7 and cell == each[7] else cell for cell, each in zip(cells, fields)]
    if not rows:
        raise InputError("It has no rows of data under its header.")
    return Table(names, [""] * len(names), [list(column) for column in zip(*rows.values())], list(rows))
