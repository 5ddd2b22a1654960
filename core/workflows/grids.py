"""The grid for a job, with whatever the user left open chosen from the wells."""

from __future__ import annotations

import numpy as np

from ..common.feedback import Feedback
from ..common.messages import Message, readable_number
from ..data.grid import Extent, Grid, round_size
from ..data.wells import Wells
from ..variography.classes import log_spacing

_MARGIN = 0.05
_CELLS_ALONG = {2: 300, 3: 120}  # at most, along the longer side
_MOST_LAYERS = 20


def extent_around(wells: Wells, reach: float, feedback: Feedback) -> Extent:
    """The wells' bounding box with a margin. A lone well has no box, and gets `reach` on every side."""
    low, high = wells.corners
    margin = _MARGIN * float((high - low).max()) or reach or 1.0
    feedback.note(Message("The grid covers the wells with a margin of {margin}.", margin=readable_number(margin, 3)))
    return Extent(*(low - margin), *(high + margin))


def default_cell_size(extent: Extent, dimensions: int) -> float:
    return round_size(extent.longest_side / _CELLS_ALONG[dimensions]) if extent.longest_side > 0 else 1.0


def with_layers(grid: Grid, wells: Wells, z_min: float | None, z_max: float | None, layers: int | None) -> Grid:
    """By default the layers span the samples, and are no thinner than the step between them."""
    depths = wells.coordinates[:, 2]
    step = log_spacing(wells)[0]
    margin = 0.5 if np.ptp(depths) == 0 else 0.0
    low = float(depths.min()) - margin if z_min is None else z_min
    high = float(depths.max()) + margin if z_max is None else z_max
    if layers is None:
        layers = int(np.clip(round((high - low) / step), 1, _MOST_LAYERS)) if step else 1 if margin else _MOST_LAYERS
    return grid.layered(low, high, layers)


def describe_grid(grid: Grid, of_points: bool = True) -> Message:
    plan = Message(
        "The grid has {columns} × {rows} cells of {width} × {height}.{points}",
        points=Message(" Each value is for the point at a cell's center, not for the cell's average.")
        if of_points
        else "",
        columns=grid.columns,
        rows=grid.rows,
        width=readable_number(grid.cell_width, 7),
        height=readable_number(grid.cell_height, 7),
    )
    if grid.z_min is None:
        return plan
    return Message(
        "{plan} Layers: {layers}, each {thickness} thick, with the first starting at Z = {z}.",
        plan=plan,
        layers=grid.layers,
        thickness=readable_number(grid.layer_thickness),
        z=readable_number(grid.z_min, 7),
    )
