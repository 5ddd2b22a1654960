"""Realizations of one of several related properties, in step with those of the properties before it."""

from __future__ import annotations

from collections import deque
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np

from ..common.arrays import Array
from ..common.feedback import Feedback, Quiet, cancelable
from ..data.batch import Batch, Reduction
from ..data.ensemble import Realizations
from ..data.grid import Grid
from ..modeling.random_function import MixtureComponent
from ..modeling.related import RelatedField
from .drawing import gaussian_batches
from .ensemble import Simulation
from .runs import ComponentRun, SharedInputs
from .settings import RELATED_STREAMS, EnsembleSettings


def imputation_generator(settings: EnsembleSettings) -> np.random.Generator:
    """Make the random generator for the values that the wells lack."""
    return replace(settings, stream=RELATED_STREAMS).generator(0, 0)


class _Drawn(NamedTuple):
    """What differs at the samples from one realization to the next, for want of a measurement.

    Attributes
    ----------
    values, residuals : ndarray, (realizations, added samples)
        The property at the last samples, with and without its trend.
    terms : list of (ndarray of int, ndarray)
        For each earlier property, the samples that lack it, and its term there as (realizations, those samples).
    """

    values: Array
    residuals: Array
    terms: list[tuple[Array, Array]]


class _RelatedRun(ComponentRun):
    """A `ComponentRun` whose workers stop at the scores, since the earlier properties are not at hand there."""

    def __init__(
        self, shared: SharedInputs, component: MixtureComponent, realizations: range, mean: Array, drawn: _Drawn
    ) -> None:
        super().__init__(shared, component, realizations, mean, None)
        self._drawn = drawn

    def samples(self, realization: int) -> Array:
        component, drawn, expected = self._component, self._drawn, self._shared.random_function.drift
        drift, scores = expected.copy(), component.scores.copy()
        scores[len(scores) - drawn.values.shape[1] :] = component.transform.forward(drawn.residuals[realization])
        for term, (samples, values) in enumerate(drawn.terms, drift.shape[1] - len(drawn.terms)):
            drift[samples, term] = values[realization]
        changes = scores - component.scores - (drift - expected) @ component.coefficients
        scale, errors, _ = self._parameters(realization)
        return (self._residuals + changes) / scale - drift @ errors

    def finish(self, values: Array, realization: int) -> None:
        self._to_scores(values, realization)

    def complete(self, values: Array, realization: int, terms: Sequence[Array]) -> None:
        """Add the earlier properties' `terms` to a flat field of scores, and turn it into the property, in place."""
        scale, errors, _ = self._parameters(realization)
        for coefficient, term in zip(
            (self._component.coefficients + scale * errors)[len(errors) - len(terms) :], terms
        ):
            values += np.float32(coefficient) * term
        own = self._shared.layout.wells.values
        self._to_values(
            values, realization, np.r_[own[: len(own) - self._drawn.values.shape[1]], self._drawn.values[realization]]
        )


class RelatedSimulation(Simulation):
    """The simulation of one of several related properties.

    Parameters
    ----------
    fields : sequence of RelatedField
        All of them, in order.
    earlier : sequence of Realizations
        Those of each property before this one, which is the next.
    grid, settings, feedback
        As for `Simulation`.
    """

    def __init__(
        self,
        fields: Sequence[RelatedField],
        earlier: Sequence[Realizations],
        grid: Grid,
        settings: EnsembleSettings,
        feedback: Feedback,
    ) -> None:
        self._field = field = fields[len(earlier)]
        self._relatives = [(fields[other], earlier[other]) for other in field.earlier]
        super().__init__(field.completed, grid, replace(settings, stream=RELATED_STREAMS + 1 + len(earlier)), feedback)

    def describe(self) -> dict[str, Any]:
        """List the settings that reproduce the ensemble, as JSON values."""
        measured = self._field.measured.describe()
        counted = {key: measured[key] for key in ("samples", "data_median", "data_middle")}
        return {**super().describe(), **counted, "related": [other.name for other, _ in self._relatives]}

    def _drawn(self) -> _Drawn:
        field, terms = self._field, []
        for other, _ in self._relatives:
            _, here, there = np.intersect1d(field.rows, other.rows[len(other.measured.wells) :], return_indices=True)
            terms.append((here, other.regressor(other.gaps[:, there])))
        added, trend = field.completed.wells.coordinates[len(field.measured.wells) :], field.measured.trend
        return _Drawn(field.gaps, field.gaps - (trend(added) if trend and len(added) else 0), terms)

    def batches(self, feedback: Feedback, reduce: Reduction | None = None) -> Iterator[Batch]:
        """Draw the realizations in order. Later properties need every cell of them, so none can be reduced."""
        shared, drawn = SharedInputs.of(self.random_function, self._layout, self.settings, self._trend), self._drawn()
        components, under_way = self.random_function.components, deque[_RelatedRun]()

        def runs() -> Iterator[_RelatedRun]:
            shares = self.settings.realizations_by_weight([each.weight for each in components])
            for component, realizations in zip(components, shares):
                if realizations:
                    mean = shared.mean(component, Quiet(feedback))
                    under_way.append(_RelatedRun(shared, component, realizations, mean, drawn))
                    yield under_way[-1]

        for batch in gaussian_batches(self._layout, runs(), self.settings, feedback):
            while batch.first not in under_way[0].realizations:
                under_way.popleft()
            for index, values in cancelable(enumerate(batch.values, batch.first), feedback):
                terms = [other.regressor(stack.realization(index)).ravel() for other, stack in self._relatives]
                under_way[0].complete(values.reshape(-1), index, terms)
            yield batch
