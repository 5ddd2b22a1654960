"""The dialog of the main job, opened on the window's wells and model."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingUtils, QgsVectorLayer

from ...core.common.errors import InputError
from ...core.formats.model_file import write_model
from ..tools import require_processing

if TYPE_CHECKING:
    from ...core.variography.record import ModelRecord


def main_job_dialog(layer: QgsVectorLayer, reading: dict[str, Any], record: ModelRecord) -> Any:
    """Make the dialog of `wellstomaps` for a layer, its parameters for reading, and a model.

    The model goes as a file, since its text would lose the trend and the weighted models. The transform is set to the
    model's own, or the job would rescale it.
    """
    require_processing()
    from processing import createAlgorithmDialog

    path = QgsProcessingUtils.generateTempFilename("variogram.json")
    write_model(record, path)
    parameters = {"INPUT": layer.id(), **reading, "MODEL": path, "TRANSFORM": 0 if record.normal_scores else 1}
    dialog = createAlgorithmDialog("wellgrid:wellstomaps", parameters)
    # A box that does not list a field falls back on another one without a word.
    taken = dialog.createProcessingParameters()
    for name, field in reading.items():
        if name.endswith("FIELD") and field and taken.get(name) != field:
            dialog.deleteLater()
            raise InputError(
                "The dialog does not offer the field {field}. Convert it to numbers with Import wells.", field=field
            )
    return dialog
