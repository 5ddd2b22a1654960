"""Subsidence against the closed form of a disc and against the direct sum, and its time."""

from __future__ import annotations

import time

import numpy as np

from ..core import Ensemble, Grid, subsidence
from ..core.common.arrays import Array
from .measuring import QUIET, on_one_thread, row


def direct_sum(compaction: Array, depths: Array | float, grid: Grid, points: Array, parts: int = 1) -> Array:
    """Subsidence at (points, 2) for a Poisson's ratio of 0.25, from parts × parts point nuclei in each cell."""
    volumes = np.nan_to_num(compaction).ravel() * grid.cell_width * grid.cell_height / parts**2
    depths, total = np.broadcast_to(depths, compaction.shape).ravel(), np.zeros(len(points))
    for part in np.ndindex(parts, parts):
        x, y = (grid.centers() + ((np.array(part) + 0.5) / parts - 0.5) * [grid.cell_width, grid.cell_height]).T
        total += [
            volumes @ (depths / ((x - east) ** 2 + (y - north) ** 2 + depths**2) ** 1.5) for east, north in points
        ]
    return 0.75 / np.pi * total


def disc(radius: float, cell: float) -> Ensemble:
    """A disc about (0, 0) that compacts by 1 m. A cell on its rim has the share that it covers."""
    half = (np.ceil(radius / cell) + 0.5) * cell
    grid, fine = (Grid.covering((-half, -half, half, half), size) for size in (cell, cell / 8))
    shares = (np.hypot(*fine.centers().T) < radius).reshape(grid.rows, 8, grid.columns, 8).mean(axis=(1, 3))
    return Ensemble(shares[None, None].astype(np.float32), grid)


def _discs() -> None:
    row("Radius, m", "Depth, m", "Cell, m", "Margin, m", "Deepest over exact", "Sum of the cells over 2(1 − ν) V")
    row(*["---"] * 6)
    for radius, depth, cell, margin in (
        (500, 1000, 25, 3000),
        (500, 1000, 25, 20_000),
        (500, 1000, 25, 250_000),
        (5000, 1000, 100, 3000),
        (5000, 100, 500, 300),
        (100, 3000, 1, 9000),
    ):
        found = subsidence(disc(radius, cell), depth, margin=margin, feedback=QUIET)
        exact, volume = 1.5 * (1 - depth / np.hypot(depth, radius)), 1.5 * np.pi * radius**2
        ratios = found.deepest[0] / exact, found.volume_on_grid[0] / volume
        row(*(f"{each:,}" for each in (radius, depth, cell, margin)), *(f"{each:.4f}" for each in ratios))


def _against_the_direct_sum() -> None:
    row("Depth, m", "Largest error, %", "A realization, s", "By the direct sum, s")
    row(*["---"] * 4)
    grid, generator = Grid.covering((0, 0, 10_000, 10_000), 50), np.random.default_rng(0)
    x, y = grid.centers().T.reshape(2, 200, 200)
    values = generator.lognormal(-2, 0.5, (20, *grid.shape)).astype(np.float32)
    for name, depths in (
        ("2,000", 2000 + 0 * x),
        ("a dome, 1,800 to 2,200", 1800 + 400 * np.hypot(x - 5000, y - 5000) / 7071),
        ("a fault, 1,000 and 2,500", np.where(x > y, 1000.0, 2500.0)),
        ("a ramp, 200 to 3,000", 200 + 0.28 * x),
    ):
        start = time.process_time()
        bowls = subsidence(Ensemble(values, grid), Ensemble(depths[None, None], grid), feedback=QUIET).ensemble
        seconds, cells = (time.process_time() - start) / len(values), bowls.grid.cell_count
        picks = np.append(generator.choice(cells, 300), bowls.values[0].argmax())
        start = time.process_time()
        expected = direct_sum(values[0, 0], depths, grid, bowls.grid.centers()[picks], 2)
        slow = (time.process_time() - start) / 4 / len(picks) * cells
        error = np.abs(bowls.values[0].ravel()[picks] / expected - 1).max()
        row(name, f"{100 * error:.3f}", f"{seconds:.3f}", f"{slow:.0f}")


def main() -> None:
    _discs()
    print(flush=True)
    on_one_thread(_against_the_direct_sum)
