"""The report of volumes in place."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING

import numpy as np

from ...core.common.arrays import Array
from ...core.common.messages import exact_number, significant, whole_number
from ...core.data.units import BARREL
from ...core.workflows.volumetrics import VolumesResult
from ..common.translation import tr
from ..parameters.volumes import input_labels
from ..running.job import Job
from .charts import COLORS, GRAY, Axis, Chart, Line, Points, Trace
from .page import Report

if TYPE_CHECKING:
    from ...core.reservoir.volumes.quantities import Range, VolumeQuantity
    from ...core.reservoir.volumes.tornado import Swing

_UNITS = {"m2": "m²", "m3": "m³"}
_MOST_CURVES = len(COLORS) - 1


def _title(quantity: VolumeQuantity) -> str:
    name = {
        "area": tr("Whole mapped area"),
        "gross": tr("Gross rock"),
        "net": tr("Net rock"),
        "pore": tr("Pore volume"),
        "hydrocarbon_pore": tr("Hydrocarbon pore volume"),
        "in_place": tr("Hydrocarbon in place, at surface"),
        "oil_in_place": tr("Oil in place"),
        "gas_in_place": tr("Gas in place"),
        "tonnage": tr("Tonnage"),
        "grade": tr("Grade"),
        "content": tr("Tonnage × grade"),
    }[quantity.name]
    if quantity.cutoff is not None:
        name = tr("{name} at or above {cutoff}", name=name, cutoff=exact_number(quantity.cutoff))
    return f"{name}, {_UNITS.get(quantity.unit, quantity.unit)}" if quantity.unit else name


def _amount(value: float) -> str:
    """Format an amount with thin spaces between the thousands, which read the same in every language."""
    if np.isnan(value):
        return "–"
    return whole_number(significant(value, 4)) if abs(value) >= 1000 else f"{value:.4g}"


def _share(value: float) -> str:
    return "–" if np.isnan(value) else f"{100 * value:.0f}\u00a0%"


def _row(volumes: VolumesResult, title: str, quantity: VolumeQuantity, cases: Range, region: int) -> list[str]:
    return [title, *map(_amount, cases), _share(volumes.outside_of(quantity)[region])]


def _cases() -> list[str]:
    """List the labels of P90, P50, P10 and the mean."""
    return [tr("P90, low (q10)"), tr("P50, median"), tr("P10, high (q90)"), tr("Mean")]


def volumes_report(job: Job, volumes: VolumesResult) -> Report:
    """Make the report of `volumes`."""
    report = start_volumes_report(job, volumes)
    report.assumptions()
    return report


def start_volumes_report(job: Job, volumes: VolumesResult) -> Report:
    """Start a report of volumes: the cases in total and by polygon, their curves, the tornado, and the inputs."""
    main, total, ranges = volumes.main, volumes.total, volumes.ranges
    count = len(volumes.values[main])
    report = Report(job, tr("Volumes in place"), tr("Realizations: {count}", count=count))
    lines = []
    if count > 1:
        lines += [
            tr(
                "{quantity}: 80 % of the realizations lie between {low} and {high}.",
                quantity=_title(main),
                low=_amount(total.p90),
                high=_amount(total.p10),
            ),
            tr("P90 is the low case, which 90 % of them pass. On the maps it is called q10."),
        ]
    if fluid := volumes.fluid_in_place:
        low, middle, high = map(_amount, ranges[fluid][-1][:3])
        cases = f"P90 {low} · P50 {middle} · P10 {high}" if count > 1 else middle
        lines.append(f"{_title(fluid)}: {cases}")
    if any(each.realizations for each in volumes.inputs) and total.mean > 0:
        lines.append(
            tr("The share outside the wells is unknown, since the rasters have no record of where the wells are.")
            if np.isnan(volumes.outside_wells)
            else tr("{share} of the volume lies outside the outline of the wells.", share=_share(volumes.outside_wells))
        )
    if lines:
        report.verdict(*lines)
    report.warnings()
    report.figures(
        *((_amount(value), f"{case}, {_UNITS.get(main.unit, main.unit)}") for value, case in zip(total, _cases()))
    )
    report.heading(tr("In total"))
    header = ["", *_cases(), tr("Outside the wells")]
    report.table(header, (_row(volumes, _title(each), each, found[-1], -1) for each, found in ranges.items()))
    report.remark(
        tr("The mapped area is that of all cells with values, within any polygons. No contact or cutoff reduces it.")
    )
    if len(volumes.regions) > 2:
        report.heading(tr("By polygon: {quantity}", quantity=_title(main)))
        rows = (_row(volumes, name, main, ranges[main][place], place) for place, name in enumerate(volumes.regions))
        report.table(header, rows)
        report.paragraph(tr("Means add up to the total. P90s and P10s do not, since polygons are not all low at once."))
    if charts := list(_charts(volumes)):
        report.charts(*charts)
    if (swings := _partial_swings(volumes.tornado)) and total.p10 > total.p90:
        _add_tornado(report, volumes, swings)
    report.heading(tr("Inputs"))
    report.table([tr("Input"), tr("Field or distribution"), tr("Realizations"), tr("Mean")], _input_rows(volumes))
    return report


def _input_rows(volumes: VolumesResult) -> Iterator[list[object]]:
    labels = input_labels()
    for name, field, realizations, mean in volumes.inputs:
        yield [labels[name], field, realizations or tr("constant"), mean]
    for name, values in volumes.draws.items():
        yield [labels[name], volumes.distributions[name], len(values), float(values.mean())]


def _swing_title(swing: Swing) -> str:
    names = ", ".join(input_labels()[name] for name in swing.inputs)
    return tr("Together: {names}", names=names) if len(swing.inputs) > 1 else names


def _partial_swings(swings: Sequence[Swing]) -> list[Swing]:
    """Leave out a swing of all the inputs together, which would repeat the bar of the whole range."""
    varying = {name for swing in swings for name in swing.inputs}
    return [swing for swing in swings if len(swing.inputs) == 1 or set(swing.inputs) != varying]


def _add_tornado(report: Report, volumes: VolumesResult, swings: Sequence[Swing]) -> None:
    """Add the chart and the table of the swings."""
    total, titles = volumes.total, list(map(_swing_title, swings))
    levels, (lows, highs) = np.arange(len(swings), 0, -1.0), np.array([each[1:] for each in swings]).T
    sides = [
        Line(*_bars(total.p50, ends, levels), label, color, filled=True)
        for ends, label, color in zip((lows, highs), _cases()[:3:2], COLORS[1::-1])
    ]
    level = len(swings) + 1.0
    whole = Line(*_bars(total.p90, np.array([total.p10]), np.array([level])), color=GRAY, filled=True)
    left, labels = np.full(len(swings) + 1, min(lows.min(), total.p90)), [*titles, tr("All inputs")]
    names = Points(left, np.append(levels, level) + 0.1, label=labels.__getitem__, opacity=0, annotated=True)
    remark = tr("Each bar runs from P90 to P10 when only that input varies, and the others keep their median case.")
    axes = _title(volumes.main), Axis("", 0.5, level + 0.8)
    report.heading(tr("What each input adds to the range"))
    report.charts(Chart(tr("Tornado chart"), remark, [whole, *sides, names], *axes, 130 + 46 * len(swings), wide=True))
    rows = (
        [title, _amount(low), _amount(high), _share((high - low) / (total.p10 - total.p90))]
        for title, low, high in zip(titles, lows, highs)
    )
    report.table([tr("Input"), *_cases()[:3:2], tr("Width, against that of all inputs")], rows)
    report.remark(
        tr(
            "The widths do not add up, since inputs are seldom all low at once. Stacks that were simulated together "
            "vary in step in the bar of all inputs, and in a joint bar if other inputs vary too. A stack that was "
            "computed from another shares its bar."
        )
    )


def _bars(center: float, ends: Array, levels: Array) -> tuple[Array, Array]:
    """Outline a level bar from the center to each end, with NaN between them."""
    x = [[center, end, end, center, center, np.nan] for end in ends]
    return np.ravel(x), np.add.outer(levels, [-0.32, -0.32, 0.12, 0.12, -0.32, np.nan]).ravel()


def _charts(volumes: VolumesResult) -> Iterator[Chart]:
    main = volumes.main
    values = volumes.values[main]
    if len(values) > 1:
        total = volumes.total
        marks = Points(total[:3], [90, 50, 10], "", COLORS[-1], ("P90", "P50", "P10").__getitem__, annotated=True)
        in_barrels = tr("A million cubic meters are {barrels:.2f} million barrels.", barrels=1 / BARREL)
        remark = in_barrels if main.unit == "m3" else ""
        yield _exceedance(tr("Exceedance curve"), remark, [Line(*_curve(values[:, -1]), color=COLORS[0]), marks], main)
    if len(values) > 1 and len(volumes.regions) > 2:
        largest = np.argsort(-values[:, :-1].mean(axis=0))[:_MOST_CURVES]
        curves = [
            Line(*_curve(values[:, place]), volumes.regions[place], color) for place, color in zip(largest, COLORS)
        ]
        count, remark = len(volumes.regions) - 1, ""
        if len(curves) < count:
            remark = tr("Shown: the {shown} largest of {count:,}.", shown=len(curves), count=count)
        yield _exceedance(tr("By polygon"), remark, curves, main)
    for name, label in (("tonnage", tr("Tonnage, t")), ("grade", tr("Grade"))):
        found = {each.cutoff: cases[-1] for each, cases in volumes.ranges.items() if each.name == name}
        if len(found) > 1:
            cases = zip(np.array(list(found.values())).T, _cases()[:3], COLORS)
            traces = [Line(np.array(list(found)), case, title, color) for case, title, color in cases]
            yield Chart(tr("{quantity}, by cutoff", quantity=label), "", traces, tr("Cutoff"), label)


def _curve(values: Array) -> tuple[Array, Array]:
    return np.sort(values), np.linspace(100, 0, len(values))


def _exceedance(title: str, remark: str, traces: Sequence[Trace], quantity: VolumeQuantity) -> Chart:
    return Chart(title, remark, traces, _title(quantity), tr("Chance of more, %"))
