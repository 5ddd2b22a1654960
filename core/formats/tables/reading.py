"""The one way in for every table that comes as a file."""

from __future__ import annotations

import re
from pathlib import Path

from ...common.errors import InputError
from ...common.feedback import Feedback, Named
from ...common.messages import Message, exact_number, first_few
from ...data.fields import has_coordinates
from ...data.numbers import parse_number
from ..contents import MOST_TABLE_BYTES, read_bytes
from .decoding import decoded
from .layout import Row, Table, parse_table
from .text import text_table


def read_cells(path: str | Path, feedback: Feedback, sheet: str | None = None, encoding: str | None = None) -> Table:
    """Read delimited text, Geo-EAS, xlsx or ods as a table of text. The content tells which, not the name.

    Parameters
    ----------
    path : str or Path
    sheet : str, optional
        By default a workbook's first sheet with coordinates, or else its first.
    encoding : str, optional
        That of a text file. By default it is detected.

    Returns
    -------
    Table
    """
    path = Path(path)
    named = Named(feedback, 0, 0, path.name)
    try:
        content = read_bytes(path, MOST_TABLE_BYTES)
        if content.startswith(b"PK\x03\x04"):
            return parse_table(_sheet(path, sheet, named), named)
        if content.startswith(b"\xd0\xcf\x11\xe0"):
            raise InputError("It is an old Excel file, or has a password. Save it as xlsx or CSV, with none.")
        if re.match(rb"(?:\s|#.*\n)*~V", content[:20_000], re.IGNORECASE):
            raise InputError("It is a LAS file. Import it with importlas.")
        return text_table(decoded(content, encoding, named), named)
    except OSError as error:
        problem = Message("It could not be opened: {reason}.", reason=error.strerror)
    except InputError as error:
        problem = error.message
    raise InputError("The table {path} cannot be read. {problem}", path=path, problem=problem)


def _sheet(path: Path, wanted: str | None, feedback: Feedback) -> list[Row]:
    from .spreadsheets import sheets

    found = sheets(path, feedback)
    if wanted:
        name = next((name for name in found if name.strip().casefold() == wanted.strip().casefold()), None)
        if name is None:
            raise InputError(
                "It has no sheet called {name}. Choose from: {names}.", name=wanted, names=first_few(found, 30)
            )
    else:
        name = max(found, key=lambda name: any(has_coordinates(row.cells) for row in found[name][:100]))
        if len(found) > 1:
            feedback.warn(Message("Of the sheets {names}, only {name} was read.", names=first_few(found), name=name))
    return [Row(line, list(map(_as_a_number_cell, cells))) for line, cells in found[name]]


def _as_a_number_cell(cell: str) -> str:
    """Rewrite a number typed with a decimal comma to agree with number cells, which always come with a point."""
    try:
        return exact_number(parse_number(cell)) if re.fullmatch(r"[-+−]?[0-9]+,([0-9]{1,2}|[0-9]{4,})", cell) else cell
    except InputError:
        return cell
