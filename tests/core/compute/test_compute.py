import os
import subprocess
import sys
import time

import numpy as np
import pytest

from wellgrid.core import CanceledError
from wellgrid.core.compute import backend, blas
from wellgrid.core.compute.threads import map_in_order
from wellgrid.core.compute.vectors import WIDTH, aligned_zeros, load, root, store, zeros
from wellgrid.tests.support import Recorder


def test_results_keep_their_order_and_work_stays_just_ahead(feedback):
    started = []

    def work(item):
        started.append(item)
        time.sleep(0.002 * (item % 3 == 0))
        return item

    for expected, result in enumerate(map_in_order(work, range(50), feedback, threads=3)):
        assert result == expected
        assert len(started) <= expected + 4


def test_cancel_stops_the_pool():
    with pytest.raises(CanceledError):
        list(map_in_order(abs, range(9), Recorder(cancel_at=0), threads=2))


def vector_arithmetic(source, target):
    store(target, 1, root(load(source, 2) * load(source, 3) + 1) / 2 - (zeros(source) - 3.0 * load(source, 0)), 11)


@pytest.mark.parametrize("kind", [np.float32, np.float64])
def test_compiled_vectors_do_what_their_python_bodies_say(use_backend, kind):
    use_backend("numba")
    source = np.arange(2 * WIDTH, dtype=kind)
    compiled, plain = aligned_zeros(WIDTH + 1, kind), aligned_zeros(WIDTH + 1, kind)
    backend.Kernel(vector_arithmetic, None)(source, compiled)
    vector_arithmetic(source, plain)
    np.testing.assert_array_equal(compiled, plain)
    assert np.count_nonzero(compiled) == 11


def test_a_missing_numba_costs_only_speed(monkeypatch):
    monkeypatch.setenv("WELLGRID_NUMBA", "always")
    monkeypatch.setattr(backend, "_failure", None)
    monkeypatch.setitem(sys.modules, "numba", None)
    ran, told = [], []
    assert "numba is not available (it is not installed)" in str(backend.describe_backend())
    with backend.announcing_compilation(told.append):
        backend.Kernel(None, ran.append)("arrays")
    assert ran == ["arrays"]
    assert ["numba is not available" in str(each) for each in told] == [True]


def test_a_kernel_that_does_not_compile_gives_way_to_its_twin(monkeypatch):
    monkeypatch.setenv("WELLGRID_NUMBA", "always")
    monkeypatch.setattr(backend, "_failure", None)
    values = np.zeros(2)
    backend.Kernel(lambda array: array.no_such_method(), lambda array: array.fill(7))(values)
    assert values.tolist() == [7, 7]
    assert not backend.uses_numba()


def doubled(values):
    values *= 2


def test_work_is_compiled_only_where_that_ends_sooner(use_backend, monkeypatch, tmp_path, feedback):
    use_backend("numba")
    monkeypatch.delenv("WELLGRID_NUMBA")
    monkeypatch.setenv("NUMBA_CACHE_DIR", str(tmp_path))
    monkeypatch.setattr("numba.config.CACHE_DIR", str(tmp_path))

    def used(seconds):
        """What a new process would compute with, on a thread of the pool."""
        kernel, values = backend.Kernel(doubled, lambda array: array.fill(0), seconds=3), np.ones(1)
        with backend.preferring_numba(backend.Cost(seconds, [kernel]).is_large):
            list(map_in_order(kernel, iter([values]), feedback, threads=2))
        return "numba" if values[0] else "NumPy"

    assert [used(seconds) for seconds in (0.2, 3, 30, 3, 0.2)] == ["NumPy", "NumPy", "numba", "numba", "NumPy"]
    assert not backend.uses_numba()


def test_the_default_job_does_not_import_numba_and_a_large_one_would():
    script = """
import sys
import wellgrid.core as wellgrid
from wellgrid.core.compute.backend import Cost
from wellgrid.tests.support import gaussian_wells
wells = gaussian_wells(wellgrid.parse_model("1 spherical(400)"), 30)
wellgrid.wells_to_maps(wells, 25).variograms()
wellgrid.simulate(wells, 50)
assert not {"numba", "scipy.stats"} & set(sys.modules)
Cost.is_large = property(lambda cost: cost.seconds > 60 and sys.exit(print("large")))
wellgrid.simulate(wells, 1, realizations=10_000, block_size=500)
"""
    environment = {**os.environ, "WELLGRID_NUMBA": "1"}
    assert (
        subprocess.check_output([sys.executable, "-W", "ignore", "-c", script], env=environment, text=True) == "large\n"
    )


def test_blas_gets_its_threads_back_when_the_last_context_ends():
    if (controls := blas._controls()) is None:
        pytest.skip("NumPy's BLAS is not OpenBLAS")
    get_threads, set_threads = controls
    before, (first, second) = get_threads(), (blas.serial_blas() for _ in range(2))
    set_threads(2)
    first.__enter__()
    second.__enter__()
    first.__exit__(None, None, None)  # out of order, as two jobs may end
    during = get_threads()
    second.__exit__(None, None, None)
    after = get_threads()
    set_threads(before)
    assert (during, after) == (1, 2)
