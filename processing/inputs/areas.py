"""The CRS in which volumes are measured, and the polygons that they are summed over."""

from __future__ import annotations

from collections.abc import Iterable
from contextlib import ExitStack

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsGeometry, QgsRectangle

from ...core.common.messages import Message
from ...core.data.crs import metric_crs
from ...core.data.fields import find_field
from ...core.data.grid import Grid
from ...core.data.table import cell_text
from ...core.formats.crs import DEGREES
from ...core.workflows.stacks import RasterFile, opened_stack
from ...core.workflows.volumetrics import AMOUNT_STATISTICS, finest_stack
from ..common.compatibility import plain
from ..running.job import Job
from .frame import Frame, core_crs, crs_name, crs_of, qgis_crs
from .grid import extent_of, read_polygons


def read_area_frame(job: Job, amounts: Iterable[object]) -> tuple[Frame, Grid | None]:
    """Choose a CRS with true areas: that of the finest raster or of the polygons, or else one in meters.

    The grid is one to sum on where that raster's own will not do.
    """
    with ExitStack() as files:
        rasters = (each for each in amounts if isinstance(each, RasterFile))
        finest = finest_stack([files.enter_context(opened_stack(each, AMOUNT_STATISTICS)) for each in rasters])
    if finest:
        crs, extent = qgis_crs(finest.crs), QgsRectangle(*finest.grid.extent)
    elif job.is_set("POLYGONS"):
        crs, extent = crs_of(job.source("POLYGONS")), job.source("POLYGONS").sourceExtent()
    else:
        crs, extent = QgsCoordinateReferenceSystem(), QgsRectangle()
    if not core_crs(crs).stretches_areas:
        return Frame(job, crs, crs), None
    west, south, east, north = extent_of(
        Frame(job, crs, QgsCoordinateReferenceSystem(DEGREES)).rectangle(extent, crs, "")
    )
    frame = Frame(job, crs, QgsCoordinateReferenceSystem(metric_crs(np.array([west, east]), np.array([south, north]))))
    job.note(
        Message(
            "{given} gives no true areas, so they are measured in {crs}.", given=crs_name(crs), crs=crs_name(frame.crs)
        )
    )
    if not finest:
        return frame, None
    box, cells = frame.rectangle(extent, crs, ""), finest.grid.rows * finest.grid.columns
    # Finer than the raster, since the two grids do not line up.
    return frame, Grid.covering(extent_of(box), (box.area() / max(4 * cells, 250_000)) ** 0.5)


def read_regions(job: Job, frame: Frame) -> dict[str, bytes]:
    """Read POLYGONS as well-known binary by name, with those of one name joined."""
    if not job.is_set("POLYGONS"):
        return {}
    names = job.source("POLYGONS").fields().names()
    usual = next((name for name in names if name.casefold() in ("name", "nombre", "nome")), None)
    column = find_field(names, job.text("NAME_FIELD")) if job.is_set("NAME_FIELD") else usual
    parts: dict[str, list[QgsGeometry]] = {}
    for feature, part in read_polygons(job, "POLYGONS", frame):
        parts.setdefault((cell_text(plain(feature[column])) if column else "") or f"#{feature.id()}", []).append(part)
    return {name: bytes(QgsGeometry.unaryUnion(each).asWkb()) for name, each in parts.items()}
