"""The twin kernels that build and solve many small kriging systems."""

from __future__ import annotations

import numpy as np

from ..arrays import Array, in_three_dimensions
from ..compute.backend import Twins
from ..compute.vectors import WIDTH, load, root, store
from ..variogram.models import Model
from .terms import SHAPE_HELPERS, Terms, structure_values, subtract_structure


def solve_systems(model: Model, ceiling: float, offsets: Array, counts: Array, drift: Array) -> tuple[Array, Array]:
    """Solves C x = c and C X = F for each target, under the covariance `ceiling` − γ.

    `offsets[target, neighbor]` leads from the target to a neighbor, and only the first `counts[target]` are used.
    `drift[target, term, neighbor]` is F. Returns c, and the solutions with x before X, all 0 where unused.
    """
    terms = Terms.of(model, offsets.shape[-1])
    covariances = np.zeros(offsets.shape[:2])
    solutions = np.zeros((len(offsets), 1 + drift.shape[1], offsets.shape[1]))
    solutions[:, 1:] = drift
    solve = SOLVE if terms.can_compile else SOLVE.arrays
    points = in_three_dimensions(offsets)
    solve(*terms, float(model.nugget), float(ceiling), points, counts.astype(np.int64), covariances, solutions)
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
    covariances: Array,
    solutions: Array,
) -> None:
    size = offsets.shape[1]
    # Targets along the last axis, so that picking pairs copies whole rows. The last point is the target.
    points = np.zeros((3, size + 1, len(offsets)))
    points[:, :size] = offsets.transpose(2, 1, 0)
    later, earlier = np.tril_indices(size + 1, -1)
    pairs = np.full((len(later), len(offsets)), ceiling - nugget)
    for shape, sill, parameter, matrix in zip(shapes, sills, parameters, matrices):
        squares = np.zeros_like(pairs)
        for row in matrix:
            along = row[0] * points[0] + row[1] * points[1] + row[2] * points[2]
            if along.any():
                difference = along[later]
                difference -= along[earlier]
                squares += np.square(difference, out=difference)
        pairs -= sill * structure_values(shape, parameter, np.sqrt(squares, out=squares))
    used = np.arange(size) < counts[:, None]
    covariances[:] = (pairs[-size:].T + nugget * ~offsets.any(axis=2)) * used
    pairs[:-size] *= later[:-size, None] < counts
    systems = np.full((size, size, len(offsets)), ceiling)
    systems[later[:-size], earlier[:-size]] = systems[earlier[:-size], later[:-size]] = pairs[:-size]
    solutions[:, 0] = covariances
    solutions *= used[:, None]
    try:
        solutions[:] = np.linalg.solve(systems.transpose(2, 0, 1), solutions.transpose(0, 2, 1)).transpose(0, 2, 1)
    except np.linalg.LinAlgError:
        solutions[:] = np.nan


def _factor(system: Array, size: int) -> None:
    """Cholesky in place, with the inverse on the diagonal. Rows past `size` come out forward-substituted."""
    stride = size * WIDTH
    for column in range(size):
        pivot_row, place = column * stride, column * WIDTH
        for row in range(column * stride, len(system) * stride, stride):
            total = load(system, row + place)
            for inner in range(0, place, WIDTH):
                total = total - load(system, row + inner) * load(system, pivot_row + inner)
            result = 1.0 / root(total) if row == pivot_row else total * load(system, pivot_row + place)
            store(system, row + place, result, WIDTH)


def _substitute_back(system: Array, size: int, row: int) -> None:
    stride = size * WIDTH
    for column in range(size - 1, -1, -1):
        place = column * WIDTH
        total = load(system, row * stride + place)
        for inner in range(column + 1, size):
            total = total - load(system, row * stride + inner * WIDTH) * load(system, inner * stride + place)
        store(system, row * stride + place, total * load(system, column * stride + place), WIDTH)


def _distances_to_earlier(points: Array, point: int, distances: Array) -> None:
    """`points` is [point, axis, lane]."""
    own = 3 * WIDTH * point
    for earlier in range(point):
        other = 3 * WIDTH * earlier
        major = load(points, own) - load(points, other)
        minor = load(points, own + WIDTH) - load(points, other + WIDTH)
        third = load(points, own + 2 * WIDTH) - load(points, other + 2 * WIDTH)
        store(distances, earlier * WIDTH, root(major * major + minor * minor + third * third), WIDTH)


def _solve_loops(
    shapes: Array,
    sills: Array,
    parameters: Array,
    matrices: Array,
    nugget: float,
    ceiling: float,
    offsets: Array,
    counts: Array,
    covariances: Array,
    solutions: Array,
) -> None:
    targets, sides, size = solutions.shape
    # WIDTH systems are solved side by side, one in each lane of the vectors.
    # Rows below `size` hold the lower triangle of C, row `size` holds c, and the rest hold F.
    flat = np.empty((size + sides, size * WIDTH))
    system = flat.reshape((size + sides, size, WIDTH))
    points = np.zeros((len(shapes), size + 1, 3, WIDTH))
    distances = np.empty(size * WIDTH)
    for first in range(0, targets, WIDTH):
        for lane in range(WIDTH):
            target = min(first + lane, targets - 1)
            for part in range(len(shapes)):
                for point in range(size):
                    for axis in range(3):
                        points[part, point, axis, lane] = (
                            matrices[part, axis, 0] * offsets[target, point, 0]
                            + matrices[part, axis, 1] * offsets[target, point, 1]
                            + matrices[part, axis, 2] * offsets[target, point, 2]
                        )
        for row in range(size + 1):
            flat[row, : row * WIDTH] = ceiling - nugget
            for part in range(len(shapes)):
                _distances_to_earlier(points[part], row, distances)
                subtract_structure(shapes[part], sills[part], parameters[part], distances[: row * WIDTH], flat[row])
        for lane in range(WIDTH):
            target = min(first + lane, targets - 1)
            for point in range(size):
                used = point < counts[target]
                system[point, point, lane] = ceiling
                if not used:
                    for column in range(point):
                        system[point, column, lane] = 0.0
                    system[size, point, lane] = 0.0
                elif not (offsets[target, point, 0] or offsets[target, point, 1] or offsets[target, point, 2]):
                    system[size, point, lane] += nugget
                covariances[target, point] = system[size, point, lane]
                for side in range(1, sides):
                    system[size + side, point, lane] = solutions[target, side, point] if used else 0.0
        _factor(system, size)
        for side in range(sides):
            _substitute_back(system, size, size + side)
            for lane in range(min(WIDTH, targets - first)):
                for point in range(size):
                    solutions[first + lane, side, point] = system[size + side, point, lane]


SOLVE = Twins(
    _solve_loops,
    _solve_arrays,
    helpers=(*SHAPE_HELPERS, _distances_to_earlier, _factor, _substitute_back),
)
