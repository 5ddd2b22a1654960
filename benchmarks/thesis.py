"""Saavedra's study on synthetic wells: slices of 1000 × 2000 × 6 cells, 100 realizations, to 20 × 40 blocks."""

from __future__ import annotations

import resource
import subprocess
import sys
import tempfile
import time
import warnings
from pathlib import Path

import numpy as np

from ..core import Grid, WellGridWarning, Wells, parse_model, simulate
from . import simulation
from .measuring import row, seconds

MODEL = parse_model(
    "0.2 nugget + 0.44 exponential(1600, 800, 30, azimuth=135) + 0.36 spherical(1600, 800, 30, azimuth=135)"
)
SLICE = Grid.covering((0, 0, 5000, 10_000), 5).layered(2500, 2530, 6)
_WELLS, _SAMPLES, _REALIZATIONS = 19, 1668, 100  # 31,692 samples in all


def thesis_wells() -> Wells:
    """Independent logs with the model's vertical variogram, and the skew of the thesis's porosity."""
    logs = Grid.covering((0, 0, 1e5 * _WELLS, 1e5), 1e5).layered(2150, 2950, _SAMPLES)
    scores = simulate(None, logs, MODEL, realizations=1, method="conditioning").values[0, :, 0].T
    heads = np.random.default_rng(1).uniform(0, (5000, 10_000), (_WELLS, 2))
    points = np.column_stack([np.repeat(heads, _SAMPLES, axis=0), np.tile(logs.layer_centers, _WELLS)])
    return Wells(points, np.minimum(0.028 * np.exp(0.93 * scores.ravel()), 0.45))


def _measure(count: int) -> None:
    warnings.simplefilter("ignore", WellGridWarning)
    wells = thesis_wells()
    with tempfile.TemporaryDirectory() as folder:
        start = time.perf_counter()
        grid = SLICE.sliced([2200.0 + 90 * index for index in range(count)]) if count > 1 else SLICE
        simulate(
            wells,
            grid,
            MODEL,
            realizations=_REALIZATIONS,
            block_size=250,
            block_layers=1,
            output=Path(folder, "blocks.tif"),
        )
    print(time.perf_counter() - start, resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 2**20)


def main() -> None:
    wells, cells = simulation.reference_wells(), simulation.GRID.cell_count
    reference = seconds(lambda: simulate(wells, simulation.GRID, simulation.MODEL)) / cells / _REALIZATIONS
    row("Case", "Seconds", "Nanoseconds a value", "Peak, GiB")
    row(*["---"] * 4)
    row("the reference, with normal scores", f"{reference * cells * _REALIZATIONS:.2f}", f"{1e9 * reference:.0f}", "")
    for name, count in (("a slice of the thesis", 1), ("all eight slices", 8)):
        # In a process of its own, whose peak is then this job's.
        taken, peak = map(float, subprocess.check_output([sys.executable, "-m", __name__, str(count)]).split())
        each = taken / SLICE.cell_count / _REALIZATIONS / count
        row(name, f"{taken:.0f}", f"{1e9 * each:.0f}, or {each / reference:.1f} times that", f"{peak:.1f}")


if __name__ == "__main__":
    _measure(int(sys.argv[1]))
