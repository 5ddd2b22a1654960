"""Indicator kriging of the probabilities of thresholds."""

from __future__ import annotations

from ....core.common.messages import Message
from ...common.translation import tr
from ...parameters import shared
from ...parameters.definitions import Parameter
from ...running.job import Job
from ..algorithm import Algorithm


class IndicatorKrige(Algorithm):
    """The algorithm `wellgrid:indicatorkrige`, which runs the workflow `indicator_krige`."""

    ID = "indicatorkrige"
    GROUP = "kriging"
    TITLE = Message("Indicator kriging")
    TAGS = Message("probability, threshold, cutoff, exceedance, order relations")
    HELP = Message(
        "Maps the probability of each threshold by kriging whether each well passes it. Probabilities are then "
        "corrected to lie from 0 to 1 and to agree with each other.\n"
        "Each threshold gets its own model, or all take the one that you give. It assumes nothing of the histogram, "
        "but ignores how far a well is from a threshold: with few wells, multi-Gaussian kriging is better."
    )

    def parameters(self) -> list[Parameter]:
        return [
            *shared.wells(),
            shared.thresholds(),
            *shared.grid(),
            *shared.targets(),
            *shared.model(),
            *shared.kriging_search(),
            *shared.estimate_outputs(tr("A band for each threshold, from 0 to 1.")),
        ]

    def execute(self, job: Job) -> None:
        from ....core.workflows.kriging import indicator_krige
        from ...inputs.targets import read_estimate_arguments
        from ...inputs.wells import read_wells
        from ...outputs.results import write_estimates

        source = read_wells(job)
        targets, arguments = read_estimate_arguments(job, source)
        write_estimates(
            job, source, targets, indicator_krige(source.wells, thresholds=job.text("THRESHOLDS"), **arguments)
        )
