import numpy as np
import pytest
from qgis.core import (
    QgsGeometry,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeatureSourceDefinition,
)

from wellgrid.tests.processing.support import (
    POINTS,
    POROSITY,
    QUICK,
    crs_transform,
    memory_layer,
    point_layer,
    write_table,
)

FRAMED = {**QUICK, "EXTENT": "0,1000,0,1000"}


@pytest.fixture
def clean(run):
    return run("simulate", INPUT=point_layer(), OUTPUT="clean.tif", **FRAMED).raster().values


def test_a_table_with_decimal_commas_and_missing_values_equals_the_layer(run, tmp_path, clean):
    rows = [[str(cell).replace(".", ",") for cell in (y, x, value)] for (x, y), value in zip(POINTS, POROSITY)]
    rows += [[1, 2, cell] for cell in ("", "n/a", "NaN", "NULL", -999, "-999,25", -9999, "1e30")] + [["", 5, "0,9"]]
    table = write_table(tmp_path / "wells.csv", ["Northing", "Easting", "POR"], rows[::-1], ";")
    outcome = run("simulate", INPUT=table, CRS="EPSG:32631", **FRAMED)
    np.testing.assert_array_equal(outcome.raster().values, clean)
    assert outcome.raster().dataset.GetSpatialRef().GetAuthorityCode(None) == "32631"
    for words in ("4 of 49 rows", "POR is -999.25", "Northing has no value"):
        assert outcome.warned(words)


def test_the_user_sets_the_markers(run):
    wells = point_layer([*POINTS, (1, 1), (2, 900)], [*POROSITY, -999, 77])
    assert run("simulate", INPUT=wells, MISSING_VALUES="none", **QUICK).noted("por: 42.")
    outcome = run("simulate", INPUT=wells, MISSING_VALUES="77", **QUICK)
    assert outcome.noted("por: 41.")
    assert outcome.warned("por is 77")


def test_multipoints_z_m_empty_geometries_and_nulls(run, clean):
    rows = [(f"MULTIPOINT ZM(({x} {y} 5 1))", float(value)) for (x, y), value in zip(POINTS, POROSITY)]
    rows += [("", 0.9), ("MULTIPOINT ZM EMPTY", 0.9), ("MULTIPOINT ZM((1 1 0 0), (2 2 0 0))", None)]
    outcome = run("simulate", INPUT=memory_layer("MultiPointZM", "EPSG:32631", rows), **FRAMED)
    np.testing.assert_array_equal(outcome.raster().values, clean)
    assert outcome.warned("no point: 2")
    assert outcome.warned("Multipoints: 1")


def test_selected_features_only(run, clean):
    wells, context = point_layer([*POINTS, (500, 500)], [*POROSITY, 0.9]), QgsProcessingContext()
    context.temporaryLayerStore().addMapLayer(wells)
    wells.selectByExpression("por < 0.8")
    selection = QgsProcessingFeatureSourceDefinition(wells.id(), True)
    np.testing.assert_array_equal(run("simulate", context=context, INPUT=selection, **FRAMED).raster().values, clean)


def test_repeated_coordinates_give_their_mean_and_no_spike(run):
    wells = point_layer([*POINTS, (525, 525), (525, 525), (80, 80), (80, 80.001)], [*POROSITY, 0.12, 0.16, 0.1, 0.2])
    outcome = run("wellstomaps", INPUT=wells, **{**FRAMED, "MODEL_TEXT": "1 spherical(600)"})
    assert outcome.warned("4 samples share a position")
    assert outcome.raster().at(525, 525) == pytest.approx(0.14)
    assert POROSITY.min() - 0.01 < outcome.raster()["median"].min() < outcome.raster()["median"].max() < 0.23


def test_a_high_in_the_north_west_and_azimuth_45(run):
    points = [(250, 750), *((x, y) for x in (-900, 500, 1900) for y in (-900, 1900))]
    model = {"MODEL_TEXT": "1 spherical(600, 150, azimuth=45)", "TRANSFORM": 1, "MEAN": 0, "CELL_SIZE": 30}
    maps = run("wellstomaps", INPUT=point_layer(points, [9, 0, 0, 0, 0, 0, 0]), **{**FRAMED, **model}).raster()
    assert (maps.transform, maps.values.shape[1:]) == ((0, 30, 0, 1000, 0, -30), (34, 34))
    assert np.unravel_index(maps["median"].argmax(), (34, 34)) == (8, 8)
    assert maps.at(370, 870) > 4
    assert abs(maps.at(370, 630)) < 1e-4


