"""The bytes of a file that another program exported, within a limit, and errors that name the file."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from ..common.errors import InputError

MOST_TABLE_BYTES, _MOST_SURFACE_BYTES = 200_000_000, 500_000_000


def read_bytes(path: Path, most: int) -> bytes:
    """Read a file of at most so many bytes. The `InputError` for any other leaves it to the caller to name the file."""
    try:
        if not path.is_file():
            raise InputError("There is no such file.")
        if path.stat().st_size > most:
            raise InputError("It passes the limit of {size:.0f} MB. Keep only what you need.", size=most / 1e6)
        return path.read_bytes()
    except OSError as error:
        raise InputError("It could not be opened: {reason}.", reason=error.strerror) from None


@contextmanager
def content_of(path: Path) -> Iterator[bytes]:
    """Yield a file's bytes. An `InputError` within the `with` block is raised again with the file's name."""
    try:
        yield read_bytes(path, _MOST_SURFACE_BYTES)
    except InputError as error:
        raise InputError("The file {path} cannot be read. {problem}", path=path, problem=error.message) from None
