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
        from ....core.data.trend import Trend
        from ....core.stats.screening import screen_positions, screen_values
        from ....core.stats.trend import FittedTrend
        from ...inputs.geology import read_sampler
        from ...inputs.wells import read_wells
        from ...outputs.vectors import write_wells

        source, report_path = read_wells(job), job.file_output("REPORT")
        source.wells.require_variation()
        screen_positions(source.wells, job)
        screen_values(source.wells, job)
        degree, z_degree = job.optional_integer("DEGREE"), job.integer("TREND_Z_DEGREE")
        covariate = read_sampler(job, "TREND_RASTER", source.frame.wkt)
        if degree is None:
            degree = 0 if z_degree or covariate else 1
        trend = FittedTrend(source.wells, Trend(degree, z_degree, covariate))
        write_wells(job, source, {"trend": trend.fitted, "residual": trend.residuals})
        job.results.update(R_SQUARED=trend.explained, FORMULA=trend.formula)
        if report_path:
            from ...reports.trend import trend_report

            trend_report(job, source, trend).write(report_path)
