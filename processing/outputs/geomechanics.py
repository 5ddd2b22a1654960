"""The summaries of every rock property, from one stack of porosity."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING, Callable

from ...core.common.feedback import Feedback, Named
from ...core.common.messages import Message
from ...core.data.thresholds import parse_thresholds
from ...core.formats.geotiff import RasterReader
from ...core.formats.previews import Preview
from ...core.formats.stacks import RealizationStack
from ...core.reservoir.geomechanics.derived import RockProperty, SummedCompaction, has_own_thickness, some_values
from ...core.reservoir.geomechanics.rock import Property, porosity_factor
from ...core.stats.summary import Statistics
from ...core.workflows.files import summarize_to_file
from ..inputs.rock import read_constants, read_is_percent, read_load
from ..inputs.settings import read_statistics
from ..inputs.wells import WellInput
from ..running.job import Job
from ..styles.stacks import style_stack
from .main_job import MainJob

if TYPE_CHECKING:
    from ..reports.page import Report

_THESIS_PRESSURE_DROP = 16.28  # MPa


class RockMaps:
    """Made before the slow work, so that a mistake in the constants, the load or a threshold is told at once."""

    def __init__(self, job: Job, source: WellInput, suffixes: Sequence[str]) -> None:
        self._job, self._source, self._suffixes = job, source, suffixes
        self._rock, self._load = read_constants(job), read_load(job, source.frame.wkt, source.describe())
        self._rock(Property.UCS, source.wells.values[:0])
        self._factor = porosity_factor(source.wells.values, read_is_percent(job), job)
        quantiles = read_statistics(job).quantiles
        self._statistics = [
            Statistics(quantiles, parse_thresholds(job.text(f"THRESHOLDS_{each}"))) for each in suffixes
        ]
        self._paths = {each: job.raster_output(f"OUTPUT_{each}") for each in suffixes if job.is_set(f"OUTPUT_{each}")}

    def write(self, main: MainJob, feedback: Feedback) -> Callable[[Report], None]:
        """Returns what adds them to the report."""
        job, shown = self._job, dict[str, list[Preview]]()
        with RasterReader(main.stack_path) as raster:
            stack = RealizationStack(raster)
            self._rock.check(some_values(stack) * self._factor, job)
            sources: list[RockProperty | SummedCompaction] = [
                RockProperty(stack, self._rock, each, self._factor) for each in Property
            ]
            if main.report_path or self._suffixes[-1] in self._paths:
                sources += self._compaction(RockProperty(stack, self._rock, Property.CM, self._factor))
            for index, (suffix, derived, statistics) in enumerate(zip(self._suffixes, sources, self._statistics)):
                if suffix not in self._paths and not main.report_path:
                    continue
                path, run = (
                    self._paths.get(suffix, main.stack_path.with_suffix(".scratch")),
                    derived.describe(stack.run),
                )
                portion = Named(feedback, index / len(sources), (index + 1) / len(sources), run["field"])
                shown[suffix] = summarize_to_file(derived, path, statistics, raster.crs, run, portion)
                if suffix in self._paths:
                    style_stack(job, f"OUTPUT_{suffix}", path, shown[suffix], run["field"])
                else:
                    path.unlink()

        def add_to(report: Report) -> None:
            from ..reports.geomechanics import add_rock_maps

            add_rock_maps(report, self._source, main, self._rock, list(shown.values()))

        return add_to

    def _compaction(self, compressibility: RockProperty) -> list[SummedCompaction]:
        job, load = self._job, self._load
        if load.thickness is None and not has_own_thickness(compressibility.grid):
            job.warn(
                Message("There is no compaction map, because these layers have no true thickness. Give the thickness.")
            )
            job.withdraw(f"OUTPUT_{self._suffixes[-1]}")
            return []
        if load.pressure_drop is None:
            job.warn(
                Message(
                    "No pressure drop was given, so compaction is for the default {drop:g} MPa. It scales in "
                    "proportion.",
                    drop=_THESIS_PRESSURE_DROP,
                )
            )
            load = load._replace(pressure_drop=_THESIS_PRESSURE_DROP)
        return [SummedCompaction(compressibility, load, job)]
