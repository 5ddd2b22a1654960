"""The project's layers that a drawn section shows."""

from __future__ import annotations

from contextlib import suppress
from typing import Any

from qgis.core import QgsMapLayer, QgsProject, QgsRasterLayer, QgsVectorLayer, QgsWkbTypes

from ...core.common.errors import WellGridError
from ...core.data.fields import find_field
from ...core.workflows.sections import recorded_field
from ...processing.inputs.arguments import raster_file
from ...processing.styles.following import ROLE, WELLS, layers_of_map
from ..rasters import stack_of_group

POSTED = "value"  # the field in which the wells of a finished map hold the property


def _visible() -> list[QgsMapLayer]:
    nodes = QgsProject.instance().layerTreeRoot().findLayers()
    return [node.layer() for node in nodes if node.isVisible() and node.layer()]


def _rasters(layers: list[QgsMapLayer]) -> list[QgsRasterLayer]:
    return [
        each for each in layers if isinstance(each, QgsRasterLayer) and each.isValid() and each.providerType() == "gdal"
    ]


def _field(layer: QgsRasterLayer) -> str | None:
    with suppress(WellGridError):
        return recorded_field(raster_file(layer))
    return None


def chosen_stacks(iface: Any) -> list[QgsRasterLayer]:
    """List the selected rasters, or else the stacks of selected groups, the visible stacks or the single maps."""
    tree, visible = iface.layerTreeView(), _rasters(_visible())
    layers = (
        _rasters(tree.selectedLayers())
        or _rasters([stack_of_group(each) for each in tree.selectedNodes()])
        or [each for each in visible if _field(each) is not None]
        or [each for each in visible if each.bandCount() == 1]
    )
    return list({each.source(): each for each in reversed(layers)}.values())[::-1]


def posted_fields(wells: QgsVectorLayer | None, stacks: list[QgsRasterLayer]) -> list[str]:
    """Name the field that POSTED stands for, if these are the wells of the finished map of one of the stacks."""
    if wells is None or wells.customProperty(ROLE) != WELLS or POSTED not in wells.fields().names():
        return []
    own = layers_of_map(wells)
    return [field for each in stacks if each in own and (field := _field(each))]


def likely_wells(stacks: list[QgsRasterLayer]) -> QgsVectorLayer | None:
    """Find the point layer that has the most of the stacks' fields, with a visible one first among equals."""
    fields, visible = [_field(each) or each.name() for each in stacks], _visible()

    def matches(layer: QgsVectorLayer) -> float:
        count = len(posted_fields(layer, stacks)) / 2  # the input is better, since it has every sample
        for field in fields:
            with suppress(WellGridError):
                count += bool(find_field(layer.fields().names(), field))
        return count

    points = [
        each
        for each in (*visible, *QgsProject.instance().mapLayers().values())
        if isinstance(each, QgsVectorLayer) and each.geometryType() == QgsWkbTypes.GeometryType.PointGeometry
    ]
    return max((each for each in points if each in visible or matches(each)), key=matches, default=None)
