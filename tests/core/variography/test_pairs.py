"""Enough samples that the bounds of boxes decide most pairs, against a test of each pair in whole numbers."""

import numpy as np
import pytest

from wellgrid.core import Wells
from wellgrid.core.common.feedback import DEFAULT_FEEDBACK
from wellgrid.core.compute.backend import Kernel
from wellgrid.core.compute.vectors import add_four
from wellgrid.core.variography.classes import OMNIDIRECTIONAL, Direction, Lags
from wellgrid.core.variography.experimental import Estimator, experimental_variograms
from wellgrid.core.variography.pairs import PairFinder

GENERATOR = np.random.default_rng(0)
GRID = np.indices((40, 17)).reshape(2, -1).T
CLUSTERS = GENERATOR.integers(0, 9, (650, 2)) + GENERATOR.integers(0, 300, (13, 2)).repeat(50, axis=0)  # with repeats
LOGS = np.column_stack([GENERATOR.integers(0, 30, (20, 2)).repeat(33, axis=0), np.tile(np.arange(33), 20)])
PADS = np.tile(np.indices((3, 3)).reshape(2, -1).T, (20, 1)) + GENERATOR.integers(0, 10**6, (20, 2)).repeat(9, axis=0)

# Each direction comes with its rule for the separations east, north and up.
FLAT = {
    Direction(0, 45): lambda x, y, z: y**2 >= x**2,
    Direction(45, 45): lambda x, y, z: x * y >= 0,
    Direction(90, 45, 3): lambda x, y, z: (x**2 >= y**2) & (abs(y) <= 3),
    Direction(): lambda x, y, z: x == x,
    Direction(22.5, 22.5): lambda x, y, z: (x * y >= 0) & (y**2 >= x**2),
    Direction(-45, 30): lambda x, y, z: 2 * (x - y) ** 2 >= 3 * (x**2 + y**2),
}
IN_SPACE = {
    Direction(): lambda x, y, z: x == x,
    Direction(dip=90, tolerance=45): lambda x, y, z: z**2 >= x**2 + y**2,
    Direction(90, 60, 5): lambda x, y, z: (3 * x**2 >= y**2 + z**2) & (y**2 + z**2 <= 25),
    Direction(0, 45, vertical_band=12): lambda x, y, z: (y**2 >= x**2) & (abs(z) <= 12),
    Direction(vertical_band=0): lambda x, y, z: z == 0,
}
CASES = {
    "grid": (GRID, FLAT, Lags(4, 7), 0),
    "grid far from the origin, with many overlapping classes": (GRID, FLAT, Lags(1, 33, 0.75), 6_000_000.1),
    "clusters, with gaps between the classes": (CLUSTERS, FLAT, Lags(40, 5, 12), 0),
    "logs": (LOGS, IN_SPACE, Lags(4, 6), 500_000),
    "pads a million steps apart": (PADS, dict(list(FLAT.items())[:2]), Lags(200_000, 3), 0),
}


def pairs_by_rule(points, direction, rule):
    first, second = np.triu_indices(len(points), 1)
    x, y, z = np.pad(points[second] - points[first], [(0, 0), (0, 3 - points.shape[1])]).astype(np.int64).T
    squares = x**2 + y**2 + (direction.measure == "space") * z**2
    held = rule(x, y, z) & (squares > 0)
    return first[held], second[held], squares[held]


