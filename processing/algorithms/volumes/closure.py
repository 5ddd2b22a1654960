"""Traps of a top, filled to their spill points."""

from __future__ import annotations

from qgis.core import QgsWkbTypes

from ....core.common.messages import Message
from ...common.translation import tr
from ...parameters import reservoir, shared
from ...parameters.definitions import POLYGONS, Parameter, explained, raster_output, text, vector_output
from ...running.job import Job
from ..algorithm import Algorithm


class Closure(Algorithm):
    """The algorithm `wellgrid:closure`, which runs the workflow `closure`."""

    ID = "closure"
    GROUP = "volumes"
    TITLE = Message("Closure and spill points")
    TAGS = Message("trap, spill point, closure, column height, crest, prospect, fill to spill, contact, fault seal")
    HELP = Message(
        "Fills every trap of a top to its spill point, in each realization, with faults as seals. It maps the column "
        "height and the chance of a closure, and lists each trap's chance and the range of its crest, spill depth, "
        "column and area. A trap that spills over the edge of the map is marked as open.\n"
        "Give the spill levels to Volumes in place as the fluid contact, with the same top."
    )

    def parameters(self) -> list[Parameter]:
        direction = next(each for each in reservoir.units() if each.name() == "Z_DIRECTION")
        seals = tr(
            "Lines or fault polygons, which all seal. Fluid passes around their tips. A layer in any CRS, or an Irap, "
            "ZMAP+ or CSV file of vertices."
        )
        return [
            shared.stack(tr("Top"), tr("Realizations or one map, of depths or elevations.")),
            explained(shared.faults(), seals),
            explained(direction, tr("Detect: by the field's name, or by the sign.")),
            text("THRESHOLDS", tr("Column heights"), tr("Such as 10; 25, for maps of the chance of a taller column.")),
            *(each for each in shared.summary() if each.name() == "QUANTILES"),
            raster_output(
                "OUTPUT", tr("Column height"), tr("A stack of its statistics. P(>0) is the chance of a closure.")
            ),
            raster_output(
                "OUTPUT_CONTACT",
                tr("Spill levels"),
                tr("One for each realization, to use as the fluid contact. Outside closures it is the top."),
                by_default=True,
            ),
            vector_output("OUTPUT_TRAPS", tr("Traps"), tr("Their outlines, with their chances and ranges."), POLYGONS),
        ]

    def execute(self, job: Job) -> None:
        from ....core.workflows.traps import closure
        from ...inputs.arguments import Z_DIRECTIONS, raster_file, read_summary
        from ...inputs.faults import read_faults
        from ...inputs.frame import Frame
        from ...outputs.vectors import geometry_from_wkb, write_table
        from ...styles.stacks import style_stack
        from ...styles.traps import style_traps

        top = job.raster("INPUT")
        result = closure(
            raster_file(top),
            read_faults(job, Frame(job, top.crs(), top.crs())),
            z_direction=Z_DIRECTIONS[job.choice("Z_DIRECTION")],
            **read_summary(job),
            output=job.raster_output("OUTPUT"),
            output_contact=job.raster_output("OUTPUT_CONTACT") if job.is_set("OUTPUT_CONTACT") else None,
            feedback=job,
        )
        style_stack(job, "OUTPUT", tr("Column height"))
        if job.is_set("OUTPUT_CONTACT"):
            style_stack(job, "OUTPUT_CONTACT", tr("Spill levels"))
        if job.is_set("OUTPUT_TRAPS"):
            outlines = map(geometry_from_wkb, result.outlines)
            write_table(job, "OUTPUT_TRAPS", result.traps, outlines, QgsWkbTypes.Type.MultiPolygon, top.crs())
            style_traps(job, "OUTPUT_TRAPS")
