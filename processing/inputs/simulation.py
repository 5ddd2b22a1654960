"""Everything that a simulating algorithm reads, with the quick checks before the slow work."""

from __future__ import annotations

from pathlib import Path
from typing import NamedTuple

from qgis.core import QgsGeometry

from ...core.compute.backend import describe_backend
from ...core.feedback import Feedback
from ...core.mapping import check_stack_fits, default_realizations
from ...core.preparation import prepare_study
from ...core.simulation.ensemble import Simulation
from ..job import Job
from ..outputs.models import write_model_outputs
from .grid import read_boundary, read_grid
from .settings import read_distribution, read_ensemble, read_model_record, read_trend
from .wells import WellInput, read_wells


class SimulationInput(NamedTuple):
    source: WellInput
    boundary: QgsGeometry | None
    simulation: Simulation


def read_simulation(job: Job, stack_path: Path, feedback: Feedback) -> SimulationInput:
    """Also writes OUTPUT_MODEL, if it was asked for."""
    source = read_wells(job)
    record = read_model_record(job, source)
    boundary = read_boundary(job, source.frame)
    grid = read_grid(job, source, boundary, record.most_likely.horizontal_range if record else 0.0)
    count = job.optional_integer("REALIZATIONS")
    settings = read_ensemble(job, default_realizations(grid) if count is None else count, grid.dimensions)
    check_stack_fits(stack_path, grid, settings.realizations)
    model_path = job.file_output("OUTPUT_MODEL")

    job.log(describe_backend())
    study = prepare_study(source.wells, record, read_distribution(job), read_trend(job, source), feedback)
    simulation = Simulation(study, grid, settings, feedback)
    write_model_outputs(job, source, simulation.record, model_path)
    return SimulationInput(source, boundary, simulation)
