"""The reference case: 200 wells in a 10 km square, 500 × 500 cells, 24 neighbors, 100 conditional realizations."""

from __future__ import annotations

import functools

import numpy as np

from ..core import Grid, Wells, parse_model, simulate
from .fields import gaussian_wells
from .measuring import backends, gstat, row, seconds

MODEL = parse_model("0.1 nugget + 0.9 spherical(2000)")
GRID = Grid.covering((0, 0, 10_000, 10_000), 20)


def reference_wells(count: int = 200) -> Wells:
    return gaussian_wells(MODEL, count, 1)


@functools.cache
def gstat_reference() -> dict[str, float]:
    return gstat("simulation.R", reference_wells())


def main() -> None:
    wells, peer = reference_wells(), gstat_reference()
    # The semivariance shows that all of them did the same job.
    row("Reference simulation", "Seconds", "Times as fast as gstat", "Semivariance at 500 m")
    row(*["---"] * 4)
    row("gstat, 1 thread", f"{peer['seconds']:.1f}", 1, f"{peer['gamma']:.3f}")
    plain = functools.partial(simulate, wells, GRID, MODEL, normal_scores=False, mean=0.0)
    scored = functools.partial(simulate, wells, GRID, MODEL)
    by_fft = functools.partial(plain, method="conditioning")
    for backend in backends():
        for name, work in (
            (backend, plain),
            (f"{backend}, with normal scores", scored),
            (f"{backend}, conditioning by kriging", by_fft),
        ):
            time, fields = seconds(work), work().values
            gamma = np.mean(np.square(fields[..., 25:] - fields[..., :-25]), dtype=float) / 2
            row(name, f"{time:.2f}", f"{peer['seconds'] / time:.0f}", f"{gamma:.3f}")
