"""Values moved to the histogram of another support: the same mean, and the variance times a factor."""

from __future__ import annotations

from enum import IntEnum
from typing import Any

import numpy as np
from scipy import optimize

from ..common.arrays import Array
from ..common.errors import InputError
from ..common.feedback import Feedback
from ..common.messages import Message, readable_number
from ..data.ensemble import Realizations
from ..variography.notation import parse_model
from ..variography.record import ModelRecord, WeightedModel
from .averages import Support, dispersion_variance, three_sides
from .change import SupportChange, explain_nugget

_SAFE_FACTOR = 0.7
_SPIKE = 0.1  # the share of values at the lowest that makes it a class of its own, such as no pay


class CorrectionMethod(IntEnum):
    """The correction that gives values another variance and keeps their mean m.

    Attributes
    ----------
    AFFINE
        m + √f (q − m), for a value q and a variance factor f.
    LOGNORMAL
        The indirect lognormal correction, a × qᵇ, which keeps 0 at 0.
    """

    AFFINE = 0
    LOGNORMAL = 1


def field_sides(stack: Realizations) -> Array:
    """Measure the box around the cells that have values in a stack's first realization.

    Parameters
    ----------
    stack : Realizations

    Returns
    -------
    ndarray, (3,)
        Its sides to the east, to the north and in Z, in the unit of the coordinates. The last is 0 in 2-D.
    """
    known, grid = ~np.isnan(stack.realization(0)), stack.grid
    if not known.any():
        raise InputError("The stack holds no values, only NoData. Check that it is the right file.")
    layers, rows, columns = (np.flatnonzero(known.any(axis=others)) for others in ((1, 2), (0, 2), (0, 1)))
    height = np.ptp(grid.layer_centers[layers]) + grid.layer_thickness if grid.dimensions == 3 else 0.0
    return np.array([(np.ptp(columns) + 1) * grid.cell_width, (np.ptp(rows) + 1) * grid.cell_height, height])


def recorded_models(run: dict[str, Any], feedback: Feedback) -> ModelRecord:
    """Read the variogram models that a stack was simulated with.

    Parameters
    ----------
    run : dict
        The stack's record of its run.
    feedback : Feedback

    Returns
    -------
    ModelRecord

    Raises
    ------
    InputError
        If it records none that describe its values as they now are.
    """
    if not run.get("models") or any(
        map(run.get, ("trend", "secondary", "related", "averaged_from", "variance_factor", "rock"))
    ):
        raise InputError("This raster records no variogram model of its own values. Give one, as text or as a file.")
    models = tuple(WeightedModel(weight, parse_model(text)) for weight, text in run["models"])
    feedback.note(Message("The model is the one that the stack was simulated with: {model}", model=run["model"]))
    return ModelRecord(models, normal_scores=run.get("transform") == "normal scores")


def support_variance_factor(record: ModelRecord, change: SupportChange, extent: Array, feedback: Feedback) -> float:
    """Compute the factor on the variance for a change of support, D²(V/G) / D²(v/G).

    Parameters
    ----------
    record : ModelRecord
        The models on the source support. Several count by their weights.
    change : SupportChange
        From v to V.
    extent : ndarray, (dimensions,)
        The sides of the field G, in the unit of the coordinates. It is widened to hold both supports.
    feedback : Feedback

    Returns
    -------
    float
    """
    record = record.on_a_line() if len(extent) == 1 else record
    sides = np.max([np.r_[extent, 0, 0][:3], change.source.sides, change.target.sides], axis=0)
    field, factors = Support(three_sides(sides.tolist()), change.source.spacing), []
    for _, model in record.models:
        points, kept = change.of_points(model, feedback), model.nugget if change.keeps_nugget else 0.0
        before, after = (kept + dispersion_variance(points, each, field) for each in (change.source, change.target))
        if not min(before, after) > 1e-6 * model.sill:
            raise InputError(
                "Under this model, blocks of {size} do not vary within the field. Check the size and its unit, or "
                "give the sample spacing.",
                size=(change.target if before > after else change.source).name,
            )
        factors.append(after / before)
    explain_nugget(record.most_likely, change, feedback)
    if any(record.trend or ()) or record.secondary:
        feedback.warn(
            Message(
                "The model describes what a trend or a raster leaves, which averages away faster than the values do. "
                "The factor is likely too low. Give a model of the values themselves."
            )
        )
    if record.normal_scores:
        feedback.note(Message("The model describes normal scores, so for skewed data the factor is approximate."))
    return float(np.average(factors, weights=[weight for weight, _ in record.models]))


