"""From the model, search, ensemble and summary parameters to their objects."""

from __future__ import annotations

import math

from ...core.errors import InputError
from ...core.formats.model_file import read_model
from ...core.formats.numbers import parse_list_of_plain_numbers
from ...core.kriging.neighborhood import Search, default_neighbors
from ...core.simulation.sequential import EnsembleSettings
from ...core.simulation.summary import Statistics
from ...core.simulation.thresholds import parse_thresholds
from ...core.study import Distribution
from ...core.variogram.notation import parse_model
from ...core.variogram.record import ModelRecord
from ..job import Job
from .wells import WellInput


def read_model_record(job: Job, source: WellInput) -> ModelRecord | None:
    if job.is_set("MODEL") and job.is_set("MODEL_TEXT"):
        raise InputError("The model is given both as text and as a file. Leave one of them empty.")
    if job.is_set("MODEL"):
        path = job.algorithm.parameterAsFile(job.parameters, "MODEL", job.context)
        return read_model(path).adapted_to(source.field, source.frame.unit, job)
    return ModelRecord.of(parse_model(job.text("MODEL_TEXT"))) if job.is_set("MODEL_TEXT") else None


def read_distribution(job: Job) -> Distribution:
    return Distribution(job.choice("TRANSFORM") == 0, job.number("MEAN"), job.number("MINIMUM"), job.number("MAXIMUM"))


def read_ensemble(job: Job, realizations: int, dimensions: int) -> EnsembleSettings:
    neighbors, radius = job.optional_integer("NEIGHBORS"), job.number("RADIUS")
    neighbors = default_neighbors(dimensions) if neighbors is None else neighbors
    search = Search(neighbors, math.inf if radius is None else radius)
    return EnsembleSettings(realizations, job.integer("SEED"), job.integer("PATHS"), job.flag("MIRRORED"), search)


def read_statistics(job: Job) -> Statistics:
    quantiles = parse_list_of_plain_numbers(job.text("QUANTILES").replace("%", ""))
    return Statistics(quantiles, parse_thresholds(job.text("THRESHOLDS")))
