"""Simple and ordinary kriging of adjacent targets, which have most of their neighbors in common.

The samples that all the targets of a group use are eliminated once. What is left for each target is a system of the
few others. That is Cholesky's method in another order, so it is as exact. Only numba takes this way.
"""

from __future__ import annotations

import math

import numpy as np

from ..common.arrays import Array, in_three_dimensions
from ..compute.backend import Kernel
from ..compute.vectors import WIDTH, aligned_doubles, load, store, zeros
from ..variography.models import Model
from .kernels import factor
from .neighborhood import Neighbors
from .terms import SHAPE_HELPERS, Terms, subtract_structure

_MOST_UNSHARED = 28  # in a group; with more, each target is better solved alone


def shared_kriging(
    model: Model, samples: Array, values: Array, noise: Array | None, targets: Array, found: Neighbors, known_mean: bool
) -> Array:
    """Krige adjacent targets in groups, eliminating the neighbors that a group shares only once.

    Returns the estimates and the variances, (2, targets). They are not finite for the targets that must be solved one
    by one.
    """
    terms, products = Terms.of(model, samples.shape[1]), np.full((5, len(targets) + WIDTH), np.nan)
    if terms.can_compile and model.is_bounded and len(targets) >= 16 * WIDTH:
        diagonal = model.sill + (np.zeros(len(samples)) if noise is None else noise)
        points = in_three_dimensions(samples), np.ascontiguousarray(values), diagonal, in_three_dimensions(targets)
        neighbors = (np.ascontiguousarray(each, dtype=np.int64) for each in found)
        PRODUCTS(*terms, float(model.nugget), *points, *neighbors, products)
    explained, estimates, weight, value_sum, precision = products[:, : len(targets)]
    with np.errstate(all="ignore"):
        multipliers = 0 * precision if known_mean else (1 - weight) / precision
        variances = np.maximum(model.sill - explained + multipliers * (1 - weight), 0)
        return np.array([estimates + multipliers * value_sum, np.where(precision > 0, variances, np.nan)])


def _gather(indices: Array, counts: Array, first: int, users: Array, members: Array, masks: Array) -> tuple[int, int]:
    """List a group's samples, the shared ones first, each with a bit for each target that uses it."""
    size = shared = 0
    for lane in range(WIDTH):
        target = min(first + lane, len(counts) - 1)
        for place in range(counts[target]):
            sample = np.uint64(indices[target, place])
            members[size] = sample
            size += users[sample] == 0
            users[sample] |= 1 << lane
    for place in range(size):
        sample = members[place]
        masks[place], users[sample] = users[sample], 0
        if masks[place] == 2**WIDTH - 1:
            members[place], members[shared] = members[shared], sample
            masks[place], masks[shared] = masks[shared], masks[place]
            shared += 1
    return size, shared


def _distances(points: Array, row: int, start: int, count: int, distances: Array) -> None:
    major, minor, third = points[0, row], points[1, row], points[2, row]
    for index in range(count):
        other = np.uint64(start + index)
        distances[index] = math.sqrt(
            (points[0, other] - major) ** 2 + (points[1, other] - minor) ** 2 + (points[2, other] - third) ** 2
        )


def _eliminate(table: Array, size: int, shared: int, stride: int) -> None:
    """Eliminate the shared samples from `table`: an upper triangle, with the right sides after each row."""
    for pivot in range(shared):
        inverse, own = 1.0 / math.sqrt(table[pivot * stride + pivot]), pivot * stride
        for column in range(pivot - pivot % WIDTH, stride, WIDTH):
            store(table, own + column, inverse * load(table, own + column), WIDTH)
        for row in range(pivot + 1, size):
            share, start = table[np.uint64(own + row)], row * stride
            for column in range(row - row % WIDTH, stride, WIDTH):
                store(table, start + column, load(table, start + column) - share * load(table, own + column), WIDTH)


def _fill_remainder(table: Array, masks: Array, shared: int, stride: int, system: Array) -> None:
    """Fill each target's system of unshared samples. One that it does not use gets an identity row and sides of 0."""
    size = system.shape[1]
    for row in range(size):
        start = (shared + row) * stride
        for lane in range(WIDTH):
            used = (masks[shared + row] >> lane) & 1
            system[row, row, lane] = table[start + shared + row] if used else 1.0
            system[size, row, lane] = used * table[start + stride - WIDTH + lane]
            system[size + 1, row, lane] = used * table[start + stride - WIDTH - 2]
            system[size + 2, row, lane] = used * table[start + stride - WIDTH - 1]
        for column in range(row):
            both, entry = masks[shared + row] & masks[shared + column], table[(shared + column) * stride + shared + row]
            for lane in range(WIDTH):
                system[row, column, lane] = ((both >> lane) & 1) * entry


