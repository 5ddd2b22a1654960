import math

import numpy as np
import pytest

from wellgrid.core import Grid, parse_model
from wellgrid.core.kriging.groups import GroupIndex
from wellgrid.core.kriging.neighborhood import search_metric

GENERATOR = np.random.default_rng(0)
CELLS = Grid.covering((0, 0, 200, 120), 4).centers()
SCATTERED = GENERATOR.uniform(-200, 400, (200, 3))
LAYOUTS = {
    "scattered": (SCATTERED[:, :2], CELLS),
    "lattice, with ties": (Grid.covering((-218, -218, 382, 382), 40).centers(), CELLS),
    "cluster": (np.vstack([SCATTERED[:150, :2] / 50 + 30, SCATTERED[150:, :2]]), CELLS),
    "fewer than asked": (SCATTERED[:5, :2], CELLS),
    "on a line": (SCATTERED[:, :2] * [1, 0], np.linspace([0, 5], [150, 5], 1000)),
    "3-D": (SCATTERED, GENERATOR.uniform(0, 40, (1000, 3))),
    "one place": (SCATTERED[:, :2], np.full((300, 2), 7.0)),
}


@pytest.mark.parametrize("layout", LAYOUTS)
@pytest.mark.parametrize(("most", "radius"), [(1, math.inf), (13, math.inf), (13, 100), (64, 60)])
def test_groups_find_the_samples_that_single_targets_find(layout, most, radius, backend):
    samples, targets = LAYOUTS[layout]
    model = parse_model("1 spherical(300, 200, azimuth=30)" if layout == "scattered" else "1 spherical(300)")
    index = GroupIndex(samples, search_metric(model, samples.shape[1]))
    order, size = index.groups(targets, most, radius)
    assert set(order) == set(range(len(targets)))
    found = index.nearest_sets(targets[order], size, most, radius, most)
    assert 0 <= found.indices.min() <= found.indices.max() < len(samples)
    for start in range(0, len(order), 200):  # too few to share a search
        expected = index.nearest(targets[order[start : start + 200]], most, radius)
        for target, (indices, count) in enumerate(zip(*expected), start):
            assert set(found.indices[target, : found.counts[target]]) == set(indices[:count])


def test_groups_are_compact_and_grow_with_the_distance_between_samples():
    cells, sizes = Grid.covering((0, 0, 64, 64), 1).centers(), []
    for spacing in (4, 12, 200):
        samples = np.random.default_rng(1).uniform(-20, 20, (1600, 2)) * spacing + 32
        order, size = GroupIndex(samples, np.eye(2)).groups(cells, 32, math.inf)
        assert np.ptp(cells[order].reshape(-1, size, 2), axis=1).max() < 1.5 * math.sqrt(size)
        sizes.append(size)
    assert sizes[0] < sizes[1] < sizes[2]


def test_targets_far_apart_are_not_grouped():
    assert (
        GroupIndex(np.random.default_rng(1).uniform(0, 200, (20_000, 2)), np.eye(2)).groups(CELLS, 16, math.inf) is None
    )
