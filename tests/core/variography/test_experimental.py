import numpy as np
import pytest

from wellgrid.core import InputError, Wells, parse_model, variogram_map
from wellgrid.core.variography.classes import DOWN_THE_WELL, Direction, Lags, default_lags
from wellgrid.core.variography.experimental import Estimator, cross_variograms, experimental_variograms
from wellgrid.core.variography.request import LagRequest
from wellgrid.tests.support import gaussian_wells

MODEL = parse_model("0.1 nugget + 0.9 spherical(500, 150, azimuth=45)")


def assert_equals_table(variogram, table):
    assert variogram.pairs.tolist() == table[:, 0].tolist()
    np.testing.assert_allclose(np.column_stack([variogram.distances, variogram.gammas]), table[:, 1:3], rtol=1e-9)


@pytest.mark.parametrize(("estimator", "cressie"), [(Estimator.MATHERON, "FALSE"), (Estimator.CRESSIE_HAWKINS, "TRUE")])
def test_matheron_and_cressie_hawkins_equal_gstat(gstat, backend, estimator, cressie):
    wells = gaussian_wells(MODEL, 500)
    expected = gstat(
        f"""bounds <- c(0, seq(20, 500, by = 40))
        all <- variogram(v ~ 1, wells, cressie = {cressie}, boundaries = bounds); all$dir.hor <- -1
        some <- variogram(v ~ 1, wells, cressie = {cressie}, boundaries = bounds,
                          alpha = c(0, 45, 60, 135), tol.hor = 20)
        result <- rbind(all, some)[, 1:4]""",
        wells,
    )
    directions = [Direction(), *(Direction(azimuth, 20) for azimuth in (0, 45, 60, 135))]
    found = experimental_variograms(wells, Lags(40, 12), directions, estimator)
    for azimuth, variogram in zip((-1, 0, 45, 60, 135), found):
        assert_equals_table(variogram, expected[expected[:, 3] == azimuth])
    assert found[2].gammas[3] < 0.7 * found[4].gammas[3]


@pytest.mark.parametrize("tolerance", [10, 45])
def test_tolerances_bandwidth_and_weights_equal_a_sum_over_all_pairs(backend, tolerance):
    wells = gaussian_wells(MODEL, 400)
    weights = np.random.default_rng(0).uniform(0.5, 2, 400)
    [found] = experimental_variograms(wells, Lags(50, 8, tolerance), [Direction(90, 30, 80)], weights=weights)
    first, second = np.triu_indices(400, 1)
    east, north = np.abs(wells.coordinates[first] - wells.coordinates[second]).T
    distances, inside = np.hypot(east, north), (np.degrees(np.arctan2(north, east)) <= 30) & (north <= 80)
    terms = np.column_stack([distances, (wells.values[first] - wells.values[second]) ** 2 / 2])
    classes = [distances <= 25, *(np.abs(distances - 50 * k) <= tolerance for k in range(1, 9))]
    pair_weights = weights[first] * weights[second]
    table = [[sum(each & inside), *np.average(terms, 0, pair_weights * (each & inside))] for each in classes]
    assert_equals_table(found, np.array(table))


def test_down_the_well_stays_in_its_well_and_a_band_in_its_layer(backend):
    depths = np.tile(np.arange(10.0), 2)
    wells = Wells(np.column_stack([np.repeat([0, 3], 10), np.zeros(20), depths]), depths + np.repeat([0, 100], 10))
    [down] = experimental_variograms(wells, Lags(1, 5), [DOWN_THE_WELL])
    assert_equals_table(down, np.array([[2 * (10 - lag), lag, lag**2 / 2] for lag in range(1, 6)]))
    [level] = experimental_variograms(wells, Lags(1, 5), [Direction(vertical_band=1)])
    assert_equals_table(level, np.array([[28, 3, (10 * 100**2 + 9 * 99**2 + 9 * 101**2) / 56]]))


def test_default_lags_follow_the_spacing_and_stop_at_half_the_extent():
    wells = Wells(100.0 * np.indices((10, 13)).reshape(2, -1).T, np.arange(130))
    assert default_lags(wells) == Lags(100, 7)


