"""The boxes and forms that the panels are made of."""

from __future__ import annotations

import math
from typing import Any

from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QComboBox, QFormLayout, QLineEdit, QWidget

from ...core.common.messages import readable_number, significant

_STEPS = {Qt.Key.Key_Up: 1, Qt.Key.Key_Down: -1}


class NumberBox(QLineEdit):
    """A number of any size, with a point or a comma. The arrow keys change it by `step`, or else by 5 %.

    With a placeholder it may be empty, and its value is then None. Text that is no number is undone.
    """

    entered = pyqtSignal()

    def __init__(self, placeholder: str = "", step: float | None = None) -> None:
        super().__init__()
        self.value: float | None = None
        self.step_from_zero, self._step = 1.0, step
        self.setPlaceholderText(placeholder)
        self.editingFinished.connect(self._read)

    def set_value(self, value: float | None) -> None:
        """Show a number, with no signal."""
        self.value = value
        self.setText("" if value is None else readable_number(value, 6))

    def keyPressEvent(self, event: Any) -> None:
        """Step the number up or down."""
        if event.key() not in _STEPS:
            super().keyPressEvent(event)
            return
        self._read()
        sign, value = _STEPS[event.key()], self.value or 0.0
        if self._step:
            self._enter(value + sign * self._step)
        elif self.value is not None:
            self._enter(significant(value * 1.05**sign, 3) if value else max(sign, 0) * self.step_from_zero)

    def _read(self) -> None:
        if not self.isModified():
            return
        text = self.text().strip().replace(",", ".")
        try:
            value = None if self.placeholderText() and not text else float(text)
        except ValueError:
            value = math.nan
        if value is not None and math.isnan(value):
            self.set_value(self.value)
        else:
            self._enter(value)

    def _enter(self, value: float | None) -> None:
        self.set_value(value)
        self.entered.emit()


def choices(*titles: str) -> QComboBox:
    """Make a box of choices."""
    box = QComboBox()
    box.addItems(titles)
    return box


def form(parent: QWidget, *rows: tuple[str, QWidget]) -> QFormLayout:
    """Lay out labeled boxes, in the order that the Tab key visits them."""
    layout = QFormLayout(parent)
    layout.setVerticalSpacing(3)
    layout.setFieldGrowthPolicy(QFormLayout.FieldGrowthPolicy.AllNonFixedFieldsGrow)
    layout.setRowWrapPolicy(QFormLayout.RowWrapPolicy.WrapLongRows)  # the panels' width is fixed
    for title, box in rows:
        if isinstance(box, QComboBox):  # or a long name would widen the window
            box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
            box.setMinimumContentsLength(10)
        layout.addRow(title, box)
    return layout


def show_row(layout: QFormLayout, box: QWidget, shown: bool) -> None:
    """Show or hide a box with its label."""
    if box.isHidden() == shown:
        box.setVisible(shown)
        layout.labelForField(box).setVisible(shown)
