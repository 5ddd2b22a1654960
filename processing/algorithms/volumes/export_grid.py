"""The export of a stack as GRDECL, ZMAP+, Geo-EAS or Irap."""

from __future__ import annotations

from qgis.core import (
    QgsProcessing,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterMultipleLayers,
)

from ....core.common.endings import EXPORT_FORMATS
from ....core.common.messages import Message
from ...common.translation import tr
from ...parameters import reservoir, shared
from ...parameters.definitions import Parameter, advanced, arranged, explained, flag, integer, number, text
from ...running.job import Job
from ..algorithm import Algorithm


class ExportGrid(Algorithm):
    """The algorithm `wellgrid:exportgrid`, which runs the workflow `export_grid`."""

    ID = "exportgrid"
    GROUP = "volumes"
    TITLE = Message("Export a grid")
    TAGS = Message("eclipse, grdecl, corner point, opm flow, petrel, zmap, gslib, geo-eas, simulator")
    HELP = Message(
        "Writes a stack as an Eclipse corner-point grid with its properties (GRDECL), as a ZMAP+ or Irap map, or as a "
        "Geo-EAS grid for GSLIB. GRDECL needs the top and the base or thickness, unless the stack's layers are in true "
        "depth. Pore compressibility becomes ROCKNUM regions and their ROCK table, in files beside the grid's."
    )

    def parameters(self) -> list[Parameter]:
        kinds = ";;".join(f"{name} (*{' *'.join(endings)})" for name, endings in EXPORT_FORMATS.items())
        rasters = QgsProcessing.SourceType.TypeRaster
        parameters = [
            shared.stack(tr("Stack"), tr("Realizations, finished maps or any raster. Its grid is the one written.")),
            explained(
                QgsProcessingParameterEnum("FORMAT", tr("Format"), list(EXPORT_FORMATS), optional=True),
                tr("Empty: by the ending of the file's name."),
            ),
            integer("REALIZATION", tr("Realization"), tr("From 1. Empty: the first, or all of them in Geo-EAS.")),
            text("STATISTIC", tr("Statistic"), tr("Of finished maps, such as mean or q10. Empty: the first band's.")),
            explained(
                QgsProcessingParameterMultipleLayers("PROPERTIES", tr("More properties"), rasters, optional=True),
                tr("Further stacks or rasters, in any CRS, for GRDECL and Geo-EAS."),
            ),
            text(
                "KEYWORDS",
                tr("Keywords"),
                tr("One for each property, such as PORO; PERMX. Empty: from their fields, where that is certain."),
            ),
            *reservoir.geometry(),
            number(
                "REFERENCE_PRESSURE",
                tr("Reference pressure"),
                tr("For ROCK, in MPa: that at which the porosity holds, usually the initial one. Empty: 1 atmosphere."),
            ),
            *advanced(
                explained(
                    QgsProcessingParameterEnum(
                        "DECK_UNITS",
                        tr("Units of the deck"),
                        [tr("METRIC, with bar"), tr("FIELD, with psi")],
                        optional=True,
                    ),
                    tr("For ROCK: bar or psi. Empty: FIELD for a map in feet, and otherwise METRIC."),
                ),
                flag("PROPERTIES_ONLY", tr("Properties only"), tr("For GRDECL: an include file with no geometry.")),
                integer("LAYER", tr("Layer"), tr("For ZMAP+ or Irap from a 3-D stack, from 1.")),
                flag(
                    "ZMAP_EDGES",
                    tr("ZMAP+ limits at the cells' edges"),
                    tr("As QGIS and GDAL read them. Off: at the nodes."),
                ),
                flag("COORDINATES", tr("Add coordinates"), tr("For Geo-EAS: columns x, y and z after the properties.")),
            ),
            explained(
                QgsProcessingParameterFileDestination("OUTPUT", tr("Grid file"), kinds),
                tr("A text file, except in Irap binary."),
            ),
        ]
        return arranged(parameters, hidden=("KEYWORDS", "REFERENCE_PRESSURE"))

    def execute(self, job: Job) -> None:
        from ....core.workflows.exports import export_grid
        from ...inputs.arguments import raster_file, read_amounts, read_geometry

        export_grid(
            raster_file(job.raster("INPUT")),
            job.stage("OUTPUT", self.parameterAsFileOutput(job.parameters, "OUTPUT", job.context)),
            properties=[raster_file(layer) for layer in job.rasters("PROPERTIES")],
            statistic=job.optional_text("STATISTIC"),
            **job.keywords(
                "FORMAT", "REALIZATION", "KEYWORDS", "PROPERTIES_ONLY", "LAYER", "ZMAP_EDGES", "COORDINATES"
            ),
            **job.keywords("REFERENCE_PRESSURE", "DECK_UNITS"),
            **read_amounts(job, "TOP", "BASE", "THICKNESS"),
            **read_geometry(job),
            feedback=job,
        )
