import numpy as np
import pytest
from scipy import ndimage

from wellgrid.benchmarks.closure import slow_flood
from wellgrid.core import (
    CanceledError,
    Categories,
    Ensemble,
    Grid,
    InputError,
    Maps,
    Wells,
    closure,
    read_stack,
    simulate,
    volumes,
    write_stack,
)
from wellgrid.core.data.drilled_area import DrilledArea
from wellgrid.core.formats.surfaces.irap import read_irap_binary
from wellgrid.tests.support import Recorder

GRID = Grid.covering((-1010, -1010, 1010, 1010), 20)
X, Y = GRID.centers().T.reshape(2, GRID.rows, GRID.columns)
CONE = 2000 + np.hypot(X, Y) / 10
# The flanks meet at x = 200 and 2,070 m. The eastern dome reaches the edge at 2,050 m.
DOMES = np.minimum(2020 + np.hypot(X + 300, Y) / 10, 2020 + np.hypot(X - 700, Y) / 10)
RISING_EAST = 2000 - X / 10
WEDGE = [(-1500, 1000), (500, 0), (-1500, -1000)]


def tops(*depths, grid=GRID, **more):
    values = np.array(depths, dtype=np.float32).reshape(-1, *grid.shape)
    return Ensemble(values, grid, **{"run": {"field": "depth"}, **more})


def close(*depths, feedback=None, **options):
    grid = GRID if depths[0].shape == X.shape else Grid(0, 0, 1, 1, *depths[0].shape[::-1])
    return closure(tops(*depths, grid=grid), feedback=feedback or Recorder(), **options)


def closed_volume(result):
    return np.nansum(result.maps["mean"], dtype=float) * 400


@pytest.mark.parametrize("sign", [1, -1])
def test_a_cone_equals_its_closed_form_and_is_open(sign, feedback):
    result = closure(tops(sign * CONE, run={}), feedback=feedback)
    np.testing.assert_allclose(result.maps["median"][0], np.maximum(2100 - CONE, 0), atol=1e-3)
    np.testing.assert_array_equal(result.maps["P(>0)"][0], CONE < 2100 - 1e-6)
    (row,) = zip(*(result.traps[name] for name in ("crest_q50", "spill_q50", "column_q50", "x", "y", "open", "chance")))
    assert row == (sign * 2000, sign * 2100, 100, 0, 0, 1, 1)
    assert result.traps["area_q50"] == pytest.approx([np.pi * 1e6], rel=0.005)
    assert closed_volume(result) == pytest.approx(np.pi * 1e8 / 3, rel=1e-3)
    assert feedback.warned("These traps are open: 1.")


def test_one_dome_spills_at_the_saddle_into_another_that_spills_off_the_map(backend):
    traps = close(DOMES).traps
    assert [*zip(traps["spill_q50"], traps["open"])] == [(2070, 0), (2050, 1)]
    assert [*zip(traps["spill_x"], traps["spill_y"])] == [(200, 0), (1000, 0)]
    assert traps["area_q50"] == pytest.approx(np.pi * np.array([500, 300]) ** 2, rel=0.02)


def test_domes_that_fill_past_their_saddle_are_one_trap(backend):
    traps = close(np.minimum(2020 + np.hypot(X + 300, Y) / 10, 2030 + np.hypot(X - 200, Y) / 10)).traps
    assert [*traps["crest_q50"], *traps["spill_q50"]] == [2020, 2090]


@pytest.mark.parametrize("shape", [(1, 1), (1, 9), (2, 7), (31, 40)])
def test_rough_tops_with_flats_ties_and_nodata_equal_a_slow_flood(backend, shape):
    generator = np.random.default_rng(0)
    depths = [generator.integers(0, levels, shape) + 100.0 for levels in (1, 2, 3, 5, 20, 10_000) for _ in range(4)]
    for each in depths[1::2]:
        each[generator.random(shape) < 0.2] = np.nan
    np.testing.assert_array_equal(close(*depths).contact.values[:, 0], [slow_flood(each) for each in depths])


def test_drogon_equals_a_slow_flood(data, feedback):
    content = (data / "equinor_surfaces" / "01_topvolantis.gri").read_bytes()
    depths = read_irap_binary(content, feedback).values.astype(np.float32)
    np.testing.assert_array_equal(close(depths).contact.values[0, 0], slow_flood(depths))


def test_numba_and_numpy_give_the_same_traps(use_backend):
    depths, found = (DOMES + np.random.default_rng(1).normal(0, 3, (5, *X.shape))).round(), []
    for name in ("numba", "numpy"):
        use_backend(name)
        found.append(close(*depths, faults=[WEDGE, [(-900, 900), (-900, 500), (-500, 500), (-500, 900), (-900, 900)]]))
    np.testing.assert_equal(dict(found[0].traps), dict(found[1].traps))
    np.testing.assert_array_equal(found[0].contact.values, found[1].contact.values)


