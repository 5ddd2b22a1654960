"""The search for a target's nearest samples, with distance measured by the model's anisotropy."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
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
    """The settings of a moving neighborhood.

    Attributes
    ----------
    neighbors : int
        The most samples for one target.
    radius : float
        In the unit of the coordinates, along the direction of greatest continuity. It shrinks with the ranges across
        that.
    sectors : int
        How many sectors take equal shares of the neighbors. Only kriging uses them.
    per_well : int or None
        The most samples from one well.
    refits_drift : bool
        Whether the drift may be estimated again in each neighborhood, which a few wells can make unstable.
    ellipsoid : Model or None
        The model whose anisotropy shapes the search of kriging, where several must reach the same samples.
    """

    neighbors: int = 24
    radius: float = math.inf
    sectors: int = 1
    per_well: int | None = None
    refits_drift: bool = True
    ellipsoid: Model | None = None

    def __post_init__(self) -> None:
        if not 1 <= self.neighbors <= MOST_NEIGHBORS:
            raise InputError(
                "The number of neighbors must be from 1 to {most}, not {value}.",
                most=MOST_NEIGHBORS,
                value=self.neighbors,
            )
        if not 1 <= self.sectors <= 16:
            raise InputError("The number of sectors must be from 1 to 16, not {value}.", value=self.sectors)
        if self.per_well is not None and self.per_well < 0:
            raise InputError("The most samples from one well must be 0 or more, not {value}.", value=self.per_well)
        if not self.radius > 0:
            raise InputError("The search radius must be above 0, not {value:g}.", value=self.radius)

    def describe(self) -> dict[str, Any]:
        """Return the settings as a dictionary for JSON, with None for an unlimited radius."""
        settings = {name: value for name, value in vars(self).items() if name != "ellipsoid"}
        return {**settings, "radius": self.radius if math.isfinite(self.radius) else None}


def search_metric(model: Model, dimensions: int) -> Array:
    """Compute the matrix that makes the search ellipsoid a sphere, and keeps lengths along its longest axis.

    Nested structures count by how fast they rise, which is what sets the nearest samples' correlation.

    Parameters
    ----------
    model : Model
    dimensions : int

    Returns
    -------
    ndarray, (dimensions, dimensions)
        For `apply_metric`.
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
    """Tell whether a model's ellipsoids differ in size only, so that all agree on which of two points is nearer."""
    matrices = [structure.anisotropy.matrix(3) for structure in model.structures]
    forms = [matrix.T @ matrix / np.sum(matrix**2) for matrix in matrices]
    return all(np.allclose(form, forms[0], rtol=0.05, atol=1e-12) for form in forms)


def default_neighbors(dimensions: int) -> int:
    """Return the default number of neighbors: 24, or 48 in 3-D.

    In 3-D, 24 neighbors reach so short a way that a variogram can come out 7 % of the sill too low.
    """
    return 48 if dimensions == 3 else 24


def apply_metric(metric: Array, vectors: Array) -> Array:
    """Multiply vectors, (..., columns), by a matrix, (rows, columns), giving (..., rows)."""
    # Not `@`, which would start BLAS's threads inside ours.
    return np.einsum("...j,ij->...i", vectors, metric)


class Neighbors(NamedTuple):
    """The samples found for each target.

    Attributes
    ----------
    indices : ndarray of int, (targets, neighbors)
        The nearest first. Past a target's count they are valid indices with no meaning.
    counts : ndarray of int, (targets,)
    """

    indices: Array
    counts: Array


def first_marked(marks: Array, most: int) -> Neighbors:
    """Find the first true entries in each row.

    Parameters
    ----------
    marks : ndarray of bool, (rows, columns)
    most : int
        The most to find in a row.

    Returns
    -------
    Neighbors
        Their columns, and how many each row has.
    """
    return Neighbors(np.argsort(~marks, axis=1, kind="stable")[:, :most], np.minimum(marks.sum(axis=1), most))


