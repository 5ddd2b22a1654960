"""Several properties of one set of wells, each modeled with those before it as terms of its drift.

The coefficients of those terms are estimated along with the variogram of what they leave. Each realization draws its
own, and so has its own correlations.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np
from scipy import spatial

from ..common.arrays import Array, rank_correlation
from ..common.errors import InputError
from ..common.feedback import DEFAULT_FEEDBACK, Feedback, Named, Quiet
from ..common.messages import Message, first_few
from ..data.secondary import SecondaryRaster
from ..data.wells import Wells, nearest_distances
from ..fitting.automatic import FEWEST_WELLS
from ..kriging.stability import stabilize
from ..stats.transforms import possible_values
from .imputation import FieldOnRows, impute, kriged_gaps
from .preparation import fitted_random_function, merge_and_screen
from .random_function import RandomFunction
from .regressor import Regressor
from .residuals import Distribution
from .tail_extrapolation import LimitSetting

_FEWEST_SHARED = 4  # wells with both properties, for a relation between them
_WELLS_FOR_A_TERM = 2  # after the first 3
_SAME_POSITION = 1e-3  # of the least distance between samples
_LEAST_NEW_SHARE = 1e-3  # of a term's variance, which the terms before it must leave


class FieldSamples(NamedTuple):
    """One property to model: its name, its samples, its limits, and any raster that guides it.

    One that `is_apart` is related to no other. `limit_setting` is where the user can change its limits.
    """

    name: str
    wells: Wells
    distribution: Distribution
    secondary: SecondaryRaster | None = None
    is_apart: bool = False
    limit_setting: LimitSetting = LimitSetting.BY_FIELD


class RelatedField(NamedTuple):
    """One property, ready to be drawn once those before it are.

    Attributes
    ----------
    name : str
    measured : RandomFunction
        Of the samples that have the property.
    completed : RandomFunction
        With samples added, at their expected values, where a later property was measured and this one was not.
    regressor : Regressor
    earlier : list of int
        The properties that are the last terms of its drift.
    rows : ndarray of int, (samples,)
        Where each sample of `completed` is among the positions of all the properties.
    gaps : ndarray, (realizations, added samples)
        The values that each realization takes at the added samples, which come last.
    """

    name: str
    measured: RandomFunction
    completed: RandomFunction
    regressor: Regressor
    earlier: list[int]
    rows: Array
    gaps: Array


def related_fields(
    fields: Sequence[FieldSamples], realizations: int, generator: np.random.Generator, feedback: Feedback
) -> list[RelatedField]:
    """Model each property in turn, and draw the values that the wells lack.

    The best sampled come first, after any that a raster guides. So a property that only some of the wells have needs
    nothing filled in.
    """
    fields = sorted((_screened(field, feedback) for field in fields), key=_modeling_order)
    positions, names, rows = _shared_positions([field.wells for field in fields])
    earlier = [_relatives(index, fields, rows, feedback) for index in range(len(fields))]
    added = [np.zeros(0, dtype=np.intp) for _ in fields]
    for index in reversed(range(len(fields))):
        for other in earlier[index]:
            added[other] = np.union1d(added[other], np.setdiff1d(np.r_[rows[index], added[index]], rows[other]))
    values = np.full((len(fields), len(positions)), np.nan)
    models: list[FieldOnRows] = []
    for index, field in enumerate(fields):
        named = Named(feedback, index / len(fields), (index + 1) / len(fields), field.name)
        values[index, rows[index]] = field.wells.values
        terms = {other: models[other].regressor(values[other, rows[index]]) for other in earlier[index]}
        is_whole = np.ones(len(field.wells), dtype=bool)
        for other in terms:
            is_whole &= np.isin(rows[index], rows[other])
        function, order, kept = _fitted(field, terms, is_whole, named)
        if kept:
            named.note(
                Message(
                    "It follows {others}, and so gets no trend of its own.",
                    others=first_few(fields[other].name for other in kept),
                )
            )
        if len(added[index]):
            named.note(
                Message(
                    "Samples that lack it, where each realization draws a value: {count:,}.", count=len(added[index])
                )
            )
        models.append(FieldOnRows(function, Regressor.of(function), kept, rows[index][order], added[index]))
        values[index, added[index]] = kriged_gaps(models, positions, values, named)
    values, gaps = impute(models, positions, values, realizations, generator, feedback)
    return [
        RelatedField(
            field.name,
            model.function,
            _completed(models, index, positions, names, values),
            model.regressor,
            model.earlier,
            np.r_[model.rows, model.added],
            gaps[index],
        )
        for index, (field, model) in enumerate(zip(fields, models))
    ]


def _modeling_order(field: FieldSamples) -> tuple[bool, int]:
    return field.secondary is None, -len(field.wells)


def _screened(field: FieldSamples, feedback: Feedback) -> FieldSamples:
    """Merge a property's repeated samples, and refuse one that too few wells have, or that does not vary."""
    named = Named(feedback, 0, 0, field.name)
    wells = merge_and_screen(field.secondary.covered(field.wells, named) if field.secondary else field.wells, named)
    if wells.well_count < FEWEST_WELLS:
        raise InputError(
            "Only {count} wells have {field}, and it takes {fewest} to model it. Add wells, or do without its map, "
            "as by giving volumes a distribution.",
            count=wells.well_count,
            field=field.name,
            fewest=FEWEST_WELLS,
        )
    if wells.is_constant:
        raise InputError(
            "{field} is {value:g} in every well, so there is nothing to simulate. Leave it out, or give it as a number "
            "or a distribution.",
            field=field.name,
            value=wells.values[0],
        )
    return field._replace(wells=wells)


