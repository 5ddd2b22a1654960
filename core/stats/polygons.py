"""Declustering by each well's area of influence."""

from __future__ import annotations

from typing import Any, NamedTuple

import numpy as np
from scipy import spatial

from ..common.arrays import Array, group_means, row_groups
from ..common.errors import InputError
from ..common.feedback import Feedback, stop_if_canceled
from ..common.libraries import ogr
from ..common.messages import Message, readable_number
from ..data.wells import Wells, nearest_distances


class VoronoiPolygon(NamedTuple):
    """A well's area of influence: its geometry as WKB, one of the well's samples, and its area."""

    wkb: bytes
    sample: int
    area: float


class PolygonDeclustering(NamedTuple):
    """The result of polygonal declustering.

    Attributes
    ----------
    weights : ndarray, (samples,)
        They average 1.
    polygons : list of VoronoiPolygon
        Those with any area inside the boundary.
    """

    weights: Array
    polygons: list[VoronoiPolygon]


def decluster_by_polygons(wells: Wells, boundary_wkb: bytes | None, feedback: Feedback) -> PolygonDeclustering:
    """Weight each well by the area of its Voronoi polygon, clipped to a boundary.

    Parameters
    ----------
    wells : Wells
        Wells at one spot share one polygon, and samples take their well's weight.
    boundary_wkb : bytes or None
        The boundary, in the wells' coordinates. With None, it is their convex hull widened by half their spacing.
    feedback : Feedback
        Takes progress and messages.

    Returns
    -------
    PolygonDeclustering
    """
    if wells.dimensions < 2:
        raise InputError("Declustering by polygons needs both X and Y. For samples with one coordinate, use cells.")
    spots = row_groups(wells.positions)
    positions = group_means(spots, wells.positions)
    if len(positions) < 2:
        raise InputError("Declustering by polygons needs at least 2 wells at different positions.")
    boundary = ogr.CreateGeometryFromWkb(boundary_wkb) if boundary_wkb else _around(positions, feedback)
    if not boundary.Intersects(_points(positions).ConvexHull()):
        raise InputError("The boundary lies apart from the wells. Check the CRS of both.")
    west, east, south, north = boundary.GetEnvelope()
    everything = np.vstack([positions, [[west, south], [east, north]]])
    center, size = everything.mean(axis=0), np.ptp(everything, axis=0).max()
    # Four far points close every well's polygon, well outside the boundary.
    diagram = spatial.Voronoi(np.vstack([(positions - center) / size, [[9, 9], [9, -9], [-9, 9], [-9, -9]]]))
    regions = diagram.point_region[: len(positions)]
    polygons = []
    for region in regions:
        stop_if_canceled(feedback)
        corners = center + size * diagram.vertices[diagram.regions[region]]
        polygons.append(_points(corners).ConvexHull().Intersection(boundary).Buffer(0))  # without stray lines
        feedback.progress(len(polygons) / len(positions))
    areas = np.array([polygon.GetArea() for polygon in polygons])
    sharing = regions[spots]  # Qhull gives one region to points that it cannot tell apart
    weights = (areas[spots] / np.bincount(sharing)[sharing])[wells.well_index]
    if outside := np.count_nonzero(areas[spots] == 0):
        feedback.warn(
            Message("Wells whose polygon lies outside the boundary, and which weigh 0: {count}.", count=outside)
        )
    samples = np.unique(spots[wells.well_index], return_index=True)[1]
    kept = [
        VoronoiPolygon(bytes(ogr.ForceToMultiPolygon(polygon).ExportToWkb()), sample, area)
        for polygon, sample, area in zip(polygons, samples, areas)
        if area > 0
    ]
    return PolygonDeclustering(weights / weights.mean(), kept)


def _points(coordinates: Array) -> Any:
    """Join the coordinates into an OGR line, whose convex hull can then be taken."""
    line = ogr.Geometry(ogr.wkbLineString)
    for x, y in coordinates.tolist():
        line.AddPoint_2D(x, y)
    return line


def _around(positions: Array, feedback: Feedback) -> Any:
    """Make a default boundary, the convex hull widened by half the mean spacing, and warn of it."""
    margin = float(nearest_distances(positions).mean()) / 2
    feedback.warn(
        Message(
            "With no boundary, the polygons stop {margin} beyond the outermost wells. The weights of those wells "
            "depend on that, so give the field's boundary if you have it.",
            margin=readable_number(margin, 3),
        )
    )
    return _points(positions).ConvexHull().Buffer(margin)
