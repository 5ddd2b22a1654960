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

WELLS = 25
GRID = Grid.covering((0, 0, 2400, 2400), 100)
_FIRST_WELLS, _STEP_OUT = 8, 330


class Design(NamedTuple):
    siting: str  # "offsets", "on seismic" or "at random"
    has_seismic: bool = False
    is_skewed: bool = False
    fields: int = 200


DESIGNS = [
    Design("offsets", fields=800),
    Design("on seismic", has_seismic=True, fields=300),
    Design("on seismic"),
    Design("offsets", is_skewed=True),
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
    generator = np.random.default_rng([18, seed])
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
    shares = "P90 to P10 holds", "Truth under P90", "Over P10", "Mean error of P50"
    row("Wells", "`SECONDARY`", "Thickness", "Fields", *(f"{name}, %" for name in shares))
    row(*["---"] * 8)
    for design in DESIGNS:
        cases = [(design, seed) for seed in range(design.fields)]
        below, above, error = 100 * np.mean(in_processes(outcome, cases), axis=0)
        given, kind = "yes" if design.has_seismic else "no", "lognormal" if design.is_skewed else "Gaussian"
        figures = (f"{share:.0f}" for share in (100 - below - above, below, above))
        row(design.siting, given, kind, design.fields, *figures, f"{error:+.1f}")
