"""The bytes of a file that another program exported, within a limit, and errors that name the file."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from ..common.errors import InputError
from ..common.messages import Message

MOST_BYTES = 500_000_000


@contextmanager
def content_of(path: Path) -> Iterator[bytes]:
    """Yield a file's bytes. An `InputError` within the `with` block is raised again with the file's name."""
    try:
        if not path.is_file():
            raise InputError("There is no such file.")
        if path.stat().st_size > MOST_BYTES:
            raise InputError("It passes the limit of {size:.0f} MB. Keep only what you need.", size=MOST_BYTES / 1e6)
        yield path.read_bytes()
        return
    except OSError as error:
        problem = Message("It could not be opened: {reason}.", reason=error.strerror)
    except InputError as error:
        problem = error.message
    raise InputError("The file {path} cannot be read. {problem}", path=path, problem=problem)
