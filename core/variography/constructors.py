"""A function for each shape, which builds a model of one term."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Union

import numpy as np

from ..common.errors import ModelError
from .anisotropy import Anisotropy
from .models import Model, Structure

Ranges = Union[float, Sequence[float]]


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
