import itertools
import math

import numpy as np
import pytest

from wellgrid.core import Grid, ModelError, ModelRecord, Nugget, Spherical, parse_model, simulate
from wellgrid.core.support import indirect
from wellgrid.core.support.averages import (
    Support,
    dispersion_variance,
    estimation_variance,
    gamma_within,
    matched_supports,
    regularized,
    three_sides,
)
from wellgrid.core.support.change import SupportChange, SupportMethod, model_for_support
from wellgrid.core.support.correction import Correction, CorrectionMethod, support_variance_factor
from wellgrid.core.variography.record import TrendRecord
from wellgrid.tests.support import Recorder

PAPER = parse_model("7.76 nugget + 29.44 spherical(19.35)")
FITTED_BY_THE_PAPER = {
    4: parse_model("1.94 nugget + 26.16 spherical(21.2)"),
    6: parse_model("0.86 nugget + 23.33 spherical(23.15)"),
    12: parse_model("0.2 nugget + 16.15 spherical(27.6)"),
}


def changed(model, source, target, spacing=(), method=SupportMethod.DIRECT, discrete=True, feedback=None):
    sides = (three_sides(np.atleast_1d(each).tolist()) for each in (source, target))
    change = SupportChange(*matched_supports(*sides, spacing, discrete), method)
    return model_for_support(ModelRecord.of(model), change, 1, feedback or Recorder())


@pytest.mark.parametrize(
    ("first", "second", "tabled", "regressed"),
    [
        (0.3, 0.1, 0.165, 0.1655),
        (0.6, 1.5, 0.675, 0.6867),
        (2, 1, 0.8, 0.8016),
        (0.3, 0.15, 0.18, 0.191),
        (0.2, 0.4, 0.238, 0.2345),
    ],
)
def test_the_table_of_average_variograms(first, second, tabled, regressed):
    assert changed(Spherical(1, 1), 0, [first, second]).average_gamma == pytest.approx(tabled, abs=0.002)
    by_regression = changed(Spherical(1, 1), 0, [first, second], method=SupportMethod.INDIRECT)
    assert by_regression.average_gamma == pytest.approx(regressed, abs=0.0005)


@pytest.mark.parametrize(
    ("side", "published", "exact", "of_samples"),
    [(4, 26.62, 26.65, 27.5), (6, 23.23, 23.27, 23.76), (10, 18.29, 18.34, 18.58), (12, 16.16, 16.22, 16.4)],
)
def test_the_table_of_sills(side, published, exact, of_samples):
    sill = changed(PAPER, 0, side, [2], discrete=False).sill
    assert sill == pytest.approx(published, rel=0.005)
    assert sill == pytest.approx(exact, abs=0.006)
    assert changed(PAPER, 0, side, [2]).sill == pytest.approx(of_samples, abs=0.006)


@pytest.mark.parametrize("length", [0.01, 3, 40, 3000])
@pytest.mark.parametrize("axis", range(3))
def test_segments_follow_the_closed_forms_of_the_exponential(length, axis):
    model, along, ratio = parse_model("1 exponential(30)"), np.eye(3)[axis], length / 10
    segment = Support(tuple(length * along))
    variance = 2 * (ratio - 1 + math.exp(-ratio)) / ratio**2
    assert gamma_within(model, segment) == pytest.approx(1 - variance, rel=1e-4)
    covariances = ((1 - math.exp(-ratio)) / ratio) ** 2 * np.exp(-np.array([0, ratio]))
    assert regularized(model, segment, np.outer([length, 2 * length], along)) == pytest.approx(
        variance - covariances, rel=2e-3
    )
    to_center = 1 - 2 * (1 - math.exp(-ratio / 2)) / ratio
    assert estimation_variance(model, Support(), segment) == pytest.approx(2 * to_center - 1 + variance, rel=2e-3)


def test_boxes_equal_a_sum_over_all_pairs_of_samples():
    model = parse_model("0.3 nugget + 0.7 spherical(90, 25, 6, azimuth=30, dip=10)")
    small, large = matched_supports((10, 10, 1), (110, 50, 5), [10, 10, 1])
    samples = np.array(list(itertools.product(range(-50, 51, 10), range(-20, 21, 10), range(-2, 3))))

    def mean(first, second):
        return model.semivariance(first[:, None] - second).mean()

    assert dispersion_variance(model, small, large) == pytest.approx(mean(samples, samples))
    for offset in ([20, 10, 1], [110, 0, 0]):
        assert regularized(model, large, np.array([offset]))[0] == pytest.approx(
            mean(samples, samples + offset) - mean(samples, samples)
        )
        expected = 2 * mean(samples, np.array([offset])) - mean(samples, samples)
        assert estimation_variance(model, large, small, offset) == pytest.approx(expected)


