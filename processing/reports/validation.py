"""Cross-validation in words and charts."""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING

import numpy as np

from ...core.common.arrays import Array
from ...core.common.messages import readable_number
from ...core.data.wells import Wells
from ..common.translation import tr
from ..styles.ramps import DIVERGING, Ramp
from .charts import COLORS, Bars, Chart, Line, Points, Trace
from .map_charts import plan_chart, wells_trace
from .page import Report

if TYPE_CHECKING:
    from ...core.diagnostics.cross_validation import CrossValidationScores


def percent(share: float) -> str:
    """Format a fraction as a whole percentage."""
    return f"{100 * share:.0f} %"


def add_verdict(report: Report, validation: CrossValidationScores | None) -> None:
    """Add the conclusion of cross-validation and its main scores to a report. None means too few wells to test."""
    if validation is None:
        report.verdict(tr("There are too few wells to test the maps. They rest on the model that was given."))
        return
    skill = percent(max(validation.skill, 0))
    if validation.skill >= 0.5:
        pattern = tr(
            "The pattern is well supported: it explains {share} of the variation at hidden wells.", share=skill
        )
    elif validation.skill >= 0.15:
        pattern = tr(
            "The pattern is partly supported: it explains {share} of the variation at hidden wells.", share=skill
        )
    else:
        pattern = tr(
            "The pattern is weak: it explains {share} of the variation at hidden wells, so the median map is "
            "little better than the field's average. Decide on the probabilities, not on the median.",
            share=skill,
        )
    if validation.is_overconfident:
        spread = tr("The probabilities are overconfident: the true uncertainty is wider than the maps show.")
    elif validation.is_cautious:
        spread = tr("The probabilities are cautious: the true uncertainty may be narrower than the maps show.")
    elif validation.well_count < 20:
        spread = tr("The wells are too few for a real test of the probabilities. Treat them as rough.")
    else:
        spread = tr(
            "The probabilities passed the test: hidden wells fell within their ranges about as often as stated."
        )
    report.verdict(pattern, spread)
    report.figures(
        (str(validation.well_count), tr("wells hidden and predicted")),
        (readable_number(validation.rmse, 3), tr("typical error of the median (RMSE)")),
        (readable_number(validation.baseline_rmse, 3), tr("typical error of the plain average")),
        (percent(validation.coverage()), tr("fell within q10 to q90 (ideal: 80 %)")),
    )


def add_validation(report: Report, validation: CrossValidationScores, wells: Wells, field: str) -> None:
    """Add the details of cross-validation to a report: the scatter plot, the accuracy plot and a table of wells."""
    wells = wells.subset(validation.tested)
    report.paragraph(
        tr(
            "Each well was hidden and predicted from the others. The mean error, estimate less measured, is {error}. "
            "The standardized error is {standardized}, where 1 is ideal. The test is a little kind to a model that was "
            "fitted to these wells, and it says nothing of areas far from any well.",
            error=readable_number(validation.mean_error, 3),
            standardized=f"{validation.rms_standardized:.2f}",
        )
    )
    inside, span = validation.is_inside(), [validation.observed.min(), validation.observed.max()]

    def group(rows: Array, name: str, color: str) -> Points:
        x, y, size = validation.observed[rows], validation.medians[rows], 7 if len(wells) < 500 else 3.5
        return Points(x, y, name, color, lambda index: wells.label(rows[index]), size)

    scatter: list[Trace] = [
        Line(span, span, dash="dot"),
        group(np.flatnonzero(inside), tr("between q10 and q90"), COLORS[0]),
        group(np.flatnonzero(~inside), tr("outside"), COLORS[1]),
    ]

    stated = np.linspace(0.1, 0.9, 9)
    lows, highs = np.array([validation.coverage_by_chance(each) for each in stated]).T
    band = 100 * np.r_[stated, stated[::-1]], 100 * np.r_[lows, highs[::-1]]
    accuracy: list[Trace] = [
        Line(*band, tr("expected by chance"), "#e3e9ee", filled=True),
        Line([0, 100], [0, 100], dash="dot"),
        Points(100 * stated, [100 * validation.coverage(each) for each in stated], tr("found")),
    ]
    report.charts(
        Chart(
            tr("Predicted against measured"),
            tr("A perfect map would put every well on the dotted line."),
            scatter,
            tr("Measured {field}", field=field),
            tr("Median from the other wells"),
        ),
        Chart(
            tr("Do the probabilities hold?"),
            tr("Points below the gray band mean overconfidence."),
            accuracy,
            tr("Stated probability of the interval (%)"),
            tr("Hidden values inside it (%)"),
        ),
    )
    worst = np.sort(np.argsort(-np.abs(validation.standardized))[:300])
    columns = (validation.observed, validation.medians, validation.lows, validation.highs)
    report.table(
        [tr("Well"), tr("Measured"), tr("Median"), "q10", "q90"],
        ([wells.label(row), *(column[row] for column in columns)] for row in worst),
        folded=tr("Well by well") if len(worst) == len(wells) else tr("The 300 most surprising samples"),
    )


def add_error_map(report: Report, validation: CrossValidationScores, wells: Wells, unit: str | None) -> None:
    """Add a map of the cross-validation errors to a report, and the histogram of the standardized ones."""
    errors = wells.subset(validation.tested).with_values(validation.medians - validation.observed)
    trace = wells_trace(errors, colored=True)
    reach = float(np.abs(np.quantile(np.asarray(trace.values), [0.01, 0.99])).max()) or 1.0
    trace = replace(trace, ramp=Ramp(DIVERGING, -reach, reach))
    remark = tr(
        "Red is an overestimate (for a depth, too deep) and blue an underestimate. A patch of one color points to a "
        "trend or a fault."
    )

    edges = np.arange(-4, 4.25, 0.5)
    shares = np.histogram(np.clip(validation.standardized, -3.99, 3.99), edges)[0] / len(errors)
    steps = np.linspace(-4, 4, 81)
    ideal = Line(steps, 50 * np.exp(-(steps**2) / 2) / np.sqrt(2 * np.pi), tr("ideal"))
    report.charts(
        plan_chart(tr("Errors on the map"), remark, [trace], unit, height=400),
        Chart(
            tr("Standardized errors"),
            tr("Bars wider than the curve mean overconfidence. A lone far bar is a well to check."),
            [Bars(edges, 100 * shares, tr("found"), COLORS[0]), ideal],
            tr("Error over its stated standard deviation"),
            tr("Share of samples (%)"),
            height=400,
        ),
    )
