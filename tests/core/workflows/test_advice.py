"""The log advises only what the algorithm at hand can do, and warns only of what is in doubt."""

import numpy as np
import pytest

from wellgrid.core import Ensemble, Grid, cosimulate, volumes, wells_to_volumes

GRID = Grid.covering((0, 0, 4000, 4000), 500)
X, Y, NOISE = np.random.default_rng(0).random((3, 10))
WELLS = {"x": 1000 * X, "y": 1000 * Y, "h": np.exp(5 * NOISE), "por": 15 + 10 * X}


def test_wells_to_volumes_names_no_setting_that_it_lacks(feedback):
    fields = {"thickness_field": "h", "porosity_field": "por"}
    wells_to_volumes(WELLS, GRID, **fields, realizations=4, map_unit="meters", feedback=feedback)
    said = " ".join(feedback.notes + feedback.warnings)
    assert "cannot rule out" in said and "It follows" in said and feedback.warned("outside the wells")
    assert not [each for each in ("possible value", "standard deviation", "list first", "SECONDARY") if each in said]
    assert "is in percent" in said and not feedback.warned("percent")


def test_cosimulate_names_its_limits_and_speaks_of_the_order_once(feedback):
    cosimulate(WELLS, GRID, fields="h; por", realizations=2, feedback=feedback)
    said = " ".join(feedback.notes + feedback.warnings)
    assert feedback.warned("highest possible value in LIMITS") and "set the" not in said
    assert said.count("list first") == 1


@pytest.mark.parametrize(
    ("run", "warning"),
    [
        ({"field": "a (%)"}, None),
        ({"field": "a", "field_unit": "%"}, None),
        ({"field": "phi", "data_median": 22}, None),
        ({"field": "thickness", "data_median": 22}, "about 22 in the wells"),
        ({}, "reaches 40"),
    ],
)
def test_percent_is_a_warning_only_where_it_is_a_guess(run, warning, feedback):
    stack = Ensemble(np.full((1, *GRID.shape), 40, np.float32), GRID, run=run)
    volumes(thickness=1, porosity=stack, map_unit="meters", feedback=feedback)
    assert feedback.warned(warning) if warning else not feedback.warned("percent")
