"""A raster's values at points, in any CRS."""

from __future__ import annotations

from pathlib import Path

import numpy as np
from osgeo import osr

from ..arrays import Array
from .geotiff import RasterReader

_MARKERS = (-99999, -9999, -999.25, -999)


class RasterSampler:
    """Band 1, bilinear between cell centers. A point in a NoData cell or off the raster gives NaN."""

    def __init__(self, path: str | Path, raster_crs: str, points_crs: str) -> None:
        with RasterReader(path) as raster:
            self._grid = raster.grid
            self._values = raster.read([0], slice(0, raster.grid.rows), slice(0, raster.grid.columns))[0]
        self.undeclared = 0  # cells that hold a usual marker for no value, far below all the others
        for marker in _MARKERS:
            hits = self._values == marker
            if hits.any() and not (self._values[~hits] < marker + 100).any():
                self.undeclared += int(hits.sum())
                self._values[hits] = np.nan
        self._transform = None
        if raster_crs and points_crs and raster_crs != points_crs:
            references = [osr.SpatialReference(wkt) for wkt in (points_crs, raster_crs)]
            for reference in references:
                reference.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
            self._transform = osr.CoordinateTransformation(*references)

    def __call__(self, points: Array) -> Array:
        if self._transform is not None:
            points = np.array(self._transform.TransformPoints(points.tolist()))[:, :2]
        located, shape = self._grid.locate(points)[:, 1:], np.array(self._values.shape)
        on_raster = ((located >= -0.5) & (located <= shape - 0.5)).all(axis=1)
        located = np.clip(np.where(on_raster[:, None], located, 0), 0, shape - 1)
        corner = np.floor(located).astype(np.intp)
        total, weight = np.zeros((2, len(points)))
        for step in np.ndindex(2, 2):
            values = self._values[tuple(np.minimum(corner + step, shape - 1).T)]
            share = np.prod(1 - np.abs(located - corner - step), axis=1) * ~np.isnan(values)
            total += share * np.nan_to_num(values)
            weight += share
        known = on_raster & ~np.isnan(self._values[tuple(np.rint(located).astype(np.intp).T)])
        return total / np.where(known, weight, np.nan)
