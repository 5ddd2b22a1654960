"""Timing, and the exchange with R."""

from __future__ import annotations

import os
import platform
import re
import subprocess
import tempfile
import time
from collections.abc import Iterator
from pathlib import Path
from typing import Callable

import numpy as np

from ..core.compute.backend import allow_numba, uses_numba
from ..core.compute.threads import thread_count
from ..core.wells import Wells


def machine() -> str:
    details = Path("/proc/cpuinfo")
    found = re.search(r"model name\s*: (.*)", details.read_text()) if details.exists() else None
    name = found.group(1) if found else platform.processor()
    return f"{name}, {thread_count()} threads, Python {platform.python_version()}, NumPy {np.__version__}"


def seconds(work: Callable[[], object], repeats: int = 5) -> float:
    """The median of several runs, after one that compiles."""
    times = []
    for _ in range(repeats + 1):
        start = time.perf_counter()
        work()
        times.append(time.perf_counter() - start)
    return float(np.median(times[1:]))


def backends() -> Iterator[str]:
    for name in ("numba", "NumPy"):
        allow_numba(name == "numba")
        if uses_numba() == (name == "numba"):
            yield name
    allow_numba(True)


def write_wells(folder: str, wells: Wells, field: str = "z") -> str:
    path, table = os.path.join(folder, f"{field}.csv"), np.column_stack([wells.coordinates, wells.values])
    np.savetxt(path, table, "%.17g", ",", header=f"x,y,{field}", comments="")
    return path


def gstat(script: str, wells: Wells) -> dict[str, float]:
    """Runs an R script of this folder on the wells, and reads the `name value` lines that it prints."""
    with tempfile.TemporaryDirectory() as folder:
        table = write_wells(folder, wells)
        printed = subprocess.check_output(["Rscript", str(Path(__file__).with_name(script)), table], text=True)
    return {name: float(value) for name, value in map(str.split, printed.splitlines())}


def row(*cells: object) -> None:
    print("| " + " | ".join(map(str, cells)) + " |", flush=True)
