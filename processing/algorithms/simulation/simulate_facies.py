"""Sequential indicator simulation of facies."""

from __future__ import annotations

from ....core.common.messages import Message
from ...common.translation import tr
from ...parameters import shared
from ...parameters.definitions import Parameter, advanced, explained, integer, name_field, raster_output, text
from ...running.job import Job
from ..algorithm import Algorithm


class SimulateFacies(Algorithm):
    """The algorithm `wellgrid:simulatefacies`, which runs the workflow `simulate_facies`."""

    ID = "simulatefacies"
    GROUP = "simulation"
    TITLE = Message("Simulate facies")
    TAGS = Message("sequential indicator, sis, categories, lithology, rock type, stochastic")
    HELP = Message(
        "Draws equally likely maps of rock types that honor the wells, by sequential indicator simulation in 2-D or "
        "3-D. The realizations differ in their proportions and variograms too, as far as the wells leave those in "
        "doubt. Proportions or a model that you give are taken as true.\n"
        "Summarize the output to get each one's probability and the most likely, or give it to a simulation to "
        "model a property within each facies."
    )

    def parameters(self) -> list[Parameter]:
        categories = name_field("FIELD", tr("Facies"), tr("A field of names or whole numbers."), optional=False)
        commonest = tr("A block takes its commonest facies.")
        proportions = tr("One for each category, in order of name or number. Empty: each realization draws its own.")
        return [
            *(categories if each.name() == "FIELD" else each for each in shared.wells()),
            *shared.grid(),
            integer("REALIZATIONS", tr("Realizations"), tr("How many maps to draw."), 100),
            *shared.model(),
            *advanced(text("PROPORTIONS", tr("Proportions"), proportions)),
            *shared.ensemble(mirrored=None),
            *shared.search(),
            *advanced(*(explained(each, f"{each.help()} {commonest}") for each in shared.blocks())),
            raster_output(
                "OUTPUT", tr("Facies realizations"), tr("A stack of codes, with a band for each realization.")
            ),
        ]

    def execute(self, job: Job) -> None:
        from ....core.workflows.facies import simulate_facies
        from ...inputs.arguments import read_ensemble
        from ...inputs.grid import read_grid
        from ...inputs.wells import read_wells
        from ...styles.stacks import style_stack

        path, source = job.raster_output("OUTPUT"), read_wells(job, categories={"FIELD": None})
        simulate_facies(
            source.wells, read_grid(job, source.frame), **read_ensemble(job), **job.keywords("PROPORTIONS"), output=path
        )
        style_stack(job, "OUTPUT", source.field)
