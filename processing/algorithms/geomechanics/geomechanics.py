"""Rock strength, elastic moduli and the compaction coefficient from porosity."""

from __future__ import annotations

from ....core.common.messages import Message
from ...common.translation import tr
from ...parameters import reservoir, shared
from ...parameters.definitions import Parameter, choice, raster_output
from ...running.job import Job
from ..algorithm import Algorithm


class Geomechanics(Algorithm):
    """The algorithm `wellgrid:geomechanics`, which runs the workflow `geomechanics`."""

    ID = "geomechanics"
    GROUP = "geomechanics"
    TITLE = Message("Rock properties from porosity")
    TAGS = Message("ucs, strength, young, poisson, bulk, shear, modulus, compressibility")
    HELP = Message(
        "Turns each porosity realization into rock strength, an elastic modulus or the compaction coefficient, by the "
        "relations of Gutiérrez-García. Summarize afterward: they are not linear.\n"
        "The default constants are from one tight reservoir in Mexico, and give dynamic moduli. Replace them by "
        "calibrating on your own logs."
    )

    def parameters(self) -> list[Parameter]:
        return [
            shared.stack(tr("Porosity"), tr("A raster, or a stack of realizations.")),
            choice(
                "PROPERTY",
                tr("Property"),
                tr("Its unit is in the bands' metadata."),
                reservoir.property_names(),
            ),
            *reservoir.rock(),
            raster_output("OUTPUT", tr("Rock property"), tr("A stack of the same shape.")),
        ]

    def execute(self, job: Job) -> None:
        from ....core.workflows.rock import geomechanics
        from ...inputs.arguments import raster_file, read_rock_arguments
        from ...styles.stacks import style_stack

        porosity, path = raster_file(job.raster("INPUT")), job.raster_output("OUTPUT")
        result = geomechanics(porosity, job.choice("PROPERTY"), **read_rock_arguments(job), output=path, feedback=job)
        style_stack(job, "OUTPUT", result.run["field"])
