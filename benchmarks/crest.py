"""Whether P90 to P10 holds the true rock volume above a contact, when the wells are on the crest of a structure."""

from __future__ import annotations

import functools
import warnings
from typing import NamedTuple

import numpy as np
from scipy import ndimage

from ..core import Ensemble, Grid, WellGridWarning, Wells, simulate, volumes
from ..core.common.arrays import Array
from ..core.common.feedback import DEFAULT_FEEDBACK
from ..core.formats.surfaces.irap import read_irap_binary
from ..core.workflows.volumetrics import VolumesResult
from .data_sets import data_folder
from .measuring import row
from .plugin import in_processes

DRAWS = 200  # of wells, for each row
WELLS = 15
_REALIZATIONS = 200
_CELL = 280.0  # every 7th node of Drogon, and every 14th of Reek
_REEK_THICKNESS = 40.0
_SEISMIC_ERROR = 15.0


class Structure(NamedTuple):
    """A true reservoir, in meters of depth. The maps are (rows, columns), with NaN off the surface."""

    grid: Grid
    top: Array
    thickness: Array | float
    contact: float

    @property
    def volume(self) -> float:
        """The rock above the contact, in m³."""
        return float(np.nansum(np.clip(self.contact - self.top, 0, self.thickness))) * self.grid.cell_width**2


def _nodes(name: str, step: int) -> Array:
    """In the file's own rows and columns, so that nothing is resampled."""
    content = (data_folder() / "equinor_surfaces" / f"{name}.gri").read_bytes()
    return read_irap_binary(content, DEFAULT_FEEDBACK).values[::step, ::step].astype(float)


@functools.cache
def structure(name: str, percentile: float = 30) -> Structure:
    """Drogon or Reek, with the contact at a percentile of the top."""
    top = _nodes("01_topvolantis", 7) if name == "Drogon" else _nodes("topreek_rota", 14)
    thickness = _nodes("04_basevolantis", 7) - top if name == "Drogon" else _REEK_THICKNESS
    (rows, columns), inside = top.shape, ~np.isnan(top)
    grid = Grid(0.0, rows * _CELL, _CELL, _CELL, columns, rows, inside=None if inside.all() else inside)
    return Structure(grid, top, thickness, float(np.nanpercentile(top, percentile)))


def crest_cells(truth: Structure, draw: int, count: int = WELLS) -> Array:
    """The flat indices of wells that are only where the top is no more than 20 m below the contact."""
    return np.random.default_rng([1, draw]).choice(np.flatnonzero(truth.top <= truth.contact + 20), count, False)


def seismic_surface(truth: Structure, draw: int) -> Array:
    """The top plus an error with a mean of 0 and a Gaussian variogram, whose range is about 2 km."""
    error = ndimage.gaussian_filter(np.random.default_rng([2, draw]).standard_normal(np.add(truth.top.shape, 16)), 2)
    error = error[8:-8, 8:-8]
    return truth.top + _SEISMIC_ERROR * (error - error.mean()) / error.std()


def wells_at(truth: Structure, cells: Array, values: Array) -> Wells:
    return Wells(truth.grid.centers()[cells], values.ravel()[cells])


def estimated_volumes(truth: Structure, cells: Array, seismic: Array | None, draw: int) -> VolumesResult:
    """Simulate the top, and the thickness unless it is constant, and sum the rock above the contact."""
    grid, thickness = truth.grid, truth.thickness
    guide = None if seismic is None else Ensemble(seismic[None, None].astype(np.float32), grid)
    top = simulate(wells_at(truth, cells, truth.top), grid, secondary=guide, realizations=_REALIZATIONS, seed=2 * draw)
    simulated = (
        thickness
        if isinstance(thickness, float)
        else simulate(wells_at(truth, cells, thickness), grid, realizations=_REALIZATIONS, seed=2 * draw + 1)
    )
    return volumes(top=top, thickness=simulated, contact=truth.contact, z_direction="depth", map_unit="meters")


def _outcome(case: tuple[str, bool, int]) -> list[float]:
    """Whether the truth is below P90, whether it is above P10, and the relative error of P50."""
    warnings.simplefilter("ignore", WellGridWarning)
    name, guided, draw = case
    truth = structure(name)
    seismic = seismic_surface(truth, draw) if guided else None
    found = estimated_volumes(truth, crest_cells(truth, draw), seismic, draw).total
    return [truth.volume < found.p90, truth.volume > found.p10, found.p50 / truth.volume - 1]


def main() -> None:
    row("Structure", "Wells", "P90 to P10 holds, %", "Truth under P90, %", "Over P10, %", "Median error of P50, %")
    row(*["---"] * 6)
    for name in ("Drogon", "Reek"):
        for guided in (False, True):
            below, above, errors = 100 * np.transpose(in_processes(_outcome, [(name, guided, n) for n in range(DRAWS)]))
            shares = 100 - below.mean() - above.mean(), below.mean(), above.mean()
            design = "on the crest, with seismic" if guided else "on the crest"
            row(name, design, *(f"{share:.0f}" for share in shares), f"{np.median(errors):+.1f}")
