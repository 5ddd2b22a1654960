"""How long a simulation takes with NumPy, from which follows whether numba is worth its wait."""

from __future__ import annotations

from ..compute.backend import Cost
from ..kriging.cost import global_cost, systems_cost
from ..stats.transforms import INTERPOLATE
from .facies_kernels import CHOOSE
from .kernels import DRAW, ORDER
from .layout import Layout
from .settings import EnsembleSettings, SimulationMethod

_FOR_A_TERM, _FOR_A_VALUE = 1.5e-9, 1e-8  # seconds on two cores: a neighbor's part of a value, and its transform
_SHARED_SYSTEMS, _SYSTEMS_FOR_A_SAMPLE = 8000, 100  # in a plan


def _planning_cost(layout: Layout, settings: EnsembleSettings, plans: int) -> Cost:
    cells = layout.grid.cell_count
    own = cells if layout.wells.faults else _SYSTEMS_FOR_A_SAMPLE * len(layout.coordinates)
    return systems_cost(plans * min(cells, _SHARED_SYSTEMS + own), settings.search.neighbors)


def gaussian_cost(layout: Layout, settings: EnsembleSettings, components: int) -> Cost:
    """Estimate the work of drawing Gaussian realizations under so many mixture components."""
    cells, samples = layout.grid.cell_count, len(layout.coordinates)
    finishing = Cost(_FOR_A_VALUE * cells * settings.realizations, [INTERPOLATE])
    means = global_cost(components * cells, samples if settings.uses_all_samples(layout.wells) else 0)
    if settings.method == SimulationMethod.CONDITIONING and not layout.wells.faults:
        return Cost.total([finishing, means])
    drawn = settings.realizations / (2 if settings.mirrored else 1)
    drawing = Cost(_FOR_A_TERM * settings.search.neighbors * cells * drawn, [DRAW, ORDER])
    plans = min(components + settings.paths - 1, settings.realizations)
    return Cost.total([finishing, means, drawing, _planning_cost(layout, settings, plans)])


def facies_cost(layout: Layout, settings: EnsembleSettings, components: int, categories: int) -> Cost:
    """Estimate the work of drawing facies under so many sets of models."""
    terms = settings.search.neighbors * categories * layout.grid.cell_count * settings.realizations
    plans = categories * min(components + settings.paths - 1, settings.realizations)
    return Cost.total([Cost(_FOR_A_TERM * terms, [CHOOSE]), _planning_cost(layout, settings, plans)])
