"""The report of `fitgenetic`."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from ..common.translation import tr, translated
from ..inputs.wells import WellInput
from ..running.job import Job
from .charts import COLORS, Axis, Chart, Line, Trace
from .map_charts import plan_chart, with_unit
from .page import Report, wells_report
from .variogram_charts import model_line, variogram_points

if TYPE_CHECKING:
    from ...core.fitting.genetic.fit import GeneticFit, ShapeFit


def genetic_report(job: Job, source: WellInput, fit: GeneticFit) -> Report:
    """Make the report of a genetic search: each shape's model, its ellipse and curves, and the convergence."""
    unit = source.frame.unit
    report = wells_report(job, tr("{field}: variogram by genetic search", field=source.field), source)
    report.heading(tr("Model of the normal scores") if job.flag("NORMAL_SCORES") else tr("Model"))
    report.code(str(fit.model))
    report.warnings()
    report.paragraph(
        tr("Each shape's four curves were joined into one model. They are ranked by the error at hidden wells.")
    )
    report.table([tr("Model"), tr("RMSE")], ([str(each.model), each.rmse] for each in fit.shapes))
    ellipses = []
    for each in fit.shapes:
        x, y = each.model.main_anisotropy.ellipse().T
        ellipses.append(Line(x, y, each.shape, COLORS[fit.searched_shapes.index(each.shape)]))
    remark = tr("Each shape's range in every direction.")
    report.charts(plan_chart(tr("Anisotropy ellipses"), remark, ellipses, unit, height=400), _convergence(fit))

    report.heading(tr("Fitted curves"))
    report.charts(*(_curves(fit, each, unit) for each in fit.shapes))
    best = ([search.shape, search.azimuth, search.objectives[0], *search.genes[0]] for search in fit.searches)
    report.table(
        [tr("Shape"), tr("Azimuth"), tr("Misfit"), *fit.gene_names], best, folded=tr("The best of each search")
    )
    bounds = ([gene, *each] for gene, each in zip(fit.gene_names, fit.bounds))
    report.table([tr("Gene"), tr("Lowest"), tr("Highest")], bounds, folded=tr("The bounds of the genes"))
    report.assumptions()
    return report


def _convergence(fit: GeneticFit) -> Chart:
    traces = []
    for search in fit.searches:
        color = COLORS[fit.searched_shapes.index(search.shape)]
        traces.append(Line(np.arange(len(search.history)), search.history, search.shape, color, width=1.2))
    remark = tr("The best misfit in each search. Lines that still fall call for more generations.")
    return Chart(tr("Convergence"), remark, traces, tr("Generation"), Axis(tr("Misfit"), low=0), height=400)


def _curves(fit: GeneticFit, shape: ShapeFit, unit: str | None) -> Chart:
    traces: list[Trace] = []
    for search in (each for each in fit.searches if each.shape == shape.shape):
        variogram, color = search.variogram, COLORS[fit.azimuths.index(search.azimuth)]
        name, distances = translated(variogram.direction.title), np.linspace(0, variogram.distances.max(), 120)
        traces += [
            variogram_points(variogram, name, color),
            Line(distances, search.fitted(distances), name, color, dash="dot", width=1.2),
            model_line(shape.model, variogram, 2, name, color),
        ]
    remark = tr("Dotted: each search's own curve. Solid: the joined model.")
    x, y = Axis(with_unit(tr("Distance"), unit), low=0), Axis(tr("Semivariance"), low=0)
    return Chart(shape.shape, remark, traces, x, y)
