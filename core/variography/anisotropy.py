"""Geometric and zonal anisotropy, as an ellipsoid of ranges."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..common.arrays import Array
from ..common.errors import ModelError


def axes(azimuth: float, dip: float = 0.0) -> Array:
    """Return the axes of an ellipsoid as unit vectors.

    Parameters
    ----------
    azimuth, dip : float
        Of the major axis, in degrees: clockwise from grid north, and from the horizontal toward lower Z.

    Returns
    -------
    ndarray, (3, 3)
        A row each for the major, minor and third axis, in (east, north, Z).
    """
    sine, cosine = math.sin(math.radians(azimuth)), math.cos(math.radians(azimuth))
    down, level = math.sin(math.radians(dip)), math.cos(math.radians(dip))
    return np.array([[sine * level, cosine * level, -down], [cosine, -sine, 0.0], [sine * down, cosine * down, level]])


@dataclass(frozen=True)
class Anisotropy:
    """The ranges and the orientation of one structure.

    Attributes
    ----------
    ranges : tuple of float
        The major, minor and vertical ranges, in the units of the coordinates. An infinite one is zonal: the structure
        is constant along that axis.
    azimuth, dip : float
        Of the major axis, in degrees: clockwise from grid north, and from the horizontal toward lower Z.
    """

    ranges: tuple[float, float, float]
    azimuth: float = 0.0
    dip: float = 0.0

    def __post_init__(self) -> None:
        for length in self.ranges:
            if not (1e-30 < length < 1e30 or length == math.inf):
                raise ModelError("A range must be a distance greater than 0, or inf, not {value:g}.", value=length)
        if min(self.ranges) == math.inf:
            raise ModelError("At least one range of a structure must be finite, as in spherical(inf, inf, 30).")
        if not abs(self.azimuth) <= 360:
            raise ModelError("The azimuth must be from -360 to 360 degrees, not {value:g}.", value=self.azimuth)
        if not abs(self.dip) <= 90:
            raise ModelError("The dip must be from -90 to 90 degrees, not {value:g}.", value=self.dip)

    def matrix(self, dimensions: int) -> Array:
        """Return the (3, dimensions) matrix that takes a separation to a vector of length 1 at the range.

        In 1-D the line is the major axis.
        """
        if dimensions == 1:
            return np.array([[1 / self.ranges[0]], [0.0], [0.0]])
        return (axes(self.azimuth, self.dip) / np.array(self.ranges)[:, None])[:, :dimensions]

    def reduced_distance(self, separations: Array) -> Array:
        """Return the lengths of separations, (..., dimensions), as multiples of the range in their direction."""
        dimensions = separations.shape[-1]
        # Sums of products, not `@`, which would start BLAS's threads inside ours.
        total = np.zeros(separations.shape[:-1])
        for row in self.matrix(dimensions):
            terms = [factor * separations[..., axis] for axis, factor in enumerate(row) if factor]
            if terms:
                total += np.square(sum(terms[1:], terms[0]))
        return np.sqrt(total)

    def ellipse(self) -> Array:
        """Return the ellipse of the horizontal ranges, as a closed ring of (east, north) around the origin."""
        angles = np.radians(np.arange(0, 363, 3) % 360)
        return (np.column_stack([np.cos(angles), np.sin(angles)]) * self.ranges[:2]) @ axes(self.azimuth)[:2, :2]

    def stretched(self, factor: float) -> Anisotropy:
        """Return a copy with the horizontal ranges multiplied by `factor`. A dipping ellipsoid is refused."""
        if self.dip:
            raise ModelError("A dipping model cannot be converted to another distance unit. Type it in the new unit.")
        major, minor, vertical = self.ranges
        return Anisotropy((major * factor, minor * factor, vertical), self.azimuth, self.dip)
