import numpy as np
import pytest
from scipy import special, stats

from wellgrid.core import CanceledError, Grid, InputError, OutputError, Wells, cosimulate, parse_model, simulate
from wellgrid.core.modeling import imputation
from wellgrid.tests.support import Recorder, covariances

GRID = Grid.covering((0, 0, 1400, 1400), 100)
CENTERS = GRID.centers()


def fields(correlation, grid=GRID, models=("0.02 nugget + 0.98 spherical(600)",) * 2):
    """Two Gaussian fields over the cells."""
    generator, points = np.random.default_rng(0), grid.centers()
    first, other = (
        np.linalg.cholesky(covariances(parse_model(each), points, points)) @ generator.standard_normal(len(points))
        for each in models
    )
    return first, correlation * first + np.sqrt(1 - correlation**2) * other


def cells(count):
    return np.random.default_rng(0).permutation(GRID.cell_count)[:count]


def flat(ensemble):
    return ensemble.values.reshape(ensemble.realizations, -1)


def test_fields_keep_their_wells_their_limits_and_their_correlation(feedback):
    (first, second), drilled = fields(-0.8), cells(160)
    truth = {"thickness": 15 * np.exp(0.6 * first), "sw": special.expit(1 + 1.5 * second)}
    table = {
        "x": CENTERS[drilled, 0],
        "y": CENTERS[drilled, 1],
        **{name: each[drilled] for name, each in truth.items()},
    }
    found = cosimulate(table, Grid.covering((0, -2800, 2800, 1400), 100), fields="Thickness; sw", feedback=feedback)
    assert list(found) == ["thickness", "sw"]
    far = np.array([each.values[:, 0, 22:].ravel() for each in found.values()])  # beyond the range of every well
    assert stats.spearmanr(*far)[0] == pytest.approx(stats.spearmanr(first, second)[0], abs=0.08)
    for (name, ensemble), values in zip(found.items(), far):
        near = ensemble.values[:, 0, :14, :14].reshape(100, -1)
        assert (near[:, drilled] == truth[name][drilled].astype(np.float32)).all()
        alone = simulate(table, ensemble.grid, field=name, maximum=ensemble.run["maximum"], feedback=feedback)
        assert stats.ks_2samp(values, alone.values[:, 0, 22:].ravel())[0] < 0.12
        assert ensemble.run["together"] == found["sw"].run["together"]
    assert far.min() >= 0 and far[1].max() <= 1 and far[0].max() > 40
    (plot,) = found.cross_plots()
    assert plot.wells_correlation == pytest.approx(stats.spearmanr(first[drilled], second[drilled])[0])


def test_with_few_wells_each_realization_has_a_correlation_of_its_own(feedback):
    """On fields with no pattern, it varies as the sample's own does: by 1 / √(n − 3) in Fisher's transform."""
    first, second = fields(0.5, models=("1 nugget",) * 2)
    wells = {name: Wells(CENTERS[cells(20)], each[cells(20)]) for name, each in (("a", first), ("b", second))}
    (plot,) = cosimulate(wells, GRID, feedback=feedback).cross_plots()
    assert np.arctanh(plot.correlations).std() == pytest.approx(1 / np.sqrt(17), rel=0.35)
    assert np.median(plot.correlations) == pytest.approx(plot.wells_correlation, abs=0.15)


def test_each_field_keeps_its_own_range(feedback):
    truth, drilled = fields(0, models=("1 spherical(1200)", "1 spherical(200)")), cells(150)
    wells = {name: Wells(CENTERS[drilled], each[drilled]) for name, each in zip("ab", truth)}
    found = cosimulate(wells, Grid.covering((2000, 0, 3400, 1400), 100), realizations=40, feedback=feedback)
    for ensemble, expected in zip(found.values(), truth):
        steps = np.diff(ensemble.values[:, 0], axis=2), np.diff(expected.reshape(14, 14), axis=1)
        assert np.mean(steps[0] ** 2) == pytest.approx(np.mean(steps[1] ** 2), rel=0.3)


@pytest.mark.parametrize("at_once", [400, 7])
def test_what_a_well_lacks_follows_from_what_it_has(monkeypatch, feedback, at_once):
    """With a correlation of 0.95 and no pattern, the one field fixes the other to 0.31."""
    monkeypatch.setattr(imputation, "_GAPS_AT_ONCE", at_once)
    monkeypatch.setattr(imputation, "_MOST_MEASURED", 2 * at_once)
    truth, drilled = fields(0.95, models=("1 nugget",) * 2), cells(196)
    kept, lacking = (drilled[40:], drilled[:-36]), (drilled[:40], drilled[-36:])
    wells = {name: Wells(CENTERS[own], each[own]) for name, each, own in zip("ab", truth, kept)}
    for ensemble, expected, own, gaps in zip(cosimulate(wells, GRID, feedback=feedback).values(), truth, kept, lacking):
        assert (flat(ensemble)[:, own] == expected[own].astype(np.float32)).all()
        assert flat(ensemble)[:, gaps].std(axis=0).mean() == pytest.approx(0.31, abs=0.06)
        assert (flat(ensemble)[:, gaps].mean(axis=0) - expected[gaps]).std() == pytest.approx(0.31, abs=0.1)
        assert ensemble.run["samples"] == len(own)


