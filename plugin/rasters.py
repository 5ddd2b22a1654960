"""What the toolbar and the docks ask of rasters: a group's stack, its layout, and the band that it shows."""

from __future__ import annotations

import os
from collections.abc import Iterable
from typing import TYPE_CHECKING, Any, Callable

from qgis.core import QgsLayerTreeGroup, QgsRasterLayer
from qgis.PyQt import sip

from ..core.common.errors import InputError, WellGridError
from ..core.common.libraries import library

if TYPE_CHECKING:
    from ..core.formats.stack_layout import StackLayout


def is_raster_file(layer: Any) -> bool:
    """Tell whether a layer is a raster that GDAL reads and QGIS can draw."""
    return isinstance(layer, QgsRasterLayer) and layer.providerType() == "gdal" and layer.renderer() is not None


def layout_of(layer: Any) -> StackLayout | None:
    """Give the layout of a layer's stack, or None for a layer that is no WellGrid stack."""
    if not is_raster_file(layer):
        return None
    try:
        library("numpy")
        from ..core.formats.stack_layout import stack_layout

        return stack_layout(layer.source())
    except WellGridError:  # NumPy or GDAL's bindings are missing or too old, which the algorithms report
        return None


def has_distribution(layer: Any) -> bool:
    """Tell whether a layer is a stack that says more of a cell than one value."""
    layout = layout_of(layer)
    return bool(layout and (layout.maps > 1 or (layout.names and layout.names[0].startswith("P("))))


def first_stack(layers: Iterable[Any]) -> QgsRasterLayer | None:
    """Find the first of these layers that has a distribution."""
    return next(filter(has_distribution, layers), None)


def stack_of_group(node: Any) -> QgsRasterLayer | None:
    """Find the stack that a group of the layer tree, or any layer in it, stands for. A visible one comes first."""
    group = node if node is None or isinstance(node, QgsLayerTreeGroup) else node.parent()
    if group is None or group.parent() is None:
        return None
    return first_stack(each.layer() for each in sorted(group.findLayers(), key=lambda each: not each.isVisible()))


def shown_band(layer: QgsRasterLayer) -> int:
    """Give the number of the band that a layer shows, or of the first if it shows several."""
    return int(next((band for band in (layer.renderer().usesBands() if layer.renderer() else ()) if band > 0), 1))


def require_as_loaded(layer: QgsRasterLayer) -> None:
    """Refuse a layer whose file is gone, or has another number of bands than QGIS loaded."""
    path = layer.source().partition("|")[0]  # without any open options
    if os.path.isabs(path) and not path.startswith("/vsi") and not os.path.exists(path):
        raise InputError("{path} has been deleted or moved. Make it again, or repair the layer's source.", path=path)
    if (layout := layout_of(layer)) and layout.band_count != layer.bandCount():
        raise InputError("{path} has been replaced since it was loaded. Remove the layer and add it again.", path=path)


class BandWatcher:
    """Watches one layer until it is removed, and calls `changed` when its style or source changes."""

    def __init__(self, changed: Callable[[], None]) -> None:
        self._changed = changed
        self._layer: QgsRasterLayer | None = None

    @property
    def layer(self) -> QgsRasterLayer | None:
        """The layer, or None if there is none or it has been deleted."""
        return None if self._layer is None or sip.isdeleted(self._layer) else self._layer

    def watch(self, layer: QgsRasterLayer | None) -> None:
        """Watch this layer in place of the last."""
        for signal in self._signals():
            signal.disconnect(self._changed)
        self._layer = layer
        for signal in self._signals():
            signal.connect(self._changed)

    def _signals(self) -> list[Any]:
        layer = self.layer
        return [layer.rendererChanged, layer.repaintRequested, layer.dataSourceChanged] if layer else []
