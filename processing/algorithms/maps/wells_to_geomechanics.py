"""Geomechanical maps from porosity at the wells, in one step."""

from __future__ import annotations

from qgis.core import (
    QgsProcessingOutputDefinition,
    QgsProcessingOutputString,
)

from ....core.common.feedback import Portion
from ....core.common.messages import Message
from ...common.translation import tr
from ...parameters import reservoir
from ...parameters.definitions import Parameter, advanced, raster_output, text
from ...running.job import Job
from ..algorithm import Algorithm
from .wells_to_maps import main_inputs, main_outputs

SUFFIXES = ("UCS", "M", "K", "G", "E", "POISSON", "CM", "COMPACTION")  # those of `Property`, and the sum


class WellsToGeomechanics(Algorithm):
    """The algorithm `wellgrid:wellstogeomechanics`, which runs the workflow `wells_to_geomechanics`."""

    ID = "wellstogeomechanics"
    GROUP = "maps"
    TITLE = Message("Porosity to geomechanical maps")
    TAGS = Message("strength, ucs, moduli, compaction, subsidence, logs, probability")
    HELP = Message(
        "Maps porosity, and the rock strength, elastic moduli and compaction that follow from it. It gives "
        "each its median and the probability of passing your limits, with one report.\n"
        "For logs, give the Z and the well name fields. The default rock constants are from one tight reservoir in "
        "Mexico: calibrate your own first."
    )

    def parameters(self) -> list[Parameter]:
        labels = dict(zip(SUFFIXES, [*reservoir.property_names(), tr("Compaction, m")]))
        limits = tr("In its unit, such as <180; 200..250. Empty: above its median.")
        maps = [
            raster_output(
                f"OUTPUT_{suffix}", label, tr("A stack of the median, quantiles, mean, stddev and probabilities.")
            )
            for suffix, label in labels.items()
        ]
        for each in maps:
            each.setCreateByDefault(True)
        return [
            *main_inputs(),
            *reservoir.rock(),
            *reservoir.load(),
            *advanced(
                *(
                    text(f"THRESHOLDS_{suffix}", tr("Thresholds: {name}", name=label), limits)
                    for suffix, label in labels.items()
                )
            ),
            *main_outputs(tr("Porosity maps")),
            *maps,
        ]

    def outputs(self) -> list[QgsProcessingOutputDefinition]:
        return [QgsProcessingOutputString("OUTPUT_TEXT", tr("Variogram model as text"))]

    def execute(self, job: Job) -> None:
        from ....core.workflows.rock_maps import wells_to_geomechanics
        from ...inputs.arguments import read_load, read_maps, read_rock_arguments
        from ...inputs.wells import read_wells
        from ...outputs.results import write_maps_outputs
        from ...reports.maps import maps_report
        from ...styles.stacks import style_stack

        source, report_path = read_wells(job), job.file_output("REPORT")
        arguments, model_path = read_maps(job, source.frame), job.file_output("OUTPUT_MODEL")
        asked = {name.lower(): job.raster_output(f"OUTPUT_{name}") for name in SUFFIXES if job.is_set(f"OUTPUT_{name}")}
        # The report shows every property, so those that were not asked for are written only until it is made.
        shown = {name.lower(): arguments["output"].with_suffix(f".{name}.tif") for name in SUFFIXES if report_path}
        paths = {**shown, **asked}
        thresholds = {name: job.text(f"THRESHOLDS_{name.upper()}") for name in paths}
        arguments.update(read_rock_arguments(job), **read_load(job), feedback=Portion(job, 0, 0.9))
        result = wells_to_geomechanics(
            source.wells, properties=list(paths), property_thresholds=thresholds, property_outputs=paths, **arguments
        )
        write_maps_outputs(job, source, result.porosity, model_path)
        for name in asked:
            if name in result.maps:
                style_stack(job, f"OUTPUT_{name.upper()}", result.maps[name].run["field"])
            else:
                job.withdraw(f"OUTPUT_{name.upper()}")
        if report_path:
            maps_report(job, source, arguments["grid"].boundary, result.porosity, result).write(report_path)
        for name in result.maps.keys() - asked.keys():
            paths[name].unlink()
