"""Which samples inform a target: the nearest, as the model measures nearness."""

from __future__ import annotations

import math
from dataclasses import asdict, dataclass, replace
from typing import Any, NamedTuple

import numpy as np
from scipy import spatial

from ..common.arrays import Array, in_three_dimensions
from ..common.errors import InputError
from ..variography.models import Model
from .nearest import GROUP, PICK, are_distinct

MOST_NEIGHBORS = 256
MOST_GLOBAL_SAMPLES = 2000  # by default, one system of all samples is used up to here
_ZONAL_RATIO = 30  # a zonal axis is searched this many times as far as the structure's longest finite one


@dataclass(frozen=True)
class Search:
    """`radius` is along the direction of greatest continuity, and shrinks with the ranges across it.

    `per_well` is the most samples from one well. Kriging alone takes `sectors`, with equal shares of the neighbors.
    """

    neighbors: int = 24
    radius: float = math.inf
    sectors: int = 1
    per_well: int | None = None
    refits_drift: bool = True

    def __post_init__(self) -> None:
        if not 1 <= self.neighbors <= MOST_NEIGHBORS:
            raise InputError(
                "The number of neighbors must be from 1 to {most}, not {value}.",
                most=MOST_NEIGHBORS,
                value=self.neighbors,
            )
        if not 1 <= self.sectors <= 16:
            raise InputError("The number of sectors must be from 1 to 16, not {value}.", value=self.sectors)
        if not self.radius > 0:
            raise InputError("The search radius must be above 0, not {value:g}.", value=self.radius)

    def describe(self) -> dict[str, Any]:
        return {**asdict(self), "radius": self.radius if math.isfinite(self.radius) else None}


def search_metric(model: Model, dimensions: int) -> Array:
    """A matrix that makes the search ellipsoid a sphere, and keeps lengths along its longest axis.

    Nested structures count by how fast they rise, which is what sets the nearest samples' correlation.
    """
    form = np.zeros((dimensions, dimensions))
    for structure in model.structures:
        ranges = structure.anisotropy.ranges
        longest = _ZONAL_RATIO * max(filter(math.isfinite, ranges))
        major, minor, vertical = (min(length, longest) for length in ranges)
        if major == minor == longest:  # layering: the vertical range says nothing of horizontal distances
            major = minor = max(longest, _ZONAL_RATIO * model.horizontal_range)
        matrix = replace(structure.anisotropy, ranges=(major, minor, vertical)).matrix(dimensions)
        form += (structure.sill / model.sill) ** 2 * matrix.T @ matrix
    if not form.any():
        return np.eye(dimensions)
    squares, directions = np.linalg.eigh(form)
    squares = np.maximum(squares, 1e-16 * squares[-1])
    return (directions * np.sqrt(squares / squares[0])) @ directions.T


def has_one_ellipsoid(model: Model) -> bool:
    """Whether the structures differ in size only, so that all agree on which of two points is nearer."""
    matrices = [structure.anisotropy.matrix(3) for structure in model.structures]
    forms = [matrix.T @ matrix / np.sum(matrix**2) for matrix in matrices]
    return all(np.allclose(form, forms[0], rtol=0.05, atol=1e-12) for form in forms)


def default_neighbors(dimensions: int) -> int:
    """In 3-D, 24 neighbors reach so short a way that a variogram can come out 7 % of the sill too low."""
    return 48 if dimensions == 3 else 24


def apply_metric(metric: Array, vectors: Array) -> Array:
    # Not `@`, which would start BLAS's threads inside ours.
    return np.einsum("...j,ij->...i", vectors, metric)


class Neighbors(NamedTuple):
    """Sample indices, nearest first. Past `counts[target]` they are valid indices with no meaning."""

    indices: Array
    counts: Array


def first_marked(marks: Array, most: int) -> Neighbors:
    """The columns of the first `most` true entries in each row."""
    return Neighbors(np.argsort(~marks, axis=1, kind="stable")[:, :most], np.minimum(marks.sum(axis=1), most))


