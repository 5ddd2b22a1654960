"""The inspector's contents: a cell's plot, its numbers, and what they rest on."""

from __future__ import annotations

import math
from typing import TYPE_CHECKING

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QComboBox, QFormLayout, QGridLayout, QLabel, QProgressBar, QVBoxLayout, QWidget

from ...core.common.errors import WellGridError
from ...core.common.messages import readable_number
from ...core.data.thresholds import Threshold
from ...core.workflows.inspection import InspectedCell, one_threshold
from ...processing.common.translation import tr, translated
from ..widgets import wrapped_label
from .distribution_plot import DistributionPlot

if TYPE_CHECKING:
    from ...core.stats.cell_distribution import CellDistribution


def _percent(probability: float, decimals: int = 1) -> str:
    return f"{round(100 * probability, decimals):g}%"


def chance_text(cell: InspectedCell, threshold: Threshold) -> str:
    """Word the chance of a threshold, no more exactly than it is known."""
    value, low, high = cell.chance(threshold)
    if math.isnan(value):
        return tr("Not known: from {low} to {high}", low=_percent(low), high=_percent(high))
    if low < high:
        about = _percent(min(max(value, 0.001), 0.999), decimals=0 if 0.01 < value < 0.99 else 1)
        return tr(
            "About {chance}, interpolated between {low} and {high}",
            chance=about,
            low=_percent(low),
            high=_percent(high),
        )
    if 0 < value < 0.001 or (value == 0 and cell.kind == "gaussian"):
        return f"< {_percent(0.001)}"
    if 0.999 < value < 1 or (value == 1 and cell.kind == "gaussian"):
        return f"> {_percent(0.999)}"
    return _percent(value)


