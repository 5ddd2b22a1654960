"""The one door through which user-facing text passes."""

from __future__ import annotations

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QCoreApplication

from ...core.common.messages import Message

CONTEXT = "WellGrid"


def language() -> str:
    """Such as pt_BR. The locale alone would miss `qgis --lang`."""
    return QgsApplication.instance().translation() or QgsApplication.locale()


def tr(template: str, /, **values: object) -> str:
    """Translates a literal `str.format` template and fills it."""
    return translated(Message(template, **values))


def translated(message: Message) -> str:
    # As bytes, because PyQt5 takes a str for ASCII and would fail on a degree sign.
    return message.render(lambda template: QCoreApplication.translate(CONTEXT, template.encode()))
