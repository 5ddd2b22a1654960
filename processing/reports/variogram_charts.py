"""Charts of experimental variograms and models."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

import numpy as np

from ..common.translation import tr, translated
from .charts import COLORS, GRAY, Axis, Chart, Dash, Line, Points, Trace
from .map_charts import with_unit

if TYPE_CHECKING:
    from ...core.variography.classes import Direction
    from ...core.variography.experimental import Estimator, ExperimentalVariogram
    from ...core.variography.models import Model


def variogram_points(variogram: ExperimentalVariogram, name: str, color: str, joined: Dash | None = None) -> Points:
    """Make a trace of an experimental variogram, with hollow points where a class has too few pairs to rely on."""
    return Points(
        variogram.distances,
        variogram.gammas,
        name,
        color,
        lambda lag: tr("Pairs: {count}", count=variogram.pairs[lag]),
        size=6 if joined else 8,
        hollow=~variogram.reliable,
        joined=joined,
    )


def model_line(model: Model, variogram: ExperimentalVariogram, dimensions: int, name: str, color: str) -> Trace:
    """Make a trace of a model's curve, along the direction and over the distances of an experimental variogram."""
    distances = np.linspace(1e-6, 1.03, 150) * variogram.distances.max(initial=0)
    return Line(distances, variogram.direction.expected(model, distances, dimensions), name, color)


def variogram_chart(
    title: str,
    variograms: Sequence[ExperimentalVariogram],
    model: Model | None,
    dimensions: int,
    unit: str | None,
    others: Sequence[Model] = (),
) -> Chart:
    """Chart each direction's points, with the model's curve along it. Without a model the points are joined."""
    traces: list[Trace] = [
        model_line(other, variograms[0], dimensions, tr("other plausible models"), "#d3dae0") for other in others
    ]
    for index, variogram in enumerate(variograms):
        name, color = translated(variogram.direction.title), COLORS[index % len(COLORS)]
        traces.append(variogram_points(variogram, name, color, None if model else "solid"))
        if model and not model.is_isotropic:
            traces.append(model_line(model, variogram, dimensions, name, color))
    if model and model.is_isotropic:
        longest = max(variograms, key=lambda variogram: variogram.distances.max(initial=0))
        traces.append(model_line(model, longest, dimensions, "", COLORS[-1] if len(variograms) > 1 or others else GRAY))
    return variogram_axes(title, traces, variograms[0].direction, model, unit)


def estimators_chart(
    variograms: dict[Estimator, ExperimentalVariogram], model: Model | None, dimensions: int, unit: str | None
) -> Chart:
    """Chart several estimators in one direction. Those that average γ over a window are dotted."""
    traces: list[Trace] = [
        variogram_points(variogram, estimator.label, COLORS[estimator], "dot" if estimator.is_average else "solid")
        for estimator, variogram in variograms.items()
    ]
    leading = next(iter(variograms.values()))
    if model:
        traces.append(model_line(model, leading, dimensions, tr("model"), GRAY))
    return variogram_axes(translated(leading.direction.title), traces, leading.direction, model, unit)


def variogram_axes(
    title: str, traces: Sequence[Trace], direction: Direction, model: Model | None, unit: str | None, y: str = ""
) -> Chart:
    """Make a chart of traces against distance, or against the difference in Z for a vertical direction."""
    remark = tr("Hollow points rest on too few pairs.")
    if model:
        remark = tr("Lines with no points are the model. {more}", more=remark)
    x = tr("Difference in Z") if direction.is_vertical else with_unit(tr("Distance"), unit)
    return Chart(title, remark, traces, Axis(x, low=0), Axis(y or tr("Semivariance"), low=0))
