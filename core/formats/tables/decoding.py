"""From a text file's bytes to its text."""

from __future__ import annotations

import codecs

from ...common.errors import InputError
from ...common.feedback import Feedback
from ...common.messages import Message

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8"),
)


def decoded(content: bytes, encoding: str | None, feedback: Feedback) -> str:
    """Decode a text file's bytes, and end every line in a line feed.

    With no `encoding`, it is that of a byte order mark, or UTF-16 where zero bytes show it, or UTF-8, or failing that
    cp1252 with a warning.
    """
    known = (
        encoding or next((name for mark, name in _MARKS if content.startswith(mark)), None) or _unmarked_utf16(content)
    )
    try:
        text = content.decode(known or "utf-8")
    except LookupError:
        raise InputError("The encoding {name} is not known. Give one such as cp1252.", name=encoding) from None
    except ValueError:
        if known:
            raise InputError("It is not valid {name} throughout. Save it again as UTF-8.", name=known) from None
        text = content.decode("cp1252", "replace")
        if "\0" not in text:
            feedback.warn(
                Message(
                    "The file is not UTF-8, so it was read in the Western Windows code page. Numbers are not affected. "
                    "If names look wrong, import it with its ENCODING."
                )
            )
    text = text.replace("\ufeff", "").rstrip("\0\x1a")
    if "\0" in text:
        raise InputError("It is not text. Save it as CSV, xlsx or ods.")
    return text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")


def _unmarked_utf16(content: bytes) -> str | None:
    """Detect UTF-16 with no byte order mark, from the zero byte of each digit and delimiter."""
    start = content[:4096]
    even, odd = start[::2].count(0), start[1::2].count(0)
    if max(even, odd) < len(start) / 4 or 8 * min(even, odd) >= max(even, odd):
        return None
    return "utf-16-le" if odd > even else "utf-16-be"
