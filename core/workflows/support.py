"""Variograms and histograms at another scale."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any, Callable, NamedTuple

import numpy as np

from ..common.arrays import Array
from ..common.errors import InputError
from ..common.feedback import DEFAULT_FEEDBACK, Feedback, Portion
from ..common.messages import Message
from ..common.public import public
from ..data.table import WellTable
from ..data.trend import NO_TREND
from ..data.wells import WellMetadata
from ..formats.crs import parse_crs
from ..formats.stored import Output
from ..stats.decluster import checked_weights, declustering_weights
from ..support.averages import Support, Triple, matched_supports, three_sides
from ..support.change import ChangedModel, SupportChange, SupportMethod, model_for_support
from ..support.correction import Correction, CorrectionMethod, field_sides, recorded_models, support_variance_factor
from ..variography.record import ModelRecord
from .arguments import Choice, ModelLike, Numbers, as_model, as_numbers, chosen
from .fitting import fit_variogram
from .stacks import StackLike, derived_ensemble, stack_to_derive_from
from .wells import WellsLike, as_samples, column_of


def _lengths(value: Numbers, name: str) -> list[float]:
    """Convert lengths. As text, 250 x 250 x 30 will do too."""
    try:
        return as_numbers(value.lower().replace("×", "x").replace("x", ";") if isinstance(value, str) else value)
    except InputError as error:
        raise InputError("{name} cannot be read. {problem}", name=name, problem=error.message) from None


def _change(
    source: Numbers,
    target: Numbers,
    name: str,
    recorded: Triple | None,
    spacing: Numbers,
    average_samples: bool,
    feedback: Feedback,
) -> SupportChange:
    """Match the two supports. `name` is the target's in messages, and `recorded` the model file's own."""
    sides = recorded or (0.0, 0.0, 0.0) if source is None else three_sides(_lengths(source, "FROM_SIZE"))
    if recorded and source is None:
        feedback.note(Message("The model's file gives its support: {size}.", size=Support(recorded).name))
    elif recorded and recorded != sides:
        feedback.warn(Message("The model was made for {size}, which is not FROM_SIZE.", size=Support(recorded).name))
    if target is None:
        raise InputError("Give {name}: 0 is a point, 250 a square, and 250; 250; 30 a box.", name=name)
    wanted = three_sides(_lengths(target, name))
    return SupportChange(*matched_supports(sides, wanted, _lengths(spacing, "SAMPLE_SPACING"), average_samples))


@dataclass(frozen=True)
class SupportResult(ChangedModel):
    """A variogram model at another support, with `sill`, `average_gamma` and `dispersion_variance`.

    Attributes
    ----------
    offset : (east, north, Z)
        Between the centers of the two supports, for `offset_variance`.
    """

    offset: Triple

    @property
    def model(self) -> ModelRecord:
        """The models at the support wanted, which other workflows and `write_model` take."""
        return self.record

    @property
    def offset_variance(self) -> float:
        """The variance of estimating the one support by the other, at the offset."""
        return self.estimation_variance(self.offset)

    @property
    def table(self) -> WellTable:
        """The curves by direction and distance: given, regularized and model, and the indirect method's band."""
        names = ("distance", "given", "regularized", "model", "band_mean", "band_low", "band_high")
        parts = [
            [each.distances, each.given, each.exact, each.fitted, *(each.band or [np.nan * each.given] * 3)]
            for each in self.curves
        ]
        directions = [str(each.direction) for each in self.curves for _ in each.distances]
        return WellTable({"direction": directions, **dict(zip(names, np.hstack(parts)))})


@public
def change_support(
    model: ModelLike,
    to_size: Numbers,
    from_size: Numbers = None,
    *,
    method: Choice = "direct",
    sample_spacing: Numbers = None,
    average_samples: bool = True,
    keep_nugget: bool = False,
    offset: Numbers = None,
    seed: int = 1,
    feedback: Feedback = DEFAULT_FEEDBACK,
) -> SupportResult:
    """Carry a variogram model from one support to another, up or down, after Almeida, Braga and Bettini.

    Parameters
    ----------
    model : Model, ModelRecord, text or path
    to_size, from_size : float or sequence of float
        In the model's units: 0 is a point, 250 a square, (250, 250, 30) a box and (0, 0, 2) a vertical segment. By
        default the model's support is what its file records, or a point.
    method : "direct" or "indirect"
        Integrate any model, or use the published regressions for one spherical structure.
    sample_spacing : float or sequence of float, optional
        Between the samples that a block averages, whose number divides the nugget. By default it averages away.
    average_samples : bool
        If false, structures are integrated over the whole block, and the spacing only divides the nugget.
    keep_nugget : bool
        For a nugget that is an error of each value, whatever its support.
    offset : (east, north, Z), optional
        Between the two centers, for the estimation variance.
    seed : int
        Of the draws behind the indirect method's band.

    Returns
    -------
    SupportResult
    """
    record = as_model(model, None, feedback)
    if record is None:
        raise InputError("Give the variogram model, as text or as a file.")
    change = _change(from_size, to_size, "TO_SIZE", record.support, sample_spacing, average_samples, feedback)
    change = replace(change, method=SupportMethod(chosen(method, SupportMethod.__members__)), keeps_nugget=keep_nugget)
    east, north, vertical, *more = [*_lengths(offset, "OFFSET"), 0.0, 0.0, 0.0]
    if len(more) > 3 or max(map(abs, (east, north, vertical))) > 1e12:
        raise InputError("The offset has at most three lengths: east; north; Z.")
    return SupportResult(**vars(model_for_support(record, change, seed, feedback)), offset=(east, north, vertical))


