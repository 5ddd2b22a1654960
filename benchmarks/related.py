"""Whether P90 to P10 of `wells_to_volumes` holds the true hydrocarbon volume when the properties are related."""

from __future__ import annotations

import functools
import warnings
from typing import Any

import numpy as np
from scipy import special

from ..core import Grid, WellGridWarning, parse_model, volumes, wells_to_volumes
from ..core.common.arrays import Array
from ..core.kriging.global_system import GlobalSystem
from .measuring import in_processes, row

FIELDS = 200  # for each correlation and count of wells
GRID = Grid.covering((0, 0, 2400, 2400), 100)
_REALIZATIONS = 100
_CUTOFFS: dict[str, Any] = {"porosity_cutoff": 0.14, "saturation_cutoff": 0.5}


@functools.cache
def _system() -> GlobalSystem:
    return GlobalSystem(parse_model("0.02 nugget + 0.98 spherical(960)"), GRID.centers())


def related_field(correlation: float, count: int, seed: int) -> tuple[dict[str, Array], Array]:
    """Draw a table of wells at random places, and the true volume without and with the cutoffs.

    Fields come in pairs of opposite sign, so that the luck of the wells mostly cancels from the error of P50.
    """
    generator = np.random.default_rng([count, round(100 * correlation), seed // 2])
    shared, *own = ((-1) ** seed * _system().correlate(generator.standard_normal(GRID.cell_count)) for _ in range(4))
    a, b, c = np.sqrt(correlation) * shared + np.sqrt(1 - correlation) * np.array(own)
    thickness, porosity, water = 15 * np.exp(0.45 * a), np.maximum(0.16 + 0.045 * b, 0), special.expit(-0.4 - 0.7 * c)
    amounts = GRID.cell_width**2 * thickness * porosity * (1 - water)
    is_net = (porosity >= _CUTOFFS["porosity_cutoff"]) & (water <= _CUTOFFS["saturation_cutoff"])
    columns = dict(zip(("x", "y", "h", "por", "sw"), (*GRID.centers().T, thickness, porosity, water)))
    drilled = generator.choice(GRID.cell_count, count, replace=False)
    return {name: each[drilled] for name, each in columns.items()}, np.array([amounts.sum(), amounts[is_net].sum()])


def outcome(case: tuple[float, int, int]) -> Array:
    """P90, P50 and P10 over the truth, without and with the cutoffs, as (2, 3)."""
    warnings.simplefilter("ignore", WellGridWarning)
    table, truth = related_field(*case)
    fields: dict[str, Any] = {"thickness_field": "h", "porosity_field": "por", "saturation_field": "sw"}
    whole = wells_to_volumes(table, GRID, **fields, realizations=_REALIZATIONS, seed=case[2], maps=False)
    stacks: dict[str, Any] = dict(zip(("thickness", "porosity", "water_saturation"), (whole.ensembles or {}).values()))
    net = volumes(**stacks, **_CUTOFFS)
    return np.array([whole.total[:3], net.total[:3]]) / truth[:, None]


def main() -> None:
    row("Wells", "Correlation", *["Holds, %", "Under P90, over P10", "Error of P50, %"] * 2)
    row(*["---"] * 8)
    for count in (15, 50):
        for correlation in (0.0, 0.4, 0.7):
            ratios = np.array(in_processes(outcome, [(correlation, count, seed) for seed in range(FIELDS)]))
            cells = []
            for low, middle, high in ratios.transpose(1, 2, 0):
                under, over = 100 * np.mean(low > 1), 100 * np.mean(high < 1)
                cells += [
                    f"{100 - under - over:.1f}",
                    f"{under:.1f}, {over:.1f}",
                    f"{100 * (np.median(middle) - 1):+.1f}",
                ]
            row(count, correlation, *cells)
