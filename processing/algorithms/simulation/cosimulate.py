"""Gaussian simulation of several related properties."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsProcessingParameterFolderDestination

from ....core.common.feedback import Portion
from ....core.common.messages import Message
from ...common.translation import tr
from ...parameters import shared
from ...parameters.definitions import Parameter, advanced, explained, field, integer, report_output, text
from ...running.job import Job
from ..algorithm import Algorithm


class Cosimulate(Algorithm):
    """The algorithm `wellgrid:cosimulate`, which runs the workflow `cosimulate`."""

    ID = "cosimulate"
    GROUP = "simulation"
    TITLE = Message("Simulate related properties")
    TAGS = Message("cosimulation, joint, correlation, multivariate, porosity, saturation, thickness, realizations")
    HELP = Message(
        "Draws realizations of several fields together, in 2-D or 3-D. Each keeps its own histogram, limits and "
        "range, and together they keep the correlations that the wells show. A well may lack some of the fields.\n"
        "Use it where properties are multiplied or cut off together, as in volumes: simulated apart, related "
        "properties give too narrow a range. The stacks stay in step through volumes, exports and geomechanics."
    )

    def parameters(self) -> list[Parameter]:
        layer, _, *reading = shared.wells()
        several = tr("Two or more fields of values, such as thickness, porosity and saturation.")
        fields = field("FIELDS", tr("Properties"), several, optional=False)
        fields.setAllowMultiple(True)
        limits = tr("Such as sw=0.1..1; top=1500.. Empty: amounts are not negative, and fractions do not pass 1.")
        folder = QgsProcessingParameterFolderDestination("OUTPUT", tr("Folder of realizations"))
        return [
            layer,
            fields,
            *reading,
            *shared.grid(),
            integer("REALIZATIONS", tr("Realizations"), tr("How many maps to draw."), 100),
            *advanced(text("LIMITS", tr("Possible values"), limits)),
            *shared.ensemble(mirrored=False),
            *shared.search(),
            *(each for each in shared.logs_and_blocks() if each.name() in ("Z_MARGIN", "AVERAGE_TO_LAYERS")),
            explained(folder, tr("It gets a stack for each field, named after it.")),
            report_output(tr("The wells' cross plots beside those of the realizations, and each field's model.")),
        ]

    def execute(self, job: Job) -> None:
        from ....core.workflows.cosimulation import cosimulate
        from ...inputs.arguments import read_related
        from ...inputs.wells import read_fields
        from ...reports.related import related_report
        from ...styles.stacks import style_in_folder

        sources, report_path = read_fields(job, job.field_names("FIELDS")), job.file_output("REPORT")
        folder, finals = self.parameterAsString(job.parameters, "OUTPUT", job.context), {}

        def staged(file: str) -> Path:
            path = job.stack_in_folder(final := Path(folder, file))
            finals[path] = final
            return path

        result = cosimulate(
            {source.field: source.wells for source in sources},
            **read_related(job, sources[0].frame),
            **job.keywords("LIMITS", "MIRRORED", "Z_MARGIN", "AVERAGE_TO_LAYERS"),
            output=staged,
            feedback=Portion(job, 0, 0.95),
        )
        job.results["OUTPUT"] = folder
        for name, (path, final) in zip(result, finals.items()):
            style_in_folder(job, path, final, name)
        if report_path:
            related_report(job, sources[0], result).write(report_path)
