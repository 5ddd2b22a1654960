"""The reference case: 200 wells in a 10 km square, 500 × 500 cells, 24 neighbors, 100 conditional realizations."""

from __future__ import annotations

import functools

import numpy as np

from ..core import Grid, Wells, parse_model, simulate
from ..core.common.feedback import DEFAULT_FEEDBACK
from ..core.compute.threads import run_all
from ..core.simulation.deviates import fill_with_deviates
from .fields import gaussian_wells
from .measuring import TIMES, backends, gstat, python_peer, row, timed, timed_peer

MODEL = parse_model("0.1 nugget + 0.9 spherical(2000)")
GRID = Grid.covering((0, 0, 10_000, 10_000), 20)


def reference_wells(count: int = 200) -> Wells:
    return gaussian_wells(MODEL, count, 1)


@functools.cache
def gstat_reference() -> dict[str, float]:
    return gstat("simulation.R", reference_wells())


def _floor() -> None:
    """What any method must do: draw a deviate for each value, and write that value once."""
    values = np.empty((100, GRID.cell_count), dtype=np.float32)
    run_all(lambda row: fill_with_deviates(np.random.Generator(np.random.SFC64()), row), values, DEFAULT_FEEDBACK)


def main() -> None:
    wells, peer = reference_wells(), gstat_reference()
    # The semivariance shows that all of them did the same job.
    row("Reference simulation", *TIMES, "Semivariance at 500 m")
    row(*["---"] * 7)
    for name, found in (
        ("gstat", peer),
        ("GSTools, scaled from 3 realizations", python_peer("gstools_simulation", wells)),
        ("gaussianfft, unconditional, no nugget", python_peer("gaussianfft_simulation", wells)),
    ):
        row(name, *timed_peer(found, peer), f"{found['gamma']:.3f}")
    plain = functools.partial(simulate, wells, GRID, MODEL, normal_scores=False, mean=0.0)
    scored = functools.partial(simulate, wells, GRID, MODEL)
    by_fft = functools.partial(plain, method="conditioning")
    for backend in backends():
        for name, work in (
            (backend, plain),
            (f"{backend}, with normal scores", scored),
            (f"{backend}, conditioning by kriging", by_fft),
        ):
            times, fields = timed(backend, work, peer), work().values
            gamma = np.mean(np.square(fields[..., 25:] - fields[..., :-25]), dtype=float) / 2
            row(name, *times, f"{gamma:.3f}")
    row("the floor", *timed("NumPy", _floor, peer), "")
