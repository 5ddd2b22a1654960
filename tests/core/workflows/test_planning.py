import numpy as np
import pytest
from scipy import special, stats
from scipy.spatial.distance import pdist

from wellgrid.core import CanceledError, Grid, InputError, Wells, next_well, parse_model, wells_to_maps
from wellgrid.core.estimation.planning import blocks, covariance, lattice
from wellgrid.core.stats.transforms import back_transform
from wellgrid.tests.support import Recorder, covariances, gaussian_wells

MODEL = parse_model("0.1 nugget + 0.9 spherical(600, 350, azimuth=30)")
WELLS = gaussian_wells(MODEL, 15)
SKEWED = WELLS.with_values(np.exp(WELLS.values))
GRID = Grid.covering((0, 0, 1000, 1000), 62.5)
CELLS = GRID.centers()


def planned(wells=WELLS, grid=GRID, model=MODEL, normal_scores=False, feedback=None, **options):
    return next_well(wells, grid, model, normal_scores=normal_scores, feedback=feedback or Recorder(), **options)


def given_wells(points, wells=WELLS.coordinates, values=WELLS.values, drift=lambda at: np.ones((len(at), 1))):
    """The means and covariances at points, by the textbook system."""
    terms = drift(wells)
    system = np.block([[covariances(MODEL, wells, wells), terms], [terms.T, np.zeros((terms.shape[1],) * 2)]])
    sides = np.vstack([covariances(MODEL, wells, points), drift(points).T])
    weights = np.linalg.solve(system, sides)
    return values @ weights[: len(wells)], covariances(MODEL, points, points) - weights.T @ sides


def doubt_after(new, **options):
    wells = np.vstack([WELLS.coordinates, *new])
    return 62.5**2 * np.sqrt(given_wells(CELLS, wells, np.zeros(len(wells)), **options)[1].sum())


def outcomes(result, draws):
    """Draw the scores of the cells and of the new wells, and the cells' means and deviations once those are known."""
    wells, scores = result.random_function.wells, result.random_function.components[0].scores
    means, matrix = given_wells(np.vstack([CELLS, result.points]), wells.coordinates, scores)
    old, new = slice(len(CELLS)), slice(len(CELLS), None)
    found = np.random.default_rng(1).multivariate_normal(np.zeros(len(result.points)), matrix[new, new], draws)
    weights = np.linalg.solve(matrix[new, new], matrix[new, old])
    left = np.diag(matrix)[old] - (weights * matrix[new, old]).sum(axis=0)
    return (
        means[new] + found,
        means[old] + found @ weights,
        np.sqrt(np.maximum(left, 1e-20)),
        (means[old], matrix[old, old]),
    )


def test_each_well_is_the_best_after_those_before_and_leaves_the_doubt_of_kriging_with_it():
    result = planned(count=3)
    assert result.outlook == pytest.approx([doubt_after(result.points[:count]) for count in range(4)], rel=1e-3)
    alone = [100 * (1 - doubt_after([cell]) / doubt_after([])) for cell in CELLS[::23]]
    assert result.maps["gain"].ravel()[::23] == pytest.approx(alone, abs=0.01)
    assert result.gains[0] == result.gains_alone[0] == pytest.approx(result.maps["gain"].max())
    third = [doubt_after([*result.points[:2], cell]) for cell in CELLS[::9] if (cell != result.points[:2]).any(1).all()]
    assert result.outlook[3] <= min(third) * 1.001


@pytest.mark.parametrize(
    ("options", "drift"),
    [
        ({"mean": 0.0}, lambda at: np.zeros((len(at), 0))),
        ({"trend": 1}, lambda at: np.column_stack([np.ones(len(at)), at / 1000])),
    ],
)
def test_the_doubt_includes_a_trend_and_leaves_out_a_given_mean(options, drift):
    result = planned(count=2, **options)
    expected = [doubt_after(result.points[:count], drift=drift) for count in range(3)]
    assert result.outlook == pytest.approx(expected, rel=1e-3)


