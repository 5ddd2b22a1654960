import numpy as np
import pytest

from wellgrid.core import Grid, Wells, krige, parse_model
from wellgrid.core.common.errors import ModelError
from wellgrid.core.kriging import shared_arrays
from wellgrid.core.kriging.engine import MovingKriging, Targets
from wellgrid.core.kriging.neighborhood import Search
from wellgrid.core.kriging.selection import Neighborhood
from wellgrid.core.kriging.shared import SharedSystems
from wellgrid.tests.support import Recorder, covariances, simple_kriging

SPHERICAL = "0.1 nugget + 0.9 spherical(300)"
GRID = Grid.covering((0, 0, 335, 155), 5)


def scattered_wells(grid):
    """Some lie on the centers of cells, and a third have a measurement error."""
    generator, count = np.random.default_rng(0), 150
    points = generator.uniform(-100, 500, (count, 3))[:, : grid.dimensions] / [1, 1, 20][: grid.dimensions]
    points[:10] = grid.centers()[::101][:10]
    return Wells(
        points, np.sin(points[:, 0] / 90) + generator.normal(0, 0.3, count), errors=0.2 * (np.arange(count) % 3 == 0)
    )


def targets_at(points, drift):
    return Targets(points, drift, np.zeros((len(points), 0)), np.full(len(points), -1))


@pytest.fixture
def solved(monkeypatch):
    """Lists how many targets each call solved in groups."""
    counts, original = [], SharedSystems.krige

    def watched(*arguments):
        found = original(*arguments)
        counts.append(np.isfinite(found[1]).sum())
        return found

    monkeypatch.setattr(SharedSystems, "krige", watched)
    return counts


@pytest.mark.parametrize(
    ("text", "setting", "options"),
    [
        (SPHERICAL, "", {"neighbors": 32}),
        ("1 exponential(400, 100, azimuth=30) + 0.5 cubic(200)", "", {"neighbors": 9, "method": "simple", "mean": 0.3}),
        ("0.2 nugget + 1 matern(300, 200, 20, smoothness=1.5)", "layers", {"neighbors": 20}),
        ("0.2 nugget + 1 matern(300, smoothness=0.8)", "", {"neighbors": 8}),
        (SPHERICAL, "", {"neighbors": 6, "radius": 70}),
        (SPHERICAL, "", {"radius": 55}),
        ("0.1 nugget + 0.9 gaussian(300)", "", {"neighbors": 12, "sectors": 4}),
        ("0.1 nugget + 0.01 power(1, exponent=1.2)", "", {"neighbors": 12}),
        (SPHERICAL, "", {"neighbors": 12, "method": "universal"}),
        (SPHERICAL, "", {"neighbors": 12, "block": 30, "discretization": 2}),
        (SPHERICAL, "faults", {"neighbors": 12}),
        (SPHERICAL, "faults", {"neighbors": 12, "radius": 120, "block": 10, "discretization": 2}),
        ("1 nugget", "", {"neighbors": 1}),
    ],
)
def test_shared_systems_equal_those_solved_one_by_one(text, setting, options, backend, solved, monkeypatch):
    model, grid = parse_model(text), GRID.layered(0, 20, 2) if setting == "layers" else GRID
    wells = scattered_wells(grid)
    if setting == "faults":
        wells = wells.with_faults([np.array([[100.0, -900], [160, 90]]), np.array([[250.0, -900], [290, 900]])])
    quick = krige(wells, grid, model, **options, feedback=Recorder())
    assert sum(solved) > 0.7 * grid.cell_count
    monkeypatch.setattr(Neighborhood, "groups", lambda *_: None)
    for name, plain in krige(wells, grid, model, **options, feedback=Recorder()).items():
        np.testing.assert_allclose(quick[name], plain, rtol=1e-9, atol=1e-9 if "power" in text else 1e-11)


@pytest.mark.parametrize("entries", [5_000, 1_000_000])
def test_a_nearly_singular_model_equals_a_plain_solve_in_batches_of_any_size(entries, backend, solved, monkeypatch):
    monkeypatch.setattr(shared_arrays, "_ENTRIES_AT_ONCE", entries)
    model, points = parse_model("1 gaussian(300)"), np.random.default_rng(1).uniform(100, 200, (700, 2))
    wells = Wells(coordinates := scattered_wells(GRID).coordinates, np.sin(coordinates[:, 0] / 90))
    found = np.array(
        MovingKriging(model, wells, np.ones((150, 0)), None, None, Search(24))(targets_at(points, points[:, :0]))
    )
    assert solved[0] >= len(points)
    for target in range(0, 700, 23):
        near = wells.subset(np.argsort(np.linalg.norm(coordinates - points[target], axis=1))[:24])
        assert np.linalg.cond(covariances(model, near.coordinates, near.coordinates)) > 1e7
        np.testing.assert_allclose(
            found[:, target], np.ravel(simple_kriging(model, near, points[[target]])), atol=1e-10
        )


def test_several_columns_are_kriged_with_the_same_weights(backend, solved):
    wells, points = scattered_wells(GRID), GRID.centers()
    kriging = MovingKriging(parse_model(SPHERICAL), wells, np.ones((150, 1)), None, None, Search(12))
    targets = targets_at(points, np.ones((len(points), 1)))
    targets.on_sample[:1000:101] = np.arange(10)
    columns = np.column_stack([wells.values, wells.coordinates])
    found = kriging.of_values(targets, columns)
    expected = kriging.from_neighbors(targets, kriging.neighborhood.around(points, targets.sides), columns)
    assert solved[0] >= len(points)
    np.testing.assert_allclose(np.column_stack(found), np.column_stack(expected), atol=1e-10)


def test_a_drift_that_differs_only_by_rounding_gives_no_estimate(backend, solved):
    wells, points = scattered_wells(GRID), GRID.centers() + 1
    drift = np.column_stack([np.ones(150), 1 + 1e-15 * np.random.default_rng(2).normal(size=150)])
    at_targets = np.ones((len(points), 2))
    at_targets[:100, 1] = 2
    found = MovingKriging(parse_model(SPHERICAL), wells, drift, None, None, Search(12))(targets_at(points, at_targets))
    assert solved
    assert np.isnan(found.estimates[:100]).all()


def test_a_singular_system_is_refused(backend):
    wells, points = scattered_wells(GRID), GRID.centers() + 1
    kriging = MovingKriging(parse_model("1 gaussian(1000000)"), wells, np.ones((150, 1)), None, None, Search(24))
    with pytest.raises(ModelError, match="singular"):
        kriging(targets_at(points, np.ones((len(points), 1))))
