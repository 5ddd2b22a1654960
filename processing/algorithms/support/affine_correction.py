from __future__ import annotations

from typing import TYPE_CHECKING, Callable

from qgis.core import QgsProcessingOutputDefinition, QgsProcessingOutputNumber

from ....core.common.errors import InputError
from ....core.common.feedback import Portion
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

if TYPE_CHECKING:
    from ....core.common.arrays import Array
    from ....core.support.correction import Correction
    from ....core.variography.record import ModelRecord


class AffineCorrection(Algorithm):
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
        return [
            *(optional(each) if each.name() in ("INPUT", "FIELD") else each for each in shared.wells()),
            raster("RASTER", tr("Raster or stack"), tr("In place of the wells. Each realization keeps its own mean.")),
            support.size("BLOCK_SIZE", tr("Block size")),
            *shared.model(shown=True),
            choice("METHOD", tr("Correction"), tr("The lognormal one suits skewed data, and keeps 0 at 0."), kinds),
            *support.sampling(),
            *advanced(
                support.size("FROM_SIZE", tr("Support of the values and the model")),
                number("VARIANCE_FACTOR", tr("Variance factor"), tr("In place of the model and the sizes.")),
                field("WEIGHT_FIELD", tr("Weight field"), tr("For the wells' mean. Empty: declustered by cells.")),
            ),
            *shared.limits(),
            optional(vector_output("OUTPUT", tr("Corrected wells"), tr("With the field corrected."), POINTS)),
            raster_output("OUTPUT_RASTER", tr("Corrected raster"), tr("With the bands of the input."), by_default=True),
        ]

    def outputs(self) -> list[QgsProcessingOutputDefinition]:
        return [QgsProcessingOutputNumber("FACTOR", tr("Variance factor"))]

    def execute(self, job: Job) -> None:
        if job.is_set("RASTER") == job.is_set("INPUT") or (job.is_set("INPUT") and not job.is_set("FIELD")):
            raise InputError("Give either the wells and their field (INPUT, FIELD), or a raster (RASTER).")
        correction = _correct_raster(job) if job.is_set("RASTER") else _correct_wells(job)
        correction.report(job)
        job.set_numbers({"FACTOR": correction.factor})


def _correction(job: Job, record: Callable[[], ModelRecord], sides: Array) -> Correction:
    from ....core.support.correction import Correction, CorrectionMethod, variance_factor
    from ...inputs.support import read_change

    factor = job.number("VARIANCE_FACTOR")
    if factor is None:
        read_change(job, "BLOCK_SIZE", None)  # to fail before a slow fit
        models = record()
        factor = variance_factor(models, read_change(job, "BLOCK_SIZE", models.support), sides, job)
    elif any(map(job.is_set, ("BLOCK_SIZE", "MODEL", "MODEL_TEXT"))):
        raise InputError("The variance factor takes the place of the model and the block size. Leave those empty.")
    return Correction(CorrectionMethod(job.choice("METHOD")), factor, job.number("MINIMUM"), job.number("MAXIMUM"))


def _correct_wells(job: Job) -> Correction:
    import numpy as np

    from ....core.data.trend import NO_TREND
    from ....core.modeling.variogram_fit import FitRequest, fit_model
    from ....core.stats.decluster import checked_weights, declustering_weights
    from ...inputs.settings import read_model_record
    from ...inputs.wells import read_wells
    from ...outputs.vectors import write_wells

    source = read_wells(job, "WEIGHT_FIELD", needed=True)
    wells, given = source.wells, source.extras.get("WEIGHT_FIELD")
    wells.require_variation()

    def record() -> ModelRecord:
        found = read_model_record(job, source)
        return found or fit_model(wells, FitRequest(trend=NO_TREND), Portion(job, 0, 0.8)).random_function.record

    correction = _correction(job, record, np.ptp(wells.coordinates, axis=0))
    weights = checked_weights(wells, given.values) if given else declustering_weights(wells, Portion(job, 0.8, 0.9))
    write_wells(job, source, {"corrected": correction(wells.values, weights)})
    return correction


def _correct_raster(job: Job) -> Correction:
    from ....core.support.correction import field_sides, recorded_models
    from ....core.workflows.files import write_derived
    from ...inputs.frame import unit_of
    from ...inputs.rock import opened_stack
    from ...inputs.settings import read_model_record
    from ...styles.stacks import style_stack

    if not job.is_set("OUTPUT_RASTER"):
        raise InputError("A raster is corrected into OUTPUT_RASTER. Give that a name.")
    own_crs = job.raster("RASTER").crs()
    if own_crs.isGeographic() and not job.is_set("VARIANCE_FACTOR"):
        raise InputError("The raster is in degrees. Warp it to a projected CRS, or give the variance factor.")
    with opened_stack(job, name="RASTER") as (stack, crs):
        if stack.categories:
            raise InputError("The input holds facies, which have no variance to correct. Choose a property.")

        def record() -> ModelRecord:
            found = read_model_record(job, None)
            if found and job.is_set("MODEL"):
                return found.adapted_to(stack.run.get("field") or found.field or "", unit_of(own_crs), job)
            return found or recorded_models(stack.run, job)

        path, correction = job.raster_output("OUTPUT_RASTER"), _correction(job, record, field_sides(stack))
        run = {**stack.run, "variance_factor": correction.factor}
        first = write_derived(
            path, lambda index: correction(stack.realization(index)), stack.realizations, stack.grid, crs, run, job
        )
    style_stack(job, "OUTPUT_RASTER", path, first, stack.run.get("field") or tr("value"))
    return correction
