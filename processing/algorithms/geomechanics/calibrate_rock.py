"""The calibration of rock constants on logs."""

from __future__ import annotations

from qgis.core import (
    QgsProcessingOutputDefinition,
    QgsProcessingOutputNumber,
)

from ....core.common.messages import Message
from ...common.translation import tr
from ...parameters import shared
from ...parameters.definitions import (
    Parameter,
    advanced,
    explained,
    field,
    file_output,
    flag,
    name_field,
    number,
    report_output,
    table,
)
from ...parameters.units import in_z_units
from ...running.job import Job
from ..algorithm import Algorithm


class CalibrateRock(Algorithm):
    """The algorithm `wellgrid:calibraterock`, which runs the workflow `calibrate_rock`."""

    ID = "calibraterock"
    GROUP = "geomechanics"
    TITLE = Message("Calibrate rock constants")
    TAGS = Message("solid modulus, sonic, density, cross-plot, robust, logs")
    HELP = Message(
        "Computes the M modulus from density and sonic, and continues it to a porosity of 0, for each well and for "
        "all. With a shear sonic it does the same for K and G. Spikes and washouts are given no weight. It also "
        "measures how the logs scatter about these relations, and fits strength and static moduli to any tests on "
        "cores.\n"
        "Select the samples of one rock type first, or give the facies field. "
        "Give the output file to the geomechanics algorithms."
    )

    def parameters(self) -> list[Parameter]:
        source, *others = shared.wells()
        found = tr("Empty: found by its usual names.")
        return [
            explained(source, tr("Log samples, such as those from importing LAS files.")),
            field("FIELD", tr("Porosity"), found),
            field("DENSITY_FIELD", tr("Density, g/cm³"), found),
            field("SONIC_FIELD", tr("Sonic, µs/ft"), found),
            field("SHEAR_FIELD", tr("Shear sonic, µs/ft"), found),
            name_field("WELL_FIELD", tr("Well name field"), found),
            flag(
                "REFIT",
                tr("Refit the coefficients"),
                tr("Off: only the solid moduli are yours, and their fall with porosity is the default one."),
                True,
            ),
            name_field("FACIES_FIELD", tr("Facies field"), tr("To give each rock type its own rock as well.")),
            table(
                "LABORATORY",
                tr("Tests on cores"),
                tr("A table with porosity, and UCS or Young's moduli. Empty: any such fields of the samples."),
            ),
            *advanced(
                field("UCS_FIELD", tr("Laboratory UCS, MPa"), found, parent="LABORATORY"),
                field("STATIC_FIELD", tr("Laboratory static E, GPa"), found, parent="LABORATORY"),
                field("DYNAMIC_FIELD", tr("Laboratory dynamic E, GPa"), found, parent="LABORATORY"),
                field(
                    "Z_FIELD",
                    tr("Z field"),
                    tr("The two limits need it. For the continuity of the scatter, it is otherwise found by its name."),
                ),
                number("Z_MIN", in_z_units(tr("Lowest Z")), tr("Empty: no limit.")),
                number("Z_MAX", in_z_units(tr("Highest Z")), tr("Empty: no limit.")),
            ),
            *(each for each in others if each.name() in ("MISSING_VALUES", "DECIMAL_MARK")),
            file_output(
                "OUTPUT",
                tr("Rock constants"),
                tr("A file for the geomechanics algorithms."),
                tr("JSON files") + " (*.json)",
                True,
            ),
            report_output(tr("The cross-plots, and each well's constants.")),
        ]

    def outputs(self) -> list[QgsProcessingOutputDefinition]:
        labels = {"M": tr("Solid M modulus"), "K": tr("Solid bulk modulus"), "G": tr("Solid shear modulus")}
        solids = [QgsProcessingOutputNumber(f"SOLID_{name}", label) for name, label in labels.items()]
        return [*solids, QgsProcessingOutputNumber("SCATTER", tr("Scatter of the log samples"))]

    def execute(self, job: Job) -> None:
        from ....core.workflows.rock_calibration import calibrate_rock
        from ...inputs.features import read_layer_table
        from ...reports.rock_calibration import calibration_report

        path, report_path = job.file_output("OUTPUT"), job.file_output("REPORT")
        fields = job.keywords("FIELD", "DENSITY_FIELD", "SONIC_FIELD", "SHEAR_FIELD", "WELL_FIELD", "Z_FIELD")
        fields.update(job.keywords("FACIES_FIELD", "UCS_FIELD", "STATIC_FIELD", "DYNAMIC_FIELD"))
        samples = read_layer_table(job, "INPUT", with_points=True)
        cores = read_layer_table(job, "LABORATORY") if job.is_set("LABORATORY") else None
        calibration = calibrate_rock(
            samples, **fields, **job.keywords("Z_MIN", "Z_MAX", "REFIT"), laboratory=cores, output=path, feedback=job
        )
        rock = calibration.rock
        job.set_numbers({"SOLID_M": rock.m.solid, "SOLID_K": rock.k.solid, "SOLID_G": rock.g.solid})
        job.set_numbers({"SCATTER": calibration.scatter.scatter.deviation})
        if report_path:
            calibration_report(job, calibration).write(report_path)
