"""The numba kernel that kriges groups of targets with shared neighbors."""

from __future__ import annotations

import math

import numpy as np

from ..common.arrays import Array
from ..compute.vectors import WIDTH, aligned_doubles, load, root, store, zeros
from .kernels import factor
from .terms import SHAPE_HELPERS, subtract_structure


def _gather(indices: Array, counts: Array, users: Array, members: Array, places: Array) -> tuple[int, int]:
    """List a group's samples, the shared ones first, and note the place of each. Count all, and the shared."""
    size = shared = 0
    for target in range(len(counts)):
        for place in range(counts[target]):
            sample = np.uint64(indices[target, place])
            if users[sample] == 0:
                members[size] = sample
                size += 1
            users[sample] += 1
    for place in range(size):
        sample = members[place]
        if users[sample] == len(counts):
            members[place], members[shared] = members[shared], sample
            shared += 1
        users[sample] = 0
    for place in range(size):
        places[members[place]] = place
    return size, shared


def _place(matrix: Array, x: float, y: float, z: float, column: int, points: Array) -> None:
    for axis in range(3):
        points[axis, column] = matrix[axis, 0] * x + matrix[axis, 1] * y + matrix[axis, 2] * z


def _distances(points: Array, row: int, start: int, stop: int, distances: Array) -> None:
    """Fill `distances` from one of the points, which are (3, points), to those from `start` to `stop`."""
    length = points.shape[1]
    for column in range(start, stop, WIDTH):
        major = load(points, column) - points[0, row]
        minor = load(points, length + column) - points[1, row]
        third = load(points, 2 * length + column) - points[2, row]
        store(distances, column - start, root(major * major + minor * minor + third * third), WIDTH)


def _eliminate(table: Array, size: int, shared: int, stride: int) -> None:
    """Eliminate the shared samples from `table`: an upper triangle, with the right sides after each row."""
    for row in range(size):
        own, above = row * stride, min(row, shared) * stride
        for column in range(row - row % WIDTH, stride, WIDTH):
            total = load(table, own + column)
            for pivot in range(0, above, stride):
                total = total - table[np.uint64(pivot + row)] * load(table, pivot + column)
            store(table, own + column, total, WIDTH)
        if row < shared:
            inverse = 1.0 / math.sqrt(table[own + row])
            for column in range(row - row % WIDTH, stride, WIDTH):
                store(table, own + column, inverse * load(table, own + column), WIDTH)


def _list_unshared(indices: Array, counts: Array, places: Array, shared: int, unshared: Array, lengths: Array) -> int:
    """List the places of the unshared samples of WIDTH targets, [sample, lane], and return the longest length."""
    longest = 0
    for lane in range(WIDTH):
        length = 0
        for neighbor in range(counts[lane]):
            place = places[np.uint64(indices[lane, neighbor])]
            unshared[np.uint64(length), lane] = place
            length += place >= shared
        lengths[lane], longest = length, max(longest, length)
    return longest


def _fill_remainder(
    table: Array, stride: int, size: int, first: int, unshared: Array, lengths: Array, system: Array
) -> None:
    """Fill the systems of WIDTH targets, whose columns in `table` start at `first`. The shorter get identity rows."""
    rest, sides = system.shape[1], len(system) - system.shape[1] - 1
    for row in range(rest):
        for lane in range(WIDTH):
            if row < lengths[lane]:
                place = unshared[row, lane]
                for column in range(row + 1):
                    other = unshared[column, lane]
                    system[row, column, lane] = table[np.uint64(min(place, other) * stride + max(place, other))]
                for side in range(sides):
                    system[rest + side, row, lane] = table[np.uint64(place * stride + size + side)]
                system[rest + sides, row, lane] = table[np.uint64(place * stride + first + lane)]
            else:
                for column in range(row):
                    system[row, column, lane] = 0.0
                for side in range(sides + 1):
                    system[rest + side, row, lane] = 0.0
                system[row, row, lane] = 1.0


def _store_products(
    table: Array, stride: int, size: int, shared: int, first: int, system: Array, target: int, products: Array
) -> None:
    """Sum the products of WIDTH targets, from `target` on, over their shared and unshared samples."""
    rest, count = system.shape[1], len(products)
    for one in range(count):
        for other in range(one, count):
            total = zeros(table)
            for row in range(0, shared * stride, stride):
                if one == count - 1:
                    total = total + load(table, row + first) * load(table, row + first)
                elif other == count - 1:
                    total = total + table[np.uint64(row + size + one)] * load(table, row + first)
                else:
                    total = total + table[np.uint64(row + size + one)] * table[np.uint64(row + size + other)]
            for row in range(rest):
                left, right = ((rest + one) * rest + row) * WIDTH, ((rest + other) * rest + row) * WIDTH
                total = total + load(system, left) * load(system, right)
            store(products, (one * count + other) * products.shape[2] + target, total, WIDTH)


