from dataclasses import replace

import numpy as np
import pytest

from wellgrid.benchmarks.subsidence import direct_sum, disc
from wellgrid.core import CanceledError, Ensemble, Grid, InputError, subsidence, summarize, upscale
from wellgrid.core.formats.crs import parse_crs
from wellgrid.core.reservoir.geomechanics import bowl_grid, nucleus
from wellgrid.core.workflows.subsidence import as_overburden, subsidence_of
from wellgrid.tests.support import Recorder

GRID = Grid(0, 900, 50, 75, 17, 12)
X, Y = GRID.centers().T.reshape(2, 12, 17)
VALUES = np.random.default_rng(0).lognormal(-2, 0.6, (4, *GRID.shape)).astype(np.float32)
RUN = {"field": "compaction", "unit": "m", "distance_unit": "meters"}
STACK = Ensemble(VALUES, GRID, run=RUN)
ONE = replace(STACK, values=VALUES[:1])


def raster(values, grid=GRID, **run):
    return Ensemble(np.asarray(values, dtype=float).reshape(-1, *grid.shape), grid, run=run)


def bowls(source=ONE, depth=400, feedback=None, **options):
    return subsidence(source, depth, **options, feedback=feedback or Recorder())


def assert_direct(result, compaction, depths, tolerance, parts=4, index=0):
    found = result.ensemble.values[index].ravel()
    picks = np.append(np.linspace(0, len(found) - 1, 60).astype(int), found.argmax())
    expected = direct_sum(compaction, depths, GRID, result.ensemble.grid.centers()[picks], parts)
    np.testing.assert_allclose(found[picks], expected, rtol=tolerance)


@pytest.mark.parametrize(
    ("radius", "depth", "cell", "poisson"), [(500, 1000, 50, 0.25), (4000, 50, 500, 0), (40, 3000, 1, 0.5)]
)
def test_a_disc_equals_the_closed_form(radius, depth, cell, poisson):
    source = disc(radius, cell)
    found = bowls(source, depth, poisson=poisson, margin=600)
    assert found.deepest[0] == pytest.approx(2 * (1 - poisson) * (1 - depth / np.hypot(depth, radius)), rel=0.002)
    assert found.volume[0] == pytest.approx(2 * (1 - poisson) * np.pi * radius**2, rel=0.002)


def test_the_cells_of_a_wide_grid_sum_to_the_volume():
    found = bowls(depth=60, margin=20_000, poisson=0.3)
    summed = found.ensemble.values.sum(dtype=float) * 50 * 75
    assert summed == pytest.approx(1.4 * VALUES[0].sum() * 50 * 75, rel=0.003)
    assert found.share_on_grid == pytest.approx(summed / found.volume[0])
    assert 0.75 < bowls().share_on_grid < 0.85


@pytest.mark.parametrize(
    "depths", [400 + 0 * X, 400 + X / 500, 400 + Y / 4, np.where(X > Y, 150, 900), 60 + 3 * X], ids=range(5)
)
def test_any_depths_equal_the_direct_sum(depths):
    assert_direct(bowls(depth=raster(depths), margin=1000), VALUES[0, 0], depths, 0.002, parts=6)


def test_a_reservoir_that_nears_the_surface_lowers_it_by_its_own_compaction():
    found = bowls(depth=raster(np.where(X < 400, 1e-9, 0.01)), margin=0).ensemble.values
    np.testing.assert_allclose(found, 1.5 * VALUES[:1], rtol=0.005)


def test_tiles_and_a_full_cache_change_nothing(monkeypatch):
    expected = bowls(STACK, raster(300 + X / 4)).ensemble.values
    monkeypatch.setattr(nucleus, "_TILE", 8)
    monkeypatch.setattr(nucleus, "memory_budget", lambda: 400_000)
    np.testing.assert_allclose(bowls(STACK, raster(300 + X / 4)).ensemble.values, expected, rtol=1e-6)


@pytest.mark.parametrize("margin", [0, None])
def test_larger_cells_keep_the_bowl_and_its_place(monkeypatch, feedback, margin):
    monkeypatch.setattr(bowl_grid, "_MANY_CELLS", 10)
    found = bowls(depth=raster(3000 + X), margin=margin, feedback=feedback)
    assert found.ensemble.grid.cell_width == 200 and any("4 times as wide" in note for note in feedback.notes)
    assert_direct(found, VALUES[0, 0], 3000 + X, 0.001, parts=2)


