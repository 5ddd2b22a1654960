"""The translation of all user-facing text."""

from __future__ import annotations

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QCoreApplication

from ...core.common.messages import Message

CONTEXT = "WellGrid"


def language() -> str:
    """Give the language of QGIS, such as pt_BR. The locale alone would miss `qgis --lang`."""
    return QgsApplication.instance().translation() or QgsApplication.locale()


def tr(template: str, /, **values: object) -> str:
    """Translate a literal `str.format` template, and fill it."""
    return translated(Message(template, **values))


def translated(message: Message) -> str:
    """Render a message in the language of QGIS."""
    # As bytes, because PyQt5 takes a str for ASCII and would fail on a degree sign.
    return message.render(lambda template: QCoreApplication.translate(CONTEXT, template.encode()))
