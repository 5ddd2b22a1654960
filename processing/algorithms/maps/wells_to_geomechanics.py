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
    ID = "wellstogeomechanics"
    GROUP = "maps"
    TITLE = Message("Porosity to geomechanical maps")
    TAGS = Message("strength, ucs, moduli, compaction, subsidence, logs, probability")
    HELP = Message(
        "Simulates porosity, turns every realization into rock strength, elastic moduli and compaction, and gives "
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
        from ...inputs.wells import read_wells
        from ...outputs.geomechanics import RockMaps
        from ...outputs.main_job import MainJob

        source = read_wells(job)
        rock_maps = RockMaps(job, source, SUFFIXES)
        main = MainJob(job, source, Portion(job, 0, 0.6))
        main.finish(rock_maps.write(main, Portion(job, 0.6, 0.97)))
