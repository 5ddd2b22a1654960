"""What QGIS loads and unloads."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QCoreApplication, QLocale, QTranslator

from ..processing.provider import WellGridProvider

_FOLDER = Path(__file__).parent


class WellGridPlugin:
    def __init__(self) -> None:
        self._provider: WellGridProvider | None = None
        self._translator = QTranslator()
        if self._translator.load(QLocale(QgsApplication.locale()), "wellgrid", "_", str(_FOLDER.parent / "i18n")):
            QCoreApplication.installTranslator(self._translator)

    def initProcessing(self) -> None:
        if self._provider is None:
            self._provider = WellGridProvider(str(_FOLDER / "icon.svg"))
            QgsApplication.processingRegistry().addProvider(self._provider)

    def initGui(self) -> None:
        self.initProcessing()

    def unload(self) -> None:
        if self._provider is not None:
            QgsApplication.processingRegistry().removeProvider(self._provider)
            self._provider = None
        QCoreApplication.removeTranslator(self._translator)
