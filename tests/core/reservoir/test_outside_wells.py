from dataclasses import replace

import numpy as np
import pytest
from scipy import spatial

from wellgrid.core import (
    Ensemble,
    Grid,
    Trend,
    Wells,
    geomechanics,
    simulate,
    simulate_facies,
    summarize,
    upscale,
    volumes,
)
from wellgrid.core.data.drilled_area import DrilledArea

GRID = Grid.covering((0, 0, 2000, 2000), 100)
X, Y = GRID.centers().T.reshape(2, 20, 20)
DOME = 1000 + np.hypot(X - 1000, Y - 1000) / 10
UNITS = {"z_direction": "depth", "map_unit": "meters"}


def box(west, south, east, north):
    return np.array([[west, south], [east, south], [east, north], [west, north]], dtype=float)


def stack(values, wells, guided=False, grid=GRID):
    area = DrilledArea.of(Wells(wells, np.zeros(len(wells))), grid, guided)
    values = np.broadcast_to(values, (60, 20, 20))[:, None].astype(np.float32)
    return Ensemble(values, grid, run=area.describe())


def of_extrapolation(feedback):
    return " ".join(each for each in feedback.warnings if "outside the wells" in each or "edge of the map" in each)


def test_each_quantity_and_polygon_has_the_share_outside_its_own_wells(feedback):
    thickness, porosity = stack(np.where(X < 1000, 10, 30), box(0, 0, 1250, 2000)), stack(0.2, box(0, 0, 2000, 1000))
    halves = {"west": box(0, 0, 1000, 2000), "east": box(1000, 0, 2000, 2000)}
    found = volumes(thickness=thickness, porosity=porosity, polygons=halves, **UNITS, feedback=feedback)
    table = found.table
    shares = dict(zip(zip(table["polygon"], table["quantity"], table["unit"]), table["outside_wells"]))
    assert [shares[name, "gross", "m3"] for name in found.regions] == pytest.approx([0, 0.75, 0.5625])
    assert [shares[name, "pore", "bbl"] for name in found.regions] == pytest.approx([0.5, 0.875, 0.78125])
    assert found.outside_wells == pytest.approx(0.78125)
    assert "78 %" in of_extrapolation(feedback) and "POLYGONS" not in of_extrapolation(feedback)


def test_the_share_survives_derived_stacks(feedback):
    points = np.random.default_rng(0).uniform(300, 1500, (15, 2))
    wells, model = Wells(points, np.linspace(0.1, 0.2, 15)), "1 spherical(500)"
    made = simulate(wells, GRID, model, realizations=4, feedback=feedback)
    facies = simulate_facies(wells.with_values(np.arange(15) % 2), GRID, model, realizations=4, feedback=feedback)
    derived = summarize(made, feedback=feedback), upscale(made, 300), geomechanics(made, "ucs", feedback=feedback)
    for each in (made, facies, *derived):
        found = volumes(thickness=1, cutoff=each, cutoff_rule=">-1", **UNITS, feedback=feedback)
        assert found.outside_wells == pytest.approx(1 - spatial.ConvexHull(points).volume / 2000**2)


def test_either_kind_of_raster_is_recorded_as_a_guide(feedback):
    points = np.random.default_rng(0).uniform(0, 2000, (15, 2))
    wells, raster = Wells(points, points[:, 0] + 99 * np.sin(points[:, 1])), lambda where: where[:, 0]
    for guide, expected in (({}, False), ({"secondary": raster}, True), ({"trend": Trend(covariate=raster)}, True)):
        made = simulate(wells, GRID, "1 spherical(500)", realizations=2, **guide, feedback=feedback)
        assert DrilledArea.of_run(made.run).is_guided == expected


@pytest.mark.parametrize("run", [{}, {"field": "por", "seed": 1}, {"drilled_area": {"outline": "damaged"}}])
def test_with_no_record_the_share_is_unknown(run, feedback):
    thickness, old = stack(10, box(0, 0, 1000, 2000)), replace(stack(0.2, box(0, 0, 1, 1)), run=run)
    found = volumes(thickness=thickness, porosity=old, **UNITS, feedback=feedback)
    assert np.isnan(found.outside_wells) and found.table["outside_wells"][1] == pytest.approx(0.5)
    assert any("unknown for POROSITY" in each for each in feedback.notes)


def test_wells_on_a_line_span_nothing_and_a_stray_well_adds_nothing(feedback):
    line, square = np.linspace([0, 0], [2000, 2000], 9), [*box(0, 0, 1000, 1000), *box(1, 1, 999, 999), (9e5, 9e5)]
    shares = [volumes(thickness=stack(1, each), **UNITS, feedback=feedback).outside_wells for each in (line, square)]
    assert shares == pytest.approx([1, 0.75])