def test_a_continuous_box_equals_random_pairs():
    model, sides = parse_model("1 spherical(300, 40, 10, azimuth=60, dip=5)"), (250, 100, 30)
    first, second = np.random.default_rng(0).uniform(0, sides, (2, 1_000_000, 3))
    assert gamma_within(model, Support(sides)) == pytest.approx(model.semivariance(first - second).mean(), abs=5e-4)


@pytest.fixture(scope="module")
def observed():
    """The paper's experiment: by block side, the lags and the variogram of the upscaled grids."""
    grid = Grid.covering((0, 0, 600, 600), 2)
    fields = simulate(None, grid, PAPER, realizations=8, method="conditioning", feedback=Recorder()).values[:, 0]
    found = {}
    for side in (4, 6, 10, 12):
        count = side // 2
        blocks = fields.reshape(8, 300 // count, count, 300 // count, count).mean(axis=(2, 4))
        steps = np.arange(1, 48 // side + 1)
        both = np.concatenate([blocks, blocks.transpose(0, 2, 1)])
        found[side] = side * steps, np.array([np.mean((both[:, step:] - both[:, :-step]) ** 2) / 2 for step in steps])
    return found


@pytest.mark.parametrize("side", [4, 6, 10, 12])
def test_predicted_variograms_match_those_of_upscaled_grids(observed, side):
    (lags, gammas), result = observed[side], changed(PAPER, 0, side, [2])
    assert regularized(PAPER, result.change.target, np.outer(lags, [1, 0, 0])) == pytest.approx(gammas, rel=0.025)
    assert result.record.most_likely.semivariance(lags[:, None]) == pytest.approx(gammas, abs=0.07 * result.sill)


def band_from_12_m(coarse, side, lags):
    result = changed(coarse, 12, side, [2], SupportMethod.INDIRECT)
    nugget = result.record.most_likely.nugget
    band = indirect.monte_carlo(coarse, nugget, result.change.source, result.change.target, lags, 1)
    assert (band.high - band.low < 0.3 * band.mean + 0.3 * band.mean * (lags == side)).all()
    return band


@pytest.mark.parametrize("side", [4, 6])
def test_the_band_from_12_m_holds_the_published_curves_of_smaller_blocks(side):
    lags = np.arange(side, 49.0, side)
    band, fine = (
        band_from_12_m(FITTED_BY_THE_PAPER[12], side, lags),
        FITTED_BY_THE_PAPER[side].semivariance(lags[:, None]),
    )
    assert ((band.low < fine) & (fine < band.high)).all()


@pytest.mark.parametrize("side", [4, 6])
def test_downscaling_from_12_m_finds_the_observed_curves_of_smaller_blocks(observed, side):
    (lags, gammas), coarse = observed[side], changed(PAPER, 0, 12, [2]).record.most_likely
    band = band_from_12_m(coarse, side, lags)
    assert ((band.low < gammas) & (gammas < band.high)).all(), (gammas / band.low, gammas / band.high)
    direct = changed(coarse, 12, side, [2])
    assert regularized(direct.points, direct.change.target, np.outer(lags, [1, 0, 0])) == pytest.approx(
        gammas, rel=0.025
    )


@pytest.mark.parametrize(
    ("text", "size", "spacing", "method"),
    [
        (str(PAPER), 12, [2], SupportMethod.DIRECT),
        (str(PAPER), 10, [2], SupportMethod.INDIRECT),
        ("0.2 nugget + 0.8 exponential(1600, 800, 30, azimuth=135)", [250, 250, 10], [50, 50, 2], SupportMethod.DIRECT),
        ("0.6 gaussian(100) + 0.4 hole(300)", [80, 20], [], SupportMethod.DIRECT),
        ("1 spherical(inf, inf, 10) + 1 cubic(500, 500, 20)", [0, 0, 5], [], SupportMethod.DIRECT),
        ("2 power(100, exponent=1.5)", 30, [], SupportMethod.DIRECT),
    ],
)
def test_up_and_then_down_returns_the_model(text, size, spacing, method):
    model = parse_model(text)
    coarse = parse_model(str(changed(model, 0, size, spacing, method).record.most_likely))
    back = changed(coarse, size, 0, spacing, method).record.most_likely
    assert coarse != model
    assert back.nugget == pytest.approx(model.nugget, rel=1e-3)
    assert len(back.structures) == len(model.structures)
    for found, expected in zip(back.structures, model.structures):
        assert (found.shape, found.anisotropy.azimuth) == (expected.shape, expected.anisotropy.azimuth)
        assert (found.sill, *found.anisotropy.ranges) == pytest.approx(
            (expected.sill, *expected.anisotropy.ranges), rel=2e-3
        )


def test_two_steps_equal_one():
    twice = changed(changed(PAPER, 0, 4, [2]).record.most_likely, 4, 12, [2]).record.most_likely
    once = changed(PAPER, 0, 12, [2]).record.most_likely
    assert (twice.nugget, twice.sill, twice.horizontal_range) == pytest.approx(
        (once.nugget, once.sill, once.horizontal_range), rel=1e-3
    )


def test_blocks_far_larger_than_the_range_are_nearly_unrelated():
    model = changed(Spherical(1, 10), 0, 250).record.most_likely
    assert model.sill == pytest.approx(math.pi / 5 * 10**2 / 250**2, rel=0.03)
    assert 0 < model.covariance([[250, 0]])[0] < 0.02 * model.sill


def test_an_oblong_block_stretches_a_round_model_along_itself():
    assert changed(Spherical(1, 100), 0, [80, 10]).record.most_likely.main_anisotropy.azimuth == 90


@pytest.mark.parametrize("method", SupportMethod)
def test_the_unit_of_length_changes_nothing(method):
    small, large = (changed(PAPER.stretched(unit), 0, 6 * unit, [2 * unit], method) for unit in (1, 1000))
    assert large.sill == pytest.approx(small.sill, rel=1e-4)
    assert large.record.most_likely.horizontal_range == pytest.approx(1000 * small.record.most_likely.horizontal_range)


@pytest.mark.parametrize(
    ("model", "source", "target", "method", "words"),
    [
        (Spherical(1, 10), 25, 0, SupportMethod.DIRECT, "too short"),
        (parse_model("1 exponential(10)"), 25, 0, SupportMethod.DIRECT, "too short"),
        (Nugget(1), 0, 10, SupportMethod.DIRECT, "sample spacing"),
        (Spherical(1, (20, 10)), 0, 5, SupportMethod.INDIRECT, "direct method"),
        (Spherical(1, 20), 0, [5, 5, 1], SupportMethod.INDIRECT, "direct method"),
    ],
)
def test_what_cannot_be_known_is_refused(model, source, target, method, words):
    with pytest.raises(ModelError, match=words):
        changed(model, source, target, method=method)


def test_the_regressions_warn_outside_their_proportions(feedback):
    changed(PAPER, 0, 8, [2], SupportMethod.INDIRECT, feedback=feedback)
    assert not feedback.warnings
    changed(PAPER, 0, 30, [2], SupportMethod.INDIRECT, feedback=feedback)
    assert feedback.warned("extrapolated")


def test_the_lognormal_correction_has_the_lognormal_exponent_and_keeps_zeros():
    values = np.exp(0.6 * np.random.default_rng(0).standard_normal(400_000))
    corrected = Correction(CorrectionMethod.LOGNORMAL, 0.75, None, None)(values)
    assert np.log(corrected).std() == pytest.approx(math.sqrt(math.log(0.75 * math.expm1(0.36) + 1)), rel=0.005)
    values[:50_000] = 0
    corrected = Correction(CorrectionMethod.LOGNORMAL, 0.75, None, None)(values)
    assert (corrected.mean(), corrected.var(), corrected[0]) == pytest.approx((values.mean(), 0.75 * values.var(), 0))


@pytest.mark.parametrize("degree", [0, 1])
def test_the_factor_is_doubted_only_if_a_trend_was_taken_out(degree, feedback):
    record = ModelRecord.of(Spherical(1, 100), trend=TrendRecord(degree, 0, False))
    support_variance_factor(record, SupportChange(Support(), Support((10, 10, 0))), np.array([500, 500]), feedback)
    assert feedback.warned("likely too low") == bool(degree)


def test_the_factor_on_a_line_follows_the_major_range(feedback):
    change = SupportChange(Support(), Support((10, 0, 0)))
    found = support_variance_factor(ModelRecord.of(Spherical(1, (100, 20))), change, np.array([500]), feedback)
    assert found == support_variance_factor(ModelRecord.of(Spherical(1, 100)), change, np.array([500, 0]), feedback)
