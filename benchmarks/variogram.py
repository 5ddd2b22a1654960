"""20,000 points in a 10 km square, 4 directions, and 15 lags to half the diagonal."""

from __future__ import annotations

import functools
import math

import numpy as np

from ..core import Wells
from ..core.variography.classes import Direction, Lags
from ..core.variography.experimental import Estimator, experimental_variograms
from .measuring import TIMES, backends, gstat, python_peer, row, timed, timed_peer

LAG = 5000 * math.sqrt(2) / 15
DIRECTIONS = [Direction(azimuth, 22.5) for azimuth in (0, 45, 90, 135)]
# The windows are sized to hold exactly the pairs that the classes do, which reach half a lag past the last.
LAGS = {
    Estimator.MATHERON: Lags(LAG, 15),
    Estimator.CRESSIE_HAWKINS: Lags(LAG, 15),
    Estimator.DOWD: Lags(LAG, 15),
    Estimator.MW1: Lags(LAG * 15.5 / 15, 15),
    Estimator.LV: Lags(LAG * 31 / 15, 15),
}


def main() -> None:
    generator = np.random.default_rng(1)
    wells = Wells(generator.uniform(0, 10_000, (20_000, 2)), generator.standard_normal(20_000))
    peer = gstat("variogram.R", wells)
    row("Variogram", *TIMES, "Pairs")
    row(*["---"] * 7)
    for tool, found in (("gstat", peer), ("GSTools", python_peer("gstools_variogram", wells))):
        row(f"{tool}, Matheron", *timed_peer(found, peer), f"{found['pairs']:,.0f}")
    for backend in backends():
        for estimator, lags in LAGS.items():
            work = functools.partial(experimental_variograms, wells, lags, DIRECTIONS, estimator)
            is_quick = backend == "numba" or estimator == Estimator.MATHERON
            times = timed(backend, work, peer, 5 if is_quick else 0)
            pairs = sum(each.pairs[-1] if estimator.is_average else each.pairs.sum() for each in work())
            row(f"{backend}, {estimator.label}", *times, f"{pairs:,}")
