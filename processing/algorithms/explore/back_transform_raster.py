from __future__ import annotations

from qgis.core import (
    QgsProcessingParameterRasterLayer,
)

from ....core.messages import Message
from ... import parameters
from ...algorithm import Algorithm
from ...definitions import (
    Parameter,
    explained,
    raster_output,
)
from ...job import Job
from ...translation import tr


class BackTransformRaster(Algorithm):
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
            explained(QgsProcessingParameterRasterLayer("INPUT", tr("Scores")), tr("A raster or a realization stack.")),
            parameters.score_table(),
            raster_output("OUTPUT", tr("Back-transformed"), tr("The same bands, in the property's unit.")),
        ]

    def execute(self, job: Job) -> None:
        from ....core.formats.rasters import back_transform_file
        from ...inputs.tables import read_score_table
        from ...outputs.rasters import style_stack

        scores, path = job.raster("INPUT"), job.raster_output("OUTPUT")
        style_stack(
            job, "OUTPUT", path, back_transform_file(scores.source(), path, read_score_table(job), job), tr("Values")
        )
