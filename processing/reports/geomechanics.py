"""The report of `calibraterock`, and the rock properties in that of `wellstogeomechanics`."""

from __future__ import annotations

import math
from typing import TYPE_CHECKING

import numpy as np

from ...core.common.messages import readable_number
from ...core.formats.previews import preview_step, previews_of
from ...core.workflows.rock_maps import GeomechanicsResult
from ..common.translation import tr
from ..parameters.reservoir import property_names
from ..running.job import Job
from ..styles.ramps import ramp_for
from .charts import COLORS, Axis, Chart, Line, Points, Trace
from .map_charts import plan_chart, raster_trace
from .page import Report

if TYPE_CHECKING:
    from ...core.reservoir.geomechanics.calibration import Calibration
    from ...core.reservoir.geomechanics.rock import Modulus, Rock


def _add_relations(report: Report, rock: Rock) -> None:
    moduli = zip("MKG", (rock.m, rock.k, rock.g))
    report.code(
        "\n".join(f"{name} = {solid:g} × {factor:g} × exp(−{decay:g} φ) GPa" for name, (solid, factor, decay) in moduli)
    )
    low, high = rock.porosities
    report.paragraph(
        tr(
            "These hold for porosities φ from {low:g} to {high:g}, and are dynamic moduli. Strength follows from M by "
            "a relation that was made for one tight reservoir in Mexico, and that logs cannot test. The "
            "scatter of real rock about these curves is not in any probability.",
            low=low,
            high=high,
        )
    )


def calibration_report(job: Job, calibration: Calibration) -> Report:
    """Make the report of a rock calibration: the relations, their cross-plots and each well's constants."""
    rock, subtitle = calibration.rock, tr("Samples: {count:,}", count=len(calibration.porosity))
    report = Report(job, tr("Rock constants from logs"), subtitle)
    moduli = dict(zip("MKG", (rock.m, rock.k, rock.g)))
    report.figures(
        *((readable_number(each.solid, 3), tr("solid {name}, GPa", name=name)) for name, each in moduli.items()),
        (f"{100 * calibration.lines['M'].scatter:.0f} %", tr("scatter of M about its curve")),
    )
    report.warnings()
    _add_relations(report, rock)
    report.charts(*(_cross_plot(calibration, name, each) for name, each in moduli.items() if name in calibration.lines))
    report.heading(tr("Well by well"))
    names = [name for name in moduli if name in calibration.lines]
    header = [tr("Well"), tr("Samples"), *(tr("solid {name}, GPa", name=name) for name in names), tr("Decay of M")]
    rows = (
        [
            well or tr("all"),
            np.count_nonzero(calibration.wells == well),
            *(fit.intercept if (fit := own[name]) else math.nan for name in names),
            own["M"].decay if own["M"] else math.nan,
        ]
        for well, own in calibration.by_well.items()
    )
    report.table(header, rows, digits=3)
    report.assumptions()
    return report


def _cross_plot(calibration: Calibration, name: str, used: Modulus) -> Chart:
    known = np.flatnonzero(calibration.moduli[name] > 0)
    span, default = (
        np.linspace(0, np.quantile(calibration.porosity[known], 0.999), 60),
        getattr(calibration.default_rock, name.lower()),
    )
    traces: list[Trace] = [
        Points(
            calibration.porosity[known],
            calibration.moduli[name][known],
            tr("samples"),
            label=lambda index: calibration.wells[known[index]],
            opacity=0.4,
        ),
        Line(span, used(span), tr("used"), COLORS[1], width=3),
        Line(span, default(span), tr("the default rock"), dash="dot"),
    ]
    top = 1.25 * max(used.solid, default.solid)
    remark = tr("The solid modulus is where the curve meets a porosity of 0.")
    if name != "M" and len(known) < len(calibration.porosity) / 2:
        remark = tr("These samples give the share of M. The curve's level is that of all the samples.")
    return Chart(
        tr("{name} against porosity", name=name),
        remark,
        traces,
        tr("Porosity"),
        Axis(f"{name} (GPa)", 0, top),
        height=400,
    )


def add_rock_maps(report: Report, result: GeomechanicsResult, overlay: list[Trace], unit: str | None) -> None:
    """Add the rock properties' median and probability maps to a report, each under the `overlay` traces."""
    summaries = [previews_of(maps.path) for maps in result.maps.values() if maps.path]
    report.heading(tr("Rock properties"))
    _add_relations(report, result.rock)
    labels = [*property_names(), tr("Compaction, m")]
    rows = (
        [label, *(float(each) for each in np.nanquantile(maps[0].values, [0, 0.5, 1]))]
        for label, maps in zip(labels, summaries)
        if not np.isnan(maps[0].values).all()
    )
    report.table([tr("Median map"), tr("Lowest"), tr("Typical"), tr("Highest")], rows, digits=3)
    if (step := preview_step(result.porosity.grid)) > 1:
        report.remark(tr("Shown: 1 in {step} rows and columns of the grid.", step=step))
    charts = []
    for label, maps in zip(labels, summaries):
        for shown in (maps[0], *(each for each in maps if each.is_probability)):
            traces = [raster_trace(shown, result.porosity.grid, ramp_for(shown)), *overlay]
            charts.append(plan_chart(f"{label}: {shown.statistic}", "", traces, unit, height=420))
    report.charts(*charts)
