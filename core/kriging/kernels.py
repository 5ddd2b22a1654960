"""The numba and NumPy kernels that build and solve many small kriging systems."""

from __future__ import annotations

import numpy as np

from ..common.arrays import Array, in_three_dimensions
from ..compute.backend import Kernel
from ..compute.threads import slices
from ..compute.vectors import WIDTH, aligned_doubles, load, root, store
from ..data.faults import blends, varying
from ..variography.models import Model
from .terms import SHAPE_HELPERS, Terms, lengths, reduced_axes, structure_values, subtract_structure

_ENTRIES_IN_CACHE = 32_000
SERIAL_PRODUCT = 2**18  # multiplications, up to which OpenBLAS stays on the calling thread


def solve_systems(
    model: Model, ceiling: float, offsets: Array, counts: Array, drift: Array, noise: Array | None, sides: Array | None
) -> tuple[Array, Array]:
    """Solve C x = c and C X = F for each target, under the covariance `ceiling` − γ.

    Parameters
    ----------
    model, ceiling, offsets, counts
        As for `kriging_weights`.
    drift : ndarray, (targets, terms, neighbors)
        F.
    noise, sides : ndarray or None
        As in `SystemOptions`. The noise adds to the diagonal.

    Returns
    -------
    covariances : ndarray, (targets, neighbors)
        c, and 0 where unused.
    solutions : ndarray, (targets, 1 + terms, neighbors)
        x before X, and 0 where unused.
    """
    terms = Terms.of(model, offsets.shape[-1])
    covariances = np.zeros(offsets.shape[:2])
    solutions = np.zeros((len(offsets), 1 + drift.shape[1], offsets.shape[1]))
    solutions[:, 1:] = drift
    diagonal = np.full(offsets.shape[:2], float(ceiling)) if noise is None else ceiling + noise
    shares = (
        np.zeros((len(offsets), offsets.shape[1] + 1, 0, 2)) if sides is None else blends(sides[..., varying(sides)])
    )
    solve = SOLVE if terms.can_compile else SOLVE.arrays
    systems = in_three_dimensions(offsets), counts.astype(np.int64), diagonal, np.ascontiguousarray(shares)
    solve(*terms, float(model.nugget), float(ceiling), *systems, covariances, solutions)
    return covariances, solutions


