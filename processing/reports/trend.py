"""The report of `detrend`, and the section on the trend in other reports."""

from __future__ import annotations

from ...core.workflows.exploring import Detrended
from ..common.translation import tr, translated
from ..inputs.wells import WellInput
from ..running.job import Job
from .map_charts import plan_chart, wells_trace
from .page import Report, wells_report
from .scatter import axis_names, scatter_chart
from .variogram_charts import variogram_chart


def add_trend(report: Report, detrended: Detrended, source: WellInput) -> None:
    """Add a trend to a report: its formula, its fit to the values and a map of the residuals."""
    wells, trend = detrended.wells, detrended.trend
    form, share = translated(trend.form.title), 100 * trend.explained
    report.paragraph(
        tr("The trend ({form}) explains {share:.0f} % of the variance at the wells.", form=form, share=share)
    )
    report.code(trend.formula.replace("; ", "\n"))
    residuals = [wells_trace(wells.with_values(trend.residuals), colored=True)]
    title, relation = tr("Measured against the trend"), detrended.relation
    report.charts(
        scatter_chart(title, wells, trend.fitted, wells.values, tr("Trend"), source.field, relation),
        plan_chart(tr("Residuals"), tr("What the trend leaves."), residuals, source.frame.unit, height=400),
    )


def trend_report(job: Job, source: WellInput, detrended: Detrended) -> Report:
    """Make the report of detrending: the trend, the variograms before and after, and the residuals along each axis."""
    wells, trend = detrended.wells, detrended.trend
    report = wells_report(job, tr("{field}: trend and residuals", field=source.field), source)
    report.warnings()
    report.heading(tr("Trend"))
    add_trend(report, detrended, source)
    report.heading(tr("What is left"))
    report.paragraph(
        tr("With the trend gone, residuals should show no slope or bend, and their variogram should level off.")
    )
    charts = []
    for title, variograms in zip(
        (tr("Variogram of the values"), tr("Variogram of the residuals")), detrended.variograms(job)
    ):
        charts.append(variogram_chart(title, variograms, None, wells.dimensions, source.frame.unit))
    for axis, name in zip(wells.coordinates.T, axis_names(source)):
        charts.append(scatter_chart(tr("Along {axis}", axis=name), wells, axis, trend.residuals, name, tr("Residual")))
    report.charts(*charts)
    report.assumptions()
    return report
