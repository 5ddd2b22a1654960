import sys
import time

import numpy as np
import pytest

from wellgrid.core import CanceledError
from wellgrid.core.compute import backend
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
    monkeypatch.delenv("WELLGRID_NUMBA", raising=False)
    monkeypatch.setattr(backend, "_failure", None)
    monkeypatch.setitem(sys.modules, "numba", None)
    ran = []
    backend.Kernel(None, ran.append)("arrays")
    assert ran == ["arrays"]
    assert "numba is not available" in str(backend.describe_backend())


def test_a_kernel_that_does_not_compile_gives_way_to_its_twin(monkeypatch):
    monkeypatch.setattr(backend, "_failure", None)
    values = np.zeros(2)
    backend.Kernel(lambda array: array.no_such_method(), lambda array: array.fill(7))(values)
    assert values.tolist() == [7, 7]
    assert not backend.uses_numba()
