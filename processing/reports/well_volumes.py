"""The report of `wellstovolumes`."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

import numpy as np

from ...core.formats.previews import Preview, preview_step
from ..common.translation import tr
from ..inputs.wells import WellInput
from ..running.job import Job
from ..styles.ramps import ramp_for
from .charts import Trace
from .map_charts import outline_traces, plan_chart, raster_trace, wells_trace
from .page import Report
from .related import add_correlations
from .volumes import start_volumes_report

if TYPE_CHECKING:
    from ...core.workflows.wells_to_volumes import WellVolumesResult


def well_volumes_report(
    job: Job, source: WellInput, outlines: Sequence[bytes | None], result: WellVolumesResult
) -> Report:
    """Make the report of volumes, followed by the maps of the column and by how the fields go together."""
    report = start_volumes_report(job, result)
    column = tr("Net thickness × porosity × (1 − Sw) above the contact, as far as given, in the unit of thickness.")
    if (maps := result.maps) and (grid := maps.grid):
        titles = {
            "median": (tr("Median column"), column),
            "P(>0)": (tr("Chance of any column"), tr("From 0, never, to 1, certain. Dots are wells.")),
        }
        charts, step = [], preview_step(grid)
        for name, texts in titles.items():
            shown = Preview(name, name, 1, np.asarray(maps[name][0])[::step, ::step])
            traces: list[Trace] = [
                raster_trace(shown, grid, ramp_for(shown)),
                *outline_traces(*outlines),
                wells_trace(source.wells),
            ]
            charts.append(plan_chart(*texts, traces, source.frame.unit))
        report.heading(tr("Maps"))
        report.charts(*charts)
    add_correlations(report, result.cross_plots, result.runs)
    report.assumptions()
    return report
