"""The steps that the one-step algorithms share: simulate, summarize and report."""

from __future__ import annotations

from typing import TYPE_CHECKING, Callable

from ...core.common.feedback import Feedback, Portion
from ...core.data.thresholds import warn_of_other_unit
from ...core.diagnostics.cross_validation import validate_as_simulated
from ...core.workflows.files import simulate_to_file, summarize_file
from ..inputs.settings import read_statistics
from ..inputs.simulation import read_simulation
from ..inputs.wells import WellInput
from ..running.job import Job
from ..styles.stacks import style_stack

if TYPE_CHECKING:  # reports need Jinja2, which a run without one does not
    from ..reports.page import Report


class MainJob:
    """Once made, its realizations are at `stack_path`, until it is finished."""

    def __init__(self, job: Job, source: WellInput, feedback: Feedback) -> None:
        self._job, self._source, statistics = job, source, read_statistics(job)
        warn_of_other_unit(statistics.thresholds, source.wells.values, job)
        maps_path, self.report_path = job.raster_output("OUTPUT"), job.file_output("REPORT")
        keep = job.is_set("OUTPUT_REALIZATIONS")
        # Not in the system's temporary folder, which is often small or held in memory.
        self.stack_path = job.raster_output("OUTPUT_REALIZATIONS") if keep else maps_path.with_suffix(".realizations")

        self.boundary, self.simulation = read_simulation(job, source, self.stack_path, Portion(feedback, 0, 0.1))
        search, drawing = self.simulation.search, Portion(feedback, 0.15, 0.6)
        self._validation = validate_as_simulated(self.simulation.random_function, search, Portion(feedback, 0.1, 0.15))
        first = simulate_to_file(self.simulation, self.stack_path, source.frame.wkt, source.describe(), drawing)
        self._maps = summarize_file(self.stack_path, maps_path, statistics, Portion(feedback, 0.6, 0.95))
        style_stack(job, "OUTPUT", maps_path, self._maps, source.field)
        if keep:
            style_stack(job, "OUTPUT_REALIZATIONS", self.stack_path, first, source.field)

    def finish(self, more: Callable[[Report], None] | None = None) -> None:
        if not self._job.is_set("OUTPUT_REALIZATIONS"):
            self.stack_path.unlink()
        if self.report_path:
            from ..reports.maps import maps_report

            parts = self.boundary, self.simulation, self._validation, self._maps, more
            maps_report(self._job, self._source, *parts).write(self.report_path)
