"""The fit and removal of a trend."""

from __future__ import annotations

from qgis.core import (
    QgsProcessingOutputDefinition,
    QgsProcessingOutputNumber,
    QgsProcessingOutputString,
)

from ....core.common.messages import Message
from ...common.translation import tr
from ...parameters import shared
from ...parameters.definitions import POINTS, Parameter, integer, report_output, vector_output
from ...running.job import Job
from ..algorithm import Algorithm


class Detrend(Algorithm):
    """The algorithm `wellgrid:detrend`, which runs the workflow `detrend`."""

    ID = "detrend"
    GROUP = "explore"
    TITLE = Message("Remove a trend")
    TAGS = Message("polynomial, drift, residuals, regression, trend surface")
    HELP = Message(
        "Fits a polynomial in X, Y and Z, a regression on a raster, or both, and adds the fields trend and residual. "
        "The variogram of the residuals shows the continuity that a trend would hide.\n"
        "The mapping algorithms take a trend out and put it back by themselves."
    )

    def parameters(self) -> list[Parameter]:
        degree = tr("From 0, none, to 3. Empty: 1, a plane, or 0 if a raster or a degree in Z is given.")
        return [
            *shared.wells(),
            integer("DEGREE", tr("Degree of the trend in X and Y"), degree),
            *shared.trend_terms(),
            vector_output("OUTPUT", tr("Detrended wells"), tr("The wells with the fields trend and residual."), POINTS),
            report_output(tr("The trend, its residuals, and the variogram before and after.")),
        ]

    def outputs(self) -> list[QgsProcessingOutputDefinition]:
        return [
            QgsProcessingOutputNumber("R_SQUARED", tr("Share of the variance explained")),
            QgsProcessingOutputString("FORMULA", tr("Formula")),
        ]

    def execute(self, job: Job) -> None:
        from ....core.workflows.exploring import detrend
        from ...inputs.arguments import read_raster
        from ...inputs.wells import read_wells
        from ...outputs.vectors import write_wells
        from ...reports.trend import trend_report

        source, report_path = read_wells(job), job.file_output("REPORT")
        terms = {
            "z_degree": job.integer("TREND_Z_DEGREE"),
            "raster": read_raster(job, "TREND_RASTER"),
            **job.keywords("DEGREE"),
        }
        result = detrend(source.wells, **terms, feedback=job)
        write_wells(job, source, {"trend": result.trend.fitted, "residual": result.trend.residuals})
        job.results.update(R_SQUARED=result.trend.explained, FORMULA=result.trend.formula)
        if report_path:
            trend_report(job, source, result).write(report_path)
