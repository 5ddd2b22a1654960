import numpy as np
import pytest

from wellgrid.core import Grid, InputError, Trend, Wells, parse_model, simulate, summarize
from wellgrid.core.diagnostics.cross_validation import validate_random_function
from wellgrid.core.kriging.neighborhood import Search
from wellgrid.core.modeling.preparation import prepare_random_function
from wellgrid.core.modeling.residuals import Distribution
from wellgrid.core.stats.trend import FittedTrend
from wellgrid.tests.support import Recorder, gaussian_wells, simple_kriging

MODEL = parse_model("0.2 nugget + 0.8 spherical(150)")
GRID = Grid.covering((0, 0, 1000, 1000), 50)


def dipping(count=60, seed=0):
    wells = gaussian_wells(MODEL, count, seed)
    return wells.with_values(wells.values + wells.coordinates @ [0.02, -0.01] - 50)


def test_the_fit_equals_r(gstat):
    wells = gaussian_wells(MODEL, 80, size=(1000, 1000, 50))
    expected = gstat(
        "result <- fitted(lm(v ~ poly(x, y, degree = 3) + poly(z, 2) + sin(x / 90), as.data.frame(wells)))", wells
    )
    far = Wells(wells.coordinates + [500_000, 9_980_000, 2000], wells.values)
    trend = FittedTrend(far, Trend(3, 2, lambda points: np.sin((points[:, 0] - 500_000) / 90)))
    np.testing.assert_allclose(trend.fitted, expected[:, 0], atol=1e-8)
    np.testing.assert_allclose(trend(far.coordinates), expected[:, 0], atol=1e-8)


def test_the_formula_gives_the_coefficients():
    points = np.indices((5, 5)).reshape(2, -1).T + [98.0, -7]
    x, y = (points - [100, -5]).T
    formula = FittedTrend(Wells(points, 1 + 2 * x - 3 * y + 4 * x * x + 5 * x * y - 6 * y * y), Trend(2)).formula
    assert formula == "1 + 2 x − 3 y + 4 x² + 5 x y − 6 y²; x = X − 100; y = Y + 5"


def test_a_curved_trend_levels_off_outside_the_wells_and_grows_doubtful():
    points = 100.0 * np.indices((11, 11)).reshape(2, -1).T
    trend = FittedTrend(Wells(points, (points[:, 0] / 1000) ** 3), Trend(3))
    east = np.array([[500, 500], [1000, 500], [1001, 500], [5000, 500], [50_000, 500]])
    assert trend(east) == pytest.approx([0.125, 1, 1.003, 1.297, 1.297], abs=1e-3)
    doubt = trend.extrapolation_deviations(trend.distance_outside(east))
    assert doubt[:2].tolist() == [0, 0]
    assert 0 < doubt[2] < 0.01 < 0.2 < doubt[3]


def test_wells_on_a_line_give_no_slope_across_it_and_too_few_give_no_trend():
    along = np.arange(12.0)
    trend = FittedTrend(Wells(np.column_stack([along, along]), 2 * along), Trend(1))
    assert trend(np.array([[3.0, 3], [0, 6]])) == pytest.approx([6, 6])
    with pytest.raises(InputError, match="cannot fix the 6 coefficients"):
        FittedTrend(dipping(5), Trend(2))


def test_simulation_takes_the_trend_out_and_puts_it_back(feedback):
    wells, options = dipping(), {"realizations": 2, "mirrored": True, "normal_scores": False, "feedback": feedback}
    found = simulate(wells, GRID, MODEL, trend=Trend(1), **options).values.mean(axis=0).ravel()
    design, cells = (np.column_stack([np.ones(len(each)), each]) for each in (wells.coordinates, GRID.centers()))
    coefficients = np.linalg.lstsq(design, wells.values, rcond=None)[0]
    residuals = wells.with_values(wells.values - design @ coefficients)
    random_function = prepare_random_function(wells, MODEL, Distribution(False), Trend(1), feedback)
    expected = (
        cells @ coefficients
        + simple_kriging(MODEL, residuals, GRID.centers(), random_function.components[0].transform.mean)[0]
    )
    np.testing.assert_allclose(found, expected, atol=1e-4)


def test_a_trend_does_not_take_positive_data_below_zero(feedback):
    wells = gaussian_wells(MODEL, 60)
    wells = wells.with_values(np.abs(wells.values + wells.coordinates[:, 0] / 100))
    wide = Grid.covering((-2000, 0, 1000, 1000), 100)
    assert simulate(wells, wide, MODEL, trend=Trend(1), feedback=feedback).values.min() == 0


def test_validation_refits_the_trend_without_each_well(feedback):
    wells = dipping(25)
    random_function = prepare_random_function(wells, MODEL, Distribution(False), Trend(1), feedback)
    wells, expected = random_function.wells, []
    for hidden in range(25):
        others = wells.subset(np.arange(25) != hidden)
        trend, target = FittedTrend(others, Trend(1)), wells.coordinates[[hidden]]
        expected.append(
            trend(target)
            + simple_kriging(
                MODEL, others.with_values(trend.residuals), target, random_function.components[0].transform.mean
            )[0]
        )
    for search in (None, Search(30, 1e6)):
        np.testing.assert_allclose(
            validate_random_function(random_function, search, feedback).medians, np.ravel(expected), atol=1e-8
        )


@pytest.mark.slow
def test_a_trend_is_chosen_where_there_is_one_and_seldom_where_there_is_none():
    def degrees(make):
        trends = [prepare_random_function(make(seed), feedback=Recorder()).trend for seed in range(10)]
        return [trend.form.degree if trend else 0 for trend in trends]

    assert degrees(lambda seed: dipping(40, seed)).count(1) >= 9
    assert degrees(lambda seed: gaussian_wells(MODEL, 40, seed)).count(0) >= 9


def test_only_the_fit_with_the_chosen_trend_is_logged(feedback):
    summarize(simulate(dipping(), GRID, feedback=feedback))
    assert sum("variogram model was fitted" in note for note in feedback.notes) == 1
    assert any("times as probable with a trend" in note for note in feedback.notes)


def test_one_vertical_well_cannot_fix_a_curve_on_the_map():
    depths = np.arange(30.0)
    with pytest.raises(InputError, match="cannot fix"):
        FittedTrend(Wells(np.outer(depths, [0, 0, 1]), np.sin(depths)), Trend(2))
