"""Cross-validation: each well, or each fold of wells, is hidden in turn and predicted from the others."""

from __future__ import annotations

from collections import defaultdict

import numpy as np

from ..common.arrays import Array
from ..common.errors import InputError
from ..common.feedback import DEFAULT_FEEDBACK, Feedback
from ..compute.backend import preferring_numba
from ..compute.threads import run_all, slices
from ..data.wells import Wells
from ..variography.models import Model
from .cost import systems_cost
from .engine import MovingKriging, Prediction, Targets
from .global_system import GlobalSystem
from .neighborhood import Neighbors, Search
from .selection import Neighborhood

_LARGE_GROUP = 200  # past this many samples, an index without the group is cheaper than searching through it


def leave_one_out(
    wells: Wells,
    model: Model,
    mean: float | None = None,
    search: Search | None = None,
    feedback: Feedback = DEFAULT_FEEDBACK,
    values: Array | None = None,
    groups: Array | None = None,
    drift: Array | None = None,
) -> Prediction:
    """Cross-validate a model: hide each well in turn, and krige its samples from the others.

    In 3-D a whole well is hidden at a time: the samples just above and below would flatter any model. With no search,
    the errors come in closed form (Dubrule 1983).

    Parameters
    ----------
    wells : Wells
    model : Model
    mean : float, optional
        The mean for simple kriging. Without one, the kriging is ordinary or universal.
    search : Search, optional
        By default, all other wells are used.
    feedback : Feedback
    values : ndarray, (samples,) or (samples, columns), optional
        In place of the wells' own. Each column is kriged with the same weights.
    groups : ndarray of int, (samples,), optional
        Numbers what is hidden together, in place of the wells.
    drift : ndarray, (samples, terms), optional
        With no `mean`, the terms of universal kriging, the constant first.

    Returns
    -------
    Prediction
        Estimates in the shape of the values, and variances, (samples,).
    """
    if wells.well_count < 2:
        raise InputError("Cross-validation needs at least 2 wells.")
    if mean is not None:
        model.require_sill()
    groups = wells.well_index if groups is None else groups
    values = wells.values if values is None else values
    center = 0.0 if drift is not None else values.mean(axis=0) if mean is None else mean
    drift = np.ones((len(wells), 1 if mean is None else 0)) if drift is None else drift
    if search is None:
        found = _in_closed_form(wells, values - center, groups, model, drift)
    else:
        with preferring_numba(systems_cost(len(wells), search.neighbors).is_large):
            found = _by_neighborhood(wells, values - center, groups, model, drift, search, feedback)
    return Prediction(found.estimates + center, found.variances)


def folds_of(wells: Wells, count: int, seed: int) -> Array:
    """Divide the wells at random into folds of equal size. A well stays whole.

    Parameters
    ----------
    wells : Wells
    count : int
        The number of folds, from 2 to that of the wells.
    seed : int

    Returns
    -------
    ndarray of int, (samples,)
        Each sample's fold, from 0.
    """
    if not 2 <= count <= wells.well_count:
        raise InputError(
            "The number of folds must be from 2 to the number of wells, {wells}, not {count}. "
            "Leave it empty to hide one well at a time.",
            wells=wells.well_count,
            count=count,
        )
    return (np.random.default_rng(seed).permutation(wells.well_count) % count)[wells.well_index]


def _members(groups: Array) -> list[Array]:
    """List the samples of each group."""
    order, ends = np.argsort(groups, kind="stable"), np.cumsum(np.bincount(groups)).tolist()
    return [order[start:end] for start, end in zip([0, *ends], ends)]


def _in_closed_form(wells: Wells, values: Array, groups: Array, model: Model, drift: Array) -> Prediction:
    """Find the hidden samples' errors from their block of the inverse kriging matrix (Dubrule 1983)."""
    precision = GlobalSystem.of(model, wells).precision(drift)
    dual = precision @ values
    # NaN stays where the others cannot fix the trend.
    result = Prediction(np.full(values.shape, np.nan), np.full(len(wells), np.nan))
    by_size = defaultdict(list)
    for members in _members(groups):
        if drift.shape[1] < 2 or np.linalg.matrix_rank(np.delete(drift, members, axis=0), 1e-7) == drift.shape[1]:
            by_size[len(members)].append(members)
    for hidden in map(np.array, by_size.values()):
        covariances = np.linalg.inv(precision[hidden[..., None], hidden[:, None]])
        result.estimates[hidden] = values[hidden] - np.einsum("gij,gj...->gi...", covariances, dual[hidden])
        result.variances[hidden] = np.einsum("gii->gi", covariances)
    return result


def _by_neighborhood(
    wells: Wells, values: Array, groups: Array, model: Model, drift: Array, search: Search, feedback: Feedback
) -> Prediction:
    kriging = MovingKriging(model, wells, drift, None, None, search)
    targets = Targets(wells.coordinates, drift, wells.sides, np.arange(len(wells)))
    result = Prediction(np.empty(values.shape), np.empty(len(wells)))

    def predict(hidden: Array, found: Neighbors) -> None:
        estimates, variances = kriging.from_neighbors(targets.subset(hidden), found, values)
        if drift.shape[1] == 0:  # with no neighbor, a known mean is still an estimate
            estimates[found.counts == 0], variances[found.counts == 0] = 0, model.sill
        result.estimates[hidden], result.variances[hidden] = estimates, variances

    def hide_small_groups(hidden: Array) -> None:
        predict(
            hidden,
            kriging.neighborhood.around(wells.coordinates[hidden], wells.sides[hidden], (groups, groups[hidden])),
        )

    def hide_large_group(members: Array) -> None:
        others = np.flatnonzero(groups != groups[members[0]])
        neighborhood = Neighborhood(wells.subset(others), model, search)
        for part in slices(len(members), 2048):
            found = neighborhood.around(wells.coordinates[members[part]], wells.sides[members[part]])
            predict(members[part], Neighbors(others[found.indices], found.counts))

    if search.per_well:  # its search steps over one well at no cost, and over no more
        is_small = np.full(len(wells), groups.max() + 1 == wells.well_count)
    else:
        is_small = np.bincount(groups)[groups] <= _LARGE_GROUP
    small = np.flatnonzero(is_small)
    run_all(hide_small_groups, [small[part] for part in slices(len(small), 2048)], feedback)
    run_all(hide_large_group, [members for members in _members(groups) if not is_small[members[0]]], feedback)
    return result
