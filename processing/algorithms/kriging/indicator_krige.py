from __future__ import annotations

from ....core.feedback import Portion
from ....core.messages import Message
from ... import parameters
from ...algorithm import Algorithm
from ...definitions import Parameter
from ...job import Job
from ...translation import tr


class IndicatorKrige(Algorithm):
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
            *parameters.wells(),
            parameters.thresholds(),
            *parameters.grid(),
            *parameters.targets(),
            *parameters.model(),
            *parameters.kriging_search(),
            *parameters.estimate_outputs(tr("A band for each threshold, from 0 to 1.")),
        ]

    def execute(self, job: Job) -> None:
        from ....core.estimation.indicators import IndicatorKriging
        from ....core.simulation.thresholds import parse_thresholds
        from ...inputs.settings import read_model_record, read_search
        from ...inputs.wells import read_wells
        from ...outputs.estimates import EstimateOutputs

        source, thresholds = read_wells(job), parse_thresholds(job.text("THRESHOLDS"))
        record = read_model_record(job, source)
        outputs = EstimateOutputs(job, source, record)
        outputs.write(IndicatorKriging(outputs.wells, record, thresholds, read_search(job), Portion(job, 0, 0.3)), 0.3)
