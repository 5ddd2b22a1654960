"""Whether a property is an amount, which cannot be negative, or a depth or elevation, whose zero is only a datum."""

from __future__ import annotations

import re
from collections.abc import Mapping
from typing import Any

import numpy as np
from scipy import spatial

from ..common.arrays import Array
from .fields import words_of
from .wells import Wells

_AMOUNT = re.compile(
    r"thick|thk|isopac|isocho|espes|grosor|potencia|interval|top to|poros|permeab|satur|press|presion|"
    r"\b(h|esp|k[hvxyz]?|perm[hvxyz]?|por|poro|phi[et]?|s[wog]|ntg|net[ao]?|gross|hcpv|vsh|vcl|gr|toc|"
    r"grade|ley|teor|pct|percent|frac|ppm)\b"
)
_FRACTION = re.compile(
    r"poros|satura|net ?to ?gross|\b(por|poro|phi[et]?|s[wog]|swi|ntg|n g|vsh|vcl|frac|pct|percent)\b"
)
SURELY_PERCENT = 1.5  # a computed saturation may pass 1 by a little
ELEVATION = re.compile("elev|cota|altit")
_LEVEL = re.compile(
    r"depth|elev|tvd|subsea|horizon\b|structur|estru[ct]|profund|altitud|"
    r"\b(tops?|tope|topo|techo|cima|base|bottom|cota|prof|md|twt|contact|owc|goc|gwc|fwl)\b"
)
_NO_LEVEL = re.compile(
    r"imped|veloc|densi|sonic|amplitud|temperat|resid|mistie|column|compact|subsid|\b(ai|v[ps]|rhob)\b"
)
# What tells a structural surface under any other name. No fraction or percentage passes.
_LOWEST_TOP, _WIDEST_RATIO, _ROUGHEST = 100.0, 10.0, 0.3


def has_natural_zero(wells: Wells) -> bool:
    """Tell whether the property cannot be negative: no well is, and it is no depth or elevation.

    Its name decides where that can. Otherwise a surface is large, far from 0, and alike at neighboring wells.
    """
    low, high = wells.values.min(), wells.values.max()
    if low < 0:
        return False
    words = _words_in_name(wells)
    if _AMOUNT.search(words) or wells.dimensions == 3:
        return True
    return not (_LEVEL.search(words) or (low > _LOWEST_TOP and high < _WIDEST_RATIO * low and _is_smooth(wells)))


def is_depth(wells: Wells) -> bool:
    """Tell whether the property seems to be a depth: a positive surface not named as an elevation or an attribute."""
    words, is_surface = _words_in_name(wells), wells.values.min() >= 0 and not has_natural_zero(wells)
    return is_surface and not (ELEVATION.search(words) or _NO_LEVEL.search(words))


def is_level(name: str, values: Array, is_expected: bool = False) -> bool:
    """Tell whether a map holds depths or elevations, by its name or else by values that are large and far from 0.

    If such a map `is_expected`, any values will do but those of a fraction.
    """
    words, sizes = _words(name), np.abs(values)
    if _AMOUNT.search(words) or _NO_LEVEL.search(words):
        return False
    if _LEVEL.search(words) or ELEVATION.search(words):
        return True
    if is_expected:
        return bool(sizes.max() > SURELY_PERCENT)
    return bool(sizes.min() > _LOWEST_TOP and sizes.max() < _WIDEST_RATIO * sizes.min())


def natural_maximum(wells: Wells) -> float | None:
    """Give 1 for a fraction, 100 for a percentage, or None. The name tells or, if it says nothing, the values."""
    low, high, words = wells.values.min(), wells.values.max(), _words_in_name(wells)
    if low < 0 or high > 100:
        return None
    if _FRACTION.search(words):
        is_percent = high > SURELY_PERCENT or re.search("pct|percent", words) or wells.metadata.field_unit == "%"
        return 100.0 if is_percent else max(1.0, float(high))
    return 1.0 if high <= 1 and not (_AMOUNT.search(words) or _LEVEL.search(words)) else None


def is_known_as_percent(run: Mapping[str, Any]) -> bool:
    """Tell whether a record's unit or field says percent, or its field names a share whose wells are in percent."""
    title = f"{run.get('field') or ''} {run.get('field_unit') or ''}"
    if "%" in title or re.search("pct|percent", _words(title)):
        return True
    return bool(_FRACTION.search(_words(title))) and (run.get("data_median") or 0) > SURELY_PERCENT


def fractions_among_percentages(wells: Wells, is_share: bool = False) -> Array:
    """Find the samples of a share, as its name or `is_share` tells, that look like fractions in a column of percent.

    They are well below all the others, and would lie among those if multiplied by 100.
    """
    values = wells.values
    low, high = np.flatnonzero((values > 0) & (values <= 1)), values[values > 1]
    if not (is_share or _FRACTION.search(_words_in_name(wells))) or len(low) < 2 or len(high) < 2:
        return low[:0]
    is_apart = high.min() > 3 * values[low].max() and high.min() <= 100 * np.median(values[low]) <= high.max()
    return low if is_apart else low[:0]


def _words_in_name(wells: Wells) -> str:
    return _words(wells.metadata.field or "")


def _words(name: str) -> str:
    return words_of(re.sub(r"(?<=[a-z])(?=[A-Z0-9])", " ", name))


def _is_smooth(wells: Wells) -> bool:
    """Tell whether the semivariance between nearest wells is a small share of the variance."""
    if len(wells) < 3:
        return False
    nearest = spatial.cKDTree(wells.coordinates).query(wells.coordinates, 2)[1][:, 1]
    return bool(np.mean(np.square(wells.values - wells.values[nearest])) / 2 < _ROUGHEST * wells.values.var())
