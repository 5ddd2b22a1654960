"""The style of ranked points: each is labeled with its rank."""

from __future__ import annotations

from qgis.core import (
    QgsMarkerSymbol,
    QgsPalLayerSettings,
    QgsSingleSymbolRenderer,
    QgsTextFormat,
)

from ..running.job import Job
from .apply import style_output, vector_style
from .ramps import NEW_WELL


def style_ranks(job: Job, output: str, field: str) -> None:
    """Style an output's points to stand out on a map, labeled by `field`, on loading and as a .qml beside its file."""
    symbol = QgsMarkerSymbol.createSimple({"color": NEW_WELL, "size": "3.2", "outline_color": "white"})
    labels, text = QgsPalLayerSettings(), QgsTextFormat()
    text.buffer().setEnabled(True)
    labels.setFormat(text)
    labels.fieldName, labels.dist = field, 2
    style_output(job, output, vector_style(QgsSingleSymbolRenderer(symbol), labels))
