from __future__ import annotations

from qgis.core import QgsProcessingOutputDefinition, QgsProcessingOutputNumber, QgsProcessingParameterRasterLayer

from ....core.common.feedback import Portion
from ....core.common.messages import Message
from ...common.translation import tr
from ...parameters import shared
from ...parameters.definitions import Parameter, explained, report_output
from ...running.job import Job
from ..algorithm import Algorithm


class CheckEnsemble(Algorithm):
    ID = "checkensemble"
    GROUP = "simulation"
    TITLE = Message("Check realizations")
    TAGS = Message("quality control, histogram reproduction, variogram reproduction, ergodic, validation")
    HELP = Message(
        "Reports whether realizations reproduce the wells' histogram, the variogram in each direction, and the "
        "wells themselves. With no model given, it takes the one that the stack records."
    )

    def parameters(self) -> list[Parameter]:
        stack = QgsProcessingParameterRasterLayer("STACK", tr("Realizations"))
        return [
            explained(stack, tr("A stack from a simulation, or any raster with one realization in each band.")),
            *shared.wells(),
            *shared.model(),
            report_output(tr("The histograms, the variograms and the mismatch at the wells.")),
        ]

    def outputs(self) -> list[QgsProcessingOutputDefinition]:
        return [
            QgsProcessingOutputNumber("HISTOGRAM_ERROR", tr("Largest gap in cumulative probability")),
            QgsProcessingOutputNumber("VARIOGRAM_ERROR", tr("Largest gap to the model, as a share of the sill")),
            QgsProcessingOutputNumber("WELL_MISMATCH", tr("RMSE at the wells, or the share of facies that differ")),
        ]

    def execute(self, job: Job) -> None:
        from ....core.diagnostics.ensemble_checks import compare_with_wells
        from ....core.formats.geotiff import RasterReader
        from ....core.formats.stacks import RealizationStack
        from ...inputs.settings import read_model_record
        from ...inputs.wells import read_wells

        report_path = job.file_output("REPORT")
        with RasterReader(job.raster("STACK").source()) as raster:
            stack = RealizationStack(raster)
            source = read_wells(job, categories={"FIELD": stack.categories} if stack.categories else {}, onto="STACK")
            if str(stack.run.get("field") or source.field).casefold() != source.field.casefold():
                job.warn(
                    Message(
                        "The stack was simulated from {made}, not {used}.", made=stack.run["field"], used=source.field
                    )
                )
            check = compare_with_wells(
                stack, stack.run, source.wells, read_model_record(job, source), Portion(job, 0, 0.9)
            )
        job.set_numbers(
            {
                "HISTOGRAM_ERROR": check.histogram_error,
                "VARIOGRAM_ERROR": check.variogram_error,
                "WELL_MISMATCH": check.mismatch(),
            }
        )
        if report_path:
            from ...reports.ensemble import ensemble_report

            ensemble_report(job, source, check, stack.categories).write(report_path)
