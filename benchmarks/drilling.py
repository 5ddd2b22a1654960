"""Whether P90 to P10 holds the true volume when wells are drilled where the rock is good."""

from __future__ import annotations

import functools
import warnings
from typing import NamedTuple

import numpy as np

from ..core import Grid, Maps, WellGridWarning, Wells, parse_model, simulate
from ..core.common.arrays import Array
from ..core.kriging.global_system import GlobalSystem
from .measuring import in_processes, row

FIELDS, WELLS = 600, 25
GRID = Grid.covering((0, 0, 2400, 2400), 100)
_FIRST_WELLS, _STEP_OUT = 8, 330


class Design(NamedTuple):
    siting: str  # "at random", "offsets" or "on seismic"
    has_seismic: bool = False
    is_skewed: bool = False


DESIGNS = [
    Design(siting, has_seismic, is_skewed)
    for is_skewed in (False, True)
    for siting, has_seismic in (("at random", False), ("offsets", False), ("on seismic", True), ("on seismic", False))
]


@functools.cache
def _system() -> GlobalSystem:
    return GlobalSystem(parse_model("0.02 nugget + 0.98 spherical(960)"), GRID.centers())


def _offsets(values: Array, generator: np.random.Generator) -> Array:
    """Drill some cells at random, and then each beside one of the best third so far."""
    centers, cells = GRID.centers(), generator.choice(len(values), _FIRST_WELLS, replace=False).tolist()
    while len(cells) < WELLS:
        best = sorted(cells, key=lambda cell: -values[cell])[: max(3, len(cells) // 3)]
        near = np.linalg.norm(centers - centers[generator.choice(best)], axis=1) <= _STEP_OUT
        near[cells] = False
        cells += [int(generator.choice(np.flatnonzero(near)))] if near.any() else []
    return np.array(cells)


def drilled_field(design: Design, seed: int) -> tuple[Wells, Array, Maps | None]:
    """Draw the wells, the true thickness of every cell, and the seismic attribute if the design gives it."""
    generator = np.random.default_rng([16, seed])
    scores, other = (_system().correlate(generator.standard_normal(GRID.cell_count)) for _ in range(2))
    thickness, attribute = (
        15 * np.exp(0.45 * scores) if design.is_skewed else 20 + 6 * scores,
        0.7 * scores + 0.714 * other,
    )
    if design.siting == "offsets":
        cells = _offsets(thickness, generator)
    else:
        odds = np.exp(attribute * (design.siting == "on seismic"))
        cells = generator.choice(len(odds), WELLS, replace=False, p=odds / odds.sum())
    seismic = Maps({"attribute": attribute.reshape(GRID.shape)}, GRID, kind="synthetic")
    return Wells(GRID.centers()[cells], thickness[cells]), thickness, seismic if design.has_seismic else None


def outcome(case: tuple[Design, int]) -> tuple[bool, bool, float]:
    """Whether the true volume is below P90, whether it is above P10, and the relative error of P50."""
    warnings.simplefilter("ignore", WellGridWarning)
    wells, truth, seismic = drilled_field(*case)
    ensemble = simulate(wells, GRID, secondary=seismic, realizations=200, seed=case[1])
    low, middle, high = np.quantile(ensemble.values.sum(axis=(1, 2, 3)), [0.1, 0.5, 0.9])
    return truth.sum() < low, truth.sum() > high, middle / truth.sum() - 1


def main() -> None:
    row("Wells", "`SECONDARY`", "Thickness", "P90 to P10 holds, %", "Below P90, %", "Above P10, %", "P50 is off by, %")
    row(*["---"] * 7)
    for design in DESIGNS:
        below, above, error = 100 * np.mean(in_processes(outcome, [(design, seed) for seed in range(FIELDS)]), axis=0)
        given, kind = "yes" if design.has_seismic else "no", "lognormal" if design.is_skewed else "Gaussian"
        row(design.siting, given, kind, f"{100 - below - above:.0f}", f"{below:.0f}", f"{above:.0f}", f"{error:+.1f}")
