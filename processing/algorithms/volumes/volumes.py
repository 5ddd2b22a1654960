"""Volumes in place, over realizations and polygons."""

from __future__ import annotations

from qgis.core import QgsProcessingOutputDefinition, QgsProcessingOutputNumber, QgsProcessingParameterFeatureSource

from ....core.common.messages import Message
from ...common.translation import tr
from ...parameters import reservoir
from ...parameters.definitions import (
    POLYGONS,
    TABLES,
    Parameter,
    advanced,
    explained,
    field,
    number,
    raster,
    report_output,
    text,
    vector_output,
)
from ...parameters.reservoir import number_or_raster
from ...running.job import Job
from ..algorithm import Algorithm

_INPUTS = (
    "POROSITY",
    "THICKNESS",
    "TOP",
    "BASE",
    "NET_TO_GROSS",
    "WATER_SATURATION",
    "FORMATION_VOLUME_FACTOR",
    "CONTACT",
    "CUTOFF",
    "GRADE",
    "DENSITY",
)


class VolumesInPlace(Algorithm):
    """The algorithm `wellgrid:volumes`, which runs the workflow `volumes`."""

    ID = "volumes"
    GROUP = "volumes"
    TITLE = Message("Volumes in place")
    TAGS = Message("stoiip, ooip, giip, grv, reserves, resources, volumetrics, p90, p50, p10, tonnage, grade")
    HELP = Message(
        "Sums gross rock, net, pore and hydrocarbon volume for each realization and each polygon, and gives P90 (the "
        "low case), P50, P10 and the mean. Each input is a realization stack, a raster or a number. The chain goes "
        "as far as the inputs allow. With a grade and a density it gives tonnage and grade above cutoffs."
    )

    def parameters(self) -> list[Parameter]:
        fraction = tr("A fraction, or percent.")
        polygons = QgsProcessingParameterFeatureSource("POLYGONS", tr("Polygons"), [POLYGONS], optional=True)
        factor = tr("Reservoir over surface volume, such as 1.25 for oil or 0.005 for gas.")
        rule = tr("Such as >=10, or 1..1 for the facies of code 1. Net rock meets one of the rules.")
        return [
            *reservoir.geometry(),
            *number_or_raster("POROSITY", tr("Porosity"), fraction),
            *number_or_raster("NET_TO_GROSS", tr("Net-to-gross"), tr("A fraction, or percent. Empty: 1."), shown=1),
            *number_or_raster("WATER_SATURATION", tr("Water saturation"), fraction, shown=1),
            *number_or_raster("FORMATION_VOLUME_FACTOR", tr("Formation volume factor"), factor, shown=1),
            explained(polygons, tr("In any CRS. Cells count by their area inside. Empty: all cells with values.")),
            *advanced(field("NAME_FIELD", tr("Name field"), tr("Polygons of one name are summed."), parent="POLYGONS")),
            *number_or_raster(
                "CONTACT", tr("Fluid contact"), tr("A Z like the top's. Only rock above it counts."), shown=0
            ),
            *advanced(
                number("POROSITY_CUTOFF", tr("Lowest net porosity"), fraction),
                number("SATURATION_CUTOFF", tr("Highest net water saturation"), fraction),
                raster(
                    "CUTOFF_RASTER", tr("Another cutoff, on"), tr("A raster or stack, such as permeability or facies.")
                ),
                text("CUTOFF_RULE", tr("Its rule"), rule),
            ),
            *number_or_raster("GRADE", tr("Grade"), tr("In any unit, for tonnage and grade."), shown=0),
            *number_or_raster("DENSITY", tr("Density"), tr("In t/m³, which is g/cm³."), shown=0),
            *advanced(text("GRADE_CUTOFFS", tr("Grade cutoffs"), tr("Such as 0.5; 1; 2. Empty: all the rock."))),
            vector_output(
                "OUTPUT", tr("Volumes"), tr("P90, P50, P10 and the mean, for each polygon and in total."), TABLES
            ),
            vector_output(
                "OUTPUT_REALIZATIONS",
                tr("Volumes of each realization"),
                tr("A row for each polygon and realization."),
                TABLES,
                False,
            ),
            report_output(tr("The tables and the exceedance curve.")),
        ]

    def outputs(self) -> list[QgsProcessingOutputDefinition]:
        return [
            QgsProcessingOutputNumber("P90", tr("Low case (q10) of the last volume in m³, or of the tonnage")),
            QgsProcessingOutputNumber("P50", tr("Median of the last volume in m³, or of the tonnage")),
            QgsProcessingOutputNumber("P10", tr("High case (q90) of the last volume in m³, or of the tonnage")),
            QgsProcessingOutputNumber("MEAN", tr("Mean of the last volume in m³, or of the tonnage")),
            QgsProcessingOutputNumber("OUTSIDE_WELLS", tr("Share of that volume outside the wells, from 0 to 1")),
        ]

    def execute(self, job: Job) -> None:
        from ....core.workflows.volumetrics import volumes
        from ...inputs.areas import read_area_frame, read_regions
        from ...inputs.arguments import read_amounts, read_geometry
        from ...outputs.vectors import write_table
        from ...reports.volumes import volumes_report

        amounts, report_path = read_amounts(job, *_INPUTS), job.file_output("REPORT")
        frame = read_area_frame(job, amounts.values())
        cutoffs = job.keywords("POROSITY_CUTOFF", "SATURATION_CUTOFF", "CUTOFF_RULE", "GRADE_CUTOFFS")
        result = volumes(
            **amounts,
            **cutoffs,
            **read_geometry(job),
            polygons=read_regions(job, frame),
            crs=frame.wkt,
            feedback=job,
        )
        write_table(job, "OUTPUT", result.table)
        write_table(job, "OUTPUT_REALIZATIONS", result.realizations_table)
        job.set_numbers(dict(zip(("P90", "P50", "P10", "MEAN"), result.total)))
        job.set_numbers({"OUTSIDE_WELLS": result.outside_wells})
        if report_path:
            volumes_report(job, result).write(report_path)
