"""The check of realizations against the wells and the variogram model."""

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
    """The algorithm `wellgrid:checkensemble`, which runs the workflow `check_ensemble`."""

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
            *shared.model(fitted=False),
            report_output(tr("The histograms, the variograms and the mismatch at the wells.")),
        ]

    def outputs(self) -> list[QgsProcessingOutputDefinition]:
        return [
            QgsProcessingOutputNumber("HISTOGRAM_ERROR", tr("Largest gap in cumulative probability")),
            QgsProcessingOutputNumber("VARIOGRAM_ERROR", tr("Largest gap to the model, as a share of the sill")),
            QgsProcessingOutputNumber("WELL_MISMATCH", tr("RMSE at the wells, or the share of facies that differ")),
        ]

    def execute(self, job: Job) -> None:
        from ....core.workflows.ensemble_checks import check_ensemble
        from ....core.workflows.stacks import categories_in
        from ...inputs.arguments import raster_file, read_model_argument
        from ...inputs.wells import read_wells
        from ...reports.ensemble import ensemble_report

        stack, report_path = raster_file(job.raster("STACK")), job.file_output("REPORT")
        facies = categories_in(stack)
        source = read_wells(job, categories={"FIELD": facies} if facies else {}, onto="STACK")
        check = check_ensemble(stack, source.wells, read_model_argument(job), feedback=Portion(job, 0, 0.9))
        job.set_numbers(
            {
                "HISTOGRAM_ERROR": check.histogram_error,
                "VARIOGRAM_ERROR": check.variogram_error,
                "WELL_MISMATCH": check.mismatch(),
            }
        )
        if report_path:
            ensemble_report(job, source, check).write(report_path)
