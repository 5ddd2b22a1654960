"""Warnings about wells that can be used, but are probably not what the user meant."""

from __future__ import annotations

import numpy as np

from ..common.arrays import row_groups
from ..common.feedback import Feedback, stop_if_canceled
from ..common.messages import Message, first_few, readable_number
from ..data.markers import stray_values
from ..data.samples import warn_of_stray_values
from ..data.wells import Wells
from .outliers import beyond_fences

_EXTREME_FENCE = 8.0  # interquartile ranges beyond a quartile


def screen_positions(wells: Wells, feedback: Feedback) -> None:
    """Warn of wells far from the rest, and of unnamed samples that were grouped into deviated wells.

    Parameters
    ----------
    wells : Wells
        The samples.
    feedback : Feedback
        Takes the warnings.
    """
    if wells.strays.any():
        samples = wells.first_samples[wells.strays]
        feedback.warn(
            Message(
                "Wells very far from the rest: {count}, at {where}. They are kept, but do not stretch the default "
                "grid or lags. Check their coordinates.",
                count=len(samples),
                where=first_few(map(wells.label, samples)),
            )
        )
    if wells.dimensions == 3 and wells.names is None and wells.well_count <= row_groups(wells.coordinates[:, :2]).max():
        feedback.warn(
            Message(
                "The samples seem to follow deviated wells, and were grouped into {count} by their paths on the map. "
                "Give the well name field to be sure.",
                count=wells.well_count,
            )
        )


def screen_values(wells: Wells, feedback: Feedback) -> None:
    """Warn of values that look like row numbers or category codes, or lie very far from the rest, as zeros may.

    Parameters
    ----------
    wells : Wells
        The samples. Of fewer than 8, only zeros and repeated values are judged.
    feedback : Feedback
        Takes the warnings.
    """
    stop_if_canceled(feedback)
    if strays := stray_values(wells.values):
        if wells.metadata.field is None:  # those of a table were told of when it was read
            warn_of_stray_values(wells, feedback)
        wells = wells.with_values(wells.values).subset(~np.isin(wells.values, strays))
    if len(wells) < 8:
        return
    distinct = np.unique(wells.values)
    whole = (distinct == np.round(distinct)).all()
    if whole and len(distinct) == len(wells) == np.ptp(distinct) + 1:
        feedback.warn(Message("The values count 1, 2, 3… like row numbers. Check that this is the right field."))
    elif whole and 1 < len(distinct) <= min(6, len(wells) // 5):
        feedback.warn(
            Message(
                "The field has only {count} distinct whole numbers. If they are categories, such as facies, values "
                "between them mean nothing.",
                count=len(distinct),
            )
        )
    elif len(far := beyond_fences(wells.values, _EXTREME_FENCE)):
        feedback.warn(
            Message(
                "Values very far from the rest: {count}, such as {examples}. They are kept, and may dominate the "
                "result. Check their unit, or declare them as missing-value markers.",
                count=len(far),
                examples=first_few((f"{wells.label(row)}: {readable_number(wells.values[row], 6)}" for row in far), 3),
            )
        )
