"""Staging of outputs, so that they appear under their names only when all of them are complete."""

from __future__ import annotations

import os
import secrets
import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from types import TracebackType

from ..common.errors import OutputError

# What GDAL, QGIS and SQLite keep beside a file. Left from an earlier output, they would describe the wrong data.
_STALE_ENDINGS = (".aux.xml", ".ovr", ".msk", "-wal", "-shm")
_HIDDEN = ".wellgrid-"
_STALE_SHAPEFILE_SUFFIXES = (".prj", ".qpj", ".qix", ".cpg")


def _cannot_write(path: Path | str, error: OSError) -> OutputError:
    return OutputError(
        "{path} could not be written: {reason}. Check that the disk has room, that the folder is writable, "
        "and that no other program has the file open.",
        path=path,
        reason=error.strerror or error,
    )


class Staging:
    """The outputs of one run, moved into place when its `with` block ends without an error.

    Each is written in a hidden folder beside its final place, from where a rename is atomic.
    """

    def __init__(self) -> None:
        self._folders: dict[Path, Path] = {}
        self._inputs: set[Path] = set()

    def protect(self, source: str) -> None:
        """Declare an input file, which no output may replace."""
        self._inputs.add(Path(os.path.realpath(source)))
        self._check_inputs()

    def _check_inputs(self) -> None:
        for path in self._inputs & self._folders.keys():
            raise OutputError("{path} is an input of this run. Give the output another name.", path=path)

    def stage(self, final: str | Path) -> Path:
        """Give the temporary path at which to write `final`. Files written beside it, such as a style, move with it."""
        target = Path(os.path.realpath(final))
        if target in self._folders:
            raise OutputError("Two outputs are both named {path}. Give each its own name.", path=final)
        if target.exists() and not target.is_file():
            raise OutputError("{path} is a folder or a device. Give the name of a file.", path=final)
        try:
            target.parent.mkdir(parents=True, exist_ok=True)
            _check_replaceable(target)
            # Not mkdtemp, whose private permissions the files would keep on Windows.
            (folder := target.with_name(f"{_HIDDEN}{secrets.token_hex(4)}")).mkdir()
            self._folders[target] = folder
        except OSError as error:
            raise _cannot_write(final, error) from None
        self._check_inputs()
        return self._folders[target] / target.name

    def __enter__(self) -> Staging:
        return self

    def __exit__(self, kind: object, error: BaseException | None, traceback: TracebackType | None) -> None:
        try:
            if error is None:
                self._publish()
        finally:
            for folder in self._folders.values():
                shutil.rmtree(folder, ignore_errors=True)
        if isinstance(error, OSError) and self._folders:
            raise _cannot_write(", ".join(map(str, self._folders)), error) from error

    def _publish(self) -> None:
        try:
            for target in self._folders:  # all first, so that one locked file does not leave a mix of two runs
                _check_replaceable(target)
            for target, folder in self._folders.items():
                if not any(folder.iterdir()):
                    continue
                stale = [target.with_name(target.name + ending) for ending in _STALE_ENDINGS]
                if target.suffix.lower() == ".shp":
                    stale += map(target.with_suffix, _STALE_SHAPEFILE_SUFFIXES)
                for path in stale:
                    path.unlink(missing_ok=True)
                for path in folder.iterdir():
                    os.replace(path, target.with_name(path.name))
        except OSError as error:
            raise _cannot_write(target, error) from None


@contextmanager
def staged(final: str | os.PathLike[str], *inputs: Path | None) -> Iterator[Path]:
    """Yield where to write one file, which takes the name `final` when it is whole and may replace none of `inputs`."""
    if Path(final).parent.name.startswith(_HIDDEN):  # the caller stages it, along with its other outputs
        yield Path(final)
        return
    with Staging() as staging:
        for each in filter(None, inputs):
            staging.protect(str(each))
        yield staging.stage(Path(final))


def _check_replaceable(target: Path) -> None:
    if target.exists():
        target.open("r+b").close()
        if os.name == "nt":  # where a layer that QGIS has open may be written, but not replaced
            os.rename(target, aside := target.with_name(f"{_HIDDEN}{secrets.token_hex(4)}"))
            os.rename(aside, target)


def require_room(path: Path, size: int) -> None:
    """Raise an `OutputError` unless the disk that holds `path` has `size` bytes free."""
    free = shutil.disk_usage(next(folder for folder in path.absolute().parents if folder.exists())).free
    if size > free:
        raise OutputError(
            "This run needs {needed:,.0f} MB on the disk that holds {name}, and {free:,.0f} MB are free. "
            "Choose another disk, larger cells or fewer realizations.",
            needed=size / 1e6,
            name=path.name,
            free=free / 1e6,
        )
