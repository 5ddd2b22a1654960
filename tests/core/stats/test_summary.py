import numpy as np
import pytest

from wellgrid.core import Ensemble, Grid, InputError, above, at_least, at_most, below, between, summarize
from wellgrid.core.data.thresholds import parse_thresholds
from wellgrid.core.stats.order_statistics import _by_codes


def ensemble_of(values):
    _, layers, rows, columns = values.shape
    return Ensemble(values.astype(np.float32), Grid(0, 0, 1, 1, columns, rows, layers, 0))


@pytest.mark.parametrize("count", [30, 31])
def test_statistics_equal_numpy_across_tiles(count):
    ensemble = ensemble_of(np.random.default_rng(0).lognormal(size=(count, 2, 130, 140)))
    values = ensemble.values.astype(float)
    expected = {
        "median": np.median(values, axis=0),
        "q2.5": np.quantile(values, 0.025, axis=0),
        "q100": values.max(axis=0),
        "mean": values.mean(axis=0),
        "stddev": values.std(axis=0, ddof=1),
        "P(>1)": (values > 1).mean(axis=0),
        "P(<0.5)": (values < 0.5).mean(axis=0),
        "P(0.5..2)": ((values >= 0.5) & (values <= 2)).mean(axis=0),
    }
    maps = summarize(ensemble, [2.5, 100], [above(1), below(0.5), between(0.5, 2)])
    assert list(maps) == list(expected)
    for name in expected:
        np.testing.assert_allclose(maps[name], expected[name], rtol=2e-7)


def test_gaps_are_left_out_and_counted(feedback):
    maps = summarize(ensemble_of(np.array([[1, np.nan], [np.nan] * 2, [3, np.nan]])[:, None, None]), feedback=feedback)
    assert [maps[name][0, 0, 0] for name in ("median", "mean", "P(>2)")] == [2, 2, 0.5]
    assert all(np.isnan(each[0, 0, 1]) for each in maps.values())
    assert feedback.warned("some realizations: 1.")


def test_one_realization_at_the_threshold(feedback):
    maps = summarize(ensemble_of(np.full((1, 1, 1, 1), 0.12)), [], [above(0.12), at_least(0.12), below(0.12)], feedback)
    assert [each.item() for each in maps.values()][2:] == [0, 0, 1, 0]
    assert feedback.warned("One realization is too few for probabilities")


def test_threshold_text():
    found = parse_thresholds(">0.12; <=0.06;0.02..0.06; 10 ; ≥ 0,5; -3..-1, <1e-3;")
    assert found == [
        above(0.12),
        at_most(0.06),
        between(0.02, 0.06),
        above(10),
        at_least(0.5),
        between(-3, -1),
        below(1e-3),
    ]
    assert [each.band_name for each in found[:4]] == ["P(>0.12)", "P(<=0.06)", "P(0.02..0.06)", "P(>10)"]


@pytest.mark.parametrize(
    "text", ["high", ">", "3..1", "1...5", ">1,234", "10,12", ">nan", ">1e99", "12%", "=3", ">1 <2"]
)
def test_doubtful_thresholds_are_refused(text):
    with pytest.raises(InputError, match="cannot be read"):
        parse_thresholds(text)


@pytest.mark.parametrize("count", [64, 301, 1000])
def test_order_statistics_by_codes_are_those_of_a_sort(count):
    normal = np.random.default_rng(count).standard_normal((count, 40))
    spiked = np.where(normal > 2, np.inf, normal)
    kinds = [normal, np.exp(6 * normal), np.maximum(normal, 0), normal.round(1), 0 * normal, 1e-42 * normal, spiked]
    values, ranks = (
        np.hstack([*kinds, 3e3 + normal / 100, 5e37 * normal]).astype(np.float32),
        np.r_[0, 1, 6:count:29, count - 1],
    )
    np.testing.assert_array_equal(_by_codes(values, ranks), np.sort(values, axis=0)[ranks])
