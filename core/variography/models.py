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


def single_structure(
    shape: str, sill: float, ranges: Ranges, azimuth: float = 0.0, dip: float = 0.0, parameter: float = 0.0
) -> Model:
    """Build a model of one structure, whose shape is given by name.

    Parameters
    ----------
    shape : str
        A key of `SHAPES`.
    sill, ranges, azimuth, dip
        As for `Spherical`. A missing range equals the one before it.
    parameter : float
        The Matérn smoothness or the power's exponent.

    Returns
    -------
    Model
    """
    lengths = [float(length) for length in np.atleast_1d(ranges)]
    if not 1 <= len(lengths) <= 3:
        raise ModelError("A structure takes 1 to 3 ranges (major, minor, vertical), not {n}.", n=len(lengths))
    major, minor, vertical = lengths + lengths[-1:] * (3 - len(lengths))
    anisotropy = Anisotropy((major, minor, vertical), float(azimuth), float(dip))
    return Model(0.0, (Structure(shape, float(sill), anisotropy, float(parameter)),))


def Nugget(sill: float) -> Model:
    """Build a pure nugget effect.

    γ = sill at any distance above 0, and γ(0) = 0.

    Parameters
    ----------
    sill : float
        The nugget's own share of the total sill, in the squared unit of the values.

    Returns
    -------
    Model
        A model with no structure, to be added to others with `+`.
    """
    return Model(float(sill))


def Spherical(sill: float, ranges: Ranges, azimuth: float = 0.0, dip: float = 0.0) -> Model:
    """Build a spherical variogram model.

    γ = sill × (3r/2 − r³/2) up to r = 1 and the sill beyond, where r is the distance over the range in its direction.

    Parameters
    ----------
    sill : float
        This structure's own share of the total sill, in the squared unit of the values.
    ranges : float or sequence of float
        The major, minor and vertical practical ranges, in the units of the coordinates. A missing one equals the one
        before it, and `math.inf` gives zonal anisotropy.
    azimuth : float
        The direction of the major axis, in degrees clockwise from grid north.
    dip : float
        The dip of the major axis, in degrees from the horizontal toward lower Z.

    Returns
    -------
    Model
        A model of this one structure, to be added to others with `+`.
    """
    return single_structure("spherical", sill, ranges, azimuth, dip)


def Exponential(sill: float, ranges: Ranges, azimuth: float = 0.0, dip: float = 0.0) -> Model:
    """Build an exponential variogram model.

    γ = sill × (1 − exp(−3r)), where r is the distance over the range in its direction. It reaches 95 % of the sill at
    the range. gstat's range is a third of this one.

    Parameters
    ----------
    sill : float
        This structure's own share of the total sill, in the squared unit of the values.
    ranges : float or sequence of float
        The major, minor and vertical practical ranges, in the units of the coordinates. A missing one equals the one
        before it, and `math.inf` gives zonal anisotropy.
    azimuth : float
        The direction of the major axis, in degrees clockwise from grid north.
    dip : float
        The dip of the major axis, in degrees from the horizontal toward lower Z.

    Returns
    -------
    Model
        A model of this one structure, to be added to others with `+`.
    """
    return single_structure("exponential", sill, ranges, azimuth, dip)


def Gaussian(sill: float, ranges: Ranges, azimuth: float = 0.0, dip: float = 0.0) -> Model:
    """Build a Gaussian variogram model.

    γ = sill × (1 − exp(−3r²)), where r is the distance over the range in its direction. It reaches 95 % of the sill at
    the range. gstat's range is this one over √3.

    Parameters
    ----------
    sill : float
        This structure's own share of the total sill, in the squared unit of the values.
    ranges : float or sequence of float
        The major, minor and vertical practical ranges, in the units of the coordinates. A missing one equals the one
        before it, and `math.inf` gives zonal anisotropy.
    azimuth : float
        The direction of the major axis, in degrees clockwise from grid north.
    dip : float
        The dip of the major axis, in degrees from the horizontal toward lower Z.

    Returns
    -------
    Model
        A model of this one structure, to be added to others with `+`.
    """
    return single_structure("gaussian", sill, ranges, azimuth, dip)


