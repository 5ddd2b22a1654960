"""A trend and its residuals."""

from __future__ import annotations

from ...core.data.wells import Wells
from ...core.diagnostics.exploration import relate
from ...core.stats.trend import FittedTrend
from ...core.variography.classes import DOWN_THE_WELL, OMNIDIRECTIONAL, default_lags, default_vertical_lags, log_spacing
from ...core.variography.experimental import experimental_variograms
from ..common.translation import tr, translated
from ..inputs.wells import WellInput
from ..running.job import Job
from .map_charts import plan_chart, wells_trace
from .page import Report, wells_report
from .scatter import axis_names, scatter_chart
from .variogram_charts import variogram_chart


def add_trend(report: Report, trend: FittedTrend, wells: Wells, source: WellInput) -> None:
    form, share = translated(trend.form.title), 100 * trend.explained
    report.paragraph(
        tr("The trend ({form}) explains {share:.0f} % of the variance at the wells.", form=form, share=share)
    )
    report.code(trend.formula.replace("; ", "\n"))
    residuals = [wells_trace(wells.with_values(trend.residuals), colored=True)]
    title, relation = tr("Measured against the trend"), relate(trend.fitted, wells.values)
    report.charts(
        scatter_chart(title, wells, trend.fitted, wells.values, tr("Trend"), source.field, relation),
        plan_chart(tr("Residuals"), tr("What the trend leaves."), residuals, source.frame.unit, height=400),
    )


def trend_report(job: Job, source: WellInput, trend: FittedTrend) -> Report:
    wells = source.wells
    report = wells_report(job, tr("{field}: trend and residuals", field=source.field), source)
    report.warnings()
    report.heading(tr("Trend"))
    add_trend(report, trend, wells, source)
    report.heading(tr("What is left"))
    report.paragraph(
        tr("With the trend gone, residuals should show no slope or bend, and their variogram should level off.")
    )
    charts = []
    if wells.dimensions == 3 and log_spacing(wells)[0] and (trend.form.z_degree or wells.well_count < 2):
        lags, direction = default_vertical_lags(wells), DOWN_THE_WELL
    else:
        lags, direction = default_lags(wells), OMNIDIRECTIONAL
    for title, values in (
        (tr("Variogram of the values"), wells.values),
        (tr("Variogram of the residuals"), trend.residuals),
    ):
        variograms = experimental_variograms(wells.with_values(values), lags, [direction], feedback=job)
        charts.append(variogram_chart(title, variograms, None, wells.dimensions, source.frame.unit))
    for axis, name in zip(wells.coordinates.T, axis_names(source)):
        charts.append(scatter_chart(tr("Along {axis}", axis=name), wells, axis, trend.residuals, name, tr("Residual")))
    report.charts(*charts)
    report.assumptions()
    return report
