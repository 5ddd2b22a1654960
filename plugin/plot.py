"""The base of the windows' plots: two axes with round ticks, painted by Qt."""

from __future__ import annotations

import math
from typing import Any

import numpy as np
from qgis.PyQt.QtCore import QPointF, QRectF, QSize, Qt
from qgis.PyQt.QtGui import QPainter, QPen, QPolygonF
from qgis.PyQt.QtWidgets import QWidget

from ..core.common.arrays import Array
from ..core.common.messages import readable_number
from ..core.data.round_numbers import round_size

_CENTER = Qt.AlignmentFlag.AlignCenter


def round_ticks(low: float, high: float, most: int) -> list[float]:
    """List the multiples of a round step from `low` to `high`, with at most `most` steps between those."""
    step = round_size((high - low) / max(most, 1))
    return [step * index for index in range(math.ceil(low / step - 1e-9), math.floor(high / step + 1e-9) + 1)]


class Plot(QWidget):
    """A widget that draws axes in black on white, and has a subclass `draw` the data between them.

    Attributes
    ----------
    x_title, y_title : str
    x_limits, y_limits : tuple of float
        From left to right, and from bottom to top. `set_limits` sets them.
    message : str
        If not empty, it is shown in place of the plot.
    """

    def __init__(self, y_title: str = "") -> None:
        super().__init__()
        self.x_title, self.y_title, self.message = "", y_title, ""
        self.x_limits = self.y_limits = (0.0, 1.0)
        self.setMinimumSize(220, 150)
        # A theme such as Night Mapping is a style sheet, which leaves dark text on a dark base in the palette.
        self.setStyleSheet("background: white; color: black")

    def sizeHint(self) -> QSize:
        """Give the size that Qt starts it at."""
        return QSize(420, 260)

    def set_limits(self, x: tuple[float, float], y: tuple[float, float]) -> None:
        """Set the axes' ends, widening any that are equal, and repaint."""
        self.x_limits, self.y_limits = (
            (first, last) if first != last else (first - (abs(first) or 1) / 10, last + (abs(last) or 1) / 10)
            for first, last in (x, y)
        )
        self.update()

    @property
    def frame(self) -> QRectF:
        """The pixels between the axes."""
        line = self.fontMetrics().height()
        left = 1.5 * line + self.fontMetrics().horizontalAdvance("0.00000")
        return QRectF(left, line / 2, max(self.width() - left - line, 1), max(self.height() - 3 * line, 1))

    def to_pixel(self, x: float, y: float) -> QPointF:
        """Convert values to a place on the widget."""
        return self.polyline(np.array([x]), np.array([y])).at(0)  # a copy, where [0] would point into a freed polygon

    def to_values(self, pixel: Any) -> tuple[float, float]:
        """Convert a place on the widget, a QPoint or a QPointF, to values."""
        frame, (left, right), (bottom, top) = self.frame, self.x_limits, self.y_limits
        across, up = (pixel.x() - frame.left()) / frame.width(), (frame.bottom() - pixel.y()) / frame.height()
        return left + across * (right - left), bottom + up * (top - bottom)

    def polyline(self, x: Array, y: Array) -> QPolygonF:
        """Convert arrays of values to places on the widget."""
        frame, (left, right), (bottom, top) = self.frame, self.x_limits, self.y_limits
        across = frame.left() + (x - left) / (right - left) * frame.width()
        down = frame.bottom() - (y - bottom) / (top - bottom) * frame.height()
        return QPolygonF(list(map(QPointF, across.tolist(), down.tolist())))

    def draw(self, painter: QPainter) -> None:
        """Draw the data. The painter is clipped a little outside the frame."""
        raise NotImplementedError

    def paintEvent(self, event: Any) -> None:
        """Paint the axes and the data, or else the message."""
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), self.palette().base())
            if self.message:
                painter.drawText(
                    self.rect().adjusted(12, 12, -12, -12), _CENTER | Qt.TextFlag.TextWordWrap, self.message
                )
                return
            self._draw_axes(painter)
            painter.setClipRect(self.frame.adjusted(-6, -6, 6, 6))
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            self.draw(painter)

    def _draw_axes(self, painter: QPainter) -> None:
        frame, line, ink = self.frame, self.fontMetrics().height(), self.palette().text().color()
        faint = self.palette().text().color()
        faint.setAlpha(30)
        for value in round_ticks(min(self.x_limits), max(self.x_limits), int(frame.width() / (4.5 * line))):
            x = self.to_pixel(value, self.y_limits[0]).x()
            painter.fillRect(QRectF(x, frame.top(), 1, frame.height()), faint)
            width = self.fontMetrics().horizontalAdvance(text := readable_number(value, 9)) + 6
            left = min(x - width / 2, self.width() - width)
            painter.drawText(QRectF(left, frame.bottom() + 2, width, line), _CENTER, text)
        for value in round_ticks(min(self.y_limits), max(self.y_limits), int(frame.height() / (2 * line))):
            y = self.to_pixel(self.x_limits[0], value).y()
            painter.fillRect(QRectF(frame.left(), y, frame.width(), 1), faint)
            place = QRectF(0, y - line / 2, frame.left() - 4, line)
            painter.drawText(
                place, Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter, readable_number(value, 9)
            )
        painter.setPen(QPen(ink))
        painter.drawPolyline(QPolygonF([frame.topLeft(), frame.bottomLeft(), frame.bottomRight()]))
        painter.drawText(QRectF(frame.left(), frame.bottom() + 1.2 * line, frame.width(), line), _CENTER, self.x_title)
        painter.save()
        painter.rotate(-90)
        painter.drawText(QRectF(-frame.bottom(), 0, frame.height(), line), _CENTER, self.y_title)
        painter.restore()
