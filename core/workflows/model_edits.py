"""A variogram model as it is adjusted by hand, one number at a time."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from ..common.errors import ModelError
from ..common.messages import significant
from ..variography.anisotropy import Anisotropy, axes
from ..variography.classes import Direction
from ..variography.constructors import Spherical
from ..variography.models import Model, Structure
from ..variography.notation import parse_model

_USUAL_PARAMETERS = {"matern": 1.5, "power": 1.0}


@dataclass(frozen=True)
class ModelEditor:
    """A model with one of its structures chosen. Each `with_` method gives the changed model, or a `ModelError`.

    Attributes
    ----------
    model : Model
    index : int
        The structure whose shape, ranges and azimuth are changed.
    usual_ranges : tuple of float
        Those of the structure that a pure nugget is given: two in 2-D, and three in 3-D.
    """

    model: Model
    index: int
    usual_ranges: tuple[float, ...]

    @property
    def structures(self) -> tuple[Structure, ...]:
        """The model's structures, or for a pure nugget one with no sill."""
        return self.model.structures or Spherical(0.0, self.usual_ranges).structures

    @property
    def structure(self) -> Structure:
        """The chosen structure."""
        return self.structures[self.index]

    def with_text(self, text: str) -> Model:
        """Replace the whole model."""
        return parse_model(text)

    def with_nugget(self, nugget: float) -> Model:
        """Set the nugget. The total sill stays, unless the nugget passes it."""
        return self._with_sills(nugget, max(self.model.sill, nugget))

    def with_sill(self, sill: float) -> Model:
        """Set the total sill. The nugget stays, unless the sill falls below it."""
        if not sill > 0:
            raise ModelError("The total sill must be above 0, not {value:g}.", value=sill)
        return self._with_sills(min(self.model.nugget, sill), sill)

    def with_shape(self, shape: str) -> Model:
        """Set the shape of the chosen structure."""
        return self._with_structure(replace(self.structure, shape=shape, parameter=_USUAL_PARAMETERS.get(shape, 0.0)))

    def with_range(self, axis: int, length: float, azimuth: float | None = None) -> Model:
        """Set the major (0), minor (1) or vertical (2) range, and with it perhaps the major axis's azimuth."""
        anisotropy = self.structure.anisotropy
        major, minor, vertical = (length if index == axis else each for index, each in enumerate(anisotropy.ranges))
        return self._with_axes(major, minor, vertical, anisotropy.azimuth if azimuth is None else azimuth)

    def with_azimuth(self, azimuth: float) -> Model:
        """Turn the major axis of the chosen structure, to degrees clockwise from north."""
        return self._with_axes(*self.structure.anisotropy.ranges, azimuth)

    def range_along(self, direction: Direction) -> float:
        """Give the chosen structure's range in a direction. For all directions, it is the longest finite one."""
        anisotropy = self.structure.anisotropy
        if direction.is_omnidirectional and not direction.is_vertical:
            return max(filter(math.isfinite, anisotropy.ranges[:2]), default=math.inf)
        reduced = float(anisotropy.reduced_distance(direction.axis))
        return 1 / reduced if reduced * min(anisotropy.ranges) > 1e-12 else math.inf

    def stretched_along(self, direction: Direction, factor: float) -> Model:
        """Multiply the range in a direction: that of the axis which lies along it, or else both horizontal ones."""
        anisotropy = self.structure.anisotropy
        along = np.abs(axes(anisotropy.azimuth) @ direction.axis) > math.cos(math.radians(1))
        if not direction.is_vertical and (direction.is_omnidirectional or not along.any()):
            along = np.array([True, True, False])
        major, minor, vertical = (
            significant(factor * length, 4) if changes else length for length, changes in zip(anisotropy.ranges, along)
        )
        return self._with_axes(major, minor, vertical, anisotropy.azimuth)

    def _with_axes(self, major: float, minor: float, vertical: float, azimuth: float) -> Model:
        dip = self.structure.anisotropy.dip
        if len(self.usual_ranges) < 3:  # on a map, where the text need not show a vertical range
            vertical = vertical if dip else minor
        turned = azimuth % (360 if dip else 180)
        return self._with_structure(
            replace(self.structure, anisotropy=Anisotropy((major, minor, vertical), turned, dip))
        )

    def _with_structure(self, changed: Structure) -> Model:
        parts = tuple(changed if index == self.index else part for index, part in enumerate(self.structures))
        return Model(self.model.nugget, parts)

    def _with_sills(self, nugget: float, sill: float) -> Model:
        parts = self.structures
        total = sum(part.sill for part in parts)
        shares = [part.sill / total if total else 1 / len(parts) for part in parts]
        scaled = tuple(replace(part, sill=share * (sill - nugget)) for part, share in zip(parts, shares))
        return Model(nugget, scaled).rounded()