def test_a_3d_variogram_and_a_cross_variogram_equal_gstat(gstat, backend):
    wells = gaussian_wells(MODEL, 300, size=(500, 500, 300))
    expected = gstat(
        """wells$w <- 1000 * sin(3 * wells$v) + wells$x
        both <- variogram(gstat(gstat(NULL, "v", v ~ 1, wells), "w", w ~ 1, wells), boundaries = c(0, seq(20, 340, 40)))
        both$id <- as.integer(both$id == "v") + 2 * (both$id == "v.w")
        result <- both[, c("np", "dist", "gamma", "id")]""",
        wells,
    )
    assert_equals_table(experimental_variograms(wells, Lags(40, 8))[0], expected[expected[:, 3] == 1])
    [cross] = cross_variograms(wells, 1000 * np.sin(3 * wells.values) + wells.coordinates[:, 0], Lags(40, 8))
    assert_equals_table(cross, expected[expected[:, 3] == 2] * [0.5, 1, 1, 1])  # gstat counts these pairs twice


@pytest.mark.parametrize("digits", [0, 1, 12])
@pytest.mark.parametrize("tolerance", [None, 70])
def test_dowd_is_the_exact_median_even_with_ties(backend, digits, tolerance):
    wells = gaussian_wells(MODEL, 450)
    wells = wells.with_values(np.exp(wells.values).round(digits))
    lags = Lags(60, 7, tolerance)
    first, second = np.triu_indices(450, 1)
    east, north = np.abs(wells.coordinates[first] - wells.coordinates[second]).T
    distances, differences = np.hypot(east, north), np.abs(wells.values[first] - wells.values[second])
    found = experimental_variograms(wells, lags, [Direction(0, 45), Direction(90, 45)], Estimator.DOWD)
    for variogram, inside in zip(found, (north >= east, east >= north)):
        medians = [
            np.median(differences[inside & (distances > low) & (distances <= high)]) for low, high in zip(*lags.bounds)
        ]
        np.testing.assert_allclose(variogram.gammas, 2.198 * np.square(medians) / 2, rtol=1e-12)


@pytest.mark.parametrize("estimator", [Estimator.CRESSIE_HAWKINS, Estimator.DOWD])
def test_robust_estimators_agree_on_gaussian_data_and_resist_an_outlier(estimator):
    wells = gaussian_wells(parse_model("0.5 nugget + 0.5 spherical(100)"), 1500)
    spoiled = wells.with_values(np.r_[60, wells.values[1:]])

    def gammas(samples, by):
        return experimental_variograms(samples, Lags(50, 6), estimator=by)[0].gammas[1:]

    classical = gammas(wells, Estimator.MATHERON)
    assert gammas(wells, estimator) == pytest.approx(classical, rel=0.06)
    assert gammas(spoiled, estimator) == pytest.approx(classical, rel=0.12)
    assert gammas(spoiled, Estimator.MATHERON).mean() > 2 * classical.mean()


@pytest.mark.parametrize("estimator", list(Estimator))
def test_threads_row_order_and_a_far_origin_change_nothing(monkeypatch, estimator):
    points = 10.1 * np.indices((25, 20)).reshape(2, -1).T  # many pairs lie exactly on a boundary
    wells = Wells(points, np.random.default_rng(0).normal(size=500))
    directions = [Direction(azimuth, 45, 20.2) for azimuth in range(0, 180, 15)]

    def gammas(samples):
        return np.concatenate(
            [each.gammas for each in experimental_variograms(samples, Lags(20.2, 6), directions, estimator)]
        )

    expected = gammas(wells)
    monkeypatch.setenv("WELLGRID_THREADS", "3")
    np.testing.assert_array_equal(gammas(wells), expected)
    np.testing.assert_allclose(gammas(Wells(points[::-1] + 9_980_000, wells.values[::-1] + 1e6)), expected, rtol=1e-6)


def test_a_model_is_drawn_along_a_direction_or_averaged_over_all():
    model, distances = parse_model("1 power(inf, 1, exponent=1)"), np.array([1.0])
    assert Direction(90, 20).expected(model, distances, 2) == pytest.approx(1)
    assert Direction().expected(model, distances, 2) == pytest.approx(2 / np.pi, rel=1e-3)


def test_a_map_of_samples_with_one_coordinate_is_refused():
    with pytest.raises(InputError, match="both X and Y"):
        variogram_map(Wells(np.arange(20), np.sin(np.arange(20))))


def test_a_negative_count_of_lags_or_z_band_is_named():
    with pytest.raises(InputError, match=r"number of lags .* not -3"):
        LagRequest(count=-3).resolved(Lags(10, 5), 50)
    with pytest.raises(InputError, match="Z band"):
        Direction(vertical_band=-1)
