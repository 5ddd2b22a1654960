"""The report of a section."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...core.common.messages import readable_number
from ...core.formats.crs import parse_crs
from ..common.translation import tr
from ..running.job import Job
from .charts import COLORS, Chart, Line, Points, Trace
from .map_charts import plan_chart, unit_symbol, with_unit
from .page import Report
from .section_charts import section_charts

if TYPE_CHECKING:
    from ...core.workflows.sections import SectionResult


def section_report(job: Job, result: SectionResult) -> Report:
    """Make the report of a section: its charts, its line on the map, and its picks."""
    crs = parse_crs(result.crs)
    unit = unit_symbol(crs.unit or "")
    names = ", ".join(dict.fromkeys(each.quantity for each in result.profiles.values()))
    length = f"{readable_number(result.line.length)} {unit}".strip()
    subtitle = tr("From A to B: {length} · {crs}", length=length, crs=crs.name or tr("no CRS"))
    report = Report(job, tr("Section of {names}", names=names), subtitle)
    report.warnings()
    report.charts(*section_charts(result))
    if result.wells and result.max_offset is not None:
        report.remark(
            tr(
                "Wells within {offset} are projected onto the line. Where the rock dips or varies, the pick of a well "
                "that is off the line need not lie on the section.",
                offset=f"{readable_number(result.max_offset)} {unit}".strip(),
            )
        )
    report.charts(_plan(result, crs.unit))
    picks, plain = result.pick_table, {name for name, each in result.profiles.items() if not each.categories}
    columns = [picks[name] for name in ("well", "distance", "offset", "stack", "pick", "median")]
    if rows := [row for row in zip(*columns) if row[3] in plain and not result.profiles[row[3]].is_layered]:
        distances = with_unit(tr("Distance along the line"), crs.unit), with_unit(tr("Offset to the left"), crs.unit)
        header = tr("Well"), *distances, tr("Stack"), tr("Pick"), tr("Median on the line")
        report.table(header, rows, tr("Picks"), digits=5)
    report.assumptions()
    return report


def _plan(result: SectionResult, unit: str | None) -> Chart:
    x, y = result.line.vertices.T
    traces: list[Trace] = [Line(x, y, color=COLORS[1])]
    if wells := result.wells:
        traces.append(
            Points(
                wells.positions[:, 0],
                wells.positions[:, 1],
                color="white",
                label=wells.names.__getitem__,
                outlined=True,
            )
        )
    traces.append(Points(x[[0, -1]], y[[0, -1]], color=COLORS[1], label="AB".__getitem__, size=4, annotated=True))
    return plan_chart(tr("The line on the map"), "", traces, unit, 360)