class SampleIndex:
    """A spatial index of samples under a search metric."""

    def __init__(self, coordinates: Array, metric: Array) -> None:
        self._origin = coordinates[0]
        self._metric = metric
        self._tree = spatial.cKDTree(apply_metric(metric, coordinates - self._origin))
        self._points = in_three_dimensions(self._tree.data)

    def nearest(self, targets: Array, most: int, radius: float | Array = math.inf) -> Neighbors:
        """Up to `most` samples for each target, within one radius or a radius for each."""
        points = apply_metric(self._metric, targets - self._origin)
        most = min(most, self._tree.n)
        limit = np.asarray(radius) * (1 + 1e-9)  # a sample right on the radius is in, whatever the rounding
        distances, indices = self._in_groups(points, most) or self._query(points, most, float(limit.max(initial=0)))
        found = distances < limit.reshape(-1, 1)
        return Neighbors(indices if found.all() else indices * found, found.sum(axis=1))

    def distances(self, targets: Array) -> Array:
        """To the nearest sample."""
        return self._query(apply_metric(self._metric, targets - self._origin), 1)[0][:, 0]

    def _query(self, points: Array, most: int, limit: float = math.inf) -> tuple[Array, Array]:
        distances, indices = self._tree.query(points, most, distance_upper_bound=limit)
        return distances.reshape(-1, most), indices.reshape(-1, most)

    def _in_groups(self, points: Array, most: int) -> tuple[Array, Array] | None:
        """Consecutive cells have nearly the same neighbors, so one wider search serves several. None if it does not."""
        wider = -(-3 * most // 32) * 16
        if not (8 <= most <= 64 and wider <= self._tree.n and len(points) >= 16 * GROUP):
            return None
        starts = np.arange(0, len(points), GROUP)
        centers = (np.minimum.reduceat(points, starts) + np.maximum.reduceat(points, starts)) / 2
        apart = np.linalg.norm(points - np.repeat(centers, GROUP, axis=0)[: len(points)], axis=1)
        trial = self._query(centers[:: len(centers) // 8], wider)[0]
        if np.median(apart) > np.median(trial[:, -1] - trial[:, most - 1]):
            return None
        reached, candidates = self._query(centers, wider)
        indices, squares = np.empty((len(points), most), dtype=np.int64), np.empty((len(points), most + 1))
        PICK(self._points, in_three_dimensions(points), candidates, indices, squares)
        distances = np.sqrt(squares[:, :-1])
        # No sample that the search from the group's center missed can be nearer than this.
        assured = (np.repeat(reached[:, -1], GROUP)[: len(points)] - apart) * (1 - 1e-9)
        doubtful = np.flatnonzero(~((distances[:, -1] < assured) & are_distinct(squares)))
        distances[doubtful], indices[doubtful] = self._query(points[doubtful], most)
        return distances, indices


class Coincidence:
    """Finds the targets that lie on a sample but for rounding. Only there does the nugget vanish."""

    def __init__(self, coordinates: Array) -> None:
        self._coordinates = coordinates
        self._tolerance = 1e-9 * np.ptp(coordinates, axis=0).max() + 1e-14 * np.abs(coordinates).max() + 1e-100
        self._tree, self._eastings = spatial.cKDTree(coordinates), np.sort(coordinates[:, 0])

    def snapped(self, targets: Array) -> tuple[Array, Array]:
        """The targets, moved onto those samples, and each one's sample or -1."""
        before, after = (np.searchsorted(self._eastings, targets[:, 0] + sign * self._tolerance) for sign in (-1, 1))
        close, samples = np.flatnonzero(after > before), np.full(len(targets), -1)
        distances, nearest = self._tree.query(targets[close], distance_upper_bound=2 * self._tolerance)
        samples[close] = np.where(np.isfinite(distances), nearest, -1)
        return np.where(samples[:, None] < 0, targets, self._coordinates[samples]), samples


def earlier_neighbors(points: Array, ranks: Array, most: int) -> Array:
    """For each rank, the nearest points that come before it, with -1 where there are no more."""
    neighbors = np.full((len(ranks), most), -1)
    for power in range(len(points).bit_length()):
        rows = np.flatnonzero((ranks >= 2**power) & (ranks < 2 ** (power + 1)))
        known = points[: 2 ** (power + 1)]
        if len(rows):
            nearest = spatial.cKDTree(known).query(points[ranks[rows]], min(3 * most, len(known)))[1]
            columns, counts = first_marked(nearest < ranks[rows, None], most)
            used = np.arange(columns.shape[1]) < counts[:, None]
            neighbors[rows, : columns.shape[1]] = np.where(used, np.take_along_axis(nearest, columns, axis=1), -1)
    return neighbors
