"""How the other layers of a map follow the band that its stack shows."""

from __future__ import annotations

import json
from typing import NamedTuple

from qgis.core import QgsMapLayer, QgsRasterLayer, QgsVectorLayer

from ...core.formats.geotiff import Band
from ...core.formats.stack_layout import stack_layout
from ..common.translation import tr

STACK, PROBABILITY, VEIL, CONTOURS, WELLS = "stack", "probability", "veil", "contours", "wells"
# Custom properties of layers, which a project saves.
MAP, ROLE = "wellgrid/map", "wellgrid/role"
_OVERLAY, _HIDDEN = "wellgrid/overlay", "wellgrid/hidden"


def contours_name(subject: str, band: str) -> str:
    """Name a layer of contours after the band that they are of."""
    return tr("{subject}: contours of {band}", subject=subject, band=band)


class Overlay(NamedTuple):
    """A layer that is drawn over a stack.

    Attributes
    ----------
    role : str
        CONTOURS, WELLS or VEIL.
    subject : str
    held : list of int
        The bands that it has contours of, or the layers that it has wells or a veil of, from 1. The first shows first.
    is_layered : bool
        Whether wells or a veil are those of a stack with several layers.
    field : str
        The field that holds those numbers, if any.
    first : str
        The name of the first band that it has contours of.
    """

    role: str
    subject: str
    held: list[int]
    is_layered: bool = False
    field: str = ""
    first: str = ""

    def mark(self, layer: QgsVectorLayer) -> None:
        """Record on a layer what it holds, and show the first of that."""
        layer.setCustomProperty(_OVERLAY, json.dumps(self))
        self.show(layer, self.held[0], self.first)

    def show(self, layer: QgsVectorLayer, number: int, band: str) -> None:
        """Filter the layer to one of the numbers held, and name it after that."""
        if self.field and len(self.held) > 1:
            layer.setSubsetString(f'"{self.field}" = {number}')
        if self.role == CONTOURS:
            layer.setName(contours_name(self.subject, band))
            return
        name = f"{self.subject}: {tr('wells') if self.role == WELLS else tr('extrapolated')}"
        layer.setName(tr("{name}, layer {number}", name=name, number=number) if self.is_layered else name)


def is_overlay(layer: QgsMapLayer) -> bool:
    """Tell whether a layer is the contours, the posted wells or the veil of a map."""
    return bool(layer.customProperty(_OVERLAY))


def layers_of_map(layer: QgsMapLayer) -> list[QgsMapLayer]:
    """List the layers of the finished map that a layer belongs to, if any."""
    project, key = layer.project(), layer.customProperty(MAP)
    return [each for each in project.mapLayers().values() if each.customProperty(MAP) == key] if project and key else []


def bands_to_follow(raster: QgsRasterLayer, number: int) -> list[tuple[QgsRasterLayer, int]]:
    """List a map's other rasters that show another layer than this band's, each with its own band in that layer."""
    others = [each for each in layers_of_map(raster) if each is not raster and each.source() == raster.source()]
    if not (others and (layout := stack_layout(raster.source()))):
        return []
    wanted = layout.place(number)[1]
    places = [(each, *layout.place(max([1, *each.renderer().usesBands()]))) for each in others if each.renderer()]
    return [(each, layout.band(index, wanted)) for each, index, layer in places if layer != wanted]


def follow_band(stack: QgsRasterLayer, number: int, band: Band) -> None:
    """Have the overlays of a map's stack show this band or its layer. One that cannot is hidden until it can."""
    if stack.customProperty(ROLE) != STACK:
        return
    for layer in layers_of_map(stack):
        if is_overlay(layer):
            overlay = Overlay(*json.loads(layer.customProperty(_OVERLAY)))
            wanted = number if overlay.role == CONTOURS else int(band.metadata.get("LAYER", 1))
            if wanted in overlay.held:
                overlay.show(layer, wanted, band.name)
            _hide(layer, wanted not in overlay.held)


def _hide(layer: QgsMapLayer, is_hidden: bool) -> None:
    """Hide a layer, or show it again unless it was the user who hid it."""
    if not (node := layer.project().layerTreeRoot().findLayer(layer.id())):
        return
    if is_hidden and node.itemVisibilityChecked():
        layer.setCustomProperty(_HIDDEN, "yes")
        node.setItemVisibilityChecked(False)
    elif not is_hidden and layer.customProperty(_HIDDEN):
        layer.removeCustomProperty(_HIDDEN)
        node.setItemVisibilityChecked(True)
