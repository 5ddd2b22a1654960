"""The variogram map, and the direction of greatest continuity."""

from __future__ import annotations

from qgis.core import (
    QgsProcessingOutputDefinition,
    QgsProcessingOutputNumber,
)

from ....core.common.messages import Message
from ...common.translation import tr
from ...parameters import shared
from ...parameters.definitions import Parameter, advanced, raster_output, report_output
from ...running.job import Job
from ..algorithm import Algorithm


class VariogramMap(Algorithm):
    """The algorithm `wellgrid:variogrammap`, which runs the workflow `variogram_map`."""

    ID = "variogrammap"
    GROUP = "variograms"
    TITLE = Message("Variogram map")
    TAGS = Message("anisotropy, variogram surface, direction, continuity, varmap")
    HELP = Message(
        "Maps the variogram for every direction and distance. The middle of the raster, which lies over the middle "
        "of the wells, is no separation. A dark ellipse around it points along the direction of greatest "
        "continuity, whose azimuth is an output."
    )

    def parameters(self) -> list[Parameter]:
        return [
            *shared.wells(),
            *shared.lags(),
            shared.normal_scores(),
            *advanced(shared.vertical_band()),
            raster_output("OUTPUT", tr("Variogram map"), tr("A raster with the bands gamma and pairs.")),
            report_output(tr("The map, with the direction of greatest continuity.")),
        ]

    def outputs(self) -> list[QgsProcessingOutputDefinition]:
        return [
            QgsProcessingOutputNumber("AZIMUTH", tr("Azimuth of greatest continuity, in degrees")),
            QgsProcessingOutputNumber("RATIO", tr("Ratio of the longest range to the shortest")),
        ]

    def execute(self, job: Job) -> None:
        from ....core.workflows.stacks import write_stack
        from ....core.workflows.variograms import variogram_map
        from ...inputs.wells import read_wells
        from ...reports.variograms import surface_report
        from ...styles.stacks import style_stack

        source, path, report_path = read_wells(job), job.raster_output("OUTPUT"), job.file_output("REPORT")
        result = variogram_map(
            source.wells, **job.keywords("LAG", "LAGS", "VERTICAL_BAND", "NORMAL_SCORES"), feedback=job
        )
        write_stack(result.maps, path)
        style_stack(job, "OUTPUT", source.field)
        found = result.continuity
        job.set_numbers({"AZIMUTH": found and found.azimuth, "RATIO": found and found.ratio})
        if report_path:
            surface_report(job, source, result.surface, found).write(report_path)