class Corrected(NamedTuple):
    """Values with the spread of another support.

    Attributes
    ----------
    values : ndarray of (samples,), or Ensemble
    factor : float
        What their variance was multiplied by.
    """

    values: Any
    factor: float


@public
def affine_correction(
    wells: WellsLike | None = None,
    block_size: Numbers = None,
    model: ModelLike = None,
    *,
    field: str | None = None,
    raster: StackLike | None = None,
    method: Choice = "affine",
    variance_factor: float | None = None,
    from_size: Numbers = None,
    sample_spacing: Numbers = None,
    average_samples: bool = True,
    keep_nugget: bool = False,
    weights: str | Array | None = None,
    minimum: float | None = None,
    maximum: float | None = None,
    output: Output = None,
    feedback: Feedback = DEFAULT_FEEDBACK,
) -> Corrected:
    """Give wells or realizations the spread that blocks of another size would have, about the same mean.

    A corrected value is no estimate of the block at its place: krige or upscale for that.

    Parameters
    ----------
    wells : Wells, path or table
        The samples. `field` names the property's column of a table; `read_wells` has more options.
    block_size : float or sequence of float
        As `to_size` of `change_support`.
    model : Model, ModelRecord, text or path, optional
        By default it is fitted to the wells, or is the one that the raster records.
    raster : Ensemble or path, optional
        In place of the wells. Each realization keeps its own mean.
    method : "affine" or "lognormal"
        The indirect lognormal correction suits skewed data, and keeps 0 at 0.
    variance_factor : float, optional
        In place of the model and the sizes.
    from_size, sample_spacing, average_samples, keep_nugget
        As for `change_support`.
    weights : str or array of (samples,), optional
        For the wells' mean. By default they are declustered by cells.
    minimum, maximum : float, optional
        The possible values. Corrected ones beyond them are counted in a warning.
    output : path, optional
        A GeoTIFF to stream a corrected raster to.

    Returns
    -------
    Corrected
    """
    if (wells is None) == (raster is None):
        raise InputError("Give either the wells and their field (INPUT, FIELD), or a raster (RASTER).")
    if variance_factor is not None and (block_size is not None or model is not None):
        raise InputError("The variance factor takes the place of the model and the block size. Leave those empty.")

    def correction_for(metadata: WellMetadata, default_model: Callable[[], ModelRecord], sides: Array) -> Correction:
        factor, sampling = variance_factor, (sample_spacing, average_samples, feedback)
        if factor is None:
            _change(from_size, block_size, "BLOCK_SIZE", None, *sampling)  # to fail before a slow fit
            record = as_model(model, metadata, feedback) or default_model()
            change = replace(
                _change(from_size, block_size, "BLOCK_SIZE", record.support, *sampling), keeps_nugget=keep_nugget
            )
            factor = support_variance_factor(record, change, sides, feedback)
        return Correction(CorrectionMethod(chosen(method, CorrectionMethod.__members__)), factor, minimum, maximum)

    if wells is not None:
        samples = as_samples(wells, field, feedback)
        samples.require_variation()
        correction = correction_for(
            samples.metadata,
            lambda: fit_variogram(samples, trend=NO_TREND, feedback=Portion(feedback, 0, 0.8)).model,
            np.ptp(samples.coordinates, axis=0),
        )
        given = None if weights is None else checked_weights(samples, column_of(samples, weights, feedback))
        values: Any = correction(
            samples.values, declustering_weights(samples, Portion(feedback, 0.8, 1)) if given is None else given
        )
    elif raster is not None:
        with stack_to_derive_from(raster, (), feedback) as stack:
            crs = parse_crs(stack.crs)
            if crs.is_geographic and variance_factor is None:
                raise InputError("The raster is in degrees. Warp it to a projected CRS, or give the variance factor.")
            if stack.categories:
                raise InputError("The input holds facies, which have no variance to correct. Choose a property.")
            metadata = WellMetadata(stack.run.get("field") or "", distance_unit=crs.unit)
            correction = correction_for(metadata, lambda: recorded_models(stack.run, feedback), field_sides(stack))
            run = {**stack.run, "variance_factor": correction.factor}
            values = derived_ensemble(
                stack, lambda index: correction(stack.realization(index)), stack.grid, run, output, feedback
            )
    correction.report(feedback)
    return Corrected(values, correction.factor)
