"""Bands of a stack at a size for showing."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path

from ..common.arrays import Array
from ..data.categories import Categories
from ..data.grid import Grid
from .geotiff import RasterReader


@dataclass(frozen=True)
class Preview:
    """One band of a stack, read back for showing."""

    statistic: str
    name: str
    band: int  # from 1
    values: Array
    categories: Categories | None = None

    @property
    def is_probability(self) -> bool:
        return self.statistic.startswith("P(")


def middle_layers(path: Path, statistics: list[str], layers: int) -> list[Preview]:
    with RasterReader(path) as raster:
        return [preview(raster, place * layers + layers // 2, name) for place, name in enumerate(statistics)]


def preview(raster: RasterReader, index: int, statistic: str) -> Preview:
    step, rows, columns = preview_step(raster.grid), slice(0, raster.grid.rows), slice(0, raster.grid.columns)
    return Preview(
        statistic, raster.band(index).name, index + 1, raster.read([index], rows, columns)[0, ::step, ::step].copy()
    )


def preview_step(grid: Grid) -> int:
    """A map for showing holds every so-manyth row and column."""
    return -(-max(grid.rows, grid.columns) // 400)
