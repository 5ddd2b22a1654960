"""Kriging of one property, on a grid or at points."""

from __future__ import annotations

from qgis.core import QgsProcessingOutputDefinition, QgsProcessingOutputString

from ....core.common.messages import Message
from ...common.translation import tr
from ...parameters import shared
from ...parameters.contours import contours_output
from ...parameters.definitions import Parameter, advanced, choice, field, flag, integer, number, text
from ...parameters.units import in_layer_units
from ...running.job import Job
from ..algorithm import Algorithm


class Krige(Algorithm):
    """The algorithm `wellgrid:krige`, which runs the workflow `krige`."""

    ID = "krige"
    GROUP = "kriging"
    TITLE = Message("Krige")
    TAGS = Message("interpolate, ordinary, simple, universal, external drift, multi-gaussian, block, estimate")
    HELP = Message(
        "Gives the best estimate and its standard deviation, on a grid or at planned wells. With no model given, "
        "the automatic fit is used.\n"
        "Multi-Gaussian kriging gives what simulation would at each point, the median, quantiles and probabilities, "
        "with no sampling noise. It never goes below zero for data that do not."
    )

    def parameters(self) -> list[Parameter]:
        methods = [tr("Ordinary"), tr("Simple"), tr("Universal"), tr("External drift"), tr("Multi-Gaussian")]
        method = tr(
            "Simple takes the mean as known. Universal takes a linear trend unless you choose another. External drift "
            "needs the trend raster. Multi-Gaussian takes quantiles and thresholds."
        )
        block = tr("One side for a square, or width; height; thickness. Empty: points, or each cell's own size.")
        block += " " + tr("The thickness is in the unit of Z.")
        minimum = tr("In the property's unit. Empty: no limit, or in multi-Gaussian kriging 0 if no well is negative.")
        return [
            *shared.wells(),
            choice("METHOD", tr("Method"), method, methods),
            *shared.grid(),
            shared.tie_wells(),
            *shared.targets(),
            *shared.model(),
            *shared.trend(),
            *advanced(
                number(
                    "MEAN", tr("Mean"), tr("For simple kriging, in the property's unit. Empty: the declustered mean.")
                ),
                field(
                    "ERROR_FIELD",
                    tr("Measurement error"),
                    tr(
                        "Each sample's standard deviation, in the property's unit. The map then need not pass "
                        "through it."
                    ),
                ),
                flag("BLOCK", tr("Averages over blocks"), tr("Estimate each cell's average, not its center.")),
                text("BLOCK_SIZE", in_layer_units(tr("Block size")), block),
                integer("DISCRETIZATION", tr("Points along a block"), tr("From 2 to 12, evenly spaced."), 4),
                *shared.summary(),
            ),
            *shared.limits(minimum),
            *shared.kriging_search(),
            *shared.estimate_outputs(tr("The bands estimate and stddev, or for multi-Gaussian kriging a summary.")),
            shared.model_output(),
            *shared.well_checks(),
            contours_output(),
        ]

    def outputs(self) -> list[QgsProcessingOutputDefinition]:
        return [QgsProcessingOutputString("OUTPUT_TEXT", tr("Variogram model as text"))]

    def execute(self, job: Job) -> None:
        from ....core.workflows.kriging import krige
        from ...inputs.arguments import read_summary, read_trend
        from ...inputs.targets import read_estimate_arguments
        from ...inputs.wells import read_wells
        from ...outputs.results import write_estimates, write_model_outputs

        source, model_path = read_wells(job), job.file_output("OUTPUT_MODEL")
        targets, arguments = read_estimate_arguments(job, source)
        arguments.update(
            job.keywords("METHOD", "MEAN", "DISCRETIZATION", "MINIMUM", "MAXIMUM", "TIE_WELLS"), **read_summary(job)
        )
        block = job.optional_text("BLOCK_SIZE") or job.flag("BLOCK")
        estimates = krige(source.wells, trend=read_trend(job), block=block, **arguments)
        if estimates.model:
            write_model_outputs(job, estimates.model, model_path)
        write_estimates(job, source, targets, estimates)
