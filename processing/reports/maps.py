"""The report of the main job."""

from __future__ import annotations

from typing import Callable

from qgis.core import QgsGeometry

from ...core.common.messages import readable_number
from ...core.diagnostics.cross_validation import CrossValidationScores, extrapolated_fraction
from ...core.formats.previews import Preview
from ...core.simulation.slices import SlicedSimulation
from ..common.translation import tr
from ..inputs.wells import WellInput
from ..running.job import Job
from ..styles.ramps import ramp_for
from .charts import Chart
from .distribution import add_statistics, histogram_chart
from .map_charts import outline_traces, plan_chart, raster_trace, wells_trace
from .model import add_model
from .page import Report, wells_report
from .trend import add_trend
from .validation import add_validation, add_verdict


def maps_report(
    job: Job,
    source: WellInput,
    boundary: QgsGeometry | None,
    simulation: SlicedSimulation,
    validation: CrossValidationScores | None,
    maps: list[Preview],
    more: Callable[[Report], None] | None = None,
) -> Report:
    """`more` adds sections after the maps."""
    random_function, field = simulation.random_function, source.field
    report = wells_report(job, tr("{field}: median and probability maps", field=field), source)
    report.heading(tr("How far to trust the maps"))
    add_verdict(report, validation)
    if validation and (remote := extrapolated_fraction(random_function.wells, simulation.grid)) > 0.3:
        report.verdict(
            tr(
                "{share:.0f} % of the map is much farther from a well than the wells are from each other. The test "
                "says nothing of it.",
                share=100 * remote,
            )
        )
    report.warnings()

    report.heading(tr("Maps"))
    grid = simulation.grid
    if grid.z_min is not None:
        z = readable_number(grid.layer_centers[grid.layers // 2], 6)
        report.paragraph(
            tr("Layer {layer} of {layers}, at Z = {z}.", layer=grid.layers // 2 + 1, layers=grid.layers, z=z)
        )
    report.charts(*_map_charts(source, boundary, simulation, maps))
    report.paragraph(
        tr(
            "A cell's center is seldom exactly at a well, so its value can differ from the well's, "
            "more so with a nugget."
        )
    )

    if more:
        more(report)

    report.heading(tr("Wells"))
    traces = [*outline_traces(boundary), wells_trace(random_function.wells, colored=True)]
    remark = tr("Each well's mean.") if grid.dimensions == 3 else tr("As measured.")
    report.charts(
        plan_chart(field, remark, traces, source.frame.unit, height=400),
        histogram_chart(random_function.wells.values, random_function.weights, field),
    )
    add_statistics(report, random_function.wells.values, random_function.weights)

    if random_function.trend:
        report.heading(tr("Trend"))
        add_trend(report, random_function.trend, random_function.wells, source)
    add_model(report, job, random_function, source.frame.unit)
    if validation:
        report.heading(tr("Cross-validation"))
        add_validation(report, validation, random_function.wells, field)
    report.assumptions()
    return report


def _map_charts(
    source: WellInput, boundary: QgsGeometry | None, simulation: SlicedSimulation, maps: list[Preview]
) -> list[Chart]:
    overlay = [*outline_traces(boundary), wells_trace(simulation.random_function.wells)]
    quantiles = [each for each in maps if each.statistic.startswith("q")]
    extremes = sorted(quantiles, key=lambda each: float(each.statistic[1:]))
    extremes[1:-1] = []

    def drawn(shown: Preview, title: str, remark: str, *same_scale: Preview) -> Chart:
        raster = raster_trace(shown, simulation.grid, ramp_for(shown, *same_scale))
        return plan_chart(title, remark, [raster, *overlay], source.frame.unit)

    field = source.field
    charts = [drawn(maps[0], tr("Median of {field}", field=field), tr("The true value is as likely above as below."))]
    for each in maps:
        if each.is_probability:
            title = tr("Probability of {field} {event}", field=field, event=each.statistic[2:-1])
            charts.append(drawn(each, title, tr("From 0, never, to 1, certain. Dots are wells.")))
    for each in extremes:
        remark = tr("The true value has a {chance} % chance of being lower.", chance=each.statistic[1:])
        charts.append(drawn(each, tr("{quantile} of {field}", quantile=each.statistic, field=field), remark, *extremes))
    if len(charts) % 2:
        spread = next(each for each in maps if each.statistic == "stddev")
        charts.append(drawn(spread, tr("Standard deviation"), tr("The spread between realizations.")))
    return charts
