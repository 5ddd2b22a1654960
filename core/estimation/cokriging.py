"""Ordinary cokriging of one property with the help of another."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from ..common.arrays import Array
from ..common.errors import InputError, ModelError
from ..common.feedback import Feedback, Quiet
from ..common.messages import Message
from ..compute.backend import Cost
from ..compute.threads import slices
from ..data.faults import openness
from ..data.trend import NO_TREND
from ..data.wells import Wells, without_errors
from ..fitting.automatic import FEWEST_WELLS
from ..fitting.coregionalization import Coregionalization, fit_coregionalization
from ..kriging.global_system import CholeskyFactor, Predictor
from ..kriging.kernels import solve_batched
from ..kriging.neighborhood import MOST_GLOBAL_SAMPLES, Coincidence, Search
from ..kriging.selection import Neighborhood, SearchRequest
from ..kriging.system import constrained_weights, singular_error
from ..modeling.preparation import merge_and_screen, prepare_random_function
from ..modeling.residuals import Distribution
from ..variography.models import Model
from ..variography.record import ModelRecord

_DEFAULT_NEIGHBORS = 16  # of each property
_JITTER = 1e-11  # of the sill: two properties that are perfectly correlated at one spot would be singular
_ENTRIES_AT_ONCE = 200_000


def _model_of(wells: Wells, record: ModelRecord | None, feedback: Feedback) -> Model:
    """Give one property's variogram model, which must have a sill: that of `record`, or else a fitted one."""
    random_function = prepare_random_function(wells, record, Distribution(False, ordinary=True), NO_TREND, feedback)
    random_function.model.require_sill()
    return random_function.model


def coregionalization_of(
    first: Wells, second: Wells, record: ModelRecord | None, sills: Sequence[Sequence[float]], feedback: Feedback
) -> Coregionalization:
    """Build the linear model of coregionalization of two properties, from given sills or by a fit.

    `sills` are the second property's sills and the cross sills, or two empty lists to have them fitted.
    """
    if any(sills):
        if record is None or not all(sills):
            raise ModelError(
                "The second and the cross sills go together, with the model that they follow. Give all three."
            )
        record.most_likely.require_sill()
        return Coregionalization.given(_model_of(first, record, feedback), *sills)
    if min(first.well_count, second.well_count) < FEWEST_WELLS:
        raise InputError(
            "Fitting the link between two properties needs {fewest} wells of each. Give a model with the second "
            "and the cross sills.",
            fewest=FEWEST_WELLS,
        )
    first.require_variation()
    second.require_variation()
    if record:
        first_model = _model_of(first, record, feedback)
        return fit_coregionalization(first, second, first_model.structures, first_model, feedback)
    models = [_model_of(each, None, Quiet(feedback)) for each in (first, second)]
    structures = dict.fromkeys(replace(part, sill=1.0) for model in models for part in model.structures)
    if not structures:
        feedback.warn(Message("No spatial structure was found in either property, so the map is flat."))
    return fit_coregionalization(first, second, list(structures), None, feedback)


