"""The map tool "Draw a section": it joins the line on the map, the layers, the task and the dock."""

from __future__ import annotations

from contextlib import suppress
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCsException,
    QgsGeometry,
    QgsPointXY,
    QgsProject,
)
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QObject, Qt

from ...core.common.errors import WellGridError
from ...processing.common.translation import tr, translated
from ...processing.inputs.section import section_crs
from ..tasks import Outcome, Worker
from ..tools import require_processing
from ..widgets import single_shot_timer
from .dock import SectionDock
from .drawing import LineDrawing, line_band
from .layers import POSTED, chosen_stacks, likely_wells, posted_fields
from .request import SectionRequest

_MILLISECONDS_TO_SETTLE = 100  # in which a burst of changes to the layers makes one section


def create(iface: Any) -> SectionTool:
    """Make the tool, for `Tools`."""
    return SectionTool(iface)


class SectionTool(QObject):
    """Shows a section along the last line drawn, and again whenever the layers or the dock's controls change."""

    def __init__(self, iface: Any) -> None:
        super().__init__()
        self._iface, self._canvas = iface, iface.mapCanvas()
        self._vertices: list[QgsPointXY] = []
        self._crs = QgsCoordinateReferenceSystem()
        self.worker, self._is_awaited = Worker(tr("Section"), self._show_outcome, self), False
        self._guesses_wells = True
        self._timer = single_shot_timer(self, _MILLISECONDS_TO_SETTLE, self._compute)
        self.drawing, self.band = LineDrawing(self._canvas), line_band(self._canvas, Qt.PenStyle.SolidLine)
        self.dock = dock = SectionDock(iface.mainWindow())
        iface.addDockWidget(Qt.DockWidgetArea.BottomDockWidgetArea, dock)
        iface.mainWindow().resizeDocks([dock], [int(0.42 * iface.mainWindow().height())], Qt.Orientation.Vertical)
        project = QgsProject.instance()
        self._connections = [
            (self.worker.changed, self._show_if_unfinished),
            (self.drawing.drawn, self._take_line),
            (dock.draw_button.clicked, self._draw),
            (dock.report_button.clicked, self._open_dialog),
            (dock.wells.activated, self._take_wells),
            (dock.offset.valueChanged, self._refresh),
            (dock.direction.currentIndexChanged, self._refresh),
            (dock.closed, self._close),
            (iface.layerTreeView().selectionModel().selectionChanged, self._refresh),
            (project.layerTreeRoot().visibilityChanged, self._refresh),
            (project.layersAdded, self._refresh),
            (project.layersRemoved, self._refresh),
            (project.cleared, self._forget),
            (self._canvas.destinationCrsChanged, self._show_line),
        ]
        for signal, slot in self._connections:
            signal.connect(slot)
        self._forget()

    @property
    def is_busy(self) -> bool:
        """Whether a section is on its way."""
        return self._timer.isActive() or self.worker.is_busy

    def open(self) -> None:
        """Show the dock, and start a line."""
        self.dock.show()
        self.dock.raise_()
        self._draw()

    def detach(self) -> None:
        """End the tasks, and remove the dock, the map tool and the lines."""
        for signal, slot in self._connections:
            signal.disconnect(slot)
        self._close()
        self.worker.wait()
        for band in (self.band, self.drawing.band):
            self._canvas.scene().removeItem(band)
        self._canvas.destinationCrsChanged.disconnect(self.drawing.cancel)
        sip.delete(self.drawing)
        self._iface.removeDockWidget(self.dock)
        self.dock.deleteLater()

    def _draw(self) -> None:
        self._canvas.setMapTool(self.drawing)
        self._canvas.setFocus()

    def _close(self) -> None:
        self._canvas.unsetMapTool(self.drawing)
        self._forget()

    def _forget(self) -> None:
        self._timer.stop()
        self._abandon()
        self.drawing.cancel()
        self._vertices, self._guesses_wells = [], True
        self._show_line()
        self.dock.show_message(
            tr("Click the line's vertices on the map, and end with a right click. Escape starts again.")
        )

    def _abandon(self) -> None:
        self._is_awaited = False
        self.worker.cancel()

    def _take_line(self, vertices: list[QgsPointXY]) -> None:
        self._vertices, self._crs = vertices, self._canvas.mapSettings().destinationCrs()
        self._show_line()
        self._compute()

    def _take_wells(self) -> None:
        self._guesses_wells = False
        self._refresh()

    def _refresh(self) -> None:
        if self._vertices:
            self._timer.start()

    def _line_in(self, crs: QgsCoordinateReferenceSystem) -> list[QgsPointXY]:
        """Give the line's vertices in another CRS, or none if they have no place there."""
        with suppress(QgsCsException):
            return list(map(QgsCoordinateTransform(self._crs, crs, QgsProject.instance()).transform, self._vertices))
        return []

    def _show_line(self) -> None:
        vertices = self._line_in(self._canvas.mapSettings().destinationCrs())
        self.band.setToGeometry(QgsGeometry.fromPolylineXY(vertices) if vertices else QgsGeometry(), None)

    def _compute(self) -> None:
        self._abandon()
        if not (stacks := chosen_stacks(self._iface)):
            self.dock.show_message(tr("Select the stacks or rasters in the Layers panel, or make them visible."))
            return
        if not (vertices := self._line_in(section_crs(stacks))):
            self.dock.show_message(
                tr("The line has no place in the CRS of the stacks. Check its coordinates and its CRS.")
            )
            return
        if self._guesses_wells:
            self.dock.wells.setLayer(likely_wells(stacks))
        direction = (None, "depth", "elevation", "neither")[self.dock.direction.currentIndex()]
        request = SectionRequest(
            stacks, vertices, self.dock.wells.currentLayer(), self.dock.offset.value() or None, direction
        )
        self._is_awaited = True
        self.worker.start(request.charts)

    def _show_outcome(self, outcome: Outcome) -> None:
        self._is_awaited = False
        if outcome.problem:
            self.dock.show_message(outcome.problem)
        else:
            self.dock.show_charts(outcome.result, [*outcome.warnings, *outcome.notes])

    def _show_if_unfinished(self) -> None:
        """Take the last line's section out of view if the task of the new one ended with no outcome."""
        if self._is_awaited and not self.worker.is_busy:
            self._is_awaited = False
            self.dock.show_message(tr("The section was not finished. Draw the line again."))

    def _open_dialog(self) -> None:
        try:
            require_processing()
        except WellGridError as error:
            self._iface.messageBar().pushWarning("WellGrid", translated(error.message))
            return
        from processing import execAlgorithmDialog

        stacks, wells = chosen_stacks(self._iface), self.dock.wells.currentLayer()
        crs = section_crs(stacks)
        vertices = "; ".join(f"{each.x():.12g} {each.y():.12g}" for each in self._line_in(crs))
        parameters = {
            "INPUTS": [each.id() for each in stacks],
            "VERTICES": f"{vertices} [{crs.authid()}]" if crs.authid().startswith("EPSG:") else vertices,
            "INPUT": None if wells is None else wells.id(),
            "FIELD": [POSTED] if len(stacks) == 1 and posted_fields(wells, stacks) else None,
            "MAX_OFFSET": self.dock.offset.value() or None,
            "Z_DIRECTION": self.dock.direction.currentIndex(),
        }
        execAlgorithmDialog("wellgrid:section", parameters)
