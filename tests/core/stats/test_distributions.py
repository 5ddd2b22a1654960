import numpy as np
import pytest
from scipy import special

from wellgrid.core import InputError, Wells
from wellgrid.core.stats.decluster import cell_weights, decluster_by_cells
from wellgrid.core.stats.transforms import back_transform, normal_scores
from wellgrid.tests.support import gslib_cluster


def test_cell_declustering_equals_gslib(data):
    found = decluster_by_cells(gslib_cluster(data), np.linspace(1, 25, 25))
    assert (found.cell_size, round(found.means.min(), 3)) == (5, 2.524)


@pytest.mark.parametrize("sign", [1, -1])
def test_default_declustering_comes_near_the_true_mean(data, sign):
    wells = gslib_cluster(data)
    weights = decluster_by_cells(wells.with_values(sign * wells.values)).weights
    assert np.average(wells.values, weights=weights) == pytest.approx(2.5802, abs=0.15)  # the raw mean is 4.35


def test_wells_in_one_cell_share_its_weight():
    wells = Wells([[0, 0], [1, 1], [2, 0], [50, 50]], np.zeros(4))
    assert cell_weights(wells, 10, offsets=1) == pytest.approx([2 / 3, 2 / 3, 2 / 3, 2])


def test_scores_sit_at_the_middle_of_each_weighted_share(backend):
    wells = Wells([0, 1, 2], [5, 1, 3])
    scores, table = normal_scores(wells, np.array([1.0, 2, 1]))
    assert special.ndtr(scores) == pytest.approx([7 / 8, 2 / 8, 5 / 8])
    assert back_transform(table, scores) == pytest.approx(wells.values)


def test_tails_pass_the_data_but_not_the_limits(backend):
    wells = Wells(np.arange(40), np.geomspace(0.002, 116, 40))
    _, table = normal_scores(wells, np.ones(40), 0, 150)
    scores = np.linspace(-12, 12, 5001)
    values = back_transform(table, scores)
    np.testing.assert_allclose(values, np.interp(scores, table.scores, table.values), rtol=1e-12)
    assert (np.diff(values) >= 0).all()
    assert 0 <= values[0] < 0.001
    assert 140 < values[-1] <= 150
    with pytest.raises(InputError, match="outside the possible values"):
        normal_scores(wells, np.ones(40), 0, 100)


def test_ties_are_broken_by_the_surroundings_whatever_the_order():
    wells = Wells(np.arange(9), [9, 8, 0, 0, 0, 0, 0, 1, 2])
    scores, _ = normal_scores(wells, np.ones(9))
    assert len(set(scores)) == 9
    assert scores[2] > scores[4]
    order = np.random.default_rng(0).permutation(9)
    assert normal_scores(wells.subset(order), np.ones(9))[0].tolist() == scores[order].tolist()


def test_scores_in_single_precision_are_turned_back_as_the_table_says(backend):
    generator = np.random.default_rng(0)
    wells = Wells(generator.uniform(0, 9, (60, 2)), np.maximum(generator.standard_normal(60), 0))
    _, table = normal_scores(wells, generator.uniform(0.1, 1, 60), 0)
    scores = np.r_[3 * generator.standard_normal(100_000), table.scores, np.nan, np.inf, -np.inf, 1e30].astype(
        np.float32
    )
    expected = np.interp(scores, table.scores, table.values)
    table.back_in_place(scores)
    np.testing.assert_allclose(scores, expected, rtol=1e-6, atol=1e-9)
    assert ((scores == 0) == (expected == 0)).all()
