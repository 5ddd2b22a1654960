import numpy as np
import pytest
from scipy import stats

from wellgrid.core import Grid, InputError
from wellgrid.core.data.categories import Categories
from wellgrid.core.support.upscaling import Upscaler

FINE = Grid.covering((0, 0, 130, 70), 10).layered(0, 5, 5)


@pytest.mark.parametrize("power", [1, 0, -1, 0.3])
@pytest.mark.parametrize(("size", "layers"), [(30, 5), (25, 2), (500, 1)])
def test_means_equal_those_of_cells_cut_into_equal_parts(power, size, layers):
    generator = np.random.default_rng(0)
    values = np.where(generator.random(FINE.shape) < 0.3, np.nan, generator.lognormal(0, 2, FINE.shape)).astype(
        np.float32
    )
    values[:, :3, :3] = np.nan
    upscaler = Upscaler(FINE, size, layers, power)
    found, halves = upscaler(values), values.repeat(2, 0).repeat(2, 1).repeat(2, 2).astype(float)
    assert found.shape == upscaler.grid.shape == (layers, -(-70 // size), -(-130 // size))
    for place in np.ndindex(found.shape):
        block = halves[
            tuple(slice(side * at, side * (at + 1)) for side, at in zip((10 // layers, size // 5, size // 5), place))
        ]
        block = block[~np.isnan(block)]
        expected = np.nan if len(block) == 0 else np.mean(block**power) ** (1 / power) if power else stats.gmean(block)
        assert found[place] == pytest.approx(expected, rel=1e-5, nan_ok=True)


@pytest.mark.parametrize("power", [0, -1])
def test_a_zero_seals_its_own_block_only_and_a_negative_is_refused(power):
    values = np.full(FINE.shape, 4, dtype=np.float32)
    values[0, 0, 2] = 0
    found = Upscaler(FINE, 30, 5, power)(values).ravel()
    assert (found[0], set(found[1:])) == (0, {4})
    with pytest.raises(InputError, match="negative"):
        Upscaler(FINE, 30, 5, power)(-values)


def test_coverage_and_categories():
    assert np.isnan(Upscaler(FINE, 30, 1, coverage=0.5)(np.ones(FINE.shape)))[0, -1].all()
    assert not np.isnan(Upscaler(FINE, 30, 1, coverage=1)(np.ones(FINE.shape)))[0, :2, :4].any()
    values = np.broadcast_to(np.array([1, 9, 9, 1, 1.0])[:, None, None], FINE.shape)
    assert set(Upscaler(FINE, 30, 1, categories=Categories(("a", "b"), (1, 9)))(values).ravel()) == {1}
