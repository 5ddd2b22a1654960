"""Contour lines and areas, traced by GDAL between the centers of cells."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np

from ..common.arrays import Array
from ..common.errors import InputError
from ..common.feedback import Feedback, stop_if_canceled
from ..common.libraries import gdal, ogr
from ..data.grid import Grid
from .geotiff import checked
from .in_memory import memory_raster, memory_vectors

_NO_DATA = -1e30


def _traced(values: Array, grid: Grid, options: list[str], feedback: Feedback) -> Iterator[tuple[float, Any]]:
    """Run GDAL's contouring on (rows, columns), and yield each feature's number and geometry."""

    def goes_on(fraction: float, *_: object) -> bool:
        feedback.progress(fraction)
        return not feedback.canceled()

    def error(reason: str) -> InputError:
        stop_if_canceled(feedback)
        return InputError("GDAL could not trace the contours: {reason}", reason=reason)

    raster = memory_raster(grid, gdal.GDT_Float64)
    raster.WriteRaster(0, 0, *values.shape[::-1], np.where(np.isfinite(values), values, _NO_DATA).tobytes())
    source = memory_vectors()
    layer = source.CreateLayer("", geom_type=ogr.wkbMultiPolygon if "POLYGONIZE=YES" in options else ogr.wkbLineString)
    layer.CreateField(ogr.FieldDefn("level", ogr.OFTReal))
    with checked(error):
        gdal.ContourGenerateEx(raster.GetRasterBand(1), layer, [*options, f"NODATA={_NO_DATA}"], callback=goes_on)
    stop_if_canceled(feedback)
    for feature in layer:
        yield feature.GetField(0), feature.GetGeometryRef()


def lines_at_whole_numbers(values: Array, grid: Grid, levels: range, feedback: Feedback) -> list[tuple[int, Array]]:
    """Trace (rows, columns) of float64 at each of `levels`, and list each line's level and its (vertices, 2)."""
    options = ["ELEV_FIELD=0", f"FIXED_LEVELS={','.join(map(str, range(len(levels))))}"]
    return [
        (levels[round(level)], np.array(line.GetPoints())[:, :2])
        for level, line in _traced(values - levels.start, grid, options, feedback)
        if line.GetPointCount() > 1 and line.Length() > 0
    ]


def area_below_zero(values: Array, grid: Grid, feedback: Feedback) -> bytes | None:
    """Trace where (rows, columns) of float64, all between -1 and 1, are negative, as a multipolygon in WKB."""
    whole = ogr.Geometry(ogr.wkbMultiPolygon)
    for top, area in _traced(values, grid, ["ELEV_FIELD_MAX=0", "LEVEL_INTERVAL=1", "POLYGONIZE=YES"], feedback):
        for part in area if top <= 0 else ():
            whole.AddGeometry(part)
    return None if whole.IsEmpty() else bytes(whole.ExportToWkb())


def cut_at_faults(lines: list[tuple[int, Array]], faults: Sequence[Array], grid: Grid) -> list[tuple[int, Array]]:
    """Drop the pieces of lines between cells that a fault parts, where they would draw its throw as a slope."""
    corner = np.array([grid.west - grid.cell_width / 2, grid.north + grid.cell_height / 2])
    size, last = np.array([grid.cell_width, -grid.cell_height]), np.array([grid.columns, grid.rows])
    crossed = np.zeros(last + 1, dtype=bool)  # the squares whose corners are the centers of four cells
    for fault in faults:
        vertices = (fault - corner) / size
        for start, end in zip(vertices, vertices[1:]):
            steps = min(int(20 * np.abs(end - start).max()), 10**6) + 2
            places = np.floor(np.linspace(start, end, steps)).astype(np.int64)
            crossed[tuple(places[((places >= 0) & (places <= last)).all(axis=1)].T)] = True
    pieces = []
    for level, line in lines:
        squares = np.clip(((line[1:] + line[:-1]) / 2 - corner) / size, 0, last).astype(np.int64)
        pieces += [(level, each) for each in np.split(line, 1 + np.flatnonzero(crossed[tuple(squares.T)]))]
    return [(level, line) for level, line in pieces if len(line) > 1]