def _store_products(table: Array, shared: int, stride: int, system: Array, first: int, products: Array) -> None:
    """Sum the five products of `PRODUCTS` for one group, over its shared and unshared samples."""
    explained = estimate = weight = value_sum = precision = zeros(table)
    size = system.shape[1]
    for row in range(shared + size):
        if row < shared:
            end = (row + 1) * stride - WIDTH
            covariance, value, one = load(table, end), zeros(table) + table[end - 2], zeros(table) + table[end - 1]
        else:
            start = (size * size + row - shared) * WIDTH
            covariance, value = load(system, start), load(system, start + size * WIDTH)
            one = load(system, start + 2 * size * WIDTH)
        explained, estimate = explained + covariance * covariance, estimate + covariance * value
        weight, value_sum, precision = weight + covariance * one, value_sum + value * one, precision + one * one
    length = products.shape[1]
    store(products, first, explained, WIDTH)
    store(products, length + first, estimate, WIDTH)
    store(products, 2 * length + first, weight, WIDTH)
    store(products, 3 * length + first, value_sum, WIDTH)
    store(products, 4 * length + first, precision, WIDTH)


def _product_loops(
    shapes: Array,
    sills: Array,
    parameters: Array,
    matrices: Array,
    nugget: float,
    samples: Array,
    values: Array,
    diagonal: Array,
    targets: Array,
    indices: Array,
    counts: Array,
    products: Array,
) -> None:
    most = indices.shape[1] + _MOST_UNSHARED + 3 * WIDTH
    users, members = np.zeros(len(samples), dtype=np.int64), np.empty(WIDTH * indices.shape[1] + 1, dtype=np.int64)
    masks, points, distances = np.empty_like(members), np.zeros((3, most)), aligned_doubles(most * most)
    table, spare = aligned_doubles(most * most), aligned_doubles((_MOST_UNSHARED + 3) * _MOST_UNSHARED * WIDTH)
    for first in range(0, len(targets), WIDTH):
        size, shared = _gather(indices, counts, first, users, members, masks)
        if size - shared > _MOST_UNSHARED:
            continue
        # A row holds a sample's covariances with the others, then its value and 1, then those with the targets.
        stride = (size + 1 + 2 * WIDTH) // WIDTH * WIDTH
        table[: size * stride] = sills.sum()
        for part in range(len(shapes)):
            for place in range(size + WIDTH):
                is_sample, target = place < size, min(first + place - size, len(targets) - 1)
                for axis in range(3):
                    along = 0.0
                    for inner in range(3):
                        own = samples[members[place], inner] if is_sample else targets[target, inner]
                        along += matrices[part, axis, inner] * (own - targets[first, inner])
                    points[axis, place if is_sample else stride - WIDTH + place - size] = along
            for row in range(size):
                skipped = row - row % WIDTH
                _distances(points, row, skipped, stride - skipped, distances[row * stride + skipped :])
            subtract_structure(shapes[part], sills[part], parameters[part], distances[: size * stride], table)
        for row in range(size):
            sample, end = members[row], (row + 1) * stride - WIDTH
            table[row * stride + row], table[end - 2], table[end - 1] = diagonal[sample], values[sample], 1.0
            for lane in range(WIDTH):
                target = min(first + lane, len(targets) - 1)
                if samples[sample, 0] == targets[target, 0] and (samples[sample] == targets[target]).all():
                    table[end + lane] += nugget
        _eliminate(table, size, shared, stride)
        rest = size - shared
        system = spare[: (rest + 3) * rest * WIDTH].reshape((rest + 3, rest, WIDTH))
        _fill_remainder(table, masks, shared, stride, system)
        factor(system, rest)
        _store_products(table, shared, stride, system, first, products)


PRODUCTS = Kernel(
    _product_loops,
    helpers=(
        *SHAPE_HELPERS,
        aligned_doubles,
        factor,
        _gather,
        _distances,
        _eliminate,
        _fill_remainder,
        _store_products,
    ),
)
"""With c the covariances and z the values, fills `products` with cᵀC⁻¹c, cᵀC⁻¹z, cᵀC⁻¹1, zᵀC⁻¹1 and 1ᵀC⁻¹1."""
