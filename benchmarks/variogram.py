"""20,000 points in a 10 km square, 4 directions, and 15 lags to half the diagonal."""

from __future__ import annotations

import functools
import math

import numpy as np

from ..core import Wells
from ..core.variogram.classes import Direction, Lags
from ..core.variogram.experimental import Estimator, experimental_variograms
from .measuring import backends, gstat, row, seconds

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
    row("Variogram", "Seconds", "Times as fast as gstat", "Cost over Matheron's", "Pairs")
    row(*["---"] * 5)
    row("gstat, Matheron", f"{peer['seconds']:.1f}", 1, "", f"{peer['pairs']:,.0f}")
    for backend in backends():
        times = {}
        for estimator, lags in LAGS.items():
            work = functools.partial(experimental_variograms, wells, lags, DIRECTIONS, estimator)
            times[estimator] = time = seconds(work, 5 if backend == "numba" and estimator != Estimator.DOWD else 1)
            pairs = sum(each.pairs[-1] if estimator.is_average else each.pairs.sum() for each in work())
            cost = f"{time / times[Estimator.MATHERON]:.2f}"
            row(f"{backend}, {estimator.label}", f"{time:.2f}", f"{peer['seconds'] / time:.1f}", cost, f"{pairs:,}")
