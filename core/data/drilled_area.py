"""The area that a stack's wells span, which the record of its run keeps."""

from __future__ import annotations

from typing import Any, NamedTuple

import numpy as np
from scipy import spatial

from ..common.arrays import Array
from .grid import Extent, Grid
from .wells import Wells

_KEY = "drilled_area"
_MOST_CORNERS = 64


class DrilledArea(NamedTuple):
    """Where a map's wells were, and what else held the map beyond them.

    Attributes
    ----------
    outline : ndarray, (corners, 2)
        The convex hull of the samples on the map. Wells on a line span no area, and give no corners.
    extent : Extent
        That of the map when it was made, which tells whether another tool has moved it since.
    crs : str
        Of both, as WKT, or empty.
    is_guided : bool
        Whether a secondary raster or a trend raster guided the map.
    is_bounded : bool
        Whether the user gave the map a boundary.
    """

    outline: Array
    extent: Extent
    crs: str
    is_guided: bool
    is_bounded: bool

    @classmethod
    def of(cls, wells: Wells, grid: Grid, is_guided: bool) -> DrilledArea:
        """Outline the wells of a map on `grid`. A stray well is left out, since it says nothing of the way to it."""
        outline = _hull(wells.coordinates[~wells.strays[wells.well_index], :2])
        return cls(outline, grid.extent, wells.metadata.crs, is_guided, grid.inside is not None)

    @classmethod
    def of_run(cls, run: dict[str, Any]) -> DrilledArea | None:
        """Read the area from the record of a run, or give None if it has none that can be read."""
        try:
            saved = run[_KEY]
            outline, extent = np.array(saved["outline"], float).reshape(-1, 2), Extent(*map(float, saved["extent"]))
            found = cls(outline, extent, str(saved["crs"]), bool(saved["guided"]), bool(saved["bounded"]))
        except (KeyError, TypeError, ValueError):
            return None
        return found if np.isfinite([*outline.ravel(), *extent]).all() else None

    def describe(self) -> dict[str, Any]:
        """Give the entry for a stack's record of its run."""
        place = {"outline": self.outline.tolist(), "extent": [*map(float, self.extent)], "crs": self.crs}
        return {_KEY: {**place, "guided": self.is_guided, "bounded": self.is_bounded}}


def _hull(points: Array) -> Array:
    """Find the corners of the convex hull of (points, 2), counterclockwise. Of very many, the slightest are dropped."""
    points = np.unique(points, axis=0)
    spreads = np.linalg.svd(points - points[0], compute_uv=False)
    if len(points) < 3 or len(spreads) < 2 or spreads[1] <= 1e-7 * spreads[0]:
        return np.zeros((0, 2))
    corners = points[spatial.ConvexHull(points - points[0]).vertices]
    while (excess := len(corners) - _MOST_CORNERS) > 0:
        (x1, y1), (x2, y2) = ((np.roll(corners, step, axis=0) - corners).T for step in (1, -1))
        # Never two neighbors at once, since each is slight only while the other stays.
        slightest = 2 * np.argsort(np.abs(x1 * y2 - x2 * y1)[1::2], kind="stable") + 1
        corners = np.delete(corners, slightest[: excess // 8 + 1], axis=0)
    return corners