@pytest.mark.parametrize(
    ("crs", "origin"), [("EPSG:32633", (480_000, 7_770_000)), ("EPSG:32760", (818_900, 8_117_000))]
)
def test_degrees_are_worked_in_meters_at_70_north_and_across_180(run, crs, origin):
    points = POINTS + origin
    degrees = [tuple(crs_transform(crs, "EPSG:4326").transform(x, y)) for x, y in points]
    assert crs == "EPSG:32633" or np.ptp(degrees, axis=0)[0] > 359
    outcome = run("wellstomaps", INPUT=point_layer(degrees, crs="EPSG:4326"), **{**QUICK, "CELL_SIZE": 10})
    maps = outcome.raster()
    worked = f"EPSG:{maps.dataset.GetSpatialRef().GetAuthorityCode(None)}"
    assert outcome.noted(f"worked in {worked}")
    assert 100 < maps.values.shape[1] < 120
    x, y = np.transpose([tuple(crs_transform(crs, worked).transform(*point)) for point in points])
    assert np.corrcoef(maps.at(x, y), POROSITY)[0, 1] > 0.98


def test_an_extent_in_degrees_and_degrees_with_no_crs(run, tmp_path):
    table = write_table(tmp_path / "w.csv", ["lon", "lat", "por"], np.column_stack([POINTS / 1e5 + [3, 60], POROSITY]))
    maps = run("simulate", INPUT=table, CRS="EPSG:4326", EXTENT="3,3.01,60,60.01", **QUICK).raster()
    assert maps.values.shape[1:] == (23, 12)
    assert run("simulate", INPUT=table, **{**QUICK, "CELL_SIZE": 0.001}).warned("look like degrees")


def test_a_boundary_in_another_crs_with_a_hole_and_two_parts(run):
    shape = QgsGeometry.fromWkt(
        "MULTIPOLYGON(((110 110, 590 110, 590 590, 110 590, 110 110), (240 240, 460 240, 460 460, 240 460, 240 240)),"
        "((710 710, 890 710, 890 890, 710 890, 710 710)))"
    )
    shape.transform(crs_transform("EPSG:32631", "EPSG:4326"))
    boundary = memory_layer("MultiPolygon", "EPSG:4326", [(shape.asWkt(), 0)])
    whole = run("simulate", INPUT=point_layer(), OUTPUT="whole.tif", **FRAMED).raster().values
    clipped = run("simulate", INPUT=point_layer(), BOUNDARY=boundary, **FRAMED).raster().values
    inside = np.zeros((20, 20), dtype=bool)
    inside[8:18, 2:12] = inside[2:6, 14:18] = True
    inside[11:15, 5:9] = False
    np.testing.assert_array_equal(clipped, np.where(inside, whole, np.nan))


def test_a_boundary_on_grid_lines_takes_no_cell_beyond(run):
    boundary = memory_layer("Polygon", "EPSG:32631", [("POLYGON((100 100, 300 100, 300 300, 100 300, 100 100))", 0)])
    assert np.isfinite(run("simulate", INPUT=point_layer(), BOUNDARY=boundary, **FRAMED).raster().values[0]).sum() == 16


def test_a_template_gives_its_grid(run, tmp_path, clean):
    parameters = {**QUICK, "CELL_SIZE": None, "TEMPLATE": tmp_path / "clean.tif"}
    np.testing.assert_array_equal(run("simulate", INPUT=point_layer(), **parameters).raster().values, clean)
    feet = run("simulate", INPUT=point_layer(crs="PROJ:+proj=utm +zone=31 +datum=WGS84 +units=ft"), **parameters)
    assert feet.warned("another CRS")
    assert feet.raster().transform[1] == 164


@pytest.mark.parametrize("count", [1, 2, 4])
def test_very_few_wells_with_a_model_give_maps_and_a_report(run, count):
    outcome = run("wellstomaps", INPUT=point_layer(POINTS[:count]), REPORT="report.html", **QUICK)
    assert np.isfinite(outcome.raster().values).all()
    assert "With so few wells" in outcome.page


