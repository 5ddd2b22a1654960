"""The values whose continuity is measured: as read, as normal scores, or as indicators."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..common.arrays import Array
from ..common.errors import InputError
from ..common.feedback import Feedback, Portion, Quiet
from ..common.messages import Message
from ..data.thresholds import Threshold
from ..data.wells import Wells, merge_repeats
from ..stats.decluster import declustering_weights
from ..stats.screening import screen_positions, screen_values
from ..stats.transforms import normal_scores
from .models import Model
from .record import ModelRecord


class VariogramData(NamedTuple):
    """The samples that an experimental variogram is computed on."""

    wells: Wells
    others: Array | None  # the second field of a cross-variogram


def prepare_variogram_data(
    wells: Wells, others: Array | None, as_scores: bool, indicators: list[Threshold], feedback: Feedback
) -> VariogramData:
    """Merge repeated samples, screen them, and transform their values for an experimental variogram.

    Parameters
    ----------
    wells : Wells
        The samples.
    others : ndarray, (samples,), or None
        The second variable of a cross-variogram. Samples that lack it are left out.
    as_scores : bool
        Whether to take declustered normal scores.
    indicators : list of Threshold
        Empty, or the one threshold of an indicator variogram.
    feedback : Feedback
        Takes progress and messages.

    Returns
    -------
    VariogramData
    """
    if len(indicators) > 1 or (indicators and (as_scores or others is not None)):
        raise InputError("An indicator variogram takes one threshold, with no second field and no normal scores.")
    if others is not None:
        wells, others = wells.subset(np.isfinite(others)), others[np.isfinite(others)]
        # Merging sorts by position, so both fields come out in one order.
        others = _transformed(merge_repeats(wells.with_values(others), Quiet(feedback)), as_scores, feedback).values
    wells = merge_repeats(wells, feedback)
    screen_positions(wells, feedback)
    if not indicators:
        screen_values(wells, feedback)
        return VariogramData(_transformed(wells, as_scores, feedback), others)
    holds = indicators[0].holds(wells.values)
    if holds.all() or not holds.any():
        raise InputError(
            "The threshold {threshold} does not split the values. Choose one between {low:g} and {high:g}.",
            threshold=indicators[0],
            low=wells.values.min(),
            high=wells.values.max(),
        )
    feedback.note(Message("The indicator is 1 at {share:.0f} % of the samples.", share=100 * holds.mean()))
    return VariogramData(wells.with_values(holds), None)


def _transformed(wells: Wells, as_scores: bool, feedback: Feedback) -> Wells:
    if len(wells) > 1:
        wells.require_variation()
    if not as_scores:
        return wells
    return wells.with_values(normal_scores(wells, declustering_weights(wells, Portion(feedback, 0, 0)))[0])


def model_for_data(record: ModelRecord, wells: Wells, as_scores: bool, feedback: Feedback) -> Model:
    """Choose the model to draw over an experimental variogram.

    Parameters
    ----------
    record : ModelRecord
        The given models.
    wells : Wells
        The values that the variogram was computed on.
    as_scores : bool
        Whether those are normal scores.
    feedback : Feedback
        Takes progress and messages.

    Returns
    -------
    Model
        The most likely one, rescaled to the values' variance if it describes another transform.
    """
    if record.trend and any(record.trend):
        feedback.warn(Message("The model describes the residuals from a trend. Compare it with their variogram."))
    if record.normal_scores in (None, as_scores):
        return record.most_likely
    feedback.warn(Message("The model was rescaled to the variance of these values, as it describes another transform."))
    return record.most_likely.with_sill(float(wells.values.var())).rounded()
