"""What the user fixes before a fit, and the forms of model that it leaves to try."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

from ..common.errors import InputError
from ..data.wells import Wells
from ..variography.form import Form, Term

_Priors = dict[tuple[str, ...], float]  # weights by shapes
_SINGLE: _Priors = {("spherical",): 0.35, ("exponential",): 0.3, ("matern",): 0.25, ("gaussian",): 0.1}
_NESTED: _Priors = {("spherical", "spherical"): 0.25, ("exponential", "gaussian"): 0.25}
# The last structure of these is regional. They stand in for a curved trend, with a doubt that grows with distance.
_REGIONAL: _Priors = {("matern",): 0.5}
_REGIONAL_NESTED: _Priors = {("exponential", "matern"): 0.25, ("matern", "exponential"): 0.25}
# A Gaussian shape carries every bend far past the wells, so beyond a few it must predict each sample this much better.
_GAUSSIAN_HANDICAP, _FEW_SAMPLES, _MANY_SAMPLES = 0.1, 30, 1500
_ANISOTROPY = 0.5
_FEWEST_FOR_NESTING = 100  # samples


@dataclass(frozen=True)
class FitConstraints:
    """The parts of a variogram model that the user fixes. Whatever is None is left to the fit.

    The ranges and the azimuth hold for each shape that is tried.

    Attributes
    ----------
    shape : str or None
    structures : int or None
        The number of nested structures, from 1 to 3.
    anisotropic : bool or None
        Whether the range differs by direction on the map.
    nugget, sill : float or None
        In the squared unit of the values. The sill is the total.
    major, minor, vertical : float or None
        Ranges, in the unit of the coordinates.
    azimuth : float or None
        Of the major range, in degrees clockwise from north.
    form : Form or None
        A whole form, in place of all the other attributes.
    rough : bool
        Whether to try only shapes that rise straight from the origin.
    """

    shape: str | None = None
    structures: int | None = None
    anisotropic: bool | None = None
    nugget: float | None = None
    sill: float | None = None
    major: float | None = None
    minor: float | None = None
    vertical: float | None = None
    azimuth: float | None = None
    form: Form | None = None
    rough: bool = False

    def __post_init__(self) -> None:
        if self.form and replace(self, form=None) != FitConstraints():
            raise InputError("The model's form says what is fixed. Leave the shape and the other numbers empty.")
        if self.structures is not None and not 1 <= self.structures <= 3:
            raise InputError("The number of structures must be from 1 to 3, not {value}.", value=self.structures)
        if self.holds_a_range and (self.structures or 1) > 1:
            raise InputError(
                "To fix a range of nested structures, type the model's form, such as "
                "? nugget + ? spherical(400) + ? spherical(?)."
            )
        if self.anisotropic is False and self.has_direction:
            raise InputError("An azimuth or a minor range contradicts a model that is the same in all directions.")

    @property
    def is_empty(self) -> bool:
        """Whether nothing is fixed, apart from `rough`."""
        return self == FitConstraints(rough=self.rough)

    @property
    def holds_a_range(self) -> bool:
        """Whether `major`, `minor` or `vertical` is fixed."""
        return (self.major, self.minor, self.vertical) != (None, None, None)

    @property
    def leaves_vertical(self) -> bool:
        """Whether a vertical range is left to be fitted."""
        return any(term.vertical is None for term in self.form.terms) if self.form else self.vertical is None

    @property
    def has_direction(self) -> bool:
        """Whether `azimuth` or `minor` is fixed, which implies anisotropy."""
        return (self.azimuth, self.minor) != (None, None)

    @property
    def holds_a_sill(self) -> bool:
        """Whether the total sill is fixed, or that of a structure in the form."""
        return self.sill is not None or bool(self.form and any(term.sill for term in self.form.terms))

    def forms(self, wells: Wells) -> list[tuple[Form, float]]:
        """List the forms to try on these wells, each with its prior probability, the isotropic ones first."""
        if self.vertical is not None and wells.dimensions < 3:
            raise InputError("A vertical range needs depths. Give the Z field.")
        forms = [(self.form, 1.0)] if self.form else self._open_forms(wells)
        if wells.is_on_a_line and any(
            not term.is_isotropic and (term.azimuth is None or (term.major, term.minor) == (None, None))
            for term in forms[0][0].terms
        ):
            raise InputError(
                "Wells along one line cannot show anisotropy. Fit the same range in all directions, or fix the "
                "azimuth and the range across the line."
            )
        return forms

    def _open_forms(self, wells: Wells) -> list[tuple[Form, float]]:
        """List the forms and their priors when the user gave no whole form."""
        shapes: _Priors
        if self.shape:
            shapes = {(self.shape,) * (self.structures or 1): 1.0}
        elif self.structures:
            shapes = {names * self.structures: prior for names, prior in _SINGLE.items()}
            shapes.update(_NESTED if self.structures == 2 else {})
        else:
            shapes = {**_SINGLE, **(_NESTED if len(wells) >= _FEWEST_FOR_NESTING and not self.holds_a_range else {})}
        if self.rough:
            shapes = {names: prior for names, prior in shapes.items() if set(names) <= {"spherical", "exponential"}}
        isotropy_priors = {True: 1 - _ANISOTROPY, False: _ANISOTROPY}
        if self.anisotropic or self.has_direction:
            isotropy_priors = {False: 1.0}
        elif self.anisotropic is False or wells.is_on_a_line:
            isotropy_priors = {True: 1.0}
        geometry = self.major, self.minor, self.vertical, self.azimuth
        smoothness = {} if self.shape else {"matern": 1.5}
        kinds = [(names, False, prior) for names, prior in shapes.items()]
        if self == FitConstraints():
            kinds = _kinds_for_mapping(len(wells))

        def form(names: tuple[str, ...], ends_regional: bool, is_isotropic: bool) -> Form:
            terms = [Term(shape, None, *geometry, smoothness.get(shape), is_isotropic) for shape in names]
            return Form((*terms[:-1], replace(terms[-1], is_regional=ends_regional)), self.nugget, self.sill)

        total = sum(prior for *_, prior in kinds)
        return [
            (form(names, ends_regional, is_isotropic), chance * prior / total)
            for is_isotropic, chance in isotropy_priors.items()
            for names, ends_regional, prior in kinds
        ]


def _kinds_for_mapping(count: int) -> list[tuple[tuple[str, ...], bool, float]]:
    """List the shapes to try on so many samples when nothing is fixed, whether the last is regional, and the priors."""
    local, regional = dict(_SINGLE), dict(_REGIONAL)
    local["gaussian",] *= math.exp(-_GAUSSIAN_HANDICAP * max(min(count, _MANY_SAMPLES) - _FEW_SAMPLES, 0))
    if count >= _FEWEST_FOR_NESTING:
        local.update({names: prior for names, prior in _NESTED.items() if "gaussian" not in names})
        regional.update(_REGIONAL_NESTED)
    return [(names, priors is regional, prior) for priors in (local, regional) for names, prior in priors.items()]