def test_a_dome_on_a_flat_plain_is_closed_and_the_plain_is_no_trap(feedback):
    result = close(np.minimum(CONE, 2050), feedback=feedback)
    assert [*result.traps["spill_q50"], *result.traps["open"]] == [2050, 0]
    assert not result.maps["P(>0)"][0][CONE >= 2050].any() and not feedback.warnings


def test_nodata_around_the_map_is_its_edge_and_a_hole_is_not(feedback):
    cut = close(np.where(X > 600, np.nan, CONE))
    assert [*cut.traps["spill_q50"], *cut.traps["open"]] == [2060, 1]
    holed = close(np.where(np.hypot(X, Y) < 99, np.nan, CONE), feedback=feedback)
    assert [*holed.traps["crest_q50"], *holed.traps["spill_q50"]] == [2010, 2100]
    assert np.isnan(holed.maps["P(>0)"][0, 50, 50]) and feedback.warned("NoData within the map")


@pytest.mark.parametrize("degrees", [0, 17, 45, 90, 135, 200])
def test_faults_seal_in_any_direction_and_fluid_passes_their_tips(backend, degrees):
    turn = np.exp(1j * np.radians(degrees))
    corners = turn * np.array([-100 + 600j, 500, -100 - 600j])
    result = close(2000 - ((X + 1j * Y) / turn).real / 10, faults=np.column_stack([corners.real, corners.imag]))
    assert result.traps["spill_q50"] == pytest.approx([2010], abs=2.1)
    assert result.traps["area_q50"] == pytest.approx([600 * 600], rel=0.07)
    assert not result.traps["open"].any()


def test_a_straight_fault_along_the_strike_traps_nothing_with_its_tips_on_the_map(feedback):
    result = close(RISING_EAST, faults=[(10, -500), (10, 500)], feedback=feedback)
    assert result.traps.row_count == 0 and not result.maps["P(>0)"].any()
    assert len(feedback.warnings) == 1 and feedback.warned("no closure")


@pytest.mark.parametrize(("gap", "is_sealed"), [(-70, True), (0, True), (15, True), (70, False)])
def test_a_fault_that_ends_within_a_cell_of_another_meets_it(feedback, gap, is_sealed):
    faults = [[(-1500, 2000), (1500, -1000)], [(-1500, -2000), (500 - gap / 2**0.5, -gap / 2**0.5)]]
    assert (closed_volume(close(RISING_EAST, faults=faults, feedback=feedback)) > 1e7) == is_sealed
    assert feedback.warned("do not touch") != is_sealed


def test_a_fault_that_ends_on_a_fault_polygon_meets_its_middle():
    polygon = [(-1500, 1850), (1500, -1150), (1500, -850), (-1500, 2150), (-1500, 1850)]
    assert closed_volume(close(RISING_EAST, faults=[polygon, [(-1500, -2000), (425, -75)]])) > 1e7


def test_the_gap_that_a_fault_leaves_in_a_surface_is_no_way_out():
    depths = np.where(np.abs(X - 310) < 60, np.nan, CONE)
    polygon = [(250, -1500), (370, -1500), (370, 1500), (250, 1500), (250, -1500)]
    assert close(depths).traps["spill_q50"][0] == 2024
    assert close(depths, faults=polygon).traps["spill_q50"][0] == 2100


def test_a_block_sealed_all_round_is_filled_to_its_deepest_point(backend, feedback):
    block = [(-210, -210), (210, -210), (210, 210), (-210, 210), (-210, -210)]
    traps = close(RISING_EAST, faults=block, feedback=feedback).traps
    assert [*traps["crest_q50"], *traps["spill_q50"], *traps["open"]] == [1980, 2020, 0]
    assert np.isnan(traps["spill_x"]).all() and feedback.warned("seal on every side")


def test_faults_off_the_map_get_a_warning(feedback):
    close(CONE, faults=[(5e5, 4e6), (6e5, 5e6)], feedback=feedback)
    assert feedback.warned("No fault crosses the map")


def test_traps_are_matched_across_rough_realizations():
    generator, heights = np.random.default_rng(2), np.linspace(40, 80, 40)
    depths = [
        2000
        - X / 100
        - height * np.maximum(1 - np.hypot(X + 400 + generator.normal(0, 40), Y) / 400, 0)
        - 50 * (index % 10 < 3) * np.maximum(1 - np.hypot(X - 500, Y - 400) / 300, 0)
        + generator.normal(0, 0.5, X.shape)
        for index, height in enumerate(heights)
    ]
    result = close(*depths, quantiles="10; 90")
    assert ndimage.label(result.contact.values[0, 0] > np.float32(depths[0]))[1] > 300
    assert [*result.traps["chance"], *result.traps["open"]] == [1, 0.3, 0, 0]
    for quantile in (10, 50, 90):
        assert result.traps[f"crest_q{quantile}"][0] == pytest.approx(
            2005 - np.percentile(heights, 100 - quantile), abs=1.5
        )
    assert [result.traps["x"][1], result.traps["y"][1]] == [500, 400]
    assert len(result.cells[1]) * 400 == pytest.approx(result.traps["area_q50"][1], rel=0.1)