def test_a_well_off_the_centers_that_lacks_the_first_field_is_honored_in_the_second(feedback):
    (first, second), drilled = fields(0.8, models=("1 spherical(900)",) * 2), cells(170)
    beside = CENTERS + 0.01
    wells = {
        "a": Wells(beside[drilled[10:]], first[drilled[10:]]),
        "b": Wells(beside[drilled[:155]], second[drilled[:155]]),
    }
    found = flat(cosimulate(wells, GRID, realizations=30, feedback=feedback)["b"])
    at_gaps, at_others = (np.std(found[:, each] - second[each]) for each in (drilled[:10], drilled[10:155]))
    assert at_gaps < 1.3 * at_others


def test_logs_in_three_dimensions_with_a_curve_missing_from_one_well(feedback):
    grid = Grid.covering((0, 0, 500, 500), 100).layered(0, 8, 8)
    truth = fields(0.85, grid=grid, models=("0.05 nugget + 0.95 spherical(300, 300, 4)",) * 2)
    logs = np.arange(0, 25, 3)[:, None] + 25 * np.arange(8)
    kept = logs[1:].ravel(), logs[:-2].ravel()
    wells = {name: Wells(grid.centers()[own], each[own]) for name, each, own in zip("ab", truth, kept)}
    found = cosimulate(wells, grid, realizations=32, neighbors=16, feedback=feedback)
    assert np.corrcoef(*(each.values.ravel() for each in found.values()))[0, 1] == pytest.approx(0.85, abs=0.1)
    assert np.corrcoef(flat(found["a"]).mean(axis=0)[logs[0]], truth[0][logs[0]])[0, 1] > 0.6


def test_a_field_that_repeats_another_in_other_units_does_no_harm(feedback):
    (first, second), drilled = fields(0.6), cells(160)
    named = {"por": 0.2 + 0.03 * first, "por_pct": 20 + 3 * first, "other": second}
    wells = {name: Wells(CENTERS[drilled], each[drilled]) for name, each in named.items()}
    found = cosimulate(wells, GRID, realizations=10, limits="other=-9..; por=..0.5", feedback=feedback)
    assert np.std(found["por_pct"].values - 100 * found["por"].values) < 0.1
    assert found["other"].run["related"] == ["por"]
    assert [(each.run["minimum"], each.run["maximum"]) for each in found.values()] == [
        (None, 0.5),
        (None, 100),
        (-9, None),
    ]


def wells_by_field(count=160, **changed):
    named = {**dict(zip("ab", fields(0.6))), **changed}
    return {name: Wells(CENTERS[cells(count)], each[cells(count)]) for name, each in named.items()}


@pytest.mark.usefixtures("two_threads")
def test_threads_change_no_bit_and_a_plain_simulation_shares_no_random_numbers(monkeypatch, feedback):
    first = cosimulate(wells_by_field(), GRID, realizations=40, feedback=feedback)
    monkeypatch.setenv("WELLGRID_THREADS", "1")
    assert (
        cosimulate(wells_by_field(), GRID, realizations=40, feedback=feedback)["b"].values == first["b"].values
    ).all()
    alone = simulate(wells_by_field()["a"], GRID, realizations=40, feedback=feedback)
    anomalies = [(each.values - each.values.mean(axis=0)).ravel() for each in (alone, first["a"])]
    assert abs(np.corrcoef(anomalies)[0, 1]) < 0.1


@pytest.mark.parametrize(
    "wells, options, said",
    [
        ({"a": wells_by_field()["a"]}, {}, "at least two different fields"),
        ({**wells_by_field(), "b": wells_by_field(2)["b"]}, {}, "Only 2 wells have b"),
        (wells_by_field(b=np.full(196, 3.0)), {}, "b is 3 in every well"),
        (wells_by_field(), {"limits": "a=1"}, "is not a field's limits"),
        (wells_by_field(), {"limits": "c=0..1"}, "no field named c"),
        (wells_by_field(), {"limits": "b=0..1"}, "outside the possible values"),
    ],
)
def test_bad_input_is_named(feedback, wells, options, said):
    with pytest.raises(InputError, match=said):
        cosimulate(wells, GRID, **options, feedback=feedback)


def test_a_folder_gets_all_the_stacks_or_none_and_keeps_the_users_own_files(tmp_path):
    wells = dict(zip(["N/G", "n_g"], wells_by_field().values()))
    with pytest.raises(CanceledError):
        cosimulate(wells, GRID, realizations=4, output=tmp_path / "out", feedback=Recorder(cancel_at=0.7))
    assert not list(tmp_path.iterdir())
    for _ in range(2):
        stored = cosimulate(wells, GRID, realizations=4, output=tmp_path, feedback=Recorder())
    assert sorted(path.name for path in tmp_path.iterdir()) == ["N_G.tif", "n_g_.tif"]
    assert (stored["n_g"].values[:] == cosimulate(wells, GRID, realizations=4, feedback=Recorder())["n_g"].values).all()
    (tmp_path / "a.tif").write_text("mine")
    with pytest.raises(OutputError, match="may be your own"):
        cosimulate(wells_by_field(), GRID, output=tmp_path, feedback=Recorder())
    assert (tmp_path / "a.tif").read_text() == "mine"
