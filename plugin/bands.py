"""A toolbar that steps through the bands of the selected stack."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsApplication, QgsRasterLayer
from qgis.PyQt.QtWidgets import QComboBox, QToolBar

from ..core.common.errors import WellGridError
from ..processing.common.translation import tr, translated


class BandToolbar(QToolBar):
    """A toolbar with a list of the active stack's bands, and buttons for the previous and the next.

    Parameters
    ----------
    iface : QgisInterface
    """

    def __init__(self, iface: Any) -> None:
        super().__init__(tr("WellGrid bands"), iface.mainWindow())
        self.setObjectName("WellGridBands")
        self._iface, self.bands = iface, QComboBox()
        self.bands.setMinimumContentsLength(18)
        self.bands.setToolTip(tr("The band to show of the selected WellGrid stack"))
        self.addAction(QgsApplication.getThemeIcon("/mActionArrowLeft.svg"), tr("Previous band"), lambda: self.step(-1))
        self.addWidget(self.bands)
        self.addAction(QgsApplication.getThemeIcon("/mActionArrowRight.svg"), tr("Next band"), lambda: self.step(1))
        self.bands.activated.connect(self._show)
        iface.currentLayerChanged.connect(self.follow)
        self.follow(iface.activeLayer())

    def follow(self, layer: Any) -> None:
        """List the bands of the newly active layer, and disable the toolbar unless there are several."""
        self.bands.clear()
        if isinstance(layer, QgsRasterLayer) and layer.providerType() == "gdal" and layer.renderer():
            self._guarded(self._list_bands, layer)
        self.setEnabled(self.bands.count() > 1)

    def _list_bands(self, layer: QgsRasterLayer) -> None:
        from ..core.formats.geotiff import band_names_of_stack

        self.bands.addItems(band_names_of_stack(layer.source()))
        self.bands.setCurrentIndex(max(layer.renderer().usesBands(), default=1) - 1)

    def step(self, count: int) -> None:
        """Show the band `count` places further on, wrapping around at the ends."""
        if self.bands.count():
            self.bands.setCurrentIndex((self.bands.currentIndex() + count) % self.bands.count())
            self._show(self.bands.currentIndex())

    def _show(self, index: int) -> None:
        from ..processing.styles.stacks import show_band

        layer = self._iface.activeLayer()
        self._guarded(show_band, layer, index + 1)
        self._iface.layerTreeView().setLayerVisible(layer, True)

    def _guarded(self, action: Any, *arguments: Any) -> None:
        """Run an action, and show any `WellGridError` in the message bar."""
        try:
            action(*arguments)
        except WellGridError as error:
            self._iface.messageBar().pushWarning("WellGrid", translated(error.message))

    def detach(self) -> None:
        """Disconnect the toolbar and remove it from the main window."""
        self._iface.currentLayerChanged.disconnect(self.follow)
        self._iface.mainWindow().removeToolBar(self)
        self.deleteLater()
