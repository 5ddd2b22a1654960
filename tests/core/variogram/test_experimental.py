import numpy as np
import pytest

from wellgrid.core import Wells, parse_model
from wellgrid.core.variogram.classes import DOWN_THE_WELL, Direction, Lags, default_lags
from wellgrid.core.variogram.experimental import experimental_variograms
from wellgrid.tests.support import gaussian_wells

MODEL = parse_model("0.1 nugget + 0.9 spherical(500, 150, azimuth=45)")


def assert_equals_table(variogram, table):
    assert variogram.pairs.tolist() == table[:, 0].tolist()
    np.testing.assert_allclose(np.column_stack([variogram.distances, variogram.gammas]), table[:, 1:3], rtol=1e-9)


def test_matheron_equals_gstat(gstat, backend):
    wells = gaussian_wells(MODEL, 500)
    expected = gstat(
        """bounds <- c(0, seq(20, 500, by = 40))
        all <- variogram(v ~ 1, wells, boundaries = bounds); all$dir.hor <- -1
        some <- variogram(v ~ 1, wells, boundaries = bounds, alpha = c(0, 45, 60, 135), tol.hor = 20)
        result <- rbind(all, some)[, 1:4]""",
        wells,
    )
    directions = [Direction(), *(Direction(azimuth, 20) for azimuth in (0, 45, 60, 135))]
    found = experimental_variograms(wells, Lags(40, 12), directions)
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
