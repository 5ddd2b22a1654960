"""The functions that run on a Dask worker. They need neither QGIS nor GDAL."""

from __future__ import annotations

import functools
import hashlib
import sys
from pathlib import Path
from typing import Any

import numpy as np
import scipy

from ..common.errors import ClusterError
from ..common.feedback import PythonFeedback
from ..common.version import VERSION
from .backend import has_numba, preferring_numba
from .memory import machine_memory


class Opaque:
    """A wrapper that hides its content from Dask, which would take a tuple apart and look for tasks in it."""

    def __init__(self, content: Any) -> None:
        self.content = content


@functools.cache
def _code_version() -> str:
    """Name the versions of WellGrid, Python and Dask. A digest tells apart checkouts with one version number."""
    import distributed

    core, digest = Path(__file__).parents[1], hashlib.sha256()
    for path in sorted(core.rglob("*.py"), key=Path.as_posix):
        digest.update(path.read_bytes().replace(b"\r", b""))
    python = ".".join(map(str, sys.version_info[:2]))
    return f"WellGrid {VERSION} ({digest.hexdigest()[:8]}), Python {python}, Dask {distributed.__version__}"


def installation() -> dict[str, Any]:
    """Describe this machine's versions: "code" must match everywhere, and "arithmetic" only sets the rounding."""
    libraries = f"NumPy {np.__version__}, SciPy {scipy.__version__}" + (", numba" if has_numba() else "")
    return {"code": _code_version(), "arithmetic": libraries}


def describe_worker(dask_worker: Any) -> dict[str, Any]:
    """Return a worker's `installation`, with its "threads" and its "memory" in bytes."""
    memory = dask_worker.memory_manager.memory_limit or machine_memory()
    return {**installation(), "threads": dask_worker.state.nthreads, "memory": int(memory)}


def require_same_code(wanted: str, found: str, name: str) -> None:
    """Raise `ClusterError` unless the worker called `name` has the wanted version of the code."""
    if found != wanted:
        raise ClusterError(
            "The worker {name} has {found}, and this run needs {wanted}. Install the same versions there, and restart "
            "it.",
            name=name,
            found=found,
            wanted=wanted,
        )


class _TaskFeedback(PythonFeedback):
    """Feedback that cancels a task once nobody waits for it. Dask marks such a task, but cannot stop it."""

    def __init__(self, worker: Any) -> None:
        self._task = worker.state.tasks.get(worker.get_current_task())

    def canceled(self) -> bool:
        return getattr(self._task, "state", None) == "cancelled"


def call(code: str, compiled: bool, function: Opaque, *arguments: Opaque) -> Opaque:
    """Run one task on a worker that has the version `code`, passing a feedback after its arguments.

    `compiled` is the client's choice of numba, which the worker follows so that both round alike.
    """
    from distributed import get_worker

    worker = get_worker()
    require_same_code(code, _code_version(), worker.address)  # it may have joined after the run began
    with preferring_numba(compiled):
        return Opaque(function.content(*(each.content for each in arguments), _TaskFeedback(worker)))
