import re

import numpy as np
import pytest
from scipy import stats

from wellgrid.core import CanceledError, Grid, InputError, Nugget, Spherical, Trend, Wells, parse_model, simulate
from wellgrid.core.fitting.constraints import FitConstraints
from wellgrid.core.modeling.preparation import prepare_random_function
from wellgrid.core.modeling.residuals import Distribution
from wellgrid.core.modeling.variogram_fit import FitMethod, FitRequest, fit_model
from wellgrid.core.stats.histograms import plausible_histograms
from wellgrid.core.stats.transforms import back_transform
from wellgrid.tests.support import Recorder, covariances, gaussian_wells

MODEL = parse_model("0.1 nugget + 0.9 spherical(400)")


@pytest.mark.slow
def test_the_azimuth_is_found_nine_times_in_ten():
    misses = []
    for seed in range(10):
        wells = gaussian_wells(Nugget(0.1) + Spherical(0.9, (360, 120), 18 * seed), 300, seed)
        model = prepare_random_function(wells, feedback=Recorder()).model
        misses.append(90 if model.is_isotropic else abs((model.main_anisotropy.azimuth - 18 * seed + 90) % 180 - 90))
    assert sorted(misses)[8] <= 20


@pytest.mark.slow
def test_a_round_field_gets_no_direction_and_no_second_structure():
    models = [
        prepare_random_function(gaussian_wells(MODEL, 220, seed), feedback=Recorder()).model for seed in range(10)
    ]
    assert sum(model.is_isotropic and len(model.structures) == 1 for model in models) >= 9


@pytest.mark.parametrize(
    "count", [25, pytest.param(60, marks=pytest.mark.slow), pytest.param(300, marks=pytest.mark.slow)]
)
def test_pure_noise_is_called_out(count):
    warned = flat = 0
    for seed in range(20 if count < 100 else 6):
        feedback = Recorder()
        flat += not prepare_random_function(gaussian_wells(Nugget(1), count, seed), feedback=feedback).model.structures
        warned += feedback.warned("No spatial structure was found")
    assert warned >= 0.95 * (seed + 1)
    assert flat >= 0.75 * (seed + 1)


def test_few_wells_keep_several_models_and_many_keep_one(feedback):
    few, many = (prepare_random_function(gaussian_wells(MODEL, count), feedback=feedback) for count in (20, 210))
    assert len(few.record.models) > 10 > len(many.record.models) == 1
    assert sum(component.weight for component in few.components) == pytest.approx(1)
    assert len({id(component.transform) for component in few.components}) > 3
    widths = [np.divide(*random_function.uncertainty.major_range[::-1]) for random_function in (few, many)]
    assert widths[0] > 2 * widths[1]


def test_wells_on_a_line_claim_no_anisotropy(feedback):
    line = gaussian_wells(MODEL, 80, size=[2000])
    wells = Wells(line.coordinates * [1, 1], line.values)
    assert all(model.is_isotropic for _, model in prepare_random_function(wells, feedback=feedback).record.models)
    assert any("along one line" in note for note in feedback.notes)
    with pytest.raises(InputError, match="cannot show anisotropy"):
        fit_model(wells, FitRequest(fixed=FitConstraints(anisotropic=True)), feedback)


def numbers(record, value_factor=1.0, length_factor=1.0):
    found = []
    for weight, model in record.models:
        found += [weight, model.nugget / value_factor**2]
        for part in model.structures:
            found += [part.sill / value_factor**2, *np.divide(part.anisotropy.ranges[:2], length_factor)]
            found += [part.anisotropy.azimuth]
    return found


@pytest.mark.parametrize(
    ("method", "count", "as_scores"),
    [(0, 25, False), (0, 25, True), (0, 220, True), (1, 60, False), (2, 40, True), (3, 40, False)],
)
def test_units_origin_and_order_do_not_change_a_fit(method, count, as_scores, feedback):
    wells = gaussian_wells(parse_model("0.1 nugget + 0.9 spherical(600, 250, azimuth=40)"), count, seed=1)
    wells = wells.with_values(np.exp(0.5 * wells.values))
    request = FitRequest(FitMethod(method), as_scores)
    expected = numbers(fit_model(wells, request, feedback).random_function.record)
    # Models are written to 4 digits, so only a factor that is no power of 10 may move the last. Normal scores are
    # declustered in cells of a round size, which is another size in feet.
    for factor, stretch, shift, tolerance in (
        (1e-9, 1, 9_980_000, 1e-9),
        (1e6, 1000, 0, 1e-9),
        (7.3, 1 if as_scores else 0.3048, -5e5, 2e-3),
    ):
        changed = Wells(stretch * wells.coordinates[::-1] + shift, factor * wells.values[::-1])
        record = fit_model(changed, request, feedback).random_function.record
        assert numbers(record, 1 if as_scores else factor, stretch) == pytest.approx(expected, rel=tolerance)


