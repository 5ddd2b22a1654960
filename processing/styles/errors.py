"""The style of cross-validation errors: blue for an underestimate, red for an overestimate, larger for a surprise."""

from __future__ import annotations

from qgis.core import (
    QgsExpression,
    QgsGraduatedSymbolRenderer,
    QgsMarkerSymbol,
    QgsRendererRange,
)

from ..common.translation import tr
from ..running.job import Job
from .apply import style_output, vector_style
from .ramps import DIVERGING

_EDGES = (-1e30, -2.326, -1.2816, 1.2816, 2.326, 1e30)  # q1, q10, q90 and q99
_SIZES = (4.2, 3.0, 1.8, 3.0, 4.2)


def style_errors(job: Job, output: str, field: str) -> None:
    """Style an output's points by the standardized error in `field`, on loading and as a .qml beside its file."""
    labels = (
        tr("far underestimated"),
        tr("underestimated"),
        tr("between q10 and q90"),
        tr("overestimated"),
        tr("far overestimated"),
    )
    ranges = []
    for low, high, color, size, label in zip(_EDGES, _EDGES[1:], DIVERGING, _SIZES, labels):
        symbol = QgsMarkerSymbol.createSimple({"color": color, "size": str(size), "outline_color": "#333333"})
        ranges.append(QgsRendererRange(low, high, symbol, label))
    renderer = QgsGraduatedSymbolRenderer(QgsExpression.quotedColumnRef(field), ranges)
    style_output(job, output, vector_style(renderer))
