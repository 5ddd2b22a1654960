"""Indicator kriging: the probability of each threshold, with no assumption about the histogram."""

from __future__ import annotations

import threading
from collections import Counter
from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np

from ..common.arrays import Array
from ..common.feedback import Feedback, Quiet
from ..common.messages import Message, readable_number
from ..compute.backend import Cost
from ..data.thresholds import Threshold
from ..data.trend import NO_TREND
from ..data.wells import Wells, without_errors
from ..fitting.automatic import require_wells_to_fit
from ..fitting.constraints import FitConstraints
from ..kriging.selection import SearchRequest
from ..modeling.mixture_kriging import MixtureKriging
from ..modeling.preparation import merge_and_screen, prepare_random_function
from ..modeling.random_function import RandomFunction
from ..modeling.residuals import Distribution
from ..stats.summary import Statistics
from ..variography.record import ModelRecord

FEWEST_ON_A_SIDE = 5  # samples, for a cutoff to have a model of its own
_FEW_WELLS = 60  # below which the probabilities are too sure


class _Cutoff(NamedTuple):
    """The bound of an indicator: below `value`, or at most `value`. Cutoffs sort by their cumulative probability."""

    value: float
    or_equal: bool

    @property
    def event(self) -> Threshold:
        """The condition under which the indicator is 1."""
        return Threshold("<=" if self.or_equal else "<", self.value)


def indicator_random_function(indicator: Wells, record: ModelRecord | None, feedback: Feedback) -> RandomFunction:
    """Prepare an indicator for ordinary kriging, with no transform and no trend.

    A fit tries no smooth shape: no pattern of sharp-edged patches has such a variogram.

    Parameters
    ----------
    indicator : Wells
        With values of 0 and 1.
    record : ModelRecord or None
        Only its variogram models are used. None has them fitted.
    feedback : Feedback

    Returns
    -------
    RandomFunction
    """
    record = record and ModelRecord(record.models)
    indicator = without_errors(indicator)  # they are in the property's unit, which an indicator does not have
    return prepare_random_function(
        indicator, record, Distribution(False, ordinary=True), NO_TREND, feedback, FitConstraints(rough=True)
    )


class IndicatorKriging:
    """Ordinary indicator kriging (Deutsch and Journel, 1998), as an `Estimator` of a probability for each threshold.

    Parameters
    ----------
    wells : Wells
    record : ModelRecord or None
        A given model serves every cutoff, and its sill does not matter to ordinary kriging. With None, each cutoff's
        model is fitted, and one with few samples on a side takes that of the median's indicator.
    thresholds : sequence of Threshold
        In the property's unit. If there is none, above a round number near the median of the wells.
    search : SearchRequest
    feedback : Feedback
    """

    def __init__(
        self,
        wells: Wells,
        record: ModelRecord | None,
        thresholds: Sequence[Threshold],
        search: SearchRequest,
        feedback: Feedback,
    ) -> None:
        self.wells = wells = merge_and_screen(wells, feedback)
        wells.require_variation()
        if wells.errors is not None and wells.errors.any():
            feedback.warn(Message("Indicator kriging cannot use errors of measurement. They were ignored."))
        if record is None:
            require_wells_to_fit(wells)
            if wells.well_count < _FEW_WELLS:
                feedback.note(
                    Message(
                        "With so few wells ({count}), the probabilities of indicator kriging near 0 and 1 are too "
                        "sure. Those of multi-Gaussian kriging hold better.",
                        count=wells.well_count,
                    )
                )
        self._thresholds = Statistics((), thresholds).with_wells_threshold(wells.values, feedback).thresholds
        self.names, self.tally = [each.band_name for each in self._thresholds], Counter[str]()
        self._lock = threading.Lock()
        self._cutoffs = sorted({_Cutoff(*bound) for each in self._thresholds for bound in each.bounds})
        self._models: dict[str, str] = {}
        self._krigings: list[MixtureKriging | float] = []
        shared, self.is_global = record, True
        for index, cutoff in enumerate(self._cutoffs):
            holds = cutoff.event.holds(wells.values.astype(np.float32))
            fewest = min(holds.sum(), (~holds).sum())
            if fewest == 0:
                feedback.warn(
                    Message(
                        "All the wells are on one side of {value}. Indicator kriging cannot see past them, and gives "
                        "a certainty that is not real: use multi-Gaussian kriging.",
                        value=readable_number(cutoff.value, 7),
                    )
                )
                self._krigings.append(float(holds[0]))
                continue
            if fewest < FEWEST_ON_A_SIDE:
                feedback.warn(
                    Message(
                        "Samples on the rare side of {value}: only {count}. That probability is rough.",
                        value=readable_number(cutoff.value, 7),
                        count=int(fewest),
                    )
                )
                shared = shared or _median_record(wells, Quiet(feedback))
            random_function = indicator_random_function(
                wells.with_values(holds), shared if fewest < FEWEST_ON_A_SIDE else record, Quiet(feedback)
            )
            self._models[str(cutoff.event)] = str(random_function.model)
            feedback.note(
                Message(
                    "The indicator of {event} has the model {model}",
                    event=cutoff.event,
                    model=str(random_function.model),
                )
            )
            if not random_function.model.structures:
                feedback.warn(
                    Message("No spatial structure was found in the indicator of {event}.", event=cutoff.event)
                )
            resolved = search.resolved(wells, random_function.model, feedback)
            self.is_global &= resolved is None
            self._krigings.append(MixtureKriging(random_function, resolved))
            feedback.progress((index + 1) / len(self._cutoffs))
        self._search = search

    def __call__(self, points: Array) -> Array:
        kriged = np.array(
            [np.full(len(points), each) if isinstance(each, float) else each(points).medians for each in self._krigings]
        )
        ordered = correct_order_relations(kriged)
        corrected = int((np.abs(ordered - kriged) > 1e-9).any(axis=0).sum())
        with self._lock:
            self.tally["corrected"] += corrected
        below = dict(zip(self._cutoffs, ordered))
        return np.array([each.probability(lambda *bound: below[_Cutoff(*bound)]) for each in self._thresholds])

    def cost(self, points: int) -> Cost:
        """Estimate the work for so many points."""
        return Cost.total(each.cost(points) for each in self._krigings if isinstance(each, MixtureKriging))

    def describe(self) -> dict[str, Any]:
        """List the settings that reproduce the result, as JSON values."""
        search = {name: None if value == np.inf else value for name, value in self._search._asdict().items()}
        return {"method": "indicator kriging", "models": self._models, "search": search, "samples": len(self.wells)}


def correct_order_relations(probabilities: Array) -> Array:
    """Correct the order relations of local distributions, by the mean of an upward and a downward pass, as GSLIB does.

    Parameters
    ----------
    probabilities : ndarray, (cutoffs, points)
        Kriged cumulative probabilities, lowest cutoff first. They may fall outside 0 to 1.

    Returns
    -------
    ndarray, (cutoffs, points)
        From 0 to 1, and never falling from one cutoff to the next.
    """
    clipped = np.clip(probabilities, 0, 1)
    return (np.maximum.accumulate(clipped) + np.minimum.accumulate(clipped[::-1])[::-1]) / 2


def _median_record(wells: Wells, feedback: Feedback) -> ModelRecord:
    """Fit the variogram of the indicator at the median."""
    median = np.median(wells.values)
    above = wells.values > median if (wells.values > median).any() else wells.values >= median
    return indicator_random_function(wells.with_values(above), None, feedback).record
