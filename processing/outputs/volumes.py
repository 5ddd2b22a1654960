"""Volumes in place, written as tables and numbers."""

from __future__ import annotations

from ...core.workflows.volumetrics import VolumesResult
from ..running.job import Job
from .vectors import write_table


def write_volumes(job: Job, result: VolumesResult) -> None:
    """Write OUTPUT and any OUTPUT_REALIZATIONS, and set the headline numbers."""
    write_table(job, "OUTPUT", result.table)
    if job.is_set("OUTPUT_REALIZATIONS"):
        write_table(job, "OUTPUT_REALIZATIONS", result.realizations_table)
    job.set_numbers({**dict(zip(("P90", "P50", "P10", "MEAN"), result.total)), "OUTSIDE_WELLS": result.outside_wells})
