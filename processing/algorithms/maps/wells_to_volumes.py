"""Volumes in place from a table of wells, in one step."""

from __future__ import annotations

from qgis.core import QgsProcessingOutputDefinition

from ....core.common.errors import InputError
from ....core.common.feedback import Portion
from ....core.common.messages import Message
from ...common.translation import tr
from ...parameters import reservoir, shared, volumes
from ...parameters.definitions import Parameter, advanced, arranged, field, integer, number, raster, raster_output
from ...parameters.units import in_z_units
from ...running.job import Job
from ..algorithm import Algorithm

_FIELDS = ("TOP", "THICKNESS", "BASE", "POROSITY", "NET_TO_GROSS", "SATURATION")
_NUMBERS = ("POROSITY", "NET_TO_GROSS", "WATER_SATURATION", "FORMATION_VOLUME_FACTOR", "CONTACT")
_OF_LAYERS = ("Z_FIELD", "Z_MIN", "Z_MAX", "LAYERS")
_FIRST = (
    *("INPUT", "WELL_FIELD", "TOP_FIELD", "BASE_FIELD", "THICKNESS_FIELD", "THICKNESS_UNIT", "CONTACT"),
    *("POROSITY_FIELD", "NET_TO_GROSS_FIELD", "SATURATION_FIELD", "BOUNDARY", "FAULTS"),
)


class WellsToVolumes(Algorithm):
    """The algorithm `wellgrid:wellstovolumes`, which runs the workflow `wells_to_volumes`."""

    ID = "wellstovolumes"
    GROUP = "maps"
    TITLE = Message("Wells to volumes in place")
    TAGS = Message("stoiip, ooip, giip, grv, reserves, volumetrics, p90, p50, p10, cosimulation, hydrocarbon column")
    HELP = Message(
        "Gives P90, P50 and P10 in place from one row for each well. It simulates the thickness and the properties "
        "together, so that they keep their correlations, and the top along any seismic surface.\n"
        "Choose the thickness, or the top and the base, and the fields that you have. Give a number or a distribution "
        "for the rest, and a boundary or polygons for the area. The chain goes as far as the inputs allow."
    )

    def parameters(self) -> list[Parameter]:
        layer, _, *reading = shared.wells()
        labels, share = volumes.input_labels(), tr("A field of fractions or percentages. A well may lack it.")
        maps = raster_output(
            "OUTPUT_MAPS",
            tr("Hydrocarbon column"),
            tr(
                "Net thickness × porosity × (1 − Sw) above the contact, as far as those are given: its median, "
                "quantiles, mean and stddev, and the chance that there is any."
            ),
            by_default=True,
        )
        table, each_realization, report = volumes.destinations()
        parameters = [
            layer,
            field("THICKNESS_FIELD", tr("Thickness field"), tr("Gross and vertical. Leave it empty to use the base.")),
            field("TOP_FIELD", tr("Top field"), tr("A depth or an elevation. A contact needs it.")),
            field("BASE_FIELD", tr("Base field"), tr("With the top, it gives the thickness at each well.")),
            field("POROSITY_FIELD", tr("Porosity field"), share),
            field("NET_TO_GROSS_FIELD", tr("Net-to-gross field"), share),
            field("SATURATION_FIELD", tr("Water saturation field"), share),
            raster(
                "SECONDARY", tr("Seismic surface"), tr("A raster in depth or time, in any CRS, that guides the top.")
            ),
            *volumes.amounts(*_NUMBERS, rasters=False),
            volumes.distributions(),
            *volumes.polygons(),
            *volumes.cutoffs(),
            *advanced(number("TOP", in_z_units(labels["TOP"]), tr("A depth or an elevation."))),
            *reservoir.units(),
            *(each for each in (*shared.grid(), *reading) if each.name() not in _OF_LAYERS),
            *advanced(integer("REALIZATIONS", tr("Realizations"), tr("How many maps to draw."), 200)),
            *shared.ensemble(mirrored=False),
            *shared.search(),
            table,
            maps,
            each_realization,
            report,
        ]
        return arranged(parameters, first=_FIRST)

    def outputs(self) -> list[QgsProcessingOutputDefinition]:
        return volumes.headline_numbers()

    def execute(self, job: Job) -> None:
        from ....core.workflows.wells_to_volumes import wells_to_volumes
        from ...inputs.arguments import read_raster, read_related
        from ...inputs.volumes import read_volume_options
        from ...inputs.wells import read_fields
        from ...outputs.finished_maps import FinishedMap
        from ...outputs.posted_wells import MapWells
        from ...outputs.volumes import write_volumes
        from ...reports.well_volumes import well_volumes_report

        if not (fields := job.keywords(*(f"{name}_FIELD" for name in _FIELDS))):
            raise InputError("Give THICKNESS_FIELD, alone or with TOP_FIELD, or else TOP_FIELD and BASE_FIELD.")
        sources, report_path = read_fields(job, list(fields.values())), job.file_output("REPORT")
        frame, maps_path = sources[0].frame, job.raster_output("OUTPUT_MAPS") if job.is_set("OUTPUT_MAPS") else None
        arguments = {**read_related(job, frame), **read_volume_options(job, frame)}
        result = wells_to_volumes(
            {source.field: source.wells for source in sources},
            **fields,
            **arguments,
            **job.keywords(*_NUMBERS, "TOP", "MIRRORED"),
            secondary=read_raster(job, "SECONDARY"),
            maps=report_path is not None,
            output_maps=maps_path,
            feedback=Portion(job, 0, 0.97),
        )
        write_volumes(job, result)
        if maps_path:
            wells = MapWells(job, max(sources, key=lambda each: each.wells.well_count))
            FinishedMap(job, "OUTPUT_MAPS", tr("column"), wells, is_main=True).finish(derived=True)
        if report_path:
            outlines = [arguments["grid"].boundary, *arguments["polygons"].values()]
            well_volumes_report(job, sources[0], outlines, result).write(report_path)
