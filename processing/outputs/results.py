"""The outputs that several algorithms share."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING

from ...core.common.feedback import Portion
from ...core.formats.model_file import write_model
from ..inputs.targets import Targets
from ..inputs.wells import WellInput
from ..running.job import Job
from ..styles.apply import style_plainly
from ..styles.stacks import style_stack
from .vectors import write_beside_wells, write_rows

if TYPE_CHECKING:
    from ...core.variography.record import ModelRecord
    from ...core.workflows.kriging import Estimates
    from ...core.workflows.maps import MapsResult


def write_model_outputs(job: Job, record: ModelRecord, path: Path | None) -> None:
    """Give a model as OUTPUT_TEXT, and write it to the staged path of OUTPUT_MODEL if there is one."""
    job.results["OUTPUT_TEXT"] = str(record.most_likely)
    if path:
        write_model(record, path)


def write_estimates(job: Job, source: WellInput, targets: Targets | None, estimates: Estimates) -> None:
    """Write the estimates at the targets, and style the maps."""
    if targets:
        write_rows(job, "OUTPUT_POINTS", targets.rows, targets.crs, estimates.at_points)
    if estimates.path:
        style_stack(job, "OUTPUT", source.field)


def write_maps_outputs(job: Job, source: WellInput, result: MapsResult, model_path: Path | None) -> None:
    """Style the stacks of a one-step algorithm, and give its model, its well ties and its constraint."""
    write_model_outputs(job, result.model, model_path)
    for output in filter(job.is_set, ("OUTPUT", "OUTPUT_REALIZATIONS")):
        style_stack(job, output, source.field)
    write_well_checks(job, source, result)


def write_well_checks(job: Job, source: WellInput, result: MapsResult | Estimates) -> None:
    """Write OUTPUT_WELLS and the staged OUTPUT_CONSTRAINT, where they were asked for."""
    if result.ties and job.is_set("OUTPUT_WELLS"):
        write_beside_wells(job, "OUTPUT_WELLS", source, result.ties.table)
        style_plainly(job, "OUTPUT_WELLS")
    if job.is_set("OUTPUT_CONSTRAINT"):
        result.constraint(job.staged["OUTPUT_CONSTRAINT"], Portion(job, 0.9, 0.95))
        style_stack(job, "OUTPUT_CONSTRAINT", source.field)
