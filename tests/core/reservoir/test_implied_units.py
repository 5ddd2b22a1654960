"""Units and kinds of value that only a name or the size of the values tells."""

import numpy as np
import pytest

from wellgrid.core import Ensemble, Grid, Wells, volumes
from wellgrid.core.data.natural_zero import is_depth
from wellgrid.core.data.wells import WellMetadata

pytestmark = pytest.mark.filterwarnings("ignore::wellgrid.core.WellGridWarning")
GRID = Grid(0, 100, 10, 10, 10, 10)


def raster(values, field):
    return Ensemble(np.broadcast_to(np.float32(values), (1, 1, 10, 10)), GRID, run={"field": field})


@pytest.mark.parametrize(
    ("name", "meters"),
    [
        *[(zone, 1) for zone in ("Sand_E", "Sand_F", "sand f", "Net_Sand_F")],
        *[(feet, 0.3048) for feet in ("Sand_F_ft", "thickness (F)", "thickness [f]", "gross_th_f")],
    ],
)
def test_the_letter_of_a_zone_is_not_feet(name, meters):
    assert volumes(thickness=raster(10, name)).total.mean == pytest.approx(100 * 100 * 10 * meters)


@pytest.mark.parametrize("name", ["porosity", "net_to_gross"])
def test_percent_is_recognized_on_a_map_that_is_mostly_zeros(name):
    percent = np.zeros((10, 10))
    percent[0, :3] = 20
    found = volumes(thickness=10, **{"porosity": 1 / 4, name: raster(percent, name)}).total.mean
    assert found == pytest.approx(3 * 100 * 10 * 0.2 * (1 if name == "porosity" else 1 / 4))


@pytest.mark.parametrize(("name", "expected"), [("Volantis", True), ("impedance", False), ("cota", False)])
def test_a_smooth_attribute_is_no_depth(name, expected):
    wells = Wells(GRID.centers(), 5000 + GRID.centers()[:, 0])
    wells.metadata = WellMetadata(name)
    assert is_depth(wells) == expected
