"""Charts in map view."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np

from ...core.common.arrays import Array, group_means
from ...core.common.libraries import ogr
from ...core.common.messages import readable_number
from ...core.data.grid import Grid
from ...core.data.round_numbers import is_flat
from ...core.data.wells import Wells
from ...core.formats.previews import Preview, preview_step
from ..styles.ramps import VIRIDIS, Ramp
from .charts import Cells, Chart, Line, Points, Trace

_UNIT_SYMBOLS = {"meters": "m", "feet": "ft", "kilometers": "km"}


def unit_symbol(unit: str) -> str:
    """Abbreviate a unit of distance, such as meters to m. An unknown one stays as it is."""
    return _UNIT_SYMBOLS.get(unit, unit)


def with_unit(label: str, unit: str | None) -> str:
    """Append the unit's symbol to a label, in parentheses, if the unit is known."""
    return f"{label} ({unit_symbol(unit)})" if unit else label


def plan_chart(title: str, remark: str, traces: Sequence[Trace], unit: str | None, height: int = 480) -> Chart:
    """Make a chart in map view, with X and Y at the same scale."""
    return Chart(title, remark, traces, with_unit("X", unit), with_unit("Y", unit), height, equal_scales=True)


def raster_trace(shown: Preview, grid: Grid, ramp: Ramp) -> Cells:
    """Make a trace of a band's preview, placed on the grid."""
    x, y = grid.first_center[:2]
    return Cells(shown.values, (x, y), (grid.cell_width, grid.cell_height), preview_step(grid), ramp)


def wells_trace(wells: Wells, colored: bool = False) -> Points:
    """Make a trace with a dot for each well, labeled, and optionally colored, by the mean of its samples."""
    first, means = wells.first_samples, group_means(wells.well_index, wells.values)

    def label(well: int) -> str:
        return f"{wells.label(first[well])}: {readable_number(means[well])}"

    x, y = wells.positions.T
    size = float(np.clip(70 / np.sqrt(len(x)), 2, 6).round(1))
    if not colored:
        return Points(x, y, color="white", label=label, size=size, outlined=True)
    low, high = np.quantile(means, [0.01, 0.99]).tolist()
    margin = (0.1 * abs(high) or 1.0) if is_flat(low, high) else 0  # equal values must look equal
    ramp = Ramp(VIRIDIS, low - margin, high + margin)
    return Points(x, y, label=label, size=2 * size, values=means, ramp=ramp, outlined=len(x) < 1000)


def outline_traces(*shapes: bytes | None) -> list[Trace]:
    """Make the outlines of polygons in well-known binary, as a list of one trace or of none. None is skipped."""
    rings = [ring for shape in shapes if shape for ring in _rings(ogr.CreateGeometryFromWkb(shape))]
    if not rings:
        return []
    x, y = np.concatenate([part for ring in rings for part in (ring, [[np.nan, np.nan]])]).T
    return [Line(x, y, color="#333", width=1)]


def _rings(geometry: Any) -> Iterator[Array]:
    for index in range(geometry.GetGeometryCount()):
        yield from _rings(geometry.GetGeometryRef(index))
    if not geometry.GetGeometryCount() and geometry.GetPointCount():
        yield np.array(geometry.GetPoints(2))
