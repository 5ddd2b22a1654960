"""The genetic search: its time against gstat's reference simulation, and what it finds in known fields."""

from __future__ import annotations

import warnings

import numpy as np

from ..core import Model, Nugget, Spherical, WellGridWarning, Wells
from ..core.feedback import DEFAULT_FEEDBACK
from ..core.fitting.genetic.evolution import Population
from ..core.fitting.genetic.fit import fit_genetic
from ..core.kriging.system import GlobalSystem
from .measuring import row, seconds
from .simulation import gstat_reference, reference_wells

FIELDS = 30


def _fit(wells: Wells) -> Model:
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", WellGridWarning)
        return fit_genetic(wells, {}, True, Population(), 1, DEFAULT_FEEDBACK).model


def _field(model: Model, count: int, seed: int) -> Wells:
    generator = np.random.default_rng(seed)
    coordinates = generator.uniform(0, 10_000, (count, 2))
    return Wells(coordinates, GlobalSystem(model, coordinates).correlate(generator.standard_normal(count)))


def main() -> None:
    wells = reference_wells(106)
    time, peer = seconds(lambda: _fit(wells)), gstat_reference()["seconds"]
    found = 0
    for seed in range(FIELDS):
        azimuth = 180 * seed / FIELDS
        model = _fit(_field(Nugget(0.1) + Spherical(0.9, (3600, 1200), azimuth), 300, seed))
        found += not model.is_isotropic and abs((model.main_anisotropy.azimuth - azimuth + 90) % 180 - 90) <= 20
    flat = sum(not _fit(_field(Nugget(1), 106, seed)).structures for seed in range(FIELDS))
    row("Genetic search", "Result")
    row("---", "---")
    row("106 wells", f"{time:.2f} s, {100 * time / peer:.1f} % of gstat's {peer:.0f} s for the reference simulation")
    row("azimuth within 20°, on 300 wells with ranges of 3 : 1", f"{found} of {FIELDS} fields")
    row("no structure reported, on 106 wells of pure noise", f"{flat} of {FIELDS} fields")
