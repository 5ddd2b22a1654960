"""The layer that `importwells` makes."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsGeometry, QgsPoint, QgsWkbTypes

from ...core.reservoir.logs.curves import meters_in, meters_in_name
from ..common.compatibility import make_field
from ..inputs.imported import Imported
from ..running.job import Job
from ..styles.apply import style_plainly
from .vectors import write_features


def write_imported(job: Job, imported: Imported) -> None:
    fields = []
    for name, values in imported.columns.items():
        unit = imported.units.get(name, "")
        # In the name, since few formats keep an alias, and feet must not pass for meters.
        is_foreign = meters_in(unit) not in (None, 1.0, meters_in_name(name))
        fields.append(
            make_field(f"{name} ({unit})" if is_foreign else name, float if isinstance(values, np.ndarray) else str)
        )
    columns = [
        each if isinstance(each, np.ndarray) else [cell or None for cell in each] for each in imported.columns.values()
    ]
    rows = (
        (QgsGeometry(QgsPoint(*imported.points[row].tolist())), [each[row] for each in columns])
        for row in imported.kept
    )
    write_features(job, "OUTPUT", fields, QgsWkbTypes.Type.Point, imported.crs, rows)
    style_plainly(job, "OUTPUT")
