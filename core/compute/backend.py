"""The choice between numba and NumPy.

numba is imported on first use, never at plugin load: it is optional, and some builds crash QGIS on import.
"""

from __future__ import annotations

import functools
import hashlib
import importlib
import logging
import os
import threading
import types
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any, Callable

from ..common.libraries import first_line
from ..common.messages import Message

_lock = threading.RLock()
_allowed = True
_failure: str | None = None
_waiting_runs: dict[object, Callable[[Message], None]] = {}  # those not yet told of any compilation


def allow_numba(allowed: bool) -> None:
    """Allow or forbid numba in this process. WELLGRID_NUMBA=0 forbids it either way."""
    global _allowed
    _allowed = allowed


def _switched_on() -> bool:
    return _allowed and os.environ.get("WELLGRID_NUMBA", "1").lower() not in ("0", "false", "no", "off")


def _disable_numba(error: Exception) -> None:
    """Fall back to NumPy for the rest of the process, and log why."""
    global _failure
    _failure = first_line(error)
    logging.getLogger("wellgrid").info("numba is not used: %s", _failure)


def uses_numba() -> bool:
    """Tell whether kernels run with numba: it is allowed, it can be imported, and no compilation has failed."""
    if not _switched_on() or _failure:
        return False
    try:
        importlib.import_module("numba")
    except Exception as error:  # a numba that does not match NumPy or LLVM can raise anything
        _disable_numba(error)
    return _failure is None


def describe_backend() -> Message:
    """Return a message that says whether numba or NumPy computes and, for NumPy, why."""
    if uses_numba():
        return Message("Computing with numba.")
    if not _switched_on():
        return Message("Computing with NumPy, because numba is switched off.")
    return Message(
        "Computing with NumPy, which gives the same results more slowly. numba is not available ({reason}).",
        reason=_failure,
    )


@contextmanager
def announcing_compilation(tell: Callable[[Message], None]) -> Iterator[None]:
    """Within this context, announce once that a kernel is being compiled because it is not in numba's cache.

    Parameters
    ----------
    tell : callable
        Takes the `Message`. It is called from the thread that compiles.
    """
    key = object()
    _waiting_runs[key] = tell
    try:
        yield
    finally:
        _waiting_runs.pop(key, None)


@functools.cache
def _listen_for_compilation() -> None:
    from numba.core import event

    class Listener(event.Listener):
        def on_start(self, started: Any) -> None:
            if started.data["dispatcher"].py_func.__module__.startswith(__name__.split(".")[0] + "."):
                with suppress(KeyError):
                    while True:
                        _waiting_runs.popitem()[1](
                            Message("Compiling for this machine. Only a first run has to wait for it.")
                        )

        def on_end(self, ended: Any) -> None:
            pass

    event.register("numba:compile", Listener())


@functools.cache
def _make_callable_from_kernels(helper: Callable[..., Any]) -> None:
    from numba.extending import register_jitable

    register_jitable(error_model="numpy")(helper)


def _nothing(*_: Any) -> None:
    pass


class Kernel:
    """One computation written twice: as loops for numba, and as array operations for NumPy.

    A call runs the compiled loops if it can, and the array operations otherwise.

    Parameters
    ----------
    loops, arrays : callable
        Both take the same arguments, and write their results into arrays among them. A shortcut that pays only when
        compiled has no `arrays`: it then does nothing, and leaves the work to the general method.
    helpers : sequence of callable
        The functions that the loops call.
    """

    def __init__(
        self,
        loops: Callable[..., None],
        arrays: Callable[..., None] = _nothing,
        helpers: Sequence[Callable[..., Any]] = (),
    ) -> None:
        self.loops, self.arrays, self._helpers = loops, arrays, helpers
        self._dispatcher: Any = None

    def __call__(self, *arguments: Any) -> None:
        (self.compiled(*arguments) or self.arrays)(*arguments)

    def compiled(self, *arguments: Any) -> Callable[..., None] | None:
        """Return the loops compiled for such arguments, or None if NumPy must be used."""
        if not uses_numba():
            return None
        import numba

        with _lock:
            try:
                if self._dispatcher is None:
                    self._dispatcher = self._make_dispatcher(numba)
                    self._dispatcher.compile(tuple(numba.typeof(argument) for argument in arguments))
            except Exception as error:  # nothing has run yet, so NumPy can take over
                _disable_numba(error)
            return None if _failure else self._dispatcher

    def _make_dispatcher(self, numba: Any) -> Any:
        from . import vectors_numba

        _listen_for_compilation()
        # numba's cache notices neither a changed helper nor a renamed package, so both go into the name.
        digest = hashlib.sha256(self.loops.__module__.encode() + Path(vectors_numba.__file__).read_bytes())
        for helper in self._helpers:
            _make_callable_from_kernels(helper)
            digest.update(Path(helper.__code__.co_filename).read_bytes())
        function = types.FunctionType(self.loops.__code__, self.loops.__globals__)
        function.__qualname__ = f"{self.loops.__name__}_{digest.hexdigest()[:8]}"
        options = {"nogil": True, "error_model": "numpy"}
        try:
            # Cached beside the source or, where that is read-only, in the user's cache folder.
            return numba.njit(cache=True, **options)(function)
        except RuntimeError:  # neither is writable
            return numba.njit(**options)(function)
