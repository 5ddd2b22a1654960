"""The import of LAS well logs as points."""

from __future__ import annotations

from typing import TYPE_CHECKING

from qgis.core import (
    QgsProcessingParameterCrs,
    QgsProcessingParameterFile,
)

from ....core.common.feedback import Portion
from ....core.common.messages import Message
from ...common.translation import tr
from ...parameters.definitions import (
    POINTS,
    Parameter,
    advanced,
    choice,
    explained,
    field,
    number,
    table,
    vector_output,
)
from ...parameters.units import in_z_units
from ...running.job import Job
from ..algorithm import Algorithm

if TYPE_CHECKING:
    from ....core.common.arrays import Array


class ImportLas(Algorithm):
    """The algorithm `wellgrid:importlas`, which runs the workflow `import_las`."""

    ID = "importlas"
    GROUP = "data"
    TITLE = Message("Import LAS logs")
    TAGS = Message("las, well log, petrophysics, deviation survey, minimum curvature, density porosity")
    HELP = Message(
        "Reads LAS 1.2, 2.0 and 3.0 files into points, one for each depth, with a field for each curve. Porosity, "
        "density and sonic are recognized by their usual names and brought to standard units; the log says how.\n"
        "Positions come from a survey with a well head, from position curves, or from the header. A file that cannot "
        "be read is named, and the others are kept."
    )

    def parameters(self) -> list[Parameter]:
        behavior, guessed = QgsProcessingParameterFile.Behavior, tr("Empty: guessed from the header.")
        kinds = f"{tr('LAS files')} (*.las *.LAS);;{tr('All files')} (*)"  # only the last lets a folder through
        file = QgsProcessingParameterFile("INPUT", tr("LAS file"), behavior.File, optional=True, fileFilter=kinds)
        folder = QgsProcessingParameterFile("FOLDER", tr("Folder of LAS files"), behavior.Folder, optional=True)
        return [
            explained(file, tr("One file. The path of a folder will do too.")),
            explained(folder, tr("Every file in it and below it that ends in .las.")),
            explained(
                QgsProcessingParameterCrs("CRS", tr("CRS"), optional=True),
                tr("Of the positions in the files, and of the output. Empty: that of the well heads."),
            ),
            table(
                "WELL_HEADS",
                tr("Well heads"),
                tr("Points, or a table of X and Y, with the wells' names in any column."),
            ),
            table(
                "SURVEYS",
                tr("Deviation surveys"),
                tr("A table of well, measured depth, inclination, and azimuth from grid north."),
            ),
            number(
                "STEP",
                in_z_units(tr("Resample to a step of")),
                tr("Averages over this much measured depth. Empty: every sample."),
            ),
            number(
                "MATRIX_DENSITY",
                tr("Matrix density"),
                tr("In g/cm³, for porosity where a file has none: 2.65 for sandstone, 2.71 for limestone."),
                2.65,
            ),
            *advanced(
                number("FLUID_DENSITY", tr("Fluid density"), tr("In g/cm³."), 1.0),
                choice(
                    "DEPTH_UNIT",
                    tr("Unit of depth"),
                    tr("Of the output. Files in another are converted."),
                    [tr("Meters"), tr("Feet")],
                ),
                field("HEAD_ELEVATION_FIELD", tr("Elevation of the depth datum"), guessed, parent="WELL_HEADS"),
                field("SURVEY_DEPTH_FIELD", tr("Measured depth of the surveys"), guessed, parent="SURVEYS"),
                field("SURVEY_INCLINATION_FIELD", tr("Inclination"), guessed, parent="SURVEYS"),
                field("SURVEY_AZIMUTH_FIELD", tr("Azimuth"), guessed, parent="SURVEYS"),
            ),
            vector_output(
                "OUTPUT", tr("Log samples"), tr("Points with well, md, x, y, z as elevation, and the curves."), POINTS
            ),
        ]

    def execute(self, job: Job) -> None:
        from ....core.workflows.importing import import_las
        from ...inputs.features import read_layer_table
        from ...inputs.frame import Frame, crs_of, crs_wkt, given_crs, qgis_crs
        from ...outputs.vectors import write_points

        paths = [job.file(name) for name in ("INPUT", "FOLDER") if job.is_set(name)]
        crs = given_crs(job)
        heads_crs = crs_of(job.source("WELL_HEADS")) if job.is_set("WELL_HEADS") else crs

        def reproject(points: Array, source: str, target: str) -> Array:
            """Use the datum transformations that the project has chosen."""
            return Frame(job, qgis_crs(source, heads_crs), qgis_crs(target, crs, heads_crs)).points(points)

        samples = import_las(
            paths,
            crs=crs_wkt(crs),
            well_heads=read_layer_table(job, "WELL_HEADS", with_points=True) if job.is_set("WELL_HEADS") else None,
            surveys=read_layer_table(job, "SURVEYS") if job.is_set("SURVEYS") else None,
            depth_unit=("meters", "feet")[job.choice("DEPTH_UNIT")],
            **job.keywords("STEP", "MATRIX_DENSITY", "FLUID_DENSITY", "HEAD_ELEVATION_FIELD"),
            **job.keywords("SURVEY_DEPTH_FIELD", "SURVEY_INCLINATION_FIELD", "SURVEY_AZIMUTH_FIELD"),
            reproject=reproject,
            feedback=Portion(job, 0, 0.4),
        )
        write_points(job, "OUTPUT", samples, qgis_crs(samples.crs, crs, heads_crs), 0.4)
