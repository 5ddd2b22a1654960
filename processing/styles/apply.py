"""How a style reaches an output: as a .qml beside the file, and on the layer when QGIS loads it."""

from __future__ import annotations

from pathlib import Path
from typing import Callable

from qgis.core import (
    QgsFeatureRenderer,
    QgsFillSymbol,
    QgsLineSymbol,
    QgsMapLayer,
    QgsMarkerSymbol,
    QgsPalLayerSettings,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingLayerPostProcessorInterface,
    QgsReadWriteContext,
    QgsSingleSymbolRenderer,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
    QgsWkbTypes,
)
from qgis.PyQt import sip
from qgis.PyQt.QtXml import QDomDocument

from ...core.common.messages import Message
from ...core.formats.style_files import marked, would_restyle_another
from ..running.destinations import is_file_name
from ..running.job import Job
from .groups import move_out_of_map, select_shown_stack

Action = Callable[[QgsMapLayer, QgsProcessingContext], None]


def when_loaded(job: Job, output: str, action: Action) -> None:
    """Run `action` on an output's layer once QGIS has loaded it, if it is to be loaded."""

    def attach() -> None:
        after_loading(job.context, job.results[output], action)

    job.defer(attach)  # a layer in a database has its name only once it is written


def after_loading(context: QgsProcessingContext, source: str, action: Action) -> None:
    """Run `action` on the layer of that source once QGIS has loaded it, if it is to be loaded."""
    if context.willLoadLayerOnCompletion(source):
        processor = _PostProcessor(action)
        context.layerToLoadOnCompletionDetails(source).setPostProcessor(processor)
        _alive[:] = [each for each in _alive if not sip.isdeleted(each)] + [processor]


def place_when_loaded(context: QgsProcessingContext) -> None:
    """Have the outputs that need no style placed in the layer tree as the others are."""
    for source, details in context.layersToLoadOnCompletion().items():
        if details.postProcessor() is None:
            after_loading(context, source, lambda layer, context: None)


def is_to_be_loaded(job: Job, output: str) -> bool:
    """Tell whether QGIS will load an output that was written."""
    return output in job.results and bool(job.context.willLoadLayerOnCompletion(job.results[output]))


def save_style(job: Job, output: str, style: str) -> None:
    """Write a style as a .qml beside an output that is a whole file. One that is not ours to replace will be kept."""
    if output in job.staged and is_file_name(job.results[output]):
        save_style_beside(job, job.staged[output], Path(job.results[output]), style)


def style_output(job: Job, output: str, style: str) -> None:
    """Give an output a style, both on loading and as a .qml beside its file."""
    save_style(job, output, style)
    when_loaded(job, output, lambda layer, _: apply_style(layer, style))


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


def vector_style(renderer: QgsFeatureRenderer, labels: QgsPalLayerSettings | None = None) -> str:
    """Write the QML of a vector layer's symbols and any labels."""
    document, context = QDomDocument("qgis"), QgsReadWriteContext()
    root = document.appendChild(document.createElement("qgis")).toElement()
    root.setAttribute("styleCategories", "Symbology|Labeling" if labels else "Symbology")
    root.appendChild(renderer.save(document, context))
    if labels:
        root.setAttribute("labelsEnabled", "1")
        root.appendChild(QgsVectorLayerSimpleLabeling(labels).save(document, context))
    del root  # Qt may crash if an element outlives its document
    return str(document.toString())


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


class _PostProcessor(QgsProcessingLayerPostProcessorInterface):
    def __init__(self, action: Action) -> None:
        super().__init__()
        self._action = action

    def postProcessLayer(
        self, layer: QgsMapLayer, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> None:
        self._action(layer, context)
        move_out_of_map(layer)
        # After each layer, since QGIS selects the one that it adds, and does not say which is the last.
        select_shown_stack(context.layersToLoadOnCompletion())


# QGIS loses a post-processor's Python side unless something keeps it referenced.
_alive: list[_PostProcessor] = []
