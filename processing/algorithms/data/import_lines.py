"""The import of faults and outlines from a mapping or modeling program."""

from __future__ import annotations

from qgis.core import QgsProcessingOutputDefinition, QgsProcessingOutputNumber, QgsWkbTypes

from ....core.common.messages import Message
from ...common.translation import tr
from ...parameters import shared
from ...parameters.definitions import LINES, POLYGONS, Parameter, vector_output
from ...running.job import Job
from ...running.line_files import line_geometries, polygon_geometries
from ..algorithm import Algorithm


class ImportLines(Algorithm):
    """The algorithm `wellgrid:importlines`, which runs the workflow `import_lines`."""

    ID = "importlines"
    GROUP = "data"
    TITLE = Message("Import faults and outlines")
    TAGS = Message("irap, zmap, petrel, rms, kingdom, fault polygons, boundary, lease, vertices, load, open")
    HELP = Message(
        "Makes lines from Irap polygons, ZMAP+ lines or a table of vertices with an id, and polygons from those that "
        "are closed. Faults, boundaries and the polygons of volumes also take these files directly."
    )

    def parameters(self) -> list[Parameter]:
        explanation = tr("Irap polygons, ZMAP+ lines, or a table with X, Y and an id or a name for each line.")
        return [
            *shared.exported_file(tr("File of lines"), explanation),
            vector_output("OUTPUT", tr("Lines"), tr("Every line, with its name or id."), LINES),
            vector_output("OUTPUT_POLYGONS", tr("Polygons"), tr("The areas that closed lines enclose."), POLYGONS),
        ]

    def outputs(self) -> list[QgsProcessingOutputDefinition]:
        return [
            QgsProcessingOutputNumber("COUNT", tr("Lines found")),
            QgsProcessingOutputNumber("POLYGON_COUNT", tr("Polygons found")),
        ]

    def execute(self, job: Job) -> None:
        from ....core.workflows.surfaces import import_lines
        from ...inputs.frame import crs_wkt, given_crs
        from ...outputs.vectors import write_table
        from ...styles.apply import style_plainly

        crs = given_crs(job)
        found = import_lines(job.file("INPUT"), crs=crs_wkt(crs), feedback=job)
        columns = {"name": found.names, **found.attributes}
        for output, kind, geometries in (
            ("OUTPUT", QgsWkbTypes.Type.LineString, line_geometries(found.lines)),
            ("OUTPUT_POLYGONS", QgsWkbTypes.Type.MultiPolygon, polygon_geometries(found.shapes)),
        ):
            own = {name: [cells[index] for index in geometries] for name, cells in columns.items()}
            write_table(job, output, own, geometries.values(), kind, crs)
            style_plainly(job, output)
        job.set_numbers({"COUNT": len(found.lines), "POLYGON_COUNT": len(found.shapes)})
