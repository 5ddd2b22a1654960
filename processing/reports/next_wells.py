"""The report of `nextwell`."""

from __future__ import annotations

import numpy as np

from ...core.common.arrays import Array
from ...core.common.messages import readable_number, significant, whole_number
from ...core.data.log_samples import name_columns
from ...core.data.table import cell_text
from ...core.formats.previews import previews_of
from ...core.workflows.planning import NextWells, WellGoal
from ..common.compatibility import plain
from ..common.translation import tr
from ..inputs.targets import Targets
from ..inputs.wells import WellInput
from ..outputs.next_wells import ranked_targets
from ..running.job import Job
from ..styles.ramps import NEW_WELL, ramp_for
from .charts import Axis, Chart, Line, Points, Trace
from .map_charts import outline_traces, plan_chart, raster_trace, unit_symbol, wells_trace
from .model import add_model
from .page import Report, wells_report


def next_wells_report(
    job: Job, source: WellInput, boundary: bytes | None, targets: Targets | None, positions: Array, result: NextWells
) -> Report:
    """Make the report of the next wells, whose `positions` are in the CRS of their layer."""
    field, unit = source.field, source.frame.unit
    report = wells_report(job, tr("{field}: where to drill next", field=field), source)
    report.verdict(*_verdict(result, field, unit))
    report.warnings()

    is_highest = result.goal == WellGoal.HIGHEST
    gain = tr("Gain in {field}", field=field) if is_highest else tr("Gain, % of today's doubt")
    measure, outlook = _outlook(result, field)
    report.heading(tr("Next wells"))
    remark = tr("Of one well, were it the only new one. White dots are the old wells, and blue ones the new.")
    counts = np.arange(len(outlook))
    curve = Points(counts, outlook, joined="solid", size=7)
    report.charts(
        plan_chart(gain, remark, _map_traces(job, boundary, result), unit),
        Chart(
            measure,
            tr("Expected before drilling."),
            [curve],
            tr("New wells"),
            Axis(measure, None if is_highest else 0),
            480,
        ),
    )
    if len(positions):
        header = [tr("Rank"), "X", "Y", gain, tr("Gain alone"), measure]
        columns = [counts[1:].tolist(), *([readable_number(each, 8) for each in along] for along in positions.T)]
        columns += [result.gains.tolist(), result.gains_alone.tolist(), list(map(_rounded, outlook[1:]))]
        if targets and (names := name_columns(targets.rows.fields.names())):
            header.insert(1, names[0])
            rows = targets.rows.kept[ranked_targets(result)].tolist()
            columns.insert(1, [cell_text(plain(targets.rows.features[row][names[0]])) for row in rows])
        report.table(header, zip(*columns), digits=3)
        report.remark(
            tr("Each gain allows for the wells before it, so the gains add up. The map shows the gain alone.")
        )

    report.heading(tr("What the gain leaves out"))
    for line in _limits(result, boundary is not None):
        report.paragraph(line)
    add_model(report, job, result, unit)
    report.assumptions()
    return report


def _rounded(value: float, digits: int = 4) -> str:
    """Format a number to so many digits, and group those of a large one, as totals are."""
    value = significant(value, digits)
    return whole_number(value) if 1e5 <= abs(value) < 1e15 else readable_number(value, digits)


def _outlook(result: NextWells, field: str) -> tuple[str, Array]:
    """Give the name and the values of what the wells improve, after 0, 1, 2… of them."""
    if result.goal == WellGoal.TOTAL:
        return tr("Standard deviation of the total"), result.outlook
    if result.goal == WellGoal.THRESHOLDS:
        return tr("Wrongly classed, % of the map"), 100 * result.outlook / result.area
    return tr("Highest {field} in a well", field=field), result.outlook


def _verdict(result: NextWells, field: str, unit: str | None) -> list[str]:
    """Say where the goal stands today, and after the new wells."""
    count, gained, outlook = len(result.gains), float(result.gains.sum()), _outlook(result, field)[1]
    before, after = (_rounded(each, 4 if result.goal == WellGoal.HIGHEST else 3) for each in outlook[[0, -1]])
    if result.goal == WellGoal.HIGHEST:
        today = tr("The highest {field} in a well so far is {value}.", field=field, value=before)
        then = tr("New wells: {count}. They are expected to raise that to {value}.", count=count, value=after)
        return [today, then] if count else [today]
    if result.goal == WellGoal.TOTAL:
        today = tr(
            "The total of {field} over the map is about {total}, in its unit times {area}, with a standard deviation "
            "of {doubt}. That is a mean of {mean}, give or take {spread}.",
            field=field,
            total=_rounded(result.estimate),
            area=f"{unit_symbol(unit)}²" if unit else tr("area"),
            doubt=before,
            mean=readable_number(result.estimate / result.area),
            spread=_rounded(result.doubt / result.area, 2),
        )
    else:
        today = tr(
            "About {share:.0f} % of the map has {field} {thresholds}. Today's map is expected to class {wrong} % of "
            "the area wrongly.",
            share=100 * result.estimate / result.area,
            field=field,
            thresholds="; ".join(map(str, result.thresholds)),
            wrong=before,
        )
        if len(result.thresholds) > 1:
            today += " " + tr("Both are means over the thresholds.")
        after += " %"
    then = tr(
        "New wells: {count}. They are expected to remove {gain} % of that doubt, and leave {value}.",
        count=count,
        gain=_rounded(gained, 3),
        value=after,
    )
    return [today, then] if count else [today]


def _map_traces(job: Job, boundary: bytes | None, result: NextWells) -> list[Trace]:
    wells, shown = result.random_function.wells, previews_of(job.staged["OUTPUT"])[0]
    traces = [raster_trace(shown, result.grid, ramp_for(shown)), *outline_traces(boundary)]
    if wells.faults:
        x, y = np.concatenate([part for line in wells.faults.lines for part in (line, [[np.nan, np.nan]])]).T
        west, south, east, north = result.grid.extent
        margin = result.grid.extent.longest_side / 2  # a regional fault must not shrink the map
        is_near = (x > west - margin) & (x < east + margin) & (y > south - margin) & (y < north + margin)
        traces.append(Line(np.where(is_near, x, np.nan), np.where(is_near, y, np.nan), width=1.5))
    traces.append(wells_trace(wells))
    if len(result.points):
        x, y = result.points.T
        traces.append(Points(x, y, "", NEW_WELL, lambda index: str(index + 1), 11, outlined=True, annotated=True))
    return traces


def _limits(result: NextWells, is_bounded: bool) -> list[str]:
    lines = [
        tr(
            "The gain is a mean over all that a well could find, so the real one will differ. The wells are chosen one "
            "at a time, before any is drilled: run this again after each."
        ),
        tr(
            "It counts this property alone. It knows nothing of costs, access, the contact or the chance of a dry "
            "hole, nor of faults and bodies that no input shows."
        ),
        tr(
            "It takes the variogram and the histogram as the wells show them today. New wells also improve those, and "
            "may show that the doubt was greater. With few wells, trust the places more than the figures."
        ),
    ]
    if result.goal == WellGoal.HIGHEST:
        lines.append(
            tr(
                "The highest value is that in a well, and says nothing of the size of the body around it. It rests on "
                "the tail of the histogram, beyond every well."
            )
        )
    elif not is_bounded:
        lines.append(tr("No boundary was given, so every cell of the grid counts, even those outside the field."))
    return lines
