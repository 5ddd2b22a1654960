"""Cross-validation: each well, or each fold of wells, is hidden in turn and predicted from the others."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..arrays import Array
from ..compute.threads import run_all, slices
from ..errors import InputError
from ..feedback import DEFAULT_FEEDBACK, Feedback
from ..variogram.models import Model
from ..wells import Wells
from .neighborhood import Neighbors, SampleIndex, Search, first_marked, search_metric
from .system import GlobalSystem, kriging_weights

_LONG_WELL = 200  # past this many samples, an index without the well is cheaper than searching through it


class Prediction(NamedTuple):
    estimates: Array
    variances: Array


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
    """Simple kriging around `mean`, or ordinary kriging without one. With no `search`, all other wells are used.

    In 3-D a whole well is hidden at a time: the samples just above and below would flatter any model.
    `values` replaces the wells' own, and may have several columns, each kriged with the same weights.
    `groups` numbers what is hidden together, in place of the wells. With no `search` and no `mean`, `drift` may
    give the terms of universal kriging, the constant included.
    """
    if wells.well_count < 2:
        raise InputError("Cross-validation needs at least 2 wells.")
    if mean is not None:
        model.require_sill()
    groups = wells.well_index if groups is None else groups
    values = wells.values if values is None else values
    center = values.mean(axis=0) if mean is None else mean
    if search is None:
        terms = np.ones((len(wells), int(mean is None))) if drift is None else drift
        found = _in_closed_form(wells, values - center, groups, model, terms)
    else:
        found = _by_neighborhood(wells, values - center, groups, model, mean is not None, search, feedback)
    return Prediction(found.estimates + center, found.variances)


def folds_of(wells: Wells, count: int, seed: int) -> Array:
    """Each sample's fold, from 0. The folds are random and of equal size, and a well stays whole."""
    if not 2 <= count <= wells.well_count:
        raise InputError(
            "The number of folds must be from 2 to the number of wells, {wells}, not {count}. "
            "Leave it empty to hide one well at a time.",
            wells=wells.well_count,
            count=count,
        )
    return (np.random.default_rng(seed).permutation(wells.well_count) % count)[wells.well_index]


def _members(groups: Array) -> list[Array]:
    return np.split(np.argsort(groups, kind="stable"), np.cumsum(np.bincount(groups))[:-1])


def _in_closed_form(wells: Wells, values: Array, groups: Array, model: Model, drift: Array) -> Prediction:
    """Dubrule (1983): the hidden samples' errors follow from their block of the inverse kriging matrix."""
    precision = GlobalSystem(model, wells.coordinates).precision(drift)
    dual = precision @ values
    result = Prediction(np.empty(values.shape), np.empty(len(wells)))
    for hidden in _members(groups):
        if drift.shape[1] > 1 and np.linalg.matrix_rank(np.delete(drift, hidden, axis=0), 1e-7) < drift.shape[1]:
            result.estimates[hidden] = result.variances[hidden] = np.nan  # the others cannot fix the trend
            continue
        covariance = np.linalg.inv(precision[np.ix_(hidden, hidden)])
        result.estimates[hidden] = values[hidden] - covariance @ dual[hidden]
        result.variances[hidden] = np.diag(covariance)
    return result


def _by_neighborhood(
    wells: Wells,
    values: Array,
    owner: Array,
    model: Model,
    known_mean: bool,
    search: Search,
    feedback: Feedback,
) -> Prediction:
    points = wells.coordinates
    metric = search_metric(model, wells.dimensions)
    everything = SampleIndex(points, metric)
    sizes = np.bincount(owner)[owner]
    result = Prediction(np.empty(values.shape), np.empty(len(wells)))

    def predict(targets: Array, found: Neighbors) -> None:
        offsets = points[found.indices] - points[targets, None]
        weights, variances = kriging_weights(model, offsets, found.counts, known_mean=known_mean)
        result.estimates[targets] = np.einsum("ij,ij...->i...", weights, values[found.indices])
        result.estimates[targets[np.isnan(variances)]] = np.nan
        result.variances[targets] = variances

    def hide_short_wells(targets: Array) -> None:
        indices, counts = everything.nearest(points[targets], search.neighbors + sizes[targets].max(), search.radius)
        others = (owner[indices] != owner[targets, None]) & (np.arange(indices.shape[1]) < counts[:, None])
        columns, counts = first_marked(others, search.neighbors)
        predict(targets, Neighbors(np.take_along_axis(indices, columns, axis=1), counts))

    def hide_long_well(targets: Array) -> None:
        others = np.flatnonzero(owner != owner[targets[0]])
        found = SampleIndex(points[others], metric).nearest(points[targets], search.neighbors, search.radius)
        predict(targets, Neighbors(others[found.indices], found.counts))

    short = np.flatnonzero(sizes <= _LONG_WELL)
    run_all(hide_short_wells, [short[part] for part in slices(len(short), 2048)], feedback)
    run_all(hide_long_well, [hidden for hidden in _members(owner) if len(hidden) > _LONG_WELL], feedback)
    return result
