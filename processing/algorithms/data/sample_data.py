"""The synthetic sample field: wells, boundary, faults, seismic and logs."""

from __future__ import annotations

from pathlib import Path

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsGeometry,
    QgsPointXY,
    QgsProcessingParameterFolderDestination,
    QgsWkbTypes,
)

from ....core.common.errors import WellGridError
from ....core.common.libraries import library
from ....core.common.messages import Message
from ...common.translation import tr
from ...parameters import shared
from ...parameters.definitions import LINES, POINTS, POLYGONS, Parameter, explained, raster_output, vector_output
from ...running.job import Job
from ..algorithm import Algorithm


class SampleData(Algorithm):
    """The algorithm `wellgrid:sampledata`, which runs the workflow `sample_data`."""

    ID = "sampledata"
    GROUP = "data"
    TITLE = Message("Create a synthetic sample field")
    TAGS = Message("example, demo, tutorial, synthetic, wells")
    HELP = Message(
        "Makes a synthetic oil field to try WellGrid on: 70 wells, a boundary, two faults and a seismic attribute in "
        "UTM zone 31 north. "
        "The values are simulated, and none was measured. Each seed gives another field."
    )

    def parameters(self) -> list[Parameter]:
        wells = tr("Points with porosity as a fraction, permeability in mD, thickness in meters and facies.")
        seismic = raster_output(
            "OUTPUT_SEISMIC",
            tr("Synthetic seismic"),
            tr("Acoustic impedance, low where porosity is high."),
            by_default=True,
        )
        logs = QgsProcessingParameterFolderDestination("OUTPUT_LOGS", tr("Synthetic logs"), None, True, False)
        return [
            shared.seed(),
            vector_output("OUTPUT", tr("Synthetic wells"), wells, POINTS),
            vector_output("OUTPUT_BOUNDARY", tr("Synthetic boundary"), tr("The outline of the field."), POLYGONS),
            vector_output("OUTPUT_FAULTS", tr("Synthetic faults"), tr("The thickness steps across them."), LINES),
            seismic,
            explained(logs, tr("A folder of 16 LAS files with density, sonic and gamma ray, and tops.csv.")),
        ]

    def execute(self, job: Job) -> None:
        from ....core.workflows.sample_field import sample_data
        from ....core.workflows.stacks import write_stack
        from ...inputs.frame import crs_wkt
        from ...outputs.vectors import polygon_of, write_points, write_table
        from ...styles.apply import style_plainly
        from ...styles.stacks import style_stack

        made = sample_data(job.integer("SEED"))
        crs, kinds = QgsCoordinateReferenceSystem(made.crs), QgsWkbTypes.Type
        write_points(job, "OUTPUT", made.wells, crs)
        write_table(job, "OUTPUT_BOUNDARY", {"source": ["synthetic"]}, [polygon_of(made.boundary)], kinds.Polygon, crs)
        faults = [QgsGeometry.fromPolylineXY([QgsPointXY(*each) for each in line]) for line in made.faults]
        write_table(job, "OUTPUT_FAULTS", {"source": ["synthetic"] * len(faults)}, faults, kinds.LineString, crs)
        for output in ("OUTPUT", "OUTPUT_BOUNDARY", "OUTPUT_FAULTS"):
            style_plainly(job, output)
        if job.is_set("OUTPUT_SEISMIC"):
            write_stack(made.seismic(job), job.raster_output("OUTPUT_SEISMIC"), crs_wkt(crs))
            style_stack(job, "OUTPUT_SEISMIC", tr("synthetic"))
        if job.is_set("OUTPUT_LOGS"):
            folder = self.parameterAsString(job.parameters, "OUTPUT_LOGS", job.context)
            try:
                library("lasio")
            except WellGridError as error:
                job.warn(Message("No logs were written. {problem}", problem=error.message))
            else:
                made.write_logs(lambda name: job.stage("OUTPUT_LOGS", str(Path(folder, name))))
            job.results["OUTPUT_LOGS"] = folder
        job.log(Message("This field is synthetic. None of its values was measured."))
