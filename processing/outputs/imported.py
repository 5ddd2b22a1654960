"""The layer that `importwells` makes."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsGeometry, QgsPoint, QgsWkbTypes

from ..compatibility import make_field
from ..inputs.imported import Imported
from ..job import Job
from .vectors import write_features


def write_imported(job: Job, imported: Imported) -> None:
    fields = []
    for name, values in imported.columns.items():
        fields.append(make_field(name, float if isinstance(values, np.ndarray) else str))
        fields[-1].setAlias(f"{name} ({unit})" if (unit := imported.units.get(name)) else "")
    columns = [
        each if isinstance(each, np.ndarray) else [cell or None for cell in each] for each in imported.columns.values()
    ]
    rows = (
        (QgsGeometry(QgsPoint(*imported.points[row].tolist())), [each[row] for each in columns])
        for row in imported.kept
    )
    write_features(job, "OUTPUT", fields, QgsWkbTypes.Type.Point, imported.crs, rows)