def test_tiny_cells_over_a_deep_reservoir_give_a_grid_of_usual_size(feedback):
    layout = bowl_grid.BowlGrid.around(Grid(0, 0, 1, 1, 200, 200), (1, 1), (3000, 3000), None, 1000, feedback)
    assert layout.grid.cell_count < 260_000 and layout.grid.west <= -9000


def test_the_margin_that_a_refusal_offers_fits(feedback):
    with pytest.raises(InputError, match="MARGIN of at most 230000 m"):
        bowls(margin=1e6)
    assert bowl_grid.BowlGrid.around(GRID, (75, 50), (400, 400), 230_000, 1, feedback).grid.cell_width == 50


def test_no_data_and_markers_add_nothing_and_the_bowl_covers_them():
    for filler in (np.nan, -999.25):
        found = bowls(raster(np.where(X < 300, filler, VALUES[0])))
        assert_direct(found, np.where(X < 300, 0, VALUES[0, 0]), 400, 0.001)


def test_blocks_count_as_far_as_they_are_filled(feedback):
    source = disc(500, 50)
    values = np.where(source.values > [[[[0.5]]], [[[0.99]]]], 0.2, np.nan).astype(np.float32)
    fine = replace(source, values=values, run=RUN)
    found, expected = bowls(upscale(fine, 150, feedback=feedback), 1500), bowls(fine, 1500)
    np.testing.assert_allclose(found.volume, expected.volume, rtol=1e-6)
    np.testing.assert_allclose(found.deepest, expected.deepest, rtol=0.01)


def test_layers_are_summed(feedback):
    found = bowls(Ensemble(VALUES.reshape(1, 4, 12, 17), GRID.layered(0, 20, 4), run=RUN), feedback=feedback)
    assert found.volume[0] == pytest.approx(bowls(STACK).volume.sum()) and feedback.warned("4 layers")


@pytest.mark.parametrize(
    ("crs", "corner", "meters"),
    [
        ("EPSG:2277", (2.3e6, 1e7), (1200 / 3937, 1200 / 3937)),
        ("EPSG:4326", (3, 60.004), (55_800, 111_412)),
        ("EPSG:3857", (0, 8_400_600), (0.50126, 0.50042)),
    ],
)
def test_cells_are_measured_in_meters_on_the_ground(crs, corner, meters):
    grid = Grid(*corner, 50 / meters[0], 75 / meters[1], 17, 12)
    found = bowls(Ensemble(VALUES[:1], grid, run=RUN, crs=parse_crs(crs).wkt), margin=1010)
    np.testing.assert_allclose(found.ensemble.values, bowls(margin=1010).ensemble.values, rtol=5e-4)


def test_a_map_with_no_crs_is_in_its_recorded_unit_or_in_meters(feedback):
    grid = Grid(0, 0, 50 / 0.3048, 75 / 0.3048, 17, 12)
    assert bowls(raster(VALUES[0], grid, distance_unit="feet")).deepest == pytest.approx(bowls().deepest)
    assert bowls(raster(VALUES[0]), feedback=feedback).deepest == pytest.approx(bowls().deepest)
    assert feedback.warned("taken as meters")


@pytest.mark.parametrize(
    ("source", "depth", "words"),
    [
        (ONE, raster(-400 + 0 * X), "taken as an elevation"),
        (ONE, raster(400 / 0.3048 + 0 * X, field="top_ft"), "0.3048 m"),
        (ONE, raster(400 / 0.3048 + 0 * X, field="top", field_unit="ft"), "0.3048 m"),
        (ONE, raster(np.where(X < 100, np.nan, 400)), "nearest cell: 24"),
        (ONE, lambda points: np.full(len(points), 400), "lies 400 m"),
        (raster(1000 * VALUES[0], field="compaction_mm"), 400, "0.001 m"),
        (raster(VALUES[0], field="dh"), 400, "is named dh"),
    ],
)
def test_other_forms_of_the_inputs_give_the_same_bowl_and_say_so(feedback, source, depth, words):
    assert bowls(source, depth, feedback).deepest == pytest.approx(bowls().deepest, rel=1e-6)
    assert any(words in each for each in feedback.notes + feedback.warnings)


