"""Transforms between a property and the Gaussian values that are kriged and simulated."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property
from typing import Protocol

import numpy as np
from scipy import spatial, special

from ..common.arrays import Array, ranks_of
from ..common.errors import InputError
from ..common.feedback import Feedback
from ..common.messages import Message
from ..compute.backend import Kernel, uses_numba
from ..compute.threads import slices
from ..data.natural_zero import has_natural_zero
from ..data.wells import Wells

_LAST_SCORE = 7.0  # one draw in 10¹¹ lies beyond
_TAIL_KNOTS = 40
_FAR_STEPS = np.array([2.0, 5, 10, 20, 50, 200, 1e4])  # past the last score, where only a trend or a long range reaches
_FLATTEST_TAIL = 0.5  # of the mean slope within the data
_BEND_WITHIN = 0.25  # of the data's span. A limit that is farther off must not narrow the range
_STEPS, _STEPS_IN_A_SCORE = 2**16, 2**12
_GUESSES_FOR_A_KNOT = 12  # then few steps of the table hold two knots, even at its middle


class Transform(Protocol):
    """A monotone transform between a property's values and Gaussian scores."""

    def back_in_place(self, scores: Array) -> None:
        """Turn a flat array of scores into values, in place."""

    def forward(self, values: Array) -> Array:
        """Return the scores of values."""


def back_transform(transform: Transform, scores: Array) -> Array:
    """Turn scores into values, leaving the scores as they are.

    Parameters
    ----------
    transform : Transform
        Such as a normal-score table.
    scores : ndarray
        Of any shape.

    Returns
    -------
    ndarray
        Float64 values of the same shape, in the property's unit.
    """
    values = np.array(scores, dtype=float, order="C")
    transform.back_in_place(values.reshape(-1))
    return values


@dataclass(frozen=True)
class Standardization:
    """The linear transform to standard units, which keeps Float32 accurate at any scale and changes no shape.

    Attributes
    ----------
    mean, deviation : float
        The value at a score of 0, and the change for each unit of score, in the property's unit.
    """

    mean: float
    deviation: float

    def back_in_place(self, scores: Array) -> None:
        """Turn scores into values, in place."""
        scores *= self.deviation
        scores += self.mean

    def forward(self, values: Array) -> Array:
        """Return the values in standard units."""
        return (values - self.mean) / self.deviation


