from dataclasses import replace

import numpy as np
import pytest

from wellgrid.core import Grid, GridOptions, Wells, krige, parse_model, summarize, wells_to_maps
from wellgrid.core.data.well_cells import map_at_samples
from wellgrid.core.estimation.ties import Adjustment
from wellgrid.tests.support import Recorder, gaussian_wells

MODEL = parse_model("0.3 nugget + 0.7 spherical(600)")
SCORES = gaussian_wells(MODEL, 16, seed=2)
WELLS = SCORES.with_values(20 + 4 * SCORES.values)
PINCHING_OUT = SCORES.with_values(np.maximum(6 * (SCORES.values - np.quantile(SCORES.values, 0.3)), 0))
GRID = Grid.covering((0, 0, 1000, 1000), 25)


def at(band, points, grid=GRID):
    rows, columns = (grid.north - points[:, 1]) // grid.cell_height, (points[:, 0] - grid.west) // grid.cell_width
    return band[..., rows.astype(int), columns.astype(int)]


def simulated(wells, grid=GRID, model=MODEL, feedback=None, **options):
    result = wells_to_maps(wells, grid, model, realizations=40, feedback=feedback or Recorder(), **options)
    return result.maps, result.ties


def kriged(wells, grid=GRID, model=MODEL, feedback=None, method="multi-gaussian", **options):
    maps = krige(wells, grid, model, method=method, feedback=feedback or Recorder(), **options)
    return maps, maps.ties


@pytest.mark.parametrize("make", [simulated, kriged])
@pytest.mark.parametrize("wells", [WELLS, PINCHING_OUT], ids=["gaussian", "pinching out"])
def test_tied_maps_equal_the_wells_and_change_only_near_them(make, wells):
    cutoff = round(float(np.quantile(wells.values, 0.6)) + 0.03, 2)
    (loose, before), (tied, after) = (make(wells, thresholds=[cutoff, 0], tie_wells=each) for each in (False, True))
    assert (before.table["mistie"] == at(loose["median"][0], wells.coordinates) - wells.values).all()
    assert before.rms_mistie > 0.5
    np.testing.assert_allclose(at(tied["median"][0], wells.coordinates), wells.values, rtol=1e-6)
    np.testing.assert_allclose(after.table["untied"], before.mapped, rtol=1e-6)
    distances = np.linalg.norm(GRID.centers()[:, None] - wells.coordinates, axis=2).min(axis=1).reshape(GRID.shape)
    far = distances > wells.spacing + 18
    assert far.any() and all(np.allclose(tied[name][far], loose[name][far], rtol=0, atol=1e-12) for name in loose)
    correction, largest = tied["median"] - loose["median"], np.abs(before.misties).max()
    assert np.abs(correction).max() == pytest.approx(largest, rel=1e-3)
    assert np.abs(correction[(distances > 25) & (distances < 50)]).mean() > 0.1 * before.rms_mistie
    assert ((tied["q10"] >= 0) & (tied["q10"] <= tied["median"]) & (tied["median"] <= tied["q90"])).all()
    for band, level in (("q10", 0.9), ("median", 0.5), ("q90", 0.1)):
        chances = tied[f"P(>{cutoff:g})"]
        assert chances[tied[band] > cutoff].min(initial=1) > level - 0.026
        assert chances[tied[band] < cutoff].max(initial=0) < level + 0.026
    # A correction near a well does not make the rock certain to be there.
    assert (tied["P(>0)"] - loose["P(>0)"])[distances > 18].max() < 1e-6


def test_a_tied_kriged_distribution_has_the_moments_and_chances_of_its_quantiles():
    levels, grid = (np.arange(400) + 0.5) / 4, Grid.covering((0, 0, 1000, 1000), 50)
    maps, _ = kriged(PINCHING_OUT, grid, quantiles=levels, thresholds="0.5..4", maximum=30, tie_wells=True)
    quantiles = np.array([values for name, values in maps.items() if name.startswith("q")])
    np.testing.assert_allclose(maps["mean"], quantiles.mean(axis=0), atol=0.1)
    np.testing.assert_allclose(maps["stddev"], quantiles.std(axis=0), atol=0.1)
    np.testing.assert_allclose(maps["P(0.5..4)"], ((quantiles >= 0.5) & (quantiles <= 4)).mean(axis=0), atol=0.005)


