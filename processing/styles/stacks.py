"""Styles for stacks: a .qml beside the file, and extra layers when QGIS loads it."""

from __future__ import annotations

import html
import itertools
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import Callable, NamedTuple

import numpy as np
from qgis.core import QgsMapLayer, QgsMapLayerLegendUtils, QgsProcessingContext, QgsProject, QgsRasterLayer
from qgis.PyQt.QtXml import QDomDocument

from ...core.common.messages import exact_number
from ...core.data.natural_zero import is_depth
from ...core.data.wells import WellMetadata, Wells
from ...core.formats.geotiff import RasterReader
from ...core.formats.previews import Preview, preview, previews_of, scale_of, scale_samples
from ...core.formats.quiet import quiet_gdal
from ..common.translation import tr
from ..running.job import Job
from .apply import after_loading, apply_style, save_style, save_style_beside, when_loaded
from .following import bands_to_follow, follow_band
from .groups import move_under_wells, set_expanded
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
          <rampLegendSettings useContinuousLegend="0"/>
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


class BandStyle(NamedTuple):
    """How one band is shown: the name of its layer, its QML, and the heading of its legend."""

    name: str
    style: str
    heading: str


def style_of(shown: Preview, scale: Sequence[Preview] = ()) -> str:
    """Make the QML style of one band: a palette for categories, or a ramp that spans the maps of `scale`."""
    if shown.categories:
        entries = zip(shown.categories.codes, itertools.cycle(DISTINCT), map(html.escape, shown.categories.names))
        listed = (_ENTRY.format(value=value, color=color, label=label) for value, color, label in entries)
        return _PALETTE.format(band=shown.band, items="\n".join(listed))
    stops = ramp_for(*(scale or [shown])).round_stops()
    (low, _), (high, _) = stops[0], stops[-1]
    labels = [f"{exact_number(value)} {shown.unit}".strip() for value, _ in stops]
    values, slack = np.concatenate([each.values.ravel() for each in (shown, *scale)]), 1e-3 * (high - low)
    labels[0] = "≤ " * bool((values < low - slack).any()) + labels[0]
    labels[-1] = "≥ " * bool((values > high + slack).any()) + labels[-1]
    items = (_ITEM.format(value=at, color=color, label=html.escape(text)) for (at, color), text in zip(stops, labels))
    return _STYLE.format(band=shown.band, low=low, high=high, items="\n".join(items))


def band_style(raster: RasterReader, shown: Preview, subject: str) -> BandStyle:
    """Style a band on the scale that it shares with the stack's other bands."""
    is_fixed = shown.categories or shown.is_probability or shown.statistic == "constraint"
    style = style_of(shown, () if is_fixed else scale_samples(raster, shown))
    return BandStyle(f"{subject}: {shown.name}", style, heading_of(shown, subject))