@dataclass(frozen=True)
class NormalScoreTable:
    """A normal-score transform, as a table of values against scores that is read by linear interpolation.

    The table includes the tails. Whatever lies beyond its ends is given the first or last row.

    Attributes
    ----------
    scores : ndarray, (rows,)
        Standard normal scores, strictly increasing.
    values : ndarray, (rows,)
        The value at each score, in the property's unit. They never decrease.
    """

    scores: Array
    values: Array

    @cached_property
    def _lookup(self) -> tuple[Array, Array]:
        """The slope after each row, and a first guess of the row at even steps of score."""
        steps = np.linspace(*_guessed_span(self.scores), _GUESSES_FOR_A_KNOT * len(self.scores) + 1) - 1e-9
        steps[0] = -np.inf  # lower scores take the first guess too
        guesses = np.clip(np.searchsorted(self.scores, steps) - 1, 0, len(self.scores) - 2).astype(np.uint32)
        return np.diff(self.values) / np.diff(self.scores), guesses

    def back_in_place(self, scores: Array) -> None:
        """Turn normal scores into values, in place.

        Parameters
        ----------
        scores : ndarray, (points,)
            A flat array of floats, which is overwritten with values in the property's unit. NaN stays NaN.
        """
        if uses_numba() and (loops := INTERPOLATE.compiled(self.scores, self.values, *self._lookup, scores)):
            loops(self.scores, self.values, *self._lookup, scores)
        elif scores.dtype == np.float32:
            for part in slices(len(scores), 2**16):  # to stay in the processor's cache
                self._back_by_steps(scores[part])
        else:
            scores[:] = np.interp(scores, self.scores, self.values)

    @cached_property
    def _steps(self) -> tuple[Array, Array]:
        """The value at the start of each even step of score, and the rise over it: NaN if a row falls within it."""
        edges = np.arange(-_STEPS // 2, _STEPS // 2 + 1) / _STEPS_IN_A_SCORE
        values, rows = np.interp(edges, self.scores, self.values), np.searchsorted(self.scores, edges)
        rises = np.where(np.diff(rows) > 0, np.nan, np.diff(values))
        rises[[0, -1]] = np.nan  # they stand for all scores beyond them
        return values[:-1].astype(np.float32), rises.astype(np.float32)

    def _back_by_steps(self, scores: Array) -> None:
        """Read the table without a search, which takes ten times as long on scores as scattered as a realization's."""
        starts, rises = self._steps
        with np.errstate(invalid="ignore", over="ignore"):
            found = scores * np.float32(_STEPS_IN_A_SCORE)
            floors = np.floor(found)
            found -= floors
            steps = (floors + np.float32(_STEPS // 2)).astype(np.intp)
        found *= rises.take(steps, mode="clip")
        found += starts.take(steps, mode="clip")
        left = np.flatnonzero(np.isnan(found))
        found[left] = np.interp(scores[left], self.scores, self.values)
        np.clip(found, self.values[0], self.values[-1], out=scores)

    def forward(self, values: Array) -> Array:
        """Turn values into normal scores.

        Parameters
        ----------
        values : ndarray
            Of any shape, in the property's unit.

        Returns
        -------
        ndarray
            Scores of the same shape. Equal values get one score, even where the table holds several for them.
        """
        return np.interp(values, self.values, self.scores)

    def check_scores(self, scores: Array, feedback: Feedback) -> None:
        """Warn of input that does not look like normal scores, since a table makes believable values of any numbers.

        Parameters
        ----------
        scores : ndarray
            What is about to be transformed back. NaN is ignored.
        feedback : Feedback
            Takes the warnings.

        Raises
        ------
        InputError
            If most of the input lies beyond the table.
        """
        known = scores[np.isfinite(scores)]
        beyond = np.count_nonzero((known < self.scores[0]) | (known > self.scores[-1]))
        if 2 * beyond > len(known):
            raise InputError("Most of the input lies beyond the table, so it is not normal scores. Choose the scores.")
        if beyond:
            feedback.warn(Message("Scores beyond the table's ends, given its last value: {count:,}.", count=beyond))
        if len(known) >= 10 and (known.min() >= 0 or known.max() <= 0):
            feedback.warn(
                Message("The input has one sign throughout, which is odd for normal scores. Check that it is.")
            )

    @classmethod
    def from_rows(cls, scores: Array, values: Array) -> NormalScoreTable:
        """Build a table from saved rows.

        Parameters
        ----------
        scores, values : ndarray, (rows,)
            The two columns, in any order of rows. Of rows with equal scores, the first is kept.

        Returns
        -------
        NormalScoreTable
            Sorted by score.

        Raises
        ------
        InputError
            If there are under 2 distinct scores, one is beyond ±40, or the values fall as the scores rise.
        """
        scores, first = np.unique(scores, return_index=True)
        if len(scores) < 2 or (np.diff(values[first]) < 0).any() or np.abs(scores).max() > 40:
            raise InputError(
                "This is not a normal-score table: it needs 2 rows or more, with values that rise with the scores. "
                "Choose the table that the normal-score algorithm wrote."
            )
        return cls(scores, values[first])


def _guessed_span(knots: Array) -> tuple[float, float]:
    """Give the scores that the guesses cover: those of the table, less far tails that hold few rows."""
    if knots[0] < -_LAST_SCORE - 1 and knots[-1] > _LAST_SCORE + 1:
        return -_LAST_SCORE, _LAST_SCORE
    return knots[0], knots[-1]


def _guess_knots(knots: Array, guesses: Array, scores: Array, found: Array) -> None:
    lowest, highest = _guessed_span(knots)
    scale = (len(guesses) - 1) / (highest - lowest)
    for index in range(len(scores)):
        score = scores[index] if scores[index] > lowest else lowest  # NaN too
        found[index] = guesses[np.uint32(np.int32((min(score, highest) - lowest) * scale))]
    for index in range(len(scores)):
        found[index] += min(scores[index], highest) > knots[found[index] + np.uint32(1)]


def _interpolate_loops(knots: Array, values: Array, slopes: Array, guesses: Array, scores: Array) -> None:
    # The search has loops of its own with no branch, so that its waits for memory overlap.
    lowest, highest, one, found = knots[0], knots[-1], np.uint64(1), np.empty(2048, dtype=np.uint32)
    for start in range(0, len(scores), len(found)):
        part = scores[start : start + len(found)]
        _guess_knots(knots, guesses, part, found)
        for index in range(len(part)):
            if math.isnan(part[index]):
                continue
            score, knot = min(max(part[index], lowest), highest), np.uint64(found[index])
            while score > knots[knot + one]:
                knot += one
            part[index] = min(slopes[knot] * (score - knots[knot]) + values[knot], values[knot + one])


INTERPOLATE = Kernel(_interpolate_loops, helpers=(_guessed_span, _guess_knots))


def possible_values(wells: Wells, minimum: float | None, maximum: float | None) -> tuple[float, float]:
    """Settle the limits of a property, and check that the data lie within them.

    Parameters
    ----------
    wells : Wells
        The data.
    minimum, maximum : float or None
        The limits given. With no minimum, it is 0 if no well is negative, except for a depth or an elevation.

    Returns
    -------
    minimum, maximum : float
        Infinite where there is no limit.
    """
    natural = 0.0 if has_natural_zero(wells) else -math.inf
    limits = natural if minimum is None else minimum, math.inf if maximum is None else maximum
    _check_limits(wells.values, *limits)
    return limits


def _check_limits(values: Array, minimum: float, maximum: float) -> None:
    if values.min() < minimum or values.max() > maximum:
        raise InputError(
            "The data run from {lowest:g} to {highest:g}, outside the possible values given, {minimum:g} to "
            "{maximum:g}. Widen those limits or correct the data.",
            lowest=values.min(),
            highest=values.max(),
            minimum=minimum,
            maximum=maximum,
        )


def normal_scores(
    wells: Wells, weights: Array, minimum: float = -math.inf, maximum: float = math.inf
) -> tuple[Array, NormalScoreTable]:
    """Transform the wells' values to normal scores, breaking ties by their surroundings.

    Parameters
    ----------
    wells : Wells
        The samples.
    weights : ndarray, (samples,)
        Their declustering weights.
    minimum, maximum : float
        The limits that the table's tails bend toward, in the property's unit.

    Returns
    -------
    scores : ndarray, (samples,)
        Each sample's score, at the middle of its share of the weighted distribution.
    table : NormalScoreTable
        The transform, for the way back.
    """
    wells.require_variation()
    _check_limits(wells.values, minimum, maximum)
    order = _order_with_ties_broken(wells)
    shares = np.maximum(weights[order], 1e-6 * weights.mean())  # a weight of 0 still needs a score of its own
    shares = shares / shares.sum()
    knots, values = special.ndtri(np.cumsum(shares) - shares / 2), wells.values[order]
    scores = np.empty(len(wells))
    scores[order] = knots
    return scores, with_tails(NormalScoreTable(knots, values), minimum, maximum)


def _order_with_ties_broken(wells: Wells) -> Array:
    """Order the samples by value, and equal ones by their surroundings (Verly 1984): at random would add a nugget."""
    keys = [*wells.coordinates.T[::-1]]
    ranks, ordered = ranks_of(wells.values), np.sort(wells.values)
    tied = np.flatnonzero(np.isin(wells.values, ordered[1:][np.diff(ordered) == 0]))
    if len(tied):
        points = wells.coordinates - wells.coordinates.min(axis=0)
        distances, neighbors = spatial.cKDTree(points).query(points[tied], min(len(wells), 24))
        # Weights fall to 0 at the farthest neighbor, so it does not matter which of several equally far is found.
        closeness = (1 - distances / np.maximum(distances[:, -1:], 1e-300)) ** 2
        surroundings = np.zeros(len(wells))
        surroundings[tied] = np.round((closeness * ranks[neighbors]).sum(axis=1) / closeness.sum(axis=1), 5)
        keys.append(surroundings)
    return np.lexsort([*keys, wells.values])


def with_tails(
    table: NormalScoreTable, minimum: float, maximum: float, curves: tuple[Array, Array, Array] | None = None
) -> NormalScoreTable:
    """Extend a table past both ends, toward the limits, since unseen rock can exceed every well.

    `curves` are how the tails of a smooth histogram begin: distances in score from the ends, and the values there below
    and above. Such tails reach much farther, bend only near a limit, and elsewhere keep at least half of the table's
    mean slope.
    """
    beyond, below, above = curves or np.zeros((3, 0))
    upper_scores, upper_values = _upper_tail(table.scores, table.values, maximum, beyond, above, bool(curves))
    lower = _upper_tail(-table.scores[::-1], -table.values[::-1], -minimum, beyond, -below, bool(curves))
    lower_scores, lower_values = (-part[::-1] for part in lower)
    return NormalScoreTable(
        np.r_[lower_scores, table.scores, upper_scores], np.r_[lower_values, table.values, upper_values] + 0.0
    )


def _upper_tail(
    scores: Array, values: Array, limit: float, beyond: Array, curve: Array, is_smooth: bool
) -> tuple[Array, Array]:
    """Return the scores and values of the upper tail.

    After `curve` it goes on at the slope of its last unit of score, and it bends toward the limit.
    """
    known_scores, known_values = np.r_[scores, scores[-1] + beyond], np.r_[values, curve]
    span = min(1.0, known_scores[-1] - scores[0])
    slope = (known_values[-1] - np.interp(known_scores[-1] - span, known_scores, known_values)) / span
    steps, room = np.linspace(0, max(_LAST_SCORE - known_scores[-1], 1), _TAIL_KNOTS + 1)[1:], limit - values[-1]
    if is_smooth:
        steps, room = np.r_[steps, steps[-1] + _FAR_STEPS], min(room, _BEND_WITHIN * np.ptp(values))
    tail = np.r_[curve, known_values[-1] + slope * steps]
    distances = np.r_[beyond, known_scores[-1] - scores[-1] + steps]
    if is_smooth and limit - values[-1] > room:  # only a limit nearby can be why a histogram ends abruptly
        tail = np.maximum(tail, values[-1] + _FLATTEST_TAIL * np.ptp(values) / np.ptp(scores) * distances)
    if math.isfinite(limit) and room > 0:
        past = np.maximum(tail - (limit - room), 0)
        tail = np.where(past > 0, limit - room * np.exp(-past / room), tail)
    return scores[-1] + distances, np.clip(tail, values[-1], limit)
