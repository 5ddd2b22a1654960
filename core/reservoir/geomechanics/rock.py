"""Rock strength and elastic moduli from porosity, by the relations of Gutiérrez-García in Saavedra's thesis."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from dataclasses import dataclass, replace
from enum import IntEnum
from typing import Any, NamedTuple

import numpy as np

from ...common.arrays import Array
from ...common.errors import InputError
from ...common.feedback import Feedback
from ...common.messages import Message
from ...data.natural_zero import is_known_as_percent
from .scatter import Residuals, Scatter, scattered_moduli, times
from .static import Static, StaticRatio, lacy_ratio
from .strength import PUBLISHED, FittedStrength, PublishedStrength


class Property(IntEnum):
    """A rock property that follows from porosity.

    UCS is the uniaxial compressive strength. M, K, G and E are the P-wave, bulk, shear and Young's moduli, POISSON is
    Poisson's ratio, and CM is the uniaxial compressibility. BIOT is Biot's coefficient, and CP is the uniaxial
    compressibility of the pores.
    """

    UCS = 0
    M = 1
    K = 2
    G = 3
    E = 4
    POISSON = 5
    CM = 6
    BIOT = 7
    CP = 8

    @property
    def label(self) -> str:
        """The short name that bands and reports use."""
        return ("UCS", "M", "K", "G", "E", "Poisson", "Cm", "Biot", "Cp")[self]

    @property
    def unit(self) -> str:
        """The unit of its values, "1" for a ratio."""
        return ("MPa", "GPa", "GPa", "GPa", "GPa", "1", "1/MPa", "1", "1/MPa")[self]


class Modulus(NamedTuple):
    """An elastic modulus as a function of porosity, a fraction: solid × factor × exp(−decay × porosity).

    Attributes
    ----------
    solid : float
        The modulus of the solid, in GPa.
    factor, decay : float
        The coefficients, which have no unit.
    """

    solid: float
    factor: float
    decay: float

    def __call__(self, porosity: Array) -> Array:
        return self.solid * self.factor * np.exp(-self.decay * porosity)


_M, _K, _G = Modulus(110.0, 0.98, 3.867), Modulus(65.0, 0.991, 5.92), Modulus(35.0, 0.992, 8.29)
_NO_RESIDUALS = Residuals()
LOWEST_POROSITY = -0.9  # a simulation may stray below 0, but only a marker of no value lies this low


@dataclass(frozen=True)
class Rock:
    """The constants that give strength and elastic moduli from porosity.

    The relations are those of Gutiérrez-García, in Saavedra's thesis. The defaults are of one tight reservoir in
    Mexico. `rock(wanted, porosity)` computes a `Property` from porosities as fractions, in that property's unit.

    Attributes
    ----------
    m, k, g : Modulus
        The P-wave, bulk and shear moduli, each `solid` × `factor` × exp(−`decay` × porosity), in GPa.
    strength : tuple of float
        The coefficients a to d of UCS = (a Ms − b) c exp(d M/Ms), in MPa, where Ms is the solid M.
    porosities : tuple of float
        The lowest and the highest porosity on which it was calibrated, as fractions.
    ucs : str, FittedStrength or None
        A relation for UCS in place of `strength`: a fit to laboratory values, or one of "sandstone", "carbonate",
        "tight shale" and "porous shale".
    static_ratio : StaticRatio or None
        The `ratio` of static to dynamic moduli in the laboratory, with its `deviation`.
    scatter : Scatter or None
        How the logs scatter about the relations, starting with the `deviation` of ln M.
    facies : tuple of (str, Rock)
        The name and the own rock of each facies that has one.
    """

    m: Modulus = _M
    k: Modulus = _K
    g: Modulus = _G
    strength: tuple[float, ...] = (2.54, 21.17, 0.1057, 2.398)
    porosities: tuple[float, ...] = (0.0, 0.06)
    ucs: str | FittedStrength | None = None
    static_ratio: StaticRatio | None = None
    scatter: Scatter | None = None
    facies: tuple[tuple[str, Rock], ...] = ()

    def __post_init__(self) -> None:
        for modulus in (self.m, self.k, self.g):
            if not (0 < modulus.solid < 2000 and 0 < modulus.factor < 100 and abs(modulus.decay) < 60):
                raise InputError(
                    "A solid modulus must be in GPa, above 0 and below 2000, with a factor above 0 and a decay under "
                    "60. These are {solid:g}, {factor:g} and {decay:g}.",
                    solid=modulus.solid,
                    factor=modulus.factor,
                    decay=modulus.decay,
                )
        if isinstance(self.ucs, str) and self.ucs not in PUBLISHED:
            raise InputError(
                "“{name}” is no relation for UCS. Choose from {names}.", name=self.ucs[:40], names=", ".join(PUBLISHED)
            )

    def __call__(
        self, wanted: Property, porosity: Array, static: Static = Static.DYNAMIC, residuals: Residuals = _NO_RESIDUALS
    ) -> Array:
        # Scatter means many realizations, where single precision is twice as fast and its error is lost in theirs.
        is_plain = residuals.moduli is None and residuals.strength is None
        porosity = np.asarray(porosity, dtype=float if is_plain else np.float32)
        if wanted == Property.UCS:
            return times(self._strength(porosity), residuals.strength)
        if wanted == Property.M and static == Static.DYNAMIC:
            return times(self.m(porosity), residuals.moduli)
        bulk, shear = scattered_moduli(self.k(porosity), self.g(porosity), residuals)
        if wanted == Property.POISSON:
            return (3 * bulk - 2 * shear) / (2 * (3 * bulk + shear))
        if static != Static.DYNAMIC:  # Poisson's ratio is kept, so one ratio serves all the moduli
            ratio = np.minimum(times(self._static_ratio(static, _young(bulk, shear)), residuals.static), 1)
            if wanted == Property.M:
                return ratio * times(self.m(porosity), residuals.moduli)
            bulk, shear = ratio * bulk, ratio * shear
        if wanted in (Property.K, Property.G):
            return bulk if wanted == Property.K else shear
        if wanted == Property.E:
            return _young(bulk, shear)
        if wanted == Property.BIOT:
            return np.maximum(1 - bulk / self.k.solid, porosity)  # no frame is stiffer than its share of solid
        uniaxial = 1e-3 / (bulk + 4 * shear / 3)  # (1 − ν − 2ν²) / ((1 − ν) E), in 1/MPa
        return uniaxial if wanted == Property.CM else uniaxial / np.where(porosity > 0, porosity, np.nan)

    @property
    def strength_relation(self) -> PublishedStrength | FittedStrength | None:
        """The relation that `ucs` holds or names, or None for that of the thesis."""
        return PUBLISHED[self.ucs] if isinstance(self.ucs, str) else self.ucs

    def _strength(self, porosity: Array) -> Array:
        if relation := self.strength_relation:
            return relation(porosity)
        slope, offset, factor, growth = self.strength
        if slope * self.m.solid <= offset:
            raise InputError("The relation for UCS needs a solid M above {least:.3g} GPa.", least=offset / slope)
        return (slope * self.m.solid - offset) * factor * np.exp(growth * self.m(porosity) / self.m.solid)

    def _static_ratio(self, static: Static, young: Array) -> Array:
        if static != Static.ROCK:
            return lacy_ratio(static, young)
        if self.static_ratio is None:
            raise InputError(
                "The rock has no ratio of static to dynamic moduli. Calibrate it with laboratory values, or choose "
                "one of Lacy's relations for STATIC."
            )
        return np.full_like(young, self.static_ratio.ratio)

    def check(
        self,
        porosities: Array,
        feedback: Feedback,
        wanted: Collection[Property] = tuple(Property),
        static: Static = Static.DYNAMIC,
    ) -> None:
        """Warn of porosities outside the relations' ranges, and of solid moduli that disagree with each other.

        Parameters
        ----------
        porosities : ndarray
            A sample of those that it will be given, as fractions.
        feedback : Feedback
            It also gets notes of the relations in use.
        wanted : collection of Property
            Those that will be computed.
        static : Static
            The kind of moduli.
        """
        if share := 100 * float(np.mean(porosities < LOWEST_POROSITY)):
            feedback.warn(
                Message("{share:.3g} % of the cells hold a marker such as -999.25, and are NoData.", share=share)
            )
            porosities = porosities[porosities >= LOWEST_POROSITY]
        if Property.UCS in wanted and (relation := self.strength_relation):
            feedback.note(Message("UCS follows {source}.", source=relation.source))
            if share := _percent_outside(porosities, *relation.porosities):
                feedback.warn(
                    Message(
                        "{share:.3g} % of the porosities lie outside {low:g} to {high:g}, the range of {source}. "
                        "There UCS is extrapolated.",
                        share=share,
                        low=relation.porosities[0],
                        high=relation.porosities[1],
                        source=relation.source,
                    )
                )
            if set(wanted) == {Property.UCS}:
                return
        if share := _percent_outside(porosities, *self.porosities):
            feedback.warn(
                Message(
                    "{share:.3g} % of the porosities lie outside {low:g} to {high:g}, on which the rock constants were "
                    "calibrated. There the results are extrapolated. Calibrate on logs that cover them.",
                    share=share,
                    low=self.porosities[0],
                    high=self.porosities[1],
                )
            )
        implied = self.k.solid + 4 * self.g.solid / 3
        if not 0.75 < implied / self.m.solid < 1.33:
            feedback.warn(
                Message(
                    "The solid K and G imply an M of {implied:.3g} GPa, and the solid M is {given:.3g}. UCS and M "
                    "follow the one, and the other properties the other. Check all three.",
                    implied=implied,
                    given=self.m.solid,
                )
            )
        if Property.CP in wanted and (share := 100 * float(np.mean(porosities <= 0))):
            feedback.warn(Message("{share:.3g} % of the cells have no pores, so their Cp is NoData.", share=share))
        feedback.note(
            Message(
                "The solid moduli are M {m:.4g}, K {k:.4g} and G {g:.4g} GPa. The rock's moduli are {kind}.",
                m=self.m.solid,
                k=self.k.solid,
                g=self.g.solid,
                kind=static.description,
            )
        )

    def with_solids(self, m: float | None = None, k: float | None = None, g: float | None = None) -> Rock:
        """Give the same rock with other solid moduli, in GPa. None keeps this one's.

        The moduli of its facies change in the same proportion.

        Parameters
        ----------
        m, k, g : float, optional

        Returns
        -------
        Rock
        """
        given = zip((self.m, self.k, self.g), (m, k, g))
        new_m, new_k, new_g = (modulus if solid is None else modulus._replace(solid=solid) for modulus, solid in given)
        ratios = new_m.solid / self.m.solid, new_k.solid / self.k.solid, new_g.solid / self.g.solid
        facies = tuple(
            (name, own.with_solids(*(ratio * each.solid for ratio, each in zip(ratios, (own.m, own.k, own.g)))))
            for name, own in self.facies
        )
        return replace(self, m=new_m, k=new_k, g=new_g, facies=facies)


def _young(bulk: Array, shear: Array) -> Array:
    return 9 * bulk * shear / (3 * bulk + shear)


def _percent_outside(porosities: Array, low: float, high: float) -> float:
    return 100 * float(np.mean((porosities < low - 1e-6) | (porosities > high + 1e-6)))


def usual_highest(values: Array) -> float:
    """Give the q95 of the values other than 0, which tells percent from fractions. Zeros may fill most of a map."""
    return float(np.quantile(values[values != 0], 0.95)) if values.any() else 0.0


def report_percent(name: Message | str, values: Array, run: Mapping[str, Any], feedback: Feedback) -> None:
    """Tell that values are taken as percent. It is a warning unless the record of their `run` settles the unit."""
    if is_known_as_percent(run):
        feedback.note(Message("{name} is in percent, and is divided by 100.", name=name))
    elif (median := run.get("data_median") or 0) > 1:
        feedback.warn(
            Message(
                "{name} is about {median:.3g} in the wells, so it is taken as percent and divided by 100.",
                name=name,
                median=median,
            )
        )
    else:
        feedback.warn(
            Message(
                "{name} reaches {high:.3g}, so it is taken as percent and divided by 100.", name=name, high=values.max()
            )
        )


def porosity_factor(
    values: Array, is_percent: bool | None, feedback: Feedback, run: Mapping[str, Any] | None = None
) -> float:
    """Find the factor that makes porosities fractions, and refuse values that cannot be porosities.

    Parameters
    ----------
    values : ndarray, (values,)
        A sample of them, with no NaN.
    is_percent : bool or None
        None infers it from the values.
    run : mapping, optional
        The record of their stack or their wells. It changes only what the user is told.

    Returns
    -------
    float
        1 or 0.01.
    """
    if len(values) == 0:
        raise InputError("The stack holds no values, only NoData. Check that it is the right file.")
    usual = usual_highest(values)
    percent = usual > 1 if is_percent is None else is_percent
    if usual > (100 if percent else 1) or np.median(values) < 0:
        raise InputError(
            "These are not porosities {unit}: they run from {low:g} to {high:g}. Check the input and its unit.",
            unit=Message("in percent") if percent else Message("as fractions"),
            low=values.min(),
            high=values.max(),
        )
    if percent and is_percent is None:
        report_percent(Message("The porosity"), values, run or {}, feedback)
    return 0.01 if percent else 1.0
