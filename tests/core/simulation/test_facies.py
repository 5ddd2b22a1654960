import numpy as np
import pytest
from scipy import stats

from wellgrid.benchmarks import facies as benchmark
from wellgrid.core import Ensemble, Grid, InputError, ModelRecord, Wells, parse_model, simulate_facies, summarize
from wellgrid.core.data.categories import Categories
from wellgrid.core.fitting.indicator_models import Proportion, posterior_models
from wellgrid.core.kriging.global_system import GlobalSystem
from wellgrid.core.simulation.facies import FaciesSimulation
from wellgrid.core.simulation.settings import EnsembleSettings
from wellgrid.core.simulation.strata import STRATA, latin_hypercube, lattice_uniforms
from wellgrid.tests.support import Recorder, gaussian_wells, simple_kriging

MODEL = parse_model("1 exponential(300, 120, azimuth=90)")
GRID = Grid.covering((0, 0, 1000, 1000), 20)
KINDS = Categories(("2", "5", "9"), (2, 5, 9))
FIELD = gaussian_wells(MODEL, 40)
WELLS = FIELD.with_values(np.array(KINDS.codes)[np.digitize(FIELD.values, [-0.5, 0.6])])


def drawn(wells=WELLS, grid=GRID, model=MODEL, proportions=(), **settings):
    settings = EnsembleSettings(**settings)
    simulation = FaciesSimulation(
        wells, KINDS, grid, model and ModelRecord.of(model), proportions, settings, Recorder()
    )
    return np.concatenate([batch.values for batch in simulation.batches(Recorder())])


def test_names_become_codes():
    assert Categories.of(["3.", " 10", "3", "-1.0"]) == Categories(("-1", "3", "10"), (-1, 3, 10))
    named = Categories.of(["shale", "Sand ", "SAND", "2"])
    assert (named.names, named.coded(["sand", "2.0", "Shale"]).tolist()) == (("2", "SAND", "shale"), [2, 1, 3])
    with pytest.raises(InputError, match="limit is 20"):
        Categories.of([str(number / 7) for number in range(30)])


def test_proportions_and_the_variogram_are_reproduced(backend):
    values = drawn(Wells(WELLS.coordinates + 1e6, WELLS.values), proportions=[50, 35, 15], realizations=300)[:, 0]
    for code, share in zip(KINDS.codes, (0.5, 0.35, 0.15)):
        indicator = values == code
        assert indicator.mean() == pytest.approx(share, abs=0.02)
        for lag in (1, 3, 8, 20):
            found = (
                np.mean(indicator[..., lag:] != indicator[..., :-lag]) / 2,
                np.mean(indicator[:, lag:] != indicator[:, :-lag]) / 2,
            )
            expected = MODEL.semivariance([[20 * lag, 0], [0, 20 * lag]])
            np.testing.assert_allclose(np.divide(found, share * (1 - share)), expected, atol=0.1)


def test_probabilities_follow_indicator_kriging_and_cells_take_their_wells(backend):
    values = drawn(proportions=[0.3, 0.4, 0.3], realizations=1000)
    cells = np.floor(GRID.locate(WELLS.coordinates) + 0.5).astype(int)
    assert (values[(slice(None), *cells.T)] == WELLS.values).all()
    maps = summarize(Ensemble(values, GRID, categories=KINDS), feedback=Recorder())
    assert list(maps) == ["most likely", "P(=2)", "P(=5)", "P(=9)"]
    chances = np.array(list(maps.values())[1:])
    np.testing.assert_allclose(chances.sum(axis=0), 1, atol=1e-6)
    assert (maps["most likely"] == np.array(KINDS.codes)[chances.argmax(axis=0)]).all()
    moved = Wells(GRID.first_center + GRID.displacement(cells), WELLS.values == 5)
    assert np.std(maps["P(=5)"].ravel() - simple_kriging(MODEL, moved, GRID.centers(), 0.4)[0]) < 0.03


@pytest.mark.parametrize("model", [MODEL, None])
def test_batches_and_backends_change_nothing(use_backend, model):
    use_backend("numba")
    options = {
        "grid": GRID if model else Grid.covering(GRID.extent, 80),
        "model": model,
        "realizations": 21,
        "paths": 2,
    }
    first = drawn(**options)
    np.testing.assert_array_equal(drawn(**options, batch_size=2), first)
    assert (drawn(**options, seed=2) != first).mean() > 0.3
    use_backend("numpy")
    assert (drawn(**options) != first).mean() < 0.01


def test_a_fault_cuts_the_bodies():
    values = drawn(WELLS.with_faults([np.array([[500.0, -5000], [500, 5000]])]), realizations=200)[:, 0]
    same = (values[..., 1:] == values[..., :-1]).mean(axis=(0, 1))
    assert same[24] < 0.5 < 0.75 < np.delete(same, 24).min()


