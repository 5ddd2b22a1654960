from __future__ import annotations

from qgis.core import QgsProcessingOutputDefinition, QgsProcessingOutputNumber, QgsProcessingOutputString

from ....core.common.errors import InputError
from ....core.common.feedback import Portion
from ....core.common.messages import Message
from ...common.translation import tr
from ...parameters import shared
from ...parameters.definitions import Parameter, advanced, field, text
from ...running.job import Job
from ..algorithm import Algorithm


class Cokrige(Algorithm):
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
            *shared.kriging_search(),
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
        from ....core.data.numbers import parse_list_of_plain_numbers
        from ....core.estimation.cokriging import Cokriging
        from ....core.estimation.kriging import Kriging, KrigingRequest
        from ...inputs.geology import read_guide
        from ...inputs.settings import read_model_record, read_search
        from ...inputs.wells import read_second_wells, read_wells
        from ...outputs.estimates import EstimateOutputs

        if job.is_set("SECOND_FIELD") == job.is_set("SECONDARY"):
            raise InputError("Give one guide: a second field (SECOND_FIELD), or a secondary raster (SECONDARY).")
        source, fitting = read_wells(job), Portion(job, 0, 0.3)
        record, secondary_raster = read_model_record(job, source), read_guide(job, source.frame)
        outputs = EstimateOutputs(job, source, record)
        sills = [parse_list_of_plain_numbers(job.text(name)) for name in ("SECOND_SILLS", "CROSS_SILLS")]
        if secondary_raster:
            if any(sills):
                job.warn(Message("The second and the cross sills are for a second field. They were ignored."))
            kriging = Kriging(
                outputs.wells,
                record,
                KrigingRequest(search=read_search(job), secondary_raster=secondary_raster),
                fitting,
            )
            job.results.update(
                OUTPUT_TEXT=str(kriging.random_function.model), OUTPUT_CORRELATION=kriging.random_function.correlation
            )
            outputs.write(kriging, 0.3)
            return
        cokriging = Cokriging(outputs.wells, read_second_wells(job, source), record, sills, read_search(job), fitting)
        link = cokriging.link
        job.results.update(OUTPUT_TEXT=str(link.model(0)), OUTPUT_CORRELATION=link.correlation)
        job.results.update(OUTPUT_SECOND_SILLS=link.listed(1, 1), OUTPUT_CROSS_SILLS=link.listed(0, 1))
        outputs.write(cokriging, 0.3)
