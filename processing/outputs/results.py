"""The outputs that several algorithms share."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING

from ...core.common.feedback import Portion
from ...core.data.maps import Maps
from ...core.formats.model_file import write_model
from ..inputs.targets import Targets
from ..inputs.wells import WellInput
from ..running.job import Job
from ..styles.stacks import style_stack
from .finished_maps import FinishedMap
from .posted_wells import MapWells
from .vectors import write_rows

if TYPE_CHECKING:
    from ...core.variography.record import ModelRecord
    from ...core.workflows.maps import MapsResult
    from ...core.workflows.targets import Estimates


def write_model_outputs(job: Job, record: ModelRecord, path: Path | None) -> None:
    """Give a model as OUTPUT_TEXT, and write it to the staged path of OUTPUT_MODEL if there is one."""
    job.results["OUTPUT_TEXT"] = str(record.most_likely)
    if path:
        write_model(record, path)


def write_estimates(job: Job, source: WellInput, targets: Targets | None, estimates: Estimates) -> None:
    """Write the estimates at the targets, and finish the map."""
    if targets:
        write_rows(job, "OUTPUT_POINTS", targets.rows, targets.crs, estimates.at_points)
    if estimates.grid:
        write_map(job, MapWells(job, source), estimates, estimates)


def write_maps_outputs(job: Job, source: WellInput, result: MapsResult, model_path: Path | None) -> MapWells:
    """Finish the map of a one-step algorithm, and give its model. Its wells are returned, for further maps."""
    write_model_outputs(job, result.model, model_path)
    if job.is_set("OUTPUT_REALIZATIONS"):
        style_stack(job, "OUTPUT_REALIZATIONS", source.field)
    write_map(job, wells := MapWells(job, source), result, result.maps)
    return wells


def write_map(job: Job, wells: MapWells, result: MapsResult | Estimates, maps: Maps) -> None:
    """Write OUTPUT_WELLS, OUTPUT_CONTOURS and OUTPUT_CONSTRAINT where they were asked for, and finish OUTPUT."""
    finished = FinishedMap(job, "OUTPUT", wells.source.field, wells)
    if result.ties and job.is_set("OUTPUT_WELLS"):
        finished.write_wells(result.ties.table, maps)
    if job.is_set("OUTPUT_CONTOURS"):
        finished.write_contours(maps)
    if job.is_set("OUTPUT_CONSTRAINT"):
        result.constraint(job.staged["OUTPUT_CONSTRAINT"], Portion(job, 0.9, 0.95))
        style_stack(job, "OUTPUT_CONSTRAINT", wells.source.field)
    if maps.path:
        finished.finish()
