"""What an impedance raster adds to 50 wells, against the true porosity of Pyrcz's synthetic field."""

from __future__ import annotations

import tempfile
from pathlib import Path

import numpy as np

from ..core import Grid, Maps, write_stack
from .data_sets import data_folder, data_sets
from .measuring import in_processes, row
from .plugin import run_on_wells

DRAWS = 10


def _outcome(draw: int) -> list[list[float]]:
    """Without the raster and with it: the median map's RMSE, and the share of the truth between q10 and q90."""
    stem = data_folder() / "pyrcz_geodatasets" / "spatial_nonlinear_MV_facies_v13_truth"
    truth, impedance = (np.loadtxt(f"{stem}_{name}.csv", delimiter=",") for name in ("por", "AI"))
    everyone = dict(data_sets())["Pyrcz v13, Por"]
    wells = everyone.subset(np.random.default_rng(draw).permutation(len(everyone))[:50])
    with tempfile.TemporaryDirectory() as folder:
        raster = Path(folder, "impedance.tif")
        write_stack(
            Maps({"impedance": impedance[None]}, Grid.covering((0, 0, 1000, 1000), 10), kind="synthetic"), raster
        )
        maps = [
            run_on_wells("wellstomaps", wells, TEMPLATE=str(raster), SECONDARY=each) for each in (None, str(raster))
        ]
    return [
        [np.mean((median - truth) ** 2) ** 0.5, 100 * np.mean((low <= truth) & (truth <= high))]
        for median, low, high, *_ in maps
    ]


def main() -> None:
    found = np.array(in_processes(_outcome, range(DRAWS)))
    row("Guide", "RMSE of the median, porosity %", "Best and worst draw", "Truth between q10 and q90, %")
    row(*["---"] * 4)
    for name, (errors, coverages) in zip(("none", "impedance"), found.transpose(1, 2, 0)):
        row(name, f"{errors.mean():.2f}", f"{errors.min():.2f} to {errors.max():.2f}", f"{coverages.mean():.0f}")
