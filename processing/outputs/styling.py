"""How a style reaches an output: as a .qml beside the file, and on the layer when QGIS loads it."""

from __future__ import annotations

from typing import Callable

from qgis.core import (
    QgsMapLayer,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingLayerPostProcessorInterface,
)
from qgis.PyQt import sip
from qgis.PyQt.QtXml import QDomDocument

from ..job import Job

Action = Callable[[QgsMapLayer, QgsProcessingContext], None]


def when_loaded(job: Job, output: str, action: Action) -> None:
    final = job.results[output]
    if job.context.willLoadLayerOnCompletion(final):
        processor = _PostProcessor(action)
        job.context.layerToLoadOnCompletionDetails(final).setPostProcessor(processor)
        _alive[:] = [each for each in _alive if not sip.isdeleted(each)] + [processor]


def apply_style(layer: QgsMapLayer, style: str) -> None:
    document = QDomDocument()
    document.setContent(style)
    layer.importNamedStyle(document)
    layer.triggerRepaint()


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
