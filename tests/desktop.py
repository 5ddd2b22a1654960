"""What a new user does, run inside the QGIS desktop by test_desktop.py. It writes what it sees to seen.json."""

import json
import os
import traceback
from pathlib import Path

from qgis import utils
from qgis.core import QgsApplication, QgsProject
from qgis.PyQt.QtCore import QTimer
from qgis.PyQt.QtWidgets import QToolBar


def layers():
    return [[node.name(), node.isVisible()] for node in QgsProject.instance().layerTreeRoot().findLayers()]


def walk_through(seen):
    import processing

    registry, window = QgsApplication.processingRegistry(), utils.iface.mainWindow()
    (menu,) = [each.menu() for each in utils.iface.pluginMenu().actions() if each.text() == "WellGrid"]
    entries = {each.text(): each for each in menu.actions()}
    entries["Load the sample field"].trigger()
    entries["Add the example models to the toolbox"].trigger()
    seen["models"] = [each.group() for each in registry.providerById("model").algorithms() if each.canExecute()[0]]
    parameters = {"FIELD": "porosity", "THRESHOLDS": ">0.15", "CELL_SIZE": 200, "REALIZATIONS": 40}
    processing.runAndLoadResults(
        "wellgrid:wellstomaps", {"INPUT": utils.iface.activeLayer(), **parameters, "OUTPUT": "TEMPORARY_OUTPUT"}
    )
    seen["layers"], seen["bands"] = layers(), []
    (maps,) = QgsProject.instance().mapLayersByName("porosity: median")
    utils.iface.setActiveLayer(maps)
    previous, _, following = window.findChild(QToolBar, "WellGridBands").actions()
    for action in (following, previous, previous):
        action.trigger()
        seen["bands"].append([maps.name(), maps.renderer().band(), maps.renderer().classificationMax()])
    seen["unloaded"] = utils.unloadPlugin("wellgrid") and registry.providerById("wellgrid") is None


def main():
    seen = {}
    try:
        walk_through(seen)
    except Exception:
        seen["error"] = traceback.format_exc()
    Path("seen.json").write_text(json.dumps(seen))
    os._exit(0)  # QGIS would ask about saving the project


QTimer.singleShot(0, main)
