"""Maps of statistics over realizations."""

from __future__ import annotations

from ....core.common.messages import Message
from ...common.translation import tr
from ...parameters import shared
from ...parameters.definitions import Parameter, raster_output
from ...running.job import Job
from ..algorithm import Algorithm


class Summarize(Algorithm):
    """The algorithm `wellgrid:summarize`, which runs the workflow `summarize`."""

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
            shared.stack(
                tr("Realizations"),
                tr("A stack from a simulation, or any raster with one realization in each band."),
            ),
            *shared.summary(),
            raster_output(
                "OUTPUT", tr("Maps"), tr("A stack of the median, quantiles, mean, stddev and probabilities.")
            ),
        ]

    def execute(self, job: Job) -> None:
        from ....core.workflows.ensembles import summarize
        from ...inputs.arguments import raster_file, read_summary
        from ...outputs.finished_maps import FinishedMap

        stack, path = job.raster("INPUT"), job.raster_output("OUTPUT")
        maps = summarize(raster_file(stack), **read_summary(job), feedback=job, output=path)
        FinishedMap(job, "OUTPUT", maps.run.get("field") or stack.name().split(": ")[0]).finish()
