from __future__ import annotations

from qgis.core import QgsCoordinateReferenceSystem, QgsGeometry, QgsPointXY, QgsWkbTypes

from ....core.messages import Message
from ... import parameters
from ...algorithm import Algorithm
from ...compatibility import make_field
from ...definitions import POINTS, POLYGONS, Parameter, vector_output
from ...job import Job
from ...translation import tr


class SampleData(Algorithm):
    ID = "sampledata"
    GROUP = "data"
    TITLE = Message("Create a synthetic sample field")
    TAGS = Message("example, demo, tutorial, synthetic, wells")
    HELP = Message(
        "Makes a synthetic oil field to try WellGrid on: 70 wells and a boundary in UTM zone 31 north. "
        "The values are simulated, and none was measured. Each seed gives another field."
    )

    def parameters(self) -> list[Parameter]:
        wells = tr("Points with porosity as a fraction, permeability in mD and thickness in meters.")
        return [
            parameters.seed(),
            vector_output("OUTPUT", tr("Synthetic wells"), wells, POINTS),
            vector_output("OUTPUT_BOUNDARY", tr("Synthetic boundary"), tr("The outline of the field."), POLYGONS),
        ]

    def execute(self, job: Job) -> None:
        from ....core.sample_field import CRS, make_sample_field
        from ...outputs.vectors import write_features

        field = make_sample_field(job.integer("SEED"))
        crs, origin = QgsCoordinateReferenceSystem(CRS), make_field("source", str)
        columns = [make_field("well", str), *(make_field(name, float) for name in field.properties), origin]
        wells = (
            (QgsGeometry.fromPointXY(QgsPointXY(*position)), [name, *values, "synthetic"])
            for position, name, *values in zip(field.coordinates, field.names, *field.properties.values())
        )
        write_features(job, "OUTPUT", columns, QgsWkbTypes.Type.Point, crs, wells)
        outline = QgsGeometry.fromPolygonXY([[QgsPointXY(*corner) for corner in field.boundary]])
        write_features(job, "OUTPUT_BOUNDARY", [origin], QgsWkbTypes.Type.Polygon, crs, [(outline, ["synthetic"])])
        job.log(Message("This field is synthetic. None of its values was measured."))
