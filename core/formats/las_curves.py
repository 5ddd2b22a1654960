"""The curves that WellGrid knows by their many mnemonics, and their units."""

from __future__ import annotations

import re
from typing import NamedTuple

import numpy as np

from ..common.arrays import Array
from ..data.units import FOOT

_DEPTH = re.compile(r"dept|depth|md|tvd|tvdss", re.IGNORECASE)


class Curve(NamedTuple):
    """One log curve: its mnemonic, its unit, and its values, (samples,), with NaN for none."""

    name: str
    unit: str
    values: Array


class Kind(NamedTuple):
    """A kind of log curve, such as density, with the names and the units that it comes in.

    Attributes
    ----------
    unit : str
        The standard unit.
    aliases : tuple of str
        Its mnemonics, the preferred first.
    factors : dict of float
        The factor to the standard unit, by a pattern of each unit's spellings.
    plausible : tuple of float
        The limits for a well's median, in the standard unit.
    """

    unit: str
    aliases: tuple[str, ...]
    factors: dict[str, float]
    plausible: tuple[float, float]


_FRACTION = {
    r"(v|m3|ft3|cf|vol)/?(v|m3|ft3|cf|vol)|dec\w*|frac\w*|cfcf|д\.?ед\.?": 1.0,
    r"%|pu|p\.u\.?|perc\w*|pct": 0.01,
}
_SLOWNESS = {r"u(s|sec)/?(f|ft|foot|feet)|uspf": 1.0, r"u(s|sec)/?(m|meter|metre)|uspm|мкс/м": FOOT}
KINDS = {
    "porosity": Kind(
        "fraction",
        (
            "PHIE",
            "PHIT",
            "PHI",
            "POR",
            "PORO",
            "POROSITY",
            "PHIF",
            "PIGE",
            "TPOR",
            "EPOR",
            "DPHI",
            "PHID",
            "DPOR",
            "DPHZ",
        ),
        _FRACTION,
        (-0.02, 0.7),
    ),
    "density": Kind(
        "g/cm³",
        ("RHOB", "RHOZ", "DEN", "DENS", "ZDEN", "RHO", "DENB", "DENSITY"),
        {r"(g|gm|gr)/?(c3|cc|cm3|cm\^3)|г/см3": 1.0, r"(k|kg)/?(m3|m|m\^3)|кг/м3": 0.001},
        (1.1, 4.5),
    ),
    "sonic": Kind("µs/ft", ("DT", "DTC", "DTCO", "AC", "DTP", "DT4P", "DT24", "DTLN", "SONIC"), _SLOWNESS, (30, 260)),
    "shear": Kind("µs/ft", ("DTS", "DTSM", "ACS", "DT4S", "DTSH"), _SLOWNESS, (55, 900)),
    "neutron": Kind("fraction", ("NPHI", "TNPH", "NPOR", "PHIN", "CNC", "NEU"), _FRACTION, (-0.05, 0.95)),
    "gamma_ray": Kind("API", ("GR", "GRC", "SGR", "GAM", "GAMMA", "GRD", "ECGR"), {r"g?api": 1.0}, (0, 1000)),
}


def kind_of(name: str) -> str | None:
    """Find the key of `KINDS` that a mnemonic such as RHOB or DT_2 belongs to, or None."""
    plain = re.sub(r"_[0-9]+$", "", name.upper())
    return next((kind for kind, known in KINDS.items() if plain in known.aliases), None)


def unit_factor(factors: dict[str, float], unit: str) -> float | None:
    """Give the factor of the first pattern in `factors` that spells `unit`, or None."""
    plain = re.sub(r"[\s()\[\]]", "", unit).lower().translate(str.maketrans("µμ³", "uu3"))
    return next((factor for pattern, factor in factors.items() if re.fullmatch(pattern, plain)), None)


def stated_factor(kind: str, unit: str) -> float | None:
    """Give the factor from `unit` to the standard unit of a kind of curve, or None if the unit is not known."""
    return unit_factor(KINDS[kind].factors, unit)


def is_depth(name: str) -> bool:
    """Tell whether a mnemonic is that of a log's depths."""
    return _DEPTH.fullmatch(name) is not None


def runs_one_way(values: Array, share: float = 1) -> bool:
    """Tell whether values rise or fall as a log's depths do: on balance, in `share` of their steps."""
    steps = np.sign(np.diff(values[~np.isnan(values)]))
    return bool(abs(steps.sum()) >= share * len(steps))


def is_implausible(curve: Curve) -> bool:
    """Tell whether a curve's values cannot be what its mnemonic and its unit say. Unknown curves can be anything."""
    if is_depth(curve.name):
        return not runs_one_way(curve.values, 0.9)  # it may have a splice or two
    if (kind := kind_of(curve.name)) is None or np.isnan(curve.values).all():
        return False
    (low, high), stated = KINDS[kind].plausible, stated_factor(kind, curve.unit)
    middle = np.nanmedian(curve.values)
    return not any(low <= factor * middle <= high for factor in ([stated] if stated else KINDS[kind].factors.values()))
