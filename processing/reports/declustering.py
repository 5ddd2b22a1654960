"""The report of `decluster`."""

from __future__ import annotations

from ...core.common.messages import readable_number
from ...core.workflows.exploring import Declustering
from ..common.translation import tr
from ..inputs.wells import WellInput
from ..running.job import Job
from .charts import COLORS, Chart, Line, Points, Trace
from .distribution import add_statistics, histogram_chart
from .map_charts import outline_traces, plan_chart, wells_trace, with_unit
from .page import Report, wells_report
from .scatter import scatter_chart


def declustering_report(job: Job, source: WellInput, found: Declustering) -> Report:
    """Make the report of declustering: the mean by cell size, the weights and their effect on the histogram."""
    wells, field, unit = source.wells, source.field, source.frame.unit
    raw, mean = wells.values.mean(), found.declustered.mean
    report = wells_report(job, tr("{field}: declustering", field=field), source)
    report.verdict(
        tr("Declustering takes the mean from {raw} to {mean}.", raw=readable_number(raw), mean=readable_number(mean))
    )
    report.warnings()
    add_statistics(report, found)
    charts, outlines, on_weights = [], [], tr("They average 1.")
    if cells := found.cells:
        curve: list[Trace] = [
            Line([0, max(cells.sizes.max(), cells.cell_size)], [raw, raw], tr("unweighted"), dash="dot"),
            Line(cells.sizes, cells.means, tr("declustered"), COLORS[0]),
            Points([cells.cell_size], [mean], tr("used"), color=COLORS[1], size=11),
        ]
        remark = tr("The size used is {size}.", size=readable_number(cells.cell_size))
        charts.append(Chart(tr("Mean by cell size"), remark, curve, with_unit(tr("Cell size"), unit), field))
    elif len(found.polygons) <= 3000:
        outlines = outline_traces(*(polygon.wkb for polygon in found.polygons))
    else:
        on_weights += " " + tr("The polygons are too many to draw.")
    weights = [*outlines, wells_trace(wells.with_values(found.weights), colored=True)]
    report.charts(
        *charts,
        plan_chart(tr("Weights"), on_weights, weights, unit, height=400),
        histogram_chart(found, field),
        scatter_chart(tr("Weight against value"), wells, wells.values, found.weights, field, tr("Weight")),
    )
    report.assumptions()
    return report
