"""Opens the standard dialogs on a typed layer and on a CSV, inside the QGIS desktop."""

from pathlib import Path

from qgis import utils
from qgis.core import QgsApplication, QgsProject, QgsVectorLayer
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QDialogButtonBox

from wellgrid.tests.desktop.driving import choose, click, wait_until


def listed(wrapper):
    box = wrapper.wrappedWidget()
    return [text for text in map(box.itemText, range(box.count())) if text]


def shown(name, **parameters):
    import processing

    dialog = processing.createAlgorithmDialog(f"wellgrid:{name}", parameters)
    dialog.resize(1000, 900)
    dialog.show()
    QTest.qWait(30)
    return dialog, dialog.mainWidget().wrappers


def walk_through(seen):
    from processing.core.ProcessingResults import resultsList
    from processing.gui.BatchAlgorithmDialog import BatchAlgorithmDialog
    from processing.tools.dataobjects import createContext

    choose("Load the sample field")
    typed, context = utils.iface.activeLayer(), createContext()
    rows = [f"48-X-{row};{row * 37 % 500};{row * row % 410};0,{10 + row};{row or 'n/a'};sand" for row in range(20)]
    Path("table.csv").write_text("\n".join(["well;X (m);Y (m);phi;net;rock", *rows]))
    table = QgsProject.instance().addMapLayer(QgsVectorLayer(str(Path("table.csv").resolve()), "table"))
    seen["typed fields"] = {each.name(): each.isNumeric() for each in typed.fields()}

    dialog, boxes = shown("wellstomaps", INPUT=typed)
    seen["typed"] = {name: listed(boxes[name]) for name in ("FIELD", "Z_FIELD", "WELL_FIELD")}
    seen["help"] = dialog.buttonBox().button(QDialogButtonBox.StandardButton.Help).isVisible()
    seen["chosen"] = []
    for layer in (table, typed, table):
        boxes["INPUT"].setParameterValue(layer, context)
        seen["chosen"].append([boxes[name].parameterValue() or None for name in ("FIELD", "Z_FIELD")])
    seen["text"] = listed(boxes["FIELD"])
    dialog.close()

    dialog, boxes = shown("describe", INPUT=table.source(), FIELD="net", SECOND_FIELD="phi")  # as the history does
    seen["from the history"] = [boxes[name].parameterValue() for name in ("FIELD", "SECOND_FIELD")]
    click(dialog.runButton())
    wait_until(resultsList.getResults)
    seen["results"] = [[each.name, Path(each.filename).name] for each in resultsList.getResults()]
    dialog.close()

    dialog, boxes = shown("cosimulate", INPUT=typed, FIELDS=["porosity", "thickness_m"], Z_FIELD="porosity")
    seen["several"] = [[boxes["FIELDS"].parameterValue(), boxes["Z_FIELD"].parameterValue()]]
    boxes["INPUT"].setParameterValue(table, context)
    boxes["FIELDS"].setParameterValue(["phi", "net"], context)
    seen["several"].append([boxes["FIELDS"].parameterValue(), listed(boxes["Z_FIELD"])])
    dialog.close()

    algorithm = QgsApplication.processingRegistry().createAlgorithmById("wellgrid:describe")
    dialog = BatchAlgorithmDialog(algorithm, utils.iface.mainWindow())
    dialog.show()
    dialog.activateWindow()
    wait_until(dialog.isActiveWindow, 10)
    boxes = {each.parameterDefinition().name(): each for each in dialog.mainWidget().wrappers[0] if each}
    boxes["INPUT"].setParameterValue(table, context)
    seen["batch"] = listed(boxes["FIELD"])
    dialog.close()
