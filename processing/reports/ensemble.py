"""The report of `checkensemble`."""

from __future__ import annotations

from collections.abc import Iterable
from typing import TYPE_CHECKING

import numpy as np

from ...core.common.arrays import Array, fixed_subsample
from ...core.common.messages import readable_number
from ..common.translation import tr, translated
from ..inputs.wells import WellInput
from ..running.job import Job
from .charts import COLORS, Chart, Line, Points, Trace
from .page import Report, wells_report
from .validation import percent
from .variogram_charts import variogram_axes, variogram_points

if TYPE_CHECKING:
    from ...core.diagnostics.ensemble_checks import DirectionCheck, EnsembleCheck
    from ...core.variography.experimental import ExperimentalVariogram

_MOST_LINES = 30


def ensemble_report(job: Job, source: WellInput, check: EnsembleCheck) -> Report:
    """Make the report of how well realizations reproduce the histogram, the variogram and the wells."""
    field, categories = source.field, check.categories
    report = wells_report(job, tr("{field}: check of the realizations", field=field), source)
    report.verdict(*_verdict(check))
    report.warnings()
    report.paragraph(tr("Realizations checked: {count}.", count=len(check.histograms)))

    report.heading(tr("Proportions") if categories else tr("Histogram"))
    if categories:
        low, middle, high = np.quantile(check.histograms, [0.1, 0.5, 0.9], axis=0)
        rows = (
            [name, *map(percent, shares)] for name, *shares in zip(categories.names, check.target, low, middle, high)
        )
        report.table([tr("Category"), tr("Target"), "q10", tr("Median"), "q90"], rows)
    else:
        report.charts(_histograms(check, field), _wells(check, field))

    subject = tr("Variogram of the normal scores") if check.as_scores else tr("Variogram")
    report.heading(tr("Variogram of the commonest category") if categories else subject)
    report.paragraph(
        tr(
            "Each realization departs from the model by chance, more so where the range is long against the grid. "
            "Their mean follows the model at short distances, and is drawn toward the wells' own variogram at long "
            "ones."
        )
    )
    measured = check.wells_variograms(job)
    report.charts(*(_variograms(each, measured.get(each.azimuth), source.frame.unit) for each in check.directions))
    report.assumptions()
    return report


def _verdict(check: EnsembleCheck) -> list[str]:
    gap = percent(check.histogram_error)
    if check.reproduces_histogram:
        lines = [tr("The wells' distribution is reproduced: the largest gap is {gap}.", gap=gap)]
    else:
        lines = [
            tr(
                "The distribution departs from the wells' by up to {gap}. That is expected with few wells, or where "
                "the grid covers only part of them. Otherwise check the transform and the model.",
                gap=gap,
            )
        ]
    if (error := check.variogram_error) is not None and check.reproduces_variogram:
        lines.append(tr("The model is reproduced: the largest gap is {gap} of the sill.", gap=percent(error)))
    elif error is not None and check.categories:
        lines.append(
            tr(
                "The variogram departs from the model by up to {gap} of the sill. Indicator simulation is rougher than "
                "its model at short distances, and follows the wells at long ones.",
                gap=percent(error),
            )
        )
    elif error is not None:
        lines.append(
            tr(
                "The variogram departs from the model by up to {gap} of the sill. If it follows the wells' points "
                "instead, the model does not suit them. Otherwise use more neighbors or more realizations.",
                gap=percent(error),
            )
        )
    mismatch, on_centers = check.mismatch(), check.mismatch(check.on_center)
    if mismatch is None:
        return [*lines, tr("No sample lies in a cell that has a value.")]
    if check.categories:
        return [*lines, tr("At {share} of the samples, the cell has another category.", share=percent(mismatch))]
    lines.append(
        tr(
            "Samples differ from their cells by {rmse} (RMSE), where the wells vary by {deviation}. A cell's value is "
            "that of its center, so a nugget and the distance to the sample both add to this.",
            rmse=readable_number(mismatch, 3),
            deviation=readable_number(float(check.wells.values.std()), 3),
        )
    )
    if on_centers:
        lines.append(
            tr(
                "Samples on cell centers should be honored exactly, and differ by {rmse}.",
                rmse=readable_number(on_centers, 3),
            )
        )
    elif on_centers is not None:
        lines.append(tr("Every sample on a cell's center is honored exactly."))
    return lines


def _realization_lines(curves: Iterable[tuple[Array, Array]], count: int) -> list[Trace]:
    """Make faint lines of some of the `count` curves, each as X and Y, under one name that says how many they are."""
    shown = set(fixed_subsample(count, _MOST_LINES).tolist())
    name = tr("realizations")
    if len(shown) < count:
        name = tr("{shown} of {count} realizations", shown=len(shown), count=count)
    return [Line(x, y, name, "#c5ced6", width=1) for index, (x, y) in enumerate(curves) if index in shown]


def _histograms(check: EnsembleCheck, field: str) -> Chart:
    traces = _realization_lines(((each, 100 * check.levels) for each in check.histograms), len(check.histograms))
    traces.append(Line(check.target, 100 * check.levels, tr("wells, declustered"), COLORS[0]))
    remark = tr("The wells' line should run through the middle of the others.")
    return Chart(tr("Cumulative histograms"), remark, traces, field, tr("Share below (%)"))


def _wells(check: EnsembleCheck, field: str) -> Chart:
    observed, span = check.wells.values[check.on_grid], [check.wells.values.min(), check.wells.values.max()]

    def label(index: int) -> str:
        return check.wells.label(check.on_grid[index])

    traces: list[Trace] = [
        Line(span, span, dash="dot"),
        Points(observed, check.at_wells[0], tr("one realization"), "#aab5bf", label),
        Points(observed, np.median(check.at_wells, axis=0), tr("median"), label=label),
    ]
    remark = tr("Each sample against the cell that holds it.")
    return Chart(tr("At the wells"), remark, traces, tr("Measured {field}", field=field), tr("Simulated"))


def _variograms(check: DirectionCheck, measured: ExperimentalVariogram | None, unit: str | None) -> Chart:
    traces = _realization_lines(((check.distances, each) for each in check.found), len(check.found))
    traces.append(Line(check.distances, check.found.mean(axis=0), tr("their mean"), COLORS[1]))
    if check.expected is not None:
        traces.append(Line(check.distances, check.expected, tr("model"), COLORS[-1], dash="dash"))
    if measured:
        traces.append(variogram_points(measured, tr("wells"), COLORS[0]))
    direction = check.direction
    return variogram_axes(translated(direction.title), traces, direction, None, unit)
