"""The outputs that several algorithms share."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING

from ...core.formats.model_file import write_model
from ...core.workflows.kriging import Estimates
from ...core.workflows.maps import MapsResult
from ..inputs.targets import Targets
from ..inputs.wells import WellInput
from ..running.job import Job
from ..styles.stacks import style_stack
from .vectors import write_rows

if TYPE_CHECKING:
    from ...core.variography.record import ModelRecord


def write_model_outputs(job: Job, record: ModelRecord, path: Path | None) -> None:
    """Give a model as OUTPUT_TEXT, and write it to the staged path of OUTPUT_MODEL if there is one."""
    job.results["OUTPUT_TEXT"] = str(record.most_likely)
    if path:
        write_model(record, path)


def write_estimates(job: Job, source: WellInput, targets: Targets | None, estimates: Estimates) -> None:
    """Write the estimates at the targets, and style the maps."""
    if targets:
        write_rows(job, "OUTPUT_POINTS", targets.rows, targets.crs, estimates.at_points)
    if estimates.grid:
        style_stack(job, "OUTPUT", source.field)


def write_maps_outputs(job: Job, source: WellInput, result: MapsResult, model_path: Path | None) -> None:
    """Style the stacks of a one-step algorithm, and give its model."""
    write_model_outputs(job, result.model, model_path)
    for output in filter(job.is_set, ("OUTPUT", "OUTPUT_REALIZATIONS")):
        style_stack(job, output, source.field)