def test_the_total_of_a_skewed_property_agrees_with_drawn_outcomes():
    result = planned(SKEWED, normal_scores=True, count=3)
    transform = result.random_function.components[0].transform
    _, means, deviations, (before, matrix) = outcomes(result, 4000)
    fields = np.random.default_rng(2).multivariate_normal(before, matrix, 8000)
    totals = 62.5**2 * back_transform(transform, fields).sum(axis=1)
    nodes = special.ndtri((np.arange(12) + 0.5) / 12)
    expected = 62.5**2 * np.mean([back_transform(transform, means + node * deviations) for node in nodes], 0).sum(
        axis=1
    )
    assert (result.estimate, result.doubt) == pytest.approx((totals.mean(), totals.std()), rel=0.03)
    assert np.sqrt(result.doubt**2 - result.outlook[-1] ** 2) == pytest.approx(expected.std(), rel=0.05)


@pytest.mark.parametrize(("text", "low", "high"), [(">0.3", 0.3, 99), ("<=-0.5", -99, -0.5), ("-0.4..0.9", -0.4, 0.9)])
def test_the_wrongly_classed_area_agrees_with_drawn_outcomes(text, low, high):
    result = planned(goal="thresholds", thresholds=text, count=3)
    _, means, deviations, (before, matrix) = outcomes(result, 8000)
    low, high = result.random_function.components[0].transform.forward(np.array([low, high]))

    today, then = (
        special.ndtr((high - center) / spread) - special.ndtr((low - center) / spread)
        for center, spread in ((before, np.sqrt(np.diag(matrix))), (means, deviations))
    )
    saved = np.abs(2 * then - 1) * ((then > 0.5) != (today > 0.5))  # only where the class changes
    assert result.doubt == pytest.approx(62.5**2 * np.minimum(today, 1 - today).sum(), rel=1e-3)
    assert result.doubt - result.outlook[-1] == pytest.approx(62.5**2 * saved.sum(axis=1).mean(), rel=0.05)


def test_the_highest_value_follows_the_expected_improvement():
    result, best = planned(goal="highest", count=4), WELLS.values.max()
    means, matrix = given_wells(CELLS)
    deviations = np.sqrt(np.diag(matrix))
    margins = (means - best) / deviations
    expected = deviations * (margins * stats.norm.cdf(margins) + stats.norm.pdf(margins))
    assert result.maps["gain"].ravel() == pytest.approx(expected, abs=1e-4)
    found = back_transform(result.random_function.components[0].transform, outcomes(result, 30_000)[0])
    rises = np.maximum(np.maximum.accumulate(found, axis=1) - best, 0).mean(axis=0)
    assert np.cumsum(result.gains) == pytest.approx(rises, rel=0.05)


def test_wells_for_the_highest_value_keep_apart_unless_told_not_to():
    fine = Grid.covering((0, 0, 1000, 1000), 30)
    apart, free = (pdist(planned(SKEWED, fine, goal=2, count=4, spacing=each).points).min() for each in (None, 0))
    assert free < WELLS.spacing / 2 <= apart


def test_fitted_models_give_the_total_and_the_probabilities_of_the_exact_maps():
    maps = wells_to_maps(SKEWED, GRID, thresholds=1, feedback=Recorder())
    total = planned(SKEWED, model=maps.model, normal_scores=True, count=1)
    passing = planned(SKEWED, model=maps.model, normal_scores=True, count=1, goal=1, thresholds=1)
    chances = maps.maps["P(>1)"]
    assert len(total.random_function.components) > 5
    assert total.estimate / total.area == pytest.approx(maps.maps["mean"].mean(), rel=0.02)
    assert passing.doubt / passing.area == pytest.approx(np.minimum(chances, 1 - chances).mean(), rel=0.02)


@pytest.mark.parametrize("goal", ["total", "thresholds"])
def test_blocks_leave_no_pattern_in_the_map(monkeypatch, goal):
    fine = Grid.covering((0, 0, 1000, 1000), 1000 / 35)
    options = {"goal": goal, "count": 1, "faults": [np.array([[430.0, -100], [560, 700]])]}
    exact = planned(grid=fine, **options)
    monkeypatch.setattr(blocks, "_FEWEST_BLOCKS", 330)
    coarse = planned(grid=fine, **options)
    assert 0 < np.abs(coarse.maps["gain"] - exact.maps["gain"]).max() < 0.06 * exact.gains[0]
    assert coarse.doubt == pytest.approx(exact.doubt, rel=0.01)