@pytest.mark.parametrize("case", CASES)
def test_classes_equal_a_test_of_each_pair(backend, case):
    points, rules, lags, origin = CASES[case]
    generator = np.random.default_rng(1)
    wells = Wells(points + float(origin), 1e6 + generator.lognormal(size=len(points)).round(2))
    weights = generator.uniform(0.5, 2, len(points))
    found = [experimental_variograms(wells, lags, list(rules), Estimator(number)) for number in range(3)]
    found.append(experimental_variograms(wells, lags, list(rules), weights=weights))
    for (direction, rule), *variograms in zip(rules.items(), *found):
        first, second, squares = pairs_by_rule(points, direction, rule)
        rows = []
        for low, high in np.square(lags.bounds).round(6).T:
            if count := len(held := np.flatnonzero((squares > low) & (squares <= high))):
                differences = np.abs(wells.values[first[held]] - wells.values[second[held]])
                matheron, roots = np.mean(differences**2) / 2, np.sqrt(differences).mean()
                weighted = np.average(differences**2, weights=weights[first[held]] * weights[second[held]]) / 2
                robust = roots**4 / (0.914 + 0.988 / count), 1.099 * np.median(differences) ** 2
                rows.append([count, np.sqrt(squares[held]).mean(), matheron, *robust, weighted])
        counts, distances, *gammas = np.transpose(rows)
        for variogram, expected in zip(variograms, gammas):
            assert variogram.pairs.dtype == np.int64
            assert variogram.pairs.tolist() == counts.tolist()
            np.testing.assert_allclose(variogram.gammas, expected, rtol=1e-11)
        for variogram in variograms[:3]:
            np.testing.assert_allclose(variogram.distances, distances, rtol=1e-9)


@pytest.mark.parametrize("case", ["grid", "logs"])
def test_windows_equal_a_test_of_each_pair(backend, case):
    points, rules, lags, origin = CASES[case]
    wells = Wells(points + float(origin), np.random.default_rng(1).normal(size=len(points)))
    found = experimental_variograms(wells, lags, list(rules), Estimator.MW1)
    for (direction, rule), variogram in zip(rules.items(), found):
        first, second, squares = pairs_by_rule(points, direction, rule)
        for size, gamma, count in zip(variogram.distances, variogram.gammas, variogram.pairs):
            ends = np.array([first, second])[:, squares <= size**2]
            neighbors = np.bincount(ends.ravel())
            sums = np.bincount(ends.ravel(), np.tile(np.subtract(*wells.values[ends]) ** 2, 2))
            assert count == ends.shape[1]
            assert gamma == pytest.approx(np.mean(sums[neighbors > 0] / neighbors[neighbors > 0]) / 2, rel=1e-11)


def test_listed_pairs_are_those_within_reach_once_each():
    finder = PairFinder(GRID.astype(float), [OMNIDIRECTIONAL], np.array([0.0, 2, 5, 25]))
    lists = finder.total(list, lambda pairs, kept: kept.append(pairs), DEFAULT_FEEDBACK)
    one, other, bins, distances = map(np.concatenate, zip(*lists))
    ends = np.sort(finder.order[np.array([one, other])], axis=0)
    order = np.lexsort(ends[::-1])
    first, second, squares = pairs_by_rule(GRID, OMNIDIRECTIONAL, lambda x, y, z: x**2 + y**2 <= 625)
    np.testing.assert_array_equal(ends[:, order], [first, second])
    np.testing.assert_array_equal(bins[order], np.searchsorted([4, 25], squares))
    np.testing.assert_allclose(distances[order], np.sqrt(squares), rtol=1e-15)


def test_the_cost_follows_the_pairs_within_reach():
    points = np.random.default_rng(0).uniform(0, 1, (20_000, 2))
    everything, near = (PairFinder(points, [OMNIDIRECTIONAL], np.array([0, reach])).cost([]) for reach in (2.0, 0.02))
    assert everything.is_large
    assert not near.is_large
    assert not PairFinder(points[:1000], [OMNIDIRECTIONAL], np.array([0, 2.0])).cost([], passes=2).is_large


def add_some(array):
    add_four(array, 1, 1.0, 2.0, 3.0, 4.0)


def test_four_numbers_are_added_in_place(backend):
    array = np.ones((2, 3))
    Kernel(add_some, add_some)(array)
    assert array.tolist() == [[1, 2, 3], [4, 5, 1]]
