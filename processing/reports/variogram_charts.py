"""Charts of experimental variograms and models."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...core.variogram.experimental import RELIABLE_PAIRS, ExperimentalVariogram
from ...core.variogram.models import Model
from ..translation import tr, translated
from .charts import COLORS, GRAY, Chart, Trace, chart, line, points
from .map_charts import with_unit


def variogram_points(variogram: ExperimentalVariogram, name: str, color: str) -> Trace:
    """Hollow where a class has too few pairs to rely on."""
    symbols = ["circle" if pairs >= RELIABLE_PAIRS else "circle-open" for pairs in variogram.pairs]
    labels = [tr("Pairs: {count}", count=pairs) for pairs in variogram.pairs]
    trace = points(variogram.distances, variogram.gammas, name, labels, color=color, symbol=symbols, size=8)
    return {**trace, "legendgroup": name}


def model_line(model: Model, variogram: ExperimentalVariogram, dimensions: int, name: str, color: str) -> Trace:
    distances = np.linspace(1e-6, 1.03, 150) * variogram.distances.max(initial=0)
    gammas = model.semivariance(distances[:, None] * variogram.direction.axis[:dimensions])
    return line(distances, gammas, name, color)


def variogram_axes(title: str, remark: str, traces: list[Trace], vertical: bool, unit: str | None) -> Chart:
    x = tr("Difference in Z") if vertical else with_unit(tr("Distance"), unit)
    origin = {"rangemode": "tozero"}
    return chart(title, remark, traces, x, tr("Semivariance"), xaxis=origin, yaxis=origin)


def variogram_chart(
    title: str, variograms: Sequence[ExperimentalVariogram], model: Model, dimensions: int, unit: str | None
) -> Chart:
    """Each direction's points with the model's curve along it."""
    isotropic = model.is_isotropic
    traces = []
    for index, variogram in enumerate(variograms):
        name, color = translated(variogram.direction.title), COLORS[index % len(COLORS)]
        traces.append(variogram_points(variogram, name, color))
        if not isotropic:
            traces.append({**model_line(model, variogram, dimensions, "", color), "legendgroup": name})
    if isotropic:
        longest = max(variograms, key=lambda variogram: variogram.distances.max(initial=0))
        traces.append(model_line(model, longest, dimensions, "", COLORS[-1] if len(variograms) > 1 else GRAY))
    remark = tr("Lines are the model. Hollow points have under 30 pairs.")
    return variogram_axes(title, remark, traces, variograms[0].direction.is_vertical, unit)
