"""How well an individual's curve fits the experimental variogram that its own genes define."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np
from scipy.spatial.distance import pdist

from ...common.arrays import Array, row_groups
from ...data.wells import Wells
from ...variography.anisotropy import axes
from ...variography.models import SHAPES

FEWEST_CLASSES = 4
_MOST_CLASSES = 200
_MOST_BUNDLES = 1500
_NEAR_WEIGHT = 0.9  # of the first half of the classes


class Classes(NamedTuple):
    """The lag classes of experimental variograms, by [individual, class]. One with too few pairs has 0 of them."""

    distances: Array
    gammas: Array
    pairs: Array


class PairSet:
    """The pairs that any individual could use along one azimuth, found once for all searches.

    Where they are many, pairs of nearly the same distance and angle are bundled, which bounds an individual's cost.
    """

    def __init__(self, wells: Wells, azimuth: float, bounds: Array, reach: float) -> None:
        self._reach = reach
        self._fewest_pairs = int(np.clip(len(wells) // 5, 5, 30))
        centered = wells.coordinates - wells.coordinates[0]
        along, across = (pdist((centered @ axis[:2])[:, None]) for axis in axes(azimuth)[:2])
        distances, angles = np.hypot(along, across), np.degrees(np.arctan2(across, along))
        usable = (distances <= reach + bounds[0, 1]) & (angles <= bounds[1, 1]) & (across <= bounds[3, 1])
        columns = np.array([distances, angles, across, pdist(wells.values[:, None], "sqeuclidean") / 2])[:, usable]
        bundles, steps = np.arange(usable.sum()), np.array([bounds[0, 0] / 32, 0.5])
        while len(bundles) and bundles.max() >= _MOST_BUNDLES and steps[0] < bounds[0, 0] / 3:
            bundles, steps = row_groups(np.floor(columns[:2].T / steps)), steps * math.sqrt(2)
        self._counts = np.bincount(bundles)
        self._distances, self._angles, self._across, self._gammas = (
            np.bincount(bundles, column) / self._counts for column in columns
        )

    def classes(self, genes: Array) -> Classes:
        """Compute the experimental variogram of each individual, from genes by [individual, gene]."""
        lag, angle, tolerance, bandwidth = genes[:, :4].T
        size = min(int(self._reach / lag.min()), _MOST_CLASSES) + 1
        owners, pairs = np.nonzero((self._angles <= angle[:, None]) & (self._across <= bandwidth[:, None]))
        position, half_width = self._distances[pairs] / lag[owners], tolerance[owners] / 100
        below = np.floor(position)
        # Past a tolerance of 50 %, a pair can be in the classes on both sides of it.
        sides = position - below <= half_width, below + 1 - position <= half_width
        centers = np.concatenate([below[sides[0]], below[sides[1]] + 1]).astype(np.intp)
        owners, pairs = (np.concatenate([each[side] for side in sides]) for each in (owners, pairs))
        places = owners * (size + 1) + np.minimum(centers, size)
        counts, distances, gammas = (
            np.bincount(places, term[pairs], len(genes) * (size + 1)).reshape(len(genes), -1)[:, :-1]
            for term in (self._counts, self._counts * self._distances, self._counts * self._gammas)
        )
        kept = (counts >= self._fewest_pairs) & (np.arange(size) * lag[:, None] <= self._reach)
        divisor = np.maximum(counts, 1)
        return Classes(distances / divisor, gammas / divisor, counts * kept)


def curve(shape: str, genes: Array, distances: Array) -> Array:
    """Evaluate each individual's variogram curve at the distances, by [individual, class]."""
    sill, length, nugget = genes[:, 4:, None].transpose(1, 0, 2)
    return nugget + sill * SHAPES[shape].function(distances / length)


def objective(shape: str, genes: Array, pairs: PairSet, variance: float) -> Array:
    """Compute each individual's weighted mean absolute misfit, over the variance. Infinite with too few classes.

    The weights are those of Portilla and others. Their signed misfits would cancel, and with their sum the search could
    win by leaving few classes.
    """
    classes = pairs.classes(genes)
    kept = classes.pairs > 0
    count = kept.sum(axis=1)
    near = kept & (np.cumsum(kept, axis=1) <= (count[:, None] + 1) // 2)
    misfits = np.abs(classes.gammas - curve(shape, genes, classes.distances)) / variance
    first, rest = ((misfits * half).sum(axis=1) / np.maximum(half.sum(axis=1), 1) for half in (near, kept & ~near))
    # Rounded, so that rounding in another unit cannot reorder two individuals.
    return np.where(count >= FEWEST_CLASSES, np.round(_NEAR_WEIGHT * first + (1 - _NEAR_WEIGHT) * rest, 8), np.inf)
