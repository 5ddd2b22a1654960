"""The back-transform of a raster of normal scores."""

from __future__ import annotations

from ....core.common.messages import Message
from ...common.translation import tr
from ...parameters import shared
from ...parameters.definitions import Parameter, raster_output
from ...running.job import Job
from ..algorithm import Algorithm


class BackTransformRaster(Algorithm):
    """The algorithm `wellgrid:backtransformraster`, which runs the workflow `back_transform_raster`."""

    ID = "backtransformraster"
    GROUP = "explore"
    TITLE = Message("Normal scores back to values (raster)")
    TAGS = Message("inverse, gaussian anamorphosis, backtr")
    HELP = Message(
        "Reads every band of a raster of normal scores through their table. Realizations, medians and quantiles "
        "come back as such. A mean does not."
    )

    def parameters(self) -> list[Parameter]:
        return [
            shared.stack(tr("Scores"), tr("A raster or a realization stack.")),
            shared.score_table(),
            raster_output("OUTPUT", tr("Back-transformed"), tr("The same bands, in the property's unit.")),
        ]

    def execute(self, job: Job) -> None:
        from ....core.workflows.scores import back_transform_raster
        from ...inputs.arguments import raster_file
        from ...inputs.features import read_layer_table
        from ...styles.stacks import style_stack

        scores, path = raster_file(job.raster("INPUT")), job.raster_output("OUTPUT")
        back_transform_raster(scores, read_layer_table(job, "TABLE"), output=path, feedback=job)
        style_stack(job, "OUTPUT", tr("Values"))
