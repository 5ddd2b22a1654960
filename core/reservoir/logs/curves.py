"""The curves that WellGrid knows by their many names, and their units."""

from __future__ import annotations

import re
from typing import NamedTuple

import numpy as np

from ...common.arrays import Array
from ...common.errors import InputError
from ...data.units import FOOT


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


_FRACTION = {r"(v|m3|ft3|cf|vol)/?(v|m3|ft3|cf|vol)|dec\w*|frac\w*|cfcf": 1.0, r"%|pu|p\.u\.?|perc\w*|pct": 0.01}
_SLOWNESS = {r"u(s|sec)/?(f|ft|foot|feet)|uspf": 1.0, r"u(s|sec)/?(m|meter|metre)|uspm": FOOT}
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
        {r"(g|gm|gr)/?(c3|cc|cm3|cm\^3)": 1.0, r"(k|kg)/?(m3|m|m\^3)": 0.001},
        (1.1, 4.5),
    ),
    "sonic": Kind("µs/ft", ("DT", "DTC", "DTCO", "AC", "DTP", "DT4P", "DT24", "DTLN", "SONIC"), _SLOWNESS, (30, 260)),
    "shear": Kind("µs/ft", ("DTS", "DTSM", "ACS", "DT4S", "DTSH"), _SLOWNESS, (55, 900)),
    "neutron": Kind("fraction", ("NPHI", "TNPH", "NPOR", "PHIN", "CNC", "NEU"), _FRACTION, (-0.05, 0.95)),
    "gamma_ray": Kind("API", ("GR", "GRC", "SGR", "GAM", "GAMMA", "GRD", "ECGR"), {r"g?api": 1.0}, (0, 1000)),
}
_LENGTHS = {
    r"m|met(er|re|ro)s?|mts?": 1.0,
    r"f|ft|feet|foot|ftus|usft|pies?": FOOT,
    "cm": 0.01,
    r"\.?1in|0\.1in": 0.00254,
}


def kind_of(name: str) -> str | None:
    """Find the key of `KINDS` that a mnemonic such as RHOB or DT_2 belongs to, or None."""
    plain = re.sub(r"_[0-9]+$", "", name.upper())
    return next((kind for kind, known in KINDS.items() if plain in known.aliases), None)


def _factor(factors: dict[str, float], unit: str) -> float | None:
    plain = re.sub(r"[\s()\[\]]", "", unit).lower().translate(str.maketrans("µμ³", "uu3"))
    return next((factor for pattern, factor in factors.items() if re.fullmatch(pattern, plain)), None)


def meters_in(unit: str) -> float | None:
    """Give the meters in a unit of length such as "ft", or None if the unit is not known."""
    return _factor(_LENGTHS, unit)


def meters_in_name(column: str) -> float | None:
    """Give the meters in the unit that ends a column's name, as in md_ft, or None if there is none."""
    *stem, last = re.split(r"[\W_]+", column.strip(" )]"))
    return meters_in(last) if stem else None


def stated_factor(kind: str, unit: str) -> float | None:
    """Give the factor from `unit` to the standard unit of a kind of curve, or None if the unit is not known."""
    return _factor(KINDS[kind].factors, unit)


def factor_to_standard(kind: str, unit: str, values: Array) -> tuple[float | None, bool]:
    """Find the factor that brings a curve to its standard unit, checking the stated unit against the values.

    Parameters
    ----------
    kind : str
        A key of `KINDS`.
    unit : str
        The stated unit, or empty.
    values : ndarray, (samples,)
        NaN for none.

    Returns
    -------
    factor : float or None
        None if no unit makes the values plausible.
    guessed : bool
        Whether it was guessed from the values, as opposed to read from the unit.
    """
    known, middle = KINDS[kind], float(np.nanmedian(values))
    stated = stated_factor(kind, unit)
    options = [*filter(None, [stated]), *known.factors.values()]
    factor = next((each for each in options if known.plausible[0] <= each * middle <= known.plausible[1]), None)
    if factor == 1 and known.unit == "fraction" and np.nanquantile(values, 0.9) > 1:
        factor = 0.01  # tight rock in percent
    return factor, factor != stated


def is_impossible(kind: str, values: Array) -> Array:
    """Mark the impossible values of a curve in its standard unit. Porosity may read a little below 0 in dense rock."""
    return (
        np.abs(values) > 1
        if KINDS[kind].unit == "fraction"
        else values <= 0
        if KINDS[kind].plausible[0]
        else values < 0
    )


def density_porosity(density: Array, matrix: float, fluid: float) -> Array:
    """Compute porosity, as a fraction, from bulk, matrix and fluid densities in g/cm³.

    Rock denser than the matrix gets 0. A reading no heavier than the fluid gives NaN.
    """
    if not 0 <= fluid < matrix < 6:
        raise InputError(
            "Give the matrix and fluid densities in g/cm³, the matrix above the fluid, such as 2.65 and 1."
        )
    return np.where(density > fluid, np.maximum((matrix - density) / (matrix - fluid), 0), np.nan)
