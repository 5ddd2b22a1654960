"""Immutable variogram models that add with `+`."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from typing import Any, Callable, NamedTuple

import numpy as np

from ..common.arrays import Array
from ..common.errors import ModelError
from ..common.messages import exact_number, significant
from . import shapes
from .anisotropy import Anisotropy


class Shape(NamedTuple):
    """A variogram shape: its function in `shapes`, and the name of its extra parameter if it has one."""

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
    """One nested structure of a variogram model.

    Attributes
    ----------
    shape : str
        A key of `SHAPES`, such as "spherical".
    sill : float
        Its own share of the total sill, in the squared unit of the values.
    anisotropy : Anisotropy
        Its ranges and their orientation.
    parameter : float
        The Matérn smoothness or the power's exponent, and 0 for other shapes.
    """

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
        """Return the structure's γ for separation vectors of shape (..., dimensions)."""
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
    """A variogram model: a nugget and any number of nested structures.

    Build one by adding `Nugget`, `Spherical` and the other shapes with `+`, or from text with `parse_model`. A model is
    immutable. `str(model)` is its text, which reads back without loss.

    Attributes
    ----------
    nugget : float
        The nugget effect, in the squared unit of the values.
    structures : tuple of Structure
        The nested structures, each with its shape, its own sill and its ranges.

    Examples
    --------
    >>> print(Nugget(0.2) + Spherical(0.8, (1600, 800), azimuth=135))
    0.2 nugget + 0.8 spherical(1600, 800, azimuth=135)
    """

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
        """The total sill, nugget included. A power structure counts with its value at its range."""
        return math.fsum([self.nugget, *(structure.sill for structure in self.structures)])

    @property
    def is_bounded(self) -> bool:
        """Whether the variogram has a sill, which it does unless it holds a power structure."""
        return all(structure.shape != "power" for structure in self.structures)

    @property
    def is_isotropic(self) -> bool:
        """Whether every structure has equal major and minor ranges. The vertical range may differ."""
        return all(part.anisotropy.ranges[0] == part.anisotropy.ranges[1] for part in self.structures)

    @property
    def main_anisotropy(self) -> Anisotropy:
        """The ranges and orientation of the structure with the largest sill. A pure nugget has none."""
        return max(self.structures, key=lambda part: part.sill).anisotropy

    @property
    def horizontal_range(self) -> float:
        """The longest finite major or minor range, or 0 if there is none."""
        lengths = [length for structure in self.structures for length in structure.anisotropy.ranges[:2]]
        return max(filter(math.isfinite, lengths), default=0.0)

    def semivariance(self, separations: Any) -> Array:
        """Evaluate the variogram γ at separation vectors.

        Parameters
        ----------
        separations : array_like, (..., dimensions)
            Vectors of 1, 2 or 3 components, east, north and Z, in the units of the coordinates. A single component is
            taken along the major axis.

        Returns
        -------
        ndarray, (...)
            γ, in the squared unit of the values. It is 0 at no separation, whatever the nugget.
        """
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
        """Evaluate the covariance, the total sill less γ, at separation vectors.

        Parameters
        ----------
        separations : array_like, (..., dimensions)
            As for `semivariance`.

        Returns
        -------
        ndarray, (...)
            The covariance, in the squared unit of the values.

        Raises
        ------
        ModelError
            If the model has no sill.
        """
        self.require_sill()
        return self.sill - self.semivariance(separations)

    def require_sill(self) -> None:
        """Check that the model has a sill, which simulation and simple kriging need.

        Raises
        ------
        ModelError
            If it holds a power structure.
        """
        if not self.is_bounded:
            raise ModelError(
                "A power variogram has no sill, which simulation and simple kriging need. "
                "Use a spherical or exponential structure with a long range instead."
            )

    def with_sill(self, sill: float) -> Model:
        """Rescale the model to another total sill.

        Parameters
        ----------
        sill : float
            The new total, nugget included.

        Returns
        -------
        Model
            A copy whose nugget and structures keep their proportions.
        """
        factor = sill / self.sill
        scaled = tuple(replace(structure, sill=structure.sill * factor) for structure in self.structures)
        return Model(self.nugget * factor, scaled)

    def rounded(self) -> Model:
        """Round the nugget and the sills, which keeps the text short after rescaling.

        Returns
        -------
        Model
            A copy with 7 significant digits in each.
        """
        structures = (replace(part, sill=significant(part.sill, 7)) for part in self.structures)
        return Model(significant(self.nugget, 7), tuple(structures))

    def stretched(self, factor: float) -> Model:
        """Convert the model to another unit of horizontal distance.

        Parameters
        ----------
        factor : float
            The number of new units in an old one, such as 0.3048 from feet to meters.

        Returns
        -------
        Model
            A copy with the major and minor ranges multiplied by `factor`. Vertical ranges stay as they are.

        Raises
        ------
        ModelError
            If a structure dips.
        """
        structures = (replace(part, anisotropy=part.anisotropy.stretched(factor)) for part in self.structures)
        return Model(self.nugget, tuple(structures))
