"""The sheets of an ods file. Not through GDAL, which shifts the cells after a merged one and reads comments as text."""

from __future__ import annotations

from typing import IO
from xml.parsers import expat

from ...common.errors import InputError
from ...common.feedback import Feedback, stop_if_canceled
from .layout import Row, check_size


def ods_sheets(content: IO[bytes], feedback: Feedback) -> dict[str, list[Row]]:
    """Parse the content.xml of an ods file into the rows of each sheet, by name."""
    reader, parser = _Reader(feedback), expat.ParserCreate(namespace_separator=" ")
    parser.StartElementHandler, parser.EndElementHandler = reader.start, reader.end
    parser.CharacterDataHandler, parser.StartDoctypeDeclHandler = reader.text, _refuse_doctype
    parser.ParseFile(content)
    return reader.sheets


def _refuse_doctype(*_: object) -> None:
    raise InputError("It has an XML DOCTYPE, which no spreadsheet writes. Save it again.")


def _count(attributes: dict[str, str], key: str) -> int:
    text = attributes.get(key, "1")
    return int(text) if text.isdecimal() and len(text) < 10 else 1


class _Reader:
    """The XML handlers that collect rows. Empty rows and cells are only counted: a sheet may end in a million."""

    def __init__(self, feedback: Feedback) -> None:
        self.sheets: dict[str, list[Row]] = {}
        self._feedback, self._hidden = feedback, 0
        self._rows: list[Row] = []
        self._cells: list[str] = []
        self._parts: list[str] = []
        self._cell: dict[str, str] = {}
        self._line = self._column = self._repeats = 0

    def start(self, tag: str, given: dict[str, str]) -> None:
        """Handle an opening tag."""
        name = tag.rpartition(" ")[2]
        attributes = {key.rpartition(" ")[2]: value for key, value in given.items()}
        if self._hidden or name in ("annotation", "shapes", "frame"):
            self._hidden += 1
        elif name == "table":
            self._rows, self._line = self.sheets.setdefault(attributes.get("name", ""), []), 0
        elif name == "table-row":
            stop_if_canceled(self._feedback)
            self._cells, self._column, self._repeats = [], 0, _count(attributes, "number-rows-repeated")
        elif name in ("table-cell", "covered-table-cell"):
            self._cell, self._parts = attributes, []
        elif name in ("p", "s", "tab", "line-break"):
            self._parts.append(" ")

    def text(self, text: str) -> None:
        """Collect a cell's text, unless it is in a comment or a drawing."""
        if not self._hidden:
            self._parts.append(text)

    def end(self, tag: str) -> None:
        """Handle a closing tag, which may complete a cell or a row."""
        name = tag.rpartition(" ")[2]
        if self._hidden:
            self._hidden -= 1
        elif name in ("table-cell", "covered-table-cell"):
            repeats = _count(self._cell, "number-columns-repeated")
            if value := self._value():
                check_size(0, self._column + repeats)
                self._cells += [""] * (self._column - len(self._cells)) + [value] * repeats
            self._column += repeats
        elif name == "table-row":
            if self._cells:
                check_size(len(self._rows) + self._repeats, 0)
                self._rows += (Row(self._line + 1 + copy, self._cells) for copy in range(self._repeats))
            self._line += self._repeats

    def _value(self) -> str:
        """Give a cell's number and not its rounded display, unless that is an identifier with zeros or an error."""
        shown = "".join(self._parts).strip()
        if (shown.isdigit() and shown.lstrip("0") == self._cell.get("value")) or shown.startswith(("#", "Err:")):
            return shown
        return self._cell.get("value") or self._cell.get("date-value") or shown
