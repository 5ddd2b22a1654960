"""Ensembles against what theory says of them."""

from dataclasses import replace

import numpy as np
import pytest
from scipy import special, stats

from wellgrid import core
from wellgrid.core import Grid, Wells, above, parse_model, summarize
from wellgrid.core.kriging.neighborhood import Search
from wellgrid.core.simulation.layout import Layout
from wellgrid.core.simulation.plan import Planner
from wellgrid.core.simulation.sequential import draw_fields
from wellgrid.core.stats.decluster import decluster_by_cells
from wellgrid.tests.support import covariances, gaussian_wells, simple_kriging

MODEL = parse_model("0.1 nugget + 0.9 spherical(500, 250, 20, azimuth=30)")
FLAT = Grid.covering((0, 0, 1000, 1000), 25)
LAYERED = Grid.covering((0, 0, 1000, 1000), 62.5).layered(0, 30, 7)
on_each_backend = pytest.mark.parametrize(
    "backend", ["numba", pytest.param("numpy", marks=pytest.mark.slow)], indirect=True
)


@pytest.fixture(params=["sequential", "conditioning"])
def simulate(request):
    """Both methods face the same tests, and the second may not pass by falling back to the first."""

    def by_method(*arguments, feedback, **options):
        ensemble = core.simulate(*arguments, method=request.param, feedback=feedback, **options)
        assert not any("An FFT cannot" in note for note in feedback.notes)
        return ensemble

    return by_method


def assert_within_monte_carlo_error(errors):
    """`errors` are in standard errors. Near cells err together, so their mean square is only roughly 1."""
    assert np.abs(errors).max() < 5
    assert np.sqrt(np.mean(errors**2)) < 1.25


@on_each_backend
@pytest.mark.parametrize(("grid", "size"), [(FLAT, (1000, 1000)), (LAYERED, (1000, 1000, 30))])
@pytest.mark.parametrize("paths", [1, 4])
def test_mean_and_variance_are_those_of_simple_kriging(simulate, backend, feedback, grid, size, paths):
    model, count = MODEL.with_sill(4), 2000
    wells = gaussian_wells(model, 40, size=size)
    wells = wells.with_values(wells.values + 10)
    options = {"realizations": count, "paths": paths, "normal_scores": False, "mean": 10.5, "feedback": feedback}
    values = simulate(wells, grid, model, **options).values.reshape(count, -1).astype(float)
    estimates, variances = simple_kriging(model, wells, grid.centers(), 10.5)
    assert_within_monte_carlo_error((values.mean(axis=0) - estimates) / np.sqrt(variances / count))
    assert_within_monte_carlo_error((values.var(axis=0, ddof=1) / variances - 1) / np.sqrt(2 / count))


@on_each_backend
@pytest.mark.parametrize("mirrored", [False, True])
def test_quantiles_and_probabilities_are_those_of_multi_gaussian_kriging(simulate, backend, feedback, mirrored):
    gaussian, count = gaussian_wells(MODEL, 60), 2000
    wells = gaussian.with_values(np.exp(gaussian.values))
    ensemble = simulate(wells, FLAT, MODEL, realizations=count, mirrored=mirrored, feedback=feedback)
    maps = {name: values.ravel() for name, values in summarize(ensemble, (25, 75), [above(1.2)]).items()}

    order = np.argsort(wells.values)
    shares = decluster_by_cells(wells).weights[order] / 60
    scores, values = special.ndtri(np.cumsum(shares) - shares / 2), wells.values[order]
    estimates, variances = simple_kriging(MODEL, wells.subset(order).with_values(scores), FLAT.centers())
    deviations = np.sqrt(variances)
    # Mirrored pairs are half as many independent draws, at worst.
    independent = count / (1 + mirrored)
    for name, level in (("q25", 0.25), ("median", 0.5), ("q75", 0.75)):
        in_table = (maps[name] > values[0]) & (maps[name] < values[-1])
        levels = special.ndtr((np.interp(maps[name], values, scores) - estimates) / deviations)[in_table]
        assert in_table.mean() > 0.9
        assert_within_monte_carlo_error((levels - level) / np.sqrt(level * (1 - level) / independent))
    expected = special.ndtr((estimates - np.interp(1.2, values, scores)) / deviations)
    standard_errors = np.sqrt((expected * (1 - expected) + 2 / count) / independent)
    assert_within_monte_carlo_error((maps["P(>1.2)"] - expected) / standard_errors)


def test_with_every_neighbor_the_path_is_exact_in_mean_and_covariance(backend, feedback):
    grid, wells = Grid.covering((0, 0, 900, 700), 100), gaussian_wells(MODEL, 9)
    wells.coordinates[0] = [350, 450]
    planner = Planner(Layout(grid, wells, feedback), MODEL, Search(100))
    plan = planner.plan(planner.route(np.random.default_rng(0), feedback), feedback)
    mean, responses = np.zeros((1, 63), np.float32), np.eye(63, dtype=np.float32)
    draw_fields(plan, wells.values[None], mean, feedback)
    draw_fields(plan, np.zeros((63, 9)), responses, feedback)
    centers = grid.centers()
    cross = covariances(MODEL, wells.coordinates, centers)
    explained = cross.T @ np.linalg.solve(covariances(MODEL, wells.coordinates, wells.coordinates), cross)
    np.testing.assert_allclose(mean[0], simple_kriging(MODEL, wells, centers)[0], atol=1e-5)
    np.testing.assert_allclose(responses.T @ responses, covariances(MODEL, centers, centers) - explained, atol=1e-5)


