import numpy as np
import pytest

from wellgrid.benchmarks.data_sets import data_sets
from wellgrid.benchmarks.outer_wells import split
from wellgrid.core import Grid, Trend, Wells, krige, parse_model, simulate
from wellgrid.core.data.natural_zero import has_natural_zero
from wellgrid.core.modeling.preparation import prepare_random_function
from wellgrid.tests.support import Recorder, gaussian_wells

ROUGH = parse_model("0.3 nugget + 0.7 spherical(150)")
WIDE = Grid.covering((-1000, -1000, 2000, 2000), 250)


def named(wells, field):
    wells = wells.with_values(wells.values)
    wells.metadata = wells.metadata._replace(field=field)
    return wells


def dome(count, field="top"):
    wells = gaussian_wells(parse_model("1 nugget + 9 spherical(300)"), count)
    return named(wells.with_values(400 + wells.values - np.square(wells.coordinates - 500).sum(axis=1) / 1500), field)


def maps_of(wells, targets, **options):
    return krige(wells, targets, method="multi-Gaussian", feedback=Recorder(), **options)


@pytest.fixture(scope="module")
def teapot(data):
    return {name: named(wells, "top") for name, wells in data_sets() if "Teapot" in name}


@pytest.mark.parametrize(
    ("field", "is_amount"),
    [(name, False) for name in ("top_elev_ft", "TopVolantis", "TVDSS", "Depth (m)", "base", "Profundidad", "cota")]
    + [(name, False) for name in ("Top_Permian", "top_of_pay")]
    + [(name, True) for name in ("esp_topo", "arena_neta_base", "top_to_base", "depth_interval")]
    + [(name, True) for name in ("top_sand_por", "thickness_ft", "k_md", "horizontal_perm", "topsoil", "value", None)],
)
def test_a_name_tells_a_level_from_an_amount(field, is_amount):
    wells = gaussian_wells(ROUGH, 30)
    assert has_natural_zero(named(wells.with_values(wells.values + 5), field)) == is_amount


def test_under_another_name_a_surface_is_smooth_large_and_far_from_zero():
    smooth, rough = dome(80, "F2WC"), gaussian_wells(ROUGH, 80)
    assert not has_natural_zero(smooth.with_values(smooth.values + 1000))
    assert has_natural_zero(smooth.with_values(smooth.values / 10))
    assert has_natural_zero(smooth.with_values(smooth.values - smooth.values.min() + 1))
    assert has_natural_zero(rough.with_values(rough.values + 1000))


@pytest.mark.parametrize("model", [None, "0.05 nugget + 0.95 spherical(900)"])
@pytest.mark.parametrize("count", [20, 70])
def test_a_constant_added_to_a_surface_shifts_its_maps_and_nothing_else(count, model):
    wells = dome(count)
    first = maps_of(wells, WIDE, model=model, thresholds=(middle := np.median(wells.values)))
    for shift in (1 - wells.values.min(), -300.0, 5000.0):
        moved = maps_of(wells.with_values(wells.values + shift), WIDE, model=model, thresholds=middle + shift)
        for band, expected in first.items():
            found = list(moved.values())[list(first).index(band)]
            is_level = band in ("median", "q10", "q90", "mean")
            np.testing.assert_allclose(found - shift * is_level, expected, atol=1e-3 if "P(" in band else 0.1)


def test_an_elevation_may_pass_zero_and_a_thickness_may_not():
    feedback = Recorder()
    assert simulate(dome(40), WIDE, realizations=20, feedback=feedback).values.min() < 0
    assert any("taken as a depth or an elevation" in note for note in feedback.notes)
    assert simulate(dome(40, "thickness"), WIDE, realizations=20, feedback=feedback).values.min() >= 0
    assert simulate(dome(40), WIDE, realizations=20, minimum=0, feedback=feedback).values.min() >= 0


def test_a_dome_gets_no_curved_trend_and_its_doubt_grows_with_distance():
    wells, east = dome(60), np.column_stack([[900, 1100, 1400, 2000], np.full(4, 500)])
    maps = maps_of(wells, east)
    assert maps.run["trend"] is None
    assert (np.diff(np.log(maps["q90"] - maps["q10"])) > np.log(1.5)).all()
    assert prepare_random_function(wells, trend=Trend(2), feedback=Recorder()).trend.form.degree == 2


def test_realizations_of_a_regional_model_spread_as_kriging_says():
    wells = dome(40)
    exact, drawn = maps_of(wells, WIDE), simulate(wells, WIDE, realizations=1000, feedback=Recorder()).values
    assert np.mean((drawn > exact["q10"]) & (drawn < exact["q90"])) == pytest.approx(0.8, abs=0.03)


def test_the_second_wall_creek_stays_near_its_picks_and_its_experimental_variogram(teapot):
    wells = teapot["Teapot, F2WC"]
    maps, pairs = maps_of(wells, 1000.0), wells.coordinates[:, None] - wells.coordinates
    assert maps["median"].min() > wells.values.min() - np.ptp(wells.values)
    assert maps.model.most_likely.semivariance(pairs).mean() < 3


@pytest.mark.parametrize("top", ["F2WC", "SSXbase"])
def test_the_outer_third_of_the_teapot_wells_falls_within_the_ranges(teapot, top):
    wells = teapot[f"Teapot, {top}"]
    known, hidden = split(wells, len(wells), 0)
    maps = maps_of(known, hidden.coordinates)
    assert 0.7 <= np.mean((maps["q10"] <= hidden.values) & (hidden.values <= maps["q90"])) <= 0.9


def test_a_truly_gaussian_variogram_is_still_found_on_many_wells():
    wells = gaussian_wells(parse_model("0.001 nugget + 1 gaussian(300)"), 180)
    assert prepare_random_function(wells, feedback=Recorder()).model.structures[0].shape == "gaussian"


def test_unnamed_wells_keep_their_floor():
    wells = Wells(dome(40).coordinates, dome(40).values / 1000)
    assert simulate(wells, WIDE, realizations=20, feedback=Recorder()).values.min() >= 0