def test_the_outline_of_very_many_wells_is_short_and_true():
    angles = np.linspace(0, 2 * np.pi, 20_000)
    outline = DrilledArea.of(Wells(np.column_stack([np.cos(angles), np.sin(angles)]), angles), GRID, False).outline
    assert len(outline) <= 64 and spatial.ConvexHull(outline).volume == pytest.approx(np.pi, rel=0.005)


CREST, AROUND = box(800, 800, 1200, 1200), box(300, 300, 1700, 1700)
BOUNDED = replace(GRID, inside=np.ones((20, 20), dtype=bool))


@pytest.mark.parametrize(
    ("top", "polygons", "said", "unsaid"),
    [
        (stack(1000, CREST), None, ["edge", "outside", "SECONDARY", "POLYGONS"], []),
        (stack(1000, CREST, guided=True), None, ["edge", "outside", "POLYGONS"], ["SECONDARY"]),
        (stack(1000, CREST), box(0, 0, 2000, 2000), ["outside", "SECONDARY"], ["edge", "POLYGONS"]),
        (stack(1000, CREST, grid=BOUNDED), None, ["outside", "SECONDARY"], ["edge", "POLYGONS"]),
        (stack(1000, CREST), box(0, 0, 3000, 2000), ["edge", "polygons within"], ["POLYGONS"]),
        (stack(1000, CREST, guided=True), box(0, 0, 2000, 2000), [], ["edge", "outside"]),
        (stack(DOME, box(700, 700, 1300, 1300)), None, ["outside", "SECONDARY"], ["edge"]),
        (stack(DOME, box(700, 700, 1300, 1300), guided=True), None, [], ["edge", "outside"]),
        (stack(DOME, AROUND), None, [], ["edge", "outside"]),
    ],
)
def test_a_warning_names_only_the_remedies_that_are_left(top, polygons, said, unsaid, feedback):
    volumes(top=top, thickness=20, contact=1050, polygons=polygons, **UNITS, feedback=feedback)
    text = of_extrapolation(feedback)
    assert [each for each in said + unsaid if each in text] == said


@pytest.mark.parametrize(
    ("top", "said"),
    [(stack(1000, CREST), ["EXTENT"]), (stack(1000, CREST, True), ["EXTENT", "TEMPLATE"]), (None, ["Give rasters"])],
)
def test_an_open_trap_is_told_how_to_widen_its_own_kind_of_map(top, said, feedback):
    top = top or Ensemble(np.full((1, 1, 20, 20), 1000, np.float32), GRID)
    volumes(top=top, thickness=20, contact=1050, **UNITS, feedback=feedback)
    assert [each for each in ("EXTENT", "TEMPLATE", "Give rasters") if each in of_extrapolation(feedback)] == said


@pytest.mark.parametrize("grid", [GRID, BOUNDED])
def test_a_boundary_is_spoken_of_only_if_there_is_one(grid, feedback):
    volumes(thickness=stack(1, AROUND, grid=grid), **UNITS, feedback=feedback)
    assert any("across a boundary" in each for each in feedback.notes) == (grid is BOUNDED)


def test_highs_that_only_some_realizations_have_do_not_open_a_surrounded_trap(feedback):
    strays = (np.random.default_rng(0).random((60, 20, 20)) < 0.3) & (DOME > 1070)
    top = stack(np.where(strays, 1000, DOME), AROUND)
    found = volumes(top=top, thickness=20, contact=1050, **UNITS, feedback=feedback)
    assert found.outside_wells > 0.4 and not of_extrapolation(feedback)
    assert any("surround the trap" in each for each in feedback.notes)


def test_twenty_random_wells_over_their_own_map_are_not_warned_of(feedback):
    for seed in range(20):
        volumes(thickness=stack(1, np.random.default_rng(seed).uniform(0, 2000, (20, 2))), **UNITS, feedback=feedback)
    assert of_extrapolation(feedback).count("outside the wells") <= 1


def test_outer_wells_that_are_barely_below_the_contact_do_not_surround_the_trap(feedback):
    flanks = np.random.default_rng(0).random((60, 20, 20)) < 0.45
    volumes(top=stack(np.where(flanks, 1000, DOME), AROUND), thickness=20, contact=1050, **UNITS, feedback=feedback)
    assert "SECONDARY" in of_extrapolation(feedback)
