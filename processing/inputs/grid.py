"""The grid parameters and polygon layers, read in the working CRS."""

from __future__ import annotations

import re

from qgis.core import QgsCoordinateReferenceSystem, QgsFeature, QgsGeometry, QgsRectangle, QgsWkbTypes

from ...core.common.errors import InputError
from ...core.common.messages import Message, significant
from ...core.data.grid import Extent, Grid
from ...core.formats.geotiff import RasterReader
from ...core.workflows.grids import GridOptions
from ..running.job import Job
from .features import all_features
from .frame import Frame, crs_of


def read_grid(job: Job, frame: Frame) -> GridOptions:
    """Read the grid parameters, with the boundary, the extent and the template in the working CRS."""
    boundary, template = read_boundary(job, frame), _template_grid(job, frame) if job.is_set("TEMPLATE") else None
    return GridOptions(
        job.number("CELL_SIZE"),
        _given_extent(job, frame) if job.is_set("EXTENT") and not template else None,
        template,
        boundary,
        job.number("Z_MIN"),
        job.number("Z_MAX"),
        job.optional_integer("LAYERS"),
        job.optional_text("SLICES"),
        job.number("SLICE_THICKNESS"),
    )


def read_boundary(job: Job, frame: Frame) -> bytes | None:
    """Read all the polygons of BOUNDARY as one shape in the working CRS, in well-known binary."""
    if not job.is_set("BOUNDARY"):
        return None
    return bytes(QgsGeometry.unaryUnion([part for _, part in read_polygons(job, "BOUNDARY", frame)]).asWkb())


def read_polygons(job: Job, name: str, frame: Frame) -> list[tuple[QgsFeature, QgsGeometry]]:
    """Read each part of each polygon of the input `name`, with its feature, made valid and in the working CRS."""
    source = job.source(name)
    parts, skipped = [], 0
    for feature in all_features(source):
        geometry = feature.geometry()
        if geometry.isEmpty() or geometry.type() != QgsWkbTypes.GeometryType.PolygonGeometry:
            skipped += 1
            continue
        geometry.convertToStraightSegment()
        if crs_of(source) != frame.crs:  # a straight edge bends in another CRS
            geometry = geometry.densifyByDistance(geometry.length() / 400)
        valid = frame.geometry(geometry, crs_of(source), name).makeValid()
        parts += [(feature, part) for part in valid.asGeometryCollection() if part.area() > 0]
    if not parts:
        raise InputError("The layer of {name} has no polygons. Choose a polygon layer, or leave it empty.", name=name)
    if skipped:
        job.warn(Message("Features of {name} left out for having no polygon: {count}.", name=name, count=skipped))
    return parts


def extent_of(rectangle: QgsRectangle) -> Extent:
    """Convert a QGIS rectangle to an `Extent`."""
    return Extent(rectangle.xMinimum(), rectangle.yMinimum(), rectangle.xMaximum(), rectangle.yMaximum())


def _given_extent(job: Job, frame: Frame) -> Extent:
    rectangle = job.algorithm.parameterAsExtent(job.parameters, "EXTENT", job.context)
    crs = job.algorithm.parameterAsExtentCrs(job.parameters, "EXTENT", job.context)
    raw = job.parameters.get("EXTENT")
    if type(raw) is QgsRectangle or (isinstance(raw, str) and re.fullmatch(r"[-+0-9eE.,\s]+(\[\s*\])?\s*", raw)):
        # Bare numbers are in the wells' CRS. QGIS would answer with the project's.
        in_meters = frame.native.isGeographic() and max(map(abs, extent_of(rectangle))) > 360
        crs = frame.crs if in_meters else QgsCoordinateReferenceSystem()
    return extent_of(frame.rectangle(rectangle, crs, "EXTENT"))


def _template_grid(job: Job, frame: Frame) -> Grid:
    layer = job.raster("TEMPLATE")
    if job.is_set("EXTENT") or job.is_set("CELL_SIZE"):
        job.warn(Message("The grid is copied from the template, so the extent and the cell size were ignored."))
    with RasterReader(layer.source()) as raster:
        grid = raster.grid
    if not (layer.crs().isValid() and frame.crs.isValid()) or layer.crs() == frame.crs:
        return grid
    outline = frame.geometry(QgsGeometry.fromRect(layer.extent()).densifyByCount(20), layer.crs(), "TEMPLATE")
    job.warn(Message("The template is in another CRS. The grid covers the same area with cells of about its size."))
    return Grid.covering(extent_of(outline.boundingBox()), significant((outline.area() / grid.cell_count) ** 0.5, 3))