class CellPanel(QWidget):
    """A view of one `InspectedCell`. A threshold that the user sets stays for other cells of the same property."""

    def __init__(self) -> None:
        super().__init__()
        self.cell: InspectedCell | None = None
        self._chosen: dict[str, Threshold] = {}
        self.heading, self.chance = wrapped_label(is_bold=True), wrapped_label(is_bold=True)
        self.place, self.notes = wrapped_label(), wrapped_label()
        self.plot, self.threshold, self.shares, self._numbers = DistributionPlot(), QComboBox(), QWidget(), QWidget()
        self.threshold.setEditable(True)
        self.threshold.setInsertPolicy(QComboBox.InsertPolicy.NoInsert)
        self.threshold.setCompleter(None)  # which would turn a typed >0.1 into a stored >0.15
        self.threshold.setToolTip(tr("Type a threshold, such as >0.12, <=0.06 or 0.02..0.06, or drag it in the plot."))
        self.threshold.editTextChanged.connect(self._on_typed)
        self.plot.dragged.connect(self._on_dragged)
        self.values = {name: wrapped_label(is_bold=True) for name in ("q10", "median", "q90", "mean", "stddev")}
        table, form = QGridLayout(), QFormLayout(self._numbers)
        titles = ("q10", tr("Median"), "q90", tr("Mean"), tr("Std. dev."))
        for index, (title, value) in enumerate(zip(titles, self.values.values())):
            value.setWordWrap(False)  # Qt would break a number after its decimal point
            for row, label in enumerate((QLabel(title), value), 2 * (index // 3)):
                label.setAlignment(Qt.AlignmentFlag.AlignCenter)
                table.addWidget(label, row, index % 3)
        form.setContentsMargins(0, 0, 0, 0)
        form.addRow(table)
        form.addRow(tr("Threshold"), self.threshold)
        form.addRow(tr("Chance"), self.chance)
        QFormLayout(self.shares).setContentsMargins(0, 0, 0, 0)
        stack = QVBoxLayout(self)
        for widget in (self.heading, self.place, self.plot, self.shares, self._numbers, self.notes):
            stack.addWidget(widget, 100 * (widget is self.plot))
        stack.addStretch(1)
        self.plot.setMaximumHeight(26 * self.fontMetrics().height())

    def show_message(self, heading: str, message: str) -> None:
        """Show why there is no distribution."""
        self._arrange(heading, None)
        self.plot.show_message(message)

    def show_cell(self, heading: str, cell: InspectedCell, mapped: str = "") -> None:
        """Show a cell. `mapped` names the band on the map, whose threshold comes first if it is a probability."""
        self._arrange(heading, cell)
        west, south, east, north = cell.extent
        digits = _digits(max(abs(west), abs(north)), east - west)
        x, y = (readable_number(each, digits) for each in ((west + east) / 2, (south + north) / 2))
        place = tr("Cell at X = {x}, Y = {y}", x=x, y=y)
        if cell.z is not None:
            place += "\n" + tr("Layer {layer}, Z = {z}", layer=cell.index[0] + 1, z=readable_number(cell.z, 7))
        self.place.setText(place)
        self.notes.setText(" ".join(map(translated, cell.notes)))
        self._show_shares(cell.shares)
        if cell.distribution is None:
            return
        for label, text in zip(self.values.values(), _statistics_texts(cell, cell.distribution)):
            label.setText(text)
        usual = next((each for each in cell.thresholds if each.band_name == mapped), cell.thresholds[0])
        threshold = self._chosen.get(cell.title, usual)
        self.threshold.blockSignals(True)
        self.threshold.clear()
        self.threshold.addItems(map(str, cell.thresholds))
        self.threshold.blockSignals(False)
        self.plot.show_cell(cell, threshold)
        self._show_threshold(cell, threshold)

    def _arrange(self, heading: str, cell: InspectedCell | None) -> None:
        self.cell, is_facies = cell, bool(cell and cell.shares)
        self.heading.setText(heading)
        self.heading.setVisible(bool(heading))
        self.place.setVisible(bool(cell))
        self.notes.setVisible(bool(cell))
        self.plot.setVisible(not is_facies)
        self.shares.setVisible(is_facies)
        self._numbers.setVisible(bool(cell) and not is_facies)

    def _show_shares(self, shares: dict[str, float]) -> None:
        form = self.shares.layout()
        while form.rowCount():
            form.removeRow(0)
        for name, share in shares.items():
            label, bar = wrapped_label(), QProgressBar()
            label.setText(name)
            bar.setRange(0, 1000)
            bar.setValue(round(1000 * share))
            bar.setFormat(_percent(share))
            form.addRow(label, bar)

    def _show_threshold(self, cell: InspectedCell, threshold: Threshold) -> None:
        self.threshold.blockSignals(True)
        self.threshold.setEditText(str(threshold))
        self.threshold.blockSignals(False)
        self.chance.setText(chance_text(cell, threshold))

    def _on_dragged(self, threshold: Threshold) -> None:
        if self.cell:
            self._chosen[self.cell.title] = threshold
            self._show_threshold(self.cell, threshold)

    def _on_typed(self, text: str) -> None:
        if not self.cell:
            return
        try:
            self._chosen[self.cell.title] = threshold = one_threshold(text)
        except WellGridError as error:
            self.chance.setText(translated(error.message))
        else:
            self.plot.show_cell(self.cell, threshold)
            self.chance.setText(chance_text(self.cell, threshold))


def _statistics_texts(cell: InspectedCell, distribution: CellDistribution) -> list[str]:
    """Word q10, the median, q90, the mean and the standard deviation, and mark a quantile that is interpolated."""
    quantiles, stored = [cell.quantile(percent) for percent in (10, 50, 90)], distribution.stored_points()[0].tolist()
    digits = min(_digits(abs(quantiles[1]), distribution.stddev), 7)

    def text(value: float, digits: int, mark: str = "") -> str:
        return mark + readable_number(value, digits) if math.isfinite(value) else "—"

    marked = (text(each, digits, "≈ " if stored and each not in stored else "") for each in quantiles)
    return [*marked, text(distribution.mean, digits), text(distribution.stddev, 3)]


def _digits(size: float, spread: float) -> int:
    """Count the significant digits that show a tenth of the spread in a number of that size, and at least 4."""
    return max(4, math.ceil(math.log10(size / spread)) + 2) if size > 0 and spread > 0 else 4
