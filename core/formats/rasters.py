"""Rasters other than the two kinds of stack."""

from __future__ import annotations

import re
from pathlib import Path
from typing import Any

from ..common.arrays import Array
from ..common.errors import InputError
from ..common.feedback import Feedback, stop_if_canceled
from ..data.grid import Grid
from ..stats.transforms import NormalScoreTable, back_transform
from ..variography.surface import VariogramSurface
from .geotiff import Band, RasterReader, RasterWriter
from .previews import Preview, middle_layers
from .stacks import check_stack_fits, stack_metadata


def write_variogram_surface(path: Path, surface: VariogramSurface, crs: str, run: dict[str, Any]) -> list[Preview]:
    metadata = stack_metadata("variogram map", surface.grid, {**run, "center": surface.center.tolist()})
    with RasterWriter(path, surface.grid, crs, [Band("gamma", {}), Band("pairs", {})], metadata) as writer:
        writer.write(0, surface.gammas)
        writer.write(1, surface.pairs)
    return [Preview("gamma", "gamma", 1, surface.gammas)]


def write_sample_raster(path: Path, grid: Grid, values: Array, name: str, crs: str) -> list[Preview]:
    with RasterWriter(path, grid, crs, [Band(name, {})], stack_metadata("synthetic", grid, {})) as writer:
        writer.write(0, values)
    return [Preview(name, name, 1, values)]


def back_transform_file(source: str, path: Path, table: NormalScoreTable, feedback: Feedback) -> list[Preview]:
    """Every band from normal scores to values. Returns the first."""
    with RasterReader(source) as raster:
        bands = [raster.band(index) for index in range(raster.band_count)]
        if refused := [band.name for band in bands if re.match(r"mean|stddev|P\(", band.name)]:
            raise InputError(
                "Bands such as {name} do not come back through a table. Transform the realizations, then summarize.",
                name=refused[0],
            )
        check_stack_fits(path, raster.grid, len(bands))
        # The record of the run, with its median, describes the scores and not these values.
        metadata = {key: value for key, value in raster.metadata.items() if key != "WELLGRID_RUN"}
        rows, columns = slice(0, raster.grid.rows), slice(0, raster.grid.columns)
        with RasterWriter(
            path, raster.grid, raster.crs, [Band(name, _kept(items)) for name, items in bands], metadata
        ) as writer:
            for index in range(len(bands)):
                stop_if_canceled(feedback)
                scores = raster.read([index], rows, columns)[0]
                if index == 0:
                    table.check_scores(scores, feedback)
                writer.write(index, back_transform(table, scores))
                feedback.progress((index + 1) / len(bands))
    return middle_layers(path, ["value"], 1)


def _kept(metadata: dict[str, str]) -> dict[str, str]:
    return {key: value for key, value in metadata.items() if not key.startswith("STATISTICS_")}
