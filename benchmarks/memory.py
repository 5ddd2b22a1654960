"""Peak memory of the reference case, written to a file and summarized, against the number of realizations."""

from __future__ import annotations

import multiprocessing
import re
import tempfile
from pathlib import Path

from ..core import simulate, summarize
from ..core.compute.memory import set_memory_budget
from .measuring import row
from .simulation import GRID, MODEL, reference_wells


def _peak() -> str:
    # Not getrusage, whose figure a new process inherits from its parent.
    kibibytes = re.findall(r"VmHWM:\s*(\d+)", Path("/proc/self/status").read_text())[0]
    return f"{int(kibibytes) / 1024:.0f}"


def _measure(realizations: int, budget: str) -> None:
    set_memory_budget(budget)
    with tempfile.TemporaryDirectory() as folder:
        stack = Path(folder, "stack.tif")
        simulate(reference_wells(), GRID, MODEL, realizations=realizations, output=stack)
        simulated = _peak()
        summarize(stack, output=Path(folder, "maps.tif"))
        row(realizations, budget or "default", f"{stack.stat().st_size / 2**20:.0f}", simulated, _peak())


def main() -> None:
    row("Realizations", "Budget, GiB", "Stack, MiB", "Peak after simulating, MiB", "Peak after summarizing, MiB")
    row(*["---"] * 5)
    for case in ((100, ""), (1000, ""), (4000, ""), (4000, "0.25")):
        process = multiprocessing.get_context("spawn").Process(target=_measure, args=case)
        process.start()
        process.join()
        if process.exitcode:
            raise SystemExit(process.exitcode)
