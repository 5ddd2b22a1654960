"""Bands of a stack at a size for showing."""

from __future__ import annotations

import json
import re
from contextlib import suppress
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import numpy as np

from ..common.arrays import Array
from ..data.categories import Categories
from ..data.drilled_area import DrilledArea
from ..data.fields import stated_unit
from ..data.grid import Grid
from ..data.maps import MOST_LIKELY
from ..data.natural_zero import is_depth
from ..data.round_numbers import is_flat
from ..data.wells import WellMetadata, Wells
from .geotiff import RasterReader
from .stacks import held_statistics

_ON_ONE_SCALE = re.compile(r"median|mean|estimate|realization|q[\d.e-]+")
_UNIT_IN_NAME = re.compile(r"[\W_](m|ft|feet|ms|pct|percent|%|mpa|gpa|psi|bar|ppm)$", re.IGNORECASE)
_SPELLINGS = {"feet": "ft", "pct": "%", "percent": "%", "mpa": "MPa", "gpa": "GPa"}
_MOST_CELLS = 16_000_000  # to read for a color scale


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
    unit : str
        That of the values, or empty if it is not known.
    is_depth : bool
        Whether the values are depths, of which the lowest is the crest.
    is_bowl : bool
        Whether it is a subsidence, whose few deepest cells matter most.
    """

    statistic: str
    name: str
    band: int
    values: Array
    categories: Categories | None = None
    unit: str = ""
    is_depth: bool = False
    is_bowl: bool = False

    @property
    def is_probability(self) -> bool:
        """Whether its values run from 0 to 1."""
        return self.statistic.startswith("P(")


def previews_of(path: Path) -> list[Preview]:
    """Read the middle layer of each statistic of a summary stack, or of the first realization of any other raster."""
    with RasterReader(path) as raster:
        names, layers = _statistics_and_layers(raster)
        return [preview(raster, place * layers + layers // 2, name) for place, name in enumerate(names)]


def _statistics_and_layers(raster: RasterReader) -> tuple[list[str], int]:
    """List a raster's statistics, or else only "realization", and count the layers of each."""
    return held_statistics(raster) or ["realization"], int(raster.metadata.get("WELLGRID_LAYERS", 1))


def run_of(raster: RasterReader) -> dict[str, Any]:
    """Read the record of the run that wrote a raster, which is empty for another program's."""
    with suppress(TypeError, ValueError):
        return dict(json.loads(raster.metadata.get("WELLGRID_RUN", "{}")))
    return {}


def preview(raster: RasterReader, index: int, statistic: str) -> Preview:
    """Read the band of that index, from 0."""
    step, run = preview_step(raster.grid), run_of(raster)
    values = _read(raster, index)[::step, ::step].copy()
    shown = Preview(statistic, raster.band(index).name, index + 1, values)
    if statistic in ("realization", MOST_LIKELY) and (categories := Categories.of_run(run)):
        return replace(shown, categories=categories)
    is_value = scale_of(statistic) == "value"
    if raster.metadata.get("WELLGRID_KIND") == "variogram map" or not has_unit(statistic):
        return shown
    is_bowl = is_value and "subsidence" in run
    return replace(shown, unit=unit_of(run), is_depth=is_value and _holds_depths(run, values), is_bowl=is_bowl)


def _read(raster: RasterReader, index: int) -> Array:
    return raster.read([index], slice(0, raster.grid.rows), slice(0, raster.grid.columns))[0]


def has_unit(name: str) -> bool:
    """Tell whether a statistic, or a band of that name, is in the property's unit."""
    statistic = re.split("[ ,]", name)[0]
    return statistic == "stddev" or scale_of(statistic) == "value"


def unit_of(run: dict[str, Any]) -> str:
    """Give the unit that a run or its table states, or else that which ends its field's name, as in top_ft."""
    if "unit" in run:  # a derived property, which may have none, keeps the record of its source
        return str(run["unit"] or "")
    field = str(run.get("field") or "")
    ending = found[1].lower() if (found := _UNIT_IN_NAME.search(field)) else ""
    return str(run.get("field_unit") or stated_unit(field) or _SPELLINGS.get(ending, ending))


