"""Cokriging with a second field or a secondary raster."""

from __future__ import annotations

from qgis.core import QgsProcessingOutputDefinition, QgsProcessingOutputNumber, QgsProcessingOutputString

from ....core.common.errors import InputError
from ....core.common.messages import Message
from ...common.translation import tr
from ...parameters import shared
from ...parameters.definitions import Parameter, advanced, field, text
from ...running.job import Job
from ..algorithm import Algorithm


class Cokrige(Algorithm):
    """The algorithm `wellgrid:cokrige`, which runs the workflow `cokrige`."""

    ID = "cokrige"
    GROUP = "kriging"
    TITLE = Message("Cokrige")
    TAGS = Message("coregionalization, collocated, secondary, seismic, covariate, interpolate")
    HELP = Message(
        "Estimates a property with the help of a second one. Give either a second field, known at more rows than "
        "the first, or a raster such as a seismic attribute.\n"
        "For a field, a linear model of coregionalization is fitted, and is always valid. For a raster, the "
        "correlation is estimated from the wells."
    )

    def parameters(self) -> list[Parameter]:
        sills = tr("One for each term of the model, the nugget first, separated by semicolons. Empty: fitted.")
        neighbors = tr("With a second field, a local search takes 16 samples of each field by default.")
        return [
            *shared.wells(),
            field(
                "SECOND_FIELD", tr("Second field"), tr("Rows that have it count, even with no value of the property.")
            ),
            *shared.secondary(),
            *shared.grid(),
            *shared.targets(),
            *shared.model(),
            *advanced(
                text("SECOND_SILLS", tr("Sills of the second field"), sills),
                text("CROSS_SILLS", tr("Cross sills"), sills),
            ),
            *shared.kriging_search(neighbors),
            *shared.estimate_outputs(tr("The bands estimate and stddev.")),
        ]

    def outputs(self) -> list[QgsProcessingOutputDefinition]:
        return [
            QgsProcessingOutputString("OUTPUT_TEXT", tr("Variogram model as text")),
            QgsProcessingOutputString("OUTPUT_SECOND_SILLS", tr("Sills of the second field")),
            QgsProcessingOutputString("OUTPUT_CROSS_SILLS", tr("Cross sills")),
            QgsProcessingOutputNumber("OUTPUT_CORRELATION", tr("Correlation")),
        ]

    def execute(self, job: Job) -> None:
        from ....core.workflows.kriging import cokrige
        from ...inputs.arguments import read_raster
        from ...inputs.targets import read_estimate_arguments
        from ...inputs.wells import read_wells
        from ...outputs.results import write_estimates

        if job.is_set("SECOND_FIELD") == job.is_set("SECONDARY"):
            raise InputError("Give one guide: a second field (SECOND_FIELD), or a secondary raster (SECONDARY).")
        source = read_wells(job, partners=[second] if (second := job.optional_text("SECOND_FIELD")) else [])
        targets, arguments = read_estimate_arguments(job, source)
        if job.is_set("SECOND_FIELD"):  # its rows count even where they lack the property
            arguments["second"] = read_wells(
                job, field=job.text("SECOND_FIELD"), frame=source.frame, partners=[source.field]
            ).wells
        arguments.update(job.keywords("CORRELATION", "SECOND_SILLS", "CROSS_SILLS"))
        estimates = cokrige(source.wells, secondary=read_raster(job, "SECONDARY"), **arguments)
        write_estimates(job, source, targets, estimates)
        job.results.update(OUTPUT_TEXT=estimates.run["model"], OUTPUT_CORRELATION=estimates.correlation)
        if "second" in arguments:
            job.results.update(
                OUTPUT_SECOND_SILLS=estimates.run["second_sills"], OUTPUT_CROSS_SILLS=estimates.run["cross_sills"]
            )
