"""Experimental variograms, by direction and by estimator."""

from __future__ import annotations

from ....core.common.messages import Message
from ...common.translation import tr
from ...parameters import shared
from ...parameters.definitions import (
    TABLES,
    Parameter,
    advanced,
    choice,
    choices,
    field,
    flag,
    integer,
    number,
    report_output,
    text,
    vector_output,
)
from ...parameters.units import in_layer_units, in_z_units
from ...running.job import Job
from ..algorithm import Algorithm

_ESTIMATORS = ["Matheron", "Cressie-Hawkins", "Dowd", "MW1", "MW2", "LV", "SLV"]


class Variogram(Algorithm):
    """The algorithm `wellgrid:variogram`, which runs the workflow `variogram`."""

    ID = "variogram"
    GROUP = "variograms"
    TITLE = Message("Experimental variogram")
    TAGS = Message("semivariogram, continuity, robust, local variance, cross-variogram, indicator, gamv")
    HELP = Message(
        "Measures how values differ with distance, in all directions, by azimuth, vertically or down the well.\n"
        "Matheron's is the classical estimator. Cressie-Hawkins and Dowd resist outliers. MW1 and LV average over a "
        "window, and stay smooth on few wells; MW2 and SLV turn them back into variograms. SLV holds on a line only."
    )

    def parameters(self) -> list[Parameter]:
        tolerance = tr("Half the width of a class, in the lag's unit. Empty: half a lag.")
        table = tr(
            "A row for each class: direction, distance, gamma, pairs, and reliable, which is 0 on too few pairs."
        )
        return [
            *shared.wells(),
            choice("ESTIMATOR", tr("Estimator"), tr("The one whose values go into the table."), _ESTIMATORS),
            choices("COMPARE", tr("Also draw"), tr("Other estimators to overlay in the report."), _ESTIMATORS),
            *shared.lags(),
            text("AZIMUTHS", tr("Azimuths"), tr("Degrees clockwise from north, as in 0; 90. Empty: all directions.")),
            shared.normal_scores(),
            *advanced(
                number("LAG_TOLERANCE", in_layer_units(tr("Lag tolerance")), tolerance),
                number("ANGLE_TOLERANCE", tr("Angle tolerance"), tr("In degrees to each side. Empty: 22.5.")),
                number(
                    "BANDWIDTH",
                    in_layer_units(tr("Bandwidth")),
                    tr("The largest distance from the axis, in the layer's units."),
                ),
                shared.vertical_band(),
                flag("VERTICAL", tr("Add the vertical"), tr("Pairs within the angle tolerance of the Z axis.")),
                flag("DOWN_WELL", tr("Add down the well"), tr("Pairs within one well, by their difference in Z.")),
                number("VERTICAL_LAG", in_z_units(tr("Vertical lag")), tr("In the unit of Z. Empty: whole log steps.")),
                integer("VERTICAL_LAGS", tr("Number of vertical lags"), tr("Empty: to half the length of a log.")),
                number("VERTICAL_LAG_TOLERANCE", in_z_units(tr("Vertical lag tolerance")), tolerance),
                field("SECOND_FIELD", tr("Second field"), tr("Gives the cross-variogram of the two fields.")),
                text("INDICATOR", tr("Indicator threshold"), tr("Such as >0.12. Gives the variogram of that event.")),
            ),
            *shared.model(fitted=False),
            vector_output("OUTPUT", tr("Variogram"), table, TABLES),
            report_output(tr("The curves, with the other estimators and the model if they are given.")),
        ]

    def execute(self, job: Job) -> None:
        from ....core.compute.backend import describe_backend
        from ....core.workflows.variograms import variogram
        from ...inputs.arguments import read_model_argument
        from ...inputs.wells import read_wells
        from ...outputs.vectors import write_table
        from ...reports.variograms import variogram_report

        source, report_path = read_wells(job, optional=["SECOND_FIELD"]), job.file_output("REPORT")
        job.log(describe_backend())
        result = variogram(
            source.wells,
            compare=job.choices("COMPARE") if report_path else [],
            second=job.text("SECOND_FIELD") or None,
            model=read_model_argument(job),
            **job.keywords("ESTIMATOR", "LAG", "LAGS", "LAG_TOLERANCE", "NORMAL_SCORES", "INDICATOR"),
            **job.keywords("AZIMUTHS", "ANGLE_TOLERANCE", "BANDWIDTH", "VERTICAL_BAND", "VERTICAL", "DOWN_WELL"),
            **job.keywords("VERTICAL_LAG", "VERTICAL_LAGS", "VERTICAL_LAG_TOLERANCE"),
            feedback=job,
        )
        write_table(job, "OUTPUT", result.table)
        if report_path:
            variogram_report(job, source, result).write(report_path)
