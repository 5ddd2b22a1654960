"""The interactive windows and map tools. Each is imported and made on first use, so that QGIS starts no slower."""

from __future__ import annotations

import importlib
from functools import partial
from typing import Any, Protocol

from qgis.PyQt.QtWidgets import QMenu

from ..core.common.errors import InputError, WellGridError
from ..core.common.libraries import require_libraries
from ..core.common.messages import Message
from ..processing.common.translation import translated

# Each title, with the module in this package whose `create(iface)` makes the tool.
_TOOLS: dict[str, Message] = {
    "variogram.window": Message("Variogram window"),
    "inspector.window": Message("Inspect a cell"),
    "section.tool": Message("Draw a section"),
}


def require_processing() -> None:
    """Refuse to go on unless QGIS's Processing plugin is enabled, which has the algorithms' dialogs."""
    from qgis.utils import plugins

    if "processing" not in plugins:
        raise InputError("Enable Processing in Plugins > Manage and Install Plugins.")


class Tool(Protocol):
    """A window or a map tool."""

    def open(self) -> None:
        """Show it, or bring it to the front."""

    def detach(self) -> None:
        """End its tasks, and remove all that it added to QGIS."""


class Tools:
    """The tools that have been opened.

    Parameters
    ----------
    iface : QgisInterface
    """

    def __init__(self, iface: Any) -> None:
        self._iface = iface
        self.opened: dict[str, Tool] = {}

    def add_to(self, menu: QMenu) -> None:
        """Add an entry for each tool."""
        for module, title in _TOOLS.items():
            menu.addAction(translated(title), partial(self._open, module))

    def _open(self, module: str) -> None:
        try:
            if module not in self.opened:
                require_libraries()
                self.opened[module] = importlib.import_module(f".{module}", __package__).create(self._iface)
            self.opened[module].open()
        except WellGridError as error:
            self._iface.messageBar().pushWarning("WellGrid", translated(error.message))

    def detach(self) -> None:
        """Remove every tool from QGIS."""
        while self.opened:
            self.opened.popitem()[1].detach()