@pytest.mark.parametrize("algorithm", ["simulate", "wellstomaps"])
@pytest.mark.parametrize(
    ("changes", "problem"),
    [
        ({"FIELD": "phi"}, "no field named phi. The fields are: por"),
        ({"CELL_SIZE": 0.01}, r"cells .* would do"),
        ({"CELL_SIZE": 0}, "cell size must be above 0"),
        ({"CELL_SIZE": 0.11, "REALIZATIONS": 60_000}, "MB are free"),
        ({"REALIZATIONS": 0}, "realizations must be from 1"),
        ({"NEIGHBORS": 0}, "neighbors must be from 1"),
        ({"RADIUS": -1}, "radius must be above 0"),
        ({"LAYERS": 5}, "Give the Z field"),
        ({"MODEL_TEXT": "1 power(10, exponent=1)"}, "no sill"),
        ({"MODEL_TEXT": None, "MODEL": "absent.json"}, "could not be opened"),
        ({"MODEL": "absent.json"}, "both as text and as a file"),
        ({"MAXIMUM": 0.1}, "outside the possible values"),
        ({"OUTPUT": "maps.png"}, "ends in .tif"),
        ({"OUTPUT_MODEL": "a.tif", "OUTPUT": "a.tif"}, "Two outputs"),
        ({"INPUT": lambda: point_layer(values=[0.2] * 40)}, "Every well has the same value, 0.2"),
        ({"INPUT": lambda: point_layer(values=[-999] * 40)}, "No row has a usable number in por"),
        ({"INPUT": lambda: point_layer([])}, "no usable features"),
        ({"INPUT": lambda: point_layer(crs="EPSG:4326")}, "is in degrees, but"),
        ({"INPUT": lambda: point_layer(POINTS[:4]), "MODEL_TEXT": None}, "at least 6 wells"),
        ({"INPUT": lambda: memory_layer("LineString", "", [("LINESTRING(0 0, 1 1)", 1)])}, "must be points"),
    ],
)
def test_bad_input_names_its_cause_and_writes_nothing(run, tmp_path, algorithm, changes, problem):
    parameters = {"INPUT": point_layer, **QUICK, **changes}
    with pytest.raises(QgsProcessingException, match=problem) as raised:
        run(algorithm, **{**parameters, "INPUT": parameters["INPUT"]()})
    assert "Traceback" not in str(raised.value)
    assert list(tmp_path.iterdir()) == []


def test_a_stray_well_does_not_take_over_the_grid(run):
    wells = point_layer([*(POINTS + [500_000, 6_000_000]), (0, 0)], [*POROSITY, 0.15])
    outcome = run("wellstomaps", INPUT=wells, FIELD="por", CELL_SIZE=50, REALIZATIONS=40)
    assert outcome.warned("very far from the rest: 1")
    assert max(outcome.raster().values.shape[1:]) < 25


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"THRESHOLDS": ">12"}, "P(>12) is 0 in every cell"),
        ({"MODEL_TEXT": "1 spherical(0.6)"}, "far below the well spacing"),
        ({"TRANSFORM": 1}, "far from the variance"),
    ],
)
def test_settings_in_the_wrong_unit_are_called_out(run, changes, words):
    assert run("wellstomaps", INPUT=point_layer(), **{**QUICK, **changes}).warned(words)


def test_a_flat_map_claims_no_pattern(run):
    outcome = run("wellstomaps", INPUT=point_layer(POINTS[:5]), REPORT="r.html", **{**QUICK, "MODEL_TEXT": "1 nugget"})
    assert "it explains 0 %" in outcome.page
    assert "too few for a real test" in outcome.page


def test_a_temporary_import_with_no_crs_is_not_put_in_degrees(run, tmp_path):
    table = write_table(tmp_path / "wells.csv", ["x", "y", "por"], np.column_stack([POINTS / 20, POROSITY]))
    assert not run("importwells", INPUT=table, OUTPUT="TEMPORARY_OUTPUT").layer().crs().isValid()


def test_the_given_crs_replaces_degrees_that_the_coordinates_cannot_be(run, clean):
    outcome = run("simulate", INPUT=point_layer(crs="EPSG:4326"), CRS="EPSG:32631", **FRAMED)
    assert (outcome.raster().values == clean).all() and outcome.warned("the one given is used")


def test_a_column_of_names_labels_the_wells_and_changes_no_value(run, tmp_path, clean):
    rows = [(f"KS-{99 - row}", *point, value) for row, (point, value) in enumerate(zip(POINTS, POROSITY))]
    table = write_table(tmp_path / "wells.csv", ["Poço", "x", "y", "por"], [*rows, ("KS-1", 5, 5, "")])
    outcome = run("simulate", INPUT=table, **FRAMED)
    assert (outcome.raster().values == clean).all() and outcome.warned("KS-1 ")
    assert not outcome.warned("one of the coordinates")
    assert run("describe", INPUT=table, FIELD="x").warned("one of the coordinates")


def test_percent_for_a_fraction_is_pointed_out(run):
    assert not run("wellstomaps", INPUT=point_layer(), THRESHOLDS=">0.15; >0.5", **QUICK).warned("mix up")
    assert run("wellstomaps", INPUT=point_layer(), THRESHOLDS=">15", **QUICK).warned(">15 may mix up percent")
    assert run("wellstomaps", INPUT=point_layer(values=100 * POROSITY), THRESHOLDS="<0.15", **QUICK).warned("mix up")
    with pytest.raises(QgsProcessingException, match="Leave out the %"):
        run("wellstomaps", INPUT=point_layer(), THRESHOLDS=">15%", **QUICK)
