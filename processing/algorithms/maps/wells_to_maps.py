from __future__ import annotations

from qgis.core import QgsProcessingOutputDefinition, QgsProcessingOutputString

from ....core.feedback import Portion
from ....core.messages import Message
from ... import parameters
from ...algorithm import Algorithm
from ...definitions import Parameter, advanced, integer, raster_output, report_output
from ...job import Job
from ...translation import tr


class WellsToMaps(Algorithm):
    ID = "wellstomaps"
    GROUP = "maps"
    TITLE = Message("Wells to median and probability maps")
    TAGS = Message("interpolate, simulation, kriging, porosity, exceedance, uncertainty, geostatistics")
    HELP = Message(
        "Makes a median map, probability maps and a report that says how far to trust them. Choose the wells and "
        "a property: everything else has a default, and the report lists each assumption.\n"
        "The wells are declustered, a trend is taken out if that helps, and the rest becomes normal scores. "
        "A variogram is fitted unless you give one, and "
        "conditional realizations are simulated and summarized. Each well is also hidden in turn, to test the maps."
    )

    def parameters(self) -> list[Parameter]:
        count = tr("More give smoother probability maps. Empty: 100 to 2,000, by the size of the grid.")
        return [
            *parameters.wells(),
            *parameters.summary(),
            *parameters.grid(),
            *parameters.secondary(),
            *parameters.model(),
            *parameters.trend(),
            *parameters.distribution(),
            *advanced(integer("REALIZATIONS", tr("Realizations"), count)),
            *parameters.ensemble(mirrored=True),
            *parameters.search(),
            raster_output(
                "OUTPUT", tr("Maps"), tr("A stack of the median, quantiles, mean, stddev and probabilities.")
            ),
            report_output(tr("The maps, the wells, the variogram, cross-validation and every assumption.")),
            raster_output("OUTPUT_REALIZATIONS", tr("Realizations"), tr("A stack with a band for each realization.")),
            parameters.model_output(),
        ]

    def outputs(self) -> list[QgsProcessingOutputDefinition]:
        return [QgsProcessingOutputString("OUTPUT_TEXT", tr("Variogram model as text"))]

    def execute(self, job: Job) -> None:
        from ....core.mapping import simulate_to_file, summarize_file
        from ....core.trust import validate_as_simulated
        from ...inputs.settings import read_statistics
        from ...inputs.simulation import read_simulation
        from ...outputs.rasters import style_stack

        statistics = read_statistics(job)
        maps_path, report_path = job.raster_output("OUTPUT"), job.file_output("REPORT")
        keep = job.is_set("OUTPUT_REALIZATIONS")
        # Not in the system's temporary folder, which is often small or held in memory.
        stack_path = job.raster_output("OUTPUT_REALIZATIONS") if keep else maps_path.with_suffix(".realizations")

        source, boundary, simulation = read_simulation(job, stack_path, Portion(job, 0, 0.1))
        validation = validate_as_simulated(simulation.study, simulation.settings.search, job)
        first = simulate_to_file(simulation, stack_path, source.frame.wkt, source.describe(), Portion(job, 0.1, 0.6))
        maps = summarize_file(stack_path, maps_path, statistics, Portion(job, 0.6, 0.95))

        style_stack(job, "OUTPUT", maps_path, maps, source.field)
        if keep:
            style_stack(job, "OUTPUT_REALIZATIONS", stack_path, first, source.field)
        else:
            stack_path.unlink()
        if report_path:
            from ...reports.maps import maps_report

            maps_report(job, source, boundary, simulation, validation, maps).write(report_path)
