"""Immutable variogram models that add with `+`."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any, Callable, NamedTuple, Union

import numpy as np

from ..common.arrays import Array
from ..common.errors import ModelError
from ..common.messages import exact_number, significant
from . import shapes
from .anisotropy import Anisotropy

Ranges = Union[float, Sequence[float]]


class Shape(NamedTuple):
    function: Callable[..., Any]
    parameter: str | None = None


SHAPES = {
    "spherical": Shape(shapes.spherical),
    "exponential": Shape(shapes.exponential),
    "gaussian": Shape(shapes.gaussian),
    "cubic": Shape(shapes.cubic),
    "matern": Shape(shapes.matern, "smoothness"),
    "hole": Shape(shapes.hole),
    "power": Shape(shapes.power, "exponent"),
}


def _check_sill(sill: float) -> None:
    if not 0 <= sill < 1e100:
        raise ModelError("A sill must be a finite number, 0 or greater, not {value:g}.", value=sill)


@dataclass(frozen=True)
class Structure:
    """One term of a model. `parameter` is the Matérn smoothness or the power's exponent, and 0 otherwise."""

    shape: str
    sill: float
    anisotropy: Anisotropy
    parameter: float = 0.0

    def __post_init__(self) -> None:
        _check_sill(self.sill)
        if self.shape == "matern" and not 0.05 <= self.parameter <= 20:
            raise ModelError("The smoothness must be from 0.05 to 20, not {value:g}.", value=self.parameter)
        if self.shape == "power" and not 0 < self.parameter < 2:
            raise ModelError("The exponent must be above 0 and below 2, not {value:g}.", value=self.parameter)

    @property
    def is_smooth(self) -> bool:
        """Whether it leaves the origin flat, which makes kriging systems nearly singular."""
        return self.shape in ("gaussian", "cubic", "hole") or self.parameter > 1

    def semivariance(self, separations: Array) -> Array:
        function, parameter = SHAPES[self.shape]
        distance = self.anisotropy.reduced_distance(separations)
        return self.sill * (function(distance, self.parameter) if parameter else function(distance))

    def __str__(self) -> str:
        ranges = list(self.anisotropy.ranges)
        while len(ranges) > 1 and ranges[-1] == ranges[-2]:
            ranges.pop()
        options = {"azimuth": self.anisotropy.azimuth, "dip": self.anisotropy.dip}
        if name := SHAPES[self.shape].parameter:
            options[name] = self.parameter
        arguments = [exact_number(length) for length in ranges]
        arguments += [f"{name}={exact_number(value)}" for name, value in options.items() if value]
        return f"{exact_number(self.sill)} {self.shape}({', '.join(arguments)})"