def test_a_trap_that_is_at_times_part_of_another_is_counted_once():
    def domes(distance):
        return np.minimum(2000 + np.hypot(X + 400, Y) / 10, 2010 + np.hypot(X - 400, Y) / 10).clip(max=2000 + distance)

    traps = close(*[domes(30)] * 3, domes(55)).traps
    assert [*traps["chance"], *traps["joined"]] == [1, 1, 0, 0.25]
    assert traps["spill_q90"][1] == 2030 < traps["spill_q90"][0]


def test_a_rough_trap_at_the_edge_is_still_open():
    depths = CONE + np.random.default_rng(3).normal(0, 2, (20, *X.shape))
    assert close(*depths).traps["open_share"][0] >= 0.9


@pytest.mark.parametrize("sign", [1, -1])
def test_the_contact_gives_volumes_the_closed_volume_of_each_realization(sign, feedback):
    points = np.random.default_rng(4).uniform(-900, 900, (30, 2))
    wells = Wells(points, sign * (2000 + np.hypot(*points.T) / 10))
    top = simulate(wells, Grid.covering(GRID.extent, 101), "1 spherical(1500)", realizations=8, feedback=Recorder())
    contact = closure(top, feedback=Recorder()).contact
    found = volumes(top=top, contact=contact, thickness=30, feedback=feedback)
    expected = [np.minimum(slow_flood(each) - each, 30).sum() * 101**2 for each in sign * top.values[:, 0]]
    np.testing.assert_allclose(found.values[found.main][:, 0], expected, rtol=1e-9)
    assert not any(words in " ".join(feedback.warnings + feedback.notes) for words in ("seed", "contact", "lacks"))


@pytest.mark.parametrize(("reach", "is_guided", "warns"), [(900, False, False), (150, False, True), (150, True, False)])
def test_a_spill_point_outside_the_wells_gets_a_warning(feedback, reach, is_guided, warns):
    wells = Wells(np.array([(-800, -800), (reach, -800), (reach, 800), (-800, 800)]), np.arange(4.0))
    run = DrilledArea.of(wells, GRID, is_guided).describe()
    closure(tops(DOMES, run=run), feedback=feedback)
    assert feedback.warned("extrapolated: 1, 2.") == warns and feedback.warned("extrapolated") != is_guided


def test_the_contact_of_a_top_in_double_precision_holds_nothing_outside_closures(feedback):
    top = Ensemble((RISING_EAST + 1 / 3 + Y / 7)[None, None], GRID)
    contact = closure(top, feedback=feedback).contact
    assert volumes(top=top, contact=contact, thickness=30, feedback=feedback).total.mean == 0


def test_finished_maps_give_the_closure_of_their_mean(feedback):
    maps = Maps({"median": DOMES[None], "mean": CONE[None]}, GRID)
    assert closure(maps, feedback=feedback).traps["spill_q50"] == [2100] and feedback.warned("finished maps")


def test_a_stack_beyond_the_memory_budget_passes_through_a_file(tmp_path, monkeypatch):
    stack = tops(*(np.where(X > 900, np.nan, CONE) + np.arange(16)[:, None, None] * X / 500))
    write_stack(stack, tmp_path / "top.tif")
    expected = closure(stack, feedback=Recorder()).maps
    for module in ("workflows.summarizing", "stats.summary", "reservoir.traps.filling"):
        monkeypatch.setattr(f"wellgrid.core.{module}.memory_budget", lambda: 1_000_000)
    result = closure(tmp_path / "top.tif", output=tmp_path / "maps.tif", feedback=Recorder())
    assert result.contact is None
    assert {each.name for each in tmp_path.iterdir()} == {"top.tif", "maps.tif"}
    np.testing.assert_equal(dict(read_stack(tmp_path / "maps.tif")), dict(expected))


def test_it_shows_progress_and_can_be_canceled(feedback):
    close(CONE, DOMES, feedback=feedback)
    assert feedback.fractions == sorted(feedback.fractions) and feedback.fractions[-1] == 1
    with pytest.raises(CanceledError):
        close(*[CONE] * 8, feedback=Recorder(cancel_at=0.1))


@pytest.mark.parametrize(
    ("top", "words"),
    [
        (tops(CONE, CONE, grid=GRID.layered(0, 1, 2)), "2 layers"),
        (tops(CONE, categories=Categories(("sand", "shale"), (1, 2))), "facies"),
        (tops(CONE * np.nan), "only NoData"),
        (2000, "top cannot be"),
    ],
)
def test_what_is_no_top_is_refused(top, words):
    with pytest.raises(InputError, match=words):
        closure(top)
