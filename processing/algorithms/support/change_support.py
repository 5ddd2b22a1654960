from __future__ import annotations

from qgis.core import QgsProcessingOutputDefinition, QgsProcessingOutputNumber, QgsProcessingOutputString

from ....core.common.errors import InputError
from ....core.common.messages import Message
from ...common.translation import tr, translated
from ...parameters import shared, support
from ...parameters.definitions import TABLES, Parameter, advanced, choice, report_output, text, vector_output
from ...running.job import Job
from ..algorithm import Algorithm


class ChangeSupport(Algorithm):
    ID = "changesupport"
    GROUP = "support"
    TITLE = Message("Change a variogram's support")
    TAGS = Message("upscale, downscale, regularization, deconvolution, gammabar, dispersion variance, scale, block")
    HELP = Message(
        "Carries a variogram model from one scale to another, such as from logs to simulator cells, or from seismic "
        "bins to points. Larger supports have a lower sill and a longer range. It holds for properties that average "
        "arithmetically, as porosity does and permeability does not."
    )

    def parameters(self) -> list[Parameter]:
        method = tr("Direct integrates any model. Indirect uses published regressions for one spherical structure.")
        offset = tr("East; north; Z, between the two centers, for the estimation variance. Empty: none.")
        curves = tr("The given model, the regularized curve, the new model and the band, by distance.")
        return [
            *shared.model(shown=True, fitted=False),
            support.size("FROM_SIZE", tr("Support of the model")),
            support.size("TO_SIZE", tr("Support wanted")),
            choice("METHOD", tr("Method"), method, [tr("Direct"), tr("Indirect")]),
            *support.sampling(),
            *advanced(text("OFFSET", tr("Offset"), offset), shared.seed()),
            shared.model_output(by_default=True),
            vector_output("OUTPUT_CURVES", tr("Curves"), curves, TABLES, by_default=False),
            report_output(tr("The curves of both supports, overlaid.")),
        ]

    def outputs(self) -> list[QgsProcessingOutputDefinition]:
        return [
            QgsProcessingOutputString("OUTPUT_TEXT", tr("Variogram model as text")),
            QgsProcessingOutputNumber("SILL", tr("Total sill")),
            QgsProcessingOutputNumber("AVERAGE_GAMMA", tr("Average variogram within the support wanted")),
            QgsProcessingOutputNumber("DISPERSION_VARIANCE", tr("Variance of the smaller support in the larger")),
            QgsProcessingOutputNumber("ESTIMATION_VARIANCE", tr("Variance of estimating the one by the other")),
        ]

    def execute(self, job: Job) -> None:
        from ....core.formats.model_file import write_model
        from ....core.support.change import SupportMethod, model_for_support
        from ...inputs.settings import read_model_record
        from ...inputs.support import read_change, read_lengths
        from ...outputs.vectors import write_table

        record = read_model_record(job, None)
        if record is None:
            raise InputError("Give the variogram model, as text or as a file.")
        change = read_change(job, "TO_SIZE", record.support, SupportMethod(job.choice("METHOD")))
        east, north, vertical, *more = [*read_lengths(job, "OFFSET"), 0.0, 0.0, 0.0]
        if len(more) > 3 or max(map(abs, (east, north, vertical))) > 1e12:
            raise InputError("The offset has at most three lengths: east; north; Z.")
        model_path, report_path = job.file_output("OUTPUT_MODEL"), job.file_output("REPORT")
        changed = model_for_support(record, change, job.integer("SEED"), job)
        job.results["OUTPUT_TEXT"] = str(changed.record.most_likely)
        job.set_numbers(
            {
                "SILL": changed.sill,
                "AVERAGE_GAMMA": changed.average_gamma,
                "DISPERSION_VARIANCE": changed.dispersion_variance,
                "ESTIMATION_VARIANCE": changed.estimation_variance((east, north, vertical)),
            }
        )
        if model_path:
            write_model(changed.record, model_path)
        names = ("distance", "given", "regularized", "model", "band_mean", "band_low", "band_high")
        rows = (
            (translated(each.direction), *row)
            for each in changed.curves
            for row in zip(
                each.distances, each.given, each.exact, each.fitted, *(each.band or [[None] * len(each.given)] * 3)
            )
        )
        write_table(job, "OUTPUT_CURVES", {"direction": str, **dict.fromkeys(names, float)}, rows)
        if report_path:
            from ...reports.support import support_report

            support_report(job, changed).write(report_path)
