"""A secondary raster: one that is correlated with the property, such as a seismic attribute.

The property's scores are a multiple of the raster's, plus an independent field with the rest of the variance. That is
intrinsic collocated cokriging (Babak and Deutsch 2009), which unlike the plain collocated kind inflates no variance.
"""

from __future__ import annotations

import copy
import math
from dataclasses import dataclass
from typing import Callable

import numpy as np
from scipy import special

from ..common.arrays import Array
from ..common.errors import InputError
from ..common.feedback import Feedback
from ..common.messages import Message, first_few
from .wells import Wells

_PROBES = 200  # along each side
_MARGIN = 0.05
_FAR = 1e3  # spreads of the raster: how far the straight tails reach
_FEWEST_WELLS = 5
_MOST_CORRELATION = 0.99


@dataclass(frozen=True)
class SecondaryRaster:
    """A raster of a secondary variable, with its correlation to the property.

    Attributes
    ----------
    sample : callable
        Gives the raster's values at (points, 2) on the map, NaN where it has none.
    correlation : float or None
        Above -1 and below 1. None estimates it from the wells.
    """

    sample: Callable[[Array], Array]
    correlation: float | None = None

    def __post_init__(self) -> None:
        if self.correlation is not None and not abs(self.correlation) < 1:
            raise InputError("The correlation must be above -1 and below 1, not {value:g}.", value=self.correlation)

    def covered(self, wells: Wells, feedback: Feedback) -> Wells:
        """Select the samples at which the raster has a value, and warn of the others."""
        gaps = np.isnan(self.sample(wells.coordinates[:, :2]))
        if gaps.all():
            raise InputError("The secondary raster has no value at any well. Check its extent and its CRS.")
        if gaps.any():
            feedback.warn(
                Message(
                    "Samples left out because the secondary raster has no value there: {count} ({where}).",
                    count=int(gaps.sum()),
                    where=first_few(map(wells.label, np.flatnonzero(gaps))),
                )
            )
        return wells.subset(np.flatnonzero(~gaps))


class SecondaryScores:
    """A secondary raster as scores. Call it with coordinates, (points, 2 or 3), to get them, (points, uses).

    The scores have a mean of 0 and a variance of 1 over the area of the wells, whatever grid is mapped, and go on in a
    straight line where the raster passes its extremes there.

    Parameters
    ----------
    secondary_raster : SecondaryRaster
    wells : Wells
    normal_scores : bool
        Whether to take normal scores. Otherwise the values are only standardized.
    also_linear : bool
        Whether a second column holds the raster's own values, for a property that is linear in those.

    Attributes
    ----------
    at_wells : ndarray, (samples, uses)
        The scores at each sample.
    """

    def __init__(
        self, secondary_raster: SecondaryRaster, wells: Wells, normal_scores: bool, also_linear: bool = False
    ) -> None:
        self.secondary_raster = secondary_raster
        low, high = wells.corners
        margin = _MARGIN * (high - low).max()
        lattice = np.stack(np.meshgrid(*np.linspace(low - margin, high + margin, _PROBES).T), axis=-1).reshape(-1, 2)
        values = secondary_raster.sample(np.vstack([lattice, wells.positions]))
        values = values[~np.isnan(values)]
        if np.ptp(values) <= 1e-7 * np.abs(values).max():
            raise InputError("The secondary raster has one value all around the wells, so it can guide nothing.")
        self._knots, scores = _normal_score_knots(values) if normal_scores else _line_through(values)
        in_area = np.interp(values, self._knots, scores)
        self._columns = [(scores - in_area.mean()) / in_area.std()]
        at_wells = secondary_raster.sample(wells.coordinates[:, :2])
        if also_linear and np.ptp(at_wells) > 0:
            # As wide at the wells as the scores are, so that the likelihood favors neither for its scale.
            scores = np.interp(at_wells, self._knots, self._columns[0])
            self._columns.append(scores.mean() + (self._knots - at_wells.mean()) * scores.std() / at_wells.std())
        self.at_wells = self(wells.coordinates)

    def __call__(self, coordinates: Array) -> Array:
        values = self.secondary_raster.sample(coordinates[:, :2])
        return np.column_stack([np.interp(values, self._knots, column) for column in self._columns])

    def centered(self, weights: Array) -> SecondaryScores:
        """Shift the scores so that their mean at the samples, with these weights, is 0."""
        shifted, means = copy.copy(self), np.average(self.at_wells, axis=0, weights=weights)
        shifted._columns = [column - mean for column, mean in zip(self._columns, means)]
        shifted.at_wells = self.at_wells - means
        return shifted

    def correlation(self, scores: Wells, weights: Array, feedback: Feedback) -> float:
        """Give the correlation with the property: the one given, or else the wells' own.

        It warns if the wells contradict the one given, or if their own could be chance.

        Parameters
        ----------
        scores : Wells
            The samples, with the property's scores as values.
        weights : ndarray, (samples,)
            The declustering weights.

        Returns
        -------
        float
        """
        given = self.secondary_raster.correlation
        if scores.well_count < _FEWEST_WELLS or scores.is_constant or np.ptp(self.at_wells[:, 0]) < 1e-6:
            if given is not None:
                return given
            raise InputError(
                "The correlation with the secondary raster needs {fewest} wells, with values that vary in both. "
                "Give the correlation.",
                fewest=_FEWEST_WELLS,
            )
        covariances = np.cov(scores.values, self.at_wells[:, 0], aweights=weights)
        found = covariances[0, 1] / math.sqrt(covariances[0, 0] * covariances[1, 1])
        found = round(float(np.clip(found, -_MOST_CORRELATION, _MOST_CORRELATION)), 3)
        feedback.note(
            Message(
                "The wells' correlation with the secondary raster is {value:.2f}, after any declustering and "
                "transform.",
                value=found,
            )
        )
        differs = abs(math.atanh(found) - math.atanh(given or 0)) * math.sqrt(scores.well_count - 3) > special.ndtri(
            0.975
        )
        if given is not None:
            if differs:
                feedback.warn(
                    Message(
                        "The correlation given, {given:g}, is used, but the wells show {value:.2f}.",
                        given=given,
                        value=found,
                    )
                )
            return given
        if not differs:
            feedback.warn(
                Message(
                    "The correlation with the secondary raster, {value:.2f}, could be chance with so few wells.",
                    value=found,
                )
            )
        return found


def _line_through(values: Array) -> tuple[Array, Array]:
    """Give the knots and scores of a straight line that reaches far past the values."""
    return _FAR * np.array([-1, 1]) * values.std() + values.mean(), _FAR * np.array([-1.0, 1.0])


def _normal_score_knots(values: Array) -> tuple[Array, Array]:
    """Give the knots and scores of the values' normal-score transform, with straight tails."""
    ordered, levels = np.sort(values), special.ndtr(np.linspace(-3.2, 3.2, 41))
    nearest = np.rint(levels * (len(ordered) - 1)).astype(np.intp)  # np.quantile has no method before 1.22
    knots = np.unique(ordered[np.r_[0, nearest, -1]])
    scores = special.ndtri(sum(np.searchsorted(ordered, knots, side) for side in ("left", "right")) / (2 * len(values)))
    # Each tail takes the mean slope of its half, since the last few values crowd together on a smooth raster.
    ends, middle = [0, -1], scores[[0, -1]].mean()
    stretch = _FAR * (knots[ends] - np.interp(middle, scores, knots)), _FAR * (scores[ends] - middle)
    knots, scores = (np.r_[each[0] + far[0], each, each[-1] + far[1]] for each, far in zip((knots, scores), stretch))
    return knots, scores
