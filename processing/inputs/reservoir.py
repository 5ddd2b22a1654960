"""Stacks, rasters, constants and polygons for volumes and exports."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from contextlib import ExitStack
from pathlib import Path

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsGeometry, QgsRasterLayer, QgsRectangle

from ...core.common.errors import InputError
from ...core.common.messages import Message, first_few
from ...core.data.crs import metric_crs
from ...core.data.grid import Grid
from ...core.formats.geotiff import RasterReader
from ...core.formats.stacks import RealizationStack, held_statistics
from ...core.formats.tables.fields import find_field
from ...core.reservoir.logs.curves import FOOT
from ...core.reservoir.volumes.aligned import SURFACES, Aligned, Input, Located
from ...core.reservoir.volumes.geometry import vertical_meters
from ...core.reservoir.volumes.in_place import TOTAL, Region
from ..running.job import Job
from .features import text_of
from .frame import Frame, crs_name, crs_of, crs_wkt, meters_in_unit
from .grid import extent_of, read_polygons
from .rock import require_one_form

_DEGREES = QgsCoordinateReferenceSystem("EPSG:4326")


def _located(layer: QgsRasterLayer, raster: RasterReader, statistics: Sequence[str]) -> Located:
    return Located(RealizationStack(raster, statistics), crs_wkt(layer.crs()) or raster.crs)


def read_inputs(job: Job, files: ExitStack, *names: str) -> dict[str, Input]:
    """Each number, or the raster beside it, that is given."""
    inputs: dict[str, Input] = {}
    for name in names:
        require_one_form(job, name)
        if job.is_set(f"{name}_RASTER"):
            layer = job.raster(f"{name}_RASTER")
            raster = files.enter_context(RasterReader(layer.source()))
            inputs[name] = located = _located(layer, raster, ("most likely", "mean", "estimate"))
            if band := located.stack.statistic:
                job.warn(
                    Message(
                        "{name} holds finished maps, so only its {band} is used, with no uncertainty.",
                        name=name,
                        band=band,
                    )
                )
        elif (value := job.number(name)) is not None:
            inputs[name] = value
    return inputs


def read_properties(job: Job, files: ExitStack) -> dict[str, Located]:
    """INPUT and PROPERTIES, under their layers' names."""
    statistics = [job.text("STATISTIC").strip()] if job.is_set("STATISTIC") else []
    properties: dict[str, Located] = {}
    for layer in (job.raster("INPUT"), *job.rasters("PROPERTIES")):
        raster = files.enter_context(RasterReader(layer.source()))
        held = held_statistics(raster)
        if statistics and statistics[0] not in held and (held or not properties):
            raise InputError(
                "{layer} has no map called {name}. It holds: {names}.",
                layer=layer.name(),
                name=statistics[0],
                names=first_few(held, 20) or Message("realizations"),
            )
        stem = Path(layer.source()).stem
        name = f"{stem} {len(properties) + 1}" if stem in properties or stem in SURFACES else stem
        properties[name] = _located(layer, raster, statistics or held)
    return properties


def stretches_areas(crs: QgsCoordinateReferenceSystem) -> bool:
    return crs.isGeographic() or crs.authid() == "EPSG:3857"


def _frame_for_areas(job: Job, crs: QgsCoordinateReferenceSystem, extent: QgsRectangle) -> Frame:
    if not stretches_areas(crs):
        return Frame(job, crs, crs)
    box = Frame(job, crs, _DEGREES).rectangle(extent, crs, "")
    longitudes, latitudes = np.array([[box.xMinimum(), box.xMaximum()], [box.yMinimum(), box.yMaximum()]])
    metric = QgsCoordinateReferenceSystem(metric_crs(longitudes, latitudes))
    job.note(
        Message(
            "{given} gives no true areas, so they are measured in {crs}.", given=crs_name(crs), crs=crs_name(metric)
        )
    )
    return Frame(job, crs, metric)


