"""Charts of experimental variograms and models."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

import numpy as np

from ..common.translation import tr, translated
from .charts import COLORS, GRAY, Chart, Trace, chart, line, points
from .map_charts import with_unit

if TYPE_CHECKING:
    from ...core.variography.classes import Direction
    from ...core.variography.experimental import Estimator, ExperimentalVariogram
    from ...core.variography.models import Model


def variogram_points(variogram: ExperimentalVariogram, name: str, color: str, joined: bool) -> Trace:
    """Make a trace of an experimental variogram, with hollow points where a class has too few pairs to rely on."""
    symbols = ["circle" if reliable else "circle-open" for reliable in variogram.reliable]
    labels = [tr("Pairs: {count}", count=pairs) for pairs in variogram.pairs]
    trace = points(variogram.distances, variogram.gammas, name, labels, color=color, symbol=symbols, size=8)
    if joined:
        trace.update(mode="lines+markers", line={"color": color, "width": 1.3})
    return {**trace, "legendgroup": name}


def model_line(model: Model, variogram: ExperimentalVariogram, dimensions: int, name: str, color: str) -> Trace:
    """Make a trace of a model's curve, along the direction and over the distances of an experimental variogram."""
    distances = np.linspace(1e-6, 1.03, 150) * variogram.distances.max(initial=0)
    return line(distances, variogram.direction.expected(model, distances, dimensions), name, color)


def variogram_chart(
    title: str,
    variograms: Sequence[ExperimentalVariogram],
    model: Model | None,
    dimensions: int,
    unit: str | None,
    others: Sequence[Model] = (),
) -> Chart:
    """Chart each direction's points, with the model's curve along it. Without a model the points are joined."""
    traces = []
    for index, other in enumerate(others):
        faint = model_line(other, variograms[0], dimensions, tr("other plausible models"), "#d3dae0")
        traces.append({**faint, "legendgroup": "others", "showlegend": index == 0})
    for index, variogram in enumerate(variograms):
        name, color = translated(variogram.direction.title), COLORS[index % len(COLORS)]
        traces.append(variogram_points(variogram, name, color, joined=model is None))
        if model and not model.is_isotropic:
            traces.append({**model_line(model, variogram, dimensions, "", color), "legendgroup": name})
    if model and model.is_isotropic:
        longest = max(variograms, key=lambda variogram: variogram.distances.max(initial=0))
        traces.append(model_line(model, longest, dimensions, "", COLORS[-1] if len(variograms) > 1 or others else GRAY))
    return variogram_axes(title, traces, variograms[0].direction, model, unit)


def estimators_chart(
    variograms: dict[Estimator, ExperimentalVariogram], model: Model | None, dimensions: int, unit: str | None
) -> Chart:
    """Chart several estimators in one direction. Those that average γ over a window are dotted."""
    traces = []
    for estimator, variogram in variograms.items():
        trace = variogram_points(variogram, estimator.label, COLORS[estimator], joined=True)
        trace["marker"]["size"], trace["line"]["dash"] = 6, "dot" if estimator.is_average else "solid"
        traces.append(trace)
    leading = next(iter(variograms.values()))
    if model:
        traces.append(model_line(model, leading, dimensions, tr("model"), GRAY))
    return variogram_axes(translated(leading.direction.title), traces, leading.direction, model, unit)


def variogram_axes(
    title: str, traces: list[Trace], direction: Direction, model: Model | None, unit: str | None, y: str = ""
) -> Chart:
    """Make a chart of traces against distance, or against the difference in Z for a vertical direction."""
    remark = tr("Hollow points rest on too few pairs.")
    if model:
        remark = tr("Lines with no points are the model. {more}", more=remark)
    x = tr("Difference in Z") if direction.is_vertical else with_unit(tr("Distance"), unit)
    origin = {"rangemode": "tozero"}
    return chart(title, remark, traces, x, y or tr("Semivariance"), xaxis=origin, yaxis=origin)
