"""The CRS that volumes are summed in, and the polygons that they are summed over."""

from __future__ import annotations

from collections.abc import Iterable
from contextlib import ExitStack

from qgis.core import QgsCoordinateReferenceSystem, QgsGeometry

from ...core.data.fields import find_field
from ...core.data.table import cell_text
from ...core.workflows.amounts import AMOUNT_STATISTICS
from ...core.workflows.stacks import RasterFile, opened_stack
from ...core.workflows.volumetrics import finest_stack
from ..common.compatibility import plain
from ..running.job import Job
from .frame import Frame, crs_of, qgis_crs
from .grid import read_polygons


def read_area_frame(job: Job, amounts: Iterable[object]) -> Frame:
    """Choose the CRS of the finest raster, or else that of the polygons."""
    with ExitStack() as files:
        rasters = (each for each in amounts if isinstance(each, RasterFile))
        finest = finest_stack([files.enter_context(opened_stack(each, AMOUNT_STATISTICS)) for each in rasters])
    if finest:
        crs = qgis_crs(finest.crs)
    else:
        crs = crs_of(job.source("POLYGONS")) if job.is_set("POLYGONS") else QgsCoordinateReferenceSystem()
    return Frame(job, crs, crs)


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
