"""Whether q10 to q90 holds on structure maps beyond the wells: the outer third is hidden and predicted."""

from __future__ import annotations

import warnings
from collections.abc import Iterator

import numpy as np

from ..core import WellGridWarning, Wells, import_surface, krige
from ..core.common.arrays import Array
from .data_sets import data_folder, data_sets
from .measuring import in_processes, row

DRAWS = {30: 30, 60: 20, 150: 8, 450: 3}  # by the number of wells, of which a third are hidden
_SURFACES = {"Drogon": "01_topvolantis.gri", "Reek": "topreek_rota.gri"}


def structures() -> Iterator[tuple[str, Wells]]:
    """List the picks of the public tops, and the nodes of the public surfaces as if each were a well."""
    yield from ((name, wells) for name, wells in data_sets() if "Teapot" in name or "top" in name)
    for name, file in _SURFACES.items():
        with warnings.catch_warnings():
            warnings.simplefilter("ignore", WellGridWarning)
            surface = import_surface(data_folder() / "equinor_surfaces" / file)
        depths = np.ravel(surface.values)
        known = np.flatnonzero(np.isfinite(depths))
        yield name, Wells(surface.grid.centers()[known], depths[known])


def split(wells: Wells, count: int, draw: int) -> tuple[Wells, Wells]:
    """Draw so many wells, and part the two thirds nearest their center from the rest."""
    drawn = wells.subset(np.random.default_rng([count, draw]).permutation(len(wells))[:count])
    order = np.argsort(np.linalg.norm(drawn.coordinates - drawn.coordinates.mean(axis=0), axis=1))
    return drawn.subset(order[: 2 * len(drawn) // 3]), drawn.subset(order[2 * len(drawn) // 3 :])


def _outcome(case: tuple[Wells, Wells]) -> Array:
    """The shares of the hidden wells below q10 and above q90, and the RMSE of the median."""
    warnings.simplefilter("ignore", WellGridWarning)
    known, hidden = case
    known.metadata = known.metadata._replace(field="top")
    maps, truth = krige(known, hidden.coordinates, method="multi-Gaussian"), hidden.values
    error = np.sqrt(np.mean((maps["median"] - truth) ** 2))
    return np.array([np.mean(truth < maps["q10"]), np.mean(truth > maps["q90"]), error])


def main() -> None:
    row("Surface", *(f"{count} wells" for count in DRAWS), "All wells", "Mean", "RMSE")
    row(*["---"] * (len(DRAWS) + 4))
    for name, wells in structures():
        groups = [
            [split(wells, count, draw) for draw in range(draws if count < len(wells) else 0)]
            for count, draws in DRAWS.items()
        ]
        groups.append([split(wells, len(wells), 0)] if len(wells) < 2000 else [])
        found = iter(in_processes(_outcome, [case for group in groups for case in group]))
        means = np.array([np.mean([next(found) for _ in group] or [np.full(3, np.nan)], axis=0) for group in groups])
        inside = 100 * (1 - means[:, 0] - means[:, 1])
        cells = ("" if np.isnan(each) else f"{each:.0f}" for each in [*inside, np.nanmean(inside)])
        row(name, *cells, f"{np.nanmean(means[:, 2]):.3g}")
