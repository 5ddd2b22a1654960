"""What a user asks of the variogram algorithm, with whatever was left open chosen from the wells."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..common.arrays import Array
from ..common.errors import InputError
from ..common.feedback import Feedback, Portion
from ..common.messages import Message, first_few, readable_number
from ..data.wells import Wells
from .classes import (
    DOWN_THE_WELL,
    MOST_LAGS,
    Direction,
    Lags,
    default_lags,
    default_vertical_lags,
    layer_band,
    no_pairs,
)
from .experimental import RELIABLE_PAIRS, Estimator, ExperimentalVariogram, cross_variograms, experimental_variograms
from .integral import is_along_a_line

_MOST_AZIMUTHS = 72


@dataclass(frozen=True)
class LagRequest:
    """The lags that a user asks for. None is left to be chosen from the wells.

    Attributes
    ----------
    size, tolerance : float or None
        The lag and the half-width of a class, in the units of the coordinates.
    count : int or None
        The number of lags.
    """

    size: float | None = None
    count: int | None = None
    tolerance: float | None = None

    def resolved(self, default: Lags, half_extent: float) -> Lags:
        """Complete the request: with only a size or a count the lags span `half_extent`, with neither `default`."""
        if self.size is None:
            if self.count is None:
                return Lags(default.size, default.count, self.tolerance)
            return Lags(half_extent / self.count if self.count > 0 else default.size, self.count, self.tolerance)
        fitting = min(max(half_extent / self.size + 1e-6, 1), MOST_LAGS) if self.size > 0 else 1
        return Lags(self.size, int(fitting) if self.count is None else self.count, self.tolerance)


@dataclass(frozen=True)
class VariogramRequest:
    """The directions and lags that a user asks for. None is left to a default.

    Attributes
    ----------
    lags, vertical_lags : LagRequest
        For the horizontal and for the vertical directions.
    azimuths : sequence of float
        In degrees clockwise from grid north. With none, the variogram is omnidirectional.
    angle_tolerance : float or None
        In degrees to each side of a direction, 22.5 by default.
    bandwidth, vertical_band : float or None
        A pair's largest distance from the axis, and its largest difference in Z.
    vertical, down_the_well : bool
        Whether to add a variogram along Z, and one of pairs within each well.
    """

    lags: LagRequest = LagRequest()
    azimuths: Sequence[float] = ()
    angle_tolerance: float | None = None
    bandwidth: float | None = None
    vertical_band: float | None = None
    vertical: bool = False
    down_the_well: bool = False
    vertical_lags: LagRequest = LagRequest()


def requested_variograms(
    wells: Wells, others: Array | None, request: VariogramRequest, estimators: Sequence[Estimator], feedback: Feedback
) -> dict[Estimator, list[ExperimentalVariogram]]:
    """Compute the experimental variograms that a user asks for, and warn of classes with few pairs.

    Parameters
    ----------
    wells : Wells
        The samples.
    others : ndarray, (samples,), or None
        A second variable, which makes the results cross-variograms.
    request : VariogramRequest
        The directions and lags.
    estimators : sequence of Estimator
        The first is the main one, which the warnings are about.
    feedback : Feedback
        Takes progress and messages.

    Returns
    -------
    dict of Estimator to list of ExperimentalVariogram
        For each estimator, a variogram in each direction where it holds.
    """
    if len(wells) < 2:
        raise InputError("A variogram needs at least 2 samples at different positions.")
    if wells.dimensions < 3 and (request.vertical or request.down_the_well or request.vertical_band is not None):
        raise InputError("A vertical variogram needs depths. Give the Z field.")
    if len(request.azimuths) > _MOST_AZIMUTHS:
        raise InputError("Give {most} azimuths at most. For more, use the variogram map.", most=_MOST_AZIMUTHS)
    if {Estimator.CRESSIE_HAWKINS, Estimator.DOWD} & set(estimators) and len(np.unique(wells.values)) == 2 < len(wells):
        raise InputError(
            "Cressie-Hawkins and Dowd give nonsense on an indicator. Use Matheron or an integral estimator."
        )
    results: dict[Estimator, list[ExperimentalVariogram]] = {}
    for index, estimator in enumerate(estimators):
        groups = _groups(wells, request, estimator, feedback)
        if estimator == Estimator.SLV:
            on_lines = [group for group in groups if is_along_a_line(wells, group[1][0])]
            if len(on_lines) < len(groups) and (on_lines or index > 0):
                feedback.warn(Message("SLV holds on a line only, so it has no omnidirectional curve. Use MW2 or LV."))
                groups = on_lines
        results[estimator] = []
        for place, (lags, directions) in enumerate(groups):
            start, step = (index + place / len(groups)) / len(estimators), 1 / len(groups) / len(estimators)
            portion = Portion(feedback, start, start + step)
            if others is None:
                results[estimator] += experimental_variograms(wells, lags, directions, estimator, portion)
            else:
                results[estimator] += cross_variograms(wells, others, lags, directions, estimator, portion)
    _warn_of_few_pairs(results[estimators[0]], feedback)
    return results


def _groups(
    wells: Wells, request: VariogramRequest, estimator: Estimator, feedback: Feedback
) -> list[tuple[Lags, list[Direction]]]:
    """Group the requested directions by the lags that they share: the horizontal ones, then the vertical."""
    tolerance = 22.5 if request.angle_tolerance is None else request.angle_tolerance
    bandwidth = math.inf if request.bandwidth is None else request.bandwidth
    vertical = [Direction(0, tolerance, bandwidth, dip=90)] if request.vertical else []
    if request.down_the_well:
        vertical.append(DOWN_THE_WELL)
    groups = []
    if wells.diagonal > 0 and wells.well_count > 1:
        lags = request.lags.resolved(default_lags(wells), wells.diagonal / 2)
        groups.append((lags, _horizontal_directions(wells, request, estimator, tolerance, bandwidth, feedback)))
        feedback.note(Message("Lags: {count} of {size}.", count=lags.count, size=readable_number(lags.size)))
        if lags.size > wells.diagonal / 2:
            feedback.warn(
                Message("The lag is over half the extent of the wells. Check that it is in the layer's unit.")
            )
    elif not vertical:
        vertical = [DOWN_THE_WELL]
    if vertical:
        # With a single well there are no other lags for LAG and LAGS to mean.
        asked = request.lags if not groups and request.vertical_lags == LagRequest() else request.vertical_lags
        default = default_vertical_lags(wells, even=estimator >= Estimator.LV)
        lags = asked.resolved(default, default.size * default.count)
        groups.append((lags, vertical))
        size, name = readable_number(lags.size), estimator.label
        feedback.note(Message("Vertical lags for {name}: {count} of {size}.", name=name, count=lags.count, size=size))
    return groups


def _horizontal_directions(
    wells: Wells,
    request: VariogramRequest,
    estimator: Estimator,
    tolerance: float,
    bandwidth: float,
    feedback: Feedback,
) -> list[Direction]:
    band = math.inf if request.vertical_band is None else request.vertical_band
    if not request.azimuths:
        if (request.angle_tolerance, request.bandwidth) != (None, None) and not request.vertical:
            feedback.warn(Message("The angle tolerance and the bandwidth need azimuths. They were ignored."))
        if wells.well_count < len(wells) and math.isinf(band):
            feedback.warn(
                Message(
                    "All directions are pooled, so the shortest class holds pairs within one well, and is no nugget. "
                    "For a horizontal variogram, set the Z band or give azimuths."
                )
            )
        return [Direction(vertical_band=band)]
    if wells.dimensions == 3 and request.vertical_band is None:
        band = layer_band(wells)
        feedback.note(Message("Pairs along an azimuth differ in Z by {band} at most.", band=readable_number(band)))
    if estimator == Estimator.SLV and math.isinf(bandwidth):
        bandwidth = wells.spacing
        tolerance = 90 if request.angle_tolerance is None else tolerance
        feedback.note(Message("SLV uses corridors that reach {width} to each side.", width=readable_number(bandwidth)))
    return [Direction(azimuth, tolerance, bandwidth, band) for azimuth in dict.fromkeys(request.azimuths)]


def _warn_of_few_pairs(variograms: list[ExperimentalVariogram], feedback: Feedback) -> None:
    classes = sum(len(each.pairs) for each in variograms)
    if classes == 0:
        raise no_pairs()
    if empty := [each.direction.key for each in variograms if len(each.pairs) == 0]:
        feedback.warn(Message("These directions hold no pairs: {names}. Widen the tolerances.", names=first_few(empty)))
    if thin := sum(int((~each.reliable).sum()) for each in variograms):
        feedback.warn(
            Message(
                "{count} of {total} classes rest on under {fewest} pairs, or outrun the wells, "
                "and are marked as unreliable.",
                count=thin,
                total=classes,
                fewest=RELIABLE_PAIRS,
            )
        )
