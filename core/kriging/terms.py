"""A variogram model as plain arrays, which is how kernels take it."""

from __future__ import annotations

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
    """Each array has a row for each structure."""

    shapes: Array
    sills: Array
    parameters: Array
    matrices: Array

    @classmethod
    def of(cls, model: Model, dimensions: int) -> Terms:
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
        """numba has no Bessel function."""
        return bool((self.parameters[self.shapes == _MATERN] == 1.5).all())


def structure_values(shape: int, parameter: float, distances: Array) -> Array:
    function, parameter_name = SHAPES[_NAMES[shape]]
    return function(distances, parameter) if parameter_name else function(distances)


def subtract_structure(shape: int, sill: float, parameter: float, distances: Array, target: Array) -> None:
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
