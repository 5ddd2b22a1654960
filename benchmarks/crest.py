"""Whether P90 to P10 holds the true rock volume above a contact, when the wells are on the crest of a structure."""

from __future__ import annotations

import functools
import warnings
from typing import NamedTuple

import numpy as np
from scipy import ndimage, spatial

from ..core import Ensemble, Grid, WellGridWarning, Wells, simulate, volumes
from ..core.common.arrays import Array
from ..core.common.feedback import DEFAULT_FEEDBACK, Feedback, Quiet
from ..core.common.messages import Message
from ..core.formats.surfaces.irap import read_irap_binary
from ..core.workflows.volumetrics import VolumesResult
from .data_sets import data_folder
from .measuring import in_processes, row

DRAWS, DOMES = 60, 200  # for each row: of wells on a real surface, and of synthetic fields
WELLS = 15
_REALIZATIONS = 200
_CELL = 280.0  # every 7th node of Drogon, and every 14th of Reek
_CONSTANT_THICKNESS = 40.0
_SEISMIC_ERROR = 15.0
_CREST, _GUIDED, _AROUND = "on the crest", "on the crest, with seismic", "around the trap"


class Design(NamedTuple):
    name: str
    percentile: float | None  # of the top, at which the contact is; the dome has its own
    wells: str
    error_range: float = 0.0  # of the seismic surface, in meters


# At the 30th percentile both true traps reach the edge of their surfaces. At the 15th they close.
_DESIGNS = [
    *(Design(name, 30, _GUIDED, reach) for reach in (4000, 2000) for name in ("Drogon", "Reek")),
    *(Design(name, 30, _CREST) for name in ("Drogon", "Reek")),
    Design("dome", None, _CREST),
    *(Design(name, 15, _AROUND) for name in ("Drogon", "Reek")),
    Design("dome", None, _AROUND),
]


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
    thickness = _nodes("04_basevolantis", 7) - top if name == "Drogon" else _CONSTANT_THICKNESS
    (rows, columns), inside = top.shape, ~np.isnan(top)
    grid = Grid(0.0, rows * _CELL, _CELL, _CELL, columns, rows, inside=None if inside.all() else inside)
    return Structure(grid, top, thickness, float(np.nanpercentile(top, percentile)))


def dome(draw: int) -> Structure:
    """A closed dome with a relief of 150 m, 5 m of roughness and any azimuth, and a contact 70 m below its crest."""
    generator, grid = np.random.default_rng([4, draw]), Grid.covering((-4000, -4000, 4000, 4000), 250)
    angle, (x, y) = generator.uniform(0, np.pi), grid.centers().T
    along, across = x * np.cos(angle) + y * np.sin(angle), y * np.cos(angle) - x * np.sin(angle)
    relief = 150 * np.exp(-((along / 2600) ** 2) - (across / generator.uniform(1400, 2600)) ** 2)
    top = 2150 - relief.reshape(grid.shape[1:]) + 5 * _smooth_noise(grid.shape[1:], generator)
    return Structure(grid, top, _CONSTANT_THICKNESS, 2070.0)


def _smooth_noise(shape: tuple[int, ...], generator: np.random.Generator) -> Array:
    """With a mean of 0, a standard deviation of 1, and a Gaussian variogram whose range is 7 cells."""
    noise = ndimage.gaussian_filter(generator.standard_normal(np.add(shape, 16)), 2)[8:-8, 8:-8]
    return (noise - noise.mean()) / noise.std()


def crest_cells(truth: Structure, draw: int, count: int = WELLS) -> Array:
    """The flat indices of wells that are only where the top is no more than 20 m below the contact."""
    return np.random.default_rng([1, draw]).choice(np.flatnonzero(truth.top <= truth.contact + 20), count, False)


