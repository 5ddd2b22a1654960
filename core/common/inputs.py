"""The inputs of the public functions that are running, so that an output cannot replace one."""

from __future__ import annotations

import os
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import Any

_inputs: ContextVar[tuple[Any, ...]] = ContextVar("inputs", default=())


@contextmanager
def reading(values: Iterable[Any]) -> Iterator[None]:
    """Count these arguments among the inputs, within a `with` block."""
    outer = _inputs.set((*_inputs.get(), *values))
    try:
        yield
    finally:
        _inputs.reset(outer)


def input_paths() -> Iterator[str]:
    """Yield whatever may name a file among the inputs."""
    for value in _inputs.get():
        for each in value if type(value) in (list, tuple) else [value]:
            if isinstance(path := getattr(each, "path", each), (str, os.PathLike)):  # a stack knows its file
                yield os.fspath(path)
