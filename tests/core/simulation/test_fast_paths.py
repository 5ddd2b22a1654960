"""Each shortcut against the plain way, and the marks that a path or its tiles could leave."""

import numpy as np
import pytest
from scipy import spatial, stats

from wellgrid.core import Grid, parse_model, simulate
from wellgrid.core.kriging import neighborhood
from wellgrid.core.simulation import drawing
from wellgrid.core.simulation.deviates import deviates
from wellgrid.core.simulation.plan import Planner
from wellgrid.tests.support import Recorder, gaussian_wells


def test_deviates_are_normal_into_the_far_tails_and_independent():
    values = deviates(np.random.Generator(np.random.SFC64(1)), (20_000_001,))
    edges = np.r_[-np.inf, -4.8, -4.4, -4, -3.6, np.linspace(-3.2, 3.2, 33), 3.6, 4, 4.4, 4.8, np.inf]
    expected = len(values) * np.diff(stats.norm.cdf(edges))
    assert stats.chisquare(np.histogram(values, edges)[0], expected).pvalue > 0.01
    assert values.var(dtype=float) == pytest.approx(1, abs=1e-3)
    for lag in (1, 2, 3, 4, 2**17):
        assert abs(np.mean(values[lag:] * values[:-lag], dtype=float)) < 1e-3


@pytest.mark.parametrize("layout", ["random", "clustered", "lattice"])
def test_shared_searches_find_the_neighbors_that_the_tree_does(layout, backend, monkeypatch):
    generator, metric = np.random.default_rng(0), np.array([[1.0, 0.3], [0.3, 2.0]])
    samples = {
        "random": generator.uniform(0, 1000, (400, 2)),
        "clustered": np.vstack([generator.uniform(0, 1000, (200, 2)), generator.normal((320, 420), 8, (100, 2))]),
        "lattice": 50.0 * np.indices((20, 20)).reshape(2, -1).T,
    }[layout]
    targets, pick, calls = Grid.covering((300, 400, 705, 600), 5).centers(), neighborhood.PICK, []
    monkeypatch.setattr(neighborhood, "PICK", lambda *arguments: calls.append(pick(*arguments)))
    found = neighborhood.SampleIndex(samples, metric).nearest(targets, 20, 190)
    points, asked = (neighborhood.apply_metric(metric, each - samples[0]) for each in (samples, targets))
    distances, indices = spatial.cKDTree(points).query(asked, 20)
    assert calls and (found.counts == (distances <= 190 + 1e-7).sum(axis=1)).all()
    assert (found.indices == indices)[distances < 190].all()


@pytest.mark.parametrize("layers", [0, 5])
def test_the_local_order_and_the_clearances_change_no_value(layers, use_backend, monkeypatch):
    use_backend("numba")
    model, grid = (
        parse_model("0.1 nugget + 0.9 spherical(400, 150, 30, azimuth=60)"),
        Grid.covering((0, 0, 900, 700), 10),
    )
    wells = gaussian_wells(model, 40, size=(1000, 1000, 50)[: 3 if layers else 2])
    grid = grid.layered(0, 50, layers) if layers else grid
    quick = simulate(wells, grid, model, realizations=11, feedback=Recorder()).values
    monkeypatch.setattr(drawing, "in_local_order", lambda *_: None)
    monkeypatch.setattr(Planner, "_clearances", lambda *_: np.zeros(grid.cell_count))
    assert (simulate(wells, grid, model, realizations=11, feedback=Recorder()).values == quick).all()


@pytest.mark.parametrize("method", ["sequential", "conditioning"])
def test_spectra_have_no_spike_of_the_path_or_its_tiles(method):
    model, side = parse_model("0.1 nugget + 0.9 exponential(30)"), 192
    grid = Grid.covering((0, 0, side, side), 1)
    fields = simulate(None, grid, model, realizations=200, method=method, feedback=Recorder()).values[:, 0]
    lags = np.fft.fftfreq(2 * side, 1 / (2 * side))
    offsets = np.stack(np.meshgrid(lags, lags), axis=-1)
    # The exact mean of the periodogram: the covariance, weighted by the share of pairs at each lag.
    expected = np.fft.fft2(model.covariance(offsets) * np.prod(1 - np.abs(offsets) / side, axis=-1)).real[::2, ::2]
    ratios = np.mean(np.abs(np.fft.fft2(fields)) ** 2, axis=0) / side**2 / expected
    # Sampling alone gives a scatter of 0.07, and extremes of 0.7 and 1.35.
    assert ratios.min() > 0.6 and ratios.max() < 1.5
    assert ratios.mean() == pytest.approx(1, abs=0.02) and ratios.std() < 0.08
