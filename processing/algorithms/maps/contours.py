"""Contours of any raster or stack."""

from __future__ import annotations

from ....core.common.messages import Message
from ...common.translation import tr
from ...parameters import shared
from ...parameters.contours import contours_output
from ...parameters.definitions import Parameter, explained, number, text
from ...running.job import Job
from ..algorithm import Algorithm


class ContourLines(Algorithm):
    """The algorithm `wellgrid:contours`, which runs the workflow `contours`."""

    ID = "contours"
    GROUP = "maps"
    TITLE = Message("Contours")
    TAGS = Message("contour, isoline, isopach, structure map, index contour")
    HELP = Message(
        "Draws labeled contours of one band of any raster or stack, at a round interval unless you give one. Index "
        "contours are heavier.\n"
        "The lines end at NoData, and at the faults that you give."
    )

    def parameters(self) -> list[Parameter]:
        band = tr("A number, or a name such as q10 or “q10, layer 3”. Empty: the first, in 3-D of the middle layer.")
        return [
            shared.stack(tr("Raster or stack"), tr("The map to contour.")),
            text("BAND", tr("Band"), band),
            number("INTERVAL", tr("Contour interval"), tr("In the band's unit. Empty: round, for about 12 levels.")),
            explained(shared.faults(), tr("Contours stop at these lines, and do not crowd along them.")),
            contours_output("OUTPUT"),
        ]

    def execute(self, job: Job) -> None:
        from ....core.workflows.contours import contours
        from ...inputs.arguments import raster_file
        from ...inputs.faults import read_faults
        from ...inputs.frame import Frame
        from ...outputs.contours import write_contours

        stack = job.raster("INPUT")
        faults = read_faults(job, Frame(job, stack.crs(), stack.crs()))
        found = contours(raster_file(stack), **job.keywords("BAND", "INTERVAL"), faults=faults, feedback=job)
        write_contours(job, "OUTPUT", found, stack.crs(), stack.name().split(": ")[0])
