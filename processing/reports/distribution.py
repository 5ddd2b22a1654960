"""The distribution of the well values, as read and declustered."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ..common.translation import tr
from .charts import COLORS, Bars, Chart
from .page import Report

if TYPE_CHECKING:
    from ...core.diagnostics.distribution import SampleDistribution


def histogram_chart(distribution: SampleDistribution, field: str) -> Chart:
    """Chart the unweighted and the declustered histogram side by side."""
    edges, raw = distribution.histogram()
    traces = [
        Bars(edges, 100 * raw, tr("unweighted"), "#b8c4ce"),
        Bars(edges, 100 * distribution.histogram(weighted=True)[1], tr("declustered"), COLORS[0]),
    ]
    remark = tr("Declustering gives crowded wells less weight.")
    return Chart(tr("Histogram"), remark, traces, field, tr("Share of samples (%)"))


def add_statistics(report: Report, distribution: SampleDistribution) -> None:
    """Add the table of unweighted and declustered statistics to a report."""
    columns = {
        "mean": tr("Mean"),
        "stddev": tr("Std. dev."),
        "minimum": tr("Minimum"),
        "q10": "q10",
        "median": tr("Median"),
        "q90": "q90",
        "maximum": tr("Maximum"),
        "skewness": tr("Skewness"),
    }
    both = {tr("Unweighted"): distribution.raw, tr("Declustered"): distribution.declustered}
    rows = (
        [name, len(distribution.values), *(getattr(each, column) for column in columns)] for name, each in both.items()
    )
    report.table(["", tr("Samples"), *columns.values()], rows)
