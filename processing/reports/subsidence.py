"""The report of `subsidence`, and its figures in other reports."""

from __future__ import annotations

import math

import numpy as np

from ...core.common.messages import readable_number, significant, whole_number
from ...core.formats.crs import parse_crs
from ...core.workflows.subsidence import SubsidenceResult
from ..common.translation import tr
from ..running.job import Job
from ..styles.ramps import VIRIDIS, Ramp
from .charts import COLORS, Axis, Cells, Chart, Line
from .map_charts import plan_chart
from .page import Report


def subsidence_report(job: Job, result: SubsidenceResult) -> Report:
    """Make the report of `subsidence`."""
    report = Report(job, tr("Surface subsidence"), tr("Realizations: {count}", count=len(result.deepest)))
    _add_figures(report, result)
    report.warnings()
    _add_charts(report, result)
    report.assumptions()
    return report


def add_subsidence(report: Report, result: SubsidenceResult) -> None:
    """Add a section to a report: the range of the deepest point, the bowl's volume, and the median bowl."""
    report.heading(tr("Surface subsidence"))
    _add_figures(report, result)
    _add_charts(report, result)


def _add_figures(report: Report, result: SubsidenceResult) -> None:
    labels = tr("Deepest subsidence, q10, m"), tr("Deepest subsidence, median, m"), tr("Deepest subsidence, q90, m")
    figures = list(zip(result.deepest_range, labels))
    if len(result.deepest) == 1:
        figures = [(result.deepest[0], tr("Deepest subsidence, m"))]
    if uplift := float(np.median(result.uplift)):
        figures.append((uplift, tr("Highest uplift, median, m")))
    volume = significant(float(np.median(result.volume)), 4)
    shown = [(readable_number(value, 3), label) for value, label in figures]
    shown.append((whole_number(volume), tr("Volume of the whole bowl, median, m³")))
    if not math.isnan(result.share_on_grid):
        shown.append((f"{100 * result.share_on_grid:.0f} %", tr("Share of that volume on the grid")))
    report.figures(*shown)


def _add_charts(report: Report, result: SubsidenceResult) -> None:
    preview, count = result.preview, len(result.deepest)
    grid, values = preview.grid or result.ensemble.grid, preview["median"][0]
    low, high = min(float(values.min()), 0.0), max(float(values.max()), 0.0)
    x, y = grid.first_center
    cells = Cells(values, (x, y), (grid.cell_width, grid.cell_height), 1, Ramp(VIRIDIS, low, high if high > low else 1))
    title = tr("Median subsidence, m") if count > 1 else tr("Subsidence, m")
    charts = [plan_chart(title, tr("Positive is down."), [cells], parse_crs(preview.crs).unit, 420)]
    if count > 1:
        passing = Line(np.sort(result.deepest), np.linspace(100, 0, count), color=COLORS[0])
        remark = tr("The share of the realizations whose deepest point passes each value, wherever that point lies.")
        chance = Axis(tr("Chance of passing, %"), 0, 100)
        charts.append(Chart(tr("The deepest point"), remark, [passing], tr("Deepest subsidence, m"), chance, 420))
    report.charts(*charts)
    report.remark(
        tr(
            "The rock is taken as uniform and elastic. A stiff basement deepens the bowl, and creep, salt and a "
            "depleting aquifer add to it. The range holds none of these."
        )
    )
