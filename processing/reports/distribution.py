"""The distribution of the well values, as read and declustered."""

from __future__ import annotations

from ...core.common.arrays import Array
from ...core.stats.describe import describe_values, histogram
from ..common.translation import tr
from .charts import COLORS, Chart, bars, chart
from .page import Report


def histogram_chart(values: Array, weights: Array, field: str) -> Chart:
    edges, raw = histogram(values)
    traces = [
        bars(edges, 100 * raw, tr("unweighted"), "#b8c4ce"),
        bars(edges, 100 * histogram(values, weights)[1], tr("declustered"), COLORS[0]),
    ]
    remark = tr("Declustering gives crowded wells less weight.")
    return chart(tr("Histogram"), remark, traces, field, tr("Share of samples (%)"), bargap=0.12)


def add_statistics(report: Report, values: Array, weights: Array) -> None:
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
    both = {tr("Unweighted"): describe_values(values), tr("Declustered"): describe_values(values, weights)}
    rows = ([name, len(values), *(getattr(each, column) for column in columns)] for name, each in both.items())
    report.table(["", tr("Samples"), *columns.values()], rows)
