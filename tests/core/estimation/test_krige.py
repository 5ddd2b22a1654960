import numpy as np
import pytest
from scipy import stats

from wellgrid.core import (
    Grid,
    InputError,
    Trend,
    Wells,
    above,
    at_least,
    between,
    krige,
    parse_model,
    simulate,
    summarize,
)
from wellgrid.core.estimation.indicators import correct_order_relations
from wellgrid.core.kriging.neighborhood import Search
from wellgrid.core.kriging.selection import Neighborhood
from wellgrid.core.kriging.validation import leave_one_out
from wellgrid.tests.support import covariances, gaussian_wells, universal_kriging

MODEL = parse_model("0.1 nugget + 0.9 spherical(400, 200, 30, azimuth=30)")
PEER = 'vgm(0.9, "Sph", 400, 0.1, anis = c(30, 0, 0, 0.5, 0.075))'
GRID = Grid.covering((0, 0, 1000, 1000), 50)
WELLS = gaussian_wells(MODEL, 50)


@pytest.mark.parametrize("neighbors", [0, 14])
@pytest.mark.parametrize(
    ("options", "formula", "more"),
    [
        ({}, "v ~ 1", ""),
        ({"method": "simple", "mean": 0.4}, "v ~ 1", ", beta = 0.4"),
        ({"method": "universal"}, "v ~ x + y + z", ""),
        (
            {"method": "external drift", "trend": Trend(covariate=lambda at: np.sin(at[:, 0] / 200))},
            "v ~ sin(x / 200)",
            "",
        ),
        ({"block": (80, 40, 8)}, "v ~ 1", ", block = block"),
        ({"method": "universal", "block": (80, 40, 8)}, "v ~ x + y + z", ", block = block"),
    ],
)
def test_kriging_in_3d_equals_gstat(gstat, use_backend, feedback, options, formula, more, neighbors):
    # gstat finds neighbors by plain distance, so a moving neighborhood is compared under a round model.
    model, peer = (
        (parse_model("0.1 nugget + 0.9 exponential(600)"), 'vgm(0.9, "Exp", 200, 0.1)') if neighbors else (MODEL, PEER)
    )
    wells = gaussian_wells(model, 70, size=(1000, 1000, 60))
    expected = gstat(
        f"""targets <- expand.grid(z = c(7, 33), y = seq(-90, 1100, 170), x = seq(-90, 1100, 170))[, 3:1]
        coordinates(targets) <- ~ x + y + z
        block <- expand.grid(x = c(-30, -10, 10, 30), y = c(-15, -5, 5, 15), z = c(-3, -1, 1, 3))
        found <- krige({formula}, wells, targets, {peer}, nmax = {neighbors or "Inf"}{more}, debug.level = 0)
        result <- cbind(coordinates(found), found@data)""",
        wells,
    )
    for backend in ("numba", "numpy"):
        use_backend(backend)
        found = krige(wells, expected[:, :3], model, neighbors=neighbors, feedback=feedback, **options)
        np.testing.assert_allclose(found["estimate"], expected[:, 3], rtol=0, atol=1e-6)
        np.testing.assert_allclose(found["stddev"] ** 2, expected[:, 4], rtol=0, atol=1e-6)


def test_universal_kriging_on_a_line_equals_a_plain_solve(feedback):
    wells, targets = gaussian_wells(MODEL, 12, size=[1000]), np.linspace(-100, 1100, 9)[:, None]
    drifts = (np.column_stack([np.ones(len(each)), each]) for each in (wells.coordinates, targets))
    found = krige(wells, targets[:, 0], MODEL, method="universal", feedback=feedback)
    np.testing.assert_allclose(
        [found["estimate"], found["stddev"] ** 2], universal_kriging(MODEL, wells, targets, *drifts), atol=1e-9
    )


def test_skipping_samples_out_of_range_changes_nothing(backend, feedback):
    model, grid = (
        parse_model("0.1 nugget + 0.6 spherical(90, 40, azimuth=50) + 0.3 cubic(60)"),
        Grid.covering((0, 0, 1000, 700), 7),
    )
    wells = gaussian_wells(model, 200)
    found = krige(wells, grid, model, feedback=feedback)
    expected = universal_kriging(model, wells, grid.centers(), np.ones((200, 1)), np.ones((grid.cell_count, 1)))
    np.testing.assert_allclose([found["estimate"].ravel(), found["stddev"].ravel() ** 2], expected, atol=1e-9)


