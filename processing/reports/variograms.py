"""The reports of `variogram` and `variogrammap`."""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING

import numpy as np

from ...core.common.messages import readable_number
from ...core.formats.previews import Preview
from ...core.workflows.variograms import Variograms
from ..common.translation import tr, translated
from ..inputs.wells import WellInput
from ..running.job import Job
from ..styles.ramps import ramp_for
from .charts import Line
from .map_charts import plan_chart, raster_trace
from .page import Report, wells_report
from .variogram_charts import estimators_chart, variogram_chart

if TYPE_CHECKING:
    from ...core.modeling.continuity import Continuity
    from ...core.variography.experimental import Estimator, ExperimentalVariogram
    from ...core.variography.surface import VariogramSurface


def _subject(job: Job, name: str) -> str:
    """Name what the variogram is of: the field, or its normal scores."""
    return tr("the normal scores of {field}", field=name) if job.flag("NORMAL_SCORES") else name


def variogram_report(job: Job, source: WellInput, result: Variograms) -> Report:
    """Make the report of experimental variograms: by direction, by estimator and as a table."""
    wells, results, model = result.wells, result.by_estimator, result.model
    subject, unit = _subject(job, source.field), source.frame.unit
    if second := job.text("SECOND_FIELD"):
        title = tr("Cross-variogram of {subject} and {second}", subject=subject, second=source.name_of(second))
    elif result.indicator:
        title = tr("Indicator variogram of {field} {event}", field=source.field, event=result.indicator)
    else:
        title = tr("Variogram of {subject}", subject=subject)
    report = wells_report(job, title, source)
    report.warnings()
    estimator, variograms = next(iter(results.items()))
    report.heading(estimator.label)
    if not second:
        variance = readable_number(float(wells.values.var()))
        report.paragraph(
            tr("With no trend, a variogram levels off near the variance, which is {value}.", value=variance)
        )
    if model:
        report.code(str(model))
    if any(each.is_average for each in results):
        report.paragraph(tr("MW1 and LV average the variogram over a window, so they lie below it while it rises."))
    level = [each for each in variograms if not each.direction.is_vertical]
    groups = [
        (tr("Across the field"), level),
        (tr("Vertical"), [each for each in variograms if each.direction.is_vertical]),
    ]
    charts = [variogram_chart(name, group, model, wells.dimensions, unit) for name, group in groups if group]
    report.charts(*(each._replace(wide=len(charts) == 1) for each in charts))

    if len(results) > 1:
        report.heading(tr("The estimators side by side"))
        by_direction: dict[str, dict[Estimator, ExperimentalVariogram]] = {}
        for each_estimator, found in results.items():
            for each in found:
                by_direction.setdefault(each.direction.key, {})[each_estimator] = each
        charts = [estimators_chart(group, model, wells.dimensions, unit) for group in by_direction.values()]
        report.charts(*(each._replace(wide=len(charts) == 1) for each in charts))
    rows = (
        [translated(each.direction.title), *row]
        for each in variograms
        for row in zip(each.distances, each.gammas, each.pairs)
    )
    report.table([tr("Direction"), tr("Distance"), tr("Semivariance"), tr("Pairs")], rows, folded=tr("The numbers"))
    report.assumptions()
    return report


def surface_report(job: Job, source: WellInput, surface: VariogramSurface, found: Continuity | None) -> Report:
    """Make the report of a variogram map, with the direction of greatest continuity if one was found."""
    report = wells_report(job, tr("Variogram map of {subject}", subject=_subject(job, source.field)), source)
    if found and found.is_clear:
        report.verdict(
            tr(
                "Continuity is greatest along azimuth {azimuth:g}°, about {ratio:.1f} times that across it. A trend "
                "looks the same, along its contours.",
                azimuth=found.azimuth,
                ratio=found.ratio,
            )
        )
    elif found:
        report.figures((f"{found.azimuth:g}°", tr("azimuth of least change")), (f"{found.ratio:.1f}", tr("elongation")))
    report.warnings()
    reach = surface.grid.extent.longest_side / 2
    centered = replace(surface.grid, west=-reach, north=reach)
    ends = [np.outer(found.axis, [-reach, reach])] if found else []
    axis = [Line(x, y, color="white", dash="dash") for x, y in ends]
    charts = []
    for title, remark, values in (
        (tr("Semivariance"), tr("By separation. Dark is alike. The line is the best direction found."), surface.gammas),
        (tr("Pairs"), tr("A cell with under 30 pairs is noisy."), surface.pairs),
    ):
        shown = Preview("", "", 1, values)
        charts.append(
            plan_chart(title, remark, [raster_trace(shown, centered, ramp_for(shown)), *axis], source.frame.unit)
        )
    report.charts(*charts)
    report.assumptions()
    return report
