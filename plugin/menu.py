"""The entries under Plugins > WellGrid."""

from __future__ import annotations

import shutil
from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import QgsApplication, QgsProcessing, QgsProcessingException, QgsProject
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import QMenu

from ..core.common.errors import WellGridError
from ..processing.common.translation import tr, translated
from .tools import Tools, require_processing

MODELS = Path(__file__).parent.parent / "models"
_SAMPLE_LAYERS = ("OUTPUT_SEISMIC", "OUTPUT_BOUNDARY", "OUTPUT_FAULTS", "OUTPUT")


def make_menu(iface: Any, icon: QIcon, tools: Tools) -> QMenu:
    """Build the WellGrid menu. The Processing provider must be registered first.

    Parameters
    ----------
    iface : QgisInterface
    icon : QIcon
    tools : Tools

    Returns
    -------
    QMenu
        Not yet added to the Plugins menu.
    """
    menu = QMenu("WellGrid", iface.mainWindow())
    menu.setIcon(icon)
    for name in ("importwells", "importsurface", "importlines", "wellstomaps", "wellstovolumes"):
        title = QgsApplication.processingRegistry().algorithmById(f"wellgrid:{name}").displayName()
        menu.addAction(f"{title}…", partial(_with_processing, iface, _open_dialog, name))
    menu.addSeparator()
    tools.add_to(menu)
    menu.addSeparator()
    menu.addAction(tr("Load the sample field"), partial(_with_processing, iface, _load_sample_field, iface))
    menu.addAction(tr("Add the example models to the toolbox"), partial(_with_processing, iface, _add_models, iface))
    return menu


def _with_processing(iface: Any, action: Any, argument: Any) -> None:
    """Run an action that needs the Processing plugin, and show any failure in the message bar."""
    try:
        require_processing()
        action(argument)
    except WellGridError as error:
        iface.messageBar().pushWarning("WellGrid", translated(error.message))
    except (QgsProcessingException, OSError) as error:
        iface.messageBar().pushWarning("WellGrid", str(error))


def _open_dialog(name: str) -> None:
    from processing import execAlgorithmDialog

    execAlgorithmDialog(f"wellgrid:{name}")


def _load_sample_field(iface: Any) -> None:
    from processing import runAndLoadResults

    results = runAndLoadResults("wellgrid:sampledata", dict.fromkeys(_SAMPLE_LAYERS, QgsProcessing.TEMPORARY_OUTPUT))
    project = QgsProject.instance()
    root = project.layerTreeRoot()
    for name in _SAMPLE_LAYERS:  # QGIS loads them in no useful order
        for node in root.findLayers():
            if results[name] in (node.layerId(), node.layer() and node.layer().source()):
                root.insertChildNode(0, node.clone())
                node.parent().removeChildNode(node)
    iface.setActiveLayer(project.mapLayer(results["OUTPUT"]))
    iface.zoomToActiveLayer()


def _add_models(iface: Any) -> None:
    folder = Path(QgsApplication.qgisSettingsDirPath(), "processing", "models")
    folder.mkdir(parents=True, exist_ok=True)
    for model in MODELS.glob("*.model3"):
        if not (folder / model.name).exists():  # the user may have edited it
            shutil.copyfile(model, folder / model.name)
    QgsApplication.processingRegistry().providerById("model").refreshAlgorithms()
    iface.messageBar().pushSuccess("WellGrid", tr("The models are in the Processing Toolbox, under Models > WellGrid."))