def test_an_adjustment_rises_keeps_the_limits_and_is_a_shift_far_from_them():
    medians, tied = np.array([0.5, 0.02, 0.3, 0.97]), np.array([0.55, 0.6, 0.0, 1.0])
    adjustment = Adjustment(medians, tied, (0, 1))
    found = np.array([adjustment(np.full(4, value)) for value in np.linspace(0, 1, 101)])
    np.testing.assert_allclose(adjustment(medians), tied, atol=1e-15)
    assert (np.diff(found, axis=0) > -1e-15).all() and (found[0] == 0).all() and (found[-1] == 1).all()
    np.testing.assert_allclose(found[10:91, 0], np.linspace(0.15, 0.95, 81))


def test_kept_realizations_give_the_tied_maps():
    result = wells_to_maps(WELLS, GRID, MODEL, realizations=41, tie_wells=True, feedback=Recorder())
    again = summarize(result.ensemble, feedback=Recorder())
    assert all((again[name] == result.maps[name]).all() for name in again)
    np.testing.assert_allclose(np.median(at(result.ensemble.values[:, 0], WELLS.coordinates), axis=0), WELLS.values)
    assert result.ensemble.model.most_likely == MODEL and again.run["tied"]["cells"] == 16


def test_the_correction_is_smooth_and_stops_at_a_fault(feedback):
    points = [[452, 502], [100, 100], [100, 900], [900, 100], [900, 900], [503, 802]]
    wells = Wells(points, [30, 10, 10, 50, 50, 50]).with_faults([np.array([[501.0, -50], [501, 1050]])])
    grid, model = Grid.covering((0, 0, 1000, 1000), 10), "100 nugget + 100 spherical(900)"
    loose, tied = (kriged(wells, grid, model, feedback, "ordinary", tie_wells=each)[0] for each in (False, True))
    row = (tied["estimate"] - loose["estimate"])[0, 49]
    assert row[49] > 0.5 * row[45] > 1 and np.abs(row[50:55]).max() < 0.01 * row[45]
    assert (np.diff(row[10:46]) > 0).all() and np.abs(np.diff(row[:50])).max() < 0.1 * row[45]
    assert (tied["stddev"] == loose["stddev"]).all()

    across = Grid.covering((4.5 - 10, 0, 1000, 1000), 10)  # the last well's cell has its center at 499.5
    loose, tied = (kriged(wells, across, model, feedback, "ordinary", tie_wells=each)[0] for each in (False, True))
    correction = (tied["estimate"] - loose["estimate"])[0, 19]
    assert correction[50] > 20 and np.abs(correction[[49, 51]]).max() < 0.5
    assert feedback.warned("A fault runs between") and tied.ties.faulted_count == 1


@pytest.mark.parametrize("method", ["exact", "realizations"])
def test_the_dip_between_a_well_and_its_cells_center_is_corrected_in_that_cell_alone(method):
    def plane(points):
        return 1600 + 0.4 * points[:, 0] - 0.25 * points[:, 1]

    points = np.vstack([WELLS.coordinates, [[2, 998], [997, 3]]])  # the last two have no cell on their near sides
    wells = Wells(points, plane(points) + 0.01 * np.random.default_rng(0).normal(size=len(points)))
    loose, tied = (
        wells_to_maps(wells, GRID, trend=1, method=method, tie_wells=each, feedback=Recorder())
        for each in (False, True)
    )
    assert loose.ties.rms_mistie > 2 and loose.ties.rms_interpolated < 0.03 and tied.ties.rms_mistie < 1e-3
    errors = np.abs(tied.maps["median"].ravel() - plane(GRID.centers()))
    assert np.sort(errors)[-len(points) - 1] < 0.05


def test_a_map_is_not_interpolated_across_a_fault_or_a_gap():
    grid, wells = Grid.covering((0, 0, 50, 10), 10), Wells([[18, 5], [38, 5], [45, 5], [70, 5]], np.zeros(4))
    faulted, row = wells.with_faults([np.array([[20.0, -500], [20, 500]])]), np.array([0, 10, 100, 120, np.nan])
    np.testing.assert_allclose(map_at_samples(grid, wells, row.take)[1], [37, 126, np.nan, np.nan])
    np.testing.assert_allclose(map_at_samples(grid, faulted, row.take)[1], [13, 126, np.nan, np.nan])


