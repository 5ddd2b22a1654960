"""The values of log curves: their standard units, their undeclared nulls and their impossible readings."""

from __future__ import annotations

import re

import numpy as np

from ...common.arrays import Array
from ...common.errors import InputError
from ...data.units import FOOT
from ...formats.las_curves import KINDS, stated_factor, unit_factor

_FROM = "(md|tvd|tvdss|ss|r?kb|msl)"  # as in mMD and ftKB
_LENGTHS = {
    rf"m{_FROM}?|m[eè]t(er|re|ro)s?|mts?|м|метр(ы|ов)?|米": 1.0,
    rf"f|ft{_FROM}?|feet|foot|ftus|usft|pies?|p[eé]s|фт|фут(ы|ов)?": FOOT,
    "cm": 0.01,
    r"\.?1in|0\.1in": 0.00254,
}
_NINES = [10.0**digits - 1 + rest for digits in (3, 4, 5, 6) for rest in (0, 0.25, 0.9, 0.99, 0.999, 0.9999)]
_NULLS = np.array([sign * size for size in (*_NINES, 1e30) for sign in (-1, 1)] + [-32767, -32768])
_BESIDE_NULL = 5  # a curve that comes so near to a marker may well take its value


def meters_in(unit: str) -> float | None:
    """Give the meters in a unit of length such as "ft", or None if the unit is not known."""
    return unit_factor(_LENGTHS, unit)


def meters_in_name(column: str) -> float | None:
    """Give the meters in the unit that ends a column's name, as in md_ft, or None if there is none.

    A lone F is more often a zone's letter. It is feet in brackets, or where a shapefile has cut `_ft` short.
    """
    *stem, last = re.split(r"[\W_]+", column.strip(" )]"))
    if last.lower() == "f" and not re.search(r"[(\[] ?[fF] ?[)\]] *$|^\w{8}_f$", column):
        return None
    return meters_in(last) if stem else None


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


def undeclared_nulls(values: Array) -> list[float]:
    """List the values of a curve that are usual marks of no reading, such as -9999 and 999.25, and no readings."""
    found = np.unique(values[np.abs(values) > 998])
    is_usual = np.isclose(found[:, None], _NULLS, rtol=1e-7, atol=0).any(axis=1)
    is_usual &= ~np.isin(np.abs(found), (1e3, 1e4, 1e5, 1e6))  # as near to the nines, but the end of a tool's scale
    others, nulls = values[~np.isin(values, found[is_usual])], []
    for marker in found[is_usual].tolist():
        hits = values == marker
        if marker < 0:  # an elevation passes through such a number, and stays on it for no more than a sample
            is_reading = hits.sum() == 1 and (np.abs(others - marker) < _BESIDE_NULL).any()
        else:  # a resistivity or a tension may reach it, but does not rest on its very decimals
            is_resting = marker % 1 == 0.25 and (hits[1:] & hits[:-1]).any()
            is_reading = (others > marker - _BESIDE_NULL).any() and not is_resting
        if not is_reading:
            nulls.append(marker)
    return nulls


def is_impossible(kind: str, values: Array) -> Array:
    """Mark the impossible values of a curve in its standard unit. Porosity may read a little below 0 in dense rock."""
    if KINDS[kind].unit == "fraction":
        return np.abs(values) > 1
    can_be_zero = KINDS[kind].plausible[0] == 0
    return values < 0 if can_be_zero else values <= 0


def density_porosity(density: Array, matrix: float, fluid: float) -> Array:
    """Compute porosity, as a fraction, from bulk, matrix and fluid densities in g/cm³.

    Rock denser than the matrix gets 0. A reading no heavier than the fluid gives NaN.
    """
    if not 0 <= fluid < matrix < 6:
        raise InputError(
            "Give the matrix and fluid densities in g/cm³, the matrix above the fluid, such as 2.65 and 1."
        )
    return np.where(density > fluid, np.maximum((matrix - density) / (matrix - fluid), 0), np.nan)
