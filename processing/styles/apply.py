"""How a style reaches an output: as a .qml beside the file, and on the layer when QGIS loads it."""

from __future__ import annotations

from pathlib import Path
from typing import Any, Callable

from qgis.core import (
    QgsFillSymbol,
    QgsLayerTree,
    QgsLineSymbol,
    QgsMapLayer,
    QgsMarkerSymbol,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingLayerPostProcessorInterface,
    QgsProject,
    QgsSingleSymbolRenderer,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.PyQt import sip
from qgis.PyQt.QtXml import QDomDocument

from ...core.common.messages import Message
from ...core.formats.style_files import marked, would_restyle_another
from ..running.destinations import is_file_name
from ..running.job import Job

Action = Callable[[QgsMapLayer, QgsProcessingContext], None]


def when_loaded(job: Job, output: str, action: Action) -> None:
    """Run `action` on an output's layer once QGIS has loaded it, if it is to be loaded."""

    def attach() -> None:
        if job.context.willLoadLayerOnCompletion(final := job.results[output]):
            processor = _PostProcessor(action)
            job.context.layerToLoadOnCompletionDetails(final).setPostProcessor(processor)
            _alive[:] = [each for each in _alive if not sip.isdeleted(each)] + [processor]

    job.defer(attach)  # a layer in a database has its name only once it is written


def save_style(job: Job, output: str, style: str) -> None:
    """Write a style as a .qml beside an output that is a whole file. One that is not ours to replace will be kept."""
    if output in job.staged and is_file_name(job.results[output]):
        save_style_beside(job, job.staged[output], Path(job.results[output]), style)


def save_style_beside(job: Job, staged: Path, final: Path, style: str) -> None:
    """Write a style as a .qml beside a staged file, which will move to `final`."""
    if would_restyle_another(final := final.resolve()):
        job.log(
            Message(
                "No style was saved for {output}, since another layer of that name would take it too.",
                output=final.name,
            )
        )
    else:
        staged.with_suffix(".qml").write_text(marked(style, final), encoding="utf-8")


def apply_style(layer: QgsMapLayer, style: str) -> None:
    """Apply a style, given as QML text, to a layer."""
    document = QDomDocument()
    document.setContent(style)
    layer.importNamedStyle(document)
    layer.triggerRepaint()


def style_plainly(job: Job, output: str) -> None:
    """Style an output of wells, faults or boundaries so that it shows on any map, and does not hide it."""

    def style(layer: QgsVectorLayer, _: QgsProcessingContext) -> None:
        if layer.geometryType() == QgsWkbTypes.GeometryType.PointGeometry:
            symbol = QgsMarkerSymbol.createSimple({"color": "white", "outline_color": "black", "size": "1.8"})
        elif layer.geometryType() == QgsWkbTypes.GeometryType.LineGeometry:
            symbol = QgsLineSymbol.createSimple({"color": "#808080", "width": "0.6"})
        else:
            symbol = QgsFillSymbol.createSimple({"style": "no", "outline_color": "black", "outline_width": "0.4"})
        layer.setRenderer(QgsSingleSymbolRenderer(symbol))

    if output in job.results:
        when_loaded(job, output, style)


def move_under_wells(project: QgsProject, layers: list[QgsMapLayer]) -> None:
    """Move layers below the point and line layers that follow them in the layer tree.

    QGIS puts a result above the selected layer, where a map would hide the wells that it is made from.
    """
    nodes = [project.layerTreeRoot().findLayer(each.id()) for each in layers]
    if any(node is None for node in nodes):
        return
    group = nodes[-1].parent()
    siblings = group.children()
    place = siblings.index(nodes[-1]) + 1
    while place < len(siblings) and (siblings[place] in nodes or _is_points_or_lines(siblings[place])):
        place += 1
    group.insertChildNodes(place, [node.clone() for node in nodes])
    for node in nodes:
        node.parent().removeChildNode(node)


def _is_points_or_lines(node: Any) -> bool:
    layer = node.layer() if QgsLayerTree.isLayer(node) else None
    return isinstance(layer, QgsVectorLayer) and layer.geometryType() != QgsWkbTypes.GeometryType.PolygonGeometry


class _PostProcessor(QgsProcessingLayerPostProcessorInterface):
    def __init__(self, action: Action) -> None:
        super().__init__()
        self._action = action

    def postProcessLayer(
        self, layer: QgsMapLayer, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> None:
        self._action(layer, context)


# QGIS loses a post-processor's Python side unless something keeps it referenced.
_alive: list[_PostProcessor] = []
