"""The report of `wellstomaps` and `wellstogeomechanics`."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...core.common.messages import readable_number
from ...core.data.grid import Grid
from ...core.formats.previews import Preview, preview_step, previews_of
from ...core.workflows.maps import MapsResult
from ..common.translation import tr
from ..inputs.wells import WellInput
from ..running.job import Job
from ..styles.ramps import ramp_for
from .charts import Chart, Trace
from .distribution import add_statistics, histogram_chart
from .map_charts import outline_traces, plan_chart, raster_trace, wells_trace
from .model import add_model
from .page import Report, wells_report
from .ties import add_ties
from .trend import add_trend
from .validation import add_validation, add_verdict

if TYPE_CHECKING:
    from ...core.diagnostics.siting import Siting
    from ...core.workflows.rock_maps import GeomechanicsResult


def maps_report(
    job: Job, source: WellInput, boundary: bytes | None, result: MapsResult, rock: GeomechanicsResult | None = None
) -> Report:
    """Make the report of a one-step algorithm, with the `rock` properties if it made those."""
    wells, validation, field = result.random_function.wells, result.validation, source.field
    outlines = outline_traces(boundary)
    overlay = [*outlines, wells_trace(wells)]
    report = wells_report(job, tr("{field}: median and probability maps", field=field), source)
    report.heading(tr("How far to trust the maps"))
    add_verdict(report, validation)
    report.verdict(*_siting_verdict(result.siting))
    report.warnings()

    report.heading(tr("Maps"))
    grid = result.grid
    if grid.z_min is not None:
        z = readable_number(grid.layer_centers[grid.layers // 2], 6)
        report.paragraph(
            tr("Layer {layer} of {layers}, at Z = {z}.", layer=grid.layers // 2 + 1, layers=grid.layers, z=z)
        )
    shown = Preview("constraint", "constraint", 1, result.constraint_preview(preview_step(grid)))
    report.charts(*_map_charts(source, overlay, grid, previews_of(job.staged["OUTPUT"]), shown))

    if rock:
        from .geomechanics import add_rock_maps

        add_rock_maps(report, rock, overlay, source.frame.unit)

    add_ties(report, result.ties, "averaged_from" in result.maps.run, source.frame.unit)

    report.heading(tr("Wells"))
    traces = [*outlines, wells_trace(wells, colored=True)]
    remark = tr("Each well's mean.") if grid.dimensions == 3 else tr("As measured.")
    report.charts(
        plan_chart(field, remark, traces, source.frame.unit, height=400),
        histogram_chart(result.distribution, field),
    )
    add_statistics(report, result.distribution)

    if detrended := result.detrended:
        report.heading(tr("Trend"))
        add_trend(report, detrended, source)
    add_model(report, job, result, source.frame.unit)
    if validation:
        report.heading(tr("Cross-validation"))
        add_validation(report, validation, wells, field)
    report.assumptions()
    return report


def _siting_verdict(siting: Siting) -> list[str]:
    """Say whether the wells are a fair sample of the map. The warnings have the figures."""
    if siting.clustered_on == "highs":
        sample = tr(
            "The wells are clustered on large values, so elsewhere the true values may be smaller than the map shows. "
            "For a depth, that is shallower."
        )
    elif siting.clustered_on == "lows":
        sample = tr(
            "The wells are clustered on small values, so elsewhere the true values may be greater than the map shows. "
            "For a depth, the wells are on the crest and the flanks may be deeper."
        )
    elif siting.reaches_far:
        sample = tr("The wells cover only part of the map, and cannot show whether that part is the best.")
    elif siting.is_tested:
        sample = tr(
            "The tests found no clustering of the wells on high or low values. They can miss some, such as a few "
            "infill wells among many."
        )
    else:
        sample = tr("The wells on the map are too few to tell whether they favor high or low values.")
    limit = tr(
        "Cross-validation tests the map only near the wells, and cannot test the rest. {share:.0f} % of the map is "
        "extrapolated.",
        share=100 * siting.extrapolated,
    )
    return [sample, limit]


def _map_charts(
    source: WellInput, overlay: list[Trace], grid: Grid, maps: list[Preview], constraint: Preview
) -> list[Chart]:
    quantiles = [each for each in maps if each.statistic.startswith("q")]
    extremes = sorted(quantiles, key=lambda each: float(each.statistic[1:]))
    extremes[1:-1] = []

    def drawn(shown: Preview, title: str, remark: str, *same_scale: Preview) -> Chart:
        raster = raster_trace(shown, grid, ramp_for(shown, *same_scale))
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
    remark = tr("From 0, extrapolated, to 1, at a well.")
    charts.append(drawn(constraint, tr("Constraint by the wells"), remark))
    if len(charts) % 2:
        spread = next(each for each in maps if each.statistic == "stddev")
        charts.append(drawn(spread, tr("Standard deviation"), tr("The spread of the possible values.")))
    return charts
