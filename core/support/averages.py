"""Means of a variogram over points, segments, rectangles and boxes."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..common.arrays import Array
from ..common.errors import InputError
from ..common.messages import Message, exact_number
from ..variography.models import Model, Structure

Triple = tuple[float, float, float]
_FEWEST_STEPS, _MOST_STEPS = 2048, 100_000  # of the lattice that stands for a continuous side
_BINS = {1: 48, 2: 20, 3: 9}  # on each side of zero, by the number of axes to average over


@dataclass(frozen=True)
class Support:
    """The volume that a value stands for: a point, a segment, a rectangle or a box.

    Attributes
    ----------
    sides : tuple of 3 float
        Lengths to the east, to the north and in Z, in the unit of the coordinates. All 0 is a point.
    spacing : tuple of 3 float
        The distance between its samples along each axis, or 0 for infinitely many. Their number divides the nugget.
    discrete : bool
        Whether the structures too are averaged over those samples only.
    """

    sides: Triple = (0.0, 0.0, 0.0)
    spacing: Triple = (0.0, 0.0, 0.0)
    discrete: bool = False

    def __post_init__(self) -> None:
        if not all(length == 0 or 1e-12 < length < 1e12 for length in (*self.sides, *self.spacing)):
            raise InputError("Sizes and spacings must be lengths of 0 or more, below 1e12.")

    @property
    def samples(self) -> float:
        """The number of samples that it holds, which may be infinite, or fractional unless it is `discrete`."""
        return math.prod(map(self.samples_along, range(3)))

    def samples_along(self, axis: int) -> float:
        """Count the samples along one axis: 0 is east, 1 north and 2 vertical."""
        side, spacing = self.sides[axis], self.spacing[axis]
        if side == 0 or spacing == 0:
            return math.inf if side else 1.0
        return max(1.0, math.floor(side / spacing + 0.5) if self.discrete else side / spacing)

    def holds(self, other: Support) -> bool:
        """Tell whether another support fits inside this one."""
        return all(mine >= theirs for mine, theirs in zip(self.sides, other.sides))

    def clearance(self, direction: Array) -> float:
        """Measure how far the support must move along a unit vector to overlap itself no more."""
        return min(side / abs(part) for side, part in zip(self.sides, direction) if abs(part) > 1e-9)

    @property
    def name(self) -> Message:
        """The size for messages, such as "250 × 250", or "points"."""
        if not any(self.sides):
            return Message("points")
        return Message("{size}", size=" × ".join(map(exact_number, self.sides[: 3 if self.sides[2] else 2])))


def three_sides(lengths: Sequence[float]) -> Triple:
    """Complete one to three lengths to the sides of a support.

    Parameters
    ----------
    lengths : sequence of float
        One is a square, two are a rectangle and three a box.

    Returns
    -------
    tuple of 3 float
        East, north and vertical.
    """
    if not 1 <= len(lengths) <= 3:
        raise InputError("A size is one to three lengths: 0 is a point, 250 a square, and 250; 250; 30 a box.")
    east, north, vertical = [lengths[0], lengths[0], 0.0] if len(lengths) == 1 else [*lengths, 0.0][:3]
    return east, north, vertical


def matched_supports(
    source: Triple, target: Triple, spacing: Sequence[float] = (), discrete: bool = True
) -> tuple[Support, Support]:
    """Build the two supports of a change, with one sample spacing for both.

    Parameters
    ----------
    source, target : tuple of 3 float
        Their sides.
    spacing : sequence of float
        Up to three distances between samples; the last serves the remaining axes. With none, a sample is as large as
        the smaller support, or a point if the source is one.
    discrete : bool
        As in `Support`. It holds only if a spacing is given.

    Returns
    -------
    source, target : Support
    """
    if spacing:
        steps = three_sides([*spacing, *[spacing[-1]] * (3 - len(spacing))])
    else:
        steps = three_sides([min(first, second or first) for first, second in zip(source, target)])
    return Support(source, steps, discrete and bool(spacing)), Support(target, steps, discrete and bool(spacing))


def average_gamma(model: Model, first: Support, second: Support | None = None, offsets: Array | None = None) -> Array:
    """Compute γ̄, the mean of the variogram between two supports, by default within the first.

    `offsets` is (offsets, 3), between their centers, and the result is (offsets,).
    """
    second, offsets = second or first, np.zeros((1, 3)) if offsets is None else offsets
    total = model.nugget * (1 - _shared_noise(first, second, offsets))
    for structure in model.structures:
        total = total + _structure_means(structure, first, second, offsets)
    return total


def gamma_within(model: Model, support: Support) -> float:
    """Compute γ̄(v, v), the mean of the variogram within a support."""
    return float(average_gamma(model, support)[0])


def regularized(model: Model, support: Support, offsets: Array) -> Array:
    """Compute the regularized variogram, that of the means over a support: γ̄(v, vh) − γ̄(v, v).

    Parameters
    ----------
    model : Model
        The variogram of points.
    support : Support
    offsets : ndarray, (lags, 3)
        The lag vectors, in the unit of the coordinates.

    Returns
    -------
    ndarray, (lags,)
    """
    means = average_gamma(model, support, support, np.vstack([np.zeros(3), offsets]))
    return np.maximum(means[1:] - means[0], 0)


def dispersion_variance(model: Model, small: Support, large: Support) -> float:
    """Compute D²(v/V) = γ̄(V, V) − γ̄(v, v), the variance of the small supports' values inside a large one."""
    return gamma_within(model, large) - gamma_within(model, small)