@pytest.mark.parametrize("draw", [latin_hypercube, lambda *arguments: lattice_uniforms(*arguments, Recorder())])
def test_deviates_are_even_over_realizations_and_independent_within_each(draw):
    settings = EnsembleSettings()
    deviates = draw(settings, range(2 * STRATA), 2000)
    np.testing.assert_array_equal(draw(settings, range(95, 110), 2000), deviates[95:110])
    for group in np.split(deviates, 2):
        assert np.abs(np.sort(group, axis=0) - (np.arange(STRATA)[:, None] + 0.5) / STRATA).max() < 0.501 / STRATA
    assert min(stats.kstest(row, "uniform").pvalue for row in deviates) > 1e-5
    assert np.abs(np.corrcoef(deviates) - np.eye(2 * STRATA)).max() < 0.13
    assert abs(np.corrcoef(deviates[:, 1:].ravel(), deviates[:, :-1].ravel())[0, 1]) < 0.01


def test_a_cluster_of_wells_counts_as_one_in_the_proportion():
    apart = np.column_stack([1e4 * np.arange(21), np.zeros(21)])
    cluster = apart[-1] + np.random.default_rng(0).uniform(0, 0.01, (30, 2))
    wells = Wells(np.vstack([apart, cluster]), np.r_[np.arange(21) % 2, np.zeros(30)])
    alone = Proportion.of(wells.subset(np.arange(21)), MODEL, 2)
    assert alone == pytest.approx((10 / 21, 22), abs=0.01)
    assert Proportion.of(wells, MODEL, 2) == pytest.approx(alone, abs=0.01)


@pytest.mark.parametrize("proportions", [(), (0.25, 0.25, 0.5)])
def test_shares_far_from_the_wells_follow_their_posterior_unless_given(backend, proportions):
    wells = Wells(WELLS.coordinates[:39] + 1e6, np.repeat(KINDS.codes, 13))  # equal shares, which no prior pulls
    values = drawn(wells, model=parse_model("1 nugget"), proportions=proportions, realizations=101)
    shares = (values == 9).mean(axis=(1, 2, 3))
    # 13 of 39 independent wells give a beta distribution. 2,500 independent cells add a binomial spread.
    expected = np.hypot(0.01, 0 if proportions else stats.beta(13, 26).std())
    assert shares.std() == pytest.approx(expected, rel=0.15)
    assert shares.mean() == pytest.approx(0.5 if proportions else 1 / 3, abs=0.005)


def test_the_log_and_the_record_tell_what_is_drawn():
    for model, proportions in ((None, None), (MODEL, None), (None, [30, 40, 30]), (MODEL, [30, 40, 30])):
        log = Recorder()
        run = simulate_facies(WELLS, 100, model, proportions=proportions, realizations=16, feedback=log).run
        text = " ".join(log.notes)
        assert ("draws its own" in text) == run["proportions_drawn"] == ("They are taken as true" not in text)
        assert run["proportions_drawn"] == (proportions is None)
        assert ("equally likely models" in text) == (model is None) == ("is taken as true" not in text)
        assert len({tuple(each) for each in run["model_sets"]}) == (1 if model else 8)


def test_the_models_find_a_direction_in_any_unit_and_narrow_with_more_wells():
    field = gaussian_wells(parse_model("1 spherical(900, 150, azimuth=60)"), 200)
    wells = field.with_values(field.values > 0)
    few, many = (posterior_models(wells.subset(np.arange(count)), 2, 8, Recorder()) for count in (12, 200))
    errors = [[abs(model.main_anisotropy.azimuth - 60) for model in models] for models in (few, many)]
    assert max(errors[1]) < 15 < np.median(errors[0])
    in_feet = posterior_models(Wells(wells.coordinates / 0.3048 + 1e6, wells.values), 2, 8, Recorder())
    assert [0.3048 * each.horizontal_range for each in in_feet] == pytest.approx(
        [each.horizontal_range for each in many], rel=2e-3
    )


def test_noise_is_told_from_structure():
    wells = gaussian_wells(parse_model("1 nugget"), 200)
    log = Recorder()
    run = simulate_facies(wells.with_values(wells.values > 0), 100, realizations=4, feedback=log).run
    assert [parse_model(each[0]).structures for each in run["model_sets"]] == [()]
    assert log.warned("No spatial structure")


def test_logs_carry_the_doubt_about_the_variogram_too():
    positions = np.random.default_rng(0).uniform(0, 1000, (10, 2))
    points = np.column_stack([positions.repeat(24, axis=0), np.tile(np.arange(24) + 0.5, 10)])
    model = parse_model("1 spherical(600, 600, 8)")
    scores = GlobalSystem(model, points).correlate(np.random.default_rng(1).standard_normal(len(points)))
    grid = Grid(0, 1000, 125, 125, 8, 8, 24, 0.0, 1.0)
    ensemble = simulate_facies(Wells(points, scores > 0), grid, realizations=4, feedback=Recorder())
    models = [parse_model(each[0]) for each in ensemble.run["model_sets"]]
    assert len(set(models)) > 2
    assert 3 < np.median([each.main_anisotropy.ranges[2] for each in models]) < 16


@pytest.mark.slow
def test_chances_and_the_range_of_the_share_hold_with_30_wells():
    outcomes = [benchmark.outcome(("one Gaussian model", 30, seed)) for seed in range(200)]
    assert np.abs(benchmark.class_errors(outcomes)[0]).max() < 0.03
    assert 0.75 <= np.mean([np.mean(~each.below & ~each.above) for each in outcomes]) <= 0.85
