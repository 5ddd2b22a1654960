"""Makes the box of wells in a standard dialog start on the user's wells, and leave out what is drawn over maps."""

from __future__ import annotations

from typing import Any

from qgis import utils
from qgis.core import QgsMapLayer, QgsProcessingAlgorithm, QgsProject, QgsVectorLayer, QgsWkbTypes
from qgis.gui import QgsMapLayerComboBox
from qgis.PyQt import sip
from qgis.PyQt.QtWidgets import QComboBox

from ...core.data.fields import has_coordinates
from ..parameters.definitions import Parameter
from ..styles.following import ROLE, is_overlay
from ..styles.groups import wells_of_last_map


def wells_parameter(algorithm: QgsProcessingAlgorithm) -> Parameter | None:
    """Give the input of wells, if the algorithm has one. It is the layer whose X field can be chosen."""
    field = algorithm.parameterDefinition("X_FIELD")
    return (
        algorithm.parameterDefinition(field.parentLayerParameterName()) if field and field.type() == "field" else None
    )


def start_on_wells(algorithm: QgsProcessingAlgorithm) -> None:
    """Have the dialog open on the selected wells, those of the last map, or the topmost ones, in that order.

    QGIS offers the selected layer alone, which after a run is the new map.
    """
    parameter, project = wells_parameter(algorithm), QgsProject.instance()
    if parameter is None or parameter.flags() & Parameter.Flag.FlagOptional:
        return
    selected = utils.iface.activeLayer() if utils.iface else None
    listed = [node.layer() for node in project.layerTreeRoot().findLayers()]
    if wells := [each for each in (selected, wells_of_last_map(project), *listed) if each and _may_be_wells(each)]:
        parameter.setGuiDefaultValueOverride(wells[0].id())


def _may_be_wells(layer: QgsMapLayer) -> bool:
    if not isinstance(layer, QgsVectorLayer) or not layer.isValid() or is_overlay(layer):
        return False
    if layer.isSpatial():
        return bool(layer.geometryType() == QgsWkbTypes.GeometryType.PointGeometry)
    return has_coordinates(layer.fields().names())


def leave_out_overlays(wrapper: Any) -> None:
    """Take the files beside a stack off a box's list, unless one is chosen. Well ties stay, for their misties."""
    widget = wrapper.wrappedWidget()
    found = None if widget is None else widget.findChild(QComboBox)  # Python may see only this base class
    if found is not None and found.inherits("QgsMapLayerComboBox"):
        box = sip.cast(found, QgsMapLayerComboBox)
        layers = QgsProject.instance().mapLayers().values()
        beside = [each for each in layers if is_overlay(each) and f".{each.customProperty(ROLE)}.fgb" in each.source()]
        box.setExceptedLayerList([each for each in beside if each is not box.currentLayer()])
