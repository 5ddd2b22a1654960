import numpy as np
import pytest

from wellgrid.core import Grid, Wells, krige, parse_model
from wellgrid.core.kriging import engine
from wellgrid.tests.support import Recorder, gaussian_wells


@pytest.mark.parametrize(
    ("text", "layers", "options"),
    [
        ("0.1 nugget + 0.9 spherical(300)", 0, {"neighbors": 32}),
        ("1 exponential(400, 100, azimuth=30) + 0.5 cubic(200)", 0, {"neighbors": 9, "method": "simple", "mean": 0.3}),
        ("0.2 nugget + 1 matern(300, 200, 20, smoothness=1.5)", 2, {"neighbors": 46}),
        ("0.1 nugget + 0.9 spherical(300)", 0, {"neighbors": 12, "radius": 45}),
        ("0.1 nugget + 0.9 gaussian(300)", 0, {"neighbors": 16, "sectors": 4}),
        ("1 nugget", 0, {"neighbors": 1}),
    ],
)
def test_shared_systems_equal_those_solved_one_by_one(text, layers, options, use_backend, monkeypatch):
    use_backend("numba")
    model, grid = parse_model(text), Grid.covering((0, 0, 1030, 710), 10)
    grid = grid.layered(0, 20, layers) if layers else grid
    wells = gaussian_wells(model, 300, size=(1000, 1000, 20)[: grid.dimensions])
    wells.coordinates[:20] = grid.centers()[::301][:20]
    wells = Wells(wells.coordinates, wells.values, errors=0.2 * (np.arange(300) % 3 == 0))
    shared, taken = engine.shared_kriging, []

    def watched(*arguments):
        found = shared(*arguments)
        taken.append(np.isfinite(found[1]).sum())
        return found

    monkeypatch.setattr(engine, "shared_kriging", watched)
    quick = krige(wells, grid, model, **options, feedback=Recorder())
    assert sum(taken) > 0.7 * grid.cell_count
    monkeypatch.setattr(engine, "shared_kriging", lambda *arguments: np.full((2, len(arguments[4])), np.nan))
    for name, plain in krige(wells, grid, model, **options, feedback=Recorder()).items():
        np.testing.assert_allclose(quick[name], plain, rtol=1e-9, atol=1e-11)