@pytest.mark.parametrize("method", list(FitMethod))
@pytest.mark.parametrize(
    "fixed",
    [
        FitConstraints(nugget=0.0),
        FitConstraints(nugget=0.25, azimuth=33.3),
        FitConstraints(sill=1.7, major=432.1),
        FitConstraints("cubic", minor=99.0),
    ],
)
def test_every_method_keeps_what_is_fixed(method, fixed, feedback):
    for _, model in fit_model(
        gaussian_wells(MODEL, 30), FitRequest(method, fixed=fixed), feedback
    ).random_function.record.models:
        (part,) = model.structures
        major, minor, _ = part.anisotropy.ranges
        found = FitConstraints(
            part.shape, None, None, model.nugget, round(model.sill, 9), major, minor, None, part.anisotropy.azimuth
        )
        given = {name: value for name, value in vars(fixed).items() if value is not None}
        assert {name: getattr(found, name) for name in given} == given


@pytest.mark.parametrize("method", list(FitMethod))
def test_every_method_finds_a_vertical_range_and_can_be_canceled(method, feedback):
    truth = parse_model("0.1 nugget + 0.9 spherical(500, 500, 8)")
    points = np.array([[*point, z] for point in gaussian_wells(truth, 30).coordinates for z in range(40)])
    root = np.linalg.cholesky(covariances(truth, points, points))
    logs = Wells(points, root @ np.random.default_rng(0).standard_normal(1200))
    request = FitRequest(method, fixed=FitConstraints("spherical", anisotropic=False))
    ranges = fit_model(logs, request, feedback).random_function.model.main_anisotropy.ranges
    assert ranges == pytest.approx((500, 500, 8), rel=0.3)
    with pytest.raises(CanceledError):
        fit_model(logs, request, Recorder(cancel_at=0))


@pytest.mark.parametrize(
    "shape",
    [
        pytest.param(stats.norm(10, 2), marks=pytest.mark.slow),
        stats.lognorm(1.2),
        pytest.param(stats.gamma(2), marks=pytest.mark.slow),
        stats.beta(6, 1.5),
        pytest.param(stats.uniform(), marks=pytest.mark.slow),
    ],
)
def test_the_histogram_is_learned(shape, feedback):
    wells = gaussian_wells(parse_model("0.5 nugget + 0.5 spherical(60)"), 600)
    component = prepare_random_function(
        wells.with_values(shape.ppf(stats.norm.cdf(wells.values))), feedback=feedback
    ).components[0]
    levels = np.array([0.02, 0.1, 0.3, 0.5, 0.7, 0.9, 0.98])
    quantiles = back_transform(
        component.transform, component.coefficients[0] + np.sqrt(component.model.sill) * stats.norm.ppf(levels)
    )
    np.testing.assert_allclose(shape.cdf(quantiles), levels, atol=0.05)


@pytest.mark.parametrize("seed", range(8))
def test_every_histogram_rises_keeps_to_the_limits_and_returns_the_wells(seed):
    generator = np.random.default_rng(seed)
    values = np.round(generator.beta(*generator.uniform(0.4, 4, 2), 90) ** generator.uniform(1, 4), 2 + seed)
    wells = Wells(generator.random((90, 2)), values)
    for histogram in plausible_histograms(wells, generator.uniform(0.2, 2, 90), 0.0, 1.0):
        found = back_transform(histogram.transform, np.linspace(-12, 12, 999))
        assert 0 <= found[0] < found[-1] <= 1
        assert (np.diff(found) >= 0).all()
        assert np.isfinite(histogram.log_slopes).all()
        np.testing.assert_allclose(back_transform(histogram.transform, histogram.scores), values, atol=1e-12)


@pytest.mark.slow
def test_zeros_are_no_evidence_of_structure():
    warned = 0
    for seed in range(20):
        wells, feedback = gaussian_wells(Nugget(1), 40, seed), Recorder()
        prepare_random_function(wells.with_values(np.maximum(wells.values - 0.8, 0)), feedback=feedback)
        warned += feedback.warned("No spatial structure was found")
    assert warned >= 18  # the warning stops at odds of 9 to 1


def test_a_trend_through_every_well_is_refused(feedback):
    wells = gaussian_wells(MODEL, 12)
    with pytest.raises(InputError, match="passes through every well"):
        prepare_random_function(wells.with_values(wells.coordinates @ [0.02, -0.01]), trend=Trend(1), feedback=feedback)


def test_the_stated_tails_are_those_simulated_and_wild_ones_are_called_out(feedback):
    wells = gaussian_wells(parse_model("0.5 nugget + 0.5 spherical(100)"), 12, seed=1)
    wells = wells.with_values(np.exp(3 * wells.values))
    values = simulate(wells, Grid.covering((0, 0, 1000, 1000), 100), realizations=3000, feedback=feedback).values
    low, high = map(float, re.search(r"100 is below (\S+) and 1 above (\S+)\.", " ".join(feedback.notes)).groups())
    assert 0.005 < np.mean(values < low) < 0.02
    assert 0.005 < np.mean(values > high) < 0.02
    assert values.max() < 8 * wells.values.max()
    assert high > 2.5 * wells.values.max() and feedback.warned("dominate the mean")


def test_zeros_keep_their_share(feedback):
    wells = gaussian_wells(parse_model("0.5 nugget + 0.5 spherical(60)"), 80)
    random_function = prepare_random_function(
        wells.with_values(np.maximum(wells.values + 0.5, 0)), None, Distribution(), feedback=feedback
    )
    values = back_transform(random_function.components[0].transform, stats.norm.ppf(np.linspace(0.001, 0.999, 999)))
    assert np.mean(values == 0) == pytest.approx(np.mean(wells.values <= -0.5), abs=0.06)
