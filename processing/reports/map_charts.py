"""Charts in map view."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...core.common.arrays import fixed_subsample, group_means
from ...core.common.messages import readable_number
from ...core.data.grid import Grid
from ...core.data.wells import Wells
from ...core.formats.previews import Preview, preview_step
from ..outputs.vectors import geometry_from_wkb
from ..styles.ramps import VIRIDIS, Ramp
from .charts import Chart, Trace, chart, line, numbers, points

_UNIT_SYMBOLS = {"meters": "m", "feet": "ft", "kilometers": "km"}
_MOST_WELLS = 3000


def unit_symbol(unit: str) -> str:
    """Abbreviate a unit of distance, such as meters to m. An unknown one stays as it is."""
    return _UNIT_SYMBOLS.get(unit, unit)


def with_unit(label: str, unit: str | None) -> str:
    """Append the unit's symbol to a label, in parentheses, if the unit is known."""
    return f"{label} ({unit_symbol(unit)})" if unit else label


def plan_chart(title: str, remark: str, traces: list[Trace], unit: str | None, height: int = 520) -> Chart:
    """Make a chart in map view, with X and Y at the same scale."""
    axis = {"constrain": "domain", "exponentformat": "none", "showgrid": False, "ticks": "outside", "nticks": 4}
    axis.update(showline=True, mirror=True, linecolor="#c3cad1")
    x, y = with_unit("X", unit), with_unit("Y", unit)
    return chart(title, remark, traces, x, y, xaxis=axis, yaxis={**axis, "scaleanchor": "x"}, height=height)


def color_scale(colors: tuple[str, ...]) -> list[list[Any]]:
    """Spread colors evenly from 0 to 1, as a Plotly color scale."""
    return [[place, color] for place, color in Ramp(colors, 0, 1).stops]


_COLOR_BAR = {"thickness": 12, "len": 0.8, "outlinewidth": 0, "exponentformat": "e"}


def raster_trace(shown: Preview, grid: Grid, ramp: Ramp) -> Trace:
    """Make a heatmap of a band's preview, placed on the grid."""
    step = preview_step(grid)
    return {
        "type": "heatmap",
        "z": numbers(shown.values, 3),
        "x0": float(grid.first_center[0]),
        "dx": grid.cell_width * step,
        "y0": float(grid.first_center[1]),
        "dy": -grid.cell_height * step,
        "zmin": ramp.low,
        "zmax": ramp.high,
        "colorscale": color_scale(ramp.colors),
        "colorbar": _COLOR_BAR,
        "hoverongaps": False,
        "hovertemplate": "%{z}<extra></extra>",
    }


def wells_trace(wells: Wells, colored: bool = False) -> Trace:
    """Make a trace with a dot for each well, labeled, and optionally colored, by the mean of its samples."""
    shown = fixed_subsample(wells.well_count, _MOST_WELLS)
    first = wells.first_samples[shown]
    means = group_means(wells.well_index, wells.values)[shown]
    labels = [f"{wells.label(index)}: {readable_number(value)}" for index, value in zip(first, means)]
    size = 6 if len(shown) < 200 else 2.5
    marker: dict[str, Any] = {"size": size, "color": "white", "line": {"color": "#111", "width": size / 6}}
    if colored:
        low, high = np.quantile(means, [0.01, 0.99]).tolist()
        marker.update(color=numbers(means), size=1.8 * size, cmin=low, cmax=high, colorbar=_COLOR_BAR)
        marker.update(colorscale=color_scale(VIRIDIS))
    x, y = wells.positions[shown].T
    return {**points(x, y, labels=labels, **marker), "hoverinfo": "text"}


def outline_traces(*shapes: bytes | None) -> list[Trace]:
    """Make the outlines of polygons in well-known binary, as a list of one trace. None is skipped."""
    polygons = map(geometry_from_wkb, filter(None, shapes))
    parts = [part for each in polygons if each for part in each.simplify(each.length() / 20_000).asGeometryCollection()]
    rings = [ring for part in parts for ring in part.asPolygon()]
    corners = [corner for ring in rings for corner in [*((each.x(), each.y()) for each in ring), (np.nan, np.nan)]]
    x, y = np.array(corners).reshape(-1, 2).T
    return [line(x, y, color="#333", width=1)]
