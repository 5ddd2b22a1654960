"""The grid of a workflow, with whatever the user left open chosen from the wells."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any, Union

import numpy as np

from ..common.errors import InputError
from ..common.feedback import Feedback
from ..common.messages import Message, readable_number
from ..common.public import plain_value, unusable
from ..data.ensemble import Ensemble
from ..data.grid import Extent, Grid
from ..data.maps import Maps
from ..data.round_numbers import round_size
from ..data.wells import Wells
from ..formats.polygons import as_wkb, extent_of_shape, within_boundary
from ..variography.classes import log_spacing
from ..variography.record import ModelRecord
from .arguments import Numbers, as_numbers

_MARGIN = 0.05
_CELLS_ALONG = {2: 300, 3: 120}  # at most, along the longer side
_MOST_LAYERS = 20


@dataclass(frozen=True)
class GridOptions:
    """A grid to be fitted to the wells. What is left out is chosen, and the notes say how.

    Attributes
    ----------
    cell_size : float, optional
        In the unit of the coordinates. By default a round size that gives up to 300 cells across, or 120 in 3-D.
    extent : (west, south, east, north), optional
        By default that of the boundary, or of the wells with a margin.
    template : Grid, optional
        A 2-D grid whose cells are used, in place of the extent and the cell size.
    boundary : polygons, optional
        A ring of (corners, 2), a list of rings, a Shapely geometry or WKB. Cells outside get no value. It needs GDAL.
    z_min, z_max, layers : optional
        For 3-D wells. By default up to 20 layers span the samples.
    slices : sequence of float, optional
        The lowest Z of each of several depth slices, in place of the Z limits.
    slice_thickness : float, optional
        Of each, in the unit of Z. Each is divided into the `layers`.
    """

    cell_size: float | None = None
    extent: tuple[float, float, float, float] | None = None
    template: Grid | None = None
    boundary: Any = None
    z_min: float | None = None
    z_max: float | None = None
    layers: int | None = None
    slices: Numbers = None
    slice_thickness: float | None = None

    def __post_init__(self) -> None:
        for name, value in vars(self).items():
            object.__setattr__(self, name, plain_value(value))
        if not (self.template is None or isinstance(self.template, Grid)):
            raise unusable("template", self.template)


GridLike = Union[Grid, GridOptions, Maps, Ensemble, float, None]  # maps and realizations lend their grid


def as_grid(
    grid: GridLike, wells: Wells | None, record: ModelRecord | None, of_points: bool, feedback: Feedback
) -> Grid:
    """Fit a grid to the wells, unless it is one already. A lone well is mapped as far as the range of `record`."""
    if isinstance(grid, (Maps, Ensemble)) and grid.grid:
        return grid.grid
    if isinstance(grid, Grid):
        return grid
    if not (grid is None or isinstance(grid, (GridOptions, int, float, np.number))):
        raise unusable("grid", grid)
    options = grid if isinstance(grid, GridOptions) else GridOptions(grid)
    boundary = None if options.boundary is None else as_wkb(options.boundary)
    plan = options.template or _plan(options, boundary, wells, record, feedback)
    found = _with_layers(plan, options, wells) if wells else _with_layers_given(plan, options)
    feedback.note(_describe_grid(found, of_points))
    return within_boundary(found, boundary) if boundary else found


def _plan(
    options: GridOptions, boundary: bytes | None, wells: Wells | None, record: ModelRecord | None, feedback: Feedback
) -> Grid:
    if options.extent is not None:
        extent = Extent(*options.extent)
    elif boundary:
        extent = extent_of_shape(boundary)
    elif wells is None:
        raise InputError("With no wells, give an extent, a template or a boundary.")
    else:
        low, high = wells.on_line(0).corners
        margin = _MARGIN * float((high - low).max()) or (record.most_likely.horizontal_range if record else 0) or 1.0
        feedback.note(
            Message("The grid covers the wells with a margin of {margin}.", margin=readable_number(margin, 3))
        )
        extent = Extent(*(low - margin), *(high + margin))
    if options.cell_size is not None:
        return Grid.covering(extent, options.cell_size)
    is_3d = wells.dimensions == 3 if wells else options.z_min is not None
    return Grid.covering(
        extent, round_size(extent.longest_side / _CELLS_ALONG[3 if is_3d else 2]) if extent.longest_side > 0 else 1.0
    )


def _with_layers(plan: Grid, options: GridOptions, wells: Wells) -> Grid:
    starts, thickness = as_numbers(options.slices), options.slice_thickness
    has_limits = (options.z_min, options.z_max) != (None, None)
    if starts or thickness is not None:
        if wells.dimensions < 3 or not starts or thickness is None or has_limits:
            raise InputError(
                "Slices need the Z field, their lowest Z's and their thickness, in place of Z_MIN and Z_MAX."
            )
        return _spanning_samples(plan, wells, starts[0], starts[0] + thickness, options.layers).sliced(starts)
    if wells.dimensions == 3:
        return _spanning_samples(plan, wells, options.z_min, options.z_max, options.layers)
    if has_limits or (options.layers or 1) > 1:
        raise InputError("Layers and Z limits need the samples' depths. Give the Z field, or leave them empty.")
    return plan


def _with_layers_given(plan: Grid, options: GridOptions) -> Grid:
    if options.z_min is not None and options.z_max is not None and options.layers is not None:
        return plan.layered(options.z_min, options.z_max, options.layers)
    if (options.z_min, options.z_max) != (None, None) or (options.layers or 1) > 1:
        raise InputError("With no wells, a 3-D grid needs all of Z_MIN, Z_MAX and LAYERS.")
    return plan


def _spanning_samples(grid: Grid, wells: Wells, z_min: float | None, z_max: float | None, layers: int | None) -> Grid:
    """Add layers, which by default span the samples and are no thinner than the step between them."""
    depths = wells.coordinates[:, 2]
    step = log_spacing(wells)[0]
    margin = 0.5 if np.ptp(depths) == 0 else 0.0
    low = float(depths.min()) - margin if z_min is None else z_min
    high = float(depths.max()) + margin if z_max is None else z_max
    if layers is None:
        layers = int(np.clip(round((high - low) / step), 1, _MOST_LAYERS)) if step else 1 if margin else _MOST_LAYERS
    return grid.layered(low, high, layers)


def _describe_grid(grid: Grid, of_points: bool) -> Message:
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
