import numpy as np
import pytest

from wellgrid.core.reservoir.logs.paths import minimum_curvature


def test_a_steady_build_is_a_circle_between_and_at_stations():
    radius, depths = 1000 / np.radians(60), np.array([0, 250, 500, 777, 1000, 1500, 1600])
    found = minimum_curvature(np.array([[500, 0, 0], [1500, 60, 30], [900, 24, 30]]), depths)
    angles, beyond = np.clip(depths - 500, 0, 1000) / radius, np.maximum(depths - 1500, 0)
    across = radius * (1 - np.cos(angles)) + beyond * np.sin(np.radians(60))
    down = np.minimum(depths, 500) + radius * np.sin(angles) + beyond / 2
    np.testing.assert_allclose(found, np.column_stack([across / 2, across * np.sqrt(0.75), down]), atol=1e-6)


def test_a_turn_follows_the_ratio_factor_of_the_textbooks():
    found = np.diff(minimum_curvature(np.array([[3500, 15, 20], [3600, 25, 45]]), np.array([3500, 3600])), axis=0)
    assert found[0] == pytest.approx([19.45, 27.22, 94.01], abs=0.01)