def test_past_the_global_limit_the_mean_is_as_good_as_kriging_from_24_neighbors(simulate, feedback):
    wells = gaussian_wells(MODEL, 2100, size=(3000, 3000))
    options = {"realizations": 2, "mirrored": True, "normal_scores": False, "mean": 0, "feedback": feedback}
    mean = simulate(wells, FLAT, MODEL, **options).values.mean(axis=0).ravel()
    centers = FLAT.centers()
    nearest = np.argsort(MODEL.structures[0].anisotropy.reduced_distance(centers[:, None] - wells.coordinates))[:, :24]
    local = [simple_kriging(MODEL, wells.subset(near), center[None])[0][0] for near, center in zip(nearest, centers)]
    exact = simple_kriging(MODEL, wells, centers)[0]
    assert np.std(mean - exact) < np.std(local - exact) + 1e-6


@pytest.mark.parametrize("normal_scores", [True, False])
@pytest.mark.parametrize("radius", [np.inf, 600])
@pytest.mark.parametrize("grid", [FLAT, LAYERED])
def test_wells_on_cell_centers_are_honored(simulate, backend, feedback, grid, normal_scores, radius):
    cells = np.r_[0, 1, 2, np.random.default_rng(0).choice(np.arange(3, 1600), 30, replace=False)]
    wells = Wells(grid.centers()[cells], np.random.default_rng(1).uniform(0.05, 0.3, 33).round(2))
    options = {"normal_scores": normal_scores, "radius": radius, "feedback": feedback}
    ensemble = simulate(wells, grid, MODEL.with_sill(0.005), realizations=30, **options)
    assert (ensemble.values.reshape(30, -1)[:, cells] == wells.values.astype(np.float32)).all()
    assert (summarize(ensemble)["stddev"].ravel()[cells] == 0).all()
    assert np.abs(ensemble.values).max() < 1


def test_wells_stay_at_their_true_positions(simulate, feedback):
    """Moved to their cell's center, these two would cancel there, and its neighbors would be alike."""
    wells, model = Wells([[410, 450], [490, 450]], [-2, 2]), parse_model("1 spherical(500)")
    grid = Grid.covering((0, 0, 900, 900), 100)
    values = simulate(wells, grid, model, realizations=4000, normal_scores=False, mean=0, feedback=feedback).values
    estimates, variances = simple_kriging(model, wells, grid.centers()[39:42])
    assert values[:, 0, 4, 3:6].mean(axis=0) == pytest.approx(estimates, abs=0.04)
    assert values[:, 0, 4, 3:6].var(axis=0) == pytest.approx(variances, rel=0.08)


@on_each_backend
@pytest.mark.parametrize(
    ("text", "grid"),
    [
        (
            "0.1 nugget + 0.4 spherical(660, 330, azimuth=135) + 0.5 exponential(3000, 600, azimuth=135)",
            Grid.covering((0, 0, 6000, 5000), 25),
        ),
        (
            "2 spherical(660, 532, azimuth=135) + 2.25 spherical(3250, 599, azimuth=135)",
            Grid.covering((0, 0, 6000, 5000), 25),
        ),
        (
            "0.1 nugget + 0.6 spherical(400) + 0.3 spherical(inf, 800, azimuth=45)",
            Grid.covering((0, 0, 6000, 5000), 25),
        ),
        (
            "0.2 nugget + 0.44 exponential(1600, 800, 30, azimuth=135) + 0.36 spherical(1600, 800, 30, azimuth=135)",
            Grid.covering((0, 0, 5000, 5000), 100).layered(0, 100, 25),
        ),
    ],
)
def test_an_anisotropic_nested_variogram_is_reproduced_within_5_percent(simulate, backend, feedback, text, grid):
    model = parse_model(text)
    # Far away, because near wells would rightly pull the variogram toward their own.
    distant = Wells([[-1e6, 1e6, 0][: grid.dimensions]], [0])
    values = simulate(distant, grid, model, realizations=160, normal_scores=False, mean=0, feedback=feedback).values
    for direction in [(0, 0, 1), (0, 1, 0), (0, 1, 1), (0, 1, -1), (1, 0, 0)][: 2 + grid.dimensions]:
        for lag in (1, 2, 3, 5, 9, 16, 31, 60):
            step = lag * np.array(direction)
            if (2 * np.abs(step) <= grid.shape).all():
                heads = (slice(None), *(slice(max(by, 0), size + min(by, 0)) for by, size in zip(step, grid.shape)))
                tails = (slice(None), *(slice(max(-by, 0), size - max(by, 0)) for by, size in zip(step, grid.shape)))
                gamma = np.mean(np.square(values[heads] - values[tails]), dtype=float) / 2
                assert gamma == pytest.approx(model.semivariance(grid.displacement(step)), abs=0.05 * model.sill)


