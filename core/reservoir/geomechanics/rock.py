"""Rock strength and elastic moduli from porosity, by the relations of Gutiérrez-García in Saavedra's thesis."""

from __future__ import annotations

from dataclasses import dataclass, replace
from enum import IntEnum
from typing import NamedTuple

import numpy as np

from ...common.arrays import Array
from ...common.errors import InputError
from ...common.feedback import Feedback
from ...common.messages import Message


class Property(IntEnum):
    UCS = 0
    M = 1
    K = 2
    G = 3
    E = 4
    POISSON = 5
    CM = 6

    @property
    def label(self) -> str:
        return ("UCS", "M", "K", "G", "E", "Poisson", "Cm")[self]

    @property
    def unit(self) -> str:
        return ("MPa", "GPa", "GPa", "GPa", "GPa", "1", "1/MPa")[self]


class Modulus(NamedTuple):
    """In GPa: solid × factor × exp(−decay × porosity)."""

    solid: float
    factor: float
    decay: float

    def __call__(self, porosity: Array) -> Array:
        return self.solid * self.factor * np.exp(-self.decay * porosity)


_M, _K, _G = Modulus(110.0, 0.98, 3.867), Modulus(65.0, 0.991, 5.92), Modulus(35.0, 0.992, 8.29)


@dataclass(frozen=True)
class Rock:
    """The defaults are of one tight reservoir in Mexico. UCS = (a Ms − b) c exp(d M/Ms), with `strength` a to d."""

    m: Modulus = _M
    k: Modulus = _K
    g: Modulus = _G
    strength: tuple[float, ...] = (2.54, 21.17, 0.1057, 2.398)
    porosities: tuple[float, ...] = (0.0, 0.06)  # the range on which it was calibrated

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

    def __call__(self, wanted: Property, porosity: Array) -> Array:
        porosity = np.asarray(porosity, dtype=float)
        if wanted == Property.UCS:
            slope, offset, factor, growth = self.strength
            if slope * self.m.solid <= offset:
                raise InputError("The relation for UCS needs a solid M above {least:.3g} GPa.", least=offset / slope)
            return (slope * self.m.solid - offset) * factor * np.exp(growth * self.m(porosity) / self.m.solid)
        if wanted <= Property.G:
            return (self.m, self.k, self.g)[wanted - 1](porosity)
        bulk, shear = self.k(porosity), self.g(porosity)
        if wanted == Property.E:
            return 9 * bulk * shear / (3 * bulk + shear)
        if wanted == Property.POISSON:
            return (3 * bulk - 2 * shear) / (2 * (3 * bulk + shear))
        return 1e-3 / (bulk + 4 * shear / 3)  # (1 − ν − 2ν²) / ((1 − ν) E), in 1/MPa

    def check(self, porosities: Array, feedback: Feedback) -> None:
        """For a sample of the porosities that it will be given."""
        low, high = self.porosities
        if (share := np.mean((porosities < low - 1e-6) | (porosities > high + 1e-6))) > 0:
            feedback.warn(
                Message(
                    "{share:.3g} % of the porosities lie outside {low:g} to {high:g}, on which the rock constants were "
                    "calibrated. There the results are extrapolated. Calibrate them on your own logs.",
                    share=100 * share,
                    low=low,
                    high=high,
                )
            )
        implied = self.k.solid + 4 * self.g.solid / 3
        if not 0.75 < implied / self.m.solid < 1.33:
            feedback.warn(
                Message(
                    "The solid K and G imply an M of {implied:.3g} GPa, and the solid M is {given:.3g}. UCS and M "
                    "follow "
                    "the one, and the other properties the other. Check all three.",
                    implied=implied,
                    given=self.m.solid,
                )
            )
        feedback.note(
            Message(
                "The solid moduli are M {m:.4g}, K {k:.4g} and G {g:.4g} GPa. They are dynamic, from sonic waves. "
                "Static "
                "moduli are lower, so real compaction is larger.",
                m=self.m.solid,
                k=self.k.solid,
                g=self.g.solid,
            )
        )

    def with_solids(self, m: float | None = None, k: float | None = None, g: float | None = None) -> Rock:
        """Give the same rock with other solid moduli, in GPa. None keeps this one's."""
        given = zip((self.m, self.k, self.g), (m, k, g))
        new_m, new_k, new_g = (modulus if solid is None else modulus._replace(solid=solid) for modulus, solid in given)
        return replace(self, m=new_m, k=new_k, g=new_g)


def porosity_factor(values: Array, is_percent: bool | None, feedback: Feedback) -> float:
    """What makes a sample of these porosities fractions. With `is_percent` None, the values tell."""
    if len(values) == 0:
        raise InputError("The stack holds no values, only NoData. Check that it is the right file.")
    usual = float(np.quantile(values, 0.95))
    percent = usual > 1 if is_percent is None else is_percent
    if usual > (100 if percent else 1) or np.median(values) < 0:
        raise InputError(
            "These are not porosities {unit}: they run from {low:g} to {high:g}. Check the input and its unit.",
            unit=Message("in percent") if percent else Message("as fractions"),
            low=values.min(),
            high=values.max(),
        )
    if percent and is_percent is None:
        feedback.warn(
            Message("The porosity reaches {high:.3g}, so it is taken as percent and divided by 100.", high=values.max())
        )
    return 0.01 if percent else 1.0
