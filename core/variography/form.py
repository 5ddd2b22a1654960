"""The form of a model to be fitted: which of its parameters are fixed, and which are free."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from ..common.errors import ModelError
from .constructors import Nugget, single_structure
from .models import SHAPES


@dataclass(frozen=True)
class Term:
    """One structure of a form. A parameter that is None is to be fitted.

    Attributes
    ----------
    shape : str
        A key of `SHAPES`, other than "power".
    sill : float or None
        The structure's own share of the total sill.
    major, minor, vertical : float or None
        The practical ranges, in the units of the coordinates.
    azimuth : float or None
        Of the major axis, in degrees clockwise from grid north.
    parameter : float or None
        The Matérn smoothness.
    is_isotropic : bool
        Whether it is isotropic on the map: its minor range is then its major, and it has no azimuth.
    is_regional : bool
        Whether a free range is expected to exceed the extent of the wells, as that of a dip or a fold does.
    """

    shape: str
    sill: float | None = None
    major: float | None = None
    minor: float | None = None
    vertical: float | None = None
    azimuth: float | None = None
    parameter: float | None = None
    is_isotropic: bool = True
    is_regional: bool = False

    def __post_init__(self) -> None:
        if self.shape == "power":
            raise ModelError("A power structure has no sill to fit. Use an exponential one, whose range may be long.")
        # What is fixed has to pass the checks of a whole structure.
        ranges = [1.0 if length is None else length for length in (self.major, self.minor, self.vertical)]
        parameter = 1.0 if self.parameter is None else self.parameter
        single_structure(self.shape, self.sill or 0.0, ranges, self.azimuth or 0.0, parameter=parameter)

    @property
    def has_free_parameter(self) -> bool:
        """Whether its shape has a parameter, the Matérn smoothness, that is left to the fit."""
        return self.parameter is None and SHAPES[self.shape].parameter is not None


@dataclass(frozen=True)
class Form:
    """A variogram model with some parameters left to a fit. Those are None.

    Attributes
    ----------
    terms : tuple of Term
        The nested structures.
    nugget, sill : float or None
        The nugget, and the total sill with the nugget included.
    """

    terms: tuple[Term, ...] = ()
    nugget: float | None = None
    sill: float | None = None

    def __post_init__(self) -> None:
        Nugget(self.nugget or 0.0)
        if self.sill is not None and not self.fixed_sill < Nugget(self.sill).sill:
            raise ModelError(
                "The total sill, {sill:g}, must be above the nugget and sills that are fixed, {fixed:g}.",
                sill=self.sill,
                fixed=self.fixed_sill,
            )
        if None not in self.sills and self.fixed_sill == 0:
            raise ModelError("The total sill is 0. Give a term a sill above 0.")

    @classmethod
    def of(cls, shapes: Sequence[str], anisotropic: bool = False, nugget: float | None = None) -> Form:
        """Build a form with one structure of each of the `shapes`, all of whose parameters are free."""
        return cls(tuple(Term(shape, is_isotropic=not anisotropic) for shape in shapes), nugget)

    @property
    def shapes(self) -> tuple[str, ...]:
        """The names of the structures' shapes."""
        return tuple(term.shape for term in self.terms)

    @property
    def kinds(self) -> tuple[tuple[str, bool], ...]:
        """Each structure's shape and whether it is regional, which a form shares with its anisotropic variant."""
        return tuple((term.shape, term.is_regional) for term in self.terms)

    @property
    def sills(self) -> list[float | None]:
        """The nugget and then each structure's sill, with None for those that are free."""
        return [self.nugget, *(term.sill for term in self.terms)]

    @property
    def fixed_sill(self) -> float:
        """The sum of the nugget and the structures' sills that are fixed."""
        return sum(filter(None, self.sills))

    @property
    def has_free_scale(self) -> bool:
        """Whether all its sills may be multiplied by any one number."""
        return self.sill is None and self.fixed_sill == 0

    @property
    def is_isotropic(self) -> bool:
        """Whether every structure is isotropic on the map."""
        return all(term.is_isotropic for term in self.terms)
