from __future__ import annotations

from ....core.common.feedback import Portion
from ....core.common.messages import Message
from ...common.translation import tr
from ...parameters import shared
from ...parameters.definitions import POINTS, TABLES, Parameter, field, flag, report_output, vector_output
from ...running.job import Job
from ..algorithm import Algorithm


class NormalScore(Algorithm):
    ID = "normalscore"
    GROUP = "explore"
    TITLE = Message("Normal scores")
    TAGS = Message("gaussian anamorphosis, transform, nscore, bivariate normality, h-scatterplot")
    HELP = Message(
        "Adds a field, score, that ranks the values on a standard normal distribution, and saves the table that "
        "leads back. The report checks what Gaussian simulation assumes: that pairs of scores are Gaussian too."
    )

    def parameters(self) -> list[Parameter]:
        table = tr("Scores against values, tails included, for the back-transform algorithms.")
        return [
            *shared.wells(),
            field("WEIGHT_FIELD", tr("Weight field"), tr("Declustering weights of your own.")),
            flag("DECLUSTER", tr("Decluster by cells"), tr("With no weight field. Off: all weigh the same."), True),
            *shared.limits(),
            vector_output("OUTPUT", tr("Wells with scores"), tr("The wells with the field score."), POINTS),
            vector_output("OUTPUT_TABLE", tr("Normal-score table"), table, TABLES),
            report_output(tr("The transform, h-scatterplots and indicator variograms.")),
        ]

    def execute(self, job: Job) -> None:
        import numpy as np

        from ....core.diagnostics.normality import check_bivariate_normality
        from ....core.stats.decluster import checked_weights, declustering_weights
        from ....core.stats.screening import screen_values
        from ....core.stats.transforms import normal_scores, possible_values
        from ...inputs.wells import read_wells
        from ...outputs.vectors import write_table, write_wells

        source, report_path = read_wells(job, "WEIGHT_FIELD", needed=True), job.file_output("REPORT")
        wells = source.wells
        screen_values(wells, job)
        if given := source.extras.get("WEIGHT_FIELD"):
            weights = checked_weights(wells, given.values)
        else:
            weights = (
                declustering_weights(wells, Portion(job, 0, 0.3)) if job.flag("DECLUSTER") else np.ones(len(wells))
            )
        limits = possible_values(wells.values, job.number("MINIMUM"), job.number("MAXIMUM"))
        scores, table = normal_scores(wells, weights, *limits)
        write_wells(job, source, {"score": scores})
        write_table(job, "OUTPUT_TABLE", {"score": float, "value": float}, zip(table.scores, table.values))
        if report_path:
            from ...reports.scores import scores_report

            check = check_bivariate_normality(wells, Portion(job, 0.3, 1))
            scores_report(job, source, weights, scores, table, check).write(report_path)
