"""A model with gaps: what is fixed before a fit, and what is left to it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from ..common.errors import ModelError
from .models import SHAPES, Nugget, single_structure


@dataclass(frozen=True)
class Term:
    """One structure. None is to be fitted. If it `is_round`, its minor range is its major, and it has no azimuth."""

    shape: str
    sill: float | None = None
    major: float | None = None
    minor: float | None = None
    vertical: float | None = None
    azimuth: float | None = None
    parameter: float | None = None
    is_round: bool = True

    def __post_init__(self) -> None:
        if self.shape == "power":
            raise ModelError("A power structure has no sill to fit. Use an exponential one, whose range may be long.")
        # What is fixed has to pass the checks of a whole structure.
        ranges = [1.0 if length is None else length for length in (self.major, self.minor, self.vertical)]
        parameter = 1.0 if self.parameter is None else self.parameter
        single_structure(self.shape, self.sill or 0.0, ranges, self.azimuth or 0.0, parameter=parameter)

    @property
    def has_free_parameter(self) -> bool:
        return self.parameter is None and SHAPES[self.shape].parameter is not None


@dataclass(frozen=True)
class Form:
    """`sill` is the total, nugget included."""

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
        return cls(tuple(Term(shape, is_round=not anisotropic) for shape in shapes), nugget)

    @property
    def shapes(self) -> tuple[str, ...]:
        return tuple(term.shape for term in self.terms)

    @property
    def sills(self) -> list[float | None]:
        """The nugget first."""
        return [self.nugget, *(term.sill for term in self.terms)]

    @property
    def fixed_sill(self) -> float:
        return sum(filter(None, self.sills))

    @property
    def has_free_scale(self) -> bool:
        """Whether all its sills may be multiplied by any one number."""
        return self.sill is None and self.fixed_sill == 0

    @property
    def is_round(self) -> bool:
        return all(term.is_round for term in self.terms)
