from __future__ import annotations

from ....core.common.errors import InputError
from ....core.common.messages import Message
from ...common.translation import tr
from ...parameters import shared
from ...parameters.definitions import Parameter, advanced, choice, number, raster_output
from ...running.job import Job
from ..algorithm import Algorithm


class Upscale(Algorithm):
    ID = "upscale"
    GROUP = "simulation"
    TITLE = Message("Average to blocks")
    TAGS = Message("upscale, coarsen, aggregate, geometric mean, harmonic mean, power mean")
    HELP = Message(
        "Averages each realization over coarser blocks and layers. A cell counts by the volume that it shares with a "
        "block, and NoData does not count. Facies take the commonest.\n"
        "Use the arithmetic mean for porosity. For permeability, it suits flow along the layers, the harmonic flow "
        "across them, and the geometric a random mix."
    )

    def parameters(self) -> list[Parameter]:
        means = [tr("Arithmetic"), tr("Geometric"), tr("Harmonic"), tr("Power")]
        return [
            shared.stack(
                tr("Realizations"), tr("A stack from a simulation, or any raster with one realization in each band.")
            ),
            *shared.blocks(),
            choice("METHOD", tr("Kind of mean"), tr("All but the arithmetic need values of 0 or more."), means),
            *advanced(
                number("POWER", tr("Power"), tr("For the power mean: 1 is arithmetic, 0 geometric and -1 harmonic.")),
                number(
                    "COVERAGE", tr("Least coverage"), tr("In percent. A block that values fill less of is NoData."), 0
                ),
            ),
            raster_output("OUTPUT", tr("Block means"), tr("A stack with a band for each realization.")),
        ]

    def execute(self, job: Job) -> None:
        from ....core.support.upscaling import Upscaler
        from ....core.workflows.files import write_derived
        from ...inputs.rock import opened_stack
        from ...styles.stacks import style_stack

        blocks, power = (job.number("BLOCK_SIZE"), job.optional_integer("BLOCK_LAYERS")), job.number("POWER")
        if blocks == (None, None):
            raise InputError("Give the block size, the block layers, or both.")
        if (power is None) == (job.choice("METHOD") == 3):
            raise InputError("The power goes with the power mean. Give both, or neither.")
        power = (1.0, 0.0, -1.0, power or 0.0)[job.choice("METHOD")]
        with opened_stack(job, "mean", "estimate") as (stack, crs):
            path = job.raster_output("OUTPUT")
            upscaler = Upscaler(stack.grid, *blocks, power, (job.number("COVERAGE") or 0) / 100, stack.categories)
            job.note(upscaler.description)
            run = {**stack.run, **upscaler.describe()}
            first = write_derived(
                path, lambda index: upscaler(stack.realization(index)), stack.realizations, upscaler.grid, crs, run, job
            )
        style_stack(job, "OUTPUT", path, first, stack.run.get("field") or tr("value"), stack.categories)
