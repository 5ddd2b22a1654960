"""The reports of `fitvariogram` and `crossvalidate`."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...core.common.feedback import Portion
from ...core.workflows.fitting import FitResult
from ...core.workflows.validation import CrossValidation
from ..common.translation import tr, translated
from ..inputs.wells import WellInput
from ..running.job import Job
from .charts import COLORS, Line, Trace
from .model import add_model
from .page import Report, wells_report
from .trend import add_trend
from .validation import add_error_map, add_validation, add_verdict
from .variogram_charts import variogram_axes, variogram_points

if TYPE_CHECKING:
    from ...core.modeling.variogram_fit import VariogramFit


def fit_report(job: Job, source: WellInput, result: FitResult) -> Report:
    """Make the report of a variogram fit: the model, the forms that were tried, any trend, and cross-validation."""
    fit, unit, validation = result.fit, source.frame.unit, result.validation(Portion(job, 0.85, 1))
    titles = (
        tr("{field}: automatic variogram fit", field=source.field),
        tr("{field}: variogram by weighted least squares", field=source.field),
        tr("{field}: variogram by restricted likelihood", field=source.field),
        tr("{field}: variogram through the local variance", field=source.field),
    )
    report = wells_report(job, titles[result.request.method], source)
    report.warnings()
    add_model(report, job, result, unit)
    if len(fit.tried) > 1:
        report.paragraph(
            tr(
                "Each form was fitted, and scored by how much more likely than pure noise it makes the wells, less a "
                "price for each parameter. The wells hardly tell apart models within 2 points of each other."
            )
        )
        report.table([tr("Model"), tr("Score")], ([str(each.model), f"{each.score:.1f}"] for each in fit.tried))
    if fit.plain_curve:
        _add_local_variance(report, fit, unit)
    if detrended := result.detrended:
        report.heading(tr("Trend"))
        add_trend(report, detrended, source)
    report.heading(tr("Cross-validation"))
    add_verdict(report, validation)
    add_validation(report, validation, result.random_function.wells, source.field)
    report.assumptions()
    return report


def _add_local_variance(report: Report, fit: VariogramFit, unit: str | None) -> None:
    report.heading(tr("Local variance"))
    report.paragraph(
        tr(
            "The model above is the variogram whose expected local variance, on these wells, best fits the measured "
            "one. The plain curve below was fitted to the local variance itself. It rises more slowly than the "
            "variogram, and must not be used for kriging or simulation."
        )
    )
    report.code(f"LV = {fit.plain_curve}")
    charts = []
    for curve in fit.local_variances:
        measured = curve.measured
        traces: list[Trace] = [
            variogram_points(measured, tr("measured"), COLORS[0]),
            Line(
                measured.distances, curve.expected(fit.random_function.model), tr("expected under the model"), COLORS[1]
            ),
            Line(
                measured.distances,
                fit.plain_gammas(curve),
                tr("plain curve"),
                dash="dot",
            ),
        ]
        title = translated(measured.direction.title)
        charts.append(variogram_axes(title, traces, measured.direction, None, unit, tr("Local variance")))
    report.charts(*charts)


def validation_report(job: Job, source: WellInput, result: CrossValidation) -> Report:
    """Make the report of cross-validation: the verdict, the errors and the model that was tested."""
    random_function, validation = result.random_function, result.scores
    report = wells_report(job, tr("{field}: cross-validation", field=source.field), source)
    add_verdict(report, validation)
    report.warnings()
    report.heading(tr("Errors"))
    add_validation(report, validation, random_function.wells, source.field)
    add_error_map(report, validation, random_function.wells, source.frame.unit)
    add_model(report, job, result, source.frame.unit)
    report.assumptions()
    return report
