"""Tables of points as mapping programs export them: often with no header, or under a long comment."""

from __future__ import annotations

import re

from ...common.feedback import Feedback, Portion
from ...common.messages import Message
from ...data.fields import guess_coordinate_field, has_coordinates, words_of
from .layout import Table
from .text import text_table


class HeaderOptional(Portion):
    """Feedback that drops the warning of a table with no header, which is how these files usually come."""

    def __init__(self, parent: Feedback) -> None:
        super().__init__(parent, 0, 0)

    def warn(self, message: Message) -> None:
        """Pass any other warning to the parent."""
        if not message.template.startswith("The table has no header"):
            super().warn(message)


def point_table(text: str, feedback: Feedback) -> Table:
    """Parse text as a table. An opening comment is its header only if it names the columns and nothing else."""
    # Petrel describes its columns in a block, one to a line.
    found = re.match(r"(?s:.{0,20000}?)\nEND HEADER|(?:[ \t]*(?:(?:!|#(?![0-9])).*)?\n){0,2000}", text)
    opening = found[0] if found else ""
    kept = (line if _is_header(line) else "" for line in opening.split("\n"))
    return text_table("\n".join(kept) + text[len(opening) :], HeaderOptional(feedback))


def _is_header(comment: str) -> bool:
    return not re.search("[:=]", comment) and has_coordinates(re.split(r"[\s,;|]+", comment))


def named_coordinates(names: list[str]) -> list[str]:
    """List the columns that a header names as X and Y, such as X_UTME and Y_UTMN, or else none."""
    if has_coordinates(names):
        return [guess_coordinate_field(names, axis) for axis in "XY"]
    patterns = r"\bx\b|\bx[cp]|east|\butm ?e\b", r"\by\b|\by[cp]|north|\butm ?n\b"
    found = [[name for name in names if re.search(pattern, words_of(name))] for pattern in patterns]
    return [each[0] for each in found] if all(len(each) == 1 for each in found) and found[0] != found[1] else []
