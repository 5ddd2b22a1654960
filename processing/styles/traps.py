"""The style of traps: outlines that hide no map, dashed where a trap is open."""

from __future__ import annotations

from qgis.core import QgsCategorizedSymbolRenderer, QgsFillSymbol, QgsRendererCategory

from ..common.translation import tr
from ..running.job import Job
from .apply import style_output, vector_style


def style_traps(job: Job, output: str) -> None:
    """Style an output's polygons by the field `open`, on loading and as a .qml beside its file."""
    kinds = [(0, "#e31a1c", "solid", tr("closed")), (1, "#ff7f00", "dot", tr("open at the edge of the map"))]
    categories = []
    for value, color, line, label in kinds:
        outline = {"style": "no", "outline_color": color, "outline_style": line, "outline_width": "0.5"}
        categories.append(QgsRendererCategory(value, QgsFillSymbol.createSimple(outline), label))
    style_output(job, output, vector_style(QgsCategorizedSymbolRenderer('"open"', categories)))
