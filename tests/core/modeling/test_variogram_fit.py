import numpy as np
import pytest

from wellgrid.core import Wells, fit_variogram, parse_model
from wellgrid.tests.support import gaussian_wells


@pytest.mark.parametrize("vertical_range", [None, 20])
@pytest.mark.parametrize("method", [0, 1])
def test_the_advice_to_fix_the_vertical_range_ends_once_it_is_followed(method, vertical_range, feedback):
    flat = gaussian_wells(parse_model("1 spherical(900)"), 25)
    wells = Wells(np.column_stack([flat.coordinates, np.linspace(0, 50, 25)]), flat.values)
    fit_variogram(
        wells, method=method, shape="spherical", anisotropic=False, vertical_range=vertical_range, feedback=feedback
    )
    assert feedback.warned("No samples lie above one another") == (vertical_range is None)