@dataclass(frozen=True)
class Model:
    """A nugget and any number of nested structures. `str(model)` is its text, which reads back without loss."""

    nugget: float = 0.0
    structures: tuple[Structure, ...] = ()

    def __post_init__(self) -> None:
        _check_sill(self.nugget)

    def __add__(self, other: Model) -> Model:
        return Model(self.nugget + other.nugget, self.structures + other.structures)

    def __str__(self) -> str:
        nugget = [f"{exact_number(self.nugget)} nugget"] if self.nugget or not self.structures else []
        return " + ".join(nugget + [str(structure) for structure in self.structures])

    @property
    def sill(self) -> float:
        """The total, nugget included. For a power structure it counts the value at its range."""
        return math.fsum([self.nugget, *(structure.sill for structure in self.structures)])

    @property
    def is_bounded(self) -> bool:
        return all(structure.shape != "power" for structure in self.structures)

    @property
    def is_isotropic(self) -> bool:
        """On the map. The vertical range may differ."""
        return all(part.anisotropy.ranges[0] == part.anisotropy.ranges[1] for part in self.structures)

    @property
    def main_anisotropy(self) -> Anisotropy:
        """That of the structure with the largest sill."""
        return max(self.structures, key=lambda part: part.sill).anisotropy

    @property
    def horizontal_range(self) -> float:
        """The longest finite range in the plane, or 0 if there is none."""
        lengths = [length for structure in self.structures for length in structure.anisotropy.ranges[:2]]
        return max(filter(math.isfinite, lengths), default=0.0)

    def semivariance(self, separations: Any) -> Array:
        """γ for vectors of 1, 2 or 3 components along the last axis: east, north and Z."""
        separations = np.asarray(separations, dtype=float)
        if separations.ndim == 0 or not 1 <= separations.shape[-1] <= 3:
            raise ModelError("Separations must be vectors of 1, 2 or 3 components, one vector in each row.")
        apart = separations[..., 0] != 0
        for axis in range(1, separations.shape[-1]):
            apart = apart | (separations[..., axis] != 0)
        total = self.nugget * apart
        for structure in self.structures:
            total = total + structure.semivariance(separations)
        return total

    def covariance(self, separations: Any) -> Array:
        self.require_sill()
        return self.sill - self.semivariance(separations)

    def require_sill(self) -> None:
        if not self.is_bounded:
            raise ModelError(
                "A power variogram has no sill, which simulation and simple kriging need. "
                "Use a spherical or exponential structure with a long range instead."
            )

    def with_sill(self, sill: float) -> Model:
        """The same proportions under another total sill."""
        factor = sill / self.sill
        scaled = tuple(replace(structure, sill=structure.sill * factor) for structure in self.structures)
        return Model(self.nugget * factor, scaled)

    def rounded(self) -> Model:
        """Sills to 7 digits, which keeps the text short after rescaling."""
        structures = (replace(part, sill=significant(part.sill, 7)) for part in self.structures)
        return Model(significant(self.nugget, 7), tuple(structures))

    def stretched(self, factor: float) -> Model:
        """The same model in another unit of horizontal distance."""
        structures = (replace(part, anisotropy=part.anisotropy.stretched(factor)) for part in self.structures)
        return Model(self.nugget, tuple(structures))


def single_structure(
    shape: str, sill: float, ranges: Ranges, azimuth: float = 0.0, dip: float = 0.0, parameter: float = 0.0
) -> Model:
    """A model of one structure. A missing range equals the one before it."""
    lengths = [float(length) for length in np.atleast_1d(ranges)]
    if not 1 <= len(lengths) <= 3:
        raise ModelError("A structure takes 1 to 3 ranges (major, minor, vertical), not {n}.", n=len(lengths))
    major, minor, vertical = lengths + lengths[-1:] * (3 - len(lengths))
    anisotropy = Anisotropy((major, minor, vertical), float(azimuth), float(dip))
    return Model(0.0, (Structure(shape, float(sill), anisotropy, float(parameter)),))


def Nugget(sill: float) -> Model:
    return Model(float(sill))


def Spherical(sill: float, ranges: Ranges, azimuth: float = 0.0, dip: float = 0.0) -> Model:
    return single_structure("spherical", sill, ranges, azimuth, dip)


def Exponential(sill: float, ranges: Ranges, azimuth: float = 0.0, dip: float = 0.0) -> Model:
    return single_structure("exponential", sill, ranges, azimuth, dip)


def Gaussian(sill: float, ranges: Ranges, azimuth: float = 0.0, dip: float = 0.0) -> Model:
    return single_structure("gaussian", sill, ranges, azimuth, dip)


def Cubic(sill: float, ranges: Ranges, azimuth: float = 0.0, dip: float = 0.0) -> Model:
    return single_structure("cubic", sill, ranges, azimuth, dip)


def Hole(sill: float, ranges: Ranges, azimuth: float = 0.0, dip: float = 0.0) -> Model:
    return single_structure("hole", sill, ranges, azimuth, dip)


def Matern(sill: float, ranges: Ranges, azimuth: float = 0.0, dip: float = 0.0, *, smoothness: float) -> Model:
    return single_structure("matern", sill, ranges, azimuth, dip, smoothness)


def Power(sill: float, ranges: Ranges, azimuth: float = 0.0, dip: float = 0.0, *, exponent: float) -> Model:
    return single_structure("power", sill, ranges, azimuth, dip, exponent)
