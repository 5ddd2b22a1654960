"""Stacks and wells along a line."""

from __future__ import annotations

import re
from typing import Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingParameterCrs,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterMultipleLayers,
)

from ....core.common.messages import Message
from ...common.translation import tr
from ...parameters.definitions import (
    LINES,
    TABLES,
    Parameter,
    advanced,
    choice,
    explained,
    field,
    name_field,
    number,
    optional,
    report_output,
    table,
    text,
    vector_output,
)
from ...parameters.units import in_input_units
from ...running.job import Job
from ..algorithm import Algorithm

_TYPED_LINE = re.compile(r"(?is)\s*((multi)?linestring[\szm]*\(.*|[-+\d.]+[\s,][-+\d.e\s,;]+(\[.*\]\s*)?)")


class Section(Algorithm):
    """The algorithm `wellgrid:section`, which runs the workflow `section`."""

    ID = "section"
    GROUP = "maps"
    TITLE = Message("Section")
    TAGS = Message("cross section, profile, transect, fence, well section, picks, tops, layers")
    HELP = Message(
        "Shows surfaces with their q10 to q90 bands, or a layered property in color, along a line or through wells. "
        "Nearby wells are projected onto it with their picks.\n"
        "With no line, it passes through the wells that you name, or else through the selected ones. To draw the line "
        "on the map, use Plugins > WellGrid > Draw a section."
    )

    def parameters(self) -> list[Parameter]:
        picks = field(
            "FIELD", tr("Fields of picks"), tr("One for each stack, in order. By default, the field that it records.")
        )
        picks.setAllowMultiple(True)
        coordinate = tr("For a table with no geometry. By default it is found from the header.")
        return [
            explained(
                QgsProcessingParameterMultipleLayers("INPUTS", tr("Stacks"), QgsProcessing.SourceType.TypeRaster),
                tr("Summary stacks, realizations, kriged maps or plain rasters, on any grids and in any CRSs."),
            ),
            explained(
                QgsProcessingParameterFeatureSource("LINE", tr("Line"), [LINES], optional=True),
                tr("One line in any CRS, or a file of its vertices."),
            ),
            text(
                "VERTICES",
                tr("Or its vertices"),
                tr("WKT, or such as 100 200; 900 750. In the first stack's CRS, unless one follows as [EPSG:4326]."),
            ),
            table("INPUT", tr("Wells"), tr("Points or a table, to project onto the section.")),
            name_field("WELL_FIELD", tr("Well name field"), tr("By default it is found from the header.")),
            text("THROUGH", tr("Wells to pass through"), tr("In place of a line: their names in order, as A-1; B-7.")),
            picks,
            field("Z_FIELD", tr("Z field"), tr("For samples in a layered stack. By default, the one that it records.")),
            number(
                "MAX_OFFSET",
                in_input_units(tr("Largest offset of a well")),
                tr("In the unit of the map. By default half the wells' spacing, within 2 % to 10 % of the length."),
            ),
            choice(
                "Z_DIRECTION",
                tr("Z is"),
                tr("Detect: by the top against the base, by the field's name, or by the sign."),
                [tr("Detect"), tr("Depth"), tr("Elevation"), tr("Neither: the maps are of a property")],
            ),
            *advanced(
                field("X_FIELD", tr("X field"), coordinate),
                field("Y_FIELD", tr("Y field"), coordinate),
                explained(
                    optional(QgsProcessingParameterCrs("CRS", tr("CRS of the X and Y fields"))),
                    tr("By default, that of the first stack."),
                ),
            ),
            vector_output(
                "OUTPUT", tr("Section"), tr("The median, q10 and q90 of each stack and layer along the line."), TABLES
            ),
            vector_output("OUTPUT_PICKS", tr("Picks"), tr("Each with its well, distance and offset."), TABLES, False),
            report_output(tr("The section's charts, with the wells and their picks.")),
        ]

    def checkParameterValues(self, parameters: dict[str, Any], context: QgsProcessingContext) -> tuple[bool, str]:
        return super().checkParameterValues(_with_typed_line(parameters), context)

    def processAlgorithm(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback | None
    ) -> dict[str, Any]:
        return super().processAlgorithm(_with_typed_line(parameters), context, feedback)

    def execute(self, job: Job) -> None:
        from ....core.workflows.sections import section
        from ...inputs.section import named_stacks, read_line, read_section_wells, section_crs
        from ...outputs.vectors import write_table
        from ...reports.section import section_report

        layers = job.rasters("INPUTS")
        line, crs = read_line(job, section_crs(layers))
        wells = read_section_wells(job, section_crs(layers))
        result = section(
            named_stacks(layers),
            line,
            wells,
            fields=job.field_names("FIELD") if wells is not None and job.parameters.get("FIELD") else (),
            z_direction=(None, "depth", "elevation", "neither")[job.choice("Z_DIRECTION")],
            crs=crs,
            feedback=job,
            **job.keywords("THROUGH", "WELL_FIELD", "Z_FIELD", "MAX_OFFSET"),
        )
        write_table(job, "OUTPUT", result.table)
        if job.is_set("OUTPUT_PICKS"):
            write_table(job, "OUTPUT_PICKS", result.pick_table)
        if path := job.file_output("REPORT"):
            section_report(job, result).write(path)


def _with_typed_line(parameters: dict[str, Any]) -> dict[str, Any]:
    """Move coordinates or WKT that were given as LINE to VERTICES, since QGIS would look for a layer of that name."""
    line = parameters.get("LINE")
    if isinstance(line, str) and _TYPED_LINE.fullmatch(line) and not parameters.get("VERTICES"):
        return {**parameters, "LINE": None, "VERTICES": line}
    return parameters
