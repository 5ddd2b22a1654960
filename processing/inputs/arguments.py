"""Groups of parameters, read as the arguments of workflows."""

from __future__ import annotations

import math
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import QgsRasterDataProvider, QgsRasterLayer, QgsRasterRange

from ...core.common.errors import InputError
from ...core.compute.backend import describe_backend
from ...core.data.trend import Trend
from ...core.formats.geotiff import NoData
from ...core.workflows.arguments import ModelLike
from ...core.workflows.stacks import RasterFile
from ..running.job import Job
from .features import read_layer_table
from .frame import Frame, crs_wkt
from .grid import read_grid

LENGTH_UNITS = (None, "meters", "feet")
Z_DIRECTIONS = (None, "depth", "elevation")


def read_raster(job: Job, name: str) -> RasterFile | None:
    """Read a raster parameter, if it is given, as `raster_file` does."""
    return raster_file(job.raster(name)) if job.is_set(name) else None


def raster_file(layer: QgsRasterLayer, bands: range | None = None) -> RasterFile:
    """Give a layer's file, with the CRS and the NoData that its properties set, for all bands or those numbered."""
    numbers, provider, plain = range(1, layer.bandCount() + 1), layer.dataProvider(), NoData()
    no_data = tuple(_no_data(provider, number) if number in (bands or numbers) else plain for number in numbers)
    return RasterFile(layer.source(), crs_wkt(layer.crs()), no_data)


def _no_data(provider: QgsRasterDataProvider, band: int) -> NoData:
    ignores_own = provider.sourceHasNoDataValue(band) and not provider.useSourceNoDataValue(band)
    return NoData(tuple(map(_limits, provider.userNoDataValues(band))), ignores_own)


def _limits(values: QgsRasterRange) -> tuple[float, float]:
    """Give the lowest and the highest number in a range, whose ends may be left out, or be NaN for none."""

    def limit(end: float, outward: float) -> float:
        if math.isnan(end):
            return outward
        return end if values.contains(end) else float(np.nextafter(np.float32(end), np.float32(-outward)))

    return limit(values.min(), -math.inf), limit(values.max(), math.inf)


def read_amounts(job: Job, *names: str) -> dict[str, Any]:
    """Read each number, or else the raster beside it, as a keyword named like the number."""
    for name in names:
        if job.is_set(name) and job.is_set(f"{name}_RASTER"):
            raise InputError("{name} is given both as a number and as a raster. Leave one of them empty.", name=name)
    return {name.lower(): read_raster(job, f"{name}_RASTER") or job.number(name) for name in names}


def read_model_argument(job: Job) -> ModelLike:
    """Read the model's text, or the path of its file, or None."""
    if job.is_set("MODEL") and job.is_set("MODEL_TEXT"):
        raise InputError("The model is given both as text and as a file. Leave one of them empty.")
    if job.is_set("MODEL"):
        return Path(job.file("MODEL"))
    return job.text("MODEL_TEXT") or None


def read_search(job: Job) -> dict[str, Any]:
    """Read the search neighborhood of kriging."""
    return {**job.keywords("NEIGHBORS", "RADIUS", "SECTORS"), "per_well": job.optional_integer("MAX_PER_WELL")}


def read_trend(job: Job) -> Trend | None:
    """Read the trend. None leaves the choice to the fit, or to the model file."""
    choice, z_degree, raster = job.choice("TREND"), job.integer("TREND_Z_DEGREE"), read_raster(job, "TREND_RASTER")
    return Trend(max(choice - 1, 0), z_degree, raster) if choice or z_degree or raster else None


def read_ensemble(job: Job) -> dict[str, Any]:
    """Read what every simulation takes, and check its cluster before the slow work."""
    if scheduler := job.optional_text("SCHEDULER"):
        from ...core.compute.cluster import check_cluster

        job.log(check_cluster(scheduler, job))
    numbers = job.keywords("REALIZATIONS", "SEED", "PATHS", "NEIGHBORS", "RADIUS", "BLOCK_SIZE", "BLOCK_LAYERS")
    return {**numbers, "model": read_model_argument(job), "scheduler": scheduler, "feedback": job}


def read_simulation(job: Job, frame: Frame) -> dict[str, Any]:
    """Read what every Gaussian simulation takes."""
    job.log(describe_backend())
    return {
        **read_ensemble(job),
        **job.keywords("MIRRORED", "MEAN", "MINIMUM", "MAXIMUM", "CORRELATION", "Z_MARGIN", "AVERAGE_TO_LAYERS"),
        "grid": read_grid(job, frame),
        "normal_scores": job.choice("TRANSFORM") == 0,
        "trend": read_trend(job),
        "secondary": read_raster(job, "SECONDARY"),
    }


def read_related(job: Job, frame: Frame) -> dict[str, Any]:
    """Read the grid, the search and the ensemble of several fields, whose models are always fitted."""
    job.log(describe_backend())
    ensemble = {name: value for name, value in read_ensemble(job).items() if name not in ("model", "feedback")}
    return {**ensemble, "grid": read_grid(job, frame)}


def read_maps(job: Job, frame: Frame) -> dict[str, Any]:
    """Read what the one-step algorithms take, and stage their stacks."""
    kept = job.raster_output("OUTPUT_REALIZATIONS") if job.is_set("OUTPUT_REALIZATIONS") else None
    if job.is_set("OUTPUT_CONSTRAINT"):
        job.raster_output("OUTPUT_CONSTRAINT")  # to refuse its name before the slow work
    files = {"output": job.raster_output("OUTPUT"), "output_realizations": kept}
    return {
        **read_simulation(job, frame),
        **read_summary(job),
        **job.keywords("TIE_WELLS"),
        **files,
        "method": job.choice("METHOD"),
    }


def read_summary(job: Job) -> dict[str, Any]:
    """Read the quantiles, of which there may be none, and the thresholds."""
    return {"quantiles": job.text("QUANTILES"), "thresholds": job.text("THRESHOLDS")}


def read_geometry(job: Job) -> dict[str, Any]:
    """Read the units and the direction of Z that volumes and exports take, and how realizations are paired."""
    units = {name.lower(): LENGTH_UNITS[job.choice(name)] for name in ("THICKNESS_UNIT", "MAP_UNIT")}
    return {
        **units,
        "z_direction": Z_DIRECTIONS[job.choice("Z_DIRECTION")],
        **job.keywords("KEEP_PAIRS"),
    }


def read_zone(job: Job) -> dict[str, Any]:
    """Read the top and the base of a zone, and the table of tops."""
    for name in ("TOP", "BASE"):
        if job.is_set(name) == job.is_set(f"{name}_RASTER"):
            raise InputError("Give one of {name} and {name}_RASTER.", name=name)
    surfaces = {name.lower(): read_raster(job, f"{name}_RASTER") or job.text(name) for name in ("TOP", "BASE")}
    return {
        **surfaces,
        "tops": read_layer_table(job, "TOPS") if job.is_set("TOPS") else None,
        **job.keywords("TOPS_DEPTH_FIELD", "PICKED_IN"),
    }
