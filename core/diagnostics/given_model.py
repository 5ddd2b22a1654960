"""A quick cross-validation of a model that the user gave, for the workflows that report none."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np
from scipy import spatial

from ..common.arrays import Array, fixed_subsample
from ..common.errors import InputError, ModelError
from ..common.feedback import Feedback, Quiet
from ..common.messages import Message
from ..data.trend import NO_TREND
from ..data.wells import Wells, merge_repeats
from ..kriging.stability import stabilize
from ..kriging.validation import leave_one_out
from ..modeling.preparation import prepare_random_function
from ..modeling.random_function import RandomFunction
from ..modeling.residuals import Distribution
from ..variography.record import ModelRecord
from .cross_validation import validate_random_function, warn_of_contradiction, with_errors_in_nugget

_FEWEST_WELLS = 3
_MOST_SAMPLES = 1000
_FEWEST_KEPT = 60  # wells, of which each then keeps a part of its samples
_IN_A_PATCH = 20  # wells


def check_given_model(random_function: RandomFunction, feedback: Feedback) -> None:
    """Hide each well in turn, and warn if that contradicts the model. Of many samples, about 1,000 are used."""
    if random_function.wells.well_count < _FEWEST_WELLS or random_function.wells.is_constant:
        return
    function = with_errors_in_nugget(random_function)
    if len(chosen := patches_of_wells(function.wells)) < len(function.wells):
        function = _of_samples(function, chosen)
    try:
        scores = validate_random_function(function, None, Quiet(feedback))
    except (InputError, ModelError, np.linalg.LinAlgError):  # what cannot be tested may still be mapped
        return
    warn_of_contradiction(scores, feedback)


def check_model_of_values(wells: Wells, record: ModelRecord, feedback: Feedback) -> None:
    """Check a model by ordinary kriging of the wells alone, as that of the first property in cokriging."""
    distribution = Distribution(False, ordinary=True)
    check_given_model(prepare_random_function(wells, record, distribution, NO_TREND, Quiet(feedback)), feedback)


def check_indicator_model(indicator: Wells, record: ModelRecord, feedback: Feedback) -> None:
    """Warn if a model, whatever its sill, predicts hidden values of 0 and 1 clearly worse than their mean does."""
    wells = merge_repeats(indicator, Quiet(feedback))
    wells = wells.subset(patches_of_wells(wells))
    if wells.well_count < _FEWEST_WELLS or wells.is_constant:
        return
    try:
        model = stabilize(record.most_likely, [wells.coordinates], Quiet(feedback))
        estimates = leave_one_out(wells, model, feedback=Quiet(feedback)).estimates
    except (InputError, ModelError, np.linalg.LinAlgError):
        return
    error, baseline = math.sqrt(np.mean((estimates - wells.values) ** 2)), float(wells.values.std())
    if error > (1.1 + 1.5 / math.sqrt(wells.well_count)) * baseline:
        feedback.warn(
            Message(
                "Cross-validation contradicts the model that was given. At {count} hidden wells its probabilities run "
                "from {low:.2f} to {high:.2f} and are typically off by {error:.2f}, against {baseline:.2f} for the "
                "plain proportion. Add a nugget, take a spherical or exponential shape, or leave it to be fitted.",
                count=wells.well_count,
                low=estimates.min(),
                high=estimates.max(),
                error=error,
                baseline=baseline,
            )
        )


def patches_of_wells(wells: Wells) -> Array:
    """Choose samples in patches of neighboring wells. Thinning evenly would lose the short distances."""
    if len(wells) <= _MOST_SAMPLES:
        return np.arange(len(wells))
    count = max(_FEWEST_KEPT, _MOST_SAMPLES * wells.well_count // len(wells))
    kept = np.arange(wells.well_count)
    if count < wells.well_count:
        seeds = wells.positions[fixed_subsample(wells.well_count, count // _IN_A_PATCH)]
        kept = np.unique(spatial.cKDTree(wells.positions).query(seeds, _IN_A_PATCH)[1])
    order, ends = np.argsort(wells.well_index, kind="stable"), np.cumsum([0, *np.bincount(wells.well_index)])
    members = (order[ends[well] : ends[well + 1]] for well in kept)
    return np.sort(np.concatenate([each[fixed_subsample(len(each), _MOST_SAMPLES // len(kept))] for each in members]))


def _of_samples(function: RandomFunction, chosen: Array) -> RandomFunction:
    """Keep some samples of a random function, as residuals if it has a trend."""
    wells = function.wells.with_values(function.trend.residuals) if function.trend else function.wells
    subset = wells.subset(chosen)
    subset.names = wells.well_index[chosen].astype(str)  # so few samples of a path would no longer show their well
    return replace(
        function,
        wells=subset,
        weights=function.weights[chosen],
        trend=None,
        drift=function.drift[chosen],
        components=tuple(replace(each, scores=each.scores[chosen]) for each in function.components),
    )
