"""The cost of ten times the cells, the realizations or the wells, from the reference cases."""

from __future__ import annotations

import functools
import math

import numpy as np

from ..core import Grid, Wells, krige, simulate
from .measuring import backends, row, seconds
from .simulation import GRID, MODEL

_FINE = Grid.covering(GRID.extent, GRID.cell_width / math.sqrt(10))


def _wells(count: int) -> Wells:
    generator = np.random.default_rng(1)
    return Wells(generator.uniform(0, 10_000, (count, 2)), generator.standard_normal(count))


def main() -> None:
    row("Cost of ten times the", "Cells", "Realizations", "Wells")
    row(*["---"] * 4)
    for backend in backends():
        for name, work, count in (
            ("sequential simulation", simulate, 200),
            ("conditioning by kriging", functools.partial(simulate, method="conditioning"), 200),
            ("kriging with 32 neighbors", functools.partial(krige, neighbors=32), 2000),
        ):
            usual = functools.partial(work, _wells(count), GRID, MODEL)
            larger = (
                functools.partial(work, _wells(count), _FINE, MODEL),
                None if count == 2000 else functools.partial(usual, realizations=1000),
                functools.partial(work, _wells(10 * count), GRID, MODEL),
            )
            # The base is timed beside each, since a shared machine's speed drifts.
            costs = (f"{seconds(each, 0) / seconds(usual, 3):.1f}" if each else "" for each in larger)
            seconds(usual, 0)
            row(f"{name}, {backend}", *costs)
