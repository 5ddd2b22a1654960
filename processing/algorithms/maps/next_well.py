"""Where to drill next."""

from __future__ import annotations

from ....core.common.feedback import Portion
from ....core.common.messages import Message
from ...common.translation import tr
from ...parameters import shared
from ...parameters.definitions import (
    POINTS,
    Parameter,
    advanced,
    choice,
    integer,
    number,
    raster_output,
    report_output,
    table,
    text,
    vector_output,
)
from ...parameters.units import in_layer_units
from ...running.job import Job
from ..algorithm import Algorithm


def _plan() -> list[Parameter]:
    """Define what the new wells are for, how many they are, and where they may be."""
    goals = [tr("Narrow the total"), tr("Tell which cells pass the thresholds"), tr("Find the highest value")]
    goal = tr("The total is the property summed over the map: of a thickness, it is the volume.")
    thresholds = tr(
        "For the second goal, in the property's unit, such as >0.12. Empty: above a round number near the median."
    )
    spacing = tr(
        "From a new well to any other, in the layer's units, or meters for a layer in degrees. Empty: none, but "
        "for the highest value the new wells keep half the old wells' spacing from each other."
    )
    targets = tr("Points in any CRS, or a table of X and Y, to rank in place of the cells of the map.")
    return [
        choice("GOAL", tr("Goal"), goal, goals),
        text("THRESHOLDS", tr("Thresholds"), thresholds),
        integer("COUNT", tr("Number of new wells"), tr("Up to 200. Empty: 5, or all the planned wells.")),
        number("SPACING", in_layer_units(tr("Least spacing")), spacing),
        table("TARGETS", tr("Planned wells"), targets),
    ]


class NextWell(Algorithm):
    """The algorithm `wellgrid:nextwell`, which runs the workflow `next_well`."""

    ID = "nextwell"
    GROUP = "maps"
    TITLE = Message("Where to drill next")
    TAGS = Message("next well, appraisal, infill, planning, rank, sampling design, uncertainty")
    HELP = Message(
        "Maps how much one more well would be expected to gain, and lists the best places in order, each allowing for "
        "those before it. It can also rank your own planned wells.\n"
        "The gain is the share of today's doubt that the well removes, in percent: the doubt about the total over the "
        "map, or about which cells pass a threshold. In seeking the highest value, it is the expected rise over the "
        "best well. Give a boundary, since the answer depends on the area that matters."
    )

    def parameters(self) -> list[Parameter]:
        neighbors = tr("Beyond 2,000 wells, how many of the nearest give each cell its distribution. Empty: 48.")
        gain = tr(
            "The gain of one well in each cell: in percent of the doubt, or in the property's unit for the highest."
        )
        places = tr("With rank, x, y, the gain after the wells before, and gain_alone, as if it were the only new one.")
        return [
            *shared.wells(),
            *_plan(),
            *shared.grid(),
            *shared.secondary(),
            *shared.model(),
            *shared.trend(),
            *shared.distribution(),
            *advanced(integer("NEIGHBORS", tr("Neighbors"), neighbors), shared.radius()),
            raster_output("OUTPUT", tr("Gain"), gain),
            vector_output("OUTPUT_POINTS", tr("Next wells"), places, POINTS),
            report_output(tr("The best places, the doubt that they leave, and what the gain leaves out.")),
        ]

    def execute(self, job: Job) -> None:
        from ....core.workflows.planning import next_well
        from ...inputs.arguments import read_model_argument, read_raster, read_trend
        from ...inputs.grid import read_grid
        from ...inputs.targets import read_targets
        from ...inputs.wells import read_wells
        from ...outputs.next_wells import write_next_wells
        from ...reports.next_wells import next_wells_report

        source, report_path = read_wells(job), job.file_output("REPORT")
        # 3-D samples are refused below, which their targets' want of a Z must not hide.
        targets = read_targets(job, source) if job.is_set("TARGETS") and not source.z_field else None
        grid = read_grid(job, source.frame)
        result = next_well(
            source.wells,
            grid,
            read_model_argument(job),
            **job.keywords("GOAL", "THRESHOLDS", "COUNT", "SPACING", "NEIGHBORS", "RADIUS"),
            **job.keywords("CORRELATION", "MEAN", "MINIMUM", "MAXIMUM"),
            targets=targets and targets.points,
            secondary=read_raster(job, "SECONDARY"),
            trend=read_trend(job),
            normal_scores=job.choice("TRANSFORM") == 0,
            output=job.raster_output("OUTPUT"),
            feedback=Portion(job, 0, 0.95),
        )
        positions = write_next_wells(job, source, targets, result)
        if report_path:
            next_wells_report(job, source, grid.boundary, targets, positions, result).write(report_path)
