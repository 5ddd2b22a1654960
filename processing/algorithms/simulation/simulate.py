from __future__ import annotations

from qgis.core import QgsProcessingOutputDefinition, QgsProcessingOutputString, QgsProcessingParameterRasterLayer

from ....core.common.errors import InputError
from ....core.common.feedback import Portion
from ....core.common.messages import Message
from ...common.translation import tr
from ...parameters import shared
from ...parameters.definitions import (
    Parameter,
    advanced,
    choice,
    explained,
    field,
    flag,
    integer,
    optional,
    raster_output,
)
from ...running.job import Job
from ..algorithm import Algorithm


class Simulate(Algorithm):
    ID = "simulate"
    GROUP = "simulation"
    TITLE = Message("Simulate realizations")
    TAGS = Message(
        "sequential, gaussian, sgs, fft, cosimulation, unconditional, conditional, stochastic, ensemble, geostatistics"
    )
    HELP = Message(
        "Draws equally likely maps that honor the wells, their histogram and their variogram, by Gaussian simulation "
        "in 2-D or 3-D. With no model given, the automatic fit is used. A secondary raster, faults and facies can "
        "guide it. With no wells, it draws unconditional fields from a model.\n"
        "The output has a band for each realization. Summarize it to get medians and probabilities."
    )

    def parameters(self) -> list[Parameter]:
        methods = [tr("Sequential Gaussian"), tr("Conditioning by kriging")]
        method = tr(
            "Both draw from the same distribution. The second makes a field by FFT, which reproduces the model best."
        )
        facies = QgsProcessingParameterRasterLayer("FACIES", tr("Facies realizations"), optional=True)
        return [
            *(optional(each) if each.name() in ("INPUT", "FIELD") else each for each in shared.wells()),
            *shared.grid(),
            integer("REALIZATIONS", tr("Realizations"), tr("How many maps to draw."), 100),
            *shared.secondary(),
            *shared.model(),
            *advanced(
                choice("METHOD", tr("Method"), method, methods),
                flag(
                    "UNCONDITIONAL",
                    tr("Unconditional"),
                    tr("The wells give the histogram and the model, and are not honored."),
                ),
                explained(facies, tr("The property is then modeled within each facies, on the grid of this stack.")),
                field(
                    "FACIES_FIELD", tr("Facies of the samples"), tr("The field that the facies were simulated from.")
                ),
            ),
            *shared.trend(),
            *shared.distribution(),
            *shared.ensemble(mirrored=False),
            *shared.search(),
            *shared.logs_and_blocks(),
            raster_output("OUTPUT", tr("Realizations"), tr("A stack with a band for each realization.")),
            shared.model_output(),
        ]

    def outputs(self) -> list[QgsProcessingOutputDefinition]:
        return [QgsProcessingOutputString("OUTPUT_TEXT", tr("Variogram model as text"))]

    def execute(self, job: Job) -> None:
        from ....core.formats.geotiff import RasterReader
        from ....core.formats.stacks import RealizationStack
        from ....core.workflows.files import simulate_to_file
        from ...inputs.simulation import read_simulation, read_simulation_within_facies, read_simulation_without_wells
        from ...inputs.wells import read_wells
        from ...styles.stacks import style_stack

        path, preparing, drawing = job.raster_output("OUTPUT"), Portion(job, 0, 0.1), Portion(job, 0.1, 1)
        if job.is_set("INPUT") != job.is_set("FIELD") or job.is_set("FACIES") != job.is_set("FACIES_FIELD"):
            raise InputError("INPUT goes with FIELD, and FACIES with FACIES_FIELD. Give both of a pair, or neither.")
        if job.is_set("FACIES"):
            with RasterReader(job.raster("FACIES").source()) as raster:
                source, within = read_simulation_within_facies(job, RealizationStack(raster), path, preparing)
                first = simulate_to_file(within, path, source.frame.wkt or raster.crs, source.describe(), drawing)
        elif job.is_set("INPUT"):
            source = read_wells(job)
            simulation = read_simulation(job, source, path, preparing).simulation
            first = simulate_to_file(simulation, path, source.frame.wkt, source.describe(), drawing)
        else:
            frame, simulation = read_simulation_without_wells(job, path)
            first = simulate_to_file(simulation, path, frame.wkt, {"distance_unit": frame.unit}, drawing)
        style_stack(job, "OUTPUT", path, first, job.text("FIELD") or tr("unconditional"))
