"""The back-transform of a field of normal scores."""

from __future__ import annotations

from qgis.core import (
    QgsProcessingParameterFeatureSource,
)

from ....core.common.messages import Message
from ...common.translation import tr
from ...parameters import shared
from ...parameters.definitions import TABLES, Parameter, explained, field, vector_output
from ...running.job import Job
from ..algorithm import Algorithm


class BackTransform(Algorithm):
    """The algorithm `wellgrid:backtransform`, which runs the workflow `back_transform`."""

    ID = "backtransform"
    GROUP = "explore"
    TITLE = Message("Normal scores back to values (field)")
    TAGS = Message("inverse, gaussian anamorphosis, backtr")
    HELP = Message(
        "Adds a field, value, by reading a field of normal scores through their table. A median or a quantile "
        "comes back as one. A mean does not."
    )

    def parameters(self) -> list[Parameter]:
        return [
            explained(QgsProcessingParameterFeatureSource("INPUT", tr("Layer"), [TABLES]), tr("Any layer or table.")),
            field("FIELD", tr("Scores"), tr("The field of normal scores."), optional=False),
            shared.score_table(),
            vector_output("OUTPUT", tr("Back-transformed"), tr("The layer with the field value."), TABLES),
        ]

    def execute(self, job: Job) -> None:
        from ....core.data.fields import find_field
        from ....core.workflows.scores import back_transform
        from ...inputs.features import all_features, read_layer_table, table_of_features
        from ...inputs.frame import crs_of
        from ...outputs.vectors import with_new_fields, write_features

        source = job.source("INPUT")
        features, name = list(all_features(source)), find_field(source.fields().names(), job.text("FIELD"))
        table = table_of_features(job, "INPUT", features, [name])
        values = back_transform(table.numbers(name, feedback=job)[0], read_layer_table(job, "TABLE"), feedback=job)
        rows = ((each.geometry(), [*each.attributes(), value]) for each, value in zip(features, values))
        columns = with_new_fields(job, source.fields(), ["value"])
        write_features(job, "OUTPUT", columns, source.wkbType(), crs_of(source), rows)
