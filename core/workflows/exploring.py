"""Statistics, declustering and trends of the wells."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from ..common.arrays import Array
from ..common.feedback import DEFAULT_FEEDBACK, Feedback
from ..common.messages import Message
from ..common.public import public
from ..data.trend import Trend
from ..data.wells import Wells
from ..diagnostics.distribution import SampleDistribution
from ..diagnostics.exploration import Exploration, Relation, explore, relate
from ..formats.polygons import as_wkb
from ..stats.decluster import DEFAULT_OFFSETS, CellDeclustering, cell_sizes_between, decluster_by_cells
from ..stats.polygons import VoronoiPolygon, decluster_by_polygons
from ..stats.screening import screen_positions, screen_values
from ..stats.trend import FittedTrend
from ..variography.classes import DOWN_THE_WELL, OMNIDIRECTIONAL, default_lags, default_vertical_lags, log_spacing
from ..variography.experimental import ExperimentalVariogram, experimental_variograms
from .arguments import Choice, chosen
from .stacks import RasterLike, as_surface
from .wells import WellsLike, as_samples, column_of


@dataclass(frozen=True)
class DescribeResult(Exploration):
    """An `Exploration` of the wells, with their relation to a second field.

    Attributes
    ----------
    distribution : SampleDistribution
    spacings : SampleDistribution
        Of the distance from each well to the nearest other.
    relation : Relation or None
        The correlations, and the regression of the second field on the property.
    second : ndarray, (samples,), or None
        That field's values.
    wells : Wells
        The samples, grouped by well where they are logs.
    """

    distribution: SampleDistribution = field(repr=False)
    spacings: SampleDistribution = field(repr=False)
    relation: Relation | None
    second: Array | None = field(repr=False)
    wells: Wells = field(repr=False)


@public
def describe(
    wells: WellsLike,
    *,
    field: str | None = None,
    second: str | Array | None = None,
    feedback: Feedback = DEFAULT_FEEDBACK,
) -> DescribeResult:
    """Describe a property: its statistics, normality, outliers, trends along the axes, and the well spacing.

    Parameters
    ----------
    wells : Wells, path or table
        The samples. `field` names the property's column of a table; `read_wells` has more options.
    second : str or array of (samples,), optional
        Another column, to correlate with the property.

    Returns
    -------
    DescribeResult
        `raw` and `declustered` hold the mean, quantiles and moments, in the property's unit.
    """
    wells = as_samples(wells, field, feedback)
    found = explore(wells, feedback)
    others = None if second is None else column_of(wells, second, feedback)
    relation = None if others is None else relate(wells.values, others)
    if second is not None and not relation:
        feedback.warn(Message("The two fields have no correlation: one is constant, or under 3 samples have both."))
    distances = wells.nearest_distances[~wells.strays]
    spacings = SampleDistribution(distances, np.ones(len(distances)))
    return DescribeResult(
        **vars(found),
        distribution=SampleDistribution(wells.values, found.weights),
        spacings=spacings,
        relation=relation,
        second=others,
        wells=wells,
    )


@dataclass(frozen=True)
class Declustering(SampleDistribution):
    """A `SampleDistribution` under declustering weights, with how they were found.

    Attributes
    ----------
    cells : CellDeclustering or None
        The cell size, and the curve of the mean that it was chosen from.
    polygons : list
        For each Voronoi polygon its WKB, one of its samples, and its area.
    """

    cells: CellDeclustering | None = field(default=None, repr=False)
    polygons: Sequence[VoronoiPolygon] = field(default=(), repr=False)


@public
def decluster(
    wells: WellsLike,
    *,
    field: str | None = None,
    method: Choice = "cells",
    cell_size: float | None = None,
    smallest_size: float | None = None,
    largest_size: float | None = None,
    sizes: int | None = None,
    offsets: int = DEFAULT_OFFSETS,
    boundary: Any = None,
    feedback: Feedback = DEFAULT_FEEDBACK,
) -> Declustering:
    """Weigh the samples so that crowded wells count for less, by cells (Journel 1983) or by Voronoi polygons.

    Parameters
    ----------
    wells : Wells, path or table
        The samples. `field` names the property's column of a table; `read_wells` has more options.
    method : "cells" or "polygons"
        Polygons need GDAL.
    cell_size : float, optional
        In the unit of the coordinates. By default the one that moves the mean most.
    smallest_size, largest_size, sizes : optional
        The cell sizes to try, and how many. By default 10 to 20, up to 1.5 times the spacing of sparse wells.
    offsets : int
        The weights are averaged over so many shifted grids.
    boundary : polygons, optional
        Where the Voronoi polygons stop, as for `GridOptions`. By default just beyond the outermost wells.

    Returns
    -------
    Declustering
        Its `weights`, (samples,), average 1, and `declustered.mean` is the mean under them.
    """
    wells = as_samples(wells, field, feedback)
    screen_positions(wells, feedback)
    if chosen(method, ("cells", "polygons")) == 1:
        weights, polygons = decluster_by_polygons(wells, None if boundary is None else as_wkb(boundary), feedback)
        return Declustering(wells.values, weights, polygons=polygons)
    if boundary is not None:
        feedback.warn(Message("The boundary and the polygon output belong to the Voronoi method. They were ignored."))
    cells = decluster_by_cells(
        wells, cell_sizes_between(wells, smallest_size, largest_size, sizes), offsets, feedback, cell_size
    )
    return Declustering(wells.values, cells.weights, cells)


@dataclass(frozen=True)
class Detrended:
    """Wells with a trend taken out.

    Attributes
    ----------
    wells : Wells
    trend : FittedTrend
        With `fitted` and `residuals`, each (samples,), the share of the variance `explained`, and its `formula`.
    """

    wells: Wells = field(repr=False)
    trend: FittedTrend

    def variograms(self, feedback: Feedback = DEFAULT_FEEDBACK) -> list[list[ExperimentalVariogram]]:
        """Measure the variogram of the values and that of the residuals: down the wells for a trend in Z."""
        wells = self.wells
        if wells.dimensions == 3 and log_spacing(wells)[0] and (self.trend.form.z_degree or wells.well_count < 2):
            lags, direction = default_vertical_lags(wells), DOWN_THE_WELL
        else:
            lags, direction = default_lags(wells), OMNIDIRECTIONAL
        both = wells.values, self.trend.residuals
        return [experimental_variograms(wells.with_values(each), lags, [direction], feedback=feedback) for each in both]

    @property
    def relation(self) -> Relation | None:
        """The regression of the values on the trend."""
        return relate(self.trend.fitted, self.wells.values)


@public
def detrend(
    wells: WellsLike,
    *,
    field: str | None = None,
    degree: int | None = None,
    z_degree: int = 0,
    raster: RasterLike | None = None,
    feedback: Feedback = DEFAULT_FEEDBACK,
) -> Detrended:
    """Fit a polynomial in X, Y and Z, a regression on a raster, or both, by least squares.

    Parameters
    ----------
    wells : Wells, path or table
        The samples. `field` names the property's column of a table; `read_wells` has more options.
    degree, z_degree : int
        In X and Y, and in Z, from 0 to 3. By default a plane, unless a raster or a degree in Z is given.
    raster : raster, optional
        A path, `Maps` or function of (points, 2), on whose first band the values are regressed.

    Returns
    -------
    Detrended
    """
    wells = as_samples(wells, field, feedback)
    wells.require_variation()
    screen_positions(wells, feedback)
    screen_values(wells, feedback)
    covariate = (
        None if raster is None else as_surface(raster, "TREND_RASTER", wells.metadata.crs, feedback, is_guide=True)
    )
    if degree is None:
        degree = 0 if z_degree or covariate else 1
    return Detrended(wells, FittedTrend(wells, Trend(degree, z_degree, covariate)))
