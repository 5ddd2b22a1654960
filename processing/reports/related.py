"""The report of `cosimulate`, and its part in that of `wellstovolumes`."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, Any

import numpy as np

from ..common.translation import tr
from ..inputs.wells import WellInput
from ..running.job import Job
from .charts import COLORS, GRAY, Axis, Chart, Points
from .page import Report, wells_report

if TYPE_CHECKING:
    from ...core.diagnostics.cross_plots import CrossPlot
    from ...core.workflows.cosimulation import RelatedEnsembles


def related_report(job: Job, source: WellInput, ensembles: RelatedEnsembles) -> Report:
    """Make the report of a cosimulation."""
    report = wells_report(job, tr("{fields}: simulated together", fields=", ".join(ensembles)), source)
    report.warnings()
    add_correlations(report, ensembles.cross_plots(job), {name: each.run for name, each in ensembles.items()})
    report.assumptions()
    return report


def add_correlations(report: Report, plots: Sequence[CrossPlot], runs: Mapping[str, dict[str, Any]]) -> None:
    """Add the correlations and the cross plots of every pair of fields, and each field's model."""
    if plots:
        report.heading(tr("How the properties go together"))
        report.paragraph(
            tr(
                "These are rank correlations. The wells fix a correlation only roughly, so each realization has its "
                "own, and 8 in 10 lie between q10 and q90."
            )
        )
        header = [
            tr("Fields"),
            tr("Samples with both"),
            tr("At the wells"),
            tr("Realizations: q10"),
            tr("Median"),
            "q90",
        ]
        report.table(header, map(_row, plots))
        report.charts(*(chart for plot in plots for chart in _charts(plot)))
    report.heading(tr("Models"))
    report.paragraph(
        tr(
            "Each is the most likely variogram of a field's normal scores. Where a field follows others, it is that of "
            "what they leave unexplained."
        )
    )
    rows = ([name, run["samples"], ", ".join(run["related"]), run["model"]] for name, run in runs.items())
    report.table([tr("Field"), tr("Samples"), tr("Follows"), tr("Model")], rows)


def _row(plot: CrossPlot) -> list[object]:
    known = plot.correlations[~np.isnan(plot.correlations)]
    numbers = [plot.wells_correlation, *(np.quantile(known, [0.1, 0.5, 0.9]) if len(known) else [np.nan] * 3)]
    return [
        f"{plot.first}, {plot.second}",
        plot.at_wells.shape[1],
        *("–" if np.isnan(each) else f"{each:.2f}" for each in numbers),
    ]


def _charts(plot: CrossPlot) -> list[Chart]:
    """Chart the wells and the realizations on the same axes, which leave out the rarest simulated values."""
    ends = np.quantile(plot.simulated, [0.005, 0.995], axis=1).T if plot.simulated.size else plot.simulated
    both = np.hstack([plot.at_wells, ends])
    margins = 0.04 * np.ptp(both, axis=1) if both.size else np.zeros(2)
    x, y = (
        Axis(name, values.min() - margin, values.max() + margin) if margin else Axis(name)
        for name, values, margin in zip((plot.first, plot.second), both, margins)
    )
    wells = Points(plot.at_wells[0], plot.at_wells[1], tr("wells"), COLORS[0], plot.wells.label if plot.wells else None)
    cells = Points(plot.simulated[0], plot.simulated[1], tr("realizations"), GRAY, size=3, opacity=0.5)
    first, second = plot.first, plot.second
    return [
        Chart(tr("Wells: {second} against {first}", first=first, second=second), tr("As measured."), [wells], x, y),
        Chart(
            tr("Realizations: {second} against {first}", first=first, second=second),
            tr("A sample of the cells."),
            [cells, wells],
            x,
            y,
        ),
    ]
