import numpy as np
import pytest
from scipy.spatial import cKDTree

from wellgrid.core import Grid, Maps, Siting, Trend, WellGridWarning, Wells, parse_model, wells_to_maps
from wellgrid.core.modeling.preparation import prepare_random_function
from wellgrid.core.modeling.residuals import Distribution
from wellgrid.tests.support import Recorder, covariances

GRID = Grid.covering((0, 0, 2400, 2400), 100)
CENTERS, MODEL = GRID.centers(), parse_model("0.02 nugget + 0.98 spherical(960)")
FACTOR = np.linalg.cholesky(covariances(MODEL, CENTERS, CENTERS))


def drilled(design, seed):
    """25 wells, and an attribute that follows their field."""
    generator = np.random.default_rng(seed)
    field, other = generator.standard_normal((2, len(CENTERS))) @ FACTOR.T
    attribute = 0.7 * field + 0.714 * other
    odds = np.exp(attribute * (design == "seismic"))
    cells = generator.choice(len(odds), 8 if design == "offsets" else 25, replace=False, p=odds / odds.sum()).tolist()
    while len(cells) < 25:
        best = generator.choice(sorted(cells, key=lambda cell: -field[cell])[: max(3, len(cells) // 3)])
        free = np.setdiff1d(np.flatnonzero(np.linalg.norm(CENTERS - CENTERS[best], axis=1) <= 330), cells)
        cells += generator.choice(free, min(1, len(free))).tolist()
    return Wells(CENTERS[cells], field[cells]), lambda points: attribute[cKDTree(CENTERS).query(points)[1]]


def sitings(design, sign=1, with_raster=False):
    for seed in range(40):
        wells, raster = drilled(design, seed)
        wells, trend = wells.with_values(sign * wells.values), Trend(covariate=raster if with_raster else None)
        yield Siting.of(prepare_random_function(wells, MODEL, Distribution(False), trend, Recorder()), GRID)


def test_random_wells_are_seldom_warned_of():
    assert sum(bool(each.findings) for each in sitings("random", with_raster=True)) <= 3


@pytest.mark.parametrize(("design", "sign", "side"), [("offsets", 1, "highs"), ("seismic", -1, "lows")])
def test_wells_that_seek_the_best_rock_are_called_out(design, sign, side):
    found = [each.clustered_on for each in sitings(design, sign, design == "seismic")]
    assert found.count(side) >= 26 and found.count(side) + found.count(None) >= 39


@pytest.mark.parametrize("use", ["secondary", "trend"])
def test_a_raster_of_either_use_shows_the_siting(use, feedback):
    wells, raster = drilled("seismic", 0)
    options = {use: raster if use == "secondary" else Trend(covariate=raster)}
    wells_to_maps(wells, GRID, MODEL, realizations=2, feedback=feedback, **options)
    assert feedback.warned("clustered on large values: the raster")


def test_wells_on_the_crest_of_a_depth_map_warn_in_python():
    points = np.random.default_rng(0).uniform(800, 1600, (15, 2))
    wells = Wells(points, 1500 + np.square(points - 1200).sum(axis=1) / 5000)
    with pytest.warns(WellGridWarning) as caught:
        result = wells_to_maps(wells, GRID, MODEL, realizations=30)
    texts = " ".join(str(each.message) for each in caught)
    assert "clustered on small values" in texts and f"{100 * result.extrapolated_fraction:.0f} % of the map is" in texts
    assert result.siting.clustered_on == "lows" and result.siting.reaches_far


@pytest.mark.parametrize("method", ["exact", "realizations"])
def test_cells_that_a_guiding_raster_leaves_empty_are_not_counted_as_extrapolated(method, feedback):
    (wells, attribute), wide = drilled("random", 0), Grid.covering((0, 0, 9600, 2400), 100)
    centers = wide.centers()
    raster = Maps({"seismic": np.where(centers[:, 0] < 2500, attribute(centers), np.nan).reshape(wide.shape)}, wide)
    result = wells_to_maps(wells, wide, MODEL, secondary=raster, method=method, feedback=feedback)
    constraint = result.constraint()["constraint"]
    assert (np.isnan(constraint) == np.isnan(result.maps["median"])).all() and np.isnan(constraint).mean() > 0.7
    assert result.extrapolated_fraction < 0.05 and not feedback.warned("is extrapolated")
    assert any("the map can go farther" in note for note in feedback.notes)


def test_a_map_that_its_guiding_raster_misses_is_all_extrapolated(feedback):
    wells, attribute = drilled("random", 0)
    raster = Maps({"seismic": attribute(CENTERS).reshape(GRID.shape)}, GRID)
    result = wells_to_maps(wells, Grid.covering((9000, 0, 9600, 600), 100), MODEL, secondary=raster, feedback=feedback)
    assert result.extrapolated_fraction == 1 and feedback.warned("has no value there: 36")
