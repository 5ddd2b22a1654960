"""The parts that every ZMAP+ file has, whether it holds a grid or lines."""

from __future__ import annotations

import re
from typing import NamedTuple

from ..common.errors import InputError


class Sections(NamedTuple):
    """A ZMAP+ file: the comments above its header, the header's lines as fields, and its data.

    The data keep their lines, with comments emptied. The first is the file's line `first_line`, from 1.
    """

    comments: str
    header: list[list[str]]
    data: str
    first_line: int


def zmap_sections(text: str) -> Sections:
    """Split a ZMAP+ file at the two lines that start with @."""
    parts = re.split(r"(?m)^[ \t]*@", text, maxsplit=2)
    if len(parts) < 3:
        raise InputError("Its ZMAP+ header does not end in a line with @. Export it again.")
    comments, header, data = parts
    lines = [line for line in header.split("\n") if line.strip() and not line.lstrip().startswith("!")]
    # A line with + is a comment too, unless it starts with a number's sign.
    data = re.sub(r"(?m)^[ \t]*(?:[!#]|\+(?![0-9.])).*", "", data.partition("\n")[2])
    fields = [[field.strip() for field in line.split(",")] for line in lines]
    return Sections(comments, fields, data, comments.count("\n") + header.count("\n") + 2)
