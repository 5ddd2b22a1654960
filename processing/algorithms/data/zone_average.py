"""Averages of logs over a zone, one for each well."""

from __future__ import annotations

from ....core.common.messages import Message
from ...common.translation import tr
from ...parameters import reservoir
from ...parameters.definitions import POINTS, Parameter, advanced, field, text, vector_output
from ...running.job import Job
from ..algorithm import Algorithm


class ZoneAverage(Algorithm):
    """The algorithm `wellgrid:zoneaverage`, which runs the workflow `zone_average`."""

    ID = "zoneaverage"
    GROUP = "data"
    TITLE = Message("Average logs over a zone")
    TAGS = Message("tops, thickness, net to gross, net pay, interval, formation")
    HELP = Message(
        "Gives one point for each well, with the zone's thickness, the thickness-weighted mean of a property, and "
        "its net-to-gross under a cutoff. The result is ready to map.\n"
        "The top and the base are depths, fields, picks from a table of tops, or rasters."
    )

    def parameters(self) -> list[Parameter]:
        return [
            *reservoir.log_samples(),
            *reservoir.zone(),
            text(
                "CUTOFF", tr("Net rock is"), tr("Such as >0.08, or <=0.3 for a shale volume. Empty: no net-to-gross.")
            ),
            *advanced(field("NET_FIELD", tr("Field of the cutoff"), tr("Empty: the property itself."))),
            vector_output(
                "OUTPUT",
                tr("Zone averages"),
                tr("The fields well, top, base, thickness, logged and mean; with a cutoff also net, ntg and net_mean."),
                POINTS,
            ),
        ]

    def execute(self, job: Job) -> None:
        from ....core.workflows.zones import zone_average
        from ...inputs.arguments import read_zone
        from ...inputs.wells import read_wells
        from ...outputs.vectors import write_points

        source = read_wells(job, optional=["PICKED_IN", "NET_FIELD"])
        table = zone_average(source.wells, **read_zone(job), **job.keywords("CUTOFF", "NET_FIELD"), feedback=job)
        write_points(job, "OUTPUT", table, source.frame.crs)