def estimation_variance(model: Model, first: Support, second: Support, offset: Triple = (0.0, 0.0, 0.0)) -> float:
    """Compute the variance of the error in taking one support's value for that of another, `offset` away."""
    between = float(average_gamma(model, first, second, np.array([offset]))[0])
    return max(2 * between - gamma_within(model, first) - gamma_within(model, second), 0.0)


def _shared_noise(first: Support, second: Support, offsets: Array) -> Array:
    """Compute the covariance of the two supports' means under a nugget of 1."""
    shared = np.ones(len(offsets))
    for axis, (distance, spacing) in enumerate(zip(np.abs(offsets).T, first.spacing)):
        counts = first.samples_along(axis), second.samples_along(axis)
        if first.sides[axis] == second.sides[axis] == 0:
            shared *= distance < 1e-12 * np.abs(offsets).max() + 1e-300
        elif spacing:
            shared *= np.clip(sum(counts) / 2 - distance / spacing, 0, min(counts)) / math.prod(counts)
        else:
            shared *= 0
    return shared


def _structure_means(structure: Structure, first: Support, second: Support, offsets: Array) -> Array:
    """Average one structure's γ between the two supports, for each offset."""
    reaches = 1 / np.maximum(np.linalg.norm(structure.anisotropy.matrix(3), axis=0), 1e-30)
    lattices = [_lattice(first, second, axis, reach) for axis, reach in enumerate(reaches)]
    bins = _BINS.get(sum(len(shares) > 1 for _, shares in lattices), 1)
    means = np.empty(len(offsets))
    for row, offset in enumerate(offsets):
        nodes, weights = zip(
            *(
                _condensed(differences + shift, shares, reach, bins)
                for (differences, shares), shift, reach in zip(lattices, offset, reaches)
            )
        )
        gammas = structure.semivariance(np.stack(np.meshgrid(*nodes, indexing="ij"), axis=-1))
        means[row] = np.einsum("ijk,i,j,k->", gammas, *weights)
    return means


def _lattice(first: Support, second: Support, axis: int, reach: float) -> tuple[Array, Array]:
    """List the differences along one axis between the places in two supports, and the share of each."""
    sides = first.sides[axis], second.sides[axis]
    if not any(sides):
        return np.zeros(1), np.ones(1)
    step, counts = first.spacing[axis], [first.samples_along(axis), second.samples_along(axis)]
    if not first.discrete or max(counts) > _MOST_STEPS:
        step = max(sides) / math.ceil(min(max(64 * max(sides) / reach, _FEWEST_STEPS), _MOST_STEPS))
        counts = [max(1, round(side / step)) for side in sides]
    places = np.arange(1, sum(counts))
    shares = np.minimum(np.minimum(places, places[::-1]), min(counts)) / math.prod(counts)
    return (places - sum(counts) / 2) * step, shares


def _condensed(differences: Array, shares: Array, reach: float, bins: int) -> tuple[Array, Array]:
    """Condense a lattice to two nodes for each bin, which keep the bin's mean and variance.

    Bins are narrowest at zero, where γ has its cusp.
    """
    if len(shares) <= 4 * bins:
        return differences, shares
    stretched = np.arcsinh(4 * differences / min(reach, np.ptp(differences)))
    groups = np.floor(stretched * (2 * bins / np.ptp(stretched))).astype(np.intp)
    groups = np.cumsum(np.r_[0, np.diff(groups) > 0])
    weights = np.bincount(groups, shares)
    centers = np.bincount(groups, shares * differences) / weights
    spreads = np.sqrt(np.bincount(groups, shares * (differences - centers[groups]) ** 2) / weights)
    return np.r_[centers - spreads, centers + spreads], np.r_[weights, weights] / 2