def _holds_depths(run: dict[str, Any], values: Array) -> bool:
    """Tell depths by the field's name or, for a map of wells, by values that are large and far from 0."""
    known = values[np.isfinite(values)]
    if not len(known) or "unit" in run or run.get("minimum") == 0:
        return False
    # A map is always smooth, and so is this line of its values. Two alone are not, which leaves the name to decide.
    line = np.quantile(known, np.linspace(0.2, 0.8, 30 if "model" in run and not run.get("z_field") else 2))
    wells = Wells(np.arange(len(line)), line)
    wells.metadata = WellMetadata(str(run.get("field") or ""))
    return is_depth(wells)


def scale_of(statistic: str) -> str:
    """Name the color scale of a statistic. The median, the quantiles and the mean share one, "value"."""
    return "value" if _ON_ONE_SCALE.fullmatch(statistic) else "probability" if statistic[:2] == "P(" else statistic


def bands_on_scale(raster: RasterReader, statistic: str) -> dict[str, range]:
    """Give the indices of the bands that share a statistic's scale, by statistic. Of realizations, the first's."""
    names, layers = _statistics_and_layers(raster)
    return {
        name: range(place * layers, min((place + 1) * layers, raster.band_count))
        for place, name in enumerate(names)
        if scale_of(name) == scale_of(statistic)
    }


def telling_values(values: Array, grid: Grid, run: dict[str, Any]) -> Array:
    """List the values of (rows, columns) that a scale should resolve: those among the wells, if the run records them.

    A trend runs far beyond the wells, and would leave the drilled area one color and few contours.
    """
    known, area = np.isfinite(values), DrilledArea.of_run(run)
    if area is None or area.is_guided or not len(area.outline) or not np.allclose(area.extent, grid.extent, 1e-9):
        return values[known]
    x = grid.west + (np.arange(grid.columns) + 0.5) * grid.cell_width
    y = grid.north - (np.arange(grid.rows) + 0.5) * grid.cell_height
    (x1, y1), (x2, y2) = area.outline.T[:, :, None], np.roll(area.outline, -1, axis=0).T[:, :, None]
    edges = np.where((y1 <= y) != (y2 <= y), x1 + (y - y1) * (x2 - x1) / np.where(y1 == y2, 1, y2 - y1), np.nan)
    among = values[known & (x >= np.fmin.reduce(edges)[:, None]) & (x <= np.fmax.reduce(edges)[:, None])]
    is_telling = len(among) > known.sum() / 20 and not is_flat(float(among.min()), float(among.max()))
    return among if is_telling else values[known]


def scale_samples(raster: RasterReader, shown: Preview) -> list[Preview]:
    """Sample each statistic on the scale of `shown` over its layers. Each sample holds the extremes of those."""
    bands, found = bands_on_scale(raster, shown.statistic), []
    run = run_of(raster) if scale_of(shown.statistic) == "value" else {}  # a stddev is of most interest far from wells
    most = max(_MOST_CELLS // (raster.grid.cell_count * max(len(bands), 1)), 3)
    for name, indices in bands.items():
        parts, chosen = [], np.unique(np.linspace(indices[0], indices[-1], min(most, len(indices))).round())
        for index in chosen.astype(np.int64).tolist():
            if len(known := telling_values(_read(raster, index), raster.grid, run)):
                parts += [
                    known[:: (len(known) * len(chosen) // 50_000) | 1].copy(),
                    np.array([known.min(), known.max()]),
                ]
        found.append(replace(shown, statistic=name, values=np.concatenate(parts or [np.zeros(0)])))
    return found or [shown]


def preview_step(grid: Grid) -> int:
    """Give the step between the rows, and the columns, that a preview keeps."""
    return -(-max(grid.rows, grid.columns) // 400)