def _apply_fault(shares: Array, size: int, stride: int, table: Array) -> None:
    """Scale the covariances in `table` by one fault's openness. `shares` is (2, columns)."""
    for row in range(size):
        for column in range(row - row % WIDTH, stride, WIDTH):
            openness = shares[0, row] * load(shares, column) + shares[1, row] * load(shares, shares.shape[1] + column)
            store(table, row * stride + column, openness * load(table, row * stride + column), WIDTH)


def product_loops(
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
    """Fill `products` as `product_arrays` does."""
    members, sides, neighbors = targets.shape[1], columns.shape[1], indices.shape[1]
    widest = most + sides + WIDTH + members
    users, places = np.zeros(len(samples), dtype=np.int32), np.zeros(len(samples), dtype=np.int32)
    union, lengths = np.empty(members * neighbors, dtype=np.int64), np.empty(WIDTH, dtype=np.int64)
    unshared, points, shares = (
        np.empty((neighbors + 1, WIDTH), dtype=np.int64),
        np.zeros((3, widest)),
        np.zeros((2, widest)),
    )
    table, distances = aligned_doubles(most * widest), aligned_doubles(widest)
    spare = aligned_doubles((neighbors + sides + 1) * neighbors * WIDTH)
    for group in range(len(targets)):
        start, stop = group * members, (group + 1) * members
        size, shared = _gather(indices[start:stop], counts[start:stop], users, union, places)
        if size > most:
            continue
        # A row holds a sample's covariances with the others, then its columns, and from `first` those with the targets.
        first = (size + sides + WIDTH - 1) // WIDTH * WIDTH
        stride, x, y, z = first + members, targets[group, 0, 0], targets[group, 0, 1], targets[group, 0, 2]
        for entry in range(0, size * stride, WIDTH):
            store(table, entry, zeros(table) + top, WIDTH)
        for part in range(len(shapes)):
            matrix, shape, parameter = matrices[part], shapes[part], parameters[part]
            for row in range(size):
                sample = union[row]
                _place(matrix, samples[sample, 0] - x, samples[sample, 1] - y, samples[sample, 2] - z, row, points)
            for row in range(size):
                skipped = row - row % WIDTH
                _distances(points, row, skipped, first, distances)
                subtract_structure(
                    shape, sills[part], parameter, distances[: first - skipped], table[row * stride + skipped :]
                )
            for point in range(len(offsets)):
                for target in range(members):
                    east = targets[group, target, 0] - x + offsets[point, 0]
                    north = targets[group, target, 1] - y + offsets[point, 1]
                    up = targets[group, target, 2] - z + offsets[point, 2]
                    _place(matrix, east, north, up, first + target, points)
                for row in range(size):
                    _distances(points, row, first, stride, distances)
                    subtract_structure(
                        shape, sills[part] / len(offsets), parameter, distances[:members], table[row * stride + first :]
                    )
        for fault in range(sample_shares.shape[1]):
            for side in range(2):
                for row in range(size):
                    shares[side, row] = sample_shares[union[row], fault, side]
                for target in range(members):
                    shares[side, first + target] = target_shares[start + target, fault, side]
            _apply_fault(shares, size, stride, table)
        for row in range(size):
            table[row * stride + row] = diagonal[union[row]]
            for side in range(sides):
                table[row * stride + size + side] = columns[union[row], side]
        _eliminate(table, size, shared, stride)
        for target in range(start, stop, WIDTH):
            rest = _list_unshared(indices[target:], counts[target:], places, shared, unshared, lengths)
            system = spare[: (rest + sides + 1) * rest * WIDTH].reshape((rest + sides + 1, rest, WIDTH))
            _fill_remainder(table, stride, size, first + target - start, unshared, lengths, system)
            factor(system, rest)
            _store_products(table, stride, size, shared, first + target - start, system, target, products)


HELPERS = (
    *SHAPE_HELPERS,
    aligned_doubles,
    factor,
    _gather,
    _place,
    _distances,
    _eliminate,
    _list_unshared,
    _fill_remainder,
    _store_products,
    _apply_fault,
)
