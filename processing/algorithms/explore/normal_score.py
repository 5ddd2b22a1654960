"""The normal-score transform of a property."""

from __future__ import annotations

from ....core.common.feedback import Portion
from ....core.common.messages import Message
from ...common.translation import tr
from ...parameters import shared
from ...parameters.definitions import POINTS, TABLES, Parameter, field, flag, report_output, vector_output
from ...running.job import Job
from ..algorithm import Algorithm


class NormalScore(Algorithm):
    """The algorithm `wellgrid:normalscore`, which runs the workflow `normal_score`."""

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
        from ....core.workflows.scores import normal_score
        from ...inputs.wells import read_wells
        from ...outputs.vectors import write_table, write_wells
        from ...reports.scores import scores_report

        source, report_path = read_wells(job, required=["WEIGHT_FIELD"]), job.file_output("REPORT")
        options = {"weights": job.text("WEIGHT_FIELD") or None, **job.keywords("DECLUSTER", "MINIMUM", "MAXIMUM")}
        result = normal_score(source.wells, **options, feedback=Portion(job, 0, 0.3))
        write_wells(job, source, {"score": result.scores})
        write_table(job, "OUTPUT_TABLE", {"score": result.table.scores, "value": result.table.values})
        if report_path:
            scores_report(job, source, result).write(report_path)
