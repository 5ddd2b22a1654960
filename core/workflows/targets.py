"""The places that kriging estimates, a grid or points, and the estimates there."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, Callable, Union

import numpy as np

from ..common.arrays import Array
from ..common.errors import InputError
from ..common.feedback import DEFAULT_FEEDBACK, Feedback, Portion
from ..common.messages import Message
from ..common.public import unusable
from ..data.drilled_area import DrilledArea
from ..data.ensemble import Ensemble
from ..data.fields import guess_coordinate_field, has_coordinates
from ..data.grid import Grid
from ..data.maps import Maps
from ..data.table import WellTable
from ..data.wells import WellMetadata, Wells
from ..diagnostics.misties import WellTies
from ..estimation.estimates import Estimator, box_around, estimate_points, estimated_tiles
from ..formats.crs import parse_crs
from ..formats.stored import Output, collect_maps
from ..modeling.preparation import embed_line_in_map
from ..variography.record import ModelRecord
from .arguments import ModelLike, as_model
from .grids import GridLike, GridOptions, as_grid
from .results import constraint_maps
from .tables import as_table
from .wells import in_crs

TargetsLike = Union[GridLike, Array, Sequence[Sequence[float]], Sequence[float]]


@dataclass(eq=False, repr=False)
class Estimates(Maps):
    """`Maps` from kriging, with what they rest on.

    Attributes
    ----------
    at_points : dict
        The same bands at the points that were asked for, each (points,).
    model : ModelRecord or None
        The property's variogram models. In indicator kriging each threshold has its own, which `run` lists.
    correlation : float or None
        In cokriging, with the second field or the raster. `run` has the second and the cross sills.
    ties : WellTies or None
        From `krige` on a grid: each well against the first band in its cell. `ties.table` lists them.
    """

    at_points: dict[str, Array] = field(default_factory=dict)
    model: ModelRecord | None = None
    correlation: float | None = None
    ties: WellTies | None = None
    _wells: Wells | None = None

    def constraint(self, output: Output = None, feedback: Feedback = DEFAULT_FEEDBACK) -> Maps:
        """Map how far the wells constrain each cell, from 0 where it is extrapolated to 1 at a well.

        Parameters
        ----------
        output : path, optional
            A GeoTIFF to stream the result to, in place of holding it in memory.

        Returns
        -------
        Maps
            With the band "constraint", on the same grid.
        """
        if self.grid is None or self._wells is None:
            raise InputError("Estimates at points have no grid. Write them as a table.")
        return constraint_maps(self._wells, self.grid, self, output, feedback)


def as_points(points: Any, wells: Wells, feedback: Feedback) -> Wells:
    """Convert an array, wells, or a table whose header tells its X and Y, to points in the CRS of `wells`."""
    if isinstance(points, Wells):
        return in_crs(points, wells.metadata.crs)
    crs = points.crs if isinstance(points, WellTable) else ""
    if isinstance(points, Mapping) or hasattr(points, "columns"):
        points = _coordinates_in(points, wells, feedback)
    if isinstance(points, str) or np.ndim(points) == 0:
        raise unusable("targets", points)
    found = Wells(points, np.zeros(len(points)))
    found.metadata = WellMetadata(crs=crs)
    found = in_crs(found, wells.metadata.crs)
    if wells.metadata.crs and _could_be_degrees(found) and not _could_be_degrees(wells):
        feedback.warn(
            Message(
                "The targets look like degrees, but the wells are worked in {crs}. Give the targets in that CRS.",
                crs=parse_crs(wells.metadata.crs).name,
            )
        )
    return found


def _coordinates_in(source: Any, wells: Wells, feedback: Feedback) -> Any:
    """Give a table's points, with a Z if the wells have one. One that names no X and Y is passed on as it is."""
    names = [str(each) for each in (source if isinstance(source, Mapping) else source.columns)]
    positions = source.positions if isinstance(source, WellTable) else None
    if positions is None and not has_coordinates(names):
        return source
    table = as_table(source, feedback)
    axes = [guess_coordinate_field(names, axis) for axis in "XY"] if positions is None else []
    if wells.dimensions == 3:
        others = [name for name in names if name not in axes]
        axes.append(others[0] if axes and len(others) == 1 else table.find(wells.metadata.z_field or "z"))
    return np.column_stack([*([] if positions is None else positions.T[:2]), *table.numbers(*axes, feedback=feedback)])


def _could_be_degrees(points: Wells) -> bool:
    return points.dimensions > 1 and bool((np.abs(points.coordinates[:, :2]) <= (180, 90)).all())


class KrigingTargets:
    """The grid and the points to estimate at, with the wells and the model laid out for them."""

    def __init__(
        self, wells: Wells, model: ModelLike, targets: TargetsLike, points: Any, of_points: bool, feedback: Feedback
    ) -> None:
        record, self.grid, self._points = as_model(model, wells.metadata, feedback), None, None
        if targets is None or isinstance(targets, (Grid, GridOptions, Maps, Ensemble, int, float)):
            self.grid = as_grid(targets, wells, record, of_points, feedback)
        else:
            if points is not None:
                feedback.warn(Message("The targets are points already, so the other points were ignored."))
            points = targets
        self.northing = float(self.grid.first_center[1]) if self.grid else 0.0
        mapped: Callable[[Array], Array] | None = self.grid.maps if self.grid else None
        if points is not None:
            given = as_points(points, wells, feedback)
            if given.dimensions != wells.dimensions:
                raise InputError("The targets need as many coordinates as the wells, {count}.", count=wells.dimensions)
            self._points, mapped = (
                given.on_line(self.northing).coordinates,
                mapped or box_around(wells, given.coordinates),
            )
        self.wells, self.record = embed_line_in_map(wells.mapped_on(mapped) if mapped else wells, record, self.northing)
        self.fitting, self.is_guided = Portion(feedback, 0, 0.2), False

    def estimate(
        self, estimator: Estimator, output: Output, feedback: Feedback, on_grid: Estimator | None = None, **more: Any
    ) -> Estimates:
        """Estimate at the points and on the grid, which may have an estimator of its own."""
        metadata, middle = self.wells.metadata, 0.2 if self._points is None else 0.3 if self.grid else 1
        run = {**metadata.describe(), **(on_grid or estimator).describe()}
        at_points = (
            {} if self._points is None else estimate_points(estimator, self._points, Portion(feedback, 0.2, middle))
        )
        if self.grid:
            run.update(DrilledArea.of(estimator.wells, self.grid, self.is_guided).describe())
        if self.grid is None:
            if output is not None:
                raise InputError("Estimates at points have no grid. Write them as a table.")
            return Estimates(at_points, None, run, metadata.crs, at_points=at_points, **more)
        tiles = estimated_tiles(on_grid or estimator, self.grid, Portion(feedback, middle, 1))
        maps = collect_maps(estimator.names, tiles, self.grid, run, metadata.crs, output, dtype=float)
        return Estimates(maps, **vars(maps), at_points=at_points, _wells=estimator.wells, **more)
