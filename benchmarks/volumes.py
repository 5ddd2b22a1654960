"""Whether P90 to P10 holds the true volume, for thickness and porosity simulated from few wells with one seed."""

from __future__ import annotations

import os
import tempfile

import numpy as np

from .fields import EXTENT, GRID, random_field
from .measuring import in_processes, row, write_wells
from .plugin import run_algorithm

FIELDS, WELLS = 200, 25  # in each group
_CASES = ("gross rock", "pore volume", "pore volume, with `KEEP_PAIRS`")


def _outcome(case: tuple[int, bool, int]) -> list[tuple[bool, bool]]:
    """For each of the cases, whether the truth is below P90, and whether it is above P10."""
    count, skewed, seed = case
    thickness, porosity = random_field(count, skewed, seed), random_field(count, False, FIELDS + seed)
    with tempfile.TemporaryDirectory() as folder:
        stacks = {}
        for name, field in (("THICKNESS", thickness), ("POROSITY", porosity)):
            stacks[f"{name}_RASTER"] = stack = os.path.join(folder, f"{name}.tif")
            table = write_wells(folder, field.wells, name)
            grid = {"EXTENT": EXTENT, "CELL_SIZE": GRID.cell_width}
            run_algorithm("simulate", INPUT=table, FIELD=name, SEED=seed, REALIZATIONS=200, OUTPUT=stack, **grid)
        gross, found = thickness.truth * GRID.cell_width**2, []
        for truth, inputs in (
            (gross.sum(), {"THICKNESS_RASTER": stacks["THICKNESS_RASTER"]}),
            (gross @ porosity.truth, stacks),
            (gross @ porosity.truth, {**stacks, "KEEP_PAIRS": True}),
        ):
            results = run_algorithm("volumes", OUTPUT="memory:", **inputs)
            found.append((truth < results["P90"], truth > results["P10"]))
        return found


def main() -> None:
    row("Thickness", *(f"{name}: inside (below, above), %" for name in _CASES))
    row(*["---"] * 4)
    for skewed in (False, True):
        shares = 100 * np.mean(in_processes(_outcome, [(WELLS, skewed, seed) for seed in range(FIELDS)]), axis=0)
        cells = (f"{100 - below - above:.0f} ({below:.0f}, {above:.0f})" for below, above in shares)
        row("skewed" if skewed else "Gaussian", *cells)
