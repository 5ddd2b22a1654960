"""Ordinary kriging with variances on the reference grid, with a moving and a global neighborhood."""

from __future__ import annotations

import functools

import numpy as np

from ..core import krige
from .measuring import backends, gstat, row, seconds
from .simulation import GRID, MODEL, reference_wells


def main() -> None:
    # The last two columns show that all of them did the same job.
    row("Kriging", "Seconds", "Times as fast as gstat", "Mean square estimate", "Mean variance")
    row(*["---"] * 5)
    for name, count, neighbors in (("2,000 points, 32 neighbors", 2000, 32), ("500 points, global", 500, 0)):
        wells = reference_wells(count)
        peer = gstat("kriging.R", wells)
        row(f"{name}: gstat", f"{peer['seconds']:.1f}", 1, f"{peer['estimate']:.8f}", f"{peer['variance']:.8f}")
        work = functools.partial(krige, wells, GRID, MODEL, neighbors=neighbors)
        for backend in backends():
            time, (estimates, deviations) = seconds(work, 3), work().values()
            squares = (f"{np.mean(each**2):.8f}" for each in (estimates, deviations))
            row(f"{name}: {backend}", f"{time:.2f}", f"{peer['seconds'] / time:.1f}", *squares)
