"""What walk-throughs use inside the QGIS desktop: its menu, a simulated mouse, and waiting."""

import importlib
import json
import os
import sys
import time
import traceback
from pathlib import Path

from qgis import utils
from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QEvent, QObject, QPointF, Qt, QTimer
from qgis.PyQt.QtGui import QMouseEvent
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication

LEFT, NO_BUTTON, NO_KEY = Qt.MouseButton.LeftButton, Qt.MouseButton.NoButton, Qt.KeyboardModifier.NoModifier


def choose(title):
    """Trigger an entry of the WellGrid menu."""
    (menu,) = [each.menu() for each in utils.iface.pluginMenu().actions() if each.text() == "WellGrid"]
    (action,) = [each for each in menu.actions() if each.text() == title]
    action.trigger()


def opened(module):
    """Give the tool that the menu made from a module, such as "inspector.window"."""
    return utils.plugins["wellgrid"].tools.opened[module]


def wait_until(condition, seconds=60):
    end = time.monotonic() + seconds
    while not condition():
        assert time.monotonic() < end, "waited in vain"
        QTest.qWait(5)
        time.sleep(0.005)  # so that Python's other threads run


def mouse(widget, kind, place, button=LEFT, held=LEFT):
    """Send one mouse event. Qt 5's own `QTest.mouseMove` holds no button."""
    place = QPointF(place)
    on_screen = QPointF(widget.mapToGlobal(place.toPoint()))
    QApplication.sendEvent(widget, QMouseEvent(kind, place, on_screen, button, held, NO_KEY))


def drag(widget, first, *others):
    """Press the left button at the first place, move through the others, and let go."""
    mouse(widget, QEvent.Type.MouseButtonPress, first)
    for place in others:
        mouse(widget, QEvent.Type.MouseMove, place, NO_BUTTON)
    mouse(widget, QEvent.Type.MouseButtonRelease, (first, *others)[-1], held=NO_BUTTON)


def click(widget, place=None, button=LEFT):
    QTest.mouseClick(widget, button, NO_KEY, widget.rect().center() if place is None else QPointF(place).toPoint())


def enter(box, text):
    """Type over the text of a box, and press Return."""
    box.selectAll()
    QTest.keyClicks(box, text)
    QTest.keyClick(box, Qt.Key.Key_Return)


def click_on_map(x, y, button=LEFT):
    canvas = utils.iface.mapCanvas()
    click(canvas.viewport(), canvas.getCoordinateTransform().transform(x, y).toQPointF(), button)


def _ours():
    """List the plugin's objects, and whatever is drawn on the map."""
    widgets = QApplication.allWidgets()
    objects = [*widgets, *utils.iface.mainWindow().findChildren(QObject), *QgsApplication.taskManager().activeTasks()]
    found = {type(each).__qualname__ for each in objects if type(each).__module__.startswith("wellgrid")}
    return [*sorted(found), f"{len(utils.iface.mapCanvas().scene().items())} items on the map"]


def _run(module):
    seen = {"errors": [], "left behind": []}
    # QGIS would show an error in a slot or an event in a dialog, and go on.
    sys.excepthook = lambda *error: seen["errors"].append("".join(traceback.format_exception(*error)))
    try:
        empty_map = _ours()[-1]
        importlib.import_module(module).walk_through(seen)
        assert utils.unloadPlugin("wellgrid")
        QTest.qWait(50)
        QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
        seen["left behind"] = [each for each in _ours() if each != empty_map]
        seen["left behind"] += [each.text() for each in utils.iface.pluginMenu().actions() if each.text() == "WellGrid"]
        seen["left behind"] += ["provider"] * bool(QgsApplication.processingRegistry().providerById("wellgrid"))
    except Exception:
        seen["errors"].append(traceback.format_exc())
    Path("seen.json").write_text(json.dumps(seen))
    os._exit(0)  # QGIS would ask about saving the project


def start(module):
    QTimer.singleShot(0, lambda: _run(module))