def surrounding_cells(truth: Structure, draw: int, count: int = WELLS) -> Array:
    """The flat indices of wells: a third in the trap, and the rest evenly spaced on a ring two cells outside it."""
    generator, trap = np.random.default_rng([3, draw]), truth.top < truth.contact
    around, mapped = np.argwhere(ndimage.binary_dilation(trap, iterations=2)), np.argwhere(~np.isnan(truth.top))
    corners = around[spatial.ConvexHull(around).vertices]
    ring, outer = np.vstack([corners, corners[:1]]), count - count // 3
    along = np.append(0, np.cumsum(np.hypot(*np.diff(ring, axis=0).T)))
    places = (np.arange(outer) + generator.random()) / outer * along[-1]
    nearest = spatial.cKDTree(mapped).query(np.transpose([np.interp(places, along, axis) for axis in ring.T]))[1]
    inner = generator.choice(np.flatnonzero(trap), count // 3, False)
    return np.union1d(np.ravel_multi_index(tuple(mapped[nearest].T), trap.shape), inner)


def seismic_surface(truth: Structure, draw: int, error_range: float) -> Array:
    """The top plus an error with a Gaussian variogram, as a sum of random waves."""
    generator, count = np.random.default_rng([2, draw]), 200
    phases = truth.grid.centers() @ generator.normal(0, np.sqrt(6) / error_range, (2, count))
    waves = np.cos(phases + generator.uniform(0, 2 * np.pi, count)).sum(axis=1) * np.sqrt(2 / count)
    return truth.top + _SEISMIC_ERROR * waves.reshape(truth.top.shape)


def wells_at(truth: Structure, cells: Array, values: Array) -> Wells:
    return Wells(truth.grid.centers()[cells], values.ravel()[cells])


def estimated_volumes(
    truth: Structure, cells: Array, seismic: Array | None, draw: int, feedback: Feedback = DEFAULT_FEEDBACK
) -> VolumesResult:
    """Simulate the top, and the thickness unless it is constant, and sum the rock above the contact."""
    grid, thickness = truth.grid, truth.thickness
    guide = None if seismic is None else Ensemble(seismic[None, None].astype(np.float32), grid)
    top = simulate(wells_at(truth, cells, truth.top), grid, secondary=guide, realizations=_REALIZATIONS, seed=2 * draw)
    simulated = (
        thickness
        if isinstance(thickness, float)
        else simulate(wells_at(truth, cells, thickness), grid, realizations=_REALIZATIONS, seed=2 * draw + 1)
    )
    return volumes(
        top=top, thickness=simulated, contact=truth.contact, z_direction="depth", map_unit="meters", feedback=feedback
    )


class _Warned(Quiet):
    """Whether the volume was said to lie outside the wells or to reach the edge of the map."""

    of_extrapolation = False

    def warn(self, message: Message) -> None:
        self.of_extrapolation |= any(words in str(message) for words in ("outside the wells", "edge of the map"))


def _outcome(case: tuple[Design, int]) -> list[float]:
    """Whether the truth is under P90 and whether over P10, the error of P50, OUTSIDE_WELLS, and whether it warned."""
    warnings.simplefilter("ignore", WellGridWarning)
    (name, percentile, wells, error_range), draw = case
    truth, warned = dome(draw) if percentile is None else structure(name, percentile), _Warned(DEFAULT_FEEDBACK)
    cells = (surrounding_cells if wells == _AROUND else crest_cells)(truth, draw)
    seismic = seismic_surface(truth, draw, error_range) if error_range else None
    found = estimated_volumes(truth, cells, seismic, draw, warned)
    low, middle, high, _ = np.divide(found.total, truth.volume)
    return [low > 1, high < 1, middle - 1, found.outside_wells, warned.of_extrapolation]


def main() -> None:
    shares = "P90 to P10 holds", "Truth under P90", "Over P10", "Median error of P50", "Outside the wells", "Warns"
    row(
        "Structure",
        "Contact, percentile of the top",
        "Wells",
        "Range of the seismic error, m",
        *(f"{name}, %" for name in shares),
    )
    row(*["---"] * 10)
    for design in _DESIGNS:
        cases = [(design, draw) for draw in range(DOMES if design.name == "dome" else DRAWS)]
        found = 100 * np.array(in_processes(_outcome, cases))
        below, above, _, outside, warned = found.mean(axis=0)
        figures = [f"{share:.0f}" for share in (100 - below - above, below, above, outside, warned)]
        figures.insert(3, f"{np.median(found[:, 2]):+.1f}")
        row(
            design.name,
            design.percentile or "",
            design.wells,
            f"{design.error_range:.0f}" if design.error_range else "",
            *figures,
        )
