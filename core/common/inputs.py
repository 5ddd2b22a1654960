"""The inputs of the public functions that are running, so that an output cannot replace one, and their feedback."""

from __future__ import annotations

import os
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import Any

from .feedback import DEFAULT_FEEDBACK, Feedback, Quiet

_inputs: ContextVar[tuple[Any, ...]] = ContextVar("inputs", default=())
# The outermost caller's feedback, and the files of which it has been told.
_caller: ContextVar[tuple[Feedback, set[str]] | None] = ContextVar("caller", default=None)


@contextmanager
def reading(values: Iterable[Any], feedback: Feedback | None = None) -> Iterator[None]:
    """Count these arguments among the inputs within a `with` block, and tell `feedback` of their files."""
    outer = _inputs.set((*_inputs.get(), *values))
    caller = _caller.set(_caller.get() or (None if feedback is None else (feedback, set())))
    try:
        yield
    finally:
        _inputs.reset(outer)
        _caller.reset(caller)


def feedback_on_file(path: str) -> Feedback:
    """Give the running function's feedback for reading a file. It is quiet if the file was read before."""
    feedback, told = _caller.get() or (DEFAULT_FEEDBACK, set())
    if path in told:
        return Quiet(feedback)
    told.add(path)
    return feedback


def input_paths() -> Iterator[str]:
    """Yield whatever may name a file among the inputs."""
    for value in _inputs.get():
        for each in value.values() if type(value) is dict else value if type(value) in (list, tuple) else [value]:
            if isinstance(path := getattr(each, "path", each), (str, os.PathLike)):  # a stack knows its file
                yield os.fspath(path)
