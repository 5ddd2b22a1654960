"""From the model, search, ensemble and summary parameters to their objects."""

from __future__ import annotations

import math

from ...core.common.errors import InputError
from ...core.compute.cluster import check_cluster
from ...core.data.grid import Grid
from ...core.data.numbers import parse_list_of_plain_numbers
from ...core.data.thresholds import parse_thresholds
from ...core.data.trend import Trend
from ...core.formats.model_file import read_model
from ...core.kriging.engine import Block
from ...core.kriging.neighborhood import Search, default_neighbors
from ...core.kriging.selection import SearchRequest
from ...core.modeling.residuals import Distribution
from ...core.simulation.settings import EnsembleSettings, SimulationMethod
from ...core.stats.summary import Statistics
from ...core.variography.notation import parse_model
from ...core.variography.record import ModelRecord
from ...core.variography.request import LagRequest, VariogramRequest
from ..running.job import Job
from .geology import read_sampler
from .wells import WellInput


def read_model_record(job: Job, source: WellInput | None) -> ModelRecord | None:
    if job.is_set("MODEL") and job.is_set("MODEL_TEXT"):
        raise InputError("The model is given both as text and as a file. Leave one of them empty.")
    if job.is_set("MODEL"):
        path = job.algorithm.parameterAsFile(job.parameters, "MODEL", job.context)
        return read_model(path).adapted_to(source.field, source.frame.unit, job) if source else read_model(path)
    return ModelRecord.of(parse_model(job.text("MODEL_TEXT"))) if job.is_set("MODEL_TEXT") else None


def read_distribution(job: Job) -> Distribution:
    return Distribution(job.choice("TRANSFORM") == 0, job.number("MEAN"), job.number("MINIMUM"), job.number("MAXIMUM"))


def read_ensemble(job: Job, realizations: int, dimensions: int) -> EnsembleSettings:
    neighbors, radius = job.optional_integer("NEIGHBORS"), job.number("RADIUS")
    neighbors = default_neighbors(dimensions) if neighbors is None else neighbors
    search = Search(neighbors, math.inf if radius is None else radius)
    method = SimulationMethod(job.choice("METHOD") if job.is_set("METHOD") else 0)
    if scheduler := job.text("SCHEDULER").strip():
        job.log(check_cluster(scheduler, job))
    return EnsembleSettings(
        realizations,
        job.integer("SEED"),
        job.integer("PATHS"),
        job.flag("MIRRORED"),
        search,
        None,
        method,
        not job.flag("UNCONDITIONAL"),
        scheduler=scheduler or None,
    )


def read_search(job: Job) -> SearchRequest:
    radius = job.number("RADIUS")
    return SearchRequest(
        job.optional_integer("NEIGHBORS"),
        math.inf if radius is None else radius,
        job.integer("SECTORS"),
        job.optional_integer("MAX_PER_WELL"),
    )


def read_block(job: Job, grid: Grid | None, dimensions: int) -> Block | None:
    sides = parse_list_of_plain_numbers(job.text("BLOCK_SIZE"))
    if not sides and not job.flag("BLOCK"):
        return None
    if len(sides) > dimensions or not (sides or grid):
        raise InputError(
            "Give the block's size as one side, or as one for each of the {count} coordinates.", count=dimensions
        )
    cell = [grid.cell_width, grid.cell_height, grid.layer_thickness] if grid else [0.0] * 3
    sides = sides * 2 if len(sides) == 1 else sides
    return Block(tuple([*sides, *cell[len(sides) :]][:dimensions]), job.integer("DISCRETIZATION"))


def read_statistics(job: Job) -> Statistics:
    quantiles = parse_list_of_plain_numbers(job.text("QUANTILES").replace("%", ""))
    return Statistics(quantiles, parse_thresholds(job.text("THRESHOLDS")))


def read_trend(job: Job, source: WellInput) -> Trend | None:
    """None leaves the choice to cross-validation, or to the model file."""
    choice, z_degree, covariate = (
        job.choice("TREND"),
        job.integer("TREND_Z_DEGREE"),
        read_sampler(job, "TREND_RASTER", source.frame.wkt),
    )
    return Trend(max(choice - 1, 0), z_degree, covariate) if choice or z_degree or covariate else None


def read_lags(job: Job, prefix: str = "") -> LagRequest:
    return LagRequest(
        job.number(f"{prefix}LAG"), job.optional_integer(f"{prefix}LAGS"), job.number(f"{prefix}LAG_TOLERANCE")
    )


def read_variogram_request(job: Job) -> VariogramRequest:
    return VariogramRequest(
        lags=read_lags(job),
        azimuths=parse_list_of_plain_numbers(job.text("AZIMUTHS").replace("°", "")),
        angle_tolerance=job.number("ANGLE_TOLERANCE"),
        bandwidth=job.number("BANDWIDTH"),
        vertical_band=job.number("VERTICAL_BAND"),
        vertical=job.flag("VERTICAL"),
        down_the_well=job.flag("DOWN_WELL"),
        vertical_lags=read_lags(job, "VERTICAL_"),
    )
