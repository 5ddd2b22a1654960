"""Stratigraphic positions of samples between a top and a base."""

from __future__ import annotations

from ....core.common.messages import Message
from ...common.translation import tr
from ...parameters import reservoir
from ...parameters.definitions import POINTS, Parameter, advanced, flag, vector_output
from ...running.job import Job
from ..algorithm import Algorithm


class Stratigraphic(Algorithm):
    """The algorithm `wellgrid:stratigraphic`, which runs the workflow `stratigraphic`."""

    ID = "stratigraphic"
    GROUP = "data"
    TITLE = Message("Stratigraphic positions")
    TAGS = Message("flatten, unfold, proportional, layering, relative depth, coordinates")
    HELP = Message(
        "Gives each sample its position between a top and a base, so that a 3-D model follows the layering and not "
        "the folds. Use the new field, position, as Z. Samples outside the zone get none.\n"
        "Go back to true depth with the inverse here, for points, or with the algorithm for stacks."
    )

    def parameters(self) -> list[Parameter]:
        return [
            *(each for each in reservoir.log_samples() if each.name() != "FIELD"),
            *reservoir.zone(),
            reservoir.layering(),
            *advanced(
                flag(
                    "INVERSE", tr("Back to true depth"), tr("The Z field holds positions, and the output gets true_z.")
                )
            ),
            vector_output(
                "OUTPUT", tr("Samples with positions"), tr("With the fields position, zone_top and zone_base."), POINTS
            ),
        ]

    def execute(self, job: Job) -> None:
        from ....core.workflows.zones import stratigraphic
        from ...inputs.arguments import read_zone
        from ...inputs.wells import read_wells
        from ...outputs.vectors import write_wells

        source, inverse = read_wells(job, optional=["PICKED_IN"], field=job.text("Z_FIELD")), job.flag("INVERSE")
        table = stratigraphic(
            source.wells, **read_zone(job), layering=job.choice("METHOD"), inverse=inverse, feedback=job
        )
        write_wells(
            job,
            source,
            {name: table[name] for name in (["true_z"] if inverse else ["position", "zone_top", "zone_base"])},
        )
