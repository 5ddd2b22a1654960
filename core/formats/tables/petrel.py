"""The header of Petrel's well heads, well tops and points, which has a line for each column."""

from __future__ import annotations

import re
from typing import NamedTuple

from ...common.errors import InputError
from ...data.axes import ON_MAP, coordinate_in
from ...data.fields import words_of

_SEARCHED_LINES = 400
_TYPE = re.compile(
    r"^(?:float|double|int|integer|string|text|bool|boolean|date|datetime|discrete|continuous)\s*,", re.I
)
_STATED_UNIT = re.compile(r"#\s*unit in (x and y|depth)[^:]*:\s*(\S+)", re.IGNORECASE)
_DEPTH = re.compile(r"z|kb|(?:td )?(?:md|tvd|tvdss|sstvd)(?: auto)?|td|depth|elevation|well datum value|tvt|tst")


class HeaderBlock(NamedTuple):
    """The names and units of the columns, and the number of the line that ends them, from 1."""

    names: list[str]
    units: list[str]
    end: int


def header_block(lines: list[str]) -> HeaderBlock | None:
    """Read the names between BEGIN HEADER and END HEADER, and the units above them. Other text gives None."""

    def is_line(place: int, words: str) -> bool:
        return lines[place].strip(" \t,;").upper().split() == words.split()

    start = next((place for place in range(min(len(lines), _SEARCHED_LINES)) if is_line(place, "BEGIN HEADER")), None)
    if start is None:
        return None
    end = next((place for place in range(start, len(lines)) if is_line(place, "END HEADER")), None)
    if end is None:
        raise InputError("BEGIN HEADER on line {line} has no END HEADER. Add it under the last name.", line=start + 1)
    titles = (line.strip(" \t,;") for line in lines[start + 1 : end])
    names = [_TYPE.sub("", title).strip(' \t"') for title in titles if title and not title.startswith("#")]
    stated = {found[1].lower(): found[2] for line in lines[:start] if (found := _STATED_UNIT.match(line.strip()))}
    return HeaderBlock(names, [stated.get(_measure(name), "") for name in names], end + 1)


def _measure(name: str) -> str:
    """Tell which of the stated units a column is in."""
    if (found := coordinate_in(name)) and found.kind == ON_MAP:
        return "x and y"
    return "depth" if _DEPTH.fullmatch(words_of(name)) else ""
