"""Where results go in the layer tree, and the group of a finished map."""

from __future__ import annotations

import itertools
import os
import uuid
from collections.abc import Collection
from typing import Any

from qgis import utils
from qgis.core import (
    QgsDataProvider,
    QgsLayerTree,
    QgsLayerTreeGroup,
    QgsLayerTreeLayer,
    QgsMapLayer,
    QgsProject,
    QgsRasterLayer,
    QgsRenderContext,
    QgsSimpleFillSymbolLayer,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import Qt

from .following import CONTOURS, MAP, PROBABILITY, ROLE, STACK, VEIL, WELLS

_FROM_THE_TOP = (WELLS, CONTOURS, VEIL, PROBABILITY, STACK)
_FILE = "wellgrid/file"
_LAST_WELLS = "wellgrid", "last_wells"  # an entry of the project


class MapGroup:
    """The layer group of one finished map. QGIS loads its layers in any order, and the first to come makes it.

    Parameters
    ----------
    name : str
    path : str
        The file of its stack.
    is_shown : bool
    """

    def __init__(self, name: str, path: str, is_shown: bool) -> None:
        self._name, self._path, self._is_shown, self._key = name, os.path.realpath(path), is_shown, uuid.uuid4().hex

    def add(self, project: QgsProject, layer: QgsMapLayer, role: str) -> None:
        """Move a layer of the project to its place in the group."""
        root = project.layerTreeRoot()
        old = root.findLayer(layer.id())
        group = self._node(project) or self._new_node(root, old)
        if layer.customProperty(MAP):  # QGIS hands over an earlier run's layer of the same file
            layer.setDataSource(layer.source(), layer.name(), layer.providerType(), QgsDataProvider.ProviderOptions())
            layer.reload()
        layer.setCustomProperty(MAP, self._key)
        layer.setCustomProperty(ROLE, role)
        above = _FROM_THE_TOP[: _FROM_THE_TOP.index(role) + 1]
        place = sum(1 for each in group.findLayers() if each.layer() and each.layer().customProperty(ROLE) in above)
        group.insertChildNode(place, QgsLayerTreeLayer(layer))
        if old:
            old.parent().removeChildNode(old)
        self._settle_name(root, group)

    def add_stack(self, project: QgsProject, layers: list[QgsMapLayer], wells: str) -> None:
        """Add the stack and its probabilities, in place of any earlier map of its file.

        `wells` is the id, the name or the source of the input that the map posts, whose own symbols are then hidden.
        """
        root = project.layerTreeRoot()
        for index, layer in enumerate(layers):
            self.add(project, layer, PROBABILITY if index else STACK)
        group = self._node(project)
        for other in _map_groups(root):
            if other is not group and other.customProperty(_FILE) == self._path:
                _remove_map(project, other)
        self._settle_name(root, group)
        if self._is_shown:
            _bring_into_view(root, layers[0], [group])
            for node in root.findLayers():
                layer = node.layer()
                is_input = _is_points_or_lines(node) and wells in (layer.id(), layer.name(), layer.source())
                if is_input and not layer.customProperty(MAP):
                    node.setItemVisibilityChecked(False)
                    project.writeEntry(*_LAST_WELLS, layer.id())
        set_expanded(self._node(project), self._is_shown)

    def _settle_name(self, root: QgsLayerTreeGroup, group: Any) -> None:
        """Remove the groups of maps that have lost all their layers, and take the first name that is then free."""
        for other in reversed(_map_groups(root)):
            if not other.children():
                other.parent().removeChildNode(other)
        taken = {each.name() for each in _map_groups(root) if each is not group}
        names = itertools.chain([self._name], (f"{self._name} ({number})" for number in itertools.count(2)))
        group.setName(next(name for name in names if name not in taken))

    def _node(self, project: QgsProject) -> Any:
        groups = _map_groups(project.layerTreeRoot())
        return next((each for each in groups if each.customProperty(MAP) == self._key), None)

    def _new_node(self, root: QgsLayerTreeGroup, beside: Any) -> Any:
        parent, place = _place_under_wells(beside, []) if beside else (root, 0)
        group = parent.insertGroup(place, self._name)
        group.setCustomProperty(MAP, self._key)
        group.setCustomProperty(_FILE, self._path)
        group.setItemVisibilityChecked(self._is_shown)
        return group


def wells_of_last_map(project: QgsProject) -> QgsMapLayer | None:
    """Give the layer that the last finished map was made from, if it is in the project."""
    return project.mapLayer(project.readEntry(*_LAST_WELLS)[0])


def set_expanded(node: Any, is_expanded: bool) -> None:
    """Expand or collapse a node. The panel may disagree with a new node, and hears only of a change."""
    node.setExpanded(not is_expanded)
    node.setExpanded(is_expanded)


def _map_groups(parent: Any) -> list[Any]:
    groups = [each for each in parent.children() if QgsLayerTree.isGroup(each)]
    return [found for each in groups for found in ([each] if each.customProperty(MAP) else []) + _map_groups(each)]


def _remove_map(project: QgsProject, group: Any) -> None:
    """Remove the layers of a map whose files were replaced.

    The layer of an output stays, since QGIS may yet hand it to the run that replaces it.
    """
    for node in group.findLayers():
        layer = node.layer()
        is_ours = layer and layer.customProperty(MAP) == group.customProperty(MAP)
        if is_ours and os.path.realpath(layer.source().split("|")[0]).startswith(group.customProperty(_FILE)):
            identifier = layer.id()
            node.parent().removeChildNode(node)
            project.removeMapLayer(identifier)
    group.removeCustomProperty(_FILE)


def _bring_into_view(root: QgsLayerTreeGroup, layer: QgsMapLayer, nodes: list[Any]) -> None:
    """Show a new raster: switch off other maps, and replace its nodes by copies above whatever would cover it.

    A result lands above the selected layer, or where an earlier run's layer of its file is, and so maybe under others.
    """
    nodes[-1].setItemVisibilityCheckedParentRecursive(True)
    _hide_maps_under(root, layer, nodes[-1])
    own = [found for each in nodes for found in (each.findLayers() if QgsLayerTree.isGroup(each) else [each])]
    for node in itertools.takewhile(lambda each: each not in own, root.findLayers()):
        if node.isVisible() and (other := node.layer()) and _is_opaque(other) and _may_overlap(other, layer):
            _move(nodes, node.parent(), node.parent().children().index(node))
            return


def _is_opaque(layer: QgsMapLayer) -> bool:
    """Tell whether a layer hides what is under it, as a raster or a filled polygon does."""
    if not isinstance(layer, QgsVectorLayer):
        return True
    symbols = layer.renderer().symbols(QgsRenderContext()) if layer.renderer() else []
    fills = [each for symbol in symbols for each in symbol.symbolLayers() if isinstance(each, QgsSimpleFillSymbolLayer)]
    return any(each.brushStyle() == Qt.BrushStyle.SolidPattern and each.color().alpha() == 255 for each in fills)


def _may_overlap(one: QgsMapLayer, other: QgsMapLayer) -> bool:
    return bool(one.crs() != other.crs() or one.extent().intersects(other.extent()))


def _move(nodes: list[Any], group: Any, place: int) -> None:
    group.insertChildNodes(place, [node.clone() for node in nodes])
    for node in nodes:
        node.parent().removeChildNode(node)


def _hide_maps_under(root: QgsLayerTreeGroup, layer: QgsMapLayer, own: Any) -> None:
    """Switch off the other maps of a raster's area, whose labels QGIS would draw on top of it."""
    for group in _map_groups(root):
        others = [node.layer() for node in group.findLayers() if node.layer()]
        if group is not own and any(_may_overlap(each, layer) for each in others):
            group.setItemVisibilityChecked(False)
            group.setExpanded(False)


def _place_under_wells(node: Any, moving: list[Any]) -> tuple[Any, int]:
    """Find the group and the place below the points and lines that follow a node, outside any finished map."""
    if node.parent().customProperty(MAP):  # a layer of that map was selected
        return node.parent().parent(), node.parent().parent().children().index(node.parent())
    siblings = node.parent().children()
    place = siblings.index(node) + 1
    while place < len(siblings) and (siblings[place] in moving or _is_points_or_lines(siblings[place])):
        place += 1
    return node.parent(), place


def move_under_wells(project: QgsProject, layers: list[QgsMapLayer], is_shown: bool = False) -> None:
    """Move layers below the point and line layers that follow them, and with `is_shown` bring the last into view.

    QGIS puts a result above the selected layer, where a map would hide the wells that it is made from.
    """
    root = project.layerTreeRoot()
    nodes = [root.findLayer(each.id()) for each in layers]
    if any(node is None for node in nodes):
        return
    _move(nodes, *_place_under_wells(nodes[-1], nodes))
    if is_shown:
        _bring_into_view(root, layers[-1], [root.findLayer(each.id()) for each in layers])


def move_out_of_map(layer: QgsMapLayer) -> None:
    """Move a result out of a finished map's group, where QGIS puts it if a layer of that map is selected."""
    node = layer.project().layerTreeRoot().findLayer(layer.id()) if layer.project() else None
    if node and (group := node.parent()).customProperty(MAP) and not layer.customProperty(MAP):
        move_under_wells(layer.project(), [layer])
        if not group.children():  # its map was replaced meanwhile
            group.parent().removeChildNode(group)


def select_shown_stack(sources: Collection[str]) -> None:
    """Make the stack that shows, among these sources, the desktop's active layer, which the toolbar and docks read."""
    for node in QgsProject.instance().layerTreeRoot().findLayers() if utils.iface else ():
        layer = node.layer()
        if isinstance(layer, QgsRasterLayer) and node.isVisible() and layer.source() in sources:
            utils.iface.setActiveLayer(layer)
            return


def _is_points_or_lines(node: Any) -> bool:
    layer = node.layer() if QgsLayerTree.isLayer(node) else None
    return isinstance(layer, QgsVectorLayer) and layer.geometryType() != QgsWkbTypes.GeometryType.PolygonGeometry
