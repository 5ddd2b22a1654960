"""Finished maps: estimates, quantiles and probabilities."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import InitVar, dataclass, field
from pathlib import Path
from typing import Any

from ..common.arrays import Array
from ..common.libraries import library
from .ensemble import on_grid_axes, xarray_attributes
from .grid import Grid


@dataclass(eq=False, repr=False)
class Maps(dict[str, Array]):
    """A dictionary of maps by band name, such as "median", "estimate" or "P(>0.12)".

    Each is an array of (layers, rows, columns), with row 0 in the north and NaN for no value, or of (points,) for
    estimates at points. Probabilities run from 0 to 1, and the others are in the property's unit.

    Attributes
    ----------
    grid : Grid or None
        None for estimates at points.
    run : dict
        The field, model and settings that reproduce the maps.
    crs : str
        As WKT, or empty.
    path : Path or None
        The file that they were streamed to, if any. Each map then reads from that file whatever is indexed.
    kind : str
        What a file of them is marked as: "summary", "variogram map" or "synthetic".
    """

    bands: InitVar[Mapping[str, Array]]
    grid: Grid | None
    run: dict[str, Any] = field(default_factory=dict)
    crs: str = ""
    path: Path | None = None
    kind: str = "summary"

    def __post_init__(self, bands: Mapping[str, Array]) -> None:
        self.update(bands)

    def to_xarray(self) -> Any:
        """Give an `xarray.Dataset` with a variable for each band, over z if the grid is 3-D, y and x, or over point."""
        bands = {name: on_grid_axes(each, self.grid) if self.grid else ("point", each) for name, each in self.items()}
        return library("xarray").Dataset(bands, attrs=xarray_attributes(self.crs, self.run))


MOST_LIKELY = "most likely"  # the name of the band that holds the likeliest facies
