"""A synthetic oil field to try everything on."""

from __future__ import annotations

import os
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, Callable

import numpy as np
from scipy import ndimage

from ..common.arrays import Array
from ..common.feedback import DEFAULT_FEEDBACK, Feedback, Quiet
from ..common.public import public
from ..data.grid import Grid
from ..data.maps import Maps
from ..data.table import WellTable
from ..data.wells import Wells
from ..synthetic.field import CRS, POROSITY_MODEL, SampleField, make_sample_field
from ..synthetic.logs import write_sample_logs
from ..variography.constructors import Spherical
from .simulation import simulate

_SEISMIC_NOISE = Spherical(0.35, 1100)


@dataclass(frozen=True)
class SampleData:
    """A synthetic field in UTM zone 31 north. None of its values was measured.

    Attributes
    ----------
    wells : WellTable
        70 wells with porosity as a fraction, permeability_md, thickness_m and facies.
    boundary : ndarray, (corners, 2)
    faults : list of ndarray, (corners, 2)
    crs : str
        The code of their CRS.
    """

    wells: WellTable = field(repr=False)
    boundary: Array = field(repr=False)
    faults: list[Array] = field(repr=False)
    _field: SampleField = field(repr=False)
    crs: str = CRS

    def seismic(self, feedback: Feedback = DEFAULT_FEEDBACK) -> Maps:
        """Make the band "impedance": a blurred and noisy view of one porosity field that passes through the wells."""
        low, high = np.round(self.boundary.min(axis=0) - 300, -2), np.round(self.boundary.max(axis=0) + 300, -2)
        grid, seed = Grid.covering((*low, *high), 50), 2 * self._field.seed
        options: dict[str, Any] = {"realizations": 1, "normal_scores": False, "mean": 0.0, "feedback": Quiet(feedback)}
        rock = simulate(Wells(self._field.coordinates, self._field.quality), grid, POROSITY_MODEL, seed=seed, **options)
        noise = simulate(None, grid, _SEISMIC_NOISE, seed=seed + 1, **options)
        impedance = 7600 - 550 * ndimage.gaussian_filter((rock.values + noise.values)[0, 0], 1.5)
        return Maps({"impedance": impedance[None]}, grid, kind="synthetic")

    def write_logs(self, folder: str | os.PathLike[str] | Callable[[str], Path]) -> None:
        """Write 16 LAS files and tops.csv into a folder, or to the path that a function gives for each name."""
        write_sample_logs(self._field, folder if callable(folder) else Path(folder).joinpath)


@public
def sample_data(seed: int = 1) -> SampleData:
    """Make a synthetic oil field: wells, a boundary, two faults, a seismic attribute and logs.

    Parameters
    ----------
    seed : int
        Each gives another field.

    Returns
    -------
    SampleData
    """
    made = make_sample_field(seed)
    columns = {"well": made.names, **made.properties, "facies": made.facies, "source": ["synthetic"] * len(made.names)}
    return SampleData(WellTable(columns, positions=made.coordinates), made.boundary, made.faults, made)
