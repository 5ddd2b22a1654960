"""Bands of a stack at a size for showing."""

from __future__ import annotations

import json
from dataclasses import dataclass, replace
from pathlib import Path

from ..common.arrays import Array
from ..data.categories import Categories
from ..data.grid import Grid
from .geotiff import RasterReader
from .stacks import held_statistics


@dataclass(frozen=True)
class Preview:
    """One band of a stack, thinned to at most 400 cells a side.

    Attributes
    ----------
    statistic : str
        Such as "median", or "realization".
    name : str
        The band's name.
    band : int
        The band's number, from 1.
    values : ndarray, (rows, columns)
    categories : Categories or None
        The names of the codes, for facies.
    """

    statistic: str
    name: str
    band: int
    values: Array
    categories: Categories | None = None

    @property
    def is_probability(self) -> bool:
        """Whether its values run from 0 to 1."""
        return self.statistic.startswith("P(")


def previews_of(path: Path) -> list[Preview]:
    """Read the middle layer of each statistic of a summary stack, or of the first realization of any other raster."""
    with RasterReader(path) as raster:
        names, layers = held_statistics(raster) or ["realization"], int(raster.metadata.get("WELLGRID_LAYERS", 1))
        first, *others = (preview(raster, place * layers + layers // 2, name) for place, name in enumerate(names))
        return [
            replace(first, categories=Categories.of_run(json.loads(raster.metadata.get("WELLGRID_RUN", "{}")))),
            *others,
        ]


def preview(raster: RasterReader, index: int, statistic: str) -> Preview:
    """Read the band of that index, from 0."""
    step, rows, columns = preview_step(raster.grid), slice(0, raster.grid.rows), slice(0, raster.grid.columns)
    return Preview(
        statistic, raster.band(index).name, index + 1, raster.read([index], rows, columns)[0, ::step, ::step].copy()
    )


def preview_step(grid: Grid) -> int:
    """Give the step between the rows, and the columns, that a preview keeps."""
    return -(-max(grid.rows, grid.columns) // 400)