def _shared_positions(fields: Sequence[Wells]) -> tuple[Array, Array | None, list[Array]]:
    """List the distinct positions of all samples with their wells' names, and give each property's rows among them."""
    positions, rows = fields[0].coordinates, [np.arange(len(fields[0]))]
    names = None if any(wells.names is None for wells in fields) else fields[0].names
    for wells in fields[1:]:
        tolerance = _SAME_POSITION * min(nearest_distances(each).min() for each in (positions, wells.coordinates))
        distances, found = spatial.cKDTree(positions).query(wells.coordinates)
        is_new = distances > tolerance
        rows.append(np.where(is_new, len(positions) + np.cumsum(is_new) - 1, found))
        positions = np.vstack([positions, wells.coordinates[is_new]])
        if names is not None and wells.names is not None:
            names = np.r_[names, wells.names[is_new]]
    return positions, names, rows


def _relatives(index: int, fields: Sequence[FieldSamples], rows: Sequence[Array], feedback: Feedback) -> list[int]:
    """Choose the earlier properties that the wells can relate one to: the closest, if there is not room for all."""
    name, wells = fields[index][:2]
    closeness, others = {}, [other for other in range(index) if not (fields[other].is_apart or fields[index].is_apart)]
    for other in others:
        _, own, theirs = np.intersect1d(rows[index], rows[other], return_indices=True)
        pair = wells.values[own], fields[other].wells.values[theirs]
        if len(np.unique(wells.well_index[own])) >= _FEWEST_SHARED and min(map(np.ptp, pair)) > 0:
            closeness[other] = abs(rank_correlation(pair[0], pair[1]))
    room = max((len(wells) - 3) // _WELLS_FOR_A_TERM, 1)
    chosen = sorted(sorted(closeness, key=lambda other: -closeness[other])[:room])
    if left := [fields[other].name for other in others if other not in chosen]:
        feedback.warn(
            Message(
                "Too few wells have both {field} and {others} to measure their relation. It is kept only as far as "
                "the other fields carry it.",
                field=name,
                others=first_few(left),
            )
        )
    return chosen


def _fitted(
    field: FieldSamples, terms: dict[int, Array], is_whole: Array, feedback: Feedback
) -> tuple[RandomFunction, Array, list[int]]:
    """Fit a property with these terms in its drift. Give its function, the order of its samples, and the terms kept.

    Where a term is only kriged, its error would weaken the relation. So if most samples have every term measured, as
    `is_whole` marks, the fit is to those alone.
    """
    wells, distribution, whole = field.wells, field.distribution, np.flatnonzero(is_whole)
    is_enough = (
        len(whole) >= max(len(wells) / 2, 3 + _WELLS_FOR_A_TERM * len(terms)) and np.ptp(wells.values[whole]) > 0
    )
    fitted = whole if is_enough and wells.subset(whole).well_count >= FEWEST_WELLS else np.arange(len(wells))
    kept, rest = (
        _distinct({other: each[fitted] for other, each in terms.items()}),
        np.setdiff1d(range(len(wells)), fitted),
    )
    related = np.column_stack([terms[other] for other in kept]) if kept else np.zeros((len(wells), 0))
    if not (kept and len(rest)):
        function = fitted_random_function(
            wells,
            None,
            distribution,
            None,
            feedback,
            None,
            field.secondary,
            related if kept else None,
            field.limit_setting,
        )
        return function, np.arange(len(wells)), kept
    limits = possible_values(wells, distribution.minimum, distribution.maximum)
    limited = replace(distribution, minimum=limits[0])
    function = fitted_random_function(
        wells.subset(fitted), None, limited, None, feedback, None, None, related[fitted], field.limit_setting
    )
    order = np.r_[fitted, rest]
    drift = np.column_stack([np.ones(len(wells)), related[order]])
    function = _with_more_samples(function, wells.subset(order), wells.values[rest], drift)
    return replace(function, distribution=distribution), order, kept


def _with_more_samples(function: RandomFunction, wells: Wells, residuals: Array, drift: Array) -> RandomFunction:
    """Condition a fitted function on `wells`, which are its own and then some with these residuals from its trend."""
    components = (
        replace(
            each,
            scores=np.r_[each.scores, each.transform.forward(residuals)],
            model=stabilize(each.model, [wells.coordinates], Quiet(DEFAULT_FEEDBACK)),
        )
        for each in function.components
    )
    weights = np.r_[function.weights, np.ones(len(residuals))]
    return replace(function, wells=wells, weights=weights, drift=drift, components=tuple(components))


def _distinct(terms: dict[int, Array]) -> list[int]:
    """Drop each term that those before it already give, as a porosity in percent does that in fractions."""
    kept: list[int] = []
    for other, scores in terms.items():
        before = np.column_stack([np.ones(len(scores)), *(terms[each] for each in kept)])
        left = scores - before @ np.linalg.lstsq(before, scores, rcond=None)[0]
        if left.var() > _LEAST_NEW_SHARE * max(scores.var(), 1e-6):
            kept.append(other)
    return kept


def _completed(
    models: Sequence[FieldOnRows], index: int, positions: Array, names: Array | None, values: Array
) -> RandomFunction:
    """Add to a property's random function the samples that it lacks, with these `values` by [property, position]."""
    model = models[index]
    function, added = model.function, model.added
    if len(added) == 0 and not model.earlier:
        return function
    rows, own = np.r_[model.rows, added], function.wells
    wells = Wells(
        np.vstack([own.coordinates, positions[added]]), values[index, rows], None if names is None else names[rows]
    )
    wells.faults, wells.metadata = own.faults, own.metadata
    drift = np.vstack([function.drift, model.level_at(positions[added])])
    for term, other in enumerate(model.earlier, drift.shape[1] - len(model.earlier)):
        drift[:, term] = models[other].regressor(values[other, rows])
    return _with_more_samples(function, wells, values[index, added] - model.trend_at(positions[added]), drift)