def Cubic(sill: float, ranges: Ranges, azimuth: float = 0.0, dip: float = 0.0) -> Model:
    """Build a cubic variogram model.

    γ = sill × (7r² − 35r³/4 + 7r⁵/2 − 3r⁷/4) up to r = 1 and the sill beyond, where r is the distance over the range in
    its direction.

    Parameters
    ----------
    sill : float
        This structure's own share of the total sill, in the squared unit of the values.
    ranges : float or sequence of float
        The major, minor and vertical practical ranges, in the units of the coordinates. A missing one equals the one
        before it, and `math.inf` gives zonal anisotropy.
    azimuth : float
        The direction of the major axis, in degrees clockwise from grid north.
    dip : float
        The dip of the major axis, in degrees from the horizontal toward lower Z.

    Returns
    -------
    Model
        A model of this one structure, to be added to others with `+`.
    """
    return single_structure("cubic", sill, ranges, azimuth, dip)


def Hole(sill: float, ranges: Ranges, azimuth: float = 0.0, dip: float = 0.0) -> Model:
    """Build a sine hole-effect variogram model.

    γ = sill × (1 − sin(πr)/(πr)), where r is the distance over the range in its direction. It first reaches the sill at
    the range, and then oscillates about it.

    Parameters
    ----------
    sill : float
        This structure's own share of the total sill, in the squared unit of the values.
    ranges : float or sequence of float
        The major, minor and vertical practical ranges, in the units of the coordinates. A missing one equals the one
        before it, and `math.inf` gives zonal anisotropy.
    azimuth : float
        The direction of the major axis, in degrees clockwise from grid north.
    dip : float
        The dip of the major axis, in degrees from the horizontal toward lower Z.

    Returns
    -------
    Model
        A model of this one structure, to be added to others with `+`.
    """
    return single_structure("hole", sill, ranges, azimuth, dip)


def Matern(sill: float, ranges: Ranges, azimuth: float = 0.0, dip: float = 0.0, *, smoothness: float) -> Model:
    """Build a Matérn variogram model.

    γ = sill × (1 − 2^(1 − ν) x^ν K_ν(x) / Γ(ν)), where K_ν is the modified Bessel function of the second kind. x is
    proportional to the distance, and scaled so that γ reaches 1 − e⁻³, or 95 %, of the sill at the range.

    Parameters
    ----------
    sill : float
        This structure's own share of the total sill, in the squared unit of the values.
    ranges : float or sequence of float
        The major, minor and vertical practical ranges, in the units of the coordinates. A missing one equals the one
        before it, and `math.inf` gives zonal anisotropy.
    azimuth : float
        The direction of the major axis, in degrees clockwise from grid north.
    dip : float
        The dip of the major axis, in degrees from the horizontal toward lower Z.
    smoothness : float
        ν, from 0.05 to 20. 0.5 gives the exponential model, and large values approach the Gaussian.

    Returns
    -------
    Model
        A model of this one structure, to be added to others with `+`.
    """
    return single_structure("matern", sill, ranges, azimuth, dip, smoothness)


def Power(sill: float, ranges: Ranges, azimuth: float = 0.0, dip: float = 0.0, *, exponent: float) -> Model:
    """Build a power variogram model.

    γ = sill × r^exponent, where r is the distance over the range in its direction. It never levels off, so simulation
    and simple kriging refuse it.

    Parameters
    ----------
    sill : float
        The value of γ at the range, in the squared unit of the values.
    ranges : float or sequence of float
        The major, minor and vertical distances at which γ equals `sill`, in the units of the coordinates. A missing one
        equals the one before it, and `math.inf` gives zonal anisotropy.
    azimuth : float
        The direction of the major axis, in degrees clockwise from grid north.
    dip : float
        The dip of the major axis, in degrees from the horizontal toward lower Z.
    exponent : float
        Above 0 and below 2. 1 gives a linear variogram.

    Returns
    -------
    Model
        A model of this one structure, to be added to others with `+`.
    """
    return single_structure("power", sill, ranges, azimuth, dip, exponent)
