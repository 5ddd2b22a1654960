from __future__ import annotations

from qgis.core import (
    QgsGeometry,
    QgsPoint,
    QgsProcessingParameterCrs,
    QgsProcessingParameterFile,
    QgsWkbTypes,
)

from ....core.common.errors import InputError
from ....core.common.feedback import Portion
from ....core.common.messages import Message
from ...common.compatibility import make_field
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
from ...running.job import Job
from ..algorithm import Algorithm


class ImportLas(Algorithm):
    ID = "importlas"
    GROUP = "data"
    TITLE = Message("Import LAS logs")
    TAGS = Message("las, well log, petrophysics, deviation survey, minimum curvature, density porosity")
    HELP = Message(
        "Reads LAS 1.2 and 2.0 files into points, one for each depth, with a field for each curve. Porosity, density "
        "and sonic are recognized by their usual names and brought to standard units; the log says how.\n"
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
                "STEP", tr("Resample to a step of"), tr("Averages over this much measured depth. Empty: every sample.")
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
        from pathlib import Path

        from ....core.formats.las import las_paths
        from ....core.reservoir.logs.curves import FOOT
        from ....core.reservoir.logs.placing import place
        from ....core.reservoir.logs.reading import LogSettings, WellMessages, read_logs, resampled, sample_table
        from ...inputs.well_heads import read_surface
        from ...outputs.vectors import write_features

        given = [
            Path(self.parameterAsFile(job.parameters, name, job.context))
            for name in ("INPUT", "FOLDER")
            if job.is_set(name)
        ]
        if not given:
            raise InputError("Give a LAS file, or a folder of them.")
        densities = (job.number(name) or 0.0 for name in ("MATRIX_DENSITY", "FLUID_DENSITY"))
        settings, messages = (
            LogSettings((1.0, FOOT)[job.choice("DEPTH_UNIT")], job.number("STEP"), *densities),
            WellMessages(),
        )
        paths = list(dict.fromkeys(path.resolve() for each in given for path in las_paths(each)))
        logs = read_logs(paths, settings, messages, Portion(job, 0, 0.4))
        surface, crs = read_surface(job, logs, settings.meters)
        for log in logs:
            log.positions = place(log, surface, messages)
        messages.tell(job)
        names, rows = sample_table(
            [resampled(log, settings.step) if settings.step else log for log in logs],
            settings.meters,
            Portion(job, 0.4, 1),
        )
        fields = [make_field(name, float if index else str) for index, name in enumerate(names)]
        points = ((QgsGeometry(QgsPoint(*row[2:5])) if row[2] == row[2] else None, row) for row in rows)
        write_features(job, "OUTPUT", fields, QgsWkbTypes.Type.PointZ, crs, points)