class Cokriging:
    """Ordinary cokriging of a first property with a second, as an `Estimator` of the bands estimate and stddev.

    The weights of the first property sum to 1 and those of the second to 0, so neither mean need be known.

    Parameters
    ----------
    first, second : Wells
        The samples of each property, which need not be at the same positions.
    record : ModelRecord or None
        The variogram of the first property. None has it fitted.
    sills : two sequences of float
        The second property's sills and the cross sills, for each term of the model. Both empty: they are fitted.
    search : SearchRequest
        It applies to each property separately.
    feedback : Feedback

    Attributes
    ----------
    link : Coregionalization
        The linear model of coregionalization, in the properties' own units.
    """

    names = ["estimate", "stddev"]  # noqa: RUF012

    def __init__(
        self,
        first: Wells,
        second: Wells,
        record: ModelRecord | None,
        sills: Sequence[Sequence[float]],
        search: SearchRequest,
        feedback: Feedback,
    ) -> None:
        self.wells, second = merge_and_screen(first, feedback), merge_and_screen(second, feedback)
        if any(each.errors is not None and each.errors.any() for each in (self.wells, second)):
            feedback.warn(Message("Cokriging with a second field cannot use errors of measurement. They were ignored."))
        self.wells, second = without_errors(self.wells), without_errors(second)
        second.faults = first.faults
        second.coordinates = Coincidence(self.wells.coordinates).snapped(second.coordinates)[0]
        self.link = link = coregionalization_of(self.wells, second, record, sills, feedback)
        feedback.note(
            Message(
                "The model is {model}. Term by term, the second field's sills are {second} and the cross sills "
                "{cross}. The correlation is {correlation:.2f}.",
                model=str(link.model(0)),
                second=link.listed(1, 1),
                cross=link.listed(0, 1),
                correlation=link.correlation,
            )
        )
        if len(second) == len(self.wells) and np.array_equal(second.coordinates, self.wells.coordinates):
            feedback.warn(
                Message("The second field is known only where the first is, so it adds little to ordinary kriging.")
            )
        both, self.tally = (self.wells, second), Counter[str]()
        # In standard units, since one property may be a million times the other.
        self._scales = np.sqrt(np.diag(link.sills.sum(axis=0)))
        self._scaled = replace(link, sills=link.sills / np.outer(self._scales, self._scales))
        self._variables = np.repeat([0, 1], [len(each) for each in both])
        self._points, self._sides = (
            np.vstack([getattr(each, name) for each in both]) for name in ("coordinates", "sides")
        )
        self._values = np.concatenate([each.values / scale for each, scale in zip(both, self._scales)])
        self._coincidence = Coincidence(self._points)

        if search.neighbors is None and (len(self._variables) > MOST_GLOBAL_SAMPLES or search != SearchRequest()):
            search = search._replace(neighbors=_DEFAULT_NEIGHBORS)
        searches = [search.resolved(each, link.model(0), feedback) for each in both]
        self.is_global, self._searches = searches == [None, None], searches
        if self.is_global:
            samples = np.arange(len(self._variables))
            matrix = np.vstack([self._covariances(samples[part, None], samples) for part in slices(len(samples), 256)])
            np.fill_diagonal(matrix, 1 + _JITTER)
            self._predictor = Predictor(CholeskyFactor(matrix), self._values, np.eye(2)[self._variables])
        else:
            self._neighborhoods = [
                Neighborhood(each, link.model(0), own or Search(len(each))) for each, own in zip(both, searches)
            ]

    def _covariances(self, first: Array, second: Array) -> Array:
        covariances = self._scaled.covariances(
            self._points[first] - self._points[second], self._variables[first], self._variables[second]
        )
        return covariances * openness(self._sides[first], self._sides[second])

    def _target_covariances(self, points: Array, sides: Array, samples: Array) -> Array:
        covariances = self._scaled.covariances(self._points[samples] - points[:, None], self._variables[samples], 0)
        return covariances * openness(sides[:, None], self._sides[samples])

    def __call__(self, points: Array) -> Array:
        points, on_sample = self._coincidence.snapped(points)
        sides, found = self.wells.sides_at(points), np.empty((2, len(points)))
        if self.is_global:
            for part in slices(len(points), 1 + _ENTRIES_AT_ONCE // len(self._variables)):
                covariances = self._target_covariances(points[part], sides[part], np.arange(len(self._variables)))
                found[:, part] = self._predictor(covariances, np.tile([1.0, 0.0], (len(covariances), 1)), 1.0)
        else:
            primary, secondary = (each.around(points, sides) for each in self._neighborhoods)
            samples = np.hstack([primary.indices, len(self.wells) + secondary.indices])
            used = np.hstack([np.arange(each.indices.shape[1]) < each.counts[:, None] for each in (primary, secondary)])
            for part in slices(len(points), 1 + _ENTRIES_AT_ONCE // samples.shape[1] ** 2):
                found[:, part] = self._krige_locally(points[part], sides[part], samples[part], used[part])
            found[:, primary.counts == 0] = np.nan
        found[1, (on_sample >= 0) & (found[1] < 1e-8)] = 0
        return self._scales[0] * np.array([found[0], np.sqrt(found[1])])

    def _krige_locally(self, points: Array, sides: Array, samples: Array, used: Array) -> tuple[Array, Array]:
        """Cokrige each point from its own neighbors, and return the estimates and variances in standard units.

        `samples` and `used` are (points, neighbors). `used` is false where a row is only padded.
        """
        later, earlier = np.tril_indices(samples.shape[1], -1)
        pairs = self._covariances(samples[:, later], samples[:, earlier]) * (used[:, later] & used[:, earlier])
        covariances = self._target_covariances(points, sides, samples) * used
        terms = (self._variables[samples][:, None] == np.array([[0], [1]])) * used[:, None] * 1.0
        right_sides = np.concatenate([covariances[:, None], terms], axis=1).transpose(1, 2, 0)
        solutions = solve_batched(pairs.T, np.full(samples.T.shape, 1 + _JITTER), right_sides)
        if not np.isfinite(solutions).all():
            raise singular_error()
        weights, variances = constrained_weights(covariances, solutions.transpose(2, 0, 1), terms, 1.0)
        return np.einsum("ij,ij->i", weights, self._values[samples]), variances

    def cost(self, points: int) -> Cost:
        """Estimate the work for so many points."""
        return Cost(0.0, [])  # its systems are NumPy's own, and no kernel would speed them up

    def describe(self) -> dict[str, Any]:
        """List the settings that reproduce the result, as JSON values."""
        return {
            "method": "ordinary cokriging",
            "model": str(self.link.model(0)),
            "second_sills": self.link.listed(1, 1),
            "cross_sills": self.link.listed(0, 1),
            "search": [each and each.describe() for each in self._searches],
            "samples": len(self.wells),
        }
