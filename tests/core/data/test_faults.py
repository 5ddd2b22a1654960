import numpy as np
import pytest

from wellgrid.core import Grid, Wells, krige, parse_model, simulate
from wellgrid.core.data.faults import Faults, openness
from wellgrid.core.kriging.global_system import GlobalSystem
from wellgrid.core.modeling.preparation import prepare_random_function
from wellgrid.tests.support import covariances, gaussian_wells

MODEL = parse_model("1 spherical(900)")
GRID = Grid.covering((0, 0, 1000, 1000), 10)
DYING = np.array([[500.0, -3000], [500, 600]])
PAIR = Wells([[400, 300], [600, 300]], [1.0, -1.0]).with_faults([DYING])


def between(lines, first, second):
    faults = Faults([np.array(line, dtype=float) for line in lines], 100)
    return openness(*faults.sides(np.array([first, second], dtype=float))).item()


@pytest.mark.parametrize("seed", range(12))
def test_any_faults_leave_a_valid_covariance(seed):
    generator = np.random.default_rng(seed)
    lines = [np.cumsum(generator.normal(0, 200, (generator.integers(2, 9), 2)), axis=0) + 500 for _ in range(seed + 1)]
    points = np.vstack([generator.uniform(0, 1000, (150, 2)), *lines, *(line + 1e-3 for line in lines)])
    sides = Faults(lines, 50).sides(points)
    model = parse_model(["1 spherical(2000)", "1 gaussian(700)", "1 hole(300)"][seed % 3])
    factors = openness(sides[:, None], sides)
    assert np.linalg.eigvalsh(covariances(model, points, points) * factors).min() > -1e-10
    assert 0 <= factors.min() < factors.max() <= 1 + 1e-12


def test_what_seals_and_what_does_not():
    arc = [[500 + 400 * np.cos(angle), 500 + 400 * np.sin(angle)] for angle in np.linspace(0, 5, 30)]
    assert between([arc], [500, 880], [500, 920]) == 0
    assert between([arc], [500, 880], [470, 850]) == pytest.approx(1)
    ring = [[0, 0], [300, 0], [300, 300], [0, 300], [0, 0]]
    assert between([ring], [10, 10], [-10, 5000]) == 0
    assert between([ring], [10, 10], [290, 290]) == between([ring], [-10, 10], [310, 290]) == 1
    assert between([[[5000, 0], [5000, 300]]], [0, 0], [900, 900]) == pytest.approx(1, abs=1e-12)
    main, branch = [[-3000, 0], [3000, 0]], [[0, 2], [0, 2000]]
    assert between([main, branch], [-5, 8], [5, 8]) == 0  # a branch has no tip where it meets another fault
    assert between([main, branch], [-50, -8], [50, -8]) == pytest.approx(1)
    assert between([branch], [-5, 8], [5, 8]) > 0.9


@pytest.mark.parametrize("options", [{}, {"method": "simple", "mean": 0}, {"neighbors": 3}, {"block": (10, 10)}])
def test_neither_side_informs_the_other(backend, feedback, options):
    points = [[400, 300], [600, 300], [300, 100], [700, 50]]
    first, second = (
        krige(Wells(points, [1, east, 2, 3 * east]).with_faults([DYING]), GRID, MODEL, feedback=feedback, **options)
        for east in (-1, -40)
    )
    np.testing.assert_allclose(first["estimate"][0, 65:, 35:50], second["estimate"][0, 65:, 35:50], atol=1e-9)
    assert np.isfinite(first["stddev"]).all()


def test_a_sharp_step_across_the_fault_and_none_beyond_its_tip(feedback):
    estimates = krige(PAIR, GRID, MODEL, feedback=feedback)["estimate"][0]
    steps = np.abs(np.diff(estimates, axis=1))
    assert steps[55:, 49].min() > 1.9
    assert steps[:38].max() < 0.1 * steps[55:, 49].min()


def test_influence_passes_around_the_tip(feedback):
    wells = Wells([[420, 520], [220, 520]], [1.0, 0.5]).with_faults([DYING])
    targets = [[510, 300], [540, 590], [540, 680]]
    deep, behind, beyond = krige(wells, targets, MODEL, method="simple", mean=0, feedback=feedback)["estimate"]
    assert deep < 0.1 < min(behind, beyond)


