"""What the kriging algorithms share: an estimator's bands on a grid, at targets, or both."""

from __future__ import annotations

from ...core.common.errors import InputError
from ...core.common.feedback import Portion
from ...core.common.messages import Message
from ...core.estimation.estimates import Estimator, box_around, estimate_points
from ...core.variography.record import ModelRecord
from ...core.workflows.files import estimate_to_file
from ..inputs.grid import read_boundary, read_grid
from ..inputs.targets import read_targets
from ..inputs.wells import WellInput
from ..running.job import Job
from ..styles.stacks import style_stack
from .vectors import write_rows


class EstimateOutputs:
    """Made before the slow work, so that a mistake in the grid or the targets is told at once."""

    def __init__(self, job: Job, source: WellInput, record: ModelRecord | None) -> None:
        self._job, self._source, self.grid, self._targets = job, source, None, None
        if job.is_set("TARGETS") and job.is_set("OUTPUT_POINTS"):
            self._targets = read_targets(job, source)
        elif job.is_set("TARGETS"):
            job.warn(Message("The targets were ignored, because their output, OUTPUT_POINTS, was not asked for."))
        if job.is_set("OUTPUT"):
            reach = record.most_likely.horizontal_range if record else 0.0
            self.grid = read_grid(job, source, read_boundary(job, source.frame), reach)
            self._path = job.raster_output("OUTPUT")
        elif self._targets is None:
            raise InputError("Nothing was asked for. Give OUTPUT, or TARGETS with OUTPUT_POINTS.")
        mapped = (
            self.grid.maps
            if self.grid
            else box_around(source.wells, self._targets.points if self._targets else source.wells.positions)
        )
        self.wells = source.wells.mapped_on(mapped)

    def write(self, estimator: Estimator, start: float) -> None:
        """`start` is where the progress bar stands."""
        job, source, targets = self._job, self._source, self._targets
        middle = start if targets is None else 1 if self.grid is None else start + 0.1
        if targets:
            columns = estimate_points(estimator, targets.points, Portion(job, start, middle))
            write_rows(job, "OUTPUT_POINTS", targets.rows, targets.crs, columns)
        if self.grid:
            portion = Portion(job, middle, 1)
            maps = estimate_to_file(estimator, self.grid, self._path, source.frame.wkt, source.describe(), portion)
            style_stack(job, "OUTPUT", self._path, maps, source.field)
