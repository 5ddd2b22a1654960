"""The array type, and array helpers that belong to no one topic."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

import numpy as np

if TYPE_CHECKING:
    from numpy.typing import NDArray

    Array = NDArray[Any]
else:
    Array = np.ndarray  # NumPy 1.20 has no NDArray


def in_three_dimensions(vectors: Array) -> Array:
    """Pad vectors with zeros to three components, so that kernels need to know of one case only.

    Parameters
    ----------
    vectors : ndarray, (..., dimensions)

    Returns
    -------
    ndarray, (..., 3)
        Contiguous floats: the input itself, if it is such already.
    """
    if vectors.shape[-1] == 3:
        return np.ascontiguousarray(vectors, dtype=float)
    padded = np.zeros((*vectors.shape[:-1], 3))
    for axis in range(vectors.shape[-1]):
        padded[..., axis] = vectors[..., axis]
    return padded


def group_means(groups: Array, values: Array) -> Array:
    """Average values within each group.

    Parameters
    ----------
    groups : ndarray of int, (rows,)
        The group of each row, numbered from 0 with no gaps.
    values : ndarray, (rows,) or (rows, columns)

    Returns
    -------
    ndarray, (groups,) or (groups, columns)
    """
    if values.ndim == 2:
        return np.column_stack([group_means(groups, column) for column in values.T])
    # Measured from a member, so that a group of equal values keeps that value to the last bit.
    reference = np.empty(groups.max() + 1)
    reference[groups] = values
    return reference + np.bincount(groups, values - reference[groups]) / np.bincount(groups)


def row_groups(rows: Array) -> Array:
    """Number the distinct rows of a table in sorted order.

    Parameters
    ----------
    rows : ndarray, (rows, columns)

    Returns
    -------
    ndarray of int, (rows,)
        Each row's number, from 0. Equal rows share one.
    """
    order = np.lexsort(rows.T[::-1])
    changes = np.any(rows[order[1:]] != rows[order[:-1]], axis=1)
    groups = np.zeros(len(rows), dtype=np.int64)
    groups[order[1:]] = np.cumsum(changes)
    return groups


def fixed_subsample(count: int, most: int) -> Array:
    """Choose a pseudo-random subset of indices: always the same one, and with no regular step.

    Parameters
    ----------
    count, most : int
        How many items there are, and the most to choose.

    Returns
    -------
    ndarray of int, (min(count, most),)
        Indices below `count`, in rising order.
    """
    if count <= most:
        return np.arange(count)
    return np.sort(np.random.default_rng(0).choice(count, most, replace=False))


def rank_correlation(first: Array, second: Array) -> float:
    """Give Spearman's correlation of two arrays, (samples,), neither of which is constant."""
    return float(np.corrcoef(ranks_of(first), ranks_of(second))[0, 1])


def ranks_of(values: Array) -> Array:
    """Rank values from 1, with equal ones sharing their mean rank. SciPy's own takes a fifth of a second to import.

    Parameters
    ----------
    values : ndarray, (count,)

    Returns
    -------
    ndarray, (count,)
    """
    _, places, counts = np.unique(values, return_inverse=True, return_counts=True)
    return (np.cumsum(counts) - (counts - 1) / 2)[places]
