"""Ensembles under the automatic fit, against a mixture of Student's distributions worked out the slow way."""

from dataclasses import replace

import numpy as np
import pytest
from scipy import stats

from wellgrid.core import Grid, ModelRecord, Trend, Wells, parse_model, simulate
from wellgrid.core.diagnostics.cross_validation import validate_random_function
from wellgrid.core.modeling.preparation import prepare_random_function
from wellgrid.core.modeling.residuals import Distribution
from wellgrid.core.stats.transforms import back_transform
from wellgrid.core.variography.record import WeightedModel
from wellgrid.tests.support import covariances, gaussian_wells, universal_kriging

GRID = Grid.covering((-200, -200, 1200, 1200), 100)
MODEL = parse_model("0.1 nugget + 0.9 spherical(700)")
WELLS = gaussian_wells(MODEL, 12, seed=4)
SKEWED = WELLS.with_values(np.exp(WELLS.values))


def design(points, degree):
    return np.column_stack([np.ones(len(points)), points[:, : 2 * degree]])


def chance_below(random_function, values, wells, targets):
    total = 0
    for component in random_function.components:
        known = wells.with_values(component.transform.forward(wells.values))
        drifts = design(wells.coordinates, 0), design(targets, 0)
        mean, variance = universal_kriging(component.model, known, targets, *drifts)
        degrees_of_freedom = len(random_function.wells) - 1
        total += component.weight * stats.t.cdf(
            component.transform.forward(values), degrees_of_freedom, mean, np.sqrt(variance)
        )
    return total


@pytest.mark.parametrize("options", [{}, pytest.param({"mirrored": True}, marks=pytest.mark.slow), {"radius": 1e6}])
def test_quantiles_are_those_of_the_mixture(options, feedback):
    random_function = prepare_random_function(SKEWED, trend=Trend(), feedback=feedback)
    count = 30_000 if "mirrored" in options else 6000  # mirroring takes up some of the same bounds
    values = simulate(SKEWED, GRID, realizations=count, trend=Trend(), feedback=feedback, **options).values
    for level in (0.02, 0.1, 0.9, 0.98, *[0.5] * ("mirrored" not in options)):
        chances = chance_below(
            random_function, np.quantile(values, level, axis=0).ravel(), random_function.wells, GRID.centers()
        )
        error = np.sqrt(level * (1 - level) / 3000)  # of 3,000 independent realizations
        assert abs(chances.mean() - level) < 2 * error
        assert np.abs(chances - level).max() < 5 * error


def test_mirrored_pairs_center_on_the_mean_of_the_components_medians(feedback):
    random_function, drifts = (
        prepare_random_function(SKEWED, trend=Trend(), feedback=feedback),
        (np.ones((12, 1)), np.ones((196, 1))),
    )
    expected = sum(
        component.weight
        * back_transform(
            component.transform,
            universal_kriging(
                component.model, random_function.wells.with_values(component.scores), GRID.centers(), *drifts
            )[0],
        )
        for component in random_function.components
    )
    values = simulate(SKEWED, GRID, realizations=1000, trend=Trend(), mirrored=True, feedback=feedback).values
    np.testing.assert_allclose(np.median(values, axis=0).ravel(), expected, rtol=1e-3)
    assert np.std(chance_below(random_function, expected, random_function.wells, GRID.centers()) - 0.5) < 0.02


@pytest.mark.parametrize("degree", [0, 1])
def test_the_mean_the_slope_and_the_sill_are_uncertain(degree, feedback):
    record = ModelRecord((WeightedModel(1, MODEL),), automatic=True)
    options = {"normal_scores": False, "trend": Trend(degree), "realizations": 8000, "feedback": feedback}
    values = simulate(WELLS, GRID, record, **options).values.reshape(8000, -1)
    drifts = design(WELLS.coordinates, degree), design(GRID.centers(), degree)
    mean, variance = universal_kriging(MODEL, WELLS, GRID.centers(), *drifts)
    degrees_of_freedom = 11 - 2 * degree
    standardized = (values - mean) / np.sqrt(variance)
    assert np.abs(standardized.mean(axis=0)).max() < 0.06
    np.testing.assert_allclose(standardized.var(axis=0), degrees_of_freedom / (degrees_of_freedom - 2), rtol=0.1)
    assert np.mean(np.abs(standardized) > stats.t.ppf(0.995, degrees_of_freedom)) == pytest.approx(0.01, rel=0.15)


