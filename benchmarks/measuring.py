"""Timing, and the exchange with R."""

from __future__ import annotations

import multiprocessing
import os
import platform
import re
import subprocess
import tempfile
import time
from collections.abc import Iterable, Iterator
from contextlib import AbstractContextManager
from multiprocessing.pool import Pool
from pathlib import Path
from typing import Callable, TypeVar
from unittest import mock

import numpy as np

from ..core.common.feedback import DEFAULT_FEEDBACK, Quiet
from ..core.common.messages import readable_number
from ..core.compute.backend import has_numba
from ..core.compute.threads import thread_count
from ..core.data.wells import Wells

Item = TypeVar("Item")
Result = TypeVar("Result")
QUIET = Quiet(DEFAULT_FEEDBACK)
TIMES = ("Threads", "Seconds", "× gstat", "Seconds, 1 thread", "× gstat")


def machine() -> str:
    details = Path("/proc/cpuinfo")
    found = re.search(r"model name\s*: (.*)", details.read_text()) if details.exists() else None
    name = found.group(1) if found else platform.processor()
    return f"{name}, {thread_count()} threads, Python {platform.python_version()}, NumPy {np.__version__}"


def seconds(work: Callable[[], object], repeats: int = 5) -> float:
    """The median of several runs, after one that compiles. With no repeats, that one."""
    times = []
    for _ in range(repeats + 1):
        start = time.perf_counter()
        work()
        times.append(time.perf_counter() - start)
    return float(np.median(times[1:] or times))


def _seconds_with(backend: str, work: Callable[[], object], repeats: int) -> float:
    with _computing_with(backend):
        return seconds(work, repeats)


def _computing_with(backend: str) -> AbstractContextManager[object]:
    """numba is then used however small the work."""
    return mock.patch.dict(os.environ, WELLGRID_NUMBA="always" if backend == "numba" else "0")


def one_thread_pool(processes: int) -> Pool:
    """New processes, since BLAS reads its number of threads only as it loads."""
    with mock.patch.dict(os.environ, WELLGRID_THREADS="1", OPENBLAS_NUM_THREADS="1"):
        return multiprocessing.get_context("spawn").Pool(processes)


def on_one_thread(work: Callable[[], None]) -> None:
    """Run work that counts processor time, to which BLAS's waiting threads would add."""
    with one_thread_pool(1) as pool:
        pool.apply(work)


def in_processes(function: Callable[[Item], Result], items: Iterable[Item]) -> list[Result]:
    """Small jobs fill the cores better as processes of one thread each. So many of them repay compiling."""
    with _computing_with("numba" if has_numba() else "NumPy"), one_thread_pool(thread_count()) as pool:
        return pool.map(function, items, chunksize=2)


def timed(backend: str, work: Callable[[], object], peer: dict[str, float], repeats: int = 5) -> list[object]:
    """The cells under TIMES."""
    with one_thread_pool(1) as pool:
        alone = pool.apply(_seconds_with, (backend, work, min(repeats, 3)))
    together = seconds(work, repeats)
    return [thread_count(), f"{together:.2f}", _ratio(peer, together), f"{alone:.2f}", _ratio(peer, alone)]


def timed_peer(found: dict[str, float], peer: dict[str, float]) -> list[object]:
    """Its threads are its processor time over its elapsed time."""
    return [f"{found['cores']:.1f}", f"{found['seconds']:.1f}", _ratio(peer, found["seconds"]), "", ""]


def _ratio(peer: dict[str, float], time: float) -> str:
    return readable_number(peer["seconds"] / time, 3 if peer["seconds"] > 100 * time else 2)


def backends() -> Iterator[str]:
    for name in ("numba", "NumPy"):
        if name == "NumPy" or has_numba():
            with _computing_with(name):
                yield name


def write_wells(folder: str, wells: Wells, field: str = "z") -> str:
    path, table = os.path.join(folder, f"{field}.csv"), np.column_stack([wells.coordinates, wells.values])
    np.savetxt(path, table, "%.17g", ",", header=f"x,y,{field}", comments="")
    return path


def _printed_by(command: list[str], wells: Wells) -> dict[str, float]:
    with tempfile.TemporaryDirectory() as folder:
        printed = subprocess.check_output([*command, write_wells(folder, wells)], text=True, cwd=folder)
    return {name: float(value) for name, value in map(str.split, printed.splitlines())}


def gstat(script: str, wells: Wells) -> dict[str, float]:
    """Runs an R script of this folder on the wells, and reads the `name value` lines that it prints."""
    return _printed_by(["Rscript", str(Path(__file__).with_name(script))], wells)


def python_peer(case: str, wells: Wells) -> dict[str, float]:
    """Likewise for a function of `peers`."""
    return _printed_by(
        [os.environ["WELLGRID_PEERS_PYTHON"], "-I", str(Path(__file__).with_name("peers.py")), case], wells
    )


def row(*cells: object) -> None:
    print("| " + " | ".join(map(str, cells)) + " |", flush=True)
