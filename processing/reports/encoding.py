"""Numbers in the compact forms that the page's script reads."""

from __future__ import annotations

import math
import string
from typing import Any

import numpy as np

from ...core.common.arrays import Array
from ..styles.ramps import Ramp

_SYMBOLS = np.frombuffer(f"{string.ascii_uppercase}{string.ascii_lowercase}{string.digits}+/".encode(), np.uint8)


def numbers(values: Any) -> list[float | None]:
    """List values for JSON: None for NaN, and rounded to six digits of their spread, or three of a small value."""
    array = np.asarray(values, dtype=float)
    known = np.isfinite(array)
    if known.any() and (spread := np.ptp(array[known])) > 1e-290:
        decimals = 6 - math.ceil(math.log10(spread))
        rounded = np.round(array, decimals)
        for more in range(1, 7):  # as permeability needs
            is_small = np.abs(array) < 10.0 ** (3 - decimals - more)
            if not is_small.any():
                break
            rounded[is_small] = np.round(array[is_small], decimals + more)
        array = rounded
    return np.where(known, array, np.array(None)).tolist()


def packed_cells(values: Array, ramp: Ramp) -> dict[str, Any]:
    """Pack a raster as `text`, of about a character a cell, in whole units of ten to the `exponent`.

    Row by row, each cell is a code: 0 for no value, and otherwise 1, 2, 3, 4… for a change of 0, −1, 1, −2… units from
    the last value. A code is written in base 32, lowest digit first, with 32 added to every digit but its last.
    """
    known = np.isfinite(values).ravel()
    present = values.ravel()[known].astype(float)
    exponent = _exponent(ramp, np.abs(present).max(initial=0))
    changes = np.diff(np.rint(present / 10.0**exponent).astype(np.int64), prepend=0)
    codes = np.zeros(len(known), np.int64)
    codes[known] = np.where(changes < 0, -2 * changes, 2 * changes + 1)

    lengths = np.ones(len(codes), np.int64)
    for shift in range(5, int(codes.max()).bit_length(), 5):
        lengths += codes >> shift > 0
    places = np.arange(lengths.sum()) - np.repeat(np.cumsum(lengths) - lengths, lengths)
    remaining = np.repeat(codes, lengths) >> 5 * places
    return {"text": _SYMBOLS[(remaining & 31) + 32 * (remaining > 31)].tobytes().decode(), "exponent": exponent}


def _exponent(ramp: Ramp, largest: float) -> int:
    """Choose the unit: three digits of the ramp, or up to three more so that the lows of a skewed map keep two."""
    exponent = math.ceil(math.log10(min(ramp.high - ramp.low, largest or math.inf))) - 3
    if ramp.low > 0:
        exponent = min(exponent, max(math.floor(math.log10(ramp.low)) - 1, exponent - 3))
    return max(exponent, math.ceil(math.log10(largest)) - 14) if largest else exponent  # JavaScript has 15 digits