def test_a_large_grid_is_interpolated_and_its_wells_stay_on_cells_inside(monkeypatch):
    inside = np.add.outer(np.arange(40), np.arange(40)) > 22
    inside[:3] = False
    grid, feedback = Grid(0, 1000, 25, 25, 40, 40, inside=inside), Recorder()
    exact = planned(grid=grid)
    monkeypatch.setattr(lattice, "_MOST_CELLS", 400)
    coarse = planned(grid=grid, feedback=feedback)
    assert (np.isfinite(coarse.maps["gain"][0]) == inside).all() and coarse.area == exact.area == 625 * inside.sum()
    assert np.nanmean(np.abs(coarse.maps["gain"] - exact.maps["gain"])) < 0.04 * exact.gains[0]
    rows, columns = np.round(grid.locate(coarse.points)).astype(int).T[1:]
    assert coarse.maps["gain"][0, rows, columns] == pytest.approx(coarse.gains_alone)
    assert any("one row and column in 3" in str(note) for note in feedback.notes)


def test_a_well_behind_a_fault_tells_nothing_of_the_other_side():
    west = Grid.covering((0, 0, 500, 1000), 62.5)
    options = {"grid": west, "mean": 0.0, "targets": [[520, 500], [480, 500]]}
    assert planned(**options).target_gains.min() > 0.5
    behind, before = planned(**options, faults=[np.array([[500.0, -5000], [500, 5000]])]).target_gains
    assert behind < 1e-4 and before > 0.5


def test_spacing_holds_from_old_and_new_wells_until_there_is_no_room():
    feedback = Recorder()
    result = planned(count=30, spacing=200, feedback=feedback)
    wells = np.vstack([result.points, WELLS.coordinates])
    distances = np.linalg.norm(result.points[:, None] - wells, axis=2)
    assert np.sort(distances, axis=1)[:, 1].min() >= 200
    assert np.linalg.norm(CELLS[:, None] - wells, axis=2).min(axis=1).max() < 200
    assert feedback.warned(f"room for {len(result.points)} of the 30")
    assert len(planned(spacing=5000).points) == 0


def test_targets_are_ranked_by_what_each_adds():
    best = planned(count=1).points[0]
    targets = np.array([best + [4, 3], WELLS.coordinates[0], best + [3, -2], [880, 610], [5000, 5000]])
    feedback = Recorder()
    result = planned(targets=targets, feedback=feedback)
    assert result.target_ranks[1] == 0 == result.target_gains[1] and feedback.warned("outside the map")
    assert (
        min(result.target_ranks[[0, 2]]) == 1
        and result.gains[np.max(result.target_ranks[[0, 2]]) - 1] < result.gains[0] / 4
    )
    assert result.outlook == pytest.approx([doubt_after(result.points[:count]) for count in range(5)], rel=1e-3)


def test_crowded_wells_count_as_one_with_a_warning(monkeypatch):
    twins = Wells(np.vstack([WELLS.coordinates, WELLS.coordinates + 0.5]), np.r_[WELLS.values, WELLS.values + 0.1])
    exact, feedback = planned(twins), Recorder()
    monkeypatch.setattr(covariance, "MOST_GLOBAL_SAMPLES", 15)
    assert planned(twins, feedback=feedback).outlook == pytest.approx(exact.outlook, rel=0.02)
    assert feedback.warned("count as one")


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ({"count": 0}, "COUNT must be from 1"),
        ({"spacing": -1}, "SPACING must"),
        ({"goal": "lowest"}, "total, thresholds, highest"),
        ({"goal": 1, "thresholds": 99}, "no doubt about which cells pass >99"),
        ({"targets": [[1, 2, 3]]}, "its X and Y"),
        ({"wells": gaussian_wells(MODEL, 9, size=(9, 9, 9))}, "zoneaverage"),
    ],
)
def test_bad_input_names_its_remedy(options, words):
    with pytest.raises(InputError, match=words):
        planned(**options)


def test_it_shows_progress_and_stops_late_when_canceled():
    with pytest.raises(CanceledError):
        planned(feedback=(feedback := Recorder(cancel_at=0.82)))
    assert feedback.fractions[-1] < 0.95 and feedback.fractions == sorted(feedback.fractions)
