"""Whether DISTRIBUTIONS gives the quantiles of a product of lognormals, with constant maps."""

from __future__ import annotations

import time
import warnings

import numpy as np
from scipy import special

from ..core import Ensemble, Grid, WellGridWarning, volumes
from ..core.common.arrays import Array
from .measuring import on_one_thread, row

CASES, SIDE = 200, 1000.0
# The limits of each median, and of q90 over the median. They leave next to nothing beyond what is possible.
_INPUTS = {
    "THICKNESS": ((5, 50), (1.1, 2.5)),
    "NET_TO_GROSS": ((0.2, 0.4), (1.05, 1.3)),
    "POROSITY": ((0.08, 0.25), (1.05, 1.5)),
    "FORMATION_VOLUME_FACTOR": ((1.2, 1.6), (1.01, 1.1)),
}


def _errors(seed: int, saturation: Ensemble) -> Array:
    """Give the relative errors of P90, P50, P10 and the mean for one random set of lognormals."""
    generator = np.random.default_rng(seed)
    medians, ratios = np.array([[generator.uniform(*limits) for limits in each] for each in _INPUTS.values()]).T
    given = {name: ("lognormal", *ends) for name, ends in zip(_INPUTS, zip(medians / ratios, medians * ratios))}
    found = volumes(water_saturation=saturation, distributions=given, seed=seed).total
    median, spread = SIDE**2 * 0.75 * medians[:3].prod() / medians[3], np.linalg.norm(np.log(ratios))
    exact = median * np.exp(np.array([-spread, 0, spread, (spread / special.ndtri(0.9)) ** 2 / 2]))
    return np.array(found) / exact - 1


def _table() -> None:
    warnings.simplefilter("ignore", WellGridWarning)
    row("Cells", *(f"{name}: mean error (largest), %" for name in ("P90", "P50", "P10", "Mean")), "Seconds for each")
    row(*["---"] * 6)
    for side, cases in ((20, CASES), (500, CASES // 10)):
        grid = Grid.covering((0, 0, SIDE, SIDE), SIDE / side)
        saturation, start = Ensemble(np.full((1, *grid.shape), 0.25, np.float32), grid), time.process_time()
        errors = 100 * np.array([_errors(seed, saturation) for seed in range(cases)])
        cells = (f"{each.mean():+.2f} ({np.abs(each).max():.1f})" for each in errors.T)
        row(f"{side} × {side}", *cells, f"{(time.process_time() - start) / cases:.2f}")


def main() -> None:
    on_one_thread(_table)
