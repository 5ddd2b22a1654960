"""One chart of a section, painted by Qt."""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.PyQt.QtCore import QPointF, QRectF, Qt
from qgis.PyQt.QtGui import QColor, QFont, QFontMetrics, QImage, QPainter, QPen, QPolygonF

from ...core.common.arrays import Array
from ...core.common.messages import readable_number
from ...processing.reports.charts import Axis, Cells, Chart, Line, Points, Rules
from ...processing.styles.ramps import Ramp
from ..plot import Plot, round_ticks

_WIDEST_LABEL = 7  # in heights of a line of text


def _pixels(values: Array, ramp: Ramp) -> Array:
    """Color values as red, green, blue and opacity, (..., 4). NaN is clear."""
    places = np.linspace(ramp.low, ramp.high, len(ramp.colors))
    channels = np.transpose([QColor(each).getRgb()[:3] for each in ramp.colors])
    mixed = [np.interp(np.nan_to_num(values), places, each) for each in channels]
    return np.rint(np.stack([*mixed, 255 * np.isfinite(values)], axis=-1)).astype(np.uint8)


def _edges(cells: Cells) -> tuple[float, float, float, float]:
    """Give the left, the highest Y, the right and the lowest Y."""
    (x, y), (width, height), (rows, columns) = cells.first_center, cells.cell_size, cells.values.shape
    return x - width / 2, y + height / 2, x + (columns - 0.5) * width, y - (rows - 0.5) * height


def _label_lines(label: str) -> list[str]:
    """Put a well's offset on a line of its own, since a dock is low and a number must not be cut short."""
    name, bracket, offset = label.rpartition(" (")
    return [name, f"({offset}"] if bracket else [label]


