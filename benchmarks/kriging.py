"""Ordinary kriging with variances on the reference grid, with a moving and a global neighborhood."""

from __future__ import annotations

import functools

import numpy as np

from ..core import krige
from .measuring import TIMES, backends, gstat, python_peer, row, timed, timed_peer
from .simulation import GRID, MODEL, reference_wells


def main() -> None:
    # The last two columns show that all of them did the same job.
    row("Kriging", *TIMES, "Mean square estimate", "Mean variance")
    row(*["---"] * 8)
    for name, count, neighbors in (("2,000 points, 32 neighbors", 2000, 32), ("500 points, global", 500, 0)):
        wells = reference_wells(count)
        peer = gstat("kriging.R", wells)
        peers = {"gstat": peer, "PyKrige": python_peer("pykrige_kriging", wells)}
        if not neighbors:  # GSTools has no moving neighborhood
            peers["GSTools"] = python_peer("gstools_kriging", wells)
        for tool, found in peers.items():
            row(f"{name}: {tool}", *timed_peer(found, peer), f"{found['estimate']:.7f}", f"{found['variance']:.7f}")
        work = functools.partial(krige, wells, GRID, MODEL, neighbors=neighbors)
        for backend in backends():
            times, (estimates, deviations) = timed(backend, work, peer), work().values()
            squares = (f"{np.mean(each**2):.7f}" for each in (estimates, deviations))
            row(f"{name}: {backend}", *times, *squares)
