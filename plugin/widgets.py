"""Labels and timers, as all the windows make them."""

from __future__ import annotations

from typing import Callable

from qgis.PyQt.QtCore import QObject, Qt, QTimer
from qgis.PyQt.QtWidgets import QLabel


def wrapped_label(is_bold: bool = False) -> QLabel:
    """Make a label of plain text that wraps, and can be copied."""
    label = QLabel()
    label.setWordWrap(True)
    label.setTextFormat(Qt.TextFormat.PlainText)  # names and thresholds may hold a <
    label.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
    if is_bold:
        font = label.font()
        font.setBold(True)
        label.setFont(font)
    return label


def single_shot_timer(parent: QObject, milliseconds: int, action: Callable[[], None]) -> QTimer:
    """Make a timer that calls `action` once, so long after it was last started."""
    timer = QTimer(parent)
    timer.setSingleShot(True)
    timer.setInterval(milliseconds)
    timer.timeout.connect(action)
    return timer
