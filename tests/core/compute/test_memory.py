import tracemalloc

import numpy as np
import pytest

from wellgrid.core import Grid, InputError, krige, parse_model, simulate, summarize
from wellgrid.core.compute import memory
from wellgrid.core.data.wells import Wells
from wellgrid.tests.support import Recorder, gaussian_wells

MODEL = parse_model("0.1 nugget + 0.9 spherical(200)")


def written(path, side, **settings):
    grid = Grid.covering((0, 0, 1000, 1000), 1000 / side)
    return simulate(gaussian_wells(MODEL, 20), grid, MODEL, **settings, output=path, feedback=Recorder()).path


@pytest.mark.parametrize(
    "settings",
    [
        pytest.param({"realizations": 80, "paths": 2}, marks=pytest.mark.slow),
        {"realizations": 20, "method": "conditioning"},
    ],
)
def test_a_stack_is_drawn_and_summarized_within_the_budget_and_comes_out_the_same(tmp_path, monkeypatch, settings):
    free = written(tmp_path / "free.tif", 1000, **settings)
    summarize(free, feedback=Recorder(), output=tmp_path / "free maps.tif")
    monkeypatch.setenv("WELLGRID_MEMORY", "0,25")
    monkeypatch.setenv("WELLGRID_THREADS", "8")
    tracemalloc.start()
    try:
        tight = written(tmp_path / "tight.tif", 1000, **settings)
        summarize(tight, feedback=Recorder(), output=tmp_path / "tight maps.tif")
        peak = tracemalloc.get_traced_memory()[1]
    finally:
        tracemalloc.stop()
    assert 2**25 < peak < 2**28
    assert tight.stat().st_size > 2**28 or "method" in settings
    assert tight.read_bytes() == free.read_bytes()
    assert (tmp_path / "tight maps.tif").read_bytes() == (tmp_path / "free maps.tif").read_bytes()


def test_what_cannot_fit_is_refused_with_its_size(tmp_path, monkeypatch):
    monkeypatch.setenv("WELLGRID_MEMORY", "0.25")
    with pytest.raises(InputError, match=r"needs about 0\.\d+ GiB of memory, and the budget is 0\.25"):
        written(tmp_path / "large.tif", 3000, realizations=2)
    wells = Wells(*(np.random.default_rng(0).uniform(0, 1e4, shape) for shape in ((6000, 2), 6000)))
    with pytest.raises(InputError, match="budget"):
        krige(wells, [[0, 0]], MODEL, neighbors=0, feedback=Recorder())


def test_the_budget_comes_from_the_environment_the_setting_or_the_machine(monkeypatch, tmp_path):
    (tmp_path / "limit").write_text(f"{2**30}\n")
    monkeypatch.setattr(memory, "_CONTAINER_LIMITS", [tmp_path / "limit", tmp_path / "absent"])
    monkeypatch.setattr(memory, "_setting", "")
    assert memory.memory_budget() == 2**29
    memory.set_memory_budget("0.75")
    assert memory.memory_budget() == 3 * 2**28
    monkeypatch.setenv("WELLGRID_MEMORY", "lots")
    with pytest.raises(InputError, match="number of GiB"):
        memory.memory_budget()
