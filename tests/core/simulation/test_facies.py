import numpy as np
import pytest

from wellgrid.core import Ensemble, Grid, InputError, ModelRecord, Wells, parse_model, summarize
from wellgrid.core.data.categories import Categories
from wellgrid.core.simulation.facies import FaciesSimulation
from wellgrid.core.simulation.settings import EnsembleSettings
from wellgrid.tests.support import Recorder, gaussian_wells, simple_kriging

MODEL = parse_model("1 exponential(300, 120, azimuth=90)")
GRID = Grid.covering((0, 0, 1000, 1000), 20)
KINDS = Categories(("2", "5", "9"), (2, 5, 9))
FIELD = gaussian_wells(MODEL, 40)
WELLS = FIELD.with_values(np.array(KINDS.codes)[np.digitize(FIELD.values, [-0.5, 0.6])])


def drawn(wells=WELLS, grid=GRID, model=MODEL, proportions=(), **settings):
    settings = EnsembleSettings(**settings)
    simulation = FaciesSimulation(
        wells, KINDS, grid, model and ModelRecord.of(model), proportions, settings, Recorder()
    )
    return np.concatenate([batch.values for batch in simulation.batches(Recorder())])


def test_names_become_codes():
    assert Categories.of(["3.", " 10", "3", "-1.0"]) == Categories(("-1", "3", "10"), (-1, 3, 10))
    named = Categories.of(["shale", "Sand ", "SAND", "2"])
    assert (named.names, named.coded(["sand", "2.0", "Shale"]).tolist()) == (("2", "SAND", "shale"), [2, 1, 3])
    with pytest.raises(InputError, match="limit is 20"):
        Categories.of([str(number / 7) for number in range(30)])


def test_proportions_and_the_variogram_are_reproduced(backend):
    values = drawn(Wells(WELLS.coordinates + 1e6, WELLS.values), proportions=[50, 35, 15], realizations=300)[:, 0]
    for code, share in zip(KINDS.codes, (0.5, 0.35, 0.15)):
        indicator = values == code
        assert indicator.mean() == pytest.approx(share, abs=0.02)
        for lag in (1, 3, 8, 20):
            found = (
                np.mean(indicator[..., lag:] != indicator[..., :-lag]) / 2,
                np.mean(indicator[:, lag:] != indicator[:, :-lag]) / 2,
            )
            expected = MODEL.semivariance([[20 * lag, 0], [0, 20 * lag]])
            np.testing.assert_allclose(np.divide(found, share * (1 - share)), expected, atol=0.1)


def test_probabilities_follow_indicator_kriging_and_cells_take_their_wells(backend):
    values = drawn(proportions=[0.3, 0.4, 0.3], realizations=1000)
    cells = np.floor(GRID.locate(WELLS.coordinates) + 0.5).astype(int)
    assert (values[(slice(None), *cells.T)] == WELLS.values).all()
    maps = summarize(Ensemble(values, GRID, categories=KINDS), feedback=Recorder())
    assert list(maps) == ["most likely", "P(=2)", "P(=5)", "P(=9)"]
    chances = np.array(list(maps.values())[1:])
    np.testing.assert_allclose(chances.sum(axis=0), 1, atol=1e-6)
    assert (maps["most likely"] == np.array(KINDS.codes)[chances.argmax(axis=0)]).all()
    moved = Wells(GRID.first_center + GRID.displacement(cells), WELLS.values == 5)
    assert np.std(maps["P(=5)"].ravel() - simple_kriging(MODEL, moved, GRID.centers(), 0.4)[0]) < 0.03


@pytest.mark.parametrize("model", [MODEL, None])
def test_batches_and_backends_change_nothing(use_backend, model):
    use_backend("numba")
    first = drawn(model=model, realizations=21, paths=2)
    np.testing.assert_array_equal(drawn(model=model, realizations=21, paths=2, batch_size=4), first)
    assert (drawn(model=model, realizations=21, paths=2, seed=2) != first).mean() > 0.3
    use_backend("numpy")
    assert (drawn(model=model, realizations=21, paths=2) != first).mean() < 0.01


def test_a_fault_cuts_the_bodies():
    values = drawn(WELLS.with_faults([np.array([[500.0, -5000], [500, 5000]])]), realizations=200)[:, 0]
    same = (values[..., 1:] == values[..., :-1]).mean(axis=(0, 1))
    assert same[24] < 0.5 < 0.75 < np.delete(same, 24).min()
