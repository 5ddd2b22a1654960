"""Errors of measurement, in the workflows other than krige that are given them."""

import numpy as np
import pytest

from wellgrid.core import Grid, Wells, cross_validate, indicator_krige, parse_model, simulate
from wellgrid.tests.support import Recorder, gaussian_wells

PLAIN = gaussian_wells(parse_model("25 nugget + 100 spherical(700)"), 40)
WITH_ERRORS = Wells(PLAIN.coordinates, PLAIN.values, errors=np.full(40, 4.0))


def test_errors_in_the_unit_of_the_property_do_not_flatten_its_indicator(feedback):
    points, model = PLAIN.coordinates + 10, "0.25 spherical(700)"
    found = indicator_krige(WITH_ERRORS, points, model, thresholds=">0", feedback=feedback)
    expected = indicator_krige(PLAIN, points, model, thresholds=">0", feedback=Recorder())
    np.testing.assert_array_equal(found["P(>0)"], expected["P(>0)"])
    assert feedback.warned("errors of measurement")


def test_a_hidden_sample_has_its_error_too(feedback):
    found = cross_validate(WITH_ERRORS, "9 nugget + 100 spherical(700)", normal_scores=False, feedback=feedback)
    expected = cross_validate(PLAIN, "25 nugget + 100 spherical(700)", normal_scores=False, feedback=feedback)
    assert found.scores.rms_standardized == pytest.approx(expected.scores.rms_standardized)


def test_a_simulation_that_honors_the_samples_keeps_their_errors_in_its_nugget(feedback):
    grid = Grid.covering((0, 0, 1000, 1000), 250)
    found, expected = (
        simulate(wells, grid, normal_scores=False, realizations=1, feedback=feedback).values
        for wells in (WITH_ERRORS, PLAIN)
    )
    np.testing.assert_array_equal(found, expected)
