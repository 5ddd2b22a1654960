"""Exploratory statistics of a property at the wells."""

from __future__ import annotations

from dataclasses import asdict

from qgis.core import (
    QgsProcessingOutputDefinition,
    QgsProcessingOutputNumber,
)

from ....core.common.messages import Message
from ...common.translation import tr
from ...parameters import shared
from ...parameters.definitions import Parameter, field, report_output
from ...running.job import Job
from ..algorithm import Algorithm


class Describe(Algorithm):
    """The algorithm `wellgrid:describe`, which runs the workflow `describe`."""

    ID = "describe"
    GROUP = "explore"
    TITLE = Message("Describe the wells")
    TAGS = Message("statistics, histogram, normality, outliers, correlation, regression, exploratory")
    HELP = Message(
        "A first look at a property: its statistics as measured and declustered, its distribution with a test of "
        "normality, outliers by well, trends along X, Y and Z, and the well spacing. With a second field, their "
        "correlation and regression."
    )

    def parameters(self) -> list[Parameter]:
        return [
            *shared.wells(),
            field("SECOND_FIELD", tr("Second field"), tr("It is plotted against the property and regressed on it.")),
            report_output(tr("The statistics, plots and outliers.")),
        ]

    def outputs(self) -> list[QgsProcessingOutputDefinition]:
        labels = {
            "COUNT": tr("Samples"),
            "MEAN": tr("Mean"),
            "STDDEV": tr("Standard deviation"),
            "MINIMUM": tr("Minimum"),
            "Q10": tr("10 % quantile"),
            "MEDIAN": tr("Median"),
            "Q90": tr("90 % quantile"),
            "MAXIMUM": tr("Maximum"),
            "SKEWNESS": tr("Skewness"),
            "KURTOSIS": tr("Excess kurtosis"),
            "DECLUSTERED_MEAN": tr("Declustered mean"),
            "DECLUSTERED_STDDEV": tr("Declustered standard deviation"),
            "DECLUSTERED_MEDIAN": tr("Declustered median"),
            "KS_STATISTIC": tr("Kolmogorov-Smirnov statistic"),
            "KS_P_VALUE": tr("Its p-value, after Lilliefors"),
            "OUTLIERS": tr("Outliers"),
            "SPACING": tr("Mean distance to the nearest well"),
            "PEARSON": tr("Pearson correlation"),
            "SPEARMAN": tr("Rank correlation"),
            "SLOPE": tr("Slope"),
            "INTERCEPT": tr("Intercept"),
        }
        return [QgsProcessingOutputNumber(name, label) for name, label in labels.items()]

    def execute(self, job: Job) -> None:
        from ....core.workflows.exploring import describe
        from ...inputs.wells import read_wells
        from ...reports.description import description_report

        source, report_path = read_wells(job, optional=["SECOND_FIELD"]), job.file_output("REPORT")
        found = describe(source.wells, second=job.text("SECOND_FIELD") or None, feedback=job)
        numbers = {
            **(found.relation._asdict() if found.relation else {}),
            **asdict(found.raw),
            "count": len(source.wells),
        }
        numbers.update({f"declustered_{name}": value for name, value in asdict(found.declustered).items()})
        numbers.update(zip(("ks_statistic", "ks_p_value"), found.normality or ()))
        numbers.update(outliers=len(found.outliers), spacing=found.spacing)
        job.set_numbers({output.name(): numbers.get(output.name().lower()) for output in self.outputs()})
        if report_path:
            description_report(job, source, found).write(report_path)
