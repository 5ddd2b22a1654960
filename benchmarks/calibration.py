"""Whether the probabilities of `wellstomaps` hold: its maps against the truth of synthetic fields."""

from __future__ import annotations

import numpy as np

from ..core.common.arrays import Array
from .fields import EXTENT, GRID, random_field
from .measuring import in_processes, row
from .plugin import run_on_wells

FIELDS = 200  # in each group


def _outcome(case: tuple[int, bool, int]) -> tuple[float, float, Array, Array]:
    """The shares of the truth below q10 and above q90, the stated probabilities, and whether each came true."""
    wells, truth = random_field(*case)
    thresholds = np.quantile(wells.values, [0.2, 0.5, 0.8])
    maps = run_on_wells(
        "wellstomaps",
        wells,
        EXTENT=EXTENT,
        CELL_SIZE=GRID.cell_width,
        THRESHOLDS="; ".join(map(str, thresholds)),
    ).reshape(-1, len(truth))
    return np.mean(truth < maps[1]), np.mean(truth > maps[2]), maps[5:].ravel(), (truth > thresholds[:, None]).ravel()


def main() -> None:
    row("Wells", "Field", "Between q10 and q90, %", "Below, %", "Above, %", "Largest error of a probability")
    row(*["---"] * 6)
    for count in (15, 25, 50):
        for skewed in (False, True):
            cases = [(count, skewed, seed) for seed in range(FIELDS)]
            below, above, stated, happened = (np.array(each) for each in zip(*in_processes(_outcome, cases)))
            inside = 100 * (1 - below - above)
            tenths = np.minimum(10 * stated.ravel(), 9).astype(int)
            errors = np.bincount(tenths, (happened - stated).ravel()) / np.bincount(tenths)
            row(
                count,
                "skewed" if skewed else "Gaussian",
                f"{inside.mean():.1f} ± {inside.std() / np.sqrt(FIELDS):.1f}",
                f"{100 * below.mean():.1f}",
                f"{100 * above.mean():.1f}",
                f"{np.abs(errors).max():.3f}",
            )
