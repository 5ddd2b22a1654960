"""Closure against closed forms and a slow flood, and its time against that of simulating the tops."""

from __future__ import annotations

import heapq
import os
import tempfile
import time
from functools import partial
from typing import Callable

import numpy as np

from ..core import ClosureResult, Ensemble, Grid, Wells, closure, simulate
from ..core.common.arrays import Array
from ..core.formats.surfaces.irap import read_irap_binary
from .data_sets import data_folder
from .measuring import QUIET, backends, on_one_thread, row

_GRID = Grid.covering((-2505, -2505, 2505, 2505), 10)


def slow_flood(depths: Array) -> Array:
    """Spill depths, by working inward from beyond the map, always from the shallowest level reached so far."""
    padded = np.pad(np.where(np.isnan(depths), -np.inf, depths), 1, constant_values=-np.inf)
    levels, queue = np.full(padded.shape, np.nan), [(-np.inf, 0, 0)]
    while queue:
        level, i, j = heapq.heappop(queue)
        for cell in ((i - 1, j), (i + 1, j), (i, j - 1), (i, j + 1)):
            if 0 <= cell[0] < len(padded) and 0 <= cell[1] < padded.shape[1] and np.isnan(levels[cell]):
                levels[cell] = max(level, padded[cell])
                heapq.heappush(queue, (levels[cell], *cell))
    return np.where(np.isnan(depths), np.nan, levels[1:-1, 1:-1])


def _closed(depths: Array, grid: Grid) -> ClosureResult:
    return closure(Ensemble(depths.astype(np.float32).reshape(1, *grid.shape), grid), feedback=QUIET)


def _closed_forms() -> None:
    x, y = _GRID.centers().T
    cone = 2000 + np.hypot(x, y) / 20
    # The higher dome is cut by the east edge, 500 m from its crest. The flanks meet at x = 400.
    domes = np.minimum(2040 + np.hypot(x + 800, y) / 20, 2020 + np.hypot(x - 2000, y) / 20)
    row("Top", "Spill depth, m", "Exact", "Area over exact", "Volume over exact", "Open")
    row(*["---"] * 6)
    for name, depths, trap, crest, spill in (
        ("cone", cone, 0, 2000, 2125),
        ("dome that spills at the saddle", domes, 0, 2040, 2100),
        ("dome that spills at the edge", domes, 1, 2020, 2045),
    ):
        found, area = _closed(depths, _GRID), np.pi * (20 * (spill - crest)) ** 2
        volume = found.maps["mean"].ravel()[found.cells[trap]].sum(dtype=float) * _GRID.cell_width**2
        ratios = found.traps["area_q50"][trap] / area, volume / (area * (spill - crest) / 3)
        is_open = "yes" if found.traps["open"][trap] else "no"
        row(name, f"{found.traps['spill_q50'][trap]:.3f}", spill, *(f"{each:.4f}" for each in ratios), is_open)


def _drogon() -> None:
    row("Drogon", "Cells", "In closures", "Cells that differ from the slow flood")
    row(*["---"] * 4)
    for name in ("01_topvolantis", "04_basevolantis"):
        content = (data_folder() / "equinor_surfaces" / f"{name}.gri").read_bytes()
        depths = read_irap_binary(content, QUIET).values.astype(np.float32)
        expected = slow_flood(depths) - depths
        found = _closed(depths, Grid(0, 0, 40, 40, depths.shape[1], len(depths))).maps["mean"][0]
        differing = ~np.isclose(found, expected, rtol=0, atol=0, equal_nan=True)
        row(name, *(f"{np.count_nonzero(each):,}" for each in (~np.isnan(depths), found > 0, differing)))


def _processor_seconds(work: Callable[[], object]) -> float:
    start = time.process_time()
    work()
    return time.process_time() - start


def _times(backend: str, folder: str) -> None:
    generator = np.random.default_rng(0)
    points = generator.uniform(0, 10_000, (50, 2))
    wells = Wells(points, 2000 + np.hypot(*(points - 5000).T) / 50 + generator.normal(0, 5, 50))
    top, maps, contact = (os.path.join(folder, f"{name}.tif") for name in ("top", "maps", "contact"))
    grid, model = Grid.covering((0, 0, 10_000, 10_000), 20), "0.02 nugget + 0.98 spherical(4000)"

    def simulated(count: int) -> object:
        return simulate(wells, grid, model, realizations=count, seed=1, output=top, feedback=QUIET)

    def closed() -> object:
        return closure(top, output=maps, output_contact=contact, feedback=QUIET).outlines

    if backend == "numba":  # to compile
        simulated(10)
        closed()
    simulating, closing = _processor_seconds(lambda: simulated(100)), _processor_seconds(closed)
    row(backend, f"{simulating:.1f}", f"{closing:.1f}", f"{closing / simulating:.1f}")


def _all_times(folder: str) -> None:
    for backend in backends():
        _times(backend, folder)


def main() -> None:
    _closed_forms()
    print()
    _drogon()
    print()
    row("100 realizations of 500 × 500", "Simulation, s", "Closure, s", "Ratio")
    row(*["---"] * 4)
    with tempfile.TemporaryDirectory() as folder:
        on_one_thread(partial(_all_times, folder))