class SectionPlot(Plot):
    """A plot of a `Chart` from `section_charts`, with the wells' names above it and its legend to the right."""

    def __init__(self) -> None:
        super().__init__()
        self.chart: Chart | None = None
        self.setMinimumHeight(230)

    def show_chart(self, chart: Chart) -> None:
        """Show the whole of a chart."""
        x, y = (Axis(each) if isinstance(each, str) else each for each in (chart.x, chart.y))
        self.chart, self.message, self.x_title, self.y_title = chart, "", x.title, y.title
        marks = [np.asarray(each.y, dtype=float) for each in self._traces(Line, Points)]
        levels = np.concatenate([*marks, *(_edges(each)[1::2] for each in self._traces(Cells))])
        low, high = np.nanmin(levels), np.nanmax(levels)
        room = 0.04 * (high - low) or 0.1 * abs(high) or 1.0
        ends = (high + room, low - room) if chart.downward else (low - room, high + room)
        self.set_limits((0, x.high or 1), ends)

    def show_message(self, text: str) -> None:
        """Show a text in place of the chart."""
        self.chart, self.message = None, text
        self.update()

    def _traces(self, *kinds: type) -> list[Any]:
        return [each for each in (self.chart.traces if self.chart else ()) if isinstance(each, kinds)]

    def _small_font(self) -> QFont:
        font = QFont(self.font())
        font.setPointSizeF(0.8 * self.fontInfo().pointSizeF())
        return font

    def _legend(self) -> dict[str, str]:
        return {each.name: each.color for each in self._traces(Line) if each.name}

    def _bar(self) -> Ramp | None:
        return next((each.ramp for each in self._traces(Cells) if not each.names), None)

    @property
    def frame(self) -> QRectF:
        """The pixels between the axes, which leave room for the labels and the legend."""
        metrics, line = QFontMetrics(self._small_font()), self.fontMetrics().height()
        labels = [part for each in self._traces(Rules) for label in each.labels for part in _label_lines(label)]
        above = min(max(map(metrics.horizontalAdvance, labels), default=0), 0.3 * self.height())
        keys = [*self._legend(), *["0.00000"] * bool(self._bar())]
        beside = min(max(map(metrics.horizontalAdvance, keys), default=0), _WIDEST_LABEL * line) + line
        return super().frame.adjusted(0, above, -min(beside, self.width() / 4), 0)

    def exaggeration(self) -> str:
        """State the vertical exaggeration at the plot's present size, or nothing if its Y is no length."""
        if not (self.chart and (stated := self.chart.exaggeration)):
            return ""
        across, up = self.frame.width() / np.ptp(self.x_limits), self.frame.height() / np.ptp(self.y_limits)
        return stated.text.replace("#", readable_number(float(f"{stated.unit_ratio * up / across:.2g}")))

    def draw(self, painter: QPainter) -> None:
        """Draw the traces, and then the labels around the frame."""
        for cells in self._traces(Cells):
            self._draw_cells(painter, cells)
        for line in self._traces(Line):
            self._draw_line(painter, line)
        painter.save()
        painter.setClipping(False)
        painter.setFont(self._small_font())
        self._draw_rules(painter)
        self._draw_legend(painter)
        corner = QRectF(0, 0, self.width() - 6, self.height() - 3)
        painter.drawText(corner, Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignBottom, self.exaggeration())
        painter.restore()
        for points in self._traces(Points):
            self._draw_points(painter, points)

    def _draw_cells(self, painter: QPainter, cells: Cells) -> None:
        left, high, right, low = _edges(cells)
        corners = self.polyline(np.array([left, right]), np.array([high, low]))
        values = cells.values[::-1] if corners[0].y() > corners[1].y() else cells.values
        _draw_image(painter, corners.boundingRect(), _pixels(values, cells.ramp))

    def _draw_line(self, painter: QPainter, line: Line) -> None:
        x, y, color = np.asarray(line.x, dtype=float), np.asarray(line.y, dtype=float), QColor(line.color)
        color.setAlphaF(line.opacity)
        painter.setPen(QPen(Qt.PenStyle.NoPen) if line.filled else QPen(color, line.width))
        painter.setBrush(color)
        for start, stop in np.flatnonzero(np.diff(np.r_[0, np.isfinite(x + y), 0])).reshape(-1, 2):
            (painter.drawPolygon if line.filled else painter.drawPolyline)(self.polyline(x[start:stop], y[start:stop]))

    def _draw_points(self, painter: QPainter, points: Points) -> None:
        places: QPolygonF = self.polyline(np.asarray(points.x, dtype=float), np.asarray(points.y, dtype=float))
        if points.values is not None and points.ramp:
            colors = [QColor(*each) for each in _pixels(points.values, points.ramp).tolist()]
        else:
            colors = [QColor(points.color)] * len(places)
        painter.setPen(QPen(self.palette().text().color(), 0.8) if points.outlined else QPen(Qt.PenStyle.NoPen))
        for index, color in enumerate(colors):
            painter.setBrush(color)
            painter.drawEllipse(places[index], 3.5, 3.5)

    def _draw_rules(self, painter: QPainter) -> None:
        frame, metrics = self.frame, painter.fontMetrics()
        taken: list[float] = []
        for rules in self._traces(Rules):
            style = {"solid": Qt.PenStyle.SolidLine, "dot": Qt.PenStyle.DotLine, "dash": Qt.PenStyle.DashLine}[
                rules.dash
            ]
            for distance, label in zip(rules.x, rules.labels):
                x = frame.left() + distance / self.x_limits[1] * frame.width()
                painter.setPen(QPen(QColor(rules.color), 1, style))
                painter.drawLine(QPointF(x, frame.top()), QPointF(x, frame.bottom()))
                if all(abs(x - other) > 1.9 * metrics.height() for other in taken):
                    taken.append(x)
                    self._draw_label(painter, x, _label_lines(label))

    def _draw_label(self, painter: QPainter, x: float, lines: list[str]) -> None:
        metrics, room = painter.fontMetrics(), self.frame.top() - 4
        text = "\n".join(metrics.elidedText(each, Qt.TextElideMode.ElideLeft, int(room)) for each in lines)
        painter.save()
        painter.setPen(self.palette().text().color())
        painter.translate(x, room)
        painter.rotate(-90)
        painter.drawText(QRectF(0, -50, room, 100), Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter, text)
        painter.restore()

    def _draw_legend(self, painter: QPainter) -> None:
        frame, metrics = self.frame, painter.fontMetrics()
        left, top, line = frame.right() + 10, frame.top(), metrics.height()
        painter.setPen(self.palette().text().color())
        for name, color in self._legend().items():
            painter.fillRect(QRectF(left, top + (line - 8) / 2, 12, 8), QColor(color))
            text = metrics.elidedText(name, Qt.TextElideMode.ElideMiddle, int(self.width() - left - 16))
            painter.drawText(QPointF(left + 16, top + metrics.ascent()), text)
            top += line
        if ramp := self._bar():
            bar = QRectF(left, top + line / 2, 12, max(frame.bottom() - top - line / 2, 2 * line))
            _draw_image(painter, bar, _pixels(np.linspace(ramp.high, ramp.low, 256)[:, None], ramp))
            for value in round_ticks(ramp.low, ramp.high, int(bar.height() / (1.5 * line))):
                y = bar.top() + bar.height() * (ramp.high - value) / (ramp.high - ramp.low)
                painter.drawText(QPointF(left + 16, y + metrics.ascent() / 3), readable_number(value, 6))


def _draw_image(painter: QPainter, place: QRectF, pixels: Array) -> None:
    content, (rows, columns) = pixels.tobytes(), pixels.shape[:2]  # the image does not copy the bytes
    painter.drawImage(place, QImage(content, columns, rows, 4 * columns, QImage.Format.Format_RGBA8888))