def test_each_component_has_the_sill_that_its_scores_call_for(feedback):
    random_function = prepare_random_function(SKEWED, trend=Trend(), feedback=feedback)
    for component in random_function.components:
        precision = np.linalg.inv(
            covariances(component.model, random_function.wells.coordinates, random_function.wells.coordinates)
        )
        residuals = component.scores - precision.sum(axis=0) @ component.scores / precision.sum()
        assert residuals @ precision @ residuals == pytest.approx(11, rel=1e-3)


def test_validation_is_the_mixture_without_each_well(feedback):
    random_function = prepare_random_function(SKEWED, trend=Trend(), feedback=feedback)
    found, wells = validate_random_function(random_function, None, feedback), random_function.wells
    for hidden in range(12):
        others, target = wells.subset(np.arange(12) != hidden), wells.coordinates[[hidden]]
        values = np.array([found.lows[hidden], found.highs[hidden], wells.values[hidden]])
        expected = [0.1, 0.9, stats.norm.sf(found.standardized[hidden])]
        np.testing.assert_allclose(chance_below(random_function, values, others, target), expected, atol=1e-5)


def test_realizations_are_spread_over_given_models_by_weight(feedback):
    smooth, rough = parse_model("1 spherical(900)"), parse_model("1 nugget")
    record = ModelRecord((WeightedModel(1, rough), WeightedModel(3, smooth)))
    for count, expected in ((40, 30), (1, 1)):
        values = simulate(WELLS, GRID, record, realizations=count, normal_scores=False, feedback=feedback).values
        assert np.count_nonzero(np.mean(np.diff(values) ** 2, axis=(1, 2, 3)) / 2 < 0.5) == expected


@pytest.mark.parametrize("mirrored", [False, True])
def test_wells_are_honored_and_threads_change_nothing(mirrored, monkeypatch, feedback):
    cells = np.arange(5, 190, 13)
    wells = Wells(GRID.centers()[cells], np.exp(np.sin(GRID.centers()[cells] / 300).sum(axis=1)))
    first = simulate(wells, GRID, realizations=51, mirrored=mirrored, paths=3, feedback=feedback).values
    assert (first.reshape(51, -1)[:, cells] == wells.values.astype(np.float32)).all()
    assert first.min() >= 0
    monkeypatch.setenv("WELLGRID_THREADS", "7")
    np.testing.assert_array_equal(
        simulate(wells, GRID, realizations=51, mirrored=mirrored, paths=3, feedback=feedback).values, first
    )


def test_a_long_range_model_of_scores_keeps_its_sill(feedback):
    wells, long = gaussian_wells(MODEL, 40), parse_model("3 spherical(2500)")
    assert prepare_random_function(wells, long, feedback=feedback).model == long
    assert not feedback.warnings
    assert prepare_random_function(wells, parse_model("3 spherical(300)"), feedback=feedback).model.sill == 1
    # Scaled to a sill of 1, this would leave the wells a twentieth of the variance that their scores have.
    rescaled = prepare_random_function(wells, parse_model("900 spherical(20000)"), feedback=feedback).model
    assert rescaled.semivariance(wells.coordinates[:, None] - wells.coordinates).mean() == pytest.approx(1, abs=0.05)


def test_an_automatic_file_on_too_few_wells_is_taken_as_true(feedback):
    record = prepare_random_function(WELLS, feedback=feedback).record
    few = WELLS.subset(np.arange(4))
    assert not prepare_random_function(
        few, replace(record, trend=None), Distribution(), feedback=feedback
    ).record.automatic
    assert feedback.warned("likely too narrow")
