from __future__ import annotations

from ....core.common.errors import InputError
from ....core.common.messages import Message
from ...common.translation import tr
from ...parameters import reservoir, shared
from ...parameters.definitions import Parameter, raster_output
from ...running.job import Job
from ..algorithm import Algorithm


class Compaction(Algorithm):
    ID = "compaction"
    GROUP = "geomechanics"
    TITLE = Message("Reservoir compaction")
    TAGS = Message("subsidence, depletion, pressure drop, uniaxial")
    HELP = Message(
        "Sums the compaction coefficient times the pressure drop and the thickness over the layers, for each "
        "realization, in meters. It is the reservoir's own elastic shortening, not the subsidence at the surface."
    )

    def parameters(self) -> list[Parameter]:
        return [
            shared.stack(tr("Compaction coefficient"), tr("A stack of Cm in 1/MPa.")),
            *reservoir.load(),
            raster_output("OUTPUT", tr("Compaction"), tr("In meters, with a band for each realization.")),
        ]

    def execute(self, job: Job) -> None:
        from ....core.reservoir.geomechanics.derived import SummedCompaction
        from ....core.workflows.files import write_derived
        from ...inputs.rock import opened_stack, read_load
        from ...styles.stacks import style_stack

        with opened_stack(job, "median", "estimate") as (stack, crs):
            path, load = job.raster_output("OUTPUT"), read_load(job, crs, stack.run)
            if stack.run.get("unit", "1/MPa") != "1/MPa":
                raise InputError("The input holds {field}, not Cm. Choose a Cm stack.", field=stack.run.get("field"))
            summed = SummedCompaction(stack, load, job)
            first = write_derived(
                path, summed.realization, stack.realizations, summed.grid, crs, summed.describe(stack.run), job
            )
        style_stack(job, "OUTPUT", path, first, tr("compaction"))
