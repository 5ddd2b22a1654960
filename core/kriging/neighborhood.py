"""Which samples inform a target: the nearest, as the model measures nearness."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np
from scipy import spatial

from ..arrays import Array
from ..errors import InputError
from ..feedback import Feedback
from ..messages import Message
from ..variogram.models import Model
from ..wells import Wells

MOST_NEIGHBORS = 256
MOST_GLOBAL_SAMPLES = 2000  # by default, one system of all samples is used up to here
_KRIGING_NEIGHBORS = 48
_MOST_IN_ONE_SYSTEM = 10_000  # its matrix takes 800 MB
_ZONAL_RATIO = 30  # a zonal axis is searched this many times as far as the structure's longest finite one


@dataclass(frozen=True)
class Search:
    """`radius` is along the direction of greatest continuity, and shrinks with the ranges across it."""

    neighbors: int = 24
    radius: float = math.inf

    def __post_init__(self) -> None:
        if not 1 <= self.neighbors <= MOST_NEIGHBORS:
            raise InputError(
                "The number of neighbors must be from 1 to {most}, not {value}.",
                most=MOST_NEIGHBORS,
                value=self.neighbors,
            )
        if not self.radius > 0:
            raise InputError("The search radius must be above 0, not {value:g}.", value=self.radius)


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


def search_for_kriging(wells: Wells, neighbors: int | None, radius: float, feedback: Feedback) -> Search | None:
    """None stands for one system of all samples, which 0 `neighbors` asks for."""
    if neighbors is None:
        neighbors = 0 if len(wells) <= MOST_GLOBAL_SAMPLES else _KRIGING_NEIGHBORS
    if neighbors == 0 and radius != math.inf:
        neighbors = min(len(wells), MOST_NEIGHBORS)
    if neighbors:
        feedback.note(Message("Each estimate uses up to {count} of the nearest samples.", count=neighbors))
        return Search(neighbors, radius)
    if len(wells) > _MOST_IN_ONE_SYSTEM:
        raise InputError(
            "One system of all {count:,} samples is too large: the limit is {most:,}. Give a number of neighbors.",
            count=len(wells),
            most=_MOST_IN_ONE_SYSTEM,
        )
    feedback.note(Message("Each estimate uses all the samples."))
    return None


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

    def nearest(self, targets: Array, most: int, radius: float | Array = math.inf) -> Neighbors:
        """Up to `most` samples for each target, within one radius or a radius for each."""
        points = apply_metric(self._metric, targets - self._origin)
        most = min(most, self._tree.n)
        limit = np.asarray(radius) * (1 + 1e-9)  # a sample right on the radius is in, whatever the rounding
        distances, indices = self._tree.query(points, most, distance_upper_bound=float(limit.max(initial=0)))
        found = distances.reshape(-1, most) < limit.reshape(-1, 1)
        return Neighbors(np.where(found, indices.reshape(-1, most), 0), found.sum(axis=1))
