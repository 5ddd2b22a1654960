"""A variogram model as the outputs OUTPUT_TEXT and OUTPUT_MODEL."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path

from ...core.formats.model_file import write_model
from ...core.variography.record import ModelRecord
from ..inputs.wells import WellInput
from ..running.job import Job


def write_model_outputs(job: Job, source: WellInput, record: ModelRecord, path: Path | None) -> None:
    job.results["OUTPUT_TEXT"] = str(record.most_likely)
    if path:
        write_model(replace(record, field=source.field, distance_unit=source.frame.unit), path)
