import numpy as np
import pytest
from qgis.core import NULL, QgsProcessingException

from wellgrid.tests.processing.jobs import job
from wellgrid.tests.processing.support import (
    MODEL,
    POINTS,
    crs_transform,
    memory_layer,
    point_layer,
    write_raster,
    write_table,
)

ORIGIN = np.array([500_000, 6_000_000])


@pytest.fixture
def plan(run):
    def plan(**changes):
        usual = {"INPUT": point_layer(POINTS + ORIGIN), "FIELD": "por", "MODEL_TEXT": MODEL, "CELL_SIZE": 50}
        return run("nextwell", **{**usual, "OUTPUT_POINTS": "next.gpkg", "REPORT": "next.html", **changes})

    return plan


def columns(outcome, *names):
    return [outcome.column(name, "OUTPUT_POINTS") for name in names]


def in_degrees(points):
    transform = crs_transform("EPSG:32631", "EPSG:4326")
    return [tuple(transform.transform(*map(float, point))) for point in points]


@pytest.mark.parametrize("goal", [0, 1, 2])
def test_the_raster_the_points_and_the_report_give_the_same_gain(plan, goal):
    ring = "POLYGON((500100 6000100, 500900 6000100, 500500 6000900, 500100 6000100))"
    outcome = plan(GOAL=goal, COUNT=3, SPACING=60, BOUNDARY=memory_layer("Polygon", "EPSG:32631", [(ring,)], ""))
    ranks, x, y, gains, alone = columns(outcome, "rank", "x", "y", "gain", "gain_alone")
    assert ranks == [1, 2, 3] and outcome.raster().names == ["gain"] and gains[0] == alone[0] > 0
    assert outcome.raster().at(x, y) == pytest.approx(alone, rel=1e-5)
    assert np.linalg.norm(np.column_stack([x, y])[:, None] - POINTS - ORIGIN, axis=2).min() >= 60
    assert f">{gains[1]:.3g}" in outcome.page and "What the gain leaves out" in outcome.page
    layer = outcome.layer("OUTPUT_POINTS")
    assert layer.labelsEnabled() and layer.labeling().settings().fieldName == "rank"


def test_wells_in_degrees_get_their_next_wells_in_degrees(plan):
    outcome = plan(INPUT=point_layer(in_degrees(POINTS + ORIGIN), crs="EPSG:4326"), REPORT=None)
    layer = outcome.layer("OUTPUT_POINTS")
    found = np.transpose(columns(outcome, "x", "y"))
    assert layer.crs().authid() == "EPSG:4326"
    assert found == pytest.approx(np.array([tuple(each.geometry().asPoint()) for each in layer.getFeatures()]))
    assert found[0] == pytest.approx(in_degrees(np.transpose(columns(plan(REPORT=None), "x", "y")))[0], abs=1e-3)


def test_targets_in_another_crs_or_a_table_are_ranked_alike_and_keep_their_fields(plan, tmp_path):
    places = ORIGIN + np.array([POINTS[0] + 2, [60, 930], [510, 470]])
    names = ["Twin", "Corner", "Middle"]
    rows = [(f"POINT({x} {y})", name) for (x, y), name in zip(in_degrees(places), names)]
    layer = plan(TARGETS=memory_layer("Point", "EPSG:4326", [*rows, ("", "Nowhere")], "field=name:string"))
    kept, ranks, gains, x = columns(layer, "name", "rank", "gain", "x")
    assert kept == [*names, "Nowhere"] and ranks[0] == 3 and sorted(ranks[:3]) == [1, 2, 3] and not ranks[3]
    assert x[:3] == pytest.approx([each[0] for each in in_degrees(places)])
    assert layer.page.index(f">{names[ranks.index(1)]}<") < layer.page.index(">Twin<")
    path = write_table(tmp_path / "plan.csv", ["x", "y", "name"], [[*at, name] for at, name in zip(places, names)])
    table = plan(TARGETS=path, COUNT=2, OUTPUT_POINTS="table.gpkg")
    assert table.layer("OUTPUT_POINTS").fields().names() == ["fid", "x", "y", "name", "rank", "gain", "gain_alone"]
    first, *others = columns(table, "gain")[0]
    assert not first and others == pytest.approx(gains[1:3], rel=1e-3)


def test_a_target_with_no_name_has_an_empty_cell_in_the_report(plan):
    rows = [(f"POINT({x} {y})", name) for (x, y), name in zip(ORIGIN + np.array([[60, 930], [510, 470]]), ["A", NULL])]
    page = plan(TARGETS=memory_layer("Point", "EPSG:32631", rows, "field=name:string")).page
    assert "<td>A</td>" in page and "NULL" not in page


def test_with_no_room_there_is_still_a_map_and_a_warning(plan):
    outcome = plan(SPACING=5000)
    assert outcome.warned("room for 0 of the 5") and "room for 0" in outcome.page
    assert outcome.layer("OUTPUT_POINTS").featureCount() == 0 and np.nanmax(outcome.raster().values) > 0


def test_no_well_is_placed_where_the_secondary_raster_has_no_value(plan, tmp_path):
    values = np.random.default_rng(0).normal(size=(20, 14))
    write_raster(tmp_path / "seismic.tif", values, ORIGIN[0], ORIGIN[1] + 1000, 50, "EPSG:32631")
    outcome = plan(SECONDARY=tmp_path / "seismic.tif", EXTENT="500000,501000,6000000,6001000", REPORT=None)
    assert max(columns(outcome, "x")[0]) < 500_700 and np.isnan(outcome.raster().values[0, :, 15:]).all()


def test_samples_in_3_d_are_refused_with_the_remedy(run, tmp_path):
    with pytest.raises(QgsProcessingException, match="zoneaverage"):
        run("nextwell", **job("nextwell", tmp_path, Z_FIELD="z"))
