"""The correction of a histogram for support, affine or indirect lognormal."""

from __future__ import annotations

from qgis.core import QgsProcessingOutputDefinition, QgsProcessingOutputNumber

from ....core.common.errors import InputError
from ....core.common.messages import Message
from ...common.translation import tr
from ...parameters import shared, support
from ...parameters.definitions import (
    POINTS,
    Parameter,
    advanced,
    choice,
    field,
    number,
    optional,
    raster,
    raster_output,
    vector_output,
)
from ...running.job import Job
from ..algorithm import Algorithm


class AffineCorrection(Algorithm):
    """The algorithm `wellgrid:affinecorrection`, which runs the workflow `affine_correction`."""

    ID = "affinecorrection"
    GROUP = "support"
    TITLE = Message("Correct a histogram for support")
    TAGS = Message("affine, indirect lognormal, variance reduction, volume variance, block, smu")
    HELP = Message(
        "Gives wells or a raster the spread that blocks of another size would have, about the same mean. Use it for "
        "the share of blocks above a cutoff. A corrected value is no estimate of the block at its place: krige or "
        "upscale for that."
    )

    def parameters(self) -> list[Parameter]:
        kinds = [tr("Affine"), tr("Indirect lognormal")]
        minimum = tr(
            "In the property's unit. Corrected values beyond either limit are counted in a warning, and kept. "
            "Empty: 0 if no value is negative."
        )
        return [
            *(optional(each) if each.name() in ("INPUT", "FIELD") else each for each in shared.wells()),
            raster("RASTER", tr("Raster or stack"), tr("In place of the wells. Each realization keeps its own mean.")),
            support.size("BLOCK_SIZE", tr("Block size")),
            *shared.model(shown=True, fitted=False),
            choice("METHOD", tr("Correction"), tr("The lognormal one suits skewed data, and keeps 0 at 0."), kinds),
            *support.sampling(),
            *advanced(
                support.size("FROM_SIZE", tr("Support of the values and the model")),
                number("VARIANCE_FACTOR", tr("Variance factor"), tr("In place of the model and the sizes.")),
                field("WEIGHT_FIELD", tr("Weight field"), tr("For the wells' mean. Empty: declustered by cells.")),
            ),
            *shared.limits(minimum),
            optional(vector_output("OUTPUT", tr("Corrected wells"), tr("With the field corrected."), POINTS)),
            raster_output("OUTPUT_RASTER", tr("Corrected raster"), tr("With the bands of the input."), by_default=True),
        ]

    def outputs(self) -> list[QgsProcessingOutputDefinition]:
        return [QgsProcessingOutputNumber("FACTOR", tr("Variance factor"))]

    def execute(self, job: Job) -> None:
        from ....core.workflows.support import affine_correction
        from ...inputs.arguments import read_model_argument, read_raster
        from ...inputs.wells import read_wells
        from ...outputs.vectors import write_wells
        from ...styles.stacks import style_stack

        if job.is_set("RASTER") == job.is_set("INPUT") or (job.is_set("INPUT") and not job.is_set("FIELD")):
            raise InputError("Give either the wells and their field (INPUT, FIELD), or a raster (RASTER).")
        arguments = job.keywords("BLOCK_SIZE", "FROM_SIZE", "METHOD", "VARIANCE_FACTOR", "MINIMUM", "MAXIMUM")
        arguments.update(job.keywords(*support.SAMPLING), model=read_model_argument(job), feedback=job)
        if job.is_set("INPUT"):
            source = read_wells(job, required=["WEIGHT_FIELD"])
            corrected = affine_correction(source.wells, weights=job.text("WEIGHT_FIELD") or None, **arguments)
            write_wells(job, source, {"corrected": corrected.values})
        elif job.is_set("OUTPUT_RASTER"):
            corrected = affine_correction(
                raster=read_raster(job, "RASTER"), output=job.raster_output("OUTPUT_RASTER"), **arguments
            )
            style_stack(job, "OUTPUT_RASTER", corrected.values.run.get("field") or tr("value"))
        else:
            raise InputError("A raster is corrected into OUTPUT_RASTER. Give that a name.")
        job.set_numbers({"FACTOR": corrected.factor})