@pytest.mark.parametrize("neighbors", [0, 8])
@pytest.mark.parametrize("method", ["ordinary", "simple", "universal", "multi-Gaussian"])
@pytest.mark.parametrize("model", [MODEL, None])
def test_an_estimate_on_a_well_is_that_well(feedback, model, method, neighbors):
    grid, cells = Grid.covering((500_000.1, 9_000_000.7, 501_000, 9_001_000), 33.3), np.arange(3, 900, 41)
    wells = Wells(grid.centers()[cells].round(6), np.round(0.12 + 0.02 * np.sin(cells), 2))
    found = krige(
        wells,
        grid,
        model and model.with_sill(2e-4),
        method=method,
        neighbors=neighbors,
        thresholds=[above(0.12), at_least(0.12)],
        feedback=feedback,
    )
    bands = {name: values.ravel()[cells] for name, values in found.items()}
    np.testing.assert_allclose(next(iter(bands.values())), wells.values, atol=1e-9)
    assert (bands["stddev"] == 0).all()
    if method == "multi-Gaussian":
        assert (bands["P(>0.12)"] == (wells.values > 0.12)).all()
        assert (bands["P(>=0.12)"] == (wells.values >= 0.12)).all()


@pytest.mark.parametrize(
    "case",
    [
        pytest.param("given", marks=pytest.mark.slow),
        "automatic",
        pytest.param("trend", marks=pytest.mark.slow),
        pytest.param("zeros", marks=pytest.mark.slow),
    ],
)
def test_multi_gaussian_kriging_is_simulation_without_the_noise(feedback, case):
    values = np.maximum(WELLS.values, 0) if case == "zeros" else np.exp(0.7 * WELLS.values)
    wells = WELLS.with_values(values + (case == "trend") * WELLS.coordinates[:, 0] / 300)
    model, trend = None if case == "automatic" else MODEL, Trend(int(case == "trend"))
    thresholds = [above(0), above(1.1), between(0.5, 2)]
    kriged = krige(wells, GRID, model, method="multi-Gaussian", trend=trend, thresholds=thresholds, feedback=feedback)
    sampled = summarize(
        simulate(wells, GRID, model, realizations=16_000, trend=trend, feedback=feedback),
        thresholds=thresholds,
        feedback=feedback,
    )
    assert list(kriged) == list(sampled)
    for name, expected in sampled.items():
        assert np.sqrt(np.mean((kriged[name] - expected) ** 2)) < (
            0.01 if "P" in name else 0.04 * sampled["stddev"].mean()
        )


@pytest.mark.parametrize("neighbors", [0, 49])
def test_measurement_errors_are_on_the_diagonal_only(backend, feedback, neighbors):
    errors = np.linspace(0, 1, 50)
    targets = np.vstack([WELLS.coordinates[[0, 30]], [[500, 500]]])
    found = krige(
        Wells(WELLS.coordinates, WELLS.values, errors=errors),
        targets,
        MODEL,
        method="simple",
        mean=0,
        neighbors=neighbors,
        feedback=feedback,
    )
    cross = covariances(MODEL, WELLS.coordinates, targets)
    weights = np.linalg.solve(covariances(MODEL, WELLS.coordinates, WELLS.coordinates) + np.diag(errors**2), cross)
    expected = WELLS.values @ weights, 1 - (weights * cross).sum(axis=0)
    np.testing.assert_allclose([found["estimate"], found["stddev"] ** 2], expected, atol=2e-3 if neighbors else 1e-9)
    assert found["stddev"][0] == 0 < found["stddev"][1] < errors[30]


def test_repeats_are_weighted_by_their_precision(feedback):
    wells = Wells([[0, 0], [0, 0], [900, 0]], [1.0, 6.0, 0.0], errors=[1.0, 2.0, 0.0])
    found = krige(wells, [[0, 0]], parse_model("1e6 spherical(10)"), method="simple", mean=0, feedback=feedback)
    assert (found["estimate"][0], found["stddev"][0] ** 2) == pytest.approx((2, 0.8), rel=1e-5)


def test_cells_out_of_reach_are_counted_and_negative_estimates_called_out(feedback):
    found = krige(WELLS, GRID, parse_model("1 spherical(400)"), radius=60, feedback=feedback)
    out_of_reach = np.linalg.norm(GRID.centers()[:, None] - WELLS.coordinates, axis=2).min(axis=1) > 60
    assert (np.isnan(found["estimate"]).ravel() == out_of_reach).all()
    assert feedback.warned(f"Cells left as NoData: {out_of_reach.sum()} of 400")
    assert not feedback.warned("No well is negative")
    krige(
        WELLS.with_values(np.exp(3 * WELLS.values)), GRID, parse_model("1 nugget + 900 cubic(500)"), feedback=feedback
    )
    assert feedback.warned("No well is negative, but")


