"""The distribution of the well values, as read and declustered."""

from __future__ import annotations

from ...core.arrays import Array
from ...core.stats.describe import describe_values, histogram
from ..translation import tr
from .charts import COLORS, Chart, bars, chart
from .page import Report


def histogram_chart(values: Array, weights: Array, field: str) -> Chart:
    edges, raw = histogram(values)
    traces = [
        bars(edges, 100 * raw, tr("as read"), "#b8c4ce"),
        bars(edges, 100 * histogram(values, weights)[1], tr("declustered"), COLORS[0]),
    ]
    remark = tr("Declustering gives crowded wells less weight.")
    return chart(tr("Histogram"), remark, traces, field, tr("Share of samples (%)"), bargap=0.12)


def add_statistics(report: Report, values: Array, weights: Array) -> None:
    header = ["", tr("Samples"), tr("Mean"), tr("Std. dev."), tr("Minimum"), "q10", tr("Median"), "q90", tr("Maximum")]
    rows = []
    for name, each in ((tr("As read"), describe_values(values)), (tr("Declustered"), describe_values(values, weights))):
        rows.append(
            [name, len(values), each.mean, each.stddev, each.minimum, each.q10, each.median, each.q90, each.maximum]
        )
    report.table(header, rows)