class SampleIndex:
    """A spatial index of samples under a search metric.

    Parameters
    ----------
    coordinates : ndarray, (samples, dimensions)
    metric : ndarray, (dimensions, dimensions)
        From `search_metric`.
    """

    def __init__(self, coordinates: Array, metric: Array) -> None:
        self._origin = coordinates[0]
        self._metric = metric
        self._tree = spatial.cKDTree(apply_metric(metric, coordinates - self._origin))
        self._points = in_three_dimensions(self._tree.data)

    def nearest(self, targets: Array, most: int, radius: float | Array = math.inf) -> Neighbors:
        """Find the nearest samples of each target.

        Parameters
        ----------
        targets : ndarray, (targets, dimensions)
        most : int
            The most samples for a target.
        radius : float or ndarray, (targets,)
            The largest distance under the metric, for all targets or for each.

        Returns
        -------
        Neighbors
        """
        points = apply_metric(self._metric, targets - self._origin)
        most = min(most, self._tree.n)
        limit = np.asarray(radius) * (1 + 1e-9)  # a sample right on the radius is in, whatever the rounding
        farthest = float(limit.max(initial=0))
        distances, indices = self._in_groups(points, most, farthest) or self._query(points, most, farthest)
        found = distances < limit.reshape(-1, 1)
        return Neighbors(indices if found.all() else indices * found, found.sum(axis=1))

    def distances(self, targets: Array) -> Array:
        """Measure the distance, under the metric, from each target to its nearest sample."""
        return self._query(apply_metric(self._metric, targets - self._origin), 1)[0][:, 0]

    def _query(self, points: Array, most: int, limit: float = math.inf) -> tuple[Array, Array]:
        distances, indices = self._tree.query(points, most, distance_upper_bound=limit)
        return distances.reshape(-1, most), indices.reshape(-1, most)

    def _in_groups(self, points: Array, most: int, limit: float) -> tuple[Array, Array] | None:
        """Query with one wider search for each group of targets, or return None if that does not pay.

        Consecutive cells have nearly the same neighbors.
        """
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
        distances[doubtful], indices[doubtful] = self._query(points[doubtful], most, limit)
        return distances, indices


class Coincidence:
    """An index of the samples that targets lie on, but for rounding. Only there does the nugget vanish.

    Parameters
    ----------
    coordinates : ndarray, (samples, dimensions)
    """

    def __init__(self, coordinates: Array) -> None:
        self._coordinates = coordinates
        self._tolerance = 1e-9 * np.ptp(coordinates, axis=0).max() + 1e-14 * np.abs(coordinates).max() + 1e-100
        self._tree = spatial.cKDTree(coordinates)
        self._sorted = [np.append(np.sort(along), np.inf) for along in coordinates.T]

    def snapped(self, targets: Array) -> tuple[Array, Array]:
        """Move the targets that lie on a sample exactly onto it.

        Parameters
        ----------
        targets : ndarray, (targets, dimensions)

        Returns
        -------
        points : ndarray, (targets, dimensions)
        samples : ndarray of int, (targets,)
            Each target's sample, or -1.
        """
        points, samples = np.array(targets, dtype=float), np.full(len(targets), -1)
        close = np.arange(len(targets))
        for axis, known in enumerate(self._sorted):
            along = points[:, axis].take(close)
            close = close[known[np.searchsorted(known[:-1], along - self._tolerance)] < along + self._tolerance]
        distances, nearest = self._tree.query(points[close], distance_upper_bound=2 * self._tolerance)
        close, nearest = close[np.isfinite(distances)], nearest[np.isfinite(distances)]
        points[close], samples[close] = self._coordinates[nearest], nearest
        return points, samples


def earlier_neighbors(points: Array, ranks: Array, most: int) -> Array:
    """Find, for points in a sequence, the nearest of those that come before them.

    Parameters
    ----------
    points : ndarray, (points, dimensions)
        In the order of the sequence.
    ranks : ndarray of int, (targets,)
        The positions of the points whose neighbors are wanted.
    most : int
        The most neighbors for each. They are taken from its 3 × `most` nearest, earlier or not.

    Returns
    -------
    ndarray of int, (targets, most)
        Positions in the sequence, the nearest first, and -1 where no more were found.
    """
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
