"""Each algorithm's seeded outputs against a record of them, so that no result changes unnoticed.

After a change that is meant to move them: WELLGRID_RECORD=1 scripts/test -k test_recorded
"""

import json
import os

import numpy as np
import pytest

from wellgrid.tests.processing.jobs import DEFINITIONS, job, numbers
from wellgrid.tests.support import FIXTURES

RECORD = FIXTURES / "recorded_outputs.json"


def signature(values):
    """The count, and three averages. The last has random weights, so it changes if values trade places."""
    values = np.ravel(values).astype(float)
    known = np.isfinite(values)
    if not known.any():
        return [0]
    weights = np.random.RandomState(0).normal(size=len(values))[known]  # the one stream that NumPy keeps fixed
    averages = values[known].mean(), values[known].std(), weights @ values[known] / np.linalg.norm(weights)
    return [int(known.sum()), *(float(f"{each:.7g}") for each in averages)]


def signatures(outcome):
    found = {key if isinstance(key, str) else ".".join(key): values for key, values in numbers(outcome).items()}
    return {key: signature(values) for key, values in found.items()}


@pytest.mark.parametrize("name", DEFINITIONS)
def test_recorded_outputs_are_unchanged(run, name, tmp_path):
    found, record = signatures(run(name, **job(name, tmp_path))), json.loads(RECORD.read_text())
    if os.environ.get("WELLGRID_RECORD"):
        lines = (f"{json.dumps(key)}: {json.dumps(each)}" for key, each in sorted({**record, name: found}.items()))
        RECORD.write_text("{\n" + ",\n".join(lines) + "\n}\n")
        pytest.skip("recorded")
    assert found and found.keys() == record[name].keys()
    for key, (count, *averages) in record[name].items():
        # Fits are rounded to four digits, the last of which may differ between versions of SciPy.
        assert found[key][0] == count, key
        assert found[key][1:] == pytest.approx(averages, abs=1e-3 * max(map(abs, averages), default=0) + 1e-12), key
