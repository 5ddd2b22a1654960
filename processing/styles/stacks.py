"""Styles for stacks: a .qml beside the file, and extra layers when QGIS loads it."""

from __future__ import annotations

import html
import itertools
from dataclasses import replace
from pathlib import Path

from qgis.core import (
    QgsMapLayer,
    QgsProcessingContext,
    QgsRasterLayer,
)
from qgis.PyQt.QtXml import QDomDocument

from ...core.common.messages import readable_number
from ...core.data.maps import MOST_LIKELY
from ...core.formats.geotiff import RasterReader
from ...core.formats.previews import Preview, preview, previews_of
from ...core.formats.quiet import quiet_gdal
from ...core.formats.stacks import RealizationStack
from ..running.job import Job
from .apply import apply_style, move_under_wells, save_style, save_style_beside, when_loaded
from .ramps import DISTINCT, ramp_for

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


_PALETTE = """<!DOCTYPE qgis PUBLIC 'http://mrcc.com/qgis.dtd' 'SYSTEM'>
<qgis version="3.22.0" styleCategories="Symbology">
  <pipe>
    <rasterrenderer type="paletted" band="{band}" opacity="1" alphaBand="-1">
      <colorPalette>
{items}
      </colorPalette>
    </rasterrenderer>
  </pipe>
</qgis>
"""
_ENTRY = '        <paletteEntry value="{value}" color="{color}" label="{label}" alpha="255"/>'


def style_of(shown: Preview) -> str:
    """Make the QML style of one band: a palette for categories, and otherwise a color ramp."""
    if shown.categories:
        entries = zip(shown.categories.codes, itertools.cycle(DISTINCT), map(html.escape, shown.categories.names))
        listed = (_ENTRY.format(value=value, color=color, label=label) for value, color, label in entries)
        return _PALETTE.format(band=shown.band, items="\n".join(listed))
    ramp = ramp_for(shown)
    items = [_ITEM.format(value=value, color=color, label=readable_number(value)) for value, color in ramp.stops]
    return _STYLE.format(band=shown.band, low=ramp.low, high=ramp.high, items="\n".join(items))


def style_stack(job: Job, output: str, subject: str) -> None:
    """Style a stack that was written, to show its first map. In a project, each probability map becomes a layer too."""
    maps = previews_of(job.staged[output])
    save_style(job, output, style_of(maps[0]))
    shown = [maps[0], *(each for each in maps[1:] if each.is_probability)]
    names_and_styles = [(f"{subject}: {each.name}", style_of(each)) for each in shown]

    def add_layers(layer: QgsMapLayer, context: QgsProcessingContext) -> None:
        (name, style), *others = names_and_styles
        apply_style(layer, style)
        layer.setName(name)
        if not (project := context.project()):
            return
        layers = [layer]
        for name, style in others:
            with quiet_gdal():
                layers.append(QgsRasterLayer(layer.source(), name))
            apply_style(layers[-1], style)
            project.addMapLayer(layers[-1])
        for each in layers:
            if node := project.layerTreeRoot().findLayer(each.id()):
                is_main = each is layer and output == "OUTPUT"  # which alone shows at first
                node.setItemVisibilityChecked(is_main)
                node.setExpanded(is_main)
        move_under_wells(project, layers[::-1])

    when_loaded(job, output, add_layers)


def style_in_folder(job: Job, staged: Path, final: Path, subject: str) -> None:
    """Style a stack in a folder output, and have it loaded, which QGIS does not do for a folder."""
    shown = previews_of(staged)[0]
    save_style_beside(job, staged, final, style_of(shown))
    if project := job.context.project():
        details = QgsProcessingContext.LayerDetails(f"{subject}: {shown.name}", project, subject)
        details.forceName = True
        job.context.addLayerToLoadOnCompletion(str(final), details)


def show_band(layer: QgsRasterLayer, number: int) -> None:
    """Show the band `number`, from 1, and rename the layer after it.

    Realizations and layers keep the colors in use, so that they compare. Another statistic gets its own.
    """
    with RasterReader(layer.source()) as raster:
        old, new = raster.band(max(layer.renderer().usesBands(), default=1) - 1), raster.band(number - 1)
        statistic = new.metadata.get("STATISTIC", "realization")
        if statistic == old.metadata.get("STATISTIC", "realization") and len(layer.renderer().usesBands()) == 1:
            style = QDomDocument()
            layer.exportNamedStyle(style)
            renderer = style.elementsByTagName("rasterrenderer").item(0).toElement()
            renderer.setAttribute("grayBand" if renderer.hasAttribute("grayBand") else "band", number)
            apply_style(layer, style.toString())
        else:
            categories = RealizationStack(raster, [statistic]).categories if statistic == MOST_LIKELY else None
            apply_style(layer, style_of(replace(preview(raster, number - 1, statistic), categories=categories)))
    layer.setName(f"{layer.name().removesuffix(': ' + old.name)}: {new.name}")