def test_too_few_neighbors_for_a_drift_give_no_estimate(feedback):
    assert np.isnan(krige(WELLS, GRID, MODEL, method="universal", neighbors=2, feedback=feedback)["estimate"]).all()


def test_a_smooth_model_on_close_wells_does_not_overshoot(feedback):
    wells = gaussian_wells(parse_model("0.01 nugget + 1 gaussian(500)"), 200)
    found = krige(wells, GRID, parse_model("1 gaussian(5000)"), feedback=feedback)["estimate"]
    assert np.abs(found).max() < 2 * np.abs(wells.values).max()
    assert feedback.warned("regularized")


def test_sectors_take_the_nearest_of_each_quadrant():
    points = np.vstack([np.random.default_rng(0).uniform(1, 20, (15, 2)), WELLS.coordinates - 500])
    neighborhood = Neighborhood(Wells(points, points[:, 0]), parse_model("1 spherical(900)"), Search(8, sectors=4))
    indices, counts = neighborhood.around(np.zeros((1, 2)), np.zeros((1, 0)))
    quadrants, order = (points > 0) @ [1, 2], np.argsort(np.linalg.norm(points, axis=1))
    assert set(indices[0, : counts[0]]) == {index for each in range(4) for index in order[quadrants[order] == each][:2]}


def deviated_logs():
    depths = np.arange(0, 30, 0.15)
    paths = [np.column_stack([x + 2 * depths, y - depths, depths]) for x, y in WELLS.coordinates[:12]]
    return Wells(np.vstack(paths), np.repeat(np.arange(12.0), len(depths)), np.repeat(np.arange(12), len(depths)))


def test_a_cap_takes_the_nearest_samples_of_the_nearest_wells():
    logs, target = deviated_logs(), np.array([[480.0, 530, 11]])
    model = parse_model("1 spherical(900, 900, 20)")
    indices, counts = Neighborhood(logs, model, Search(12, per_well=3)).around(target, np.zeros((1, 0)))
    order = np.argsort(model.structures[0].anisotropy.reduced_distance(logs.coordinates - target))
    allowed = [
        index for place, index in enumerate(order) if np.sum(logs.values[order[:place]] == logs.values[index]) < 3
    ]
    assert indices[0, : counts[0]].tolist() == allowed[:12]


def test_dense_logs_do_not_crowd_out_the_other_wells(feedback):
    logs, model = deviated_logs(), parse_model("0.1 nugget + 0.9 spherical(900, 900, 20)")
    targets = np.column_stack([GRID.centers(), np.full(400, 15)])
    capped, crowded = (
        krige(logs, targets, model, neighbors=24, per_well=each, feedback=feedback)["estimate"] for each in (None, 0)
    )
    assert (
        np.mean(np.abs(crowded - np.round(crowded)) < 1e-6)
        > 0.7
        > 0.05
        > np.mean(np.abs(capped - np.round(capped)) < 1e-6)
    )
    assert any("are taken from each" in note for note in feedback.notes)
    hidden = leave_one_out(logs, model, None, Search(12, per_well=3))
    others = logs.subset(np.flatnonzero(logs.values != 0))
    expected = krige(others, logs.coordinates[:200], model, neighbors=12, per_well=3, feedback=feedback)["estimate"]
    np.testing.assert_allclose(hidden.estimates[:200], expected, atol=1e-9)


def test_order_relations_are_corrected_as_in_gslib():
    corrected = correct_order_relations(np.array([[-0.1], [0.4], [0.2], [0.7], [1.2], [0.9]]))
    assert corrected[:, 0] == pytest.approx([0, 0.3, 0.3, 0.7, 0.95, 0.95])


def test_kriged_intervals_hold_under_the_automatic_fit(feedback):
    inside = []
    for seed in range(25):
        field = gaussian_wells(parse_model("0.1 nugget + 0.9 exponential(500)"), 120, seed)
        found = krige(field.subset(np.arange(20)), field.coordinates[20:], feedback=feedback)
        inside.append(np.abs(found["estimate"] - field.values[20:]) < stats.norm.ppf(0.9) * found["stddev"])
    assert 0.76 < np.mean(inside) < 0.86


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ({"method": "best"}, "not one of the choices: ordinary"),
        ({"method": "external drift"}, "needs that raster"),
        ({"method": "multi-Gaussian", "block": (5, 5)}, "is for points"),
        ({"block": (5, 5, 5)}, "one for each of the 2"),
        ({"block": (0, 0)}, "a side above 0"),
        ({"sectors": 0}, "from 1 to 16"),
    ],
)
def test_bad_requests_are_explained(feedback, options, words):
    with pytest.raises(InputError, match=words):
        krige(WELLS, GRID, MODEL, feedback=feedback, **options)