class Correction:
    """An affine or indirect lognormal correction of values to another support.

    Call it on each set of values, then `report` once.

    Parameters
    ----------
    kind : CorrectionMethod
    factor : float
        Multiplies the variance.
    minimum, maximum : float or None
        The possible values. Results beyond them are counted for a warning, and not clipped. With no minimum, 0 serves
        for values that are never negative.
    """

    def __init__(self, kind: CorrectionMethod, factor: float, minimum: float | None, maximum: float | None) -> None:
        if not 0 < factor < 1e6:
            raise InputError("The variance factor must be above 0, not {value:g}.", value=factor)
        self.kind, self.factor, self._minimum, self._maximum = kind, factor, minimum, maximum
        self._impossible, self._shifted_zero = 0, 0.0

    def __call__(self, values: Array, weights: Array | None = None) -> Array:
        """Correct an array of values around their mean, under `weights` of the same shape if given. NaN stays NaN."""
        known = ~np.isnan(values)
        result = np.full(values.shape, np.nan)
        if known.any():
            result[known] = self._corrected(values[known].astype(float), None if weights is None else weights[known])
        return result

    def _corrected(self, values: Array, weights: Array | None) -> Array:
        mean = float(np.average(values, weights=weights))
        if self.kind == CorrectionMethod.AFFINE:
            result = mean + np.sqrt(self.factor) * (values - mean)
        else:
            result = _power_correction(values, weights, mean, self.factor)
        lowest = self._minimum if self._minimum is not None else 0 if values.min() >= 0 else -np.inf
        highest = np.inf if self._maximum is None else self._maximum
        self._impossible += np.count_nonzero((result < lowest) | (result > highest))
        if values.min() == 0 and np.mean(values == 0) >= _SPIKE:
            self._shifted_zero = max(self._shifted_zero, result.min())
        return result

    def report(self, feedback: Feedback) -> None:
        """Note the factor, and warn of too large a change, of impossible values and of zeros that moved."""
        feedback.note(Message("The variance is multiplied by {factor}.", factor=readable_number(self.factor)))
        if not _SAFE_FACTOR <= self.factor <= 1 / _SAFE_FACTOR:
            feedback.warn(
                Message(
                    "A factor of {factor} is too large a change for this correction, which holds from about 0.7 to "
                    "1.4. The true histogram changes shape too. Simulate and upscale instead.",
                    factor=readable_number(self.factor, 2),
                )
            )
        if self._impossible:
            feedback.warn(
                Message(
                    "Corrected values outside the possible ones: {count:,}. They were left as they are, to keep the "
                    "mean. The lognormal correction gives no negative value.",
                    count=self._impossible,
                )
            )
        if self._shifted_zero:
            feedback.warn(
                Message(
                    "Many values are 0, and became {value}, which no barren block can hold. The lognormal correction "
                    "keeps them at 0.",
                    value=readable_number(self._shifted_zero),
                )
            )


def _power_correction(values: Array, weights: Array | None, mean: float, factor: float) -> Array:
    """Correct values to a × valueᵇ. The lognormal formula for b misses other data's variance, so b is solved for."""
    if values.min() < 0:
        raise InputError("The lognormal correction takes no negative value. Use the affine one.")
    if not np.average((values - mean) ** 2, weights=weights) > 1e-20 * mean**2:
        return values
    scaled = values / values.max()

    def powered(exponent: float) -> Array:
        result = scaled**exponent
        return result / np.average(result, weights=weights)

    def spread(exponent: float) -> float:
        return float(np.average((powered(exponent) - 1) ** 2, weights=weights))

    wanted, bounds = factor * spread(1.0), (1e-6, 1.0) if factor < 1 else (1.0, 30.0)
    if not spread(bounds[0]) <= wanted <= spread(bounds[1]):
        raise InputError(
            "No lognormal correction of these values reaches a factor of {factor:.3g}: too many are 0, or the change "
            "is too large. Use the affine one, or simulate and upscale.",
            factor=factor,
        )
    return mean * powered(optimize.brentq(lambda exponent: spread(exponent) - wanted, *bounds, xtol=1e-10))
