"""Leave-one-out validation: each well is hidden in turn and predicted from the others."""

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
) -> Prediction:
    """Simple kriging around `mean`, or ordinary kriging without one. With no `search`, all other wells are used.

    In 3-D a whole well is hidden at a time: the samples just above and below would flatter any model.
    `values` replaces the wells' own, and may have several columns, each kriged with the same weights.
    """
    if wells.well_count < 2:
        raise InputError("Cross-validation needs at least 2 wells.")
    if mean is not None:
        model.require_sill()
    members = np.split(np.argsort(wells.well_index, kind="stable"), np.cumsum(np.bincount(wells.well_index))[:-1])
    values = wells.values if values is None else values
    center = values.mean(axis=0) if mean is None else mean
    if search is None:
        found = _in_closed_form(wells, values - center, members, model, mean is not None)
    else:
        found = _by_neighborhood(wells, values - center, members, model, mean is not None, search, feedback)
    return Prediction(found.estimates + center, found.variances)


def _in_closed_form(wells: Wells, values: Array, members: list[Array], model: Model, known_mean: bool) -> Prediction:
    """Dubrule (1983): the hidden samples' errors follow from their block of the inverse kriging matrix."""
    precision = GlobalSystem(model, wells.coordinates).precision(known_mean=known_mean)
    dual = precision @ values
    result = Prediction(np.empty(values.shape), np.empty(len(wells)))
    for hidden in members:
        covariance = np.linalg.inv(precision[np.ix_(hidden, hidden)])
        result.estimates[hidden] = values[hidden] - covariance @ dual[hidden]
        result.variances[hidden] = np.diag(covariance)
    return result


def _by_neighborhood(
    wells: Wells,
    values: Array,
    members: list[Array],
    model: Model,
    known_mean: bool,
    search: Search,
    feedback: Feedback,
) -> Prediction:
    points, owner = wells.coordinates, wells.well_index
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
    run_all(hide_long_well, [hidden for hidden in members if len(hidden) > _LONG_WELL], feedback)
    return result
