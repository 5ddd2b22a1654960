"""From the grid parameters to a `Grid`."""

from __future__ import annotations

import re
from typing import Callable

from qgis.core import QgsCoordinateReferenceSystem, QgsFeature, QgsGeometry, QgsRectangle, QgsWkbTypes

from ...core.common.errors import InputError
from ...core.common.messages import Message, significant
from ...core.data.grid import Extent, Grid
from ...core.data.numbers import parse_list_of_plain_numbers
from ...core.formats.geotiff import RasterReader
from ...core.formats.mask import within_boundary
from ...core.workflows.grids import default_cell_size, describe_grid, extent_around, with_layers
from ..running.job import Job
from .features import all_features
from .frame import Frame, crs_of
from .wells import WellInput


def read_grid(job: Job, source: WellInput, boundary: QgsGeometry | None, reach: float = 0.0) -> Grid:
    """`reach` is how far to map around a lone well."""
    wells, frame = source.wells, source.frame
    grid = _plan(job, frame, boundary, wells.dimensions, lambda: extent_around(wells, reach, job))
    if job.is_set("SLICES") or job.is_set("SLICE_THICKNESS"):
        starts, thickness = parse_list_of_plain_numbers(job.text("SLICES")), job.number("SLICE_THICKNESS")
        if wells.dimensions < 3 or not starts or thickness is None or job.is_set("Z_MIN") or job.is_set("Z_MAX"):
            raise InputError(
                "Slices need the Z field, their lowest Z's and their thickness, in place of Z_MIN and Z_MAX."
            )
        grid = with_layers(grid, wells, starts[0], starts[0] + thickness, job.optional_integer("LAYERS")).sliced(starts)
    elif wells.dimensions == 3:
        grid = with_layers(grid, wells, job.number("Z_MIN"), job.number("Z_MAX"), job.optional_integer("LAYERS"))
    elif job.is_set("Z_MIN") or job.is_set("Z_MAX") or (job.optional_integer("LAYERS") or 1) > 1:
        raise InputError("Layers and Z limits need the samples' depths. Give the Z field, or leave them empty.")
    return _finished(job, grid, boundary)


def read_grid_without_wells(job: Job, frame: Frame, boundary: QgsGeometry | None) -> Grid:
    def no_extent() -> Extent:
        raise InputError("With no wells, give an extent, a template or a boundary.")

    z_min, z_max, layers = job.number("Z_MIN"), job.number("Z_MAX"), job.optional_integer("LAYERS")
    grid = _plan(job, frame, boundary, 2 if z_min is None else 3, no_extent)
    if z_min is not None and z_max is not None and layers is not None:
        grid = grid.layered(z_min, z_max, layers)
    elif (z_min, z_max) != (None, None) or (layers or 1) > 1:
        raise InputError("With no wells, a 3-D grid needs all of Z_MIN, Z_MAX and LAYERS.")
    return _finished(job, grid, boundary)


def _plan(
    job: Job, frame: Frame, boundary: QgsGeometry | None, dimensions: int, otherwise: Callable[[], Extent]
) -> Grid:
    if job.is_set("TEMPLATE"):
        return _template_grid(job, frame)
    if job.is_set("EXTENT"):
        extent = _given_extent(job, frame)
    else:
        extent = extent_of(boundary.boundingBox()) if boundary else otherwise()
    size = job.number("CELL_SIZE")
    return Grid.covering(extent, default_cell_size(extent, dimensions) if size is None else size)


def _finished(job: Job, grid: Grid, boundary: QgsGeometry | None) -> Grid:
    job.note(describe_grid(grid, of_points=not (job.flag("BLOCK") or job.is_set("BLOCK_SIZE"))))
    return within_boundary(grid, bytes(boundary.asWkb())) if boundary else grid


def read_boundary(job: Job, frame: Frame) -> QgsGeometry | None:
    """All the polygons as one, in the working CRS."""
    if not job.is_set("BOUNDARY"):
        return None
    return QgsGeometry.unaryUnion([part for _, part in read_polygons(job, "BOUNDARY", frame)])


def read_polygons(job: Job, name: str, frame: Frame) -> list[tuple[QgsFeature, QgsGeometry]]:
    """Each part of each feature, mended and in the working CRS."""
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
        mended = frame.geometry(geometry, crs_of(source), name).makeValid()
        parts += [(feature, part) for part in mended.asGeometryCollection() if part.area() > 0]
    if not parts:
        raise InputError("The layer of {name} has no polygons. Choose a polygon layer, or leave it empty.", name=name)
    if skipped:
        job.warn(Message("Features of {name} left out for having no polygon: {count}.", name=name, count=skipped))
    return parts


def extent_of(rectangle: QgsRectangle) -> Extent:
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
