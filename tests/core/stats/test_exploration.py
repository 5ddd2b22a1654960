import numpy as np
import pytest
from scipy import special, stats

from wellgrid.core import InputError, Wells, parse_model
from wellgrid.core.diagnostics.normality import check_bivariate_normality, gaussian_indicator_variogram, lilliefors
from wellgrid.core.stats.describe import describe_values
from wellgrid.core.stats.outliers import find_outliers
from wellgrid.core.stats.polygons import decluster_by_polygons
from wellgrid.tests.support import gaussian_wells

MODEL = parse_model("0.02 nugget + 0.98 exponential(400)")


def test_moments_equal_scipy_and_a_weight_counts_like_repeats():
    values = np.random.default_rng(0).lognormal(size=50)
    found = describe_values(values)
    expected = values.mean(), values.std(ddof=1), np.median(values), stats.skew(values), stats.kurtosis(values)
    assert (found.mean, found.stddev, found.median, found.skewness, found.kurtosis) == pytest.approx(expected)
    weights = np.arange(50) % 3 + 1
    weighted, repeated = describe_values(values, weights), describe_values(np.repeat(values, weights))
    assert (weighted.mean, weighted.skewness) == pytest.approx((repeated.mean, repeated.skewness))


@pytest.mark.parametrize(("count", "critical"), [(10, 0.262), (20, 0.192), (30, 0.159), (900, 0.895 / 30.018)])
def test_the_normality_test_has_the_known_5_percent_points(count, critical):
    """Stephens's approximation, 0.895 / (√n − 0.01 + 0.85/√n). Kolmogorov's law would give p near 0.4 here."""
    normal = special.ndtri((np.arange(count) + 0.5) / count)

    def statistic(values):
        return stats.kstest(values, "norm", (values.mean(), values.std(ddof=1))).statistic

    values = min(
        (np.exp(skew * normal) for skew in np.linspace(0.01, 2, 600)), key=lambda each: abs(statistic(each) - critical)
    )
    found = lilliefors(values)
    assert found.statistic == pytest.approx(statistic(values))
    assert found.p_value == pytest.approx(0.05, abs=0.012)


def test_outliers_among_all_and_among_neighbors():
    wells = gaussian_wells(parse_model("1 nugget"), 300)
    values = wells.coordinates[:, 0] / 100 + 0.05 * wells.values
    assert find_outliers(wells.with_values(values)) == []
    low = int(values.argmin())
    values[[5, low]] = 40, 8
    assert [(each.sample, each.is_local) for each in find_outliers(wells.with_values(values))] == [
        (5, False),
        (low, True),
    ]
    assert len(find_outliers(wells.with_values(np.exp(2 * wells.values)))) < 6  # on the raw scale, about 45


@pytest.mark.parametrize("correlation", [-0.3, 0, 0.6, 0.95])
def test_the_gaussian_indicator_variogram_equals_the_bivariate_integral(correlation):
    both_below = stats.multivariate_normal([0, 0], [[1, correlation], [correlation, 1]]).cdf([special.ndtri(0.25)] * 2)
    assert gaussian_indicator_variogram(np.array(correlation), 0.25) == pytest.approx(0.25 - both_below, abs=1e-4)


@pytest.mark.slow
def test_the_bivariate_check_passes_gaussian_fields_and_fails_channels(feedback):
    def p_values(change, model):
        fields = (gaussian_wells(model, 500, seed) for seed in range(8))
        return np.array(
            [check_bivariate_normality(each.with_values(change(each.values)), feedback).p_value for each in fields]
        )

    assert (p_values(np.exp, MODEL) <= 0.05).sum() <= 1
    # Folding a smooth field leaves thin connected lows between broad highs.
    assert (p_values(np.abs, parse_model("0.001 nugget + 1 gaussian(250)")) <= 0.05).sum() >= 7
    assert check_bivariate_normality(Wells(np.arange(9), np.arange(9)), feedback) is None


def test_polygons_around_samples_with_one_coordinate_are_refused(feedback):
    with pytest.raises(InputError, match="both X and Y"):
        decluster_by_polygons(Wells(np.arange(20), np.sin(np.arange(20))), None, feedback)
