"""Styles for stacks: a .qml beside the file, and extra layers when QGIS loads it."""

from __future__ import annotations

from pathlib import Path

from qgis.core import (
    QgsMapLayer,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingLayerPostProcessorInterface,
    QgsRasterLayer,
)
from qgis.PyQt import sip
from qgis.PyQt.QtXml import QDomDocument

from ...core.mapping import Map
from ...core.messages import readable_number
from ..job import Job
from .ramps import ramp_for

_STYLE = """<!DOCTYPE qgis PUBLIC 'http://mrcc.com/qgis.dtd' 'SYSTEM'>
<qgis version="3.22.0" styleCategories="Symbology">
  <pipe>
    <rasterrenderer type="singlebandpseudocolor" band="{band}" opacity="1" alphaBand="-1"
        classificationMin="{low}" classificationMax="{high}">
      <rastershader>
        <colorrampshader colorRampType="INTERPOLATED" classificationMode="1" clip="0"
            minimumValue="{low}" maximumValue="{high}">
{items}
        </colorrampshader>
      </rastershader>
    </rasterrenderer>
  </pipe>
</qgis>
"""
_ITEM = '          <item value="{value}" color="{color}" label="{label}" alpha="255"/>'


def style_of(shown: Map) -> str:
    ramp = ramp_for(shown)
    items = [_ITEM.format(value=value, color=color, label=readable_number(value)) for value, color in ramp.stops]
    return _STYLE.format(band=shown.band, low=ramp.low, high=ramp.high, items="\n".join(items))


def style_stack(job: Job, output: str, path: Path, maps: list[Map], subject: str) -> None:
    """The stack shows its first map. In a project, each probability map becomes a layer too."""
    path.with_suffix(".qml").write_text(style_of(maps[0]), encoding="utf-8")
    final = job.results[output]
    if not job.context.willLoadLayerOnCompletion(final):
        return
    shown = [maps[0], *(each for each in maps[1:] if each.is_probability)]
    processor = _StyledLayers(
        [(f"{subject}: {each.name}", style_of(each)) for each in shown], visible=output == "OUTPUT"
    )
    job.context.layerToLoadOnCompletionDetails(final).setPostProcessor(processor)
    _alive[:] = [each for each in _alive if not sip.isdeleted(each)] + [processor]


class _StyledLayers(QgsProcessingLayerPostProcessorInterface):
    def __init__(self, names_and_styles: list[tuple[str, str]], visible: bool) -> None:
        super().__init__()
        self._names_and_styles, self._visible = names_and_styles, visible

    def postProcessLayer(
        self, layer: QgsMapLayer, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> None:
        (name, style), *others = self._names_and_styles
        _apply(layer, name, style)
        if not (project := context.project()):
            return
        hidden = [] if self._visible else [layer]
        for name, style in others:
            hidden.append(QgsRasterLayer(layer.source(), name))
            _apply(hidden[-1], name, style)
            project.addMapLayer(hidden[-1])
        for each in hidden:  # so that the main map is what shows first
            if node := project.layerTreeRoot().findLayer(each.id()):
                node.setItemVisibilityChecked(False)
                node.setExpanded(False)


def _apply(layer: QgsMapLayer, name: str, style: str) -> None:
    document = QDomDocument()
    document.setContent(style)
    layer.importNamedStyle(document)
    layer.setName(name)
    layer.triggerRepaint()


# QGIS loses a post-processor's Python side unless something keeps it referenced.
_alive: list[_StyledLayers] = []
