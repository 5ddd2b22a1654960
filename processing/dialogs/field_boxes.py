"""Makes the field boxes of a standard dialog list the fields that hold numbers, even as text.

QGIS filters a box by the fields' types, which leaves it empty for a CSV. The boxes stay QGIS's own. Where a version of
QGIS lays its dialog out otherwise, they are not found, and list every field. Long labels are wrapped too.
"""

from __future__ import annotations

import re
from functools import partial
from typing import Any

from qgis.core import (
    QgsFeatureRequest,
    QgsFieldProxyModel,
    QgsFields,
    QgsProcessingAlgorithm,
    QgsProcessingParameterField,
    QgsVectorLayer,
)
from qgis.gui import QgsFieldComboBox
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QTimer
from qgis.PyQt.QtWidgets import QApplication

from ...core.data.axes import coordinate_in
from ..common.compatibility import plain
from ..parameters.definitions import takes_numbers
from .wells_box import leave_out_overlays, start_on_wells, wells_parameter

_ANY, _NUMERIC = QgsProcessingParameterField.DataType.Any, QgsProcessingParameterField.DataType.Numeric
_SAMPLED_ROWS = 500
# Wider than what a run reads, since a missing field is worse than a needless one.
_NUMBER = re.compile(r"[<>~(]?\s*[-+−]?[.,]?\d[\d.,:'’\s]*([eEdD][-+]?\d+)?\s*[%)a-zA-Z]{0,2}|.*\d\s*[°º].*")
_GAP = re.compile(r"\W*(n[/.]?[adn]\.?|nan|null|none|s/?d)?\W*", re.IGNORECASE)
_NO_PROPERTY = re.compile(r"(ogc_)?f?id|[xy]|east(ing)?|north(ing)?|lat(itude)?|lon(g|gitude)?|api|uwi", re.IGNORECASE)
_ADAPTED = "wellgrid_adapted"
_PACKAGE = __name__.partition(".")[0] + "."


def prepare_dialog(algorithm: QgsProcessingAlgorithm) -> None:
    """Choose the wells. Lift the filters until the dialog is built, so that the history keeps its fields of text."""
    start_on_wells(algorithm)
    _lift_filters(algorithm)
    QTimer.singleShot(0, _adapt_open_dialogs)


def _lift_filters(algorithm: QgsProcessingAlgorithm) -> None:
    for parameter in filter(takes_numbers, algorithm.parameterDefinitions()):
        parameter.setDataType(_ANY)


def _adapt_open_dialogs() -> None:
    for window in QApplication.topLevelWidgets():
        if window.inherits("QgsProcessingAlgorithmDialogBase"):
            adapt_dialog(window)


def adapt_dialog(dialog: Any) -> None:
    """Make our boxes for numbers follow their layers, in a dialog or in each row of a batch. It may be called again."""
    algorithm = dialog.algorithm() if hasattr(dialog, "algorithm") else None
    if not type(algorithm).__module__.startswith(_PACKAGE):  # asking its id crashes QGIS once its provider is unloaded
        return
    _lift_filters(algorithm)  # for the rows that a batch may yet load from a file
    wrappers = getattr(dialog.mainWidget(), "wrappers", [])
    wells = wells_parameter(algorithm)
    for cells in [wrappers.values()] if isinstance(wrappers, dict) else wrappers:
        row = [each for each in cells if each is not None]  # a batch has none for its outputs
        numbers = [each for each in row if takes_numbers(each.parameterDefinition())]
        for parent in row:
            name = parent.parameterDefinition().name()
            if (label := parent.wrappedLabel()) is not None:
                label.setWordWrap(True)  # or the longest widens every box, and pushes their arrows out of sight
            if wells is not None and name == wells.name():
                leave_out_overlays(parent)
            own = [each for each in numbers if each.parameterDefinition().parentLayerParameterName() == name]
            if own and not parent.property(_ADAPTED):
                parent.setProperty(_ADAPTED, True)
                parent.widgetValueHasChanged.connect(partial(_follow_layer, own))  # after QGIS has filled the boxes
                _follow_layer(own, parent)


def _follow_layer(wrappers: list[Any], parent: Any) -> None:
    widgets = (each.wrappedWidget() for each in wrappers)  # which Python may see as a base class
    boxes = [
        sip.cast(each, QgsFieldComboBox) for each in widgets if each is not None and each.inherits("QgsFieldComboBox")
    ]
    if not boxes or (layer := boxes[0].layer()) is None:
        return
    fields = fields_of_numbers(layer)
    are_typed = all(each.isNumeric() for each in fields)
    kind = _NUMERIC if are_typed else _ANY
    for definition in (each.parameterDefinition() for each in wrappers):
        # A list of several fields can be filtered only by type, and only as QGIS fills it.
        if definition.allowMultiple() and definition.dataType() != kind:
            definition.setDataType(kind)
            chosen = [box.currentField() for box in boxes]
            parent.widgetValueHasChanged.emit(parent)
            for box, name in zip(boxes, chosen):
                box.setField(name)
            return
    for box in boxes:
        _list_fields(box, fields, are_typed)


def _list_fields(box: QgsFieldComboBox, fields: QgsFields, are_typed: bool) -> None:
    chosen, names = box.currentField(), fields.names()
    box.setFilters(QgsFieldProxyModel.Filter.Numeric if are_typed else QgsFieldProxyModel.Filter.AllTypes)
    if not are_typed:
        box.setFields(fields)
    # QGIS offers the first field, which is mostly a name, an id or a coordinate. Any other was chosen, and stays.
    if not box.allowEmptyFieldName() and chosen not in names[1:]:
        names = [name for name in names if not (_NO_PROPERTY.fullmatch(name) or coordinate_in(name))] or names
        chosen = chosen if chosen in names else next(iter(names), "")
    box.setField(chosen if chosen in names else "")


def fields_of_numbers(layer: QgsVectorLayer) -> QgsFields:
    """Select the numeric fields, and those whose first rows hold a number as text. With none, give all the fields."""
    texts = [index for index, field in enumerate(layer.fields()) if not (field.isNumeric() or field.isDateOrTime())]
    request = QgsFeatureRequest().setFlags(QgsFeatureRequest.Flag.NoGeometry).setSubsetOfAttributes(texts)
    rows = [each.attributes() for each in layer.getFeatures(request.setLimit(_SAMPLED_ROWS))] if texts else []

    def holds_numbers(index: int) -> bool:
        cells = {cell.strip()[:40] for row in rows if isinstance(cell := plain(row[index]), str)}
        may_start_later = len(rows) == _SAMPLED_ROWS and all(map(_GAP.fullmatch, cells))
        return may_start_later or any(map(_NUMBER.fullmatch, cells))

    found = QgsFields()
    for index, field in enumerate(layer.fields()):
        if field.isNumeric() or (index in texts and holds_numbers(index)):
            found.append(field)
    return found if found.count() else layer.fields()