def _solve_arrays(
    shapes: Array,
    sills: Array,
    parameters: Array,
    matrices: Array,
    nugget: float,
    ceiling: float,
    offsets: Array,
    counts: Array,
    diagonal: Array,
    shares: Array,
    covariances: Array,
    solutions: Array,
) -> None:
    size = offsets.shape[1]
    # Targets along the last axis, which makes every step a long one. The last point is the target.
    points = np.zeros((3, size + 1, len(offsets)))
    points[:, :size] = offsets.transpose(2, 1, 0)
    reduced = [reduced_axes(matrix, points) for matrix in matrices]
    blend, used = np.ascontiguousarray(shares.transpose(2, 3, 1, 0)), np.arange(size)[:, None] < counts
    table, fewest = np.empty((size, size + solutions.shape[1], len(offsets))), counts.min()
    for rows in slices(size, max(1, _ENTRIES_IN_CACHE // points[0].size)):
        later = slice(rows.start + 1, size + 1)
        block = table[rows, later]
        block[:] = ceiling - nugget
        for shape, sill, parameter, axes in zip(shapes, sills, parameters, reduced):
            block -= sill * structure_values(shape, parameter, lengths(each[later] - each[rows, None] for each in axes))
        for left, right in blend:
            block *= left[later] * left[rows, None] + right[later] * right[rows, None]
        unused = slice(max(fewest, later.start), size)
        table[rows, unused] *= used[unused]
    table[:, size] += nugget * ~points[:, :size].any(axis=0)
    table[:, size + 1 :] = solutions[:, 1:].transpose(2, 1, 0)
    table[fewest:, size:] *= used[fewest:, None]
    table[np.arange(size), np.arange(size)] = diagonal.T
    covariances[:] = table[:, size].T
    solutions[:] = _solve_table(table).transpose(2, 1, 0)


def _solve_table(table: Array) -> Array:
    """Solve systems in place. `table` is (size, size + sides, systems): upper triangles, and then the right sides."""
    size = len(table)
    with np.errstate(invalid="ignore", divide="ignore"):
        for row in range(size):
            own = table[row, row:]
            own -= np.einsum("kit,kt->it", table[:row, row:], table[:row, row])
            own *= 1 / np.sqrt(own[0])
        solutions = np.ascontiguousarray(table[:, size:])
        for row in reversed(range(size)):
            solutions[row] -= np.einsum("kit,kt->it", solutions[row + 1 :], table[row, row + 1 : size])
            solutions[row] /= table[row, row]
    return solutions


def solve_batched(pairs: Array, diagonal: Array, sides: Array) -> Array:
    """Solve many small positive definite systems at once, by Cholesky's method.

    Not LAPACK, whose own threads fight ours over systems this small and make it five times as slow.

    Parameters
    ----------
    pairs : ndarray, (size × (size − 1) / 2, systems)
        The entries below the diagonal, row by row.
    diagonal : ndarray, (size, systems)
    sides : ndarray, (sides, size, systems)
        The right-hand sides.

    Returns
    -------
    ndarray, (sides, size, systems)
        Not finite for a singular system.
    """
    size = len(diagonal)
    table = np.empty((size, size + len(sides), diagonal.shape[1]))
    for row in range(size):
        table[:row, row], table[row, row] = pairs[row * (row - 1) // 2 : row * (row + 1) // 2], diagonal[row]
    table[:, size:] = sides.transpose(1, 0, 2)
    return _solve_table(table).transpose(1, 0, 2)


def small_products(left: Array, right: Array) -> Array:
    """Multiply stacks of matrices, in pieces so small that BLAS starts no threads to fight ours."""
    result = np.empty((*left.shape[:2], right.shape[2]))
    for part in slices(right.shape[2], max(1, SERIAL_PRODUCT // left[0].size)):
        np.matmul(left, right[..., part], out=result[..., part])
    return result


def factor(system: Array, size: int) -> None:
    """Factor WIDTH systems in place by Cholesky's method, inside a kernel.

    `system` is [row, column, lane]. Its diagonal comes out inverted, and its rows past `size` forward-substituted.
    """
    stride = size * WIDTH
    last = (len(system) - 1) * stride
    for column in range(size):
        pivot_row, place = column * stride, column * WIDTH
        total = load(system, pivot_row + place)
        for inner in range(0, place, WIDTH):
            known = load(system, pivot_row + inner)
            total = total - known * known
        inverse = 1.0 / root(total)
        store(system, pivot_row + place, inverse, WIDTH)
        # Three rows at a time share their loads of the pivot's row. At the end, the last row stands in for the missing.
        for first in range(pivot_row + stride, last + 1, 3 * stride):
            second, third = min(first + stride, last), min(first + 2 * stride, last)
            one, two, three = load(system, first + place), load(system, second + place), load(system, third + place)
            for inner in range(0, place, WIDTH):
                known = load(system, pivot_row + inner)
                one = one - load(system, first + inner) * known
                two = two - load(system, second + inner) * known
                three = three - load(system, third + inner) * known
            store(system, first + place, one * inverse, WIDTH)
            store(system, second + place, two * inverse, WIDTH)
            store(system, third + place, three * inverse, WIDTH)


def _substitute_back(system: Array, size: int, row: int) -> None:
    stride = size * WIDTH
    for column in range(size - 1, -1, -1):
        place = column * WIDTH
        total = load(system, row * stride + place)
        for inner in range(column + 1, size):
            total = total - load(system, row * stride + inner * WIDTH) * load(system, inner * stride + place)
        store(system, row * stride + place, total * load(system, column * stride + place), WIDTH)


def _into_lane(source: Array, lane: int, target: Array) -> None:
    """Copy one system's numbers into its lane of an array that is [index, lane]."""
    for index in range(len(source)):
        target[np.uint64(index * WIDTH + lane)] = source[index]


def _reduce(plain: Array, matrix: Array, size: int, points: Array) -> None:
    """Apply a structure's anisotropy matrix to `plain`, into `points`. Both are [point, axis, lane]."""
    for start in range(0, 3 * WIDTH * size, 3 * WIDTH):
        east, north, up = load(plain, start), load(plain, start + WIDTH), load(plain, start + 2 * WIDTH)
        for axis in range(3):
            along = matrix[axis, 0] * east + matrix[axis, 1] * north + matrix[axis, 2] * up
            store(points, start + axis * WIDTH, along, WIDTH)


def _distances_to_earlier(points: Array, point: int, distances: Array) -> None:
    """Fill `distances` from one point to those before it. `points` is [point, axis, lane]."""
    own = 3 * WIDTH * point
    for earlier in range(point):
        other = 3 * WIDTH * earlier
        major = load(points, own) - load(points, other)
        minor = load(points, own + WIDTH) - load(points, other + WIDTH)
        third = load(points, own + 2 * WIDTH) - load(points, other + 2 * WIDTH)
        store(distances, earlier * WIDTH, root(major * major + minor * minor + third * third), WIDTH)


def _open_to_earlier(blend: Array, point: int, covariances: Array) -> None:
    """Scale a point's covariances to those before it by one fault's openness. `blend` is [point, side, lane]."""
    own = 2 * WIDTH * point
    for earlier in range(point):
        other = 2 * WIDTH * earlier
        openness = load(blend, own) * load(blend, other) + load(blend, own + WIDTH) * load(blend, other + WIDTH)
        store(covariances, earlier * WIDTH, openness * load(covariances, earlier * WIDTH), WIDTH)


def _solve_loops(
    shapes: Array,
    sills: Array,
    parameters: Array,
    matrices: Array,
    nugget: float,
    ceiling: float,
    offsets: Array,
    counts: Array,
    diagonal: Array,
    shares: Array,
    covariances: Array,
    solutions: Array,
) -> None:
    targets, sides, size = solutions.shape
    # WIDTH systems are solved side by side, one in each lane of the vectors.
    # Rows below `size` hold the lower triangle of C, row `size` holds c, and the rest hold F.
    flat = aligned_doubles((size + sides) * size * WIDTH).reshape((size + sides, size * WIDTH))
    system = flat.reshape((size + sides, size, WIDTH))
    points = aligned_doubles(len(shapes) * (size + 1) * 3 * WIDTH).reshape((len(shapes), size + 1, 3, WIDTH))
    plain = aligned_doubles(3 * size * WIDTH)
    distances, blend = aligned_doubles(size * WIDTH), np.empty((size + 1, 2, WIDTH))
    for first in range(0, targets, WIDTH):
        for lane in range(WIDTH):
            _into_lane(offsets[min(first + lane, targets - 1)].reshape(3 * size), lane, plain)
        for part in range(len(shapes)):
            _reduce(plain, matrices[part], size, points[part])
        for row in range(size + 1):
            flat[row, : row * WIDTH] = ceiling - nugget
            for part in range(len(shapes)):
                _distances_to_earlier(points[part], row, distances)
                subtract_structure(shapes[part], sills[part], parameters[part], distances[: row * WIDTH], flat[row])
        for fault in range(shares.shape[2]):
            for lane in range(WIDTH):
                target = min(first + lane, targets - 1)
                for point in range(size + 1):
                    blend[point, 0, lane] = shares[target, point, fault, 0]
                    blend[point, 1, lane] = shares[target, point, fault, 1]
            for row in range(size + 1):
                _open_to_earlier(blend, row, flat[row])
        for lane in range(WIDTH):
            target = min(first + lane, targets - 1)
            for point in range(size):
                used = point < counts[target]
                system[point, point, lane] = diagonal[target, point]
                if not used:
                    for column in range(point):
                        system[point, column, lane] = 0.0
                    system[size, point, lane] = 0.0
                elif not (offsets[target, point, 0] or offsets[target, point, 1] or offsets[target, point, 2]):
                    system[size, point, lane] += nugget
                covariances[target, point] = system[size, point, lane]
                for side in range(1, sides):
                    system[size + side, point, lane] = solutions[target, side, point] if used else 0.0
        factor(system, size)
        for side in range(sides):
            _substitute_back(system, size, size + side)
            for lane in range(min(WIDTH, targets - first)):
                for point in range(size):
                    solutions[first + lane, side, point] = system[size + side, point, lane]


SOLVE = Kernel(
    _solve_loops,
    _solve_arrays,
    helpers=(
        *SHAPE_HELPERS,
        aligned_doubles,
        _into_lane,
        _reduce,
        _distances_to_earlier,
        _open_to_earlier,
        factor,
        _substitute_back,
    ),
    seconds=2.5,
)
