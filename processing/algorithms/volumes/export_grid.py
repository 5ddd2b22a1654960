from __future__ import annotations

from contextlib import ExitStack
from pathlib import Path

from qgis.core import (
    QgsProcessing,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterMultipleLayers,
)

from ....core.common.errors import InputError
from ....core.common.messages import Message
from ...common.translation import tr
from ...parameters import reservoir, shared
from ...parameters.definitions import Parameter, advanced, explained, flag, integer, text
from ...running.job import Job
from ..algorithm import Algorithm

_FORMATS = ("GRDECL", "ZMAP+", "Geo-EAS")
_ENDINGS = ((".grdecl", ".inc"), (".zmap", ".zmp"), (".gslib", ".eas", ".out"))


class ExportGrid(Algorithm):
    ID = "exportgrid"
    GROUP = "volumes"
    TITLE = Message("Export a grid")
    TAGS = Message("eclipse, grdecl, corner point, opm flow, petrel, zmap, gslib, geo-eas, simulator")
    HELP = Message(
        "Writes a stack as an Eclipse corner-point grid with its properties (GRDECL), as a ZMAP+ map, or as a Geo-EAS "
        "grid for GSLIB. GRDECL needs the top and the base or thickness, unless the stack's layers are in true depth."
    )

    def parameters(self) -> list[Parameter]:
        kinds = ";;".join(f"{name} (*{' *'.join(endings)})" for name, endings in zip(_FORMATS, _ENDINGS))
        rasters = QgsProcessing.SourceType.TypeRaster
        return [
            shared.stack(tr("Stack"), tr("Realizations, finished maps or any raster. Its grid is the one written.")),
            explained(
                QgsProcessingParameterEnum("FORMAT", tr("Format"), list(_FORMATS), optional=True),
                tr("Empty: by the ending of the file's name."),
            ),
            integer("REALIZATION", tr("Realization"), tr("From 1. Empty: the first, or all of them in Geo-EAS.")),
            text("STATISTIC", tr("Statistic"), tr("Of finished maps, such as mean or q10. Empty: the first band's.")),
            explained(
                QgsProcessingParameterMultipleLayers("PROPERTIES", tr("More properties"), rasters, optional=True),
                tr("Further stacks or rasters, in any CRS, for GRDECL and Geo-EAS."),
            ),
            text(
                "KEYWORDS", tr("Keywords"), tr("One for each property, such as PORO; PERMX. Empty: from their fields.")
            ),
            *reservoir.geometry(),
            *advanced(
                flag("PROPERTIES_ONLY", tr("Properties only"), tr("For GRDECL: an include file with no geometry.")),
                integer("LAYER", tr("Layer"), tr("For ZMAP+ from a 3-D stack, from 1.")),
                flag(
                    "ZMAP_EDGES",
                    tr("ZMAP+ limits at the cells' edges"),
                    tr("As QGIS and GDAL read them. Off: at the nodes."),
                ),
                flag("COORDINATES", tr("Add coordinates"), tr("For Geo-EAS: columns x, y and z after the properties.")),
            ),
            explained(QgsProcessingParameterFileDestination("OUTPUT", tr("Grid file"), kinds), tr("A text file.")),
        ]

    def execute(self, job: Job) -> None:
        from ....core.reservoir.volumes import export
        from ....core.reservoir.volumes.aligned import Aligned
        from ....core.reservoir.volumes.geometry import Geometry, is_upside_down
        from ...inputs.frame import Frame
        from ...inputs.reservoir import read_downward, read_inputs, read_meters, read_properties, stretches_areas

        path = job.stage("OUTPUT", self.parameterAsFileOutput(job.parameters, "OUTPUT", job.context))
        kind, crs = _format(job, path), job.raster("INPUT").crs()
        with ExitStack() as files:
            properties = read_properties(job, files)
            surfaces = read_inputs(job, files, "TOP", "BASE", "THICKNESS")
            if surfaces and kind != "GRDECL":
                job.warn(Message("Only GRDECL holds a top, a base or a thickness. They were ignored."))
                surfaces = {}
            stack, wkt = next(iter(properties.values()))
            inputs = Aligned({**properties, **surfaces}, stack.grid, wkt, job.flag("KEEP_PAIRS"), job)
            chosen = export.chosen_realizations(inputs, job.optional_integer("REALIZATION"), kind == "Geo-EAS", job)
            titles, keywords = (
                export.titles_of(inputs),
                job.text("KEYWORDS").replace(";", " ").replace(",", " ").split(),
            )
            if kind == "ZMAP+":
                export.export_zmap(path, inputs, chosen[0], job.optional_integer("LAYER"), job.flag("ZMAP_EDGES"), job)
            elif kind == "Geo-EAS":
                titles = export.keywords_for(titles, keywords, job) if keywords else titles
                export.export_geoeas(path, inputs, chosen, titles, job.flag("COORDINATES"), job)
            elif job.flag("PROPERTIES_ONLY"):
                flipped = is_upside_down(inputs, read_downward(job), job)
                export.export_properties(
                    path, inputs, chosen[0], export.keywords_for(titles, keywords, job), flipped, job
                )
            elif stretches_areas(crs):
                raise InputError(
                    "A simulator needs true distances. Make or warp the stack in a projected CRS, such as UTM."
                )
            else:
                geometry, meters = (
                    Geometry(inputs, read_downward(job), True, job),
                    read_meters(job, Frame(job, crs, crs), inputs),
                )
                export.export_grdecl(
                    path, inputs, chosen[0], export.keywords_for(titles, keywords, job), geometry, meters, job
                )


def _format(job: Job, path: Path) -> str:
    if job.is_set("FORMAT"):
        return _FORMATS[job.choice("FORMAT")]
    for name, endings in zip(_FORMATS, _ENDINGS):
        if path.suffix.lower() in endings:
            return name
    raise InputError("Choose the format, or end the file's name in .grdecl, .zmap or .gslib.")
