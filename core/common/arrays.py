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
    """Pads the last axis with zeros, so that kernels need to know of one case only."""
    if vectors.shape[-1] == 3:
        return np.ascontiguousarray(vectors, dtype=float)
    padded = np.zeros((*vectors.shape[:-1], 3))
    for axis in range(vectors.shape[-1]):
        padded[..., axis] = vectors[..., axis]
    return padded


def group_means(groups: Array, values: Array) -> Array:
    """The mean of `values`, or of each of its columns, in each of the groups 0, 1, 2…"""
    if values.ndim == 2:
        return np.column_stack([group_means(groups, column) for column in values.T])
    # Measured from a member, so that a group of equal values keeps that value to the last bit.
    reference = np.empty(groups.max() + 1)
    reference[groups] = values
    return reference + np.bincount(groups, values - reference[groups]) / np.bincount(groups)


def row_groups(rows: Array) -> Array:
    """Numbers the distinct rows in sorted order, and gives each row its number."""
    order = np.lexsort(rows.T[::-1])
    changes = np.any(rows[order[1:]] != rows[order[:-1]], axis=1)
    groups = np.zeros(len(rows), dtype=np.int64)
    groups[order[1:]] = np.cumsum(changes)
    return groups


def evenly_chosen(count: int, most: int) -> Array:
    """At most `most` of the indices below `count`: always the same ones, and with no regular step."""
    if count <= most:
        return np.arange(count)
    return np.sort(np.random.default_rng(0).choice(count, most, replace=False))