def surface_style(path: Path, name: str) -> BandStyle:
    """Style an imported surface, which records no field. Its name and cells tell a depth, as those of wells would."""
    shown = previews_of(path)[0]
    cells = np.argwhere(np.isfinite(shown.values))
    if len(cells := cells[:: len(cells) // 2000 + 1]) > 1:
        samples = Wells(cells, shown.values[tuple(cells.T)])
        samples.metadata = WellMetadata(name)
        shown = replace(shown, is_depth=is_depth(samples))
    with RasterReader(path) as raster:
        return band_style(raster, shown, name)


def heading_of(shown: Preview, subject: str) -> str:
    """Say what a legend's numbers are."""
    headings = {"probability": tr("Probability"), "stddev": tr("Standard deviation"), "value": subject}
    heading = subject if shown.categories else headings.get(scale_of(shown.statistic), shown.statistic)
    return f"{heading} ({shown.unit})" if shown.unit and not heading.endswith((")", "]")) else heading


def show(layer: QgsRasterLayer, band: BandStyle, project: QgsProject | None) -> None:
    """Give a layer a band's style and name, and head its legend, where QGIS would write "Band 1: median (Gray)"."""
    apply_style(layer, band.style)
    layer.setName(band.name)
    if project and (node := project.layerTreeRoot().findLayer(layer.id())):
        QgsMapLayerLegendUtils.setLegendNodeUserLabel(node, 0, band.heading)
        layer.legend().itemsChanged.emit()


def style_stack(
    job: Job,
    output: str,
    subject: str,
    arrange: Callable[[QgsProject, list[QgsMapLayer]], None] | None = None,
    first: BandStyle | None = None,
) -> None:
    """Style a stack that was written, to show its first map. In a project, each probability map becomes a layer too.

    Parameters
    ----------
    subject : str
        What it holds, which starts the names of its layers.
    arrange : callable, optional
        Places those layers, the first map first. By default they go under the wells.
    first : BandStyle, optional
        For the first map, in place of the usual one.
    """
    shown, *others = previews_of(job.staged[output])
    with RasterReader(job.staged[output]) as raster:
        bands = [first or band_style(raster, shown, subject)]
        bands += [band_style(raster, each, subject) for each in others if each.is_probability]
    save_style(job, output, bands[0].style)

    def add_layers(layer: QgsMapLayer, context: QgsProcessingContext) -> None:
        if not (project := layer.project() or context.project()):
            show(layer, bands[0], None)
            return
        with quiet_gdal():
            layers = [layer, *(QgsRasterLayer(layer.source(), each.name) for each in bands[1:])]
            project.addMapLayers(layers[1:])
            if arrange:
                arrange(project, layers)
            else:
                move_under_wells(project, layers[::-1], is_shown=output == "OUTPUT")
        for each, band in zip(layers, bands):
            show(each, band, project)
            if node := project.layerTreeRoot().findLayer(each.id()):
                is_main = each is layer and (output == "OUTPUT" or arrange is not None)  # which alone shows at first
                node.setItemVisibilityChecked(is_main)
                set_expanded(node, is_main)

    when_loaded(job, output, add_layers)


def style_in_folder(job: Job, staged: Path, final: Path, subject: str) -> None:
    """Style a stack in a folder output, and have it loaded, which QGIS does not do for a folder."""
    with RasterReader(staged) as raster:
        band = band_style(raster, previews_of(staged)[0], subject)
    save_style_beside(job, staged, final, band.style)
    if project := job.context.project():
        details = QgsProcessingContext.LayerDetails(band.name, project, subject)
        details.forceName = True
        job.context.addLayerToLoadOnCompletion(str(final), details)
        after_loading(job.context, str(final), lambda layer, context: show(layer, band, context.project()))


def show_band(layer: QgsRasterLayer, number: int) -> None:
    """Show the band `number`, from 1, and rename the layer after it. The other layers of its map follow.

    Realizations, layers, the median, the quantiles and the mean keep the colors in use, so that they compare.
    """
    for each, band in [(layer, number), *bands_to_follow(layer, number)]:
        _show_own_band(each, band)


def _show_own_band(layer: QgsRasterLayer, number: int) -> None:
    with RasterReader(layer.source()) as raster:
        old, new = raster.band(max(layer.renderer().usesBands(), default=1) - 1), raster.band(number - 1)
        before, statistic = (each.metadata.get("STATISTIC", "realization") for each in (old, new))
        subject = layer.name().removesuffix(f": {old.name}")
        if scale_of(statistic) == scale_of(before) and len(layer.renderer().usesBands()) == 1:
            style = QDomDocument()
            layer.exportNamedStyle(style)
            renderer = style.elementsByTagName("rasterrenderer").item(0).toElement()
            renderer.setAttribute("grayBand" if renderer.hasAttribute("grayBand") else "band", number)
            apply_style(layer, style.toString())
            layer.setName(f"{subject}: {new.name}")
        else:
            show(layer, band_style(raster, preview(raster, number - 1, statistic), subject), layer.project())
    follow_band(layer, number, new)
