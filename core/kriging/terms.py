"""A variogram model as plain arrays, which is how kernels take it."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ..common.arrays import Array, in_three_dimensions
from ..variography.models import SHAPES, Model
from ..variography.shapes import cubic, exponential, gaussian, hole, matern_three_halves, power, spherical

_NAMES = tuple(SHAPES)
_SPHERICAL, _EXPONENTIAL, _GAUSSIAN, _CUBIC, _HOLE, _MATERN = (
    _NAMES.index(name) for name in ("spherical", "exponential", "gaussian", "cubic", "hole", "matern")
)


class Terms(NamedTuple):
    """The structures of a variogram model as arrays, with a row for each.

    Attributes
    ----------
    shapes : ndarray of int, (structures,)
        Positions in `SHAPES`.
    sills, parameters : ndarray, (structures,)
    matrices : ndarray, (structures, 3, 3)
        Each takes a separation to a vector whose length is 1 at the range.
    """

    shapes: Array
    sills: Array
    parameters: Array
    matrices: Array

    @classmethod
    def of(cls, model: Model, dimensions: int) -> Terms:
        """Convert a model, for coordinates with that many dimensions."""
        parts = model.structures
        matrices = [in_three_dimensions(part.anisotropy.matrix(dimensions)) for part in parts]
        return cls(
            np.array([_NAMES.index(part.shape) for part in parts], dtype=np.int64),
            np.array([part.sill for part in parts], dtype=float),
            np.array([part.parameter for part in parts], dtype=float),
            np.array(matrices, dtype=float).reshape(-1, 3, 3),
        )

    @property
    def can_compile(self) -> bool:
        """Whether numba can evaluate every structure. It has no Bessel function, so a Matérn must be of order 1.5."""
        return bool((self.parameters[self.shapes == _MATERN] == 1.5).all())


def reduced_axes(matrix: Array, points: Array) -> list[Array]:
    """Apply an anisotropy matrix to points, (3, ...), leaving out any axis but the first along which all are at 0."""
    first, *others = np.einsum("ij,j...->i...", matrix, points)
    return [first, *(along for along in others if along.any())]


def lengths(steps: Iterator[Array]) -> Array:
    """Compute the lengths of vectors from their steps along each axis, which are overwritten."""
    squares = next(steps)
    np.square(squares, out=squares)
    for along in steps:
        squares += np.square(along, out=along)
    return np.sqrt(squares, out=squares)


def structure_values(shape: int, parameter: float, distances: Array) -> Array:
    """Evaluate γ of a structure of sill 1, at distances measured in ranges."""
    function, parameter_name = SHAPES[_NAMES[shape]]
    return function(distances, parameter) if parameter_name else function(distances)


def subtract_structure(shape: int, sill: float, parameter: float, distances: Array, target: Array) -> None:
    """Subtract a structure's γ, at distances measured in ranges, from `target` in place. For numba kernels."""
    # A loop for each shape, since a branch inside the loop would keep it from being vectorized.
    if shape == _SPHERICAL:
        for index in range(len(distances)):
            target[index] -= sill * spherical(distances[index])
    elif shape == _EXPONENTIAL:
        for index in range(len(distances)):
            target[index] -= sill * exponential(distances[index])
    elif shape == _GAUSSIAN:
        for index in range(len(distances)):
            target[index] -= sill * gaussian(distances[index])
    elif shape == _CUBIC:
        for index in range(len(distances)):
            target[index] -= sill * cubic(distances[index])
    elif shape == _HOLE:
        for index in range(len(distances)):
            target[index] -= sill * hole(distances[index])
    elif shape == _MATERN:
        for index in range(len(distances)):
            target[index] -= sill * matern_three_halves(distances[index])
    else:
        for index in range(len(distances)):
            target[index] -= sill * power(distances[index], parameter)


SHAPE_HELPERS = (spherical, exponential, gaussian, cubic, hole, matern_three_halves, power, subtract_structure)
