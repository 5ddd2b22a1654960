"""The scale of a CRS: how its distances and areas compare with those on the ground."""

from __future__ import annotations

from typing import Any, NamedTuple

import numpy as np

from ..common.arrays import Array
from ..common.libraries import osr
from ..data.grid import Grid
from ..data.lattice import lattice_of
from .quiet import quiet_gdal

# Areas within this are left alone. It is the error of the UTM zone that we would choose for wells in degrees.
_AREA_TOLERANCE = 0.006
_DISTANCE_TOLERANCE = 0.01
_STEP = 10.0  # meters, over which the scale is measured


class Scale(NamedTuple):
    """The scale of a CRS at some points. It is NaN at a point that the CRS cannot place on the globe.

    Attributes
    ----------
    lengths : ndarray, (points, 2)
        The most and the fewest meters on the ground in a unit of the map, over all directions.
    meters : float or None
        The meters that the unit claims. None for degrees.
    """

    lengths: Array
    meters: float | None

    @property
    def areas(self) -> Array:
        """The square meters on the ground in a square unit of the map, (points,)."""
        return self.lengths.prod(axis=1)

    @property
    def distance_error(self) -> float:
        """The largest share by which a distance on the map exceeds that on the ground. Negative if it falls short."""
        return _largest((self.meters or np.inf) / self.lengths - 1)

    @property
    def area_error(self) -> float:
        """The same for areas."""
        return _largest((self.meters or np.inf) ** 2 / self.areas - 1)

    @property
    def stretches_distances(self) -> bool:
        """Whether distances on the map are too far from true to be taken as they are."""
        return abs(self.distance_error) > _DISTANCE_TOLERANCE

    @property
    def stretches_areas(self) -> bool:
        """Whether areas on the map are too far from true to be taken as they are."""
        return abs(self.area_error) > _AREA_TOLERANCE


def _largest(errors: Array) -> float:
    return float(max(errors[~np.isnan(errors)], key=abs, default=0.0))


def transformed(points: Array, source: Any, target: Any) -> Array:
    """Take (points, 2) from one of GDAL's spatial references to another. A point that has no place there is NaN."""
    for reference in (source, target):
        reference.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    try:
        with quiet_gdal():
            found = np.array(osr.CoordinateTransformation(source, target).TransformPoints(points.tolist()))[:, :2]
    except (RuntimeError, TypeError):  # with GDAL's exceptions on, or with no way between the two
        found = np.full(points.shape, np.nan)
    return np.where(np.isfinite(found), found, np.nan)


def scale_at(crs: str, points: Array) -> Scale:
    """Measure the scale of a CRS, as WKT, at (points, 2). A local CRS, or none, is true everywhere."""
    reference = osr.SpatialReference(crs) if crs else None
    if reference is None or not (reference.IsProjected() or reference.IsGeographic()):
        return Scale(np.ones((len(points), 2)), 1.0)
    globe, meters = reference.CloneGeogCS(), reference.GetLinearUnits() if reference.IsProjected() else None
    step = _STEP / (meters or globe.GetSemiMajor() * globe.GetAngularUnits())
    ends = points[:, None] + step / 2 * np.array([[1, 0], [0, 1], [-1, 0], [0, -1]])
    ground = _from_the_center(transformed(ends.reshape(-1, 2), reference, globe), globe).reshape(-1, 4, 3)
    axes = (ground[:, :2] - ground[:, 2:]) / step
    lengths, is_placed = np.full((len(points), 2), np.nan), np.isfinite(axes).all(axis=(1, 2))
    lengths[is_placed] = np.linalg.svd(axes[is_placed], compute_uv=False)
    return Scale(np.where(lengths > 0, lengths, np.nan), meters)


def _from_the_center(angles: Array, globe: Any) -> Array:
    """Convert longitudes and latitudes, (points, 2), to meters from the globe's center, which have no seam or pole."""
    longitude, latitude = (angles * globe.GetAngularUnits()).T
    squashing = (globe.GetSemiMinor() / globe.GetSemiMajor()) ** 2
    radius = globe.GetSemiMajor() / np.sqrt(1 - (1 - squashing) * np.sin(latitude) ** 2)
    level = radius * np.cos(latitude)
    return np.column_stack(
        [level * np.cos(longitude), level * np.sin(longitude), squashing * radius * np.sin(latitude)]
    )


def scale_on(crs: str, grid: Grid) -> Scale:
    """Measure the scale of a CRS, as WKT, on a grid's lattice."""
    return scale_at(crs, lattice_of(grid))
