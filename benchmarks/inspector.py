"""The error of the inspector's interpolated chances against exact maps, and the time to read one cell."""

from __future__ import annotations

import tempfile
import time
from collections.abc import Iterator
from pathlib import Path

import numpy as np

from ..core import Ensemble, Grid, Maps, Wells, inspect_cell, wells_to_maps, write_stack
from .data_sets import data_sets
from .measuring import QUIET, row

_CELLS = 100
_HIDDEN = (15, 20, 30, 40, 60, 70, 80, 85)  # percent
_MORE = (2.5, 25, 75, 97.5)


def _cases() -> Iterator[tuple[str, Wells]]:
    generator = np.random.default_rng(1)
    for count in (20, 200):
        places = generator.uniform(0, 1000, (count, 2))
        covariances = 0.1 * np.eye(count) + 0.9 * np.exp(-np.linalg.norm(places[:, None] - places, axis=2) / 130)
        scores = np.linalg.cholesky(covariances) @ generator.normal(size=count)
        yield f"Gaussian, {count} wells", Wells(places, 20 + 3 * scores)
        yield f"lognormal (σ = 1.5), {count} wells", Wells(places, np.exp(1.5 * scores))
    yield from ((name, wells) for name, wells in data_sets() if len(wells) <= 300)


def _errors(maps: Maps, left_out: tuple[float, ...]) -> list[str]:
    """Ask for the chance under each hidden quantile, whose exact value is its own percent."""
    names = [name for name in maps if name not in [f"q{percent}" for percent in left_out]]
    kept, errors = Maps({name: maps[name] for name in names}, maps.grid, maps.run), []
    centers = maps.grid.centers()[np.isfinite(maps["median"]).ravel()] if maps.grid else np.empty((0, 2))
    for x, y in np.random.default_rng(0).permutation(centers)[:_CELLS]:
        cell = inspect_cell(kept, x, y)
        values = [maps[f"q{percent}"][cell.index] for percent in _HIDDEN]
        known = [maps[name][cell.index] for name in ("q10", "median", "q90")]
        for percent, value in zip(_HIDDEN, values):
            if (values + known).count(value) == 1:  # a value that many outcomes share has no one percent
                errors.append(abs(100 * cell.chance(f"<={value:.9g}").value - percent))
    return [f"{np.mean(errors):.1f}", f"{np.percentile(errors, 95):.1f}", f"{np.max(errors):.1f}"]


def _times() -> None:
    row("Stack", "Processor seconds for a cell")
    row("---", "---")
    for count, side in ((200, 128), (2000, 128)):
        values = np.broadcast_to(np.arange(count, dtype=np.float32)[:, None, None, None], (count, 1, side, side))
        with tempfile.TemporaryDirectory() as folder:
            write_stack(Ensemble(values, Grid(0, side, 1, 1, side, side)), path := Path(folder, "stack.tif"))
            start = time.process_time()
            inspect_cell(path, 50, 50)
            row(f"{count} realizations", f"{time.process_time() - start:.2f}")


def main() -> None:
    """Print the errors in percentage points, and the times."""
    row(
        "Data",
        "Default bands: mean",
        "95th percentile",
        "largest",
        "Four more quantiles: mean",
        "95th percentile",
        "largest",
    )
    row(*["---"] * 7)
    for name, wells in _cases():
        size = float(np.ptp(wells.coordinates, axis=0).max() / 14)
        maps = wells_to_maps(wells, size, quantiles=(10, 90, *_HIDDEN, *_MORE), feedback=QUIET).maps
        row(name, *_errors(maps, _HIDDEN + _MORE), *_errors(maps, _HIDDEN))
    print()
    _times()
