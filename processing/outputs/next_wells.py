"""The outputs of `nextwell`."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from qgis.core import QgsGeometry, QgsPoint, QgsWkbTypes

from ...core.common.arrays import Array
from ...core.data.table import cell_text
from ...core.workflows.planning import NextWells
from ..inputs.targets import Targets
from ..inputs.wells import WellInput
from ..running.job import Job
from ..styles.ranks import style_ranks
from ..styles.stacks import style_stack
from .vectors import write_rows, write_table


def write_next_wells(job: Job, source: WellInput, targets: Targets | None, result: NextWells) -> Array:
    """Style the gain, and write the new wells in the CRS of the wells, or of the targets.

    Returns their positions in that CRS, (wells, 2), best first.
    """
    style_stack(job, "OUTPUT", source.field)
    rank = "rank"
    if targets:
        positions, rank = _write_targets(job, targets, result)
    else:
        frame, positions = source.frame, result.points
        if len(positions):
            positions = replace(frame, native=frame.crs, crs=frame.native).points(positions)
        columns = {rank: np.arange(len(positions)) + 1, "x": positions[:, 0], "y": positions[:, 1]}
        columns.update(gain=result.gains, gain_alone=result.gains_alone)
        points = [QgsGeometry(QgsPoint(*each)) for each in positions.tolist()]
        write_table(job, "OUTPUT_POINTS", columns, points, QgsWkbTypes.Type.Point, frame.native)
    if job.is_set("OUTPUT_POINTS"):
        style_ranks(job, "OUTPUT_POINTS", rank)
    return positions


def ranked_targets(result: NextWells) -> Array:
    """Give the indices of the targets that have a rank, best first."""
    return np.argsort(result.target_ranks, kind="stable")[np.count_nonzero(result.target_ranks == 0) :]


def _write_targets(job: Job, targets: Targets, result: NextWells) -> tuple[Array, str]:
    """Write every target with its own fields. Give the positions of those ranked, and the name of the rank's field."""
    fields, features, points, kept = targets.rows
    positions = np.array([(point.x(), point.y()) for row in kept if (point := points[row]) is not None])
    ranks = result.target_ranks
    added = {"rank": np.where(ranks, ranks, np.nan)}
    for name, along in zip("xy", positions.T):
        index = fields.lookupField(name)
        if index < 0 or not all(_is_number(features[row][index], each) for row, each in zip(kept.tolist(), along)):
            added[name] = along
    added.update(gain=np.r_[np.nan, result.gains][ranks], gain_alone=result.target_gains)
    names = write_rows(job, "OUTPUT_POINTS", targets.rows, targets.crs, added, whole=["rank"])
    return positions[ranked_targets(result)], names["rank"]


def _is_number(cell: object, number: float) -> bool:
    try:
        return bool(np.isclose(float(cell_text(cell).replace(",", ".")), number, rtol=1e-9, atol=0))
    except ValueError:
        return False
