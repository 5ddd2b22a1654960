"""The inspector's dock, and the map tool that feeds it."""

from __future__ import annotations

import os
from contextlib import suppress
from pathlib import Path
from typing import Any

from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransform, QgsCsException, QgsPointXY, QgsProject
from qgis.gui import QgsMapToolEmitPoint
from qgis.PyQt import sip
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QDockWidget, QFrame, QPushButton, QScrollArea

from ...core.common.errors import InputError, WellGridError
from ...core.common.messages import Message
from ...core.formats.stored import version_of
from ...core.workflows.inspection import InspectedCell
from ...processing.common.translation import tr, translated
from ...processing.inputs.arguments import raster_file
from ..rasters import BandWatcher, layout_of, require_as_loaded, shown_band
from ..widgets import single_shot_timer
from .choice import chosen_raster
from .marker import CellMarker
from .panel import CellPanel
from .reading import CellReader, Request

_MILLISECONDS_TO_READ = 300  # for which the last cell stays in view while the next is read


class Inspector(QDockWidget):
    """A dock that shows the distribution at the last place clicked, in whichever stack and layer are then shown.

    Parameters
    ----------
    iface : QgisInterface
    """

    def __init__(self, iface: Any) -> None:
        super().__init__(tr("Cell inspector"), iface.mainWindow())
        self.setObjectName("WellGridInspector")
        self._iface, self._canvas, self._is_open = iface, iface.mapCanvas(), False
        self._former_tool: Any = None
        self._clicked: tuple[QgsPointXY, QgsCoordinateReferenceSystem] | None = None
        self._asked: tuple[Any, ...] = ()
        self._versions: dict[str, tuple[int, ...]] = {}
        self.panel, self.marker, self.reader = CellPanel(), CellMarker(self._canvas), CellReader(self)
        self.reader.found.connect(self._show_cell)
        self.reader.failed.connect(self._show_message)
        self.tool = QgsMapToolEmitPoint(self._canvas)
        self.tool.canvasClicked.connect(self._on_click)
        self.resume = QPushButton(tr("Click the map again"))
        self.resume.clicked.connect(self._take_tool)
        self.panel.layout().insertWidget(0, self.resume)
        self._watcher = BandWatcher(self._refresh_soon)
        self._pending = single_shot_timer(self, 0, self._refresh)
        self._overdue = single_shot_timer(self, _MILLISECONDS_TO_READ, self._show_waiting)
        scrolled = QScrollArea()
        scrolled.setWidgetResizable(True)
        scrolled.setFrameShape(QFrame.Shape.NoFrame)
        scrolled.setWidget(self.panel)
        scrolled.setMinimumWidth(22 * self.fontMetrics().height())
        self.setWidget(scrolled)
        iface.addDockWidget(Qt.DockWidgetArea.RightDockWidgetArea, self)

    def _connections(self) -> list[tuple[Any, Any]]:
        project, tree = QgsProject.instance(), self._iface.layerTreeView()
        changes = (
            tree.selectionModel().currentChanged,
            project.layerTreeRoot().visibilityChanged,
            project.layerTreeRoot().layerOrderChanged,
            project.layersRemoved,
            self._canvas.destinationCrsChanged,
        )
        return [
            *((signal, self._refresh_soon) for signal in changes),
            (project.cleared, self._forget),
            (self._canvas.mapToolSet, self._offer_tool),
        ]

    def open(self) -> None:
        """Show the dock, and make a click on the map inspect a cell."""
        self.show()
        self.raise_()
        self._take_tool()

    def showEvent(self, event: Any) -> None:
        """Start following the project and the clicks on the map."""
        if not self._is_open:  # also when it is checked under View > Panels
            self._is_open = True
            for signal, slot in self._connections():
                signal.connect(slot)
            self._take_tool()
            self._refresh()
        super().showEvent(event)

    def closeEvent(self, event: Any) -> None:
        """Stop following them."""
        self._stop_following()
        super().closeEvent(event)

    def _stop_following(self) -> None:
        """Stop following the project, clear the mark and give the former map tool back."""
        if not self._is_open:
            return
        self._is_open = False
        for signal, slot in self._connections():
            signal.disconnect(slot)
        self._forget()
        self._pending.stop()
        self._watcher.watch(None)
        if self._canvas.mapTool() is self.tool:
            self._canvas.unsetMapTool(self.tool)
            if self._former_tool is not None and not sip.isdeleted(self._former_tool):
                self._canvas.setMapTool(self._former_tool)
        self._former_tool = None

    def detach(self) -> None:
        """Remove the dock, the map tool and the mark from QGIS."""
        self._stop_following()
        self.reader.stop()
        self._iface.removeDockWidget(self)
        self.tool.deleteLater()
        self.deleteLater()

    def _take_tool(self) -> None:
        if self._canvas.mapTool() is not self.tool:
            self._former_tool = self._canvas.mapTool()
            self._canvas.setMapTool(self.tool)

    def _offer_tool(self, *_: object) -> None:
        self.resume.setVisible(self._canvas.mapTool() is not self.tool)

    def _on_click(self, point: QgsPointXY, button: Qt.MouseButton) -> None:
        if button == Qt.MouseButton.LeftButton:
            self._clicked, self._asked = (QgsPointXY(point), self._canvas.mapSettings().destinationCrs()), ()
            self._refresh()

    def _forget(self) -> None:
        self._clicked = None
        self.reader.cancel()
        self.marker.clear()
        self._refresh_soon()

    def _refresh_soon(self, *_: object) -> None:
        """Refresh once QGIS has finished the change that it is announcing."""
        self._pending.start()

    @property
    def is_busy(self) -> bool:
        """Whether what it shows is about to change."""
        return self._pending.isActive() or self.reader.is_busy

    def _refresh(self) -> None:
        self._watcher.watch(raster := chosen_raster(self._iface))
        if raster is None:
            self._show_message(Message("Select or show a WellGrid map, and then click on it."))
        elif self._clicked is None:
            self._show_message(Message("Click the map to see the distribution at a cell."))
        else:
            try:
                self._ask(raster, *self._clicked)
            except WellGridError as error:
                self._show_message(error.message)

    def _ask(self, raster: Any, point: QgsPointXY, crs: QgsCoordinateReferenceSystem) -> None:
        """Have the cell read, unless it is the one in view."""
        version = version_of(Path(raster.source())) if os.path.isfile(raster.source()) else ()
        if self._versions.setdefault(raster.id(), version) != version and version:
            self._versions[raster.id()] = version
            raster.reload()  # so that the map shows the file that the numbers come from
            raster.triggerRepaint()
        require_as_loaded(raster)
        try:  # where either has no CRS, this leaves the point as it is, as QGIS does the layer
            point = QgsCoordinateTransform(crs, raster.crs(), QgsProject.instance()).transform(point)
        except QgsCsException:
            raise InputError("The point cannot be placed in the CRS of the raster. Click within the map.") from None
        layout = layout_of(raster)
        layer = layout.place(shown_band(raster))[1] + 1 if layout else 1
        asked = raster.id(), raster.source(), version, point.x(), point.y(), layer
        if asked != self._asked:
            self._asked = asked
            bands = range(layer, raster.bandCount() + 1, layout.layers if layout else 1)
            self.reader.read(Request(raster_file(raster, bands), point.x(), point.y(), layer))
            self._overdue.start()
        elif self.panel.cell and not self.reader.is_busy:
            self._show_cell(self.panel.cell)

    def _heading(self) -> str:
        return str(self._watcher.layer.name()) if self._watcher.layer else ""

    def _show_cell(self, cell: InspectedCell) -> None:
        if raster := self._watcher.layer:
            layout = layout_of(raster)
            mapped = layout.names[layout.place(shown_band(raster))[0]] if layout and layout.names else ""
            self.panel.show_cell(self._heading(), cell, mapped)
            with suppress(QgsCsException):
                self.marker.show(cell.extent, raster)

    def _show_waiting(self) -> None:
        if self.reader.is_busy:
            self.marker.clear()
            self.panel.show_message(self._heading(), tr("Reading the cell…"))

    def _show_message(self, message: Message) -> None:
        self._asked = ()
        self.reader.cancel()
        self.marker.clear()
        self.panel.show_message(self._heading(), translated(message))


def create(iface: Any) -> Inspector:
    """Make the inspector."""
    return Inspector(iface)
