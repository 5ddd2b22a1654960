"""The values of given ranks in each column of a table, exactly, without sorting the values themselves."""

from __future__ import annotations

import numpy as np

from ..common.arrays import Array

_SORTS_QUICKLY = int(np.__version__.split(".")[0]) >= 2  # in vector instructions, on any recent processor
_FEWEST_ROWS = 64
_CODES = 65_000
_MARGIN = 3  # ranks on each side, among which values with one code are put in order


def order_statistics(values: Array, ranks: Array) -> Array:
    """Find what `numpy.sort(values, axis=0)[ranks]` would give.

    Parameters
    ----------
    values : ndarray, (rows, columns)
        With no NaN.
    ranks : ndarray of int, (ranks,)
        From 0.

    Returns
    -------
    ndarray, (ranks, columns)
    """
    return (_by_sorting if _SORTS_QUICKLY or len(values) < _FEWEST_ROWS else _by_codes)(values, ranks)


def _by_sorting(values: Array, ranks: Array) -> Array:
    ordered = np.array(values.T, order="C")
    ordered.sort(axis=1)
    return ordered[:, ranks].T


def _by_codes(values: Array, ranks: Array) -> Array:
    """Order each column by 16-bit codes, which a radix sort does five times as fast, and then sort near each rank."""
    count, width = values.shape
    lowest = values.min(axis=0)
    with np.errstate(all="ignore"):
        scales = _CODES / (values.max(axis=0) - lowest)
        codes = np.array(((values - lowest) * scales).astype(np.uint16).T, order="C")
    starts = np.clip(ranks - _MARGIN, 0, count - 2 * _MARGIN - 1)
    order = np.argsort(codes, axis=1, kind="stable")[:, starts[:, None] + np.arange(2 * _MARGIN + 1)]
    columns, wanted = np.arange(width)[:, None, None], (slice(None), np.arange(len(ranks)), ranks - starts)
    found, near = np.sort(values[order, columns], axis=2)[wanted].T, codes[columns, order]
    # The values that share the wanted code may run on past the margin, as where many are equal.
    runs_on = (near[..., 0] == near[wanted]) & (starts > 0)
    runs_on |= (near[..., -1] == near[wanted]) & (starts + 2 * _MARGIN + 1 < count)
    if len(unsure := np.flatnonzero(runs_on.any(axis=1) | ~(np.isfinite(scales) & (scales > 0)))):
        found[:, unsure] = _by_sorting(values[:, unsure], ranks)
    return found
