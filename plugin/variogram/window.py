"""The variogram window: its layout, and the ties between its parts."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import QgsSettings
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QSize, Qt
from qgis.PyQt.QtWidgets import (
    QFileDialog,
    QFrame,
    QGridLayout,
    QHBoxLayout,
    QLabel,
    QLineEdit,
    QMainWindow,
    QPlainTextEdit,
    QPushButton,
    QScrollArea,
    QVBoxLayout,
    QWidget,
)

from ...core.common.errors import WellGridError
from ...core.formats.model_file import write_model
from ...processing.common.translation import tr, translated
from ..widgets import single_shot_timer, wrapped_label
from . import wording
from .cloud_plot import CloudPlot
from .curve_plot import CurvePlot
from .highlight import PairHighlight
from .main_job import main_job_dialog
from .map_plot import MapPlot
from .model_panel import ModelPanel
from .pairs_panel import PairsPanel
from .preview_plot import PreviewPlot
from .reading import LayerSnapshot
from .session import Session
from .wells_panel import WellsPanel

if TYPE_CHECKING:
    from ...core.variography.record import ModelRecord

_MILLISECONDS_TO_SETTLE = 100  # a change of layer, or an edit of it, comes as many signals
_LAST_FOLDER = "WellGrid/modelFolder"


def create(iface: Any) -> VariogramWindow:
    """Make the window."""
    return VariogramWindow(iface)


class VariogramWindow(QMainWindow):
    """The window in which a variogram model is fitted and adjusted by eye.

    It is a QMainWindow because the themes of QGIS give a plain QWidget no background.
    """

    def __init__(self, iface: Any) -> None:
        super().__init__(iface.mainWindow(), Qt.WindowType.Window)
        self.setWindowTitle(tr("Variogram window"))
        self._iface, self.highlight = iface, PairHighlight(iface.mapCanvas())
        self._is_open = False
        self.dialogs: list[Any] = []
        self.session = session = Session(self)
        self.wells, self.pairs, self.model = WellsPanel(), PairsPanel(session), ModelPanel(session)
        self.curve, self.map = CurvePlot(session), MapPlot(session)
        self.cloud, self.preview = CloudPlot(session), PreviewPlot(session)
        self.description, self.score, self.pair = wrapped_label(), wrapped_label(), wrapped_label()
        self.text, self.messages, self._preview_title = QLineEdit(), QPlainTextEdit(), QLabel()
        self.save, self.make_maps = QPushButton(tr("Save the model…")), QPushButton(tr("Make maps with it…"))
        self._reading = single_shot_timer(self, _MILLISECONDS_TO_SETTLE, self._read)
        self._lay_out()
        self._connect()
        self._show_model()

    @property
    def is_busy(self) -> bool:
        """Whether anything in view is still to be computed."""
        return self._reading.isActive() or self.session.is_busy

    def open(self) -> None:
        """Show the window, on the active layer if it has no property yet."""
        layers, active = self.wells.layers, self._iface.activeLayer()
        if not self.wells.parameters()["FIELD"] and active in map(layers.layer, range(layers.count())):
            layers.setLayer(active)
        if not self._is_open:
            self._is_open = True
            self._read_soon(keeps_model=True)
        self.setWindowState(self.windowState() & ~Qt.WindowState.WindowMinimized)
        self.show()
        self.raise_()
        self.activateWindow()

    def closeEvent(self, event: Any) -> None:
        """Stop the tasks and clear the map. An edited model is kept for the next time."""
        self._is_open = False
        self._reading.stop()
        self.session.clear(keeps_model=True)

    def detach(self) -> None:
        """End the tasks, and remove the window and the dialogs that it opened."""
        self.close()
        for worker in self.session.workers.values():
            worker.wait()
        self.wells.layers.blockSignals(True)
        self.wells.watch(None)
        self._iface.mapCanvas().destinationCrsChanged.disconnect(self._show_pair)
        for dialog in self.dialogs:
            if not sip.isdeleted(dialog):
                dialog.close()
        self.deleteLater()

    def _lay_out(self) -> None:
        panels, scroll = QWidget(), QScrollArea()
        column = QVBoxLayout(panels)
        column.setContentsMargins(0, 0, 4, 0)
        for panel in (self.wells, self.pairs, self.model):
            column.addWidget(panel)
        column.addStretch()
        scroll.setWidget(panels)
        scroll.setWidgetResizable(True)
        scroll.setFrameShape(QFrame.Shape.NoFrame)
        scroll.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        line = self.fontMetrics().height()
        scroll.setFixedWidth(max(21 * line, panels.minimumSizeHint().width() + 2 * line))
        titles = [QLabel(tr("Variogram")), QLabel(tr("Variogram map")), QLabel(tr("Variogram cloud"))]
        plots = QGridLayout()
        for index, plot in enumerate((self.curve, self.map, self.cloud, self.preview)):
            title = [*titles, self._preview_title][index]
            title.setStyleSheet("font-weight: bold")
            plots.addWidget(title, 2 * (index // 2), index % 2)
            plots.addWidget(plot, 2 * (index // 2) + 1, index % 2)
        plots.addWidget(self.pair, 4, 0, Qt.AlignmentFlag.AlignTop)
        plots.addWidget(self.score, 4, 1, Qt.AlignmentFlag.AlignTop)
        for index, share in enumerate((5, 4)):
            plots.setColumnStretch(index, share)
            plots.setRowStretch(2 * index + 1, share)
        # Room for their longest text, so that the plots do not move under a drag.
        self.score.setMinimumHeight(4 * line)
        self.score.setAlignment(Qt.AlignmentFlag.AlignTop)
        self.description.setMinimumHeight(3 * line)
        self.text.setAccessibleName(tr("Variogram model as text"))
        self.text.setPlaceholderText(tr("Variogram model as text"))
        self.messages.setReadOnly(True)
        self.messages.setTabChangesFocus(True)
        self.messages.setPlaceholderText(tr("No warnings."))
        self.messages.setFixedHeight(4 * line + 10)
        self.setCentralWidget(QWidget())
        buttons, right, whole = QHBoxLayout(), QVBoxLayout(), QHBoxLayout(self.centralWidget())
        buttons.addWidget(self.description, 1)
        buttons.addWidget(self.save)
        buttons.addWidget(self.make_maps)
        right.addLayout(plots, 1)
        right.addWidget(self.text)
        right.addLayout(buttons)
        right.addWidget(self.messages)
        whole.addWidget(scroll)
        whole.addLayout(right, 1)
        self.resize(QSize(76 * line, 48 * line).boundedTo(self.screen().availableSize() * 0.9))

    def _connect(self) -> None:
        self.wells.changed.connect(lambda: self._read_soon(keeps_model=False))
        self.wells.layer_edited.connect(lambda: self._read_soon(keeps_model=True))
        self.session.model_changed.connect(self._show_model)
        self.session.outcome_changed.connect(self._show_outcome)
        for worker in self.session.workers.values():
            worker.changed.connect(self._show_waiting)
        self.cloud.selection_changed.connect(self._show_pair)
        self._iface.mapCanvas().destinationCrsChanged.connect(self._show_pair)
        self.text.editingFinished.connect(self._read_text)
        self.save.clicked.connect(self._save)
        self.make_maps.clicked.connect(self._open_main_job)

    def _read_soon(self, keeps_model: bool) -> None:
        self.session.clear(keeps_model)
        if self._is_open:
            self._reading.start()

    def _read(self) -> None:
        layer, parameters = self.wells.layers.currentLayer(), self.wells.parameters()
        if layer is not None and parameters["FIELD"]:
            self.session.read(LayerSnapshot(layer), parameters, self.wells.scores.isChecked(), self.wells.trend())

    def _read_text(self) -> None:
        if self.text.isModified():
            self.text.setModified(False)
            self.session.edit(lambda editor: editor.with_text(self.text.text()))

    def _show_model(self) -> None:
        record = self.session.record
        self.text.setText(str(record.most_likely) if record else "")
        self.text.setCursorPosition(0)
        self.description.setText(wording.model_description(self.session))
        for widget in (self.text, self.save, self.make_maps):
            widget.setEnabled(record is not None)
        self.curve.refresh()
        self.map.update()
        self._show_waiting()

    def _show_outcome(self, name: str) -> None:
        plots = {"points": (self.curve, self.cloud), "map": (self.map,), "trial": (self.preview,)}
        for plot in plots.get(name, ()):
            plot.refresh()
        outcomes = self.session.outcomes.values()
        problems = [tr("Error: {problem}", problem=each.problem) for each in outcomes if each.problem]
        lines = "\n".join(dict.fromkeys([*problems, *(warning for each in outcomes for warning in each.warnings)]))
        if lines != self.messages.toPlainText():
            self.messages.setPlainText(lines)
        self._show_waiting()

    def _show_waiting(self) -> None:
        trial = self.session.outcomes["trial"].result
        self.score.setText(wording.score_text(trial))
        self.score.setEnabled(not self.session.is_trying)  # gray while it is of an earlier model
        self._preview_title.setText(wording.preview_title(trial))
        for plot in (self.curve, self.map, self.cloud, self.preview):
            if plot.message or self.session.study is None:
                plot.refresh()

    def _show_pair(self) -> None:
        study, cloud, selected = self.session.study, self.cloud.cloud, self.cloud.selected
        self.pair.setText(wording.cloud_text(study, cloud, selected))
        if study and cloud and selected is not None:
            self.highlight.show(study.wells.subset(cloud.pairs[selected]))
        else:
            self.highlight.clear()

    def _record_in_view(self) -> ModelRecord | None:
        """Give the model, with any text that is being typed. If that is refused, show the model again and give None."""
        self._read_text()
        record = self.session.record
        if record and self.session.outcomes["edit"].problem and self.text.text() != str(record.most_likely):
            self._show_model()
            return None
        return record

    def _save(self) -> None:
        if (record := self._record_in_view()) is None:
            return
        dialog = QFileDialog(self, tr("Save the model…"), QgsSettings().value(_LAST_FOLDER, ""))
        dialog.setNameFilter(tr("Model files") + " (*.json)")
        dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
        dialog.setDefaultSuffix("json")
        if dialog.exec():
            QgsSettings().setValue(_LAST_FOLDER, dialog.directory().path())
            try:
                write_model(record, dialog.selectedFiles()[0])
                self.session.say(remark=tr("The model was saved as {path}.", path=dialog.selectedFiles()[0]))
            except WellGridError as error:
                self.session.say(problem=translated(error.message))
        dialog.deleteLater()

    def _open_main_job(self) -> None:
        if (record := self._record_in_view()) is None:
            return
        try:
            self.dialogs.append(main_job_dialog(self.wells.layers.currentLayer(), self.wells.parameters(), record))
            self.dialogs[-1].show()
        except WellGridError as error:
            self.session.say(problem=translated(error.message))
