"""Keeping OpenBLAS on the calling thread, for many small factorizations.

Its own threads take twice as long over those, and five times as long when another program has a core. threadpoolctl
does this job, but QGIS does not ship it.

It has no effect on Windows or on another BLAS, and it holds for the whole process. So matrix products on our own
threads do not rely on it: `kriging` cuts them into pieces too small for BLAS to share out.
"""

from __future__ import annotations

import ctypes
import functools
import importlib
import threading
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from typing import Any

_NAMES = ("openblas_{}_num_threads", "openblas_{}_num_threads64_", "scipy_openblas_{}_num_threads64_")
_lock = threading.Lock()
_before: list[int] = []  # the number of threads that each open context found


@functools.cache
def _controls() -> tuple[Any, Any] | None:
    """Find the functions that get and set the threads of NumPy's BLAS. Other kinds of BLAS, and Windows, give none."""
    with suppress(ImportError, OSError):
        library = ctypes.CDLL(importlib.import_module("numpy.linalg._umath_linalg").__file__)
        for name in _NAMES:
            with suppress(AttributeError):
                return getattr(library, name.format("get")), getattr(library, name.format("set"))
    return None


@contextmanager
def serial_blas() -> Iterator[None]:
    """Within this context, have OpenBLAS use no threads of its own. That holds for the whole process."""
    if (controls := _controls()) is None:
        yield
        return
    get_threads, set_threads = controls
    with _lock:
        _before.append(get_threads())
        set_threads(1)
    try:
        yield
    finally:
        with _lock:
            set_threads(_before.pop())