@pytest.mark.parametrize("method", ["sequential", "conditioning"])
def test_simulation_has_the_mean_variance_and_step_of_kriging(backend, feedback, method):
    grid, count = Grid.covering((0, 0, 1000, 1000), 25), 2000
    wells = gaussian_wells(MODEL, 25).with_faults([DYING, np.array([[0.0, 800], [300, 650], [400, 400]])])
    values = simulate(
        wells, grid, MODEL, realizations=count, normal_scores=False, mean=0, method=method, feedback=feedback
    ).values
    kriged = krige(wells, grid, MODEL, method="simple", mean=0, feedback=feedback)
    assert np.abs((values.mean(axis=0) - kriged["estimate"]) / kriged["stddev"]).max() < 5 / np.sqrt(count)
    assert np.abs(values.var(axis=0) / kriged["stddev"] ** 2 - 1).max() < 5 * np.sqrt(2 / count)
    links = np.array([np.corrcoef(values[:, 0, row, 19], values[:, 0, row, 20])[0, 1] for row in range(40)])
    assert np.abs(links[25:]).max() < 0.1 < 0.6 < links[:12].mean()
    assert any("An FFT cannot" in note for note in feedback.notes) == (method == "conditioning")


@pytest.mark.slow
@pytest.mark.parametrize("count", [80, 205])
def test_the_fit_does_not_take_a_fault_for_a_nugget(feedback, count):
    lines = [np.array([[x, -2000.0], [x + 50, 3000]]) for x in (200, 450, 700)]
    wells = gaussian_wells(MODEL, count).with_faults(lines)
    smooth = parse_model("0.001 nugget + 1 cubic(1200)")
    wells = wells.with_values(GlobalSystem.of(smooth, wells).correlate(np.random.default_rng(0).standard_normal(count)))
    blind, aware = (
        prepare_random_function(each, feedback=feedback).model
        for each in (Wells(wells.coordinates, wells.values), wells)
    )
    assert aware.semivariance([[30, 0]]) < 0.3 * blind.semivariance([[30, 0]])


def stepped(lines, levels):
    wells = gaussian_wells(parse_model("0.1 spherical(300)"), 60)
    level = levels[(wells.coordinates[:, 0] > 500) + 2 * (wells.coordinates[:, 1] > 500)]
    kept = np.flatnonzero(~np.isnan(level))
    return wells.subset(kept).with_values((wells.values + level)[kept]).with_faults([np.array(line) for line in lines])


@pytest.mark.parametrize("neighbors", [0, 8])
def test_a_fault_drawn_to_the_edges_of_the_map_seals_all_of_it(feedback, neighbors):
    wells, wide = (
        stepped([[[500.0, 0], [500, 1000]]], np.array([10, 30, 10, 30.0])),
        Grid.covering((-2000, 0, 3000, 1000), 50),
    )
    estimates = krige(wells, wide, parse_model("0.1 spherical(300)"), neighbors=neighbors, feedback=feedback)[
        "estimate"
    ][0]
    assert max(np.abs(estimates[:, :50] - 10).max(), np.abs(estimates[:, 50:] - 30).max()) < 1


@pytest.mark.parametrize("neighbors", [0, 8])
def test_a_sealed_block_with_no_well_is_nodata(feedback, neighbors):
    wells = stepped([[[500.0, -10], [500, 1010]], [[-10.0, 500], [1010, 500]]], np.array([25, 8, 8, np.nan]))
    estimates = krige(wells, GRID, MODEL, neighbors=neighbors, feedback=feedback)["estimate"][0]
    assert np.isnan(estimates[:50, 50:]).all()
    assert feedback.warned("Cells left as NoData: 2,500")


@pytest.mark.parametrize("neighbors", [0, 8])
def test_a_block_that_a_fault_cuts_holds_both_sides(feedback, neighbors):
    wells = stepped([[[500.0, -500], [500, 1500]]], np.array([20, 30, 20, 30.0]))
    found = krige(
        wells, [[450, 400], [550, 400]], MODEL.with_sill(0.1), block=(200, 200), neighbors=neighbors, feedback=feedback
    )
    assert found["estimate"] == pytest.approx([22.5, 27.5], abs=0.5)