def read_plan(job: Job, inputs: Mapping[str, Input]) -> tuple[Frame, Grid]:
    """The finest of the rasters' grids, or one cell around the polygons."""
    rasters = [
        (each.stack.grid, QgsCoordinateReferenceSystem.fromWkt(each.crs))
        for each in inputs.values()
        if isinstance(each, Located)
    ]
    if rasters:
        grid, crs = min(rasters, key=lambda each: _coarseness(*each))
        extent = QgsRectangle(*grid.extent)
        frame = _frame_for_areas(job, crs, extent)
        if frame.crs == crs:
            return frame, grid
        box = frame.rectangle(extent, crs, "")
        # Finer than the raster, since the two grids do not line up.
        return frame, Grid.covering(extent_of(box), (box.area() / max(4 * grid.rows * grid.columns, 250_000)) ** 0.5)
    if not job.is_set("POLYGONS"):
        raise InputError("With constants alone there is no area. Give polygons, or a raster.")
    source = job.source("POLYGONS")
    frame = _frame_for_areas(job, crs_of(source), source.sourceExtent())
    box = QgsGeometry.collectGeometry([part for _, part in read_polygons(job, "POLYGONS", frame)]).boundingBox()
    return frame, Grid.covering(extent_of(box), max(box.width(), box.height()))


def _coarseness(grid: Grid, crs: QgsCoordinateReferenceSystem) -> tuple[bool, float]:
    return stretches_areas(crs), grid.cell_width * grid.cell_height * (meters_in_unit(crs) or 1) ** 2


def read_meters(job: Job, frame: Frame, inputs: Aligned) -> tuple[float, float]:
    """Those in the map's unit, and in that of thickness and Z."""
    own, chosen = meters_in_unit(frame.crs), (None, 1.0, FOOT)[job.choice("MAP_UNIT")]
    if own and chosen and abs(own / chosen - 1) > 1e-4:
        raise InputError(
            "The map's CRS is in {unit}, which is not the unit chosen. Leave MAP_UNIT to detect.", unit=frame.unit
        )
    if not (own or chosen):
        job.warn(Message("The map has no CRS, so X and Y are taken as meters. If they are feet, say so (MAP_UNIT)."))
    level = own or chosen or 1.0
    return level, vertical_meters(inputs, (None, 1.0, FOOT)[job.choice("THICKNESS_UNIT")], level, job)


def read_downward(job: Job) -> float | None:
    return (None, 1.0, -1.0)[job.choice("Z_DIRECTION")]


def read_regions(job: Job, frame: Frame) -> list[Region]:
    """Polygons of one name make one region. The last is all of them, with overlaps counted once."""
    if not job.is_set("POLYGONS"):
        return []
    names = job.source("POLYGONS").fields().names()
    usual = next((name for name in names if name.casefold() in ("name", "nombre", "nome")), None)
    field = find_field(names, job.text("NAME_FIELD")) if job.is_set("NAME_FIELD") else usual
    parts: dict[str, list[QgsGeometry]] = {}
    for feature, part in read_polygons(job, "POLYGONS", frame):
        name = (text_of(feature[field]) if field else "") or f"#{feature.id()}"
        parts.setdefault(f"{name} (polygon)" if name == TOTAL else name, []).append(part)
    shapes = {name: QgsGeometry.unaryUnion(each) for name, each in parts.items()}
    whole = QgsGeometry.unaryUnion(list(shapes.values()))
    if sum(shape.area() for shape in shapes.values()) > 1.001 * whole.area():
        job.warn(Message("Some polygons overlap. The total counts that rock once, so it is less than their sum."))
    return [_region(name, shape) for name, shape in {**shapes, TOTAL: whole}.items()]


def _region(name: str, shape: QgsGeometry) -> Region:
    polygons = [
        [np.array([(point.x(), point.y()) for point in ring]) for ring in part.asPolygon()]
        for part in shape.asGeometryCollection()
        if part.area() > 0
    ]
    return Region(name, polygons, shape.area())