@pytest.mark.parametrize("make", [simulated, kriged])
def test_wells_in_one_cell_off_the_grid_and_outside_the_boundary(make, feedback):
    extra = [[505, 505], [505, 505], [515, 520], [1500, 500], [10, 990]]
    wells = Wells([*extra, *WELLS.coordinates], [10, 14, 27, 20, 20, *WELLS.values], [f"W{n}" for n in range(21)])
    inside = np.ones((40, 40), dtype=bool)
    inside[0, 0] = False
    table = make(wells, replace(GRID, inside=inside), feedback=feedback, tie_wells=True)[1].table
    np.testing.assert_allclose(table["mistie"], [7, 3, -10, np.nan, np.nan, *np.zeros(16)], atol=1e-5)
    assert feedback.warned("share a cell with another: 3 (W0, W1, W2)") and feedback.warned("no value: 2 (W3, W4)")


@pytest.mark.parametrize("make", [simulated, kriged])
def test_a_map_with_no_well_on_it_stays_as_it_is(make):
    beside = Grid.covering((1100, 0, 1500, 400), 50)
    (loose, _), (tied, ties) = (make(WELLS, beside, tie_wells=each) for each in (False, True))
    assert (loose["median"] == tied["median"]).all() and np.isnan(ties.rms_mistie)


def test_blocks_are_tied_with_a_warning(feedback):
    maps, ties = simulated(WELLS, block_size=50, tie_wells=True, feedback=feedback)
    assert maps.grid.cell_width == 50 and ties.rms_untied > 0.5 and feedback.warned("Blocks were tied")
    np.testing.assert_allclose(at(maps["median"][0], WELLS.coordinates, maps.grid), WELLS.values, rtol=1e-6)


def test_logs_are_tied_layer_by_layer_in_each_slice():
    depths = np.arange(0.25, 12, 0.5)
    values = WELLS.values[:, None] + np.random.default_rng(0).normal(size=(16, 24))
    logs = Wells([(*point, z) for point in WELLS.coordinates for z in depths], values.ravel())
    grid = GridOptions(50, (0, 0, 1000, 1000), layers=2, slices=[0, 8], slice_thickness=4)
    maps, ties = simulated(logs, grid, "0.3 nugget + 0.7 spherical(600, 600, 5)", tie_wells=True)
    means = values.reshape(16, 6, 4).mean(axis=2)[:, [0, 1, 4, 5]]
    np.testing.assert_allclose(at(maps["median"], WELLS.coordinates, maps.grid).T, means, rtol=1e-6)
    np.testing.assert_array_equal(ties.table["layer"][:24:4], [1, 2, np.nan, np.nan, 3, 4])


def test_estimates_at_points_are_not_tied(feedback):
    found = krige(WELLS, GRID, MODEL, points=WELLS.coordinates, tie_wells=True, feedback=feedback)
    np.testing.assert_allclose(found.at_points["estimate"], WELLS.values)
    assert found.ties.rms_mistie < 1e-12 < found.ties.rms_untied


def test_plain_kriging_is_held_at_the_limits_that_are_given(feedback):
    model, top = "0.01 nugget + 40 gaussian(700)", PINCHING_OUT.values.max()
    free = krige(PINCHING_OUT, GRID, model, feedback=feedback)["estimate"]
    assert feedback.warned("set MINIMUM to 0") and free.min() < 0 and free.max() > top
    held = krige(PINCHING_OUT, GRID, model, minimum=0, maximum=top, feedback=(log := Recorder()))
    assert (held["estimate"] == np.clip(free, 0, top)).all() and held.run["minimum"] == 0
    assert log.warned(f"MAXIMUM: {((free < 0) | (free > top)).sum()} of 1,600") and log.warned("Multi-Gaussian")
    assert not log.warned("ignored") and not log.warned("negative")
    tied = krige(PINCHING_OUT, GRID, model, minimum=0, maximum=top, tie_wells=True, feedback=log)
    assert tied["estimate"].min() == 0 and tied["estimate"].max() == top and tied.ties.rms_mistie < 1e-12


def test_the_samples_of_a_vertical_log_are_not_counted_as_wells_in_one_cell(feedback):
    wells = gaussian_wells(parse_model("1 spherical(400)"), 10)
    logs = Wells(np.repeat(wells.coordinates, 3, axis=0), np.repeat(wells.values, 3) + np.tile([-0.1, 0, 0.1], 10))
    krige(logs, 20.0, "1 spherical(400)", tie_wells=True, feedback=feedback)
    assert not feedback.warned("share a cell") and any("several samples of a well" in note for note in feedback.notes)
