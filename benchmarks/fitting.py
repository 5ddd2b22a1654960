"""The fits: their times, and what the automatic and the genetic one find in known fields."""

from __future__ import annotations

import functools
import warnings
from typing import Callable

from ..core import Model, Nugget, Spherical, WellGridWarning, Wells
from ..core.common.feedback import DEFAULT_FEEDBACK
from ..core.fitting.genetic.evolution import GeneticSettings
from ..core.fitting.genetic.fit import genetic_search
from ..core.modeling.variogram_fit import FitMethod, FitRequest, fit_model
from .fields import gaussian_wells
from .measuring import backends, row, seconds
from .simulation import gstat_reference, reference_wells

FIELDS = 30


def _genetic(wells: Wells) -> Model:
    return genetic_search(wells, {}, True, GeneticSettings(), 1, DEFAULT_FEEDBACK).model


def _by_method(method: FitMethod, wells: Wells) -> Model:
    return fit_model(wells, FitRequest(method), DEFAULT_FEEDBACK).random_function.model


def _findings(fit: Callable[[Wells], Model]) -> tuple[str, str]:
    found = 0
    for seed in range(FIELDS):
        azimuth = 180 * seed / FIELDS
        model = fit(gaussian_wells(Nugget(0.1) + Spherical(0.9, (3600, 1200), azimuth), 300, seed))
        found += not model.is_isotropic and abs((model.main_anisotropy.azimuth - azimuth + 90) % 180 - 90) <= 20
    flat = sum(not fit(gaussian_wells(Nugget(1), 106, seed)).structures for seed in range(FIELDS))
    return f"{found} of {FIELDS}", f"{flat} of {FIELDS}"


def main() -> None:
    warnings.simplefilter("ignore", WellGridWarning)
    row("Fit", "Azimuth within 20°", "Pure nugget on pure noise")
    row(*["---"] * 3)
    row("automatic", *_findings(functools.partial(_by_method, FitMethod.AUTOMATIC)))
    row("genetic", *_findings(_genetic))

    counts = (25, 106, 1000, 5000)
    wells = [reference_wells(count) for count in counts]
    print()
    row("Seconds", *(f"{count:,} wells" for count in counts))
    row(*["---"] * 5)
    for backend in backends():
        for method in FitMethod:
            times = (seconds(functools.partial(_by_method, method, each), 1) for each in wells)
            row(f"{method.name.lower().replace('_', ' ')}, {backend}", *(f"{time:.1f}" for time in times))
    time, peer = seconds(lambda: _genetic(wells[1])), gstat_reference()["seconds"]
    print(f"\nThe genetic search on 106 wells: {time:.2f} s, {100 * time / peer:.1f} % of gstat's {peer:.0f} s.")
