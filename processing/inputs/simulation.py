"""Everything that a simulating algorithm reads, with the quick checks before the slow work."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsGeometry

from ...core.common.errors import InputError
from ...core.common.feedback import Feedback
from ...core.common.messages import Message
from ...core.compute.backend import describe_backend
from ...core.data.grid import Grid
from ...core.formats.mask import within_boundary
from ...core.formats.stacks import RealizationStack, check_stack_fits
from ...core.modeling.preparation import prepare_random_function
from ...core.reservoir.logs.zones import samples_for_layers
from ...core.simulation.ensemble import random_function_without_wells
from ...core.simulation.settings import EnsembleSettings
from ...core.simulation.slices import SlicedSimulation
from ...core.simulation.within_facies import SimulationWithinFacies
from ...core.support.upscaling import Upscaler
from ...core.workflows.files import default_realizations
from ..outputs.models import write_model_outputs
from ..running.job import Job
from .coordinates import given_crs
from .frame import Frame, crs_of
from .geology import read_faults, read_guide
from .grid import read_boundary, read_grid, read_grid_without_wells
from .settings import read_distribution, read_ensemble, read_model_record, read_trend
from .wells import WellInput, read_wells


class SimulationInput(NamedTuple):
    boundary: QgsGeometry | None
    simulation: SlicedSimulation


def read_blocks(job: Job) -> tuple[float | None, int | None]:
    return job.number("BLOCK_SIZE"), job.optional_integer("BLOCK_LAYERS")


def check_output_fits(job: Job, path: Path, grid: Grid, realizations: int) -> None:
    blocks = read_blocks(job)
    check_stack_fits(path, grid if blocks == (None, None) else Upscaler(grid, *blocks).grid, realizations)


def _settings(job: Job, grid: Grid, stack_path: Path) -> EnsembleSettings:
    count = job.optional_integer("REALIZATIONS")
    settings = read_ensemble(job, default_realizations(grid) if count is None else count, grid.dimensions)
    check_output_fits(job, stack_path, grid, settings.realizations)
    job.log(describe_backend())
    return settings


def read_simulation(job: Job, source: WellInput, stack_path: Path, feedback: Feedback) -> SimulationInput:
    """Also writes OUTPUT_MODEL, if it was asked for."""
    record = read_model_record(job, source)
    boundary = read_boundary(job, source.frame)
    grid = read_grid(job, source, boundary, record.most_likely.horizontal_range if record else 0.0)
    settings, model_path = _settings(job, grid, stack_path), job.file_output("OUTPUT_MODEL")
    trend, secondary_raster = read_trend(job, source), read_guide(job, source.frame)
    wells = samples_for_layers(
        source.wells.mapped_on(grid.maps), grid, job.number("Z_MARGIN"), job.flag("AVERAGE_TO_LAYERS"), job
    )
    random_function = prepare_random_function(
        wells, record, read_distribution(job), trend, feedback, secondary_raster=secondary_raster
    )
    simulation = SlicedSimulation(random_function, grid, settings, read_blocks(job), feedback)
    write_model_outputs(job, source, simulation.random_function.record, model_path)
    return SimulationInput(boundary, simulation)


def read_simulation_within_facies(
    job: Job, facies: RealizationStack, stack_path: Path, feedback: Feedback
) -> tuple[WellInput, SimulationWithinFacies]:
    if facies.categories is None or not job.is_set("FACIES_FIELD"):
        raise InputError("Give a stack that simulatefacies wrote as FACIES, and the samples' facies as FACIES_FIELD.")
    source = read_wells(job, "FACIES_FIELD", needed=True, categories={"FACIES_FIELD": facies.categories}, onto="FACIES")
    if any(
        map(job.is_set, ("EXTENT", "CELL_SIZE", "TEMPLATE", "Z_MIN", "Z_MAX", "LAYERS", "SLICES", "Z_MARGIN"))
    ) or job.flag("AVERAGE_TO_LAYERS"):
        job.warn(Message("The grid is that of the facies, so the other grid parameters were ignored."))
    if job.is_set("OUTPUT_MODEL"):
        job.warn(Message("Each facies has its own model, so no model file was written. The log lists them."))
    boundary = read_boundary(job, source.frame)
    grid = within_boundary(facies.grid, bytes(boundary.asWkb())) if boundary else facies.grid
    return source, SimulationWithinFacies(
        source.wells.mapped_on(grid.maps),
        source.extras["FACIES_FIELD"].values,
        facies,
        grid,
        read_model_record(job, source),
        read_distribution(job),
        read_trend(job, source),
        read_guide(job, source.frame),
        _settings(job, grid, stack_path),
        read_blocks(job),
        feedback,
    )


def read_simulation_without_wells(job: Job, stack_path: Path) -> tuple[Frame, SlicedSimulation]:
    if (
        job.is_set("SLICES")
        or job.is_set("SECONDARY")
        or job.choice("TREND") > 1
        or job.is_set("MINIMUM")
        or job.is_set("MAXIMUM")
    ):
        raise InputError(
            "A trend, a secondary raster, limits and slices need wells. Give the wells, or leave those out."
        )
    crs = next(
        (
            each
            for each in (
                given_crs(job),
                job.raster("TEMPLATE").crs() if job.is_set("TEMPLATE") else None,
                crs_of(job.source("BOUNDARY")) if job.is_set("BOUNDARY") else None,
                job.algorithm.parameterAsExtentCrs(job.parameters, "EXTENT", job.context),
            )
            if each and each.isValid()
        ),
        QgsCoordinateReferenceSystem(),
    )
    if crs.isGeographic():
        raise InputError("With no wells, the grid needs a projected CRS. Give one as CRS.")
    frame = Frame(job, crs, crs)
    grid = read_grid_without_wells(job, frame, read_boundary(job, frame))
    record = read_model_record(job, None)
    faults = read_faults(job, frame, np.reshape(grid.extent, (2, 2)))
    random_function = random_function_without_wells(grid, record, job.number("MEAN") or 0.0, faults, job)
    job.note(
        Message(
            "With no wells, values are Gaussian, with a mean of {mean:g} and the model's sill.",
            mean=job.number("MEAN") or 0,
        )
    )
    job.results["OUTPUT_TEXT"] = str(random_function.model)
    return frame, SlicedSimulation(
        random_function, grid, replace(_settings(job, grid, stack_path), conditional=False), read_blocks(job), job
    )
