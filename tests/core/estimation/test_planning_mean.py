import pytest

from wellgrid.core import Grid, Trend, next_well, parse_model
from wellgrid.tests.support import gaussian_wells

MODEL = parse_model("0.1 nugget + 0.9 spherical(300)")
WELLS, GRID = gaussian_wells(MODEL, 12), Grid.covering((0, 0, 1000, 1000), 100)


@pytest.mark.parametrize("trend", [None, Trend(1)])
def test_a_raster_that_tells_nothing_leaves_the_doubt_about_the_mean(trend, feedback):
    alone, guided = (
        next_well(WELLS, GRID, MODEL, count=1, trend=trend, feedback=feedback, **options)
        for options in ({}, {"secondary": lambda points: points[:, 0] * points[:, 1], "correlation": 1e-6})
    )
    assert guided.doubt == pytest.approx(alone.doubt, rel=1e-3)
    assert guided.gains == pytest.approx(alone.gains, rel=1e-3)
