from __future__ import annotations

from ....core.common.errors import InputError
from ....core.common.messages import Message
from ...common.translation import tr
from ...parameters import reservoir, shared
from ...parameters.definitions import Parameter, choice, raster_output
from ...running.job import Job
from ..algorithm import Algorithm


class Geomechanics(Algorithm):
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
        from ....core.reservoir.geomechanics.derived import RockProperty, some_values
        from ....core.reservoir.geomechanics.rock import Property, porosity_factor
        from ....core.workflows.files import write_derived
        from ...inputs.rock import opened_stack, read_constants, read_is_percent
        from ...styles.stacks import style_stack

        rock, wanted = read_constants(job), Property(job.choice("PROPERTY"))
        with opened_stack(job, "median", "estimate") as (stack, crs):
            if stack.run.get("unit"):
                raise InputError(
                    "The input holds {field}, not porosity. Choose a porosity stack.", field=stack.run.get("field")
                )
            path, sample = job.raster_output("OUTPUT"), some_values(stack)
            derived = RockProperty(stack, rock, wanted, porosity_factor(sample, read_is_percent(job), job))
            rock.check(sample * derived.factor, job)
            first = write_derived(
                path, derived.realization, stack.realizations, stack.grid, crs, derived.describe(stack.run), job
            )
        style_stack(job, "OUTPUT", path, first, wanted.label)
