from __future__ import annotations

from qgis.core import QgsProcessingParameterRasterLayer

from ....core.messages import Message
from ... import parameters
from ...algorithm import Algorithm
from ...definitions import Parameter, explained, raster_output
from ...job import Job
from ...translation import tr


class Summarize(Algorithm):
    ID = "summarize"
    GROUP = "simulation"
    TITLE = Message("Summarize realizations")
    TAGS = Message("median, quantile, percentile, probability, exceedance, e-type, ensemble")
    HELP = Message(
        "Gives each cell's exact median, quantiles, mean and standard deviation over the realizations, and the "
        "share of them above, below or between values, as a probability from 0 to 1.\n"
        "For facies it gives the most likely one, and the probability of each."
    )

    def parameters(self) -> list[Parameter]:
        return [
            explained(
                QgsProcessingParameterRasterLayer("INPUT", tr("Realizations")),
                tr("A stack from a simulation, or any raster with one realization in each band."),
            ),
            *parameters.summary(),
            raster_output(
                "OUTPUT", tr("Maps"), tr("A stack of the median, quantiles, mean, stddev and probabilities.")
            ),
        ]

    def execute(self, job: Job) -> None:
        from ....core.mapping import summarize_file
        from ...inputs.settings import read_statistics
        from ...outputs.rasters import style_stack

        stack = job.raster("INPUT")
        path = job.raster_output("OUTPUT")
        maps = summarize_file(stack.source(), path, read_statistics(job), job)
        style_stack(job, "OUTPUT", path, maps, stack.name().split(": ")[0])
