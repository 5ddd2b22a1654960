"""Volumes as two tables and four numbers."""

from __future__ import annotations

from ...core.reservoir.volumes.in_place import Range, Volumes
from ..running.job import Job
from .vectors import write_table

_RANGE = dict.fromkeys(("P90_q10", "P50_q50", "P10_q90", "mean"), float)


def write_volumes(job: Job, volumes: Volumes) -> None:
    values = volumes.in_all_units()
    summary = (
        (region, quantity.name, quantity.cutoff, quantity.unit, *Range.of(each[:, place]))
        for place, region in enumerate(volumes.regions)
        for quantity, each in values.items()
    )
    write_table(job, "OUTPUT", {"polygon": str, "quantity": str, "cutoff": float, "unit": str, **_RANGE}, summary)
    rows = (
        (region, index + 1, *(each[index, place] for each in values.values()))
        for place, region in enumerate(volumes.regions)
        for index in range(len(values[volumes.main]))
    )
    columns = {"polygon": str, "realization": int, **{quantity.label: float for quantity in values}}
    write_table(job, "OUTPUT_REALIZATIONS", columns, rows)
    job.set_numbers(dict(zip(("P90", "P50", "P10", "MEAN"), Range.of(values[volumes.main][:, -1]))))
