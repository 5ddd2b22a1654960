"""Arguments that do not go together as they are: other fields, other CRSs, and what would be passed over."""

import numpy as np
import pytest

from wellgrid import core
from wellgrid.core import Grid, GridOptions, InputError, WellTable
from wellgrid.core.formats.crs import parse_crs
from wellgrid.tests.support import Recorder

pytestmark = pytest.mark.filterwarnings("ignore::wellgrid.core.WellGridWarning")
X, Y, NOISE = np.random.default_rng(0).uniform(0, 1000, (3, 24))
POROSITY = 0.15 + 0.04 * np.sin(X / 300) + NOISE / 1e5
COLUMNS = {"x": X, "y": Y, "por": POROSITY, "sw": 0.5 - POROSITY + NOISE / 2e5, "error": np.full(24, 0.03)}
GRID, MODEL = Grid.covering((0, 0, 1000, 1000), 250), "0.001 spherical(600)"


def warned(feedback, text):
    return any(text in str(each) for each in feedback.warnings)


def test_another_field_does_not_take_the_errors_of_the_first():
    wells = core.read_wells(COLUMNS, "por", error_field="error")
    found = core.krige(wells, wells.coordinates, MODEL, field="sw")
    assert found["estimate"] == pytest.approx(COLUMNS["sw"])