def test_each_realization_takes_its_own_depth():
    depths = [400 + X / 9, 250 + Y / 3, 900 - X / 2, 500 + 0 * X]
    paired, single = bowls(STACK, raster(depths)), bowls(ONE, raster(depths))
    for index, each in enumerate(depths):
        assert_direct(paired, VALUES[index, 0], each, 0.002, index=index)
        assert_direct(single, VALUES[0, 0], each, 0.002, index=index)


def test_depths_matter_only_where_the_rock_compacts():
    source = raster(np.where(X < 300, 0, VALUES[0]))
    assert bowls(source, raster(np.where(X < 200, 0, 400))).deepest == pytest.approx(bowls(source).deepest)


def test_finished_maps_give_the_mean_bowl_with_a_warning(feedback):
    found = bowls(summarize(STACK, feedback=Recorder()), feedback=feedback).ensemble.values[0]
    np.testing.assert_allclose(found, bowls(STACK).ensemble.values.mean(axis=0), rtol=1e-5)
    assert feedback.warned("not give the median bowl")


def test_uplift_is_negative_and_has_no_deepest_point(feedback):
    found = bowls(replace(ONE, values=-VALUES[:1]), feedback=feedback)
    assert (found.deepest, found.uplift) == (0, bowls().deepest) and feedback.warned("lifts the surface")
    assert found.ensemble.run["default_threshold"].startswith("<-")
    assert not bowls(replace(ONE, values=0 * VALUES)).ensemble.values.any()


def test_the_preview_is_the_median_bowl_in_its_place(monkeypatch):
    monkeypatch.setattr(bowl_grid, "_SHOWN_CELLS", 20)
    found = bowls(STACK, margin=3000)
    _, rows, columns = found.ensemble.grid.locate(found.preview.grid.centers()).round(6).astype(int).T
    expected = np.median(found.ensemble.values, axis=0)[0, rows, columns]
    np.testing.assert_array_equal(found.preview["median"].ravel(), expected)
    assert found.preview.grid.west > -1500 and found.preview.grid.columns <= 20


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"depth": None}, "needs the depth"),
        ({"depth": 0}, "above 0"),
        ({"depth": -2000}, "not -2000"),
        ({"depth": np.nan}, "not nan"),
        ({"depth": raster(X - 100)}, "not -75"),
        ({"depth": raster(np.where(X > 200, np.nan, 400))}, "no value under 76 %"),
        ({"depth": raster(400 + X, field="elevation")}, "elevations above the sea"),
        ({"depth": raster(400 + X, field="top_twt")}, "map of depths"),
        ({"depth": ONE}, "map of depths"),
        ({"poisson": 0.51}, "from 0 to 0.5"),
        ({"margin": -1}, "margin must be"),
        ({"source": raster(VALUES, field="PHIE")}, "PHIE, not compaction"),
        ({"source": raster(VALUES, field="Cm", unit="1/MPa")}, "Cm, not compaction"),
        ({"source": raster(VALUES, field="subsidence", unit="m")}, "subsidence, not compaction"),
        ({"source": raster(2000 + X)}, "cannot be compaction"),
        ({"source": raster(np.nan * X)}, "only NoData"),
        ({"source": raster(VALUES, Grid(3, 60, 0.001, 0.001, 17, 12))}, "look like degrees"),
    ],
)
def test_bad_input_is_refused(changes, words):
    with pytest.raises(InputError, match=words):
        bowls(**changes)


def test_each_realization_is_read_once_and_a_cancel_stops_the_reading():
    class Counted(Ensemble):
        def realization(self, index):
            read.append(index)
            return super().realization(index)

    read, feedback = [], Recorder()
    subsidence_of(as_overburden(400), Counted(VALUES, GRID), RUN, "", None, feedback)
    assert read == [0, 1, 2, 3] and feedback.fractions == sorted(feedback.fractions) and feedback.fractions[-1] == 1
    with pytest.raises(CanceledError, match="Canceled"):
        subsidence_of(as_overburden(400), Counted(VALUES, GRID), RUN, "", None, Recorder(cancel_at=0.4))
    assert read[4:] == [0, 1]
