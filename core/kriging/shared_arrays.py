"""The NumPy kernel of `shared_products`."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..common.arrays import Array
from ..compute.threads import slices
from .kernels import small_products
from .terms import Terms, structure_values

_ROWS_AT_ONCE = 8
_ENTRIES_AT_ONCE = 1_000_000


class _Unions(NamedTuple):
    """The samples that the targets of each group use between them.

    Attributes
    ----------
    members : ndarray of int, (groups, samples)
        Those that all its targets use come first. Past a group's size they are valid indices with no meaning.
    sizes, shared : ndarray of int, (groups,)
        How many it has, and how many of them all its targets use.
    unshared : ndarray of int
        The places in `members` of each target's other neighbors, one target after another.
    """

    members: Array
    sizes: Array
    shared: Array
    unshared: Array


def _unions(indices: Array, counts: Array, groups: int, samples: int) -> _Unions:
    size = len(indices) // groups
    if counts.min() < indices.shape[1]:
        indices = np.where(np.arange(indices.shape[1]) < counts[:, None], indices, samples)
    is_used = np.zeros(samples + 1, dtype=bool)
    is_used[indices], is_used[samples] = True, True
    used = np.flatnonzero(is_used)
    numbers = np.empty(samples + 1, dtype=np.intp)
    numbers[used] = np.arange(len(used))
    keys = numbers.take(indices).reshape(groups, -1)
    keys += len(used) * np.arange(groups)[:, None]
    users = np.bincount(keys.ravel(), minlength=groups * len(used)).reshape(groups, -1)
    users[:, -1] = 0
    sizes = np.count_nonzero(users, axis=1)
    order = np.argsort((size - users).astype(np.uint16), axis=1, kind="stable")[:, : sizes.max()]
    places = np.zeros(users.shape, dtype=np.intp)
    np.put_along_axis(places, order, np.arange(order.shape[1]), axis=1)
    unshared = keys.take(np.flatnonzero(((users > 0) & (users < size)).take(keys)))
    return _Unions(used[order], sizes, np.count_nonzero(users == size, axis=1), places.take(unshared))


def _reduced(matrix: Array, points: Array) -> list[Array]:
    """Apply an anisotropy matrix to points, (3, ...), leaving out the axes along which it gives only 0."""
    return [along for along in np.einsum("ij,j...->i...", matrix, points) if along.any()] or [0 * points[0]]


def _subtract_semivariances(terms: Terms, points: Array, size: int, start: int, weight: float, table: Array) -> None:
    """Subtract γ between the first `size` points, (3, groups, points), and those from `start` on.

    `table` is (size, groups, points). Only its upper triangle is complete.
    """
    for shape, sill, parameter, matrix in zip(*terms):
        axes = _reduced(matrix, points)
        for rows in slices(size, _ROWS_AT_ONCE):
            first = max(start, rows.start)
            squares = None
            for along in axes:
                steps = along[:, first:] - along.T[rows, :, None]
                np.square(steps, out=steps)
                squares = steps if squares is None else np.add(squares, steps, out=squares)
            values = structure_values(shape, parameter, np.sqrt(squares, out=squares))
            values *= sill * weight
            table[rows, :, first:] -= values


def _eliminate(table: Array, shared: Array) -> Array:
    """Eliminate each group's shared samples from `table`, (rows, groups, columns), and return their factored rows.

    Those are 0 past a group's own number. Of both tables, only the upper triangle counts.
    """
    factored = np.zeros((shared.max(), *table.shape[1:]))
    for rows in slices(len(table), _ROWS_AT_ONCE):
        if (above := factored[: rows.start, :, rows.start :]).size:
            left = above[..., : rows.stop - rows.start].transpose(1, 2, 0)
            table[rows, :, rows.start :] -= small_products(left, above.transpose(1, 0, 2)).transpose(1, 0, 2)
        for row in range(rows.start, rows.stop):
            own, within = table[row, :, row:], factored[rows.start : row, :, row:]
            if len(within):
                own -= np.einsum("kg,kgc->gc", within[..., 0], within)
            if row < len(factored):
                np.multiply(own, np.where(row < shared, own[:, 0] ** -0.5, 0)[:, None], out=factored[row, :, row:])
    return factored


def _remainder_products(table: Array, starts: Array, columns: Array, lengths: Array, sides: int) -> Array:
    """Factor each target's system of unshared samples, and return the products of its `sides` right sides.

    `columns` is (sides + samples, targets): the columns in `table` of the right sides, and then of the samples.
    `starts` is where each target's group begins in a row. The targets come in order of falling `lengths`.
    """
    longest, stride = len(columns) - sides, table[0].size
    factored = np.zeros((longest, *columns.shape))
    entries = columns + starts
    # From the last sample to the first, so that each step leaves out the targets that have fewer.
    for row, count in reversed(list(enumerate(np.searchsorted(-lengths, -np.arange(longest))))):
        width = sides + row + 1
        own = table.take(entries[:width, :count] + stride * columns[width - 1, :count])
        if row + 1 < longest:
            later = factored[row + 1 :, :width, :count]
            own -= np.einsum("kt,kct->ct", later[:, -1], later)
        np.multiply(own, 1 / np.sqrt(own[-1]), out=factored[row, :width, :count])
    return np.einsum("kit,kjt->ijt", factored[:, :sides], factored[:, :sides])


def product_arrays(
    shapes: Array,
    sills: Array,
    parameters: Array,
    matrices: Array,
    top: float,
    samples: Array,
    sample_shares: Array,
    diagonal: Array,
    columns: Array,
    targets: Array,
    target_shares: Array,
    offsets: Array,
    indices: Array,
    counts: Array,
    most: int,
    products: Array,
) -> None:
    """Fill `products` for the groups of `targets`, (groups, size, 3), that use at most `most` samples between them.

    The covariance of two points is `top` less the structures' γ, times the openness that their `blends` give.
    `diagonal` is that of each sample with itself. A target's is the mean over its `offsets`.
    """
    terms, (groups, members), sides = Terms(shapes, sills, parameters, matrices), targets.shape[:2], columns.shape[1]
    unions = _unions(indices, counts, groups, len(samples))
    lengths = counts - np.repeat(unions.shared, members)
    firsts = np.cumsum(lengths) - lengths
    # Groups of like size go together, since a batch costs as much as its largest.
    order = np.argsort(unions.sizes, kind="stable")
    order = order[(unions.sizes[order] > 0) & (unions.sizes[order] <= most)]
    largest = unions.sizes[order].max(initial=1)
    batches = -(-len(order) * largest * (largest + members) // _ENTRIES_AT_ONCE)
    for chosen in np.array_split(order, min(batches, len(order))) if len(order) else []:
        size, own = unions.sizes[chosen[-1]], (members * chosen[:, None] + np.arange(members)).ravel()
        union, first = unions.members[chosen, :size], size + sides
        union = np.where(union < len(samples), union, 0)
        # A row holds a sample's covariances with the others, then its columns, and from `first` those with the targets.
        table = np.full((size, len(chosen), first + members), top)
        points = np.zeros((3, *table.shape[1:]))
        points[..., :size] = (samples[union] - targets[chosen, :1]).transpose(2, 0, 1)
        centers = (targets[chosen] - targets[chosen, :1]).transpose(2, 0, 1)
        if len(offsets) > 1:
            _subtract_semivariances(terms, points[..., :size], size, 0, 1.0, table[..., :size])
        for offset in offsets:
            points[..., first:] = centers + offset[:, None, None]
            _subtract_semivariances(terms, points, size, first if len(offsets) > 1 else 0, 1 / len(offsets), table)
        for fault in range(sample_shares.shape[1]):
            shares = np.zeros((*table.shape[1:], 2))
            shares[:, :size], shares[:, first:] = sample_shares[union, fault], target_shares[own, fault].reshape(-1, members, 2)
            table *= (shares[:, :size] @ shares.transpose(0, 2, 1)).transpose(1, 0, 2)
        table[np.arange(size), :, np.arange(size)] = diagonal[union.T]
        table[..., size:first] = columns[union.T]
        with np.errstate(all="ignore"):
            factored = _eliminate(table, unions.shared[chosen])
            given, found = factored[..., size:first], factored[..., first:]
            sums = np.zeros((sides + 1, sides + 1, len(chosen), members))
            sums[:-1, :-1] = np.einsum("kgi,kgj->ijg", given, given)[..., None]
            sums[:-1, -1] = (given.transpose(1, 2, 0) @ found.transpose(1, 0, 2)).transpose(1, 0, 2)
            sums[-1, -1] = np.einsum("kgt,kgt->gt", found, found)
            products[..., own] = sums.reshape(sides + 1, sides + 1, -1)
            _mirror(table, unions.shared[chosen].min())
            falling = np.argsort(-lengths[own].astype(np.int16), kind="stable")[: np.count_nonzero(lengths[own])]
            while len(falling):
                longest = lengths[own[falling[0]]]
                part, falling = np.split(falling, [max(64, _ENTRIES_AT_ONCE // 2 // (longest * (longest + sides + 1)))])
                places = np.empty((sides + 1 + longest, len(part)), dtype=np.intp)
                places[:sides], places[sides] = np.arange(size, first)[:, None], first + part % members
                places[sides + 1 :] = unions.unshared.take(firsts[own[part]] + np.arange(longest)[:, None], mode="clip")
                starts = part // members * table.shape[2]
                products[..., own[part]] += _remainder_products(table, starts, places, lengths[own[part]], sides + 1)


def _mirror(table: Array, start: int) -> None:
    """Complete the symmetric part of `table`, (rows, groups, columns), from row and column `start` on."""
    square = table[start:, :, start : len(table)]
    square[:] = np.where(np.tri(len(square), dtype=bool)[:, None], square.transpose(2, 1, 0), square)
