from __future__ import annotations

from ....core.common.errors import InputError
from ....core.common.messages import Message
from ...common.translation import tr
from ...parameters import reservoir, shared
from ...parameters.definitions import Parameter, advanced, integer, number, raster_output
from ...running.job import Job
from ..algorithm import Algorithm


class TrueDepth(Algorithm):
    ID = "truedepth"
    GROUP = "data"
    TITLE = Message("Stack back to true depth")
    TAGS = Message("stratigraphic, restore, fold, structure, depth slice")
    HELP = Message(
        "Carries realizations that were made in stratigraphic positions to level layers of true Z. Cells above the "
        "top or below the base are NoData. To get the two surfaces from wells, krige the top and the base that "
        "zone averages give."
    )

    def parameters(self) -> list[Parameter]:
        return [
            shared.stack(tr("Realizations"), tr("A 3-D stack whose Z is a stratigraphic position.")),
            *reservoir.surface_rasters(),
            reservoir.layering(),
            *advanced(
                number("TOP", tr("Top as a number"), tr("In place of its raster.")),
                number("BASE", tr("Base as a number"), tr("In place of its raster.")),
                number("Z_MIN", tr("Lowest Z"), tr("Empty: that of the two surfaces.")),
                number("Z_MAX", tr("Highest Z"), tr("Empty: that of the two surfaces.")),
                integer("LAYERS", tr("Layers"), tr("Empty: about as thick as the input's, up to 200.")),
            ),
            raster_output("OUTPUT", tr("Realizations in true depth"), tr("A stack with level layers.")),
        ]

    def execute(self, job: Job) -> None:
        from ....core.reservoir.geomechanics.derived import LevelLayers
        from ....core.reservoir.logs.zones import Layering
        from ....core.workflows.files import write_derived
        from ...inputs.rock import opened_stack, read_quantity
        from ...styles.stacks import style_stack

        with opened_stack(job, "median", "estimate", "most likely") as (stack, crs):
            path, (top, base) = job.raster_output("OUTPUT"), (read_quantity(job, name, crs) for name in ("TOP", "BASE"))
            if top is None or base is None:
                raise InputError("Give the top and the base, each as a raster or a number.")
            limits, layering = (job.number("Z_MIN"), job.number("Z_MAX")), Layering(job.choice("METHOD"))
            level = LevelLayers(stack.grid, top, base, layering, limits, job.optional_integer("LAYERS"), job)
            first = write_derived(
                path, lambda index: level(stack.realization(index)), stack.realizations, level.grid, crs, stack.run, job
            )
        style_stack(job, "OUTPUT", path, first, stack.run.get("field") or tr("value"), stack.categories)
