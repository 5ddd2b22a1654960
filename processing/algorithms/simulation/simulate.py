from __future__ import annotations

from qgis.core import QgsProcessingOutputDefinition, QgsProcessingOutputString

from ....core.feedback import Portion
from ....core.messages import Message
from ... import parameters
from ...algorithm import Algorithm
from ...definitions import Parameter, advanced, choice, integer, raster_output
from ...job import Job
from ...translation import tr


class Simulate(Algorithm):
    ID = "simulate"
    GROUP = "simulation"
    TITLE = Message("Simulate realizations")
    TAGS = Message("sequential, gaussian, sgs, conditional, stochastic, ensemble, geostatistics")
    HELP = Message(
        "Draws equally likely maps that honor the wells, their histogram and their variogram, by conditional "
        "sequential Gaussian simulation in 2-D or 3-D. With no model given, one is fitted and logged.\n"
        "The output has a band for each realization. Summarize it to get medians and probabilities."
    )

    def parameters(self) -> list[Parameter]:
        method = choice("METHOD", tr("Method"), tr("How realizations are drawn."), [tr("Sequential Gaussian")])
        return [
            *parameters.wells(),
            *parameters.grid(),
            integer("REALIZATIONS", tr("Realizations"), tr("How many maps to draw."), 100),
            *parameters.model(),
            *advanced(method),
            *parameters.trend(),
            *parameters.distribution(),
            *parameters.ensemble(mirrored=False),
            *parameters.search(),
            raster_output("OUTPUT", tr("Realizations"), tr("A stack with a band for each realization.")),
            parameters.model_output(),
        ]

    def outputs(self) -> list[QgsProcessingOutputDefinition]:
        return [QgsProcessingOutputString("OUTPUT_TEXT", tr("Variogram model as text"))]

    def execute(self, job: Job) -> None:
        from ....core.mapping import simulate_to_file
        from ...inputs.simulation import read_simulation
        from ...outputs.rasters import style_stack

        path = job.raster_output("OUTPUT")
        source, _, simulation = read_simulation(job, path, Portion(job, 0, 0.1))
        first = simulate_to_file(simulation, path, source.frame.wkt, source.describe(), Portion(job, 0.1, 1))
        style_stack(job, "OUTPUT", path, first, source.field)
