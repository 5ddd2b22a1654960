import numpy as np
import pytest

from wellgrid.core import Grid, InputError, Wells
from wellgrid.core.data.crs import metric_crs
from wellgrid.core.data.wells import merge_repeats
from wellgrid.core.stats.screening import screen_positions, screen_values

SPREAD = np.random.default_rng(0).uniform(0, 1000, (20, 2))


def test_repeats_are_merged_to_their_mean(feedback):
    points = [*SPREAD, [-5, 5], [-5, 5], [-100, 0], [-100, 0.001]]
    merged = merge_repeats(Wells(points, [*np.ones(20), 0.12, 0.16, 0.2, 0.3]), feedback)
    assert len(merged) == 22
    assert merged.values[:2] == pytest.approx([0.25, 0.14])
    assert feedback.warned("4 samples share a position")


def test_log_samples_are_not_merged_and_a_stray_well_merges_nothing(feedback):
    logs = np.column_stack([np.repeat(SPREAD * 50, 100, axis=0), np.tile(2000 + 0.15 * np.arange(100), 20)])
    assert len(merge_repeats(Wells(logs, np.arange(2000)), feedback)) == 2000
    stray = merge_repeats(Wells([*(SPREAD + 6e6), [0, 0]], np.arange(21)), feedback)
    assert (len(stray), feedback.warnings) == (21, [])
    screen_positions(stray, feedback)
    assert feedback.warned("1, at (0, 0)")


@pytest.mark.parametrize(("points", "values"), [([], []), ([[0, 0]], [np.nan]), ([[0, 0]], [1, 2]), ([[0] * 4], [1])])
def test_unusable_arrays_are_refused(points, values):
    with pytest.raises(InputError):
        Wells(points, values)


def test_the_grid_keeps_its_cell_size_and_grows_right_and_down():
    grid = Grid.covering((0, 0, 105, 52), 10)
    assert (grid.shape, grid.extent) == ((1, 6, 11), (0, -8, 110, 52))
    assert Grid.covering((0.1, 0, 0.4, 0.3), 0.1).shape == (1, 3, 3)
    assert grid.layered(100, 130, 3).centers()[[0, -1]].tolist() == [[5, 47, 105], [105, -3, 125]]


def test_an_oversized_grid_is_refused_with_a_size_that_would_do():
    with pytest.raises(InputError, match=r"4,000,000,000,000 cells.*cell size of 20 would do"):
        Grid.covering((0, 0, 20_000, 20_000), 0.01)


@pytest.mark.parametrize(
    ("longitudes", "latitude", "expected"),
    [([2, 3], 57, "EPSG:32631"), ([179.7, -179.9], -17, "EPSG:32760"), ([0, 30], 10, "aeqd"), ([0, 9], 87, "aeqd")],
)
def test_the_metric_crs_suits_the_wells(longitudes, latitude, expected):
    assert expected in metric_crs(np.array(longitudes), np.full(2, latitude))


def test_deviated_wells_are_told_apart_without_names(feedback):
    depths = np.tile(np.arange(200.0), 20)
    drift = np.repeat(np.random.default_rng(1).uniform(-0.3, 0.3, (20, 2)), 200, axis=0) * depths[:, None]
    wells = Wells(np.column_stack([np.repeat(5 * SPREAD, 200, axis=0) + drift, depths]), depths)
    assert wells.well_count == 20
    assert (np.ptp(wells.well_index.reshape(20, 200), axis=1) == 0).all()
    screen_positions(wells, feedback)
    assert feedback.warned("grouped into 20")
    assert Wells(np.random.default_rng(2).uniform(0, 100, (3000, 3)), np.zeros(3000)).well_count == 3000


POROSITY = np.linspace(0.1, 0.2, 17)


@pytest.mark.parametrize(
    ("values", "words"),
    [
        ([*POROSITY, 0.15, 0.12, -999.99], "very far from the rest: 1"),
        ([*POROSITY, 15, 12, 18], "very far from the rest: 3"),
        (np.arange(20), "row numbers"),
        (np.arange(20) % 2, "categories"),
        (np.geomspace(0.002, 5000, 20), None),
    ],
)
def test_suspicious_values_are_called_out(feedback, values, words):
    screen_values(Wells(SPREAD, values), feedback)
    assert feedback.warned(words) if words else feedback.warnings == []