def test_the_histogram_is_reproduced(simulate, feedback):
    model = parse_model("0.1 nugget + 0.9 spherical(80)")
    gaussian = gaussian_wells(model, 300)
    wells = gaussian.with_values(np.exp(2 * gaussian.values))
    values = simulate(wells, FLAT, model, feedback=feedback).values
    assert values.min() >= 0
    assert stats.ks_2samp(values.ravel(), wells.values).statistic < 0.04


@pytest.mark.slow
def test_wells_around_a_small_grid_count_as_in_kriging(simulate, feedback):
    wells, grid, count = gaussian_wells(MODEL, 60), Grid.covering((400, 400, 600, 600), 10), 10_000
    values = simulate(wells, grid, MODEL, realizations=count, normal_scores=False, mean=0, feedback=feedback).values
    estimates, variances = simple_kriging(MODEL, wells, grid.centers())
    values = values.reshape(count, -1)
    # These cells all err together, so only the worst of them is a fair measure.
    assert np.abs((values.mean(axis=0) - estimates) / np.sqrt(variances / count)).max() < 5
    assert np.abs((values.var(axis=0, ddof=1) / variances - 1) / np.sqrt(2 / count)).max() < 5


def test_on_a_line_mean_and_variance_are_those_of_simple_kriging(simulate, feedback):
    model, grid, count = parse_model("0.05 nugget + 0.95 exponential(150)"), Grid.covering((0, 0, 1000, 2), 2), 2000
    wells = gaussian_wells(model, 15, size=[1000])
    values = simulate(wells, grid, model, realizations=count, normal_scores=False, mean=0, feedback=feedback).values
    estimates, variances = simple_kriging(model, wells, grid.centers()[:, :1])
    assert_within_monte_carlo_error((values.mean(axis=0).ravel() - estimates) / np.sqrt(variances / count))
    assert_within_monte_carlo_error((values.var(axis=0, ddof=1).ravel() / variances - 1) / np.sqrt(2 / count))


def test_the_30_well_case_of_cuador_gil_and_quintero_reproduces_its_variogram_in_an_outline(simulate, feedback):
    """Wells pull the variogram toward their own, by an amount that kriging gives exactly."""
    model = parse_model("2 spherical(660, 532, azimuth=135) + 2.25 spherical(3250, 599, azimuth=135)")
    grid = Grid.covering((0, 0, 3650, 1850), 25)
    east, north = (grid.centers() / [1825, 925] - 1).T
    grid = replace(grid, inside=(east**2 + north**2 + 0.6 * east * north < 0.9).reshape(74, 146))
    wells = gaussian_wells(model, 30, size=(3650, 1850))
    values = simulate(wells, grid, model, realizations=400, normal_scores=False, mean=0, feedback=feedback).values[:, 0]
    assert np.isnan(values[:, ~grid.inside]).all()
    root = np.linalg.cholesky(covariances(model, wells.coordinates, wells.coordinates))
    whitened = np.linalg.solve(root, covariances(model, wells.coordinates, grid.centers())).reshape(30, 74, 146)
    whitened[:, ~grid.inside] = np.nan
    kriged = np.tensordot(np.linalg.solve(root, wells.values), whitened, 1)[None]

    def semivariances(fields, lag, north):
        fields = fields[:, ::-north]
        return np.nanmean((fields[:, lag:, lag:] - fields[:, :-lag, :-lag]) ** 2, axis=(1, 2)) / 2

    for lag in (1, 2, 4, 8, 16, 30):
        for north in (1, -1):
            expected = model.semivariance([[25 * lag, 25 * lag * north]])[0]
            pull = semivariances(kriged, lag, north).sum() - semivariances(whitened, lag, north).sum()
            assert semivariances(values, lag, north).mean() == pytest.approx(expected + pull, abs=0.03 * model.sill)


def test_unconditional_fields_have_the_model_and_ignore_the_wells(simulate, feedback):
    grid, model = Grid.covering((0, 0, 990, 750), 30), parse_model("0.5 nugget + 3.5 exponential(600, 300, azimuth=70)")
    values = simulate(None, grid, model, realizations=3000, mean=7, feedback=feedback).values.reshape(3000, -1)[:, ::7]
    centers = grid.centers()[::7]
    assert np.abs(values.mean(axis=0) - 7).max() < 5 * np.sqrt(4 / 3000)
    assert np.abs(np.cov(values.T) - covariances(model, centers, centers)).max() < 5 * np.sqrt(2 * 16 / 3000)
    wells = Wells(grid.centers()[::20], np.exp(np.random.default_rng(0).normal(size=42)))
    free = simulate(wells, grid, MODEL, realizations=400, conditional=False, feedback=feedback).values.reshape(400, -1)
    assert free[:, ::20].std(axis=0).min() > 0.3
    assert stats.ks_2samp(free.ravel(), wells.values).statistic < 0.05
