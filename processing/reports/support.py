"""The report of a change of support."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from ...core.common.messages import readable_number
from ..common.translation import tr, translated
from ..running.job import Job
from .charts import COLORS, GRAY, Axis, Chart, Line
from .map_charts import with_unit
from .page import Report

if TYPE_CHECKING:
    from ...core.support.change import ChangedModel, Curves


def support_report(job: Job, changed: ChangedModel) -> Report:
    """Make the report of a change of support, with both models and their curves. Set the job's numbers first."""
    change = changed.change
    source, target = translated(change.source.name), translated(change.target.name)
    method = tr("direct method") if change.is_direct else tr("indirect method")
    report = Report(
        job,
        tr("Change of support"),
        tr("From {source} to {target} · {method}", source=source, target=target, method=method),
    )
    if changed.sill is not None:
        report.verdict(
            tr(
                "Values on the new support have {share:.3g} % of the variance of those on the given one.",
                share=100 * changed.sill / changed.given.sill,
            )
        )
    report.warnings()
    labels = {
        "SILL": tr("total sill"),
        "AVERAGE_GAMMA": tr("average variogram within the new support"),
        "DISPERSION_VARIANCE": tr("dispersion variance of the smaller in the larger"),
        "ESTIMATION_VARIANCE": tr("variance of estimating the one by the other"),
    }
    report.figures(
        *(
            (readable_number(job.results[name]), label)
            for name, label in labels.items()
            if job.results[name] is not None
        )
    )
    for title, model in ((source, changed.given), (target, changed.record.most_likely)):
        report.heading(tr("The model for {support}", support=title))
        report.code(str(model))
    report.heading(tr("Curves"))
    report.charts(
        *(_chart(each, changed.record.distance_unit)._replace(wide=len(changed.curves) == 1) for each in changed.curves)
    )
    report.assumptions()
    return report


def _chart(curves: Curves, unit: str | None) -> Chart:
    distances, traces = curves.distances, []
    if band := curves.band:
        around = np.r_[distances, distances[::-1]], np.r_[band.low, band.high[::-1]]
        traces.append(Line(*around, tr("indirect, 90 % band"), "#d5efe8", filled=True))
        traces.append(Line(distances, band.mean, tr("indirect, mean"), COLORS[2], dash="dot"))
    traces += [
        Line(distances, curves.given, tr("given model"), GRAY),
        Line(distances, curves.exact, tr("regularized curve"), COLORS[1], dash="dash"),
        Line(distances, curves.fitted, tr("new model"), COLORS[0]),
    ]
    remark = ""
    if curves.clearance:
        remark = tr(
            "Closer than {distance} the blocks overlap, and the model is not fitted there.",
            distance=readable_number(curves.clearance),
        )
    x = tr("Difference in Z") if curves.is_vertical else with_unit(tr("Distance"), unit)
    return Chart(translated(curves.direction), remark, traces, Axis(x, low=0), Axis(tr("Semivariance"), low=0))
