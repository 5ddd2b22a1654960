"""The report of volumes in place."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...core.common.arrays import Array
from ...core.common.messages import exact_number, significant
from ...core.reservoir.volumes.aligned import Aligned
from ...core.reservoir.volumes.in_place import BARREL, Quantity, Range, Volumes
from ..common.translation import tr
from ..running.job import Job
from .charts import COLORS, Chart, chart, line, points
from .page import Report

_UNITS = {"m2": "m²", "m3": "m³"}
_MOST_CURVES = len(COLORS) - 1


def _title(quantity: Quantity) -> str:
    name = {
        "area": tr("Area"),
        "gross": tr("Gross rock"),
        "net": tr("Net rock"),
        "pore": tr("Pore volume"),
        "hydrocarbon_pore": tr("Hydrocarbon pore volume"),
        "in_place": tr("Hydrocarbon in place, at surface"),
        "tonnage": tr("Tonnage"),
        "grade": tr("Grade"),
        "content": tr("Tonnage × grade"),
    }[quantity.name]
    if quantity.cutoff is not None:
        name = tr("{name} at or above {cutoff}", name=name, cutoff=exact_number(quantity.cutoff))
    return f"{name}, {_UNITS.get(quantity.unit, quantity.unit)}" if quantity.unit else name


def _amount(value: float) -> str:
    """With thin spaces between the thousands, which read the same in every language."""
    if np.isnan(value):
        return "–"
    return f"{significant(value, 4):,.0f}".replace(",", "\u202f") if abs(value) >= 1000 else f"{value:.4g}"


def _cases() -> list[str]:
    return [tr("P90, low (q10)"), tr("P50, median"), tr("P10, high (q90)"), tr("Mean")]


def volumes_report(job: Job, inputs: Aligned, volumes: Volumes) -> Report:
    main, values = volumes.main, volumes.in_all_units()
    total = Range.of(values[main][:, -1])
    report = Report(job, tr("Volumes in place"), tr("Realizations: {count}", count=inputs.realizations))
    if inputs.realizations > 1:
        report.verdict(
            tr(
                "{quantity}: 80 % of the realizations lie between {low} and {high}.",
                quantity=_title(main),
                low=_amount(total.p90),
                high=_amount(total.p10),
            ),
            tr("P90 is the low case, which 90 % of them pass. On the maps it is called q10."),
        )
    report.warnings()
    report.figures(
        *((_amount(value), f"{case}, {_UNITS.get(main.unit, main.unit)}") for value, case in zip(total, _cases()))
    )
    report.heading(tr("In total"))
    report.table(
        ["", *_cases()], ([_title(each), *map(_amount, Range.of(found[:, -1]))] for each, found in values.items())
    )
    if len(volumes.regions) > 2:
        report.heading(tr("By polygon: {quantity}", quantity=_title(main)))
        rows = ([name, *map(_amount, Range.of(found))] for name, found in zip(volumes.regions, values[main].T))
        report.table(["", *_cases()], rows)
        report.paragraph(tr("Means add up to the total. P90s and P10s do not, since polygons are not all low at once."))
    if charts := list(_charts(volumes)):
        report.charts(*charts)
    report.heading(tr("Inputs"))
    report.table([tr("Input"), tr("Field"), tr("Realizations"), tr("Mean")], _input_rows(job, inputs))
    report.assumptions()
    return report


def _input_rows(job: Job, inputs: Aligned) -> Iterator[list[object]]:
    for name in inputs.inputs:
        count = inputs.stacks[name].realizations if name in inputs.stacks else tr("constant")
        label = job.algorithm.parameterDefinition(name) or job.algorithm.parameterDefinition(f"{name}_RASTER")
        yield [label.description(), inputs.field_of(name), count, float(inputs.sample(name).mean(dtype=float))]


def _charts(volumes: Volumes) -> Iterator[Chart]:
    main = volumes.main
    values = volumes.values[main]
    if len(values) > 1:
        total = Range.of(values[:, -1])
        marks = points(total[:3], [90, 50, 10], labels=["P90", "P50", "P10"], color=COLORS[-1])
        marks.update(mode="markers+text", textposition="top right")
        remark = tr("A million cubic meters are {barrels:.2f} million barrels.", barrels=1 / BARREL) * (
            main.unit == "m3"
        )
        yield _exceedance(tr("Exceedance curve"), remark, [line(*_curve(values[:, -1]), color=COLORS[0]), marks], main)
    if len(values) > 1 and len(volumes.regions) > 2:
        largest = np.argsort(-values[:, :-1].mean(axis=0))[:_MOST_CURVES]
        curves = [
            line(*_curve(values[:, place]), volumes.regions[place], color) for place, color in zip(largest, COLORS)
        ]
        yield _exceedance(tr("By polygon"), "", curves, main)
    for name, label in (("tonnage", tr("Tonnage, t")), ("grade", tr("Grade"))):
        found = {each.cutoff: Range.of(total[:, -1]) for each, total in volumes.values.items() if each.name == name}
        if len(found) > 1:
            cases = zip(np.array(list(found.values())).T, _cases()[:3], COLORS)
            traces = [line(list(found), case, title, color) for case, title, color in cases]
            yield chart(tr("{quantity}, by cutoff", quantity=label), "", traces, tr("Cutoff"), label)


def _curve(values: Array) -> tuple[Array, Array]:
    return np.sort(values), np.linspace(100, 0, len(values))


def _exceedance(title: str, remark: str, traces: list[dict[str, object]], quantity: Quantity) -> Chart:
    return chart(title, remark, traces, _title(quantity), tr("Chance of more, %"), xaxis={"exponentformat": "SI"})
